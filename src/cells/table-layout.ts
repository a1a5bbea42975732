import { type Cell, type Grid, isBlank, isBlankRow, transpose } from './cell';
import { keyOfHeading } from './heading';
import { parseYears } from './number-text';
import { fold } from '../core/words';
import { type Vocabulary } from './vocabulary';

/** How far into a range its header may lie. */
const SEARCHED = 30;
const TOTAL = /^(total|totals|grandtotal|sum|合計|総計|計|総数)$/;
/** A total or an average, with any head count or ornament after it. */
const SUMMARY =
  /(?:\b(?:sub)?totals?|^\s*average|^\s*mean|[合小総]\s*計|^計(?=.*[名人件])|平\s*均)(?:[\s:：(（]*[\d０-９,]+\s*(?:[名人件]|members))?[\s:：)）】\]*＊>＞■★]*$/i;
/** The total of a department or of a kind of member, as against 会計 or 設計. */
const PART_TOTAL = /[部課店所場社性子男女者員職]\s*計(?![\u3040-\u9fff])/;
const NOTE = /^\s*[([（]?(notes?\b|sources?\b|注|※|[*＊]|出典|出所|資料|備考)/i;

/** A range turned so that its headers run along a row. */
export interface Layout {
  readonly grid: Grid;
  readonly headerRow: number;
  /** The table was laid out across, with its headers down a column. */
  readonly across: boolean;
}

type KeyOfHeading = (heading: string) => string | undefined;

function bestLine(lines: Grid, keyOf: KeyOfHeading): { at: number; known: number } {
  let best = { at: 0, known: 0 };
  lines.forEach((line, at) => {
    let known: Set<string> | undefined;
    for (const cell of line) {
      const key = typeof cell === 'string' ? keyOf(cell) : undefined;
      if (key !== undefined) (known ??= new Set()).add(key);
    }
    if (known && known.size > best.known) best = { at, known: known.size };
  });
  return best;
}

/** The row or column that holds the most of `words`; undefined when the range has none of them. */
export function findLayout(
  grid: Grid,
  words: Vocabulary<string>,
  keyOf: KeyOfHeading = (heading) => keyOfHeading(heading, words),
): Layout | undefined {
  const top = grid.slice(0, 4 * SEARCHED);
  const down = bestLine(
    top.slice(0, SEARCHED).map((row) => row.slice(0, 10 * SEARCHED)),
    keyOf,
  );
  const across = bestLine(transpose(top.map((row) => row.slice(0, 4))), keyOf);
  if (across.known > down.known) return { grid: transpose(grid), headerRow: across.at, across: true };
  return down.known > 0 ? { grid, headerRow: down.at, across: false } : undefined;
}

/** A total, or a line of text on its own. Alone in the column of ids, only text that starts like a note is one. */
export function isFooter(row: readonly Cell[], idColumn = -1): boolean {
  const first = row.findIndex((cell) => !isBlank(cell));
  const cell = row[first];
  if (typeof cell !== 'string') return false;
  if (TOTAL.test(fold(cell)) || SUMMARY.test(cell.normalize('NFKC'))) return true;
  if (NOTE.test(cell))
    return row.every((other) => isBlank(other) || (typeof other === 'string' && parseYears(other) === undefined));
  const alone = row.every((other, column) => column === first || isBlank(other));
  return alone && first !== idColumn && !/^\s*[\d０-９]+\S{0,3}\s*$/.test(cell);
}

/** The positions of the rows of data below `headerRow`: all but blank rows, and totals and footnotes at the foot. */
export function dataRows(grid: Grid, headerRow: number, idColumn = -1): number[] {
  let end = grid.length;
  while (end > headerRow + 1 && (isBlankRow(grid[end - 1]) || isFooter(grid[end - 1], idColumn))) end--;
  const rows = new Array<number>(Math.max(0, end - headerRow - 1));
  let count = 0;
  for (let row = headerRow + 1; row < end; row++) if (!isBlankRow(grid[row])) rows[count++] = row;
  rows.length = count;
  return rows;
}

/** A first row of noughts looks empty, but in a table by service alone it is where the table starts. */
export function withFirstNoughts(grid: Grid, headerRow: number, rows: number[], column: number): number[] {
  const startsThere = grid[headerRow + 1]?.[column] === 0 && rows[0] === headerRow + 2 && grid[rows[0]][column] !== 0;
  return startsThere ? [headerRow + 1, ...rows] : rows;
}

/** The first of `rows` that is labelled as a total or an average; -1 when none is. A table may consist of totals of parts. */
export function findSummary(grid: Grid, rows: readonly number[]): number {
  let hasDetail = false;
  for (let at = 0; at < rows.length; at++) {
    const row = grid[rows[at]];
    let column = 0;
    while (!row[column] && column < row.length - 1) column++;
    const label = row[column];
    if (typeof label === 'string' && SUMMARY.test(label)) return at;
    if (typeof label !== 'string' || !PART_TOTAL.test(label)) hasDetail = true;
    else if (hasDetail) return at;
  }
  return -1;
}
