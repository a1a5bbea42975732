import { shown } from '../errors';
import { noAnswer, refusal } from '../messages';
import { span, sumOf } from '../numeric';
import { checkSize } from '../size';
import { discount, type Rate, spotRate } from './rate';
import { ratesOfReturn } from './roots';

/** An amount, due `time` years from now. */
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

/** Σ amount × v(time). */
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

/** 1,000,000%. */
const HIGHEST_RETURN = 10_000;

/** The one rate of −90% or more at which the flows are worth `price`. */
export function impliedRate(price: number, flows: readonly CashFlow[]): number {
  return onlyRate(price, flows, HIGHEST_RETURN);
}

function onlyRate(price: number, flows: readonly CashFlow[], highest: number): number {
  const roots = ratesOfReturn([{ time: 0, amount: -price }, ...flows], highest);
  if (roots.length === 1) return roots[0];
  if (roots.length === 0) throw noAnswer('interest.noRate');
  const [first, second] = roots.slice(0, 2).map(shown);
  throw noAnswer('interest.severalRates', { first, second });
}

/** The rate that gives the same value, or the spot rate at the duration or at the payment-weighted mean term. */
export type SingleRateMethod = 'equivalent' | 'duration' | 'mean term';

/** The one rate that stands for a curve, for these cash flows. */
export function singleRate(rate: Rate, flows: readonly CashFlow[], method: SingleRateMethod = 'equivalent'): number {
  if (typeof rate === 'number') return rate;
  if (method === 'equivalent') return onlyRate(presentValue(rate, flows), flows, 1);
  return rate.spot(duration(method === 'duration' ? rate : 0, flows));
}
