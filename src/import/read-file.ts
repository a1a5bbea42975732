import { readLifeTable } from '../cells/life/life-table';
import { InputError } from '../core/errors';
import { LIMITS } from '../core/limits';
import { isFault } from '../workbook/book';
import { checkFileSize, isWorkbook } from '../workbook/xlsx/archive';
import { readXlsx } from '../workbook/xlsx/read';
import { parseCsv } from './csv';
import { decode } from './decode';
import type { Datum, Encoding, ImportedTable, ImportOptions } from './imported';
import { refusal, text } from './messages';
import { readSheet } from './sheet';
import { isSoaCsv, readSoaCsv, readXtbml } from './soa';

function fromWorkbook(bytes: Uint8Array): ImportedTable[] {
  const { sheets, date1904 } = readXlsx(bytes);
  return sheets.flatMap((sheet) => {
    const { rows, columns } = sheet.extent;
    if (rows * columns > LIMITS.inputCells)
      throw refusal('import.largeSheet', { sheet: sheet.name, limit: LIMITS.inputCells });
    const unsaved = sheet.cells.some(({ value }) => value === undefined);
    if (unsaved) throw refusal('import.unsavedValues', { sheet: sheet.name });
    const cells = sheet
      .values()
      .map((row) =>
        row.map((value): Datum => (isFault(value) ? value.error : typeof value === 'boolean' ? String(value) : value)),
      );
    return readSheet(cells, sheet.name).map((table) =>
      date1904 ? { ...table, notes: [...table.notes, text('import.date1904')] } : table,
    );
  });
}

/** Lines at the top that start with `# `. Their commas part no fields, so they are passed on as notes. */
const COMMENTS = /^(?:# .*(?:\r\n?|\n))+/;

function fromText(whole: string, name: string, options: ImportOptions): ImportedTable[] {
  if (whole.trimStart().startsWith('<')) return readXtbml(whole, options);
  const comments = COMMENTS.exec(whole)?.[0].match(/.+/g) ?? [];
  const rows = parseCsv(whole.replace(COMMENTS, '\n'.repeat(comments.length)));
  if (isSoaCsv(rows)) return readSoaCsv(rows, options);
  // One that gives the unit of the rates is a title too.
  const units = comments
    .filter((comment) => /per ?1[, 0]{3}|‰|千対|万対/.test(comment))
    .map((comment) => [comment.slice(2)]);
  const notes = comments.slice(0, 10).map((comment) => text('import.comment', { comment: comment.slice(2, 300) }));
  return readSheet(units.concat(rows), name).map((table) => ({ ...table, notes: [...notes, ...table.notes] }));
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
  const decoded = isWorkbook(bytes) ? undefined : decode(bytes, options.encoding);
  const tables = decoded ? fromText(decoded.text, fileName.replace(/\.\w+$/, ''), options) : fromWorkbook(bytes);
  if (tables.length === 0) throw refusal('import.noTable');
  return { tables: tables.map(checked), encoding: decoded?.encoding };
}
