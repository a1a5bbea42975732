// The inputs of the functions that take a plan. Each is tried in every one of them, in the settings of plan-settings.ts.
import { table } from '../compatibility/calls/call';
import { span } from '../compatibility/calls/draw';
import type { Input } from './inputs';

/** Inputs to set first, so that the one under trial has something to act on. Undefined takes one out; `basis[]` adds a table. */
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
/** The deferred member is the one reported on. */
const OF_DEFERRED = { id: 4 };
const WITH_DISABLED = { ...FOR_LIFE, 'census[status]': ['active', 'active', 'active', 'disabled', 'disabled'] };
const byFormula = (amount: string): Given => ({
  ...FINAL_PAY,
  'plan.benefit base': undefined,
  'plan.multiple per year': undefined,
  'plan.amount': amount,
});
const PART_YEARS = { service: 12.5, entryAge: 38.5, 'census[service]': [12.5, 30.5, 2.5, '', ''] };
const PART_AGES = { age: 50.5, entryAge: 38.5, 'census[age]': [50.5, 57.5, 45.5, 55, 67] };
/** Everyone has a birth date, in the census or in `details`. */
const BORN = {
  ...FINAL_PAY,
  ...DATED,
  'basis.valuation date': '2025/6/30',
  age: 50 + 11 / 12,
  details: table({ 'birth date': ['1974/7/10'] }),
};
const inGroup = (group: string): Given => ({ 'census[group]': group, details: table({ group: [group] }) });
const TWO_GROUPS = {
  ...FINAL_PAY,
  ...LUMP_SUM,
  'plan.group': ['staff', 'managers'],
  'plan.retirement age': [60, 62],
  'plan.benefit base': ['final pay', 'final pay'],
  'plan.multiple per year': [0.1, 0.2],
  'plan.form': ['lump sum', 'lump sum'],
  ...inGroup('staff'),
};
const INVOLUNTARY = { 'basis[involuntary]': 0.01, cause: 'involuntary', exitAge: 55 };
/** Entrants' benefits rest on a column of the census. */
const GRADED = {
  ...byFormula('pay*service*([grade]+2*[band])/10'),
  ...OPEN,
  'census[grade]': 2,
  'census[band]': 1,
};
const ENTRANT_VALUES = { ...GRADED, 'basis[]': { column: ['grade', 'band'], 'entrant value': [1, 2] } };
const GROWTH_BY_YEAR = {
  ...FINAL_PAY,
  'basis.valuation date': '2025/3/31',
  'basis[]': { year: [2026, 2027], 'pay growth': [0.01, 0.03] },
};

/** A kind of mortality, for everyone and for each sex. `ofSex` gives the member's sex that calls for that table. */
function mortalityOf(kind: string, given: Given, ofSex = (sex: string) => sex): Record<Input, Variation> {
  const key = (sex: string) => `basis.${sex} ${kind} mortality`;
  const both = { ...given, [key('male')]: 'JP23M', [key('female')]: 'JP23M' };
  return {
    [`basis.${kind} mortality`]: ['SULT', 'ILT', given],
    [key('male')]: ['SULT', 'ILT', { ...both, sex: ofSex('male') }],
    [key('female')]: ['SULT', 'ILT', { ...both, sex: ofSex('female') }],
    [`basis[${kind} qx]`]: [rising(0.002), rising(0.003), given],
  };
}

