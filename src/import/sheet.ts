import { isMissing, quoted, transpose } from '../cells/cell';
import { parseDate } from '../cells/dates';
import { bareHeading, headingKey, rateDivisor } from '../cells/heading';
import { isInfantAge } from '../cells/life/by-age';
import { LIFE_HEADERS } from '../cells/life/life-table';
import { CENSUS_HEADERS } from '../cells/plan/census-headers';
import { scaled } from '../cells/table';
import { dataRows, findLayout } from '../cells/table-layout';
import { isoDate } from '../core/dates/calendar';
import { InputError, type Text } from '../core/errors';
import { LIMITS } from '../core/limits';
import type { Datum, ImportedTable } from './imported';
import { datum, headings, type Section, sections, withUnitsInHeaders } from './sections';

const RATES_OF_DEATH = /qx|死亡率|失権率/i;

const CAUTIONS: readonly (readonly [RegExp, Text])[] = [
  [
    /脱退力/,
    {
      en: '脱退力 are forces of exit, not rates. A basis reads these headers as forces.',
      ja: '脱退力は率ではありません。基礎率ではこの見出しを脱退力として読みます。',
    },
  ],
  [
    /国債金利/,
    {
      en: 'These are yields on coupon bonds, not spot rates.',
      ja: 'これは利付国債の利回りで、スポットレートではありません。',
    },
  ],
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
    throw new InputError(
      `The table has over ${LIMITS.inputCells} cells.`,
      `表が${LIMITS.inputCells}セルを超えています。`,
    );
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
  const problem =
    stray < 0
      ? undefined
      : {
          en: `member ${stray + 1} has more fields than the header.`,
          ja: `${stray + 1}人目の項目数が見出しより多くなっています。`,
        };
  return { name, kind: 'census', rows: [header as Datum[], ...data], notes: [], problem };
}

/** A table of rates by age: one for each column of rates of death, where several stand side by side. */
function lifeTables(
  name: string,
  header: readonly string[],
  data: readonly Datum[][],
  notes: Text[],
): ImportedTable[] | undefined {
  const keys = header.map((heading) => headingKey(heading, LIFE_HEADERS));
  const ageBefore = (column: number): number =>
    keys.lastIndexOf('age', column) >= 0 ? keys.lastIndexOf('age', column) : Math.max(0, keys.indexOf('age'));
  const rates = header.flatMap((heading, column) =>
    keys[column] === 'qx' || RATES_OF_DEATH.test(heading) ? column : [],
  );
  const columns = rates.length > 0 ? rates : keys.flatMap((key, column) => (key === 'lx' ? column : []));
  if (columns.length === 0 || header.some((heading) => /withdrawal|脱退|pay scale|給与/i.test(heading)))
    return undefined;
  return columns.map((column) => {
    const rows = data.map((row) => [datum(row[ageBefore(column)], true), row[column]]);
    while (rows.length > 0 && (rows[rows.length - 1][1] === null || isMissing(rows[rows.length - 1][1]))) rows.pop();
    const empty = rows.find(([, value]) => value === null);
    const problem = empty && {
      en: `age ${quoted(empty[0])} has no figure.`,
      ja: `年齢 ${quoted(empty[0])} の値がありません。`,
    };
    if (rows.every(([age]) => typeof age === 'number')) rows.sort(([a], [b]) => Number(a) - Number(b));
    return {
      name: columns.length > 1 ? `${name} ${header[column]}`.trim() : name,
      kind: 'mortality',
      rows: [['age', rates.length > 0 ? 'qx' : 'lx'], ...rows],
      notes,
      problem,
    };
  });
}

function readSection(section: Section, context: string[], fileName: string): ImportedTable[] {
  const width = section.data.reduce(
    (most, row) => Math.max(most, row.length - [...row].reverse().findIndex((cell) => cell !== null)),
    1,
  );
  const { titles, header: written } = headings(section, width);
  if (titles.length > 1) context.splice(0, context.length, ...titles.slice(0, -1));
  const name = [...context, ...titles.slice(-1)].join(' / ') || fileName;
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
    ...[...new Set(divisors)]
      .filter((divisor) => divisor > 1)
      .map((divisor) => ({
        en: `Rates were divided by ${divisor}, as the file's unit says.`,
        ja: `ファイルの単位に従い、率を${divisor}で割りました。`,
      })),
    ...CAUTIONS.filter(([sign]) => sign.test([name, ...header].join())).map(([, note]) => note),
  ];
  return (
    lifeTables(name, header, data, notes) ?? [
      { name, kind: 'other', rows: [header.map((heading) => heading || null), ...data], notes },
    ]
  );
}

/** The tables in the cells of a CSV file or of one sheet. */
export function readSheet(raw: readonly (readonly Datum[])[], name: string): ImportedTable[] {
  const rows = withUnitsInHeaders(tidy(raw));
  if (rows.length === 0) return [];
  const census = readCensus(rows, name);
  if (census) return [census];
  const layout = findLayout(rows, LIFE_HEADERS);
  const upright =
    layout?.across && rows.length < rows[0].length
      ? tidy(transpose(rows.filter((row) => row.slice(1).some((cell) => cell !== null))) as Datum[][])
      : rows;
  const context: string[] = [];
  return sections(upright).flatMap((section) => readSection(section, context, name));
}
