import { noiseIn, OPERATORS } from './operators';

/** The most members that are valued side by side. Their columns then stay in the processor's cache. */
export const BATCH_SIZE = 512;

/**
 * A figure for each member of a batch: `shift + scale × values[i]`. So adding a year to everyone's service, or a rise
 * to everyone's pay, costs nothing, and a figure that all of them share is its `shift` alone.
 */
export class Column {
  constructor(
    readonly values: Float64Array,
    readonly scale: number,
    readonly shift: number,
  ) {}

  get isShared(): boolean {
    return this.values === NO_VALUES;
  }

  /** Whether it is this figure for everyone. */
  is(figure: number): boolean {
    return this.values === NO_VALUES && this.shift === figure;
  }

  at(member: number): number {
    return this.shift + this.scale * this.values[member];
  }

  plus(figure: number): Column {
    return figure === 0 ? this : new Column(this.values, this.scale, this.shift + figure);
  }

  times(figure: number): Column {
    if (figure === 1) return this;
    return new Column(this.values, this.values === NO_VALUES ? 0 : this.scale * figure, this.shift * figure);
  }
}

const NO_VALUES = new Float64Array(BATCH_SIZE);

export function shared(figure: number): Column {
  return new Column(NO_VALUES, 0, figure);
}

export const ZEROS = shared(0);
export const ONES = shared(1);

export function columnOf(values: Float64Array): Column {
  return new Column(values, 1, 0);
}

/** Arrays that are handed out one after another, and all taken back at once. */
class Pool {
  private readonly arrays: Float64Array[] = [];
  private readonly own = new Set<Float64Array>();
  private used = 0;

  take(): Float64Array {
    if (this.used === this.arrays.length) this.own.add((this.arrays[this.used] = new Float64Array(BATCH_SIZE)));
    return this.arrays[this.used++];
  }

  holds(values: Float64Array): boolean {
    return this.own.has(values);
  }

  clear(): void {
    this.used = 0;
  }
}

/** Arithmetic on the columns of one batch. A result lasts until `clear`, unless it is kept. NaN stands for "no value". */
export class Arithmetic {
  size = 1;
  private readonly passing = new Pool();
  private readonly lasting = new Pool();
  private range = { values: NO_VALUES as Float64Array, least: 0, most: 0 };

  /** Starts on another batch: nothing that was worked out for the last one holds. */
  open(size: number): void {
    this.size = size;
    this.passing.clear();
    this.lasting.clear();
    this.range.values = NO_VALUES;
  }

  clear(): void {
    this.passing.clear();
  }

  /** An array that lasts as long as the batch, with whatever was last in it. */
  lastingArray(): Float64Array {
    return this.lasting.take();
  }

  passingArray(): Float64Array {
    return this.passing.take();
  }

  keep(column: Column): Column {
    if (column.isShared || !this.passing.holds(column.values)) return column;
    const values = this.lasting.take();
    const from = column.values;
    for (let i = 0, n = this.size; i < n; i++) values[i] = from[i];
    return new Column(values, column.scale, column.shift);
  }

  /** A figure for each member, worked out one by one. */
  each(figure: (member: number) => number): Column {
    if (this.size === 1) return shared(figure(0));
    const out = this.passing.take();
    for (let i = 0, n = this.size; i < n; i++) out[i] = figure(i);
    return columnOf(out);
  }

  map(f: (x: number, y: number, z: number) => number, a: Column, b = ZEROS, c = ZEROS): Column {
    if (a.isShared && b.isShared && c.isShared) return shared(f(a.shift, b.shift, c.shift));
    return this.each((i) => f(a.at(i), b.at(i), c.at(i)));
  }

  add(a: Column, b: Column): Column {
    if (b.isShared) return a.plus(b.shift);
    if (a.isShared) return b.plus(a.shift);
    const { values: x, scale: p } = a;
    const { values: y, scale: q } = b;
    if (x === y && p + q !== 0) return new Column(x, p + q, a.shift + b.shift);
    const out = this.passing.take();
    for (let i = 0, n = this.size; i < n; i++) out[i] = p * x[i] + q * y[i];
    return new Column(out, 1, a.shift + b.shift);
  }

  /** The sum of any number of columns, up to three in a pass. */
  sum(columns: readonly Column[]): Column {
    let total = ZEROS;
    for (let at = 0; at < columns.length; at++) {
      const next = columns[at + 1];
      if (total.isShared || columns[at].isShared || !next || next.isShared) total = this.add(total, columns[at]);
      else total = this.addThree(total, columns[at++], next);
    }
    return total;
  }

