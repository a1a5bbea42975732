import { argument, type Argument, optional } from '../cells/argument';
import { curveResult, extrapolation, interpolation, readCurve, SINGLE_RATE_METHODS } from '../cells/interest/curve';
import * as read from '../cells/numbers';
import { keyword } from '../cells/vocabulary';
import {
  cashFlows,
  convexity,
  duration,
  impliedRate,
  presentValue,
  singleRate,
  type SingleRateMethod,
} from '../core/interest/cash-flows';
import { Curve } from '../core/interest/curve';
import { convertRate, discount, forwardRate, type Quote, spotRate } from '../core/interest/rate';
import { amounts, language, rate, times as paidAt } from './arguments';
import { entry } from './entry';
import { ABOUT_FLOWS, CURVE, FLOWS } from './samples';

const quote = keyword<Quote['kind']>('kind of rate', {
  interest: ['利率', 'i'],
  discount: ['割引率', 'd'],
  force: ['利力', 'delta', 'δ'],
});
const durationKind = keyword('kind of duration', { macaulay: ['マコーレー'], modified: ['修正'] });
const singleRateMethod = keyword<SingleRateMethod>('single-rate method', SINGLE_RATE_METHODS);

const times = optional({
  ...paidAt,
  help: { en: 'When each is paid, in years; 1, 2, 3, … by default', ja: '各金額の支払時点 (年)。既定は 1, 2, 3, …' },
});
const term = argument('term', '期間', read.years, 'Years from now', '現在からの年数');
const conversions = (name: string, label: string): Argument<number> =>
  optional(
    argument(
      name,
      label,
      read.frequency,
      'Conversions a year, for a nominal rate; 1 by default',
      '名称利率の年間転化回数。既定は1',
    ),
    1,
  );

export const CONVERT_RATE = entry({
  name: 'CONVERT_RATE',
  help: {
    en: 'Converts between rates of interest and discount, effective or nominal, and the force of interest',
    ja: '利率・割引率 (実効・名称) と利力を相互に換算します',
  },
  formula: 'e^δ = (1 + i(m)/m)^m = (1 − d(m)/m)^−m',
  search: ['nominal', 'delta', 'δ', 'i(m)', 'd(m)', '名称利率', '利力', '割引率'],
  example: {
    about: { en: 'The force of interest at a valuation rate of 2.5%', ja: '予定利率2.5%に対応する利力' },
    formula: '=PENSION.CONVERT_RATE(2.5%,"interest","force")',
    result: 0.02469261,
  },
  args: [
    argument('rate', '利率', read.rate, 'The rate to convert, such as 2.5%', '換算する率 (例: 2.5%)'),
    argument(
      'from',
      '換算前',
      quote,
      'What the rate is: interest, discount or force',
      '換算前の種類: 利率、割引率、利力',
    ),
    argument('to', '換算後', quote, 'What to give: interest, discount or force', '換算後の種類: 利率、割引率、利力'),
    conversions('fromFrequency', '換算前の回数'),
    conversions('toFrequency', '換算後の回数'),
  ],
  run: (rate, from, to, m, n) => convertRate(rate, { kind: from, frequency: m }, { kind: to, frequency: n }),
});

export const DISCOUNT_FACTOR = entry({
  name: 'DISCOUNT_FACTOR',
  help: {
    en: 'The value now of 1 due after a term; its reciprocal is the accumulation',
    ja: '一定期間後の1の現価 (現価率)。逆数は終価率です',
  },
  formula: 'v(t) = (1 + s(t))^−t',
  search: ['v', 'present value', '現価率', '割引係数'],
  example: {
    about: { en: '1 that is due in 20 years, at 2.5%', ja: '予定利率2.5%での、20年後の1の現価' },
    formula: '=PENSION.DISCOUNT_FACTOR(2.5%,20)',
    result: 0.610271,
  },
  args: [rate, term],
  run: discount,
});

export const CASH_FLOW_VALUE = entry({
  name: 'CASH_FLOW_VALUE',
  help: {
    en: 'The present value of any cash flows, or their value at another time',
    ja: '任意のキャッシュフローの現価、または指定時点の価値',
  },
  formula: 'Σ c(t) v(t) / v(at)',
  search: ['PV', 'NPV', 'accumulated', '現価', '終価'],
  example: {
    about: ABOUT_FLOWS,
    formula: `=PENSION.CASH_FLOW_VALUE(1.5%,${FLOWS})`,
    result: 1326.019,
  },
  args: [
    rate,
    amounts,
    times,
    optional(
      argument('at', '評価時点', read.years, 'The time to value them at; 0 by default', '評価する時点 (年)。既定は0'),
      0,
    ),
  ],
  run: (rate, amounts, times, at) => presentValue(rate, cashFlows(amounts, times)) / discount(rate, at),
});

export const CASH_FLOW_DURATION = entry({
  name: 'CASH_FLOW_DURATION',
  help: {
    en: 'The Macaulay or modified duration of any cash flows',
    ja: 'キャッシュフローのデュレーション (マコーレー・修正)',
  },
  formula: 'Σ t c(t) v(t) / Σ c(t) v(t)',
  search: ['mean term', '平均残存期間'],
  example: {
    about: ABOUT_FLOWS,
    formula: `=PENSION.CASH_FLOW_DURATION(1.5%,${FLOWS})`,
    result: 12.4177,
  },
  args: [
    rate,
    amounts,
    times,
    optional(
      argument('kind', '種類', durationKind, 'macaulay (default) or modified', 'マコーレー (既定) または修正'),
      'macaulay',
    ),
  ],
  run: (rate, amounts, times, kind) => duration(rate, cashFlows(amounts, times), kind),
});

