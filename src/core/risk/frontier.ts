import { refusal } from '../messages';
import { NOISE, span, sum } from '../numeric';
import { checkSize } from '../size';
import { type Bounds, filled, leastVariance } from './least-variance';
import { checkMarket, type Holding, holdingsOf, type MarketModel } from './market';
import { dot, type Matrix } from './matrix';
import { returnMoments } from './moments';

/** An efficient mix, with the mean and the standard deviation of its return in a year. */
export interface FrontierPoint {
  readonly return: number;
  readonly volatility: number;
  /** Of the year's change in the surplus, as a share of the fund. Absent on the frontier of the assets. */
  readonly surplusReturn?: number;
  readonly surplusVolatility?: number;
  /** Of the assets, and then of the bonds. */
  readonly weights: readonly number[];
}

function boundsOf(holdings: readonly Holding[]): Bounds {
  const least = holdings.map(({ minimum = 0 }) => minimum);
  const most = holdings.map(({ maximum = 1 }) => maximum);
  const reversed = holdings.find((_, at) => least[at] > most[at]);
  if (reversed) throw refusal('risk.boundsReversed', { name: reversed.name });
  if (sum(least) > 1 + NOISE || sum(most) < 1 - NOISE)
    throw refusal('risk.boundsImpossible', { least: sum(least), most: sum(most) });
  return { least, most };
}

/** Returns closer than this are the same. */
const SAME_RETURN = 1e-13;

/**
 * The mixes of least variance, w′Σw − 2h′w, for each return μ′w. Each minimises ½ that variance − λ × its return for
 * some λ. Between two such mixes that are at the same bounds, the weights are linear in the return.
 */
class Frontier {
  /** The mixes found so far, by rising return. */
  private readonly known: number[][];

  constructor(
    private readonly means: readonly number[],
    private readonly covariance: Matrix,
    private readonly hedge: readonly number[],
    private readonly bounds: Bounds,
  ) {
    // Of mixes that tie for the least variance, the slightest reward for return picks the best.
    const leastRisk = this.optimum(0);
    const slight = this.optimum(1e-9 * Math.max(...covariance.map((row, at) => row[at])) || 1);
    this.known = [dot(means, slight) > dot(means, leastRisk) + 1e-6 ? slight : leastRisk, this.highestReturn()];
  }

  /** The mix whose return is `share` of the way from that of least variance to the highest. */
  at(share: number): number[] {
    const { known, means } = this;
    const lowest = dot(means, known[0]);
    const target = lowest + share * (dot(means, known[known.length - 1]) - lowest);
    let upper = 1;
    for (;;) {
      while (upper < known.length - 1 && dot(means, known[upper]) < target) upper++;
      const low = known[upper - 1];
      const high = known[upper];
      const width = dot(means, high) - dot(means, low);
      if (width < SAME_RETURN) return low;
      const between = this.between(low, high);
      if (!between) {
        const along = share === 1 ? 1 : Math.min(1, Math.max(0, (target - dot(means, low)) / width));
        return along === 1 ? high : low.map((weight, at) => weight + along * (high[at] - weight));
      }
      known.splice(upper, 0, between);
    }
  }

  /** The mix at which the frontier is parallel to the chord; undefined where mixing the ends is on the frontier. */
  private between(low: readonly number[], high: readonly number[]): number[] | undefined {
    const { means, covariance, hedge } = this;
    const { least, most } = this.bounds;
    const side = (weight: number, at: number): number => (weight <= least[at] ? -1 : weight >= most[at] ? 1 : 0);
    if (low.every((weight, at) => side(weight, at) === side(high[at], at))) return undefined;
    const chord = high.map((weight, at) => weight - low[at]);
    const slopes = covariance.map((row, at) => (dot(row, low) + dot(row, high)) / 2 - hedge[at]);
    const found = this.optimum(dot(chord, slopes) / dot(chord, means));
    const gained = dot(means, found);
    return gained > dot(means, low) + SAME_RETURN && gained < dot(means, high) - SAME_RETURN ? found : undefined;
  }

  private optimum(riskTolerance: number): number[] {
    const reward = this.means.map((mean, at) => riskTolerance * mean + this.hedge[at]);
    return leastVariance(this.covariance, reward, this.bounds);
  }

  /** The highest return. Only holdings that tie for the last place in it are left to choose among. */
  private highestReturn(): number[] {
    const { means, bounds } = this;
    const order = means.map((_, at) => at).sort((a, b) => means[b] - means[a]);
    const { weights, last } = filled(bounds, order);
    const pinned = (limits: readonly number[]): number[] =>
      limits.map((limit, at) => (Math.abs(means[at] - means[last]) < SAME_RETURN ? limit : weights[at]));
    return leastVariance(this.covariance, this.hedge, { least: pinned(bounds.least), most: pinned(bounds.most) });
  }
}

/**
 * Mixes at even steps of return, from that of least variance to that of highest return. With `fundedRatio`, the
 * variance is that of the surplus: the assets' return less the obligation's ÷ the funded ratio.
 */
export function efficientFrontier(market: MarketModel, points = 11, fundedRatio?: number): FrontierPoint[] {
  const holdings = holdingsOf(market);
  const count = holdings.length;
  checkSize('terms', points * count ** 4 + (market.payments?.length ?? 0) ** 2);
  checkMarket(market);
  if (count === 0) throw refusal('risk.noHoldings');
  const { means, covariance } = returnMoments(market);
  if (fundedRatio !== undefined && means.length === count) throw refusal('risk.noObligation');
  const own = covariance.slice(0, count).map((row) => row.slice(0, count));
  const hedge = own.map((_, at) => (fundedRatio === undefined ? 0 : covariance[at][count] / fundedRatio));
  const frontier = new Frontier(means.slice(0, count), own, hedge, boundsOf(holdings));
  const volatility = (position: readonly number[]): number => {
    const risks = position.map((_, at) => dot(position, covariance[at]));
    return Math.sqrt(Math.max(0, dot(position, risks)));
  };
  return span(0, points - 1).map((point) => {
    const weights = frontier.at(point && point / (points - 1));
    const surplus = fundedRatio === undefined ? undefined : [...weights, -1 / fundedRatio];
    return {
      return: dot(weights, means),
      volatility: volatility(weights),
      ...(surplus && { surplusReturn: dot(surplus, means), surplusVolatility: volatility(surplus) }),
      weights,
    };
  });
}
