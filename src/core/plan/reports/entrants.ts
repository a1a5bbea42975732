import { forwardRate } from '../../interest/rate';
import { entryOf } from '../../maps';
import { refusal } from '../../messages';
import { span, sumOf } from '../../numeric';
import type { Career } from '../engine/career';
import type { PayIndex } from '../engine/pay';
import { baseIn, benefitValues, contributionValues, memberContributionIn } from '../engine/present-values';
import type { Valued, Valuer } from '../engine/valuer';
import { type Column, ZEROS } from '../formula/column';
import { type Actives, headCount } from '../inputs/actives';
import { type Entrants, firstRiseYear, isGenerational } from '../inputs/basis';
import { dependenceOnPay, type Entrant, entrantsAt, readsDates } from '../inputs/member';
import type { Group } from '../inputs/scheme';
import type { Sex } from '../inputs/sex';

/** The values of a career's benefits, its contribution base, and its member's contributions. */
export type WholeValues<T> = Readonly<Record<'benefits' | 'base' | 'members', T>>;

export function wholeValues(valuer: Valuer, career: Career, delay = 0): WholeValues<Column> {
  const { arithmetic } = career.batch;
  const benefits = arithmetic.keep(benefitValues(valuer, career, { delay })[0].total);
  const [base] = contributionValues(valuer, career, baseIn, { delay });
  const [members] = valuer.plan.memberContribution
    ? contributionValues(valuer, career, memberContributionIn, { delay })
    : [];
  return { benefits, base: base.total, members: members?.total ?? ZEROS };
}

/** The employer's level rate on the contribution base that pays for a career's benefits from now on. */
export function levelRate(valuer: Valuer, career: Career): Column {
  const { arithmetic } = career.batch;
  const { benefits, base, members } = wholeValues(valuer, career);
  return arithmetic.divide(arithmetic.subtract(benefits, members), base);
}

/** The pay to assume at entry. It can be 1 only where no benefit mixes pay with sums of money. */
export function entrantPay({ plan, basis }: Group): number {
  if (basis.entrants?.pay !== undefined || dependenceOnPay(plan) !== 'other') return basis.entrants?.pay ?? 1;
  throw refusal('entrant.needsPay');
}

/**
 * One year's entrants to a group, in its actives' mix of sexes. Under the stationary assumption their number keeps the
 * head count, N·l(e)/Σl, and their pay keeps the payroll, P·l(e)b(e)/Σlb.
 */
export function intake({ valuer, actives }: Valued, entrants: Entrants, groups: readonly Valued[]): Entrant[] {
  const { columns, rows } = actives;
  const bySex = new Map<number, { sex: Sex | undefined; heads: number; payroll: number }>();
  for (const row of rows) {
    const code = columns.sex?.[row] ?? 0;
    const totals =
      bySex.get(code) ?? entryOf(bySex, code, () => ({ sex: valuer.livesOf(columns, row).sex, heads: 0, payroll: 0 }));
    const count = columns.count?.[row] ?? 1;
    totals.heads += count;
    totals.payroll += count * columns.pay[row];
  }
  const sexes = [...new Set([...bySex.values()].map(({ sex }) => sex))];
  const sharing =
    entrants.pool === undefined ? [{ actives }] : groups.filter(({ basis }) => basis.entrants?.pool === entrants.pool);
  const everyone = sumOf(sharing, (group) => headCount(group.actives));
  if (sexes.length === 0 && everyone > 0) return [];
  return (sexes.length > 0 ? sexes : [undefined]).map((sex) => {
    const own = [...bySex.values()].filter((totals) => totals.sex === sex);
    const heads = sumOf(own, (totals) => totals.heads);
    const payroll = sumOf(own, (totals) => totals.payroll);
    const steps = valuer.ofOne(
      entrantsAt(valuer, entrants.age, [{ count: 1, pay: 1, sex, delay: 0 }]),
      (career) => career.steps,
    );
    const stay = sumOf(steps, ({ inService, length }) => inService.at(0) * length);
    const paid = sumOf(
      steps,
      ({ inService, length, pay, time }) => (inService.at(0) * length * pay.at(0)) / valuer.payIndex(time),
    );
    const count =
      entrants.count === undefined
        ? heads / stay
        : entrants.count * (everyone > 0 ? heads / everyone : 1 / sharing.length);
    return { count, pay: entrants.pay ?? (count && payroll / count / paid), sex, delay: 0 };
  });
}

/** Where intakes differ by more than the level of pay, this many are valued one by one, and the rest as a geometric tail. */
const MOST_INTAKES = 300;

export type EntrantValues = Record<'pvEntrants' | 'pvEntrantPay' | 'pvEntrantMemberContributions', number>;

/** A group's future entrants, intake by intake. An intake is known by its delay: the years from now to its entry. */
export class Intakes {
  readonly first: number;
  readonly last: number;
  private readonly differ: boolean;
  private readonly known = new Map<string, WholeValues<number>>();

  constructor(
    private readonly valuer: Valuer,
    readonly entrants: Entrants,
    private readonly joining: readonly Entrant[],
  ) {
    const { plan, basis } = valuer;
    this.first = entrants.timing === 'next year' ? 1 : 0;
    this.last = this.first + entrants.years - 1;
    const payRises = basis.payGrowth !== 0 || !!basis.payGrowthByYear;
    this.differ = isGenerational(basis) || readsDates(plan) || (payRises && dependenceOnPay(plan) !== 'proportional');
  }

