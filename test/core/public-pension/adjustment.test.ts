import { grid, keyed, records, refusal } from '../../support/call';
import { expectClose } from '../../support/close';
import { keysOf, type Rows, stacked } from '../../support/markets';

const YEARS = Array.from({ length: 30 }, (_, at) => ({
  year: 2024 + at,
  outgo: 50 * 1.02 ** at,
  'other income': 11 * 1.02 ** at,
  payroll: 200 * 1.005 ** at,
}));
const projection = (more: (year: (typeof YEARS)[number], at: number) => object = () => ({})): Rows => {
  const rows = YEARS.map((year, at) => ({ ...year, ...more(year, at) }));
  return [Object.keys(rows[0]), ...rows.map(Object.values)];
};
const earned = (at: number) => 0.03 + 0.02 * Math.cos(at);
const VARYING = projection((_, at) => ({ 'fund return': earned(at) }));

/** The last year's opening fund over its outgo, by a plain loop. */
function degreeOf(rateIn: (at: number) => number, levelIn: (at: number) => number, [cut, lost] = [1, 0]): number {
  const outgoIn = (at: number) => YEARS[at].outgo * (1 - cut * (1 - levelIn(at)));
  let fund = 200;
  for (let at = 0; at < 29; at++) {
    const income = rateIn(at) * YEARS[at].payroll + YEARS[at]['other income'] * (1 - lost * (1 - levelIn(at)));
    fund = fund * (1 + earned(at)) + (income - outgoIn(at)) * Math.sqrt(1 + earned(at));
  }
  return fund / outgoIn(29);
}

describe('returns by year', () => {
  test('give the ladder that meets its target', () => {
    const result = keyed('FINITE_BALANCE_RATE', 0.01, VARYING, 200, 0.17, 0.01, 2);
    const rateAfter = (at: number) => Math.min(result['final rate'], 0.17 + 0.01 * (at + 1));
    expect(result['final year']).toBeGreaterThan(2026);
    expectClose(
      degreeOf(
        (at) => (5 * rateAfter(at - 1) + 7 * rateAfter(at)) / 12,
        () => 1,
      ),
      2,
    );
    expectClose(records('FINITE_BALANCE_ACCOUNT', 0.01, VARYING, 200, 0.17, 0.01, 2)[29].degree, 2);
  });

  test('leave a year marked - to the one rate', () => {
    const marked = projection((_, at) => ({ 運用利回り: at < 3 ? 0.05 : '-' }));
    const full = projection((_, at) => ({ return: at < 3 ? 0.05 : 0.03 }));
    expect(grid('FINITE_BALANCE_RATE', 0.03, marked, 200, 0.17, 0.01)).toEqual(
      grid('FINITE_BALANCE_RATE', 0, full, 200, 0.17, 0.01),
    );
  });

  test('give way to the one rate after the last year of a perpetual balance', () => {
    const later = Array.from({ length: 900 }, (_, at) => [2054 + at, ...(VARYING[30].slice(1, 4) as number[]), 0.04]);
    const forEver = keyed('PERPETUAL_BALANCE_RATE', 0.04, VARYING, 200, 0.17, 0.02, 0)['final rate'];
    expectClose(forEver, records('FINITE_BALANCE_ACCOUNT', 0.04, [...VARYING, ...later], 200, 0.17, 0.02)[900].rate);
  });
});

test.each([0, 0.00354])('a last step of 1.5e-12 is no rise, with a step of %d', (step) => {
  const level = [
    ['year', 'outgo', 'other income', 'payroll'],
    ...[2024, 2025, 2026].map((year) => [year, 18.3, 0, 100]),
  ];
  const result = keyed('FINITE_BALANCE_RATE', 0, level, 18.3 - 3e-10, 0.183, step, 1, 0);
  expect([result['last step'], result.outcome]).toEqual([0, 'present rate is enough']);
});

