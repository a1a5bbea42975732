import { InputError, shown } from '../errors';
import { annuityValue } from '../life/annuity';
import { type Annuity, annuityPayments } from '../life/annuity-payments';
import { CERTAIN, type Status, twoLives } from '../life/status';
import { entryOf } from '../maps';
import { NOISE, sumOf } from '../numeric';
import type { Sex } from './assumption';
import type { Basis } from './basis';
import type { Beneficiary } from './member';
import type { Mortality } from './mortality';
import type { Benefit, Plan } from './plan';
import { figureAt } from './scale';

interface Leg {
  readonly size: number;
  readonly status: Status;
  readonly annuity: Annuity;
}

/** How a benefit of 1 is paid after an exit: a sum at once, and annuities. */
export class Payout {
  private expected?: { time: number; amount: number; arrears: boolean }[];
  private flat?: { rate: number; value: number };
  private readonly onCurve = new Map<number, number>();

  /** @param pension The lump sum or yearly pension that the benefit of 1 becomes. */
  constructor(
    readonly pension: number,
    readonly atOnce: number,
    private readonly legs: readonly Leg[] = [],
  ) {}

  /** The expected later payments, with times from the exit. */
  get later(): readonly { time: number; amount: number; arrears: boolean }[] {
    return (this.expected ??= this.legs.flatMap(({ size, status, annuity }) =>
      annuityPayments(0, status, annuity).map(({ time, amount, probability }) => ({
        time,
        amount: size * amount * probability,
        arrears: annuity.timing === 'arrears',
      })),
    ));
  }

  /** The value at the exit, at one rate. */
  valueAt(rate: number): number {
    if (this.legs.length === 0) return this.atOnce;
    if (this.flat?.rate !== rate)
      this.flat = {
        rate,
        value:
          this.atOnce + sumOf(this.legs, ({ size, status, annuity }) => size * annuityValue(rate, status, annuity)),
      };
    return this.flat.value;
  }

  /** The value now, for an exit at `time`, by the discount factors of a curve. A payout meets only one curve. */
  valueOn(curve: { discount(time: number): number }, time: number): number {
    if (this.legs.length === 0) return this.atOnce * curve.discount(time);
    return entryOf(this.onCurve, time, () => {
      return (
        this.atOnce * curve.discount(time) +
        sumOf(this.later, (payment) => payment.amount * curve.discount(time + payment.time))
      );
    });
  }
}

const LUMP_SUM = new Payout(1, 1);

/** Who is paid: their sex, year of birth and age at the exit, and whether the exit is their death. */
export interface Payee {
  readonly sex: Sex | undefined;
  readonly cohort: number;
  readonly age: number;
  readonly dead: boolean;
}

/** A benefit on death is never deferred. */
function startOf({ startAge }: Benefit, { dead }: Payee, exitAge: number): number {
  return dead ? exitAge : Math.max(startAge, exitAge);
}

/** The payouts of a plan's benefits, each worked out once. */
export class Payouts {
  private readonly known = new Map<Benefit, Map<number, Map<number, Payout>>>();
  private readonly inPaymentKnown = new Map<string, Payout>();

  constructor(
    private readonly plan: Plan,
    private readonly basis: Basis,
    private readonly mortality: Mortality,
  ) {}

  onExit(benefit: Benefit, sex: Sex | undefined, cohort: number, age: number, service: number, dead: boolean): Payout {
    if (benefit.form === 'lump sum' && (dead || benefit.startAge <= age)) return LUMP_SUM;
    if (benefit.annuityFactor !== undefined) return new Payout(1, figureAt(benefit.annuityFactor, age, service));
    const who = cohort * 6 + (sex === undefined ? 0 : sex === 'male' ? 2 : 4) + (dead ? 1 : 0);
    const byAge = entryOf(
      entryOf(this.known, benefit, () => new Map()),
      who,
      () => new Map(),
    );
    return entryOf(byAge, age, () => this.award(benefit, { sex, cohort, age, dead }));
  }

  /** The lump sum or yearly pension that a benefit of 1, earned at `exitAge`, becomes. */
  pensionFor(benefit: Benefit, payee: Payee, exitAge = payee.age): number {
    const startAge = startOf(benefit, payee, exitAge);
    return (1 + benefit.deferralInterest) ** (startAge - exitAge) / this.conversionFactor(benefit, payee, startAge);
  }

  /** The payout of a benefit earned at `exitAge`, as seen from the payee's age, which may be earlier. */
  award(benefit: Benefit, payee: Payee, exitAge = payee.age): Payout {
    const [startAge, pension] = [startOf(benefit, payee, exitAge), this.pensionFor(benefit, payee, exitAge)];
    const takeUp = benefit.lumpSumTakeUp;
    const legs = this.legs(benefit, payee, startAge - payee.age, pension * (1 - takeUp));
    if (exitAge === payee.age) return new Payout(pension, takeUp, legs);
    return new Payout(pension, 0, [
      ...legs,
      { size: takeUp, status: CERTAIN, annuity: { term: 1, deferral: exitAge - payee.age } },
    ]);
  }

