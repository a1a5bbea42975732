import { type Entered, f } from '../../template';
import type { WorkedExample } from './example';

const discount = (rate: string): string => `CONVERT_RATE(${rate},"interest","discount")`;
/** A steady plan with cash flows in advance: C + dV = B. */
const steady = (rate: string, reserve: number, benefits: number): Entered[][] => [
  ['reserve', reserve],
  ['benefits', benefits],
  ['normal contribution', f(`${benefits}-${reserve}*${discount(rate)}`)],
  ['payroll', 1],
];
const projected = (args: string, column: string): string => `PICK(PROJECT_FUND(${args}),"${column}")`;
const percentBalance = (liability: string, years: number, share: string): string =>
  `AMORTIZATION_BALANCE(5%,${liability},${years},,"percent",${share})`;
const monthly = (rate: string, years: string): string => `12*ANNUITY_DUE(${rate},${years},,,12)`;
export const tabled = (rate: string, years: string): string => `ROUND_TO(${monthly(rate, years)},0.00001)`;

const RISES = '0.05+SEQUENCE(10)/500';
const SHARES = '0.19+SEQUENCE(20)/1000';
const share = (balance: string): string => `SOLVE_FOR(${SHARES},${percentBalance('10000', 8, SHARES)},${balance})`;
const RECOVERED = `5%,"given",Values_recovered,Recovered_fund,2,Scenario_poor_return`;
const RUN_DOWN = projected(
  `3%,"given",Values_run_down,40/${discount('3%')},30,{"contribution change",-0.3}`,
  'closing fund',
);
const CLOSED = projected('5%,"closed aggregate",Values_closed,2000,20', 'closing fund');
const EXCESS = projected('2%,"given",Values_at_2,1,10,{"fund return",0.04}', 'closing fund');
const payRises = (scenario: string): string =>
  `INDEX(${projected(`2.5%,"given",Values_new_plan,0,5,${scenario}`, 'unfunded')},5)`;
const RISING_PAY: Entered[][] = [
  ['pay rise', 0.03],
  ['amortization', 'payroll'],
  ['amortization years', 5],
];
const INTEREST_ONLY = '2.5%,"given",Values_low_return,25.19';

