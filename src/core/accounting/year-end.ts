import { refusal } from '../messages';
import { term } from '../messages/accounting-terms';
import { checkSize } from '../size';
import type { AccountingStandard, OpeningBalances, PlanAccounts } from './accounts';
import type { YearEnd, YearFigures } from './figures';
import { ias19Year } from './ias19';
import { japaneseYear } from './japanese-gaap';
import { Precision } from './precision';
import { simplifiedYear } from './simplified';

type Worked = Pick<YearEnd, 'figures' | 'layers'>;

function worked(precision: Precision, standard: AccountingStandard): Worked {
  const { method, closedUnder } = precision.accounts;
  if (standard === 'ias19') {
    if (method === 'simplified') throw refusal('accounts.simplifiedIas19').at(term('method'));
    return { figures: ias19Year(precision), layers: [] };
  }
  if (closedUnder === 'ias19') throw refusal('accounts.closedUnderIas19').at(term('closedUnder'));
  return method === 'simplified' ? { figures: simplifiedYear(precision), layers: [] } : japaneseYear(precision);
}

function closingBalances(accounts: PlanAccounts, standard: AccountingStandard, year: Worked): OpeningBalances {
  const { figures, layers } = year;
  const common = {
    year: accounts.year === undefined ? undefined : accounts.year + 1,
    openingObligation: figures.closingObligation,
    openingAssets: figures.closingAssets,
    openingCeiling: accounts.closingCeiling,
  };
  if (standard === 'ias19') return { ...common, closedUnder: standard };
  return {
    ...common,
    unrecognizedLoss: figures.closingUnrecognizedLoss,
    unrecognizedPastServiceCost: figures.closingUnrecognizedPastServiceCost,
    openingProvision: figures.provision,
    openingTaxRate: accounts.taxRate,
    layers: layers.flatMap(({ kind, year, balance, yearsLeft }) =>
      yearsLeft && balance ? [{ kind, year, balance, yearsLeft }] : [],
    ),
  };
}

/**
 * One plan's year end. With `decimals`, every amount is rounded and the year still foots.
 * @example
 * const first = yearEnd({ openingObligation: 1000, closingObligation: 1150, serviceCost: 80, discountRate: 0.02, lossYears: 10 });
 * yearEnd({ ...first.closing, obligationLoss: 0, serviceCost: 85, discountRate: 0.02, lossYears: 10 }).figures.expense; // 113
 */
export function yearEnd(accounts: PlanAccounts, standard: AccountingStandard = 'jgaap', decimals?: number): YearEnd {
  checkSize('periods', accounts.layers?.length ?? 0);
  const precision = new Precision(accounts, decimals);
  const { figures: raw, layers } = worked(precision, standard);
  const all = { ...raw, reportedLiability: Math.max(0, raw.liability), reportedAsset: Math.max(0, -raw.liability) };
  const figures = Object.fromEntries(
    Object.entries(all).map(([key, amount]) => [key, amount && precision.tidy(amount)]),
  ) as YearFigures;
  return {
    standard,
    simplified: accounts.method === 'simplified',
    figures,
    layers,
    closing: closingBalances(precision.accounts, standard, { figures, layers }),
  };
}
