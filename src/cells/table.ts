import { type InputError, located, type Text } from '../core/errors';
import { Exact } from '../core/rounding';
import { type Cell, type Grid, isBlank, isGiven, passOnError, quoted } from './cell';
import type { Fields, FieldSet, KeyOf, ValueOf, Values } from './fields';
import { bareHeading, isNotYearly, keyOfHeading, moneyUnit, rateDivisor, ratioDivisor } from './heading';
import { refusal, text } from './messages';
import { parseNumber } from './number-text';
import type { CellReader, RangeReader } from './reader';
import { word } from './result';
import { dataRows, findLayout, findSummary, type Layout, withFirstNoughts } from './table-layout';

/** A range that holds one table. `offset` is the number of the user's rows above it. */
interface Section {
  readonly grid: Grid;
  readonly offset?: number;
}

interface TableOptions {
  /** A table by service with none but these columns may start with a row of noughts. */
  readonly mayBeNought?: readonly string[];
  /** How many rows of the user's range lie above this grid, for a table inside a block. */
  readonly offset?: number;
  /** Refuse a column of figures under an unknown header, where passing over it could change the answer. */
  readonly strict?: boolean;
  /** Keys that are of no use here, whose columns are passed over like any other. */
  readonly unused?: readonly string[];
  /** Keys whose figures may be for a month. */
  readonly monthly?: readonly string[];
  /** Whether a header is known to be wanted, and so is no slip for another. */
  readonly isWanted?: (heading: string) => boolean;
  /** Advice to add to the error for a header that may be such a slip. */
  readonly explainSlip?: (heading: string, error: InputError) => InputError;
  /** The key of each column, where the caller has settled them. */
  readonly keys?: readonly (string | undefined)[];
  /** The rows of data, where they are known. */
  readonly positions?: readonly number[];
}

/**
 * A headed table in a range, found under any title and above any total or footnote, laid out down or across.
 * Columns come in any order. Extra columns are passed over, unless the header looks like a slip for one that is absent.
 */
export class Table<F extends FieldSet> {
  private readonly columns = new Map<KeyOf<F>, number>();
  private readonly divisors = new Map<KeyOf<F>, number>();
  readonly header: readonly Cell[];
  private readonly positions: readonly number[];
  /** With this, a bad cell of a column is reported to it and reading goes on. */
  onFault?: (error: unknown, row: number, heading: Cell) => void;

  constructor(
    private readonly layout: Layout,
    private readonly fields: Fields<F>,
    private readonly options: TableOptions,
  ) {
    this.header = layout.grid[layout.headerRow];
    this.header.forEach((heading, column) => this.addColumn(heading, column));
    this.positions = options.positions ?? this.rowsOfData();
    this.header.forEach((heading, column) => this.checkExtraColumn(heading, column));
    this.checkMoneyUnits();
    this.checkNoSubtotal();
    for (const [key, column] of this.columns) this.setDivisor(key, column);
  }

  /** Undefined when the range has none of the headers. */
  static find<F extends FieldSet>(grid: Grid, fields: Fields<F>, options: TableOptions = {}): Table<F> | undefined {
    const layout = findLayout(grid, fields);
    return layout && new Table(layout, fields, options);
  }

  /** The table, which must have the `required` headers. */
  static read<F extends FieldSet>(
    grid: Grid,
    fields: Fields<F>,
    required: readonly KeyOf<F>[],
    options: TableOptions = {},
  ): Table<F> {
    const table = Table.find(grid, fields, options);
    const absent = required.filter((key) => !table?.has(key));
    if (table && absent.length === 0) return table;
    throw Table.noHeader(grid, fields, absent.length > 0 ? absent : fields.keys.slice(0, 3));
  }

  /** The same for a table in which every column of figures must be known. */
  static strict<F extends FieldSet>(
    { grid, offset }: Section,
    fields: Fields<F>,
    required: readonly KeyOf<F>[],
  ): Table<F> {
    return Table.read(grid, fields, required, { offset, strict: true });
  }

  /** Each row of such a table as an object. */
  static readRows<F extends FieldSet, R extends KeyOf<F>>(
    section: Section,
    fields: Fields<F>,
    required: readonly R[],
  ): Values<F, R>[] {
    return Table.strict(section, fields, required).rows<R>();
  }

