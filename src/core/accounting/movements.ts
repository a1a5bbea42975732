import { refusal } from '../messages';
import { term } from '../messages/accounting-terms';
import { needed, neededFor, type PlanAccounts } from './accounts';
import { FLOWS, NO_FIGURES, type YearFigures } from './figures';
import type { Precision } from './precision';

/** The obligation and the assets from opening to closing, as far as the two standards agree. */

const OF_A_FUND = [
  'openingAssets',
  'closingAssets',
  'actualReturn',
  'assetLoss',
  'expectedReturn',
  'interestIncome',
  'contributions',
  'memberContributions',
  'paidByFund',
  'administrationCost',
  'settlementByFund',
  'otherAssets',
] as const;

export function hasFund(accounts: PlanAccounts): boolean {
  return OF_A_FUND.some((key) => accounts[key]);
}

/** The opening balances and the year's cash and changes, as given. */
export function givenFigures(accounts: PlanAccounts): YearFigures {
  const paid = (['settlementByEmployer', 'settlementByFund'] as const).find((key) => accounts[key]);
  if (paid && !accounts.settledObligation) throw neededFor('settledObligation', paid);
  return {
    ...NO_FIGURES,
    ...Object.fromEntries(FLOWS.map((key) => [key, accounts[key] ?? 0])),
    openingObligation: needed(accounts.openingObligation, 'openingObligation'),
    openingAssets: hasFund(accounts) ? needed(accounts.openingAssets, 'openingAssets') : 0,
  };
}

/** What earns a whole year's interest: the opening balances, less a settlement on the first day. */
export function afterOpeningSettlement(
  { settlementTiming }: PlanAccounts,
  year: YearFigures,
): { obligation: number; assets: number } {
  const less = (balance: number, key: 'settledObligation' | 'settlementByFund'): number => {
    if (settlementTiming !== 'start') return balance;
    if (year[key] > balance)
      throw refusal('accounts.settledTooMuch', { amount: year[key], most: balance }).at(term(key));
    return balance - year[key];
  };
  return {
    obligation: less(year.openingObligation, 'settledObligation'),
    assets: less(year.openingAssets, 'settlementByFund'),
  };
}

/** What the settlement cost, over the obligation that it ended. */
export function settlementExcess(year: YearFigures): number {
  return year.settlementByEmployer + year.settlementByFund - year.settledObligation;
}

export function notBelowZero(amount: number, key: 'closingObligation' | 'closingAssets'): number {
  if (amount < 0) throw refusal('accounts.belowZero', { amount }).at(term(key));
  return amount;
}

/** Expected D = D₀ + SC + interest + PSC − benefits − what was settled + other; the loss is D₁ less that. */
export function withClosingObligation(precision: Precision, year: YearFigures): YearFigures {
  const { accounts } = precision;
  const accrued = needed(accounts.serviceCost, 'serviceCost') + year.interestCost + year.pastServiceCost;
  const ended = year.paidByEmployer + year.paidByFund + year.settledObligation;
  const expectedObligation = year.openingObligation + accrued - ended + year.otherObligation;
  const closingObligation =
    accounts.closingObligation ??
    precision.tidy(expectedObligation + needed(accounts.obligationLoss, 'closingObligation', 'obligationLoss'));
  const obligationLoss = precision.tidy(notBelowZero(closingObligation, 'closingObligation') - expectedObligation);
  precision.foot('obligationLoss', accounts.obligationLoss, obligationLoss, 'obligationLoss');
  return { ...year, expectedObligation, obligationLoss, closingObligation };
}

/** A₀ and the year's cash: the closing assets, had they earned nothing. */
export function assetsBeforeReturn(year: YearFigures): number {
  const paidOut = year.paidByFund + year.settlementByFund + year.administrationCost;
  return year.openingAssets + year.contributions + year.memberContributions - paidOut + year.otherAssets;
}

/** Expected A = A₀ + the year's cash + `credited`, the return taken to profit; the loss is that less A₁. */
export function withClosingAssets(precision: Precision, year: YearFigures, credited: number): YearFigures {
  const { accounts } = precision;
  if (!hasFund(accounts)) return year;
  const beforeReturn = assetsBeforeReturn(year);
  const expectedAssets = beforeReturn + credited;
  const earned = (): number =>
    accounts.actualReturn ?? credited - needed(accounts.assetLoss, 'closingAssets', 'actualReturn');
  const closingAssets = notBelowZero(
    accounts.closingAssets ?? precision.tidy(beforeReturn + earned()),
    'closingAssets',
  );
  const actualReturn = closingAssets - beforeReturn;
  const assetLoss = precision.tidy(expectedAssets - closingAssets);
  precision.foot('actualReturn', accounts.actualReturn, actualReturn, 'actualReturn');
  precision.foot('assetLoss', accounts.assetLoss, assetLoss, 'assetLoss');
  return { ...year, expectedAssets, assetLoss, actualReturn, closingAssets };
}
