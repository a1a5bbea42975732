import { argument, optional } from '../../cells/argument';
import { censusAccounts } from '../../cells/funding/accounts';
import { change } from '../../cells/funding/scenario';
import { VALUE_HEADERS, VALUE_KEYS } from '../../cells/funding/values';
import { list } from '../../cells/list';
import * as read from '../../cells/numbers';
import { refusal } from '../../cells/messages';
import { CENSUS_HEADERS } from '../../cells/plan/census-headers';
import { block, table } from '../../cells/result';
import { Vocabulary } from '../../cells/vocabulary';
import { valueCensus } from '../../core/plan/value-census';
import { entryAge, language, rate, singleRate } from '../arguments';
import { entry } from '../entry';
import { accounts, MOVEMENT_KEYS, normalRate, projectionYears } from '../funding/arguments';
import { tableOfFigures, tableShowing } from '../results';
import { BASIS, CENSUS, onSamplePlan, PLAN } from '../samples';
import { allMethods, basis, by, cause, census, part, plan } from './arguments';
import { cashFlowTable } from './cash-flows';
import { Inputs, isContributory } from './inputs';
import { intakeBlock } from './intake';
import { subtotals, workingTable } from './results';

export const VALUATION = entry({
  name: 'VALUATION',
  help: {
    en: 'The present values of a whole census, ready for FUNDING',
    ja: '加入者データ全体の給付現価と給与現価。FUNDING にそのまま渡せます',
  },
  formula: 'Sᵖ, S(past), S(future), Sᶠ, Gᵃ, Gᶠ',
  search: [
    '退職一時金',
    '退職金',
    'ポイント制',
    'キャッシュバランス',
    '最終給与比例',
    '確定給付企業年金',
    '財政決算',
    '数理債務',
    '財政再計算',
    '財政計算',
    '給付現価',
    '給与現価',
  ],
  example: {
    about: onSamplePlan('There are two members', '加入者は2人です'),
    formula: `=PENSION.VALUATION(2.5%,${PLAN},${BASIS},${CENSUS})`,
    result: [
      ['pv pensioners', 0],
      ['pv past service', 16822750.9],
      ['pv future service', 4645785.9],
      ['pv entrants', 0],
      ['pv pay', 74495175.7],
    ],
  },
  args: [rate, plan, basis, census, language, allMethods, by],
  run: (rate, plan, basis, census, _, allMethods, by) => {
    const valuation = Inputs.of(plan, basis).valuation(rate, census);
    return by
      ? subtotals(VALUE_KEYS, by, valuation.valuesBy(by, allMethods))
      : block(VALUE_KEYS, valuation.values(allMethods));
  },
});

const MEMBER_HEADERS = new Vocabulary('member values headers', {
  id: ['ID'],
  age: ['年齢'],
  count: ['人数'],
  pvBenefits: ['給付現価'],
  pvPastService: ['過去分の給付現価'],
  pvFutureService: ['将来分の給付現価'],
  unitCreditCost: ['単位積立掛金'],
  pvPay: ['給与現価'],
  pvMemberContributions: ['加入者掛金の現価'],
});

export const VALUATION_BY_MEMBER = entry({
  name: 'VALUATION_BY_MEMBER',
  help: { en: 'The present values of each row of a census', ja: '加入者データの行ごとの給付現価と給与現価' },
  formula: 'count × PV_BENEFITS and count × PV_PAY, row by row',
  search: ['個人別', '加入者別'],
  example: {
    about: onSamplePlan('There are two members', '加入者は2人です'),
    formula: `=PENSION.PICK(PENSION.VALUATION_BY_MEMBER(2.5%,${PLAN},${BASIS},${CENSUS}),"pv benefits")`,
    result: [[5777928.1], [15690608.7]],
  },
  args: [rate, plan, basis, census, language],
  run: (rate, plan, basis, census) => {
    const inputs = Inputs.of(plan, basis);
    const rows = inputs.withIds(census, inputs.valuation(rate, census).valuesByMember());
    return tableShowing(MEMBER_HEADERS, rows, { pvMemberContributions: isContributory(plan) });
  },
});

const LEAVING_HEADERS = new Vocabulary('leaving benefit headers', { id: ['ID'], amount: ['要支給額'] });

