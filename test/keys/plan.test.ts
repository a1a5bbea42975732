import { expectClose } from '../support/close';
import { about, block, keyed, records, table, value } from './support';

const NO_EXITS = block({ 'exit timing': 'end' });
const finalPay = (keys = {}) =>
  block({ 'retirement age': 60, 'benefit base': 'final pay', 'multiple per year': 1, ...keys });
const lifePension = (keys = {}) =>
  block({ 'retirement age': 60, 'benefit base': 'flat', form: 'life annuity', ...keys });
/** The value at 0% of a pension of 1 at 60. */
const pensioner = (basis: unknown, sex: string) =>
  keyed('VALUATION', 0, lifePension(), basis, table({ status: 'pensioner', sex, age: 60, pension: 1 }))[
    'pv pensioners'
  ];

describe('mortality by sex', () => {
  const HALF = table({ age: 60, qx: 0.5 }, { age: 61, qx: 1 });

  test('each sex takes its own column', () => {
    const basis = table({ age: 60, 'male qx': 0.4, 'female qx': 0.1 }, { age: 61, 'male qx': 1, 'female qx': 1 });
    expectClose(pensioner(basis, 'male'), 1.6);
    expectClose(pensioner(basis, 'female'), 1.9);
  });

  test('each sex takes its own multiplier, and none from the other', () => {
    const both = block({ 'male mortality multiplier': 0.8, 'female mortality multiplier': 0.4 }, HALF);
    expectClose(pensioner(both, 'male'), 1 + (1 - 0.4));
    expectClose(pensioner(both, 'female'), 1 + (1 - 0.2));
    expectClose(pensioner(block({ 'male mortality multiplier': 0.8 }, HALF), 'female'), 1.5);
  });

  test('each sex takes its own improvement', () => {
    const rates = { 'male improvement': 0.1, 'female improvement': 0.2 };
    const basis = block(
      { 'base year': 2023, 'valuation date': '2025/4/1' },
      HALF,
      table({ age: 60, ...rates }, { age: 61, ...rates }),
    );
    expectClose(pensioner(basis, 'male'), 2 - 0.5 * 0.9 ** 2);
    expectClose(pensioner(basis, 'female'), 2 - 0.5 * 0.8 ** 2);
  });

  test('a wife is younger than her husband, whichever of them is the member', () => {
    // All die between 64 and 65. The member has 5 payments; a wife of 57 has 3 more, and a husband of 63 none.
    const deaths = [55, 56, 57, 58, 59, 60, 61, 62, 63, 64].map((age) => ({ age, qx: age === 64 ? 1 : 0 }));
    const worth = (difference: number, sex: string) =>
      value(
        'PV_BENEFITS',
        0,
        lifePension({ 'spouse share': 0.5 }),
        block({ 'spouse age difference': difference }, table(...deaths)),
        59,
        10,
        1,
        null,
        null,
        sex,
      );
    expect([worth(3, 'male'), worth(3, 'female'), worth(-3, 'male'), worth(-3, 'female')]).toEqual([6.5, 5, 5, 6.5]);
  });
});

