import { refusal } from '../messages';
import { continued, span } from '../numeric';
import { LifeTable } from './table';

/**
 * Yearly rates of improvement by age, then by calendar year from `firstYear`; without one, they hold in every year.
 * Ages beyond either end take the nearest row, and years after the last take the last.
 */
export interface Improvement {
  readonly firstAge: number;
  readonly firstYear?: number;
  readonly rates: readonly (readonly number[])[];
}

/** q(x, year) = q(x, base) × Π (1 − r(x, y)) over y = base + 1 … year. */
function improved(
  q: number,
  age: number,
  { firstAge, firstYear, rates }: Improvement,
  { baseYear, year }: { readonly baseYear: number; readonly year: number },
): number {
  if (q === 1) return 1;
  const row = continued(rates, Math.max(0, age - firstAge));
  if (firstYear === undefined) return Math.min(1, q * (1 - row[0]) ** (year - baseYear));
  const from = Math.min(baseYear, year) + 1;
  if (from < firstYear && year !== baseYear) throw refusal('life.beforeImprovement', { firstYear, year: from });
  let factor = 1;
  for (let y = from; y <= Math.max(baseYear, year); y++) factor *= 1 - continued(row, y - firstYear);
  return Math.min(1, year < baseYear ? q / factor : q * factor);
}

/** The rates of one calendar year. */
export function periodTable(base: LifeTable, improvement: Improvement, baseYear: number, year: number): LifeTable {
  return new LifeTable(
    base.firstAge,
    base.q.map((q, at) => improved(q, base.firstAge + at, improvement, { baseYear, year })),
    base.radix,
  );
}

/** The rates that a cohort meets: age x in the year birthYear + x. It starts at the first age that the rates reach back to. */
export function generationalTable(
  base: LifeTable,
  improvement: Improvement,
  baseYear: number,
  birthYear: number,
): LifeTable {
  const earliest = improvement.firstYear === undefined ? 0 : Math.min(baseYear, improvement.firstYear - 1) - birthYear;
  const ages = span(Math.max(base.firstAge, earliest), base.endAge - 1);
  return new LifeTable(
    ages[0],
    ages.map((age) => improved(base.rate(age), age, improvement, { baseYear, year: birthYear + age })),
    base.radix,
  );
}
