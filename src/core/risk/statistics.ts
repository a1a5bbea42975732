/** The outcomes of all the trials, at one date. */
export interface Distribution {
  readonly mean: number;
  /** It divides by the number of trials. */
  readonly sd: number;
  /** Of the mean: sd ÷ √trials. */
  readonly standardError: number;
  readonly p5: number;
  readonly p25: number;
  readonly p50: number;
  readonly p75: number;
  readonly p95: number;
  /** The means of the lowest and of the highest 5%. */
  readonly cte5: number;
  readonly cte95: number;
}

/** Linear between the outcomes, the lowest being the 0th percentile and the highest the 100th. */
export function percentile(sorted: Float64Array, share: number): number {
  const place = share * (sorted.length - 1);
  const below = Math.floor(place);
  return below === place ? sorted[below] : sorted[below] + (place - below) * (sorted[below + 1] - sorted[below]);
}

/** The mean of a share of the outcomes at one end. The outcome on the boundary counts in part. */
export function tailMean(sorted: Float64Array, share: number, end: 'lowest' | 'highest'): number {
  const count = share * sorted.length;
  const outcome = (rank: number): number => sorted[end === 'lowest' ? rank : sorted.length - 1 - rank];
  let total = 0;
  for (let rank = 1; rank < count; rank++) total += Math.min(1, count - rank) * (outcome(rank) - outcome(0));
  return outcome(0) + total / count;
}

/** Sums are taken about the first outcome, so that outcomes which are all alike have an sd of exactly 0. */
export function moments(outcomes: Float64Array): Pick<Distribution, 'mean' | 'sd' | 'standardError'> {
  const count = outcomes.length;
  let total = 0;
  for (let at = 0; at < count; at++) total += outcomes[at] - outcomes[0];
  const mean = outcomes[0] + total / count;
  let squares = 0;
  for (let at = 0; at < count; at++) squares += (outcomes[at] - mean) ** 2;
  const sd = Math.sqrt(squares / count);
  return { mean, sd, standardError: sd / Math.sqrt(count) };
}

/** It sorts `outcomes` in place. */
export function distributionOf(outcomes: Float64Array): Distribution {
  const sorted = outcomes.sort();
  return {
    ...moments(sorted),
    p5: percentile(sorted, 0.05),
    p25: percentile(sorted, 0.25),
    p50: percentile(sorted, 0.5),
    p75: percentile(sorted, 0.75),
    p95: percentile(sorted, 0.95),
    cte5: tailMean(sorted, 0.05, 'lowest'),
    cte95: tailMean(sorted, 0.05, 'highest'),
  };
}