  private addThree(a: Column, b: Column, c: Column): Column {
    const { values: x, scale: p } = a;
    const { values: y, scale: q } = b;
    const { values: z, scale: r } = c;
    const out = this.passing.take();
    for (let i = 0, n = this.size; i < n; i++) out[i] = p * x[i] + q * y[i] + r * z[i];
    return new Column(out, 1, a.shift + b.shift + c.shift);
  }

  subtract(a: Column, b: Column): Column {
    return this.add(a, b.times(-1));
  }

  /** a − b, or 0 where the two are sums that differ only by float noise. */
  excess(a: Column, b: Column): Column {
    const out = this.passing.take();
    for (let i = 0, n = a.isShared && b.isShared ? 1 : this.size; i < n; i++) {
      const difference = a.at(i) - b.at(i);
      out[i] = Math.abs(difference) < 1e-14 * Math.abs(a.at(i)) ? 0 : difference;
    }
    return a.isShared && b.isShared ? shared(out[0]) : columnOf(out);
  }

  multiply(a: Column, b: Column): Column {
    if (b.isShared) return a.times(b.shift);
    if (a.isShared) return b.times(a.shift);
    const { values: x, scale: p, shift: s } = a;
    const { values: y, scale: q, shift: t } = b;
    const out = this.passing.take();
    for (let i = 0, n = this.size; i < n; i++) out[i] = (s + p * x[i]) * (t + q * y[i]);
    return columnOf(out);
  }

  /** a × b × a figure. */
  product(a: Column, b: Column, figure: number): Column {
    return b.isShared ? a.times(b.shift * figure) : this.multiply(a, b.times(figure));
  }

  /** @param onZero What a division by zero gives. */
  divide(a: Column, b: Column, onZero = NaN): Column {
    if (b.isShared && a.isShared) return shared(b.shift === 0 ? onZero : a.shift / b.shift);
    if (b.isShared) return b.shift === 0 ? shared(onZero) : a.times(1 / b.shift);
    const { values: x, scale: p, shift: s } = a;
    const { values: y, scale: q, shift: t } = b;
    const out = this.passing.take();
    for (let i = 0, n = this.size; i < n; i++) {
      const divisor = t + q * y[i];
      out[i] = divisor === 0 ? onZero : (s + p * x[i]) / divisor;
    }
    return columnOf(out);
  }

  /** It does not branch, since no processor can foresee who is over a cap. */
  min(a: Column, b: Column): Column {
    if (a.isShared && b.isShared) return shared(Math.min(a.shift, b.shift));
    if (a.is(Infinity) || b.is(Infinity)) return a.isShared ? b : a;
    const { values: x, scale: p, shift: s } = a;
    const { values: y, scale: q, shift: t } = b;
    const out = this.passing.take();
    for (let i = 0, n = this.size; i < n; i++) {
      const first = s + p * x[i];
      const second = t + q * y[i];
      const over = +(first > second);
      out[i] = over * second + (1 - over) * first;
    }
    return columnOf(out);
  }

  max(a: Column, b: Column): Column {
    if (a.isShared && b.isShared) return shared(Math.max(a.shift, b.shift));
    return this.min(a.times(-1), b.times(-1)).times(-1);
  }

  /** 1 where a ≥ b or, when `strictly`, where a > b. A difference of float noise is none. */
  compare(a: Column, b: Column, strictly: boolean): Column {
    const test = strictly ? OPERATORS.above : OPERATORS.atLeast;
    if (a.isShared && b.isShared) return shared(test(a.shift, b.shift));
    if (!a.isShared && !b.isShared) return this.settled(this.map(test, a, b));
    const { values: x, scale: p } = a.isShared ? b.times(-1) : a;
    const least = b.shift - a.shift + noiseIn(a.isShared ? a.shift : b.shift) * (strictly ? 1 : -1);
    if (x === this.range.values) {
      const ends = Number(p * this.range.least >= least) + Number(p * this.range.most >= least);
      if (ends !== 1) return ends === 0 ? ZEROS : ONES;
    }
    const out = this.passing.take();
    let count = 0;
    for (let i = 0, n = this.size; i < n; i++) count += out[i] = +(p * x[i] >= least) + 0 * x[i];
    return count === 0 ? ZEROS : count === this.size ? ONES : columnOf(out);
  }

