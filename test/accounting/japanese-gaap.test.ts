import { BLANKS, range } from '../support/call';
import { about, accounts, built, byKey, columnOf, expense, refusedBy, WORKSHEET } from './support';

const UNFUNDED = {
  'opening obligation': 1000,
  'closing obligation': 1090,
  'service cost': 80,
  'discount rate': 0.02,
  'paid by employer': 60,
};
const LAYERS = ['kind', 'year', 'balance', 'years left'];
const refusal = (keys: Record<string, unknown>, ...table: unknown[][]) =>
  refusedBy('PENSION_EXPENSE', accounts(keys, ...table));

describe('published cases', () => {
  test('the worksheet at pmas-iicp.jp', () => {
    expect(expense({ ...WORKSHEET, 'tax rate': 0.3 })).toEqual(
      about({
        'service cost': 100,
        'member contributions': 0,
        'interest cost': 15,
        'expected return': 10,
        'loss amortization': 15,
        'past service amortization': 10,
        'settlement loss': 0,
        'simplified expense': 0,
        expense: 130,
        'expected obligation': 815,
        'obligation loss': 185,
        'closing obligation': 1000,
        'expected assets': 480,
        'asset loss': -20,
        'closing assets': 500,
        'actual return': 30,
        'actuarial loss': 165,
        'closing unrecognized loss': 250,
        'closing unrecognized past service cost': 40,
        'opening provision': 200,
        provision: 210,
        'reported provision': 210,
        'prepaid cost': 0,
        liability: 500,
        'reported liability': 500,
        'reported asset': 0,
        oci: -140,
        'tax on oci': 42,
        'oci after tax': -98,
        'accumulated oci': -290,
        'accumulated oci after tax': -203,
      }),
    );
  });

  test('a bookkeeping course: losses of 12,000 and 600, of which a tenth is 1,260', () => {
    const year = expense({
      'opening obligation': 350_000,
      'closing obligation': 413_500,
      'discount rate': 0.05,
      'opening assets': 80_000,
      'expected return rate': 0.03,
      'actual return': 1_800,
      'service cost': 32_000,
      'paid by employer': 5_000,
      'paid by fund': 3_000,
      contributions: 6_000,
      'past service cost': 10_000,
      'loss years': 10,
      'loss start': 'this year',
    });
    expect(year).toMatchObject(
      about({ 'obligation loss': 12_000, 'asset loss': 600, 'loss amortization': 1_260, 'closing assets': 84_800 }),
    );
  });
});

test('keys, keywords and labels are Japanese too', () => {
  const block = {
    期首の退職給付債務: 1000,
    期末の退職給付債務: '1,150',
    勤務費用: 80,
    割引率: '2%',
    数理計算上の差異の処理年数: 5,
    数理計算上の差異の処理方法: '定率法',
    数理計算上の差異の処理開始: '当期',
  };
  expect(expense(block, '日本基準', 'ja')).toMatchObject(
    about({ 数理計算上の差異の発生額: 50, 退職給付費用: 100 + 0.369 * 50 }),
  );
});

test("members' contributions lower the expense and raise the assets", () => {
  expect(expense({ ...WORKSHEET, 'member contributions': 8 })).toMatchObject(
    about({ expense: 122, 'asset loss': -12, provision: 202 }),
  );
});

test("the fund's costs are part of the loss on the assets", () => {
  const year = expense({ ...WORKSHEET, 'administration cost': 2, 'actual return': 32 });
  expect(year).toMatchObject(about({ expense: 130, 'asset loss': -20 }));
});

test('other movements pass by the expense and the actuarial loss', () => {
  const year = expense({
    ...WORKSHEET,
    'other obligation': 70,
    'other assets': 30,
    'closing obligation': 1070,
    'closing assets': 530,
  });
  expect(year).toMatchObject(about({ expense: 130, 'actuarial loss': 165, provision: 250 }));
});

test('with no losses in place of closing balances, it is a forecast', () => {
  const year = expense({
    ...WORKSHEET,
    'closing obligation': '-',
    'closing assets': '-',
    'obligation loss': 0,
    'asset loss': 0,
  });
  expect(year).toMatchObject(about({ expense: 130, 'closing obligation': 815, 'closing assets': 480, provision: 210 }));
});

