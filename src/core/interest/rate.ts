import { refusal } from '../messages';
import type { Curve } from './curve';

/** One effective annual rate, or a spot curve. */
export type Rate = number | Curve;

/** When in its period a payment falls. */
export type Timing = 'advance' | 'arrears';

/** s(t): the effective annual rate from now to time t. */
export function spotRate(rate: Rate, t: number): number {
  return typeof rate === 'number' ? rate : rate.spot(t);
}

/** v(t) = (1 + s(t))^−t. */
export function discount(rate: Rate, t: number): number {
  return Math.exp(-t * Math.log1p(spotRate(rate, t)));
}

/** δ(t) = −v′(t)/v(t). */
export function forceOfInterest(rate: Rate, t: number): number {
  return typeof rate === 'number' ? Math.log1p(rate) : rate.force(t);
}

/** The effective annual rate from time `from` to time `to`. */
export function forwardRate(rate: Rate, from: number, to: number): number {
  if (to <= from) throw refusal('interest.timesReversed');
  if (typeof rate === 'number') return rate;
  return Math.expm1((to * Math.log1p(rate.spot(to)) - from * Math.log1p(rate.spot(from))) / (to - from));
}

/** A way of quoting interest: i(m), d(m) or δ. With a frequency of 1 the first two are i and d. */
export interface Quote {
  readonly kind: 'interest' | 'discount' | 'force';
  readonly frequency: number;
}

/** e^δ = (1 + i(m)/m)^m = (1 − d(m)/m)^−m. */
export function convertRate(value: number, from: Quote, to: Quote): number {
  if ([from, to].some(({ kind, frequency }) => kind === 'force' && frequency !== 1))
    throw refusal('interest.forceWithFrequency');
  const periods = ({ kind, frequency }: Quote): number => (kind === 'discount' ? -frequency : frequency);
  const force = from.kind === 'force' ? value : periods(from) * Math.log1p(value / periods(from));
  return to.kind === 'force' ? force : periods(to) * Math.expm1(force / periods(to));
}
