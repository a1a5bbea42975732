import { call, grid, keyed, records, refusal } from '../../support/call';
import { expectClose, sum } from '../../support/close';
import { annuityDue, keysOf, returnsOf, type Rows, stacked, stationary } from '../../support/markets';

const RATE = 0.05;
const PLAN = stationary(RATE);
const LEVEL = { amortization: 'level', 'amortization years': 5 };
const ROLLING = { amortization: 'rolling', 'amortization years': 10 };
const A5 = annuityDue(RATE, 5);

/** After the returns that are listed, the fund earns the valuation rate. */
function scenarioOf(keys: Record<string, unknown>, returns: number[] = []): Rows {
  const given = keysOf({ 'fund return': RATE, ...keys });
  return returns.length > 0 ? stacked(given, returnsOf(returns)) : given;
}
const project = (fund: number, years: number, keys: Record<string, unknown>, returns?: number[], values = PLAN) =>
  records('PROJECT_FUND', RATE, 'given', values, fund, years, scenarioOf(keys, returns));
const columnOf = (rows: Record<string, any>[], key: string) => rows.map((row) => row[key]);
const expectAll = (found: number[], expected: number[]) => {
  expect(found).toHaveLength(expected.length);
  found.forEach((value, at) => expect(value).toBeCloseTo(expected[at], 10));
};
/** What is invested in the first year by a plan that opens fully funded. */
const INVESTED = 100 / (1 + RATE);

describe('a surplus', () => {
  test('is kept by default', () => {
    for (const keys of [ROLLING, { ...ROLLING, surplus: 'keep' }])
      expect(columnOf(project(120, 2, keys), 'special contribution')).toEqual([0, 0]);
  });

  test.each([
    [LEVEL, 1 / A5],
    [{ amortization: 'payroll', 'amortization years': 5 }, 1 / A5],
    [{ amortization: 'layers', 'amortization years': 5 }, 1 / A5],
    [ROLLING, 1 / annuityDue(RATE, 10)],
    [{ amortization: 'percent', 'amortization share': 0.2 }, 0.2],
    [{ amortization: 'interest only' }, RATE / (1 + RATE)],
  ])('is spread as a deficit is under %j', (keys, share) => {
    expectClose(project(120, 1, { ...keys, surplus: 'spread' })[0]['special contribution'], -20 * share);
  });
});

describe('layers', () => {
  const LAYERS = { amortization: 'layers', 'amortization years': 5 };

  test('pay each loss over its own term, as AMORTIZE does', () => {
    const rows = project(80, 8, LAYERS, [RATE, -0.1]);
    const { 'opening fund': opening, 'special contribution': special, benefits } = rows[1];
    const loss = (opening + 10 + special - benefits) * 0.15;
    const [first, second] = [20, loss].map((amount) => records('AMORTIZE', RATE, amount, 5)[0].payment);
    expectAll(columnOf(rows, 'special contribution'), [
      first,
      first,
      ...Array(3).fill(first + second),
      second,
      second,
      0,
    ]);
    expect(rows[6].unfunded).toBeCloseTo(0, 10);
  });

  test('that keep a surplus take a gain off the payments that are set, which end when they would have', () => {
    const rows = project(60, 7, LAYERS, [0.15]);
    const lowered = rows[0].unfunded / annuityDue(RATE, 4);
    expectAll(columnOf(rows, 'special contribution'), [40 / A5, ...Array(4).fill(lowered), 0, 0]);
  });

  test('that spread a surplus give a gain a layer of its own', () => {
    const rows = project(100, 7, { ...LAYERS, surplus: 'spread' }, [0.15]);
    expectAll(columnOf(rows, 'special contribution'), [0, ...Array(5).fill((-0.1 * INVESTED) / A5), 0]);
  });

  test.each(['level', 'layers'])('grow under %s and still clear the deficit', (amortization) => {
    const rows = project(80, 5, { ...LEVEL, amortization, 'amortization growth': 0.03 });
    const payments = columnOf(records('AMORTIZE', RATE, 20, 5, 'growing', 0.03), 'payment');
    expectAll(columnOf(rows, 'special contribution'), payments);
  });

  test('rolling payments that are to grow start lower', () => {
    const [first] = project(80, 1, { ...ROLLING, 'amortization growth': RATE });
    expectClose(first['special contribution'], 2);
  });
});

