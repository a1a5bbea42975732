import { recalculate } from '../../src/engine/recalculate';
import { type Area, cellAddress, parseCell } from '../../src/workbook/address';
import { type Book, type DefinedName, isFault, Sheet } from '../../src/workbook/book';
import { addIn } from '../support/excel';

/** The workbook behind the stand-in for office.js. It takes entries as Excel does, and the real engine calculates it. */
export class WorkbookStandIn {
  sheets = [new Sheet('Sheet1')];
  names: DefinedName[] = [];
  active = { sheet: 'Sheet1', ...parseCell('B2') };
  readonly settings: any[] = [];
  readonly charts: any[] = [];
  /** A request that Excel is to refuse. */
  refuses: (request: any) => string | false = () => false;
  private calculated?: Promise<Book>;

  sheet(name: string): Sheet {
    const sheet = this.sheets.find((candidate) => candidate.name === name);
    if (!sheet) throw new Error('ItemNotFound');
    return sheet;
  }

  book(): Promise<Book> {
    return (this.calculated ??= recalculate({ sheets: this.sheets, names: this.names }, addIn()).then(
      ({ book }) => book,
    ));
  }

  async values(name: string, area?: Area): Promise<any[][]> {
    return (await this.book()).sheets[this.sheets.indexOf(this.sheet(name))].values(area);
  }

  /** What typing does: an apostrophe makes text, `=` a formula, and text that looks like a number becomes one. */
  enter(sheet: string, row: number, column: number, typed: any): void {
    this.calculated = undefined;
    if (typed === '') return this.sheet(sheet).delete({ row, column });
    const text = typeof typed === 'string' ? typed : undefined;
    if (text?.startsWith('=')) return this.sheet(sheet).set({ row, column, formula: text.slice(1) });
    this.sheet(sheet).set({
      row,
      column,
      value: text?.startsWith("'") ? text.slice(1) : text && !Number.isNaN(Number(text)) ? Number(text) : typed,
    });
  }

  async answer(json: string): Promise<{ answers?: unknown[]; error?: string }> {
    const answers = [];
    try {
      for (const request of JSON.parse(json)) answers.push(await this.perform(request));
      return { answers };
    } catch (error: any) {
      return { error: error.message };
    }
  }

  private async perform(request: any): Promise<unknown> {
    const refusal = this.refuses(request);
    if (refusal) throw new Error(refusal);
    const { op, kind, name } = request;
    const { sheet, area } = request.active
      ? { sheet: this.active.sheet, area: { ...this.active, rows: 1, columns: 1 } }
      : request;
    const taken = (items: { name: string }[]) => items.some((item) => item.name.toLowerCase() === name.toLowerCase());
    if (op === 'list')
      return (kind === 'sheets' ? this.sheets : kind === 'names' ? this.names : []).map((item) => item.name);
    if (op === 'read') return this.read(sheet, request.used ? this.sheet(sheet).extent : area, request.keys);
    this.calculated = undefined;
    if (op === 'addSheet' && (taken(this.sheets) || name.length > 31 || /[\\/?*[\]:]/.test(name)))
      throw new Error('InvalidArgument');
    if (op === 'addName' && (taken(this.names) || !/^[\p{L}_][\p{L}\p{N}_.]*$/u.test(name)))
      throw new Error('InvalidArgument');
    if (op === 'addSheet') this.sheets.push(new Sheet(name));
    if (op === 'addName') this.names.push({ name, formula: request.formula.slice(1) });
    if (op === 'addChart') this.charts.push({ sheet, ...request.chart });
    if (op === 'activate') this.active = { sheet, row: 0, column: 0 };
    if (op === 'delete' && kind === 'sheets') this.sheets = this.sheets.filter((item) => item.name !== name);
    if (op === 'delete' && kind === 'names') this.names = this.names.filter((item) => item.name !== name);
    if (op !== 'set') return undefined;
    const shaped = request.path === 'formulas' || request.path === 'numberFormat';
    if (
      shaped &&
      (request.value.length !== area.rows || request.value.some((row: any[]) => row.length !== area.columns))
    )
      throw new Error('InvalidArgument');
    if (request.path !== 'formulas') return void this.settings.push(request);
    request.value.forEach((row: any[], down: number) =>
      row.forEach((typed, across) => this.enter(sheet, area.row + down, area.column + across, typed)),
    );
    return undefined;
  }

  private async read(name: string, area: Area, keys: string[]): Promise<object> {
    const sheet = this.sheet(name);
    const shown = (rows: any[][]) =>
      rows.map((row) => row.map((value) => (isFault(value) ? value.error : (value ?? ''))));
    const formulas = shown(sheet.values(area)).map((row, down) =>
      row.map((value, across) => {
        const formula = sheet.get({ row: area.row + down, column: area.column + across })?.formula;
        return formula === undefined ? value : `=${formula}`;
      }),
    );
    const all: any = {
      address: `${name}!${cellAddress(area)}`,
      formulas,
      rowIndex: area.row,
      columnIndex: area.column,
      rowCount: area.rows,
      columnCount: area.columns,
    };
    if (keys.includes('values')) all.values = shown(await this.values(name, area));
    return { isNullObject: sheet.cells.length === 0, ...Object.fromEntries(keys.map((key) => [key, all[key]])) };
  }
}
