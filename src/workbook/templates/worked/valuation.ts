import { span, sum } from '../../../core/numeric';
import { type Entered, f, repeat } from '../../template';
import { byAge, type Figure, keysThen, LIVES, SCALE, TABLE_W, type WorkedExample } from './example';

const RETIRE = ['retirement age', 60];
const ONLY_RETIREES = ['paid on', 'retirement'];
const PER_HEAD = ['contribution base', 'head'];

const NEW_PLAN = '3%,Plan_new,Basis_new';
const benefitFactor = (age: string | number, service: string | number): string =>
  `ROUND_TO(PV_BENEFITS(${NEW_PLAN},${age},${service}),0.001)`;
const payFactor = (age: string | number): string => `ROUND_TO(PV_PAY(${NEW_PLAN},${age}),0.001)`;
const members = (header: string): string => `PICK(Census_new,"${header}")`;
const joiners = (rate: string): string => `3000000*(${benefitFactor(56, 0)}-${rate}*${payFactor(56)})`;
const newPlanRate = (method: string, decimals = ''): string =>
  `PICK(FUNDING("${method}",Values_new,0${decimals}),"normal rate")`;

const FINAL_PAY = '3%,Plan_final_pay,Basis_W';
const AVERAGE = 'CAREER_AVERAGE_RESERVE(3%,Plan_average,Basis_W_middle,57,2,330*1.12/1.05,630,Average_rate)';
const fiveYears = (factor: Entered): Entered[][] => [
  RETIRE,
  ['benefit base', 'flat'],
  ONLY_RETIREES,
  PER_HEAD,
  ['form', 'annuity certain'],
  typeof factor === 'number' ? ['annuity factor', factor] : ['term', 5],
];
const exits = (rate: Entered, firstAge: number): Entered[][] =>
  byAge(firstAge, { withdrawal: repeat(rate, 60 - firstAge) });
const linear = (first: number, step: number): number[] => span(0, 5).map((at) => first + at * step);
const shape = (lx: readonly number[], scale: readonly number[]): Entered[][] => byAge(55, { lx, 'pay scale': scale });
const shapeRate = (what: string, basis: string, expected: number): Figure => [
  what,
  `ENTRY_AGE_RATE(3%,Plan_pay_at_60,${basis},55)`,
  expected,
];
const STOPPED =
  'FUNDING("entry age",MERGE_VALUES(VALUATION(2%,Plan_level_payroll,Basis_level_payroll,Census_level_payroll),{"pv pensioners",1000000}),2000000,3)';
const FORCE = 'CONVERT_RATE(5%,"force","interest")';
const continuous = (benefit: Entered[][]): Entered[][] => [
  RETIRE,
  ['benefit base', 'flat'],
  ...benefit,
  PER_HEAD,
  ['contribution frequency', 'continuous'],
];
const RISES = '0.008+SEQUENCE(12)/2000';
const TOTAL_PAY = '3%,Plan_total_pay,Basis_total_pay';

/** Basis W's members: l people at each age, paid the scale times `rise`, with the total of their past pay. */
export function censusW(rise = 1): Entered[][] {
  const pay = SCALE.slice(0, 5);
  return byAge(55, {
    service: span(0, 4),
    count: LIVES.slice(0, 5),
    pay: pay.map((b) => (rise === 1 ? b : f(`${b}*${rise}`))),
    accrued: pay.map((_, at) => Number(sum(pay.slice(0, at)).toFixed(2))),
  });
}

