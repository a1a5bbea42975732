import { CLOSING_RATE } from '../life/table';
import type { Text } from '../errors';
import { entryOf } from '../maps';
import { refusal, text } from '../messages';
import { floorIndex } from '../numeric';

/** A figure for a kind of pension, from a year on and from an age up. What is left out means "any". */
export interface Keyed {
  readonly kind?: string;
  readonly year?: number;
  readonly age?: number;
  readonly value: number;
}

interface Steps<T> {
  readonly keys: number[];
  readonly values: T[];
}

function steps<T>(byKey: Map<number, T>): Steps<T> {
  const keys = [...byKey.keys()].sort((a, b) => a - b);
  return { keys, values: keys.map((key) => byKey.get(key) as T) };
}

/** An assumption by kind, year and age. A kind's own rows come before those for any kind. */
export class Lookup {
  private readonly byKind = new Map<string | undefined, Steps<Steps<number>>>();

  constructor(
    private readonly name: Text,
    rows: readonly Keyed[],
  ) {
    const grouped = new Map<string | undefined, Map<number, Map<number, number>>>();
    for (const { kind, year = -1, age = -1, value } of rows) {
      const byAge = entryOf(
        entryOf(grouped, kind, () => new Map()),
        year,
        () => new Map(),
      );
      if (byAge.has(age)) throw refusal('publicPension.givenTwice', this.named(kind, year, age));
      byAge.set(age, value);
    }
    for (const [kind, byYear] of grouped)
      this.byKind.set(kind, steps(new Map([...byYear].map(([year, byAge]) => [year, steps(byAge)]))));
  }

  get kinds(): string[] {
    return [...this.byKind.keys()].filter((kind) => kind !== undefined);
  }

  find(kind: string, year: number, age: number): number | undefined {
    const byAge = this.byAge(kind, year);
    return byAge?.values[floorIndex(byAge.keys, age)];
  }

  at(kind: string, year: number, age: number): number {
    const value = this.find(kind, year, age);
    if (value === undefined) throw refusal('publicPension.notGiven', this.named(kind, year, age));
    return value;
  }

  /** A rate of ceasing. As with a life table, all cease past the last age, unless the last rate is under 0.25. */
  cessation(kind: string, year: number, age: number): number {
    const keys = this.byAge(kind, year)?.keys ?? [];
    const value = this.at(kind, year, age);
    if (keys[0] === -1 || age <= keys[keys.length - 1]) return value;
    if (value >= CLOSING_RATE) return 1;
    throw refusal('publicPension.ratesStop', this.named(kind, year, age));
  }

  private byAge(kind: string, year: number): Steps<number> | undefined {
    const inYear = (byYear?: Steps<Steps<number>>): Steps<number> | undefined =>
      byYear?.values[floorIndex(byYear.keys, year)];
    return inYear(this.byKind.get(kind)) ?? inYear(this.byKind.get(undefined));
  }

  /** The assumption, and the part of it that a message is about. */
  private named(kind: string | undefined, year: number, age: number): { assumption: Text } {
    const parts = [
      ...(kind ? [text('publicPension.kind', { kind })] : []),
      ...(year >= 0 ? [text('publicPension.year', { year })] : []),
      ...(age >= 0 ? [text('place.age', { age })] : []),
    ];
    if (parts.length === 0) return { assumption: this.name };
    const part = parts.reduce((first, second) => text('place.both', { first, second }));
    return { assumption: text('publicPension.partOf', { name: this.name, part }) };
  }
}