  /** `then` where the condition is 1, and `otherwise` where it is 0. */
  select(condition: Column, then: Column, otherwise: Column): Column {
    if (condition.isShared) return condition.shift === 0 ? otherwise : condition.shift === 1 ? then : condition;
    const { values: x, scale: p, shift: s } = then;
    const { values: y, scale: q, shift: t } = otherwise;
    const { values: c, scale, shift } = condition;
    const out = this.passing.take();
    for (let i = 0, n = this.size; i < n; i++) {
      const test = shift + scale * c[i];
      out[i] = test === 0 ? t + q * y[i] : test * (s + p * x[i]);
    }
    return columnOf(out);
  }

  /** The column as one shared figure, if it is the same for everyone. */
  settled(column: Column): Column {
    const { values } = column;
    for (let i = 1, n = this.size; i < n; i++) if (values[i] !== values[0]) return column;
    return shared(column.at(0));
  }

  /** The same for the lasting column that is compared most. Its range then answers most comparisons without a pass. */
  watched(column: Column): Column {
    const least = this.least(column);
    const most = this.most(column);
    if (least === most) return shared(least);
    if (least < most && column.scale === 1 && column.shift === 0) this.range = { values: column.values, least, most };
    return column;
  }

  /** Each figure in a column, with 1 for the members who have it. */
  distinct(column: Column): { figure: number; members: Column }[] {
    const figures = new Set<number>();
    for (let i = 0; i < (column.isShared ? 1 : this.size); i++) figures.add(column.at(i));
    return [...figures].map((figure) => ({
      figure,
      members: figures.size === 1 ? ONES : this.each((i) => Number(Object.is(column.at(i) + 0, figure + 0))),
    }));
  }

  /** The least figure; NaN when any member has none. */
  least({ values: x, scale: p, shift: s }: Column): number {
    let least = Infinity;
    for (let i = 0, n = x === NO_VALUES ? 1 : this.size; i < n; i++) least = Math.min(least, s + p * x[i]);
    return least;
  }

  most(column: Column): number {
    return -this.least(column.times(-1));
  }

  isZero({ values: x, scale: p, shift: s }: Column): boolean {
    for (let i = 0, n = x === NO_VALUES ? 1 : this.size; i < n; i++) if (s + p * x[i] !== 0) return false;
    return true;
  }

  /** Σ a × b over the members. */
  dot({ values: x, scale: p, shift: s }: Column, { values: y, scale: q, shift: t }: Column): number {
    let total = 0;
    for (let i = 0, n = this.size; i < n; i++) total += (s + p * x[i]) * (t + q * y[i]);
    return total;
  }
}

/** A running total for each member, which lasts as long as the batch. */
export class Tally {
  private shift = 0;
  private sums?: Float64Array;

  constructor(private readonly arithmetic: Arithmetic) {}

  add({ values: x, scale, shift }: Column, times = 1): void {
    this.shift += shift * times;
    if (x === NO_VALUES) return;
    const n = this.arithmetic.size;
    const p = scale * times;
    const sums = this.opened();
    for (let i = 0; i < n; i++) sums[i] += p * x[i];
  }

  /** Adds a × b. */
  addProduct(a: Column, b: Column, times = 1): void {
    if (b.isShared) this.add(a, b.shift * times);
    else this.add(this.arithmetic.multiply(a, b), times);
  }

  /** Adds a figure, and adds it to `quotients` divided by `divisor`, in one pass. A division by zero gives 0. */
  addWithQuotient(figure: Column, divisor: Column, quotients: Tally): void {
    if (divisor.isShared) {
      this.add(figure);
      return quotients.add(figure, divisor.shift === 0 ? 0 : 1 / divisor.shift);
    }
    const { values: x, scale: p, shift: s } = figure;
    const { values: y, scale: q, shift: t } = divisor;
    const sums = this.opened();
    const parts = quotients.opened();
    for (let i = 0, n = this.arithmetic.size; i < n; i++) {
      const whole = s + p * x[i];
      const by = t + q * y[i];
      sums[i] += whole;
      if (by !== 0) parts[i] += whole / by;
    }
  }

  private opened(): Float64Array {
    return (this.sums ??= this.arithmetic.lastingArray().fill(0, 0, this.arithmetic.size));
  }

  get column(): Column {
    return this.sums ? new Column(this.sums, 1, this.shift) : shared(this.shift);
  }
}
