import { discount, type Rate } from '../interest/rate';
import { span } from '../numeric';
import type { LifeTable } from './table';

/** Σ of each value and all after it. */
export function tailSums(values: readonly number[]): number[] {
  const sums = [...values];
  for (let at = sums.length - 2; at >= 0; at--) sums[at] += sums[at + 1];
  return sums;
}

/** The columns of a life table at one whole age. */
export interface LifeTableRow {
  readonly age: number;
  readonly qx: number;
  readonly px: number;
  readonly lx: number;
  readonly dx: number;
  /** The complete expectation of life, under uniform deaths. A table that is cut short has none. */
  readonly ex?: number;
}

/** A table as it is printed, with a row for each age. */
export function lifeTableRows(table: LifeTable): LifeTableRow[] {
  const l = table.q.map((_, at) => table.survivors(table.firstAge + at));
  const lived = tailSums(l.map((lx, at) => lx * (1 - table.q[at] / 2)));
  return table.q.map((qx, at) => ({
    age: table.firstAge + at,
    qx,
    px: 1 - qx,
    lx: l[at],
    dx: l[at] * qx,
    ex: table.cutShort || l[at] === 0 ? undefined : lived[at] / l[at],
  }));
}

/** The name of a commutation column (計算基数). `Cbar` is C̄. */
export type CommutationColumn = 'D' | 'N' | 'S' | 'C' | 'M' | 'R' | 'Cbar' | 'Mbar' | 'Rbar';

const SUMMED: Partial<Record<CommutationColumn, CommutationColumn>> = {
  N: 'D',
  S: 'N',
  M: 'C',
  R: 'M',
  Mbar: 'Cbar',
  Rbar: 'Mbar',
};

/**
 * One commutation column at whole `ages`. D = vˣ l, C = vˣ⁺¹ d and C̄ = vˣ⁺½ d; N, M and M̄ sum them, and S, R and R̄
 * sum those. On a curve, time 0 is the table's first age.
 */
export function commutation(
  rate: Rate,
  table: LifeTable,
  column: CommutationColumn,
  ages = span(table.firstAge, table.endAge - 1),
): number[] {
  ages.forEach((age) => table.checkReaches(age));
  const summed = SUMMED[column];
  if (summed) {
    if (table.cutShort) throw table.cutShortError();
    const sums = tailSums(commutation(rate, table, summed));
    return ages.map((age) => sums[age - table.firstAge] ?? 0);
  }
  const origin = typeof rate === 'number' ? 0 : table.firstAge;
  const delay = column === 'D' ? 0 : column === 'C' ? 1 : 0.5;
  return ages.map(
    (age) => discount(rate, age - origin + delay) * table.survivors(age) * (column === 'D' ? 1 : table.rate(age)),
  );
}
