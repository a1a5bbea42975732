import { span, sumOf } from '../numeric';
import { findRoot } from '../root';
import { LifeTable } from './table';

/** The age at which a table that has been carried on is closed, unless that would leave it under ten years. */
const LAST_AGE = 130;

/**
 * A table whose last row stood for `age` and over, carried on at the one rate that gives the complete `expectation`
 * printed there: ½ + p + p² + … under uniform deaths. Undefined when no rate does.
 */
export function withOpenAge(table: LifeTable, age: number, expectation: number): LifeTable | undefined {
  const years = span(1, Math.max(10, LAST_AGE - age));
  const q = findRoot((rate) => 0.5 + sumOf(years, (year) => (1 - rate) ** year) - expectation, 0, 1);
  if (q === undefined) return undefined;
  const closed = table.q.slice(0, age - table.firstAge);
  return new LifeTable(table.firstAge, [...closed, ...years.map(() => q), 1], table.radix);
}
