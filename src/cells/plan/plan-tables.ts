import { located, type Text } from '../../core/errors';
import { PlanTable, type TableRow } from '../../core/plan/inputs/plan-table';
import type { Scale } from '../../core/plan/inputs/scale';
import { fold } from '../../core/words';
import type { HeaderTest, Section } from '../block';
import { type Cell, type Grid, isBlank, isBlankRow, isMissing, passOnError, quoted, refused } from '../cell';
import { bareHeading, headingKey, keyOfHeading, rateDivisor } from '../heading';
import { sex } from '../keywords';
import { refusal, text as message } from '../messages';
import { parseNumber, parseYears } from '../number-text';
import { nonNegative, years } from '../numbers';
import type { RangeReader } from '../reader';
import { scaled } from '../table';
import { dataRows, findLayout, isFooter, withFirstNoughts } from '../table-layout';
import { text } from '../text';
import { Vocabulary } from '../vocabulary';
import { CENSUS_HEADERS } from './census-headers';
import { CensusWords, censusWordsIn } from './census-words';
import { status } from './keywords';

const SCALE_HEADERS = new Vocabulary('plan table headers', {
  age: ['年齢'],
  service: ['勤続年数', '加入期間', '勤続'],
});

const COMPONENT_HEADERS = new Vocabulary('component headers', {
  name: ['名前', '算定要素', 'component'],
  formula: ['式', '算式', '計算式'],
});

/** The census column that a header such as `[grade]` names. */
function censusHeader(heading: Cell): string | undefined {
  return typeof heading === 'string' ? /^\s*\[([^[\]]+)\]\s*$/.exec(heading.normalize('NFKC'))?.[1].trim() : undefined;
}

function isOfComponents([first, second]: readonly Cell[]): boolean {
  return keyOfHeading(first, COMPONENT_HEADERS) === 'name' && keyOfHeading(second, COMPONENT_HEADERS) === 'formula';
}

/** A row that starts with a key has that key's values, whatever they look like, unless it is one of two known headers. */
export const isPlanHeader: HeaderTest = (cells, startsWithKey) => {
  if (censusWordsIn(cells)) return true;
  const isScale = cells.some((cell) => headingKey(cell, SCALE_HEADERS));
  if (startsWithKey) return isOfComponents(cells) || (isScale && CENSUS_HEADERS.find(cells[0]) === 'group');
  return isScale || isOfComponents(cells) || cells.some(censusHeader);
};

const BAND = /^(?:(.+?)(?:以上[~〜]?|[~〜]))?(.+)未満$|^(?:under|less than|<) ?(.+)$/i;

function bandOf(cell: Cell): { from?: string; below?: string } {
  const [, from, below, under] = (typeof cell === 'string' && BAND.exec(cell.normalize('NFKC').trim())) || [];
  return { from: from?.trim(), below: (below ?? under)?.trim() };
}

/** Where a row starts: `3`, `3年以上5年未満`, or `3年未満`, which starts where such a row above it ends, or else at 0. */
function bandStart(cell: Cell, above: Cell): number {
  const { from, below } = bandOf(cell);
  if (below === undefined && typeof cell === 'string' && /[\d０-９]/.test(cell) && parseYears(cell) === undefined)
    throw refused(cell, message('plan.bandWords'));
  if (below === undefined) return years(cell);
  const start = years(from ?? bandOf(above).below ?? 0);
  if (start >= years(below)) throw refused(cell, message('plan.band'));
  return start;
}

interface Category {
  readonly column: number;
  readonly header: string;
  readonly read: (cell: Cell) => string;
}

/** The columns that a table goes by besides age and service: those in brackets, and those of groups or sexes. */
function categoriesOf(header: readonly Cell[], body: Grid): Category[] {
  return header.flatMap((heading, column): Category | [] => {
    const name = censusHeader(heading);
    const key = keyOfHeading(name ?? heading, CENSUS_HEADERS);
    const isWords = body.some(
      ({ [column]: cell }) =>
        typeof cell === 'string' && !isBlank(cell) && !isMissing(cell) && parseNumber(cell) === undefined,
    );
    if (name === undefined && !((key === 'group' || key === 'sex') && isWords)) return [];
    if (key === 'sex' || key === 'status') return { column, header: key, read: key === 'sex' ? sex : status };
    const read = (cell: Cell): string => {
      if (isBlank(cell)) throw refused(cell, message('plan.blankCategory'));
      return text(cell);
    };
    return { column, header: name ?? text(heading), read };
  });
}

/** The tables of a plan: its named columns, each read only when a formula names it, and its components. */
export class PlanTables {
  readonly columns: Record<string, () => PlanTable> = Object.create(null);
  readonly components: Record<string, string | number> = Object.create(null);
  readonly places = new Map<string, Text>();
  readonly words = new CensusWords();

