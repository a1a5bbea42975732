import { noAnswer } from '../messages';
import { continued, span } from '../numeric';
import { checkSize } from '../size';
import { FundModel, type FundYear } from './fund-model';
import { type FundingMethod, needed } from './methods';
import { isRecalculated, isSmoothed, type Scenario } from './scenario';
import type { PlanValues } from './values';

export type { FundYear } from './fund-model';
export type { AmortizationPolicy, DiscontinuancePayment, Scenario } from './scenario';

/** The fund year by year. `values` holds the valuation at the start of each year, or one that is the same every year. */
export function projectFund(
  rate: number,
  method: FundingMethod,
  values: readonly PlanValues[],
  fund: number,
  years: number,
  scenario: Scenario = {},
): FundYear[] {
  checkSize('periods', years);
  const returns = span(0, years - 1).map((year) => continued(scenario.fundReturn ?? [rate], year));
  return new FundModel({ rate, method, values, fund, years, scenario }).project({ returns });
}

/** Whether a year's contributions depend on more of the past than the fund that it left. */
function remembers(scenario: Scenario): boolean {
  const { amortization, discontinuancePayment } = scenario;
  return (
    isSmoothed(scenario) ||
    isRecalculated(scenario) ||
    amortization === 'layers' ||
    discontinuancePayment === 'least with waiver'
  );
}

/** A fund that has stood still for this many years, which is longer than any term, has settled. */
const STILL_YEARS = 150;

/**
 * The fund that a stationary plan tends to once the scenario has stopped changing. From then each year's fund is a
 * piecewise linear function of the last, so three in a row give the fixed point, which is then checked. Under a
 * policy that remembers, it is not, and the fund must be seen to settle.
 */
export function fundLimit(
  rate: number,
  method: FundingMethod,
  values: PlanValues,
  fund: number,
  scenario: Scenario = {},
): number {
  const lists = Object.values(scenario).filter(Array.isArray);
  const settled = Math.max(scenario.amortizationYears ?? 0, ...lists.map(({ length }) => length));
  const growing = [scenario.payRise, scenario.benefitRise].some((list) => list && list[list.length - 1] !== 0);
  const funds = growing
    ? []
    : projectFund(rate, method, [values], fund, settled + 900, scenario).map(({ closingFund }) => closingFund);
  const scale = Math.max(Math.abs(fund), Math.abs(needed(values, 'benefits')));
  const tidy = (limit: number, noise = 1e-9): number => (Math.abs(limit) < noise * scale ? 0 : limit);
  if (remembers(scenario)) {
    const last = funds[funds.length - 1];
    if (growing || funds.slice(-STILL_YEARS).some((other) => !(Math.abs(other - last) <= 1e-9 * scale)))
      throw noAnswer('funding.noLimit');
    return tidy(last);
  }
  let estimate = NaN;
  for (let year = settled; year + 2 < funds.length; year++) {
    const [a, b, c] = funds.slice(year, year + 3);
    if (Math.abs(b - a) <= 1e-13 * Math.max(scale, Math.abs(a))) return tidy(b, 1e-10);
    const ratio = (c - b) / (b - a);
    // Late ratios are mostly float noise, so the last estimate from steps of some size is kept.
    if (Math.abs(b - a) > 1e-5 * scale || Number.isNaN(estimate))
      estimate = Math.abs(ratio) < 1 - 1e-9 ? b + (c - b) / (1 - ratio) : NaN;
  }
  if (!Number.isNaN(estimate)) return tidy(estimate);
  throw noAnswer('funding.noLimit');
}

/** The position, from 1, of the first value beyond `level`: by default, on the other side of it from the first value. */
export function firstCrossing(values: readonly number[], level: number, direction?: 'above' | 'below'): number {
  const wanted = direction ?? (values[0] > level ? 'below' : 'above');
  checkSize('terms', values.length);
  const at = values.findIndex((value) => (wanted === 'above' ? value > level : value < level));
  if (at >= 0) return at + 1;
  throw noAnswer(wanted === 'above' ? 'funding.neverAbove' : 'funding.neverBelow');
}
