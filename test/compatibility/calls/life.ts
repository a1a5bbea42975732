import { block, type Drawers, sharing, table } from './call';
import { curve, deathRates, flatRate, FRACTIONAL, frequency, language, lifeTable, rateOrCurve, timing } from './common';
import { type Draw, span, tidy } from './draw';

const CLAIM_TIMINGS = ['end', 'end of month', 'middle', 'immediate'];
const RATE_KINDS = ['interest', 'discount', 'force'];

function flows(draw: Draw) {
  const length = draw.whole(4, 30);
  const amounts = draw.reals(length, 10, 100);
  return {
    rate: rateOrCurve(draw),
    amounts,
    times: draw.maybe(span(1, length).map((year) => tidy(year - draw.real(0.1, 0.9)))),
    kind: draw.option('macaulay', 'modified'),
    at: draw.maybe(draw.years(1, 9)),
    price: tidy(draw.real(0.6, 0.98) * amounts.reduce((sum, amount) => sum + amount)),
    method: draw.option('equivalent', 'duration', 'mean term'),
  };
}

function life(draw: Draw) {
  const own = lifeTable(draw);
  return {
    rate: rateOrCurve(draw),
    table: own,
    age: draw.years(30, 70),
    method: draw.option(...FRACTIONAL, ...(own === 'SULT' ? ['exact'] : [])),
    language: language(draw),
    table1: own,
    age1: draw.years(40, 70),
    years: draw.years(1, 20),
    deferral: draw.maybe(draw.years(1, 8), 0.4),
  };
}

function lives(draw: Draw) {
  return {
    table2: lifeTable(draw),
    age2: draw.years(40, 70),
    tables: draw.chance(0.5) ? lifeTable(draw) : span(1, 3).map(() => draw.pick('JP23M', 'JP23F', 'SULT')),
    ages: span(1, 3).map(() => draw.years(40, 70)),
    count: draw.whole(1, 3),
    rule: draw.option('at least', 'exactly'),
    method: draw.option(...FRACTIONAL),
  };
}

function annuity(draw: Draw) {
  const when = draw.option('advance', 'arrears', 'continuous');
  return {
    ...life(draw),
    term: draw.chance(0.6) ? draw.whole(8, 20) : 'life',
    frequency: when === 'continuous' ? undefined : frequency(draw),
    guarantee: draw.maybe(draw.whole(2, 6), 0.4),
    growth: draw.maybe(draw.real(0.005, 0.03), 0.4),
    timing: when,
    finalPayment: when === 'arrears' ? draw.option('none', 'month', 'day') : undefined,
    first: draw.maybe(draw.real(2, 9)),
    step: draw.maybe(draw.real(0.1, 0.9)),
    ...(draw.chance(0.15) && { method: draw.pick('woolhouse2', 'woolhouse3') }),
  };
}

/** One annuity in five is certain. */
function anyAnnuity(draw: Draw) {
  const certain = {
    table: undefined,
    age: undefined,
    method: undefined,
    guarantee: undefined,
    finalPayment: undefined,
  };
  return { ...annuity(draw), ...(draw.chance(0.2) && { ...certain, term: draw.whole(8, 20) }) };
}

function insurance(draw: Draw) {
  const term = draw.chance(0.7) ? draw.whole(8, 20) : 'life';
  return {
    ...life(draw),
    term,
    deathBenefit: draw.maybe(draw.real(50, 200)),
    maturityBenefit: term === 'life' ? undefined : draw.maybe(draw.real(50, 200)),
    timing: draw.option(...CLAIM_TIMINGS),
    moment: draw.maybe(2, 0.2),
    first: draw.maybe(draw.real(2, 9)),
    step: draw.maybe(draw.real(0.1, 0.9)),
    premiumTerm: draw.maybe(draw.whole(3, 7)),
    frequency: frequency(draw),
    death: draw.option('first', 'second'),
  };
}

const secondLife = (draw: Draw) => (draw.chance(0.25) ? { table2: lifeTable(draw), age2: draw.whole(30, 60) } : {});

