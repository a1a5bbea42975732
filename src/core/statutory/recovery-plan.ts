import { type CashTiming, rollFund } from '../funding/fund';
import { noAnswer, refusal } from '../messages';
import { continued, NOISE, span } from '../numeric';
import { findRoot } from '../root';
import { DB_RULES, type DbRules } from './rules';

/** Lists run by year from next year, and the last figure goes on. */
export interface Recovery {
  /** At this year end, and then as expected at each year end up to that by which the fund is to reach it. */
  readonly minimumFunding: readonly number[];
  /** At market value. */
  readonly fund: number;
  /** Next year's contributions as they are already set. */
  readonly contribution: number;
  readonly benefits: readonly number[];
  readonly fundReturn: readonly number[];
  /** The rates by which contributions rise, from the year after next. */
  readonly rises?: readonly number[];
  /** The prescribed rates of this year and next, the mean return of five years, and the valuation rate. */
  readonly returnLimits?: readonly number[];
  readonly timing: CashTiming;
}

export interface RecoveryYear {
  readonly year: number;
  /** The year's contributions under the plan. */
  readonly required: number;
  /** What next year's fall short of that, which is added to those of the year after. */
  readonly extra: number;
  readonly paid: number;
  readonly benefits: number;
  readonly income: number;
  readonly fund: number;
  readonly minimumFunding: number;
  readonly fundedRatio: number;
}

function checkReturns({ fundReturn, returnLimits }: Recovery, years: number): void {
  if (!returnLimits) return;
  if (returnLimits.length !== 4) throw refusal('statutory.fourLimits');
  const [thisYear, nextYear, actual, assumed] = returnLimits;
  const most = Math.max(thisYear, nextYear, Math.min(actual, assumed));
  if (span(1, years - 1).some((at) => continued(fundReturn, at) > most + NOISE))
    throw refusal('statutory.returnTooHigh', { most: 100 * most });
}

/** Supplementary art. 4 of 2012, 回復計画: the least contributions, from those already set up, that reach a ratio of 1. */
export function recoveryPlan(plan: Recovery, rules: DbRules = DB_RULES): RecoveryYear[] {
  const { minimumFunding, contribution, rises = [0], timing } = plan;
  const years = minimumFunding.length - 1;
  if (years < 2 || years > rules.recoveryYears + 1)
    throw refusal('statutory.recoveryTerm', { most: rules.recoveryYears + 2 });
  if (rises.some((rise, at) => rise < 0 || rise > (rises[at - 1] ?? rise))) throw refusal('statutory.recoveryRises');
  checkReturns(plan, years);
  const shortfall = minimumFunding[0] - plan.fund;
  const project = (first: number): RecoveryYear[] => {
    let { fund } = plan;
    let required = first;
    return span(1, years).map((year) => {
      if (year > 1) required *= 1 + continued(rises, year - 2);
      const extra = year === 2 ? Math.max(0, Math.min(first, shortfall) - contribution) : 0;
      const paid = year === 1 ? contribution : required + extra;
      const benefits = continued(plan.benefits, year - 1);
      const cash = { contributions: paid, benefits, contributionTiming: timing, benefitTiming: timing };
      const { income, closing } = rollFund(fund, continued(plan.fundReturn, year - 1), cash);
      const minimum = minimumFunding[year];
      fund = closing;
      return {
        year,
        required,
        extra,
        paid,
        benefits,
        income,
        fund,
        minimumFunding: minimum,
        fundedRatio: fund / minimum,
      };
    });
  };
  const gap = (first: number): number => project(first)[years - 1].fundedRatio - 1;
  if (shortfall <= 0 || gap(contribution) >= 0) return project(contribution);
  let enough = contribution + shortfall;
  while (gap(enough) < 0) enough *= 2;
  const first = findRoot(gap, contribution, enough);
  if (first === undefined) throw noAnswer('statutory.noRecovery');
  return project(first);
}
