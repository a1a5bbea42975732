import { argument, optional } from '../../cells/argument';
import { checkAmountsCover } from '../../cells/life/agreement';
import { claimTiming } from '../../cells/life/keywords';
import { paymentForm } from '../../cells/insurance/policy';
import { refusal } from '../../cells/messages';
import * as read from '../../cells/numbers';
import { table as spill } from '../../cells/result';
import { Vocabulary } from '../../cells/vocabulary';
import { accumulatedValue, annuityValue } from '../../core/life/annuity';
import { annuityPayments } from '../../core/life/annuity-payments';
import { formValue, retirementFactor } from '../../core/life/equivalence';
import { drawdown } from '../../core/life/expectancy';
import { cashRefundPrice } from '../../core/life/refund';
import { Life } from '../../core/life/status';
import { wholeYearAnnuity } from '../../core/life/whole-years';
import { age, frequency, language, rate, timing } from '../arguments';
import { entry } from '../entry';
import {
  amounts,
  annuityTiming,
  deferral,
  finalPayment,
  first,
  fractional,
  growth,
  guarantee,
  lifeOrCertain,
  method,
  step,
  table,
  term,
} from './arguments';
import { working } from './results';

const life = [
  optional({
    ...table,
    help: { en: `${table.help.en}; none for an annuity-certain`, ja: `${table.help.ja}。省略すると確定年金` },
  }),
  optional(age),
] as const;
const level = [rate, term, ...life, frequency, deferral, guarantee, growth, method] as const;
const shaped = [...life, frequency, deferral, guarantee, method, annuityTiming, finalPayment] as const;
const years = argument('term', '期間', read.years, 'Years of payments', '支払う年数');

export const ANNUITY_DUE = entry({
  name: 'ANNUITY_DUE',
  help: {
    en: 'Present value of 1 a year paid in advance, certain or on a life',
    ja: '期初払の年金現価率 (年額1)。確定年金にも生命年金にも使えます',
  },
  formula: 'ä = Σ v^t · tpx / m,  t = 0, 1/m, 2/m, …',
  search: ['ä', 'äx', 'life annuity', 'perpetuity', '期始払', '終身年金', '確定年金', '保証期間付', '据置'],
  example: {
    about: {
      en: 'A life pension for a man of 60, paid six times a year and guaranteed for 15 years',
      ja: '60歳男性の15年保証期間付終身年金 (年6回払)',
    },
    formula: '=PENSION.ANNUITY_DUE(2.5%,"life","JP23M",60,6,0,15)',
    result: 18.45859,
  },
  args: level,
  run: (rate, term, table, age, frequency, deferral, guarantee, growth, method) => {
    const usual = typeof rate === 'number' && table !== undefined && age !== undefined && method === 'udd';
    const quick = usual ? wholeYearAnnuity(rate, term, table, age, frequency, deferral, guarantee, growth, false) : NaN;
    return (
      quick ||
      annuityValue(rate, lifeOrCertain(table, age, method), {
        term,
        frequency,
        deferral,
        guarantee,
        amounts: { growth },
      })
    );
  },
});

export const ANNUITY_IMMEDIATE = entry({
  name: 'ANNUITY_IMMEDIATE',
  help: {
    en: 'Present value of 1 a year paid in arrears, certain or on a life',
    ja: '期末払の年金現価率 (年額1)。確定年金にも生命年金にも使えます',
  },
  formula: 'a = Σ v^t · tpx / m,  t = 1/m, 2/m, …',
  search: ['ax', 'complete annuity', '完全年金', '死亡月まで'],
  example: {
    about: { en: 'An annuity-certain for 20 years, paid six times a year', ja: '20年確定年金 (年6回払)' },
    formula: '=PENSION.ANNUITY_IMMEDIATE(2.5%,20,,,6)',
    result: 15.75077,
  },
  args: [...level, finalPayment],
  run: (rate, term, table, age, frequency, deferral, guarantee, growth, method, finalPayment) =>
    annuityValue(rate, lifeOrCertain(table, age, method), {
      term,
      frequency,
      deferral,
      guarantee,
      amounts: { growth },
      timing: 'arrears',
      finalPayment,
    }),
});

