// Good calls of the later functions on the DB rules, and the inputs of theirs that may be idle.
import { block, type Drawers, table } from '../compatibility/calls/call';
import type { Draw } from '../compatibility/calls/draw';
import type { Exception } from './exceptions';

const language = (draw: Draw) => draw.option('en', 'ja');
const amounts = (draw: Draw, least: number, most: number) =>
  table({ id: [1, 2], 'minimum funding': draw.reals(2, least, most) });

export const STATUTORY_DRAWERS: Drawers = {
  ASSUMPTION_CHECK: (draw) => ({
    rate: draw.real(0.01, 0.03),
    floorRate: draw.real(0.001, 0.005),
    basis: block({ mortality: 'JP23M', 'mortality multiplier': draw.real(0.6, 1) }),
    simplifiedMembers: draw.whole(100, 600),
    rules: block({
      'simplified rate': draw.real(0.03, 0.05),
      'simplified members': draw.whole(400, 600),
      'male ceiling mortality': draw.real(0.6, 0.7),
      'female ceiling mortality': draw.real(0.6, 0.7),
    }),
    language: language(draw),
  }),
  CEILING_DEDUCTION: (draw) => ({
    excess: draw.real(80, 100),
    floorRate: draw.real(0.001, 0.005),
    contributions: [draw.real(110, 130)],
    method: draw.pick('first', 'level'),
    start: draw.pick(0.25, 0.5),
    frequency: draw.pick(4, 12),
    memberContributions: [draw.real(1, 5)],
    language: language(draw),
  }),
  DC_TRANSFER: (draw) => ({
    amountsBefore: amounts(draw, 80, 100),
    amountsAfter: amounts(draw, 40, 60),
    language: language(draw),
  }),
  EXIT_CONTRIBUTION: (draw) => ({
    special: draw.real(10, 30),
    share: draw.real(0.05, 0.2),
    marketValue: draw.real(800, 900),
    reserve: draw.real(1000, 1100),
    minimumFunding: draw.real(1000, 1200),
    fund: draw.real(700, 790),
    other: draw.real(1, 5),
    language: language(draw),
  }),
  FUND_TRANSFER: (draw) => ({
    fund: draw.real(700, 900),
    whole: draw.real(1000, 1100),
    part: draw.real(200, 300),
    transfer: draw.real(300, 350),
    pensioners: draw.real(300, 400),
    pensionersPart: draw.real(10, 50),
    language: language(draw),
  }),
  RECOVERY_PLAN: (draw) => ({
    minimumFunding: draw.reals(5, 1000, 1100),
    marketValue: draw.real(700, 800),
    contribution: draw.real(40, 50),
    benefits: draw.reals(2, 40, 50),
    fundReturn: [draw.real(0.005, 0.015)],
    rises: [draw.real(0.01, 0.03)],
    returnLimits: draw.maybe(draw.reals(4, 0.005, 0.02)),
    timing: draw.pick('start', 'middle', 'end'),
    rules: block({ 'recovery years': draw.pick(2, 7, 7) }),
    language: language(draw),
  }),
  RESET_SPECIAL: (draw) => {
    const method = draw.pick('new layer', 'new term', 'merge');
    return {
      rate: draw.real(0.01, 0.03),
      liability: draw.real(2000, 3000),
      layers: table({
        payment: [draw.real(50, 100)],
        'years left': [draw.whole(3, 6)],
        'years run': [draw.whole(1, 5)],
        purpose: ['ordinary'],
        liability: [300],
      }),
      years: draw.whole(7, 12),
      method,
      newTerm: method === 'new term' ? draw.whole(7, 10) : undefined,
      rateCut: draw.real(100, 300),
      rateCutYears: draw.whole(20, 30),
      frequency: draw.pick(1, 12),
      timing: draw.pick('advance', 'arrears'),
      rules: block({ 'longest term': draw.pick(9, 20, 20) }),
      language: language(draw),
    };
  },
  SIMPLIFIED_AMOUNT: (draw) => ({
    liability: draw.real(1000, 1200),
    baseAmount: draw.real(800, 900),
    baseLiability: draw.real(900, 1000),
    members: draw.whole(100, 700),
    rules: block({ 'simplified members': draw.pick(200, 500) }),
  }),
  SMOOTHED_ASSETS: (draw) => ({
    marketValue: draw.real(900, 1100),
    excessReturns: draw.reals(2, 50, 100),
    years: draw.whole(3, 7),
    corridor: draw.pick(0.02, 0.15),
  }),
  SURPLUS_ACCOUNT: (draw) => ({
    result: draw.real(-100, 100),
    [draw.pick('surplusReserve', 'deficitCarried')]: draw.real(10, 50),
    language: language(draw),
  }),
  UNRECOGNIZED_RISE: (draw) => ({
    rise: draw.real(50, 100),
    years: draw.whole(1, 4),
    rules: block({ 'phasing years': draw.whole(5, 8) }),
  }),
};

