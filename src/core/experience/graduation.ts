import { LIMITS } from '../limits';
import { refusal } from '../messages';
import { span, sum, sumOf } from '../numeric';
import { checkSize } from '../size';

/** A method of smoothing crude rates (補整). */
export type Graduation = 'moving average' | 'greville' | 'whittaker henderson';

/** The mean of an odd number of terms. Near the ends the window shrinks, so that it stays centred. */
export function movingAverage(values: readonly number[], terms: number): number[] {
  if (!Number.isInteger(terms) || terms < 1 || terms % 2 === 0) throw refusal('experience.oddTerms');
  checkSize('terms', values.length * Math.min(terms, values.length));
  return values.map((_, at) => {
    const reach = Math.min((terms - 1) / 2, at, values.length - 1 - at);
    return sum(values.slice(at - reach, at + reach + 1)) / (2 * reach + 1);
  });
}

/**
 * Greville's cubic of nine terms, from the centre; and his weights for carrying the series on past each end, whose
 * polynomial divides the cubic's less 1, so that graduating the extension would leave it as it is.
 */
const GREVILLE = [0.33114, 0.266557, 0.11847, -0.009873, -0.040724];
const BEYOND = [1.352613, 0.114696, -0.287231, -0.180078];

/** Graduation by Greville's cubic of nine terms, with the series carried on past each end. */
export function greville(values: readonly number[]): number[] {
  if (values.length < BEYOND.length) throw refusal('experience.tooFewForGreville');
  const extended = [...values];
  for (let step = 0; step < BEYOND.length; step++) {
    extended.unshift(sumOf(BEYOND, (weight, at) => weight * extended[at]));
    extended.push(sumOf(BEYOND, (weight, at) => weight * extended[extended.length - 1 - at]));
  }
  return values.map((_, at) => sumOf(span(-4, 4), (offset) => GREVILLE[Math.abs(offset)] * extended[at + 4 + offset]));
}

/** Minimises Σ w(g − u)² + smoothing · Σ (Δ^order g)². A weight of 0 fills a gap. */
export function whittakerHenderson(
  values: readonly number[],
  weights: readonly number[],
  smoothing: number,
  order = 2,
): number[] {
  const n = values.length;
  const known = weights.filter((weight) => weight > 0).length;
  if (!(smoothing >= 0) || known < (smoothing === 0 ? n : Math.min(order, n)))
    throw refusal('experience.tooFewForGaps');
  let difference = [1];
  for (let k = 0; k < order; k++) difference = [...difference, 0].map((c, at, all) => (all[at - 1] ?? 0) - c);
  // The normal equations are symmetric and banded: band[i][k] is the entry in row i and column i + k.
  const band = weights.map((weight) => [weight, ...new Array<number>(order).fill(0)]);
  for (let start = 0; start + order < n; start++) {
    difference.forEach((a, i) => difference.slice(i).forEach((b, k) => (band[start + i][k] += smoothing * a * b)));
  }
  const result = values.map((value, at) => value * weights[at]);
  for (let i = 0; i < n; i++) {
    for (let k = 1; k <= order && i + k < n; k++) {
      const factor = band[i][k] / band[i][0];
      for (let j = k; j <= order; j++) band[i + k][j - k] -= factor * band[i][j];
      result[i + k] -= factor * result[i];
    }
  }
  for (let i = n - 1; i >= 0; i--)
    result[i] = (result[i] - sumOf(band[i], (entry, k) => (k > 0 ? entry * (result[i + k] ?? 0) : 0))) / band[i][0];
  return result;
}

/** A series graduated by any method. `parameter` is the number of terms or the smoothing; undefined values are gaps. */
export function graduate(
  values: readonly (number | undefined)[],
  method: Graduation,
  parameter?: number,
  order?: number,
  weights?: readonly number[],
): number[] {
  if (values.length > LIMITS.graduatedFigures)
    throw refusal('size.figures', { size: values.length, limit: LIMITS.graduatedFigures });
  const figures = values.map((value) => value ?? 0);
  if (method === 'whittaker henderson') {
    if (parameter === undefined) throw refusal('experience.needsSmoothing');
    return whittakerHenderson(
      figures,
      values.map((value, at) => (value === undefined ? 0 : (weights?.[at] ?? 1))),
      parameter,
      order,
    );
  }
  if (order !== undefined || (method === 'greville' && parameter !== undefined))
    throw refusal('experience.unusedParameter');
  if (values.includes(undefined)) throw refusal('experience.gaps');
  return method === 'greville' ? greville(figures) : movingAverage(figures, parameter ?? 3);
}
