import { type Cell, refused } from '../cell';
import { text } from '../messages';
import { parseInterval, parsePrintedAge } from '../number-text';
import { wholeAge } from '../numbers';

/** The greatest figure that is taken for an age in a printed table. */
export const OLDEST = 150;

/** The rows of weeks and months that official life tables put before age 0. */
export function isInfantAge(cell: Cell): boolean {
  return (
    typeof cell === 'string' &&
    /^\s*[\d０-９]+([-–]\d+)?\s*[(（]?([日週]|[かヵヶカ]?月|days?|weeks?|months?)[)）]?\s*$/i.test(cell)
  );
}

/** The whole age that labels a row of rates. */
export function printedAge(cell: Cell): number {
  if (typeof cell !== 'string') return wholeAge(cell);
  const age = parsePrintedAge(cell);
  if (age === undefined && parseInterval(cell)) throw refused(cell, text('tables.groupedAges'));
  return wholeAge(age ?? cell);
}

/**
 * The positions of the ages that are in years. Japan's tables name a unit only where it changes (0週, 1, 2, 2月, 3, 0年),
 * so every row from the first week up to age 0 is part of the first year.
 */
export function rowsInYears(ages: readonly Cell[]): number[] {
  const first = ages.findIndex(isInfantAge);
  const isBirth = (cell: Cell): boolean => (typeof cell === 'string' ? parsePrintedAge(cell) : cell) === 0;
  const birth = first < 0 ? -1 : ages.findIndex((cell, at) => at > first && isBirth(cell));
  return ages.flatMap((cell, at) => (isInfantAge(cell) || (at > first && at < birth) ? [] : at));
}