test('a change of tax rate restates the tax on the opening balance, and no rate gives no figure', () => {
  expect(expense({ ...WORKSHEET, 'opening tax rate': 0.4, 'tax rate': 0.3 })['tax on oci']).toBeCloseTo(
    0.3 * 290 - 0.4 * 150,
    9,
  );
  expect(expense(WORKSHEET)['oci after tax']).toBe('-');
});

describe('layers', () => {
  const block = accounts(
    {
      ...UNFUNDED,
      year: '2025年度',
      'past service cost': 24,
      'loss years': 10,
      'past service years': 4,
      'past service months': 6,
    },
    LAYERS,
    ['loss', 2015, 7, 1],
    ['loss', 2023, -90, 9],
    ['past service cost', 2021, 3, 0.5],
  );

  test('each runs off over its own years', () => {
    expect(built('UNRECOGNIZED_LAYERS', block)).toEqual([
      ['kind', 'year', 'opening', 'arising', 'amortization', 'settled', 'closing', 'years left'],
      ['loss', 2015, 7, 0, 7, 0, 0, 0],
      ['loss', 2023, -90, 0, -10, 0, -80, 8],
      ['loss', 2025, 0, 26, 0, 0, 26, 10],
      ['past service cost', 2021, 3, 0, 3, 0, 0, 0],
      ['past service cost', 2025, 0, 24, 3, 0, 21, 3.5],
    ]);
  });

  test('what is left is handed on', () => {
    expect(built('CLOSING_BALANCES', block)).toEqual(
      range([
        ['year', 2026],
        ['opening obligation', 1090],
        ['opening assets', 0],
        ['unrecognized loss', -54],
        ['unrecognized past service cost', 21],
        ['opening provision', 1123],
        ['opening tax rate', '-'],
        ['opening ceiling', '-'],
        [],
        LAYERS,
        ['loss', 2023, -80, 8],
        ['loss', 2025, 26, 10],
        ['past service cost', 2025, 21, 3.5],
      ]),
    );
  });

  test('a declining balance needs none', () => {
    const keys = {
      'unrecognized past service cost': 100,
      'past service years': 10,
      'past service method': 'declining',
    };
    expect(expense({ ...UNFUNDED, ...keys })['past service amortization']).toBeCloseTo(20.6, 9);
  });
});

describe('a settlement', () => {
  const settled = {
    'opening obligation': 1000,
    'opening assets': 600,
    'service cost': 0,
    'obligation loss': 0,
    'asset loss': 0,
    'settled obligation': 400,
    'settlement by fund': 320,
    'settlement by employer': 50,
    'loss years': 10,
  };
  const year = (keys: object) =>
    byKey(built('PENSION_EXPENSE', accounts({ ...settled, ...keys }, LAYERS, ['loss', 2020, 100, 5])));

  test('on the first day takes its share of the opening layers, and what is left earns interest', () => {
    expect(year({ 'settlement timing': 'start', 'discount rate': 0.02, 'expected return rate': 0.05 })).toMatchObject(
      about({
        'settlement loss': -30 + 40,
        'interest cost': 12,
        'expected return': 14,
        'loss amortization': 12,
        'closing unrecognized loss': 48,
      }),
    );
  });

  test('on the last day takes its share of the closing layers', () => {
    expect(year({ 'discount rate': 0, 'expected return rate': 0 })).toMatchObject(
      about({
        'settlement loss': -30 + 32,
        'loss amortization': 20,
        'closing unrecognized loss': 48,
        provision: 600 - 280 - 48,
      }),
    );
  });
});

