import { standard as standardWord } from '../../cells/accounting/keywords';
import { argument, optional } from '../../cells/argument';
import { list } from '../../cells/list';
import { text } from '../../cells/messages';
import * as read from '../../cells/numbers';
import { attribution as attributionWord, discounting as discountingWord } from '../../cells/plan/keywords';
import { block, table, word } from '../../cells/result';
import { Vocabulary } from '../../cells/vocabulary';
import type { Shifted } from '../../core/accounting/obligation';
import { language } from '../arguments';
import { entry } from '../entry';
import { basis, by, census, plan } from '../plan/arguments';
import { Inputs } from '../plan/inputs';
import { subtotals } from '../plan/results';
import { BASIS, CENSUS, onSamplePlan, PLAN } from '../samples';
import { discountRate, properShare } from './arguments';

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
    about: onSamplePlan(
      'There are two members, and attribution is on a straight line',
      '加入者は2人で、期間定額基準によります',
    ),
    formula: `=PENSION.OBLIGATION(1.5%,${PLAN},${BASIS},${CENSUS})`,
    result: [
      ['obligation', 17736627.2],
      ['service cost', 653787.8],
      ['interest cost', 266049.4],
      ['benefits', 330880],
    ],
  },
  args: [discountRate, plan, basis, census, attribution, discounting, language, by, interestStandard],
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
    about: onSamplePlan('There are two members', '加入者は2人です'),
    formula: `=PENSION.PICK(PENSION.OBLIGATION_BY_MEMBER(1.5%,${PLAN},${BASIS},${CENSUS}),"service cost")`,
    result: [[221813.5], [431974.3]],
  },
  args: [discountRate, plan, basis, census, attribution, discounting, language],
  run: (rate, plan, basis, census, attribution, discounting) => {
    const inputs = Inputs.of(plan, basis);
    const costs = inputs.valuation(rate, census, attribution).obligationByMember(discounting);
    return table(MEMBER_HEADERS, inputs.withIds(census, costs));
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
    about: onSamplePlan('The first rows are at 1.5%, 2% and 1%', '先頭の3行は、割引率が1.5%、2%、1%の場合です'),
    formula: `=PENSION.PICK(PENSION.OBLIGATION_SENSITIVITY(1.5%,${PLAN},${BASIS},${CENSUS}),"obligation")`,
    result: [[17736627.2], [17263368.6], [18246496.7]],
  },
  args: [
    discountRate,
    plan,
    basis,
    census,
    attribution,
    optional(
      argument(
        'points',
        '率の変動幅',
        read.numberWhere((points) => points > 0 && points <= 0.25, text('accounts.points')),
        'The shift in the rate and in pay growth; 0.5% by default',
        '割引率とベースアップ率の変動幅。既定は0.5%',
      ),
      0.005,
    ),
    optional(
      argument(
        'share',
        '割合',
        properShare,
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
    about: onSamplePlan('The bands end after 1 year and 5 years', '1年以内、5年以内、5年超に区分します'),
    formula: `=PENSION.MATURITY_PROFILE(1.5%,${PLAN},${BASIS},${CENSUS},,{1,5})`,
    result: [
      ['from', 'to', 'expected benefits', 'accrued benefits', 'obligation'],
      [1, 1, 330880, 318560, 313852.2],
      [2, 5, 16939087.4, 15565946.4, 14887849.5],
      [6, '', 9478730.9, 3510331.1, 2534925.5],
    ],
  },
  args: [
    discountRate,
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
    about: {
      en: 'Members of 35 and 57, of whom 2% leave each year before retirement at 60',
      ja: '35歳と57歳の2人。60歳の定年まで、毎年2%が退職します',
    },
    formula: `=PENSION.REMAINING_SERVICE(${PLAN},${BASIS},${CENSUS})`,
    result: 11.3836,
  },
  args: [plan, basis, census],
  run: (plan, basis, census) => Inputs.of(plan, basis).valuation(0, census).remainingService(),
});
