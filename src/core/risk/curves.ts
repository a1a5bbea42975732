import { refusal } from '../messages';
import { span } from '../numeric';
import { reportProgress } from '../progress';
import { checkSize } from '../size';
import { HullWhite, priceAt, type RateModel } from './hull-white';
import { DEFAULT_TRIALS, type Sampling } from './paths';
import { Normals } from './random';
import { type Distribution, distributionOf } from './statistics';

/** The spot rate or the price of 1 for a term, on each year's curve; or the discount along the path from today. */
export type CurveMeasure = 'spot rate' | 'price' | 'discount factor';

/** What is measured on simulated curves: by default, the spot rate. */
export interface CurveSimulation extends Sampling {
  readonly measure?: CurveMeasure;
  /** 1 by default. */
  readonly term?: number;
}

/** The distribution of a point on the curve, from year 0. The curves are those that `simulateFund` draws from the seed. */
export function simulateCurve(
  model: RateModel,
  years: number,
  simulation: CurveSimulation = {},
): (Distribution & { readonly year: number })[] {
  const { trials = DEFAULT_TRIALS, seed = 1, measure = 'spot rate', term = 1 } = simulation;
  if (measure === 'discount factor' && simulation.term !== undefined) throw refusal('risk.termOfDiscount');
  checkSize('trialYears', trials * years);
  const curves = new HullWhite(model);
  const normals = new Normals(seed, 'rates', 2);
  const states = new Float64Array(trials);
  const sums = new Float64Array(trials);
  return span(0, years).map((year) => {
    reportProgress(year / (years + 1));
    for (let trial = 0; year > 0 && trial < trials; trial++) {
      const numbers = normals.draw(trial, year - 1);
      sums[trial] += curves.sumOverYear(states[trial], numbers[0], numbers[1]);
      states[trial] = curves.next(states[trial], numbers[0]);
    }
    if (measure === 'discount factor') {
      const fixed = curves.fixedGrowth(year);
      return { year, ...distributionOf(sums.map((sum) => Math.exp(-fixed - sum))) };
    }
    const bond = curves.price(year, term);
    const prices = states.map((x) => priceAt(bond, x));
    const outcomes = measure === 'price' ? prices : prices.map((price) => Math.expm1(-Math.log(price) / term));
    return { year, ...distributionOf(outcomes) };
  });
}
