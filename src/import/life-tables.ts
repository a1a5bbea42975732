import { isMissing, quoted } from '../cells/cell';
import { openAge, readPublished } from '../cells/life/life-table';
import { publishedTables } from '../cells/life/published';
import { PublishedTable } from '../cells/life/published-table';
import { rateDivisor } from '../cells/heading';
import { figureIn, hasNoFigure } from '../cells/matrix';
import { InputError, type Text } from '../core/errors';
import { span } from '../core/numeric';
import type { Datum, ImportedTable } from './imported';
import { text } from './messages';
import { datum } from './sections';

/** The headers of a plan's basis, which is imported whole. */
const OF_A_BASIS = /withdrawal|脱退|pay scale|給与/i;

/** Rates by age, less a tail with no figures, and with `-` before the first: desktop Excel sends an empty cell as 0. */
export function withGapsMarked(rows: readonly Datum[][]): { rows: Datum[][]; problem?: Text } {
  const start = rows.findIndex(([, value]) => !hasNoFigure(value));
  let end = rows.length;
  while (end > 0 && hasNoFigure(rows[end - 1][1])) end--;
  const kept = rows.slice(0, end);
  const gap = kept.find(([, value], at) => at >= start && typeof value !== 'number');
  return {
    rows: kept.map(([age, value]) => [age, value === null || isMissing(value) ? '-' : value]),
    problem:
      gap &&
      (hasNoFigure(gap[1])
        ? text('import.noFigure', { age: quoted(gap[0]) })
        : text('import.notARate', { age: quoted(gap[0]), found: quoted(gap[1]) })),
  };
}

/** The table without its lx, where that is not what its qx gives. */
function consistent(source: PublishedTable): PublishedTable {
  try {
    readPublished(source);
    return source;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (source.main !== 'qx' || !source.has('lx')) return source;
    const rows = source.printed.rows.map(({ line, age, qx, ex }) => ({ line, age, qx, ex }));
    return new PublishedTable({ ...source.printed, rows, divisor: source.divisor, unitTitle: undefined });
  }
}

function imported(found: PublishedTable, name: string): ImportedTable {
  // Here a title's unit can be trusted, since a note says what was done.
  const whole = found.doubtfulUnit
    ? new PublishedTable({ ...found.printed, divisor: rateDivisor(found.doubtfulUnit) })
    : found;
  const source = consistent(whole);
  const { main, divisor } = source;
  const cells = span(0, source.size - 1).map((row) => {
    const age = source.cell(row, 'age') as Datum;
    return [age === null ? age : (figureIn(age) ?? age), datum(source.cell(row, main) as Datum)];
  });
  if (cells.every(([age]) => typeof age === 'number')) cells.sort(([a], [b]) => Number(a) - Number(b));
  const notes: Text[] = divisor > 1 && main === 'qx' ? [text('import.divided', { divisor })] : [];
  let { rows, problem } = withGapsMarked(cells);
  try {
    const table = readPublished(source);
    const { age, expectation } = openAge(source) ?? {};
    if (source !== whole) notes.push(text('import.disagree'));
    if (age !== undefined && expectation && table.endAge > age + 1) {
      const later = span(age, table.endAge - 1).map((at) => [at, main === 'qx' ? table.rate(at) : table.survivors(at)]);
      rows = [...rows.filter(([at]) => Number(at) < age), ...later];
      notes.push(text('import.carriedOn', { age, expectation: Number(expectation.toFixed(4)) }));
    } else if (age !== undefined && table.endAge === age + 1) notes.push(text('import.closed', { age }));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // The rows of the file are not those of the table, so a fault in a cell is left to be found in the table.
    if (error.code === 'tables.openAge') problem ??= error.text;
  }
  return { name, kind: 'mortality', rows: [['age', main], ...rows], notes, problem };
}

/** Each life table of a sheet as two columns. Undefined when the sheet has none, or holds other figures too. */
export function lifeTables(
  rows: readonly (readonly Datum[])[],
  nameOf: (titles: readonly string[]) => string,
): ImportedTable[] | undefined {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const grid = rows.map((row) => (row.length < width ? span(0, width - 1).map((at) => row[at] ?? null) : row));
  const found = publishedTables(grid);
  const withRates = found.filter(({ main }) => main === 'qx');
  const tables = withRates.length > 0 ? withRates : found.filter(({ main }) => main === 'lx');
  const isBasisHeader = (row: readonly Datum[]): boolean =>
    row.filter((cell) => cell).length > 1 && row.some((cell) => typeof cell === 'string' && OF_A_BASIS.test(cell));
  if (tables.length === 0 || grid.some(isBasisHeader)) return undefined;
  return tables.map((table) => {
    const name = nameOf(table.printed.titles);
    return imported(table, tables.length > 1 ? `${name} ${table.printed.label}`.trim() : name);
  });
}
