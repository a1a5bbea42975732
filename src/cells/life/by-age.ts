import { span } from '../../core/numeric';
import type { Text } from '../../core/errors';
import { type Cell, type Grid, isBlankRow, isGiven, isMissing, transpose } from '../cell';
import type { FieldSet, KeyOf } from '../fields';
import { columnsOfFigures, figureIn } from '../matrix';
import { refusal, text } from '../messages';
import { consecutiveOrder } from '../sequence';
import type { Table } from '../table';
import { isFooter } from '../table-layout';

export const AGE: Text = text('place.age');

/** The rows of weeks and months that official life tables put before age 0. */
export function isInfantAge(cell: Cell): boolean {
  return typeof cell === 'string' && /^\s*[\d０-９]+\s*([日週]|[かヵヶカ]?月|days?|weeks?|months?)\s*$/i.test(cell);
}

/** Figures at consecutive whole ages. */
export interface ByAge {
  readonly firstAge: number;
  readonly values: number[];
}

/** A column in order of age, less any figures marked missing at either end; with `trim`, less blanks at the end too. */
export function columnByAge<F extends FieldSet>(table: Table<F>, key: KeyOf<F>, trim: boolean): ByAge {
  const rows = span(0, table.size - 1).filter((row) => !isInfantAge(table.cell(row, 'age')));
  const ages = rows.map((row) => table.value(row, 'age') as number);
  const sorted = rows.map((row, at) => ({ row, age: ages[at] })).sort((a, b) => a.age - b.age);
  const cell = (at: number): Cell => table.cell(sorted[at].row, key);
  let start = 0;
  let end = sorted.length;
  while (end > 0 && (trim ? !isGiven(cell(end - 1)) : isMissing(cell(end - 1)))) end--;
  while (start < end && isMissing(cell(start))) start++;
  const used = sorted.slice(start, end);
  if (used.length === 0) throw refusal('life.noFigures');
  consecutiveOrder(
    used.map(({ age }) => age),
    AGE,
  );
  return { firstAge: used[0].age, values: used.map(({ row }) => table.value(row, key) as number) };
}

function runsByOne(cells: readonly Cell[]): number {
  const figures = cells.map(figureIn);
  return figures.filter(
    (figure, at) => Number.isInteger(figure) && Math.abs((figure ?? NaN) - (figures[at - 1] ?? NaN)) === 1,
  ).length;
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
