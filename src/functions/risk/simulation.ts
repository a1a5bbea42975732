import { argument, optional } from '../../cells/argument';
import { fundOf, namingValues } from '../../cells/funding/values';
import { yesNo } from '../../cells/keywords';
import { refusal, text } from '../../cells/messages';
import * as read from '../../cells/numbers';
import { block, table } from '../../cells/result';
import { market as anyMarket, marketModel, mixWeights, withWeights } from '../../cells/risk/market';
import { curveMeasure, fundMeasure } from '../../cells/risk/measures';
import { Vocabulary } from '../../cells/vocabulary';
import { simulateCurve } from '../../core/risk/curves';
import { simulatedRiskAmount } from '../../core/risk/risk-amount';
import { simulateFund, simulateTrial } from '../../core/risk/simulation';
import { language, singleRate } from '../arguments';
import { entry } from '../entry';
import { fund, method, projectionYears } from '../funding/arguments';
import { fundTable, scenario, testRules, yearlyValues } from '../funding/projection-arguments';
import { THREE_PATHS } from '../samples';

const market = argument(
  'market',
  '市場',
  anyMarket,
  'A table of asset, weight, return, volatility and correlations; or your own paths under trial, year and fund return',
  '資産・構成比・期待収益率・標準偏差・相関係数の表、または試行・年度・運用利回りの表',
);
const trialNumber = read.integer(1, 1_000_000);
const trials = optional(
  argument(
    'trials',
    '試行回数',
    trialNumber,
    'How many paths to draw; 10,000 by default, or all of your own',
    '生成する経路の数。既定は10,000 (経路の表ではそのすべて)',
  ),
);
const seed = optional(
  argument(
    'seed',
    'シード',
    read.integer(0, 2 ** 32 - 1),
    'A whole number that fixes the random numbers; 1 by default',
    '乱数を決める整数。既定は1',
  ),
  1,
);
const weights = optional(
  argument(
    'weights',
    '構成比',
    mixWeights,
    "A weight for each asset and bond, in place of the market's; several columns give mixes side by side",
    '市場の構成比に代える、各資産と割引債の構成比。複数の列を指定すると結果を横に並べます',
  ),
);
const projected = [singleRate, method, yearlyValues, fund, projectionYears, market, scenario] as const;

const DISTRIBUTION_HEADERS = new Vocabulary('simulation headers', {
  year: ['年度'],
  mean: ['平均'],
  sd: ['標準偏差'],
  standardError: ['標準誤差'],
  p5: ['5%点'],
  p25: ['25%点'],
  p50: ['中央値'],
  p75: ['75%点'],
  p95: ['95%点'],
  cte5: ['下位5%平均'],
  shortfallProbability: ['不足確率'],
  cte95: ['上位5%平均'],
  cumulativeShortfallProbability: ['累積不足確率'],
  meanShortfall: ['平均不足額'],
});
const headersTo = (last: (typeof DISTRIBUTION_HEADERS.keys)[number]): typeof DISTRIBUTION_HEADERS.keys =>
  DISTRIBUTION_HEADERS.keys.slice(0, DISTRIBUTION_HEADERS.keys.indexOf(last) + 1);

