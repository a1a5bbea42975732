import { span } from '../../../core/numeric';
import { f, repeat } from '../../template';
import { byAge, type Figure, keysThen, LIVES, type WorkedExample } from './example';

const ROWS = { terminal: 2, unit: 4, level: 5, initial: 12, complete: 13 };
const steady = (column: string, method: keyof typeof ROWS): string =>
  `INDEX(PICK(STEADY_STATE(3%,Table_T,55,60),"${column}"),${ROWS[method]})`;
export const valueT = (key: string): string => `PICK(Values_T,"${key}")`;
export const underT = (method: string, key: string, fund = '0'): string =>
  `PICK(FUNDING("${method}",Values_T,${fund}),"${key}")`;
export const PLAN_T = '3%,Plan_T,Basis_T';
const D = 'CONVERT_RATE(3%,"interest","discount")';
const CELLS = '3%,Plan_pay_times_service,Basis_W_middle';
const cellRate = (age: number, service: number, expected: number): Figure => [
  `Rate at ${age} with ${service} years`,
  `PV_BENEFITS(${CELLS},${age},${service})/PV_PAY(${CELLS},${age})`,
  expected,
];
const aggregate = (method: string): string =>
  `PICK(FUNDING("${method}",VALUATION(${CELLS},Census_cells)),"normal rate")`;
const ATTAINED = `PICK(PROJECT_FUND(3%,"closed aggregate",Values_T,${steady('fund', 'unit')},2),"normal contribution")`;

