import { argument, optional } from '../../cells/argument';
import * as read from '../../cells/numbers';
import { BASIS_HEADERS } from '../../cells/plan/basis-keys';
import { block, table } from '../../cells/result';
import { name } from '../../cells/text';
import { Vocabulary } from '../../cells/vocabulary';
import { levelRate } from '../../core/plan/reports/entrants';
import { benefitsOf, memberWorking, payOf } from '../../core/plan/reports/one-member';
import { projectBenefit } from '../../core/plan/reports/project-benefit';
import { careerAverageReserve, fackler } from '../../core/plan/reports/reserves';
import { serviceTable } from '../../core/plan/reports/service-table';
import { age, entryAge, language, rate } from '../arguments';
import { entry } from '../entry';
import { normalRate } from '../funding/arguments';
import { BASIS, onSamplePlan, PLAN } from '../samples';
import { accrued, basis, cause, details, part, pay, plan, service, sex } from './arguments';
import { Inputs } from './inputs';
import { workingTable } from './results';

export const PROJECT_BENEFIT = entry({
  name: 'PROJECT_BENEFIT',
  help: {
    en: 'The lump sum or yearly pension that a member would get, at retirement or at any exit',
    ja: '定年または任意の脱退時点での、一時金額または年金額の予測',
  },
  formula: 'base × (multiple + multiple per year × service) × factors',
  search: ['給付額', '予想給付', '退職金', '要支給額'],
  example: {
    about: onSamplePlan(
      'The member is 35, with 13 years of service and ¥320,000 a month',
      '35歳、勤続13年、給与月額32万円の加入者です',
    ),
    formula: `=PENSION.PROJECT_BENEFIT(${PLAN},${BASIS},35,13,320000)`,
    result: 12160000,
  },
  args: [
    plan,
    basis,
    age,
    service,
    pay,
    optional(
      argument(
        'exitAge',
        '脱退年齢',
        read.age,
        'The age at exit; the retirement age by default',
        '脱退時の年齢。既定は定年年齢',
      ),
    ),
    cause,
    accrued,
    sex,
    optional(
      argument(
        'benefit',
        '給付名',
        name,
        "One of the plan's benefits; all by default",
        '制度の給付のうちの1つ。既定はすべて',
      ),
    ),
    details,
  ],
  run: (plan, basis, age, service, pay, exitAge, cause, accrued, sex, benefit, details) =>
    projectBenefit(Inputs.of(plan, basis).member({ age, service, pay, accrued, sex }, details), {
      exitAge,
      cause,
      benefit,
    }),
});

export const PV_BENEFITS = entry({
  name: 'PV_BENEFITS',
  help: {
    en: "The present value of a member's benefits, whole or for past, future or this year's service",
    ja: '加入者1人の給付現価。過去分、将来分、当年分にも分けられます',
  },
  formula: 'S = Σ v^t · P(exit at t by a cause) · benefit · its value at exit',
  search: ['Sx', 'liability', '給付現価'],
  example: {
    about: onSamplePlan(
      'The member is 35, with 13 years of service and ¥320,000 a month',
      '35歳、勤続13年、給与月額32万円の加入者です',
    ),
    formula: `=PENSION.PV_BENEFITS(2.5%,${PLAN},${BASIS},35,13,320000)`,
    result: 5777928.1,
  },
  args: [rate, plan, basis, age, service, pay, part, accrued, sex, details],
  run: (rate, plan, basis, age, service, pay, part, accrued, sex, details) =>
    benefitsOf(...Inputs.of(plan, basis).valuedMember(rate, { age, service, pay, accrued, sex }, details), part),
});

export const PV_PAY = entry({
  name: 'PV_PAY',
  help: {
    en: "The present value of a member's future pay, or of 1 a head, as the plan's contribution base",
    ja: '加入者1人の給与現価。掛金の基礎が人数なら人数現価です',
  },
  formula: 'G = Σ v^t · tpx · pay(t)',
  search: ['Gx', 'salary', '給与現価', '人数現価'],
  example: {
    about: {
      en: 'A member of 35, with ¥320,000 a month and 13 years of service',
      ja: '35歳、給与月額32万円、勤続13年の加入者',
    },
    formula: `=PENSION.PV_PAY(2.5%,${PLAN},${BASIS},35,320000,13)`,
    result: 58995987.1,
  },
  args: [
    rate,
    plan,
    basis,
    age,
    pay,
    optional(
      { ...service, help: { en: 'Years of service so far; 0 by default', ja: '現在までの勤続年数。既定は0' } },
      0,
    ),
    sex,
    details,
  ],
  run: (rate, plan, basis, age, pay, service, sex, details) =>
    payOf(...Inputs.of(plan, basis).valuedMember(rate, { age, service, pay, sex }, details, { unchecked: true })),
});

