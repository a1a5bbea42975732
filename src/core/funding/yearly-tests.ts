import { NOISE } from '../numeric';
import { DB_RULES } from '../statutory/rules';
import { discontinuanceContribution, goingConcernTest } from '../statutory/tests';
import { hasMinimumFunding, isSmoothed } from './scenario';
import type { FundPlan } from './standings';

// Japan's tests work in decimals, which is too slow for every year of every trial. Their amounts are proportional to
// the size of the plan, so each is asked once about a plan of size 1, and the answers are scaled.

/** Whether contributions must be recalculated. The reserve is net of the special contributions to come. */
export type GoingConcernCheck = (fund: number, reserve: number, normalContribution: number) => boolean;

export function goingConcernCheck({ rate, scenario = {} }: FundPlan): GoingConcernCheck | undefined {
  const { goingConcernTest: method, allowanceShare: share, rules } = scenario;
  if (method === undefined) return undefined;
  const unit = { fund: 1, reserve: 1, share, smoothed: isSmoothed(scenario) };
  const ofReserve = method === 'contributions' ? 0 : goingConcernTest({ ...unit, method: 'reserve' }, rules).allowance;
  const ofContributions =
    method === 'reserve'
      ? 0
      : goingConcernTest({ fund: 1, reserve: 1, share, method: 'contributions', normalContribution: 1, rate }, rules)
          .allowance;
  return (fund, reserve, normalContribution) => {
    const allowance = Math.min(
      method === 'contributions' ? Infinity : ofReserve * Math.max(0, reserve),
      method === 'reserve' ? Infinity : ofContributions * Math.max(0, normalContribution),
    );
    return fund < reserve - allowance - NOISE * Math.abs(reserve);
  };
}

/** The extra contribution that the discontinuance test forces in a year. Year 0 starts a new path. */
export type DiscontinuanceCheck = (year: number, minimumFunding: number, fund: number) => number;

export function discontinuanceCheck({ years, scenario = {} }: FundPlan): DiscontinuanceCheck | undefined {
  if (!hasMinimumFunding(scenario)) return undefined;
  const { discontinuancePayment: payment = 'least', rules = DB_RULES } = scenario;
  if (payment === 'most') return (_, minimumFunding, fund) => Math.max(0, minimumFunding - fund);
  // The least contribution is linear in the fund between these funded ratios, and below the lowest.
  const ratios = [1, rules.highRatio, rules.lowRatio, -1];
  const amounts = ratios.map((ratio) => discontinuanceContribution(1, ratio, rules));
  const funded = new Uint8Array(years);
  const isWaived = (year: number): boolean => {
    let times = 0;
    for (let past = Math.max(0, year - rules.waiverPeriod); past < year; past++) times += funded[past];
    return times >= rules.waiverYears;
  };
  return (year, minimumFunding, fund) => {
    funded[year] = fund >= minimumFunding * (1 - NOISE) ? 1 : 0;
    if (funded[year]) return 0;
    if (payment === 'least with waiver' && fund >= rules.waiverRatio * minimumFunding && isWaived(year)) return 0;
    let band = 1;
    while (band < ratios.length - 1 && fund < ratios[band] * minimumFunding) band++;
    const slope = (amounts[band] - amounts[band - 1]) / (ratios[band - 1] - ratios[band]);
    return amounts[band - 1] * minimumFunding + slope * (ratios[band - 1] * minimumFunding - fund);
  };
}
