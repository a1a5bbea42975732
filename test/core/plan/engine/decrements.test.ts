import { call, refusal } from '../../../support/call';
import { basis, byAge, type Keys, near, pairs, plan, type Rows, table } from '../blocks';

const args = (cause: string, assumed: Rows, age = 59, service = 10) =>
  ['PV_BENEFITS', 0, plan({ amount: 1, 'paid on': cause }), assumed, age, service] as const;
const chances = (assumed: Rows, age?: number, service?: number) =>
  ['withdrawal', 'death', 'retirement'].map((cause) => call(...args(cause, assumed, age, service)));
const at59 = (rates: Keys, keys: Keys = {}, ...tables: Rows[]) => basis(keys, table({ age: 59, ...rates }), ...tables);

test('rates may come to 1 and no more, but forces may', () => {
  expect(chances(at59({ withdrawal: 0.7, death: 0.3 }))).toEqual(near([0.7, 0.3, 0]));
  expect(refusal(...args('death', at59({ withdrawal: 0.7, death: 0.4 })))).toMatch(/at age 59 come to 1.1/);
  expect(chances(at59({ withdrawal: 1, death: 0.4 }, { 'exit rates': 'independent' }))).toEqual(near([0.8, 0.2, 0]));
  expect(refusal(...args('death', at59({ withdrawal: 1.2, death: 0.4 }, { 'exit rates': 'independent' })))).toMatch(
    /1\.[26]/,
  );
  const gone = 1 - Math.exp(-2);
  expect(chances(at59({ withdrawal: 1.5, death: 0.5 }, { 'exit rates': 'forces' }))).toEqual(
    near([0.75 * gone, 0.25 * gone, 1 - gone]),
  );
  expect(chances(at59({ withdrawal: 0 }, { 'exit rates': 'forces', 'exit timing': 'continuous' }), 59.5)).toEqual([
    0, 0, 1,
  ]);
});

test.each([
  ['dependent', 0.1, 0.7],
  ['independent', 0.1 * 0.9, 0.9 * 0.8],
  ['forces', 1 - Math.exp(-0.1) - 0.2 * (10 - 11 * Math.exp(-0.1)), 0.8 * Math.exp(-0.1)],
])('deaths in service from the life table compete with %s rates', (kind, withdrawal, staying) => {
  const keys = { 'exit rates': kind, 'mortality in service': 'yes' };
  expect(chances(at59({ withdrawal: 0.1 }, keys, pairs('age', 'qx', { 59: 0.2, 60: 1 })))).toEqual(
    near([withdrawal, 1 - withdrawal - staying, staying]),
  );
});

test('nobody retires early before the first age of the table for it', () =>
  expect(call('PV_PAY', 0, plan({ amount: 1 }), pairs('age', 'retirement', { 58: 0.5, 59: 0 }), 57)).toBe(2.5));

describe('a column of survivors', () => {
  const survivors = (start: number, end: number, rates: Keys) =>
    table({ age: 59, lx: start, ...rates }, { age: 60, lx: end, ...rates });

  test('makes withdrawals of the exits that are not explained', () => {
    expect(chances(survivors(100, 70, { death: 0.2 }))).toEqual(near([0.1, 0.2, 0.7]));
    expect(chances(survivors(100, 70, { death: 0.3 }))).toEqual(near([0, 0.3, 0.7]));
    expect(chances(survivors(100, 40, { 'exact retirement': 0.5 }))).toEqual(near([0.1, 0, 0.9]));
    expect(chances(survivors(100, 0, { 'exact retirement': 1 }))).toEqual(near([0, 0, 1]));
  });

  test('may differ from the rates by the rounding of a printed table', () => {
    expect(chances(survivors(100, 70, { withdrawal: 0.309 }))).toEqual(near([0.309, 0, 0.691]));
    expect(chances(survivors(1, 0.7, { withdrawal: 0.300005 }))[0]).toBeCloseTo(0.300005, 10);
  });

  test.each<[number, number, Keys, RegExp]>([
    [100, 70, { withdrawal: 0.311 }, /age 60 does not agree/],
    [100, 70, { withdrawal: 0.289 }, /age 60 does not agree/],
    [1, 0.7, { withdrawal: 0.301 }, /age 60 does not agree/],
    [100, 100, { death: 0.001 }, /age 60 does not agree/],
    [100, 101, {}, /age 60 rises/],
    [0, 0, {}, /lx/],
  ])('of %d and %d beside %j is refused', (start, end, rates, message) =>
    expect(refusal(...args('death', survivors(start, end, rates)))).toMatch(message),
  );
});

test('in a part year, each rate is spread over its own year, of age or of service', () => {
  const assumed = basis(
    {},
    byAge(59, 59, () => ({ death: 0.2 })),
    pairs('service', 'withdrawal', { 0: 0.1, 1: 0.4 }),
  );
  const first = 0.25 / (1 - 0.5 * 0.2 - 0.75 * 0.1);
  const second = ((1 - 0.3 * first) * 0.25) / (1 - 0.75 * 0.2);
  expect(chances(assumed, 59.5, 0.75).slice(0, 2)).toEqual(near([0.1 * first + 0.4 * second, 0.2 * (first + second)]));
});

test('any other cause needs its rate at each age', () =>
  expect(refusal(...args('death', pairs('age', 'withdrawal', { 58: 0.5, 59: 0.1 }), 57))).toMatch(/age 57 is needed/));

test('the last rate by service goes on, a year of service at a time', () =>
  expect(chances(pairs('service', 'withdrawal', { 1: 0.2 }), 59, 5.5)[0]).toBeCloseTo(0.2, 10));
