import { InputError } from '../core/errors';
import { keepPace, spend, TooMuchWork } from '../core/work';
import type { Cell } from './cell';
import { Spread } from './operand';
import { checkResultSize } from './result';

/** What it costs to make an error, in steps of work. */
const ERROR_STEPS = 1_000;
/** How many different inputs one call remembers the results of. */
const REMEMBERED = 4_096;

function extent(spreads: readonly Spread[], size: (spread: Spread) => number, en: string, ja: string): number {
  const longest = spreads.reduce((a, b) => (size(b) > size(a) ? b : a));
  const odd = spreads.find((spread) => size(spread) !== 1 && size(spread) !== size(longest));
  if (!odd) return size(longest);
  throw new InputError(
    `${longest.argument.name.en} has ${size(longest)} ${en} but ${odd.argument.name.en} has ${size(odd)}. Give ranges of the same length, or a column against a row.`,
    `${longest.argument.name.ja}は${size(longest)}${ja}、${odd.argument.name.ja}は${size(odd)}${ja}です。同じ長さの範囲か、列と行の組合せを指定してください。`,
  );
}

/** Results by the cells that gave them, one level of the tree for each spread argument. */
type Memory = Map<Cell, unknown>;

/**
 * Calls `compute` for each element of the `Spread`s among `operands`: ranges of one shape pair off, and a column
 * against a row gives a grid. An element that fails holds `fail(error)`. Repeated inputs are computed once.
 */
export function broadcast<T>(
  operands: readonly unknown[],
  compute: (values: unknown[]) => T,
  fail: (error: unknown) => T,
): T[][] {
  const slots = operands.flatMap((operand, slot) => (operand instanceof Spread ? [slot] : []));
  const spreads = slots.map((slot) => operands[slot] as Spread);
  const height = extent(spreads, ({ grid }) => grid.length, 'rows', '行');
  const width = extent(spreads, ({ grid }) => grid[0].length, 'columns', '列');
  checkResultSize(height, width);

  const grids = spreads.map(({ grid }) => grid);
  const downs = grids.map((grid) => (grid.length > 1 ? 1 : 0));
  const acrosses = grids.map((grid) => (grid[0].length > 1 ? 1 : 0));
  const last = spreads.length - 1;
  const values = [...operands];
  let memory: Memory | undefined = new Map();
  let [remembered, recalled] = [0, 0];
  let failed = false;

  function evaluate(row: number, column: number): T {
    let at = 0;
    try {
      for (; at <= last; at++)
        values[slots[at]] = spreads[at].read(grids[at][row * downs[at]][column * acrosses[at]] ?? null);
      failed = false;
      return compute(values);
    } catch (error) {
      if (error instanceof TooMuchWork) throw error;
      spend(ERROR_STEPS);
      failed = true;
      return fail(at <= last ? spreads[at].blame(error, row, column) : error);
    }
  }

  function recall(root: Memory, row: number, column: number): T {
    let level = root;
    for (let at = 0; at < last; at++) {
      const cell = grids[at][row * downs[at]][column * acrosses[at]];
      let next = level.get(cell) as Memory | undefined;
      if (next === undefined) {
        if (remembered >= REMEMBERED) return evaluate(row, column);
        level.set(cell, (next = new Map()));
        remembered++;
      }
      level = next;
    }
    const cell = grids[last][row * downs[last]][column * acrosses[last]];
    const known = level.get(cell) as T | undefined;
    if (known !== undefined) {
      recalled++;
      return known;
    }
    const result = evaluate(row, column);
    if (remembered < REMEMBERED && !failed) {
      level.set(cell, result);
      remembered++;
    }
    return result;
  }

  const results = new Array<T[]>(height);
  for (let row = 0; row < height; row++) {
    const line = new Array<T>(width);
    for (let column = 0; column < width; column++) {
      line[column] = memory ? recall(memory, row, column) : evaluate(row, column);
      if (memory && remembered >= REMEMBERED && recalled < remembered / 8) memory = undefined;
    }
    results[row] = line;
    if (row % 64 === 63) keepPace((row + 1) / height);
  }
  return results;
}
