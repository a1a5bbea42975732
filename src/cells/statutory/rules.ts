import { DB_RULES, type DbRules } from '../../core/statutory/rules';
import { Block, blockOf } from '../block';
import { Fields } from '../fields';
import { refusal } from '../messages';
import { integer, multiplier, nonNegative, positive, proportion } from '../numbers';
import type { RangeReader } from '../reader';
import { block, type Spill, stack, table } from '../result';
import { Table } from '../table';

const ASSETS = {
  domesticBonds: '国内債券',
  domesticEquity: '国内株式',
  foreignBonds: '外国債券',
  foreignEquity: '外国株式',
  generalAccount: '一般勘定',
  shortTermAssets: '短期資産',
} as const;

function assetFields(read: typeof proportion): Record<keyof typeof ASSETS, readonly [typeof proportion, string]> {
  return Object.fromEntries(Object.entries(ASSETS).map(([key, ja]) => [key, [read, ja]])) as never;
}

const wholeYears = integer(1, 100);

const DB_RULE_KEYS = new Fields('DB rules keys', {
  shortestTerm: [positive, '最短償却年数'],
  longestTerm: [positive, '最長償却年数'],
  longestTermAfterRateCut: [positive, '予定利率引下げ時の最長償却年数'],
  leastShare: [proportion, '償却割合の下限'],
  mostShare: [proportion, '償却割合の上限'],
  stepYears: [wholeYears, '段階引上げの年数'],
  shortestRiskTerm: [positive, 'リスク対応掛金の最短年数'],
  longestRiskTerm: [positive, 'リスク対応掛金の最長年数'],
  ...assetFields(proportion),
  otherAssetsLimit: [proportion, 'その他の資産の上限'],
  allowanceYears: [wholeYears, '許容繰越不足金の年数'],
  contributionAllowance: [proportion, '標準掛金に対する許容率'],
  reserveAllowance: [proportion, '責任準備金に対する許容率'],
  smoothedAllowance: [proportion, '数理的評価の場合の許容率'],
  lowRatio: [proportion, '低い方の積立比率'],
  highRatio: [proportion, '高い方の積立比率'],
  lowYears: [positive, '低位の解消年数'],
  middleYears: [positive, '中位の解消年数'],
  highYears: [positive, '高位の解消年数'],
  waiverRatio: [proportion, '免除の積立比率'],
  waiverYears: [wholeYears, '免除に必要な年数'],
  waiverPeriod: [wholeYears, '免除の判定期間'],
  maleMortality: [multiplier, '死亡率の乗率(男)'],
  femaleMortality: [multiplier, '死亡率の乗率(女)'],
  ceilingMultiple: [positive, '積立上限の倍率'],
  maleCeilingMortality: [multiplier, '積立上限の死亡率の乗率(男)'],
  femaleCeilingMortality: [multiplier, '積立上限の死亡率の乗率(女)'],
  phasingYears: [wholeYears, '給付改善の認識年数'],
  recoveryYears: [wholeYears, '回復計画の年数'],
  simplifiedMembers: [positive, '簡易な基準の加入者数'],
  simplifiedRate: [proportion, '簡易な基準の予定利率の上限'],
  dcLimit: [positive, 'DC拠出限度額'],
  dcUnit: [positive, '他制度掛金相当額の単位'],
});

const FLEXIBLE_HEADERS = new Fields('flexible amortization headers', {
  term: [positive, '予定償却期間'],
  special: [positive, '特別掛金の最短期間'],
  risk: [positive, 'リスク対応掛金の最短期間'],
});

/** Any of the thresholds, over the defaults. */
export const dbRules: RangeReader<DbRules> = {
  range: (grid) => {
    const keys = new Block(grid, DB_RULE_KEYS, FLEXIBLE_HEADERS);
    const rows = keys.tables.flatMap((section) =>
      Table.read(section.grid, FLEXIBLE_HEADERS, ['term', 'special', 'risk'], section).rows<
        'term' | 'special' | 'risk'
      >(),
    );
    const rules = {
      ...DB_RULES,
      ...keys.values(),
      flexible: rows.length > 0 ? rows.sort((a, b) => a.term - b.term) : DB_RULES.flexible,
    };
    if (rules.lowRatio <= rules.highRatio) return rules;
    throw refusal('statutory.ratiosReversed');
  },
};

/** Saved workbooks know where the table is, so the keys after `ceiling multiple` stand below it. */
export function dbRulesResult({ flexible, ...values }: DbRules): Spill {
  const { keys } = DB_RULE_KEYS;
  const above = keys.indexOf('ceilingMultiple') + 1;
  return stack(
    block(DB_RULE_KEYS, values, keys.slice(0, above)),
    table(FLEXIBLE_HEADERS, flexible),
    block(DB_RULE_KEYS, values, keys.slice(above)),
  );
}

export const ASSET_KEYS = new Fields('asset keys', {
  ...assetFields(nonNegative),
  otherAssets: [nonNegative, 'その他の資産', 'other', 'その他'],
});

export const assets = blockOf(ASSET_KEYS);
