import { parseCell, type Position } from '../../src/workbook/address';
import { type Book, isFault } from '../../src/workbook/book';
import { toBook } from '../../src/workbook/template';
import { simplifiedAccounting } from '../../src/workbook/templates/accounting/simplified';
import { accounting } from '../../src/workbook/templates/accounting/year-end';
import { calculated } from '../support/excel';

const sheetOf = (book: Book, name: string) => book.sheets.find((sheet) => sheet.name === name)!;
const faults = (book: Book) =>
  book.sheets.filter(({ cells }) => cells.some(({ value }) => isFault(value))).map(({ name }) => name);
const rowOf = (book: Book, sheet: string, label: string) =>
  sheetOf(book, sheet)
    .values()
    .find(([first]) => first === label)!;

function enter(book: Book, name: string, label: string, ...values: (number | string)[]): void {
  const sheet = sheetOf(book, name);
  const { row } = sheet.cells.find(({ value, column }) => value === label && column === 0)!;
  values.forEach((value, at) => sheet.set({ row, column: at + 1, value }));
}

describe('the year end', () => {
  const plans = accounting.sheets('en');
  /** Forty members test the links as well as a thousand. */
  function smallBook(): Book {
    const book = toBook(plans);
    const census = sheetOf(book, 'Census');
    for (const cell of census.cells.filter(({ row }) => row > 45)) census.delete(cell);
    return book;
  }
  let year: Book;
  beforeAll(async () => void (year = await calculated(smallBook())), 300_000);

  test('takes its obligation from the census, and its sheets agree', () => {
    const total = (label: string) => rowOf(year, 'Summary', label)[3] as number;
    expect(faults(year)).toEqual([]);
    expect(rowOf(year, 'Summary', 'closing obligation')[1]).toBe(
      Math.round(rowOf(year, 'Obligation', 'obligation')[1] as number),
    );
    // Service cost, interest, expected return, the layers of losses and those of past service cost, in millions.
    expect(total('expense')).toBeCloseTo(1e6 * (266 + 88 + 10.92 - 97.5 + 26 - 12 + 1.2), 3);
    expect(rowOf(year, 'Worksheet', 'Closing balance')[5]).toBe(total('provision'));
    expect(rowOf(year, 'Notes, separate', 'Reported provision')[2]).toBe(
      Math.floor(total('reported provision') / 1000),
    );
    expect(rowOf(year, 'Notes, IAS 19', 'Reported liability')[2]).toBe(total('reported liability') / 1000);
    const [debits, credits] = sheetOf(year, 'Journal').values()[4].slice(4);
    expect([debits, credits]).toEqual(Array(2).fill(total('expense') + 298e6));
  });

  test('rules off each table of the notes at its last line', () => {
    for (const { name, looks } of plans.filter((plan) => plan.name.startsWith('Notes'))) {
      const figure = ({ row }: Position, down: number) =>
        sheetOf(year, name).get({ row: row + down, column: 2 })?.value;
      const totals = looks.filter(({ look }) => look.border === 'total');
      expect(totals.length).toBeGreaterThan(5);
      for (const { area } of totals)
        expect([figure(area, 0), figure(area, 1)]).toEqual([expect.any(Number), undefined]);
    }
  });

  test('opens the next year with what it carries forward, at the expense that it forecast', async () => {
    const next = smallBook();
    const opening = sheetOf(next, 'Opening');
    for (const cell of opening.cells.filter(({ row }) => row >= 4)) opening.delete(cell);
    for (const { row, column, value } of sheetOf(year, 'Carried forward').cells)
      if (row >= 4) opening.set({ row, column, value });
    enter(next, 'Accounts', 'year', 2026, 2026);
    enter(next, 'Accounts', 'past service cost', 0, 0);
    for (const key of ['service cost', 'discount rate'])
      enter(next, 'Accounts', key, ...(rowOf(year, 'Next year', key).slice(1, 3) as number[]));
    enter(next, 'Note inputs', 'Bonds', 1_780_000_005);
    const result = await calculated(next);
    expect(rowOf(result, 'Summary', 'expense')[3]).toBe(rowOf(year, 'Next year', 'expense')[3]);
    expect(sheetOf(result, 'Note inputs').get(parseCell('A23'))?.value).toBe(
      'The asset mix differs from the closing assets by 5',
    );
    expect(faults(result)).toEqual(['Notes, consolidated', 'Notes, separate', 'Notes, IAS 19']);
  }, 300_000);
});

describe('the simplified method', () => {
  const SHEET = 'Simplified method';
  const after = (entries: Record<string, number | string>) => {
    const book = toBook(simplifiedAccounting.sheets('en'));
    for (const [label, value] of Object.entries(entries)) enter(book, SHEET, label, value);
    return calculated(book);
  };

  test.each([
    ['leaving benefits', 200_000_000],
    ['factors', Math.round(200_000_000 * 1.19562 * 0.78849)],
    ['leaving index', 210_000_000],
    ['funding liability', 180_000_000],
    ['funding index', 189_000_000],
  ])('%s uses only its own figures', async (method, obligation) => {
    const book = await after({ Method: method, 'Funding liability': 180_000_000 });
    expect(faults(book)).toEqual([]);
    expect(rowOf(book, SHEET, 'Expense for the year')[1]).toBe(obligation - 65_500_000 - 116_000_000 + 16_600_000);
  });

  test('an opening provision that does not foot shows the difference, and gives no result', async () => {
    const book = await after({ 'Opening provision': 116_000_300 });
    expect(sheetOf(book, SHEET).get(parseCell('A23'))?.value).toMatch(/ by 300$/);
    expect(isFault(rowOf(book, SHEET, 'Provision')[1])).toBe(true);
  });
});