describe('smoothing', () => {
  test("by a weight gives Florida's actuarial value of 2022, as Milliman published it", () => {
    const expected = 178_917_017_930;
    const market = 180_226_404_807;
    const values = keysOf({ 'normal contribution': 0, benefits: 0, reserve: 0 });
    const keys = keysOf({ 'smoothing weight': 0.2, corridor: 0.2, 'opening smoothed fund': expected / 1.068 });
    const [row] = records('PROJECT_FUND', 0.068, 'given', values, market / 1.068, 1, keys);
    expect(Math.round(row['closing smoothed fund'])).toBe(179_178_895_305);
  });

  test('over years releases a loss in equal parts', () => {
    const rows = project(100, 6, { 'smoothing years': 5 }, [-0.05]);
    const deferred = rows.map((row) => row['closing smoothed fund'] - row['closing fund']);
    expectAll(
      deferred,
      [0.8, 0.6, 0.4, 0.2, 0, 0].map((share) => share * 0.1 * INVESTED),
    );
  });

  test('releases what was deferred at the outset', () => {
    const rows = project(100, 5, { 'smoothing years': 5, 'opening smoothed fund': 108 });
    expectAll(columnOf(rows, 'closing smoothed fund'), [106, 104, 102, 100, 100]);
  });

  test.each([
    [-0.4, 1.15],
    [0.6, 0.85],
  ])('stays in the corridor after a return of %d', (earned, edge) => {
    const [row] = project(100, 1, { 'smoothing weight': 0.2, corridor: 0.15 }, [earned]);
    expectClose(row['closing smoothed fund'], edge * row['closing fund']);
  });

  test('sets contributions, while the funded ratio stays at market value', () => {
    const [first, second] = project(100, 2, { ...ROLLING, 'smoothing weight': 0.25 }, [-0.05]);
    expectClose(first.unfunded, 0.1 * INVESTED);
    expectClose(second['special contribution'], (0.25 * first.unfunded) / annuityDue(RATE, 10));
  });
});

describe('a floor and a cap', () => {
  const paid = (row: Record<string, any>) =>
    row['normal contribution'] + row['special contribution'] + row['contribution adjustment'];

  test('hold the rate on payroll, and the fund gets what is paid', () => {
    const keys = { ...ROLLING, surplus: 'spread', 'contribution floor': 0.05, 'contribution cap': 0.25 };
    const [poor, middling, rich] = [40, 99, 200].map((fund) => project(fund, 1, keys)[0]);
    expectAll([paid(poor), middling['contribution adjustment'], paid(rich)], [12.5, 0, 2.5]);
    expectClose(poor['closing fund'], (40 + 12.5 - poor.benefits) * 1.05);
  });

  test('leave what the cap held back to a later layer', () => {
    const rows = project(70, 60, { amortization: 'layers', 'amortization years': 5, 'contribution cap': 0.28 });
    expectClose(paid(rows[0]), 14);
    expect(rows[59].unfunded).toBeCloseTo(0, 9);
  });
});

test('expenses are an amount and a share of the opening fund, paid when benefits are', () => {
  const scenario = stacked(keysOf({ 'expense rate': 0.004, 'benefit timing': 'end' }), [
    ['year', 'expenses'],
    [1, 2],
    [2, 3],
  ]);
  const rows = records('PROJECT_FUND', RATE, 'given', PLAN, 100, 3, scenario);
  expectClose(rows[0]['closing fund'], 110 * 1.05 - rows[0].benefits - 2.4);
  expectClose(rows[2].expenses, 3 + 0.004 * rows[2]['opening fund']);
});

