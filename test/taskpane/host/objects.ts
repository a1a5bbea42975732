import { findRange } from '../../../src/cli/find-range';
import { parseArea } from '../../../src/workbook/address';
import { Sheet } from '../../../src/workbook/book';
import { Range, recorder } from './range';
import { Refusal } from './requests';
import type { Workbook } from './workbook';

/** Excel's object model above a workbook, as far as the pane uses it. */

const nothing = () => undefined;
const isTaken = (items: { name: string }[], name: string) =>
  items.some((item) => item.name.toLowerCase() === name.toLowerCase());

function chartsOf(book: Workbook, sheet: string) {
  const objectOf = (chart: Workbook['charts'][number]) => {
    const series = (at: number) => ({
      SetValues: ({ area }: Range) => void Object.assign(chart.series[at], { values: area }),
      Format: {
        Fill: {
          Clear: () => void Object.assign(chart.series[at], { fill: null }),
          SetSolidColor: (fill: string) => void Object.assign(chart.series[at], { fill }),
        },
      },
      SetXAxisValues: ({ area }: Range) => void Object.assign(chart.series[at], { categories: area }),
    });
    return {
      identity: { Id: `chart ${book.charts.indexOf(chart)}` },
      Title: {},
      Legend: {},
      Series: { GetItemAt: series, Add: () => series(chart.series.push({}) - 1) },
      SetPosition: nothing,
      Delete: () => void book.charts.splice(book.charts.indexOf(chart), 1),
    };
  };
  return {
    Add: (type: string) => objectOf(book.charts[book.charts.push({ sheet, type, series: [{}] }) - 1]),
    GetItemAt(at: number) {
      const chart = book.charts.filter((candidate) => candidate.sheet === sheet)[at];
      if (!chart) throw new Refusal('InvalidArgument');
      return objectOf(chart);
    },
  };
}

function pageOf({ pages }: Workbook, sheet: string) {
  const set = (path: string, value: unknown) => void pages.set(sheet, { ...pages.get(sheet), [path]: value });
  const methods: Record<string | symbol, unknown> = {
    SetPrintArea: ({ area }: Range) => set('area', area),
    SetPrintTitleRows: (rows: string) => set('titles', rows),
  };
  return {
    PageLayout: new Proxy(recorder(set), { get: (settings, key) => methods[key] ?? settings[key] }),
    HorizontalPageBreaks: {
      Add(cell: string) {
        set('breaks', [...(pages.get(sheet)?.breaks ?? []), cell]);
        return {};
      },
    },
  };
}

function worksheet(book: Workbook, name: string) {
  const sheet = book.sheet(name);
  return {
    identity: { Id: name },
    Name: name,
    Visibility: book.hidden.has(name) ? 'Hidden' : 'Visible',
    Names: { GetItemOrNullObject: () => null },
    Charts: chartsOf(book, name),
    ...pageOf(book, name),
    Calculate: nothing,
    Activate: () => void (book.selection.sheet !== name && book.select(name, 'A1')),
    Delete() {
      book.sheets = book.sheets.filter((other) => other !== sheet);
      book.changed();
    },
    GetRange: (address: string) =>
      new Range(book, name, parseArea(address.replace(/^([A-Z]+):([A-Z]+)$/, '$11:$21048576'))),
    GetRangeByIndexes: (...[row, column, rows, columns]: number[]) =>
      new Range(book, name, { row, column, rows, columns }),
    async GetUsedRangeOrNullObject() {
      const { cells, extent } = await book.calculatedSheet(name);
      const [row, column] = (['row', 'column'] as const).map((side) =>
        cells.reduce((least, cell) => Math.min(least, cell[side]), Infinity),
      );
      return cells.length === 0
        ? null
        : new Range(book, name, { row, column, rows: extent.rows - row, columns: extent.columns - column });
    },
  };
}

function namedItem(book: Workbook, name: string) {
  return {
    identity: { _Id: name },
    Name: name,
    set Formula(formula: string) {
      book.names = book.names.map((named) => (named.name === name ? { name, formula: formula.slice(1) } : named));
      book.changed();
    },
    async GetRangeOrNullObject() {
      const { formula } = book.names.find((named) => named.name === name)!;
      if (!formula.includes('!')) return null;
      const { sheet, area } = findRange(formula.endsWith('#') ? await book.book() : book, undefined, name);
      return new Range(book, sheet.name, area);
    },
    Delete() {
      book.names = book.names.filter((named) => named.name !== name);
      book.changed();
    },
  };
}

export function objectModel(book: Workbook): object {
  return {
    Application: {
      get CalculationMode() {
        return book.calculationMode;
      },
      SuspendApiCalculationUntilNextSync: nothing,
      CreateWorkbook: (base64: string) => ({ Open: () => void book.opened.push(Buffer.from(base64, 'base64')) }),
    },
    Functions: { Date: () => ({ Value: book.date1904 ? 35_064 : 36_526 }) },
    Tables: { items: [] },
    GetActiveCell: () => new Range(book, book.selection.sheet, { ...book.selection.area, rows: 1, columns: 1 }),
    GetSelectedRange: () => new Range(book, book.selection.sheet, book.selection.area),
    Worksheets: {
      get items() {
        return book.sheets.map(({ name }) => worksheet(book, name));
      },
      GetItem: (name: string) => worksheet(book, name),
      GetItemOrNullObject: (name: string) => (isTaken(book.sheets, name) ? worksheet(book, name) : null),
      Add(name: string) {
        if (isTaken(book.sheets, name) || name.length > 31 || /[\\/?*[\]:]/.test(name))
          throw new Refusal('InvalidArgument');
        book.sheets.push(new Sheet(name));
        book.changed();
        return worksheet(book, name);
      },
    },
    Names: {
      get items() {
        return book.names.map(({ name }) => namedItem(book, name));
      },
      GetItem: (name: string) => namedItem(book, name),
      GetItemOrNullObject: (name: string) => (isTaken(book.names, name) ? namedItem(book, name) : null),
      Add(name: string, formula: string) {
        if (isTaken(book.names, name) || !/^[\p{L}_][\p{L}\p{N}_.]*$/u.test(name)) throw new Refusal('InvalidArgument');
        book.names.push({ name, formula: formula.slice(1) });
        book.changed();
        return namedItem(book, name);
      },
    },
  };
}