export const CASH_FLOW_CONVEXITY = entry({
  name: 'CASH_FLOW_CONVEXITY',
  help: { en: 'The convexity of any cash flows', ja: 'キャッシュフローのコンベクシティ' },
  formula: 'Σ t(t + 1) c(t) v(t) / (1 + s(t))² / Σ c(t) v(t)',
  search: ['second derivative'],
  example: {
    about: ABOUT_FLOWS,
    formula: `=PENSION.CASH_FLOW_CONVEXITY(1.5%,${FLOWS})`,
    result: 187.492,
  },
  args: [rate, amounts, times],
  run: (rate, amounts, times) => convexity(rate, cashFlows(amounts, times)),
});

export const IMPLIED_RATE = entry({
  name: 'IMPLIED_RATE',
  help: {
    en: 'The rate at which cash flows are worth a price; an error if there is none or more than one',
    ja: 'キャッシュフローの現価が価格に等しくなる利率。解が1つでなければエラーです',
  },
  formula: 'i such that Σ c(t) (1 + i)^−t = price',
  search: ['IRR', 'yield', '利回り', '内部収益率'],
  example: {
    about: {
      en: 'The yield of a five-year bond with a coupon of 1.2%, bought at 98.5',
      ja: '表面利率1.2%の5年債を98.5円で買ったときの利回り',
    },
    formula: '=PENSION.IMPLIED_RATE(98.5,{1.2,1.2,1.2,1.2,101.2})',
    result: 0.0151376,
  },
  args: [argument('price', '価格', read.number, 'The value now', '現在の価値'), amounts, times],
  run: (price, amounts, times) => impliedRate(price, cashFlows(amounts, times)),
});

export const SPOT_CURVE = entry({
  name: 'SPOT_CURVE',
  help: {
    en: 'A spot curve with its interpolation and extrapolation, to use as any rate',
    ja: '補間と補外を指定したイールドカーブ。利率の引数にそのまま使えます',
  },
  formula: 's(t)',
  search: ['yield curve', 'segment rates', 'イールドカーブ', 'スポットレート'],
  example: {
    about: {
      en: 'The 15-year rate, when each rate holds until the next term',
      ja: '各利率を次の期間まで据え置く場合の、15年のスポットレート',
    },
    formula: `=PENSION.SPOT_RATE(PENSION.SPOT_CURVE(${CURVE},"step"),15)`,
    result: 0.014,
  },
  args: [
    argument(
      'curve',
      'カーブ',
      { range: readCurve },
      'Spot rates under the headers term and rate',
      '見出し「期間」「利率」のスポットレートの表',
    ),
    optional(
      argument(
        'interpolation',
        '補間',
        interpolation,
        'linear (default), log-linear, or step: each rate holds from its term on',
        '線形 (既定)、対数線形、階段 (各利率をその期間から適用)',
      ),
    ),
    optional(
      argument(
        'extrapolation',
        '補外',
        extrapolation,
        'Past the last term: flat (default), forward or none',
        '最終期間の先: スポット一定 (既定)、フォワード一定、なし',
      ),
    ),
    language,
  ],
  run: (curve, between, beyond) =>
    curveResult(new Curve(curve.points, between ?? curve.interpolation, beyond ?? curve.extrapolation)),
});

export const SPOT_RATE = entry({
  name: 'SPOT_RATE',
  help: { en: 'The spot rate of a curve at any term', ja: 'イールドカーブの任意の期間のスポットレート' },
  formula: 's(t)',
  search: ['interpolate', '補間'],
  example: {
    about: {
      en: 'The rate at 12.5 years, on the line between 10 and 20',
      ja: '10年と20年の間を線形補間した、12.5年のスポットレート',
    },
    formula: `=PENSION.SPOT_RATE(${CURVE},12.5)`,
    result: 0.016,
  },
  args: [rate, term],
  run: spotRate,
});

export const FORWARD_RATE = entry({
  name: 'FORWARD_RATE',
  help: { en: 'The effective annual forward rate between two times', ja: '2時点間のフォワードレート (年実効)' },
  formula: '(v(from) / v(to))^(1/(to − from)) − 1',
  search: ['フォワードレート'],
  example: {
    about: { en: 'The ten-year rate, ten years from now', ja: '10年後から20年後までのフォワードレート' },
    formula: `=PENSION.FORWARD_RATE(${CURVE},10,20)`,
    result: 0.0300631,
  },
  args: [rate, { ...term, name: { en: 'from', ja: '始期' } }, { ...term, name: { en: 'to', ja: '終期' } }],
  run: forwardRate,
});

export const SINGLE_RATE = entry({
  name: 'SINGLE_RATE',
  help: {
    en: 'The single rate that stands for a curve, for given cash flows',
    ja: 'キャッシュフローに対してイールドカーブに代わる単一の割引率',
  },
  formula: 'j such that Σ c(t) (1 + j)^−t = Σ c(t) v(t)',
  search: ['equivalent rate', 'discount rate', '等価', '単一割引率', '加重平均割引率'],
  example: {
    about: ABOUT_FLOWS,
    formula: `=PENSION.SINGLE_RATE(${CURVE},${FLOWS})`,
    result: 0.0174156,
  },
  args: [
    rate,
    amounts,
    times,
    optional(
      argument(
        'method',
        '方法',
        singleRateMethod,
        'equivalent (default), or the spot rate at the duration or at the mean term',
        '等価 (既定)、デュレーション、加重平均期間',
      ),
      'equivalent',
    ),
  ],
  run: (rate, amounts, times, method) => singleRate(rate, cashFlows(amounts, times), method),
});
