import fc from 'fast-check';
import { efficientFrontier } from '../../../src/core';
import { grid, records, refusal } from '../../support/call';
import { expectClose, sum } from '../../support/close';
import { assetsOf, keysOf, stacked } from '../../support/markets';
import { holds } from '../../support/random';

const two = (rho: number, more?: Record<string, unknown[]>) =>
  assetsOf(
    [
      [0.5, 0.02, 0.05],
      [0.5, 0.07, 0.2],
    ],
    [
      [1, rho],
      [rho, 1],
    ],
    more,
  );

test.each([-1, -0.3, 0, 0.2, 0.6, 1])('two assets with a correlation of %d have their closed form', (rho) => {
  const covariance = rho * 0.05 * 0.2;
  const safest = Math.max(0, (0.05 ** 2 - covariance) / (0.05 ** 2 + 0.2 ** 2 - 2 * covariance));
  const rows = records('EFFICIENT_FRONTIER', two(rho), 5);
  expect(rows).toHaveLength(5);
  rows.forEach((row, point) => {
    const b = safest + ((1 - safest) * point) / 4;
    expect([row.A, row.B, row.return, row.volatility ** 2]).toEqual(
      [1 - b, b, 0.02 + 0.05 * b, (0.05 * (1 - b)) ** 2 + (0.2 * b) ** 2 + 2 * b * (1 - b) * covariance].map((value) =>
        expect.closeTo(value, 13),
      ),
    );
  });
});

test('its columns are return, volatility and the assets, in 11 rows by default', () => {
  const result = grid('EFFICIENT_FRONTIER', two(0), null, 'ja');
  expect([result[0], result.length]).toEqual([['期待収益率', '標準偏差', 'A', 'B'], 12]);
});

test('bounds cut both ends', () => {
  const rows = records('EFFICIENT_FRONTIER', two(0, { minimum: ['', 0.2], maximum: ['-', 0.6] }), 3);
  expect(rows.map(({ B }) => B)).toEqual([0.2, 0.4, 0.6].map((weight) => expect.closeTo(weight, 13)));
  expect(refusal('EFFICIENT_FRONTIER', two(0, { maximum: ['', 0.6] }))).toMatch(/maximums to 0.6.*write - for none/);
  expect(refusal('EFFICIENT_FRONTIER', two(0, { minimum: [0.5, 0], maximum: [0.4, 1] }))).toMatch(/minimum of "A"/);
});

test('with cash, it starts at the better of two riskless assets and runs along the capital market line', () => {
  const identity = [0, 1, 2, 3].map((row) => [0, 1, 2, 3].map((column) => Number(row === column)));
  const market = assetsOf(
    [
      [1, 0.005, 0],
      [0, 0.01, 0],
      [0, 0.04, 0.1],
      [0, 0.07, 0.2],
    ],
    identity,
  );
  const [first, second] = records('EFFICIENT_FRONTIER', market);
  expect(first.B).toBeCloseTo(1, 8);
  expectClose((second.return - 0.01) / second.volatility, Math.hypot(0.03 / 0.1, 0.06 / 0.2));
});

test('of assets that tie for the highest return, it ends at their safest mix', () => {
  const market = assetsOf(
    [
      [1, 0.01, 0.02],
      [0, 0.06, 0.1],
      [0, 0.06, 0.2],
    ],
    [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ],
  );
  expectClose(records('EFFICIENT_FRONTIER', market, 2)[1].B, 0.8);
});

