import { call, refusal } from '../../../support/call';
import { basis, byAge, type Keys, near, pairs, plan, type Rows } from '../blocks';

/** Half die each year, and the rest at 63. */
const HALVING = byAge(55, 63, (age) => ({ qx: age < 63 ? 0.5 : 1 }));
const LIFE = { form: 'life annuity' };
const args = (keys: Keys, assumed: Rows, rate: unknown = 0) =>
  ['PV_BENEFITS', rate, plan({ amount: 1, ...keys }), assumed, 59, 10] as const;
const value = (...given: Parameters<typeof args>) => call(...args(...given));

/** The chance of being alive at 60, 61, 62 and 63. */
const ALIVE = [1, 0.5, 0.25, 0.125];

describe("a spouse's share", () => {
  const keys = { ...LIFE, 'spouse share': 0.5 };
  const widowed = (years: number) => 0.5 * ALIVE[years] * (1 - ALIVE[years]);

  test('is paid once the guarantee has run out', () =>
    expect(value({ ...keys, guarantee: 2 }, HALVING)).toBeCloseTo(2 + 0.375 + widowed(2) + widowed(3), 10));

  test('after a death in deferral is paid unless the plan says not', () => {
    const of = (more: Keys) => value({ ...keys, 'start age': 62, ...more }, HALVING);
    expect([of({}), of({ 'spouse in deferral': 'no' })]).toEqual(
      near([0.375 + widowed(2) + widowed(3), 0.375 + 0.5 * 0.125 * 0.125]),
    );
  });

  test('on a death in service starts at once, after the guarantee', () => {
    const dying = basis({ 'married share': 0.8 }, HALVING, pairs('age', 'death', { 59: 1 }));
    expect(value({ ...keys, guarantee: 2, 'start age': 62 }, dying)).toBeCloseTo(2 + 0.4 * 0.375, 10);
    expect(value({ ...LIFE, guarantee: 2 }, dying)).toBeCloseTo(2, 10);
  });

  test("needs the member's sex where husbands are older", () =>
    expect(refusal(...args(keys, basis({ 'spouse age difference': 2 }, HALVING)))).toMatch(/sex/));
});

test('mortality in deferral holds until the pension starts, as far as its table goes', () => {
  const deferred = (rates: Record<number, number>) =>
    value({ ...LIFE, 'start age': 62 }, basis({}, HALVING, pairs('age', 'deferred qx', rates)));
  expect([deferred({ 60: 0.1, 61: 0.2, 62: 0.3 }), deferred({ 59: 0.3, 60: 0.1 })]).toEqual(
    near([0.9 * 0.8 * 1.5, 0.9 * 0.5 * 1.5]),
  );
});

test('a life annuity needs a table', () =>
  expect(refusal(...args(LIFE, basis()))).toMatch(/a life table is needed for/));

describe('on a curve', () => {
  const curve = pairs('term', 'rate', { 1: 0.02, 3: 0.06 });

  test('each payment is discounted from today', () =>
    expect(value({ form: 'annuity certain', term: 3 }, basis(), curve)).toBeCloseTo(
      1 / 1.02 + 1.04 ** -2 + 1.06 ** -3,
      10,
    ));

  test.each<[Keys, Keys]>([
    [{ form: 'annuity certain', term: 2.5 }, {}],
    [{ ...LIFE, frequency: 12 }, { 'annuity method': 'woolhouse3' }],
  ])('%j is worth what it is at the forward rate, where that is level', (keys, assumed) => {
    const terms = [1, 1.0001, ...Array.from({ length: 60 }, (_, k) => 1 + (k + 1) / 12)];
    const forward = [['term', 'rate'], ...terms.map((term) => [term, (1.01 * 1.1 ** (term - 1)) ** (1 / term) - 1])];
    const lives = basis(assumed, HALVING);
    expect(value(keys, lives, forward) * 1.01).toBeCloseTo(value(keys, lives, 0.1) * 1.1, 5);
  });
});

test('the ordinary table need not go back before the pension starts', () => {
  const tables = [pairs('age', 'qx', { 62: 0.5, 63: 1 }), pairs('age', 'deferred qx', { 60: 0.1, 61: 0.2, 62: 0.3 })];
  expect(value({ ...LIFE, 'start age': 62 }, basis({}, ...tables))).toBeCloseTo(0.9 * 0.8 * 1.5, 10);
});

test('a pension on disability is on the mortality of the disabled', () => {
  const exits = pairs('age', 'disability', { 59: 0.5 });
  expect(value(LIFE, basis({}, HALVING, exits, pairs('age', 'disabled qx', { 60: 0.9, 61: 1 })))).toBeCloseTo(
    0.5 * 1.1 + 0.5 * 1.875,
    10,
  );
});

test('a lump sum waits for its start age, except on death', () => {
  const keys = { 'start age': 62, 'deferral interest': 0.1 };
  expect(value(keys, pairs('age', 'death', { 59: 0.5 }))).toBeCloseTo(0.5 + 0.5 * 1.21, 10);
});
