import Decimal from 'decimal.js';
import fc from 'fast-check';
import { call, records, refusal } from '../../support/call';
import { expectClose } from '../../support/close';
import { formulas } from '../../support/excel';
import { holds, stepped } from '../../support/random';

const CURVE = [
  ['term', 'rate'],
  [1, 0.005],
  [10, 0.03],
];
const schedules = fc.record({
  rate: fc.oneof(stepped(-0.01, 0.06, 0.0025), fc.constant(CURVE)),
  liability: fc.oneof(stepped(1e6, 1e12), fc.constant(-5_000_000)),
  years: stepped(1, 12),
  way: fc.constantFrom(['level', null], ['percent', 0.2], ['growing', 0.03], ['stepped', 100], ['interest only', null]),
  m: fc.constantFrom(1, 2, 12),
  timing: fc.constantFrom('advance', 'middle', 'arrears'),
});

test('with decimals, every row is whole yen and foots exactly', () => {
  holds(schedules, ({ rate, liability, years, way, m, timing }) => {
    const rows = records('AMORTIZE', rate, liability, years, ...way, m, timing, 0);
    expect(rows).toHaveLength(years * m);
    rows.forEach(({ opening, payment, interest, closing }, at) => {
      expect([payment, interest].every(Number.isInteger)).toBe(true);
      expect([opening, closing]).toEqual([rows[at - 1]?.closing ?? liability, opening - payment + interest]);
    });
    if (way[0] !== 'percent' && way[0] !== 'interest only') expect(rows.at(-1)!.closing).toBe(0);
  });
});

test('payments and what is left are worth the liability', () => {
  holds(schedules, ({ rate, liability, years, way, m, timing }) => {
    const rows = records('AMORTIZE', rate, liability, years, ...way, m, timing);
    const times = rows.map(({ period }) => (period - { advance: 1, middle: 0.5, arrears: 0 }[timing]) / m);
    expectClose(
      call('CASH_FLOW_VALUE', rate, [[...rows.map((row) => row.payment), rows.at(-1)!.closing]], [[...times, years]]),
      liability,
      1e-11,
    );
  });
});

test('each method has its shape', () => {
  const payments = (...args: unknown[]) =>
    records('AMORTIZE', ...args).map(({ payment }) => Number(payment.toFixed(9)));
  expect(payments(0, 331, 3, 'growing', 0.1)).toEqual([100, 110, 121]);
  expect(payments(0, 360, 3, 'stepped', 20)).toEqual([100, 120, 140]);
  expect(payments(0, 1000, 2, 'percent', 0.2, 2)).toEqual([100, 100, 80, 80]);
  expect(payments(0.25, 1000, 2, 'interest only')).toEqual([200, 200]);
  expect(payments(0.25, 1000, 2, 'interest only', null, 1, 'arrears')).toEqual([250, 250]);
  expect(payments(0, 250, null, 'level', 100)).toEqual([100, 100, 50]);
});

test('half a yen of interest rounds up, where floats would round it down', () => {
  expect(new Decimal(100).times(0.145).toString()).toBe('14.5');
  expect(records('AMORTIZE', 0.145, 100, 1, null, null, 1, 'arrears', 0)[0].interest).toBe(15);
});

test('the balance between payments, and after the last', () => {
  const payment = 1000 / (1 + 1 / 1.21);
  expectClose(call('AMORTIZATION_BALANCE', 0.21, 1000, 0.5, 2), (1000 - payment) * 1.1);
  expectClose(call('AMORTIZATION_BALANCE', 0.21, 1000, 0.5, 2, null, null, 1, 'arrears'), 1100);
  expect(call('AMORTIZATION_BALANCE', 0.21, 1000, 7, 2)).toBe(0);
});

test('layers add up, and an unpaid remainder goes on earning interest', () => {
  const rows = records(
    'AMORTIZE_LAYERS',
    0.1,
    [
      ['start', 'liability', 'years', 'method', 'parameter'],
      [0, 1000, 1, 'percent', 0.5],
      [1, 2100, 2, 'level', ''],
    ],
    1,
    'advance',
    0,
  );
  expect(rows.map(({ opening, added, payment, closing }) => [opening, added, payment, closing])).toEqual([
    [0, 1000, 500, 550],
    [550, 2100, 1100, 1705],
    [1705, 0, 1100, 666],
  ]);
});

test('what cannot be done is refused', () => {
  expect(refusal('AMORTIZE', 0.02, 1000)).toMatch(/needs the number of years/);
  expect(refusal('AMORTIZE', 0.02, 1000, 2.5)).toMatch(/not a whole number of payments/);
  expect(refusal('AMORTIZE', 0.02, 1000, 5, 'percent', 20)).toMatch(/such as 20%/);
  expect(refusal('AMORTIZE', 0.02, 1000, 5, 'level', 20)).toMatch(/takes none/);
  expect(refusal('AMORTIZATION_TERM', 0.05, 1000, 40)).toMatch(/^#N\/A payment: 40 never clears/);
  expect(refusal('SPECIAL_RATE', 0.02, 1000, 5, [[1, 2, 3]])).toMatch(/3 figures for 5 years/);
  expect([
    call('AMORTIZATION_TERM', 0, 1000, 100),
    call('AMORTIZATION_TERM', 0, 1001, 100),
    call('AMORTIZATION_TERM', 0.02, -5, 1),
  ]).toEqual([10, 11, 0]);
});

describe('payments in the middle of each period', () => {
  test("Milliman's factor for 20 years at 6.7%, growing 3.25%, is 14.4249", async () => {
    const [[[factor]]] = await formulas(['=1/INDEX(PENSION.AMORTIZE(6.7%,1,20,"growing",3.25%,1,"middle"),2,3)']);
    expect(factor).toBeCloseTo(14.4249, 4);
  });

  // At 21%, half a year's interest is 10%: 1,331 at 0.5, 1.5 and 2.5 years is worth 1,210 + 1,000 + 1,000 / 1.21.
  const payments = (rows: Record<string, number>[]) => rows.map(({ payment }) => payment);

  test('in every function', () => {
    const three = 2210 + 1000 / 1.21;
    const layer = [
      ['liability', 'years'],
      [2210, 2],
    ];
    expect(payments(records('AMORTIZE', 0.21, 2210, 2, null, null, 1, '期央払', 0))).toEqual([1331, 1331]);
    expect(payments(records('AMORTIZE_LAYERS', 0.21, layer, 1, 'middle', 0))).toEqual([1331, 1331]);
    for (const payment of payments(records('SPECIAL_CONTRIBUTIONS', 0.21, three, 3, null, null, 1, 'middle')))
      expectClose(payment, 1331);
    expectClose(call('SPECIAL_RATE', 0.21, 2210, 2, 13310, 1, 'middle'), 0.1);
    expect([1331, 1330].map((payment) => call('AMORTIZATION_TERM', 0.21, 2210, payment, 1, 'middle'))).toEqual([2, 3]);
  });

  test('interest only keeps the balance', () => {
    const [{ payment, closing }] = records('AMORTIZE', 0.21, 1100, 2, 'interest only', null, 1, 'middle');
    expectClose(payment, 210);
    expectClose(closing, 1100);
  });

  test.each([
    [0.25, 2210 * Math.sqrt(1.1)],
    [0.5, 2431],
    [0.75, 1100 * Math.sqrt(1.1)],
    [1, 1210],
    [1.75, 0],
  ])('the balance after %d years', (time, balance) => {
    expect(call('AMORTIZATION_BALANCE', 0.21, 2210, time, 2, null, null, 1, 'middle')).toBeCloseTo(balance, 9);
  });
});
