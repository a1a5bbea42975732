import type { Text } from '../core/errors';
import { LIMITS } from '../core/limits';
import { repeating, TooLarge } from '../core/size';
import type { Cell } from './cell';
import { refusal, text } from './messages';
import { Spread } from './operand';
import { checkResultSize } from './result';
import { checkTiledSize, WrittenSpill } from './tile';

/** How many different inputs one call remembers the results of. */
const REMEMBERED = 8_192;
/** How many it tries before judging whether inputs repeat. */
const TRIAL = 512;

function extent(spreads: readonly Spread[], size: (spread: Spread) => number, unit: Text): number {
  const longest = spreads.reduce((a, b) => (size(b) > size(a) ? b : a));
  const odd = spreads.find((spread) => size(spread) !== 1 && size(spread) !== size(longest));
  if (!odd) return size(longest);
  throw refusal('range.uneven', {
    first: longest.argument.name,
    firstSize: size(longest),
    second: odd.argument.name,
    secondSize: size(odd),
    unit,
  });
}

interface Shape {
  readonly height: number;
  readonly width: number;
}

/** How many elements will be worked out: the different ones, if they are few enough to remember, and otherwise all. */
function workedOut(spreads: readonly Spread[], { height, width }: Shape): number {
  const seen = new Set<string>();
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      seen.add(spreads.map((spread) => spread.cell(row, column)).join('\t'));
      if (seen.size > REMEMBERED) return height * width;
    }
  }
  return seen.size;
}

/** The elements of some `Spread`s. Each result is held in a row of its own, which a column can use as it is. */
class Elements<T> {
  private readonly spreads: readonly Spread[];
  private readonly slots: number[];
  private readonly values: unknown[];
  /** Results by the cells that gave them, one level of the tree for each spread argument. */
  private memory: Map<Cell, unknown> | undefined = new Map();
  private remembered = 0;
  private recalled = 0;
  private failed = false;
  private failures = 0;

  constructor(
    operands: readonly unknown[],
    private readonly shape: Shape,
    private readonly compute: (values: unknown[]) => T,
    private readonly fail: (error: unknown) => T,
  ) {
    this.spreads = operands.filter((operand) => operand instanceof Spread);
    this.slots = this.spreads.map((spread) => operands.indexOf(spread));
    this.values = [...operands];
  }

  get remembers(): boolean {
    return this.memory !== undefined;
  }

  at(row: number, column: number): T[] {
    let level = this.memory;
    if (level === undefined) return [this.evaluate(row, column)];
    const last = this.spreads.length - 1;
    for (let at = 0; at < last && level !== undefined; at++) {
      const cell = this.spreads[at].cell(row, column);
      let next = level.get(cell) as Map<Cell, unknown> | undefined;
      if (next === undefined && this.hasRoom()) level.set(cell, (next = new Map()));
      level = next;
    }
    const cell = this.spreads[last].cell(row, column);
    const known = level?.get(cell) as T[] | undefined;
    if (known !== undefined) {
      this.recalled++;
      return known;
    }
    const result = [this.evaluate(row, column)];
    // An error names its own element, so it is not used for another.
    if (!this.failed && this.hasRoom()) level?.set(cell, result);
    return result;
  }

  /** Takes one place in the memory. A memory that has been of little use is given up. */
  private hasRoom(): boolean {
    this.remembered++;
    if (this.remembered >= TRIAL && this.recalled < Math.min(this.remembered, REMEMBERED) / 64) this.memory = undefined;
    return this.remembered <= REMEMBERED;
  }

  evaluate(row: number, column: number): T {
    const { spreads, slots, values } = this;
    let at = 0;
    let result: T;
    try {
      for (; at < spreads.length; at++) values[slots[at]] = spreads[at].read(spreads[at].cell(row, column));
      this.failed = false;
      result = this.compute(values);
    } catch (error) {
      if (error instanceof TooLarge) throw error;
      if (++this.failures > LIMITS.errorCells) throw refusal('range.manyErrors', { limit: LIMITS.errorCells });
      this.failed = true;
      return this.fail(at < spreads.length ? spreads[at].blame(error, row, column) : error);
    }
    if (result instanceof WrittenSpill) checkTiledSize(result, this.shape.height, this.shape.width);
    return result;
  }
}

/**
 * The commonest large result. Making its rows costs as much as valuing an annuity, so equal results share one, and the
 * others get theirs at the end, when the garbage collector no longer has to copy them.
 */
function downColumn<T>(elements: Elements<T>, height: number): T[][] {
  const rows = new Array<T[]>(height);
  let first = 0;
  for (; first < height && elements.remembers; first++) {
    rows[first] = elements.at(first, 0);
  }
  const figures = new Float64Array(height - first);
  for (let row = first; row < height; row++) {
    const result = elements.evaluate(row, 0);
    if (typeof result === 'number') figures[row - first] = result;
    else rows[row] = [result];
  }
  // A copy, unlike a literal, is never allocated straight into the collector's old space, which is slow to grow.
  const model = [0.5];
  for (let row = first; row < height; row++) {
    if (rows[row] !== undefined) continue;
    const line = model.slice();
    line[0] = figures[row - first];
    rows[row] = line as T[];
  }
  return rows;
}

function acrossGrid<T>(elements: Elements<T>, { height, width }: Shape): T[][] {
  return Array.from({ length: height }, (_, row) => {
    const line: T[] = [];
    for (let column = 0; column < width; column++) line.push(elements.at(row, column)[0]);
    return line;
  });
}

/**
 * Calls `compute` for each element of the `Spread`s among `operands`: ranges of one shape pair off, and a column
 * against a row gives a grid. An element that fails holds `fail(error)`. Repeated inputs are computed once.
 */
export function broadcast<T>(
  operands: readonly unknown[],
  compute: (values: unknown[]) => T,
  fail: (error: unknown) => T,
): T[][] {
  const spreads = operands.filter((operand) => operand instanceof Spread);
  const height = extent(spreads, ({ grid }) => grid.length, text('range.rows'));
  const width = extent(spreads, ({ grid }) => grid[0].length, text('range.columns'));
  checkResultSize(height, width);
  const shape = { height, width };
  const elements = new Elements(operands, shape, compute, fail);
  let exact: number | undefined;
  return repeating({ most: height * width, exact: () => (exact ??= workedOut(spreads, shape)) }, () =>
    width === 1 ? downColumn(elements, height) : acrossGrid(elements, shape),
  );
}
