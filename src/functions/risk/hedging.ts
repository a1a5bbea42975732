import { argument, optional } from '../../cells/argument';
import { list } from '../../cells/list';
import { text } from '../../cells/messages';
import * as read from '../../cells/numbers';
import { checkResultSize, column, Spill, word } from '../../cells/result';
import { marketModel } from '../../cells/risk/market';
import { Vocabulary } from '../../cells/vocabulary';
import { cashFlows } from '../../core/interest/cash-flows';
import { efficientFrontier } from '../../core/risk/frontier';
import { hedgeRatios, keyRateDurations } from '../../core/risk/key-rates';
import { holdingsOf } from '../../core/risk/market';
import { amounts, language, rate, times } from '../arguments';
import { entry } from '../entry';
import { ABOUT_FLOWS, FLOWS, inMillions } from '../samples';

const FRONTIER_HEADERS = new Vocabulary('frontier headers', {
  return: ['期待収益率'],
  volatility: ['標準偏差'],
  surplusReturn: ['サープラスの期待収益率'],
  surplusVolatility: ['サープラスの標準偏差'],
});

export const EFFICIENT_FRONTIER = entry({
  name: 'EFFICIENT_FRONTIER',
  help: {
    en: 'The asset mixes of least volatility for each return, of the assets or of the surplus',
    ja: '期待収益率ごとに、資産またはサープラスの標準偏差が最小になる構成比 (効率的フロンティア)',
  },
  formula: 'min w′Σw subject to w′μ = return, Σw = 1, minimum ≤ w ≤ maximum',
  search: [
    'mean-variance',
    'Markowitz',
    'asset allocation',
    'LDI',
    '平均分散',
    '政策アセットミックス',
    '有効フロンティア',
  ],
  example: {
    about: {
      en: 'Three mixes of bonds and equity, whose correlation is 0.1',
      ja: '相関係数が0.1の債券と株式の、3通りの構成比',
    },
    formula:
      '=PENSION.EFFICIENT_FRONTIER({"asset","return","volatility","bonds","equity";"bonds",0.01,0.03,1,0.1;"equity",0.06,0.2,0.1,1},3)',
    result: [
      ['return', 'volatility', 'bonds', 'equity'],
      [0.010378, 0.029962, 0.992443, 0.007557],
      [0.035189, 0.103312, 0.496222, 0.503778],
      [0.06, 0.2, 0, 1],
    ],
    names: { bonds: '債券', equity: '株式' },
  },
  args: [
    argument(
      'market',
      '市場',
      marketModel,
      'A table of asset, return, volatility and correlations, and perhaps minimum and maximum',
      '資産・期待収益率・標準偏差・相関係数の表。構成比の下限と上限も加えられます',
    ),
    optional(
      argument(
        'points',
        '点の数',
        read.integer(1, 200),
        'How many mixes, at even steps of return; 11 by default',
        '期待収益率を等間隔にとる構成比の数。既定は11',
      ),
      11,
    ),
    language,
    optional(
      argument(
        'fundedRatio',
        '積立比率',
        read.numberWhere((ratio) => ratio > 0 && ratio <= 5, text('risk.fundedRatio')),
        "The fund over the market's obligation, for the frontier of the surplus",
        '市場に指定した債務に対する積立金の比率。指定するとサープラスのフロンティアになります',
      ),
    ),
  ],
  run: (market, points, _, fundedRatio) => {
    const keys = FRONTIER_HEADERS.keys.slice(0, fundedRatio === undefined ? 2 : undefined);
    const header = [...keys.map((key) => word(FRONTIER_HEADERS, key)), ...holdingsOf(market).map(({ name }) => name)];
    checkResultSize(points + 1, header.length);
    const mixes = efficientFrontier(market, points, fundedRatio);
    return new Spill('table', [header, ...mixes.map((mix) => [...keys.map((key) => mix[key]), ...mix.weights])]);
  },
});

const keys = argument(
  'keys',
  'キー年限',
  list(read.years, { trim: true }),
  'The terms at which the curve is shifted, rising, such as 2, 5, 10, 20, 30',
  'スポットレートを動かす年限。短い順に指定します (例: 2, 5, 10, 20, 30)',
);

export const KEY_RATE_DURATIONS = entry({
  name: 'KEY_RATE_DURATIONS',
  help: {
    en: 'The modified duration parted among key terms of the spot curve, one figure for each key',
    ja: '修正デュレーションを年限ごとに分けたキーレート・デュレーション',
  },
  formula: 'Σ shift(t)·t·PV(t)/(1 + s(t)) / PV, with a triangular shift about each key',
  search: ['KRD', 'partial duration', 'grid point sensitivity', 'キーレートデュレーション', 'GPS', '金利感応度'],
  example: {
    about: ABOUT_FLOWS,
    formula: `=PENSION.KEY_RATE_DURATIONS(1.5%,${FLOWS},{5,10,20})`,
    result: [[1.03454], [5.10952], [6.09011]],
  },
  args: [rate, amounts, times, keys],
  run: (rate, amounts, times, keys) => column(keyRateDurations(rate, cashFlows(amounts, times), keys)),
});

export const HEDGE_RATIO = entry({
  name: 'HEDGE_RATIO',
  help: {
    en: "The share of an obligation's interest-rate risk that assets offset, in all or at each key term",
    ja: '債務の金利リスクのうち資産で相殺される割合 (ヘッジ比率)。全体、または年限ごとに求めます',
  },
  formula: '(PV × modified duration) of the assets / that of the obligation',
  search: ['LDI', 'PV01', 'BPV', 'immunization', 'ヘッジ比率', 'イミュニゼーション'],
  example: {
    about: inMillions(
      'Bonds that pay 400 in 10 years and 300 in 20, against benefits over 20 years',
      '20年後までの給付に対して、10年後に400、20年後に300が償還される債券を持つ場合',
    ),
    formula: `=PENSION.HEDGE_RATIO(1.5%,{400,300},{10,20},${FLOWS})`,
    result: 0.479865,
  },
  args: [
    rate,
    argument('assetAmounts', '資産の金額', list(read.number), "The bonds' cash flows", '債券のキャッシュフロー'),
    { ...times, name: { en: 'assetTimes', ja: '資産の時点' } },
    { ...amounts, help: { en: "The obligation's cash flows", ja: '債務のキャッシュフロー' } },
    times,
    optional(keys),
  ],
  run: (rate, assetAmounts, assetTimes, amounts, times, keys) => {
    const ratios = hedgeRatios(rate, cashFlows(assetAmounts, assetTimes), cashFlows(amounts, times), keys);
    return keys ? column(ratios) : ratios[0];
  },
});
