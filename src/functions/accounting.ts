import { argument, type Argument, optional } from '../cells/argument';
import * as read from '../cells/numbers';
import { attribution as attributionWord, discounting as discountingWord } from '../cells/plan/keywords';
import { block, table, word } from '../cells/result';
import { keyword, Vocabulary } from '../cells/vocabulary';
import { reconcile, revaluationBand, twoPoint } from '../core/accounting/approximations';
import type { Shifted } from '../core/accounting/obligation';
import { idOf } from '../core/plan/inputs/census';
import { language, rate, singleRate } from './arguments';
import { entry } from './entry';
import { basis, by, census, plan, SAMPLE } from './plan/arguments';
import { Inputs } from './plan/inputs';
import { subtotals } from './plan/results';

const attribution = optional(
  argument(
    'attribution',
    '期間帰属',
    attributionWord,
    "straight line, benefit formula, levelled or last years; the plan's by default",
    '期間定額基準、給付算定式基準、均等補正、退職直前の期間。既定は制度の指定',
  ),
);
const discounting = optional(
  argument(
    'discounting',
    '割引方法',
    discountingWord,
    'On a curve: direct (default), equivalent, duration or mean term',
    'イールドカーブの使い方: 直接 (既定)、等価、デュレーション、加重平均期間',
  ),
  'direct',
);

const COSTS = {
  obligation: ['退職給付債務', 'DBO', 'PBO'],
  serviceCost: ['勤務費用'],
  interestCost: ['利息費用'],
} as const;
const OBLIGATION_KEYS = new Vocabulary('obligation keys', {
  ...COSTS,
  benefits: ['給付見込額'],
  discountRate: ['割引率'],
  duration: ['デュレーション'],
  meanTerm: ['加重平均期間'],
});
const MEMBER_HEADERS = new Vocabulary('obligation by member headers', {
  id: ['ID'],
  age: ['年齢'],
  count: ['人数'],
  ...COSTS,
});

export const OBLIGATION = entry({
  name: 'OBLIGATION',
  help: {
    en: 'The retirement-benefit obligation, service cost and interest cost of a census (ASBJ 26, IAS 19)',
    ja: '退職給付債務、勤務費用、利息費用 (企業会計基準第26号、IAS 第19号)',
  },
  formula: 'obligation = Σ v^t × expected benefit × the share attributed to past service',
  search: ['DBO', 'PBO', 'projected unit credit', '退職給付会計', '期間定額基準', '給付算定式基準'],
  example: {
    formula: `=PENSION.OBLIGATION(${SAMPLE.all},${SAMPLE.census})`,
    result: [
      ['obligation', 524.8],
      ['service cost', 82],
      ['interest cost', 131.2],
      ['benefits', 90],
    ],
  },
  args: [rate, plan, basis, census, attribution, discounting, language, by],
  run: (rate, plan, basis, census, attribution, discounting, _, by) => {
    const valuation = Inputs.of(plan, basis).valuation(rate, census, attribution);
    return by
      ? subtotals(OBLIGATION_KEYS, by, valuation.obligationBy(by, discounting))
      : block(OBLIGATION_KEYS, valuation.obligation(discounting));
  },
});

export const OBLIGATION_BY_MEMBER = entry({
  name: 'OBLIGATION_BY_MEMBER',
  help: {
    en: 'The obligation, service cost and interest cost of each row of a census',
    ja: '加入者データの行ごとの退職給付債務、勤務費用、利息費用',
  },
  formula: 'OBLIGATION, row by row',
  search: ['DBO', '個人別', '退職給付会計'],
  example: {
    formula: `=PENSION.PICK(PENSION.OBLIGATION_BY_MEMBER(${SAMPLE.all},${SAMPLE.census}),"service cost")`,
    result: 82,
  },
  args: [rate, plan, basis, census, attribution, discounting, language],
  run: (rate, plan, basis, census, attribution, discounting) => {
    const inputs = Inputs.of(plan, basis);
    const members = inputs.census(census);
    const costs = inputs.valuation(rate, census, attribution).obligationByMember(discounting);
    return table(
      MEMBER_HEADERS,
      costs.map((cost) => ({ ...cost, id: idOf(members, cost.row) })),
    );
  },
});

