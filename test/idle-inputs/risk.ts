// Settings for the funding policy, simulation and hedging, and a public scheme at a fixed rate.
import { WITHOUT_A_PLAN } from '../compatibility/calls/all';
import { block, type Drawers, sharing, table } from '../compatibility/calls/call';
import { type Draw, span } from '../compatibility/calls/draw';
import type { Exception } from './exceptions';

const language = (draw: Draw) => draw.option('en', 'ja');
const VALUES = block({
  'pv pensioners': 30,
  'pv past service': 70,
  'pv future service': 60,
  'pv pay': 500,
  'unit credit cost': 8,
  payroll: 50,
  benefits: 10,
});

/** A plan in deficit, on which every part of the policy bites. */
const policy = (draw: Draw) =>
  block({
    amortization: 'level',
    'amortization years': draw.whole(3, 8),
    'amortization growth': draw.maybe(draw.real(0.01, 0.03)),
    'recalculation years': draw.whole(2, 4),
    'going concern test': draw.pick('reserve', 'contributions', 'smaller'),
    'allowance share': draw.maybe(draw.real(0.001, 0.1)),
    [draw.pick('minimum funding', 'minimum funding multiple')]: draw.real(1.2, 1.4),
    'discontinuance payment': draw.option('least', 'most'),
    ...draw.pick({ 'smoothing years': draw.whole(3, 5) }, { 'smoothing weight': draw.real(0.2, 0.4) }),
    ...draw.some({
      corridor: draw.real(0.011, 0.02),
      'opening smoothed fund': draw.real(79.5, 80.5),
      'contribution floor': draw.real(0.25, 0.3),
      'contribution cap': draw.real(0.3, 0.32),
      expenses: draw.real(1, 3),
      'expense rate': draw.real(0.002, 0.01),
    }),
  });

const rates = (draw: Draw) => ({
  'mean reversion': draw.real(0.05, 0.2),
  'rate volatility': draw.real(0.005, 0.01),
  'price of risk': draw.real(0.05, 0.2),
});
const vasicek = (draw: Draw) => ({ 'short rate': draw.real(0.005, 0.015), 'mean rate': draw.real(0.02, 0.03) });
const curve = (draw: Draw) => ({ term: [1, 4, 9], rate: [0.005, 0.012, draw.real(0.015, 0.02)] });

function market(draw: Draw, withRates = draw.chance(0.6)) {
  const rho = draw.real(0.1, 0.5);
  const assets = {
    asset: ['A', 'B'],
    weight: [0.4, withRates ? 0.3 : 0.6],
    return: [draw.real(0.02, 0.03), draw.real(0.05, 0.07)],
    volatility: [draw.real(0.04, 0.06), draw.real(0.15, 0.2)],
    minimum: [0.1, 0.05],
    maximum: [0.9, 0.6],
    A: [1, rho],
    B: [rho, 1],
  };
  if (!withRates) return table(assets);
  const onCurve = draw.chance(0.7);
  return block(
    {
      ...rates(draw),
      ...(onCurve ? draw.some({ interpolation: 'step', extrapolation: 'forward' }) : vasicek(draw)),
      'payment profile': draw.pick('constant', 'run-off'),
      'contribution basis': draw.option('curve', 'valuation rate'),
    },
    { ...assets, 'rate correlation': [0.1, 0.2] },
    { 'zero coupon bond': ['Z'], weight: [0.3], term: [12], spread: [0.002] },
    onCurve ? curve(draw) : undefined,
    { time: [3, 20], payment: [40, 90] },
  );
}

const paths = (draw: Draw) =>
  table({
    trial: span(0, 159).map((row) => 1 + (row >> 2)),
    year: span(0, 159).map((row) => 1 + (row % 4)),
    'fund return': draw.reals(160, -0.2, 0.2),
  });

