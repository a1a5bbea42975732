import type { Cell, Grid } from '../cells/cell';
import { refusal } from '../import/messages';

/**
 * A range, row by row. Rows may differ in length, and `null`, `undefined` and `''` are empty cells.
 * A date is text such as `'2025-04-01'`, or Excel's serial number. The only objects are the errors that a file held.
 */
export type Rows = readonly (readonly (number | string | boolean | null | undefined | { readonly error: string })[])[];

function checkCell(cell: Rows[number][number], row: number, column: number): void {
  if (cell === null || (typeof cell === 'number' ? Number.isFinite(cell) : typeof cell !== 'object')) return;
  const found = typeof cell === 'object' && 'error' in cell ? cell.error : String(cell);
  throw refusal('import.notACell', { row: row + 1, column: column + 1, found });
}

/** Rows as the rectangle that Excel would send. A row is copied only where it has to be filled out. */
export function toGrid(rows: Rows): Grid {
  if (!Array.isArray(rows) || !rows.every(Array.isArray)) throw refusal('import.notRows');
  const width = rows.reduce((widest, { length }) => Math.max(widest, length), 1);
  return (rows.length > 0 ? (rows as Rows) : [[]]).map((cells, row) => {
    cells.forEach((cell, column) => checkCell(cell, row, column));
    if (cells.length === width && !cells.includes(undefined)) return cells as readonly Cell[];
    return Array.from({ length: width }, (_, column) => cells[column] ?? null);
  });
}