const SHIFTED = new Vocabulary<Shifted>('shifted assumptions', {
  base: ['基準'],
  rate: ['割引率'],
  'pay growth': ['ベースアップ率'],
  withdrawal: ['退職率'],
  mortality: ['死亡率'],
});
const SENSITIVITY_HEADERS = new Vocabulary('sensitivity headers', {
  assumption: ['基礎率'],
  shift: ['変動幅'],
  obligation: COSTS.obligation,
  change: ['増減額'],
  relativeChange: ['増減率'],
});

export const OBLIGATION_SENSITIVITY = entry({
  name: 'OBLIGATION_SENSITIVITY',
  help: {
    en: 'The obligation with the rate, pay growth, withdrawal and mortality each moved up and down',
    ja: '割引率、ベースアップ率、退職率、死亡率を上下させた退職給付債務の感応度分析',
  },
  formula: 'rate ± points;  pay growth ± points;  withdrawal and mortality × (1 ± share)',
  search: ['感応度分析', 'IAS 19'],
  example: {
    formula: `=PENSION.PICK(PENSION.OBLIGATION_SENSITIVITY(${SAMPLE.all},${SAMPLE.census},,25%),"obligation")`,
    result: [[524.8], [373.333333], [800]],
  },
  args: [
    rate,
    plan,
    basis,
    census,
    attribution,
    optional(
      argument(
        'points',
        '率の変動幅',
        read.numberWhere(
          (points) => points > 0 && points <= 0.25,
          'Give up to 25 points, such as 0.5% or 0.005.',
          '0.5% や 0.005 のように指定してください。',
        ),
        'The shift in the rate and in pay growth; 0.5% by default',
        '割引率とベースアップ率の変動幅。既定は0.5%',
      ),
      0.005,
    ),
    optional(
      argument(
        'share',
        '割合',
        read.numberWhere(
          (share) => share > 0 && share < 1,
          'Give a share under 100%, such as 10%.',
          '10% のように100%未満の割合を指定してください。',
        ),
        'The proportional shift in withdrawal and mortality; 10% by default',
        '退職率と死亡率の変動割合。既定は10%',
      ),
      0.1,
    ),
    language,
  ],
  run: (rate, plan, basis, census, attribution, points, share) => {
    const rows = Inputs.of(plan, basis).valuation(rate, census, attribution).sensitivities(points, share);
    return table(
      SENSITIVITY_HEADERS,
      rows.map((row) => ({ ...row, assumption: word(SHIFTED, row.assumption) })),
    );
  },
});

const RECONCILIATION_KEYS = new Vocabulary('reconciliation keys', {
  opening: ['期首の退職給付債務'],
  serviceCost: COSTS.serviceCost,
  interestCost: COSTS.interestCost,
  benefitsPaid: ['退職給付の支払額'],
  pastServiceCost: ['過去勤務費用'],
  actuarialLoss: ['数理計算上の差異'],
  experienceLoss: ['実績による差異'],
  assumptionLoss: ['基礎率の変更による差異'],
  closing: ['期末の退職給付債務'],
});

const amount = (name: string, label: string, en: string): Argument<number> =>
  argument(name, label, read.number, en, `${label}の額`);