describe('benefits', () => {
  const exits = table({ age: 59, withdrawal: 0.1, death: 0.02, disability: 0.03 });

  test('a floor holds for each of two members who differ only in pay', () => {
    const census = table({ age: 50, service: 0, pay: 10 }, { age: 50, service: 0, pay: 190 });
    expectClose(keyed('VALUATION', 0, finalPay({ floor: 500 }), NO_EXITS, census)['pv future service'], 500 + 1900);
  });

  test("each cause's factor falls on its own exits", () => {
    const plan = finalPay({ 'death factor': 2, 'disability factor': 1.5 });
    expectClose(value('PV_BENEFITS', 0, plan, exits, 59, 9, 100), 1000 * (0.1 + 0.02 * 2 + 0.03 * 1.5 + 0.85));
  });

  test('"age below" leaves out an exit at that age', () => {
    const basis = table({ age: 57, withdrawal: 0.1 }, { age: 58, withdrawal: 0.1 }, { age: 59, withdrawal: 0.1 });
    expectClose(value('PV_BENEFITS', 0, finalPay({ 'age below': 59 }), basis, 57, 9, 100), 0.1 * 1000);
  });

  test("retirement pay is last year's, or one rise more", () => {
    const amount = (pay: string) =>
      value('PROJECT_BENEFIT', finalPay({ 'retirement pay': pay }), block({ 'pay growth': 0.1 }), 58, 8, 100);
    expectClose(amount('last year'), 1100);
    expectClose(amount('at retirement'), 1210);
  });

  test('dependent rates are the probabilities of exit, and the working shows each by cause', () => {
    const plan = finalPay({ form: 'annuity certain', term: 2 });
    const rows = records('MEMBER_WORKING', 0.25, plan, block({ 'exit rates': 'dependent' }, exits), 59, 9, 100);
    const probabilities = Object.fromEntries(rows.map((row) => [row.cause, row.probability]));
    expect(probabilities).toEqual(about({ withdrawal: 0.1, death: 0.02, disability: 0.03, retirement: 0.85 }));
    for (const row of rows) expectClose(row['value at exit'], 1000 * (1 + 0.8));
  });
});

describe('general pay growth of 10%', () => {
  const growing = (keys = {}) => block({ 'pay growth': 0.1, ...keys });
  // Pay is 100, 110, 121 and 133.1 at 56 to 59, and the benefit is 4 × 133.1.
  const costs = (keys = {}) =>
    keyed('VALUATION', 0, finalPay(keys), growing(), table({ age: 58, service: 2, pay: 121 }), null, true);

  test('is worked back to entry for the individual entry age cost', () => {
    expectClose(costs()['individual entry age cost'], (121 * 532.4) / (100 + 110 + 121 + 133.1));
    // Only a benefit that is not in proportion to pay shows what the pay at entry was.
    expectClose(costs({ 'benefit base': 'flat' })['individual entry age cost'], (121 * 4) / (100 + 110 + 121 + 133.1));
  });

  test("and back to the plan's start for the level premium", () => {
    expectClose(costs()['level premium cost'], (121 * 532.4) / (121 + 133.1));
    expectClose(costs({ 'years in force': 1 })['level premium cost'], (121 * 532.4) / (110 + 121 + 133.1));
    expectClose(costs({ 'years in force': 9 })['level premium cost'], (121 * 532.4) / (100 + 110 + 121 + 133.1));
  });

  test("leaves today's stationary pay on the scale alone, and raises each later intake's", () => {
    // Two members paid 300 between them, on a scale of 1 and 2: one joins each year, on 100 at today's levels.
    const scale = table({ age: 58, 'pay scale': 1 }, { age: 59, 'pay scale': 2 });
    const census = table({ age: 58, service: 0, pay: 100 }, { age: 59, service: 1, pay: 200 });
    const keys = {
      'pay growth': 0.1,
      'entry age': 58,
      entrants: 'stationary',
      'entrant pay': 'stationary',
      'entry timing': 'next year',
    };
    expect(keyed('STATIONARY_ENTRANTS', finalPay(), block(keys, scale), census)).toMatchObject(
      about({ entrants: 1, 'entrant pay': 100 }),
    );
    const each = 100 + 220 / 1.25;
    expectClose(
      keyed('VALUATION', 0.25, finalPay(), block(keys, scale), census)['pv entrant pay'],
      (each * 1.1) / (1.25 - 1.1),
    );
  });

  test('is expected in a gain and loss, so only pay beyond it is a loss', () => {
    const payGain = (pay: number) =>
      keyed(
        'CENSUS_GAIN_LOSS',
        0,
        finalPay(),
        growing(),
        table({ id: 1, age: 57, service: 7, pay: 100 }),
        table({ id: 1, age: 58, service: 8, pay }),
        block({ 'opening fund': 800, 'fund return': 0, 'normal contributions': 121, benefits: 0 }),
      )['pay gain'];
    expect(payGain(110)).toBeCloseTo(0, 9);
    expectClose(payGain(120), -10 * 1.1 * 8);
  });

  test("weights the service table's pay columns", () => {
    const basis = block(
      { 'pay growth': 0.1 },
      table({ age: 58, withdrawal: 0.1, 'pay scale': 1 }, { age: 59, withdrawal: 0.2, 'pay scale': 2 }),
    );
    expect(records('SERVICE_TABLE', 0, finalPay(), basis, 58, 1000)[1]).toMatchObject(
      about({ D: 900, 'pay D': 900 * 2.2, 'pay C': 180 * 2.2 }),
    );
  });
});

