import { refusal } from '../../messages';
import { floorIndex, NOISE } from '../../numeric';

/**
 * How a scale is read. `step`: a row holds until the next. `prorate`: linear between rows (月割). `tiers`: each row's
 * figure for each of its own years, summed. For attribution, `spread` and `spread prorated` share each rise over the
 * service that leads to it, and `rate` lets the first figure above 0 hold from entry.
 */
export type Reading = 'step' | 'prorate' | 'tiers' | 'spread' | 'spread prorated' | 'rate';

/** A function that is linear from each of its keys to the next. */
export class Segments {
  /** The segment of each whole year, where every key is a whole year. */
  private readonly ofYear?: Int32Array;
  readonly isLevel: boolean;

  /** @param before The figure below the first key. */
  constructor(
    readonly keys: readonly number[],
    private readonly values: Float64Array,
    private readonly slopes: Float64Array,
    private readonly before: number,
  ) {
    this.isLevel = slopes.every((slope) => slope === 0);
    if (keys.every(Number.isInteger))
      this.ofYear = Int32Array.from({ length: (keys.at(-1) ?? 0) + 1 }, (_, year) => floorIndex(keys, year));
  }

  at(x: number): number {
    const { ofYear, keys } = this;
    if (!(x > -NOISE)) return x < 0 ? this.before : NaN;
    const row = !ofYear ? floorIndex(keys, x) : x < ofYear.length - 1 ? ofYear[(x + NOISE) | 0] : keys.length - 1;
    if (row < 0) return this.before;
    return this.isLevel ? this.values[row] : this.values[row] + this.slopes[row] * (x - keys[row]);
  }
}

type Point = readonly [key: number, value: number];

/** A plan's figures by age or by service. Each holds from its row to the next, and the last goes on. */
export class Scale {
  private readonly readings: Partial<Record<Reading, Segments>> = {};

  /**
   * @param keys Ascending. Service before the first has a figure of 0, and an age before it has none.
   * @param level The keys whose figure is stated for a band of years, as in 10年以上20年未満, and so is never prorated.
   */
  constructor(
    readonly name: string,
    readonly by: 'age' | 'service',
    readonly keys: readonly number[],
    readonly values: readonly number[],
    readonly level: readonly number[] = [],
  ) {}

  at(age: number, service: number): number {
    const figure = this.read('step').at(this.by === 'age' ? age : service);
    if (Number.isNaN(figure)) throw refusal('plan.belowTable', { name: this.name, first: this.keys[0], age });
    return figure;
  }

  /** The figure with each rise spread evenly over the service that leads to it. */
  earned(age: number, service: number): number {
    return this.by === 'age' ? this.at(age, service) : this.read('spread').at(service);
  }

  read(reading: Reading): Segments {
    return (this.readings[reading] ??= this.segments(this.by === 'age' ? 'step' : reading));
  }

  private segments(reading: Reading): Segments {
    const rows = this.keys.map((key, at): Point => [key, this.values[at]]);
    const fromEntry: Point[] = this.keys[0] === 0 ? rows : [[0, 0], ...rows];
    switch (reading) {
      case 'step':
        return this.through(rows, () => 0);
      case 'prorate':
        return this.joining(rows, this.level);
      case 'spread':
        return this.joining(fromEntry.filter(([, value], at) => value !== fromEntry[at - 1]?.[1]));
      case 'spread prorated':
        return this.joining(fromEntry);
      case 'rate': {
        const first = rows.findIndex(([, value]) => value !== 0);
        return this.through(first < 0 ? rows : [[0, rows[first][1]], ...rows.slice(first + 1)], () => 0);
      }
      case 'tiers': {
        let total = 0;
        const totals = rows.map(([key], at): Point => {
          if (at > 0) total += (key - rows[at - 1][0]) * rows[at - 1][1];
          return [key, total];
        });
        return this.through(totals, (at) => rows[at][1]);
      }
    }
  }

  private joining(points: readonly Point[], level: readonly number[] = []): Segments {
    return this.through(points, (at) => {
      const next = points[at + 1];
      return next && !level.includes(points[at][0]) ? (next[1] - points[at][1]) / (next[0] - points[at][0]) : 0;
    });
  }

  private through(points: readonly Point[], slope: (at: number) => number): Segments {
    return new Segments(
      points.map(([key]) => key),
      Float64Array.from(points, ([, value]) => value),
      Float64Array.from(points, (_, at) => slope(at)),
      this.by === 'age' ? NaN : 0,
    );
  }
}
