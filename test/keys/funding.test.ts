import { expectClose } from '../support/close';
import { about, block, keyed, records, table, value } from './support';

const VALUES = block({
  'pv pensioners': 200,
  'pv past service': 800,
  'pv future service': 400,
  'pv pay': 4000,
  payroll: 500,
  'unit credit cost': 50,
  benefits: 100,
});

test('a change in outgo moves the cash of its own year, and the income on it', () => {
  const project = (scenario: unknown) => records('PROJECT_FUND', 0.05, 'unit credit', VALUES, 1000, 2, scenario);
  expect(project(block({ 'outgo change': 0.2 }))[0]).toMatchObject(
    about({ benefits: 120, 'investment income': 0.05 * (1000 + 50 - 120) }),
  );
  expect(project(table({ year: 1, 'outgo change': 0.2 })).map(({ benefits }) => benefits)).toEqual([120, 100]);
});

test('special contributions to come are an asset of the balance sheet', () => {
  expect(keyed('BALANCE_SHEET', 'unit credit', VALUES, 700, 120)).toMatchObject(
    about({ 'pv special contributions': 120, deficit: 180 }),
  );
});

test('a crossing is sought in the direction given', () => {
  expect(['above', 'below'].map((direction) => value('FIRST_CROSSING', [[5, 4, 6]], 5, direction))).toEqual([3, 2]);
});

test('a reconciliation parts the loss from experience and from assumptions', () => {
  expect(keyed('OBLIGATION_RECONCILIATION', 1000, 80, 20, 60, 1100, 15, 1070)).toMatchObject({
    'benefits paid': -60,
    'past service cost': 15,
    'experience loss': 1070 - 1055,
    'assumption loss': 30,
  });
});

describe('changed DB rules', () => {
  const firstPayment = (years: number, purpose: string, rules: object) =>
    records(
      'SPECIAL_CONTRIBUTIONS',
      0,
      1200,
      years,
      'level',
      null,
      null,
      null,
      null,
      purpose,
      null,
      block({ ...rules }),
    )[0].payment;

  test.each([
    ['shortest term', 'ordinary', 2],
    ['longest term after rate cut', 'rate cut', 40],
    ['shortest risk term', 'risk', 4],
    ['longest risk term', 'risk', 24],
  ])('"%s" admits a term that is otherwise refused', (key, purpose, years) => {
    expect(firstPayment(years, purpose, { [key]: years })).toBe(1200 / years);
    expect(() => firstPayment(years, purpose, { 'longest term': 20 })).toThrow('#VALUE!');
  });

  const schedule = (method: string, parameter: unknown, rules: unknown) =>
    records('SPECIAL_CONTRIBUTIONS', 0, 1200, 10, method, parameter, null, null, null, null, null, rules);

  test.each([
    ['least share', 0.1],
    ['most share', 0.6],
  ])('"%s" admits a share of %d', (key, share) => {
    expect(schedule('percent', share, block({ [key]: share }))[0].payment).toBe(1200 * share);
    expect(() => schedule('percent', share, null)).toThrow('#VALUE!');
  });

  test('"step years" admits a fifth rise', () => {
    // The rises add 2 + 4 + 6 + 8 + 5 × 10 over the ten years.
    expectClose(schedule('stepped', [[2, 2, 2, 2, 2]], block({ 'step years': 6 }))[0].payment, (1200 - 70) / 10);
    expect(() => schedule('stepped', [[2, 2, 2, 2, 2]], null)).toThrow('#VALUE!');
  });

  test('the table of flexible terms sets the most that may be paid', () => {
    expect(schedule('flexible', null, table({ term: 3, special: 4, risk: 5 }))[0]).toMatchObject({
      least: 120,
      most: 300,
    });
  });

  test('"other assets limit" admits more of them', () => {
    const assets = block({ 'domestic equity': 700, 'other assets': 300 });
    expectClose(value('RISK_AMOUNT', assets, block({ 'other assets limit': 0.4 })), 500);
    expect(() => value('RISK_AMOUNT', assets)).toThrow('#VALUE!');
  });

  test('each allowance takes its own share', () => {
    const rules = block({
      'reserve allowance': 0.2,
      'smoothed allowance': 0.05,
      'contribution allowance': 0.1,
      'allowance years': 12,
    });
    const allowance = (...args: unknown[]) => keyed('GOING_CONCERN_TEST', 1000, 900, ...args, null, rules).allowance;
    expect([
      allowance('reserve', null, null, false),
      allowance('reserve', null, null, true),
      allowance('contributions', 50, 0, false),
    ]).toEqual([200, 50, 60]);
  });

  test('each band of a shortfall is spread over its own years', () => {
    const rules = block({ 'low ratio': 0.6, 'high ratio': 0.85, 'low years': 2, 'middle years': 5, 'high years': 30 });
    expectClose(value('DISCONTINUANCE_CONTRIBUTION', 1000, 500, rules), 100 / 2 + 250 / 5 + 150 / 30);
  });

  test('a waiver needs its ratio, and enough good years in its period', () => {
    const waivable = (keys: object) =>
      keyed(
        'DISCONTINUANCE_TEST',
        1000,
        860,
        [[1.1, 0.9, 0.9, 0.9]],
        block({ 'waiver ratio': 0.85, 'waiver years': 1, 'waiver period': 4, ...keys }),
      ).waivable;
    expect([{}, { 'waiver ratio': 0.87 }, { 'waiver years': 2 }].map(waivable)).toEqual([true, false, false]);
    expect(() => waivable({ 'waiver period': 3 })).toThrow('#VALUE!');
  });
});

test('benefits that follow the fund stop while it is below 0', () => {
  const values = block({ 'normal contribution': 60, benefits: 80, reserve: 1000 });
  const scenario = block({ 'benefits follow fund': 'yes', expenses: 100 });
  const years = records('PROJECT_FUND', 0.02, 'given', values, 50, 4, scenario);
  const second = (50 + 60 - 4 - 100) * 1.02;
  expect(years.map(({ benefits }) => benefits)).toEqual(
    [4, 0.08 * second, 0, 0].map((paid) => expect.closeTo(paid, 9)),
  );
});
