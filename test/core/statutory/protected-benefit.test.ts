import { call, records, refusal } from '../../support/call';
import { basis, type Keys, member, near, pairs, plan, type Rows, table } from '../plan/blocks';

const METHODS = ['benefit formula', 'scale', 'service'];
const FINAL_PAY = { amount: 'pay*service' };
const STEPS = pairs('service', 'steps', { 10: 8, 20: 20, 30: 36 });

/** Each row's minimum funding amount, with no interest. */
const amounts = (rules: Rows, census: Rows, method: string, assumed: Rows = basis(), ...rest: unknown[]) =>
  records('MINIMUM_FUNDING_BY_MEMBER', 0, rules, assumed, census, method, ...rest).map((row) => row['minimum funding']);
const byMethod = (rules: Rows, census: Rows, assumed?: Rows) =>
  METHODS.flatMap((method) => amounts(rules, census, method, assumed));

describe("the benefit at retirement is on today's pay", () => {
  const average = plan({ amount: 'AVERAGE_OF(pay,2)*service' });

  test('in past years too', () =>
    expect(byMethod(average, member(59, 10), basis({ 'pay growth': 0.25 }))).toEqual(near([1000, 1000, 1000])));

  test("or on last year's, where that is what has been earned, and no later rise counts", () => {
    const earned = basis({ 'pay growth': 0.25, 'accrued pay': 'last year' });
    expect(byMethod(plan(FINAL_PAY), member(50, 10), earned)).toEqual(near([800, 800, 1000]));
  });
});

describe('by service, the part is service so far ÷ service at retirement', () => {
  test('even where the formula stops growing sooner', () =>
    expect(amounts(plan({ amount: 'pay*MIN(service,20)' }), member(40, 10), 'service')).toEqual(near([2000 / 3])));

  test('of the lump sum that retirement would bring, for all who would not retire on a pension', () => {
    const bands = plan({
      amount: ['pay*service', '2*pay*service', 'pay*service'],
      'minimum service': [0, 10, 20],
      'service below': [10, 20, ''],
      form: ['lump sum', 'lump sum', 'annuity certain'],
      term: ['', '', 5],
    });
    const census = table(...[2, 6, 21].map((service) => ({ age: 45, service, pay: 100 })));
    expect(amounts(bands, census, 'service')).toEqual(near([400, 600, 10_500]));
  });
});

describe('a member who is short of a pension has part of the lump sum', () => {
  const lumpSumOf = (amount: string, ...tables: Rows[]) =>
    plan(
      {
        amount: [amount, 'pay*service'],
        'minimum service': [3, 20],
        'service below': [20, ''],
        form: ['lump sum', 'annuity certain'],
        term: ['', 5],
      },
      ...tables,
    );

  test('spread, as it reads today, or carried on to retirement', () =>
    expect(byMethod(lumpSumOf('pay*steps', STEPS), member(40, 12.5))).toEqual(
      near([100 * (8 + 12 * 0.25), 800, (3600 * 12.5) / 32.5]),
    ));

  test("or today's, where the scale ends before retirement", () => {
    const ending = pairs('service', 'steps', { 10: 8, 20: 0 });
    expect(byMethod(lumpSumOf('pay*steps', ending), member(40, 10))).toEqual(near([800, 800, 800]));
  });
});

test('a lump sum that vests on the very day of retirement is protected', () =>
  expect(byMethod(plan({ ...FINAL_PAY, 'minimum service': 3 }), member(59, 2))).toEqual(near([200, 200, 200])));

test('by the scale, a change in accrual applies to the rise that was still to be earned', () => {
  const changed = plan({ amount: 'pay*steps', 'future accrual change': -0.5, 'years since change': 10 }, STEPS);
  // At 15 years 14 of today's 20 had been earned.
  expect(amounts(changed, member(55, 25), 'scale')).toEqual(near([100 * (14 + 6 / 2)]));
});

test('a pension that waits after retirement earns its deferral interest', () => {
  const keys = { form: 'annuity certain', term: 2, 'start age': 62, 'deferral interest': 0.1 };
  expect(byMethod(plan({ ...FINAL_PAY, ...keys }), member(50, 10))).toEqual(near([2420, 2420, 2420]));
});

describe('age factors', () => {
  const rules = plan({ ...FINAL_PAY, 'withdrawal factor': 0.8 });
  const census = table(...[59, 60, 61].map((age) => ({ age, service: 10, pay: 100 })));
  const factors = pairs('age', 'factor', { 20: 0.5 });

  test('do not apply at or past retirement, where the benefit is that of retirement', () =>
    expect(amounts(rules, census, 'leaving benefit', basis(), factors)).toEqual(near([400, 1000, 1000])));

  test.each(METHODS)('are refused by the method %s', (method) =>
    expect(refusal('MINIMUM_FUNDING', 0, rules, basis(), census, method, factors)).toMatch(
      /only to the "leaving benefit"/,
    ),
  );
});

test('like members each keep their own amount', () => {
  const census = table({ age: 50, service: 10, pay: 100 }, { age: 50, service: 10, pay: 300 });
  expect(amounts(plan(FINAL_PAY), census, 'benefit formula')).toEqual(near([1000, 3000]));
});

describe('a deferred member (Order art. 37(2)–(4))', () => {
  const rules = plan({
    benefit: ['slow', 'fast', 'pension'],
    amount: [1, 1, 1],
    form: ['lump sum', 'lump sum', 'annuity certain'],
    term: ['', '', 2],
    'start age': [60, 60, 60],
    'deferral interest': [0.01, 0.02, 0.03],
  });
  const of = (more: Keys, within = rules) =>
    call('MINIMUM_FUNDING', 0.05, within, basis(), table({ status: 'deferred', age: 58, pension: 1000, ...more }));

  test("with a lump sum has it less its own benefit's interest still to come", () =>
    expect([of({ benefit: 'slow' }), of({ benefit: 'fast' })]).toEqual(near([1000 / 1.01 ** 2, 1000 / 1.02 ** 2])));

  test('with a pension has its value at the prescribed rate', () => {
    const value = 1000 * (1.05 ** -2 + 1.05 ** -3);
    expect([of({ benefit: 'pension' }), of({ benefit: 'pension', form: 'annuity certain' })]).toEqual(
      near([value, value]),
    );
  });

  test("whose row says nothing has the plan's pension, and not its lump sum", () =>
    expect(of({})).toBeCloseTo(1000 * (1.05 ** -2 + 1.05 ** -3), 8));

  test("who takes a pension's capital has it less that pension's interest", () =>
    expect(of({ benefit: 'pension', form: 'lump sum' })).toBeCloseTo(1000 / 1.03 ** 2, 8));

  test("whose row says only 'lump sum' follows the plan's lump sum, and not its pension", () => {
    const two = plan({
      amount: [1, 1],
      form: ['lump sum', 'annuity certain'],
      term: ['', 2],
      'start age': [60, 60],
      'deferral interest': [0.01, 0.03],
    });
    expect(of({ form: 'lump sum' }, two)).toBeCloseTo(1000 / 1.01 ** 2, 8);
  });
});
