import { discount, type Rate, type Timing } from '../interest/rate';
import { LIMITS } from '../limits';
import { noAnswer, refusal } from '../messages';
import { continued, snap, span, sumOf } from '../numeric';
import { checkSize } from '../size';

export type InstalmentTiming = Timing | 'middle';

/** When payments fall. */
export interface Calendar {
  readonly rate: Rate;
  readonly frequency: number;
  readonly timing: InstalmentTiming;
}

const SHARE_OF_PERIOD: Record<InstalmentTiming, number> = { advance: 0, middle: 0.5, arrears: 1 };

/** The time in years of payment `k`, from 0. */
export function paymentTime({ frequency, timing }: Calendar, k: number): number {
  return (k + SHARE_OF_PERIOD[timing]) / frequency;
}

export function paymentCount(years: number, frequency: number): number {
  const count = snap(years * frequency);
  if (Number.isInteger(count) && count > 0) return count;
  throw refusal('funding.partPayment', { years, frequency });
}

/** The value of `count` payments, where `size` gives each year's, from year 0. */
export function paymentsValue(calendar: Calendar, count: number, size: (year: number) => number = () => 1): number {
  checkSize('terms', count);
  return sumOf(
    span(0, count - 1),
    (k) => size(Math.floor(k / calendar.frequency)) * discount(calendar.rate, paymentTime(calendar, k)),
  );
}

/** The rate on payroll that clears a liability. `payroll` is per payment: one figure, or one for each year. */
export function specialRate(calendar: Calendar, liability: number, years: number, payroll: readonly number[]): number {
  const count = paymentCount(years, calendar.frequency);
  const needed = Math.ceil(count / calendar.frequency);
  if (payroll.length !== 1 && payroll.length < needed)
    throw refusal('funding.tooFewPayrolls', { figures: payroll.length, years: needed });
  const value = paymentsValue(calendar, count, (year) => continued(payroll, year));
  if (value > 0) return liability / value;
  throw refusal('funding.noPayroll');
}

/** The number of payments that clears a liability, rounded up. */
export function amortizationTerm(calendar: Calendar, liability: number, payment: number): number {
  let value = 0;
  for (let count = 0; count <= LIMITS.years * calendar.frequency; count++) {
    if (value >= liability * (1 - 1e-12)) return count;
    value += payment * discount(calendar.rate, paymentTime(calendar, count));
  }
  throw noAnswer('funding.neverCleared', { payment, years: LIMITS.years, value });
}
