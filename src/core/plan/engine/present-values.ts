import { refusal } from '../../messages';
import { NOISE } from '../../numeric';
import { type Column, ONES, Tally, ZEROS } from '../formula/column';
import { type Attribution, periodsAYear } from '../inputs/rules';
import { type Career, type Exit, shareWithin } from './career';
import { Earnings } from './earning';
import type { Award } from './entitlement';
import type { Ledger } from './ledger';
import { sound, type Valuer } from './valuer';
import { contributionDates } from './within-year';

/** The values of a batch's benefits and contributions, per head. Every value stands now, whichever year it is seen from. */

/** The years that values are seen from: `count` of them, a year apart, the first at the time `from`. */
export interface Years {
  readonly from?: number;
  readonly count?: number;
  /** When the career starts, for discounting. */
  readonly delay?: number;
}

export interface BenefitOptions extends Years {
  /** Without one, nothing is attributed, which is quicker. */
  readonly attribution?: Attribution;
  /** Leaves `year` at 0, which halves the work of attribution by a formula. */
  readonly pastOnly?: boolean;
  /** Sees each exit on the way. */
  readonly visit?: (exit: Exit, awards: readonly Award[]) => void;
  /** Takes the expected payments for service before the first year. */
  readonly pastPayments?: Pick<Ledger, 'add'>;
}

/** The benefits of exits still to come at the start of a year. */
export interface BenefitValues {
  readonly total: Column;
  /** The parts attributed to service before the year, from its start on, and during it. */
  readonly past: Column;
  readonly future: Column;
  readonly year: Column;
  /** The part that the year's own exits bring. */
  readonly arising: Column;
}

function tallies({ batch }: Career, count: number): Tally[] {
  const made: Tally[] = [];
  for (let at = 0; at < count; at++) made.push(new Tally(batch.arithmetic));
  return made;
}

/** Each tally with all those after it. */
function fromEachOn({ batch: { arithmetic } }: Career, byYear: readonly Tally[]): Column[] {
  const sums = new Array<Column>(byYear.length);
  for (let at = byYear.length - 1; at >= 0; at--) sums[at] = arithmetic.add(byYear[at].column, sums[at + 1] ?? ZEROS);
  return sums;
}

/** S = Σ v(t) × P(exit at t by a cause) × benefit × its value at exit. The columns hold until the next exit is visited. */
export function benefitValues(valuer: Valuer, career: Career, options: BenefitOptions = {}): BenefitValues[] {
  const { from = 0, count = 1, delay = 0, attribution, pastOnly, visit, pastPayments } = options;
  const { batch } = career;
  const { arithmetic, service } = batch;
  const arising = tallies(career, count + 1);
  // On a straight line, what each year of service earns; otherwise, what service up to each year has earned.
  const earned = tallies(career, count + 1);
  const isStraight = attribution === 'straight line';
  const add = (exit: Exit, awards: readonly Award[]): void => {
    visit?.(exit, awards);
    const year = Math.min(count, Math.floor(exit.booked - from));
    const earnings =
      attribution && (pastPayments || !isStraight) && new Earnings(valuer.evaluator, batch, attribution, from);
    const values: Column[] = [];
    for (const award of awards) {
      const { amount, weight, payout, entitlement } = award;
      const valueOfOne = payout.value(delay + exit.time);
      values.push(arithmetic.product(amount, weight, valueOfOne));
      if (!earnings) continue;
      const past = earnings.of(award);
      pastPayments?.add(
        payout,
        exit,
        entitlement.cause,
        arithmetic.dot(arithmetic.multiply(batch.count, weight), past),
      );
      if (isStraight) continue;
      for (let at = 0; at <= (pastOnly ? 0 : year); at++)
        earned[at].addProduct(at === 0 ? past : earnings.of(award, at), weight, valueOfOne);
    }
    if (values.length === 0) return;
    const value = arithmetic.sum(values);
    if (isStraight) arising[year].addWithQuotient(value, service.plus(exit.time), earned[year]);
    else arising[year].add(value);
  };
  valuer.eachExit(career, add, from);

  arithmetic.clear();
  const totals = fromEachOn(career, arising);
  const past = isStraight
    ? fromEachOn(career, earned).map((yearly, at) => arithmetic.multiply(yearly, service.plus(from + at)))
    : earned.map(({ column }) => sound(batch, column));
  return totals.slice(0, count).map((total, at) => ({
    total,
    past: past[at],
    future: arithmetic.excess(total, past[at]),
    year:
      attribution && !pastOnly ? arithmetic.excess(arithmetic.add(past[at + 1], arising[at].column), past[at]) : ZEROS,
    arising: arising[at].column,
  }));
}