describe('several plans', () => {
  const two = {
    plan: ['Pension', 'Lump sum'],
    'opening obligation': [500, 300],
    'closing obligation': [520, 330],
    'opening assets': [600, 0],
    'closing assets': [620, 0],
    'service cost': [20, 30],
    'discount rate': [0, 0],
    'expected return': [0, '-'],
    contributions: [20, 0],
  };

  test("one's surplus is not set against another's deficit", () => {
    const result = built('PENSION_EXPENSE', accounts(two));
    expect(result[0]).toEqual(['plan', 'Pension', 'Lump sum', 'total']);
    expect(byKey(result)).toMatchObject({
      'reported liability': 330,
      'reported asset': 100,
      'reported provision': 330,
      'prepaid cost': 100,
      liability: 230,
    });
    expect(built('PICK', result, 'expense')).toEqual([[20, 30, 50]]);
    expect(built('PICK', result, 'Pension')).toHaveLength(result.length - 1);
  });

  test('without names there is no total', () => {
    expect(built('PICK', built('PENSION_EXPENSE', accounts({ ...two, plan: undefined })), 'expense')).toEqual([
      [20, 30],
    ]);
  });

  test.each(BLANKS)('a spare column of %p is passed over', (blank) => {
    const padded = accounts(two).map((row) => [...row, blank]);
    expect(built('PENSION_EXPENSE', padded)).toEqual(built('PENSION_EXPENSE', accounts(two)));
  });

  test('opening balances are matched by name, and none may be lost', () => {
    const opening = built('CLOSING_BALANCES', accounts(two));
    const next = {
      'service cost': [1, 2],
      'discount rate': [0, 0],
      'obligation loss': [0, 0],
      'expected return': [0, 0],
      'asset loss': [0, 0],
    };
    const result = built('PENSION_EXPENSE', accounts({ plan: ['LUMP SUM', 'Pension'], ...next }), null, null, opening);
    expect(built('PICK', result, 'closing obligation')).toEqual([[331, 522, 853]]);
    expect(
      refusedBy('PENSION_EXPENSE', accounts({ plan: ['Other', 'Pension'], ...next }), null, null, opening),
    ).toMatch(/^opening: found "Lump sum"/);
    expect(refusedBy('PENSION_EXPENSE', accounts(next), null, null, opening)).toMatch(/name each/);
  });

  test('an error names the plan', () => {
    expect(refusal({ ...two, 'service cost': [20, '-'] })).toMatch(
      /^accounts: plan "Lump sum": service cost: found no value/,
    );
    expect(refusal({ ...two, plan: ['A', 'a'] })).toMatch(/a name of its own/);
    expect(refusal(two, LAYERS, ['loss', 2020, 5, 5])).toMatch(/row 12, plan: with several plans/);
    expect(refusal(two, ['plan', 'kind', 'balance'], ['Pensoin', 'loss', 5])).toMatch(/They have: Pension, Lump sum/);
  });
});

describe('input that does not foot shows the difference', () => {
  test.each([
    [{ 'opening provision': 203 }, 3],
    [{ 'actual return': 25 }, -5],
    [{ 'asset loss': 20 }, 40],
    [{ 'obligation loss': 184 }, -1],
    [{ 'discount rate': 0.03 }, -7.5],
    [{ 'expected return rate': 0.02 }, 2],
  ])('%j', (keys, difference) => {
    expect(refusal({ ...WORKSHEET, ...keys })).toContain(`a difference of ${difference}.`);
  });

  test('layers against their total, and against the amortization', () => {
    const layer = ['loss', 2020, 100, 5];
    expect(refusal({ ...UNFUNDED, 'loss years': 10, 'unrecognized loss': 110 }, LAYERS, layer)).toBe(
      'accounts: unrecognized loss: found 110, but the sum of its layers is 100: a difference of 10. Correct a figure, or write - for this one.',
    );
    expect(refusal({ ...UNFUNDED, 'loss years': 10, 'loss amortization': 10 }, LAYERS, layer)).toContain(
      'a difference of -10.',
    );
  });

  test('a balance, or the year, against the one brought forward', () => {
    const opening = built('CLOSING_BALANCES', accounts({ ...UNFUNDED, year: 2025, 'loss years': 10 }));
    const next = (keys: object) =>
      refusedBy('PENSION_EXPENSE', accounts({ ...UNFUNDED, 'loss years': 10, ...keys }), null, null, opening);
    expect(next({})).toContain('found 1000 in accounts but 1090 in opening: a difference of -90.');
    expect(next({ 'opening obligation': 1090, year: 2027 })).toContain('year: found 2027 in accounts but 2026');
    expect(next({ 'opening obligation': 1090, year: 2026 })).toBe('accepted');
  });

  test('but a figure that was only rounded is taken as it is', () => {
    expect(expense({ ...UNFUNDED, 'discount rate': 0.0206, 'interest cost': 20 })['interest cost']).toBe(20);
  });
});

