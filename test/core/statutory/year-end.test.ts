import { call, grid, keyed, range, records, refusal } from '../../support/call';
import { expectClose } from '../../support/close';

const near = (figures: number[]) => figures.map((figure) => expect.closeTo(figure, 6));
const MONTH = 1 / 12;

describe('the rate in force', () => {
  const values = [
    ['pv past service', 600],
    ['pv future service', 400],
    ['pv pay', 5000],
  ];

  test('lets an aggregate method show a deficit', () => {
    expect(keyed('FUNDING', 'closed aggregate', values, 500).unfunded).toBe(0);
    expect(keyed('FUNDING', 'closed aggregate', values, 500, null, 'en', 0.06)).toEqual({
      'normal rate': 0.06,
      reserve: 700,
      unfunded: 200,
    });
    expect(keyed('BALANCE_SHEET', 'entry age', values, 500, 50, 2, 'en', 0.0604).deficit).toBe(150);
  });

  test("is the employer's, beside what members pay", () => {
    const contributory = [...values, ['pv member contributions', 50]];
    expect(keyed('FUNDING', 'entry age', contributory, 500, null, 'en', 0.06).reserve).toBe(650);
  });

  test('is charged on pay under an individual method too', () => {
    expect(keyed('FUNDING', 'individual entry age', values, 500, null, 'en', 0.06).reserve).toBe(700);
  });
});

test('a fund below the reserve is reported even within the allowance (Act art. 61)', () => {
  const of = (fund: number) => keyed('GOING_CONCERN_TEST', 1000, fund, null, null, null, null, null, null, 'en', true);
  expect([of(999), of(1000)]).toMatchObject([{ shortfall: 1, recalculate: false }, { shortfall: 0 }]);
});

test('each allowance may have its own share', () => {
  const args = (share: number) =>
    ['GOING_CONCERN_TEST', 1000, 900, 'smaller', 20, 0, true, 0.1, null, 'en', false, share] as const;
  expect(keyed(...args(0.15)).allowance).toBe(60);
  expect(refusal(...args(0.151))).toMatch(/at most 15%/);
});

test('a risk-sharing plan adds the loss from a fall in the rate', () => {
  expect(call('RISK_AMOUNT', [['domestic equity', 100]], null, 12)).toBe(62);
});

describe('an extra contribution in the year after next (arts. 58(2), 59(2))', () => {
  const of = (fund: number, next: number, change: number, past = [1, 1, 1]) =>
    keyed('DISCONTINUANCE_TEST', 1000, fund, [past], null, 'en', next, change);

  test('rests on the adjusted fund, and the waiver on the fund as it is', () => {
    expect(of(950, 1050, -10)).toEqual({
      'funded ratio': 0.95,
      least: expect.closeTo(7.667, 3),
      most: 110,
      waivable: true,
      'adjusted ratio': 0.89,
    });
    expect([of(900, 1050, 0).waivable, of(899, 1000, 50).waivable]).toEqual([true, false]);
  });

  test('nothing is due from a fund that passes today, or is expected to pass', () => {
    expect([of(1000, 1100, 0).most, of(999, 1100, 0).most]).toEqual([0, 101]);
    expect([of(850, 1000, 150), of(850, 1000, 149)]).toMatchObject([
      { most: 0, waivable: true },
      { most: 1, waivable: false },
    ]);
  });
});

test('smoothed assets, on both sides of the corridor', () => {
  expect(call('SMOOTHED_ASSETS', 1000, [[-200, 50, 100, 0]])).toBe(1090);
  expect([-186, -188, 186, 188].map((excess) => call('SMOOTHED_ASSETS', 1000, excess))).toEqual([
    1148.8, 1150, 851.2, 850,
  ]);
  expect(call('SMOOTHED_ASSETS', 1000, [[-300, 30, 999]], 3, 0.2)).toBe(1190);
  expect(refusal('SMOOTHED_ASSETS', 1000, [[1, 2, 3, 4]], 3)).toMatch(/at most 3 years/);
});

test.each([
  [50, 30, 0, [50, 0, 80, 0]],
  [-30, 30, 0, [0, 30, 0, 0]],
  [-31, 30, 0, [0, 30, 0, 1]],
  [20, 0, 20, [0, 0, 0, 0]],
  [21, 0, 20, [1, 0, 1, 0]],
  [-5, 0, 20, [0, 0, 0, 25]],
])('a result of %d, after a surplus reserve of %d and a deficit of %d', (result, reserve, deficit, expected) => {
  expect(Object.values(keyed('SURPLUS_ACCOUNT', result, reserve, deficit))).toEqual(expected);
});

test('a surplus reserve and a deficit are never both held', () =>
  expect(refusal('SURPLUS_ACCOUNT', 0, 1, 1)).toMatch(/never both/));