function simulated(draw: Draw) {
  const own = draw.chance(0.2);
  const withRates = draw.chance(0.6);
  const share = draw.real(0.1, 0.5);
  return {
    rate: draw.real(0.015, 0.03),
    method: draw.pick('unit credit', 'attained age'),
    values: draw.chance(0.5) ? VALUES : block({ ...VALUES.keys, 'pv past service': draw.real(71, 80) }),
    fund: 80 + (draw.maybe(draw.real(0.01, 0.2)) ?? 0),
    years: draw.whole(3, 4),
    market: own ? paths(draw) : market(draw, withRates),
    scenario: policy(draw),
    trials: draw.whole(25, 40),
    trial: draw.whole(1, 30),
    seed: own ? undefined : draw.whole(1, 99),
    measure: draw.option('closing fund', 'funded ratio', 'unfunded'),
    language: language(draw),
    weights: own ? undefined : draw.maybe(withRates ? [share, 0.3, 0.7 - share] : [share, 1 - share], 0.2),
    target: draw.real(0.85, 1),
    allColumns: draw.chance(0.7),
    rules: draw.maybe(block({ 'low years': draw.whole(2, 9) }), 0.3),
  };
}

function fixedRate(draw: Draw) {
  const year = span(2024, 2053);
  const balanced = draw.chance(0.8);
  return {
    rate: draw.real(0.025, 0.04),
    projection: table({
      year,
      outgo: draw.reals(30, 25, 27),
      'other income': draw.reals(30, 2, 4),
      payroll: draw.reals(30, 100, 101),
      ...draw.some({
        'fund return': draw.reals(30, 0.02, 0.04),
        'adjustable outgo': draw.reals(30, 20, 22),
        'adjustable income': draw.reals(30, 1, 1.5),
      }),
    }),
    fund: draw.real(40, 60),
    contributionRate: draw.real(0.18, 0.19),
    balanced,
    slide: balanced ? draw.maybe(draw.real(0.01, 0.02)) : undefined,
    degree: balanced ? draw.real(0.5, 2) : undefined,
    language: language(draw),
  };
}

const flows = (draw: Draw) => ({
  rate: draw.real(0.01, 0.03),
  amounts: draw.reals(3, 50, 100),
  times: [draw.real(1, 4), draw.real(6, 12), draw.real(13, 19)],
  assetAmounts: draw.reals(2, 50, 100),
  assetTimes: [draw.real(1, 4), draw.real(6, 19)],
  keys: [draw.real(1, 4), draw.real(8, 12), 20],
});

export const RISK_DRAWERS: Drawers = {
  ...sharing('SIMULATE_FUND SIMULATE_TRIAL', simulated),
  PROJECT_FUND: (draw) => {
    if (draw.chance(0.7)) return WITHOUT_A_PLAN.PROJECT_FUND(draw);
    const { scenario, ...rest } = simulated(draw);
    return { ...rest, years: 8, scenario: block({ ...scenario.keys, 'fund return': draw.real(-0.08, -0.04) }) };
  },
  SIMULATE_RISK_AMOUNT: (draw) => ({
    ...simulated(draw),
    obligation: draw.maybe(draw.real(50, 90)),
    confidence: draw.real(0.7, 0.9),
  }),
  SIMULATE_CURVE: (draw) => ({
    ...simulated(draw),
    market: market(draw, true),
    seed: draw.whole(1, 99),
    term: draw.maybe(draw.whole(7, 20)),
    measure: draw.option('spot rate', 'price'),
  }),
  EFFICIENT_FRONTIER: (draw) => ({
    market: market(draw),
    points: draw.whole(3, 9),
    language: language(draw),
    fundedRatio: draw.maybe(draw.real(0.7, 1.2)),
  }),
  ...sharing('KEY_RATE_DURATIONS HEDGE_RATIO', flows),
  ...sharing('BENEFIT_ADJUSTMENT FIXED_RATE_ACCOUNT', fixedRate),
};

export const RISK_BLOCKS: Record<string, RegExp> = {
  'market keys': /^SIMULATE_TRIAL\.market$/,
  'market asset headers': /^(SIMULATE_TRIAL|EFFICIENT_FRONTIER)\.market$/,
  'market bond headers': /^SIMULATE_TRIAL\.market$/,
  'market mix headers': /^SIMULATE_TRIAL\.market$/,
  'market payment headers': /^SIMULATE_TRIAL\.market$/,
  'market path headers': /^SIMULATE_TRIAL\.market$/,
  'adjustable projection headers': /^(BENEFIT_ADJUSTMENT|FIXED_RATE_ACCOUNT)\.projection$/,
};