function policy(draw: Draw) {
  const term = draw.whole(10, 20);
  const byYear = draw.maybe({ year: span(1, term), 'death benefit': draw.reals(term, 500, 1500) }, 0.25);
  const kind = draw.option('net', 'gross', 'zillmer', 'full preliminary term');
  const keys = {
    term,
    'death benefit': byYear ? undefined : draw.real(500, 1500),
    ...draw.some({
      'premium term': draw.whole(6, 9),
      frequency: frequency(draw),
      'maturity benefit': draw.real(500, 1500),
      timing: draw.pick(...CLAIM_TIMINGS),
      'initial expense': draw.real(5, 25),
      'initial commission': draw.real(0.05, 0.3),
      'collection expense': draw.real(0.01, 0.05),
      'maintenance expense': draw.real(1, 3),
      'paid up expense': draw.real(1, 3),
    }),
    ...draw.some(
      { refund: draw.pick('none', 'premiums', 'reserve', 'opening reserve'), premium: draw.real(60, 150) },
      0.25,
    ),
    ...(kind === 'zillmer' && draw.some({ 'zillmer amount': draw.real(5, 25), 'zillmer term': draw.whole(2, 5) })),
  };
  return { ...life(draw), age: draw.years(30, 55), policy: block(keys, byYear), kind, ...secondLife(draw) };
}

function form(draw: Draw, married: boolean) {
  const kind = married ? 'life annuity' : draw.pick('lump sum', 'annuity certain', 'life annuity');
  if (kind === 'lump sum') return draw.pick<unknown>(kind, block({ form: kind, deferral: draw.whole(1, 5) }));
  return block({
    form: kind,
    term: draw.maybe(draw.whole(10, 20), kind === 'annuity certain' ? 1 : 0.3),
    guarantee: kind === 'life annuity' ? draw.maybe(draw.whole(3, 9)) : undefined,
    'spouse share': married ? draw.real(0.3, 0.8) : undefined,
    ...draw.some({
      frequency: frequency(draw),
      timing: timing(draw),
      deferral: draw.whole(1, 5),
      growth: draw.real(0.005, 0.02),
    }),
  });
}

function improved(draw: Draw) {
  const age = span(15, 105);
  return {
    ...life(draw),
    improvement: draw.pick<unknown>(
      draw.real(0.005, 0.02),
      table({ age, improvement: draw.reals(age.length, 0.005, 0.02) }),
      [['age', ...span(2011, 2016)], ...age.map((x) => [x, ...draw.reals(6, 0.005, 0.02)])],
    ),
    baseYear: draw.whole(2010, 2014),
    birthYear: draw.whole(1995, 2005),
    year: draw.whole(2020, 2040),
  };
}

const law = (draw: Draw) => ({
  a: draw.real(0.0001, 0.001),
  b: draw.real(2e-6, 3e-5),
  c: draw.real(1.07, 1.1),
  limitingAge: draw.whole(80, 110),
  power: draw.maybe(draw.real(0.5, 3)),
  firstAge: draw.maybe(draw.whole(10, 40)),
  lastAge: draw.maybe(draw.whole(90, 120)),
  language: language(draw),
});

export const INTEREST: Drawers = {
  ...sharing('CASH_FLOW_CONVEXITY CASH_FLOW_DURATION CASH_FLOW_VALUE IMPLIED_RATE', flows),
  SINGLE_RATE: (draw) => ({ ...flows(draw), rate: curve(draw) }),
  CONVERT_RATE: (draw) => {
    const from = draw.pick(...RATE_KINDS);
    const to = draw.pick(...RATE_KINDS.filter((kind) => kind !== from));
    return {
      rate: flatRate(draw),
      from,
      to,
      fromFrequency: from === 'force' ? undefined : frequency(draw),
      toFrequency: to === 'force' ? undefined : frequency(draw),
    };
  },
  ...sharing('DISCOUNT_FACTOR SPOT_RATE FORWARD_RATE', (draw) => ({
    rate: draw.chance(0.7) ? curve(draw) : flatRate(draw),
    term: draw.years(1, 45),
    from: draw.years(0, 10),
    to: draw.years(11, 45),
  })),
  SPOT_CURVE: (draw) => ({
    curve: draw.chance(0.5) ? curve(draw) : table(curve(draw).tables[0]),
    interpolation: draw.option('linear', 'log-linear', 'step'),
    extrapolation: draw.option('flat', 'forward', 'none'),
    language: language(draw),
  }),
};