export const FUNDS: readonly WorkedExample[] = [
  {
    id: 'A-1.3',
    title: 'Two equal benefit rises, paid off at 20%',
    published: [
      [
        'The rise that leaves a tenth unfunded (6.25% is nearest)',
        `SOLVE_FOR(${RISES},${percentBalance(RISES, 2, '20%')}+${percentBalance(`(${RISES})*(1+${RISES})`, 1, '20%')},0.1)`,
        0.0625719409,
      ],
    ],
  },
  {
    id: 'A-1.6',
    title: 'The percentage that matches level payments after eight years',
    published: [
      [
        'Level payment, on the factor 7.72',
        '10000/(1.05*ROUND_TO(ANNUITY_IMMEDIATE(5%,10),0.01))',
        1233.654083,
        'Level_payment',
      ],
      ['Its balance', 'Level_payment*ANNUITY_DUE(5%,2)', 2408.562734, 'Level_balance'],
      ['The percentage (20.3%)', share('Level_balance'), 0.2028676283],
    ],
    derived: [
      ['The same on the exact schedule', share('INDEX(PICK(AMORTIZE(5%,10000,10),"closing"),8)'), 0.2028900181],
    ],
  },
  {
    id: 'C-2.5',
    title: "A fund worked back from two years' contributions",
    inputs: {
      Values_recovered: [
        ['normal contribution', f('380-Recovered_special')],
        ['benefits', 280],
        ['reserve', f('(280-(380-Recovered_special)*1.05)/5%')],
      ],
      Scenario_poor_return: [
        ['fund return', f('Recovered_return')],
        ['benefit timing', 'end'],
        ['amortization', 'percent'],
        ['amortization share', 0.4],
      ],
    },
    published: [
      ['Special contribution', `(380-306)/(1-${percentBalance('1', 1, '40%')})`, 200, 'Recovered_special'],
      ['Opening fund', 'PICK(Values_recovered,"reserve")-Recovered_special/40%', 1320, 'Recovered_fund'],
      ['Return (3.4%)', '5%-(317-306)/40%/(Recovered_fund+380)', 0.03382352941, 'Recovered_return'],
      [
        "Next year's contributions, projected",
        `INDEX(${projected(RECOVERED, 'normal contribution')}+${projected(RECOVERED, 'special contribution')},2)`,
        317,
      ],
    ],
  },
  {
    id: 'C-4.2',
    title: 'Monthly special contributions',
    published: [
      ['Factor for 60 months', tabled('2%', '5'), 57.17241, 'Sixty_months'],
      ['Special rate on that factor', '4000/(200*Sixty_months)', 0.3498190823],
      ['Special rate, to the per cent', 'ROUND_TO(SPECIAL_RATE(2%,4000,5,200,12),0.01)', 0.35],
      ['Months needed after a 30% pay rise', 'AMORTIZATION_TERM(2%,10400-4000,260*35%,12)', 75],
      ['Factor for 74 months', monthly('2%', '74/12'), 69.71763229],
      ['Factor for 75 months', monthly('2%', '75/12'), 70.60267781],
      ['Special rate on a falling payroll', 'ROUND_TO(SPECIAL_RATE(2%,4000,5,{200,185,170,155,140},12),0.01)', 0.41],
    ],
  },
  {
    id: 'D-11',
    title: 'What 3% pay rises leave unpaid after five years',
    inputs: {
      Values_new_plan: steady('2.5%', 1, 0.1),
      Scenario_rising_pay: RISING_PAY,
      Scenario_given_rate: [...RISING_PAY, ['special rate', f('1/4.762')]],
    },
    derived: [
      ['On the factor 4.762', payRises('Scenario_given_rate'), 0.0990020397],
      ['On the exact factor', payRises('Scenario_rising_pay'), 0.09899554237],
    ],
  },
  {
    id: 'A-1.5',
    title: 'A fund after contributions are cut by 30%',
    inputs: {
      Values_run_down: [
        ['reserve', f(`40/${discount('3%')}`)],
        ['benefits', 100],
        ['normal contribution', 60],
      ],
    },
    derived: [
      ['First year below 80%', `FIRST_CROSSING(${RUN_DOWN},80%*PICK(Values_run_down,"reserve"))`, 13],
      ['The fund then', `INDEX(${RUN_DOWN},13)`, 1083.779498],
    ],
  },
  {
    id: 'A-1.10',
    title: 'A closed aggregate fund climbing to the entry-age reserve',
    inputs: {
      Values_closed: [
        ['pv pensioners', 1000],
        ['pv past service', 30000],
        ['pv pay', 50000],
        ['payroll', 10000],
        ['benefits', 3000],
      ],
    },
    published: [
      ['Its limit', 'FUND_LIMIT(5%,"closed aggregate",Values_closed,2000)', 21000],
      ['After 13 years', `INDEX(${CLOSED},13)`, 19030.3715],
      ['Years to pass 90%', `FIRST_CROSSING(${CLOSED},90%*21000)`, 13],
    ],
  },
  {
    id: 'C-1.2',
    title: 'Earning 4% on a basis of 2%',
    inputs: { Values_at_2: steady('2%', 1, 0.1) },
    published: [
      ['Fund after five years', `INDEX(${EXCESS},5)`, 1.106202403],
      ['Years to pass 1.09', `FIRST_CROSSING(${EXCESS},1.09)`, 5],
    ],
  },
  {
    id: 'D-7',
    title: 'The lasting deficit from earning 1% on a basis of 3%',
    inputs: { Values_at_3: steady('3%', 1, 0.1) },
    derived: [
      [
        'As a share of the reserve',
        '1-FUND_LIMIT(3%,"given",Values_at_3,1,{"fund return",0.01;"amortization","percent";"amortization share",0.2})',
        0.1011326861,
      ],
    ],
  },
  {
    id: 'D-17',
    title: 'Two answers to a return of 0.75%',
    inputs: { Values_low_return: steady('2.5%', 25.19, 1), Values_linked: steady('Linked_rate', 25.19, 1) },
    derived: [
      [
        'Paying interest only: funded share after ten years',
        `INDEX(${projected(`${INTEREST_ONLY},10,{"fund return",0.0075;"amortization","interest only"}`, 'funded ratio')},10)`,
        0.8418057622,
      ],
      ['Its limit', `FUND_LIMIT(${INTEREST_ONLY},{"fund return",0.0075;"amortization","interest only"})`, 0],
      [
        'Cutting benefits: the basis that ends 47.46% funded',
        'CONVERT_RATE(1/25.19-47.46%*(1/1.0075-1+1/25.19),"discount","interest")',
        0.02500025394,
        'Linked_rate',
      ],
      [
        'The limit on that basis',
        'FUND_LIMIT(Linked_rate,"given",Values_linked,25.19,{"fund return",0.0075;"benefits follow fund",TRUE})/25.19',
        0.4746,
      ],
    ],
  },
];
