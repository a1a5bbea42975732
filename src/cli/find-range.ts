import { type Area, parseArea, splitReference } from '../workbook/address';
import type { Book, Sheet } from '../workbook/book';
import { display } from './output';

/** How the templates name all that is in use on a sheet. */
const IN_USE = /^INDEX\((.+!)\$1:\$\d+,1,1\):INDEX\(/;

export function findSheet(book: Book, name: string | undefined): Sheet {
  const sheet =
    name === undefined
      ? book.sheets[0]
      : book.sheets.find((candidate) => candidate.name.toLowerCase() === name.toLowerCase());
  if (sheet) return sheet;
  throw new Error(`There is no sheet "${name}". The sheets are: ${sheetNames(book)}.`);
}

export function sheetNames(book: Book): string {
  return book.sheets.map(({ name }) => display(name)).join(', ');
}

/** A range written as `A1:D9`, `Sheet!A1:D9`, `A5#` or a defined name. Without one, all of the sheet. */
export function findRange(
  book: Book,
  sheetName: string | undefined,
  range: string | undefined,
): { sheet: Sheet; area: Area } {
  const reference = book.names.find(({ name }) => name.toLowerCase() === range?.toLowerCase())?.formula ?? range ?? '';
  const inUse = IN_USE.exec(reference)?.[1];
  const { sheet: named = sheetName, cells } = splitReference(inUse ?? reference);
  const sheet = findSheet(book, named);
  const given = range === undefined || inUse ? sheet.extent : parseArea(cells.replace(/#$/, ''));
  return { sheet, area: (cells.endsWith('#') && sheet.get(given)?.spill) || given };
}
