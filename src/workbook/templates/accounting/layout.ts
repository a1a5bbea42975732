import type { Statements } from '../../../core/accounting/journal';
import type { NoteName } from '../../../core/accounting/notes';
import { FORMATS, LOOKS } from '../../looks';
import { f, repeat, type SheetBuilder } from '../../template';
import type { Wording } from '../wording';

/** What the printed sheets of the accounting templates share. */

/** Amounts as accounts print them: a negative in brackets or after △, and a dash for nothing. */
export function money(w: Wording): string {
  return w.say('#,##0_);(#,##0);"–"_)', '#,##0;"△"#,##0;"－"');
}

/** The arguments that follow `standard` or `statements`. */
export function closingArguments(w: Wording): string {
  return `${w.code},Opening_balances,Year_decimals`;
}

/** A journal from `row` down, under a line of its totals. `width` is the number of its columns, the last two being amounts. */
export function addJournal(
  w: Wording,
  sheet: SheetBuilder,
  { row, formula, width, name }: { row: number; formula: string; width: number; name: string },
): void {
  const last = 'ABCDEF'[width - 1];
  const totals = [width - 1, width].map((column) => f(`SUM(INDEX(${name},0,${column}))`));
  sheet.put(`${'ABCDEF'[width - 3]}${row}`, [[w.say('Total', '合計'), ...totals]]);
  sheet.look(`A${row}:${last}${row}`, { bold: true, format: FORMATS.amount });
  const formats = [...repeat('General', width - 2), FORMATS.amount, FORMATS.amount];
  sheet
    .table(`A${row + 1}`, formula, { rows: 120, formats, name })
    .look(`A${row + 1}:${'ABCDEF'[width - 3]}${row + 121}`, { align: 'left' })
    .look(`A${row + 1}:${last}${row + 1}`, { border: 'under' });
}

/** How many lines each table has, then which of them are subtotals. */
const SHAPES: Record<Statements, Partial<Record<NoteName, readonly [lines: number, ...subtotals: number[]]>>> = {
  separate: { obligation: [9], assets: [9], simplified: [6], 'balance sheet': [11, 3, 5, 8], expense: [9] },
  consolidated: {
    obligation: [9],
    assets: [9],
    simplified: [6],
    'balance sheet': [8, 3, 5],
    expense: [9],
    oci: [3],
    'accumulated oci': [3],
  },
  ias19: { obligation: [11], assets: [10], ceiling: [4], 'balance sheet': [9, 3, 6], expense: [7], oci: [6] },
};

/** Writes the numbered parts of a note down columns A to C: the label, last year's figure and this year's. */
export class NoteWriter {
  private parts = 0;

  /** @param call The formula for one table, given its name. */
  constructor(
    private readonly w: Wording,
    private readonly sheet: SheetBuilder,
    private readonly call: (note: NoteName) => string,
    public row: number,
  ) {}

  heading(en: string, ja: string): this {
    this.sheet.text(`A${this.row++}`, `(${++this.parts}) ${this.w.say(en, ja)}`, { bold: true });
    return this;
  }

  /** Three lines' room for the text of a formula. */
  paragraph(formula: string): this {
    this.sheet.paragraph(`A${this.row}:C${this.row}`, '', {}, 3).put(`A${this.row}`, [[f(formula)]]);
    this.row += 2;
    return this;
  }

  /** A table of the year end. Its amounts are cut to the unit, so its lines may not add up to the last digit. */
  table(statements: Statements, note: NoteName, unit: string): this {
    const [lines = 0, ...subtotals] = SHAPES[statements][note] ?? [];
    const call = this.call(note);
    const top = this.columns(`INDEX(${call},0,1)`, `ROUNDDOWN(INDEX(${call},0,2)/${unit},0)`, lines, money(this.w));
    for (const line of subtotals) this.sheet.look(`A${top + line - 1}:C${top + line - 1}`, { border: 'subtotal' });
    this.sheet.look(`A${top + lines - 1}:C${top + lines - 1}`, LOOKS.total);
    return this;
  }

  /** Labels and figures that two formulas spill, with cells between them for last year's. It gives the first row. */
  columns(labels: string, figures: string, lines: number, format: string): number {
    const { w, sheet } = this;
    const top = this.row + 1;
    const foot = top + lines - 1;
    sheet.look(sheet.put(`A${this.row}`, [[null, w.say('Last year', '前期'), w.say('This year', '当期')]]), {
      ...LOOKS.header,
      border: 'under',
    });
    sheet.put(`A${top}`, [[f(labels), null, f(figures)]]);
    sheet
      .spaced(`A${top}:A${foot}`, 16.5)
      .look(`A${top}:A${foot}`, { indent: 1 })
      .look(`B${top}:B${foot}`, LOOKS.input)
      .look(`B${top}:C${foot}`, { format, align: 'right' });
    this.row = foot + 2;
    return top;
  }
}
