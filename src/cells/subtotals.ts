import { type Cell, type Grid, isBlankRow, usedColumns } from './cell';
import { fold } from '../core/words';
import { vocabularies } from './vocabulary';

/** Where a block of subtotals has its heading, its keys and its totals. */
export interface Subtotals {
  readonly headingRow: number;
  readonly keyColumn: number;
  readonly totalColumn: number;
}

export function isTotal(cell: Cell): boolean {
  return typeof cell === 'string' && ['total', '合計'].includes(fold(cell));
}

function isKey(cell: Cell | undefined): boolean {
  return typeof cell === 'string' && vocabularies().some((words) => words.find(cell) !== undefined);
}

/** A block of subtotals starts with a heading: a census column's name, each of its values, then "total". Keys follow. */
export function findSubtotals(grid: Grid): Subtotals | undefined {
  const headingRow = grid.findIndex((row) => !isBlankRow(row));
  const heading = grid[headingRow] ?? [];
  const used = usedColumns([heading]);
  const keyColumn = used[0];
  const totalColumn = used[used.length - 1];
  if (used.length < 2 || !isTotal(heading[totalColumn])) return undefined;
  const body = grid.slice(headingRow + 1).filter((row) => !isBlankRow(row));
  const found = body.length > 0 && body.every((row) => isKey(row[keyColumn]));
  return found ? { headingRow, keyColumn, totalColumn } : undefined;
}

/** The grid with any heading of subtotals blanked, so that the other rows keep their numbers. */
export function withoutHeading(grid: Grid): Grid {
  const headingRow = findSubtotals(grid)?.headingRow;
  return headingRow === undefined ? grid : grid.map((row, at) => (at === headingRow ? row.map(() => null) : row));
}
