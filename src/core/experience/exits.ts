import { InputError } from '../errors';
import { entryOf } from '../maps';
import { span, sum } from '../numeric';
import type { Sex } from '../plan/assumption';
import type { Basis } from '../plan/basis';
import { Decrements } from '../plan/decrements';
import { Mortality } from '../plan/mortality';
import { type Cause, CAUSES } from '../plan/plan';

/** A member in service at the start of `year`. */
export interface Sighting {
  readonly year: number;
  readonly id: string | number;
  readonly age: number;
  readonly service?: number;
  readonly sex?: Sex;
  /** Why they left during the year, if it is known that they did. */
  readonly exit?: Cause;
}

/** A year of one member's exposure, and the cause that ended it, if any. */
export type Exposure = Omit<Sighting, 'exit'> & { readonly left?: Cause };

/**
 * Each sighting that a later snapshot follows. Someone absent from the next one withdrew, unless the row says otherwise
 * or they reach `retirementAge` within the year, which is no exit from the table.
 */
export function exposures(sightings: readonly Sighting[], retirementAge = Infinity): Exposure[] {
  const present = new Map<number, Set<string>>();
  for (const { year, id } of sightings) {
    const ids = entryOf(present, year, () => new Set());
    if (ids.has(String(id)))
      throw new InputError(`id ${id} is in ${year} twice. Keep one row.`, `ID ${id} が${year}年に重複しています。`);
    ids.add(String(id));
  }
  const years = [...present.keys()];
  const last = Math.max(...years);
  const gap = years.length < 2 ? last + 1 : span(Math.min(...years), last).find((year) => !present.has(year));
  if (gap)
    throw new InputError(
      `there is no snapshot for ${gap}. Give two or more years in a row.`,
      `${gap}年のデータがありません。連続する2年分以上を指定してください。`,
    );
  return sightings.flatMap(({ exit, ...sighting }) => {
    const { year, id, age } = sighting;
    if (year === last || age >= retirementAge) return [];
    const stayed = present.get(year + 1)?.has(String(id));
    if (stayed && exit)
      throw new InputError(
        `id ${id} has an exit in ${year} but is there the next year.`,
        `ID ${id} は${year}年に脱退していますが、翌年にも在籍しています。`,
      );
    const retires = age + 1 >= retirementAge && (exit ?? 'retirement') === 'retirement';
    return { ...sighting, left: stayed || retires ? undefined : (exit ?? 'withdrawal') };
  });
}

export interface Tally {
  /** The whole age, or years of service. */
  readonly at: number;
  readonly exposure: number;
  readonly exits: Record<Cause, number>;
  readonly expected: number;
}

/** Exposures added up for every whole age or service from the least to the greatest, with the exits that `basis` expects. */
export function tally(exposed: readonly Exposure[], by: 'age' | 'service', basis?: Basis): Tally[] {
  const decrements = new Map<Sex | undefined, Decrements>();
  const rows: { at: number; exposure: number; exits: Record<Cause, number>; expected: number }[] = [];
  const empty = (at: number): (typeof rows)[number] => ({
    at,
    exposure: 0,
    exits: { withdrawal: 0, death: 0, disability: 0, retirement: 0 },
    expected: 0,
  });
  const needsService =
    by === 'service' || Object.values(basis?.columns ?? {}).some(({ lastService }) => lastService >= 0);
  for (const { age, service, sex, left } of exposed) {
    if (needsService && service === undefined)
      throw new InputError(
        'the snapshots need a "service" column for this.',
        'この集計には「勤続年数」の列が必要です。',
      );
    const at = Math.floor(by === 'age' ? age : (service ?? 0));
    const row = (rows[at] ??= empty(at));
    row.exposure++;
    if (left) row.exits[left]++;
    if (!basis) continue;
    const { exact, total } = entryOf(decrements, sex, () => new Decrements(basis, new Mortality(basis), sex)).year(
      Math.floor(age),
      Math.floor(service ?? 0),
    );
    row.expected += exact + (1 - exact) * total;
  }
  if (rows.length === 0) throw new InputError('nobody is exposed to exit.', '対象となる加入者がいません。');
  return span(rows.findIndex(Boolean), rows.length - 1).map((at) => rows[at] ?? empty(at));
}

export function totalExits({ exits }: Tally): number {
  return sum(CAUSES.map((cause) => exits[cause]));
}