describe('the going-concern test', () => {
  test.each([
    ['reserve', {}, []],
    ['reserve', { 'allowance share': 0.05 }, [null, null, null, 0.05]],
    ['reserve', { 'smoothing weight': 1 }, [null, null, true]],
    ['contributions', {}, [10, RATE]],
    ['smaller', {}, [10, RATE]],
  ])('by %s with %j recalculates just where GOING_CONCERN_TEST says', (method, keys, more) => {
    const { threshold } = keyed('GOING_CONCERN_TEST', 100, 100, method, ...more);
    const verdicts = [-0.01, 0.01].map((margin) => {
      const earned = (threshold + margin) / INVESTED - 1;
      return project(100, 2, { ...LEVEL, 'going concern test': method, ...keys }, [earned])[1];
    });
    expect(columnOf(verdicts, 'recalculated')).toEqual([true, false]);
    expectAll(columnOf(verdicts, 'special contribution'), [(100.01 - threshold) / A5, 0]);
  });

  test('takes credit for the special contributions that are set', () => {
    const rows = project(50, 6, { ...LEVEL, 'going concern test': 'reserve' });
    expect(columnOf(rows, 'recalculated')).toEqual([true, false, false, false, false, false]);
  });

  test('of none is no test', () => {
    expect(project(80, 3, { ...LEVEL, 'going concern test': 'none' }, [-0.3])).toEqual(project(80, 3, LEVEL, [-0.3]));
  });

  test('a loss within the allowance waits for the regular recalculation', () => {
    const keys = { amortization: 'payroll', 'amortization years': 5, 'recalculation years': 3 };
    const rows = project(100, 9, { ...keys, 'going concern test': 'reserve' }, [0]);
    const payment = (0.05 * INVESTED * 1.05 ** 2) / A5;
    expectAll(columnOf(rows, 'special contribution'), [0, 0, 0, ...Array(5).fill(payment), 0]);
  });

  test('a special rate that is set again follows unforeseen pay, and clears the deficit', () => {
    const keys = keysOf({ amortization: 'payroll', 'amortization years': 3, 'recalculation years': 1 });
    const scenario = stacked(keys, [
      ['year', 'pay rise'],
      [1, 0.1],
    ]);
    const rows = records('PROJECT_FUND', RATE, 'given', PLAN, 90, 4, scenario);
    expectClose(rows[3]['closing fund'], 110);
  });

  test("an aggregate method's rate stands until it fails", () => {
    const benefits = 10 + (100 * RATE) / (1 + RATE);
    const values = keysOf({ 'pv past service': 200, 'pv pay': 500, payroll: 50, benefits });
    const scenario = scenarioOf({ 'going concern test': 'reserve' }, [0, -0.1]);
    const rows = records('PROJECT_FUND', RATE, 'closed aggregate', values, 100, 3, scenario);
    expectAll(columnOf(rows, 'normal rate'), [0.2, 0.2, (200 - rows[1]['closing fund']) / 500]);
    expectClose(rows[0].unfunded, 0.05 * INVESTED);
  });
});

describe('the discontinuance test', () => {
  test.each([-30, 0, 50, 96, 100, 108, 115, 120, 130])('forces DISCONTINUANCE_CONTRIBUTION on a fund of %d', (fund) => {
    const [row] = project(fund, 1, { 'minimum funding': 120 });
    // Below 80%, art. 58 gives (S − 0.2M)/5 + M/60.
    const least = fund < 0 ? (120 - fund - 24) / 5 + 2 : call('DISCONTINUANCE_CONTRIBUTION', 120, fund);
    expect(row['extra contribution']).toBeCloseTo(least, 11);
    expect(row['closing fund']).toBeCloseTo((fund + 10 + least - row.benefits) * 1.05, 11);
  });

  test('may force the whole shortfall, over any cap', () => {
    const [row] = project(100, 1, {
      'minimum funding': 120,
      'discontinuance payment': 'most',
      'contribution cap': 0.2,
    });
    expect([row['extra contribution'], row['contribution adjustment']]).toEqual([20, 0]);
  });

  test('is waived at 90% after two funded years in three', () => {
    const extra = (payment: string, minimums: number[]) => {
      const table = [['year', 'minimum funding'], ...minimums.map((minimum, at) => [at + 1, minimum])];
      const scenario = stacked(keysOf({ 'discontinuance payment': payment }), table);
      const rows = records('PROJECT_FUND', RATE, 'given', PLAN, 100, minimums.length, scenario);
      return rows.map((row) => row['extra contribution'] > 0);
    };
    expect(extra('least with waiver', [100, 99, 105, 105, 105])).toEqual([false, false, false, false, true]);
    expect(extra('least with waiver', [100, 99, 112])).toEqual([false, false, true]);
    expect(extra('least', [100, 99, 105])).toEqual([false, false, true]);
  });

  test('takes a multiple of past service, the market value, and other thresholds', () => {
    const values = keysOf({
      'pv pensioners': 40,
      'pv past service': 60,
      'unit credit cost': 9,
      payroll: 50,
      benefits: 9,
    });
    const keys = keysOf({ 'minimum funding multiple': 1.1, 'smoothing years': 5, 'opening smoothed fund': 111 });
    const [row] = records('PROJECT_FUND', RATE, 'unit credit', values, 100, 1, keys, 'en', [['high years', 5]]);
    expectAll([row['minimum funding'], row['extra contribution']], [110, 2]);
  });
});

