import { refusal } from '../messages';
import { notBelowZero } from './movements';

/** A value, with the discount rate that gave it. */
export interface Valued {
  readonly rate: number;
  readonly value: number;
}

/** log: V(i) = V₁((1 + i₁)/(1 + i))^D, with D = ln(V₁/V₂)/ln((1 + i₂)/(1 + i₁)). linear: a straight line through the two. */
export function twoPoint(rate: number, first: Valued, second: Valued, method: 'log' | 'linear' = 'log'): number {
  if (first.rate === second.rate) throw refusal('accounting.sameRate');
  if (method === 'linear')
    return first.value + ((second.value - first.value) * (rate - first.rate)) / (second.rate - first.rate);
  if (!(first.value > 0 && second.value > 0)) throw refusal('accounting.logOfNonPositive');
  const force = (i: number): number => Math.log1p(i) - Math.log1p(first.rate);
  return first.value * (second.value / first.value) ** (force(rate) / force(second.rate));
}

/** The rates between which the obligation moves by less than `band`: (1 + i)/(1 ± band)^(1/D) − 1. */
export function revaluationBand(rate: number, duration: number, band = 0.1): { lowest: number; highest: number } {
  const at = (change: number): number => (1 + rate) / (1 + change) ** (1 / duration) - 1;
  return { lowest: at(band), highest: at(-band) };
}

/** The obligation at both ends of a year, and what moved it. Benefits paid are positive. */
export interface YearOfObligation {
  readonly opening: number;
  readonly serviceCost: number;
  readonly interestCost: number;
  readonly benefitsPaid: number;
  readonly pastServiceCost: number;
  readonly closing: number;
  /** The closing obligation on the opening assumptions, which parts experience from changes of assumption. */
  readonly closingOnOldBasis?: number;
}

/** From the opening to the closing obligation. Every line adds, so benefits paid are negative; a loss is positive. */
export function reconcile(
  year: YearOfObligation,
): Partial<Record<keyof YearOfObligation | 'actuarialLoss' | 'experienceLoss' | 'assumptionLoss', number>> {
  const { closingOnOldBasis, ...lines } = year;
  const expected = year.opening + year.serviceCost + year.interestCost - year.benefitsPaid + year.pastServiceCost;
  const losses =
    closingOnOldBasis === undefined
      ? { actuarialLoss: year.closing - expected }
      : { experienceLoss: closingOnOldBasis - expected, assumptionLoss: year.closing - closingOnOldBasis };
  return { ...lines, benefitsPaid: -year.benefitsPaid, ...losses };
}

/** A valuation at a date before the year end (データ基準日). */
export interface DataDateValuation {
  readonly obligation: number;
  /** For the year from the data date, valued at that year's end. */
  readonly serviceCost: number;
  /** Between the data date and the year end. */
  readonly benefitsPaid?: number;
}

/** The obligation n months after the data date: D(1 + i·n/12) + SC(n/12)/(1 + i(12 − n)/12) − benefits paid. */
export function rollForward(rate: number, valuation: DataDateValuation, months: number): number {
  const { obligation, serviceCost, benefitsPaid = 0 } = valuation;
  const gone = months / 12;
  const rolled = obligation * (1 + rate * gone) + (serviceCost * gone) / (1 + rate * (1 - gone)) - benefitsPaid;
  return notBelowZero(rolled, 'closingObligation');
}
