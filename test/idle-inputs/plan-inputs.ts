// The inputs of the functions that take a plan. Each is tried in every one of them, in the settings of plan-settings.ts.
import { span } from '../compatibility/calls/draw';
import type { Input } from './inputs';

/** Inputs to set first, so that the one under trial has something to act on. Undefined takes one out. */
export type Given = Record<Input, any>;

/** Two values, and what they need. A column's value is a list, repeated down the table, or one cell for every row. */
export type Variation = readonly [first: any, second: any, given?: Given];

const AGES = span(20, 100);
const rising = (level: number) => AGES.map((age) => (age === 100 ? 1 : level * 1.05 ** (age - 20)));
const falling = (rate: number) => AGES.map((age) => 1000 * (1 - rate) ** (age - 20));

const base = (name: string, more: Given = {}): Given => ({
  'plan.benefit base': name,
  'plan.average years': undefined,
  'plan.multiple per year': undefined,
  'plan.points per year': undefined,
  'plan.pay credit': undefined,
  'census[accrued]': [300, 900, 50, '', ''],
  accrued: 300,
  ...more,
});
const form = (name: string, more: Given = {}): Given => ({ 'plan.form': name, 'plan.term': undefined, ...more });

export const FINAL_PAY = base('final pay', {
  'plan.multiple per year': 0.1,
  'census[accrued]': undefined,
  accrued: undefined,
});
export const FINAL_AVERAGE = { ...FINAL_PAY, 'plan.benefit base': 'final average pay', 'plan.average years': 3 };
export const TOTAL_PAY = base('total pay');
export const POINTS = base('points', { 'plan.points per year': 20 });
export const CASH_BALANCE = base('cash balance', { 'plan.pay credit': 0.06 });
export const LUMP_SUM = form('lump sum');
export const CERTAIN = form('annuity certain', { 'plan.term': 20 });
export const FOR_LIFE = form('life annuity');

const DEFERRED = { ...FOR_LIFE, 'plan.start age': 62 };
const MARRIED = { ...FOR_LIFE, 'plan.spouse share': 0.5 };
const OWN_RATES = { ...FOR_LIFE, 'basis.mortality': undefined };
const IMPROVING = { ...FOR_LIFE, 'basis.base year': 2015, 'basis.valuation date': '2025/3/31' };
const OPEN = { 'basis.entry age': 40, 'basis.entrants': 2, 'basis.entrant pay': 300 };
const DATED = {
  'basis.valuation date': '2025/3/31',
  'census[age]': undefined,
  'census[service]': undefined,
  'census[birth date]': ['1974/7/10', '1967/8/20', '1979/6/5', '1970/1/1', '1958/1/1'],
  'census[hire date]': ['2012/7/10', '1994/8/20', '2022/6/5', '', ''],
};
const TWO_BENEFITS = {
  ...FINAL_PAY,
  ...LUMP_SUM,
  'plan.benefit': ['A', 'B'],
  'plan.benefit base': ['final pay', 'flat'],
  'plan.multiple per year': [0.1, 5],
};
const ONLY_ACTIVES = {
  'census[status]': 'active',
  'census[age]': 50,
  'census[service]': 12,
  'census[pay]': 400,
  'census[pension]': undefined,
  'census[form]': undefined,
};
const ONLY_PENSIONERS = {
  'census[status]': 'pensioner',
  'census[age]': 67,
  'census[pension]': 50,
  'census[form]': undefined,
};
const former = (deferred: unknown, pensioner: unknown) => ['', '', '', deferred, pensioner];

