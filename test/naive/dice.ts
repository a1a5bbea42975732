/** Seeded choices, which remember the options that they took. */
export class Dice {
  readonly taken: string[] = [];

  /** `share` is how often an option is taken in place of its default. */
  constructor(
    private seed: number,
    private readonly share: number,
  ) {}

  next(): number {
    this.seed = (this.seed + 0x9e3779b9) | 0;
    let x = Math.imul(this.seed ^ (this.seed >>> 16), 0x21f0aaad);
    x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
    return ((x ^ (x >>> 15)) >>> 0) / 2 ** 32;
  }

  int(from: number, to: number): number {
    return from + Math.floor(this.next() * (to - from + 1));
  }

  pick<T>(...values: T[]): T {
    return values[this.int(0, values.length - 1)];
  }

  option<T>(name: string, usual: T, ...others: T[]): T {
    if (this.next() >= this.share) return usual;
    const value = this.pick(...others);
    this.taken.push(typeof value === 'string' ? `${name}: ${value}` : name);
    return value;
  }

  flag(name: string): boolean {
    return this.option(name, false, true);
  }
}
