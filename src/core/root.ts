/**
 * The root of `f` between `low` and `high`, to the last few digits of a float; undefined when `f` has the same sign at
 * both ends. False position with the Illinois correction, bisecting on every third step so that it always converges.
 */
export function findRoot(f: (x: number) => number, low: number, high: number): number | undefined {
  let a = low;
  let b = high;
  let fa = f(low);
  let fb = f(high);
  if (fa === 0) return a;
  if (fb === 0) return b;
  if (Math.sign(fa) !== -Math.sign(fb)) return undefined;
  for (let step = 1; step <= 600; step++) {
    const middle = a + (b - a) / 2;
    if (middle === a || middle === b) break;
    const secant = b - (fb * (b - a)) / (fb - fa);
    const x = step % 3 !== 0 && (secant - a) * (secant - b) < 0 ? secant : middle;
    const fx = f(x);
    if (fx === 0) return x;
    if (Math.sign(fx) === Math.sign(fb)) fa /= 2;
    else {
      a = b;
      fa = fb;
    }
    b = x;
    fb = fx;
  }
  return b;
}
