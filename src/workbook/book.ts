import { type Area, type Position, SHEET_COLUMNS } from './address';

/** An error value, such as #VALUE!, with its explanation when it has one. */
export interface Fault {
  readonly error: string;
  readonly message?: string;
}

export type Content = number | string | boolean | Fault;

export interface BookCell extends Position {
  /** A constant, or the last result of a formula, its own or one that spills over it. */
  readonly value?: Content;
  /** As a user types it, less the `=`: `PENSION.PICK(A1#,"reserve")`. */
  readonly formula?: string;
  /** For a formula shared with another cell, that cell: `formula` is as it reads there. */
  readonly copiedFrom?: Position;
  /** The cells that the formula's last result filled. */
  readonly spill?: Area;
  /** How a formula from before dynamic arrays is bound: to one cell, to a fixed range, or as a Data Table. */
  readonly legacy?: 'single' | 'array' | 'data table';
}

/** The cells of a sheet that hold something. */
export class Sheet {
  private readonly byPlace = new Map<number, BookCell>();

  constructor(readonly name: string) {}

  get cells(): BookCell[] {
    return [...this.byPlace.values()];
  }

  /** From A1 to the last cell in use. */
  get extent(): Area {
    let rows = 1;
    let columns = 1;
    for (const { row, column } of this.byPlace.values()) {
      rows = Math.max(rows, row + 1);
      columns = Math.max(columns, column + 1);
    }
    return { row: 0, column: 0, rows, columns };
  }

  get({ row, column }: Position): BookCell | undefined {
    return this.byPlace.get(row * SHEET_COLUMNS + column);
  }

  set(cell: BookCell): void {
    this.byPlace.set(cell.row * SHEET_COLUMNS + cell.column, cell);
  }

  delete({ row, column }: Position): void {
    this.byPlace.delete(row * SHEET_COLUMNS + column);
  }

  /** The values of a range, with null for an empty cell. */
  values(area: Area = this.extent): (Content | null)[][] {
    return Array.from({ length: area.rows }, (_, down) =>
      Array.from(
        { length: area.columns },
        (_, across) => this.get({ row: area.row + down, column: area.column + across })?.value ?? null,
      ),
    );
  }
}

export interface DefinedName {
  readonly name: string;
  readonly formula: string;
  /** The sheet that the name is local to. */
  readonly sheet?: string;
}

/** An Excel table, which formulas refer to as `Census[pay]`. */
export interface ListObject {
  readonly name: string;
  readonly sheet: string;
  readonly area: Area;
  readonly headers: readonly string[];
  readonly hasHeader: boolean;
  readonly hasTotals: boolean;
}

export interface Book {
  readonly sheets: readonly Sheet[];
  readonly names: readonly DefinedName[];
  readonly tables?: readonly ListObject[];
  /** Dates count from 1904, so their serial numbers are 1,462 below the usual ones. */
  readonly date1904?: boolean;
}

export function isFault(value: unknown): value is Fault {
  return typeof value === 'object' && value !== null;
}
