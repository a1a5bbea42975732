import { isUnit } from '../cells/heading';
import { isMissing } from '../cells/cell';
import { parseDate } from '../cells/dates';
import { isInfantAge } from '../cells/life/ages';
import { parseNumber, parsePrintedAge, parseYears } from '../cells/number-text';
import { isFooter } from '../cells/table-layout';
import { isoDate } from '../core/dates/calendar';
import type { Datum } from './imported';

/** A run of data, with the lines of text above it. */
export interface Section {
  readonly above: Datum[][];
  readonly data: Datum[][];
}

/** A number or an ISO date where the text is one. Codes such as 007, and over-long ones, stay text. */
export function datum(cell: Datum, years = false): Datum {
  if (typeof cell !== 'string' || /^0\d+$|^\d{16,}$/.test(cell)) return cell;
  const value = (years ? parseYears : parseNumber)(cell);
  const date = value === undefined ? parseDate(cell) : undefined;
  return value ?? (date ? isoDate(date) : cell);
}

function isKey(cell: Datum): boolean {
  return (
    cell !== null &&
    (typeof cell === 'number' ||
      parsePrintedAge(cell) !== undefined ||
      parseDate(cell) !== undefined ||
      isInfantAge(cell))
  );
}

function isFigure(cell: Datum): boolean {
  return typeof datum(cell) === 'number';
}

/**
 * Parts a sheet into stacked tables. In most statistical files data rows start with an age or a date, and a row that
 * starts with text is a heading even when whole numbers follow it.
 */
export function sections(rows: readonly Datum[][]): Section[] {
  const withFigures = rows.filter((row) => row.some(isFigure));
  const keyed = withFigures.filter(([first]) => isKey(first)).length > withFigures.length / 2;
  const found: Section[] = [];
  let above: Datum[][] = [];
  rows.forEach((row, at) => {
    const given = row.filter((cell) => cell !== null);
    const fractions = row.some((cell) => isFigure(cell) && !Number.isInteger(datum(cell)));
    const continues = above.length === 0 && found.length > 0;
    const isData = keyed
      ? isKey(row[0]) && (continues || given.length > 1 || isKey(rows[at + 1]?.[0] ?? null))
      : row.some(isFigure) || (continues && row.some(isMissing));
    const total = given.length > 1 && isFooter(row);
    if (total && (continues || fractions)) return;
    if (!isData && !fractions) return void above.push(row);
    if (!continues) found.push({ above, data: [] });
    found[found.length - 1].data.push(row);
    above = [];
  });
  return found;
}

/** The titles and the one-line header of a section whose data is `width` wide. */
export function headings({ above }: Section, width: number): { titles: string[]; header: string[] } {
  const text = (cell: Datum | undefined): string => String(cell ?? '');
  const line = (row: readonly Datum[]): string => row.filter((cell) => cell !== null).join(' ');
  const valued = (row: readonly Datum[] | undefined): boolean =>
    row !== undefined && row.slice(1, width).some((cell) => cell !== null);
  const covers = (row: readonly Datum[] | undefined): boolean =>
    row !== undefined && row.slice(1, width).every((cell) => cell !== null);
  let first = above.length - 1;
  // Rows with an empty first cell, and a row of symbols such as x and lx, carry on the header above them.
  while (first > 0 && valued(above[first - 1]) && (above[first][0] === null || text(above[first][0]) === 'x')) first--;
  const lines = above.slice(Math.max(0, first));
  if (first < 0 || (!lines.some(valued) && text(lines[0][0]).length > 8))
    return { titles: above.map(line), header: new Array<string>(width).fill('') };
  const titles = above.slice(0, first);
  if (!lines.some(valued)) {
    const last = titles[titles.length - 1];
    const labels =
      width > 2 && covers(last) ? (titles.pop() ?? []).map((cell, _, [label]) => `${text(label)} ${text(cell)}`) : [];
    return {
      titles: titles.map(line),
      header: Array.from({ length: width }, (_, column) =>
        column === 0 ? text(lines[0][0]) : (labels[column] ?? text(last?.[0])),
      ),
    };
  }
  // A heading over several columns stands in the first of them.
  const spread = (row: readonly Datum[], column: number): string =>
    row[column] === null && column > 1 ? spread(row, column - 1) : text(row[column]);
  const header = Array.from({ length: width }, (_, column) => {
    const own = lines.map((row, at) =>
      at < lines.length - 1 && lines[at + 1][column] !== null ? spread(row, column) : text(row[column]),
    );
    return own.filter(Boolean).join(' ');
  });
  return { titles: titles.map(line), header };
}

/** Rows in which a line of units has joined the header above it: `qx` over `‰` is `qx (‰)`. */
export function withUnitsInHeaders(rows: readonly Datum[][]): Datum[][] {
  const isUnits = (at: number): boolean =>
    at > 0 &&
    rows[at]?.every(
      (cell, column) => cell === null || (rows[at - 1][column] !== null && (isMissing(cell) || isUnit(cell))),
    ) &&
    !rows[at - 1].some(isFigure);
  return rows.flatMap((row, at) => {
    if (isUnits(at)) return [];
    if (!isUnits(at + 1)) return [row];
    const units = rows[at + 1];
    return [
      row.map((cell, column) =>
        isUnit(units[column]) ? `${cell} (${String(units[column]).replace(/[()（）[\]]/g, '')})` : cell,
      ),
    ];
  });
}
