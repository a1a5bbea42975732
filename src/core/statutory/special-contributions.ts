import { InputError, shown } from '../errors';
import { type Calendar, paymentCount, paymentsValue } from '../funding/instalments';
import { clearingSchedule, percentSchedule, type Period, schedule } from '../funding/schedule';
import { continued, floorIndex, sum } from '../numeric';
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
}

/** The years shown of a fixed percentage that is never paid off. */
const YEARS_SHOWN = 30;
const percent = (share: number): string => `${shown(100 * share)}%`;

/** A schedule within the limits of art. 46, or of art. 46-2 for the risk amount. A flexible one shows its band. */
export function specialContributions(
  plan: SpecialContributions,
  rules: DbRules = DB_RULES,
): (Period & { least?: number; most?: number })[] {
  const { liability, pattern, purpose, years, parameter, normalContribution, decimals, frequency } = plan;
  const unlawful = (en: string, ja: string): InputError =>
    purpose === 'risk'
      ? new InputError(`${en} (DB Enforcement Regulations, art. 46-2).`, `${ja} (DB法施行規則第46条の2)。`)
      : new InputError(`${en} (DB Enforcement Regulations, art. 46).`, `${ja} (DB法施行規則第46条)。`);

  if (pattern === 'percent') {
    const [share = 0, ...extra] = parameter ?? [];
    if (extra.length > 0 || share < rules.leastShare || share > rules.mostShare) {
      const [least, most] = [percent(rules.leastShare), percent(rules.mostShare)];
      throw unlawful(
        `parameter: found ${percent(share)}. The percentage must be one figure from ${least} to ${most}`,
        `パラメータ: ${percent(share)} は使えません。償却割合は${least}以上${most}以下です`,
      );
    }
    return percentSchedule(
      { ...plan, count: paymentCount(years ?? YEARS_SHOWN, frequency) },
      share,
      normalContribution,
    );
  }
  if (normalContribution || (pattern === 'level' && parameter?.some(Boolean))) {
    throw new InputError(
      'This pattern does not use normalContribution, and level does not use parameter. Leave it out.',
      '標準掛金は定率償却だけに使い、元利均等償却ではパラメータも使いません。省略してください。',
    );
  }
  const shortest = purpose === 'risk' ? rules.shortestRiskTerm : rules.shortestTerm;
  const longest =
    purpose === 'risk'
      ? rules.longestRiskTerm
      : purpose === 'rate cut'
        ? rules.longestTermAfterRateCut
        : rules.longestTerm;
  if (years === undefined || years < shortest || years > longest) {
    throw unlawful(
      `years: found ${years === undefined ? 'none' : shown(years)}. The term must be from ${shortest} to ${longest} years`,
      `償却年数: ${shortest}年以上${longest}年以内にしてください`,
    );
  }
  const count = paymentCount(years, frequency);
  if (pattern === 'level') return clearingSchedule({ ...plan, count });
  if (pattern === 'stepped') {
    const rises = parameter ?? [];
    if (
      rises.length === 0 ||
      rises.length >= Math.min(rules.stepYears, Math.ceil(years)) ||
      rises.some((rise, at) => rise < 0 || rise > (rises[at - 1] ?? Infinity))
    ) {
      throw unlawful(
        `parameter: give the rise for each of years 2 to at most ${rules.stepYears}, within the term, none larger than the one before`,
        `パラメータ: 2年目から${rules.stepYears}年目まで (償却期間内) の引上げ額を、前の引上げ額を超えないように指定してください`,
      );
    }
    return clearingSchedule(
      { ...plan, count },
      () => 1,
      (year) => sum(rises.slice(0, year)),
    );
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
  const [least, most] = [years, Math.min(years, purpose === 'risk' ? row.risk : row.special)].map((term) =>
    round(liability / paymentsValue(plan, paymentCount(term, frequency)), decimals),
  );
  const outside =
    parameter?.findIndex((payment) => payment < least * (1 - 1e-12) || payment > most * (1 + 1e-12)) ?? -1;
  if (parameter && outside >= 0) {
    throw unlawful(
      `parameter: year ${outside + 1}'s payment must be from ${shown(least)} to ${shown(most)}`,
      `パラメータ: ${outside + 1}年目の額は ${shown(least)} 以上 ${shown(most)} 以下にしてください`,
    );
  }
  const rows = schedule({ ...plan, count }, ({ period, year, due }) =>
    period === count ? due : continued(parameter ?? [least], year),
  );
  return rows.map((period) => ({ ...period, least, most }));
}
