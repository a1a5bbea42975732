import { InputError, messageOf, shown, type Wording } from '../core/errors';
import { text } from './messages';

/** What Excel sends for one cell. An object is an error value such as #DIV/0!. */
export type Cell = number | string | boolean | null | object;
export type Grid = readonly (readonly Cell[])[];

/** An error found in an input cell, on its way to the result unchanged. */
export class PassedError extends Error {
  constructor(readonly cell: object) {
    super('An input cell holds an error.');
  }
}

export function passOnError(cell: Cell | undefined): void {
  if (typeof cell === 'object' && cell !== null) throw new PassedError(cell);
}

/** Excel sends an empty cell as 0, null or "" depending on the platform, so the three cannot be told apart. */
export function isBlank(cell: Cell | undefined): boolean {
  if (typeof cell === 'number') return cell === 0;
  return cell === null || cell === undefined || (typeof cell === 'string' && cell.trim() === '');
}

const MISSING = /^\s*([-‐–—―−－ー]|…+|\.{3}|[・･]{3}|[*＊]{3})\s*$/;

/** A mark that says "no figure": `-`, `…` or `***`. */
export function isMissing(cell: Cell | undefined): boolean {
  return typeof cell === 'string' && MISSING.test(cell);
}

/** Neither blank nor marked as missing. */
export function isGiven(cell: Cell | undefined): boolean {
  return !isBlank(cell) && !isMissing(cell);
}

export function isBlankRow(row: readonly Cell[]): boolean {
  for (let column = 0; column < row.length; column++) if (!isBlank(row[column])) return false;
  return true;
}

/** The positions of the columns that have a cell in use. */
export function usedColumns(grid: Grid, isUsed = (cell: Cell): unknown => !isBlank(cell)): number[] {
  return [...grid[0].keys()].filter((column) => grid.some((row) => isUsed(row[column])));
}

export function transpose(grid: Grid): Grid {
  return grid[0].map((_, column) => grid.map((row) => row[column] ?? null));
}

/** A cell as a message quotes it. */
export function quoted(cell: Cell): string {
  if (typeof cell === 'number') return shown(cell);
  if (typeof cell !== 'string') return String(cell).toUpperCase();
  return `"${cell.length > 40 ? `${cell.slice(0, 40)}…` : cell}"`;
}

/** The error for a cell that is not accepted: what was found, then advice on what is. It takes the advice's code. */
export function refused(cell: Cell, ...wording: Wording): InputError {
  passOnError(cell);
  const advice = messageOf(wording);
  const { en, ja, code } = isBlank(cell)
    ? text('cell.blank', { advice })
    : text('cell.found', { cell: quoted(cell), advice });
  return new InputError(en, ja, advice.code ?? code);
}
