import { Fields, spellingsOf } from '../fields';
import { text } from '../messages';
import { integer, nonNegative, numberBetween, numberWhere, proportion, rate, ratio, years } from '../numbers';
import { name } from '../text';
import { keyword, Vocabulary } from '../vocabulary';
import { CURVE_HEADERS, CURVE_KEYS } from '../interest/curve';

export const weight = ratio(numberBetween(-5, 5, text('risk.weight')));
export const correlation = numberBetween(-1, 1, text('risk.correlation'));
const volatility = ratio(numberWhere((value) => value >= 0 && value < 1, text('risk.volatility')));
const rateVolatility = numberBetween(0, 0.1, text('risk.rateVolatility'));
const reversion = numberBetween(0, 3, text('risk.meanReversion'));
const priceOfRisk = numberBetween(-2, 2, text('risk.priceOfRisk'));
const bondTerm = numberBetween(1, 100, text('risk.bondTerm'));

export const profile = keyword('payment profile', { 'run-off': ['経過に応じて短縮'], constant: ['一定'] });
export const contributionBasis = keyword('contribution basis', { curve: ['市場金利'], 'valuation rate': ['予定利率'] });

export const MARKET_KEYS = new Fields('market keys', {
  meanReversion: [reversion, '平均回帰速度'],
  rateVolatility: [rateVolatility, '金利の標準偏差'],
  priceOfRisk: [priceOfRisk, 'リスクの市場価格'],
  shortRate: [rate, '短期金利'],
  meanRate: [rate, '平均回帰水準'],
  ...CURVE_KEYS.fields,
  paymentProfile: [profile, '給付までの期間'],
  contributionBasis: [contributionBasis, '掛金計算の基礎'],
});

const HOLDING = {
  weight: [weight, '構成比', '配分', '構成割合', 'allocation'],
  minimum: [proportion, '下限'],
  maximum: [proportion, '上限'],
} as const;

export const ASSET_HEADERS = new Fields('market asset headers', {
  asset: [name, '資産', '資産クラス', 'asset class'],
  return: [rate, '期待収益率', '期待リターン', 'expected return'],
  volatility: [volatility, '標準偏差', 'リスク', 'standard deviation'],
  rateCorrelation: [correlation, '金利との相関'],
  ...HOLDING,
});

export const BOND_HEADERS = new Fields('market bond headers', {
  zeroCouponBond: [name, '割引債'],
  term: [bondTerm, '期間', '年限', '残存期間'],
  spread: [rate, 'スプレッド'],
  ...HOLDING,
});

const year = [integer(1, 1000), '年度'] as const;

export const MIX_HEADERS = new Fields('market mix headers', { year });

export const PAYMENT_HEADERS = new Fields('market payment headers', {
  time: [years, '時点'],
  payment: [nonNegative, '給付額'],
});

export const PATH_HEADERS = new Fields('market path headers', {
  trial: [integer(1, 1_000_000), '試行'],
  year,
  fundReturn: [rate, '運用利回り', 'return'],
});

/** The header that marks each kind of table. A table is of the first kind whose header it has. */
export const TABLE_MARKS = new Vocabulary('market tables', {
  asset: spellingsOf(ASSET_HEADERS.fields.asset),
  zeroCouponBond: spellingsOf(BOND_HEADERS.fields.zeroCouponBond),
  trial: spellingsOf(PATH_HEADERS.fields.trial),
  time: spellingsOf(PAYMENT_HEADERS.fields.time),
  year: spellingsOf(year),
  term: [CURVE_HEADERS.label('term', 'ja'), ...CURVE_HEADERS.spellings('term')],
});

/** The row of the table of assets that stands for the obligation. */
export const OBLIGATION_ROW = new Vocabulary('obligation row', { obligation: ['債務', 'liability', '負債'] });