  static noHeader<F extends FieldSet>(grid: Grid, fields: Fields<F>, absent: readonly KeyOf<F>[]): InputError {
    grid[0].forEach(passOnError);
    return refusal('table.noHeader', { headers: fields.list(absent) });
  }

  /** The number of rows of data. */
  get size(): number {
    return this.positions.length;
  }

  /** 0, 1, … for each row of data. */
  get indices(): number[] {
    return [...this.positions.keys()];
  }

  has(key: KeyOf<F>): boolean {
    return this.columns.has(key);
  }

  /** The cell as it stands; null in a column that the table lacks. */
  cell(row: number, key: KeyOf<F>): Cell {
    return this.layout.grid[this.positions[row]][this.columns.get(key) ?? -1] ?? null;
  }

  /** The cell under any of the headers, known or not. */
  cellAt(row: number, column: number): Cell {
    return this.layout.grid[this.positions[row]][column] ?? null;
  }

  headingOf(key: KeyOf<F>): Cell {
    return this.header[this.columns.get(key) ?? -1] ?? null;
  }

  keyAt(column: number): KeyOf<F> | undefined {
    return [...this.columns].find(([, at]) => at === column)?.[0];
  }

  /** The number of a row of data in the user's range, from 1. */
  rowNumber(row: number): number {
    return this.positions[row] + 1 + (this.options.offset ?? 0);
  }

  /** Where a row of data is in the user's range, with its id when it has one. */
  place(row: number): Text {
    const id = this.cell(row, 'id');
    const who = isBlank(id) || typeof id === 'object' ? '' : ` (id ${quoted(id)})`;
    return text(this.layout.across ? 'place.columnAt' : 'place.rowAt', { at: this.rowNumber(row), who });
  }

  /** `error`, naming the row and, when given, the column by its key or its position. */
  blame(error: unknown, row: number, column?: KeyOf<F> | number): unknown {
    if (column === undefined) return located(error, this.place(row));
    const label = typeof column === 'number' ? String(this.header[column]) : word(this.fields, column);
    return located(error, text('place.cell', { row: this.place(row), column: label }));
  }

  /** Throws the error of a cell, unless faults are being gathered. */
  fault(error: unknown, row: number, column: KeyOf<F> | number): void {
    if (!this.onFault) throw this.blame(error, row, column);
    this.onFault(error, row, typeof column === 'number' ? this.header[column] : this.headingOf(column));
  }

  value<K extends KeyOf<F>>(row: number, key: K): ValueOf<F, K> {
    try {
      return this.fields.reader(key)(scaled(this.cell(row, key), this.divisors.get(key)));
    } catch (error) {
      throw this.blame(error, row, key);
    }
  }

  /** The value of a cell that is neither blank nor marked as missing. */
  given<K extends KeyOf<F>>(row: number, key: K): ValueOf<F, K> | undefined {
    return isGiven(this.cell(row, key)) ? this.value(row, key) : undefined;
  }

  column<K extends KeyOf<F>>(key: K, read: CellReader<ValueOf<F, K>> = this.fields.reader(key)): ValueOf<F, K>[] {
    const { positions, layout } = this;
    const column = this.columns.get(key) ?? -1;
    const divisor = this.divisors.get(key);
    const values = new Array<ValueOf<F, K>>(positions.length);
    for (let row = 0; row < positions.length; row++) {
      try {
        values[row] = read(scaled(layout.grid[positions[row]][column] ?? null, divisor));
      } catch (error) {
        this.fault(error, row, key);
      }
    }
    return values;
  }

  /** A column of numbers. A number from `least` to `most` stands as it is, and any other cell is given to `read`. */
  figures(
    key: KeyOf<F>,
    { least, most }: { least: number; most: number },
    read: (cell: Cell, row: number) => number,
  ): Float64Array {
    const { positions } = this;
    const { grid } = this.layout;
    const column = this.columns.get(key) ?? -1;
    const values = new Float64Array(positions.length);
    for (let row = 0; row < positions.length; row++) {
      const cell = grid[positions[row]][column];
      try {
        values[row] = typeof cell === 'number' && cell >= least && cell <= most ? cell : read(cell ?? null, row);
      } catch (error) {
        this.fault(error, row, key);
      }
    }
    return values;
  }

  /** Each row as an object, with a property for each column that the table has. */
  rows<R extends KeyOf<F> = never>(): Values<F, R>[] {
    const keys = [...this.columns.keys()];
    return this.positions.map(
      (_, row) => Object.fromEntries(keys.map((key) => [key, this.value(row, key)])) as Values<F, R>,
    );
  }

