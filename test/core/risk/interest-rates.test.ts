import { HullWhite, priceAt } from '../../../src/core/risk/hull-white';
import { Curve } from '../../../src/core';
import { call, grid, keyed, records, refusal } from '../../support/call';
import { expectClose, sum } from '../../support/close';
import { expectWithin, idle, keysOf, oneAsset, type Rows, stacked, stationary } from '../../support/markets';

const years = (count: number) => Array.from({ length: count }, (_, at) => at + 1);
const down = (list: number[]) => list.map((value) => [value]);
const CURVE = [
  ['term', 'rate'],
  [1, 0.005],
  [10, 0.015],
  [30, 0.025],
];
const RATES = { 'mean reversion': 0.1, 'rate volatility': 0.01 };
const discount = (term: number) => call('CASH_FLOW_VALUE', CURVE, 1, term);

/** Vasicek's own formula, at a = 0.15, b = 3% and σ = 1%. */
function vasicek(shortRate: number, term: number): number {
  const B = (1 - Math.exp(-0.15 * term)) / 0.15;
  return Math.exp((0.03 - 0.01 ** 2 / (2 * 0.15 ** 2)) * (B - term) - (0.01 * B) ** 2 / (4 * 0.15) - B * shortRate);
}

describe('curves', () => {
  const VASICEK = keysOf({ 'mean reversion': 0.15, 'rate volatility': 0.01, 'short rate': 0.01, 'mean rate': 0.03 });

  test("Vasicek's P(10) is today's price, and the mean discount factor", () => {
    expect(records('SIMULATE_CURVE', VASICEK, 1, 10, 1, 1, 'price')[0].mean).toBeCloseTo(0.8268145248, 10);
    const last = records('SIMULATE_CURVE', VASICEK, 10, null, 50_000, 1, 'discount factor')[10];
    expectWithin(last.mean, 0.8268145248, last['standard error']);
  });

  test("Hull–White about Vasicek's curve gives Vasicek's later prices", () => {
    const curve = new Curve(years(30).map((term) => ({ term, rate: vasicek(0.01, term) ** (-1 / term) - 1 })));
    const model = new HullWhite({ curve, meanReversion: 0.15, volatility: 0.01 });
    for (const term of [1, 5, 20])
      expectClose(priceAt(model.price(7, term), 0.012), vasicek(0.03 - 0.02 * Math.exp(-0.15 * 7) + 0.012, term));
  });

  test.each([0, 0.1, 2])("the mean discount factor is the curve's at a mean reversion of %d", (reversion) => {
    const market = stacked(keysOf({ ...RATES, 'mean reversion': reversion }), CURVE);
    const rows = records('SIMULATE_CURVE', market, 25, null, 20_000, 1, 'discount factor');
    for (const year of [1, 10, 25]) expectWithin(rows[year].mean, discount(year), rows[year]['standard error']);
  });

  test('the discount factor has the variance of ∫r', () => {
    const market = stacked(keysOf({ ...RATES, 'mean reversion': 0 }), CURVE);
    const rows = records('SIMULATE_CURVE', market, 3, null, 50_000, 1, 'discount factor');
    for (const year of [1, 3]) {
      const sd = discount(year) * Math.sqrt(Math.expm1((0.01 ** 2 * year ** 3) / 3));
      expectWithin(rows[year].sd, sd, sd / Math.sqrt(2 * 50_000));
    }
  });

  test('with no volatility, spot rates are the forward rates of the curve as it is interpolated', () => {
    const shape = { interpolation: 'log-linear', extrapolation: 'forward' };
    const rows = records(
      'SIMULATE_CURVE',
      stacked(keysOf({ ...RATES, 'rate volatility': 0, ...shape }), CURVE),
      28,
      5,
      1,
      1,
      'spot rate',
    );
    for (const year of [0, 7, 28])
      expectClose(rows[year].mean, call('FORWARD_RATE', stacked(keysOf(shape), CURVE), year, year + 5));
  });
});

const bondsOf = (...rows: unknown[][]): Rows => [['zero coupon bond', 'weight', 'term', 'spread'], ...rows];
const paymentsOf = (...rows: number[][]): Rows => [['time', 'payment'], ...rows];
const marketOf = (keys: Record<string, unknown>, ...tables: Rows[]) =>
  stacked(keysOf({ ...RATES, ...keys }), CURVE, ...tables);
const trialOf = (market: Rows, values = idle(100), scenario?: Rows) =>
  records('SIMULATE_TRIAL', 0.02, 'given', values, 100, 3, market, scenario);