describe('dates in a census', () => {
  const member = (keys: object) =>
    records(
      'VALUATION_BY_MEMBER',
      0,
      finalPay(),
      block({ ...keys }),
      table({ 'birth date': '1975/6/10', 'hire date': '2015/4/16', pay: 12 }),
    )[0];
  const monthsServed = (day: string, keys = {}) => member({ 'valuation date': day, ...keys })['pv past service'];

  test('a valuation date counts as served only at the end of a month', () => {
    expectClose(monthsServed('2025/4/15'), 119);
    expectClose(monthsServed('2025/4/16'), 120);
    const hiredOnTheFirst = table({ age: 50, 'hire date': '2015/4/1', pay: 12 });
    expectClose(
      keyed('VALUATION', 0, finalPay(), block({ 'valuation date': '2025/3/31' }), hiredOnTheFirst)['pv past service'],
      120,
    );
  });

  test('the conventions turn dates into years', () => {
    expectClose(monthsServed('2025/3/31', { 'service convention': 'years' }), 108);
    const age = (convention: string) => member({ 'valuation date': '2025/3/31', 'age convention': convention }).age;
    expect(['last birthday', 'nearest', 'months'].map(age)).toEqual([49, 50, 49.75]);
  });
});

test.each([
  ['per 1,000', 0.05],
  ['per 10,000', 0.005],
  ['per 100,000', 0.0005],
])('a rate of 50 %s is %d', (unit, rate) => {
  const basis = table({ age: 59, [`withdrawal (${unit})`]: 50 });
  expectClose(value('PV_BENEFITS', 0, finalPay({ 'paid on': 'withdrawal' }), basis, 59, 9, 100), 1000 * rate);
});

test('pensions paid beyond those expected are a loss on pensioners, not on exits', () => {
  const plan = lifePension({ form: 'annuity certain', term: 10 });
  const census = (age: number) => table({ id: 1, status: 'pensioner', age, pension: 100 });
  const accounts = { 'opening fund': 800, 'fund return': 0, 'normal contributions': 0, benefits: 130 };
  const gains = (keys = {}) =>
    keyed('CENSUS_GAIN_LOSS', 0, plan, NO_EXITS, census(62), census(63), block({ ...accounts, ...keys }));
  expect(gains()).toMatchObject(about({ 'mortality gain': 0, 'exit gain': -30 }));
  expect(gains({ 'pensions paid': 130 })).toMatchObject(about({ 'mortality gain': -30, 'exit gain': 0 }));
});

test('a sensitivity states its shift and its relative change', () => {
  const rows = records(
    'OBLIGATION_SENSITIVITY',
    0.02,
    finalPay(),
    NO_EXITS,
    table({ age: 50, service: 10, pay: 100 }),
    null,
    0.01,
  );
  const up = rows.find((row) => row.assumption === 'rate' && row.shift === 0.01)!;
  expectClose(up['relative change'], (1.02 / 1.03) ** 10 - 1);
});

test('the funding ceiling is its multiple of the liability', () => {
  const census = table({ age: 50, service: 10, pay: 100 });
  expectClose(
    value('FUNDING_CEILING', 0, finalPay(), NO_EXITS, census, 0.5, 100, block({ 'ceiling multiple': 2 })),
    2 * (2000 - 500),
  );
});

test('a pay scale shows the mean pay by head', () => {
  const census = table(
    { age: 20, pay: 200, count: 3 },
    { age: 20, pay: 240, count: 1 },
    { age: 21, pay: 252, count: 1 },
    { age: 22, pay: 273, count: 1 },
  );
  expect(records('PAY_SCALE', census, 20, null, null, 0).map((row) => row['mean pay'])).toEqual([210, 252, 273]);
});