export const LEAVING_BENEFITS = entry({
  name: 'LEAVING_BENEFITS',
  help: {
    en: 'What each row of a census would get on leaving today, as capital where it would become a pension',
    ja: '加入者データの行ごとの要支給額。年金になる給付は原資の額です',
  },
  formula: 'count × Σ amount, for an exit today',
  search: ['vested benefit', 'walk-away', '要支給額', '自己都合要支給額', '会社都合要支給額', '退職金'],
  example: {
    about: onSamplePlan('Both members resign today', '2人が現在、自己都合で退職した場合です'),
    formula: `=PENSION.LEAVING_BENEFITS(${PLAN},${BASIS},${CENSUS})`,
    result: [
      ['id', 'amount'],
      [1001, 3328000],
      [1002, 12600000],
    ],
  },
  args: [plan, basis, census, cause, language],
  run: (plan, basis, census, cause) => {
    const inputs = Inputs.of(plan, basis);
    return table(LEAVING_HEADERS, inputs.withIds(census, inputs.valuation(0, census).leavingBenefits(cause)));
  },
});

export const MEMBER_REPORT = entry({
  name: 'MEMBER_REPORT',
  help: {
    en: "One member of a census exit by exit, with a column for each of the plan's components",
    ja: '加入者データの1人について、脱退時点・事由ごとの内訳と算定要素の値を表示します',
  },
  formula: 'pv = probability × value at exit × discount',
  search: ['audit', 'test life', 'sample life', '検算', '計算過程', '個人別明細'],
  example: {
    about: onSamplePlan(
      'The member of 57 may withdraw in each of three years, or retire',
      '57歳の加入者の、3年間の各年の自己都合退職と定年退職の現価です',
    ),
    formula: `=PENSION.PICK(PENSION.MEMBER_REPORT(2.5%,${PLAN},${BASIS},${CENSUS},1002),"pv")`,
    result: [[252878.05], [248492.1], [244003.8], [14945234.8]],
  },
  args: [
    rate,
    plan,
    basis,
    census,
    argument(
      'id',
      'ID',
      CENSUS_HEADERS.reader('id'),
      "The member's id or, in a census with none, their place in it",
      '加入者のID。IDの列がなければ何人目か',
    ),
    language,
  ],
  run: (rate, plan, basis, census, id) => {
    const { rows, components } = Inputs.of(plan, basis).valuation(rate, census).memberReport(id);
    return workingTable(rows, components);
  },
});

export const BENEFIT_CASH_FLOWS = entry({
  name: 'BENEFIT_CASH_FLOWS',
  help: {
    en: "Present members' expected benefit payments by year and cause; their PV is the valuation",
    ja: '現在の加入者と受給権者への給付の、年度別・事由別の見込額。現価の合計は給付現価に一致します',
  },
  formula: 'pv = total × v(time)',
  search: ['expected payments', 'キャッシュフロー', '給付見込額'],
  example: {
    about: onSamplePlan('One of the two members retires in the third year', '2人のうち1人が3年目に定年を迎えます'),
    formula: `=PENSION.PICK(PENSION.BENEFIT_CASH_FLOWS(2.5%,${PLAN},${BASIS},${CENSUS}),"total")`,
    result: [[330880], [336336], [16435824.6], [81921.4]],
  },
  args: [rate, plan, basis, census, part, language, by],
  run: (rate, plan, basis, census, part, _, by) => cashFlowTable(Inputs.of(plan, basis), rate, census, part, by),
});

export const STATIONARY_ENTRANTS = entry({
  name: 'STATIONARY_ENTRANTS',
  help: {
    en: "The yearly entrants, and their pay per head, that would keep a census's head count and payroll",
    ja: '加入者数と給与総額を維持する、毎年の新規加入者数と1人あたり給与',
  },
  formula: 'entrants = members · l(e) / Σ lx;  their total pay = payroll · l(e) b(e) / Σ lx bx',
  search: ['future entrants', '将来加入者', '定常人口'],
  example: {
    about: {
      en: 'The intake at 22 that keeps 500 members. With no pay scale, entrants have the mean pay',
      ja: '加入者500人を維持する22歳の新規加入者。給与指数がないので、給与は平均給与と同じです',
    },
    formula: `=PENSION.STATIONARY_ENTRANTS(${PLAN},${BASIS},{"age","service","pay","count";30,8,280000,300;50,28,430000,200},22)`,
    result: [
      ['entry age', 22],
      ['entrants', 26.4382],
      ['entrant pay', 340000],
    ],
  },
  args: [
    plan,
    basis,
    census,
    optional({
      ...entryAge,
      help: { en: "The age at entry; the basis's by default", ja: '加入時の年齢。既定は基礎率の加入年齢' },
    }),
    language,
  ],
  run: (plan, basis, census, entryAge) => intakeBlock(Inputs.of(plan, basis), census, entryAge),
});

