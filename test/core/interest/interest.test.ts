import { call, grid, refusal } from '../../support/call';
import { expectClose } from '../../support/close';

const POINTS = [
  ['term', 'rate'],
  [1, 0.01],
  [3, 0.03],
];
const curve = (...settings: unknown[]) => grid('SPOT_CURVE', POINTS, ...settings);

describe('curves', () => {
  test('each interpolation, with the first rate before the first term', () => {
    expect(grid('SPOT_RATE', POINTS, [[0.5, 2, 9]])).toEqual([[0.01, expect.closeTo(0.02, 15), 0.03]]);
    expect(grid('SPOT_RATE', curve('step'), [[2.99, 3]])).toEqual([[0.01, 0.03]]);
    expectClose(call('DISCOUNT_FACTOR', curve('log-linear'), 2), Math.sqrt(1.01 ** -1 * 1.03 ** -3));
  });

  test('each extrapolation', () => {
    expectClose(call('FORWARD_RATE', curve('linear', 'forward', 'ja'), 7, 9), Math.sqrt(1.03 ** 3 / 1.01) - 1);
    expect(refusal('ANNUITY_DUE', curve('linear', 'none'), 5)).toMatch(/curve ends at 3 years, but 4 is needed/);
  });

  test('two columns with no header are rates, and broadcast', () => {
    expect(
      grid(
        'DISCOUNT_FACTOR',
        [
          [0, 0.25],
          [0.25, 0],
        ],
        1,
      ),
    ).toEqual([
      [1, expect.closeTo(0.8, 15)],
      [expect.closeTo(0.8, 15), 1],
    ]);
  });

  test('modified duration and convexity are derivatives for a parallel shift', () => {
    const flows = [[5, 5, 5, 105]];
    const value = (shift: number) =>
      call(
        'CASH_FLOW_VALUE',
        [
          ['term', 'rate'],
          [1, 0.01 + shift],
          [3, 0.03 + shift],
        ],
        flows,
      );
    expectClose(
      call('CASH_FLOW_DURATION', POINTS, flows, null, 'modified'),
      (value(-1e-5) - value(1e-5)) / 2e-5 / value(0),
      1e-8,
    );
    expectClose(
      call('CASH_FLOW_CONVEXITY', POINTS, flows),
      (value(-1e-4) - 2 * value(0) + value(1e-4)) / 1e-8 / value(0),
      1e-6,
    );
  });

  test('single rates at the duration and at the mean term', () => {
    const [a, b] = [1 / 1.01, 1 / 1.03 ** 3];
    expectClose(call('SINGLE_RATE', POINTS, [[1, 0, 1]], null, 'duration'), (0.01 * (a + 3 * b)) / (a + b));
    expectClose(call('SINGLE_RATE', POINTS, [[1, 0, 1]], null, 'mean term'), 0.02);
  });
});

test('an implied rate must be the only one', () => {
  expectClose(call('IMPLIED_RATE', 110, 99), -0.1);
  expect(refusal('IMPLIED_RATE', 100, [[230, -132]])).toMatch(
    /^#N\/A More than one rate gives that value: 0.1 and 0.2/,
  );
  expect(refusal('IMPLIED_RATE', -1, [[1, 1]])).toMatch(/^#N\/A No rate/);
});

test('a root above 100% counts, alone or beside another', () => {
  expect(refusal('IMPLIED_RATE', 50, [[-100, 600, 300, -100]])).toMatch(/^#N\/A More than one.* -0.7688\d* and 1.8544/);
  expectClose(call('IMPLIED_RATE', 100, 350), 2.5);
  expectClose(call('IMPLIED_RATE', 100, 101, 1 / 365), 1.01 ** 365 - 1);
});

test('roots are told apart however close they lie', () => {
  // (y − 1.0501)(y − 1.0502)(y − 1.5), with y = 1 + i.
  const [a, b, c] = [1.0501, 1.0502, 1.5];
  const amounts = [a + b + c, -(a * b + a * c + b * c), a * b * c];
  expect(refusal('IMPLIED_RATE', 1, [amounts])).toMatch(/More than one.* 0.050[01]\d* and 0.050[12]/);
  expect(call('IMPLIED_RATE', 1, [[2.2, -1.21]])).toBeCloseTo(0.1, 7);
});

test('flows that change sign often, or run for centuries, have their one rate', () => {
  const amounts = Array.from({ length: 41 }, (_, at) => (at % 2 ? -10 : 100));
  const price = amounts.reduce((sum, amount, at) => sum + amount / 1.04 ** (at + 1), 0);
  expectClose(call('IMPLIED_RATE', price, [amounts]), 0.04);
  expectClose(call('IMPLIED_RATE', 1, 1.01 ** 900, 900), 0.01);
});

describe('SOLVE_FOR', () => {
  const xs = (count: number, step: number) => Array.from({ length: count }, (_, at) => at * step);
  const solve = (inputs: number[], f: (x: number) => number, target: number) =>
    ['SOLVE_FOR', [inputs], [inputs.map(f)], target] as const;

  test('inverts smooth samples far better than a straight line, in any order', () => {
    expectClose(call(...solve(xs(12, 0.1).reverse(), Math.exp, 2)), Math.LN2, 1e-10);
    expectClose(call(...solve(xs(10, 0.01), (i) => (1 + i) ** -30, 0.3)), 0.3 ** (-1 / 30) - 1, 1e-7);
  });

  test('keeps to its own side of a kink', () => {
    expectClose(call(...solve(xs(20, 1), (x) => Math.max(x, 3 * x - 20), 11.5)), 10.5, 1e-12);
  });

  test('refuses a target that is not bracketed, is met twice, or is not pinned down', () => {
    expect(refusal(...solve(xs(5, 1), (x) => x, 9))).toMatch(
      /^#N\/A target: 9 is outside the outputs, which run from 0 to 4/,
    );
    expect(refusal(...solve(xs(9, 1), (x) => (x - 4) ** 2, 2))).toMatch(/more than once/);
    expect(refusal(...solve(xs(4, 3), Math.exp, 100))).toMatch(/between 3 and 6/);
    expect(refusal(...solve(xs(2, 1), Math.exp, 2))).toMatch(/too few/);
  });
});
