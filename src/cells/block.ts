import { type InputError, located, type Text } from '../core/errors';
import { span } from '../core/numeric';
import {
  type Cell,
  type Grid,
  isBlank,
  isBlankRow,
  isMissing,
  passOnError,
  quoted,
  refused,
  usedColumns,
} from './cell';
import type { Fields, FieldSet, KeyOf, ValueOf, Values } from './fields';
import { bareHeading, headingKey } from './heading';
import { refusal, text } from './messages';
import { parseYears } from './number-text';
import type { RangeReader } from './reader';
import { word } from './result';
import { isFooter } from './table-layout';
import type { Vocabulary } from './vocabulary';

/** A headed table inside a block. `offset` is the number of the block's rows above it. */
export interface Section {
  readonly grid: Grid;
  readonly offset: number;
}

/** A range with keys in its first column and values beside them, then any headed tables, parted by empty rows. */
export class Block<F extends FieldSet> {
  readonly tables: Section[] = [];
  private readonly keyRows = new Map<KeyOf<F>, { cells: readonly Cell[]; row: number }>();

  /** @param headers The words that a table's header row may hold, or a test of such a row. Without it there are no tables. */
  constructor(
    grid: Grid,
    private readonly fields: Fields<F>,
    headers?: Vocabulary<string> | HeaderTest,
  ) {
    const [left = 0] = usedColumns(grid);
    let table: Cell[][] | undefined;
    let parted = true;
    grid.forEach((whole, row) => {
      const cells = whole.slice(left);
      const [first] = cells;
      passOnError(first);
      const key = this.keyOf(first);
      if (headers && (parted || !table) && isHeader(cells, key !== undefined, headers)) {
        // A caption just above may give the table's unit.
        const caption =
          row > 0 && isFooter(grid[row - 1]) && !this.keyOf(grid[row - 1][left]) ? [grid[row - 1].slice(left)] : [];
        table = [...caption, cells];
        this.tables.push({ grid: table, offset: row - caption.length });
      } else if (table && (key === undefined || !parted) && !(parted && isLabel(first) && !isFooter(cells))) {
        table.push(cells);
      } else if (key !== undefined) {
        table = undefined;
        this.addKey(key, cells, row);
      } else if (!isBlankRow(cells) && !this.isCaption(cells, parted)) {
        throw fields.unknown(first).at(text('place.row', { row: row + 1 }));
      }
      parted = isBlankRow(cells) || (parted && key === undefined && isFooter(cells));
    });
  }

  /** 0, 1, … for each value column up to the last in use. There is at least one. */
  get columns(): number[] {
    let last = 0;
    for (const { cells } of this.keyRows.values()) {
      for (let column = last + 1; column < cells.length; column++) if (!isBlank(cells[column])) last = column;
    }
    return span(0, last);
  }

  /** The table of a block that takes one at most. */
  get onlyTable(): Section | undefined {
    const [first, second] = this.tables;
    if (second) throw refusal('block.secondTable', { row: second.offset + 1 });
    return first;
  }

  has(key: KeyOf<F>): boolean {
    return this.keyRows.has(key);
  }

  /** The cell as it stands; null when the block lacks the key. */
  cell(key: KeyOf<F>, column = 0): Cell {
    return this.keyRows.get(key)?.cells[column] ?? null;
  }

  /** A key, with its row if the block has it. */
  place(key: KeyOf<F>): Text {
    const row = this.keyRows.get(key)?.row;
    const label = word(this.fields, key);
    return row === undefined ? label : text('place.key', { row: row + 1, key: label });
  }

  /** `error`, naming the key and its row. */
  blame(error: unknown, key: KeyOf<F>): unknown {
    return located(error, this.place(key));
  }

  /** The value beside a key: undefined when the key is absent or marked `-`. A blank is read as 0. */
  value<K extends KeyOf<F>>(key: K, column = 0): ValueOf<F, K> | undefined {
    const cell = this.cell(key, column);
    if (!this.has(key) || isMissing(cell)) return undefined;
    try {
      return this.fields.reader(key)(cell);
    } catch (error) {
      throw this.blame(error, key);
    }
  }

  /** Every key of a block that has one value for each. */
  values<R extends KeyOf<F> = never>(required: readonly R[] = []): Values<F, NoInfer<R>> {
    const values: Record<string, unknown> = {};
    for (const [key, { cells }] of this.keyRows) {
      const second = cells.find((cell, column) => column > 0 && !isBlank(cell));
      if (second !== undefined) {
        throw this.blame(refused(second, text('block.oneValue')), key);
      }
      const value = this.value(key);
      if (value !== undefined) values[key] = value;
    }
    const absent = required.find((key) => values[key] === undefined);
    if (absent !== undefined) throw this.absent(absent);
    return values as Values<F, R>;
  }

  /** The error for a key that is needed and not there. */
  absent(key: KeyOf<F>): InputError {
    return refusal('block.absent', { key: this.fields.list([key]) });
  }

  private keyOf(cell: Cell): KeyOf<F> | undefined {
    return typeof cell === 'string' ? this.fields.find(cell) : undefined;
  }

  private addKey(key: KeyOf<F>, cells: readonly Cell[], row: number): void {
    if (this.has(key)) throw refusal('block.twice', { row: row + 1, key: quoted(cells[0]) });
    this.keyRows.set(key, { cells: cells.slice(1), row });
  }

  /** A title or a note: text alone on its row, at the top or after an empty row, that is no slip for a key. */
  private isCaption(cells: readonly Cell[], parted: boolean): boolean {
    return parted && isFooter(cells) && isBlankRow(cells.slice(1)) && !this.fields.like(bareHeading(cells[0]));
  }
}

function isLabel(cell: Cell): boolean {
  return typeof cell === 'string' && !isBlank(cell) && parseYears(cell) === undefined;
}

export type HeaderTest = (cells: readonly Cell[], startsWithKey: boolean) => boolean;

function isHeader(cells: readonly Cell[], startsWithKey: boolean, headers: Vocabulary<string> | HeaderTest): boolean {
  const mayBe = isLabel(cells[0]) && !isBlankRow(cells.slice(1));
  if (typeof headers === 'function') return mayBe && headers(cells, startsWithKey);
  return cells.filter((cell) => headingKey(cell, headers)).length >= (startsWithKey ? 2 : 1) && mayBe;
}

/** A block of figures with several value columns, as one block for each. */
function valueColumns(grid: Grid): Grid[] {
  const used = usedColumns(grid);
  if (used.length <= 2) return [grid];
  const [keys] = used;
  return span(keys + 1, used[used.length - 1]).map((column) => grid.map((row) => [row[keys], row[column]]));
}

/** An argument that is a block of keys and values alone. Several value columns broadcast, as a row. */
export function blockOf<F extends FieldSet, R extends KeyOf<F> = never>(
  fields: Fields<F>,
  required: readonly R[] = [],
): RangeReader<Values<F, R>> {
  return { range: (grid) => new Block(grid, fields).values(required), split: valueColumns };
}
