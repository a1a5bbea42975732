import { entryOf } from '../../maps';
import { refusal, text } from '../../messages';
import { floorIndex } from '../../numeric';
import { fold } from '../../words';
import { Scale } from './scale';

/** One figure of a plan's table. `categories` has an entry for each census column that the table goes by. */
export interface TableRow {
  readonly value: number;
  readonly age?: number;
  readonly service?: number;
  readonly categories?: readonly (string | number)[];
  /** Where its band of service ends, if it was given as one. The next row must start there. */
  readonly serviceBelow?: number;
}

/** A category as it is compared: 3, "3" and "０３" are one. */
export function categoryKey(category: string | number): string {
  const plain = String(category).normalize('NFKC').trim();
  if (/^-?\d+(\.\d+)?$/.test(plain)) return Number(plain) === 0 ? '' : String(Number(plain));
  // A mark at the end is part of a grade: A- is not A.
  return fold(plain) + (/[-−]$/.test(plain) ? '-' : '');
}

/** `categoryKey` for a column of a census, which repeats a few spellings. */
export function categoryKeys(): typeof categoryKey {
  const known = new Map<string | number, string>();
  return (category) => entryOf(known, category, () => categoryKey(category));
}

/** The rows of one category: a scale for each band of ages, or one alone where the table does not go by both. */
interface Bands {
  readonly ages: readonly number[];
  readonly scales: readonly Scale[];
}

let tablesMade = 0;

/** A named column of a plan's table: by age, by service, by both, and by any census columns. */
export class PlanTable {
  readonly byAge: boolean;
  readonly byService: boolean;
  readonly least: number;
  readonly most: number;
  /** Tells it from every other table. */
  readonly id = ++tablesMade;
  private readonly positions = new Map<string, number>();
  private readonly keyOf = categoryKeys();
  private readonly bands: Bands[];

  /** @param headers The census columns that it goes by. */
  constructor(
    readonly name: string,
    readonly rows: readonly TableRow[],
    readonly headers: readonly string[] = [],
  ) {
    this.byAge = rows.some(({ age }) => age !== undefined);
    this.byService = rows.some(({ service }) => service !== undefined);
    const groups: TableRow[][] = [];
    for (const row of rows) {
      this.check(row);
      const key = (row.categories ?? []).map(categoryKey).join('\n');
      (groups[entryOf(this.positions, key, () => this.positions.size)] ??= []).push(row);
    }
    if (rows.length === 0) throw refusal('plan.emptyTable', { name });
    this.least = rows.reduce((least, { value }) => Math.min(least, value), this.byService ? 0 : Infinity);
    this.most = rows.reduce((most, { value }) => Math.max(most, value), 0);
    this.bands = groups.map((group) => this.banded(group));
  }

  static of({ name, by, keys, values }: Scale): PlanTable {
    return new PlanTable(
      name,
      keys.map((key, at) => ({ [by]: key, value: values[at] })),
    );
  }

  /** The position of a member's categories, for `scale`; undefined when the table has no row for them. */
  category(categories: readonly (string | number)[]): number | undefined {
    return this.positions.get(categories.map(this.keyOf).join('\n'));
  }

  /** The scale for a category and, in a table by age and service, for an age. */
  scale(category: number, age: number): Scale | undefined {
    const bands = this.bands[category];
    return bands?.scales[this.byAge && this.byService ? floorIndex(bands.ages, age) : 0];
  }

  /** Every age, or every length of service, at which the figure may change. */
  keys(by: 'age' | 'service'): number[] {
    return [...new Set(this.rows.flatMap((row) => row[by] ?? []))];
  }

  /** Whether prorating would join two rows that are more than a year apart. */
  get hasWideRows(): boolean {
    const isWide = ({ by, keys, level }: Scale): boolean =>
      by === 'service' && keys.some((key, at) => keys[at + 1] - key > 1 && !level.includes(key));
    return this.bands.some(({ scales }) => scales.some(isWide));
  }

  /** The end that the last band of service was given, though its figure goes on. */
  get lastBandEnd(): number | undefined {
    return this.rows.reduce((last, row) => ((row.service ?? 0) > (last.service ?? 0) ? row : last)).serviceBelow;
  }

  private check({ age, service, value, categories = [] }: TableRow): void {
    const figures = [value, ...(this.byAge ? [age] : []), ...(this.byService ? [service] : [])];
    const sound = figures.every((figure) => figure !== undefined && figure >= 0 && figure < Infinity);
    if (!sound || categories.length !== this.headers.length) throw refusal('plan.tableRow', { name: this.name });
  }

  private banded(rows: readonly TableRow[]): Bands {
    const both = this.byAge && this.byService;
    const by = this.byAge && !both ? 'age' : 'service';
    const ages = both ? [...new Set(rows.map(({ age = 0 }) => age))].sort((a, b) => a - b) : [0];
    const scales = ages.map((age) => {
      const band = rows.filter((row) => !both || row.age === age).sort((a, b) => (a[by] ?? 0) - (b[by] ?? 0));
      const keys = band.map((row) => row[by] ?? 0);
      const twice = band.find((_, at) => keys[at] === keys[at - 1]);
      if (twice?.[by] !== undefined) throw refusal('plan.keyTwice', { by: text(`word.${by}`), key: twice[by] });
      if (twice) throw refusal('plan.keyTwice', { by: this.headers.join(), key: String(twice.categories) });
      const broken = band.findIndex(({ serviceBelow: end }, at) => end !== undefined && end !== (keys[at + 1] ?? end));
      if (broken >= 0)
        throw refusal('plan.bandGap', { name: this.name, end: band[broken].serviceBelow ?? 0, next: keys[broken + 1] });
      return new Scale(
        this.name,
        by,
        keys,
        band.map(({ value }) => value),
        keys.filter((key, at) => (band[at].serviceBelow ?? 0) > key + 1),
      );
    });
    return { ages, scales };
  }
}
