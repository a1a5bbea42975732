import { parseArea } from '../../address';
import { FORMATS, type Look, LOOKS } from '../../looks';
import { type Entered, f, type Line, repeat, SheetBuilder, type SpilledTable } from '../../template';

/** A label with a figure in each of several columns. A name is given to the figure in the same position. */
export interface Row {
  readonly label: string;
  readonly formulas: readonly (string | undefined)[];
  readonly format?: string;
  readonly names?: readonly (string | undefined)[];
  readonly look?: Look;
}

/** Two lines, in points. */
const VERDICT_HEIGHT = 34;

/** A sheet that is written from the top down, and printed upright. */
export class Report {
  readonly sheet: SheetBuilder;
  /** The next free row, counted from 1. */
  row = 2;
  private readonly last: string;
  private readonly breaks: string[] = [];

  constructor(name: string, title: string, widths: readonly number[]) {
    this.sheet = new SheetBuilder(name, widths).title(title);
    this.last = String.fromCharCode(64 + widths.length);
  }

  note(text: string): this {
    this.sheet.paragraph(this.across(), text, LOOKS.note);
    return this;
  }

  heading(text: string, newPage = false): this {
    if (newPage) this.breaks.push(`A${this.row + 1}`);
    this.sheet.heading(`A${this.row + 1}`, text);
    this.row += 2;
    return this;
  }

  /** With `editable`, a formula too is marked as an input: it is a first estimate, to type over. */
  lines(lines: readonly Line[], editable = false): this {
    this.sheet.figures(`A${this.row}`, lines);
    if (editable) this.sheet.look(`B${this.row}:B${this.row + lines.length - 1}`, LOOKS.input);
    this.row += lines.length;
    return this;
  }

  header(labels: readonly string[]): this {
    const area = this.sheet.put(`A${this.row++}`, [labels]);
    this.sheet.look(area, LOOKS.header).look({ ...area, columns: 1 }, { align: 'left' });
    return this;
  }

  rows(rows: readonly Row[]): this {
    for (const { label, formulas, format = FORMATS.amount, names = [], look = {} } of rows) {
      const area = this.sheet.put(`A${this.row++}`, [
        [label, ...formulas.map((formula) => (formula ? f(formula) : null))],
      ]);
      this.sheet.look(area, look).look({ ...area, column: 1, columns: formulas.length }, { format, align: 'right' });
      names.forEach(
        (name, at) => name && this.sheet.names.push({ name, area: { ...area, column: at + 1, columns: 1 } }),
      );
    }
    return this;
  }

  /** Rows, and their total under them. */
  totalled(rows: readonly Row[], label: string, names?: Row['names']): this {
    const sums = rows[0].formulas.map((_, at) => {
      const column = String.fromCharCode(66 + at);
      return `SUM(${column}${this.row}:${column}${this.row + rows.length - 1})`;
    });
    return this.rows([...rows, { label, formulas: sums, names, look: LOOKS.total }]);
  }

  /** A conclusion in words, across the page. */
  verdict(formula: string, name: string): this {
    const area = parseArea(this.across());
    this.sheet.contents.push({ at: area, rows: [[f(formula)]] });
    this.sheet.merges.push(area);
    this.sheet.heights.push({ row: area.row, height: VERDICT_HEIGHT });
    this.sheet.look(area, { bold: true, wrap: true, align: 'left', fill: 'EDEDED' });
    this.sheet.names.push({ name, area: { ...area, columns: 1 } });
    return this;
  }

  /** A headed table of inputs or, without `isInput`, of formulas. */
  table(rows: readonly (readonly Entered[])[], formats: readonly string[], name: string, isInput = true): this {
    const area = this.sheet.put(`A${this.row}`, rows, name);
    this.sheet
      .columns(area, formats, isInput ? LOOKS.input : { align: 'right' })
      .look({ ...area, columns: 1 }, { align: 'left' });
    this.row += rows.length;
    return this;
  }

  /** A formula that spills a headed table of at most `table.rows` rows. */
  spilledTable(formula: string, table: SpilledTable): this {
    this.sheet.table(`A${this.row}`, formula, table).look(`A${this.row}:A${this.row + table.rows}`, { align: 'left' });
    this.row += table.rows + 1;
    return this;
  }

  /** Labelled values that are also one named block. */
  block(lines: readonly Line[], name: string): this {
    this.sheet.figures(`A${this.row}`, lines, name);
    this.row += lines.length;
    return this;
  }

  /** A formula that spills a block of at most `rows` amounts. */
  spilledBlock(formula: string, rows: number, name: string): this {
    this.sheet.block(`A${this.row}`, formula, repeat(FORMATS.amount, rows), name);
    this.row += rows;
    return this;
  }

  done(orientation: 'portrait' | 'landscape' = 'portrait'): SheetBuilder {
    return this.sheet.print(orientation, { area: `A1:${this.last}${this.row - 1}`, breaks: this.breaks });
  }

  private across(): string {
    return `A${this.row}:${this.last}${this.row++}`;
  }
}
