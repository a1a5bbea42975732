import { withTypedNames } from '../../workbook/formula-text';
import { batchesOf, isTypedFormula, partOf, type Place, rangeAt, usedPlace } from './ranges';

/** A cell whose formula shows the add-in's stored name, and so no longer calls it. */
export interface Broken extends Place {
  readonly formula: string;
}

async function brokenIn(context: Excel.RequestContext, place: Place): Promise<Broken[]> {
  const range = rangeAt(context, place).load(['formulas', 'values']);
  await context.sync();
  return range.formulas.flatMap((cells: unknown[], down) =>
    cells.flatMap((formula, across) =>
      isTypedFormula(formula, range.values[down][across]) && withTypedNames(formula) !== formula
        ? { ...partOf(place, down + 1, across + 1), formula }
        : [],
    ),
  );
}

export function findBroken(): Promise<Broken[]> {
  return Excel.run(async (context) => {
    const sheets = context.workbook.worksheets.load('items/name');
    await context.sync();
    const found: Broken[][] = [];
    for (const { name: sheet } of sheets.items) {
      const used = await usedPlace(context, sheet);
      for (const batch of used ? batchesOf(used) : []) found.push(await brokenIn(context, { sheet, ...batch }));
    }
    return found.flat();
  });
}

/** Enters each formula again under its proper name, unless the cell has changed since it was found. Gives how many. */
export function repair(broken: readonly Broken[]): Promise<number> {
  return Excel.run(async (context) => {
    const cells = broken.map((cell) => rangeAt(context, cell).load('formulas'));
    await context.sync();
    const unchanged = cells.filter((cell, at) => cell.formulas[0][0] === broken[at].formula);
    for (const cell of unchanged) cell.formulas = [[withTypedNames(cell.formulas[0][0] as string)]];
    await context.sync();
    return unchanged.length;
  });
}
