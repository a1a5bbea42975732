import { located } from '../core/errors';
import { LIMITS } from '../core/limits';
import type { Argument } from './argument';
import type { Cell, Grid } from './cell';
import { refusal, text } from './messages';
import type { CellReader } from './reader';

/** An argument given as a range of single values, to be read one at a time. */
export class Spread {
  private readonly down: boolean;
  private readonly across: boolean;

  constructor(
    readonly argument: Argument<unknown>,
    readonly grid: Grid,
    readonly read: CellReader<unknown>,
  ) {
    this.down = grid.length > 1;
    this.across = grid[0].length > 1;
  }

  /** The cell for an element of the result: a single row or column serves them all. */
  cell(row: number, column: number): Cell {
    return this.grid[this.down ? row : 0][this.across ? column : 0] ?? null;
  }

  /** `error`, naming the argument and the element of its range. */
  blame(error: unknown, row: number, column: number): unknown {
    const place = { argument: this.argument.name, row: row + 1, column: column + 1 };
    if (this.down) return located(error, text(this.across ? 'place.cellOf' : 'place.rowOf', place));
    return located(error, this.across ? text('place.columnOf', place) : place.argument);
  }
}

function toGrid(raw: unknown): Grid {
  if (!Array.isArray(raw)) return [[raw as Cell]];
  if (!Array.isArray(raw[0]) || raw[0].length === 0) return [[null]];
  const cells = raw.length * raw[0].length;
  if (cells > LIMITS.inputCells) throw refusal('range.tooLarge', { cells, limit: LIMITS.inputCells });
  return raw as Grid;
}

function fromGrid(argument: Argument<unknown>, grid: Grid): unknown {
  const { reader } = argument;
  let read: CellReader<unknown>;
  if (typeof reader === 'function') read = reader;
  else if (reader.single?.when(grid)) read = reader.single.read;
  else {
    const parts = reader.split?.(grid);
    if (!parts || parts.length === 1) return reader.range(grid);
    return new Spread(argument, [parts.map((_, at) => at)], (at) => reader.range(parts[at as number]));
  }
  return grid.length === 1 && grid[0].length === 1 ? read(grid[0][0] ?? null) : new Spread(argument, grid, read);
}

/** What Excel sent for an argument, as its typed value or as a `Spread` of them. */
export function operand(argument: Argument<unknown>, raw: unknown): unknown {
  try {
    if (raw !== null && raw !== undefined) return fromGrid(argument, toGrid(raw));
    const { reader, fallback } = argument;
    if (fallback === undefined) {
      if (argument.optional) return undefined;
      throw refusal('range.omitted');
    }
    return typeof reader === 'function' ? reader(fallback) : fromGrid(argument, [[fallback]]);
  } catch (error) {
    throw located(error, argument.name);
  }
}
