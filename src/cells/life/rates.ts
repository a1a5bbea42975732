import type { SelectRates } from '../../core/life/derived-tables';
import type { Improvement } from '../../core/life/improvement';
import type { LifeTable } from '../../core/life/table';
import { type Cell, type Grid, isGiven } from '../cell';
import { Fields, type FieldSet, type KeyOf } from '../fields';
import { list } from '../list';
import { columnsOfFigures, figureIn, hasNoFigure, readMatrix } from '../matrix';
import { refusal } from '../messages';
import { proportion, rate } from '../numbers';
import type { RangeReader } from '../reader';
import { consecutive } from '../sequence';
import { Table } from '../table';
import { printedAge } from './ages';
import { AGE, agesAndFigures, type ByAge, columnByAge, withUnit } from './by-age';
import { LIFE_HEADERS, lifeHeading, sexAsRates } from './headings';
import { builtInTable, holdsNames, onlyTable, readLifeTable } from './life-table';
import { publishedTables } from './published';
import type { PublishedTable } from './published-table';

/** The tables of several lives: built-in names, one table for all, or ages with a column of rates for each life. */
export const lifeTables: RangeReader<LifeTable[]> = {
  range: (grid) => {
    if (holdsNames(grid)) return list(builtInTable).range(grid);
    const meanings = grid.slice(0, 8).map((row) => row.flatMap((cell) => lifeHeading(cell)?.meaning ?? []));
    const isOneTable = meanings.some(
      (row) =>
        new Set(row.filter((meaning) => meaning !== 'age')).size > 1 || row.indexOf('age') < row.lastIndexOf('age'),
    );
    const headings = new Set(grid.slice(0, 8).flatMap((row) => row.flatMap((cell) => LIFE_HEADERS.find(cell) ?? [])));
    const figures = columnsOfFigures(grid);
    if (figures[0].length <= 2 || headings.size > 2 || isOneTable) return [readLifeTable(grid)];
    return figures[0].slice(1).map((_, at) => readLifeTable(figures.map((row) => [row[0], row[at + 1]])));
  },
};

/** A range that holds one life table or more. */
export const publishedRange: RangeReader<PublishedTable[]> = {
  range: (grid) => {
    const found = publishedTables(grid);
    if (found.length > 0) return found;
    const bySex = publishedTables(grid.map((row) => row.map(sexAsRates)));
    if (bySex.length > 0) return bySex;
    throw refusal('tables.noneToChoose');
  },
};

/** A row stops at its last rate, and has none before its first figure. */
function selectRow(cells: Cell[]): (number | undefined)[] {
  while (cells.length > 0 && !isGiven(cells[cells.length - 1])) cells.pop();
  const start = cells.findIndex((cell) => !hasNoFigure(cell));
  return cells.map((cell, at) => (at < start ? undefined : proportion(cell)));
}

export const selectRates: RangeReader<SelectRates> = {
  range: (grid) => {
    const { ages, rows, firstColumn } = readMatrix(grid, selectRow);
    const byAge = new Map(ages.map((age, at) => [age, rows[at]]));
    const twice = ages.find((age, at) => ages.indexOf(age) < at);
    if (twice !== undefined) throw refusal('range.repeated', { what: AGE, key: twice });
    if (firstColumn > 1) throw refusal('life.firstDuration', { first: firstColumn });
    return byAge;
  },
};

/** The column `key` by age: under that header, or as two columns with any header or none. */
function oneColumn<F extends FieldSet>(grid: Grid, headers: Fields<F>, key: KeyOf<F>): ByAge {
  const kind = key === 'improvement' ? 'zeros' : 'figures';
  const headed = Table.find(grid, headers);
  if (headed?.has('age') && headed.has(key)) return columnByAge(headed, key, kind);
  const { rows, above, offset } = agesAndFigures(grid);
  const source =
    rows[0].length === 2
      ? Table.read([['age', withUnit(key, above)], ...rows], headers, [], { offset: offset - 1 })
      : Table.read(grid, headers, ['age', key]);
  return columnByAge(source, key, kind);
}

export const expectations: RangeReader<ByAge> = {
  range: (grid) => {
    const found = publishedTables(grid).filter((table) => table.has('ex'));
    return found.length > 0 ? columnByAge(onlyTable(found), 'ex', 'figures') : oneColumn(grid, LIFE_HEADERS, 'ex');
  },
};

const IMPROVEMENT_HEADERS = new Fields('improvement headers', {
  age: [printedAge, '年齢', 'x'],
  improvement: [rate, '改善率', 'rate'],
});

export function readImprovement(grid: Grid): Improvement {
  const hasYears = grid
    .slice(0, 8)
    .some((row) => row.slice(1).some((cell) => (figureIn(cell) ?? 0) >= 1000 || /^\d{4}年/.test(String(cell))));
  if (!hasYears) {
    const { firstAge, values } = oneColumn(grid, IMPROVEMENT_HEADERS, 'improvement');
    return { firstAge, rates: values.map((value) => [value]) };
  }
  const { ages, rows, firstColumn } = readMatrix(grid, (cells) => cells.map((cell) => rate(cell)));
  const order = consecutive([...ages.keys()], (at) => ages[at], AGE);
  if (order.length === 0) throw refusal('life.noFigures');
  return { firstAge: ages[order[0]], firstYear: firstColumn, rates: order.map((at) => rows[at]) };
}

/** One rate of improvement, which broadcasts; rates by age; or rates by age and calendar year. */
export const improvement: RangeReader<Improvement> = {
  range: readImprovement,
  single: {
    when: (grid) => grid.length === 1 || grid[0].length === 1,
    read: (cell) => ({ firstAge: 0, rates: [[rate(cell)]] }),
  },
};