test.each<[Record<string, unknown>, RegExp]>([
  [{ 'closing obligation': undefined }, /closing obligation: found no value. Give it, or "obligation loss"/],
  [{ 'discount rate': undefined }, /interest cost: found no value. Give it, or "discount rate"/],
  [{ contributions: 10 }, /opening assets: found no value/],
  [{ 'opening assets': 10, 'expected return': 0 }, /closing assets: found no value/],
  [{ 'opening assets': 10, 'closing assets': 10 }, /expected return: found no value/],
  [{ 'unrecognized loss': 10 }, /loss amortization: found no value. Give it, or "loss years"/],
  [{ 'unrecognized loss': 10, 'loss years': 5 }, /needs the opening balance by layer/],
  [{ 'loss method': 'declining' }, /loss years: found no value, and "loss method" needs one/],
  [{ 'past service cost': 10, 'past service years': 5 }, /past service months: found no value/],
  [{ 'settlement by employer': 10 }, /settled obligation: found no value/],
  [{ 'settled obligation': 2000, 'settlement timing': 'start' }, /more than the 1000/],
  [{ 'closing obligation': '-', 'obligation loss': -2000 }, /below 0/],
  [{ 'paid by employer': -60 }, /paid by employer/],
  [{ 'tax rate': 30 }, /30.62%/],
  [{ 'loss years': 0 }, /from 1 to 100/],
])('%j is refused', (keys, message) => expect(refusal({ ...UNFUNDED, ...keys })).toMatch(message));

test('a layer with no years left, and a result that is no closing block, are refused', () => {
  expect(refusal({ ...UNFUNDED, 'loss years': 5 }, LAYERS, ['loss', 2020, 5, ''])).toMatch(/no years left/);
  const block = accounts(UNFUNDED);
  expect(refusedBy('PENSION_EXPENSE', block, null, null, built('PENSION_EXPENSE', block))).toMatch(/CLOSING_BALANCES/);
});

describe('deferred recognition', () => {
  const charges = (...args: unknown[]) => columnOf(built('DEFERRED_RECOGNITION', ...args), 'amortization');

  test('losses of 1,000 and −500, over ten years from the next', () => {
    expect(charges([[1000], [-500]], 10)).toEqual([0, 100, ...Array(9).fill(50), -50]);
    expect(charges([[1000], [-500]], 10, 'declining').slice(0, 4)).toEqual(
      [0, 206, 60.564, 48.088].map((x) => expect.closeTo(x, 3)),
    );
  });

  test('the declining rate is 0.369 for five years', () => {
    expect(charges(1000, 5, 'declining', 'this year')[0]).toBeCloseTo(369, 9);
  });

  test('past service cost of 1,200 at mid-year', () => {
    expect(charges(1200, 10, null, null, null, 6)).toEqual([60, ...Array(9).fill(120), 60]);
  });

  test('each amount may have its own months, and rounded charges add up to what arose', () => {
    const rows = built('DEFERRED_RECOGNITION', [[100, 120]], 3, null, null, null, [[12, 3]], 0, 2025);
    expect(rows.slice(1)).toEqual([
      [2025, 100, 33, 67],
      [2026, 120, 44, 143],
      [2027, 0, 73, 70],
      [2028, 0, 40, 30],
      [2029, 0, 30, 0],
    ]);
  });

  test('months that cannot apply are refused', () => {
    expect(refusedBy('DEFERRED_RECOGNITION', 100, 5, null, 'next year', null, 6)).toMatch(/no months/);
    expect(refusedBy('DEFERRED_RECOGNITION', [[1, 2, 3]], 5, null, null, null, [[6, 6]])).toMatch(/each of the 3/);
  });
});