  constructor(sections: readonly Section[]) {
    for (const section of sections) {
      const headerRow = section.grid.slice(0, 2).findIndex(isOfComponents);
      const wordsRow = section.grid.slice(0, 2).findIndex(censusWordsIn);
      if (wordsRow >= 0) this.words.add(section, wordsRow);
      else if (headerRow < 0) this.addColumns(section);
      else this.addComponents(section, headerRow);
    }
  }

  private addComponents({ grid, offset }: Section, headerRow: number): void {
    grid.forEach((cells, row) => {
      const isNote = isBlankRow(cells.slice(1)) && isBlankRow(grid[row - 1] ?? []) && isFooter(cells);
      if (row <= headerRow || isBlankRow(cells) || isNote) return;
      const name = text(cells[0]);
      const place = message('place.key', { row: offset + row + 1, key: name });
      const formula = typeof cells[1] === 'string' ? (parseNumber(cells[1]) ?? text(cells[1])) : cells[1];
      if (!/^[\p{L}_][\p{L}\p{M}\p{N}_・ ]*$/u.test(name.normalize('NFKC')))
        throw refusal('plan.componentName').at(place);
      if (formula === '' || formula === null || isMissing(formula)) throw refusal('plan.blankComponent').at(place);
      if (Object.keys(this.components).some((other) => fold(other) === fold(name)))
        throw refusal('plan.nameTwice', { name }).at(place);
      this.components[name] = typeof formula === 'number' ? formula : text(formula);
      this.places.set(name, place);
    });
  }

  private addColumns({ grid: whole, offset }: Section): void {
    const byCategory = Math.max(
      0,
      whole.findIndex((row) => row.some(censusHeader)),
    );
    const { grid, headerRow } = findLayout(whole, SCALE_HEADERS) ?? { grid: whole, headerRow: byCategory };
    const header = grid[headerRow];
    header.forEach(passOnError);
    const filled = dataRows(grid, headerRow, header.findIndex(censusHeader));
    const byService = header.findIndex((heading) => headingKey(heading, SCALE_HEADERS) === 'service');
    const isPlain = !header.some((heading) => censusHeader(heading) || headingKey(heading, SCALE_HEADERS) === 'age');
    const rows = isPlain ? withFirstNoughts(grid, headerRow, filled, byService) : filled;
    const categories = categoriesOf(
      header,
      rows.map((row) => grid[row]),
    );
    const keys = header.map((heading) => headingKey(heading, SCALE_HEADERS));
    const given = keys.filter(Boolean);
    if (given.length + categories.length === 0 || new Set(given).size < given.length || rows.length === 0)
      throw refusal('plan.notATable', { row: offset + headerRow + 1, found: quoted(header[0]) });

    const earlier = (row: number, column: number): Cell => grid[rows[rows.indexOf(row) - 1]]?.[column] ?? null;
    const rowOf = (row: number, column: number): TableRow => {
      const cells = grid[row];
      const key = (by: 'age' | 'service'): number | undefined =>
        keys.includes(by) ? bandStart(cells[keys.indexOf(by)], earlier(row, keys.indexOf(by))) : undefined;
      try {
        const value = nonNegative(scaled(cells[column], rateDivisor(header[column])));
        const { below } = bandOf(cells[keys.indexOf('service')]);
        return {
          value,
          age: key('age'),
          service: key('service'),
          serviceBelow: below === undefined ? undefined : years(below),
          categories: categories.map(({ column: at, read }) => read(cells[at])),
        };
      } catch (error) {
        throw located(error, message('place.row', { row: offset + row + 1 }));
      }
    };
    header.forEach((heading, column) => {
      if (keys[column] || categories.some((category) => category.column === column) || isBlank(heading)) return;
      const name = bareHeading(text(heading));
      if (Object.keys(this.columns).some((other) => fold(other) === fold(name)))
        throw refusal('plan.nameTwice', { name });
      let table: PlanTable | undefined;
      const figures = (): TableRow[] =>
        rows.filter((row) => !isMissing(grid[row][column])).map((row) => rowOf(row, column));
      this.columns[name] = () =>
        (table ??= new PlanTable(
          name,
          figures(),
          categories.map((category) => category.header),
        ));
    });
  }
}

/** A table of age and `factor`, on its own. */
export const ageFactors: RangeReader<Scale> = {
  range: (grid) => {
    const { columns } = new PlanTables([{ grid, offset: 0 }]);
    const table = Object.entries(columns).find(([name]) => ['factor', '乗率'].includes(fold(name)))?.[1]();
    const scale =
      table && table.headers.length === 0 && table.byAge !== table.byService ? table.scale(0, 0) : undefined;
    if (!scale) throw refusal('plan.noAgeFactors');
    return scale;
  },
};
