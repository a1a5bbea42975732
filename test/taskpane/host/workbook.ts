import { recalculate } from '../../../src/engine/recalculate';
import { type Area, parseArea, type Position } from '../../../src/workbook/address';
import { type Book, type DefinedName, Sheet } from '../../../src/workbook/book';
import { addIn } from '../../support/excel';
import { Refusal } from './requests';

/** The workbook beneath office.js. It takes entries as Excel does, and the real engine calculates it with the built bundle. */
export class Workbook {
  sheets = [new Sheet('Sheet1')];
  names: DefinedName[] = [];
  selection = { sheet: 'Sheet1', area: parseArea('B2') };
  /** Rows as `Sheet1!3`, and whole sheets by name. */
  readonly hidden = new Set<string>();
  readonly charts: { sheet: string; type: string; series: object[] }[] = [];
  readonly looks: { sheet: string; area: Area; set: Record<string, any> }[] = [];
  /** Each sheet's page settings. */
  readonly pages = new Map<string, Record<string, any>>();
  /** The files that were opened as new workbooks. */
  readonly opened: Buffer[] = [];
  calculationMode = 'Automatic';
  date1904 = false;
  /** Lets a test change what the pane reads, as an Excel that is busy or at fault would. */
  shows: (values: any[][], sheet: string) => any[][] = (values) => values;
  onSelect: () => unknown = () => undefined;
  private calculated?: Promise<Book>;

  sheet(name: string): Sheet {
    const sheet = this.sheets.find((candidate) => candidate.name === name);
    if (!sheet) throw new Refusal('ItemNotFound');
    return sheet;
  }

  changed(): void {
    this.calculated = undefined;
  }

  book(): Promise<Book> {
    return (this.calculated ??= recalculate({ sheets: this.sheets, names: this.names }, addIn()).then(
      ({ book }) => book,
    ));
  }

  /** With the results of its formulas, if it has any. */
  async calculatedSheet(name: string): Promise<Sheet> {
    const sheet = this.sheet(name);
    if (sheet.cells.every(({ formula }) => formula === undefined)) return sheet;
    return (await this.book()).sheets[this.sheets.indexOf(sheet)];
  }

  async values(name: string, area?: string | Area): Promise<any[][]> {
    return (await this.calculatedSheet(name)).values(typeof area === 'string' ? parseArea(area) : area);
  }

  /** What typing does: an apostrophe makes text, `=` a formula, and text that looks like a number becomes one. */
  enter(sheet: Sheet, at: Position, typed: any): void {
    this.changed();
    if (typed === '' || typed === null) return sheet.delete(at);
    if (typeof typed !== 'string') return sheet.set({ ...at, value: typed });
    if (typed.startsWith('=')) return sheet.set({ ...at, formula: typed.slice(1) });
    const value = typed.startsWith("'") ? typed.slice(1) : Number.isNaN(Number(typed)) ? typed : Number(typed);
    sheet.set({ ...at, value });
  }

  /** Types rows from a cell, on a sheet that is added if need be. */
  type(name: string, address: string, rows: readonly (readonly any[])[]): void {
    if (!this.sheets.some((sheet) => sheet.name === name)) this.sheets.push(new Sheet(name));
    const { row, column } = parseArea(address);
    rows.forEach((cells, down) =>
      cells.forEach((typed, across) =>
        this.enter(this.sheet(name), { row: row + down, column: column + across }, typed),
      ),
    );
  }

  select(sheet: string, area: string | Area): unknown {
    this.selection = { sheet, area: typeof area === 'string' ? parseArea(area) : area };
    return this.onSelect();
  }
}