test('a rise is phased in by whole years', () => {
  expect(grid('UNRECOGNIZED_RISE', 100, [[0.5, 0.99, 1, 2.9, 4.99, 5, 9]])).toEqual([[100, 100, 80, 60, 20, 0, 0]]);
  expect(call('UNRECOGNIZED_RISE', 100, 1, [['phasing years', 4]])).toBe(75);
});

test('the simplified basis is for under 500 members', () => {
  expect(call('SIMPLIFIED_AMOUNT', 1100, 900, 1000, 499)).toBe(990);
  expect(refusal('SIMPLIFIED_AMOUNT', 1100, 900, 1000, 500)).toMatch(/under 500/);
  expect(call('SIMPLIFIED_AMOUNT', 1100, 900, 1000, 500, [['simplified members', 501]])).toBe(990);
});

describe('the limits on assumptions', () => {
  const basis = (male: number, female: number, ...more: unknown[][]) =>
    range([
      ['mortality', 'JP23M'],
      ['male mortality multiplier', male],
      ['female mortality multiplier', female],
      ...more,
    ]);
  const failed = (rate: number, ...rest: unknown[]) =>
    records('ASSUMPTION_CHECK', rate, 0.003, ...rest)
      .filter(({ met }) => !met)
      .map(({ item }) => item);

  test('art. 43(2)', () => {
    expect([failed(0.003, basis(0.68, 0.65)), failed(0.05, basis(1, 1))]).toEqual([[], []]);
    expect(failed(0.0029, basis(0.679, 0.649))).toEqual(['rate', 'male multiplier', 'female multiplier']);
    const improving = [
      ['improvement rate', 0.01],
      ['base year', 2020],
      ['valuation date', '2025/3/31'],
    ];
    expect(failed(0.02, basis(1.01, 1, ...improving))).toEqual(['male multiplier', 'improvement']);
  });

  test('art. 52(1)', () => {
    expect(failed(0.04, basis(0.68, 0.65), 499)).toEqual([]);
    expect(failed(0.0401, basis(0.69, 0.65, ['pay growth', 0.01]), 500)).toEqual([
      'rate',
      'male multiplier',
      'members',
      'exits or pay rises',
    ]);
    expect(failed(0.05, basis(0.68, 0.65), 10, [['simplified rate', 0.05]])).toEqual([]);
  });

  test('each group is checked', () => {
    const rows = records('ASSUMPTION_CHECK', 0.02, 0.003, [
      ['group', 'A', 'B'],
      ['mortality multiplier', 1, 0.66],
    ]);
    expect(rows.filter(({ met }) => !met)).toEqual([
      { item: 'male multiplier', value: 0.66, least: 0.68, most: 1, met: false, group: 'B' },
    ]);
  });
});

describe('the deduction over the ceiling', () => {
  const deductions = (...args: unknown[]) => records('CEILING_DEDUCTION', ...args).map(({ deduction }) => deduction);

  test('first, or level to the end of the year after next', () => {
    expect(deductions(100, 0.003, 60)).toEqual(near([60, 40.3 * 1.003]));
    expect(deductions(100, 0.003, 200, 'level', 0)).toEqual(near([100 / (1 + 1 / 1.003), 100 / (1 + 1 / 1.003)]));
    const monthly = records('CEILING_DEDUCTION', 100, 0.003, 240, 'level', 0.5, 12);
    expect(monthly).toHaveLength(18);
    expectClose(
      monthly.reduce((pv, { time, deduction }) => pv + deduction * 1.003 ** -time, 0),
      100,
    );
  });

  test('never more than the contribution, and members pay at most half of the rest', () => {
    expect(records('CEILING_DEDUCTION', 100, 0, 60, 'level')).toMatchObject([
      { deduction: 60, payable: 0, closing: 40 },
    ]);
    const rows = records('CEILING_DEDUCTION', 70, 0, [[60, 40]], 'first', 1, 1, 20);
    expect(rows.map((row) => row['members at most'])).toEqual([0, 15]);
    expect(refusal('CEILING_DEDUCTION', 100, 0, 60, 'first', 1 + MONTH)).toMatch(/art\. 61/);
  });
});