/** A column of `details`, on its own. */
const detail = (header: string, [first, second, given]: Variation): Record<Input, Variation> => ({
  [`details[${header}]`]: [first, second, { details: table({ [header]: [first] }), ...given }],
});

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
  bands: [2, 3],
  standard: ['jgaap', 'ias19', { 'basis.exit timing': 'middle' }],
  language: ['en', 'ja'],
  figure: ['count', 'mean pay'],
  width: [5, 10],
  by: ['sex', 'status'],
  id: [1, 3],
  details: [table({ group: ['staff'] }), table({ group: ['managers'] }), TWO_GROUPS],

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
  'plan.death factor': [0.8, 0.9, { ...LUMP_SUM, cause: 'death' }],
  'plan.disability factor': [0.8, 0.9, { cause: 'disability' }],
  'plan.retirement factor': [0.8, 0.9, { cause: 'retirement' }],
  'plan.service cap': [5, 8, FINAL_PAY],
  'plan.whole years': ['yes', 'no', { ...FINAL_PAY, ...PART_YEARS }],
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
  'plan.group': [['staff', 'managers'], ['managers', 'staff'], TWO_GROUPS],
  'plan.condition': ['age+service>=60', 'age+service>=85'],
  'plan.amount': ['pay*service/10', 'pay*service/8', byFormula('pay')],
  'plan.earned': [
    'pay*service/20',
    'pay*service/25',
    { ...FINAL_PAY, 'plan.attribution': 'benefit formula', part: 'past' },
  ],
  'plan.tiers': [
    'yes',
    'no',
    { ...FINAL_PAY, 'plan.multiple per year': 'scale', 'plan[service]': [0, 10], 'plan[scale]': [0.1, 0.2] },
  ],
  'plan.involuntary factor': [0.8, 0.9, INVOLUNTARY],
  'plan.spouse in deferral': ['yes', 'no', { ...DEFERRED, ...MARRIED }],
  'plan.pay period': ['year', 'month', TOTAL_PAY],
  'plan.retirement date': ['birthday', 'fiscal year end', BORN],
  'plan.fiscal year end month': [3, 12, { ...BORN, 'plan.retirement date': 'fiscal year end' }],
  'plan.part years': [
    'step',
    'prorate',
    { ...FINAL_PAY, 'plan.multiple': 'scale', 'plan[service]': [0, 45], 'plan[scale]': [1, 2] },
  ],
  'plan.member contribution': [0.01, 0.02, { normalRate: 0.01 }],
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
  'basis.group': [
    ['staff', 'managers'],
    ['managers', 'staff'],
    {
      ...FINAL_PAY,
      ...FOR_LIFE,
      ...inGroup('staff'),
      'basis.pay growth': [0.005, 0.01],
      'basis.mortality': ['JP23M', 'JP23F'],
    },
  ],
  'basis.years run from': ['birthday', 'valuation date', { ...FINAL_PAY, ...PART_AGES }],
  'basis.accrued pay': [
    'this year',
    'last year',
    { ...FINAL_PAY, 'plan.attribution': 'accrued benefit', part: 'past' },
  ],
  'basis.average pay over': ['years', 'months', { ...FINAL_AVERAGE, 'basis.exit timing': 'middle', exitAge: 55.5 }],
  ...mortalityOf('deferred', DEFERRED),
  ...mortalityOf('disabled', WITH_DISABLED),
  ...mortalityOf('spouse', MARRIED, (sex) => (sex === 'male' ? 'female' : 'male')),
  'basis[involuntary]': [0.01, 0.02],
  'basis[group]': [
    ['staff', 'managers'],
    ['managers', 'staff'],
    {
      ...FINAL_PAY,
      ...inGroup('staff'),
      'basis[]': { group: ['', '', '', ''], service: [0, 0, 45, 45], withdrawal: [0.02, 0.05, 0.02, 0.05] },
    },
  ],
  'basis[year]': [[2026, 2027], [2025, 2026], GROWTH_BY_YEAR],
  'basis[pay growth]': [[0.01, 0.03], [0.02, 0.03], GROWTH_BY_YEAR],
  'basis[column]': [['grade', 'band'], ['band', 'grade'], ENTRANT_VALUES],
  'basis[entrant value]': [[1, 2], [3, 2], ENTRANT_VALUES],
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
    OF_DEFERRED,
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
  'census[leaving benefit]': [100, 200, LUMP_SUM],
  'census[birth date]': [DATED['census[birth date]'], ['1975/7/10', ...DATED['census[birth date]'].slice(1)], DATED],
  'census[hire date]': [
    DATED['census[hire date]'],
    ['2013/7/10', ...DATED['census[hire date]'].slice(1)],
    { ...FINAL_PAY, ...DATED },
  ],
  'census[pay]': [400, 500, FINAL_PAY],
  'census[count]': [2, 3],
  'census[accrued]': [300, 400, POINTS],
  'census[pension]': [former(50, 60), former(70, 80), OF_DEFERRED],
  'census[benefit]': [
    former('A', 'A'),
    former('B', 'B'),
    {
      ...TWO_BENEFITS,
      'plan.form': ['life annuity', 'annuity certain'],
      'plan.term': ['-', 20],
      'census[form]': undefined,
      ...OF_DEFERRED,
    },
  ],
  'census[form]': [
    former('life annuity', 'life annuity'),
    former('annuity certain', 'annuity certain'),
    { 'census[term]': former(10, 10), ...OF_DEFERRED },
  ],
  'census[start age]': [former(60, ''), former(62, ''), OF_DEFERRED],
  'census[term]': [former(10, 10), former(12, 12), OF_DEFERRED],
  'census[guarantee]': [former(5, 5), former(8, 8), OF_DEFERRED],
  'census[group]': ['staff', 'managers', TWO_GROUPS],
  'census[retirement age]': [
    [60, 60, 60, '', ''],
    [62, 62, 62, '', ''],
  ],
  'census[retirement date]': [['2034/3/31', '', '', '', ''], ['2035/3/31', '', '', '', ''], BORN],
  'census[spouse age]': [50, 55, MARRIED],
  'census[spouse birth date]': ['1975/1/1', '1970/1/1', { ...MARRIED, 'basis.valuation date': '2025/3/31' }],

  ...detail('id', [1, 2]),
  ...detail('status', ['active', 'pensioner']),
  ...detail('sex', ['male', 'female']),
  ...detail('age', [50, 51]),
  ...detail('service', [12, 13]),
  ...detail('service months', [0, 6, FINAL_PAY]),
  ...detail('exit date', ['2030/3/31', '2020/3/31', { 'basis.valuation date': '2025/3/31' }]),
  ...detail('exit cause', ['', '自己都合']),
  ...detail('leaving benefit', [100, 200]),
  ...detail('pay', [400, 500]),
  ...detail('count', [1, 3]),
  ...detail('accrued', [300, 400, TOTAL_PAY]),
  ...detail('birth date', ['1974/7/10', '1975/5/10', { ...BORN, 'plan.retirement date': 'fiscal year end' }]),
  ...detail('hire date', ['2013/3/31', '2010/3/31', { ...FINAL_PAY, 'basis.valuation date': '2025/3/31' }]),
  ...detail('pension', [0, 50]),
  ...detail('benefit', ['', 'B', TWO_BENEFITS]),
  ...detail('form', ['lump sum', 'life annuity', LUMP_SUM]),
  ...detail('start age', [62, 63, DEFERRED]),
  ...detail('term', [20, 15, CERTAIN]),
  ...detail('guarantee', [10, 15, { ...FOR_LIFE, 'plan.guarantee': 10 }]),
  ...detail('group', ['staff', 'managers', TWO_GROUPS]),
  ...detail('retirement age', [60, 62]),
  ...detail('retirement date', ['2034/3/31', '2035/3/31', { 'basis.valuation date': '2025/3/31' }]),
  ...detail('spouse age', [50, 55, MARRIED]),
  ...detail('spouse birth date', ['1975/1/1', '1970/1/1', { ...MARRIED, 'basis.valuation date': '2025/3/31' }]),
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
