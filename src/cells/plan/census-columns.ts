import { type CalendarDate, toSerial } from '../../core/dates/calendar';
import { located } from '../../core/errors';
import { type CensusColumn, noColumn } from '../../core/plan/inputs/census';
import { fold } from '../../core/words';
import { type Cell, isMissing, refused } from '../cell';
import { date, dateInOrder, type DateOrder, dateOrderOf, isYearLast, parseDate } from '../dates';
import { bareHeading, keyOfHeading, rateDivisor } from '../heading';
import { refusal, text as message } from '../messages';
import { parseNumber, parseYears } from '../number-text';
import { number } from '../numbers';
import { scaled, type Table } from '../table';
import { text } from '../text';
import { CENSUS_HEADERS } from './census-headers';

/** Any column of a census, found by its header, for formulas and subtotals. */

export type CensusTable = Table<typeof CENSUS_HEADERS.fields>;

/** The columns that a name may mean: by the whole header, or without its note in brackets, or in other words. */
export function columnsNamed(header: readonly Cell[], name: string): number[] {
  const key = CENSUS_HEADERS.find(name);
  const tests = [
    (heading: Cell) => fold(text(heading)) === fold(name),
    (heading: Cell) => fold(bareHeading(heading)) === fold(name),
    (heading: Cell) => key !== undefined && keyOfHeading(heading, CENSUS_HEADERS) === key,
  ];
  return (
    tests.map((test) => header.flatMap((heading, at) => (test(heading) ? at : []))).find(({ length }) => length > 0) ??
    []
  );
}

/** Whether any of the `headers` that formulas read may mean this one. */
export function isInFormula(heading: Cell, { headers }: { readonly headers: readonly string[] }): boolean {
  return headers.some((header) => columnsNamed([heading], header).length > 0);
}

/** Reads the dates of a column. Whether the day or the month comes first is settled by the column, or else by the table. */
export function dateReader(table: CensusTable, column: number): (cell: Cell) => CalendarDate {
  const orderIn = (columns: readonly number[]): DateOrder | undefined =>
    dateOrderOf(columns.flatMap((at) => table.indices.map((row) => table.cellAt(row, at))));
  let settled: { order?: DateOrder } | undefined;
  return (cell) => {
    if (!isYearLast(cell)) return date(cell);
    settled ??= { order: orderIn([column]) ?? orderIn(table.header.map((_, at) => at)) };
    return dateInOrder(cell, settled.order);
  };
}

/** The number in a cell; NaN for text that is none. */
export function numberIn(cell: Cell): number {
  return typeof cell === 'string' ? (parseNumber(cell) ?? NaN) : Number(cell);
}

function figure(cell: Cell, divisor: number): number {
  if (typeof cell === 'boolean') return Number(cell);
  if (isMissing(cell)) throw refused(cell, message('census.missing'));
  if (typeof cell !== 'string' || parseNumber(cell) !== undefined) return number(scaled(cell, divisor));
  const day = parseDate(cell);
  return day ? toSerial(day) : (parseYears(cell) ?? number(cell));
}

export function columnIn(table: CensusTable, name: string): CensusColumn {
  const named = columnsNamed(table.header, name);
  const key = CENSUS_HEADERS.find(name);
  const found = named.length === 0 && key && table.has(key) ? [table.header.indexOf(table.headingOf(key))] : named;
  if (found.length === 0) throw noColumn(name, table.header.map(text).filter(Boolean));
  if (found.length > 1) throw refusal('census.columnTwice', { header: name });
  const [column] = found;
  const divisor = rateDivisor(table.header[column]);
  const dateIn = dateReader(table, column);
  const reading =
    <T>(read: (cell: Cell) => T) =>
    (row: number): T => {
      try {
        return read(table.cellAt(row, column));
      } catch (error) {
        throw located(error, `[${name}]`, `[${name}]`);
      }
    };
  return {
    number: reading((cell) => (isYearLast(cell) ? toSerial(dateIn(cell)) : figure(cell, divisor))),
    date: reading((cell) => toSerial(dateIn(cell))),
    text: reading(text),
  };
}
