import { parseCsv } from '../../import/csv';
import { checkNoLongRow } from '../../import/csv-range';
import { decode } from '../../import/decode';
import type { Encoding } from '../../import/imported';
import { isFault } from '../../workbook/book';
import { type Entered, repeat, SheetBuilder, type SheetPlan } from '../../workbook/template';
import { checkFileSize, isWorkbook } from '../../workbook/xlsx/archive';
import { readXlsx } from '../../workbook/xlsx/read';
import { refusal, say } from '../words';
import { layoutOf } from './columns';

/** An export as a sheet, row for row, so that a finding's row is the file's line. */

const FIGURE = /^-?(0|[1-9]\d{0,10}|[1-9]\d{0,2}(,\d{3}){1,4})(\.\d{0,8}[1-9])?$/;

/** Only a figure that would be shown as it was written becomes a number. Ids, era dates and the like stay text, which the functions read. */
function cellOf(text: string): number | string {
  return FIGURE.test(text) ? Number(text.replace(/,/g, '')) : text;
}

function fromWorkbook(bytes: Uint8Array): Entered[][] {
  const { sheets, date1904 } = readXlsx(bytes);
  const [sheet, ...others] = sheets.filter(({ cells }) => cells.length > 0);
  const { rows = 0, columns = 0 } = sheet?.extent ?? {};
  if (
    !sheet ||
    others.length > 0 ||
    date1904 ||
    rows * columns > 100 * sheet.cells.length ||
    sheet.cells.some(({ value }) => value === undefined)
  )
    throw refusal('census.oneSheet');
  return sheet.values().map((row) => row.map((value) => (isFault(value) ? value.error : value)));
}

function fromText(text: string): Entered[][] {
  const rows = parseCsv(text).map((row) => row.map(cellOf));
  const { headerRow, across } = layoutOf(rows);
  if (!across) checkNoLongRow(rows, headerRow);
  return rows;
}

/** A workbook has no encoding. */
export async function exportSheet(file: File): Promise<{ sheet: SheetPlan; encoding?: Encoding }> {
  checkFileSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const decoded = isWorkbook(bytes) ? undefined : decode(bytes);
  const rows = decoded ? fromText(decoded.text) : fromWorkbook(bytes);
  if (rows.length < 2) throw refusal('census.noRows', { place: file.name });
  const columns = rows.reduce((most, row) => Math.max(most, row.length), 1);
  const sheet = new SheetBuilder(say('census.sheet'), repeat(14, columns));
  sheet.put('A1', rows, 'Plan_census');
  return { sheet, encoding: decoded?.encoding };
}
