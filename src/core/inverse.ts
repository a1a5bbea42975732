import { shown } from './errors';
import { noAnswer, refusal } from './messages';
import { findRoot } from './root';
import { checkSize } from './size';

interface Point {
  readonly x: number;
  readonly y: number;
}

const MOST_POINTS = 10;

/** The divided differences f[x0], f[x0, x1], …: the coefficients of Newton's polynomial through the points. */
function dividedDifferences(points: readonly Point[]): number[] {
  const table = points.map(({ y }) => y);
  for (let order = 1; order < points.length; order++) {
    for (let at = points.length - 1; at >= order; at--)
      table[at] = (table[at] - table[at - 1]) / (points[at].x - points[at - order].x);
  }
  return table;
}

function polynomialRoot(points: readonly Point[]): number {
  const coefficients = dividedDifferences(points);
  const value = (x: number): number => coefficients.reduceRight((inner, c, at) => c + (x - points[at].x) * inner, 0);
  return findRoot(value, points[0].x, points[1].x) ?? points[1].x;
}

/** The root between two neighbours, by polynomials of rising degree that grow towards the smoother side. */
function refine(points: readonly Point[], left: number): { root: number; error: number } {
  let low = left;
  let high = left + 1;
  let used = [points[low], points[high]];
  let previous = polynomialRoot(used);
  let best = { root: previous, error: Infinity };
  const roughness = (at: number): number =>
    points[at] ? Math.abs(dividedDifferences([...used, points[at]])[used.length]) : Infinity;
  let lastStep = 0;
  while (used.length < Math.min(MOST_POINTS, points.length)) {
    used = [...used, points[roughness(low - 1) < roughness(high + 1) ? --low : ++high]];
    const root = polynomialRoot(used);
    const step = Math.abs(root - previous);
    // One small step can be luck, as at a point of inflection, so the step before it counts too.
    const error = used.length === 3 && points.length > 3 ? Infinity : Math.max(step, lastStep / 100);
    if (error <= best.error) best = { root, error };
    previous = root;
    lastStep = step;
  }
  return best;
}

/**
 * The input at which a sampled function meets `target`. It refuses a target that is not bracketed, one that is met more
 * than once, and samples too coarse to fix the answer within the relative `tolerance`.
 */
export function solveFor(
  inputs: readonly number[],
  outputs: readonly number[],
  target: number,
  tolerance = 1e-5,
): number {
  if (inputs.length !== outputs.length)
    throw refusal('inverse.uneven', { inputs: inputs.length, outputs: outputs.length });
  // Sorting takes n·log n comparisons.
  checkSize('terms', inputs.length * Math.log2(inputs.length + 1));
  const points = inputs.map((x, at) => ({ x, y: outputs[at] - target })).sort((a, b) => a.x - b.x);
  const twice = points.find(({ x }, at) => at > 0 && x === points[at - 1].x);
  if (twice) throw refusal('inverse.repeatedInput', { input: twice.x });
  const meetings = points.flatMap(({ y }, at) =>
    y === 0 || Math.sign(y) * Math.sign(points[at + 1]?.y ?? 0) < 0 ? [at] : [],
  );
  if (meetings.length === 0) {
    const least = outputs.reduce((a, b) => Math.min(a, b));
    const most = outputs.reduce((a, b) => Math.max(a, b));
    throw noAnswer('inverse.outOfRange', { target, least, most });
  }
  if (meetings.length > 1) {
    const [first, second] = meetings.slice(0, 2).map((at) => shown(points[at].x));
    throw noAnswer('inverse.severalAnswers', { first, second });
  }
  const [left] = meetings;
  if (points[left].y === 0) return points[left].x;
  const { root, error } = refine(points, left);
  if (error <= tolerance * Math.max(Math.abs(root), points[left + 1].x - points[left].x)) return root;
  const from = shown(points[left].x);
  const to = shown(points[left + 1].x);
  throw noAnswer('inverse.tooCoarse', { from, to });
}
