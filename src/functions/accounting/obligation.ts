import { standard as standardWord } from '../../cells/accounting/keywords';
import { argument, optional } from '../../cells/argument';
import { list } from '../../cells/list';
import * as read from '../../cells/numbers';
import { attribution as attributionWord, discounting as discountingWord } from '../../cells/plan/keywords';
import { block, table, word } from '../../cells/result';
import { Vocabulary } from '../../cells/vocabulary';
import type { Shifted } from '../../core/accounting/obligation';
import { idOf } from '../../core/plan/inputs/census';
import { language, rate } from '../arguments';
import { entry } from '../entry';
import { basis, by, census, plan, SAMPLE } from '../plan/arguments';
import { Inputs } from '../plan/inputs';
import { subtotals } from '../plan/results';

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

const interestStandard = optional(
  argument(
    'standard',
    '会計基準',
    standardWord,
    "jgaap (default), or ias19 for an interest cost that allows for the year's benefits",
    '日本基準 (既定)、または IAS19 (利息費用に期中の給付支払を織り込みます)',
  ),
  'jgaap',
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
  args: [rate, plan, basis, census, attribution, discounting, language, by, interestStandard],
  run: (rate, plan, basis, census, attribution, discounting, _, by, standard) => {
    const valuation = Inputs.of(plan, basis).valuation(rate, census, attribution);
    return by
      ? subtotals(OBLIGATION_KEYS, by, valuation.obligationBy(by, discounting, standard))
      : block(OBLIGATION_KEYS, valuation.obligation(discounting, standard));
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

const MATURITY_HEADERS = new Vocabulary('maturity headers', {
  from: ['開始年'],
  to: ['終了年'],
  expectedBenefits: ['給付見込額'],
  accruedBenefits: ['うち期末までの発生分'],
  obligation: COSTS.obligation,
});

export const MATURITY_PROFILE = entry({
  name: 'MATURITY_PROFILE',
  help: {
    en: 'Expected benefits and the obligation, by the years in which they fall due (IAS 19)',
    ja: '支払時期の区分ごとの給付見込額と退職給付債務 (満期分析)',
  },
  formula: 'for each band: Σ expected benefit;  Σ the part attributed to past service;  Σ v^t × that part',
  search: ['maturity analysis', 'IAS 19', '満期分析', '給付支払予定額', '注記'],
  example: {
    formula: `=PENSION.MATURITY_PROFILE(2%,${SAMPLE.plan},${SAMPLE.basis},${SAMPLE.census},,1)`,
    result: [
      ['from', 'to', 'expected benefits', 'accrued benefits', 'obligation'],
      [1, 1, 90, 80, 78.431373],
      [2, '', 900, 720, 692.041522],
    ],
  },
  args: [
    rate,
    plan,
    basis,
    census,
    attribution,
    optional(
      argument(
        'bands',
        '区切り',
        list(read.years, { trim: true }),
        'The last year of each band; 1, 2, 3, 4, 5, 10 and 20 by default',
        '各区分の最後の年。既定は 1, 2, 3, 4, 5, 10, 20',
      ),
    ),
    language,
  ],
  run: (rate, plan, basis, census, attribution, bands) =>
    table(MATURITY_HEADERS, Inputs.of(plan, basis).valuation(rate, census, attribution).maturityProfile(bands)),
});

export const REMAINING_SERVICE = entry({
  name: 'REMAINING_SERVICE',
  help: {
    en: "The active members' average remaining service, which limits the years of amortization",
    ja: '在職者の平均残存勤務期間。数理計算上の差異などの処理年数の上限になります',
  },
  formula: 'Σ heads × Σ t × the probability of leaving at t  ÷  Σ heads',
  search: ['future working lifetime', '平均残存勤務期間', '平均残存勤務年数', '退職給付会計'],
  example: {
    formula: `=PENSION.REMAINING_SERVICE(${SAMPLE.plan},{"age","withdrawal";57,0.1;58,0.1;59,0.1},{"age","service";57,10})`,
    result: 2.71,
  },
  args: [plan, basis, census],
  run: (plan, basis, census) => Inputs.of(plan, basis).valuation(0, census).remainingService(),
});
