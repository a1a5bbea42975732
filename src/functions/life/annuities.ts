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
  working,
} from './arguments';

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

const TABLE_T = '{55,1000;56,950;57,900;58,860;59,830;60,800;61,700;62,550;63,350;64,150;65,0}';

export const ANNUITY_DUE = entry({
  name: 'ANNUITY_DUE',
  help: {
    en: 'Present value of 1 a year paid in advance, certain or on a life',
    ja: '期初払の年金現価率 (年額1)。確定年金にも生命年金にも使えます',
  },
  formula: 'ä = Σ v^t · tpx / m,  t = 0, 1/m, 2/m, …',
  search: ['ä', 'äx', 'life annuity', 'perpetuity', '期始払', '終身年金', '確定年金', '保証期間付', '据置'],
  example: { formula: '=PENSION.ANNUITY_DUE(5%,"life","SULT",65)', result: 13.5498 },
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
  example: { formula: '=PENSION.ANNUITY_IMMEDIATE(5%,"life","SULT",60,12)', result: 14.357169 },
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
  example: { formula: '=PENSION.ANNUITY_CONTINUOUS(5%,10)', result: 7.913209 },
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
  example: { formula: '=PENSION.ANNUITY_INCREASING(25%,3)', result: 4.52 },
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
  example: { formula: '=10*PENSION.ANNUITY_DECREASING(3%,10)', result: 504.63 },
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
  example: { formula: '=PENSION.ANNUITY_VARYING(25%,{100,50,25})', result: 156 },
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
    formula: '=PENSION.ANNUITY_PAYMENTS(25%,2)',
    result: [
      ['time', 'amount', 'probability', 'discount', 'pv'],
      [0, 1, 1, 1, 1],
      [1, 1, 1, 0.8, 0.8],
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
  example: { formula: '=PENSION.ACCUMULATED_VALUE(10%,2)', result: 2.31 },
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
  example: { formula: `=1/PENSION.CASH_REFUND_ANNUITY(3%,${TABLE_T},55,,,,,,"middle")`, result: 0.1330359637 },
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
  example: { formula: `=SUM(PENSION.PICK(PENSION.DRAWDOWN(3%,${TABLE_T},60,1%),"pv"))`, result: 0.9740962239 },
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
  example: { formula: '=PENSION.FORM_FACTOR(5%,"SULT",65,"life annuity","lump sum")', result: 13.5498 },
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
  example: { formula: '=PENSION.RETIREMENT_FACTOR(5%,"SULT",60,65)', result: 0.6972 },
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