export const RISK_VALUES: [RegExp, any[]][] = [
  [/_BALANCE_\w+\.projection\[fund return]$/, [[0.031, 0.042]]],
  [/\.scenario\[expenses]$/, [[100.5]]],
  [/\.scenario\[minimum funding]$/, [[90000.5]]],
];

const keyIn = ({ scenario }: Record<string, any>, ...keys: string[]) =>
  keys.some((key) => key in (scenario?.keys ?? {}));

export const RISK_EXCEPTIONS: Exception[] = [
  {
    inputs: 'PROJECT_FUND.scenario.smoothing \\w+',
    when: (args) => !keyIn(args, 'fund return'),
    reason: 'The fund earns the valuation rate, so there is nothing to smooth.',
  },
  {
    inputs: 'PROJECT_FUND.scenario.smoothing \\w+',
    when: ({ scenario: { keys } }) => keys['fund return'] < -keys.corridor,
    reason: 'The losses hold the smoothed fund at the edge of the corridor.',
  },
  { inputs: 'PROJECT_SCHEME.assumptions.survival method', reason: 'The rate may be the same at every age.' },
  {
    inputs:
      '(PROJECT_FUND|FUND_LIMIT).scenario.(surplus|corridor|contribution (floor|cap)|going concern test|allowance share|discontinuance payment|recalculation years)',
    reason: 'It acts only on a path that reaches its bound.',
  },
  {
    inputs: '(PROJECT_FUND|SIMULATE_\\w+).rules',
    reason: 'A threshold acts only on a path that reaches it.',
  },
  {
    inputs: 'PROJECT_FUND.scenario.(amortization.*|contribution change)',
    when: (args) => keyIn(args, 'contribution floor', 'contribution cap'),
    reason: 'Contributions may be at their floor or cap.',
  },
  {
    inputs: 'SIMULATE_TRIAL.market\\[(minimum|maximum)]|EFFICIENT_FRONTIER.market\\[weight]',
    reason: 'One market serves both: the simulation reads its weights, and the frontier its bounds.',
  },
  {
    inputs: 'SIMULATE_TRIAL.market\\[weight]',
    when: ({ weights }) => weights,
    reason: 'The argument stands in for the column.',
  },
  { inputs: 'SIMULATE_TRIAL.market\\[zero coupon bond]', reason: 'It is a name.', never: true },
  { inputs: 'EFFICIENT_FRONTIER.market\\[(minimum|maximum)]', reason: 'The bound may not be reached.' },
  {
    inputs: 'SIMULATE_FUND.fund',
    when: (args) => keyIn(args, 'discontinuance payment'),
    reason: 'The first year may make the fund up to the minimum, wherever it began.',
  },
  {
    inputs: 'SIMULATE_FUND.rate',
    when: (args) => args.measure === 'closing fund' && keyIn(args, 'contribution floor'),
    reason: 'The market gives the return, and contributions may be at their floor.',
  },
  {
    inputs: '\\w+.scenario.special rate',
    when: (_, { verdict }) => verdict === 'unfit',
    reason: 'It is refused unless amortization is on payroll, which few settings have.',
    never: true,
  },
  { inputs: 'SIMULATE_FUND.target', reason: 'No trial may lie between the two targets.' },
  {
    inputs: '(BENEFIT_ADJUSTMENT|FIXED_RATE_ACCOUNT).rate',
    when: ({ projection }) => 'fund return' in projection.tables[0],
    reason: 'Every year has a return of its own.',
  },
  {
    inputs: 'FIXED_RATE_ACCOUNT.projection\\[adjustable \\w+]',
    when: ({ balanced }) => !balanced,
    reason: 'Nothing is adjusted.',
  },
  {
    inputs: 'BENEFIT_ADJUSTMENT.projection\\[year]',
    when: ({ slide }) => !slide,
    reason: 'One factor has no final year.',
  },
];
