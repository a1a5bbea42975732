import { paymentsValue } from '../funding/instalments';
import type { Rate } from '../interest/rate';
import { refusal } from '../messages';
import { Exact } from '../rounding';
import { DB_RULES, type DbRules } from './rules';

/** The allowance is a share of the reserve, of the value of normal contributions, or the smaller of the two. */
export type AllowanceMethod = 'reserve' | 'contributions' | 'smaller';

export interface GoingConcern {
  readonly fund: number;
  readonly reserve: number;
  readonly method: AllowanceMethod;
  /** A year's normal contributions, taken as paid in advance, and the rate that values them. */
  readonly normalContribution?: number;
  readonly rate?: Rate;
  /** The fund is a smoothed value. */
  readonly smoothed?: boolean;
  /** The plan's own share; the most that is allowed by default. */
  readonly share?: number;
  /** Under `smaller`, the share of contributions, where it differs from that of the reserve. */
  readonly contributionShare?: number;
}

/** Art. 56: contributions are recalculated when the fund is below the reserve less the allowance. */
export function goingConcernTest(
  test: GoingConcern,
  rules: DbRules = DB_RULES,
): { allowance: number; threshold: number; margin: number; recalculate: boolean } {
  const { fund, reserve, method, normalContribution, rate, smoothed, contributionShare } = test;
  if (contributionShare !== undefined && method !== 'smaller') throw refusal('statutory.contributionShare');
  if (
    (method === 'reserve') !== (normalContribution === undefined) ||
    (normalContribution === undefined) !== (rate === undefined)
  )
    throw refusal('statutory.allowanceInputs');
  const part = (of: number, most: number, share = test.share): Exact => {
    if (share === undefined || share <= most) return new Exact(Math.max(0, of)).times(share ?? most);
    throw refusal('statutory.allowanceShare', { most: 100 * most });
  };
  const allowance = Exact.min(
    method === 'contributions' ? Infinity : part(reserve, smoothed ? rules.smoothedAllowance : rules.reserveAllowance),
    rate === undefined
      ? Infinity
      : part(
          (normalContribution ?? 0) * paymentsValue({ rate, frequency: 1, timing: 'advance' }, rules.allowanceYears),
          rules.contributionAllowance,
          contributionShare,
        ),
  );
  const threshold = new Exact(reserve).minus(allowance);
  return {
    allowance: allowance.toNumber(),
    threshold: threshold.toNumber(),
    margin: threshold.neg().plus(fund).toNumber(),
    recalculate: threshold.gt(fund),
  };
}

/** Arts. 58–59: the least extra contribution. Each band of the shortfall is spread over its own number of years. */
export function discontinuanceContribution(minimumFunding: number, fund: number, rules: DbRules = DB_RULES): number {
  const below = (ratio: number): Exact => Exact.max(0, new Exact(minimumFunding).times(ratio).minus(fund));
  const low = below(rules.lowRatio);
  const middle = below(rules.highRatio);
  const all = below(1);
  return Exact.sum(
    low.div(rules.lowYears),
    middle.minus(low).div(rules.middleYears),
    all.minus(middle).div(rules.highYears),
  ).toNumber();
}

/** @param pastRatios The funded ratios of the years before this one. */
export function discontinuanceTest(
  minimumFunding: number,
  fund: number,
  pastRatios: readonly number[] = [],
  rules: DbRules = DB_RULES,
): { fundedRatio: number; least: number; most: number; waivable: boolean } {
  if (pastRatios.length > rules.waiverPeriod) throw refusal('statutory.tooManyRatios', { years: rules.waiverPeriod });
  const most = Exact.max(0, new Exact(minimumFunding).minus(fund)).toNumber();
  const nearlyFunded = new Exact(minimumFunding).times(rules.waiverRatio).lte(fund);
  const waivable = most > 0 && nearlyFunded && pastRatios.filter((ratio) => ratio >= 1).length >= rules.waiverYears;
  return {
    fundedRatio: fund / minimumFunding,
    least: discontinuanceContribution(minimumFunding, fund, rules),
    most,
    waivable,
  };
}

/** What is expected of next year, for an extra contribution that is paid in the year after it. */
export interface NextYear {
  readonly minimumFunding: number;
  readonly fundChange: number;
}

/**
 * Arts. 58(2) and 59(2): the range rests on the fund as next year is expected to leave it, F − (M₁ − M) + ΔF. Whether
 * anything is due at all, and the waiver for a good record, rest on the fund as it is.
 */
export function yearAfterNextTest(
  position: { readonly minimumFunding: number; readonly fund: number; readonly pastRatios?: readonly number[] },
  next: NextYear,
  rules: DbRules = DB_RULES,
): ReturnType<typeof discontinuanceTest> & { adjustedRatio: number } {
  const { minimumFunding, fund, pastRatios } = position;
  const now = discontinuanceTest(minimumFunding, fund, pastRatios, rules);
  const adjusted = Exact.sum(fund, minimumFunding, -next.minimumFunding, next.fundChange).toNumber();
  const { least, most, fundedRatio: adjustedRatio } = discontinuanceTest(minimumFunding, adjusted, [], rules);
  return { ...now, ...(now.most > 0 && { least, most, waivable: now.waivable || most === 0 }), adjustedRatio };
}
