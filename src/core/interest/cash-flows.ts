import { shown } from '../errors';
import { noAnswer, refusal } from '../messages';
import { span, sumOf } from '../numeric';
import { findRoot } from '../root';
import { checkSize } from '../size';
import { discount, type Rate, spotRate } from './rate';

export interface CashFlow {
  readonly time: number;
  readonly amount: number;
}

/** Amounts with their times, which are 1, 2, 3, … when not given. */
export function cashFlows(amounts: readonly number[], times: readonly number[] = span(1, amounts.length)): CashFlow[] {
  if (times.length !== amounts.length)
    throw refusal('interest.unevenFlows', { amounts: amounts.length, times: times.length });
  checkSize('terms', amounts.length);
  return amounts.flatMap((amount, at) => (amount === 0 ? [] : { time: times[at], amount }));
}

export function presentValue(rate: Rate, flows: readonly CashFlow[]): number {
  return sumOf(flows, ({ time, amount }) => amount * discount(rate, time));
}

function weightedMean(rate: Rate, flows: readonly CashFlow[], of: (time: number, growth: number) => number): number {
  const value = presentValue(rate, flows);
  if (value === 0) throw noAnswer('interest.noValue');
  return (
    presentValue(
      rate,
      flows.map(({ time, amount }) => ({ time, amount: amount * of(time, 1 + spotRate(rate, time)) })),
    ) / value
  );
}

/** Macaulay: Σ t·PV(t) / PV. Modified: −PV′/PV for a parallel shift of the rates. */
export function duration(rate: Rate, flows: readonly CashFlow[], kind: 'macaulay' | 'modified' = 'macaulay'): number {
  return weightedMean(rate, flows, (time, growth) => (kind === 'macaulay' ? time : time / growth));
}

/** PV″/PV for a parallel shift of the rates. */
export function convexity(rate: Rate, flows: readonly CashFlow[]): number {
  return weightedMean(rate, flows, (time, growth) => (time * (time + 1)) / growth ** 2);
}

/** Rates tried in turn for a change of sign: every quarter of a point, where two roots could lie close. */
const TRIALS = span(-360, 400).map((step) => step / 400);

/** About how many more rates it takes to close in on a root. */
const ROOT_STEPS = 30;

/** The one rate from −90% to 100% at which the flows are worth `price`. */
export function impliedRate(price: number, flows: readonly CashFlow[]): number {
  const gap = (rate: number): number => presentValue(rate, flows) - price;
  const oneSign = flows.every(({ amount }) => amount > 0) || flows.every(({ amount }) => amount < 0);
  const trials = oneSign ? [-0.9, -0.4, 0, 0.1, 1] : TRIALS;
  checkSize('terms', flows.length * (trials.length + ROOT_STEPS));
  const gaps = trials.map(gap);
  const roots = trials.flatMap((rate, at) => {
    if (gaps[at] === 0) return rate;
    return Math.sign(gaps[at]) * Math.sign(gaps[at + 1]) < 0 ? (findRoot(gap, rate, trials[at + 1]) ?? []) : [];
  });
  if (roots.length === 1) return roots[0];
  if (roots.length === 0) throw noAnswer('interest.noRate');
  const [first, second] = roots.slice(0, 2).map(shown);
  throw noAnswer('interest.severalRates', { first, second });
}

/** The rate that gives the same value, or the spot rate at the duration or at the payment-weighted mean term. */
export type SingleRateMethod = 'equivalent' | 'duration' | 'mean term';

export function singleRate(rate: Rate, flows: readonly CashFlow[], method: SingleRateMethod = 'equivalent'): number {
  if (typeof rate === 'number') return rate;
  if (method === 'equivalent') return impliedRate(presentValue(rate, flows), flows);
  return rate.spot(duration(method === 'duration' ? rate : 0, flows));
}
