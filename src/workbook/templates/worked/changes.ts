import { span, sum } from '../../../core/numeric';
import { type Entered, f, repeat } from '../../template';
import { byAge, type Figure, keysThen, SCALE, type WorkedExample } from './example';
import { tabled } from './funds';
import { PLAN_T, underT, valueT } from './methods';
import { censusW } from './valuation';

const reserveT = (rate: string, age: number, service: number): string =>
  `(PV_BENEFITS(${PLAN_T},${age},${service})-${rate}*PV_PAY(${PLAN_T},${age}))`;
const stay = (age: number): string => `PICK(STATIONARY_POPULATION(Table_T,${age},60,1,"yearly"),"size")`;
const funded = (method: string, values: string, key = 'reserve'): string =>
  `PICK(FUNDING("${method}",${values}),"${key}")`;

const twoScales = (base: string, early: Entered[], late: Entered): Entered[][] => [
  ['retirement age', 60],
  ['retirement pay', 'at retirement'],
  ['benefit base', base, base],
  ['paid on', 'withdrawal', 'retirement'],
  ['multiple', early[0], late],
  ['multiple per year', early[1]],
  ['form', 'annuity certain', 'annuity certain'],
  ['term', 10, 10],
];
/** The multiple of average pay that matches a tenth of final pay for each of `years`. */
const matching = (years: number): Entered =>
  f(`0.1*${years}*${SCALE[years - 1]}/(${sum(SCALE.slice(0, years)).toFixed(2)}/${years})`);
const reserveW = (plan: string, census: string): string =>
  funded('entry age', `VALUATION(3%,${plan},Basis_W,${census})`);
const loss = (plan: string): string => `${reserveW(plan, 'Census_W_raised')}-${reserveW(plan, 'Census_W')}`;

const SMALL = '1%,Plan_three_years,Basis_three_years';
const year =
  (accounts: string, opening: number, closing: number) =>
  (what: string, key: string, expected: number): Figure => [
    what,
    `PICK(GAIN_LOSS(Implied_rate,${opening},${closing},${accounts}),"${key}")`,
    expected,
  ];
const first = year('Accounts_first', 11600, 13000);
const second = year('Accounts_second', 13000, 15296);
const FLOWS: Entered[][] = [
  ['normal contributions', 2400],
  ['benefits', 1300],
  ['benefit timing', 'end'],
];
const SPLIT = 'SPLIT_PLAN("open fund",Values_whole,20%,30000)';
const SPUN_OFF = 'CHANGE_VALUES(Values_whole,0.2,0.2,0.2,0)';
const cut = (rate: string): string =>
  `11400-${funded('entry age', `CHANGE_VALUES(${SPUN_OFF},Old_factor/${tabled(rate, '15')},Old_factor/${tabled(rate, '15')})`)}`;
const merged = (k: number): string =>
  funded('complete funding', `MERGE_VALUES(Values_first,CHANGE_VALUES(Values_second,${k}))`, 'unfunded');
const WITHDRAWAL = '1.75%,Plan_withdrawal,Exits_three_percent';