describe('of the surplus', () => {
  test('two assets have their closed form', () => {
    const market = [
      ['asset', 'return', 'volatility', 'obligation', 'A', 'B'],
      ['obligation', 0.025, 0.04, 1, 0.5, 0.3],
      ['A', 0.02, 0.05, 0.5, 1, 0],
      ['B', 0.07, 0.2, 0.3, 0, 1],
    ];
    const [withA, withB] = [0.5 * 0.04 * 0.05, 0.3 * 0.04 * 0.2].map((covariance) => covariance / 0.8);
    const b = (0.05 ** 2 + withB - withA) / (0.05 ** 2 + 0.2 ** 2);
    const [safest] = records('EFFICIENT_FRONTIER', market, 3, 'en', 0.8);
    expectClose(safest.B, b);
    expectClose(safest['surplus return'], safest.return - 0.025 / 0.8);
    expectClose(
      safest['surplus volatility'] ** 2,
      safest.volatility ** 2 + 0.05 ** 2 - 2 * ((1 - b) * withA + b * withB),
    );
    expect(refusal('EFFICIENT_FRONTIER', two(0), 3, 'en', 0.8)).toMatch(/needs an obligation/);
  });

  test.each([
    ['run-off', 'five'],
    ['constant', 'six'],
    ['-', 'six'],
  ])('under the profile %s, a payment at 5 years is hedged by the bond "%s"', (profile, bond) => {
    const market = stacked(
      keysOf({ 'mean reversion': 0.05, 'rate volatility': 0.01, 'payment profile': profile }),
      [
        ['term', 'rate'],
        [1, 0.02],
      ],
      [
        ['zero coupon bond', 'term'],
        ['five', 5],
        ['six', 6],
      ],
      [
        ['time', 'payment'],
        [5, 100],
      ],
    );
    const [safest] = records('EFFICIENT_FRONTIER', market, 2, 'en', 1);
    expect(safest[bond]).toBeCloseTo(1, 6);
    expect(safest['surplus volatility']).toBeCloseTo(0, 7);
  });

  test('on a curve, the safest mix is the bonds that match the payments', () => {
    const market = stacked(
      keysOf({ 'mean reversion': 0.05, 'rate volatility': 0.01, 'payment profile': 'run-off' }),
      [
        ['term', 'rate'],
        [1, 0.02],
      ],
      [
        ['asset', 'return', 'volatility'],
        ['equity', 0.06, 0.18],
      ],
      [
        ['zero coupon bond', 'term'],
        ['short', 5],
        ['long', 25],
      ],
      [
        ['time', 'payment'],
        [5, 30 * 1.02 ** 5],
        [25, 70 * 1.02 ** 25],
      ],
    );
    const [safest] = records('EFFICIENT_FRONTIER', market, 3, 'en', 1);
    expect([safest.equity, safest.short, safest.long]).toEqual(
      [0, 0.3, 0.7].map((weight) => expect.closeTo(weight, 10)),
    );
    expect(safest['surplus volatility']).toBeCloseTo(0, 7);
  });
});

test('every point meets the conditions for an optimum, with singular matrices, ties and bounds', () => {
  const asset = fc.record({
    mean: fc.integer({ min: 0, max: 8 }),
    volatility: fc.integer({ min: 0, max: 25 }),
    loadings: fc
      .array(fc.integer({ min: -3, max: 3 }), { minLength: 4, maxLength: 4 })
      .filter((all) => all.some(Boolean)),
    minimum: fc.constantFrom(0, 0, 0.05, 0.1),
    maximum: fc.constantFrom(1, 1, 0.5, 0.35),
  });
  const check = (drawn: (typeof asset extends fc.Arbitrary<infer T> ? T : never)[]) => {
    const dot = (a: readonly number[], b: readonly number[]) => sum(a.map((value, at) => value * b[at]));
    const assets = drawn.map((one, at) => ({
      ...one,
      name: `${at}`,
      return: one.mean / 100,
      volatility: one.volatility / 100,
    }));
    const correlations = drawn.map((a) =>
      drawn.map((b) => dot(a.loadings, b.loadings) / Math.hypot(...a.loadings) / Math.hypot(...b.loadings)),
    );
    const points = efficientFrontier({ assets, correlations }, 7);
    points.forEach(({ weights, volatility }, point) => {
      expectClose(sum(weights), 1);
      expect(
        assets.filter(({ minimum, maximum }, at) => weights[at] < minimum - 1e-12 || weights[at] > maximum + 1e-12),
      ).toEqual([]);
      expect(volatility).toBeGreaterThan((points[point - 1]?.volatility ?? 0) - 1e-8);
      // For some λ ≥ 0, no move from one asset to another lowers ½ variance − λ × return.
      const slopes = assets.map((a, i) =>
        sum(assets.map((b, j) => correlations[i][j] * a.volatility * b.volatility * weights[j])),
      );
      let least = 0;
      let most = Infinity;
      assets.forEach((from, i) =>
        assets.forEach((to, j) => {
          if (weights[i] < from.minimum + 1e-9 || weights[j] > to.maximum - 1e-9) return;
          const cost = slopes[j] - slopes[i] + 1e-10;
          const gain = to.return - from.return;
          if (gain === 0) expect(cost).toBeGreaterThan(0);
          else if (gain > 0) most = Math.min(most, cost / gain);
          else least = Math.max(least, cost / gain);
        }),
      );
      expect(least).toBeLessThanOrEqual(most);
    });
  };
  holds(fc.array(asset, { minLength: 3, maxLength: 8 }), check, Number(process.env.FRONTIER_RUNS ?? 150));
});
