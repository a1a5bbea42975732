import type { Book } from '../../src/workbook/book';
import { type SheetPlan, toBook } from '../../src/workbook/template';
import { calculated } from '../support/excel';

export type Typed = Record<string, number | string | boolean>;

/** Calculates sheets with some named inputs typed over, and reads them by name. `change` may alter other cells. */
export async function typedOver(plans: SheetPlan[], typed: Typed = {}, change?: (book: Book) => void) {
  const find = (name: string) => {
    const at = plans.findIndex(({ names }) => names.some((named) => named.name === name));
    return { at, area: plans[at].names.find((named) => named.name === name)!.area };
  };
  const blank = toBook(plans);
  for (const [name, value] of Object.entries(typed)) {
    const { at, area } = find(name);
    blank.sheets[at].set({ row: area.row, column: area.column, value });
  }
  change?.(blank);
  const { sheets } = await calculated(blank);
  const range = (name: string, size = {}): any[][] => sheets[find(name).at].values({ ...find(name).area, ...size });
  return { sheets, range, get: (name: string) => range(name)[0][0] };
}
