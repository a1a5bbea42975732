import type { Text } from '../../core/errors';
import { LifeTable } from '../../core/life/table';
import { span } from '../../core/numeric';
import { type Cell, type Grid, isBlankRow, isGiven, isMissing, transpose } from '../cell';
import { ratioDivisor } from '../heading';
import { columnsOfFigures, figureIn, hasNoFigure } from '../matrix';
import { refusal, text } from '../messages';
import { consecutive } from '../sequence';
import { isFooter } from '../table-layout';
import { isInfantAge, rowsInYears } from './ages';

export const AGE: Text = text('place.age');

/** What is asked of a table whose rows are ages. */
export interface Columns<K extends string> {
  readonly size: number;
  has(key: K | 'age'): boolean;
  cell(row: number, key: K | 'age'): Cell;
  value(row: number, key: K | 'age'): unknown;
}

/** Figures at consecutive whole ages. */
export interface ByAge {
  readonly firstAge: number;
  readonly values: number[];
}

/** The rows that are for whole years, from the youngest. */
export function rowsByAge<K extends string>(table: Columns<K>): { row: number; age: number }[] {
  return rowsInYears(span(0, table.size - 1).map((row) => table.cell(row, 'age')))
    .map((row) => ({ row, age: table.value(row, 'age') as number }))
    .sort((a, b) => a.age - b.age);
}

/**
 * The table of a column of death rates, in which `undefined` is an empty cell. The ages before the first figure are
 * outside the table, and so is a tail of blanks and zeros. Any other 0 is a rate. An empty column gives no table.
 */
export function mortalityTable(firstAge: number, rates: readonly (number | undefined)[]): LifeTable | undefined {
  const start = rates.findIndex((rate) => rate !== undefined);
  if (start < 0) return undefined;
  let end = rates.length;
  if (rates.some(Boolean)) while (!rates[end - 1]) end--;
  return new LifeTable(
    firstAge + start,
    rates.slice(start, end).map((rate) => rate ?? 0),
  );
}

/**
 * A column in order of age, less any figures marked missing at either end. Empty cells at the start go too, unless
 * they stand for `zeros`; so do blanks and zeros at the end of a column of `rates`.
 */
export function columnByAge<K extends string>(table: Columns<K>, key: K, kind: 'rates' | 'figures' | 'zeros'): ByAge {
  const sorted = rowsByAge(table);
  const cell = (at: number): Cell => table.cell(sorted[at].row, key);
  let start = 0;
  let end = sorted.length;
  while (end > 0 && (kind === 'rates' ? !isGiven(cell(end - 1)) : isMissing(cell(end - 1)))) end--;
  while (start < end && (kind === 'zeros' ? isMissing : hasNoFigure)(cell(start))) start++;
  const used = sorted.slice(start, end);
  if (used.length === 0) throw refusal('life.noFigures');
  consecutive(used, ({ age }) => age, AGE);
  return { firstAge: used[0].age, values: used.map(({ row }) => table.value(row, key) as number) };
}

function runsByOne(cells: readonly Cell[]): number {
  const figures = cells.map(figureIn);
  return figures.filter(
    (figure, at) => Number.isInteger(figure) && Math.abs((figure ?? NaN) - (figures[at - 1] ?? NaN)) === 1,
  ).length;
}

/** A header with the unit that some text over its figures names, if any. */
export function withUnit(header: string, above: readonly Cell[]): string {
  const divisor = Math.max(1, ...above.map(ratioDivisor));
  return divisor === 1 ? header : `${header} (per ${divisor})`;
}

/**
 * A range of ages and figures that has no header of ours, turned so that ages run down its first column.
 * `above` is the text over the figures, which may name their unit.
 */
export function agesAndFigures(whole: Grid): { rows: Grid; above: Cell[]; offset: number } {
  const across =
    Math.max(...whole.slice(0, 5).map(runsByOne)) > Math.max(...transpose(whole).slice(0, 5).map(runsByOne));
  const upright = across ? transpose(whole) : whole;
  const grid = columnsOfFigures(upright);
  const offset = Math.max(
    0,
    grid.findIndex(
      (row) =>
        !isBlankRow(row) &&
        !isFooter(row) &&
        (isInfantAge(row[0]) || figureIn(row[0]) !== undefined) &&
        row.some(figureIn),
    ),
  );
  const rows = grid.slice(offset);
  const swap = rows[0].length === 2 && runsByOne(rows.map((row) => row[1])) > runsByOne(rows.map((row) => row[0]));
  return {
    rows: swap ? rows.map(([value, age]) => [age, value]) : rows,
    above: upright.slice(0, offset).flat(),
    offset,
  };
}
