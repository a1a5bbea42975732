import { block, type Drawers, sharing, table } from './call';
import { flatRate, language, lifeTable, rateOrCurve, timing } from './common';
import { type Draw, span, tidy } from './draw';

const METHODS = [
  'pay as you go',
  'terminal funding',
  'traditional unit credit',
  'unit credit',
  'entry age',
  'individual entry age',
  'individual level premium',
  'attained age',
  'closed aggregate',
  'open aggregate',
  'open fund',
  'initial funding',
  'complete funding',
  'given',
];
const USUAL_METHODS = ['unit credit', 'entry age', 'attained age', 'closed aggregate', 'open aggregate', 'open fund'];
const TYPICAL_VALUES = {
  'pv pensioners': 20000,
  'pv past service': 40000,
  'pv future service': 20000,
  'pv entrants': 8000,
  'pv pay': 90000,
  'pv entrant pay': 50000,
  payroll: 9000,
  members: 30,
  'unit credit cost': 1800,
  benefits: 3500,
  'pv new benefits': 3000,
  'pv intake': 900,
  'pv accrued benefits': 30000,
  'accrued benefit cost': 2200,
  'individual entry age cost': 1500,
  'pv individual entry age cost': 15000,
  'level premium cost': 1900,
  'pv level premium cost': 19000,
  'normal contribution': 1700,
  reserve: 60000,
};
const TYPICAL_ASSETS = {
  'domestic bonds': 600,
  'domestic equity': 300,
  'foreign bonds': 200,
  'foreign equity': 250,
  'general account': 150,
  'short term assets': 60,
  'other assets': 40,
};
const CASH_TIMINGS = ['start', 'middle', 'end'];

const near = (draw: Draw, typical: Record<string, number>) =>
  Object.fromEntries(Object.entries(typical).map(([key, value]) => [key, tidy(value * draw.real(0.85, 1.15))]));

const values = (draw: Draw, fund?: number) => block({ ...near(draw, TYPICAL_VALUES), fund });
const someFund = (draw: Draw) => draw.maybe(draw.real(30000, 60000));

const cashTimings = (draw: Draw) =>
  draw.some({ 'contribution timing': draw.pick(...CASH_TIMINGS), 'benefit timing': draw.pick(...CASH_TIMINGS) });

export function accounts(draw: Draw, size = 1) {
  return {
    'opening fund': tidy(size * draw.real(7000, 9000)),
    ...(draw.chance(0.5) ? { 'closing fund': tidy(size * draw.real(8000, 9900)) } : { 'fund return': flatRate(draw) }),
    'normal contributions': tidy(size * draw.real(500, 900)),
    'special contributions': draw.maybe(tidy(size * draw.real(100, 400))),
    benefits: tidy(size * draw.real(500, 900)),
    ...cashTimings(draw),
  };
}

function funded(draw: Draw) {
  const fund = someFund(draw);
  return {
    rate: flatRate(draw),
    method: draw.pick(...(draw.chance(0.6) ? METHODS : USUAL_METHODS)),
    values: values(draw, fund ? undefined : someFund(draw)),
    before: values(draw, fund ? undefined : someFund(draw)),
    fund,
    special: draw.maybe(draw.real(1000, 9000)),
    decimals: draw.maybe(draw.whole(2, 3), 0.3),
    language: language(draw),
  };
}

function scenario(draw: Draw, method: string, changing: boolean) {
  const aggregate = method.includes('aggregate');
  const policy = changing
    ? draw.option('none', 'level', 'percent', 'interest only', 'payroll', 'rolling')
    : draw.pick('percent', 'rolling');
  const amortization = aggregate ? undefined : policy;
  const changes = () => ({
    'fund return': flatRate(draw),
    ...(changing && {
      'pay rise': draw.real(0.005, 0.03),
      'benefit rise': draw.real(0.005, 0.03),
    }),
    'contribution change': draw.real(-0.2, 0.2),
    'outgo change': draw.real(-0.2, 0.2),
  });
  const years = [changes(), changes()] as Record<string, number>[];
  const columns = Object.fromEntries(Object.keys(years[0]).map((key) => [key, years.map((year) => year[key])]));
  const keys = {
    ...draw.some(changes(), 0.3),
    ...cashTimings(draw),
    'benefits follow fund': draw.maybe(draw.pick('yes', 'no'), 0.2),
    amortization: amortization ?? 'none',
    'amortization years': ['level', 'payroll', 'rolling'].includes(amortization!) ? draw.whole(3, 15) : undefined,
    'amortization share': amortization === 'percent' ? draw.real(0.15, 0.5) : undefined,
    'normal rate': draw.maybe(draw.real(0.15, 0.3), changing ? 0.2 : 0.05),
    'special rate': amortization || aggregate ? undefined : draw.maybe(draw.real(0.02, 0.1)),
  };
  return block(keys, changing ? draw.maybe({ year: [1, 2], ...draw.some(columns, 0.7) }, 0.4) : undefined);
}