export const LIFE: Drawers = {
  ...sharing('DEATH_PROBABILITY FORCE_OF_MORTALITY SURVIVAL LIST_TABLES', life),
  ...sharing('DE_MOIVRE_TABLE GOMPERTZ_TABLE MAKEHAM_TABLE', law),
  ...sharing('GENERATIONAL_TABLE PERIOD_TABLE', improved),
  ADJUST_TABLE: (draw) => ({
    ...life(draw),
    ...draw.some({ multiplier: draw.real(0.6, 1.3), ageShift: draw.whole(-4, 4), lastAge: draw.whole(85, 98) }),
  }),
  BLEND_TABLES: (draw) => ({ ...life(draw), table2: table(deathRates(draw)), weight: draw.maybe(draw.real(0.1, 0.9)) }),
  COMMUTATION: (draw) => ({
    ...life(draw),
    column: draw.option('D', 'N', 'S', 'C', 'M', 'R', 'Cbar', 'Mbar', 'Rbar'),
    age: draw.maybe(draw.whole(30, 70)),
  }),
  EXPECTANCY_TABLE: (draw) => {
    const slope = draw.real(0.55, 0.8);
    return {
      expectations: table({ age: span(60, 90), ex: span(60, 90).map((age) => tidy(0.5 + slope * (90 - age))) }),
      kind: draw.option('complete', 'curtate'),
      language: language(draw),
    };
  },
  LIFE_EXPECTANCY: (draw) => ({
    ...life(draw),
    kind: draw.option('complete', 'curtate'),
    term: draw.maybe(draw.whole(5, 30)),
  }),
  LIFE_TABLE: (draw) => ({ ...life(draw), radix: draw.maybe(draw.whole(100, 9000)) }),
  ...sharing('POPULATION_PATH STATIONARY_POPULATION', (draw) => ({
    ...life(draw),
    entryAge: draw.whole(20, 30),
    intake: draw.reals(draw.whole(1, 4), 2, 20),
    years: draw.whole(5, 12),
    exitAge: draw.maybe(draw.whole(55, 65)),
    entrants: draw.maybe(draw.real(2, 20)),
    entry: draw.option('continuous', 'yearly'),
  })),
  SELECT_TABLE: (draw) => ({
    select: [['age', 1, 2, 3], ...span(40, 60).map((age) => [age, ...draw.reals(3, 0.0005, 0.002)])],
    ultimate: lifeTable(draw),
    age: draw.whole(40, 55),
    keyedBy: draw.option('selection', 'attained'),
    language: language(draw),
  }),

  ...sharing('ANNUITY_CONTINUOUS ANNUITY_DUE ANNUITY_INCREASING', anyAnnuity),
  ...sharing('ACCUMULATED_VALUE ANNUITY_DECREASING', (draw) => ({ ...anyAnnuity(draw), term: draw.whole(8, 20) })),
  ANNUITY_IMMEDIATE: (draw) => ({
    finalPayment: draw.option('none', 'month', 'day'),
    ...Object.fromEntries(Object.entries(anyAnnuity(draw)).filter(([key]) => key !== 'finalPayment')),
  }),
  ANNUITY_PAYMENTS: (draw) => ({
    ...anyAnnuity(draw),
    ...(draw.chance(0.3) && { amounts: draw.reals(8, 10, 50), term: undefined, growth: undefined }),
  }),
  ANNUITY_VARYING: (draw) => ({ ...anyAnnuity(draw), amounts: draw.reals(draw.whole(8, 15), 10, 50) }),
  CASH_REFUND_ANNUITY: (draw) => ({
    ...annuity(draw),
    method: draw.option(...FRACTIONAL),
    timing: timing(draw),
    refundTiming: draw.option(...CLAIM_TIMINGS),
  }),
  DRAWDOWN: (draw) => ({ ...life(draw), fundReturn: flatRate(draw), fund: draw.maybe(draw.real(100, 900)) }),
  FORM_FACTOR: (draw) => {
    const married = draw.chance(0.4);
    return {
      ...life(draw),
      from: form(draw, married && draw.chance(0.5)),
      to: form(draw, married),
      ...(married && { spouseTable: lifeTable(draw), spouseAge: draw.years(40, 70) }),
    };
  },
  RETIREMENT_FACTOR: (draw) => ({ ...annuity(draw), age: draw.years(55, 70), normalAge: draw.pick(60, 62.5, 65) }),

  ...sharing('INSURANCE INSURANCE_INCREASING NET_PREMIUM', insurance),
  INSURANCE_PAYMENTS: (draw) => ({
    ...insurance(draw),
    ...secondLife(draw),
    ...(draw.chance(0.3) && { amounts: draw.reals(8, 1, 5), term: 8 }),
  }),
  INSURANCE_VARYING: (draw) => ({ ...insurance(draw), amounts: draw.reals(draw.whole(5, 15), 10, 50) }),
  ...sharing('PREMIUMS RESERVES', policy),

  ...sharing('JOINT_ANNUITY JOINT_ANNUITY_PAYMENTS MULTI_LIFE_ANNUITY', (draw) => ({
    ...annuity(draw),
    ...lives(draw),
    ...draw.some({ both: draw.real(1.1, 2), firstOnly: draw.real(0.3, 1), secondOnly: draw.real(0.3, 1) }),
  })),
  ...sharing('JOINT_INSURANCE MULTI_LIFE_INSURANCE MULTI_LIFE_SURVIVAL', (draw) => ({
    ...insurance(draw),
    ...lives(draw),
  })),
};
