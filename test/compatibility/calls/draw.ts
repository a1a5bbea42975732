import { createHash } from 'node:crypto';

export const hashOf = (value: unknown, length = 8) =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, length);

/** Six digits, so that an input is short to print and the same on every machine. */
export const tidy = (value: number) => Number(value.toPrecision(6));

export const span = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** Seeded choices. A recording depends on their exact order, which no library promises to keep between versions. */
export class Draw {
  private pool = Buffer.alloc(0);
  private refills = 0;

  constructor(private readonly seed: string) {}

  private unit(): number {
    if (this.pool.length === 0) this.pool = createHash('sha512').update(`${this.seed} ${this.refills++}`).digest();
    const bits = this.pool.readUInt32BE(0);
    this.pool = this.pool.subarray(4);
    return bits / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.unit() < probability;
  }

  whole(least: number, most: number): number {
    return least + Math.floor(this.unit() * (most - least + 1));
  }

  real(least: number, most: number): number {
    return Number((least + this.unit() * (most - least)).toPrecision(4));
  }

  /** Whole years, or half the time years and months. */
  years(least: number, most: number): number {
    return this.chance(0.5) ? this.whole(least, most) : this.whole(least, most - 1) + this.whole(1, 11) / 12;
  }

  pick<T>(...choices: T[]): T {
    return choices[this.whole(0, choices.length - 1)];
  }

  maybe<T>(value: T, probability = 0.5): T | undefined {
    return this.chance(probability) ? value : undefined;
  }

  /** One of the choices, or else nothing. */
  option<T>(...choices: T[]): T | undefined {
    return this.maybe(this.pick(...choices), 0.65);
  }

  /** Each entry with the same probability. */
  some<T extends object>(entries: T, probability = 0.5): Partial<T> {
    return Object.fromEntries(Object.entries(entries).filter(() => this.chance(probability))) as Partial<T>;
  }

  reals(length: number, least: number, most: number): number[] {
    return Array.from({ length }, () => this.real(least, most));
  }
}
