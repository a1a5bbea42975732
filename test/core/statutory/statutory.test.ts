import { call, grid, keyed, range, records, refusal } from '../../support/call';
import { expectClose } from '../../support/close';
import { basisOf, LIVES, planOf } from '../../support/plans';

const special = (years: unknown, method: string, parameter: unknown = null, purpose = 'ordinary', ...rest: unknown[]) =>
  ['SPECIAL_CONTRIBUTIONS', 0.02, 1_000_000, years, method, parameter, 12, 'advance', 0, purpose, ...rest] as const;
const MONTH = 1 / 12;

describe('special contributions, on both sides of each limit', () => {
  test.each([
    ['ordinary', 3, 20, /art\. 46\)/],
    ['rate cut', 3, 30, /art\. 46\)/],
    ['risk', 5, 20, /art\. 46-2\)/],
  ])('a level term for %s is from %d to %d years', (purpose, least, most, article) => {
    for (const years of [least, most])
      expect(records(...special(years, 'level', null, purpose))).toHaveLength(12 * years);
    for (const years of [least - MONTH, most + MONTH])
      expect(refusal(...special(years, 'level', null, purpose))).toMatch(article);
  });

  test('a percentage is from 15% to 50%, while AMORTIZE takes any', () => {
    for (const share of [0.15, 0.5])
      expect(records(...special(1, 'percent', share))[0].payment).toBe(Math.round((1e6 * share) / 12));
    for (const share of [0.149, 0.501])
      expect(refusal(...special(1, 'percent', share))).toMatch(/15% to 50%.*art\. 46/);
    expect(records('AMORTIZE', 0.02, 100, 1, 'percent', 0.9)[0].payment).toBe(90);
  });

  test('a balance no larger than the normal contribution is paid at once', () => {
    const payments = (normal: number) =>
      records('SPECIAL_CONTRIBUTIONS', 0, 1000, null, 'percent', 0.5, 1, 'advance', null, 'ordinary', normal).map(
        ({ payment }) => payment,
      );
    expect([payments(250), payments(249)]).toEqual([
      [500, 250, 250],
      [500, 250, 125, 125],
    ]);
  });

  test('steps come within five years, and do not grow', () => {
    expect(
      records('SPECIAL_CONTRIBUTIONS', 0, 1000, 6, 'stepped', [[30, 30, 20, 10]]).map(({ payment }) =>
        Math.round(payment * 6),
      ),
    ).toEqual([650, 830, 1010, 1130, 1190, 1190]);
    for (const rises of [[10, 11], [10, 10, 10, 10, 10], [-1]])
      expect(refusal(...special(10, 'stepped', [rises]))).toMatch(/art\. 46/);
  });

  test.each([
    [3, 3, null],
    [5 - MONTH, 3, null],
    [5, 4, 5],
    [7 - MONTH, 4, 5],
    [7, 5, 5],
    [9 - MONTH, 5, 5],
    [9, 6, 6],
    [11 - MONTH, 6, 6],
    [11, 7, 7],
    [13 - MONTH, 7, 7],
    [13, 8, 8],
    [14 - MONTH, 8, 8],
    [14, 9, 9],
    [15 - MONTH, 9, 9],
    [15, 10, 10],
    [20, 10, 10],
  ])('flexible over %d years has a shortest term of %d, or %d for risk', (years, shortest, risk) => {
    const level = (term: number) => records('AMORTIZE', 0.02, 1_000_000, term, null, null, 12, 'advance', 0)[0].payment;
    expect(records(...special(years, 'flexible'))[0]).toMatchObject({ least: level(years), most: level(shortest) });
    if (risk) expect(records(...special(years, 'flexible', null, 'risk'))[0].most).toBe(level(risk));
    expect(records(...special(years, 'flexible', level(shortest))).length).toBeLessThanOrEqual(12 * shortest + 1);
    for (const payment of [level(years) - 1, level(shortest) + 1])
      expect(refusal(...special(years, 'flexible', payment))).toMatch(/art\. 46/);
  });

  test.each(['en', 'ja'])('DB_RULES in %s can be edited and passed back', (language) => {
    const rules = grid('DB_RULES', language);
    rules[1][1] = 25;
    expect(records(...special(25, 'level', null, 'ordinary', null, rules))).toHaveLength(300);
  });
});

test('the risk amount, and the limit on other assets', () => {
  const assets = [
    ['domestic bonds', 100],
    ['domestic equity', 100],
    ['foreign bonds', 100],
    ['foreign equity', 100],
    ['general account', 200],
    ['short-term assets', 200],
  ];
  expectClose(call('RISK_AMOUNT', assets), 130);
  expectClose(call('RISK_AMOUNT', [...assets, ['other assets', 199]]), (130 * 999) / 800);
  expect(refusal('RISK_AMOUNT', [...assets, ['other assets', 200]])).toMatch(/standard method is not allowed/);
});