export const ENTRY_AGE_RATE = entry({
  name: 'ENTRY_AGE_RATE',
  help: { en: 'The normal contribution rate of the entry-age method', ja: '加入年齢方式の標準掛金率' },
  formula: 'P = PV of benefits at entry / PV of pay at entry',
  search: ['normal cost', '標準保険料', '加入年齢方式', '特定年齢方式'],
  example: {
    about: onSamplePlan('Members join at 22', '加入年齢は22歳です'),
    formula: `=PENSION.ENTRY_AGE_RATE(2.5%,${PLAN},${BASIS},22)`,
    result: 0.050613,
  },
  args: [
    rate,
    plan,
    basis,
    entryAge,
    optional(
      argument(
        'pay',
        '給与',
        read.positive,
        'Pay at entry, which matters for flat benefits, caps and floors; the basis\'s "entrant pay" or 1 by default',
        '加入時の給与 (定額給付や上下限がある場合に影響)。既定は基礎率の新規加入者の給与、なければ1',
      ),
    ),
    sex,
    details,
  ],
  run: (rate, plan, basis, age, pay, sex, details) => {
    const [valuer, entrant] = Inputs.of(plan, basis).entrant(rate, { age, pay, sex }, details);
    return valuer.ofOne(entrant, (career) => levelRate(valuer, career).at(0));
  },
});

export const MEMBER_WORKING = entry({
  name: 'MEMBER_WORKING',
  help: {
    en: "One member's exits year by year, with amounts and probabilities; the pv column sums to PV_BENEFITS",
    ja: '加入者1人の給付現価の内訳を脱退時点・事由ごとに表示します',
  },
  formula: 'pv = probability × value at exit × discount',
  search: ['audit', '検算', '計算過程', '内訳'],
  example: {
    about: onSamplePlan(
      'A member of 57 may withdraw in each of three years, or retire',
      '57歳の加入者の、3年間の各年の自己都合退職と定年退職の現価です',
    ),
    formula: `=PENSION.PICK(PENSION.MEMBER_WORKING(2.5%,${PLAN},${BASIS},57,35,450000),"pv")`,
    result: [[252878.05], [248492.1], [244003.8], [14945234.8]],
  },
  args: [rate, plan, basis, age, service, pay, accrued, sex, language, details],
  run: (rate, plan, basis, age, service, pay, accrued, sex, _, details) =>
    workingTable(
      memberWorking(...Inputs.of(plan, basis).valuedMember(rate, { age, service, pay, accrued, sex }, details)),
    ),
});

const SERVICE_COLUMNS = [
  'age',
  'lx',
  'withdrawal',
  'death',
  'disability',
  'retirement',
  'exactRetirement',
  'payScale',
  'D',
  'N',
  'C',
  'M',
  'pay D',
  'pay N',
  'pay C',
  'pay M',
] as const;

export const SERVICE_TABLE = entry({
  name: 'SERVICE_TABLE',
  help: {
    en: 'The service table from an entry age, with dependent rates and pay-weighted commutation columns',
    ja: '加入年齢からの脱退残存表。多重脱退率と給与加重の計算基数を含みます',
  },
  formula: 'Dx = vˣ lx;  pay Dx = bx · Dx;  N sums D to retirement',
  search: ['multiple decrement', 'sDx', 'sNx', '脱退残存表', '計算基数'],
  example: {
    about: {
      en: 'Of those who join at 22, 8% leave in each of the first five years',
      ja: '22歳で加入し、最初の5年間は毎年8%が脱退する場合',
    },
    formula: `=PENSION.PICK(PENSION.SERVICE_TABLE(2.5%,${PLAN},${BASIS},22),"lx")`,
    result: [[100000], [92000], [84640], [77868.8]],
  },
  args: [
    rate,
    plan,
    basis,
    { ...entryAge, reader: read.wholeAge },
    optional(
      argument(
        'radix',
        '基数',
        read.positive,
        'l at the entry age; 100,000 by default',
        '加入年齢の残存数。既定は100,000',
      ),
      100_000,
    ),
    sex,
    language,
    details,
  ],
  run: (rate, plan, basis, age, radix, sex, _, details) => {
    const [valuer, entrant] = Inputs.of(plan, basis).entrant(rate, { age, pay: 1, sex }, details);
    const more = valuer.basis.columns.involuntary ? (['involuntary'] as const) : [];
    return table(BASIS_HEADERS, serviceTable(valuer, entrant, radix), [...SERVICE_COLUMNS, ...more]);
  },
});