export const STATUTORY_VALUES: [RegExp, any[]][] = [
  [/^(FUNDING|BALANCE_SHEET)\.normalRate$/, [0.05, 0.4]],
  [/\.rules\.(phasing years|recovery years|simplified members|dc \w+)$/, [5, 6]],
  [/\.rules\.(simplified rate|\w+ ceiling mortality)$/, [0.6, 0.7]],
  [/\.rateFallLoss$/, [10, 20]],
  [/\.nextMinimumFunding$/, [1050, 1100]],
  [/\.fundChange$/, [-10, -30]],
  [/\.contributionShare$/, [0.01, 0.2]],
  [/^SPECIAL_CONTRIBUTIONS\.yearsLeft$/, [2, 30]],
];

export const STATUTORY_EXCEPTIONS: Exception[] = [
  { inputs: 'ASSUMPTION_CHECK.basis[.[].*', reason: 'It reads only what the law limits.', never: true },
  {
    inputs:
      '(RECOVERY_PLAN.(returnLimits|rules)|RESET_SPECIAL.rules|SIMPLIFIED_AMOUNT.(members|rules)|SPECIAL_CONTRIBUTIONS.yearsLeft|GOING_CONCERN_TEST.contributionShare)',
    reason: 'A limit acts only when it is reached.',
  },
  {
    inputs: 'SMOOTHED_ASSETS.(years|excessReturns)',
    when: ({ corridor }) => corridor < 0.15,
    reason: 'The corridor holds the result.',
  },
  {
    inputs: 'RESET_SPECIAL.layers\\[liability]',
    reason: 'Read past, so that a result can be given back.',
    never: true,
  },
  {
    inputs: 'RESET_SPECIAL.layers.*',
    when: ({ method }) => method === 'merge',
    reason: 'A merger pays off the whole afresh.',
  },
  {
    inputs: '\\w+.rules.(phasing years|recovery years|simplified .*|dc .*|\\w+ ceiling mortality)',
    reason: 'Each function reads its own rules.',
    never: true,
  },
];

/** For the functions that take a plan. */
export const STATUTORY_PLAN_EXCEPTIONS: Exception[] = [
  {
    inputs:
      'MINIMUM_FUNDING\\w*.(plan.lump sum take up|basis.((\\w+ )?improvement( rate)?]?|base year|valuation date))',
    reason: 'The protected benefit is the pension, on a table with no improvement.',
  },
  {
    inputs: 'FUNDING_CEILING.basis.((\\w+ )?(improvement( rate)?|mortality multiplier)]?|base year|valuation date)',
    reason: "The rules' own multipliers apply, on a table with no improvement.",
  },
  {
    inputs: 'DC_EQUIVALENT.(census.*|rules.*|plan.(contribution .*|years since change))',
    reason: 'It values future service, against 1 a head a month. Of the rules, it reads only its own.',
  },
];
