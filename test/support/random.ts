import fc from 'fast-check';

/** Checks a property on the same inputs every time. */
export function holds<T>(inputs: fc.Arbitrary<T>, check: (input: T) => void, numRuns = 60): void {
  fc.assert(
    fc.property(inputs, (input) => void check(input)),
    { seed: 20_260_101, numRuns },
  );
}

/** A multiple of `step` from `least` to `most`. */
export function stepped(least: number, most: number, step = 1): fc.Arbitrary<number> {
  return fc
    .integer({ min: Math.round(least / step), max: Math.round(most / step) })
    .map((n) => Number((n * step).toPrecision(12)));
}