  static of(group: Valued, groups: readonly Valued[]): Intakes | undefined {
    const { entrants } = group.basis;
    return entrants && new Intakes(group.valuer, entrants, intake(group, entrants, groups));
  }

  /** Some intakes, when general pay is at `level`. */
  members(delays: readonly number[], level: PayIndex, times = 1): Actives {
    const entrants = delays.flatMap((delay) =>
      this.joining.map(({ count, pay, sex }) => ({ count: count * times, pay: pay * level(delay), sex, delay })),
    );
    return entrantsAt(this.valuer, this.entrants.age, entrants);
  }

  /** The value of an intake that comes evenly over the year from `delay`, for 1 of one that all comes at its end. */
  spreadAtEnd(delay: number): number {
    return (this.spread(delay) * (1 + this.forward(delay))) / (1 + this.growthIn(delay));
  }

  /** The same, for 1 of one that all comes at its start. */
  spread(delay: number, growth = this.growthIn(delay)): number {
    const force = Math.log1p(this.forward(delay)) - Math.log1p(growth);
    return this.entrants.timing === 'continuous' && force !== 0 ? -Math.expm1(-force) / force : 1;
  }

  /** The values now of the intakes from `from` to `to`. */
  values(from = this.first, to = this.last, level = this.valuer.payIndex): EntrantValues {
    const { plan, basis } = this.valuer;
    const count = Math.max(0, Math.min(to, this.last) - from + 1);
    const explicit = Math.min(count, this.differ ? MOST_INTAKES : this.steadyFrom + 1);
    const delays = span(from, from + explicit - (explicit < count && this.differ ? 0 : 1));
    const values = this.eachIntake(delays, level);
    const total = (key: keyof WholeValues<number>, onPay: boolean): number => {
      const one = (at: number): number => values[at][key] * this.spread(delays[at], onPay ? undefined : 0);
      const sum = sumOf(span(0, explicit - 1), one);
      const rest = count - explicit;
      if (rest === 0 || one(explicit - 1) === 0) return sum;
      const ratio = this.differ
        ? one(explicit) / one(explicit - 1)
        : (1 + (onPay ? basis.payGrowth : 0)) / (1 + this.forward(from + explicit));
      const force = -Math.log(ratio);
      if (rest === Infinity && force <= (this.differ ? 1e-9 : 0)) throw refusal('entrant.endless');
      return sum + one(explicit - 1) * (force === 0 ? rest : -Math.expm1(-force * rest) / Math.expm1(force));
    };
    return {
      pvEntrants: total('benefits', true),
      pvEntrantPay: total('base', plan.contributionBase === 'pay'),
      pvEntrantMemberContributions: total('members', true),
    };
  }

  private get curveEnds(): number {
    const { rate } = this.valuer;
    return typeof rate === 'number' ? 0 : Math.ceil(rate.lastTerm);
  }

  /** The delay from which interest and pay growth are both level. */
  private get steadyFrom(): number {
    const { payGrowthByYear: byYear, valuationDate } = this.valuer.basis;
    const ends = byYear && valuationDate ? byYear.firstYear + byYear.rates.length - firstRiseYear(valuationDate) : 0;
    return Math.max(this.curveEnds, ends);
  }

  private forward(delay: number): number {
    return forwardRate(this.valuer.rate, delay, delay + 1);
  }

  private growthIn(delay: number): number {
    const { basis, payIndex } = this.valuer;
    return basis.payGrowthByYear ? payIndex(delay + 1) / payIndex(delay) - 1 : basis.payGrowth;
  }

  private eachIntake(delays: readonly number[], level: PayIndex): WholeValues<number>[] {
    const { valuer, known, curveEnds } = this;
    const keyOf = (delay: number): string => `${delay},${level(delay).toPrecision(13)}`;
    const wanted = delays.filter((delay) => !known.has(keyOf(delay)));
    // Beyond the curve's end, a later intake's values differ only by a discount factor, so those are valued side by side.
    const together = [
      ...wanted.filter((delay) => delay < curveEnds).map((delay) => [delay]),
      wanted.filter((delay) => delay >= curveEnds),
    ];
    for (const some of together.filter(({ length }) => length > 0)) {
      const start = Math.min(some[0], curveEnds);
      const totals = some.map(() => ({ benefits: 0, base: 0, members: 0 }));
      valuer.eachCareer(this.members(some, level), (career) => {
        const { rows, count } = career.batch;
        const values = wholeValues(valuer, career, start);
        rows.forEach((row, i) => {
          const at = Math.floor(row / this.joining.length);
          const weight = (count.at(i) * valuer.discounting.factor(some[at])) / valuer.discounting.factor(start);
          for (const key of ['benefits', 'base', 'members'] as const) totals[at][key] += weight * values[key].at(i);
        });
      });
      some.forEach((delay, at) => known.set(keyOf(delay), totals[at]));
    }
    return delays.map((delay) => known.get(keyOf(delay)) as WholeValues<number>);
  }
}
