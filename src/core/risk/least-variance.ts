import { noAnswer } from '../messages';
import { sum } from '../numeric';
import { dot, type Matrix, solveLinear } from './matrix';

export interface Bounds {
  readonly least: readonly number[];
  readonly most: readonly number[];
}

/** Weights that sum to 1, filled from the least in the given order, and the last holding that had any room. */
export function filled({ least, most }: Bounds, order: readonly number[]): { weights: number[]; last: number } {
  const weights = [...least];
  let left = 1 - sum(least);
  let last = order[0];
  for (const at of order) {
    const room = most[at] - least[at];
    if (left <= 0 || room === 0) continue;
    weights[at] = left < room ? least[at] + left : most[at];
    left -= room;
    last = at;
  }
  return { weights, last };
}

/** A slope this small beside the problem's own figures is rounding error. */
const FLAT = 1e-13;

/**
 * The weights w, within bounds and summing to 1, that minimise ½w′Σw − reward′w. Σ may be singular, as it is with cash,
 * or with several bonds on one curve.
 *
 * An active-set method. The free holdings always have the same marginal cost. Each step moves one more holding off its
 * bound, with the free ones making way, until its own marginal cost is theirs or it meets its other bound. A free
 * holding that meets a bound on the way stays there. Taking the first holding that gains keeps it from cycling.
 */
export function leastVariance(covariance: Matrix, reward: readonly number[], bounds: Bounds): number[] {
  const { least, most } = bounds;
  const all = reward.map((_, at) => at);
  const byCost = [...all].sort((a, b) => covariance[a][a] / 2 - reward[a] - (covariance[b][b] / 2 - reward[b]));
  const { weights, last } = filled(bounds, byCost);
  const tolerance = FLAT * Math.max(...all.map((at) => covariance[at][at] + Math.abs(reward[at])));
  const marginal = (at: number): number => dot(covariance[at], weights) - reward[at];
  let free = [last];
  let entering: number | undefined;
  let sign = 0;
  for (let step = 0; step < 1000 * all.length; step++) {
    const level = marginal(free[0]);
    if (entering === undefined) {
      entering = all.find((at) => {
        const gain = free.includes(at) ? 0 : level - marginal(at);
        return gain > tolerance ? weights[at] < most[at] : gain < -tolerance && weights[at] > least[at];
      });
      if (entering === undefined) return weights;
      sign = Math.sign(level - marginal(entering));
    }
    const moving = [...free, entering];
    const moves = [...makingWay(covariance, free, entering), 1].map((move) => move * sign);
    const curvature = dot(
      moves,
      moving.map((row) =>
        dot(
          moves,
          moving.map((column) => covariance[row][column]),
        ),
      ),
    );
    const best = curvature > 0 ? Math.max(0, sign * (level - marginal(entering))) / curvature : Infinity;
    const limits = moving.map((at, place) => (moves[place] > 0 ? most[at] : least[at]));
    const rooms = moving.map((at, place) =>
      Math.abs(moves[place]) < FLAT ? Infinity : Math.max(0, (limits[place] - weights[at]) / moves[place]),
    );
    const length = Math.min(best, ...rooms);
    moving.forEach((at, place) => (weights[at] += length * moves[place]));
    const blocked = rooms.indexOf(length);
    if (blocked >= 0) weights[moving[blocked]] = limits[blocked];
    const goesOn = blocked >= 0 && blocked < free.length && free.length > 1;
    free = (goesOn ? free : moving).filter((_, place) => place !== blocked);
    if (!goesOn) entering = undefined;
  }
  throw noAnswer('risk.noOptimum');
}

/** How the free holdings move for 1 more of `entering`, so that the sum stays and their marginal costs stay equal. */
function makingWay(covariance: Matrix, free: readonly number[], entering: number): number[] {
  const system = [
    ...free.map((row) => [...free.map((column) => covariance[row][column]), 1]),
    [...free.map(() => 1), 0],
  ];
  return solveLinear(system, [...free.map((row) => -covariance[row][entering]), -1]).slice(0, -1);
}
