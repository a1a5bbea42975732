import type { LifeTable } from '../life/table';
import { entryOf } from '../maps';
import { refusal } from '../messages';
import { span, sum } from '../numeric';
import { Decrements } from '../plan/engine/decrements';
import { Mortality } from '../plan/engine/mortality';
import { type Basis, isGenerational } from '../plan/inputs/basis';
import { type Cause, CAUSES } from '../plan/inputs/cause';
import { idKey } from '../plan/inputs/census';
import type { Sex } from '../plan/inputs/sex';

/** A member in service at the start of `year`. */
export interface Sighting {
  readonly year: number;
  readonly id: string | number;
  readonly age: number;
  readonly service?: number;
  readonly sex?: Sex;
  readonly group?: string;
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
    if (ids.has(idKey(id))) throw refusal('experience.idTwice', { id: String(id), year });
    ids.add(idKey(id));
  }
  const years = [...present.keys()];
  const last = Math.max(...years);
  const gap = years.length < 2 ? last + 1 : span(Math.min(...years), last).find((year) => !present.has(year));
  if (gap) throw refusal('experience.gap', { year: gap });
  return sightings.flatMap(({ exit, ...sighting }) => {
    const { year, id, age } = sighting;
    if (year === last || age >= retirementAge) return [];
    const stayed = present.get(year + 1)?.has(idKey(id));
    if (stayed && exit) throw refusal('experience.stillThere', { id: String(id), year });
    const retires = age + 1 >= retirementAge && (exit ?? 'retirement') === 'retirement';
    return { ...sighting, left: stayed || retires ? undefined : (exit ?? 'withdrawal') };
  });
}

/** A tally has involuntary exits only if it has met one. */
export type Exits = Record<Exclude<Cause, 'involuntary'>, number> & { involuntary?: number };

/** The exposure and exits at one age or service, with the exits that a basis expects. */
export interface Tally {
  /** The whole age, or years of service. */
  readonly at: number;
  readonly exposure: number;
  readonly exits: Exits;
  readonly expected: number;
}

/** Exposures added up for every whole age or service from the least to the greatest, with the exits that a basis, or each group's, expects. */
export function tally(
  exposed: readonly Exposure[],
  by: 'age' | 'service',
  bases?: Basis | ((group: string | undefined) => Basis),
): Tally[] {
  const decrements = new Map<string, Decrements>();
  const rows: { at: number; exposure: number; exits: Exits; expected: number }[] = [];
  const empty = (at: number): (typeof rows)[number] => ({
    at,
    exposure: 0,
    exits: { withdrawal: 0, death: 0, disability: 0, retirement: 0 },
    expected: 0,
  });
  for (const { year, age, service, sex, group, left } of exposed) {
    const basis = typeof bases === 'function' ? bases(group) : bases;
    const needsService =
      by === 'service' || Object.values(basis?.columns ?? {}).some(({ lastService }) => lastService >= 0);
    if (needsService && service === undefined) throw refusal('experience.needsService');
    const at = Math.floor(by === 'age' ? age : (service ?? 0));
    const row = (rows[at] ??= empty(at));
    row.exposure++;
    if (left) row.exits[left] = (row.exits[left] ?? 0) + 1;
    if (!basis) continue;
    const lives = { sex, birthYear: isGenerational(basis) ? year - Math.floor(age) : 0 };
    const deaths = (): LifeTable => new Mortality(basis).table('in service', lives);
    const { exact, total } = entryOf(
      decrements,
      `${sex},${lives.birthYear},${group}`,
      () => new Decrements(basis, sex, deaths),
    ).year(Math.floor(age), Math.floor(service ?? 0));
    row.expected += exact + (1 - exact) * total;
  }
  if (rows.length === 0) throw refusal('experience.nobody');
  return span(rows.findIndex(Boolean), rows.length - 1).map((at) => rows[at] ?? empty(at));
}

/** The exits from all causes. */
export function totalExits({ exits }: Tally): number {
  return sum(CAUSES.map((cause) => exits[cause] ?? 0));
}