export const METHODS: readonly WorkedExample[] = [
  {
    id: 'A-1.1',
    title: 'Steady funds of the Trowbridge plan on table T',
    inputs: {
      Plan_T: [
        ['retirement age', 60],
        ['benefit base', 'flat'],
        ['paid on', 'retirement'],
        ['form', 'life annuity'],
        ['contribution base', 'head'],
      ],
      Basis_T: keysThen(
        [
          ['mortality', 'lx'],
          ['entry age', 55],
        ],
        byAge(55, { lx: LIVES }),
      ),
      Census_T: byAge(55, {
        service: [...span(0, 4), ...repeat(null, 5)],
        count: LIVES.slice(0, 10),
        status: [...repeat('active', 5), ...repeat('pensioner', 5)],
        pension: [...repeat(null, 5), ...repeat(1, 5)],
      }),
      Values_T: [
        'pv pensioners',
        'pv past service',
        'pv future service',
        'pv entrants',
        'pv pay',
        'pv entrant pay',
        'payroll',
        'unit credit cost',
        'benefits',
      ].map((key) => [key, f(`PICK(VALUATION(${PLAN_T},Census_T,"en",TRUE),"${key}")`)]),
    },
    derived: [
      ['Terminal funding', steady('fund', 'terminal'), 3377.986679],
      ['Unit credit', steady('fund', 'unit'), 10453.36513],
      ['Unit credit, from the census', underT('unit credit', 'reserve'), 10453.36513],
      ['Level premium', steady('fund', 'level'), 10803.09342],
      ['Level premium, from the census', underT('entry age', 'reserve'), 10803.09342, 'Level_fund'],
      [
        "The false form, which drops each member's first contribution",
        `Level_fund-1000*${underT('entry age', 'normal rate')}*ACCUMULATED_VALUE(3%,4)`,
        8681.416565,
      ],
      ['Initial funding', steady('fund', 'initial'), 14942.48191],
      ['Complete funding', steady('fund', 'complete'), 87550],
    ],
  },
  {
    id: 'B-8',
    title: "An aggregate rate lies among its members' own",
    inputs: {
      Plan_pay_times_service: [
        ['retirement age', 60],
        ['benefit base', 'final pay'],
        ['multiple per year', 1],
        ['retirement pay', 'at retirement'],
      ],
      Census_cells: [
        ['age', 'service', 'pay'],
        [55, 0, 100],
        [57, 2, 200],
        [58, 1, 150],
      ],
    },
    derived: [
      cellRate(55, 0, 1.03471179),
      cellRate(57, 2, 1.722408466),
      cellRate(58, 1, 1.512194875),
      ['Closed aggregate', aggregate('closed aggregate'), 1.436269429],
      ['Open aggregate, with continuous entry', aggregate('open aggregate'), 1.065997143],
    ],
  },
  {
    id: 'C-1.3',
    title: 'How the methods relate',
    derived: [
      [
        'Open aggregate contribution with a fund of 5,000',
        `4540*${underT('open aggregate', 'normal rate', '5000')}`,
        2404.368932,
      ],
      [
        'Open fund plus interest on the deficit',
        `4540*${underT('open fund', 'normal rate')}+PICK(AMORTIZE(3%,${underT('open fund', 'unfunded', '5000')},1,"interest only"),"payment")`,
        2404.368932,
      ],
      [
        "Present members' benefits",
        `${valueT('pv pensioners')}+${valueT('pv past service')}+${valueT('pv future service')}`,
        17057.26399,
      ],
      ['Attained age, first year', `4540*${underT('attained age', 'normal rate')}`, 2360.345625],
      ['Attained age, second year', `INDEX(${ATTAINED},2)`, 2318.078584],
      ['Entry-age rate', `ENTRY_AGE_RATE(${PLAN_T},55)`, 0.4923671352, 'Entry_rate_T'],
      ['Open-fund rate', underT('open fund', 'normal rate'), 0.494610805, 'Open_rate_T'],
    ],
  },
  {
    id: 'C-1.4',
    title: 'Initial funding less level premium',
    derived: [['Difference in fund', `${steady('fund', 'initial')}-${steady('fund', 'level')}`, 4139.388492]],
  },
  {
    id: 'C-2.3',
    title: 'An open rate at inception, and a closed fund at maturity',
    inputs: {
      Values_inception: [
        ['pv past service', 4553],
        ['pv future service', 2144],
        ['pv entrants', 1089],
        ['pv pay', 5803],
        ['pv entrant pay', f('1089/0.55')],
      ],
      Values_mature: [
        ['pv pensioners', 1284],
        ['pv past service', 7224],
        ['pv pay', f('348*ANNUITY_DUE(3%)-6738')],
        ['payroll', 348],
        ['benefits', 332],
      ],
    },
    published: [
      ['Open aggregate rate (1.000)', 'PICK(FUNDING("open aggregate",Values_inception),"normal rate")', 1.000385455],
      ['Steady closed aggregate fund (6,273)', 'FUND_LIMIT(3%,"closed aggregate",Values_mature,0)', 6272.859998],
    ],
  },
  {
    id: 'D-6',
    title: 'Present values from steady contributions',
    derived: [
      ['Pensioners', `(2550-${steady('contribution', 'terminal')}/1.03)/${D}`, 5829.598718],
      ['Actives', `(${steady('contribution', 'terminal')}-${steady('contribution', 'initial')})/3%`, 11227.66527],
      [
        'Future service',
        `(${steady('contribution', 'unit')}-${steady('contribution', 'initial')}/1.03)/${D}`,
        6603.898864,
      ],
      ['Entrants', `${steady('contribution', 'initial')}/3%`, 70492.73601],
      ['Entrants, from the census', valueT('pv entrants'), 70492.73601],
    ],
  },
  {
    id: 'D-8',
    title: 'Where the aggregate methods take the fund',
    derived: [
      ['Closed, from nothing', 'FUND_LIMIT(3%,"closed aggregate",Values_T,0)', 10803.09342],
      [
        'Open, ten years after a fall to 4,900',
        'INDEX(PICK(PROJECT_FUND(3%,"open aggregate",Values_T,4900,10),"closing fund"),10)',
        4900,
      ],
      ['Open contribution with no fund', `4540*${underT('open aggregate', 'normal rate')}`, 2550],
    ],
  },
  {
    id: 'D-10',
    title: 'When an entry-age reserve reaches the unit-credit one at 30',
    inputs: {
      Plan_one_at_60: [
        ['retirement age', 60],
        ['benefit base', 'flat'],
        ['contribution base', 'head'],
      ],
      Basis_no_exits: [['exit timing', 'end']],
    },
    derived: [
      [
        '1.02 to the power of that age',
        `(1+CONVERT_RATE(2%,"interest","discount")*PV_BENEFITS(2%,Plan_one_at_60,Basis_no_exits,30,10,1,"past")/ENTRY_AGE_RATE(2%,Plan_one_at_60,Basis_no_exits,20))*1.02^20`,
        1.733700717,
      ],
    ],
  },
  {
    id: 'D-19',
    title: 'The open-fund rate as a mean of unit-credit rates',
    derived: [
      ['Unit credit at 55', `PV_BENEFITS(${PLAN_T},55,0,1,"year")`, 0.4229564161],
      ['Unit credit at 59', `PV_BENEFITS(${PLAN_T},59,4,1,"year")`, 0.5735435813],
      [
        'Mean by head count',
        `SUMPRODUCT(PV_BENEFITS(${PLAN_T},{55,56,57,58,59},{0,1,2,3,4},1,"year")*{1000,950,900,860,830})/4540`,
        0.494610805,
      ],
    ],
  },
];
