import { refusal } from '../messages';
import { continued, NOISE, span, sumOf } from '../numeric';
import { integrate } from './payments';
import type { Life } from './status';

/** Entrants arrive evenly through the year, or together once a year and are counted just after. */
export type MannerOfEntry = 'continuous' | 'yearly';

/** For one entrant a year: the members in each year of membership, and the total of their ages. */
function cohorts(entrant: Life, exitAge: number, entry: MannerOfEntry): { members: number; ages: number }[] {
  const stay = Math.min(exitAge - entrant.age, entrant.horizon);
  if (stay === Infinity) throw entrant.table.cutShortError();
  if (stay <= NOISE) throw refusal('life.exitsAtEntry');
  return span(0, Math.ceil(stay - NOISE) - 1).map((year) => {
    const over = (f: (t: number) => number): number =>
      entry === 'yearly' ? f(year) : integrate(0, entrant, { from: year, to: Math.min(year + 1, stay) }, f);
    return { members: over((t) => entrant.alive(t)), ages: over((t) => (entrant.age + t) * entrant.alive(t)) };
  });
}

/** A head count and its mean age, which is undefined when there is nobody. */
export interface Population {
  readonly size: number;
  readonly meanAge: number | undefined;
}

/**
 * A population that was stationary on `entrants` a year, at the end of each year of a new `intake`, whose last figure
 * goes on. Year 0 is the stationary state.
 */
export function populationPath(
  entrant: Life,
  exitAge: number,
  entry: MannerOfEntry,
  entrants: number,
  intake: readonly number[],
  years: number,
): Population[] {
  const perEntrant = cohorts(entrant, exitAge, entry);
  return span(0, years).map((year) => {
    const joined = (ago: number): number => (ago < year ? continued(intake, year - 1 - ago) : entrants);
    const size = sumOf(perEntrant, ({ members }, ago) => members * joined(ago));
    return { size, meanAge: size > 0 ? sumOf(perEntrant, ({ ages }, ago) => ages * joined(ago)) / size : undefined };
  });
}

/** The population that `entrants` a year keep up, when all leave by death or at `exitAge`. */
export function stationaryPopulation(
  entrant: Life,
  exitAge: number,
  entry: MannerOfEntry,
  entrants: number,
): Population & { meanStay: number; meanExitAge: number } {
  const [{ size: meanStay, meanAge }] = populationPath(entrant, exitAge, entry, 1, [], 0);
  return { size: entrants * meanStay, meanAge, meanStay, meanExitAge: entrant.age + meanStay };
}
