import { type Book, Sheet } from '../../src/workbook/book';
import { f, SheetBuilder, toBook } from '../../src/workbook/template';
import { PLAN_INPUTS, planInputSheets } from '../../src/workbook/templates/plan-inputs';
import { Wording } from '../../src/workbook/templates/wording';
import { calculated } from '../support/excel';

/** The template's inputs, with its first three members. */
function inputs(): Book {
  const result = new SheetBuilder('Result', []);
  result.put('A1', [[f(`PENSION.VALUATION(0.02,${PLAN_INPUTS})`)]]);
  const book = toBook([result, ...planInputSheets(new Wording('en'))]);
  const census = book.sheets[3];
  for (const cell of census.cells) if (cell.row > 6) census.delete(cell);
  return book;
}

async function valuesAfter(
  change: (plan: Sheet, basis: Sheet, census: Sheet) => void,
): Promise<Record<string, number>> {
  const book = inputs();
  change(book.sheets[1], book.sheets[2], book.sheets[3]);
  return Object.fromEntries((await calculated(book)).sheets[0].values());
}

test('the template values a column, a row and a benefit that are added to it', async () => {
  const before = await valuesAfter(() => undefined);
  const counted = await valuesAfter((_, __, census) => {
    for (const cell of census.cells) if (cell.row === 6 && cell.column > 0) census.set({ ...cell, row: 9 });
    census.set({ row: 3, column: 13, value: '社員数' });
    for (const row of [4, 5, 6, 9]) census.set({ row, column: 13, value: 10 });
  });
  expect([before.members, counted.members]).toEqual([3, 40]);

  const richer = await valuesAfter((plan, basis) => {
    const benefit = { 'benefit base': 'flat', multiple: 1_000_000, 'withdrawal factor': 1 };
    for (const [key, value] of Object.entries(benefit))
      plan.set({ row: plan.cells.find((cell) => cell.value === key)!.row, column: 5, value });
    for (const { row } of basis.cells)
      if (row >= 16) basis.set({ row, column: 3, value: row === 16 ? 'disability' : 0.01 });
  });
  expect(richer['pv pay']).toBeLessThan(before['pv pay']);
  expect(richer['pv future service']).not.toBeCloseTo(before['pv future service']);
});
