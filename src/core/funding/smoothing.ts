import { refusal } from '../messages';
import { rollFund, type YearOfCash } from './fund';
import type { FundPlan } from './standings';

/** A year of the fund at market value. */
export interface MarketYear {
  readonly year: number;
  readonly openingFund: number;
  readonly closingFund: number;
}

/** The smoothed fund at a year's end, from that at its start. Year 1 starts a new path. */
export type Smoother = (opening: number, market: MarketYear, cash: YearOfCash) => number;

/** A = E + w(M − E), with E the last smoothed fund carried forward at the valuation rate. */
function weighted(rate: number, weight: number): Smoother {
  return (opening, { closingFund }, cash) => {
    const expected = rollFund(opening, rate, cash).closing;
    return expected + weight * (closingFund - expected);
  };
}

/**
 * The market value less (n − 1 − k)/n of the return above the valuation rate k years ago. What is deferred at the
 * outset is released evenly over n − 1 years.
 */
function deferring({ rate, years }: FundPlan, period: number, deferredAtOutset: number): Smoother {
  const excess = new Float64Array(years + 1);
  return (_, { year, openingFund, closingFund }, cash) => {
    excess[year] = closingFund - rollFund(openingFund, rate, cash).closing;
    let deferred = year < period ? (deferredAtOutset * (period - 1 - year)) / (period - 1) : 0;
    for (let ago = 0; ago < Math.min(year, period - 1); ago++)
      deferred += (excess[year - ago] * (period - 1 - ago)) / period;
    return closingFund - deferred;
  };
}

/** The plan's way of smoothing, within its corridor; undefined if it has none. */
export function smootherOf(plan: FundPlan): Smoother | undefined {
  const { rate, fund, scenario = {} } = plan;
  const { smoothingWeight, smoothingYears, corridor, openingSmoothedFund = fund } = scenario;
  const smooth =
    smoothingYears !== undefined
      ? deferring(plan, smoothingYears, fund - openingSmoothedFund)
      : smoothingWeight !== undefined
        ? weighted(rate, smoothingWeight)
        : undefined;
  if (!smooth || corridor === undefined) return smooth;
  if (Math.abs(openingSmoothedFund - fund) > (corridor + 1e-9) * Math.abs(fund))
    throw refusal('policy.outsideCorridor', { smoothed: openingSmoothedFund, fund });
  return (opening, market, cash) => {
    const { closingFund } = market;
    const width = corridor * Math.abs(closingFund);
    return Math.min(closingFund + width, Math.max(closingFund - width, smooth(opening, market, cash)));
  };
}
