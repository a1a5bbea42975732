import { TICKS } from '../../numeric';

/** Figures on a half-month up to this many years are told apart by position, which is far quicker than by key. */
const DENSE_YEARS = 200;
const FEW = 2_000;

/** Numbers each distinct figure from 0, in order of first appearance. */
function numbered(figures: ArrayLike<number>, rows: Int32Array): { numbers: Int32Array; count: number } {
  const numbers = new Int32Array(rows.length);
  const dense = new Int32Array(rows.length < FEW ? 0 : DENSE_YEARS * TICKS);
  const sparse = new Map<number, number>();
  let count = 0;
  for (let at = 0; at < rows.length; at++) {
    const figure = figures[rows[at]];
    const tick = Math.round(figure * TICKS);
    if (tick >= 0 && tick < dense.length && tick / TICKS === figure) numbers[at] = (dense[tick] ||= ++count) - 1;
    else {
      let number = sparse.get(figure);
      if (number === undefined) sparse.set(figure, (number = count++));
      numbers[at] = number;
    }
  }
  return { numbers, count };
}

/** Rows by a number for each, from 0 up to `count`, and where each number's rows end. Equal rows keep their order. */
function countingSort(rows: Int32Array, numbers: Int32Array, count: number): { sorted: Int32Array; ends: Int32Array } {
  const ends = new Int32Array(count + 1);
  for (let at = 0; at < rows.length; at++) ends[numbers[at] + 1]++;
  for (let number = 0; number < count; number++) ends[number + 1] += ends[number];
  const sorted = new Int32Array(rows.length);
  for (let at = 0; at < rows.length; at++) sorted[ends[numbers[at]]++] = rows[at];
  return { sorted, ends };
}

/** Rows in order of a length of time, to the half-month. A few rows are not worth it, and stay as they are. */
export function roughlyInOrder(rows: Int32Array, years: Float64Array): Int32Array {
  if (rows.length < FEW) return rows;
  const last = DENSE_YEARS * TICKS - 1;
  const ticks = new Int32Array(rows.length);
  for (let at = 0; at < rows.length; at++) ticks[at] = Math.max(0, Math.min(last, Math.round(years[rows[at]] * TICKS)));
  return countingSort(rows, ticks, last + 1).sorted;
}

/** Sorts rows into sets that are alike in each of `keys`. Sets, and the rows in each, keep their order. */
export function partition(rows: Int32Array, keys: readonly ArrayLike<number>[]): Int32Array[] {
  if (rows.length <= 1) return rows.length === 0 ? [] : [rows];
  const first = numbered(keys[0], rows);
  const sets = first.numbers;
  let { count } = first;
  for (const key of keys.slice(1)) {
    const { numbers, count: width } = numbered(key, rows);
    const dense = new Int32Array(count * width <= 8 * rows.length ? count * width : 0);
    const sparse = new Map<number, number>();
    count = 0;
    for (let at = 0; at < rows.length; at++) {
      const pair = sets[at] * width + numbers[at];
      if (dense.length > 0) sets[at] = (dense[pair] ||= ++count) - 1;
      else if (sparse.has(pair)) sets[at] = sparse.get(pair) as number;
      else sparse.set(pair, (sets[at] = count++));
    }
  }
  const { sorted, ends } = countingSort(rows, sets, count);
  return Array.from({ length: count }, (_, set) => sorted.subarray(set === 0 ? 0 : ends[set - 1], ends[set]));
}
