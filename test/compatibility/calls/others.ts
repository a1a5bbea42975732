import { block, type Drawers, sharing, table } from './call';
import { AGE_CONVENTIONS, language, serial, SERVICE_CONVENTIONS } from './common';
import { type Draw, span, tidy } from './draw';

function date(draw: Draw, first: number, last: number) {
  const year = draw.whole(first, last);
  const month = draw.whole(1, 12);
  const day = draw.pick(1, 28, draw.whole(2, 27));
  return draw.pick<number | string>(
    serial(year, month, day),
    serial(year, month + 1, 0),
    `${year}/${month}/${day}`,
    year < 1989 ? `S${year - 1925}.${month}.${day}` : `${year}年${month}月${day}日`,
  );
}

function snapshots(draw: Draw) {
  const rows = span(1, 60).flatMap((id) => {
    const age = draw.whole(52, 59);
    const service = draw.whole(0, 4);
    const sex = draw.pick('male', 'female');
    const stay = Math.min(draw.pick(0, 1, 2, 2), 59 - age);
    const cause = draw.pick('', '', 'withdrawal', 'death', 'disability');
    return span(0, stay).map((year) => ({
      year: 2022 + year,
      id,
      age: age + year,
      service: service + year,
      sex,
      exit: year === stay && stay < 2 ? cause : '',
      count: 1,
      status: 'active',
    })) as Record<string, unknown>[];
  });
  const headers = [
    'year',
    'id',
    'age',
    'service',
    'sex',
    ...['exit', 'count', 'status'].filter(() => draw.chance(0.5)),
  ];
  const age = span(50, 62);
  return {
    snapshots: table(Object.fromEntries(headers.map((header) => [header, rows.map((row) => row[header])]))),
    basis: table({
      age,
      withdrawal: draw.reals(age.length, 0.05, 0.3),
      death: draw.maybe(draw.reals(age.length, 0.001, 0.01)),
    }),
    retirementAge: draw.maybe(60),
    by: draw.option('age', 'service'),
    bySex: draw.option(true, false),
    language: language(draw),
  };
}

function award(draw: Draw) {
  const rules = {
    'grade factor': draw.real(1, 1.25),
    'grade share': draw.real(0.4, 0.9),
    'basic pension': draw.real(700000, 800000),
    'child supplement': draw.real(200000, 250000),
    'minimum earnings': draw.real(500000, 900000),
    'minimum grades 1-2': draw.real(2e6, 4e6),
    'minimum grade 3': draw.real(1.5e6, 3e6),
    'minimum survivor': draw.real(9e5, 2e6),
    ...draw.some(
      {
        'earnings rate': draw.real(0.005, 0.007),
        'occupational rate': draw.real(0.001, 0.0015),
        'duty survivor rate': draw.real(0.002, 0.003),
        'cohort earnings rate': draw.real(0.005, 0.007),
        'cohort occupational rate': draw.real(0.001, 0.0015),
        'cohort duty survivor rate': draw.real(0.002, 0.003),
        'duty grade factor': draw.real(1, 1.25),
        'non-duty grade factor': draw.real(1, 1.25),
        'duty grade share': draw.real(0.4, 0.9),
        'non-duty grade share': draw.real(0.4, 0.9),
        'bonus divisor': draw.real(1.2, 1.4),
        'deduction rate': draw.real(0.3, 0.5),
        'minimum months': draw.whole(280, 320),
        'full rate months': draw.whole(200, 280),
        'short service share': draw.real(0.4, 0.6),
        'survivor share': draw.real(0.6, 0.8),
        'duty base rate': draw.real(0.15, 0.25),
        'duty grade rate': draw.real(0.35, 0.45),
      },
      0.35,
    ),
  };
  return {
    rules: block(rules),
    pay: draw.real(250000, 600000),
    months: draw.whole(100, 480),
    duty: draw.pick<unknown>(true, false, 'duty', 'non-duty'),
    childShare: draw.real(0.1, 0.6),
    basicShare: draw.maybe(draw.real(0.1, 0.9)),
    deductionMonths: draw.maybe(draw.whole(10, 60), 0.7),
    part: draw.option('total', 'earnings', 'occupational'),
    decimals: draw.maybe(draw.whole(-2, 0), 0.3),
    language: language(draw),
  };
}

