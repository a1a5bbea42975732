import type { Argument } from '../cells/argument';
import type { Grid } from '../cells/cell';

/**
 * How much work a call is, judged from the names of its arguments and the shapes of its ranges before any is read.
 * It decides where the call runs, never its result.
 */
export type Size = 'light' | 'small' | 'medium' | 'large';

/** The most work of each size. A unit is of the order of a microsecond. */
const MOST = { light: 500, small: 100_000, medium: 3_000_000 };

const WORK = {
  /** Reading one cell. */
  cell: 0.2,
  /** One element of a broadcast. */
  element: 10,
  /** What a row of a table or list adds to each element. */
  row: 0.05,
  /** What a plan, or a projection to balance, adds to each element. */
  model: 200,
  /** Valuing one row of a census, or projecting it for `YEARS_PER_VALUATION` years. */
  member: 10,
  /** Projecting one row of a public scheme's pensions in payment. */
  cohort: 1_000,
};
const YEARS_PER_VALUATION = 10;
/** Stands for a number of years that is typed as text. */
const UNREAD_YEARS = 100;

const CENSUS = /^snapshots$|census\d*$/i;
const MODEL = /^projection$|plan\d*$/i;
const COHORTS = 'pensions';

function asGrid(range: unknown): Grid {
  return Array.isArray(range) && Array.isArray(range[0]) && range[0].length > 0 ? range : [[null]];
}

/** Whether each cell of the range is a value of its own. */
function broadcasts({ reader }: Argument<unknown>, grid: Grid): boolean {
  try {
    return typeof reader === 'function' || reader.single?.when(grid) === true;
  } catch {
    // The call itself will refuse this range.
    return false;
  }
}

function longest(years: Grid): number {
  let most = 0;
  for (const row of years)
    for (const cell of row) most = Math.max(most, typeof cell === 'string' ? UNREAD_YEARS : Number(cell) || 0);
  return most;
}

function workOf(args: readonly Argument<unknown>[], ranges: readonly unknown[]): number {
  let cells = 0;
  let height = 1;
  let width = 1;
  let perElement = WORK.element;
  let members = 0;
  let years: Grid = [];
  args.forEach((argument, slot) => {
    if (ranges[slot] === null || ranges[slot] === undefined) return;
    const name = argument.name.en;
    const grid = asGrid(ranges[slot]);
    const rows = grid.length;
    const columns = grid[0].length;
    cells += rows * columns;
    if (name === 'years') years = grid;
    if (rows * columns === 1) return;
    if (broadcasts(argument, grid)) {
      height = Math.max(height, rows);
      width = Math.max(width, columns);
      return;
    }
    if ('split' in argument.reader) width = Math.max(width, columns - 1);
    // A table may be laid out down or across.
    const length = Math.max(rows, columns);
    if (CENSUS.test(name)) members += length;
    else perElement += length * (name === COHORTS ? WORK.cohort : WORK.row) + (MODEL.test(name) ? WORK.model : 0);
  });
  if (members > 0) perElement += members * WORK.member * Math.max(1, longest(years) / YEARS_PER_VALUATION);
  return cells * WORK.cell + height * width * perElement;
}

export function sizeOf(args: readonly Argument<unknown>[], ranges: readonly unknown[]): Size {
  const work = workOf(args, ranges);
  if (work <= MOST.light) return 'light';
  if (work <= MOST.small) return 'small';
  return work <= MOST.medium ? 'medium' : 'large';
}
