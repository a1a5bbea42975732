import { call, refusal } from '../../../support/call';
import { basis, type Keys, near, pairs, plan, type Rows } from '../blocks';

const value = (keys: Keys, assumed: Rows, age: number, service = 10) =>
  call('PV_BENEFITS', 0, plan({ amount: 'pay', ...keys }), assumed, age, service, 100);
const SCALE = pairs('age', 'pay scale', { 57: 1, 58: 2, 59: 4, 60: 8 });

describe('the pay scale', () => {
  test('from birthdays is interpolated today, and from the valuation date is that of the whole age', () =>
    expect(
      ['birthday', 'valuation date'].map((from) => value({}, basis({ 'years run from': from }, SCALE), 58.5)),
    ).toEqual(near([400 / 3, 200])));

  test('has one more step for pay at retirement, but not for someone who retires at once', () =>
    expect([58, 60, 63].map((age) => value({ 'retirement pay': 'at retirement' }, SCALE, age))).toEqual([
      400, 100, 100,
    ]));

  test('is worked back for past pay, and is level before its first age', () => {
    const average = { amount: '4*AVERAGE_OF(pay,4)' };
    expect([59, 60, 63].map((age) => value(average, SCALE, age))).toEqual(near([200, 200, 200]));
    expect(value({ ...average, 'retirement pay': 'at retirement' }, SCALE, 63)).toBeCloseTo(187.5, 8);
  });

  test('by service multiplies that by age, at whole years served', () => {
    const both = basis({}, SCALE, pairs('service', 'pay scale', { 0: 1, 11: 1.5 }));
    expect([9.5, 10.5, 11].map((service) => value({}, both, 58, service))).toEqual(near([200, 300, 200]));
  });

  test('may not be 0 at an age that is needed', () =>
    expect(
      refusal('PV_BENEFITS', 0, plan({ amount: 'pay' }), pairs('age', 'pay scale', { 57: 1, 58: 0, 59: 1 }), 57, 1),
    ).toMatch(/pay scale at age 58/));
});

describe('growth by calendar year', () => {
  const BY_YEAR = pairs('year', 'pay growth', { 2025: 0.25, 2026: 0.1, 2027: 0.2 });
  const growing = (keys: Keys = {}) => basis({ 'valuation date': '2025/3/31', ...keys }, BY_YEAR);

  test('goes on at the key or, without it, at the last row', () =>
    expect([growing({ 'pay growth': 0.5 }), growing()].map((assumed) => value({}, assumed, 56))).toEqual(
      near([132 * 1.5, 132 * 1.2]),
    ));

  test('is worked back at the key or, without it, at the first row', () =>
    expect(
      [growing({ 'pay growth': 0.6 }), growing()].map((assumed) =>
        value({ amount: '3*AVERAGE_OF(pay,3)' }, assumed, 59),
      ),
    ).toEqual(near([100 + 80 + 50, 100 + 80 + 64])));

  test('gives a part of the rise in a part year', () =>
    expect(value({}, growing(), 57.5)).toBeCloseTo(110 * Math.sqrt(1.2), 8));
});

describe('an average of pay', () => {
  const average = (amount: string, keys: Keys, age: number, service: number) =>
    value({ amount }, basis({ 'years run from': 'valuation date', ...keys }, SCALE), age, service);

  test('counts a last part year as whole, or by months for as long as it lasted', () => {
    expect(average('AVERAGE_OF(pay,2)', {}, 58.5, 10)).toBeCloseTo(150, 8);
    expect(average('AVERAGE_OF(pay,2)', { 'average pay over': 'months' }, 58.5, 10)).toBeCloseTo(112.5, 8);
    expect(average('CAREER_AVERAGE(pay,50)', { 'average pay over': 'months' }, 58.5, 1)).toBeCloseTo(100, 8);
  });

  test('is over all of service if that is shorter', () =>
    expect(average('AVERAGE_OF(pay,5)', {}, 58, 0.5)).toBeCloseTo((200 + 100 + 25) / 2.5, 8));

  test('takes in the further step of pay at retirement', () =>
    expect(value({ amount: 'CAREER_AVERAGE(pay,50)', 'retirement pay': 'at retirement' }, SCALE, 58, 1)).toBeCloseTo(
      (50 + 100 + 200 + 400) / 4,
      8,
    ));

  test("is today's pay for someone who leaves with no service", () => {
    const keys = { 'exit timing': 'start', 'average pay over': 'months' };
    const leaving = basis(keys, pairs('age', 'withdrawal', { 59: 1 }));
    expect(['AVERAGE_OF(pay,3)', 'CAREER_AVERAGE(pay,0)'].map((amount) => value({ amount }, leaving, 59, 0))).toEqual([
      100, 100,
    ]);
  });
});