test('the cash of a year adds up under every policy at once', () => {
  const keys = {
    ...LEVEL,
    'going concern test': 'smaller',
    'smoothing years': 3,
    'contribution cap': 0.24,
    'minimum funding': 105,
    expenses: 1,
    'contribution timing': 'middle',
  };
  for (const row of project(90, 8, keys, [-0.2, 0.1, -0.1])) {
    const cash = ['normal contribution', 'special contribution', 'contribution adjustment', 'extra contribution'];
    const income = sum([...cash, 'investment income'].map((key) => row[key]));
    expectClose(row['opening fund'] + income - row.benefits - row.expenses, row['closing fund']);
  }
});

test('a scenario without the new keys keeps its columns', () => {
  expect(grid('PROJECT_FUND', RATE, 'given', PLAN, 100, 1, keysOf(LEVEL))[0]).toHaveLength(11);
});

test('FUND_LIMIT waits for a policy that remembers to settle', () => {
  const limit = (keys: Record<string, unknown>) => ['FUND_LIMIT', RATE, 'given', PLAN, 80, keysOf(keys)] as const;
  // Each year's loss L = 1% of what is invested is paid in five parts, so that F = 1.04(F + 5L/ä − d·100).
  const earned = 0.04;
  const paidFor = (5 * 0.01) / (1 + earned) / A5;
  const owed = (0.01 / (1 + earned)) * (sum([1, 2, 3, 4, 5].map((left) => annuityDue(RATE, left))) / A5);
  const fund = call(...limit({ amortization: 'layers', 'amortization years': 5, 'fund return': earned }));
  expectClose(fund, 100 / (1 + owed), 1e-9);
  expectClose(fund, (1 + earned) * (fund * (1 + paidFor) - (100 * RATE) / (1 + RATE)), 1e-9);
  expect(refusal(...limit({ ...LEVEL, 'recalculation years': 8, 'fund return': earned }))).toMatch(/^#N\/A.*no limit/);
});

test.each([
  [{ amortization: 'layers' }, /layers need "amortization years"/],
  [{ surplus: 'spread' }, /give an "amortization" policy/],
  [{ amortization: 'interest only', 'amortization growth': 0.02 }, /only level, layers and rolling/],
  [{ ...ROLLING, 'going concern test': 'reserve' }, /need the level or payroll policy/],
  [{ ...LEVEL, 'going concern test': 'reserve', 'allowance share': 0.2 }, /15/],
  [{ 'allowance share': 0.1 }, /needs a "going concern test"/],
  [{ 'smoothing weight': 0.2, 'smoothing years': 5 }, /not both/],
  [{ corridor: 0.15 }, /need "smoothing weight"/],
  [{ 'smoothing years': 5, corridor: 0.1, 'opening smoothed fund': 120 }, /outside the corridor/],
  [{ 'contribution floor': 0.3, 'contribution cap': 0.2 }, /floor of 0.3 is above the cap/],
  [{ 'contribution cap': '' }, /- for no cap/],
  [{ 'minimum funding': 100, 'minimum funding multiple': 1.1 }, /not both/],
  [{ 'discontinuance payment': 'most' }, /needs "minimum funding"/],
])('%j is refused', (keys, message) => {
  expect(refusal('PROJECT_FUND', RATE, 'given', PLAN, 100, 3, keysOf(keys))).toMatch(message);
});
