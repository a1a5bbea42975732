import { headingKey } from '../cells/heading';
import { parseNumber } from '../cells/number-text';
import { CENSUS_HEADERS } from '../cells/plan/census-headers';
import { findLayout } from '../cells/table-layout';
import { LIMITS } from '../core/limits';
import type { Content } from '../workbook/book';
import { parseCsv } from './csv';
import { refusal } from './messages';

type Cell = Content | null;

const PLAIN = /^-?(0|[1-9]\d*)(\.\d+)?$/;
/** Figures that Excel also takes as numbers: `1,234`, `2.5%`, `.5`, `1.5E-05`. */
const WRITTEN = /^[-+]?([1-9]\d{0,2}(,\d{3})+|\d*)(\.\d*)?(E[-+]?\d+)?%?$/i;
/** Codes that a number would spoil: `001`, `12E3`, and more digits than a number holds. */
const CODE = /^(0\d+|\d+E\d+|\d{16,})$/i;
const ERROR = /^#(N\/A|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|NULL!|SPILL!|CALC!)$/;
/** How many different texts are remembered, so that a date or a status is read and stored once. */
const REMEMBERED = 100_000;
/** A census's header lies within this many rows of the top. */
const TOP_ROWS = 31;

/** A field as Excel would enter it, except that codes and dates stay text. The add-in reads dates as text. */
function cellOf(field: string): Cell {
  const text = field.trim();
  if (text === '') return null;
  if (/^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  if (ERROR.test(text)) return { error: text, message: `A file holds the error ${text}.` };
  return (WRITTEN.test(text) && !CODE.test(text) ? parseNumber(text) : undefined) ?? field;
}

function checkCells(cells: number): void {
  if (cells > LIMITS.inputCells) throw refusal('import.manyCells', { limit: LIMITS.inputCells });
}

/** No more than the number of fields, found before memory is spent on them. */
function fewestFields(text: string): number {
  const counts = new Uint32Array(128);
  const quote = '"'.charCodeAt(0);
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < counts.length && (code === quote || counts[quote] % 2 === 0)) counts[code]++;
  }
  const count = (character: string): number => counts[character.charCodeAt(0)];
  return Math.max(count(','), count(';'), count('\t')) + count('\n');
}

function usedWidth(row: readonly Cell[]): number {
  let width = row.length;
  while (width > 0 && (row[width - 1] === null || row[width - 1] === '')) width--;
  return width;
}

/**
 * A comma in a name, or in a figure without quotation marks, would move a member's figures under the wrong headers. An empty
 * field too many shows one as well, unless the rows of the file mostly end so.
 */
export function checkNoLongRow(rows: readonly (readonly Cell[])[], headerRow: number): void {
  const { length } = rows[headerRow];
  const isPadded = 2 * rows.filter((row) => row.length > length).length > Math.max(2, rows.length - headerRow - 1);
  const isLong = (row: readonly Cell[]): boolean =>
    usedWidth(row) > length || (row.length > length && !isPadded && usedWidth(row) > 1);
  const long = rows.findIndex((row, at) => at > headerRow && isLong(row));
  if (long >= 0) throw refusal('import.longRow', { row: long + 1 });
}

function checkCensusFields(rows: readonly (readonly Cell[])[]): void {
  const layout = findLayout(rows.slice(0, TOP_ROWS), CENSUS_HEADERS);
  if (!layout || layout.across) return;
  const keys = rows[layout.headerRow].map((heading) => headingKey(heading, CENSUS_HEADERS));
  const hasAges = keys.includes('age') || keys.includes('birthDate');
  if (!hasAges || !keys.some((key) => key === 'id' || key === 'pay' || key === 'hireDate' || key === 'pension')) return;
  checkNoLongRow(rows, layout.headerRow);
}

/** The text of a CSV file as a rectangular range. Rows keep their places, so an error's row is the file's. */
export function csvRange(text: string): Cell[][] {
  checkCells(fewestFields(text));
  const rows: Cell[][] = parseCsv(text);
  const known = new Map<string, Cell>();
  let width = 0;
  for (const row of rows) {
    for (let column = 0; column < row.length; column++) {
      const field = row[column] as string;
      let cell = field.length < 16 && PLAIN.test(field) ? Number(field) : known.get(field);
      if (cell === undefined) {
        cell = cellOf(field);
        if (known.size < REMEMBERED) known.set(field, cell);
      }
      row[column] = cell;
    }
    width = Math.max(width, usedWidth(row));
  }
  if (width === 0) throw refusal('import.noCells');
  while (usedWidth(rows[rows.length - 1]) === 0) rows.pop();
  checkCensusFields(rows);
  checkCells(rows.length * width);
  for (const row of rows) {
    while (row.length < width) row.push(null);
    row.length = width;
  }
  return rows;
}
