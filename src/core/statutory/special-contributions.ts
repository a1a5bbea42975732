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

/** Art. 46-2(4): risk-responsive contributions go on for longer than the special ones. */
function checkOutlasts(years: number, { purpose, yearsLeft }: SpecialContributions): void {
  if (purpose === 'risk' && yearsLeft && years <= yearsLeft) throw refusal('statutory.riskTerm', { yearsLeft });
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

/** Art. 46(1)(3): a fixed share of the balance each year. */
function percentage(plan: SpecialContributions, rules: DbRules): Period[] {
  const { purpose, years = YEARS_SHOWN, parameter = [], frequency } = plan;
  if (purpose === 'rate cut' || plan.yearsLeft !== undefined) throw refusal('statutory.percentTerm');
  const [share = 0] = parameter;
  if (parameter.length > 1 || share < rules.leastShare || share > rules.mostShare)
    throw refusal('statutory.shareRange', {
      share: percent(share),
      least: percent(rules.leastShare),
      most: percent(rules.mostShare),
      article: articleOf(purpose),
    });
  return percentSchedule({ ...plan, count: paymentCount(years, frequency) }, share, plan.normalContribution);
}

/** Art. 46(1)(2): each year's payment lies between the level ones for the chosen term and for its shortest term. */
function flexible(
  plan: SpecialContributions & Debt,
  years: number,
  rules: DbRules,
): (Period & { least: number; most: number })[] {
  const { liability, purpose, parameter, decimals, frequency, count } = plan;
  const terms = rules.flexible.map(({ term }) => term);
  const shortest = rules.flexible[Math.max(0, floorIndex(terms, years))][purpose === 'risk' ? 'risk' : 'special'];
  const levelOver = (term: number): number =>
    round(liability / paymentsValue(plan, paymentCount(term, frequency)), decimals);
  const least = levelOver(years);
  const most = levelOver(Math.min(years, shortest));
  const payments = parameter ?? [least];
  const outside = parameter?.findIndex((paid) => paid < least * (1 - 1e-12) || paid > most * (1 + 1e-12)) ?? -1;
  if (outside >= 0)
    throw refusal('statutory.paymentRange', { year: outside + 1, least, most, article: articleOf(purpose) });
  const rows = schedule(plan, ({ period, year, due }) => (period === count ? due : continued(payments, year)));
  checkOutlasts(rows.length / frequency, plan);
  return rows.map((period) => ({ ...period, least, most }));
}

/** A schedule within the limits of art. 46, or of art. 46-2 for the risk amount. A flexible one shows its band. */
export function specialContributions(
  plan: SpecialContributions,
  rules: DbRules = DB_RULES,
): (Period & { least?: number; most?: number })[] {
  const { pattern, purpose, years, parameter: rises = [], yearsLeft } = plan;
  if (pattern === 'percent') return percentage(plan, rules);
  if (plan.normalContribution || (pattern === 'level' && rises.some(Boolean)))
    throw refusal('statutory.unusedArgument');
  if (years === undefined || yearsLeft === undefined || purpose === 'risk') checkTerm(years, purpose, rules);
  else checkTermAfterFall(years, yearsLeft, purpose, rules);
  checkOutlasts(years, plan);
  const debt = { ...plan, count: paymentCount(years, plan.frequency) };
  if (pattern === 'level') return clearingSchedule(debt);
  if (pattern !== 'stepped') return flexible(debt, years, rules);
  if (rises.length === 0 || rises.length >= Math.min(rules.stepYears, Math.ceil(years)) || !areRegular(rises))
    throw refusal('statutory.rises', { stepYears: rules.stepYears, article: articleOf(purpose) });
  return stepped(debt, rises, purpose);
}
