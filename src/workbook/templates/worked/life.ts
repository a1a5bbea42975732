import { span } from '../../../core/numeric';
import { f } from '../../template';
import { byAge, LIVES, type WorkedExample } from './example';

const TRIALS = '0.02+SEQUENCE(20)/1000';
const size = (entry: number, entrants: string): string =>
  `PICK(STATIONARY_POPULATION(DE_MOIVRE_TABLE(60),${entry},60,${entrants},"yearly"),"size")`;
const MEAN_AGE = 'PICK(POPULATION_PATH(DE_MOIVRE_TABLE(72),18,0.5,18,54),"mean age")';
const threeLives = (count: number, rule: string): string =>
  `MULTI_LIFE_SURVIVAL({0,0.1;1,0.2;2,0.3},{0,1,2},1,${count},"${rule}")`;
const reserve = (table: string, year: number): string =>
  `INDEX(PICK(RESERVES(3%,{"term","life"},${table},55),"reserve"),${year + 1})`;
const CURVE = '{"term","rate";1,0.003;2,0.006;3,0.009;4,0.012;5,0.015}';

export const LIFE: readonly WorkedExample[] = [
  {
    id: 'A-1.2',
    title: 'Two continuous annuities that pay out the same total',
    derived: [
      [
        'The 15-year rate that matches 10 years at 5%',
        'CONVERT_RATE(CONVERT_RATE(5%,"interest","force")*10/15,"force","interest")',
        0.03306155415,
        'Matching_rate',
      ],
      ['Total paid over 10 years', '10/ANNUITY_CONTINUOUS(5%,10)', 1.263709895],
      ['Total paid over 15 years', '15/ANNUITY_CONTINUOUS(Matching_rate,15)', 1.263709895],
    ],
  },
  {
    id: 'B-1',
    title: 'Payments that grow by 2% of all those before',
    derived: [
      ['Value of ten at 5%', 'ANNUITY_DUE(5%,10,,,,,,2%)', 8.807510935, 'Growing_value'],
      [
        'The rate at which level payments match it',
        'IMPLIED_RATE(Growing_value,SEQUENCE(10,1,1,0),SEQUENCE(10)-1)',
        0.02941176471,
      ],
    ],
  },
  {
    id: 'D-4',
    title: 'The same rate, found by trial',
    derived: [['Equivalent level rate', `SOLVE_FOR(${TRIALS},ANNUITY_DUE(${TRIALS},10),Growing_value)`, 0.02941176471]],
  },
  {
    id: 'A-1.8',
    title: 'A stationary population under De Moivre',
    published: [
      ['Expectation at birth with a limit of 140', 'LIFE_EXPECTANCY(DE_MOIVRE_TABLE(140),0)', 70],
      ['Mean age (46.7)', 'PICK(STATIONARY_POPULATION(DE_MOIVRE_TABLE(140),0),"mean age")', 46.66666667],
    ],
  },
  {
    id: 'C-1.1',
    title: 'Equal plans with entry at 20 and at 30',
    published: [
      ['Size, given 2,790 members aged 30', size(20, '2790/SURVIVAL(DE_MOIVRE_TABLE(60),20,10)'), 76260, 'Plan_size'],
      ['Members aged 30 in the second', `Plan_size/${size(30, '1')}`, 4920],
    ],
  },
  {
    id: 'D-1',
    title: 'Survival when the expectation is (100 − x)/5',
    derived: [
      [
        'The expectation at 40 on the fourth power of De Moivre',
        'LIFE_EXPECTANCY(DE_MOIVRE_TABLE(100,4),40,,,"exact")',
        12,
      ],
      ['From 40 to 60', 'SURVIVAL(DE_MOIVRE_TABLE(100,4),40,20)', 0.1975308642],
    ],
  },
  {
    id: 'D-2',
    title: 'Ageing after intake halves',
    derived: [
      [
        'Entry age that gives a mean stay of 24',
        '24/PICK(STATIONARY_POPULATION(DE_MOIVRE_TABLE(4),1,3),"mean stay")',
        18,
      ],
      ['Rise in mean age after 18 years', `INDEX(${MEAN_AGE},19)-INDEX(${MEAN_AGE},1)`, 3],
    ],
  },
  {
    id: 'D-5',
    title: 'Three lives with chances 0.9, 0.8 and 0.7',
    derived: [
      ['At least one survives', threeLives(1, 'at least'), 0.994],
      ['Exactly one', threeLives(1, 'exactly'), 0.092],
      ['At least two', threeLives(2, 'at least'), 0.902],
      ['Exactly two', threeLives(2, 'exactly'), 0.398],
    ],
  },
  {
    id: 'A-1.7',
    title: 'Drawing a fund down by life expectancy',
    inputs: { Table_T: byAge(55, { lx: LIVES }) },
    derived: [
      ['Curtate expectation at 60', 'LIFE_EXPECTANCY(Table_T,60,"curtate")', 2.1875],
      ['Value at 3% when the fund earns 1%', 'SUM(PICK(DRAWDOWN(3%,Table_T,60,1%),"pv"))', 0.9740962239],
    ],
  },
  {
    id: 'B-3',
    title: 'What a price of 1 buys with a cash refund',
    derived: [
      ['In advance', '1/CASH_REFUND_ANNUITY(3%,Table_T,55,,,,,"advance","middle")', 0.1330359637],
      ['In arrears', '1/CASH_REFUND_ANNUITY(3%,Table_T,55,,,,,"arrears","middle")', 0.1534503834],
    ],
  },
  {
    id: 'B-7',
    title: 'Quarterly payments settled to the month of death',
    derived: [
      ['By the usual approximation', 'ANNUITY_IMMEDIATE(3%,"life",Table_T,55,4,,,,"woolhouse2","month")', 5.922483383],
      ['Month by month', 'ANNUITY_IMMEDIATE(3%,"life",Table_T,55,4,,,,"udd","month")', 5.91816006],
    ],
  },
  {
    id: 'C-2.1',
    title: 'A 15-year guaranteed pension, six times a year, worth 1,000',
    published: [
      ["One year's payments", 'ROUND_TO(ANNUITY_IMMEDIATE(4%,1,,,6),0.00001)', 0.97744, 'One_year'],
      ['The guaranteed part', 'One_year*ROUND_TO(ANNUITY_DUE(4%,15),0.00001)', 11.30225601, 'Certain_part'],
      ["The life part, from the paper's columns", '(54564-7/12*4315+2260/8)/9506', 5.504882881, 'Life_part'],
      ['Level amount (59.499)', '1000/(Certain_part+Life_part)', 59.49852657, 'Level_amount'],
      [
        'First amount when rising 4% a year (45.866)',
        '(1000-Level_amount*Life_part)/(One_year*ANNUITY_DUE(4%,15,,,,,,4%))',
        45.86590684,
      ],
    ],
  },
  {
    id: 'B-2',
    title: 'A pure endowment that gives back its reserve',
    inputs: {
      Policy_reserve_back: [
        ['term', 5],
        ['death benefit', 0],
        ['maturity benefit', 1],
        ['refund', 'opening reserve'],
      ],
    },
    derived: [['Net premium', 'PICK(PREMIUMS(3%,Policy_reserve_back,Table_T,55),"net premium")', 0.1748328812]],
  },
  {
    id: 'B-4',
    title: 'The interest rate behind a single and an annual premium',
    published: [
      ['Annuity', '0.24203/(0.97*0.01754-0.003)', 17.27083304, 'Implied_annuity'],
      [
        'Interest (5%)',
        'CONVERT_RATE((1-(0.24203-0.03-0.002*Implied_annuity))/Implied_annuity,"discount","interest")',
        0.050005812,
      ],
    ],
  },
  {
    id: 'B-5',
    title: 'Two tables with the same early reserves',
    inputs: {
      Table_heavier: byAge(55, {
        qx: span(55, 64).map((age) =>
          f(
            age < 58
              ? `DEATH_PROBABILITY(Table_T,${age})+Annuity_gap*1.03/ANNUITY_DUE(3%,"life",Table_T,${age + 1})`
              : `MIN(1,1.1*DEATH_PROBABILITY(Table_T,${age}))`,
          ),
        ),
      }),
    },
    derived: [
      [
        'k, with rates 10% heavier from 58',
        'ANNUITY_DUE(3%,"life",Table_T,58)/ANNUITY_DUE(3%,"life",ADJUST_TABLE(Table_T,1.1),58)-1',
        0.02704272534,
        'Annuity_gap',
      ],
      ['The new rate at 55', 'DEATH_PROBABILITY(Table_heavier,55)', 0.05474879755],
      ['First reserve, new table', reserve('Table_heavier', 1), 0.08493533578],
      ['Second reserve, new table', reserve('Table_heavier', 2), 0.174737074],
      ['Third reserve, new table', reserve('Table_heavier', 3), 0.2786057903],
      ['Third reserve, old table', reserve('Table_T', 3), 0.2786057903],
    ],
  },
  {
    id: 'B-6',
    title: 'A limited-pay pure endowment that gives back its premiums',
    inputs: {
      Policy_premiums_back: [
        ['term', 5],
        ['premium term', 3],
        ['death benefit', 0],
        ['maturity benefit', 1],
        ['refund', 'premiums'],
        ['timing', 'middle'],
        ['initial expense', 0.03],
        ['collection expense', 0.03],
        ['maintenance expense', 0.003],
        ['paid-up expense', 0.002],
      ],
    },
    derived: [
      ['Gross premium', 'PICK(PREMIUMS(3%,Policy_premiums_back,Table_T,55),"gross premium")', 0.3220507277],
      ['Net premium', 'PICK(PREMIUMS(3%,Policy_premiums_back,Table_T,55),"net premium")', 0.2974610532],
    ],
  },
  {
    id: 'D-20',
    title: 'One rate in place of a rising curve',
    derived: [
      ['Five payments in arrears', `ANNUITY_IMMEDIATE(${CURVE},5)`, 4.8402614],
      ['The equivalent rate', `SINGLE_RATE(${CURVE},{1,1,1,1,1})`, 0.01092160109],
    ],
  },
];