export const VALUATION: readonly WorkedExample[] = [
  {
    id: 'A-2',
    title: 'A new plan under three methods, with factors and rates to three places',
    inputs: {
      Plan_new: [RETIRE, ['benefit base', 'final pay'], ['multiple per year', 2], ONLY_RETIREES],
      Basis_new: byAge(55, { lx: [1000000, 900000, 800000, 700000, 600000, 600000], 'pay scale': [1, 2, 3, 4, 5, 5] }),
      Census_new: [
        ['age', 'service', 'count', 'pay'],
        [55, 0, 100, 20000],
        [56, 1, 80, 40000],
        [57, 1, 20, 60000],
        [57, 2, 60, 63500],
        [58, 2, 20, 80000],
        [58, 3, 50, 80000],
        [59, 4, 30, 100000],
      ],
      Values_new: [
        ['pv past service', 136158000],
        ['pv future service', f('New_benefits-136158000')],
        ['pv entrants', f(`New_entrants*New_entrant_pay*${benefitFactor(55, 0)}/3%`)],
        ['pv pay', f('New_pay')],
        ['pv entrant pay', f(`New_entrants*New_entrant_pay*${payFactor(55)}/3%`)],
      ],
    },
    published: [
      ["Entry-age rate from the plan's rules", `ROUND_TO(ENTRY_AGE_RATE(${NEW_PLAN},55),0.001)`, 2.528, 'New_rate'],
      [
        'Value of benefits',
        `SUMPRODUCT(${benefitFactor(members('age'), members('service'))}*${members('count')}*${members('pay')})`,
        236154790,
        'New_benefits',
      ],
      [
        'Value of pay',
        `SUMPRODUCT(${payFactor(members('age'))}*${members('count')}*${members('pay')})`,
        68403310,
        'New_pay',
      ],
      ['Entry-age rate from the factors (2.528)', newPlanRate('entry age'), 2.527642118],
      ['Reserve (63,231 thousand)', 'PICK(FUNDING("entry age",Values_new,0,3),"reserve")', 63231222.32],
      ["Late joiners' reserve (negative)", joiners('New_rate'), -4551024],
      [
        'Reserve a year on for those now 55 (5,202 thousand)',
        `3600000*(${benefitFactor(56, 1)}-New_rate*${payFactor(56)})`,
        5201971.2,
      ],
      ['Closed aggregate rate (3.452)', newPlanRate('closed aggregate'), 3.452388342],
      ["Late joiners' reserve at it (negative)", joiners(newPlanRate('closed aggregate', ',3')), -19203816],
      [
        'Entrants who keep the head count',
        'PICK(STATIONARY_ENTRANTS(Plan_new,Basis_new,Census_new,55),"entrants")',
        90,
        'New_entrants',
      ],
      [
        'Their pay per head',
        'PICK(STATIONARY_ENTRANTS(Plan_new,Basis_new,Census_new,55),"entrant pay")',
        19000,
        'New_entrant_pay',
      ],
      ['Open-fund rate (2.416)', newPlanRate('open fund'), 2.415823515],
      ["Late joiners' reserve at it (negative)", joiners(newPlanRate('open fund', ',3')), -2774928],
    ],
  },
  {
    id: 'A-4',
    title: 'Projected unit credit for a member aged 57',
    inputs: {
      Plan_final_pay: [
        RETIRE,
        ['benefit base', 'final pay'],
        ['multiple', 0.1],
        ['form', 'annuity certain'],
        ['term', 10],
        ['retirement pay', 'at retirement'],
      ],
      Basis_W: keysThen(
        [
          ['exit timing', 'end'],
          ['entry age', 55],
        ],
        TABLE_W,
      ),
    },
    derived: [
      ['All benefits', `PV_BENEFITS(${FINAL_PAY},57,2)`, 0.9269813299],
      ['Past service', `PV_BENEFITS(${FINAL_PAY},57,2,1,"past")`, 0.3838601699, 'Past_at_57'],
      ['Future service', `PV_BENEFITS(${FINAL_PAY},57,2,1,"future")`, 0.5431211599],
      ['Normal cost', `PV_BENEFITS(${FINAL_PAY},57,2,1,"year")`, 0.191930085, 'Cost_at_57'],
      ['Past service at 58', `PV_BENEFITS(${FINAL_PAY},58,3,1,"past")`, 0.5411305294],
      [
        'The same by recursion',
        '1.12*900/(1.2*860)*((Past_at_57+Cost_at_57)*1.03-40/900*0.1*ANNUITY_DUE(3%,10))',
        0.5411305294,
      ],
    ],
  },
  {
    id: 'B-9',
    title: 'A career-average reserve in two parts',
    inputs: {
      Plan_average: keysThen(
        [
          RETIRE,
          ['benefit base', 'average pay'],
          ['multiple per year', 0.02],
          ['whole years', true],
          ['form', 'life annuity'],
          ['annuity factor', 'deferred annuity'],
        ],
        byAge(55, {
          'deferred annuity': [...span(55, 59).map((age) => f(`10*DISCOUNT_FACTOR(3%,${59.5 - age})`)), 10],
        }),
      ),
      Basis_W_middle: keysThen(
        [
          ['exit timing', 'middle'],
          ['entry age', 55],
          ['entrants', 1],
          ['entrant pay', 100],
          ['entry timing', 'continuous'],
        ],
        TABLE_W,
      ),
    },
    derived: [
      ['Entry-age rate', 'ENTRY_AGE_RATE(3%,Plan_average,Basis_W_middle,55)', 0.1754125024, 'Average_rate'],
      ['Per unit of mean past pay', `PICK(${AVERAGE},"past pay factor")`, 0.3551427521],
      ["Per unit of last year's pay", `PICK(${AVERAGE},"current pay factor")*1.12/1.05`, 0.03102531554],
      ['Reserve after pay of 300 and 330', `PICK(${AVERAGE},"reserve")`, 122.108321],
    ],
  },
  {
    id: 'C-1.5',
    title: 'Lower interest against more exits',
    inputs: {
      Plan_five_years: fiveYears(null),
      Plan_old_factor: fiveYears(4.54595),
      Plan_new_factor: fiveYears(4.80773),
      Exits_old: exits(0.034, 55),
      Exits_new: exits(0.082, 55),
    },
    published: [
      [
        "Old rate, on the paper's factor",
        'ENTRY_AGE_RATE(5%,Plan_old_factor,Exits_old,55)',
        0.7030775635,
        'Rate_before',
      ],
      ['New rate, likewise', 'ENTRY_AGE_RATE(2%,Plan_new_factor,Exits_new,55)', 0.6932471704, 'Rate_after'],
      ['New over old (0.99)', 'Rate_after/Rate_before', 0.9860180532],
      [
        "The same from the plan's rules",
        'ROUND_TO(ENTRY_AGE_RATE(2%,Plan_five_years,Exits_new,55)/ENTRY_AGE_RATE(5%,Plan_five_years,Exits_old,55),0.01)',
        0.99,
      ],
    ],
  },
  {
    id: 'C-1.6',
    title: 'Which shapes of exits and pay cost more',
    inputs: {
      Plan_pay_at_60: [
        RETIRE,
        ['benefit base', 'final pay'],
        ONLY_RETIREES,
        ['retirement pay', 'at retirement'],
        ['form', 'life annuity'],
        ['annuity factor', 10],
      ],
      Shape_first: shape(linear(1000, -50), linear(10, 2)),
      Shape_fewer_exits: shape(linear(1000, -30), linear(10, 2)),
      Shape_later_exits: shape([1000, 990, 950, 900, 850, 750], linear(10, 2)),
      Shape_steeper_pay: shape(linear(1000, -50), linear(10, 3)),
      Shape_earlier_pay: shape(linear(1000, -50), [10, 13, 16, 19, 20, 20]),
    },
    derived: [
      shapeRate('The first plan', 'Shape_first', 2.223798933),
      shapeRate('Fewer exits: dearer', 'Shape_fewer_exits', 2.399914576),
      shapeRate('Later exits: cheaper', 'Shape_later_exits', 2.126663677),
      shapeRate('Steeper pay: dearer', 'Shape_steeper_pay', 2.451314337),
      shapeRate('Pay that peaks early: cheaper', 'Shape_earlier_pay', 2.00423352),
    ],
  },
  {
    id: 'C-2.2',
    title: 'A special rate on a payroll that shrinks',
    inputs: {
      Plan_level_payroll: [
        RETIRE,
        ['benefit base', 'final pay'],
        ['multiple', f('0.45289/DISCOUNT_FACTOR(2%,40)')],
        ONLY_RETIREES,
        ['retirement pay', 'at retirement'],
      ],
      Basis_level_payroll: keysThen(
        [
          ['pay growth', 0.03],
          ['entry age', 20],
          ['entrant years', 1],
        ],
        exits(f('1-1/1.03'), 20),
      ),
      Census_level_payroll: byAge(21, { service: span(1, 40), pay: repeat(100000, 40) }),
    },
    published: [
      ['Normal rate (0.016)', 'ENTRY_AGE_RATE(2%,Plan_level_payroll,Basis_level_payroll,20)', 0.01623111041],
      ['Reserve at 0.016 (2,800,000)', `PICK(${STOPPED},"reserve")`, 2803107.573],
      [
        "A year's special contributions",
        `4000000*SPECIAL_RATE(2%,PICK(${STOPPED},"unfunded"),3,4000000)`,
        273020.8857,
        'Yearly_special',
      ],
      [
        'Shortfall after three years without entrants (42,332)',
        'CASH_FLOW_VALUE(2%,Yearly_special*{1,2,3}/40,{0,1,2},3)',
        42331.94294,
      ],
    ],
  },
  {
    id: 'C-2.4',
    title: 'Reserves when exits follow the contribution at once',
    inputs: {
      Plan_service: [['retirement age', 61], ['benefit base', 'flat'], ['multiple per year', 1], PER_HEAD],
      Basis_early_exits: keysThen([['exit timing', 'start']], byAge(55, { lx: [...LIVES.slice(0, 6), 0] })),
    },
    derived: [
      [
        'After two years',
        'INDEX(PICK(FACKLER_RESERVES(3%,Plan_service,Basis_early_exits,55,0.8),"reserve"),3)',
        1.490579196,
      ],
      [
        'After three',
        'INDEX(PICK(FACKLER_RESERVES(3%,Plan_service,Basis_early_exits,55,0.8),"reserve"),4)',
        2.373217343,
      ],
    ],
  },
  {
    id: 'C-2.6',
    title: 'Continuous exits and contributions',
    inputs: {
      Plan_forty: continuous([['multiple', 40], ONLY_RETIREES]),
      Plan_any_exit: continuous([['multiple per year', 1]]),
      Basis_continuous: keysThen(
        [['exit timing', 'continuous']],
        byAge(20, { lx: span(20, 60).map((age) => 90 - age) }),
      ),
    },
    published: [
      ['Contribution annuity', `PV_PAY(${FORCE},Plan_forty,Basis_continuous,20)`, 13.89904205],
      [
        'Rate for 40 at retirement (0.167)',
        `ENTRY_AGE_RATE(${FORCE},Plan_forty,Basis_continuous,20)`,
        0.1669203834,
        'Continuous_rate',
      ],
      [
        'Benefit per year of service that it buys (0.406)',
        `Continuous_rate/ENTRY_AGE_RATE(${FORCE},Plan_any_exit,Basis_continuous,20)`,
        0.4060058497,
      ],
    ],
  },
  {
    id: 'D-3',
    title: 'Pay at 60 without general rises',
    derived: [
      [
        'The general rise',
        `SOLVE_FOR(${RISES},DISCOUNT_FACTOR((${RISES})/2,16)/DISCOUNT_FACTOR(${RISES},16),66/60)`,
        0.01202114986,
        'General_rise',
      ],
      ['Pay on the scale alone', '66*DISCOUNT_FACTOR(General_rise,32)', 45.02742331],
    ],
  },
  {
    id: 'D-18',
    title: 'Unit credit on total pay, with a pension worth 15 at 60',
    inputs: {
      Plan_total_pay: [
        RETIRE,
        ['benefit base', 'total pay'],
        ['multiple', f('0.02*15')],
        ['paid on', 'withdrawal, retirement'],
        ['form', 'life annuity'],
        ['term', 1],
        ['start age', 60],
        ['attribution', 'benefit formula'],
      ],
      Basis_total_pay: byAge(55, {
        lx: LIVES.slice(0, 6),
        death: span(0, 5).map((at) => (at < 5 ? f(`20%*(1-${LIVES[at + 1]}/${LIVES[at]})`) : 0)),
        'pay scale': SCALE,
        qx: ['10/1000', '11/990', '12/979', '13/967', '14/954', '1'].map(f),
      }),
      Census_W: censusW(),
    },
    derived: [
      ['All benefits at 57', `PV_BENEFITS(${TOTAL_PAY},57,2,1.12,"total",2.05)`, 1.474240908],
      ['Past service', `PV_BENEFITS(${TOTAL_PAY},57,2,1.12,"past",2.05)`, 0.5495261986],
      ['Normal cost', `PV_BENEFITS(${TOTAL_PAY},57,2,1.12,"year",2.05)`, 0.3002289475],
      ['Past service at 58', `PV_BENEFITS(${TOTAL_PAY},58,3,1.2,"past",3.17)`, 0.8835335691],
      ["The plan's normal cost", `PICK(VALUATION(${TOTAL_PAY},Census_W),"unit credit cost")`, 1361.704976],
    ],
  },
];
