import { range } from './call';

export type Rows = unknown[][];

/** Keys and tables as one range, with an empty row between them. */
export const stacked = (...parts: Rows[]) => range(parts.flatMap((part, at) => (at === 0 ? part : [[], ...part])));

export const keysOf = (keys: Record<string, unknown>): Rows => Object.entries(keys);

export const oneAsset = (mean: number, volatility: number): Rows => [
  ['asset', 'weight', 'return', 'volatility'],
  ['fund', 1, mean, volatility],
];

/** A table of assets, named A, B, C, …, from a row of weight, return and volatility for each. */
export function assetsOf(rows: number[][], correlations: unknown[][], more: Record<string, unknown[]> = {}): Rows {
  const names = rows.map((_, at) => String.fromCharCode(65 + at));
  return [
    ['asset', 'weight', 'return', 'volatility', ...names, ...Object.keys(more)],
    ...rows.map((row, at) => [names[at], ...row, ...correlations[at], ...Object.values(more).map((list) => list[at])]),
  ];
}

export const pathsOf = (paths: number[][]): Rows => [
  ['trial', 'year', 'fund return'],
  ...paths.flatMap((returns, trial) => returns.map((earned, year) => [trial + 1, year + 1, earned])),
];

export const returnsOf = (returns: number[]): Rows => [
  ['year', 'fund return'],
  ...returns.map((earned, year) => [year + 1, earned]),
];

/** A fund with no cash flow, against a reserve that stays as it is. */
export const idle = (reserve: number) => keysOf({ 'normal contribution': 0, benefits: 0, reserve });

/** A stationary plan: the reserve of 100 stands at `rate`, with contributions of 10 on a payroll of 50. */
export const stationary = (rate: number) =>
  keysOf({ 'normal contribution': 10, benefits: 10 + (100 * rate) / (1 + rate), reserve: 100, payroll: 50 });

export const annuityDue = (rate: number, years: number) => ((1 - (1 + rate) ** -years) * (1 + rate)) / rate;

/** A seeded estimate is within three standard errors of its closed form. */
export function expectWithin(estimate: number, exact: number, standardError: number): void {
  expect(Math.abs(estimate - exact) / standardError).toBeLessThan(3);
}
