import { argument, optional } from '../../cells/argument';
import { scenario as scenarioBlock } from '../../cells/funding/scenario';
import { valuesByYear } from '../../cells/funding/values';
import type { Spill } from '../../cells/result';
import { dbRules } from '../../cells/statutory/rules';
import { Vocabulary } from '../../cells/vocabulary';
import type { FundYear } from '../../core/funding/fund-model';
import { tableOfFigures } from '../results';

/** Arguments and labels that the projection of a fund shares with its simulation. */

export const yearlyValues = argument(
  'values',
  '現価',
  valuesByYear,
  'The table from PROJECT_VALUATION, or one block with "benefits" for a stationary plan',
  'PROJECT_VALUATION の表、または定常状態の現価のブロック (給付額を含む)',
);

export const scenario = optional(
  argument(
    'scenario',
    'シナリオ',
    scenarioBlock,
    'A block of the actual return, the funding policy, changes and timing',
    '運用利回り、償却方法などの財政運営、給付などの変動、収支の時期のブロック',
  ),
);

export const testRules = optional(
  argument(
    'rules',
    '基準',
    dbRules,
    "Thresholds of DB_RULES to override in the scenario's yearly tests",
    'シナリオの財政検証で、DB_RULES から変更する基準のブロック',
  ),
);

const FUND_HEADERS = new Vocabulary('fund projection headers', {
  year: ['年度'],
  normalRate: ['標準掛金率'],
  openingFund: ['期初積立金'],
  normalContribution: ['標準掛金'],
  specialContribution: ['特別掛金'],
  benefits: ['給付額'],
  investmentIncome: ['運用収益'],
  closingFund: ['期末積立金'],
  closingReserve: ['期末責任準備金'],
  unfunded: ['未積立債務'],
  fundedRatio: ['積立比率'],
  memberContributions: ['加入者掛金'],
  contributionAdjustment: ['上下限による調整額'],
  minimumFunding: ['最低積立基準額'],
  extraContribution: ['特例掛金'],
  expenses: ['事務費'],
  closingSmoothedFund: ['期末の数理的評価額'],
  recalculated: ['財政再計算'],
  fundReturn: ['運用利回り'],
  revaluation: ['債務の評価倍率'],
});

/** A projection, with a column for each figure that its years have. */
export function fundTable(rows: readonly FundYear[]): Spill {
  return tableOfFigures(FUND_HEADERS, rows);
}
