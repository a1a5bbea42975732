import { sumOf } from '../numeric';

export type Matrix = readonly (readonly number[])[];

export function dot(first: readonly number[], second: readonly number[]): number {
  return sumOf(first, (value, at) => value * second[at]);
}

/** A variance this small beside the whole is rounding error: the variable is a mix of those before it. */
const SINGULAR = 1e-9;

/**
 * The lower triangle L with LL′ = `covariance`, which may be singular. If there is none, `impossible` makes the error
 * from the first row that contradicts those before it.
 */
export function cholesky(covariance: Matrix, impossible: (row: number) => Error): number[][] {
  const lower: number[][] = [];
  covariance.forEach((given, row) => {
    const line: number[] = [];
    for (let column = 0; column < row; column++) {
      const left = given[column] - dot(line, lower[column]);
      const pivot = lower[column][column];
      if (pivot === 0 && left ** 2 > SINGULAR * given[row] * covariance[column][column]) throw impossible(row);
      line.push(pivot && left / pivot);
    }
    const left = given[row] - dot(line, line);
    if (left < -SINGULAR * given[row]) throw impossible(row);
    lower.push([...line, left > SINGULAR * given[row] ? Math.sqrt(left) : 0]);
  });
  return lower;
}

/** The x with `matrix` x = `right`, by Gaussian elimination with partial pivoting. */
export function solveLinear(matrix: Matrix, right: readonly number[]): number[] {
  const rows = matrix.map((row, at) => [...row, right[at]]);
  const size = rows.length;
  for (let step = 0; step < size; step++) {
    let best = step;
    for (let row = step; row < size; row++) if (Math.abs(rows[row][step]) > Math.abs(rows[best][step])) best = row;
    const pivot = rows[best];
    rows[best] = rows[step];
    rows[step] = pivot;
    for (const row of rows) {
      const factor = row === pivot ? 0 : row[step] / pivot[step];
      for (let column = step; column <= size; column++) row[column] -= factor * pivot[column];
    }
  }
  return rows.map((row, at) => row[size] / row[at]);
}
