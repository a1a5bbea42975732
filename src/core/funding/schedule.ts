import { forwardRate } from '../interest/rate';
import { refusal } from '../messages';
import { span } from '../numeric';
import { Exact, roundExact } from '../rounding';
import { checkSize } from '../size';
import { type Calendar, paymentsValue } from './instalments';

/** A row of an amortization schedule: opening − payment + interest = closing. */
export interface Period {
  readonly period: number;
  readonly opening: number;
  readonly payment: number;
  readonly interest: number;
  readonly closing: number;
}

/** A liability, and the `count` periods in which it is paid. With `decimals`, payments and interest are rounded. */
export interface Debt extends Calendar {
  readonly liability: number;
  readonly count: number;
  readonly decimals?: number;
  /** Rounds the balance one way, so that the payments are worth no less, or no more, than the liability. */
  readonly lean?: 'up' | 'down';
}

/** The interest on 1 over a period, over its part before the payment, and over its part after. */
interface PeriodRates {
  readonly whole: Exact;
  readonly before: Exact;
  readonly after: Exact;
}

/** What a payment may depend on. `due` is the payment that would clear the balance. */
export interface Position {
  readonly period: number;
  readonly year: number;
  readonly opening: Exact;
  readonly due: Exact;
  readonly rates: PeriodRates;
}

const ZERO = new Exact(0);

function periodRates({ rate, frequency: m, timing }: Calendar, k: number): PeriodRates {
  /** Over the first of `parts` equal parts of the period. */
  const over = (parts: number): Exact => {
    const yearly = forwardRate(rate, k / m, (k + 1 / parts) / m);
    if (m * parts === 1) return new Exact(yearly);
    // A curve's forward rate is only a float, and a decimal root of it in every period would be slow.
    if (typeof rate !== 'number') return new Exact(Math.expm1(Math.log1p(yearly) / (m * parts)));
    return new Exact(yearly)
      .plus(1)
      .pow(new Exact(1).div(m * parts))
      .minus(1);
  };
  const whole = over(1);
  if (timing === 'advance') return { whole, before: ZERO, after: whole };
  if (timing === 'arrears') return { whole, before: whole, after: ZERO };
  const before = over(2);
  return { whole, before, after: whole.minus(before).div(before.plus(1)) };
}

/**
 * A schedule in decimal arithmetic, so that once rounded every row foots exactly. It ends after `count` periods or when
 * `pay` gives `due`; no payment is more than that.
 */
export function schedule(debt: Debt, pay: (position: Position) => Exact | number): Period[] {
  const { liability, count, decimals, lean } = debt;
  checkSize('periods', count);
  const rounded = (value: Exact | number, way?: Debt['lean']): Exact =>
    decimals === undefined ? new Exact(value) : roundExact(value, decimals, way);
  const flat = typeof debt.rate === 'number' ? periodRates(debt, 0) : undefined;
  const rows: Period[] = [];
  for (let k = 0, opening = rounded(liability, lean); k < count; k++) {
    const rates = flat ?? periodRates(debt, k);
    const earnedBefore = opening.times(rates.before);
    const due = opening.plus(rounded(earnedBefore, lean));
    const asked = rounded(pay({ period: k + 1, year: Math.floor(k / debt.frequency), opening, due, rates }));
    const clears = liability !== 0 && asked.minus(due).times(Math.sign(liability)).gte(0);
    const payment = clears ? due : asked;
    const earnedAfter = clears ? ZERO : opening.plus(earnedBefore).minus(payment).times(rates.after);
    const interest = rounded(earnedBefore.plus(earnedAfter), lean);
    const closing = clears ? ZERO : opening.minus(payment).plus(interest);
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
  debt: Debt,
  weight: (year: number) => number = () => 1,
  rise: (year: number) => number = () => 0,
): Period[] {
  const { liability, count } = debt;
  const first = (liability - paymentsValue(debt, count, rise)) / paymentsValue(debt, count, weight);
  const size = (year: number): number => first * weight(year) + rise(year);
  if (span(0, Math.ceil(count / debt.frequency) - 1).some((year) => size(year) * liability < 0))
    throw refusal('funding.negativePayment');
  return schedule(debt, ({ period, year, due }) => (period === count ? due : size(year)));
}

/** A share of each year's opening balance, in equal instalments. A balance of at most `payOff` is paid at once. */
export function percentSchedule(debt: Debt, share: number, payOff = 0): Period[] {
  let instalment = ZERO;
  return schedule(debt, ({ period, opening, due }) => {
    if ((period - 1) % debt.frequency !== 0) return instalment;
    instalment = opening.times(share).div(debt.frequency);
    return opening.abs().lte(payOff) ? due : instalment;
  });
}
