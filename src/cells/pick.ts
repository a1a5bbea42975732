import { checkSize } from '../core/size';
import { type Cell, type Grid, isBlank, isBlankRow, passOnError, quoted, refused } from './cell';
import { noAnswer, refusal, text } from './messages';
import { findSubtotals, type Subtotals } from './subtotals';
import { fold, slipFor } from '../core/words';
import { vocabularies } from './vocabulary';

/** Tests of a label against `key`, closest first: to the letter, in any case or width, then in the other language. */
function matchers(key: string): ((label: string) => boolean)[] {
  const folded = fold(key);
  const synonyms = (): Set<string> =>
    new Set(
      vocabularies().flatMap((words) => {
        const found = words.find(key);
        return found === undefined ? [] : [words.label(found, 'en'), words.label(found, 'ja')].map(fold);
      }),
    );
  let known: Set<string> | undefined;
  return [
    (label) => label === key,
    (label) => fold(label) === folded,
    (label) => (known ??= synonyms()).has(fold(label)),
  ];
}

function isLabel(cell: Cell): cell is string {
  return typeof cell === 'string' && !isBlank(cell);
}

/** A header row has two or more labels and no figure. */
function isHeaderRow(row: readonly Cell[]): boolean {
  return row.filter(isLabel).length > 1 && row.every((cell) => isLabel(cell) || isBlank(cell));
}

function withoutPadding<T>(items: readonly T[], isPadding: (item: T) => boolean): T[] {
  let length = items.length;
  while (length > 1 && isPadding(items[length - 1])) length--;
  return items.slice(0, length);
}

/** The rows under a header, down to the next empty row that is followed by a header, less empty rows at the foot. */
function bodyBelow(grid: Grid, header: number): Grid {
  const next = grid.findIndex((row, at) => at > header + 1 && isHeaderRow(row) && isBlankRow(grid[at - 1]));
  return withoutPadding(grid.slice(header + 1, next < 0 ? undefined : next), isBlankRow);
}

/** A label, and the cells that it names. */
interface Place {
  readonly label: string;
  readonly cells: () => Grid;
}

/** Each key's row and each subtotal's column. A figure of 0 is no padding here, and a subtotal may be named by a number. */
function subtotalPlaces(grid: Grid, { headingRow, keyColumn, totalColumn }: Subtotals): Place[] {
  const body = withoutPadding(grid.slice(headingRow + 1), isBlankRow);
  const rows = body.flatMap((row) => {
    const label = row[keyColumn];
    return isLabel(label) ? [{ label, cells: (): Grid => [row.slice(keyColumn + 1, totalColumn + 1)] }] : [];
  });
  const columns = grid[headingRow].slice(keyColumn, totalColumn + 1).map((label, at) => ({
    label: String(label ?? ''),
    cells: (): Grid => body.map((row) => [row[keyColumn + at]]),
  }));
  return [...rows, ...columns];
}

function placesIn(grid: Grid): Place[] {
  const headers = grid.flatMap((row, at) =>
    at + 1 < grid.length && isHeaderRow(row) && (at === 0 || isBlankRow(grid[at - 1].slice(1))) ? [at] : [],
  );
  const headerRows = new Set(headers);
  const isTable = (header: number): boolean => grid[header].filter(isLabel).length > 2 || !isLabel(grid[header + 1][0]);
  const width = grid.reduce((most, row) => Math.max(most, withoutPadding(row, isBlank).length), 2);
  return [
    ...grid.flatMap(([label], at) =>
      isLabel(label) && !(headerRows.has(at) && isTable(at))
        ? [
            {
              label,
              cells: (): Grid => [
                grid[at].slice(1, headers.length > 0 ? withoutPadding(grid[at], isBlank).length : width),
              ],
            },
          ]
        : [],
    ),
    ...headers.flatMap((at) =>
      grid[at].flatMap((label, column) =>
        isLabel(label) && (column > 0 || isTable(at))
          ? [{ label, cells: (): Grid => bodyBelow(grid, at).map((row) => [row[column]]) }]
          : [],
      ),
    ),
  ];
}

/** The most labels that an error lists. */
const LISTED = 30;

/** Reading a label costs about as much as this many terms of a sum. */
const TERMS_PER_CELL = 20;

/** The values beside `key` in a block, or the column under the header `key` in a table. */
export function pick(grid: Grid, key: string): Grid {
  passOnError(grid[0][0]);
  checkSize('terms', TERMS_PER_CELL * grid.length * grid[0].length);
  const subtotals = findSubtotals(grid);
  const places = subtotals ? subtotalPlaces(grid, subtotals) : placesIn(grid);
  for (const matches of matchers(key)) {
    const found = places.filter(({ label }) => matches(label));
    if (found.length === 1) return found[0].cells().map((row) => (row.length > 0 ? row : [0]));
    if (found.length > 1) throw refusal('pick.repeatedKey', { key: quoted(key), count: found.length });
  }
  const labels = places.slice(0, 500).map(({ label }) => label);
  if (labels.length === 0) throw refused(grid[0][0], text('pick.noLabels')).at(text('place.block'));
  const guess = slipFor(key, labels);
  if (guess) throw noAnswer('pick.unknownKey', { key: quoted(key), guess });
  const listed = labels.slice(0, LISTED).map((label) => label.slice(0, 40));
  throw noAnswer('pick.noSuchKey', {
    key: quoted(key),
    labels: listed.join(', ') + (labels.length > LISTED ? ', …' : ''),
  });
}
