import { InputError, NoAnswer, shown } from './errors';
import { findRoot } from './root';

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
  let [low, high] = [left, left + 1];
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
    [previous, lastStep] = [root, step];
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
  if (inputs.length !== outputs.length) {
    throw new InputError(
      `There are ${inputs.length} inputs but ${outputs.length} outputs. Give one output for each input.`,
      `入力値が${inputs.length}個、出力値が${outputs.length}個です。同じ個数にしてください。`,
    );
  }
  const points = inputs.map((x, at) => ({ x, y: outputs[at] - target })).sort((a, b) => a.x - b.x);
  const twice = points.find(({ x }, at) => at > 0 && x === points[at - 1].x);
  if (twice)
    throw new InputError(
      `inputs: ${shown(twice.x)} is there twice. Give different trial values.`,
      `入力値: ${shown(twice.x)} が重複しています。`,
    );
  const meetings = points.flatMap(({ y }, at) =>
    y === 0 || Math.sign(y) * Math.sign(points[at + 1]?.y ?? 0) < 0 ? [at] : [],
  );
  if (meetings.length === 0) {
    const [least, most] = [Math.min, Math.max].map((pick) => shown(outputs.reduce((a, b) => pick(a, b))));
    throw new NoAnswer(
      `target: ${shown(target)} is outside the outputs, which run from ${least} to ${most}. Widen the trial values.`,
      `目標値: ${shown(target)} は出力値の範囲 (${least}～${most}) の外です。試す値の範囲を広げてください。`,
    );
  }
  if (meetings.length > 1) {
    const [first, second] = meetings.slice(0, 2).map((at) => shown(points[at].x));
    throw new NoAnswer(
      `target: it is met more than once, near ${first} and ${second}. Narrow the trial values to one of them.`,
      `目標値: ${first} と ${second} の付近など複数の解があります。試す値の範囲を絞ってください。`,
    );
  }
  const [left] = meetings;
  if (points[left].y === 0) return points[left].x;
  const { root, error } = refine(points, left);
  if (error <= tolerance * Math.max(Math.abs(root), points[left + 1].x - points[left].x)) return root;
  const [from, to] = [shown(points[left].x), shown(points[left + 1].x)];
  throw new NoAnswer(
    `The answer lies between ${from} and ${to}, but the trial values are too few or too far apart to fix it. Add more near there.`,
    `解は ${from} と ${to} の間ですが、試す値が粗く精度が足りません。その付近の値を増やしてください。`,
  );
}
