import { entryOf } from '../../core/maps';
import { type Cell, type Grid, isBlank, isGiven, transpose } from '../cell';
import { isUnit, rateDivisor } from '../heading';
import { figureIn } from '../matrix';
import { isFooter } from '../table-layout';
import { isInfantAge, OLDEST, rowsInYears } from './ages';
import { type ColumnGroup, given, type Header, isHeaderLine, readHeader } from './published-header';
import { type AgeRow, type Printed, PublishedTable } from './published-table';
import { tablesByYear } from './rates-by-year';
import { inColumns } from './spaced-text';

/** Rows of figures under one header, with no line of text among them. */
interface Run {
  readonly header: Header;
  readonly titles: readonly string[];
  readonly lines: number[];
}

/** How many lines of text may stand above a table, and how many rows of figures help to read its header. */
const NEARBY = 30;
const UNIT = /^\s*[(（]?([日週年歳]|[かヵヶカ]?月|days?|weeks?|months?|years?)?[)）]?\s*([~〜～+]|以上)?\s*$/i;
const CONTINUED = /\bcont(inued|\.)|つづき|続き/i;

/** An error counts as a figure, and passes through only if its column is read. */
function figuresIn(row: readonly Cell[]): number[] {
  return row.flatMap((cell) => (isBlank(cell) ? [] : typeof cell === 'object' ? 1 : (figureIn(cell) ?? [])));
}

function isRowOf(header: Header | undefined, row: readonly Cell[]): boolean {
  return (header?.groups ?? []).some(({ columns: { age, qx, lx, px } }) => {
    const figure = isInfantAge(row[age]) ? 0 : figureIn(row[age]);
    const rate = row[qx ?? lx ?? px ?? age];
    return figure !== undefined && figure >= 0 && figure <= OLDEST && (!isBlank(row[age]) || Boolean(figureIn(rate)));
  });
}

/** Undefined when the grid also holds figures that are no part of a life table. */
function runsOf(grid: Grid): Run[] | undefined {
  const runs: Run[] = [];
  let above: (readonly Cell[])[] = [];
  for (let line = 0; line < grid.length; line++) {
    const row = grid[line];
    const cells = given(row);
    if (cells.length === 0) continue;
    let run: Run | undefined = runs[runs.length - 1];
    if (above.length === 0 && isRowOf(run?.header, row)) {
      run.lines.push(line);
      continue;
    }
    const heads = isHeaderLine(row);
    const headed = above.some(isHeaderLine);
    // Text beside a 0, just above age 1, is a bad rate at age 0 and no title.
    const atBirth = headed && !heads && row[0] === 0 && grid[line + 1]?.[0] === 1 && !cells.some(isUnit);
    const figures = atBirth ? [0] : figuresIn(row);
    const small = figures.some((figure) => figure >= 0 && figure <= OLDEST);
    if (heads && small && !headed) return undefined;
    // A total, or the columns' numbers in brackets.
    if (figures.length > 1 && figures.every((figure) => figure < 0 && Number.isInteger(figure))) continue;
    if (figures.length > 0 && cells.length > 1 && isFooter(row)) continue;
    const header = headed && figures.length > 0 ? readHeader(above, grid.slice(line, line + NEARBY)) : undefined;
    if (header?.groups.length === 0 && !heads) return undefined;
    // Age 0 cannot be told from a blank, so its row may seem to hold a lone figure, as the label of a year does.
    const isLabel =
      !small && (heads || !(run || headed) || (cells.length === 1 && !isRowOf(header ?? run?.header, row)));
    if (figures.length === 0 || isLabel || (!run && !headed && figures.length === 1)) {
      above = [...above.slice(-NEARBY), row];
      continue;
    }
    if (header) {
      if (header.groups.length === 0) return undefined;
      runs.push((run = { header, titles: header.titles, lines: [] }));
    } else if (!run || above.some((text) => given(text).length > 1)) return undefined;
    else if (above.length > 0)
      runs.push((run = { header: run.header, titles: above.map((text) => given(text).join()), lines: [] }));
    run.lines.push(line);
    above = [];
  }
  return runs;
}

/** A group's cells on a line. A unit in the column after the age joins it. */
function ageRow(grid: Grid, line: number, { columns }: ColumnGroup): AgeRow | undefined {
  const row = grid[line];
  const cells = Object.entries(columns).map(([key, at]): [string, Cell] => [
    key,
    typeof row[at] === 'string' && /^\s*\.\.?\s*$/.test(row[at]) ? '-' : (row[at] ?? null),
  ]);
  if (!cells.some(([, cell]) => isGiven(cell))) return undefined;
  const age = row[columns.age];
  const unit = row[columns.age + 1];
  const united = typeof unit === 'string' && isGiven(unit) && UNIT.test(unit) && typeof (age ?? 0) !== 'object';
  return { ...Object.fromEntries(cells), line, age: united ? `${age || 0}${unit.replace(/[()（）\s]/g, '')}` : age };
}

/** The rows of each year or sex. A year that moves on with the age, as a cohort's does, parts nothing. */
function bySeries(grid: Grid, rows: AgeRow[], series: readonly number[]): Map<string, AgeRow[]> {
  const parts = new Map<string, AgeRow[]>();
  let values: Cell[] = [];
  for (const row of rows) {
    values = series.map((column, at) => grid[row.line][column] || values[at]);
    entryOf(parts, given(values).join(' '), () => []).push(row);
  }
  return parts.size > 1 && new Set(rows.map(({ age }) => age)).size === rows.length ? new Map([['', rows]]) : parts;
}

function tablesIn(grid: Grid, across: boolean): Printed[] {
  const tables: (Printed & { place: number })[] = [];
  const ageOf = (row: AgeRow): number => figureIn(row.age) ?? NaN;
  let unitTitle: string | undefined;
  for (const { header, titles, lines } of runsOf(grid) ?? []) {
    unitTitle = titles.find((title) => rateDivisor(title) !== 1) ?? unitTitle;
    header.groups.forEach((group, place) => {
      const all = lines.flatMap((line) => ageRow(grid, line, group) ?? []);
      for (const [series, part] of bySeries(grid, all, header.series)) {
        const rows = rowsInYears(part.map(({ age }) => age)).map((at) => part[at]);
        if (rows.length === 0) continue;
        const label = `${group.label} ${series}`.trim();
        // The second half of a table, or its next page, takes up where the first left off.
        const earlier = tables
          .slice(-2 * NEARBY)
          .filter(
            (table) =>
              table.label === label &&
              table.divisor === group.divisor &&
              ageOf(table.rows[table.rows.length - 1]) < ageOf(rows[0]) &&
              titles.every((title) => table.titles.includes(title) || CONTINUED.test(title)),
          )
          .reverse();
        const start = earlier.find((table) => table.place === place) ?? earlier[0];
        if (start) for (const row of rows) start.rows.push(row);
        else tables.push({ ...group, titles, label, rows, unitTitle, across, place });
      }
    });
  }
  return tables;
}

/**
 * The life tables in a range laid out as statistical offices print them: under titles and a header of several lines,
 * in halves, side by side, or year after year. None when the range has no such header, or holds other figures too.
 */
export function publishedTables(range: Grid): PublishedTable[] {
  const grid = inColumns(range);
  let found = tablesByYear(grid);
  if (found.length === 0) found = tablesIn(grid, false);
  if (found.length === 0 && grid.length <= 4 * NEARBY) found = tablesIn(transpose(grid), true);
  return found.map((printed) => new PublishedTable(printed));
}