export const ANNUITY_CONTINUOUS = entry({
  name: 'ANNUITY_CONTINUOUS',
  help: {
    en: 'Present value of 1 a year paid continuously, certain or on a life',
    ja: '連続払の年金現価率 (年額1)。確定年金にも生命年金にも使えます',
  },
  formula: 'ā = ∫ v^t · tpx dt',
  search: ['ā', '連続年金'],
  example: {
    about: { en: 'A life pension for a woman of 65', ja: '65歳女性の終身年金' },
    formula: '=PENSION.ANNUITY_CONTINUOUS(2.5%,"life","JP23F",65)',
    result: 18.09041,
  },
  args: [rate, term, ...life, deferral, guarantee, growth, method],
  run: (rate, term, table, age, deferral, guarantee, growth, method) =>
    annuityValue(rate, lifeOrCertain(table, age, method), {
      term,
      deferral,
      guarantee,
      amounts: { growth },
      timing: 'continuous',
    }),
});

export const ANNUITY_INCREASING = entry({
  name: 'ANNUITY_INCREASING',
  help: {
    en: 'Present value of an annuity of 1, 2, 3, … a year, or of any first amount and yearly step',
    ja: '年額が 1, 2, 3, … と増える累加年金の現価。初年度額と増加額も指定できます',
  },
  formula: '(Iä) = Σ (first + k·step) v^k · kpx',
  search: ['Iä', 'Ia', '累加年金', '逓増年金'],
  example: {
    about: {
      en: '1, 2, …, 20 a year, while a man of 60 lives',
      ja: '60歳男性が生存する限り、年額 1, 2, …, 20 を支払う年金',
    },
    formula: '=PENSION.ANNUITY_INCREASING(2.5%,20,"JP23M",60)',
    result: 132.3282,
  },
  args: [rate, term, ...shaped, first, step],
  run: (rate, term, table, age, frequency, deferral, guarantee, method, timing, finalPayment, first, step) =>
    annuityValue(rate, lifeOrCertain(table, age, method), {
      term,
      frequency,
      deferral,
      guarantee,
      timing,
      finalPayment,
      amounts: { first, step },
    }),
});

export const ANNUITY_DECREASING = entry({
  name: 'ANNUITY_DECREASING',
  help: { en: 'Present value of an annuity of n, n − 1, …, 1 a year', ja: '年額が n, n−1, …, 1 と減る累減年金の現価' },
  formula: '(Dä) = Σ (n − k) v^k · kpx',
  search: ['Dä', 'Da', '累減年金', '逓減年金'],
  example: {
    about: { en: '10, 9, …, 1 a year, certain', ja: '年額 10, 9, …, 1 の確定年金' },
    formula: '=PENSION.ANNUITY_DECREASING(2.5%,10)',
    result: 51.1654,
  },
  args: [rate, years, ...shaped],
  run: (rate, term, table, age, frequency, deferral, guarantee, method, timing, finalPayment) =>
    annuityValue(rate, lifeOrCertain(table, age, method), {
      term,
      frequency,
      deferral,
      guarantee,
      timing,
      finalPayment,
      amounts: { first: term, step: -1 },
    }),
});

export const ANNUITY_VARYING = entry({
  name: 'ANNUITY_VARYING',
  help: {
    en: 'Present value of an annuity with any pattern of yearly amounts',
    ja: '年額が年ごとに異なる変動年金の現価',
  },
  formula: 'Σ c(k) v^k · kpx',
  search: ['pattern', 'stepped', '変動年金'],
  example: {
    about: {
      en: 'A bridging pension for a man of 60, which is halved after three years',
      ja: '60歳男性の、4年目から半額になる5年間のつなぎ年金',
    },
    formula: '=PENSION.ANNUITY_VARYING(2.5%,{1200000,1200000,1200000,600000,600000},"JP23M",60)',
    result: 4564159.9,
  },
  args: [rate, amounts, ...shaped],
  run: (rate, amounts, table, age, frequency, deferral, guarantee, method, timing, finalPayment) =>
    annuityValue(rate, lifeOrCertain(table, age, method), {
      frequency,
      deferral,
      guarantee,
      timing,
      finalPayment,
      amounts,
    }),
});

