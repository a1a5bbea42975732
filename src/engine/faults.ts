import { entryOf } from '../core/maps';
import { type Book, type Fault, isFault } from '../workbook/book';
import { Readers } from './dependants';
import { keyOf, type Region, type Trace } from './watcher';

/** A formula whose result holds an error. */
export interface FaultyCell extends Region {
  readonly fault: Fault;
  /** It read the same error from another formula. */
  readonly inherited: boolean;
}

/** The first error in the result of each formula that has one. */
export function faultyCells(book: Book, traces: readonly Trace[]): FaultyCell[] {
  const cells = book.sheets.flatMap((sheet, index) =>
    sheet.cells.flatMap(({ formula, spill }) => {
      const values = formula === undefined || !spill ? [] : sheet.values(spill).flat();
      const fault = values.find(isFault);
      return fault && spill ? { ...spill, sheet: index, fault, throughout: values.every(isFault) } : [];
    }),
  );
  const readers = new Map<string, Readers>();
  const inherited = new Set<string>();
  for (const { fault, throughout, ...region } of cells) {
    if (!throughout) continue;
    for (const { cell } of entryOf(readers, fault.error, () => new Readers(traces)).take(region)) {
      if (keyOf(cell) !== keyOf(region)) inherited.add(`${fault.error},${keyOf(cell)}`);
    }
  }
  return cells.map((cell) => ({
    ...cell,
    inherited: inherited.has(`${cell.fault.error},${keyOf(cell)}`),
  }));
}
