import { columns, described, type Results, rows } from './explained';
import { FUND } from './funding';

const DISTRIBUTION = columns('simulation headers', {
  year: ['The year', '年度'],
  mean: ['The mean of the measure over the trials', '指標の、全試行の平均'],
  sd: ['Its standard deviation, dividing by the number of trials', 'その標準偏差 (試行回数で割ります)'],
  standardError: ['The standard error of the mean', '平均の標準誤差'],
  p5: ['The 5th percentile', '下から5%の値'],
  p25: ['The 25th percentile', '下から25%の値'],
  p50: ['The median', '下から50%の値'],
  p75: ['The 75th percentile', '下から75%の値'],
  p95: ['The 95th percentile', '下から95%の値'],
  cte5: ['The mean of the lowest 5%', '低いほうから5%の試行の平均'],
});

export const RISK: Results = {
  SIMULATE_CURVE: DISTRIBUTION,
  SIMULATE_FUND: columns('simulation headers', {
    ...DISTRIBUTION.meanings,
    shortfallProbability: [
      "The share of trials whose fund is below the target × the reserve at this year's end",
      'その年度末に積立金が目標比率 × 責任準備金を下回る試行の割合',
    ],
    cte95: ['With all columns: the mean of the highest 5%', '「すべての列」の場合: 高いほうから5%の試行の平均'],
    cumulativeShortfallProbability: [
      'With all columns: the share with a shortfall in this year or any before it',
      '「すべての列」の場合: その年度までに一度でも不足した試行の割合',
    ],
    meanShortfall: [
      'With all columns: the mean shortfall, with 0 for the trials that have none',
      '「すべての列」の場合: 不足額の平均 (不足のない試行は0)',
    ],
  }),
  SIMULATE_TRIAL: columns('fund projection headers', {
    ...FUND.meanings,
    fundReturn: ['The return that was drawn for the year', 'この試行でのその年度の運用利回り'],
    revaluation: [
      "Where rates are simulated: what the reserve is multiplied by on the day's curve",
      '金利をシミュレーションする場合: その時点のイールドカーブで責任準備金に掛ける倍率',
    ],
  }),
  SIMULATE_RISK_AMOUNT: rows('simulated risk keys', {
    riskAmount: [
      "The mean of the year's losses beyond the level of confidence, and not below 0",
      '1年間の損失のうち、信頼水準を超える部分の平均。0を下回りません',
    ],
    standardError: ['The standard error of that mean', 'その平均の標準誤差'],
    valueAtRisk: ['The loss at the level of confidence', '信頼水準にあたる損失額'],
    meanLoss: ['The mean loss over all trials. A gain is negative', '全試行の損失の平均。利益は負の数'],
  }),
  EFFICIENT_FRONTIER: columns(
    'frontier headers',
    {
      return: ["The mix's expected return", 'その資産構成の期待収益率'],
      volatility: ['The standard deviation of its return', 'その収益率の標準偏差'],
      surplusReturn: [
        "With a funded ratio: the assets' return, less the obligation's over that ratio",
        '積立比率を指定した場合: 資産の収益率 − 債務の収益率 / 積立比率',
      ],
      surplusVolatility: [
        'With a funded ratio: the standard deviation of that',
        '積立比率を指定した場合: その標準偏差',
      ],
    },
    ['A column follows for each asset, with its weight in the mix.', 'その右に、資産ごとの構成比の列が続きます。'],
  ),
  KEY_RATE_DURATIONS: described([
    'There is one row for each key term, in order, with no heading. The rows add up to the modified duration.',
    '指定した年限ごとに1行を順に返します。見出しはありません。各行の合計は修正デュレーションに一致します。',
  ]),
  HEDGE_RATIO: described([
    'Without key terms the result is one figure. With them there is one row for each, in order, with no heading.',
    '年限を省略すると1つの数値を返します。指定すると、年限ごとに1行を順に返します。見出しはありません。',
  ]),
};
