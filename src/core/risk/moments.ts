import { sum, sumOf } from '../numeric';
import { HullWhite } from './hull-white';
import { type MarketModel, type Risk, risksOf } from './market';
import type { Matrix } from './matrix';
import { rateLoading } from './paths';

/** The first year's returns on the assets, then on the bonds, and last on the obligation if the market has one. */
export interface ReturnMoments {
  readonly means: readonly number[];
  readonly covariance: Matrix;
}

/** A lognormal growth in the year: its mean, and its log's covariance with the number that moves the short rate. */
interface Growth {
  readonly mean: number;
  readonly loading: number;
  /** Its place among the market's correlations, if it has one. */
  readonly place?: number;
}

/** A year's growth of a zero-coupon bond. What is paid within the year is held as cash until its end. */
function bondGrowth(curves: HullWhite, term: number, scale: number): Growth {
  const held = Math.max(1, term);
  const { level, sensitivity } = curves.price(1, held - 1);
  const loading = -sensitivity * curves.shock;
  const sold = level * Math.exp(loading ** 2 / 2 - sensitivity * curves.drift);
  return { mean: (scale * sold) / curves.price(0, held).level, loading };
}

/** Each holding, and the obligation, as a sum of growths. */
function growthsOf(market: MarketModel): Growth[][] {
  const { assets, obligation, rates, bonds = [], profile } = market;
  // Payments that keep their terms are, at the year's end, what payments a year later than today's will have become.
  const delay = profile === 'run-off' ? 0 : 1;
  const payments = market.payments?.map(({ time, amount }) => ({ time: time + delay, amount }));
  const stated = (risk: Risk, place: number): Growth[] => [
    { mean: 1 + risk.return, loading: rateLoading(risk), place },
  ];
  const growths = assets.map(stated);
  if (rates) {
    const curves = new HullWhite(rates);
    growths.push(...bonds.map(({ term, spread = 0 }) => [bondGrowth(curves, term, 1 + spread)]));
    const values = payments?.map(({ time, amount }) => amount * curves.price(0, time).level) ?? [];
    const whole = sum(values);
    if (payments) growths.push(payments.map(({ time }, at) => bondGrowth(curves, time, values[at] / whole)));
  }
  return obligation ? [...growths, stated(obligation, assets.length)] : growths;
}

/** In closed form, under the model that the simulation draws from. */
export function returnMoments(market: MarketModel): ReturnMoments {
  const risks = risksOf(market);
  const between = (a: Growth, b: Growth): number =>
    a.place !== undefined && b.place !== undefined
      ? market.correlations[a.place][b.place] * risks[a.place].volatility * risks[b.place].volatility
      : a.mean * b.mean * Math.expm1(a.loading * b.loading);
  const growths = growthsOf(market);
  return {
    means: growths.map((parts) =>
      parts[0].place === undefined ? sumOf(parts, ({ mean }) => mean) - 1 : risks[parts[0].place].return,
    ),
    covariance: growths.map((first) =>
      growths.map((second) => sumOf(first, (a) => sumOf(second, (b) => between(a, b)))),
    ),
  };
}
