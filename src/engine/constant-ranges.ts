import type { Cell, Grid } from '../cells/cell';
import { entryOf } from '../core/maps';
import { type Area, areaAddress } from '../workbook/address';
import { isFault, type Sheet } from '../workbook/book';

export function overlap(a: Area, b: Area): boolean {
  return (
    a.row < b.row + b.rows &&
    b.row < a.row + a.rows &&
    a.column < b.column + b.columns &&
    b.column < a.column + a.columns
  );
}

function constantsIn(sheet: Sheet, area: Area): Grid | undefined {
  const grid: Cell[][] = [];
  for (let row = area.row; row < area.row + area.rows; row++) {
    const line: Cell[] = [];
    for (let column = area.column; column < area.column + area.columns; column++) {
      const cell = sheet.get({ row, column });
      if (cell?.formula !== undefined || isFault(cell?.value)) return undefined;
      line.push(cell?.value ?? null);
    }
    grid.push(line);
  }
  return grid;
}

/** Ranges that hold only plain constants, each read once however many formulas and passes ask for it. */
export class ConstantRanges {
  private readonly known = new Map<string, { grid?: Grid }>();

  /** Undefined when the range holds a formula or an error. */
  get(sheet: Sheet, area: Area): Grid | undefined {
    return entryOf(this.known, `${sheet.name}!${areaAddress(area)}`, () => ({ grid: constantsIn(sheet, area) })).grid;
  }
}