test('reserve, risk-responsive limit and adjustment, on both sides of B − P and B − P + R', () => {
  const across = (name: string) => grid(name, 1000, 300, [[699, 700, 701, 899, 900, 901]], 200)[0];
  expect(across('STATUTORY_RESERVE')).toEqual([700, 700, 701, 899, 900, 900]);
  expect(across('RISK_CONTRIBUTION_LIMIT')).toEqual([200, 200, 199, 1, 0, 0]);
  expect(across('RISK_SHARING_FACTOR')).toEqual([0.999, 1, 1, 1, 1, 1.001]);
});

test('the going-concern test, on both sides of each allowance', () => {
  const recalculates = (funds: number[], ...rest: unknown[]) =>
    grid('PICK', grid('GOING_CONCERN_TEST', 1000, [funds], ...rest), 'recalculate')[0];
  expect(recalculates([849.99, 850])).toEqual([true, false]);
  expect(recalculates([899.99, 900], 'reserve', null, null, true)).toEqual([true, false]);
  expect(recalculates([699.99, 700], 'contributions', 100, 0)).toEqual([true, false]);
  expect(recalculates([939.99, 940], 'smaller', 20, 0)).toEqual([true, false]);
  expectClose(
    keyed('GOING_CONCERN_TEST', 1000, 900, 'contributions', 10, 0.02).allowance,
    (1.5 * (1 - 1.02 ** -20)) / (0.02 / 1.02),
  );
  expect(refusal('GOING_CONCERN_TEST', 1000, 900, 'reserve', null, null, true, 0.11)).toMatch(/at most 10%.*art\. 56/);
});

test('the discontinuance test, on both sides of each ratio', () => {
  const M = 6000;
  for (const F of [0, 4799, 4800, 4801, 5399, 5400, 5401, 5999, 6000, 6001]) {
    const S = M - F;
    expect(call('DISCONTINUANCE_CONTRIBUTION', M, F)).toBeCloseTo(
      F / M < 0.8 ? (S - 0.2 * M) / 5 + M / 60 : F / M < 0.9 ? (S - 0.1 * M) / 10 + M / 150 : Math.max(0, S / 15),
      10,
    );
  }
  const waivable = (fund: number, past: number[]) => keyed('DISCONTINUANCE_TEST', M, fund, [past]).waivable;
  expect([waivable(5400, [1, 0.9, 1]), waivable(5399, [1, 0.9, 1]), waivable(5400, [1, 0.9, 0.999])]).toEqual([
    true,
    false,
    false,
  ]);
});

describe('from a census', () => {
  const census = range([
    ['sex', 'status', 'age', 'service', 'pay', 'pension'],
    ['M', 'active', 50, 20, 100],
    ['F', 'pensioner', 70, '', '', 7],
  ]);
  const plan = planOf(
    ['benefit base', 'final pay'],
    ['multiple', 'scale'],
    ['withdrawal factor', 0.8],
    ['form', 'life annuity'],
    ['start age', 60],
    [],
    ['service', 'scale'],
    [20, 0.2],
    [30, 0.6],
  );
  const basis = basisOf(...LIVES, ['pay growth', 0.02]);
  const deferred = call('ANNUITY_DUE', 0.01, 'life', grid('ADJUST_TABLE', 'JP23M', 0.84), 50, 1, 10);
  const pensioner = 7 * call('ANNUITY_DUE', 0.01, 'life', grid('ADJUST_TABLE', 'JP23F', 0.825), 70);

  test('the minimum funding amount by each method', () => {
    const minimum = (...rest: unknown[]) => call('MINIMUM_FUNDING', 0.01, plan, basis, census, ...rest);
    expectClose(minimum(), 20 * deferred + pensioner);
    expectClose(minimum('service'), 40 * deferred + pensioner);
    expectClose(
      minimum('leaving benefit', [
        ['age', 'factor'],
        [20, 0.5],
        [55, 1],
      ]),
      8 * deferred + pensioner,
    );
  });

  test('the ceiling takes the larger amount, and leaves out deaths in service', () => {
    const [lump, one] = [
      planOf(['benefit base', 'flat'], ['multiple', 100], ['paid on', 'retirement']),
      [
        ['age', 'service', 'pay'],
        [59, 1, 10],
      ],
    ];
    const ceiling = (minimum: number) =>
      call(
        'FUNDING_CEILING',
        0,
        lump,
        [
          ['age', 'withdrawal', 'death'],
          [59, 0.1, 0.2],
        ],
        one,
        1,
        minimum,
      );
    expect([ceiling(79), ceiling(81)]).toEqual([expect.closeTo(120, 10), 121.5]);
  });
});