describe('at a fixed rate', () => {
  const scheme = [0, VARYING, 200, 0.183] as const;
  const fixed = () => 0.183;

  test('the account is the plain recursion', () => {
    const rows = records('FIXED_RATE_ACCOUNT', ...scheme);
    expectClose(
      rows[29].degree,
      degreeOf(fixed, () => 1),
    );
    expect(Object.keys(rows[0])).toEqual(grid('FINITE_BALANCE_ACCOUNT', ...scheme, 0.01)[0]);
  });

  test('one factor balances it', () => {
    const result = keyed('BENEFIT_ADJUSTMENT', ...scheme, null, 1.5);
    expect(result.outcome).toBe('cut needed');
    expectClose(
      degreeOf(fixed, () => result['benefit factor']),
      1.5,
    );
    expectClose(records('FIXED_RATE_ACCOUNT', ...scheme, true, null, 1.5)[29].degree, 1.5);
  });

  test('a slide runs in full until a last year that needs a part of it', () => {
    const slide = [[0.004, 0, 0.012]];
    const result = keyed('BENEFIT_ADJUSTMENT', ...scheme, slide);
    const full = (at: number) => 0.996 * 0.988 ** Math.max(0, at - 1);
    const level = (at: number) => Math.max(result['benefit factor'], full(at));
    expectClose(degreeOf(fixed, level), 1);
    const last = result['final year'] - 2024;
    expect([last > 2, result['last slide'] > 0, result['last slide'] < 0.012]).toEqual([true, true, true]);
    expectClose(result['benefit factor'], full(last - 1) * (1 - result['last slide']));
    records('FIXED_RATE_ACCOUNT', ...scheme, true, slide).forEach((row, at) =>
      expectClose(row['benefit factor'], level(at)),
    );
  });

  test('only the adjustable outgo is cut, and the income that goes with it', () => {
    const parts = projection((year, at) => ({
      'fund return': earned(at),
      'adjustable outgo': 0.9 * year.outgo,
      'adjustable income': 0.5 * year['other income'],
    }));
    const factor = keyed('BENEFIT_ADJUSTMENT', 0, parts, 200, 0.183)['benefit factor'];
    expectClose(
      degreeOf(fixed, () => factor, [0.9, 0.5]),
      1,
    );
  });

  test('a scheme with enough could raise benefits, but a slide leaves them', () => {
    const rich = [0, VARYING, 200, 0.3] as const;
    expectClose(
      degreeOf(
        () => 0.3,
        () => keyed('BENEFIT_ADJUSTMENT', ...rich)['benefit factor'],
      ),
      1,
    );
    expect(keyed('BENEFIT_ADJUSTMENT', ...rich, 0.01)).toEqual({
      'benefit factor': 1,
      'final year': '',
      'last slide': '',
      outcome: 'no cut needed',
    });
  });

  test('what cannot balance says why', () => {
    expect(refusal('BENEFIT_ADJUSTMENT', ...scheme, 0.001)).toMatch(
      /^#N\/A The slide does not balance the scheme by 2053/,
    );
    const withPart = (share: number) => projection(({ outgo }) => ({ 'adjustable outgo': share * outgo }));
    expect(refusal('BENEFIT_ADJUSTMENT', 0.03, withPart(0.01), 200, 0.183)).toMatch(/^#N\/A.*no adjustable benefits/);
    expect(refusal('BENEFIT_ADJUSTMENT', 0.03, withPart(0), 200, 0.183)).toMatch(/no outgo is adjustable/);
    expect(refusal('BENEFIT_ADJUSTMENT', 0.03, withPart(1.1), 200, 0.183)).toMatch(/in 2024 the adjustable outgo/);
    const early = projection(({ outgo }, at) => ({ outgo: at === 0 ? 10 * outgo : outgo }));
    expect(refusal('BENEFIT_ADJUSTMENT', 0.03, early, 0, 0.183)).toMatch(/runs out in 2024.*FIXED_RATE_ACCOUNT/);
    expect(refusal('FIXED_RATE_ACCOUNT', ...scheme, false, 0.01)).toMatch(/only when balanced/);
  });
});

describe('the conventions of 2024', () => {
  const CESSATION = [
    ['age', 'cessation'],
    [69, 0.05],
    [70, 0.1],
    [71, 0.2],
  ];
  const ONE_YEAR = [
    ['year', 'payroll'],
    [2024, 0],
  ];
  const project = (keys: Record<string, unknown>, pension: Record<string, number> = {}) => {
    const row = { kind: 'old age', age: 70, count: 100, earnings: 10, ...pension };
    return records(
      'PROJECT_SCHEME',
      [Object.keys(row), Object.values(row)],
      stacked(keysOf(keys), CESSATION),
      ONE_YEAR,
    )[0];
  };

  test('survival is 1 − q at the closing age', () => {
    expectClose(project({ 'survival method': 'closing age' }).count, 80);
    expectClose(project({ 'survival method': 2024 }).count, 80);
    expectClose(project({ 'survival method': 'mean rate' }).count, 85);
  });

  test("a year's payments are (2P₀ + 6P₀(1 + r) + 4P)/12, for each part", () => {
    const keys = { 'payment method': 'by instalment', revision: 0.02, 'occupational revision': 0.01 };
    const year = project(keys, { occupational: 2 });
    expectClose(year.earnings, (2 * 1000 + 6 * 1020 + 4 * 0.85 * 1020) / 12);
    expectClose(year.occupational, (2 * 200 + 6 * 202 + 4 * 0.85 * 202) / 12);
    expectClose(project({ 'payment method': 'mean amount', revision: 0.02 }).benefits, (1000 + 867) / 2 + 17 / 3);
  });

  test('a protected amount is not revised, and nothing is paid before the starting age', () => {
    const keys = { 'payment method': 2024, revision: 0.02 };
    const frozen = { 'protected count': 50, 'protected amount': 10, 'unprotected amount': 9 };
    expectClose(project(keys, frozen).benefits, (2 * 1000 + 6 * 1010 + 4 * 0.85 * 1010) / 12);
    expectClose(
      project(keys, { ...frozen, 'unprotected amount': 9.9 }).benefits,
      (2 * 1000 + (6 + 4 * 0.85) * 1014.9) / 12,
    );
    expectClose(project({ ...keys, 'start age': 71 }).benefits, (4 * 867) / 12);
    expect(project({ ...keys, 'start age': 72 }).benefits).toBe(0);
    expect(() => project({ ...keys, 'revision months': 4 })).toThrow(/belongs to the mean amount method/);
  });
});
