import { discount, forceOfInterest, type Rate } from '../interest/rate';
import { floorIndex, integral, NOISE, sumOf } from '../numeric';
import { checkSize } from '../size';
import type { Status } from './status';

/** One contingent payment. Every annuity and insurance is a stream of them, worth Σ amount × probability × discount. */
export interface Payment {
  readonly time: number;
  readonly amount: number;
  readonly probability: number;
  readonly discount: number;
}

export function valueOf(payments: readonly Payment[]): number {
  return sumOf(payments, (payment) => payment.amount * payment.probability * payment.discount);
}

/** About how many times a year a status is looked up in an integral. */
export const POINTS_A_YEAR = 24;

/** Refuses too many look-ups of a status. The chance that some of n lives are alive takes about n² terms. */
export function checkLookUps(status: Status, count: number): void {
  checkSize('terms', count * Math.max(1, status.lives.length ** 2));
}

/** About how many look-ups the claims of one period take. */
export function lookUpsFor(timing: ClaimTiming): number {
  return timing === 'immediate' ? POINTS_A_YEAR : timing === 'end of month' ? 12 : 1;
}

/** A stretch of time, in years from now. */
export interface Interval {
  readonly from: number;
  readonly to: number;
}

/** The halvings allowed where a life falls away steeply. A fall to 0 at once, under a constant force with q = 1, needs none. */
const DEEPEST = 16;
const JUST_AFTER = 10 * NOISE;

/** The period from `from` to `to` in parts on which survival and discount are smooth. */
function subintervals(rate: Rate, status: Status, { from, to }: Interval): [number, number][] {
  const cuts = status.lives.flatMap(({ age }) => Math.floor(age + from + NOISE) + 1 - age);
  if (typeof rate !== 'number')
    cuts.push(...rate.terms.slice(floorIndex(rate.terms, from) + 1, floorIndex(rate.terms, to) + 1));
  const ends = [from, ...cuts.filter((cut) => cut < to - NOISE).sort((a, b) => a - b), to];
  const halve = (a: number, b: number, depth: number): [number, number][] => {
    const steep = status.lives.some(
      (life) => life.fractional !== 'udd' && life.alive(b) < life.alive(a + JUST_AFTER) * 0.7,
    );
    return steep && depth < DEEPEST
      ? [...halve(a, (a + b) / 2, depth + 1), ...halve((a + b) / 2, b, depth + 4)]
      : [[a, b]];
  };
  return ends.slice(1).flatMap((end, at) => (end > ends[at] ? halve(ends[at], end, 0) : []));
}

/** ∫ f over at most a year, for an f made of the status and the rate. */
export function integrate(rate: Rate, status: Status, interval: Interval, f: (t: number) => number): number {
  return sumOf(subintervals(rate, status, interval), ([a, b]) => integral(f, a, b));
}

/** When a sum due on death is paid. `middle` is the half-year of the commutation column C̄. */
export type ClaimTiming = 'end' | 'end of month' | 'middle' | 'immediate';

/**
 * E[(size(T)·v(T))^moment] over deaths at T between `from` and `to`, with size(t) = base + slope × (t − from).
 * Integration by parts needs only the probability of dying, which every status has, and not its density.
 */
export function valueAtDeath(
  rate: Rate,
  status: Status,
  { from, to }: Interval,
  { moment = 1, base = 1, slope = 0 }: { readonly moment?: number; readonly base?: number; readonly slope?: number },
): number {
  const size = (t: number): number => base + slope * (t - from);
  return sumOf(subintervals(rate, status, { from, to }), ([a, b]) => {
    const falling = (t: number): number =>
      (moment * forceOfInterest(rate, t) * size(t) - slope) * discount(rate, t) ** moment;
    // The discount just before b, where a stepped curve may jump.
    const middle = (a + b) / 2;
    const atEnd = discount(rate, middle) * Math.exp(-integral((t) => forceOfInterest(rate, t), middle, b));
    return size(b) * atEnd ** moment * status.failing(a, b) + integral((t) => falling(t) * status.failing(a, t), a, b);
  });
}

/** Payments of `amount` on deaths between `from` and `to`, inside the policy year that begins at `yearStart`. */
export function claims(
  rate: Rate,
  status: Status,
  { yearStart, from, to }: Interval & { readonly yearStart: number },
  {
    amount = 1,
    timing,
    moment = 1,
  }: { readonly amount?: number; readonly timing: ClaimTiming; readonly moment?: number },
): Payment[] {
  const claim = (time: number, a: number, b: number): Payment => ({
    time,
    amount: amount ** moment,
    probability: status.failing(a, b),
    discount: discount(rate, time) ** moment,
  });
  if (timing === 'end') return [claim(yearStart + 1, from, to)];
  if (timing === 'middle') return [claim(yearStart + 0.5, from, to)];
  if (timing === 'immediate') {
    const row = claim((from + to) / 2, from, to);
    return [
      row.probability === 0
        ? row
        : { ...row, discount: valueAtDeath(rate, status, { from, to }, { moment }) / row.probability },
    ];
  }
  const months: Payment[] = [];
  for (let month = Math.floor((from - yearStart) * 12 + NOISE); yearStart + month / 12 < to - NOISE; month++) {
    const end = yearStart + (month + 1) / 12;
    months.push(claim(end, Math.max(from, yearStart + month / 12), Math.min(to, end)));
  }
  return months;
}
