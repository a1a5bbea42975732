import { InputError } from '../../errors';
import { entryOf } from '../../maps';
import type { Detail } from '../formula/detail';
import type { CensusColumn } from './census';
import type { PlanSettings } from './rules';

/** Active members as the engine takes them: a column of figures for each thing that it needs to know, by census row. */
export interface MemberColumns {
  readonly age: Float64Array;
  readonly service: Float64Array;
  /** Per head, for one pay period. */
  readonly pay: Float64Array;
  readonly count?: Float64Array;
  readonly accrued?: Float64Array;
  /** Positions in `SEXES`. */
  readonly sex?: Uint8Array;
  /** Each is left out where everyone retires on reaching the plan's retirement age. */
  readonly retirementAge?: Float64Array;
  readonly retiresIn?: Float64Array;
  /** Left out where the age tells it. */
  readonly birthYear?: Float64Array;
  /** The years by which the spouse is younger, and the spouse's year of birth; NaN for as assumed. */
  readonly spouseYounger?: Float64Array;
  readonly spouseBirthYear?: Float64Array;
  /** How long before the valuation these figures stand; below 0 for a future entrant. */
  readonly yearsAgo?: Float64Array;
  /** What formulas take from a member's row. The function that it gives throws where the row cannot give it. */
  readonly details: (detail: Detail) => (row: number) => number;
  readonly blame: (error: unknown, row: number) => unknown;
}

/** Some rows of the columns, all in one group. */
export interface Actives {
  readonly columns: MemberColumns;
  readonly rows: Int32Array;
}

type Retiring = Pick<PlanSettings, 'retirementAge'>;

/** A member's own retirement age, or else the plan's. */
export function retirementAgeOf(
  plan: Retiring,
  own: { retirementAge?: ArrayLike<number> } | undefined,
  row: number,
): number {
  return own?.retirementAge?.[row] || plan.retirementAge;
}

/** It may be below 0 for a member past retirement. */
export function yearsToRetirement(plan: Retiring, columns: MemberColumns, row: number): number {
  return columns.retiresIn?.[row] ?? retirementAgeOf(plan, columns, row) - columns.age[row];
}

export function allRows(size: number): Int32Array {
  const rows = new Int32Array(size);
  for (let row = 0; row < size; row++) rows[row] = row;
  return rows;
}

/** Reads details from columns found by header. A column that cannot be found is an error only for a row that needs it. */
export function detailsFrom(columnOf: (header: string) => CensusColumn): MemberColumns['details'] {
  const found = new Map<string, CensusColumn[]>();
  return ({ key, headers, read }) => {
    try {
      const columns = entryOf(found, key, () => headers.map(columnOf));
      return (row) => read(columns, row);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return () => {
        throw error.copy();
      };
    }
  };
}

/** A column of the same length as the others, with a figure for each of the rows. */
export function columnFor({ columns, rows }: Actives, figure: (row: number) => number): Float64Array {
  const values = new Float64Array(columns.age.length);
  for (let at = 0; at < rows.length; at++) values[rows[at]] = figure(rows[at]);
  return values;
}

export function headCount({ columns: { count }, rows }: Actives): number {
  let heads = 0;
  for (let at = 0; count && at < rows.length; at++) heads += count[rows[at]];
  return count ? heads : rows.length;
}
