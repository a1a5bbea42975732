import type { Argument } from '../cells/argument';
import type { Grid } from '../cells/cell';
import { DEFAULT_TRIALS } from '../core/risk/paths';

/**
 * How much work a call is, judged from the names of its arguments, the shapes of its ranges, and its years and frequency.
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
  /** One period of a schedule or of a fund's projection. */
  period: 10,
  /** One year of one trial of a simulation, and what a row of its market adds to that. */
  trialYear: 0.5,
  marketRow: 0.03,
};
const YEARS_PER_VALUATION = 10;
/** An element's work is reckoned for up to this many payments a year. */
const MONTHLY = 12;
/** The years of a layer to amortize, or of a term that is typed as text. */
const UNREAD_YEARS = 30;

const CENSUS = /^(snapshots|previous)$|census\d*$/i;
const MODEL = /^projection$|plan\d*$/i;
const COHORTS = 'pensions';
const SCHEDULE = /^(liability|layers|scenario)$/;

const NOTHING: Grid = [[null]];

function asGrid(range: unknown): Grid {
  return Array.isArray(range) && Array.isArray(range[0]) && range[0].length > 0 ? range : NOTHING;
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

/** The largest figure of a range, and at least 1. Text counts as `unread`. */
function largest(grid: Grid, unread: number): number {
  let most = 1;
  for (const row of grid)
    for (const cell of row) most = Math.max(most, typeof cell === 'string' ? unread : Number(cell) || 0);
  return most;
}

/** The work of one element of a broadcast, given the length of each range that it reads whole. */
function elementWork(
  args: readonly Argument<unknown>[],
  ranges: readonly unknown[],
  lengths: ReadonlyMap<string, number>,
): number {
  const given = (name: string): Grid => asGrid(ranges[args.findIndex((argument) => argument.name.en === name)]);
  const years = largest(given('years'), UNREAD_YEARS);
  const frequency = largest(given('frequency'), MONTHLY);
  const lives = lengths.get('ages') ?? 1;
  let work = WORK.element * Math.max(1, frequency / MONTHLY) * lives ** 2;
  for (const [name, length] of lengths) {
    if (CENSUS.test(name)) work += length * WORK.member * Math.max(1, years / YEARS_PER_VALUATION);
    else work += length * (name === COHORTS ? WORK.cohort : WORK.row) + (MODEL.test(name) ? WORK.model : 0);
  }
  if (args.some(({ name }) => name.en === 'trials')) {
    const trials = given('trials') === NOTHING ? DEFAULT_TRIALS : largest(given('trials'), DEFAULT_TRIALS);
    work += trials * years * (WORK.trialYear + Math.min(lengths.get('market') ?? 0, 1_000) * WORK.marketRow);
  }
  if (args.some(({ name }) => name.en === 'points')) work += WORK.model * (lengths.get('market') ?? 0) ** 2;
  if (!args.some(({ name }) => SCHEDULE.test(name.en))) return work;
  return work + (years + (lengths.get('layers') ?? 0) * UNREAD_YEARS) * frequency * WORK.period;
}

function workOf(args: readonly Argument<unknown>[], ranges: readonly unknown[]): number {
  let cells = 0;
  let height = 1;
  let width = 1;
  const lengths = new Map<string, number>();
  args.forEach((argument, slot) => {
    const grid = asGrid(ranges[slot]);
    const rows = grid.length;
    const columns = grid[0].length;
    if (rows * columns === 1) return;
    cells += rows * columns;
    if (broadcasts(argument, grid)) {
      height = Math.max(height, rows);
      width = Math.max(width, columns);
      return;
    }
    if ('split' in argument.reader) width = Math.max(width, columns - 1);
    // A table may be laid out down or across.
    lengths.set(argument.name.en, Math.max(rows, columns));
  });
  return cells * WORK.cell + height * width * elementWork(args, ranges, lengths);
}

export function sizeOf(args: readonly Argument<unknown>[], ranges: readonly unknown[]): Size {
  const work = workOf(args, ranges);
  if (work <= MOST.light) return 'light';
  if (work <= MOST.small) return 'small';
  return work <= MOST.medium ? 'medium' : 'large';
}
