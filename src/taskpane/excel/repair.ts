import type { Position } from '../../workbook/address';
import { withTypedNames } from '../../workbook/formula-text';

/** A formula that shows the add-in's stored name, and so no longer calls it. */
export interface Broken extends Position {
  readonly sheet: string;
  readonly formula: string;
}

/** Cells read in one request. */
const BATCH = 50_000;

export function findBroken(): Promise<Broken[]> {
  return Excel.run(async (context) => {
    const { worksheets } = context.workbook;
    worksheets.load('items/name');
    await context.sync();
    const broken: Broken[] = [];
    for (const sheet of worksheets.items) {
      const used = sheet.getUsedRangeOrNullObject(true);
      used.load(['rowIndex', 'columnIndex', 'rowCount', 'columnCount']);
      await context.sync();
      for (let start = 0; !used.isNullObject && start < used.rowCount; start += Math.ceil(BATCH / used.columnCount)) {
        const top = used.rowIndex + start;
        const part = sheet.getRangeByIndexes(
          top,
          used.columnIndex,
          Math.min(Math.ceil(BATCH / used.columnCount), used.rowCount - start),
          used.columnCount,
        );
        part.load(['formulas', 'values']);
        await context.sync();
        part.formulas.forEach((cells: unknown[], down) =>
          cells.forEach((formula, across) => {
            // Text that only looks like a formula is its own value.
            if (
              typeof formula !== 'string' ||
              formula === part.values[down][across] ||
              withTypedNames(formula) === formula
            )
              return;
            broken.push({ sheet: sheet.name, row: top + down, column: used.columnIndex + across, formula });
          }),
        );
      }
    }
    return broken;
  });
}

/** Enters each formula again under its proper name, unless the cell has changed since it was found. Gives how many. */
export function repair(broken: readonly Broken[]): Promise<number> {
  return Excel.run(async (context) => {
    const cells = broken.map(({ sheet, row, column }) =>
      context.workbook.worksheets.getItem(sheet).getRangeByIndexes(row, column, 1, 1).load('formulas'),
    );
    await context.sync();
    const unchanged = cells.filter((cell, at) => cell.formulas[0][0] === broken[at].formula);
    for (const cell of unchanged) cell.formulas = [[withTypedNames(cell.formulas[0][0] as string)]];
    await context.sync();
    return unchanged.length;
  });
}
