import { earnedBy, timingsOf } from '../funding/fund';
import { employerContributions, FundModel, type FundYear, type YearFigures } from '../funding/fund-model';
import { isAggregate } from '../funding/methods';
import type { FundPlan } from '../funding/standings';
import { refusal } from '../messages';
import { NOISE, span } from '../numeric';
import { reportProgress } from '../progress';
import type { Market } from './market';
import { type Paths, pathsOf, type Sampling } from './paths';
import { type Distribution, distributionOf } from './statistics';

/** Contributions are all the employer's. `pv contributions` sums them so far, discounted at the valuation rate. */
export type FundMeasure =
  | 'closing fund'
  | 'funded ratio'
  | 'contributions'
  | 'unfunded'
  | 'closing reserve'
  | 'contribution rate'
  | 'pv contributions'
  | 'extra contribution'
  | 'benefits'
  | 'fund return';

/** What is measured of a simulated fund: by default, the closing fund. */
export interface Simulation extends Sampling {
  readonly measure?: FundMeasure;
  /** A shortfall is a closing fund below this multiple of the closing reserve; 1 by default. */
  readonly target?: number;
}

/** A year of all the trials. It has no distribution if the measure is a ratio to something that is 0. */
export interface SimulatedYear extends Partial<Distribution> {
  readonly year: number;
  /** The share of trials with a shortfall at the end of this year, and at the end of any year so far. */
  readonly shortfallProbability: number;
  readonly cumulativeShortfallProbability: number;
  /** Over all the trials, with 0 for those that have none. */
  readonly meanShortfall: number;
}

type Gauge = (figures: Readonly<YearFigures>) => number;

function discountedContributions({ rate, scenario = {} }: FundPlan): Gauge {
  const first = (1 + earnedBy(rate, timingsOf(scenario).contributionTiming)) / (1 + rate);
  let discount = first;
  let total = 0;
  return (figures) => {
    discount = figures.year === 1 ? first : discount / (1 + rate);
    total = (figures.year === 1 ? 0 : total) + discount * employerContributions(figures);
    return total;
  };
}

function gaugeOf(measure: FundMeasure, plan: FundPlan): Gauge {
  if (measure === 'contribution rate' && plan.values[0].payroll === undefined) throw refusal('risk.rateNeedsPayroll');
  const gauges: Record<FundMeasure, Gauge> = {
    'closing fund': (figures) => figures.closingFund,
    'funded ratio': (figures) => figures.fundedRatio,
    contributions: employerContributions,
    unfunded: (figures) => figures.unfunded,
    'closing reserve': (figures) => figures.closingReserve,
    'contribution rate': (figures) => (figures.payroll ? employerContributions(figures) / figures.payroll : NaN),
    'pv contributions': discountedContributions(plan),
    'extra contribution': (figures) => figures.extraContribution,
    benefits: (figures) => figures.benefits,
    'fund return': (figures) => figures.fundReturn,
  };
  return gauges[measure];
}

function pathsFor({ plan, standings }: FundModel, market: Market, sampling: Sampling, single: boolean): Paths {
  const { rate, method, values, years, scenario = {} } = plan;
  if (scenario.fundReturn) throw refusal('risk.twoReturns');
  const { payments, profile } = 'paths' in market ? { payments: undefined, profile: undefined } : market;
  if (payments && isAggregate(method)) throw refusal('risk.aggregateRevalued');
  if (payments && values.length > 1 && !profile) throw refusal('risk.needsProfile');
  const runsOff = profile === 'run-off';
  const paidAtEnd = scenario.benefitTiming === 'end';
  const paths = pathsOf(market, { ...sampling, years, rate, runsOff, paidAtEnd }, single);
  const bare = standings.findIndex(
    ({ reserve }, year) =>
      paths.revaluation?.hasPayments(year) === false && Math.abs(reserve) > NOISE * Math.abs(standings[0].reserve),
  );
  if (bare >= 0) throw refusal('risk.paymentsEnd', { year: bare });
  return paths;
}

/** The distribution of one measure of the fund, year by year. Adding trials or years never changes earlier ones. */
export function simulateFund(plan: FundPlan, market: Market, simulation: Simulation = {}): SimulatedYear[] {
  const { measure = 'closing fund', target = 1 } = simulation;
  const { years } = plan;
  const model = new FundModel(plan);
  const gauge = gaugeOf(measure, plan);
  const paths = pathsFor(model, market, simulation, false);
  const { trials } = paths;
  const outcomes = span(1, years).map(() => new Float64Array(trials));
  const short = new Float64Array(years);
  const everShort = new Float64Array(years);
  const shortfalls = new Float64Array(years);
  const noise = NOISE * Math.abs(plan.fund);
  let trial = 0;
  let hasBeenShort = false;
  const record = (figures: Readonly<YearFigures>): void => {
    const year = figures.year - 1;
    outcomes[year][trial] = gauge(figures);
    const shortfall = target * figures.closingReserve - figures.closingFund;
    if (shortfall > noise + NOISE * Math.abs(figures.openingFund) + NOISE * Math.abs(figures.closingFund)) {
      short[year]++;
      shortfalls[year] += shortfall;
      hasBeenShort = true;
    }
    if (hasBeenShort) everShort[year]++;
  };
  for (; trial < trials; trial++) {
    if (trial % 1024 === 0) reportProgress(trial / trials);
    hasBeenShort = false;
    model.run(paths.path(trial), record);
  }
  const isRatio = measure === 'funded ratio' || measure === 'contribution rate';
  return outcomes.map((all, year) => ({
    year: year + 1,
    ...(!(isRatio && all.includes(NaN)) && distributionOf(all)),
    shortfallProbability: short[year] / trials,
    cumulativeShortfallProbability: everShort[year] / trials,
    meanShortfall: shortfalls[year] / trials,
  }));
}

/** A year of one trial, with the return that it drew. */
export interface TrialYear extends FundYear {
  readonly fundReturn: number;
  /** The closing reserve over what it is at the valuation rate. Absent unless it is revalued. */
  readonly revaluation?: number;
}

/** One trial of `simulateFund` in full, counted from 1. */
export function simulateTrial(plan: FundPlan, market: Market, trial = 1, seed?: number): TrialYear[] {
  const model = new FundModel(plan);
  const path = pathsFor(model, market, { trials: trial, seed }, true).path(trial - 1);
  return model.project(path).map((row, year) => ({
    ...row,
    fundReturn: path.returns[year],
    ...(path.revaluation && { revaluation: path.revaluation[year + 1] }),
  }));
}
