import { entryOf } from '../core/maps';
import { differences, type Recalculated, type Tolerance } from '../engine/recalculate';
import { cellAddress, type Position, positionsIn, quoteSheet } from '../workbook/address';
import type { Book } from '../workbook/book';
import { display } from './output';

/** What `recalc` says of a workbook, a line at a time. */

const MOST_ALIKE = 10;

function placeOf(sheet: string, at: Position): string {
  return display(`${/^[\p{L}\p{N}_]+$/u.test(sheet) ? sheet : quoteSheet(sheet)}!${cellAddress(at)}`);
}

/** A line for each cell, but a formula that was filled down a column does not hide the other faults. */
function listed(cells: readonly { place: string; trouble: string }[]): string[] {
  const alike = new Map<string, string[]>();
  for (const { place, trouble } of cells) entryOf(alike, display(trouble).trim(), () => []).push(place);
  return [...alike].flatMap(([trouble, places]) => [
    ...places.slice(0, MOST_ALIKE).map((place) => `${place}: ${trouble}`),
    ...(places.length > MOST_ALIKE ? [`and ${places.length - MOST_ALIKE} more: ${trouble}`] : []),
  ]);
}

function counted(count: number, one: string, many: string): string[] {
  return count === 0 ? [] : [`${count} more ${count === 1 ? `formula ${one}` : `formulas ${many}`}.`];
}

/** The cells at fault, and the number of those that only follow from them. */
export function troubles({ book, problems, dependants, faults }: Recalculated): string[] {
  const own = faults.filter(({ inherited }) => !inherited);
  return [
    ...listed(problems.map((at) => ({ place: placeOf(at.sheet, at), trouble: `not evaluated, because ${at.reason}` }))),
    ...counted(dependants, 'rests on these, and is unknown too', 'rest on these, and are unknown too'),
    ...listed(
      own.map(({ fault, ...at }) => ({
        place: placeOf(book.sheets[at.sheet].name, at),
        trouble: `${fault.error} ${fault.message ?? ''}`,
      })),
    ),
    ...counted(faults.length - own.length, 'passes on one of these errors', 'pass on these errors'),
  ];
}

/** The cells whose results are known, and are not those that were stored. */
export function changes(stored: Book, { book, unknown }: Recalculated, tolerance?: Tolerance): string[] {
  return book.sheets.flatMap((sheet, index) => {
    const before = stored.sheets[index];
    const passed = new Set(
      unknown.flatMap((region) => (region.sheet === index ? positionsIn(region).map((at) => cellAddress(at)) : [])),
    );
    return differences(before, sheet, tolerance)
      .filter((at) => !passed.has(cellAddress(at)))
      .map((at) => {
        const [old, now] = [before, sheet].map((version) => display(version.get(at)?.value) || '(empty)');
        return `${placeOf(sheet.name, at)}: stored ${old}, recalculated ${now}`;
      });
  });
}
