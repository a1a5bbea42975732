import { mergeValues } from '../../../src/core';
import { call, grid, keyed, range, records, refusal } from '../../support/call';
import { expectClose } from '../../support/close';

const VALUES = [
  ['pv pensioners', 200],
  ['pv past service', 400],
  ['pv future service', 300],
  ['pv entrants', 100],
  ['pv pay', 2000],
  ['pv entrant pay', 1000],
  ['payroll', 250],
  ['unit credit cost', 30],
];

test.each([
  ['entry age', '加入年齢方式', 0.1, 700],
  ['unit credit', '単位積立方式', 0.12, 600],
  ['attained age', '到達年齢方式', 0.15, 600],
  ['closed aggregate', '閉鎖型総合保険料方式', 0.2, 500],
  ['open aggregate', '開放型総合保険料方式', 500 / 3000, 500],
  ['open fund', '開放基金方式', 400 / 3000, 600],
  ['complete funding', '完全積立方式', 0, 1000],
])('%s', (name, japanese, rate, reserve) => {
  const result = keyed('FUNDING', name, VALUES, 500);
  expect(result).toEqual({
    'normal rate': expect.closeTo(rate, 14),
    reserve: expect.closeTo(reserve, 10),
    unfunded: expect.closeTo(reserve - 500, 10),
  });
  expect(keyed('FUNDING', japanese, VALUES, 500)).toEqual(result);
});

test('a rounded rate is the one that the reserve uses', () => {
  expectClose(keyed('FUNDING', 'open fund', VALUES, 0, 2).reserve, 1000 - 0.13 * 3000);
});

test('a value that a method needs is asked for by name', () => {
  expect(refusal('FUNDING', 'terminal funding', VALUES)).toMatch(/needs "pv new benefits".*allMethods/);
});

test('every steady state meets the equation of maturity', () => {
  for (const rate of [0.03, 0, -0.01]) {
    const states = records('STEADY_STATE', rate, 'JP23M', 22, 65, 1000, 40_000).filter(({ fund }) => fund !== '');
    expect(states).toHaveLength(rate > 0 ? 13 : 12);
    for (const { contribution, fund, benefits } of states)
      expectClose(contribution + (fund * rate) / (1 + rate), benefits, 1e-11);
  }
});

test('a split, merged again, is the plan it was; and each way of sharing the fund', () => {
  const parts = grid('SPLIT_PLAN', 'entry age', VALUES, 0.25, 490, 0.5);
  const merged = keyed('MERGE_VALUES', ...[1, 2].map((column) => parts.map((row) => [row[0], row[column]])));
  expect(merged).toEqual({ ...Object.fromEntries(VALUES), fund: 490 });
  const leaving = (sharing: string) =>
    grid('PICK', grid('SPLIT_PLAN', 'entry age', VALUES, 0.25, 490, 0.5, sharing), 'fund')[0][1];
  expect(['reserve', 'past service', 'pensioners first'].map(leaving)).toEqual(
    [(490 * 225) / 700, (490 * 200) / 600, 100 + 290 / 4].map((value) => expect.closeTo(value, 10)),
  );
});

describe('the fund of a steady plan with a reserve of 1,000, at 25%', () => {
  const steady = [
    ['reserve', 1000],
    ['normal contribution', 100],
    ['benefits', 300],
    ['payroll', 500],
  ];
  const specials = (...scenario: unknown[][]) =>
    records('PROJECT_FUND', 0.25, 'given', steady, 820, 3, range(scenario)).map((row) =>
      Number(row['special contribution'].toFixed(9)),
    );

  test('under each amortization policy', () => {
    expect(specials(['amortization', 'level'], ['amortization years', 2])).toEqual([100, 100, 0]);
    expect(specials(['amortization', 'rolling'], ['amortization years', 2]).slice(0, 2)).toEqual([
      100,
      Number((100 / 1.8).toFixed(9)),
    ]);
    expect(specials(['amortization', 'percent'], ['amortization share', 0.5])).toEqual([90, 56.25, 35.15625]);
    expect(specials(['amortization', 'interest only'])).toEqual([36, 36, 36]);
    expect(specials(['amortization', 'level'], ['amortization years', 2], ['contribution timing', 'end'])).toEqual([
      125, 125, 0,
    ]);
  });

  test('with returns and rises by year', () => {
    const scenario = range([['fund return', 0.25], [], ['year', 'fund return', 'benefit rise'], [1, 0, 0.1]]);
    const rows = records('PROJECT_FUND', 0.25, 'given', steady, 1000, 2, scenario);
    expect(rows.map((row) => [row['closing fund'], row['closing reserve']].map(Math.round))).toEqual([
      [800, 1100],
      [725, 1100],
    ]);
  });

  test('has no limit when a deficit is left alone', () => {
    expect(refusal('FUND_LIMIT', 0.25, 'given', steady, 999)).toMatch(/^#N\/A The fund has no limit/);
    expect(call('FUND_LIMIT', 0.25, 'given', steady, 1000)).toBe(1000);
    expect(refusal('FIRST_CROSSING', [[1, 2, 3]], 5)).toMatch(/^#N\/A No value is above/);
  });
});

test('a value that one of two merged plans leaves undefined is not known of the whole', () => {
  expect(mergeValues({ pvPay: 1, payroll: 5 }, { pvPay: 2, payroll: undefined })).toEqual({ pvPay: 3 });
});
