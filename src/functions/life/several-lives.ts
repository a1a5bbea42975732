import { argument, optional } from '../../cells/argument';
import { lifeTables } from '../../cells/life/rates';
import { list } from '../../cells/list';
import { refusal } from '../../cells/messages';
import * as read from '../../cells/numbers';
import { keyword } from '../../cells/vocabulary';
import { insuranceValue } from '../../core/insurance/insurance';
import type { Rate } from '../../core/interest/rate';
import { annuityValue } from '../../core/life/annuity';
import { type Annuity, annuityPayments } from '../../core/life/annuity-payments';
import { Life, type Method, someOf, type Status, twoLives } from '../../core/life/status';
import type { LifeTable } from '../../core/life/table';
import { frequency, language, rate } from '../arguments';
import { entry, type ValuesOf } from '../entry';
import {
  ageOfLife,
  annuityTiming,
  deathBenefit,
  deferral,
  finalPayment,
  fractional,
  growth,
  guarantee,
  insuranceOptions,
  method,
  statedTerm,
  tableOfLife,
} from './arguments';
import { working } from './results';

const MOST_LIVES = 20;

const pair = [rate, statedTerm, tableOfLife(1), ageOfLife(1), tableOfLife(2), ageOfLife(2)] as const;

const joint = [
  ...pair,
  optional(
    argument(
      'both',
      '共存時',
      read.number,
      'Yearly amount while both are alive; 1 by default',
      '2人とも生存している間の年額。既定は1',
    ),
    1,
  ),
  optional(
    argument(
      'firstOnly',
      '1人目のみ',
      read.number,
      'Yearly amount while only life 1 is alive; 0 by default',
      '1人目だけが生存している間の年額。既定は0',
    ),
    0,
  ),
  optional(
    argument(
      'secondOnly',
      '2人目のみ',
      read.number,
      'Yearly amount while only life 2 is alive; 0 by default',
      '2人目だけが生存している間の年額。既定は0',
    ),
    0,
  ),
  frequency,
  annuityTiming,
  deferral,
  guarantee,
  growth,
  method,
] as const;

const group = [
  argument(
    'tables',
    '生命表',
    lifeTables,
    'One table for all, a name for each life, or ages with a column of rates for each',
    '全員共通の表、各人の表の名前、または年齢と各人の死亡率の列',
  ),
  argument('ages', '年齢', list(read.age), 'The age of each life, in one row or column', '各人の年齢 (1行または1列)'),
] as const;
const count = argument(
  'count',
  '人数',
  read.integer(1, MOST_LIVES),
  'How many must be alive',
  '生存している必要のある人数',
);
const rule = optional(
  argument(
    'rule',
    '条件',
    keyword('count of lives', { 'at least': ['以上', '少なくとも'], exactly: ['ちょうど'] }),
    'at least (default) or exactly',
    '以上 (既定) または ちょうど',
  ),
  'at least',
);

function livesOf(tables: readonly LifeTable[], ages: readonly number[], method: Method): Life[] {
  if (ages.length <= MOST_LIVES && (tables.length === 1 || tables.length === ages.length)) {
    return ages.map((age, at) => new Life(tables[at] ?? tables[0], age, method));
  }
  throw refusal('life.unevenLives', { tables: tables.length, ages: ages.length, most: MOST_LIVES });
}

/** What the arguments of `joint` describe. */
function jointAnnuity(
  [
    rate,
    term,
    table1,
    age1,
    table2,
    age2,
    both,
    firstOnly,
    secondOnly,
    frequency,
    timing,
    deferral,
    guarantee,
    growth,
    method,
  ]: readonly [...ValuesOf<typeof joint>, unknown],
  finalPayment: Annuity['finalPayment'] = 'none',
): [Rate, Status, Annuity] {
  const status = twoLives(new Life(table1, age1, method), new Life(table2, age2, method), {
    both,
    firstOnly,
    secondOnly,
  });
  if (finalPayment !== 'none' && Math.max(firstOnly, secondOnly) > both) throw refusal('life.finalPayment');
  return [rate, status, { term, frequency, timing, deferral, guarantee, amounts: { growth }, finalPayment }];
}

export const JOINT_ANNUITY = entry({
  name: 'JOINT_ANNUITY',
  help: {
    en: 'An annuity on two lives: joint, last-survivor, reversionary or joint-and-survivor',
    ja: '2人の連生年金の現価。連合生命、最終生存者、復帰 (遺族) 年金に使えます',
  },
  formula: 'Σ v^t (both · p₁p₂ + firstOnly · p₁q₂ + secondOnly · q₁p₂)',
  search: ['äxy', 'spouse', '連生', '最終生存者', '復帰年金', '遺族年金'],
  example: {
    about: {
      en: 'A pension for a man of 65, of which half goes on to his wife, who is 62',
      ja: '65歳の夫の終身年金。夫の死亡後は、62歳の妻に半額を支払います',
    },
    formula: '=PENSION.JOINT_ANNUITY(2.5%,"life","JP23M",65,"JP23F",62,1,1,0.5)',
    result: 18.47044,
  },
  args: [...joint, finalPayment],
  run: (...values) => annuityValue(...jointAnnuity(values, values[joint.length])),
});