export const SIMULATE_FUND = entry({
  name: 'SIMULATE_FUND',
  help: {
    en: 'Percentiles of the fund, funded ratio or contributions year by year, and the chance of a shortfall',
    ja: '積立金・積立比率・掛金の年度ごとの分布と、積立不足になる確率 (年金ALM)',
  },
  formula: 'PROJECT_FUND on each path;  ln(1 + return) ~ N(ln(1 + m) − s²/2, s²),  s² = ln(1 + σ²/(1 + m)²)',
  search: ['ALM', 'Monte Carlo', 'stochastic', 'fan chart', 'モンテカルロ', 'シミュレーション', '年金ALM'],
  example: {
    about: {
      en: 'A fund of 10,000 on three paths of your own. Give a table of assets in their place to have paths drawn',
      ja: '積立金10,000を、指定した3本の経路で運用します。経路の代わりに資産の表を渡すと、乱数で経路を生成します',
    },
    formula: `=PENSION.PICK(PENSION.SIMULATE_FUND(${THREE_PATHS}),"mean")`,
    result: [[10098], [10235.25]],
  },
  args: [
    ...projected,
    trials,
    seed,
    optional(
      argument(
        'measure',
        '指標',
        fundMeasure,
        'closing fund (default), funded ratio, contributions, unfunded, contribution rate, pv contributions, …',
        '期末積立金 (既定)、積立比率、掛金、未積立債務、掛金率、掛金の現価など',
      ),
      'closing fund',
    ),
    language,
    weights,
    optional(
      argument(
        'target',
        '目標積立比率',
        read.numberWhere((ratio) => ratio >= 0 && ratio <= 5, text('risk.target')),
        'A shortfall is a funded ratio below this; 100% by default, and 0 for a fund that has run out',
        '積立比率がこれを下回ると不足とします。既定は100%。0にすると積立金の枯渇です',
      ),
      1,
    ),
    optional(
      argument(
        'allColumns',
        'すべての列',
        yesNo,
        'TRUE adds the mean of the highest 5%, the chance of a shortfall by each year, and the mean shortfall',
        'TRUE で、上位5%の平均、各年度までに不足する確率、平均不足額を加えます',
      ),
      false,
    ),
    testRules,
  ],
  run: (rate, method, values, fund, years, market, policy, trials, seed, measure, _, weights, target, all, rules) => {
    const plan = { rate, method, values, fund: fundOf(values[0], fund), years, scenario: { ...policy, rules } };
    const rows = namingValues(() =>
      simulateFund(plan, withWeights(market, weights), { trials, seed, measure, target }),
    );
    return table(DISTRIBUTION_HEADERS, rows, headersTo(all ? 'meanShortfall' : 'shortfallProbability'));
  },
});

export const SIMULATE_TRIAL = entry({
  name: 'SIMULATE_TRIAL',
  help: {
    en: 'One trial of SIMULATE_FUND in full: the columns of PROJECT_FUND, and the return that was drawn',
    ja: 'SIMULATE_FUND の1つの試行の明細。PROJECT_FUND の各列と、その試行の運用利回りです',
  },
  formula: 'PROJECT_FUND on the path of one trial',
  search: ['ALM', 'Monte Carlo', 'path', 'audit', 'モンテカルロ', '経路', '検算'],
  example: {
    about: { en: 'The second path of the example of SIMULATE_FUND', ja: 'SIMULATE_FUND の例の、2本目の経路' },
    formula: `=PENSION.PICK(PENSION.SIMULATE_TRIAL(${THREE_PATHS},,2),"closing fund")`,
    result: [[9504], [9686.12]],
  },
  args: [
    ...projected,
    optional(
      argument('trial', '試行', trialNumber, 'Which trial to show; 1 by default', '表示する試行の番号。既定は1'),
      1,
    ),
    seed,
    language,
    weights,
    testRules,
  ],
  run: (rate, method, values, fund, years, market, policy, trial, seed, _, weights, rules) => {
    const plan = { rate, method, values, fund: fundOf(values[0], fund), years, scenario: { ...policy, rules } };
    return fundTable(namingValues(() => simulateTrial(plan, withWeights(market, weights), trial, seed)));
  },
});

