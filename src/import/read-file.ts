import { readLifeTable } from '../cells/life/life-table';
import { InputError } from '../core/errors';
import { LIMITS } from '../core/limits';
import { isFault } from '../workbook/book';
import { checkFileSize, notAWorkbook } from '../workbook/xlsx/archive';
import { readXlsx } from '../workbook/xlsx/read';
import { parseCsv } from './csv';
import { decode } from './decode';
import type { Datum, Encoding, ImportedTable, ImportOptions } from './imported';
import { readSheet } from './sheet';
import { isSoaCsv, readSoaCsv, readXtbml } from './soa';

const DATE_1904 = {
  en: 'The workbook counts dates from 1904. Add 1,462 to any serial date before using it.',
  ja: 'このブックの日付は1904年起点です。日付のシリアル値には1,462を足して使ってください。',
};

function fromWorkbook(bytes: Uint8Array): ImportedTable[] {
  const { sheets, date1904 } = readXlsx(bytes);
  return sheets.flatMap((sheet) => {
    const { rows, columns } = sheet.extent;
    if (rows * columns > LIMITS.inputCells)
      throw new InputError(
        `The sheet "${sheet.name}" spans over ${LIMITS.inputCells} cells.`,
        `シート「${sheet.name}」が${LIMITS.inputCells}セルを超えています。`,
      );
    const unsaved = sheet.cells.some(({ value }) => value === undefined);
    if (unsaved)
      throw new InputError(
        `The sheet "${sheet.name}" has formulas with no saved values. Open and save it in Excel.`,
        `シート「${sheet.name}」に値が保存されていない数式があります。Excel で保存し直してください。`,
      );
    const cells = sheet
      .values()
      .map((row) =>
        row.map((value): Datum => (isFault(value) ? value.error : typeof value === 'boolean' ? String(value) : value)),
      );
    return readSheet(cells, sheet.name).map((table) =>
      date1904 ? { ...table, notes: [...table.notes, DATE_1904] } : table,
    );
  });
}

function fromText(text: string, name: string, options: ImportOptions): ImportedTable[] {
  if (text.trimStart().startsWith('<')) return readXtbml(text, options);
  const rows = parseCsv(text);
  return isSoaCsv(rows) ? readSoaCsv(rows, options) : readSheet(rows, name);
}

/** A life table is tried with the reader that the functions use, so that a missing age is found at once. */
function checked(table: ImportedTable): ImportedTable {
  try {
    if (table.kind === 'mortality') readLifeTable(table.rows);
    return table;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...table, problem: table.problem ?? error.text };
  }
}

/** The tables of an XTbML, CSV or .xlsx file, known by its content. `fileName` names a table that has no title. */
export function readTables(
  bytes: Uint8Array,
  fileName: string,
  options: ImportOptions = {},
): { tables: ImportedTable[]; encoding?: Encoding } {
  checkFileSize(bytes.length);
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf) throw notAWorkbook();
  const zipped = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 9;
  const decoded = zipped ? undefined : decode(bytes, options.encoding);
  const tables = decoded ? fromText(decoded.text, fileName.replace(/\.\w+$/, ''), options) : fromWorkbook(bytes);
  if (tables.length === 0)
    throw new InputError('There is no table of figures in this file.', 'このファイルに数値の表が見つかりません。');
  return { tables: tables.map(checked), encoding: decoded?.encoding };
}