export const JOINT_ANNUITY_PAYMENTS = entry({
  name: 'JOINT_ANNUITY_PAYMENTS',
  help: {
    en: 'The payments behind JOINT_ANNUITY; the probability is weighted by the amounts',
    ja: '連生年金の現価の内訳。確率は生存状態ごとの年額で加重しています',
  },
  formula: 'pv = amount × probability × discount',
  search: ['working', '内訳', '連生'],
  example: {
    about: {
      en: 'A pension for a man of 65, of which half goes on to his wife, who is 62',
      ja: '65歳の夫の終身年金。夫の死亡後は、62歳の妻に半額を支払います',
    },
    formula: '=PENSION.JOINT_ANNUITY_PAYMENTS(2.5%,"life","JP23M",65,"JP23F",62,1,1,0.5)',
    result: [
      ['time', 'amount', 'probability', 'discount', 'pv'],
      [0, 1, 1, 1, 1],
      [1, 1, 0.994941, 0.97561, 0.970674],
      [2, 1, 0.989362, 0.951814, 0.941689],
    ],
  },
  args: [...joint, language],
  run: (...values) => working(annuityPayments(...jointAnnuity(values))),
});

export const JOINT_INSURANCE = entry({
  name: 'JOINT_INSURANCE',
  help: {
    en: 'Present value of an insurance on the first or second death of two lives',
    ja: '2人のうち最初または最後の死亡で支払う連生保険の現価',
  },
  formula: 'Axy = Σ v^(k+1) · k|qxy',
  search: ['Axy', 'last survivor', '連生保険'],
  example: {
    about: {
      en: '1 on the first death of a man of 65 and a woman of 62',
      ja: '65歳の夫と62歳の妻のどちらかが死亡したときに1を支払う保険',
    },
    formula: '=PENSION.JOINT_INSURANCE(1.5%,"life","JP23M",65,"JP23F",62)',
    result: 0.766161,
  },
  args: [
    ...pair,
    optional(
      argument(
        'death',
        '支払事由',
        keyword('which death', { first: ['第1死亡', '1'], second: ['第2死亡', '2', 'last'] }),
        'first (default) or second',
        '第1死亡 (既定) または第2死亡',
      ),
      'first',
    ),
    deathBenefit,
    ...insuranceOptions,
  ],
  run: (rate, term, table1, age1, table2, age2, death, first, maturityBenefit, deferral, timing, moment, method) => {
    const status = someOf(livesOf([table1, table2], [age1, age2], method), death === 'first' ? 2 : 1);
    return insuranceValue(rate, status, { term, deathBenefit: { first }, maturityBenefit, deferral, timing, moment });
  },
});

export const MULTI_LIFE_SURVIVAL = entry({
  name: 'MULTI_LIFE_SURVIVAL',
  help: {
    en: 'The probability that at least, or exactly, k of several independent lives survive',
    ja: '複数の生命のうち k 人以上、またはちょうど k 人が生存する確率',
  },
  formula: 'P(number alive at t ≥ k)',
  search: ['k of n', '連生確率'],
  example: {
    about: {
      en: 'At least one of a man of 65 and a woman of 62 is alive in 25 years',
      ja: '65歳の夫と62歳の妻の少なくとも一方が、25年後に生存している確率',
    },
    formula: '=PENSION.MULTI_LIFE_SURVIVAL({"JP23M","JP23F"},{65,62},25,1)',
    result: 0.777406,
  },
  args: [...group, argument('years', '年数', read.years, 'Years from now', '現在からの年数'), count, rule, fractional],
  run: (tables, ages, years, count, rule, method) => someOf(livesOf(tables, ages, method), count, rule).alive(years),
});

export const MULTI_LIFE_ANNUITY = entry({
  name: 'MULTI_LIFE_ANNUITY',
  help: {
    en: 'An annuity of 1 a year while at least, or exactly, k of several lives are alive',
    ja: '複数の生命のうち k 人以上、またはちょうど k 人が生存する間の年金現価率',
  },
  formula: 'Σ v^t · P(number alive at t ≥ k)',
  search: ['k of n', '連生年金'],
  example: {
    about: { en: 'A last-survivor annuity on a man of 65 and a woman of 62', ja: '65歳の夫と62歳の妻の最終生存者年金' },
    formula: '=PENSION.MULTI_LIFE_ANNUITY(2.5%,"life",{"JP23M","JP23F"},{65,62},1)',
    result: 21.2569,
  },
  args: [rate, statedTerm, ...group, count, rule, frequency, annuityTiming, deferral, guarantee, growth, method],
  run: (rate, term, tables, ages, count, rule, frequency, timing, deferral, guarantee, growth, method) =>
    annuityValue(rate, someOf(livesOf(tables, ages, method), count, rule), {
      term,
      frequency,
      timing,
      deferral,
      guarantee,
      amounts: { growth },
    }),
});

export const MULTI_LIFE_INSURANCE = entry({
  name: 'MULTI_LIFE_INSURANCE',
  help: {
    en: 'An insurance paid when fewer than k of several lives are left',
    ja: '複数の生命の生存者が k 人を下回ったときに支払う保険の現価',
  },
  formula: 'Σ v^(t+1) · P(the number alive falls below k in year t)',
  search: ['k of n', '連生保険'],
  example: {
    about: {
      en: '1 on the second death of a man of 65 and a woman of 62',
      ja: '65歳の夫と62歳の妻がともに死亡したときに1を支払う保険',
    },
    formula: '=PENSION.MULTI_LIFE_INSURANCE(1.5%,"life",{"JP23M","JP23F"},{65,62},1)',
    result: 0.641416,
  },
  args: [rate, statedTerm, ...group, count, deathBenefit, ...insuranceOptions],
  run: (rate, term, tables, ages, count, first, maturityBenefit, deferral, timing, moment, method) =>
    insuranceValue(rate, someOf(livesOf(tables, ages, method), count), {
      term,
      deathBenefit: { first },
      maturityBenefit,
      deferral,
      timing,
      moment,
    }),
});