export const SIMULATE_CURVE = entry({
  name: 'SIMULATE_CURVE',
  help: {
    en: 'Percentiles of a spot rate, a bond price or the discount factor year by year, under Hull–White',
    ja: 'ハル・ホワイト・モデルによる、スポットレート・割引債価格・割引係数の年度ごとの分布',
  },
  formula: 'dr = (θ(t) − a·r)dt + σ·dW, with θ fitted to the curve',
  search: ['Vasicek', 'interest-rate model', 'yield curve', '金利モデル', 'バシチェック', 'イールドカーブ'],
  example: {
    about: {
      en: "Today's price of a ten-year bond, when the short rate is 1% and reverts to 3%",
      ja: '短期金利が1%から3%へ平均回帰する場合の、10年の割引債の現在の価格',
    },
    formula:
      '=INDEX(PENSION.PICK(PENSION.SIMULATE_CURVE({"mean reversion",0.15;"rate volatility",0.01;"short rate",0.01;"mean rate",0.03},5,10,100,,"price"),"mean"),1)',
    result: 0.8268145248,
  },
  args: [
    argument(
      'market',
      '市場',
      marketModel,
      'A block of mean reversion, rate volatility and a curve under term and rate',
      '平均回帰速度、金利の標準偏差と、見出しが「期間」「利率」の表のブロック',
    ),
    projectionYears,
    optional(
      argument(
        'term',
        '期間',
        read.numberWhere((term) => term > 0 && term <= 100, text('risk.spotTerm')),
        'The term of the spot rate or of the bond; 1 by default',
        'スポットレートまたは割引債の期間。既定は1',
      ),
    ),
    trials,
    seed,
    optional(
      argument(
        'measure',
        '指標',
        curveMeasure,
        'spot rate (default), price or discount factor',
        'スポットレート (既定)、価格、割引係数',
      ),
      'spot rate',
    ),
    language,
  ],
  run: ({ rates }, years, term, trials, seed, measure) => {
    if (!rates) throw refusal('risk.needsRates');
    return table(DISTRIBUTION_HEADERS, simulateCurve(rates, years, { term, trials, seed, measure }), headersTo('cte5'));
  },
});

const RISK_KEYS = new Vocabulary('simulated risk keys', {
  riskAmount: ['財政悪化リスク相当額'],
  standardError: ['標準誤差'],
  valueAtRisk: ['バリュー・アット・リスク'],
  meanLoss: ['平均損失額'],
});

export const SIMULATE_RISK_AMOUNT = entry({
  name: 'SIMULATE_RISK_AMOUNT',
  help: {
    en: "The risk amount by simulation: the mean of the worst 5% of a year's losses",
    ja: 'シミュレーションによる財政悪化リスク相当額 (特別算定方法)。1年間の損失の上位5%の平均です',
  },
  formula: 'E[loss | loss ≥ VaR],  loss = F·(i − return) + the rise in the obligation',
  search: ['TVaR', 'expected shortfall', 'VaR', '特別算定方法', '期待ショートフォール', 'リスク対応掛金'],
  example: {
    about: {
      en: 'With five paths of your own, the worst 20% is the one that earns −12% against a valuation rate of 2.5%',
      ja: '指定した5本の経路のうち最悪の20%は、予定利率2.5%に対して利回りが−12%の経路です',
    },
    formula:
      '=PENSION.PICK(PENSION.SIMULATE_RISK_AMOUNT({"trial","year","fund return";1,1,0.09;2,1,-0.12;3,1,0.04;4,1,-0.02;5,1,0.06},10000,2.5%,,80%),"risk amount")',
    result: 1450,
  },
  args: [
    market,
    { ...fund, reader: read.nonNegative },
    optional(
      argument(
        'rate',
        '基準の利回り',
        read.rate,
        'A return below this is a loss, such as the valuation rate; 0 by default',
        'これを下回る分を損失とする利回り (予定利率など)。既定は0',
      ),
    ),
    optional(
      argument(
        'obligation',
        '債務',
        read.nonNegative,
        "An obligation on today's curve, whose rise as rates move is a loss too",
        '現在の金利で評価した債務。金利の変動によるその増加も損失に含めます',
      ),
    ),
    optional(
      argument(
        'confidence',
        '信頼水準',
        read.numberWhere((level) => level >= 0.5 && level < 1, text('risk.confidence')),
        '95% by default: one year in twenty',
        '既定は95% (20年に1度)',
      ),
      0.95,
    ),
    trials,
    seed,
    language,
    weights,
  ],
  run: (market, fund, rate, obligation, confidence, trials, seed, _, weights) =>
    block(
      RISK_KEYS,
      simulatedRiskAmount(withWeights(market, weights), { fund, rate, obligation, confidence, trials, seed }),
    ),
});
