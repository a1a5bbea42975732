import type { Text } from '../errors';
import type { CashFlow } from '../interest/cash-flows';
import { refusal, text } from '../messages';
import { NOISE, span, sum } from '../numeric';
import type { RateModel } from './hull-white';
import { cholesky, type Matrix } from './matrix';

/** The mean and the standard deviation of a year's return, and its correlation with the year's move in the short rate. */
export interface Risk {
  readonly name: string;
  readonly return: number;
  readonly volatility: number;
  readonly rateCorrelation?: number;
}

export interface Holding {
  readonly name: string;
  /** Bounds on its weight along the frontier: 0 and 1 by default. */
  readonly minimum?: number;
  readonly maximum?: number;
}

/** An asset class, whose yearly return is lognormal. */
export type Asset = Holding & Risk;

/** A zero-coupon bond that is bought at this term each year and sold a year later. A term of 1 is cash. */
export interface Bond extends Holding {
  readonly term: number;
  /** Its growth is the curve's times 1 + this. */
  readonly spread?: number;
}

/** The weights of the assets and then of the bonds, restored at the start of each year from `year` on. */
export interface Mix {
  readonly year: number;
  readonly weights: readonly number[];
}

/** The assets, interest rates and weights that returns are drawn from. */
export interface MarketModel {
  readonly assets: readonly Asset[];
  /** Of the assets' returns, and in a last row and column of `obligation`'s. */
  readonly correlations: Matrix;
  readonly mixes?: readonly Mix[];
  /** For the frontier of the surplus, where there are no `payments`. */
  readonly obligation?: Risk;
  readonly rates?: RateModel;
  readonly bonds?: readonly Bond[];
  /** The payments behind the reserve, by which it is revalued on each curve. Only their shape matters. */
  readonly payments?: readonly CashFlow[];
  /** They draw nearer each year, as a closed plan's do, or keep their terms, as a stationary plan's do. */
  readonly profile?: 'run-off' | 'constant';
  /** The reserve that contributions rest on; the revalued one by default. */
  readonly contributionBasis?: 'curve' | 'valuation rate';
}

/** The user's own returns: a list by year for each trial. */
export interface OwnPaths {
  readonly paths: readonly ArrayLike<number>[];
}

/** Where the returns of a simulation come from. */
export type Market = MarketModel | OwnPaths;

export function holdingsOf({ assets, bonds = [] }: MarketModel): Holding[] {
  return [...assets, ...bonds];
}

export function risksOf({ assets, obligation }: MarketModel): readonly Risk[] {
  return obligation ? [...assets, obligation] : assets;
}

function checkCorrelations(market: MarketModel): void {
  const { correlations } = market;
  const risks = risksOf(market);
  if (correlations.length !== risks.length || correlations.some((row) => row.length !== risks.length))
    throw refusal('risk.matrixSize', { count: risks.length });
  risks.forEach(({ name }, row) => {
    if (!(Math.abs(correlations[row][row] - 1) <= NOISE))
      throw refusal('risk.diagonal', { name, found: correlations[row][row] });
    for (let column = 0; column < row; column++) {
      const found = correlations[row][column];
      const mirrored = correlations[column][row];
      if (!(Math.abs(found - mirrored) <= NOISE))
        throw refusal('risk.asymmetric', { name, other: risks[column].name, found, mirrored });
    }
  });
  const impossible = (row: number, others: Text | string): Error =>
    refusal('risk.impossibleCorrelations', { name: risks[row].name, others });
  const before = (row: number): string =>
    risks
      .slice(0, row)
      .map(({ name }) => `"${name}"`)
      .join(', ');
  cholesky(correlations, (row) => impossible(row, before(row)));
  const withRate = risks.map(({ rateCorrelation = 0 }) => rateCorrelation);
  cholesky([[1, ...withRate], ...correlations.map((row, at) => [withRate[at], ...row])], (row) =>
    impossible(row - 1, text('risk.andTheRate', { others: before(row - 1) })),
  );
}

/** Refuses a market that cannot be, or that has parts with nothing to act on. */
export function checkMarket(market: MarketModel): void {
  const { rates, bonds = [], payments } = market;
  checkCorrelations(market);
  if (!rates && (bonds.length > 0 || payments || risksOf(market).some(({ rateCorrelation }) => rateCorrelation)))
    throw refusal('risk.noRates');
  if (!payments && (market.profile ?? market.contributionBasis)) throw refusal('risk.noPayments');
  if (payments && market.obligation) throw refusal('risk.twoObligations');
  if (payments && !payments.some(({ amount }) => amount > 0)) throw refusal('risk.emptyPayments');
}

/** The weights of each year of a simulation. */
export function weightsByYear(market: MarketModel, years: number): (readonly number[])[] {
  const count = holdingsOf(market).length;
  const mixes = [...(market.mixes ?? [])].sort((a, b) => b.year - a.year);
  mixes.forEach(({ year, weights }, at) => {
    const total = sum(weights);
    if (year === mixes[at + 1]?.year) throw refusal('risk.weightsTwice', { year });
    if (weights.length !== count) throw refusal('risk.weightCount', { found: weights.length, count });
    if (!(Math.abs(total - 1) <= NOISE)) throw refusal('risk.weightSum', { year, total });
  });
  return span(1, years).map((year) => {
    const mix = mixes.find((candidate) => candidate.year <= year);
    if (!mix) throw refusal('risk.noWeights');
    return mix.weights;
  });
}
