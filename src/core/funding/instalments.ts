import { InputError, NoAnswer, shown } from '../errors';
import { discount, type Rate, type Timing } from '../interest/rate';
import { LIMITS } from '../limits';
import { continued, snap, span, sumOf } from '../numeric';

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
  throw new InputError(
    `years: ${shown(years)} years is not a whole number of payments above 0, at ${frequency} a year.`,
    `償却年数: ${shown(years)}年は、年${frequency}回払で1回以上の整数の回数になりません。`,
  );
}

/** The value of `count` payments, where `size` gives each year's, from year 0. */
export function paymentsValue(calendar: Calendar, count: number, size: (year: number) => number = () => 1): number {
  return sumOf(
    span(0, count - 1),
    (k) => size(Math.floor(k / calendar.frequency)) * discount(calendar.rate, paymentTime(calendar, k)),
  );
}

/** The rate on payroll that clears a liability. `payroll` is per payment: one figure, or one for each year. */
export function specialRate(calendar: Calendar, liability: number, years: number, payroll: readonly number[]): number {
  const count = paymentCount(years, calendar.frequency);
  const needed = Math.ceil(count / calendar.frequency);
  if (payroll.length !== 1 && payroll.length < needed) {
    throw new InputError(
      `payroll: there are ${payroll.length} figures for ${needed} years. Give one, or one for each year.`,
      `給与総額: ${needed}年に対して${payroll.length}個です。1つか、各年の値を指定してください。`,
    );
  }
  const value = paymentsValue(calendar, count, (year) => continued(payroll, year));
  if (value > 0) return liability / value;
  throw new InputError(
    'payroll: found only blanks or 0. Give more than 0.',
    '給与総額: 空白または0です。0より大きい値を指定してください。',
  );
}

/** The number of payments that clears a liability, rounded up. */
export function amortizationTerm(calendar: Calendar, liability: number, payment: number): number {
  let value = 0;
  for (let count = 0; count <= LIMITS.years * calendar.frequency; count++) {
    if (value >= liability * (1 - 1e-12)) return count;
    value += payment * discount(calendar.rate, paymentTime(calendar, count));
  }
  throw new NoAnswer(
    `payment: ${shown(payment)} never clears the liability; ${LIMITS.years} years of it are worth ${shown(value)}. Give a larger one.`,
    `償却額: ${shown(payment)} では債務を償却しきれません (${LIMITS.years}年分の現価は ${shown(value)})。`,
  );
}