describe('bonds', () => {
  test('are bought and sold on the curves that SIMULATE_CURVE shows', () => {
    const market = marketOf({}, bondsOf(['long', 1, 10, 0.004]));
    const [bought, sold] = [10, 9].map((term) => records('SIMULATE_CURVE', market, 3, term, 1, 1, 'price'));
    trialOf(market).forEach((row, year) =>
      expectClose(row['fund return'], (1.004 * sold[year + 1].mean) / bought[year].mean - 1),
    );
  });

  test('earn more than cash by the price of risk times their volatility', () => {
    const excess = (price: number) => {
      const market = marketOf({ 'price of risk': price }, bondsOf(['long', 1, 10, 0]));
      return records('EFFICIENT_FRONTIER', market, 1)[0];
    };
    const B = (term: number) => (1 - Math.exp(-0.1 * term)) / 0.1;
    expectClose((1 + excess(0.2).return) / (1 + excess(0).return), Math.exp(0.2 * 0.01 * B(9) * B(1)));
    // Without it, only the covariance of the year's discount with the price is left.
    expectClose(1 + excess(0).return, 1.005 * Math.exp((-(0.01 ** 2) * B(9) * B(1) ** 2) / 2));
  });

  test('and assets that move with rates have the moments that the frontier uses', () => {
    const equity = [
      ['asset', 'weight', 'return', 'volatility', 'rate correlation', 'minimum', 'maximum'],
      ['equity', 0.3, 0.06, 0.18, 0.4, 0.3, 0.3],
    ];
    const market = marketOf({ 'price of risk': 0.2 }, equity, bondsOf(['long', 0.7, 20, 0.002]));
    const [exact] = records('EFFICIENT_FRONTIER', market, 1);
    const [year] = records('SIMULATE_FUND', 0.02, 'given', idle(1), 1, 1, market, null, 100_000, 1, 'fund return');
    expectWithin(year.mean, exact.return, year['standard error']);
    expectWithin(year.sd, exact.volatility, year.sd * Math.sqrt(2.5 / 400_000));
    // A bond falls when rates rise, so that a positive correlation lowers the risk of the mix.
    const bond = records(
      'EFFICIENT_FRONTIER',
      marketOf({ 'price of risk': 0.2 }, bondsOf(['long', 1, 20, 0.002])),
      1,
    )[0];
    const [e, b] = [0.3 * 0.18, 0.7 * bond.volatility];
    expect((exact.volatility ** 2 - e * e - b * b) / (2 * e * b)).toBeCloseTo(-0.4, 2);
  });
});

