import { type Cell, isBlank, passOnError, refused } from './cell';
import { text as message } from './messages';

/** A name or an id, as the user wrote it. A blank is "". */
export function text(cell: Cell): string {
  passOnError(cell);
  return isBlank(cell) ? '' : String(cell).trim();
}

/** A name that must be there. */
export function name(cell: Cell): string {
  if (isBlank(cell)) throw refused(cell, message('cell.name'));
  return text(cell);
}