export const CHANGES: readonly WorkedExample[] = [
  {
    id: 'A-1.4',
    title: 'The yearly loss from two entrants in five joining at 57',
    derived: [
      ['Late entrants a year', `2*10000/(3*${stay(55)}+2*${stay(57)})`, 1032.228467, 'Late_entrants'],
      ['Their reserve', `Late_entrants*${reserveT('Entry_rate_T', 57, 0)}`, 1151.661355],
    ],
  },
  {
    id: 'A-3',
    title: 'What a 5% pay rise costs on final pay and on average pay',
    inputs: {
      Plan_on_final: twoScales('final pay', [null, 0.1], 0.6),
      Plan_on_average: keysThen(twoScales('average pay', ['matching', null], matching(6)), [
        ['service', 'matching'],
        ...span(1, 5).map((years) => [years, matching(years)]),
      ]),
      Census_W_raised: censusW(1.05),
    },
    derived: [
      ['Entry-age rate', 'ENTRY_AGE_RATE(3%,Plan_on_final,Basis_W,55)', 1.091258863],
      ['Reserve on final pay', reserveW('Plan_on_final', 'Census_W'), 10792.61932],
      ['Reserve on average pay', reserveW('Plan_on_average', 'Census_W'), 10792.61932],
      ['Loss on final pay', loss('Plan_on_final'), 539.6309661],
      ['Loss on average pay', loss('Plan_on_average'), 112.8074225],
    ],
  },
  {
    id: 'C-3.1',
    title: 'Gains by group in a year that goes to plan',
    inputs: {
      Accounts_to_plan: [
        ['opening fund', f('Open_reserve')],
        ['fund return', 0.03],
        ['normal contributions', f('4540*Open_rate_T')],
        ['benefits', 2550],
      ],
    },
    derived: [
      ['Reserve and fund', underT('open fund', 'reserve'), 10453.36513, 'Open_reserve'],
      [
        'Actives',
        `-3%*(${valueT('pv past service')}+${valueT('pv future service')}-Open_rate_T*${valueT('pv pay')})`,
        -148.3498514,
      ],
      ['Entrants', `-1000*${reserveT('Open_rate_T', 55, 0)}`, 9.63685909],
      ['Pensioners', `-3%*${valueT('pv pensioners')}`, -174.8879615],
      ['Interest on the fund', '3%*Open_reserve', 313.6009538],
      ['The whole movement', 'PICK(GAIN_LOSS(3%,Open_reserve,Open_reserve,Accounts_to_plan),"total")', 0],
    ],
  },
  {
    id: 'C-3.2',
    title: 'Gains when head counts stray',
    derived: [
      ['20 fewer aged 57', `20*${reserveT('Open_rate_T', 57, 2)}`, 22.18856737, 'Gain_actives'],
      ['100 more entrants', `-100*${reserveT('Open_rate_T', 55, 0)}`, 0.963685909, 'Gain_entrants'],
      ['10 more pensioners aged 62', '-10*ANNUITY_DUE(3%,"life",Table_T,62)', -18.74900385, 'Gain_pensioners'],
      ['Total', 'Gain_actives+Gain_entrants+Gain_pensioners', 4.403249436],
    ],
  },
  {
    id: 'D-12',
    title: 'One intake of 200 in place of 1,000',
    inputs: {
      Plan_three_years: [
        ['retirement age', 60],
        ['benefit base', 'flat'],
        ['multiple', 1.98683],
        ['paid on', 'retirement'],
        ['contribution base', 'head'],
      ],
      Basis_three_years: keysThen([['entry age', 57]], byAge(57, { withdrawal: [0.2, 0.1, 0.25] })),
      Census_three_years: byAge(57, { service: [0, 1, 2], count: [1000, 800, 720] }),
    },
    derived: [
      ['Deficit, on the figures as given', '800*(0.41738*2.49789-1.04134)/DISCOUNT_FACTOR(1%,1)', 0.9932971856],
      [
        'Open-fund rate, rebuilt unrounded',
        funded('open fund', `VALUATION(${SMALL},Census_three_years)`, 'normal rate'),
        0.4173741171,
        'Rebuilt_rate',
      ],
      [
        'Deficit, rebuilt unrounded',
        `800*1.01*(Rebuilt_rate*PV_PAY(${SMALL},57)-PV_BENEFITS(${SMALL},57,0))`,
        0.98648967,
      ],
    ],
  },
  {
    id: 'D-13',
    title: 'A year with half the exits at 57',
    derived: [
      [
        'Survival at 57 that the table implies',
        'ROUND_TO(1.04134/1.31469/DISCOUNT_FACTOR(1%,1),0.01)',
        0.8,
        'Implied_survival',
      ],
      ['Deficit', '1000*(0.9-Implied_survival)*(1.31469-0.41738*1.89109)', 52.53868558],
    ],
  },
  {
    id: 'D-16',
    title: 'Two years of the unfunded liability',
    inputs: {
      Accounts_first: [['opening fund', f('(9200+1300)/1.05-2400')], ['closing fund', 9200], ...FLOWS],
      Accounts_second: [
        ['opening fund', 9200],
        ['fund return', 0.1],
        ['special contributions', f('20%*3800')],
        ...FLOWS,
      ],
    },
    derived: [
      ['Valuation rate, from a reserve gain of 50', 'IMPLIED_RATE(11600+2400,13000+1300+50)', 0.025, 'Implied_rate'],
      first('First year: interest gain', 'interest gain', 250),
      first('Interest on the deficit', 'interest on unfunded', -100),
      first('Movement', 'total', 200),
      second('Second year: interest gain', 'interest gain', 927),
      second('Reserve item', 'reserve gain', -811),
      second('Interest on the deficit', 'interest on unfunded', -95),
      second('Interest on special contributions', 'interest on special', 19),
      second('Movement', 'total', 800),
    ],
  },
  {
    id: 'A-1.9',
    title: 'The cut in future accrual that clears a deficit',
    inputs: {
      Values_deficit: [
        ['pv pensioners', 1500],
        ['pv past service', 1200],
        ['pv future service', 2400],
        ['pv entrants', 3000],
        ['pv pay', 12500],
        ['pv entrant pay', 20000],
      ],
    },
    published: [
      ['Reserve', funded('entry age', 'Values_deficit'), 3225, 'Reserve_before'],
      [
        'Reserve with no future accrual',
        funded('entry age', 'CHANGE_VALUES(Values_deficit,1,0)'),
        2700,
        'Reserve_frozen',
      ],
      [
        'Deficit, on the factor 8.61',
        `${funded('entry age', 'Values_deficit', 'normal rate')}/2*600*ROUND_TO(ANNUITY_DUE(3.5%,10),0.01)`,
        387.45,
        'Deficit_before',
      ],
      ['The factor on future accrual (0.26)', '1-Deficit_before/(Reserve_before-Reserve_frozen)', 0.262],
    ],
  },
  {
    id: 'C-4.1',
    title: 'A fifth of the actives form a new plan',
    inputs: {
      Values_whole: [
        ['pv pensioners', 20000],
        ['pv past service', 40000],
        ['pv future service', 20000],
        ['pv entrants', 2000],
        ['pv pay', 60000],
        ['pv entrant pay', 40000],
      ],
    },
    published: [
      ["The new plan's reserve", `INDEX(${funded('open fund', SPLIT)},1,2)`, 8000],
      ["The new plan's fund", `INDEX(PICK(${SPLIT},"fund"),1,2)`, 4000],
      [
        "The old plan's deficit (2,000)",
        `INDEX(PICK(BALANCE_SHEET("open fund",${SPLIT},,52.473%*800*Sixty_months),"deficit"),1,1)`,
        1999.937041,
      ],
    ],
  },
  {
    id: 'C-4.3',
    title: 'A change of method, then of the conversion rate',
    published: [
      [
        'Extra liability under entry age',
        `INDEX(PICK(PLAN_CHANGE("open fund",${SPUN_OFF},${SPUN_OFF},4000,"entry age"),"change"),4)`,
        3400,
      ],
      ['Monthly factor at 5.5%', tabled('5.5%', '15'), 124.01006, 'Old_factor'],
      ['Cut at 3.0%, within 1,700', cut('3%'), 1688.594235],
      ['Cut at 2.5%, beyond it', cut('2.5%'), 2011.594855],
    ],
  },
  {
    id: 'D-9',
    title: 'The benefit cut that keeps a merged special rate within 10%',
    inputs: {
      Values_first: [
        ['pv past service', 1],
        ['pv entrants', 0],
        ['fund', 0.5],
      ],
      Values_second: [
        ['pv past service', f('30%*1.5')],
        ['pv entrants', 0],
        ['fund', f('30%*0.5')],
      ],
    },
    derived: [
      [
        'The largest factor, with future contributions counted in the fund',
        `(1.1*1.3*0.5-${merged(0)})/(${merged(1)}-${merged(0)})`,
        0.8111111111,
      ],
    ],
  },
  {
    id: 'D-14',
    title: 'Cheaper points, and more of them',
    inputs: {
      Values_points: [
        ['pv pensioners', 500],
        ['pv past service', 900],
        ['pv future service', 600],
        ['pv pay', 800],
        ['pv entrants', 95],
        ['pv entrant pay', 100],
      ],
    },
    derived: [['The new reserve', funded('entry age', 'CHANGE_VALUES(Values_points,0.8,0.8*1.5,0.8*1.5)'), 1028]],
  },
  {
    id: 'D-15',
    title: 'The withdrawal benefit that a contribution of 0.25 allows',
    inputs: {
      Plan_withdrawal: [
        ['retirement age', 60],
        ['benefit base', 'flat'],
        ['multiple per year', 1],
        ['paid on', 'withdrawal'],
        ['contribution base', 'head'],
      ],
      Exits_three_percent: byAge(22, { withdrawal: repeat(0.03, 38) }),
    },
    derived: [
      ['Contribution annuity', `PV_PAY(${WITHDRAWAL},22)`, 17.93881159],
      ['Value of 1 for each year of service', `PV_BENEFITS(${WITHDRAWAL},22,0)`, 7.428296827],
      ['Benefit per year of service', `(0.25-0.1755)/ENTRY_AGE_RATE(${WITHDRAWAL},22)`, 0.1799122321],
    ],
  },
];
