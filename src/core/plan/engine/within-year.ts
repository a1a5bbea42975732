import { gaussPoints, NOISE, span, sumOf } from '../../numeric';
import type { ExitTiming } from '../inputs/basis';
import type { Conventions } from './conventions';

/** When exits and contributions fall within a step of at most a year. Offsets are years from its start. */

/** An offset, and the share of something that falls on it. */
export interface Share {
  readonly offset: number;
  readonly share: number;
}

/** A part of a step with one set of rates: of those in service at its start, `leaving` leave, by cause as `rates`. */
export interface Stretch {
  readonly offset: number;
  readonly length: number;
  readonly leaving: number;
  readonly rates: readonly number[];
}

const NODES = gaussPoints(6);

/** The offset of exits that all fall at one time. */
export function exitOffset(timing: ExitTiming, length: number): number {
  return timing === 'start' ? 0 : timing === 'middle' ? length / 2 : length;
}

/** The payments of 1 a year, in advance. */
export function contributionDates(frequency: number, length: number): Share[] {
  if (frequency === 1) return [{ offset: 0, share: length }];
  if (frequency === Infinity)
    return NODES.map(({ node, weight }) => ({ offset: node * length, share: weight * length }));
  return span(0, Math.ceil(length * frequency - NOISE) - 1).map((k) => ({
    offset: k / frequency,
    share: Math.min(1 / frequency, length - k / frequency),
  }));
}

function hasConstantForce({ rateKind }: Conventions, { leaving }: Stretch): boolean {
  return rateKind === 'forces' && leaving < 1;
}

function stayingIn(conventions: Conventions, stretch: Stretch, offset: number): number {
  const gone = Math.min(1, Math.max(0, (offset - stretch.offset) / stretch.length));
  return hasConstantForce(conventions, stretch) ? (1 - stretch.leaving) ** gone : 1 - stretch.leaving * gone;
}

/** The share still in service at an offset, when exits are continuous. */
export function stayingTo(conventions: Conventions, stretches: readonly Stretch[], offset: number): number {
  return stretches.reduce((staying, stretch) => staying * stayingIn(conventions, stretch, offset), 1);
}

/** Continuous exits as Gauss points, with a set of points between each two `cuts`. The shares sum to 1. */
export function continuousExits(conventions: Conventions, stretch: Stretch, cuts: readonly number[]): Share[] {
  const end = stretch.offset + stretch.length;
  const inside = cuts.filter((cut) => cut > stretch.offset + 10 * NOISE && cut < end - 10 * NOISE);
  const ends = [stretch.offset, ...inside.sort((a, b) => a - b), end];
  const points = ends.slice(1).flatMap((to, at) => {
    const length = to - ends[at];
    if (length < 10 * NOISE && ends.length > 2) return [];
    return NODES.map(({ node, weight }) => {
      const offset = ends[at] + node * length;
      return {
        offset,
        share: weight * length * (hasConstantForce(conventions, stretch) ? stayingIn(conventions, stretch, offset) : 1),
      };
    });
  });
  const total = sumOf(points, ({ share }) => share);
  return points.map(({ offset, share }) => ({ offset, share: share / total }));
}
