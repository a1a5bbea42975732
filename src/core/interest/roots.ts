import { span, sumOf } from '../numeric';
import { findRoot } from '../root';
import { checkSize } from '../size';
import type { CashFlow } from './cash-flows';

/** With more changes of sign than this, turning points cost more than trying rates in turn. */
const MOST_CHANGES = 8;
/** About how many rates it takes to close in on a root. */
const ROOT_STEPS = 30;

/** One flow for each time, in order, without those that come to 0. */
function netted(flows: readonly CashFlow[]): CashFlow[] {
  const byTime = new Map<number, number>();
  for (const { time, amount } of flows) byTime.set(time, (byTime.get(time) ?? 0) + amount);
  return [...byTime]
    .flatMap(([time, amount]) => (amount === 0 ? [] : { time, amount }))
    .sort((a, b) => a.time - b.time);
}

/** A time within each change of sign. By Descartes' rule there are no more roots than these. */
function signChanges(flows: readonly CashFlow[]): number[] {
  return flows
    .slice(1)
    .flatMap(({ time, amount }, at) => (amount > 0 === flows[at].amount > 0 ? [] : (time + flows[at].time) / 2));
}

/** The forces of interest at which the flows are worth 0, given at most one between each of `trials` and the next. */
function rootsAmong(flows: readonly CashFlow[], trials: readonly number[]): number[] {
  // Valued at the end where no term can overflow; the sign is the same at any time.
  const valued = (terms: readonly CashFlow[], force: number): number => {
    const origin = terms[force < 0 ? terms.length - 1 : 0].time;
    return sumOf(terms, ({ time, amount }) => amount * Math.exp(force * (origin - time)));
  };
  const sizes = flows.map(({ time, amount }) => ({ time, amount: Math.abs(amount) }));
  const total = sumOf(sizes, ({ amount }) => amount);
  const forces = [...new Set(trials)].sort((a, b) => a - b);
  const signs = forces.map((force) => {
    const value = valued(flows, force);
    const nil = Math.abs(value) < 1e-15 * total && Math.abs(value) < 1e-15 * valued(sizes, force);
    return nil ? 0 : Math.sign(value);
  });
  return forces.flatMap((force, at) => {
    if (signs[at] === 0) return signs[at - 1] === 0 ? [] : force;
    return signs[at] * signs[at + 1] < 0 ? (findRoot((x) => valued(flows, x), force, forces[at + 1]) ?? []) : [];
  });
}

/** By Rolle's theorem the roots are parted by those of Σ (τ − t)·c·e^(−δt), which has one change of sign less. */
function separatedRoots(flows: readonly CashFlow[], ends: readonly number[]): number[] {
  const [pivot] = signChanges(flows);
  if (pivot === undefined) return [];
  const slopes = flows.map(({ time, amount }) => ({ time, amount: amount * (pivot - time) }));
  const turns = signChanges(slopes).length < signChanges(flows).length ? separatedRoots(slopes, ends) : [];
  return rootsAmong(flows, [...ends, ...turns]);
}

/** Every rate from −90% to `highest` at which the flows are worth 0, in rising order. */
export function ratesOfReturn(flows: readonly CashFlow[], highest: number): number[] {
  const net = netted(flows);
  const changes = signChanges(net).length;
  const ends = [-0.9, 0, 1, highest].map(Math.log1p);
  if (changes <= MOST_CHANGES) {
    checkSize('terms', net.length * changes ** 2 * (ends.length + ROOT_STEPS));
    return separatedRoots(net, ends).map(Math.expm1);
  }
  // Every quarter of a point up to 100%, then in steps of 5%.
  const rates = [...span(-360, 400).map((step) => step / 400), ...span(1, 200).map((step) => 1.05 ** step)];
  const trials = rates.filter((rate) => rate < highest).map(Math.log1p);
  checkSize('terms', net.length * (trials.length + ROOT_STEPS));
  return rootsAmong(net, [...ends, ...trials]).map(Math.expm1);
}
