import { located } from '../../core/errors';
import { type Cell, quoted } from '../cell';
import { rateDivisor } from '../heading';
import { figureIn } from '../matrix';
import { refusal, text } from '../messages';
import { nonNegative } from '../numbers';
import { word } from '../result';
import { scaled } from '../table';
import type { Columns } from './by-age';
import { LIFE_HEADERS, type Quantity } from './headings';

/** The cells of one age, and the line of the user's range that they are on. */
export type AgeRow = { readonly line: number; readonly age: Cell } & Partial<Record<Quantity, Cell>>;

export interface Printed {
  /** The lines of text above it. */
  readonly titles: readonly string[];
  /** What tells it from the other tables under those titles, such as a sex or a year. */
  readonly label: string;
  readonly rows: AgeRow[];
  /** Its rates stand under one of the headers that the manual lists. */
  readonly plain: boolean;
  /** The unit in the heading of its rates. */
  readonly divisor: number;
  /** A title that names a unit, which may or may not be that of the rates. */
  readonly unitTitle?: string;
  /** Its ages run along a row. */
  readonly across?: boolean;
}

/** One life table out of a published sheet, to be read column by column. */
export class PublishedTable implements Columns<Quantity> {
  readonly divisor: number;
  /** A unit in a title that the figures neither bear out nor rule out. */
  readonly doubtfulUnit?: string;

  constructor(readonly printed: Printed) {
    const { divisor, unitTitle, rows } = printed;
    this.divisor = divisor;
    if (divisor !== 1 || unitTitle === undefined || this.main === 'lx') return;
    const rates = rows.map((row) => figureIn(row[this.main]) ?? 0);
    if (rates.some((rate) => rate > 1)) this.divisor = rateDivisor(unitTitle);
    else if (!this.has('lx') && rates[rates.length - 1] !== 1) this.doubtfulUnit = unitTitle;
  }

  get size(): number {
    return this.printed.rows.length;
  }

  /** The column that the rates come from. */
  get main(): 'qx' | 'lx' | 'px' {
    return this.has('qx') ? 'qx' : this.has('lx') ? 'lx' : 'px';
  }

  has(key: Quantity): boolean {
    return key in this.printed.rows[0];
  }

  cell(row: number, key: Quantity): Cell {
    const cell = this.printed.rows[row][key] ?? null;
    return key === this.main && key !== 'lx' ? scaled(cell, this.divisor) : cell;
  }

  value(row: number, key: Quantity): number {
    if (this.doubtfulUnit) throw refusal('tables.doubtfulUnit', { title: quoted(this.doubtfulUnit) });
    try {
      return (key === 'Tx' ? nonNegative : LIFE_HEADERS.reader(key))(this.cell(row, key));
    } catch (error) {
      const column = key === 'Tx' ? key : word(LIFE_HEADERS, key);
      const place = { line: this.printed.rows[row].line + 1, column };
      throw located(error, text(this.printed.across ? 'tables.inColumn' : 'tables.inRow', place));
    }
  }
}
