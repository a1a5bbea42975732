import { type Cell, type Grid, isGiven, usedColumns } from '../cell';
import { ratioDivisor } from '../heading';
import { figureIn } from '../matrix';
import { isInfantAge, OLDEST } from './ages';
import { type Heading, isDeaths, lifeHeading, type Meaning, type Quantity, sexIn } from './headings';

/** The columns of one table, among those that stand side by side. */
export interface ColumnGroup {
  readonly columns: { age: number } & Partial<Record<Quantity, number>>;
  /** Of the column of rates, from its own heading. */
  readonly divisor: number;
  /** What tells it from its neighbours. */
  readonly label: string;
  readonly plain: boolean;
}

export interface Header {
  readonly titles: string[];
  readonly groups: ColumnGroup[];
  /** Columns such as the year or the sex. */
  readonly series: number[];
}

interface Column extends Heading {
  readonly at: number;
  readonly line: number;
  readonly text: string;
}

export function given(row: readonly Cell[]): Cell[] {
  return row.filter(isGiven);
}

/** The headings of a line. One that stands alone is a title, unless it is exactly a header. */
function headingsOf(line: readonly Cell[]): (Heading | undefined)[] {
  const alone = given(line).length === 1;
  return line.map(lifeHeading).map((heading) => (alone && !heading?.plain ? undefined : heading));
}

export function isHeaderLine(line: readonly Cell[]): boolean {
  return headingsOf(line).some((heading) => heading && heading.meaning !== 'series');
}

/** The position of the cell that covers a column: a heading over several stands in the first of them. */
function covering(line: readonly Cell[], column: number): number {
  let at = column;
  while (at > 0 && !isGiven(line[at])) at--;
  return at;
}

/** Each column's lowest heading: a symbol says more than the words over it. */
function headedColumns(lines: Grid): Column[] {
  const headings = lines.map(headingsOf);
  return lines[0].flatMap((_, at) => {
    for (let line = lines.length - 1; line >= 0; line--) {
      const bySex = sexIn(String(lines[line + 1]?.[at])) !== '';
      const from = bySex ? covering(lines[line], at) : at;
      const heading = headings[line][from];
      if (heading && (from === at || heading.meaning !== 'age'))
        return { ...heading, at, line, text: String(lines[line][from]) };
    }
    return [];
  });
}

function holdsAges(data: Grid, column: number): boolean {
  return data.some((row) => {
    const age = figureIn(row[column]) ?? 0;
    return isInfantAge(row[column]) || (Number.isInteger(age) && age > 0 && age <= OLDEST);
  });
}

/** The columns of ages. A merged heading may stand one to their left, and a lone column of ages needs none. */
function ageColumns(columns: readonly Column[], data: Grid): number[] {
  const unheaded = (column: number): boolean => !columns.some(({ at }) => at === column) && holdsAges(data, column);
  const headed = columns
    .filter(({ meaning }) => meaning === 'age')
    .map(({ at }) => (!data.some((row) => isGiven(row[at])) && data.length > 1 && unheaded(at + 1) ? at + 1 : at));
  const [first = -1] = usedColumns(data, isGiven);
  return headed.length > 0 || !unheaded(first) ? headed : [first];
}

/** `Lx` is taken for lx only where nothing shows it to be years lived: an lx or a Tx beside it, or no round radix at birth. */
function meaningOf(column: Column, columns: readonly Column[], atBirth: readonly Cell[] | undefined): Meaning {
  if (column.meaning !== 'Lx') return column.meaning;
  const first = figureIn(atBirth?.[column.at]) ?? 0;
  const lived =
    columns.some(({ meaning }) => meaning === 'lx' || meaning === 'Tx') || (first > 1000 && first % 50 !== 0);
  return lived ? 'other' : 'lx';
}

/** The header that `lines` give to the `data` that starts below them. */
export function readHeader(lines: Grid, data: Grid): Header {
  const columns = headedColumns(lines);
  const ages = ageColumns(columns, data);
  const atBirth = figureIn(data[0][ages[0]]) === 0 ? data[0] : undefined;
  // Under one column of ages, the second qx goes with the second lx.
  const sets: { age: number; qualifier: string; members: Partial<Record<Meaning, Column>> }[] = [];
  for (const column of ages.length > 0 ? columns : []) {
    const meaning = meaningOf(column, columns, atBirth);
    if (meaning === 'age' || meaning === 'other' || meaning === 'series') continue;
    const age = ages.filter((at) => at < column.at).pop() ?? ages[0];
    const { qualifier } = column;
    const set = sets.find((other) => other.age === age && other.qualifier === qualifier && !other.members[meaning]);
    // Where the case is lost, a second LX beside one QX is the years lived.
    const isLived =
      meaning === 'lx' &&
      sets.some((other) => other.age === age && other.qualifier === qualifier && other.members.qx) &&
      columns.filter((other) => other.meaning === 'qx').length === ages.length;
    if (set) set.members[meaning] = column;
    else if (!isLived) sets.push({ age, qualifier, members: { [meaning]: column } });
  }
  const tables = sets.flatMap(({ age, members }) => {
    // Deaths only check the rates, so they are read where there is no doubt whose they are.
    const deaths = columns.filter(({ at, text }) => isDeaths(text) && ages.filter((left) => left < at).pop() === age);
    if (deaths.length === 1 && sets.filter((set) => set.age === age).length === 1) members.dx = deaths[0];
    const main = members.qx ?? members.lx ?? members.px;
    return main ? { age, members, main } : [];
  });
  const top = lines.findIndex(isHeaderLine);
  const isTitle = (line: readonly Cell[], at: number): boolean =>
    at < top
      ? given(line).length === 1 || tables.length === 1
      : given(line).length === 1 && !isHeaderLine(line) && !tables.some(({ main }) => isGiven(line[main.at]));
  const groups = tables.map(({ age, members, main }, place): ColumnGroup => {
    const words = lines.map((line, at): Cell => {
      if (at === main.line) return tables.some((other) => other.main.text !== main.text) ? main.text : '';
      if (isTitle(line, at)) return '';
      if (at > main.line) return line[main.at];
      const labels = given(line).filter((cell) => !lifeHeading(cell));
      const over = labels.length === tables.length ? labels[place] : line[covering(line, main.at)];
      return lifeHeading(over) ? '' : over;
    });
    const own = lines.slice(top).map((line) => line[main.at]);
    return {
      columns: { age, ...Object.fromEntries(Object.entries(members).map(([key, { at }]) => [key, at])) },
      divisor: Math.max(...[main.text, ...own].map(ratioDivisor)),
      label: tables.length > 1 ? given(words).join(' ') : main.qualifier && main.text,
      plain: main.plain,
    };
  });
  return {
    titles: lines.filter(isTitle).map((line) => given(line).join(' ')),
    groups,
    series: columns.filter(({ meaning }) => meaning === 'series').map(({ at }) => at),
  };
}
