import type { Rate, Timing } from '../interest/rate';
import { noAnswer } from '../messages';
import { NOISE, sumOf } from '../numeric';
import { findRoot } from '../root';
import { annuityValue } from './annuity';
import { checkLookUps, claims, type ClaimTiming, lookUpsFor, valueOf } from './payments';
import { type Status, yearsCovered } from './status';

/** The terms of a life annuity with a cash refund. */
export interface CashRefund {
  readonly frequency: number;
  readonly timing: Timing;
  readonly deferral: number;
  readonly growth: number;
  readonly refundTiming: ClaimTiming;
}

/** The price P of 1 a year for life that refunds, on death, any excess of P over what has been paid (元本保証). */
export function cashRefundPrice(
  rate: Rate,
  status: Status,
  { frequency: m, timing, deferral, growth, refundTiming }: CashRefund,
): number {
  checkLookUps(status, yearsCovered(status) * m * lookUpsFor(refundTiming));
  const annuity = annuityValue(rate, status, { frequency: m, timing, deferral, amounts: { growth } });
  const deaths: { paid: number; value: number }[] = [];
  const addDeaths = (yearStart: number, from: number, to: number, paid: number): void =>
    void deaths.push({ paid, value: valueOf(claims(rate, status, { yearStart, from, to }, { timing: refundTiming })) });
  for (let year = 0; year < deferral; year++) addDeaths(year, year, Math.min(year + 1, deferral), 0);
  for (let k = 0, paid = 0; deferral + k / m < status.horizon - NOISE; k++) {
    const year = Math.floor(k / m);
    const instalment = (1 + growth) ** year / m;
    addDeaths(
      deferral + year,
      deferral + k / m,
      deferral + (k + 1) / m,
      timing === 'advance' ? paid + instalment : paid,
    );
    paid += instalment;
  }
  const insurance = sumOf(deaths, ({ value }) => value);
  const gap = (price: number): number =>
    annuity + sumOf(deaths, ({ paid, value }) => value * Math.max(0, price - paid)) - price;
  const price = insurance < 1 - NOISE ? findRoot(gap, 0, annuity / (1 - insurance) + 1) : undefined;
  if (price !== undefined) return price;
  throw noAnswer('life.refundWithoutInterest');
}
