import type { ImportOptions } from './imported';

/** Rates by row, then by column. A table with one axis has one column. */
export type Rates = ReadonlyMap<number, ReadonlyMap<number, number>>;

export function onlyRate(row: ReadonlyMap<number, number> | undefined): number | undefined {
  return row && [...row.values()][0];
}

export function columnsOf(rates: Rates): number[] {
  return [...new Set([...rates.values()].flatMap((row) => [...row.keys()]))].sort((a, b) => a - b);
}

/**
 * How often a reading of a select table breaks the two things that selection means: at one attained age, the rate does
 * not fall with the time since selection, and it is not above the ultimate rate.
 */
function breaches(select: Rates, ultimate: Rates | undefined, attained: boolean): number {
  const [first] = columnsOf(select);
  let count = 0;
  for (const [age, row] of select) {
    for (const [duration, rate] of row) {
      const earlier = select.get(attained ? age : age + 1)?.get(duration - 1) ?? 0;
      const limit = onlyRate(ultimate?.get(attained ? age : age + duration - first)) ?? 1;
      if (rate < earlier * 0.99 || rate > limit * 1.01) count++;
    }
  }
  return count;
}

/** How many times more breaches one reading must have than the other, to be ruled out. */
const DECISIVE = 5;

/**
 * What the age of a select table's row is, by what the file `says` of it, or else by its figures. Undefined when
 * neither settles it.
 */
export function keying(select: Rates, ultimate: Rates | undefined, says: string): ImportOptions['keyedBy'] {
  const attained = /\[ ?x ?[-−–] ?\w ?\]|^attained age|by attained age/i.test(says);
  const selection =
    /\[x\] ?\+ ?[a-z]|^(issue|entry|select(ion)?) age|by (issue age|age at (issue|entry|selection))/i.test(says);
  if (attained !== selection) return attained ? 'attained' : 'selection';
  // With one duration the two are the same, and with ages in steps a life could not be followed down a diagonal.
  if (columnsOf(select).length === 1 || [...select.keys()].some((age, at, ages) => age !== ages[0] + at))
    return 'selection';
  const ifAttained = breaches(select, ultimate, true);
  const ifSelection = breaches(select, ultimate, false);
  if (ifAttained > DECISIVE * ifSelection) return 'selection';
  return ifSelection > DECISIVE * ifAttained ? 'attained' : undefined;
}
