import { discount, type Rate } from '../interest/rate';
import { annuityValue } from './annuity';
import { Life, type Status } from './status';

/** An expectation of life counts all the time lived, or whole years only. */
export type Expectation = 'complete' | 'curtate';

/** Complete: ∫ tp dt. Curtate: Σ kp over k ≥ 1. Either way over at most `term` years. */
export function lifeExpectancy(status: Status, kind: Expectation = 'complete', term = Infinity): number {
  if (kind === 'curtate') return annuityValue(0, status, { timing: 'arrears', term: Math.floor(term) });
  // Under uniform deaths from a whole age the trapezium rule is exact.
  if (status instanceof Life && status.method === 'udd' && Number.isInteger(status.age) && Math.floor(term) === term) {
    return (annuityValue(0, status, { term }) + annuityValue(0, status, { term, timing: 'arrears' })) / 2;
  }
  return annuityValue(0, status, { timing: 'continuous', term });
}

/** A year of a fund that is drawn down, from one birthday to the next. */
export interface DrawdownYear {
  readonly age: number;
  readonly opening: number;
  readonly payment: number;
  readonly closing: number;
  /** The value now of the payment, to someone who lives to collect it. */
  readonly pv: number;
}

/** Each birthday pays the share 1/(1 + e) of the fund, e being the curtate expectation; the rest earns `fundReturn`. */
export function drawdown(rate: Rate, life: Life, fundReturn: number, fund = 1): DrawdownYear[] {
  const years: DrawdownYear[] = [];
  for (let t = 0, opening = fund; life.alive(t) > 0; t++) {
    const payment = opening / (1 + lifeExpectancy(new Life(life.table, life.age + t), 'curtate'));
    const closing = (opening - payment) * (1 + fundReturn);
    years.push({ age: life.age + t, opening, payment, closing, pv: payment * discount(rate, t) });
    opening = closing;
  }
  return years;
}
