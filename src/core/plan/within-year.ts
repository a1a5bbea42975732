import { gaussPoints, NOISE, span, sumOf } from '../numeric';
import type { Basis } from './basis';

/** A moment within a year of age, as years from the start of the stretch, and the share of something that falls on it. */
export interface Moment {
  readonly offset: number;
  readonly share: number;
}

/** When exits and contributions fall in a stretch of at most a year. */
export interface Pattern {
  /** Shares of the stretch's exits. */
  readonly exits: readonly Moment[];
  /** Expected contributions, for a base of 1 a year and a member in service at its start. */
  readonly contributions: readonly Moment[];
}

const NODES = gaussPoints(6);

/** @param leaving The probability of leaving during the stretch. */
export function withinYear(
  { exitTiming, rateKind }: Basis,
  contributionFrequency: number,
  length: number,
  leaving: number,
): Pattern {
  const constantForce = rateKind === 'forces' && leaving < 1;
  const at = { start: 0, middle: length / 2, end: length, continuous: NaN }[exitTiming];
  const staying = (offset: number): number => {
    if (exitTiming !== 'continuous') return offset > 0 && offset >= at ? 1 - leaving : 1;
    return constantForce ? (1 - leaving) ** (offset / length) : 1 - (leaving * offset) / length;
  };
  const spread = NODES.map(({ node, weight }) => ({ offset: node * length, share: weight }));
  const density = spread.map(({ offset, share }) => ({
    offset,
    share: constantForce ? share * staying(offset) : share,
  }));
  const total = sumOf(density, ({ share }) => share);
  const m = contributionFrequency;
  const dates =
    m === Infinity
      ? spread.map(({ offset, share }) => ({ offset, share: share * length }))
      : span(0, Math.ceil(length * m - NOISE) - 1).map((k) => ({
          offset: k / m,
          share: Math.min(1 / m, length - k / m),
        }));
  return {
    exits:
      exitTiming === 'continuous'
        ? density.map(({ offset, share }) => ({ offset, share: share / total }))
        : [{ offset: at, share: 1 }],
    contributions: dates.map(({ offset, share }) => ({ offset, share: share * staying(offset) })),
  };
}