  private rowsOfData(): number[] {
    const { grid, headerRow } = this.layout;
    const rows = dataRows(grid, headerRow, this.columns.get('id') ?? this.columns.get('column'));
    const mayBeNoughts = [...this.columns.keys()].every((key) => this.options.mayBeNought?.includes(key));
    return mayBeNoughts ? withFirstNoughts(grid, headerRow, rows, this.columns.get('service') ?? -1) : rows;
  }

  private addColumn(heading: Cell, column: number): void {
    passOnError(heading);
    const key = this.options.keys ? this.options.keys[column] : keyOfHeading(heading, this.fields);
    if (key === undefined || this.options.unused?.includes(key)) return;
    const isChecked = !this.options.monthly?.includes(key) && !this.fields.find(heading) && !/month/i.test(key);
    if (isChecked && isNotYearly(heading)) throw refusal('heading.notYearly', { heading: String(heading) });
    if (this.columns.has(key)) throw refusal('table.twice', { what: word(this.fields, key), second: quoted(heading) });
    this.columns.set(key, column);
  }

  private checkExtraColumn(heading: Cell, column: number): void {
    if (typeof heading !== 'string' || isBlank(heading) || keyOfHeading(heading, this.fields) !== undefined) return;
    if (this.options.keys?.[column] || this.options.isWanted?.(heading)) return;
    const like = this.fields.like(bareHeading(heading));
    const slip = like && !this.has(like) && !this.options.unused?.includes(like);
    const figure = (cell: Cell): boolean =>
      !isBlank(cell) && (typeof cell !== 'string' || parseNumber(cell) !== undefined);
    if (slip || (this.options.strict && this.positions.some((row) => figure(this.layout.grid[row][column])))) {
      const error = this.fields.unknown(heading);
      throw (this.options.explainSlip?.(heading, error) ?? error).at(text('place.header'));
    }
  }

  private checkNoSubtotal(): void {
    const row = findSummary(this.layout.grid, this.positions);
    if (row >= 0) throw this.blame(refusal('table.subtotal'), row);
  }

  private checkMoneyUnits(): void {
    const units = new Set([...this.columns.values()].flatMap((column) => moneyUnit(this.header[column]) ?? []));
    if (units.size > 1) throw refusal('table.units', { units: [...units].join(', ') });
  }

  /** A unit in the header is trusted. One in a title is trusted only when the figures could not be plain rates. */
  private setDivisor(key: KeyOf<F>, column: number): void {
    if (!this.fields.reader(key).ratio) return;
    const own = ratioDivisor(this.header[column]);
    if (own !== 1) return void this.divisors.set(key, own);
    const titles = this.layout.grid.slice(0, this.layout.headerRow).flat();
    const title = titles.find((cell) => rateDivisor(cell) !== 1);
    if (title === undefined) return;
    if (this.positions.some((_, row) => Math.abs(plainNumber(this.cell(row, key)) ?? 0) > 1)) {
      return void this.divisors.set(key, rateDivisor(title));
    }
    throw refusal('table.whoseUnit', { title: quoted(title), what: word(this.fields, key) });
  }
}

/** The number in a cell, unless the cell is text with a unit of its own. */
function plainNumber(cell: Cell): number | undefined {
  if (typeof cell === 'number') return cell;
  return typeof cell === 'string' && !/[%％‰/／]/.test(cell) ? parseNumber(cell) : undefined;
}

/** A figure divided by its unit, in decimal so that 3.54 per 1,000 is exactly 0.00354. */
export function scaled(cell: Cell, divisor: number | undefined): Cell {
  if (divisor === undefined || divisor === 1) return cell;
  const value = plainNumber(cell);
  return value === undefined ? cell : new Exact(value).div(divisor).toNumber();
}

/** An argument that is a headed table with at least one row of data, read as one object a row. */
export function tableOf<F extends FieldSet, R extends KeyOf<F>>(
  fields: Fields<F>,
  required: readonly R[],
  options: TableOptions = {},
): RangeReader<Values<F, R>[]> {
  return {
    range: (grid) => {
      const table = Table.read(grid, fields, required, options);
      if (table.size > 0) return table.rows<R>();
      throw refusal('table.empty');
    },
  };
}