export const PLAN_INPUTS: Record<Input, Variation> = {
  rate: [0.02, 0.03],
  age: [50, 51],
  service: [12, 13, FINAL_PAY],
  pay: [400, 500, FINAL_PAY],
  accrued: [300, 400, TOTAL_PAY],
  sex: [
    'male',
    'female',
    {
      ...FOR_LIFE,
      'basis.mortality': undefined,
      'basis.male mortality': 'JP23M',
      'basis.female mortality': 'JP23F',
      'basis[death]': undefined,
      'basis.mortality in service': 'yes',
    },
  ],
  entryAge: [38, 40],
  exitAge: [55, 56],
  cause: ['death', 'withdrawal', { exitAge: 55, 'plan.death factor': 2 }],
  benefit: ['A', 'B', TWO_BENEFITS],
  part: ['past', 'future'],
  radix: [1000, 2000],
  normalRate: [0.01, 0.02],
  years: [2, 3],
  intake: [[0.5], [0.8], OPEN],
  payGrowth: [[0.01], [0.02]],
  benefitChange: [[0.1], [0.2]],
  allMethods: [true, false],
  minimumFunding: [1e6, 2e6],
  method: ['service', 'leaving benefit', { 'plan.withdrawal factor': 0.5 }],
  ageFactors: [
    [
      ['age', 'factor'],
      [20, 0.5],
    ],
    [
      ['age', 'factor'],
      [20, 0.7],
    ],
    { method: 'leaving benefit' },
  ],
  attribution: ['straight line', 'benefit formula', POINTS],
  discounting: [
    'direct',
    'duration',
    {
      rate: [
        ['term', 'rate'],
        [1, 0.01],
        [30, 0.03],
      ],
    },
  ],
  points: [0.005, 0.01],
  share: [0.1, 0.2],
  language: ['en', 'ja'],
  figure: ['count', 'mean pay'],
  width: [5, 10],

  'rules.male mortality': [0.8, 0.9, FOR_LIFE],
  'rules.female mortality': [0.8, 0.9, FOR_LIFE],
  'rules.ceiling multiple': [1.5, 2],

  'accounts.opening fund': [5000, 6000],
  'accounts.closing fund': [5000, 6000],
  'accounts.fund return': [0.01, 0.04, { 'accounts.closing fund': undefined }],
  'accounts.normal contributions': [100, 200],
  'accounts.special contributions': [100, 200],
  'accounts.benefits': [300, 400],
  'accounts.contribution timing': ['start', 'end'],
  'accounts.benefit timing': ['start', 'end'],
  'accounts.pensions paid': [50, 80],

  'plan.retirement age': [60, 61],
  'plan.retirement pay': ['last year', 'at retirement', FINAL_PAY],
  'plan.contribution base': ['pay', 'head'],
  'plan.contribution frequency': [1, 12],
  'plan.attribution': ['straight line', 'benefit formula', POINTS],
  'plan.years in force': [1, 5],
  'plan.benefit': ['A', 'B'],
  'plan.paid on': ['retirement, death', 'withdrawal'],
  'plan.minimum service': [5, 25],
  'plan.service below': [10, 40],
  'plan.minimum age': [40, 61],
  'plan.age below': [48, 61],
  'plan.benefit base': ['final pay', 'flat', FINAL_PAY],
  'plan.multiple': [1, 2],
  'plan.multiple per year': [0.1, 0.2],
  'plan.factor': [0.8, 0.9],
  'plan.withdrawal factor': [0.8, 0.9],
  'plan.death factor': [0.8, 0.9, LUMP_SUM],
  'plan.disability factor': [0.8, 0.9],
  'plan.retirement factor': [0.8, 0.9],
  'plan.service cap': [5, 8, FINAL_PAY],
  'plan.whole years': [
    'yes',
    'no',
    { ...FINAL_PAY, service: 12.5, entryAge: 38.5, 'census[service]': [12.5, 30.5, 2.5, '', ''] },
  ],
  'plan.floor': [1e5, 2e5],
  'plan.cap': [10, 20],
  'plan.average years': [3, 5, FINAL_AVERAGE],
  'plan.points per year': [20, 30, POINTS],
  'plan.unit price': [2, 3, POINTS],
  'plan.pay credit': [0.05, 0.07, CASH_BALANCE],
  'plan.pay credit timing': ['advance', 'arrears', { ...CASH_BALANCE, 'plan.interest credit': 0.02 }],
  'plan.interest credit': [0.01, 0.02, CASH_BALANCE],
  'plan.interest floor': [0.01, 0.02, CASH_BALANCE],
  'plan.interest cap': [0.01, 0.02, { ...CASH_BALANCE, 'plan.interest credit': 0.03 }],
  'plan.future accrual change': [-0.3, 0.2],
  'plan.years since change': [1, 2, { ...FINAL_PAY, 'plan.future accrual change': -0.3 }],
  'plan.form': ['lump sum', 'life annuity', FOR_LIFE],
  'plan.term': [10, 15, CERTAIN],
  'plan.guarantee': [10, 15, FOR_LIFE],
  'plan.frequency': [1, 12, FOR_LIFE],
  'plan.timing': ['advance', 'arrears', CERTAIN],
  'plan.pension growth': [0.01, 0.02, FOR_LIFE],
  'plan.start age': [62, 63],
  'plan.deferral interest': [0.01, 0.02, { 'plan.start age': 62 }],
  'plan.guaranteed in deferral': ['yes', 'no', { ...DEFERRED, 'plan.guarantee': 10 }],
  'plan.conversion rate': [0.01, 0.02, CERTAIN],
  'plan.lump sum take up': [0.2, 0.4, { ...CERTAIN, 'plan.conversion rate': 0.04 }],
  'plan.spouse share': [0.4, 0.6, FOR_LIFE],
  'plan.annuity factor': [10, 12, FOR_LIFE],
  'plan[age]': [[20, 40], [20, 61], { 'plan.multiple': 'scale', 'plan[scale]': [1, 2] }],
  'plan[service]': [[0, 5], [0, 35], { 'plan.multiple': 'scale', 'plan[scale]': [1, 2] }],

  'basis.exit timing': ['end', 'middle'],
  'basis.exit rates': ['dependent', 'independent'],
  'basis.pay growth': [0.005, 0.01, FINAL_PAY],
  'basis.mortality': ['JP23M', 'JP23F', FOR_LIFE],
  'basis.male mortality': ['JP23F', 'ILT', FOR_LIFE],
  'basis.female mortality': ['JP23F', 'ILT', { ...FOR_LIFE, sex: 'female' }],
  'basis.mortality multiplier': [0.8, 0.9, FOR_LIFE],
  'basis.male mortality multiplier': [0.8, 0.9, FOR_LIFE],
  'basis.female mortality multiplier': [0.8, 0.9, { ...FOR_LIFE, sex: 'female' }],
  'basis.improvement rate': [0.01, 0.02, IMPROVING],
  'basis.base year': [2010, 2015, { ...IMPROVING, 'basis.improvement rate': 0.01 }],
  'basis.mortality in service': ['yes', 'no', { 'basis[death]': undefined }],
  'basis.annuity method': ['udd', 'woolhouse2', { ...FOR_LIFE, 'plan.frequency': 12 }],
  'basis.married share': [0.6, 0.8, MARRIED],
  'basis.spouse age difference': [1, 3, MARRIED],
  'basis.entry age': [40, 42, OPEN],
  'basis.entrants': [2, 3, OPEN],
  'basis.entrant pay': [300, 400, OPEN],
  'basis.entry timing': ['now', 'continuous', OPEN],
  'basis.entrant years': [5, 10, OPEN],
  'basis.valuation date': ['2025/3/31', '2026/3/31', { ...IMPROVING, 'basis.improvement rate': 0.01 }],
  'basis.age convention': ['months', 'last birthday', DATED],
  'basis.service convention': ['months', 'years', { ...FINAL_PAY, ...DATED }],
  'basis[age]': [AGES, AGES.map((age) => age - 1), FINAL_PAY],
  'basis[service]': [span(0, 80), span(0, 80).reverse(), { ...FINAL_PAY, 'basis[age]': undefined }],
  'basis[sex]': ['male', 'female', { ...FINAL_PAY, 'census[sex]': 'male' }],
  'basis[lx]': [falling(0.1), falling(0.15), { 'basis[withdrawal]': undefined }],
  'basis[withdrawal]': [0.03, 0.04],
  'basis[death]': [0.003, 0.004],
  'basis[disability]': [0.003, 0.004],
  'basis[retirement]': [0.01, 0.02],
  'basis[exact retirement]': [0.01, 0.02],
  'basis[pay scale]': [AGES, AGES.map((age) => age + 20), FINAL_PAY],
  'basis[qx]': [rising(0.002), rising(0.003), OWN_RATES],
  'basis[male qx]': [rising(0.002), rising(0.003), { ...OWN_RATES, 'basis[female qx]': rising(0.001) }],
  'basis[female qx]': [rising(0.002), rising(0.003), { ...OWN_RATES, 'basis[male qx]': rising(0.001), sex: 'female' }],
  'basis[improvement]': [0.01, 0.02, IMPROVING],
  'basis[male improvement]': [0.01, 0.02, IMPROVING],
  'basis[female improvement]': [0.01, 0.02, { ...IMPROVING, sex: 'female' }],
  ...Object.fromEntries(
    ['exposure', 'exits', 'mean pay', 'D', 'N', 'C', 'M', 'pay D', 'pay N', 'pay C', 'pay M'].map((column) => [
      `basis[${column}]`,
      [1, 2],
    ]),
  ),

  'census[id]': [span(1, 5), span(6, 10)],
  'census[status]': [
    ['active', 'active', 'active', 'deferred', 'pensioner'],
    ['active', 'active', 'active', 'pensioner', 'pensioner'],
  ],
  'census[sex]': ['male', 'female', { ...FOR_LIFE, 'basis.male mortality multiplier': 0.8 }],
  'census[age]': [
    [50, 57, 45, 55, 67],
    [51, 57, 45, 55, 67],
  ],
  'census[service]': [[12, 30, 2, '', ''], [13, 30, 2, '', ''], FINAL_PAY],
  'census[service months]': [3, 6, FINAL_PAY],
  'census[exit date]': ['2030/3/31', '2020/3/31', { 'basis.valuation date': '2025/3/31' }],
  'census[exit cause]': ['', '自己都合'],
  'census[leaving benefit]': [100, 200],
  'census[birth date]': [DATED['census[birth date]'], ['1975/7/10', ...DATED['census[birth date]'].slice(1)], DATED],
  'census[hire date]': [
    DATED['census[hire date]'],
    ['2013/7/10', ...DATED['census[hire date]'].slice(1)],
    { ...FINAL_PAY, ...DATED },
  ],
  'census[pay]': [400, 500, FINAL_PAY],
  'census[count]': [2, 3],
  'census[accrued]': [300, 400, POINTS],
  'census[pension]': [former(50, 60), former(70, 80)],
  'census[benefit]': [
    former('A', 'A'),
    former('B', 'B'),
    {
      ...TWO_BENEFITS,
      'plan.form': ['life annuity', 'annuity certain'],
      'plan.term': ['-', 20],
      'census[form]': undefined,
    },
  ],
  'census[form]': [
    former('life annuity', 'life annuity'),
    former('annuity certain', 'annuity certain'),
    { 'census[term]': former(10, 10) },
  ],
  'census[start age]': [former(60, ''), former(62, '')],
  'census[term]': [former(10, 10), former(12, 12)],
  'census[guarantee]': [former(5, 5), former(8, 8)],
};

