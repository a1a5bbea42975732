import { areaAddress, SHEET_COLUMNS, SHEET_ROWS } from '../../workbook/address';
import { refusal } from '../words';
import { type Place, placeOf, rangeAt } from './ranges';

/** Enters a formula in the active cell, if all the cells that its result will fill are empty. */
export function insert(formula: string, size: { rows: number; columns: number }): Promise<Place> {
  return Excel.run(async (context) => {
    const cell = (await placeOf(context.workbook.getActiveCell())) as Place;
    const room = {
      ...cell,
      rows: Math.min(size.rows, SHEET_ROWS - cell.row),
      columns: Math.min(size.columns, SHEET_COLUMNS - cell.column),
    };
    const range = rangeAt(context, room).load(['formulas', 'values', 'valueTypes']);
    await context.sync();
    // A cell of a spill has no formula, and its value may be "", which only its type tells from empty.
    const isEmpty = (rows: unknown[][], empty: string): boolean => rows.flat().every((cell) => cell === empty);
    if (!isEmpty(range.formulas, '') || !isEmpty(range.values, '') || !isEmpty(range.valueTypes, 'Empty'))
      throw refusal(room.rows * room.columns > 1 ? 'insert.noRoom' : 'insert.notEmpty', { place: areaAddress(room) });
    rangeAt(context, cell).formulas = [[formula]];
    await context.sync();
    return cell;
  });
}
