import { transpose } from '../cells/cell';
import { parseDate } from '../cells/dates';
import { bareHeading, headingKey, rateDivisor } from '../cells/heading';
import { isInfantAge } from '../cells/life/ages';
import { LIFE_HEADERS } from '../cells/life/headings';
import { isCalendarYear } from '../cells/life/rates-by-year';
import { figureIn } from '../cells/matrix';
import { CENSUS_HEADERS } from '../cells/plan/census-headers';
import { scaled } from '../cells/table';
import { dataRows, findLayout } from '../cells/table-layout';
import { isoDate } from '../core/dates/calendar';
import type { Text } from '../core/errors';
import { LIMITS } from '../core/limits';
import type { Datum, ImportedTable } from './imported';
import { lifeTables } from './life-tables';
import { refusal, text } from './messages';
import { datum, headings, type Section, sections, withUnitsInHeaders } from './sections';

const CAUTIONS: readonly (readonly [RegExp, Text])[] = [
  [/脱退力/, text('import.forces')],
  [/国債金利/, text('import.yields')],
  [/central (death|mortality)|中央死亡率|\bn?m\(?x\b/i, text('import.centralRates')],
];

/** Trimmed cells with null for empty ones, as a rectangle with no empty rows or columns. */
function tidy(raw: readonly (readonly Datum[])[]): Datum[][] {
  const rows = raw
    .map((row) => row.map((cell) => (typeof cell === 'string' ? cell.trim() || null : cell)))
    .filter((row) => row.some((cell) => cell !== null));
  const used: boolean[] = [];
  for (const row of rows) row.forEach((cell, column) => (used[column] ||= cell !== null));
  const columns = used.flatMap((inUse, column) => (inUse ? column : []));
  if (rows.length * columns.length > LIMITS.inputCells)
    throw refusal('import.largeTable', { limit: LIMITS.inputCells });
  return rows.map((row) => columns.map((column) => row[column] ?? null));
}

/** A census is taken whole, so that no row can be lost. Ids stay as they are written. */
function readCensus(rows: Datum[][], name: string): ImportedTable | undefined {
  const layout = findLayout(rows, CENSUS_HEADERS);
  const header = layout?.grid[layout.headerRow] ?? [];
  const keys = header.map((heading) => headingKey(heading, CENSUS_HEADERS));
  if (
    !layout ||
    !(keys.includes('age') || keys.includes('birthDate')) ||
    !keys.some((key) => key && /^(id|service|pay|hireDate|pension)$/.test(key))
  )
    return undefined;
  const data = dataRows(layout.grid, layout.headerRow, keys.indexOf('id')).map((row) =>
    (layout.grid[row] as Datum[]).map((cell, column) => {
      const key = keys[column] ?? 'id';
      if (key === 'id' || key === 'benefit') return cell;
      const date = /Date$/.test(key) ? parseDate(String(cell)) : undefined;
      return date ? isoDate(date) : datum(cell, /age$|service|term|guarantee/i.test(key));
    }),
  );
  const stray = data.findIndex((row) =>
    row.some((cell, column) => cell !== null && header[column] === null && column > keys.length - 2),
  );
  const problem = stray < 0 ? undefined : text('import.strayField', { member: stray + 1 });
  return { name, kind: 'census', rows: [header as Datum[], ...data], notes: [], problem };
}

/** Names tables in turn. Titles above the last go on applying to the tables below, until others replace them. */
function namer(fileName: string): (titles: readonly string[]) => string {
  let context: readonly string[] = [];
  return (titles) => {
    if (titles.length > 1) context = titles.slice(0, -1);
    return [...context, ...titles.slice(-1)].join(' / ') || fileName;
  };
}

/** Rates by age and calendar year that are named as improvement, in the shape that the functions and a basis read. */
function improvementScale(name: string, header: readonly string[], data: readonly Datum[][]): Datum[][] | undefined {
  const years = header.slice(1);
  if (!/improvement|scale|\bMP-?\d|改善/i.test(`${name} ${header[0]}`) || years.length === 0) return undefined;
  if (!years.every(isCalendarYear)) return undefined;
  const figure = (cell: Datum): Datum => figureIn(cell) ?? cell;
  return [['improvement', ...years.map(figure)], ...data.map(([age, ...rates]) => [figure(age), ...rates])];
}

/** Writes `-` above the first figure of each column of mortality in a basis: desktop Excel sends an empty cell as 0. */
function markAgesOutside(header: readonly string[], data: Datum[][]): void {
  header.forEach((heading, column) => {
    if (!/qx|(脱退後|基準|待期中|障害者|配偶者)死亡率/i.test(heading)) return;
    const first = data.findIndex((row) => row[column] !== null);
    for (let row = 0; row < first; row++) data[row][column] = '-';
  });
}

function readSection(section: Section, nameOf: (titles: readonly string[]) => string): ImportedTable[] {
  const width = section.data.reduce(
    (most, row) => Math.max(most, row.length - [...row].reverse().findIndex((cell) => cell !== null)),
    1,
  );
  const { titles, header: written } = headings(section, width);
  const name = nameOf(titles);
  const lives = lifeTables([...titles.map((title) => [title]), written, ...section.data], () => name);
  if (lives) return lives;
  const overall = Math.max(1, ...titles.map(rateDivisor));
  const isCount = (heading: string): boolean => /^(age|lx|dx|ex)$/.test(headingKey(heading, LIFE_HEADERS) ?? '');
  const divisors = written.map((heading, column) =>
    rateDivisor(heading) > 1 ? rateDivisor(heading) : column === 0 || isCount(heading) ? 1 : overall,
  );
  const header = written.map((heading) => (rateDivisor(heading) > 1 ? bareHeading(heading) : heading));
  const infant = ([first, second]: readonly Datum[]): boolean =>
    isInfantAge(first) || (typeof second === 'string' && isInfantAge(`${first}${second}`));
  const data = section.data
    .filter((row) => !infant(row))
    .map((row) =>
      row
        .slice(0, width)
        .map((cell, column) =>
          datum(scaled(cell, divisors[column] > 1 ? divisors[column] : undefined) as Datum, column === 0),
        ),
    );
  const notes = [
    ...[...new Set(divisors)].filter((divisor) => divisor > 1).map((divisor) => text('import.divided', { divisor })),
    ...CAUTIONS.filter(([sign]) => sign.test([name, ...header].join())).map(([, note]) => note),
  ];
  const scale = improvementScale(name, header, data);
  if (scale) return [{ name, kind: 'improvement', rows: scale, notes }];
  markAgesOutside(header, data);
  return [{ name, kind: 'other', rows: [header.map((heading) => heading || null), ...data], notes }];
}

/** The tables in the cells of a CSV file or of one sheet. */
export function readSheet(raw: readonly (readonly Datum[])[], name: string): ImportedTable[] {
  const rows = withUnitsInHeaders(tidy(raw));
  if (rows.length === 0) return [];
  const census = readCensus(rows, name);
  if (census) return [census];
  const lives = lifeTables(rows, namer(name));
  if (lives) return lives;
  const layout = findLayout(rows, LIFE_HEADERS);
  const upright =
    layout?.across && rows.length < rows[0].length
      ? tidy(transpose(rows.filter((row) => row.slice(1).some((cell) => cell !== null))) as Datum[][])
      : rows;
  const nameOf = namer(name);
  return sections(upright).flatMap((section) => readSection(section, nameOf));
}