function projectedValues(draw: Draw) {
  const years = span(0, 8).map(() => near(draw, TYPICAL_VALUES));
  const columns = Object.keys(TYPICAL_VALUES).map((key) => [key, years.map((year) => year[key])]);
  return table({ year: span(0, 8), ...Object.fromEntries(columns) });
}

const calendar = (draw: Draw) => ({
  rate: flatRate(draw),
  liability: draw.real(8000, 12000),
  frequency: draw.option(1, 2, 4, 12),
  timing: timing(draw),
  decimals: draw.maybe(draw.whole(0, 2), 0.3),
  language: language(draw),
});

function pattern(draw: Draw) {
  const method = draw.pick('level', 'percent', 'growing', 'stepped', 'interest only');
  const parameters = { percent: draw.real(0.15, 0.5), growing: draw.real(0.01, 0.04), stepped: draw.real(5, 20) };
  return { method, years: draw.whole(5, 12), parameter: (parameters as Record<string, number>)[method] };
}

export function dbRules(draw: Draw) {
  const keys = {
    'shortest term': draw.whole(2, 4),
    'longest term': draw.whole(18, 25),
    'longest term after rate cut': draw.whole(26, 35),
    'least share': draw.real(0.1, 0.18),
    'most share': draw.real(0.45, 0.6),
    'step years': draw.whole(3, 6),
    'shortest risk term': draw.whole(4, 6),
    'longest risk term': draw.whole(18, 25),
    'domestic bonds': draw.real(0.03, 0.1),
    'domestic equity': draw.real(0.4, 0.6),
    'foreign bonds': draw.real(0.2, 0.3),
    'foreign equity': draw.real(0.4, 0.6),
    'general account': draw.real(0.01, 0.03),
    'short term assets': draw.real(0.01, 0.03),
    'other assets limit': draw.real(0.15, 0.3),
    'allowance years': draw.whole(15, 25),
    'contribution allowance': draw.real(0.1, 0.2),
    'reserve allowance': draw.real(0.12, 0.2),
    'smoothed allowance': draw.real(0.08, 0.11),
    'low ratio': draw.real(0.75, 0.82),
    'high ratio': draw.real(0.88, 0.93),
    'low years': draw.whole(3, 7),
    'middle years': draw.whole(8, 12),
    'high years': draw.whole(13, 18),
    'waiver ratio': draw.real(0.85, 0.95),
    'waiver years': draw.whole(1, 3),
    'waiver period': draw.whole(3, 4),
    'male mortality': draw.real(0.7, 0.95),
    'female mortality': draw.real(0.7, 0.95),
    'ceiling multiple': draw.real(1.2, 1.8),
  };
  const flexible = {
    term: [3, 7, 11],
    special: [3, draw.whole(4, 5), draw.whole(6, 8)],
    risk: [3, draw.whole(4, 5), draw.whole(6, 8)],
  };
  return draw.maybe(block(draw.some(keys, 0.6), draw.maybe(flexible, 0.4)), 0.6);
}

