import type { Cell, Grid } from './cell';
import type { Vocabulary } from './vocabulary';

/** Turns one cell into a typed value, or throws an `InputError`. As an argument's reader, it broadcasts. */
export interface CellReader<T> {
  (cell: Cell): T;
  /** The keywords it accepts, for help and drop-downs. */
  readonly words?: Vocabulary<string>;
  /** It reads a rate or a probability, so a unit such as "per 1,000" above a table applies to it. */
  readonly ratio?: boolean;
}

/** Turns a whole range into one typed value. */
export interface RangeReader<T> {
  readonly range: (grid: Grid) => T;
  /** For an argument that may also be single values, which broadcast: a rate against a curve. */
  readonly single?: { readonly when: (grid: Grid) => boolean; readonly read: CellReader<T> };
  /** For a range that may hold several values side by side, which broadcast as a row: a block with many columns. */
  readonly split?: (grid: Grid) => Grid[];
}

export type Reader<T> = CellReader<T> | RangeReader<T>;