export const PROJECT_VALUATION = entry({
  name: 'PROJECT_VALUATION',
  help: {
    en: 'The valuation at each coming year, with new entrants, ready for PROJECT_FUND',
    ja: '新規加入者を織り込んだ将来の各年度の現価。PROJECT_FUND にそのまま渡せます',
  },
  formula: 'VALUATION at t = 0, 1, …, years, with exits as assumed',
  search: ['open group', 'scenario', '将来予測', 'シミュレーション'],
  example: {
    about: onSamplePlan('One of the two members retires in the third year', '2人のうち1人が3年目に定年を迎えます'),
    formula: `=PENSION.PICK(PENSION.PROJECT_VALUATION(2.5%,${PLAN},${BASIS},${CENSUS},5),"pv past service")`,
    result: [[16822750.9], [17521659.7], [18235187.7], [2869985.4]],
  },
  args: [
    singleRate,
    plan,
    basis,
    census,
    projectionYears,
    optional(
      argument(
        'intake',
        '新規加入の倍率',
        list(read.nonNegative),
        "Each year's entrants as a multiple of the basis's; the last figure goes on",
        '各年の新規加入者数の、基礎率に対する倍率。最後の値が続きます',
      ),
    ),
    optional(
      argument(
        'payGrowth',
        'ベースアップ率',
        list(read.rate),
        "Each year's actual general pay growth; the last figure goes on",
        '各年の実際のベースアップ率。最後の値が続きます',
      ),
    ),
    optional(
      argument(
        'benefitChange',
        '給付の改定率',
        list(change),
        "The change in active members' benefits at each year's end; none after the last",
        '各年度末の加入者の給付の改定率。最後の値の後は改定なし',
      ),
    ),
    allMethods,
    language,
  ],
  run: (rate, plan, basis, census, years, intake, payGrowth, benefitChange, allMethods) => {
    if (intake && !basis.hasEntrants) throw refusal('entrants.none');
    const projected = Inputs.of(plan, basis)
      .valuation(rate, census)
      .projection(years, { intake, payGrowth, benefitChange }, allMethods);
    return tableOfFigures(
      VALUE_HEADERS,
      projected.map((values, year) => ({ year, ...values })),
    );
  },
});

const OPENING = { en: 'openingCensus', ja: '期初の加入者データ' };
const CLOSING = { en: 'closingCensus', ja: '期末の加入者データ' };

export const CENSUS_GAIN_LOSS = entry({
  name: 'CENSUS_GAIN_LOSS',
  help: {
    en: "A year's gain and loss from two censuses, by source: interest, exits, pay, entrants and mortality",
    ja: '期初と期末の加入者データによる利源分析: 利差、脱退差、昇給差、新規加入者差、死差',
  },
  formula: 'opening unfunded − closing unfunded = Σ gains',
  search: ['experience analysis', '利源分析', '損益分析', '昇給差', '脱退差'],
  example: {
    about: onSamplePlan(
      "One member's monthly pay rose by ¥10,000, which the basis did not expect",
      '1人の給与月額が、予定になく1万円上がった場合です',
    ),
    formula: `=PENSION.PICK(PENSION.CENSUS_GAIN_LOSS(2.5%,${PLAN},${BASIS},${CENSUS},{"id","age","service","pay";1001,36,14,330000;1002,58,36,450000},{"opening fund",17000000;"fund return",0.03;"normal contributions",600000;"benefits",0}),"pay gain")`,
    result: -80493.9,
  },
  args: [
    singleRate,
    plan,
    basis,
    { ...census, name: OPENING },
    {
      ...census,
      name: CLOSING,
      help: { en: 'The census a year later, with the same ids', ja: '1年後の加入者データ (同じIDを使います)' },
    },
    { ...accounts, reader: censusAccounts },
    optional({
      ...normalRate,
      help: {
        en: 'The normal contribution rate; omit it for unit credit reserves',
        ja: '標準掛金率。省略すると単位積立方式の責任準備金',
      },
    }),
    language,
  ],
  run: (rate, plan, basis, opening, closing, accounts, normalRate) => {
    const inputs = Inputs.of(plan, basis);
    const start = valueCensus(rate, inputs.scheme, inputs.census(opening, OPENING));
    const movement = start.gainAndLoss({ closing: inputs.census(closing, CLOSING, 1), accounts, normalRate });
    return block(MOVEMENT_KEYS, { ...movement, reserveGain: undefined });
  },
});