export const FUNDING: Drawers = {
  ...sharing('BALANCE_SHEET FUNDING', funded),
  CHANGE_VALUES: (draw) => ({
    ...funded(draw),
    ...draw.some(near(draw, { pastBenefits: 1, futureBenefits: 1, pay: 1, pensions: 1, entrants: 1 })),
  }),
  FIRST_CROSSING: (draw) => ({
    values: span(1, 30).map((year) => tidy(year * (30 - year) + draw.real(0, 1))),
    level: draw.real(35, 220),
    direction: draw.option('above', 'below'),
  }),
  FUND_LIMIT: (draw) => {
    const method = draw.pick(...USUAL_METHODS);
    return {
      rate: flatRate(draw),
      method,
      values: values(draw),
      fund: draw.real(30000, 60000),
      scenario: scenario(draw, method, false),
    };
  },
  PROJECT_FUND: (draw) => {
    const common = funded(draw);
    return {
      ...common,
      values: draw.chance(0.4) ? projectedValues(draw) : values(draw),
      fund: draw.real(30000, 50000),
      years: draw.whole(4, 8),
      scenario: draw.maybe(scenario(draw, common.method, true), 0.85),
    };
  },
  GAIN_LOSS: (draw) => ({
    rate: flatRate(draw),
    ...near(draw, { openingReserve: 11000, closingReserve: 12000 }),
    accounts: block(accounts(draw)),
    language: language(draw),
  }),
  MERGE_VALUES: (draw) => ({
    ...(draw.chance(0.5)
      ? { values1: values(draw), values2: values(draw) }
      : { values1: values(draw, draw.real(100, 900)), values2: values(draw, draw.real(100, 900)) }),
    language: language(draw),
  }),
  PLAN_CHANGE: (draw) => ({ ...funded(draw), after: values(draw), methodAfter: draw.maybe(draw.pick(...METHODS)) }),
  SPLIT_PLAN: (draw) => ({
    ...funded(draw),
    method: draw.pick(...USUAL_METHODS),
    share: draw.real(0.1, 0.6),
    pensionerShare: draw.maybe(draw.real(0.1, 0.6)),
    sharing: draw.option('reserve', 'past service', 'pensioners first'),
  }),
  STEADY_STATE: (draw) => ({
    rate: flatRate(draw),
    table: lifeTable(draw),
    entryAge: draw.whole(20, 35),
    retirementAge: draw.whole(55, 68),
    ...draw.some({ entrants: draw.real(50, 200), fund: draw.real(100, 900) }),
    language: language(draw),
  }),

  ...sharing('AMORTIZE AMORTIZATION_BALANCE', (draw) => ({
    ...calendar(draw),
    ...pattern(draw),
    ...(draw.chance(0.1) && { method: undefined, years: undefined, parameter: draw.real(1000, 2000) }),
    time: draw.years(1, 4),
  })),
  AMORTIZATION_TERM: (draw) => ({ ...calendar(draw), payment: draw.real(900, 2000) }),
  AMORTIZE_LAYERS: (draw) => {
    const layers = span(0, 2).map(() => pattern(draw));
    const columns = {
      start: [0, draw.whole(1, 2), draw.whole(3, 4)],
      liability: draw.reals(3, 3000, 9000),
      years: layers.map(({ years }) => years),
      method: layers.map(({ method }) => method),
      parameter: layers.map(({ parameter }) => parameter ?? ''),
    };
    return { ...calendar(draw), layers: table(columns) };
  },
  SPECIAL_RATE: (draw) => {
    const years = draw.whole(3, 15);
    return { ...calendar(draw), rate: rateOrCurve(draw), years, payroll: draw.reals(draw.pick(1, years), 2000, 3000) };
  },

  DB_RULES: (draw) => ({ language: draw.option('en', 'ja') }),
  ...sharing('DISCONTINUANCE_CONTRIBUTION DISCONTINUANCE_TEST', (draw) => ({
    minimumFunding: draw.real(950, 1050),
    fund: draw.real(650, 1080),
    pastRatios: draw.maybe(draw.reals(3, 0.9, 1.15), 0.7),
    rules: dbRules(draw),
    language: language(draw),
  })),
  GOING_CONCERN_TEST: (draw) => {
    const method = draw.option('reserve', 'contributions', 'smaller');
    return {
      ...near(draw, { reserve: 1000, fund: 870 }),
      method,
      ...(method && method !== 'reserve' && { normalContribution: draw.real(30, 80), rate: rateOrCurve(draw) }),
      smoothed: draw.option(true, false),
      share: draw.maybe(draw.real(0.02, 0.08), 0.3),
      rules: dbRules(draw),
      language: language(draw),
    };
  },
  RISK_AMOUNT: (draw) => ({ assets: block(draw.some(near(draw, TYPICAL_ASSETS), 0.85)), rules: dbRules(draw) }),
  ...sharing('RISK_CONTRIBUTION_LIMIT RISK_SHARING_FACTOR STATUTORY_RESERVE', (draw) =>
    near(draw, { pvBenefits: 1000, pvContributions: 300, fund: 800, riskAmount: 150 }),
  ),
  SPECIAL_CONTRIBUTIONS: (draw) => {
    const method = draw.pick('level', 'percent', 'stepped', 'flexible');
    const common = calendar(draw);
    const years = draw.whole(7, 14);
    const parameters = {
      percent: draw.real(0.2, 0.45),
      stepped: draw.reals(2, 5, 15).sort((a, b) => b - a),
      flexible: [tidy((1.4 * common.liability) / years)],
    };
    return {
      ...common,
      method,
      years,
      parameter: (parameters as Record<string, unknown>)[method],
      purpose: draw.option('ordinary', 'rate cut', 'risk'),
      normalContribution: method === 'percent' ? draw.maybe(draw.real(1500, 4000)) : undefined,
      rules: dbRules(draw),
    };
  },

  OBLIGATION_RECONCILIATION: (draw) => ({
    ...near(draw, { opening: 1000, serviceCost: 80, interestCost: 20, benefitsPaid: 60, closing: 1050 }),
    ...draw.some(near(draw, { pastServiceCost: 30, closingOnOldBasis: 1040 })),
    language: language(draw),
  }),
  REVALUATION_BAND: (draw) => ({
    rate: flatRate(draw),
    duration: draw.real(5, 20),
    band: draw.maybe(draw.real(0.03, 0.2)),
    language: language(draw),
  }),
  TWO_POINT: (draw) => ({
    rate: flatRate(draw),
    ...near(draw, { rate1: 0.01, value1: 12000, rate2: 0.03, value2: 8000 }),
    method: draw.option('log', 'linear'),
  }),
};