describe('a recovery plan', () => {
  const path = (years: number) => [Array.from({ length: years + 1 }, (_, year) => 1000 + 20 * year)];

  test('reaches a ratio of 1 in its last year, and foots', () => {
    const rows = records('RECOVERY_PLAN', path(8), 800, 50, 45, 0.015, [[0.04, 0.02, 0]]);
    const fund = rows.reduce((opening, { paid }) => opening * 1.015 + (paid - 45) * Math.sqrt(1.015), 800);
    expect([fund, rows[7].fund, rows[7]['funded ratio']]).toEqual(near([1160, 1160, 1]));
    expectClose(rows[0].income, 12 + 5 * (Math.sqrt(1.015) - 1));
    const first = rows[0].required;
    expect(rows.slice(0, 4).map(({ paid }) => paid)).toEqual(
      near([50, 1.04 * first + first - 50, 1.0608 * first, 1.0608 * first]),
    );
  });

  test('asks nothing extra when the contributions are enough, or when they exceed the shortfall', () => {
    expect(records('RECOVERY_PLAN', path(3), 900, 200, 45, 0).map(({ paid }) => paid)).toEqual([200, 200, 200]);
    expect(records('RECOVERY_PLAN', path(2), 960, 50, 45, 0)[1]).toMatchObject({
      extra: 0,
      paid: expect.closeTo(120, 8),
    });
  });

  test('on both sides of each limit', () => {
    expect(refusal('RECOVERY_PLAN', path(9), 800, 50, 45, 0)).toMatch(/3 to 9 figures/);
    expect(records('RECOVERY_PLAN', path(9), 800, 50, 45, 0, null, null, null, [['recovery years', 8]])).toHaveLength(
      9,
    );
    expect(refusal('RECOVERY_PLAN', path(8), 800, 50, 45, 0, [[0.02, 0.021]])).toMatch(/above the one before/);
    const limits = [[0.012, 0.013, 0.04, 0.02]];
    expect(records('RECOVERY_PLAN', path(8), 800, 50, 45, [[0.05, 0.02]], null, limits)).toHaveLength(8);
    expect(refusal('RECOVERY_PLAN', path(8), 800, 50, 45, 0.0201, null, limits)).toMatch(/at most 2%/);
  });
});

describe('special contributions at a recalculation (art. 46(2)–(6))', () => {
  const HEADER = ['payment', 'years left', 'years run', 'purpose'];
  const args = (liability: number, left: number, years: number, ...rest: unknown[]) =>
    ['RESET_SPECIAL', 0, liability, [HEADER, [100, left, 12, '']], years, ...rest] as const;
  const layers = (...given: Parameters<typeof args>) =>
    records(...args(...given)).map((row) => [row.payment, row['years left']]);

  test('a new layer, or a new term that ends within 20 years of the start', () => {
    expect(layers(1000, 4, 20)).toEqual([
      [100, 4],
      [30, 20],
    ]);
    expect(refusal(...args(1000, 4, 21))).toMatch(/3 to 20/);
    expect(layers(1000, 4, 10, 'new term', 8)).toEqual([
      [50, 8],
      [60, 10],
    ]);
    expect(refusal(...args(1000, 4, 10, 'new term', 9))).toMatch(/to 8 years/);
  });

  test('a merger may not lower the payment', () => {
    expect(layers(1000, 4, 10, 'merge')).toEqual([[100, 10]]);
    expect(refusal(...args(999, 4, 10, 'merge'))).toMatch(/below the present 100/);
  });

  test('a merger may take under 3 years only if under 3 are left, and up to a cap', () => {
    expect(layers(100, 1, 1, 'merge')).toEqual([[100, 1]]);
    expect(layers(400, 1, 2, 'merge')).toEqual([[200, 2]]);
    expect(refusal(...args(401, 1, 2, 'merge'))).toMatch(/art\. 46\(4\)/);
    expect(refusal(...args(400, 3, 2, 'merge'))).toMatch(/3 to 20/);
  });

  test('when the liability has fallen, the end may not move later', () => {
    expect(layers(300, 4, 4)).toEqual([[75, 4]]);
    expect(layers(100, 2, 2)).toEqual([[50, 2]]);
    for (const [left, years] of [
      [4, 5],
      [4, 2],
      [2, 3],
      [2, 1],
    ])
      expect(refusal(...args(100, left, years))).toMatch(/art\. 46\(3\)/);
    expect(layers(-5, 4, 10)).toEqual([[0, 0]]);
  });

  test('a cut in the rate has up to 30 years, for no more than what is new, and then runs on', () => {
    expect(layers(1000, 4, 10, null, null, 300, 30)).toEqual([
      [10, 30],
      [100, 4],
      [30, 10],
    ]);
    expect(layers(1000, 4, 10, null, null, 900, 30)).toEqual([
      [20, 30],
      [100, 4],
    ]);
    expect(refusal(...args(1000, 4, 10, null, null, 300, 31))).toMatch(/3 to 30/);
    const next = records('RESET_SPECIAL', 0, 900, grid(...args(1000, 4, 10, null, null, 300, 30)), 4, 'new layer');
    expect(next).toMatchObject([
      { purpose: 'rate cut', payment: 10 },
      { purpose: 'ordinary', payment: 150, 'years left': 4 },
    ]);
  });

  test('with interest, the layers are worth the liability', () => {
    const rows = records('RESET_SPECIAL', 0.02, 1000, [HEADER, [60, 4.5, 2, '']], 10, null, null, 200, 25, 12);
    const worth = (years: number) => (1 - 1.02 ** -years) / (12 * (1 - 1.02 ** -MONTH));
    expectClose(
      rows.reduce((pv, row) => pv + row.payment * worth(row['years left']), 0),
      1000,
    );
    expect(records('RESET_SPECIAL', 0, 1000, [HEADER], 10)).toMatchObject([{ payment: 100 }]);
  });

  const schedule = (years: number, method: string, parameter: unknown, purpose: string, left?: number) =>
    [
      'SPECIAL_CONTRIBUTIONS',
      0,
      1200,
      years,
      method,
      parameter,
      1,
      null,
      null,
      purpose,
      null,
      null,
      'en',
      left,
    ] as const;

  test('a schedule follows the same limits', () => {
    expect(records(...schedule(2, 'level', null, 'ordinary', 2))[0].payment).toBe(600);
    expect(refusal(...schedule(3, 'level', null, 'ordinary', 2))).toMatch(/art\. 46\(3\)/);
    expect(refusal(...schedule(5, 'percent', 0.2, 'rate cut'))).toMatch(/art\. 46\(5\)/);
    expect(records(...schedule(6, 'level', null, 'risk', 6 - MONTH))).toHaveLength(6);
    expect(refusal(...schedule(6, 'level', null, 'risk', 6))).toMatch(/art\. 46-2\(4\)/);
  });

  test('steps may come every other year', () => {
    expect(records(...schedule(6, 'stepped', [[0, 30, 0, 30]], 'ordinary')).map(({ payment }) => payment)).toEqual([
      170, 170, 200, 200, 230, 230,
    ]);
    expect(refusal(...schedule(6, 'stepped', [[0, 30, 30]], 'ordinary'))).toMatch(/art\. 46/);
  });
});

