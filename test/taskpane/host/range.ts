import { type Area, positionsIn } from '../../../src/workbook/address';
import { isFault } from '../../../src/workbook/book';
import { Refusal } from './requests';
import type { Workbook } from './workbook';

/** An object that takes any setting or call, and keeps the settings by their paths, such as `Font.Bold`. */
export function recorder(onSet: (path: string, value: any) => void, path = ''): any {
  return new Proxy(() => undefined, {
    get: (_, key: string) => {
      if (key === 'then' || key === 'identity') return undefined;
      return key === 'apply' ? () => recorder(onSet, path) : recorder(onSet, `${path}${key}.`);
    },
    set: (_, key: string, value) => (onSet(path + key, value), true),
  });
}

function holds(area: Area, row: number, column: number): boolean {
  return row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns;
}

let references = 0;

/** Excel's Range, as far as the pane uses it. */
export class Range {
  readonly identity = { _ReferenceId: `range ${++references}` };

  constructor(
    private readonly book: Workbook,
    readonly sheet: string,
    readonly area: Area,
  ) {
    if (area.rows < 1 || area.columns < 1) throw new Refusal('InvalidArgument');
    const { row: RowIndex, column: ColumnIndex, rows: RowCount, columns: ColumnCount } = area;
    Object.assign(this, { RowIndex, ColumnIndex, RowCount, ColumnCount, Worksheet: { Name: sheet } });
  }

  get Values() {
    return this.shown().then((rows) =>
      rows.map((row) => row.map((value) => (isFault(value) ? value.error : (value ?? '')))),
    );
  }

  get ValueTypes() {
    const types: Record<string, string> = { number: 'Double', string: 'String', boolean: 'Boolean', object: 'Error' };
    return this.shown().then((rows) =>
      rows.map((row) => row.map((value) => (value === null ? 'Empty' : types[typeof value]))),
    );
  }

  /** A cell of a spill has none. */
  get Formulas(): any[][] {
    const sheet = this.book.sheet(this.sheet);
    return this.map((row, column) => {
      const { formula, value } = sheet.get({ row, column }) ?? {};
      return formula === undefined ? (value ?? '') : `=${formula}`;
    });
  }

  set Formulas(rows: any[][]) {
    this.checkShape(rows);
    const sheet = this.book.sheet(this.sheet);
    const cells = rows.flat();
    positionsIn(this.area).forEach((at, n) => this.book.enter(sheet, at, cells[n]));
  }

  get NumberFormat(): string[][] {
    return this.map((row, column) => this.lookAt(row, column).NumberFormat ?? 'General');
  }

  set NumberFormat(rows: string[][]) {
    this.checkShape(rows);
    this.look('NumberFormat', rows[0][0]);
  }

  get Format() {
    return recorder((path, value) => this.look(path, value));
  }

  get DataValidation() {
    return recorder((path, value) => this.look(path, value));
  }

  // office.js sends a large array a few rows at a time, through these three.
  _ValidateArraySize(rows: number, columns: number) {
    if (rows !== this.area.rows || columns !== this.area.columns) throw new Refusal('InvalidArgument');
  }

  GetRow(at: number) {
    return this.at({ ...this.area, row: this.area.row + at, rows: 1 });
  }

  GetBoundingRect({ area }: Range) {
    return this.at({ ...this.area, rows: area.row + area.rows - this.area.row });
  }

  Merge() {
    this.look('Merged', true);
  }

  Select() {
    void this.book.select(this.sheet, this.area);
  }

  async GetSpillParentOrNullObject() {
    const { cells } = await this.book.calculatedSheet(this.sheet);
    const parent = cells.find(({ spill }) => spill && holds(spill, this.area.row, this.area.column));
    return parent ? this.at({ row: parent.row, column: parent.column, rows: 1, columns: 1 }) : null;
  }

  async GetSpillingToRangeOrNullObject() {
    const spill = (await this.book.calculatedSheet(this.sheet)).get(this.area)?.spill;
    return spill ? this.at(spill) : null;
  }

  GetMergedAreasOrNullObject() {
    const items = this.book.looks
      .filter(({ sheet, set }) => sheet === this.sheet && set.Merged)
      .map(({ area }) => this.at(area));
    return items.length > 0 ? { identity: { _ReferenceId: `areas ${++references}` }, Areas: { items } } : null;
  }

  GetCellProperties() {
    return this.map((row, column) => {
      const set = this.lookAt(row, column);
      const font = {
        bold: set['Font.Bold'] ?? false,
        size: set['Font.Size'] ?? 11,
        color: set['Font.Color'] ?? '#000000',
      };
      const horizontalAlignment = set.HorizontalAlignment ?? 'General';
      return {
        format: { font, fill: { color: set['Fill.Color'] ?? '#FFFFFF' }, horizontalAlignment, wrapText: set.WrapText },
      };
    });
  }

  GetRowProperties() {
    const of = (row: number) => ({
      rowHidden: this.book.hidden.has(`${this.sheet}!${row + 1}`),
      format: { rowHeight: 18 },
    });
    return Array.from({ length: this.area.rows }, (_, down) => of(this.area.row + down));
  }

  GetColumnProperties() {
    return this.map((_, column) => ({
      columnHidden: false,
      format: { columnWidth: this.lookAt(0, column).ColumnWidth ?? 48 },
    }))[0];
  }

  private at(area: Area): Range {
    return new Range(this.book, this.sheet, area);
  }

  private async shown(): Promise<any[][]> {
    return this.book.shows(await this.book.values(this.sheet, this.area), this.sheet);
  }

  private map<T>(make: (row: number, column: number) => T): T[][] {
    const { row, column, rows, columns } = this.area;
    return Array.from({ length: rows }, (_, down) =>
      Array.from({ length: columns }, (_, across) => make(row + down, column + across)),
    );
  }

  private look(path: string, value: unknown): void {
    this.book.looks.push({ sheet: this.sheet, area: this.area, set: { [path]: value } });
  }

  private lookAt(row: number, column: number): Record<string, any> {
    const looks = this.book.looks.filter(({ sheet, area }) => sheet === this.sheet && holds(area, row, column));
    return Object.assign({}, ...looks.map(({ set }) => set));
  }

  private checkShape(rows: any[][]): void {
    if (rows.length !== this.area.rows || rows.some((row) => row.length !== this.area.columns))
      throw new Refusal('InvalidArgument');
  }
}