  /** The payout of a pension of 1 that has been awarded. */
  inPayment(person: Beneficiary): Payout {
    const { age, sex, deferred, benefit, form, startAge, term, guarantee } = person;
    return entryOf(this.inPaymentKnown, [age, sex, deferred, benefit, form, startAge, term, guarantee].join(), () => {
      const source = this.benefitOf(person);
      const start = startAge ?? (source.startAge || this.plan.retirementAge);
      const elapsed = Math.max(0, age - start);
      const left = {
        ...source,
        form: form ?? source.form,
        term: term ?? (form && form !== source.form ? Infinity : source.term - elapsed),
        guarantee: guarantee ?? (form === 'annuity certain' ? 0 : Math.max(0, source.guarantee - elapsed)),
      };
      if (left.form !== 'lump sum' && !(left.term > NOISE && (left.form === 'life annuity' || left.term < Infinity))) {
        throw new InputError(
          `term: the plan's rules leave no payments at age ${shown(age)}. Give the years still to run in a "term" column.`,
          `残存期間: 制度の規定では${shown(age)}歳の支給はありません。残りの支給年数を「残存期間」の列に指定してください。`,
        );
      }
      return new Payout(
        1,
        0,
        this.legs(
          left,
          { sex, age, cohort: this.mortality.cohort(age), dead: false },
          deferred ? Math.max(0, start - age) : 0,
          1,
        ),
      );
    });
  }

  private benefitOf({ benefit, form }: Beneficiary): Benefit {
    const { benefits } = this.plan;
    const candidates = benefits.filter((candidate) =>
      benefit === undefined ? candidate.form !== 'lump sum' : candidate.name === benefit,
    );
    const shape = (b: Benefit): string =>
      [
        b.form,
        b.term,
        b.guarantee,
        b.frequency,
        b.timing,
        b.pensionGrowth,
        b.spouseShare,
        b.startAge || this.plan.retirementAge,
      ].join();
    if (new Set(candidates.map(shape)).size === 1) return candidates[0];
    if (candidates.length === 0 && benefit === undefined && form !== undefined) return benefits[0];
    const names = benefits.map(({ name }) => `"${name}"`).join(', ');
    throw new InputError(
      `cannot tell how this pension is paid. Add a "benefit" column with one of the plan's benefit names (${names}), or a "form" column if it has no pension.`,
      `この年金の支給方法が分かりません。「給付名」の列に制度の給付名 (${names}) を、制度に年金がなければ「給付形態」の列を指定してください。`,
    );
  }

  /** The capital that buys a pension of 1: over the term or guarantee as in Japanese practice, or else for life. */
  private conversionFactor(benefit: Benefit, { sex, cohort }: Payee, startAge: number): number {
    const { conversionRate, form, term, guarantee, frequency, timing, pensionGrowth } = benefit;
    if (conversionRate === undefined) return 1;
    const forLife = form === 'life annuity' && guarantee === 0;
    const shape = { term: guarantee || term, frequency, timing, amounts: { growth: pensionGrowth } };
    return annuityValue(conversionRate, forLife ? this.mortality.life(sex, cohort, startAge) : CERTAIN, shape);
  }

  /** A life annuity on a member who has died is its guaranteed payments, and then the spouse's share. */
  private legs(benefit: Benefit, { sex, cohort, age, dead }: Payee, deferral: number, size: number): Leg[] {
    const { form, term, guarantee, frequency, timing } = benefit;
    if (form === 'lump sum') return [{ size, status: CERTAIN, annuity: { term: 1, deferral } }];
    const annuity = { term, frequency, timing, deferral, amounts: { growth: benefit.pensionGrowth } };
    if (form === 'annuity certain') return [{ size, status: CERTAIN, annuity }];
    const share = benefit.spouseShare * this.basis.marriedShare;
    const spouse = share > 0 ? this.mortality.spouse(sex, cohort, age) : undefined;
    const member = dead ? undefined : this.mortality.life(sex, cohort, age);
    const status =
      member && spouse ? twoLives(member, spouse, { both: 1, firstOnly: 1, secondOnly: share }) : (member ?? spouse);
    const living = member ? size : size * share;
    if (status && (guarantee === 0 || (member && !benefit.guaranteedInDeferral)))
      return [{ size: living, status, annuity: { ...annuity, guarantee } }];
    const certain = { size, status: CERTAIN, annuity: { ...annuity, term: guarantee } };
    return status
      ? [certain, { size: living, status, annuity }, { size: -living, status, annuity: certain.annuity }]
      : [certain];
  }
}