export const ANNUITY_PAYMENTS = entry({
  name: 'ANNUITY_PAYMENTS',
  help: {
    en: 'The payments behind an annuity value, one a row; the pv column sums to it',
    ja: '年金現価の内訳を支払ごとに表示します。現価の列の合計が年金現価です',
  },
  formula: 'pv = amount × probability × discount',
  search: ['working', 'audit', '内訳', '計算過程'],
  example: {
    about: { en: 'A life pension for a man of 65', ja: '65歳男性の終身年金' },
    formula: '=PENSION.ANNUITY_PAYMENTS(2.5%,"life","JP23M",65)',
    result: [
      ['time', 'amount', 'probability', 'discount', 'pv'],
      [0, 1, 1, 1, 1],
      [1, 1, 0.989915, 0.97561, 0.96577],
      [2, 1, 0.978871, 0.951814, 0.931703],
    ],
  },
  args: [...level, finalPayment, annuityTiming, optional(amounts), language],
  run: (rate, term, table, age, frequency, deferral, guarantee, growth, method, finalPayment, timing, pattern) => {
    const amounts = pattern?.map((amount, year) => amount * (1 + growth) ** year) ?? { growth };
    const status = lifeOrCertain(table, age, method);
    checkAmountsCover(pattern, { term, deferral }, status);
    return working(
      annuityPayments(rate, status, {
        term,
        frequency,
        deferral,
        guarantee,
        amounts,
        timing,
        finalPayment,
      }),
    );
  },
});

export const ACCUMULATED_VALUE = entry({
  name: 'ACCUMULATED_VALUE',
  help: {
    en: 'The value of 1 a year at the end of its term; with a table, per survivor',
    ja: '年金終価率 (年額1)。生命表を指定すると生存者1人あたりの終価です',
  },
  formula: 's̈ = ä / (vⁿ · npx)',
  search: ['s̈', 'future value', '年金終価'],
  example: {
    about: {
      en: '1 paid in at the start of each year from 22 to 60',
      ja: '22歳から60歳まで、毎年初に1を積み立てた場合',
    },
    formula: '=PENSION.ACCUMULATED_VALUE(2.5%,38)',
    result: 63.783,
  },
  args: [rate, years, ...life, frequency, growth, method, annuityTiming],
  run: (rate, term, table, age, frequency, growth, method, timing) =>
    accumulatedValue(rate, lifeOrCertain(table, age, method), { term, frequency, timing, amounts: { growth } }),
});

export const CASH_REFUND_ANNUITY = entry({
  name: 'CASH_REFUND_ANNUITY',
  help: {
    en: 'The price of 1 a year for life, when any of the price not yet paid out is refunded on death',
    ja: '元本保証終身年金 (年額1) の価格。死亡時に価格と受取済額の差を返します',
  },
  formula: 'P = ä + Σ v^t · deaths(t) · max(0, P − paid(t))',
  search: ['元本保証', 'capital protected'],
  example: {
    about: {
      en: 'For a man of 65, with the refund paid in the middle of the year of death',
      ja: '65歳男性。返還金は死亡した年の年央に支払います',
    },
    formula: '=PENSION.CASH_REFUND_ANNUITY(1.5%,"JP23M",65,,,,,,"middle")',
    result: 20.5232,
  },
  args: [
    rate,
    table,
    age,
    frequency,
    deferral,
    growth,
    fractional,
    timing,
    optional(
      argument(
        'refundTiming',
        '返還時期',
        claimTiming,
        'immediate (default), middle or end of the year, or end of month',
        '即時払 (既定)、年央払、年末払、月末払',
      ),
      'immediate',
    ),
  ],
  run: (rate, table, age, frequency, deferral, growth, method, timing, refundTiming) =>
    cashRefundPrice(rate, new Life(table, age, method), { frequency, timing, deferral, growth, refundTiming }),
});

const DRAWDOWN_HEADERS = new Vocabulary('drawdown headers', {
  age: ['年齢'],
  opening: ['期初残高'],
  payment: ['支払額'],
  closing: ['期末残高'],
  pv: ['現価'],
});

