import { located } from '../core/errors';
import { isBlank } from './cell';
import { refusal, text } from './messages';
import type { CellReader, RangeReader } from './reader';

/**
 * One row or one column of values, or a single value. Position is meaning, so a blank inside the list is read as 0.
 * With `trim`, blanks after the last value are dropped, for a range selected longer than its data.
 */
export function list<T>(read: CellReader<T>, { trim = false }: { trim?: boolean } = {}): RangeReader<T[]> {
  return {
    range: (grid) => {
      if (grid.length > 1 && grid[0].length > 1)
        throw refusal('range.notAList', { rows: grid.length, columns: grid[0].length });
      const cells = grid.length === 1 ? grid[0] : grid.map((row) => row[0]);
      let length = cells.length;
      while (trim && length > 1 && isBlank(cells[length - 1])) length--;
      return cells.slice(0, length).map((cell, at) => {
        try {
          return read(cell);
        } catch (error) {
          throw cells.length === 1 ? error : located(error, text('place.item', { item: at + 1 }));
        }
      });
    },
  };
}
