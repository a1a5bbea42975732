import { isBlank, isBlankRow } from '../../cells/cell';
import type { Vocabulary } from '../../cells/vocabulary';
import { labelOf } from '../words';

export type Value = number | string | boolean | null;
export type Row = Value[];

/** Tells the header row of a table from a key's row. */
export type HeaderTest = (cells: readonly Value[], startsWithKey: boolean) => boolean;

/** A block's rows by what they are. Each row is the block's own, so a change to it is a change to the block. */
export interface Parts<K> {
  readonly keys: Map<K, Row>;
  readonly tables: Row[][];
  /** Titles, notes, and keys that are unknown or repeated. */
  readonly others: Row[];
}

/** The functions take 0 for a blank, but here it is something that the user typed. */
export function isEmpty(value: Value | undefined): boolean {
  return value !== 0 && isBlank(value);
}

/** A block that is being edited. It is kept as its rows, so whatever the builder does not understand stays in place. */
export class Draft<K extends string> {
  private rows: Row[];
  /** Rows of keys that were emptied or added here. While they have no value they are no part of the block. */
  private readonly optional = new WeakSet<Row>();

  constructor(
    readonly words: Vocabulary<K>,
    grid: readonly (readonly Value[])[] = [],
    private readonly isHeader: HeaderTest = () => false,
  ) {
    const left = Math.min(...grid.map((row) => row.findIndex((cell) => !isEmpty(cell))).filter((at) => at >= 0));
    this.rows = grid.map((row) => row.slice(left).map((cell) => (isEmpty(cell) ? null : cell)));
    while (this.rows.at(-1)?.every(isEmpty)) this.rows.pop();
  }

  get parts(): Parts<K> {
    const parts: Parts<K> = { keys: new Map(), tables: [], others: [] };
    let table: Row[] | undefined;
    let parted = true;
    for (const row of this.rows) {
      const key = typeof row[0] === 'string' ? this.words.find(row[0]) : undefined;
      const isGap = row.every(isEmpty);
      if (isGap) {
        parted = true;
        continue;
      }
      if ((parted || !table) && this.startsTable(row, key !== undefined)) parts.tables.push((table = [row]));
      else if (table && (!parted || typeof row[0] === 'number')) table.push(row);
      else {
        table = undefined;
        if (key === undefined || parts.keys.has(key)) parts.others.push(row);
        else parts.keys.set(key, row);
      }
      parted = false;
    }
    return parts;
  }

  /** The number of value columns, at least 1. */
  get width(): number {
    return Math.max(1, ...[...this.parts.keys.values()].map((row) => lengthInUse(row) - 1));
  }

  /** The block as a rectangle, and the draft's own row for each of its rows. */
  get block(): { grid: Row[]; sources: Row[] } {
    const sources = this.rows.filter((row) => !(this.optional.has(row) && row.slice(1).every(isEmpty)));
    const length = Math.max(2, ...sources.map(lengthInUse));
    return { sources, grid: sources.map((row) => Array.from({ length }, (_, at) => row[at] ?? null)) };
  }

  get(key: K, column = 0): Value {
    return this.parts.keys.get(key)?.[column + 1] ?? null;
  }

  /** A new key goes after the last. */
  set(key: K, columns: readonly number[], value: Value): void {
    const { keys } = this.parts;
    const row = keys.get(key) ?? [labelOf(this.words, key)];
    if (!keys.has(key)) {
      const after = this.rows.indexOf([...keys.values()].at(-1) as Row);
      this.rows.splice(after + 1, 0, row, ...(after < 0 && this.rows.length > 0 ? [[]] : []));
    }
    for (const column of columns) row[column + 1] = value;
    this.optional.add(row);
  }

  removeColumn(column: number): void {
    for (const row of this.parts.keys.values()) row.splice(column + 1, 1);
  }

  addTable(rows: Row[]): void {
    this.rows.push([], ...rows);
  }

  /** With the empty row above it. */
  removeTable(table: readonly Row[]): void {
    const above = this.rows[this.rows.indexOf(table[0]) - 1];
    this.removeRows([...table, above?.every(isEmpty) ? above : undefined]);
  }

  /** Adds an empty row to a table's foot. */
  extend(table: Row[]): void {
    const row: Row = [];
    this.rows.splice(this.rows.indexOf(table[table.length - 1]) + 1, 0, row);
    table.push(row);
  }

  removeRows(rows: readonly (Row | undefined)[]): void {
    this.rows = this.rows.filter((row) => !rows.includes(row));
  }

  /** A header that the functions refuse, such as service in months, is still a header. */
  private startsTable(row: Row, startsWithKey: boolean): boolean {
    try {
      return typeof row[0] === 'string' && !isBlankRow(row.slice(1)) && this.isHeader(row, startsWithKey);
    } catch {
      return true;
    }
  }
}

export function lengthInUse(row: readonly Value[]): number {
  let length = row.length;
  while (length > 0 && isEmpty(row[length - 1])) length--;
  return length;
}