export const DRAWDOWN = entry({
  name: 'DRAWDOWN',
  help: {
    en: 'A fund paid out by life expectancy, year by year, for someone who lives to collect it',
    ja: '平均余命に応じて積立金を取り崩す場合の年ごとの支払額',
  },
  formula: 'payment = fund / (1 + e(y)),  e curtate',
  search: ['取崩し', 'income drawdown'],
  example: {
    about: {
      en: 'A woman of 65 draws on ¥20 million that earns 2%',
      ja: '65歳女性が、2,000万円を2%で運用しながら取り崩す場合',
    },
    formula: '=PENSION.DRAWDOWN(1.5%,"JP23F",65,2%,20000000)',
    result: [
      ['age', 'opening', 'payment', 'closing', 'pv'],
      [65, 20000000, 788152.5, 19596084.4, 788152.5],
      [66, 19596084.4, 800524.2, 19171471.5, 788693.8],
    ],
  },
  args: [
    rate,
    table,
    age,
    argument('fundReturn', '運用利回り', read.rate, 'What the fund earns each year', '積立金の年間の運用利回り'),
    optional(argument('fund', '積立金', read.nonNegative, 'The fund now; 1 by default', '現在の積立金。既定は1'), 1),
    language,
  ],
  run: (rate, table, age, fundReturn, fund) =>
    spill(DRAWDOWN_HEADERS, drawdown(rate, new Life(table, age), fundReturn, fund)),
});

export const FORM_FACTOR = entry({
  name: 'FORM_FACTOR',
  help: {
    en: 'The benefit in one form that is worth as much as 1 in another',
    ja: 'ある給付形態の1と等価になる、別の給付形態の額 (換算率)',
  },
  formula: 'value of 1 in "from" / value of 1 in "to"',
  search: ['equivalent', 'commutation factor', 'option factor', '換算率', '選択一時金'],
  example: {
    about: {
      en: 'The life pension that a man of 60 can have for a lump sum of ¥10 million',
      ja: '60歳男性の一時金1,000万円と等価な終身年金の年額',
    },
    formula: '=10000000*PENSION.FORM_FACTOR(2.5%,"JP23M",60,"lump sum","life annuity")',
    result: 554450.3,
  },
  args: [
    rate,
    table,
    age,
    argument(
      'from',
      '換算前',
      paymentForm,
      'The form given up: "life annuity", "lump sum", or a form block',
      '換算前の給付形態: 「終身年金」「一時金」、または給付形態のブロック',
    ),
    argument('to', '換算後', paymentForm, 'The form taken, in the same way', '換算後の給付形態 (指定方法は同じ)'),
    optional({ ...table, name: { en: 'spouseTable', ja: '配偶者の生命表' } }),
    optional(
      argument(
        'spouseAge',
        '配偶者の年齢',
        read.age,
        "The spouse's age, for a form with a spouse share",
        '配偶者の年齢 (配偶者の給付割合がある場合)',
      ),
    ),
    method,
  ],
  run: (rate, table, age, from, to, spouseTable, spouseAge, method) => {
    if ((spouseTable || spouseAge !== undefined) && from.spouseShare === undefined && to.spouseShare === undefined)
      throw refusal('life.idleSpouse');
    const member = new Life(table, age, method);
    const spouse = spouseTable && spouseAge !== undefined ? new Life(spouseTable, spouseAge, method) : undefined;
    return formValue(rate, from, member, spouse) / formValue(rate, to, member, spouse);
  },
});

export const RETIREMENT_FACTOR = entry({
  name: 'RETIREMENT_FACTOR',
  help: {
    en: 'The life pension from an earlier or later age that is worth as much as 1 from the normal age',
    ja: '繰上げ・繰下げ支給の換算率。標準の開始年齢からの1と等価な年金額です',
  },
  formula: 'N(normalAge) / N(age)',
  search: ['early', 'late', '繰上げ', '繰下げ', '減額率'],
  example: {
    about: {
      en: 'A man takes at 60 the pension that is due from 65',
      ja: '65歳開始の年金を、男性が60歳に繰り上げる場合',
    },
    formula: '=PENSION.RETIREMENT_FACTOR(2.5%,"JP23M",60,65)',
    result: 0.739515,
  },
  args: [
    rate,
    table,
    argument('age', '開始年齢', read.age, 'The age at which the pension really starts', '実際の支給開始年齢'),
    argument('normalAge', '標準年齢', read.age, 'The age from which the full pension is due', '標準の支給開始年齢'),
    frequency,
    guarantee,
    growth,
    method,
    annuityTiming,
  ],
  run: (rate, table, age, normalAge, frequency, guarantee, growth, method, timing) =>
    retirementFactor(rate, new Life(table, age, method), normalAge, {
      frequency,
      guarantee,
      timing,
      amounts: { growth },
    }),
});
