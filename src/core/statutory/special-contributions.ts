import { type Message, shown } from '../errors';
import { type Calendar, paymentCount, paymentsValue } from '../funding/instalments';
import { clearingSchedule, type Debt, percentSchedule, type Period, schedule } from '../funding/schedule';
import { refusal, text } from '../messages';
import { continued, floorIndex, NOISE, sum, sumOf } from '../numeric';
import { round } from '../rounding';
import { DB_RULES, type DbRules } from './rules';

export type SpecialPattern = 'level' | 'percent' | 'stepped' | 'flexible';
/** What is being paid for: a past-service liability, one from a cut in the interest rate, or the risk amount. */
export type Purpose = 'ordinary' | 'rate cut' | 'risk';

export interface SpecialContributions extends Calendar {
  readonly liability: number;
  readonly pattern: SpecialPattern;
  readonly purpose: Purpose;
  readonly years?: number;
  /** percent: the share. stepped: the rise in each of years 2, 3, …. flexible: each year's payment; the last goes on. */
  readonly parameter?: readonly number[];
  /** percent: a balance no larger than this is paid at once. */
  readonly normalContribution?: number;
  readonly decimals?: number;
  /**
   * The years left of the special contributions already set. Risk-responsive ones must outlast them (art. 46-2(4)).
   * Otherwise the liability has fallen, and may not take longer (art. 46(3)).
   */
  readonly yearsLeft?: number;
}

/** The years shown of a fixed percentage that is never paid off. */
const YEARS_SHOWN = 30;
const percent = (share: number): string => `${shown(100 * share)}%`;

const articleOf = (purpose: Purpose): Message =>
  text(purpose === 'risk' ? 'statutory.article46-2' : 'statutory.article46');

function longestTerm(purpose: Purpose, rules: DbRules): number {
  if (purpose === 'risk') return rules.longestRiskTerm;
  return purpose === 'rate cut' ? rules.longestTermAfterRateCut : rules.longestTerm;
}

/** Arts. 46(1), 46(5) and 46-2(1). */
export function checkTerm(years: number | undefined, purpose: Purpose, rules: DbRules): asserts years is number {
  const shortest = purpose === 'risk' ? rules.shortestRiskTerm : rules.shortestTerm;
  const longest = longestTerm(purpose, rules);
  if (years !== undefined && years >= shortest && years <= longest) return;
  throw refusal('statutory.termRange', {
    years: years ?? text('statutory.none'),
    shortest,
    longest,
    article: articleOf(purpose),
  });
}

/** Art. 46(3): the end may not move later; and what is left of a term, if that is under the shortest, is the term. */
export function checkTermAfterFall(years: number, yearsLeft: number, purpose: Purpose, rules: DbRules): void {
  const least = Math.min(yearsLeft, rules.shortestTerm);
  const most = Math.min(yearsLeft, longestTerm(purpose, rules));
  if (years < least - NOISE || years > most + NOISE) throw refusal('statutory.termAfterFall', { least, most });
}

/** Art. 46(1)(4)(イ): the rises come every year, or every so many years, and none is larger than the one before. */
function areRegular(rises: readonly number[]): boolean {
  const interval = rises.findIndex(Boolean) + 1 || 1;
  return rises.every((rise, at) =>
    (at + 1) % interval ? rise === 0 : rise >= 0 && rise <= (rises[at - interval] ?? rise),
  );
}

/** Even when rounded, the payments are worth at least the liability (art. 46(1)(4)), or at most the risk amount (art. 46-2(1)(4)). */
function stepped(debt: Debt, rises: readonly number[], purpose: Purpose): Period[] {
  const leaning = (lean?: Debt['lean']): Period[] =>
    clearingSchedule({ ...debt, lean }, undefined, (year) => sum(rises.slice(0, year)));
  const rows = leaning();
  if (debt.decimals === undefined) return rows;
  const exact = schedule({ ...debt, decimals: undefined }, ({ period, due }) =>
    period < rows.length ? rows[period - 1].payment : due,
  );
  const excess = sumOf(rows, ({ payment }) => payment) - sumOf(exact, ({ payment }) => payment);
  const isRisk = purpose === 'risk';
  return (isRisk ? excess : -excess) > 1e-14 * debt.liability ? leaning(isRisk ? 'down' : 'up') : rows;
}

/** A schedule within the limits of art. 46, or of art. 46-2 for the risk amount. A flexible one shows its band. */
export function specialContributions(
  plan: SpecialContributions,
  rules: DbRules = DB_RULES,
): (Period & { least?: number; most?: number })[] {
  const { liability, pattern, purpose, years, parameter, normalContribution, decimals, frequency, yearsLeft } = plan;
  const article = articleOf(purpose);

  if (pattern === 'percent') {
    if (purpose === 'rate cut' || yearsLeft !== undefined) throw refusal('statutory.percentTerm');
    const [share = 0, ...extra] = parameter ?? [];
    if (extra.length > 0 || share < rules.leastShare || share > rules.mostShare) {
      const least = percent(rules.leastShare);
      const most = percent(rules.mostShare);
      throw refusal('statutory.shareRange', { share: percent(share), least, most, article });
    }
    return percentSchedule(
      { ...plan, count: paymentCount(years ?? YEARS_SHOWN, frequency) },
      share,
      normalContribution,
    );
  }
  if (normalContribution || (pattern === 'level' && parameter?.some(Boolean)))
    throw refusal('statutory.unusedArgument');
  if (years === undefined || yearsLeft === undefined || purpose === 'risk') checkTerm(years, purpose, rules);
  else checkTermAfterFall(years, yearsLeft, purpose, rules);
  const checkOutlasts = (term: number): void => {
    if (purpose === 'risk' && yearsLeft && term <= yearsLeft) throw refusal('statutory.riskTerm', { yearsLeft });
  };
  checkOutlasts(years);
  const count = paymentCount(years, frequency);
  if (pattern === 'level') return clearingSchedule({ ...plan, count });
  if (pattern === 'stepped') {
    const rises = parameter ?? [];
    if (rises.length === 0 || rises.length >= Math.min(rules.stepYears, Math.ceil(years)) || !areRegular(rises))
      throw refusal('statutory.rises', { stepYears: rules.stepYears, article });
    return stepped({ ...plan, count }, rises, purpose);
  }
  const row =
    rules.flexible[
      Math.max(
        0,
        floorIndex(
          rules.flexible.map(({ term }) => term),
          years,
        ),
      )
    ];
  const levelOver = (term: number): number =>
    round(liability / paymentsValue(plan, paymentCount(term, frequency)), decimals);
  const least = levelOver(years);
  const most = levelOver(Math.min(years, purpose === 'risk' ? row.risk : row.special));
  const outside =
    parameter?.findIndex((payment) => payment < least * (1 - 1e-12) || payment > most * (1 + 1e-12)) ?? -1;
  if (parameter && outside >= 0) throw refusal('statutory.paymentRange', { year: outside + 1, least, most, article });
  const rows = schedule({ ...plan, count }, ({ period, year, due }) =>
    period === count ? due : continued(parameter ?? [least], year),
  );
  checkOutlasts(rows.length / frequency);
  return rows.map((period) => ({ ...period, least, most }));
}