function ladder(draw: Draw) {
  const year = span(2010, 2039);
  const grown = (least: number, most: number) => year.map((_, at) => tidy(draw.real(least, most) * 1.005 ** at));
  return {
    rate: draw.real(0.025, 0.05),
    projection: table({ year, outgo: grown(25, 27), 'other income': grown(2, 4), payroll: grown(100, 101) }),
    fund: draw.real(50, 90),
    startRate: draw.real(0.14, 0.17),
    step: draw.real(0.008, 0.015),
    ...draw.some({ degree: draw.real(0.5, 2), monthsAtOldRate: draw.whole(0, 11), growth: draw.real(0, 0.015) }),
    language: language(draw),
  };
}

function scheme(draw: Draw) {
  const each = (least: number, most: number) => draw.reals(3, least, most);
  const cohorts = () => ({
    kind: ['old age', 'old age', 'survivor'],
    age: [draw.whole(59, 62), draw.whole(66, 80), draw.whole(59, 80)],
    count: each(100, 200),
    earnings: each(100, 150),
    occupational: each(10, 30),
    supplement: draw.maybe(each(5, 10)),
    ...draw.maybe({ months: each(300, 400), 'months before 1961': each(10, 60) }, 0.7),
    ...draw.maybe({
      'protected count': each(10, 40),
      'protected amount': each(100, 102),
      'unprotected amount': each(97, 100),
    }),
  });
  const rates = () => ({
    cessation: draw.real(0.01, 0.08),
    ...draw.some({
      'start age': draw.whole(62, 64),
      revision: draw.real(0.005, 0.03),
      'earnings revision': draw.real(0.005, 0.03),
      'occupational revision': draw.real(0.005, 0.03),
      'supplement revision': draw.real(0.005, 0.03),
      'award index': draw.real(0.9, 1.2),
      'award volume': draw.real(0.9, 1.2),
    }),
  });
  const keys = draw.some({ 'revision months': draw.whole(1, 8), 'basic state share': draw.real(0.3, 0.5) });
  const columns = Object.entries(rates()).map(([key, value]) => [
    key,
    span(0, 3).map((at) => (key === 'start age' ? value + (at % 2) : tidy(value * (1 + at / 10)))),
  ]);
  const by = draw.pick<object>(
    { year: span(2009, 2012) },
    { age: [0, 61, 65, 100] },
    { kind: ['old age', 'old age', 'survivor', 'survivor'], age: [0, 100, 0, 100] },
  );
  const flows = (least: number, most: number) => draw.reals(4, least, most);
  return {
    pensions: table({ ...cohorts(), 'additional share': draw.maybe(each(0.05, 0.3)) }),
    assumptions: draw.chance(0.5)
      ? block({ ...keys, ...rates() })
      : block(keys, { ...by, ...Object.fromEntries(columns) }),
    years: table({
      year: span(2010, 2013),
      payroll: flows(9e4, 1e5),
      ...draw.maybe({ members: flows(900, 1000), spouses: flows(200, 300), 'unit cost': flows(3, 4) }, 0.7),
      ...draw.some({
        'inter scheme': flows(100, 200),
        expenses: flows(50, 90),
        'basic grant': flows(100, 200),
        reimbursed: flows(10, 50),
      }),
    }),
    awards: draw.maybe(
      table({
        ...cohorts(),
        ...draw.some({ year: [2010, 2011, 2011], survival: each(0.95, 0.99) }),
        ...draw.maybe({ 'pre-scheme share': each(0.05, 0.2), 'basic part': each(20, 50) }),
      }),
      0.75,
    ),
    detailYear: draw.maybe(draw.whole(2011, 2013), 0.25),
    language: language(draw),
  };
}

