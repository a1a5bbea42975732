import { InputError, located } from '../core/errors';
import { isBlank } from './cell';
import type { CellReader, RangeReader } from './reader';

/**
 * One row or one column of values, or a single value. Position is meaning, so a blank inside the list is read as 0.
 * With `trim`, blanks after the last value are dropped, for a range selected longer than its data.
 */
export function list<T>(read: CellReader<T>, { trim = false }: { trim?: boolean } = {}): RangeReader<T[]> {
  return {
    range: (grid) => {
      if (grid.length > 1 && grid[0].length > 1) {
        throw new InputError(
          `found ${grid.length} rows by ${grid[0].length} columns. Give one row or one column.`,
          `${grid.length}行${grid[0].length}列の範囲です。1行または1列を指定してください。`,
        );
      }
      const cells = grid.length === 1 ? grid[0] : grid.map((row) => row[0]);
      let length = cells.length;
      while (trim && length > 1 && isBlank(cells[length - 1])) length--;
      return cells.slice(0, length).map((cell, at) => {
        try {
          return read(cell);
        } catch (error) {
          throw cells.length === 1 ? error : located(error, `item ${at + 1}`, `${at + 1}番目`);
        }
      });
    },
  };
}
