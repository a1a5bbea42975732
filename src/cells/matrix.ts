import { locating } from '../core/errors';
import { type Cell, type Grid, isBlank, isMissing, passOnError, usedColumns } from './cell';
import { rateDivisor } from './heading';
import { printedAge } from './life/ages';
import { refusal, text } from './messages';
import { parsePrintedAge } from './number-text';
import { consecutive } from './sequence';
import { scaled } from './table';
import { dataRows } from './table-layout';

/** The number in a cell that may be an age or a year; undefined for text that is none. */
export function figureIn(cell: Cell | undefined): number | undefined {
  passOnError(cell);
  if (isBlank(cell)) return 0;
  return typeof cell === 'string' ? parsePrintedAge(cell) : typeof cell === 'number' ? cell : undefined;
}

/** Whether a cell holds a figure other than 0. An error is none, and is not passed on. */
export function isFigure(cell: Cell): boolean {
  return typeof cell !== 'object' && Boolean(figureIn(cell));
}

/** Empty, or marked as missing. Unlike a blank elsewhere, a 0 is not. */
export function hasNoFigure(cell: Cell): boolean {
  return cell !== 0 && (isBlank(cell) || isMissing(cell));
}

/** The range without its empty columns, and without columns that hold only notes. */
export function columnsOfFigures(grid: Grid): Grid {
  const used = usedColumns(grid, figureIn);
  return used.length === grid[0].length ? grid : grid.map((row) => used.map((column) => row[column]));
}

/** Rates by age down the side and by consecutive durations or years along the top. */
export interface Matrix<T> {
  readonly firstColumn: number;
  readonly ages: readonly number[];
  readonly rows: readonly (readonly T[])[];
}

/** `read` is given each row's cells in the order of the columns, and in units of 1. */
export function readMatrix<T>(whole: Grid, read: (cells: Cell[]) => T[]): Matrix<T> {
  const grid = columnsOfFigures(whole);
  const headerRow = grid.findIndex((row) => row.slice(1).some(figureIn));
  const header = grid[headerRow]?.slice(1).map(figureIn) ?? [];
  if (header.length === 0 || figureIn(grid[headerRow][0]) || !header.every(Number.isInteger))
    throw refusal('range.noMatrixHeader');
  const order = consecutive([...header.keys()], (column) => header[column] as number, text('place.column'));
  const divisor = Math.max(
    1,
    ...whole
      .slice(0, headerRow + 1)
      .flat()
      .map(rateDivisor),
  );
  const positions = dataRows(grid, headerRow);
  const inRow = <R>(row: number, make: (cells: readonly Cell[]) => R): R =>
    locating(text('place.row', { row: row + 1 }), () => make(grid[row]));
  const rates = (row: readonly Cell[]): T[] => read(order.map((column) => scaled(row[column + 1], divisor)));
  return {
    firstColumn: header[order[0]] as number,
    ages: positions.map((row) => inRow(row, ([age]) => printedAge(age))),
    rows: positions.map((row) => inRow(row, rates)),
  };
}