/** Contributions still to come at the start of a year, and the part of them that falls in it. */
export interface ContributionValues {
  readonly total: Column;
  readonly year: Column;
}

/** A year's contribution base in a step: pay, or 1 a head. */
export function baseIn({ plan }: Valuer, career: Career, k: number): Column {
  const { pay, arithmetic } = career.batch;
  return plan.contributionBase === 'pay' ? arithmetic.multiply(pay.times(periodsAYear(plan)), career.payIn(k)) : ONES;
}

/** What a member pays in for a year, at the rate of a step. */
export function memberContributionIn({ plan, evaluator }: Valuer, career: Career, k: number): Column {
  if (!plan.memberContribution) return ZEROS;
  const { formula, isShare, place } = plan.memberContribution;
  const { pay, arithmetic } = career.batch;
  const frame = evaluator.stepFrame(k);
  const figure = evaluator.value(evaluator.compile(formula), frame);
  const found = { found: figure.at(0), age: frame.moment.age };
  if (!(arithmetic.least(figure) >= 0)) throw refusal('formula.negative', found).at(place);
  if (isShare && arithmetic.most(figure) >= 1) throw refusal('formula.notShare', found).at(place);
  return (isShare ? arithmetic.multiply(figure, arithmetic.multiply(pay, career.payIn(k))) : figure).times(
    periodsAYear(plan),
  );
}

export type Yearly = typeof baseIn;

/** The coming year's amount at today's rate, up to retirement if that is sooner. */
export function comingYear(valuer: Valuer, career: Career, yearly: Yearly): Column {
  return career.steps.length === 0 ? ZEROS : yearly(valuer, career, 0).times(Math.min(1, career.length));
}

/** G = Σ v(t) × P(in service at t) × the amount paid at t. A step that lies partly in a year counts in proportion. */
export function contributionValues(
  valuer: Valuer,
  career: Career,
  yearly: Yearly,
  years: Years & { readonly undiscounted?: boolean } = {},
): ContributionValues[] {
  const { from = 0, count = 1, delay = 0, undiscounted } = years;
  const { arithmetic } = career.batch;
  const byYear = tallies(career, count + 1);
  const frequency = valuer.plan.contributionFrequency;
  const inWholeYear = contributionDates(frequency, 1);
  career.steps.forEach((step, k) => {
    const { time, length } = step;
    if (time + length < from + NOISE) return;
    let paid = 0;
    let lost = 0;
    for (const { offset, share } of length === 1 ? inWholeYear : contributionDates(frequency, length)) {
      const value = undiscounted ? share : share * valuer.discounting.factor(delay + time + offset);
      paid += value;
      if (offset > 0) lost += value * career.goneBy(step, offset);
    }
    const weight =
      lost === 0 ? step.inService : arithmetic.multiply(step.inService, step.leaving.times(-lost / paid).plus(1));
    const value = arithmetic.product(yearly(valuer, career, k), weight, paid);
    const first = Math.min(count, Math.max(0, Math.floor(time - from + NOISE)));
    if (first === count) return byYear[count].add(value);
    const inFirst = shareWithin(step, from + first, from + first + 1);
    byYear[first].add(value, inFirst);
    if (time + length > from + first + 1 + NOISE)
      byYear[first + 1].add(value, shareWithin(step, from + first + 1, Infinity));
  });
  return fromEachOn(career, byYear)
    .slice(0, count)
    .map((total, at) => ({ total, year: byYear[at].column }));
}
