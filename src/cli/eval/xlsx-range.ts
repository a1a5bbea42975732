import { LIMITS } from '../../core/limits';
import { overlap } from '../../engine/constant-ranges';
import type { Area } from '../../workbook/address';
import type { Book, Content, Sheet } from '../../workbook/book';
import { findRange, findSheet, sheetNames } from '../find-range';

function locate(book: Book, part: string | undefined): { sheet: Sheet; area: Area } {
  const isPart = ({ name }: { name: string }): boolean => name.toLowerCase() === part?.toLowerCase();
  const names = book.names.filter(isPart);
  if (names.length > 1) throw new Error(`Several sheets define "${part}". Give the range as Sheet!A1:D9.`);
  if (names.length === 1) return findRange(book, undefined, part);
  const table = book.tables?.find(isPart);
  if (table) {
    const rows = table.area.rows - Number(table.hasTotals);
    return { sheet: findSheet(book, table.sheet), area: { ...table.area, rows } };
  }
  if (book.sheets.some(isPart)) return findRange(book, part, undefined);
  const isPlain = part === undefined || /^[$A-Z]{1,5}\d+(#|:[$A-Z]{1,5}\d+)?$/i.test(part);
  if (isPlain ? book.sheets.length === 1 : part.includes('!')) return findRange(book, undefined, part);
  throw new Error(
    `After the file's name put # and a sheet, a defined name, a table or Sheet!A1:D9. The sheets are: ${sheetNames(book)}.`,
  );
}

/** The saved values of a part of a workbook. `part` may be left out when there is one sheet. */
export function xlsxRange(book: Book, part: string | undefined): (Content | null)[][] {
  if (book.date1904)
    throw new Error('It counts dates from 1904, so they would be read 1,462 days early. Save the sheet as CSV.');
  const { sheet, area } = locate(book, part);
  if (area.rows * area.columns > LIMITS.inputCells) throw new Error(`The range has over ${LIMITS.inputCells} cells.`);
  const unsaved = sheet.cells.some(
    (cell) => cell.value === undefined && overlap(area, cell.spill ?? { ...cell, rows: 1, columns: 1 }),
  );
  if (unsaved) throw new Error('It has formulas with no saved values. Open and save it in Excel.');
  return sheet.values(area);
}
