import type { InputError } from '../../errors';
import { CENSUS_FIGURES, type Census, type CensusFigure, columnOf } from '../inputs/census';
import type { Finding } from './finding';

/** Finds every row that a calculation refuses, by trying it on ever smaller parts of the census. */

/** Past this many trials, the rows that are left are not looked into. */
const MOST_TRIALS = 4_000;

/** Some rows of a census as a census. `blame` is told the row's place in the whole. */
export function partOf(census: Census, rows: readonly number[], blame?: Census['blame']): Census {
  const { id, pension, mayBeDeferred, statesTerms } = census;
  const columns = [...CENSUS_FIGURES, 'sex', 'status', 'group'] as const;
  const some = (column?: ArrayLike<unknown>): unknown[] | undefined => column && rows.map((row) => column[row]);
  const moved =
    <T>(read: (row: number) => T) =>
    (row: number): T =>
      read(rows[row]);
  return {
    ...Object.fromEntries(columns.map((key) => [key, some(census[key])])),
    id: id && moved(id),
    pension: pension && ((row, status) => pension(rows[row], status)),
    mayBeDeferred: mayBeDeferred && moved(mayBeDeferred),
    statesTerms: statesTerms && moved(statesTerms),
    column: (header) => {
      const { number, date, text } = columnOf(census, header);
      return { number: moved(number), date: moved(date), text: moved(text) };
    },
    blame: blame && ((error, row, figure) => blame(error, rows[row], figure)),
  };
}

export interface Sifted {
  /** The rows that passed, in order. */
  readonly good: readonly number[];
  readonly findings: readonly Finding[];
  /** How many rows were not looked into. */
  readonly untried: number;
}

interface Search {
  readonly rows: readonly number[];
  readonly trial: (part: Census) => unknown;
  /** What was thrown as an `InputError`. It throws on anything that is no fault of the input. */
  readonly explain: (error: unknown) => InputError;
}

export function sift(census: Census, { rows, trial, explain }: Search): Sifted {
  const good: (readonly number[])[] = [];
  const findings: Finding[] = [];
  let trials = 0;
  let untried = 0;
  const tryRows = (some: readonly number[]): void => {
    if (some.length === 0) return;
    if (trials++ > MOST_TRIALS) return void (untried += some.length);
    let column: CensusFigure | undefined;
    try {
      trial(partOf(census, some, (error, _, figure) => ((column = figure), error)));
      good.push(some);
    } catch (thrown) {
      const error = explain(thrown);
      if (some.length === 1)
        return void findings.push({
          level: 'error',
          row: some[0],
          column,
          message: { ...error.text, code: error.code },
        });
      tryRows(some.slice(0, some.length >> 1));
      tryRows(some.slice(some.length >> 1));
    }
  };
  tryRows(rows);
  // What every row is refused for is a fault of the inputs as a whole.
  const isGeneral =
    good.length === 0 && findings.length > 1 && findings.every(({ message }) => message.en === findings[0].message.en);
  if (isGeneral) return { good: [], findings: [{ ...findings[0], row: undefined }], untried: 0 };
  return { good: good.flat(), findings, untried };
}