export const OBLIGATION_RECONCILIATION = entry({
  name: 'OBLIGATION_RECONCILIATION',
  help: {
    en: 'From the opening to the closing obligation, with the actuarial loss as the balance',
    ja: '退職給付債務の期首残高と期末残高の調整表。差額が数理計算上の差異です',
  },
  formula: 'closing = opening + service cost + interest cost − benefits paid + past service cost + actuarial loss',
  search: ['roll-forward', 'remeasurement', '調整表', '数理計算上の差異', '注記'],
  example: {
    formula: '=PENSION.PICK(PENSION.OBLIGATION_RECONCILIATION(1000,80,20,60,1075),"actuarial loss")',
    result: 35,
  },
  args: [
    amount('opening', '期首の退職給付債務', 'The opening obligation'),
    amount('serviceCost', '勤務費用', "The year's service cost"),
    amount('interestCost', '利息費用', "The year's interest cost"),
    argument(
      'benefitsPaid',
      '支払額',
      read.nonNegative,
      'Benefits paid, as a positive amount',
      '退職給付の支払額 (正の値)',
    ),
    amount('closing', '期末の退職給付債務', 'The closing obligation'),
    optional(amount('pastServiceCost', '過去勤務費用', 'The cost of plan changes; 0 by default'), 0),
    optional(
      amount(
        'closingOnOldBasis',
        '期首の基礎率による期末の債務',
        'The closing obligation on the opening assumptions, to split the loss',
      ),
    ),
    language,
  ],
  run: (opening, serviceCost, interestCost, benefitsPaid, closing, pastServiceCost, closingOnOldBasis) =>
    block(
      RECONCILIATION_KEYS,
      reconcile({ opening, serviceCost, interestCost, benefitsPaid, closing, pastServiceCost, closingOnOldBasis }),
    ),
});

const knownRate = (n: number): Argument<number> =>
  argument(`rate${n}`, `利率${n}`, read.rate, `The rate of valuation ${n}`, `${n}つ目の計算の割引率`);
const knownValue = (n: number): Argument<number> =>
  argument(`value${n}`, `金額${n}`, read.number, `The value at rate${n}`, `利率${n}での債務の額`);

export const TWO_POINT = entry({
  name: 'TWO_POINT',
  help: {
    en: 'An obligation at another rate, from its values at two rates',
    ja: '2つの割引率での計算結果から、別の割引率での債務を求めます (二点補正)',
  },
  formula: 'V(i) = V₁((1 + i₁)/(1 + i))^D,  D = ln(V₁/V₂) / ln((1 + i₂)/(1 + i₁))',
  search: ['interpolation', '二点補正', '対数補間', '線形補間'],
  example: { formula: '=PENSION.TWO_POINT(1%,0.2%,10000,0.5%,9700)', result: 9221.72 },
  args: [
    singleRate,
    knownRate(1),
    knownValue(1),
    knownRate(2),
    knownValue(2),
    optional(
      argument(
        'method',
        '方法',
        keyword('two-point method', { log: ['対数', '対数補間'], linear: ['線形', '線形補間'] }),
        'log (default) or linear',
        '対数 (既定) または線形',
      ),
      'log',
    ),
  ],
  run: (rate, rate1, value1, rate2, value2, method) =>
    twoPoint(rate, { rate: rate1, value: value1 }, { rate: rate2, value: value2 }, method),
});

const BAND_KEYS = new Vocabulary('revaluation band keys', { lowest: ['下限'], highest: ['上限'] });

export const REVALUATION_BAND = entry({
  name: 'REVALUATION_BAND',
  help: {
    en: 'The discount rates between which the 10% rule needs no revaluation',
    ja: '重要性基準 (10%ルール) で割引率を見直さなくてよい範囲',
  },
  formula: '(1 + i)/1.1^(1/D) − 1  to  (1 + i)/0.9^(1/D) − 1',
  search: ['materiality', '10% rule', '重要性基準', '10%ルール'],
  example: {
    formula: '=PENSION.REVALUATION_BAND(2%,10)',
    result: [
      ['lowest', 0.0103245],
      ['highest', 0.0308036],
    ],
  },
  args: [
    singleRate,
    argument(
      'duration',
      'デュレーション',
      read.positive,
      "The obligation's duration, in years",
      '退職給付債務のデュレーション (年)',
    ),
    optional(
      argument(
        'band',
        '変動率',
        read.numberWhere(
          (band) => band > 0 && band < 1,
          'Give a share under 100%, such as 10%.',
          '10% のように100%未満の割合を指定してください。',
        ),
        'The change in the obligation that matters; 10% by default',
        '重要とみなす債務の変動率。既定は10%',
      ),
      0.1,
    ),
    language,
  ],
  run: (rate, duration, band) => block(BAND_KEYS, revaluationBand(rate, duration, band)),
});