const FACKLER_HEADERS = new Vocabulary('Fackler headers', {
  age: ['年齢'],
  service: ['勤続年数'],
  reserve: ['責任準備金'],
  contribution: ['掛金'],
  benefits: ['給付額'],
  staying: ['残存率'],
});

export const FACKLER_RESERVES = entry({
  name: 'FACKLER_RESERVES',
  help: {
    en: "An entrant's reserve rolled forward year by year, by Fackler's recursion",
    ja: 'ファクラーの公式による、加入者1人あたり責任準備金の推移',
  },
  formula: '(t+1)V = (tV + contribution − benefits)(1 + i) / p',
  search: ['recursion', 'retrospective', 'ファクラー', '再帰式', '過去法'],
  example: {
    about: onSamplePlan(
      'An entrant of 22 has ¥250,000 a month, and contributions are 5%',
      '22歳、給与月額25万円の新規加入者で、掛金率は5%です',
    ),
    formula: `=PENSION.PICK(PENSION.FACKLER_RESERVES(2.5%,${PLAN},${BASIS},22,5%,250000),"reserve")`,
    result: [[24802.05], [177360.98], [329940.2]],
  },
  args: [
    rate,
    plan,
    basis,
    entryAge,
    optional({
      ...normalRate,
      help: {
        en: 'The contribution rate; the entry-age rate by default',
        ja: '掛金率。既定は加入年齢方式の標準掛金率',
      },
    }),
    pay,
    sex,
    language,
    details,
  ],
  run: (rate, plan, basis, age, normalRate, pay, sex, _, details) =>
    table(FACKLER_HEADERS, fackler(...Inputs.of(plan, basis).entrant(rate, { age, pay, sex }, details), normalRate)),
});

const SPLIT_KEYS = new Vocabulary('career-average reserve keys', {
  pastPayFactor: ['過去給与の係数'],
  currentPayFactor: ['現在給与の係数'],
  pastPayPart: ['過去給与分'],
  currentPayPart: ['現在給与分'],
  reserve: ['責任準備金'],
});

export const CAREER_AVERAGE_RESERVE = entry({
  name: 'CAREER_AVERAGE_RESERVE',
  help: {
    en: "A career-average reserve, split into the parts that rest on past pay and on this year's pay",
    ja: '平均給与比例制の責任準備金を、過去の給与による部分と現在の給与による部分に分けます',
  },
  formula: 'V = mean past pay × V₁ + pay × V₂',
  search: ['平均給与比例', '全期間平均'],
  example: {
    about: {
      en: 'The plan pays 8% of total pay, and contributions are 6%. The member is 45, with 23 years of service and ¥6 million a year',
      ja: '給与累計の8%を支給し、掛金率が6%の制度。45歳、勤続23年、年間給与600万円の加入者です',
    },
    formula: `=PENSION.CAREER_AVERAGE_RESERVE(2.5%,{"retirement age",60;"benefit base","total pay";"multiple",0.08},${BASIS},45,23,6000000,103500000,6%)`,
    result: [
      ['past pay factor', 1.339067],
      ['current pay factor', 0.06712],
      ['past pay part', 6025800.02],
      ['current pay part', 402717.9],
      ['reserve', 6428517.9],
    ],
  },
  args: [
    rate,
    plan,
    basis,
    age,
    service,
    argument(
      'pay',
      '給与',
      read.nonNegative,
      "This year's pay, for the plan's pay period",
      '当年度の給与 (制度の給与の単位による)',
    ),
    argument('accrued', '累計額', read.nonNegative, 'The total of past pay', '過去の給与の累計'),
    normalRate,
    sex,
    language,
    details,
  ],
  run: (rate, plan, basis, age, service, pay, accrued, normalRate, sex, _, details) =>
    block(
      SPLIT_KEYS,
      careerAverageReserve(
        ...Inputs.of(plan, basis).valuedMember(rate, { age, service, pay, accrued, sex }, details),
        normalRate,
      ),
    ),
});