describe('transfers', () => {
  test('the fund is shared in proportion, and what it lacks is due at once', () => {
    expect([270, 271].map((transfer) => keyed('FUND_TRANSFER', 900, 1000, 300, transfer)['due at once'])).toEqual([
      0, 1,
    ]);
    expect(refusal('FUND_TRANSFER', 900, 1000, 1001)).toMatch(/within the whole/);
  });

  test('former members may come first when the fund is short', () => {
    const assets = (fund: number) => keyed('FUND_TRANSFER', fund, 1000, 300, null, 400, 100).assets;
    expect([200, 400, 700].map(assets)).toEqual([50, 100, 200]);
    expect(refusal('FUND_TRANSFER', 1000, 1000, 300, null, 400)).toMatch(/only when the fund is below/);
  });

  test("an employer's exit counts the shortfall on market value", () => {
    expect(Object.values(keyed('EXIT_CONTRIBUTION', 20, 0.1, 900, 1000, 1150, 960, 3))).toEqual([20, 33, 25, 25, 33]);
    expect(Object.values(keyed('EXIT_CONTRIBUTION', 20, 0.1, 1200, 1000, 1150))).toEqual([20, 20, 0, 20, 20]);
  });
});

describe('the limits hold of what is paid', () => {
  test('a rate cut keeps its purpose when the liability falls, so that it serves a year later', () => {
    const after = (liability: number, layer: unknown[]) =>
      records('RESET_SPECIAL', 0, liability, [['payment', 'years left', 'years run', 'purpose'], layer], layer[1]);
    const [{ payment, purpose }] = after(740, [30, 25, 5, 'rate cut']);
    expect([payment, purpose]).toEqual([29.6, 'rate cut']);
    expect(after(696, [payment, 24, 1, purpose])).toMatchObject([{ payment: 29, purpose: 'rate cut' }]);
  });

  test('flexible risk contributions outlast the special ones', () => {
    const paying = (payment: number) =>
      [
        'SPECIAL_CONTRIBUTIONS',
        0,
        1000,
        15,
        'flexible',
        payment,
        null,
        null,
        null,
        'risk',
        null,
        null,
        null,
        12,
      ] as const;
    expect(refusal(...paying(100))).toMatch(/longer than the 12 years/);
    expect(records(...paying(80))).toHaveLength(13);
  });

  test.each(['risk', 'ordinary'])('rounded steps for the purpose %s are on the lawful side, and foot', (purpose) => {
    for (let amount = 1000; amount < 1020; amount++) {
      const rows = records('SPECIAL_CONTRIBUTIONS', 0.02, amount, 6, 'stepped', [[10, 10]], 1, null, 0, purpose);
      const worth = rows.reduce((pv, { payment }, year) => pv + payment / 1.02 ** year, 0);
      const margin = purpose === 'risk' ? amount - worth : worth - amount;
      expect(margin).toBeGreaterThanOrEqual(0);
      expect(margin).toBeLessThan(5);
      for (const row of rows) expect(row.opening - row.payment + row.interest).toBe(row.closing);
    }
  });
});