export const ASSUMPTIONS: Drawers = {
  ...sharing('ACTUAL_EXPECTED CRUDE_RATES', snapshots),
  GRADUATE: (draw) => {
    const method = draw.pick('moving average', 'greville', 'whittaker henderson');
    const withdrawal = draw.reals(16, 0.08, 0.12);
    const byAge = table({
      age: span(30, 45),
      withdrawal,
      death: draw.maybe(draw.reals(16, 0.008, 0.012)),
      exposure: draw.maybe(draw.reals(16, 20, 200)),
    });
    return {
      crude: draw.pick<unknown>(withdrawal, byAge),
      method,
      ...(method === 'moving average' && { parameter: draw.option(3, 5, 7) }),
      ...(method === 'whittaker henderson' && { parameter: draw.real(5, 500), order: draw.option(1, 2, 3) }),
      language: language(draw),
    };
  },
  PAY_SCALE: (draw) => {
    const age = [22, 22, 58, 58, ...span(1, 50).map(() => draw.whole(22, 58))];
    const dated = draw.chance(0.3);
    return {
      census: table({
        ...(dated ? { 'birth date': age.map((x) => serial(2024 - x, draw.whole(5, 12), 10)) } : { age }),
        pay: age.map((x) => tidy(x * draw.real(9, 12))),
        sex: age.map((_, at) => (at % 2 ? 'male' : 'female')),
        count: draw.maybe(age.map(() => draw.whole(1, 5))),
      }),
      baseAge: draw.whole(23, 30),
      ...draw.some({
        peakAge: draw.whole(48, 55),
        lastAge: draw.whole(59, 65),
        smoothing: draw.real(10, 900),
        sex: draw.pick('male', 'female'),
      }),
      valuationDate: dated ? serial(2025, 3, 31) : undefined,
      language: language(draw),
    };
  },
};

export const PUBLIC_PENSION: Drawers = {
  AWARD_BREAKDOWN: (draw) => ({
    ...award(draw),
    ...draw.pick<object>(
      { kind: 'old age', duty: undefined },
      { kind: 'disability', childShare: undefined },
      { kind: 'survivor' },
    ),
  }),
  ...sharing('DISABILITY_PENSION OLD_AGE_PENSION SURVIVOR_PENSION', award),
  ...sharing('FINITE_BALANCE_ACCOUNT FINITE_BALANCE_RATE PERPETUAL_BALANCE_RATE', ladder),
  PROJECT_SCHEME: scheme,
};

export const TOOLS: Drawers = {
  AGE_AT: (draw) => ({
    birthDate: date(draw, 1940, 1999),
    date: date(draw, 2020, 2030),
    convention: draw.option(...AGE_CONVENTIONS),
  }),
  SERVICE_BETWEEN: (draw) => ({
    firstDay: date(draw, 1980, 2018),
    lastDay: date(draw, 2020, 2030),
    convention: draw.option(...SERVICE_CONVENTIONS),
  }),
  TO_DATE: (draw) => ({ date: date(draw, 1940, 2030) }),
  HOW_RECEIVED: (draw) => ({
    first: draw.option<unknown>(0, '', 'text', [1, 2]),
    second: draw.option<unknown>(true, 1.5, [[1, 'a']]),
  }),
  PICK: (draw) => ({
    block: draw.chance(0.5)
      ? block({ reserve: draw.real(1, 9), unfunded: draw.real(1, 9) })
      : table({ year: [1, 2], reserve: draw.reals(2, 1, 9), unfunded: draw.reals(2, 1, 9) }),
    key: draw.pick('reserve', 'unfunded'),
  }),
  ROUND_TO: (draw) => ({
    value: draw.whole(-999999, 999999) / 1000,
    unit: draw.option(0.01, 0.05, 10, 100),
    rounding: draw.option('half up', 'down', 'up'),
  }),
  SOLVE_FOR: (draw) => {
    const inputs = span(1, 12).map((at) => at / 200);
    const term = draw.whole(5, 20);
    return {
      inputs,
      outputs: inputs.map((rate) => Number(((1 + rate) ** term).toPrecision(11))),
      target: draw.real(1.1, 1.3),
      tolerance: draw.maybe(draw.real(0.0001, 0.01)),
    };
  },
};
