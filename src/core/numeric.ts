/** Differences in years or in shares below this are float noise: 74/12 years is 74 months. */
export const NOISE = 1e-9;

/** The nearest whole number when `value` is one but for float noise, and otherwise `value`. */
export function snap(value: number): number {
  const whole = Math.round(value);
  return Math.abs(value - whole) < NOISE ? whole : value;
}

/** The half-months in a year: ages in whole months, and mid-year exits, fall on them. */
export const TICKS = 24;

/** A time without float noise, when it is on a half-month. */
export function onTick(time: number): number {
  const ticks = snap(time * TICKS);
  return Number.isInteger(ticks) ? ticks / TICKS : time;
}

export function sum(values: readonly number[]): number {
  return sumOf(values, (value) => value);
}

export function sumOf<T>(items: readonly T[], value: (item: T, at: number) => number): number {
  let total = 0;
  for (let at = 0; at < items.length; at++) total += value(items[at], at);
  return total;
}

/** `first`, `first` + 1, … up to and including `last`. */
export function span(first: number, last: number): number[] {
  const numbers: number[] = [];
  for (let at = 0; at + 1 <= last - first + 1; at++) numbers.push(first + at);
  return numbers;
}

/** Item `at` of a list whose last item goes on for ever. */
export function continued<T>(items: readonly T[], at: number): T {
  return items[Math.min(at, items.length - 1)];
}

/** The position of the last of the ascending `points` that is at most `x`; -1 when `x` is below them all. */
export function floorIndex(points: readonly number[], x: number): number {
  let low = -1;
  let high = points.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (points[middle] <= x + NOISE) low = middle;
    else high = middle;
  }
  return low;
}

/** The nodes and weights of Gauss–Legendre quadrature on [0, 1], by Newton's method on the Legendre polynomial. */
export function gaussPoints(order: number): { node: number; weight: number }[] {
  return span(1, order).map((k) => {
    let x = Math.cos((Math.PI * (k - 0.25)) / (order + 0.5));
    let slope = 0;
    for (let step = 0; step < 8; step++) {
      let previous = 1;
      let value = x;
      for (let n = 2; n <= order; n++) {
        const next = ((2 * n - 1) * x * value - (n - 1) * previous) / n;
        previous = value;
        value = next;
      }
      slope = (order * (x * value - previous)) / (x * x - 1);
      x -= value / slope;
    }
    return { node: (1 - x) / 2, weight: 1 / ((1 - x * x) * slope * slope) };
  });
}

const GAUSS = gaussPoints(8);

/** ∫ f from a to b, for an f that is smooth there and changes by no great factor. */
export function integral(f: (t: number) => number, a: number, b: number): number {
  return (b - a) * sumOf(GAUSS, ({ node, weight }) => weight * f(a + (b - a) * node));
}
