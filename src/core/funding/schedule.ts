import { InputError } from '../errors';
import { forwardRate } from '../interest/rate';
import { span } from '../numeric';
import { Exact, roundExact } from '../rounding';
import { type Calendar, paymentsValue } from './instalments';

export interface Period {
  readonly period: number;
  readonly opening: number;
  readonly payment: number;
  readonly interest: number;
  readonly closing: number;
}

/** What a payment may depend on. `due` is the payment that would clear the balance. */
export interface Position {
  readonly period: number;
  readonly year: number;
  readonly opening: Exact;
  readonly due: Exact;
  readonly periodRate: Exact;
}

/**
 * A schedule in decimal arithmetic. With `decimals`, payments and interest are rounded, so that every row foots exactly.
 * It ends after `count` periods or when `pay` gives `due`; no payment is more than that.
 */
export function schedule(
  calendar: Calendar,
  liability: number,
  count: number,
  decimals: number | undefined,
  pay: (position: Position) => Exact | number,
): Period[] {
  const { rate, frequency: m, timing } = calendar;
  const rounded = (value: Exact | number): Exact =>
    decimals === undefined ? new Exact(value) : roundExact(value, decimals);
  const perPeriod = (yearly: number): Exact =>
    m === 1 ? new Exact(yearly) : new Exact(yearly).plus(1).pow(new Exact(1).div(m)).minus(1);
  const flat = typeof rate === 'number' ? perPeriod(rate) : undefined;
  const rows: Period[] = [];
  for (let k = 0, opening = rounded(liability); k < count; k++) {
    const periodRate = flat ?? perPeriod(forwardRate(rate, k / m, (k + 1) / m));
    const due = timing === 'advance' ? opening : opening.plus(rounded(opening.times(periodRate)));
    const asked = rounded(pay({ period: k + 1, year: Math.floor(k / m), opening, due, periodRate }));
    const clears = liability !== 0 && asked.minus(due).times(Math.sign(liability)).gte(0);
    const payment = clears ? due : asked;
    const interest = rounded((timing === 'advance' ? opening.minus(payment) : opening).times(periodRate));
    const closing = clears ? new Exact(0) : opening.minus(payment).plus(interest);
    rows.push({
      period: k + 1,
      opening: opening.toNumber(),
      payment: payment.toNumber(),
      interest: interest.toNumber(),
      closing: closing.toNumber(),
    });
    if (clears) break;
    opening = closing;
  }
  return rows;
}

/** Payments of first × weight + rise in each year, with the first set to clear the liability. The last takes up any rounding. */
export function clearingSchedule(
  calendar: Calendar,
  liability: number,
  count: number,
  decimals: number | undefined,
  weight: (year: number) => number,
  rise: (year: number) => number = () => 0,
): Period[] {
  const first = (liability - paymentsValue(calendar, count, rise)) / paymentsValue(calendar, count, weight);
  const size = (year: number): number => first * weight(year) + rise(year);
  if (span(0, Math.ceil(count / calendar.frequency) - 1).some((year) => size(year) * liability < 0)) {
    throw new InputError(
      'parameter: steps of that size would make a payment negative. Give a smaller step.',
      'パラメータ: その増加額では負の償却額が生じます。小さくしてください。',
    );
  }
  return schedule(calendar, liability, count, decimals, ({ period, year, due }) =>
    period === count ? due : size(year),
  );
}

/** A share of each year's opening balance, in equal instalments. A balance of at most `payOff` is paid at once. */
export function percentSchedule(
  calendar: Calendar,
  liability: number,
  count: number,
  decimals: number | undefined,
  share: number,
  payOff = 0,
): Period[] {
  let instalment = new Exact(0);
  return schedule(calendar, liability, count, decimals, ({ period, opening, due }) => {
    if ((period - 1) % calendar.frequency !== 0) return instalment;
    instalment = opening.times(share).div(calendar.frequency);
    return opening.abs().lte(payOff) ? due : instalment;
  });
}