describe('the reserve', () => {
  const CASH = bondsOf(['cash', 1, 1, 0]);
  const PAYMENTS = paymentsOf([4, 50], [12.5, 80]);
  const priceOn = (market: Rows, year: number, term: number) =>
    records('SIMULATE_CURVE', market, 3, term, 1, 1, 'price')[year].mean;

  test('of a closed plan is the value of its payments on each curve', () => {
    const value = (year: number) => 50 / 1.02 ** (4 - year) + 80 / 1.02 ** (12.5 - year);
    const values = [
      ['year', 'normal contribution', 'benefits', 'reserve'],
      ...[0, 1, 2, 3].map((year) => [year, 0, 0, value(year)]),
    ];
    const market = marketOf({ 'payment profile': 'run-off' }, CASH, PAYMENTS);
    for (const { year, 'closing reserve': reserve, revaluation } of trialOf(market, values)) {
      expectClose(reserve, 50 * priceOn(market, year, 4 - year) + 80 * priceOn(market, year, 12.5 - year));
      expectClose(revaluation, reserve / value(year));
    }
    expect(refusal('SIMULATE_TRIAL', 0.02, 'given', values, 100, 3, marketOf({}, CASH, PAYMENTS))).toMatch(
      /give a "payment profile"/,
    );
  });

  test('of a stationary plan keeps its terms', () => {
    const market = marketOf({ 'payment profile': 'constant' }, CASH, PAYMENTS);
    const moved = (50 * priceOn(market, 3, 4) + 80 * priceOn(market, 3, 12.5)) / (50 / 1.02 ** 4 + 80 / 1.02 ** 12.5);
    expectClose(trialOf(market)[2]['closing reserve'], 100 * moved);
  });

  test('carries rate risk into the surplus, unless a bond matches it', () => {
    const values = [
      ['year', 'normal contribution', 'benefits', 'reserve'],
      [0, 0, 0, 100 / 1.02 ** 15],
      [1, 0, 0, 100 / 1.02 ** 14],
    ];
    const ratio = (term: number) => {
      const market = marketOf({ 'payment profile': 'run-off' }, bondsOf(['bond', 1, term, 0]), paymentsOf([15, 100]));
      return records(
        'SIMULATE_FUND',
        0.02,
        'given',
        values,
        100 * discount(15),
        1,
        market,
        null,
        500,
        1,
        'funded ratio',
      )[0];
    };
    expectClose(ratio(15).p5, 1);
    expectClose(ratio(15).p95, 1);
    expect(ratio(1).sd).toBeGreaterThan(0.06);
  });

  test('that contributions rest on is the revalued one, or that at the valuation rate', () => {
    const policy = keysOf({ amortization: 'percent', 'amortization share': 0.2, surplus: 'spread' });
    const [market, fixed] = ['curve', 'valuation rate'].map((basis) =>
      trialOf(marketOf({ 'contribution basis': basis }, CASH, PAYMENTS), stationary(0.02), policy),
    );
    expectClose(market[1]['special contribution'], 0.2 * market[0].unfunded);
    expectClose(fixed[1]['special contribution'], 0.2 * (100 - fixed[0]['closing fund']));
    expect(fixed[0]['closing reserve']).toBe(market[0]['closing reserve']);
  });

  test('adds its rise to the risk amount', () => {
    const market = marketOf({}, oneAsset(0, 0), paymentsOf([15, 1]));
    const risk = keyed('SIMULATE_RISK_AMOUNT', market, 1000, null, 800, null, 2000);
    const later = records('SIMULATE_CURVE', market, 1, 15, 2000, 1, 'price')[1];
    expectClose(risk['value at risk'], 800 * (later.p95 / discount(15) - 1));
  });

  test.each<[Rows, RegExp]>([
    [stacked(oneAsset(0.05, 0.1), PAYMENTS), /need a curve/],
    [stacked(keysOf(RATES), oneAsset(0.05, 0.1)), /either a table under term and rate/],
    [stacked(oneAsset(0.05, 0.1), CURVE), /no value for "mean reversion"/],
    [marketOf({ 'payment profile': 'constant' }, CASH), /need a table under time and payment/],
    [marketOf({ 'payment profile': 'run-off' }, CASH, paymentsOf([1.5, 1])), /run off after 2 years/],
    [marketOf({ 'rate volatility': 0.5 }, CASH), /up to 10%/],
    [marketOf({}, CASH, CASH), /two tables under "zero coupon bond"/],
  ])('is not revalued on a market that lacks a part (%#)', (market, message) => {
    expect(refusal('SIMULATE_TRIAL', 0.02, 'given', idle(100), 100, 3, market)).toMatch(message);
  });
});

describe('key-rate durations', () => {
  const KEYS = [[2, 5, 10, 20, 30]];
  const ones = down(years(30).map(() => 1));
  const times = down(years(30));

  test('of 1 a year for 30 years at 2%', () => {
    const found = grid('KEY_RATE_DURATIONS', 0.02, ones, times, KEYS).flat();
    expect(found.map((value) => value.toFixed(6))).toEqual([
      '0.263486',
      '0.879451',
      '2.996893',
      '5.814370',
      '3.795915',
    ]);
  });

  test('are the slopes of the value as one point of the curve moves, and sum to the modified duration', () => {
    const found = grid('KEY_RATE_DURATIONS', CURVE, ones, times, [[1, 10, 30]]).flat();
    const value = (key: number, shift: number) =>
      call(
        'CASH_FLOW_VALUE',
        CURVE.map((row, at) => (at === key + 1 ? [row[0], Number(row[1]) + shift] : row)),
        ones,
        times,
      );
    found.forEach((duration, key) =>
      expectClose(duration, (value(key, -1e-6) - value(key, 1e-6)) / 2e-6 / value(key, 0), 1e-8),
    );
    expectClose(
      sum(grid('KEY_RATE_DURATIONS', CURVE, ones, times, [[3, 7]]).flat()),
      call('CASH_FLOW_DURATION', CURVE, ones, times, 'modified'),
    );
  });

  test('need keys that rise', () => {
    expect(refusal('KEY_RATE_DURATIONS', 0.02, ones, times, [[5, 2]])).toMatch(/2 follows 5/);
  });

  test('give the hedge ratio, in all and by key', () => {
    const exposure = (amounts: unknown, at: unknown) =>
      call('CASH_FLOW_VALUE', CURVE, amounts, at) * call('CASH_FLOW_DURATION', CURVE, amounts, at, 'modified');
    expectClose(call('HEDGE_RATIO', CURVE, 20, 12, ones, times), exposure(20, 12) / exposure(ones, times));
    expect(grid('HEDGE_RATIO', CURVE, 30, 10, [[60, 5]], [[10, 20]], KEYS).flat()).toEqual(['', '', 0.5, 0, '']);
  });
});
