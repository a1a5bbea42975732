import { annuityValue } from '../life/annuity';
import { Life } from '../life/status';
import type { LifeTable } from '../life/table';
import { refusal } from '../messages';
import { span, sumOf } from '../numeric';
import type { FundingMethod } from './methods';

/** A year of a stationary plan under one method. A method with no steady state has only the benefits. */
export interface SteadyState {
  readonly method: FundingMethod;
  readonly contribution?: number;
  /** Per active member. */
  readonly normalRate?: number;
  readonly fund?: number;
  /** d·F, which with the contribution makes up the benefits: the equation of maturity. */
  readonly interest?: number;
  readonly benefits: number;
}

/**
 * Each method's steady state for the Trowbridge plan: 1 a year for life, in advance from the retirement age, in a
 * stationary population. Funds are summed from reserves, not taken from C + dF = B, and stand before the year's cash.
 * The open aggregate method keeps any fund that it starts with: `openFund`. At a rate of 0 or less, complete funding has none.
 */
export function steadyStates(
  rate: number,
  table: LifeTable,
  entryAge: number,
  retirementAge: number,
  entrants = table.survivors(entryAge),
  openFund = 0,
): SteadyState[] {
  if (retirementAge <= entryAge) throw refusal('funding.retiresAtEntry');
  const heads = (age: number): number => (entrants * table.survivors(age)) / table.survivors(entryAge);
  const pensions = (age: number): number =>
    heads(age) * annuityValue(rate, new Life(table, age), { deferral: Math.max(0, retirementAge - age) });
  const headYears = (age: number): number =>
    heads(age) * annuityValue(rate, new Life(table, age), { term: retirementAge - age });
  const active = span(entryAge, retirementAge - 1);
  const retired = span(retirementAge, table.endAge - 1);
  const d = rate / (1 + rate);
  const career = retirementAge - entryAge;
  const members = sumOf(active, heads);
  const benefits = sumOf(retired, heads);
  const atRetirement = pensions(retirementAge);
  const atEntry = pensions(entryAge);
  const pensioners = sumOf(retired, pensions);
  const actives = sumOf(active, pensions);
  const levelRate = atEntry / headYears(entryAge);
  const unitCredit = [
    actives / career,
    pensioners + sumOf(active, (age) => (pensions(age) * (age - entryAge)) / career),
  ];
  const level = [levelRate * members, pensioners + actives - levelRate * sumOf(active, headYears)];
  const states: [FundingMethod, number[]][] = [
    ['pay as you go', [benefits, 0]],
    ['terminal funding', [atRetirement, pensioners - atRetirement]],
    ['traditional unit credit', unitCredit],
    ['unit credit', unitCredit],
    ['entry age', level],
    ['individual entry age', level],
    ['individual level premium', level],
    ['attained age', level],
    ['closed aggregate', level],
    ['open aggregate', [benefits - d * openFund, openFund]],
    ['open fund', unitCredit],
    ['initial funding', [atEntry, pensioners + actives - atEntry]],
    ['complete funding', rate > 0 ? [0, pensioners + actives + atEntry / rate] : []],
  ];
  return states.map(([method, [contribution, fund]]) =>
    fund === undefined
      ? { method, benefits }
      : { method, contribution, normalRate: contribution / members, fund, interest: d * fund, benefits },
  );
}
