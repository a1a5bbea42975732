import type { Path } from '../funding/fund-model';
import { refusal } from '../messages';
import { span } from '../numeric';
import { checkSize } from '../size';
import { type BondPrice, HullWhite, priceAt } from './hull-white';
import { checkMarket, type Market, type MarketModel, type OwnPaths, type Risk, weightsByYear } from './market';
import { cholesky } from './matrix';
import { Normals } from './random';
import { Revaluation } from './revaluation';

export const DEFAULT_TRIALS = 10_000;

export interface Sampling {
  /** 10,000 by default, or all the user's own paths. */
  readonly trials?: number;
  /** 1 by default. */
  readonly seed?: number;
}

/** What is asked of a market: for how many years, and for what plan. */
export interface PathRequest extends Sampling {
  readonly years: number;
  /** The valuation rate, and how the reserve's payments stand, for revaluing it. */
  readonly rate: number;
  readonly runsOff: boolean;
  readonly paidAtEnd: boolean;
}

export interface Paths {
  readonly trials: number;
  readonly revaluation?: Revaluation;
  /** The path of a trial, counted from 0. It is overwritten by the next. */
  path(trial: number): Path;
}

function ownPaths({ paths }: OwnPaths, { years, trials = paths.length, seed = 1 }: PathRequest): Paths {
  if (seed !== 1) throw refusal('risk.seedWithPaths');
  if (trials > paths.length) throw refusal('risk.tooFewPaths', { trials, paths: paths.length });
  const short = paths.findIndex((returns, trial) => trial < trials && returns.length < years);
  if (short >= 0) throw refusal('risk.shortPath', { trial: short + 1, found: paths[short].length, years });
  return { trials, path: (trial) => ({ returns: paths[trial] }) };
}

/** σ/(1 + m): the standard deviation of a year's growth as a share of its mean. */
function relativeVolatility(risk: Risk): number {
  return risk.volatility / (1 + risk.return);
}

/** The covariance of a log return with the standard normal number that moves the short rate. */
export function rateLoading(risk: Risk): number {
  return (risk.rateCorrelation ?? 0) * relativeVolatility(risk);
}

/** Correlated lognormal returns, independent from year to year, and bonds on Hull–White curves. */
class SimulatedPaths implements Paths {
  readonly revaluation?: Revaluation;
  private readonly weights: (readonly number[])[];
  private readonly logMeans: number[];
  /** For each asset, its log return's loadings on the rate's number and then on the assets' numbers up to its own. */
  private readonly loadings: number[][];
  private readonly assetNumbers: Normals;
  private readonly rateNumbers: Normals;
  private readonly curves?: HullWhite;
  /** For each year and bond, its price when bought, and when sold with its spread. */
  private readonly bonds: { bought: BondPrice; sold: BondPrice }[][];
  private readonly current: Path & { returns: Float64Array; revaluation?: Float64Array };

  constructor(
    market: MarketModel,
    request: PathRequest,
    readonly trials: number,
  ) {
    const { assets, correlations, rates, bonds = [], payments } = market;
    const { years, seed = 1 } = request;
    const relative = assets.map(relativeVolatility);
    const withRate = assets.map(rateLoading);
    const covariances = correlations.map((row, i) => [
      withRate[i],
      ...row.map((correlation, j) => Math.log1p(Math.max(-1 + 1e-15, correlation * relative[i] * relative[j]))),
    ]);
    this.loadings = cholesky([[1, ...withRate], ...covariances], (row) =>
      refusal('risk.notLognormal', { name: assets[row - 1].name }),
    ).slice(1);
    this.logMeans = assets.map((asset, at) => Math.log1p(asset.return) - Math.log1p(relative[at] ** 2) / 2);
    this.weights = weightsByYear(market, years);
    this.assetNumbers = new Normals(seed, 'assets', assets.length);
    this.rateNumbers = new Normals(seed, 'rates', 1);
    const curves = (this.curves = rates && new HullWhite(rates));
    this.bonds = span(0, years - 1).map((year) =>
      curves
        ? bonds.map(({ term, spread = 0 }) => {
            const { level, sensitivity } = curves.price(year + 1, term - 1);
            return { bought: curves.price(year, term), sold: { level: level * (1 + spread), sensitivity } };
          })
        : [],
    );
    this.revaluation = curves && payments && new Revaluation(curves, { ...request, payments }, request.rate, years);
    this.current = {
      returns: new Float64Array(years),
      revaluation: this.revaluation && new Float64Array(years + 1).fill(this.revaluation.factor(0, 0)),
      fixedBasis: market.contributionBasis === 'valuation rate',
    };
  }

  path(trial: number): Path {
    const { curves, loadings, logMeans, current } = this;
    let x = 0;
    for (let year = 0; year < current.returns.length; year++) {
      const weights = this.weights[year];
      const numbers = this.assetNumbers.draw(trial, year);
      const rateNumber = curves ? this.rateNumbers.draw(trial, year)[0] : 0;
      let earned = 0;
      for (let asset = 0; asset < loadings.length; asset++) {
        const loading = loadings[asset];
        let log = logMeans[asset] + loading[0] * rateNumber;
        for (let at = 0; at <= asset; at++) log += loading[at + 1] * numbers[at];
        earned += weights[asset] * (Math.exp(log) - 1);
      }
      if (curves) {
        const next = curves.next(x, rateNumber);
        const bonds = this.bonds[year];
        for (let at = 0; at < bonds.length; at++)
          earned += weights[loadings.length + at] * (priceAt(bonds[at].sold, next) / priceAt(bonds[at].bought, x) - 1);
        x = next;
        if (current.revaluation && this.revaluation)
          current.revaluation[year + 1] = this.revaluation.factor(year + 1, x);
      }
      if (earned <= -1) throw refusal('risk.fundLost', { trial: trial + 1, year: year + 1 });
      current.returns[year] = earned;
    }
    return current;
  }
}

/** The paths of a market. With `single`, only one will be drawn, so that the number of trials costs nothing. */
export function pathsOf(market: Market, request: PathRequest, single = false): Paths {
  const trials = request.trials ?? ('paths' in market ? market.paths.length : DEFAULT_TRIALS);
  const steps = (single ? 1 : trials) * request.years;
  checkSize('trialYears', steps);
  if ('paths' in market) return ownPaths(market, request);
  const { assets, bonds = [], payments = [] } = market;
  checkSize('terms', steps * (assets.length ** 2 / 2 + bonds.length + payments.length));
  checkSize('periods', request.years * payments.length);
  checkMarket(market);
  if (market.obligation) throw refusal('risk.obligationRow');
  return new SimulatedPaths(market, request, trials);
}
