import { discount, type Rate, type Timing } from '../interest/rate';
import { refusal } from '../messages';
import { annuityValue } from './annuity';
import type { Annuity } from './annuity-payments';
import { CERTAIN, Life, twoLives } from './status';

/** How a benefit is paid. */
export type Form = 'lump sum' | 'annuity certain' | 'life annuity';

/** A way of paying a benefit of 1. */
export interface PaymentForm {
  readonly form: Form;
  readonly term?: number;
  readonly guarantee?: number;
  readonly frequency?: number;
  readonly timing?: Timing;
  readonly deferral?: number;
  readonly growth?: number;
  /** The share of a life annuity that goes on to a surviving spouse. */
  readonly spouseShare?: number;
}

/** The value of a benefit of 1 in a form. Only a life annuity depends on `life`, and only its spouse's share on `spouse`. */
export function formValue(rate: Rate, paid: PaymentForm, life: Life, spouse?: Life): number {
  const { form, deferral = 0, spouseShare = 0, growth, ...rest } = paid;
  const annuity = { ...rest, deferral, amounts: { growth } };
  if (spouseShare > 0 && (form !== 'life annuity' || !spouse)) throw refusal('life.spouseShare');
  if (form === 'lump sum') {
    if (growth || Object.values(rest).some(Boolean)) throw refusal('life.lumpSumKeys');
    return discount(rate, deferral);
  }
  if (form === 'annuity certain') return annuityValue(rate, CERTAIN, annuity);
  return annuityValue(
    rate,
    spouse && spouseShare > 0 ? twoLives(life, spouse, { both: 1, firstOnly: 1, secondOnly: spouseShare }) : life,
    annuity,
  );
}

/** The pension from the age of `life` that is worth as much as 1 from `normalAge`, valued at the earlier of the two. */
export function retirementFactor(rate: Rate, life: Life, normalAge: number, annuity: Annuity = {}): number {
  const earlier = new Life(life.table, Math.min(life.age, normalAge), life.method);
  const from = (age: number): number => annuityValue(rate, earlier, { ...annuity, deferral: age - earlier.age });
  return from(normalAge) / from(life.age);
}
