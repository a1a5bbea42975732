import { refusal } from '../messages';
import { span } from '../numeric';
import type { Expectation } from './expectancy';
import { type Law, lawDeath } from './laws';
import { LifeTable, RADIX } from './table';

function checkAges(firstAge: number, lastAge: number): void {
  if (lastAge >= firstAge) return;
  throw refusal('life.agesReversed', { lastAge, firstAge });
}

/** The table of a law, closed at `lastAge`. */
export function lawTable(law: Law, firstAge: number, lastAge: number, radix = RADIX): LifeTable {
  checkAges(firstAge, lastAge);
  return new LifeTable(firstAge, [...span(firstAge, lastAge - 1).map((age) => lawDeath(law, age, 1)), 1], radix, law);
}

/** From expectations of life: p(x) = e(x)/(1 + e(x+1)) in curtate terms, a complete one being ½ more. */
export function expectancyTable(firstAge: number, expectations: readonly number[], kind: Expectation): LifeTable {
  const curtate = expectations.map((e) => Math.max(0, kind === 'complete' ? e - 0.5 : e));
  const rates = curtate.slice(1).map((next, at) => {
    const q = 1 - curtate[at] / (1 + next);
    if (q >= -1e-12) return Math.max(q, 0);
    throw refusal('life.expectationFalls', { age: firstAge + at });
  });
  return new LifeTable(firstAge, curtate[curtate.length - 1] === 0 ? [...rates, 1] : rates);
}

/** q′(x) = min(1, multiplier × q(x + ageShift)). A closing rate of 1 stays 1; `lastAge` closes the table there. */
export function adjustTable(table: LifeTable, multiplier = 1, ageShift = 0, lastAge?: number): LifeTable {
  const firstAge = Math.max(0, table.firstAge - ageShift);
  const last = lastAge ?? table.endAge - 1 - ageShift;
  checkAges(firstAge, last);
  const rates = span(firstAge, last).map((age) => {
    const q = age === lastAge ? 1 : table.rate(age + ageShift);
    return q === 1 ? 1 : Math.min(1, multiplier * q);
  });
  return new LifeTable(firstAge, rates, table.radix);
}

/** q = weight × q₁ + (1 − weight) × q₂, from the later of the first ages. */
export function blendTables(first: LifeTable, second: LifeTable, weight: number): LifeTable {
  const firstAge = Math.max(first.firstAge, second.firstAge);
  const cut = [first, second].filter((table) => table.cutShort).map((table) => table.endAge);
  const endAge = cut.length > 0 ? Math.min(...cut) : Math.max(first.endAge, second.endAge);
  checkAges(firstAge, endAge - 1);
  return new LifeTable(
    firstAge,
    span(firstAge, endAge - 1).map((age) => second.rate(age) + weight * (first.rate(age) - second.rate(age))),
  );
}

/**
 * Select rates by age and then duration. A row may be short, where the select period runs off the table, and may start
 * with no rates, where the table does not reach down to those ages.
 */
export type SelectRates = ReadonlyMap<number, readonly (number | undefined)[]>;

/**
 * The table of one life selected at `age`. Its l is worked back from the ultimate table's, as printed tables have it.
 * A row is the rates of one age at selection or, keyed by `attained` age, the rates at one age for each duration.
 */
export function selectTable(
  select: SelectRates,
  ultimate: LifeTable,
  age: number,
  keyedBy: 'selection' | 'attained' = 'selection',
): LifeTable {
  const rateAt = (duration: number): number | undefined =>
    select.get(keyedBy === 'selection' ? age : age + duration)?.[duration];
  // By attained age the first rows are short, as nobody so young was selected earlier.
  let period = select.get(age)?.length ?? 0;
  while (period > 0 && rateAt(period) !== undefined) period++;
  const all = span(0, period - 1).map(rateAt);
  const outside = all.findIndex((q) => q !== undefined);
  const rates = outside < 0 ? [] : all.slice(outside);
  if (rates.length === 0 || rates.includes(undefined)) {
    const ages = [...select.keys()].sort((a, b) => a - b);
    const listed = ages.length > 14 ? `${ages[0]}…${ages[ages.length - 1]}` : ages.join(', ');
    throw refusal('life.notSelected', { age, ages: listed });
  }
  const during = rates as number[];
  const firstAge = age + outside;
  const joins = age + period;
  if (during.includes(1) || joins >= ultimate.endAge) return new LifeTable(firstAge, during);
  const radix = during.reduce((l, q) => l / (1 - q), ultimate.survivors(joins));
  return new LifeTable(firstAge, [...during, ...ultimate.q.slice(joins - ultimate.firstAge)], radix);
}
