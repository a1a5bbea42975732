import { toSerial } from '../../core/dates/calendar';
import { located } from '../../core/errors';
import { type CensusColumn, noColumn } from '../../core/plan/inputs/census';
import { fold } from '../../core/words';
import { type Cell, isMissing, refused } from '../cell';
import { date, parseDate } from '../dates';
import { bareHeading, keyOfHeading, rateDivisor } from '../heading';
import { refusal, text as message } from '../messages/plan';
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

function figure(cell: Cell, divisor: number): number {
  if (typeof cell === 'boolean') return Number(cell);
  if (isMissing(cell)) throw refused(cell, message('census.missing'));
  if (typeof cell !== 'string' || parseNumber(cell) !== undefined)
    return number(scaled(cell, divisor === 1 ? undefined : divisor));
  const day = parseDate(cell);
  return day ? toSerial(day) : (parseYears(cell) ?? number(cell));
}

export function columnIn(table: CensusTable, name: string): CensusColumn {
  const found = columnsNamed(table.header, name);
  if (found.length === 0) throw noColumn(name, table.header.map(text).filter(Boolean));
  if (found.length > 1) throw refusal('census.columnTwice', { header: name });
  const [column] = found;
  const divisor = rateDivisor(table.header[column]);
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
    number: reading((cell) => figure(cell, divisor)),
    date: reading((cell) => toSerial(date(cell))),
    text: reading(text),
  };
}