/** Inputs tried again where they once had no effect, or might have none. */
export const PLAN_CORNERS: Record<string, readonly [Input, ...Variation]> = {
  'a multiplier on mortality in service': [
    'basis.mortality multiplier',
    0.5,
    0.8,
    { ...LUMP_SUM, 'basis[death]': undefined, 'basis.mortality in service': 'yes', ...FINAL_PAY, ...ONLY_ACTIVES },
  ],
  'a service cap on points': ['plan.service cap', 14, 18, POINTS],
  'a service cap on a cash balance': ['plan.service cap', 14, 18, CASH_BALANCE],
  'a service cap on total pay': ['plan.service cap', 14, 18, TOTAL_PAY],
  "a benefit on an active member's row": [
    'census[benefit]',
    ['A', '', '', '', ''],
    ['B', '', '', '', ''],
    TWO_BENEFITS,
  ],
  "a form on an active member's row": [
    'census[form]',
    'life annuity',
    ['lump sum', 'lump sum', 'lump sum', 'life annuity', 'life annuity'],
  ],
  "a start age on an active member's row": ['census[start age]', [61, '', '', '', ''], [62, '', '', '', '']],
  'an annuity factor for pensioners': ['plan.annuity factor', 10, 12, { ...FOR_LIFE, ...ONLY_PENSIONERS }],
};
