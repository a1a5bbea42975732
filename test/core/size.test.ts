import { LIMITS } from '../../src/core/limits';
import { checkSize, repeating } from '../../src/core/size';
import { call, grid, refusal, spill } from '../support/call';

const rows = (count: number, row: (at: number) => unknown[]) => Array.from({ length: count }, (_, at) => row(at));
const rates = (count: number) => rows(count, (at) => [at / count / 10]);
const ones = (count: number) => rows(count, () => [1]);
const layers = (count: number) => [['liability', 'years'], ...rows(count, () => [1000, 100])];
const pensions = (kinds: number) => [
  ['kind', 'age', 'count', 'earnings'],
  ...rows(100 * kinds, (at) => [`k${at % kinds}`, Math.floor(at / kinds), 1, 1]),
];
const years = (count: number) => [['year', 'payroll'], ...rows(count, (at) => [2000 + at, 1])];
const PLAN = [
  ['retirement age', 60],
  ['amount', 'MIN(1000,pay*service)'],
];
const staff = (count: number) => [['age', 'service', 'pay'], ...rows(count, (at) => [20 + at / count, 1, 100])];
const STEADY = [
  ['reserve', 1000],
  ['normal contribution', 100],
  ['benefits', 300],
];
const POLICY = [
  ['death benefit', 1],
  ['frequency', 365],
  ['refund', 'premiums'],
  ['timing', 'immediate'],
];

// Each of these would run for minutes or hours, or out of memory.
test.each<[string, keyof typeof LIMITS, () => unknown[]]>([
  ['AMORTIZATION_BALANCE', 'periods', () => [rates(10_000), 1000, 3, 30, null, null, 12]],
  ['AMORTIZE_LAYERS', 'periods', () => [0.02, layers(1000), 365]],
  ['FUND_LIMIT', 'periods', () => [rates(10_000), 'given', STEADY, 1000]],
  ['SPECIAL_RATE', 'terms', () => [rates(10_000), 1000, 1000, 1, 365]],
  ['ANNUITY_VARYING', 'payments', () => [0.02, ones(100_000), null, null, 365]],
  ['ANNUITY_VARYING', 'terms', () => [rates(5000), ones(1000), null, null, 365]],
  ['MULTI_LIFE_INSURANCE', 'terms', () => [rates(10_000), null, 'JP23M', ones(20), 1, null, null, null, 'immediate']],
  ['CASH_REFUND_ANNUITY', 'terms', () => [rates(50_000), 'JP23M', 20, 365]],
  ['PREMIUMS', 'terms', () => [rates(10_000), POLICY, 'JP23M', 20]],
  ['CASH_FLOW_VALUE', 'terms', () => [rates(50_000), ones(50_000)]],
  ['PICK', 'terms', () => [rows(20_000, (at) => [`k${at}`, at]), rows(20_000, (at) => [`k${at}`])]],
  ['GRADUATE', 'terms', () => [ones(100_000), 'moving average', 50_001]],
  ['GRADUATE', 'graduatedFigures', () => [ones(100_001), 'greville']],
  ['PROJECT_SCHEME', 'cohortYears', () => [pensions(100), [['cessation', 0.01]], years(1000)]],
  ['VALUATION', 'memberYears', () => [rates(5000), PLAN, [['pay growth', 0.01]], staff(5000)]],
  ['VALUATION', 'memberYears', () => [0.02, PLAN, [['exit timing', 'continuous']], staff(200_000)]],
  [
    'PROJECT_VALUATION',
    'memberYears',
    () => [0.02, PLAN, [['exit timing', 'continuous']], staff(20_000), 30, null, 0.02],
  ],
  ['ADJUST_TABLE', 'resultCells', () => ['JP23M', rows(500_000, (at) => [1 + at / 1e6])]],
  ['FUNDING', 'resultCells', () => ['given', [...STEADY, ['payroll', 1]], rows(1_000_000, (at) => [at])]],
])('%s is refused whole past the limit on %s', (name, limit, args) => {
  const result = spill(name, ...args());
  expect(result).toEqual([
    [expect.objectContaining({ message: expect.stringContaining(`the limit is ${LIMITS[limit]}`) })],
  ]);
});

test('inputs that repeat count once', () => {
  const column = rows(20_000, (at) => [at % 2 ? 0.01 : 0.02]);
  const balances = grid('AMORTIZATION_BALANCE', column, 1000, 3, 30, null, null, 12);
  expect(balances[19_999]).toEqual([call('AMORTIZATION_BALANCE', 0.01, 1000, 3, 30, null, null, 12)]);
});

test('a limit may be reached, and repeats end with their job', () => {
  const twice = { most: 2, exact: () => 2 };
  expect(() => repeating(twice, () => checkSize('periods', LIMITS.periods / 2))).not.toThrow();
  expect(() => repeating(twice, () => checkSize('periods', LIMITS.periods))).toThrow(/2000000 periods/);
  expect(() => checkSize('periods', LIMITS.periods)).not.toThrow();
});

test('a range that is nearly all errors is one error', () => {
  const limit = jest.replaceProperty(LIMITS as { errorCells: number }, 'errorCells', 2);
  expect(spill('DISCOUNT_FACTOR', [[5], [6], [0]], 1)[2]).toEqual([1]);
  expect(refusal('DISCOUNT_FACTOR', [[5], [6], [7]], 1)).toMatch(/More than 2 elements give an error/);
  limit.restore();
});
