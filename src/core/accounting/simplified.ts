import { refusal } from '../messages';
import { type Term, term } from '../messages/accounting-terms';
import { Exact, round, roundExact } from '../rounding';
import { needed } from './accounts';
import type { YearFigures } from './figures';
import { withBalances } from './japanese-gaap';
import { assetsBeforeReturn, givenFigures, hasFund } from './movements';
import type { Precision } from './precision';

/** 簡便法, for small employers under Japanese GAAP. */

/** The ways of measuring an obligation under 簡便法. */
export type SimplifiedMethod = 'leaving benefits' | 'factors' | 'leaving index' | 'funding liability' | 'funding index';

/** What the simplified methods work from. Each takes only some. */
export interface SimplifiedFigures {
  /** 自己都合要支給額: what would be paid if every employee resigned today. */
  readonly leavingBenefits?: number;
  /** 数理債務, of the whole plan and of pensioners and deferred members alone. */
  readonly fundingLiability?: number;
  readonly pensioners?: number;
  /** 比較指数: the obligation by the actuarial method, over the same base, at the date when they were compared. */
  readonly index?: number;
  readonly payGrowth?: number;
  readonly discountRate?: number;
  /** The average remaining service. */
  readonly years?: number;
}

export interface SimplifiedObligation {
  readonly payFactor?: number;
  readonly discountFactor?: number;
  readonly obligation: number;
}

/** The figures that each method takes, its base first. Only `pensioners` may be left out. */
export const SIMPLIFIED_NEEDS: Readonly<Record<SimplifiedMethod, readonly (keyof SimplifiedFigures)[]>> = {
  'leaving benefits': ['leavingBenefits', 'pensioners'],
  factors: ['leavingBenefits', 'payGrowth', 'discountRate', 'years', 'pensioners'],
  'leaving index': ['leavingBenefits', 'index'],
  'funding liability': ['fundingLiability'],
  'funding index': ['fundingLiability', 'index'],
};

/**
 * The base, times an index or times (1 + g)ⁿ(1 + i)⁻ⁿ with each factor to five places, plus the pensioners' liability.
 * @example simplifiedObligation('factors', { leavingBenefits: 2000, payGrowth: 0.03, discountRate: 0.04, years: 10 }, 0); // 1816
 */
export function simplifiedObligation(
  method: SimplifiedMethod,
  figures: SimplifiedFigures,
  decimals?: number,
): SimplifiedObligation {
  const needs = SIMPLIFIED_NEEDS[method];
  const unused = (Object.keys(figures) as (keyof SimplifiedFigures)[]).find(
    (key) => figures[key] && !needs.includes(key),
  );
  if (unused) throw refusal('simplified.unused').at(term(unused));
  // An index of 0 can only be a blank.
  const figure = (key: keyof SimplifiedFigures): number =>
    needed(key === 'index' ? figures.index || undefined : figures[key], key);
  const factor = (rate: number, years: number): number => round((1 + rate) ** years, 5);
  const factors = method === 'factors' && {
    payFactor: factor(figure('payGrowth'), figure('years')),
    discountFactor: factor(figure('discountRate'), -figure('years')),
  };
  const multipliers = factors ? Object.values(factors) : needs.includes('index') ? [figure('index')] : [];
  const exact = multipliers
    .reduce((product, multiplier) => product.times(multiplier), new Exact(figure(needs[0])))
    .plus(figures.pensioners ?? 0);
  return { ...factors, obligation: (decimals === undefined ? exact : roundExact(exact, decimals)).toNumber() };
}

/** All that the simplified method reads of a plan's accounts. */
const SIMPLIFIED_KEYS: readonly string[] = [
  'year',
  'method',
  'closedUnder',
  'openingObligation',
  'closingObligation',
  'openingAssets',
  'closingAssets',
  'openingProvision',
  'contributions',
  'paidByEmployer',
  'paidByFund',
  'otherObligation',
  'otherAssets',
  'taxRate',
  'openingTaxRate',
] satisfies Term[];

/** Nothing is deferred, so the expense balances the year: the rise in D − A, plus what the employer paid. */
export function simplifiedYear(precision: Precision): YearFigures {
  const { accounts } = precision;
  const { layers, ...figures } = accounts;
  const unused = Object.entries(figures).find(([key, value]) => value && !SIMPLIFIED_KEYS.includes(key))?.[0];
  if (unused || layers?.some(({ balance }) => balance))
    throw refusal('accounts.notSimplified').at(term((unused ?? 'unrecognizedLoss') as Term));
  const year = givenFigures(accounts);
  const closingObligation = needed(accounts.closingObligation, 'closingObligation');
  const closingAssets = hasFund(accounts) ? needed(accounts.closingAssets, 'closingAssets') : 0;
  const actualReturn = closingAssets - assetsBeforeReturn(year);
  const paid = year.paidByEmployer + year.paidByFund;
  const expense = closingObligation - year.openingObligation + paid - year.otherObligation - actualReturn;
  return withBalances(precision, {
    ...year,
    expectedObligation: closingObligation,
    closingObligation,
    expectedAssets: closingAssets,
    actualReturn,
    closingAssets,
    simplifiedExpense: expense,
    expense,
  });
}
