import { type Rate, spotRate } from '../interest/rate';
import { integral } from '../numeric';

/** In place of a curve, Vasicek's: today's short rate and the mean that it reverts to, both forces of interest. */
export interface Vasicek {
  readonly shortRate: number;
  readonly meanRate: number;
}

/** A one-factor Hull–White model of interest rates, fitted to today's curve. */
export interface RateModel {
  readonly curve: Rate | Vasicek;
  /** a and σ. */
  readonly meanReversion: number;
  readonly volatility: number;
  /** λ: a bond is expected to earn about λ times its volatility more than cash. 0 by default. */
  readonly priceOfRisk?: number;
}

/** A price on the curve of a future year: `level` × exp(−`sensitivity` × x). */
export interface BondPrice {
  readonly level: number;
  readonly sensitivity: number;
}

export function priceAt({ level, sensitivity }: BondPrice, x: number): number {
  return level * Math.exp(-sensitivity * x);
}

/** (1 − e^(−aτ))/a. */
function decayed(a: number, term: number): number {
  return a === 0 ? term : -Math.expm1(-a * term) / a;
}

/**
 * Hull–White in one factor. The short rate is a fixed path, which fits today's curve, plus x, where x(0) = 0 and
 * dx = −(ax + λσ)dt + σdW. A year's step is exact.
 */
export class HullWhite {
  /** In a year x becomes `persistence` × x + `drift` + `shock` × z, for a standard normal z. */
  readonly persistence: number;
  readonly drift: number;
  readonly shock: number;
  /** The year's ∫x dt is B(1)x + `sumDrift` + `sumShock` × z + `sumNoise` × z′, for a second normal z′. */
  private readonly sumDrift: number;
  private readonly sumShock: number;
  private readonly sumNoise: number;

  constructor(private readonly model: RateModel) {
    const { meanReversion: a, volatility, priceOfRisk = 0 } = model;
    const spread = Math.sqrt(decayed(2 * a, 1));
    this.persistence = Math.exp(-a);
    this.drift = -priceOfRisk * volatility * decayed(a, 1);
    this.shock = volatility * spread;
    this.sumDrift = -priceOfRisk * volatility * integral((time) => decayed(a, time), 0, 1);
    this.sumShock = (volatility * decayed(a, 1) ** 2) / (2 * spread);
    this.sumNoise = Math.sqrt(Math.max(0, this.variance(1) - this.sumShock ** 2));
  }

  next(x: number, z: number): number {
    return this.persistence * x + this.drift + this.shock * z;
  }

  /** P(t, t + τ) = P(0, t + τ)/P(0, t) × exp(½(V(τ) − V(t + τ) + V(t)) − B(τ)x). */
  price(year: number, term: number): BondPrice {
    return {
      level: Math.exp(this.fixedGrowth(year) - this.fixedGrowth(year + term) + this.variance(term) / 2),
      sensitivity: decayed(this.model.meanReversion, term),
    };
  }

  /** ∫ r dt from today to `time`, were x to stay at 0. */
  fixedGrowth(time: number): number {
    const { curve, meanReversion } = this.model;
    if (typeof curve === 'object' && 'meanRate' in curve)
      return curve.meanRate * time + (curve.shortRate - curve.meanRate) * decayed(meanReversion, time);
    return time * Math.log1p(spotRate(curve, time)) + this.variance(time) / 2;
  }

  /** ∫ x dt over a year that opens at `x`, and whose step is drawn with `z`. */
  sumOverYear(x: number, z: number, independent: number): number {
    return decayed(this.model.meanReversion, 1) * x + this.sumDrift + this.sumShock * z + this.sumNoise * independent;
  }

  /** V(τ) = σ²∫B², the variance of ∫x dt. The closed form loses its digits where aτ is small. */
  private variance(term: number): number {
    const { meanReversion: a, volatility } = this.model;
    const squares =
      a * term < 1
        ? integral((time) => decayed(a, time) ** 2, 0, term)
        : (term - 2 * decayed(a, term) + decayed(2 * a, term)) / a ** 2;
    return volatility ** 2 * squares;
  }
}
