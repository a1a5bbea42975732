/** Asserts that `actual` is within `tolerance` of `expected`, relative to its size (absolute when it is 0). */
export function expectClose(actual: number, expected: number, tolerance = 1e-12): void {
  const error = Math.abs(actual - expected) / (Math.abs(expected) || 1);
  if (!(error <= tolerance)) expect(actual).toBe(expected);
}

export const sum = (values: readonly number[]) => values.reduce((total, value) => total + value, 0);
