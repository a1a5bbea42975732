import { located } from '../core/errors';
import { type Cell, type Grid, isBlank, isGiven, passOnError } from './cell';
import { rateDivisor } from './heading';
import { refusal, text } from './messages';
import { parseYears } from './number-text';
import { wholeAge } from './numbers';
import type { CellReader } from './reader';
import { consecutiveOrder } from './sequence';
import { scaled } from './table';
import { dataRows } from './table-layout';

/** The number in a cell that may be an age or a year; undefined for text that is none. */
export function figureIn(cell: Cell | undefined): number | undefined {
  passOnError(cell);
  if (isBlank(cell)) return 0;
  return typeof cell === 'string' ? parseYears(cell) : typeof cell === 'number' ? cell : undefined;
}

/** The range without its empty columns, and without columns that hold only notes. */
export function columnsOfFigures(grid: Grid): Grid {
  const used = grid[0].flatMap((_, column) => (grid.some((row) => figureIn(row[column])) ? [column] : []));
  return used.length === grid[0].length ? grid : grid.map((row) => used.map((column) => row[column]));
}

/** Rates by age down the side and by consecutive durations or years along the top. */
export interface Matrix {
  readonly firstColumn: number;
  readonly ages: readonly number[];
  /** A row stops at its last given figure. */
  readonly rows: readonly (readonly number[])[];
}

export function readMatrix(whole: Grid, read: CellReader<number>, trim: boolean): Matrix {
  const grid = columnsOfFigures(whole);
  const headerRow = grid.findIndex((row) => row.slice(1).some(figureIn));
  const header = grid[headerRow]?.slice(1).map(figureIn) ?? [];
  if (header.length === 0 || figureIn(grid[headerRow][0]) || !header.every(Number.isInteger))
    throw refusal('range.noMatrixHeader');
  const order = consecutiveOrder(header as number[], text('place.column'));
  const divisor = Math.max(
    1,
    ...whole
      .slice(0, headerRow + 1)
      .flat()
      .map(rateDivisor),
  );
  const positions = dataRows(grid, headerRow);
  const inRow = <T>(row: number, make: (cells: readonly Cell[]) => T): T => {
    try {
      return make(grid[row]);
    } catch (error) {
      throw located(error, text('place.row', { row: row + 1 }));
    }
  };
  const rates = (row: readonly Cell[]): number[] => {
    const cells = order.map((column) => row[column + 1]);
    while (trim && cells.length > 0 && !isGiven(cells[cells.length - 1])) cells.pop();
    return cells.map((cell) => read(scaled(cell, divisor === 1 ? undefined : divisor)));
  };
  return {
    firstColumn: header[order[0]] as number,
    ages: positions.map((row) => inRow(row, ([age]) => wholeAge(age))),
    rows: positions.map((row) => inRow(row, rates)),
  };
}
