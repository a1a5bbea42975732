import { isBlankRow } from '../../cells/cell';
import { CENSUS_HEADERS, type CensusKey } from '../../cells/plan/census-headers';
import { CENSUS_CODES, CENSUS_WORD_HEADERS, censusWordsIn, codeKey } from '../../cells/plan/census-words';
import { LOOKS } from '../../workbook/looks';
import { type Cells, type Place, placeName, rangeAt, reference } from '../excel/ranges';
import { placeNamed } from '../excel/references';
import { labelOf, refusal } from '../words';
import type { Mapping } from './columns';
import type { Input } from './source';

/** Keeps what was said of a census's headers and codes in the plan block, where the functions look for it. */

interface SavedMapping {
  readonly row: number;
  readonly of: Mapping['of'];
  readonly word: string;
  readonly meaning?: string;
}

function savedIn(rows: Cells): SavedMapping[] {
  let table: ReturnType<typeof censusWordsIn>;
  return rows.flatMap((cells, row): SavedMapping | [] => {
    const isRow = table !== undefined && !isBlankRow(cells);
    if (!isRow) table = censusWordsIn(cells);
    if (!isRow) return [];
    const code = CENSUS_CODES.find(cells[1]);
    const word = String(cells[0]);
    if (table === 'censusHeader')
      return { row, of: 'header', word, meaning: CENSUS_HEADERS.find(cells[1]) ?? 'ignore' };
    return { row, of: code === 'male' || code === 'female' ? 'sex' : 'status', word, meaning: code };
  });
}

function meaningText({ of, meaning }: Mapping): string {
  if (of === 'header' && meaning !== 'ignore') return labelOf(CENSUS_HEADERS, meaning as CensusKey);
  return labelOf(CENSUS_CODES, meaning as 'ignore');
}

/** With the empty row that parts it from what is above. */
function tableOf(kind: 'censusHeader' | 'censusCode', mappings: readonly Mapping[]): string[][] {
  const header = ([kind, 'meaning'] as const).map((key) => labelOf(CENSUS_WORD_HEADERS, key));
  return mappings.length === 0
    ? []
    : [['', ''], header, ...mappings.map((mapping) => [mapping.word, meaningText(mapping)])];
}

function write(context: Excel.RequestContext, place: Place, rows: readonly string[][]): void {
  rangeAt(context, place).formulas = rows.map((row) => row.map((text) => text && `'${text}`));
}

async function append(context: Excel.RequestContext, place: Place, rows: readonly string[][]): Promise<void> {
  const room = rangeAt(context, place).load('valueTypes');
  await context.sync();
  if (room.valueTypes.flat().some((type) => type !== 'Empty'))
    throw refusal('census.noRoom', { place: placeName(place) });
  write(context, place, rows);
  rows.forEach((row, down) => {
    const { format } = rangeAt(context, { ...place, row: place.row + down, rows: 1 });
    if (!censusWordsIn(row)) return;
    format.font.bold = true;
    format.fill.color = `#${LOOKS.header.fill}`;
  });
  await context.sync();
}

/**
 * A meaning that has changed is changed in its row, and new ones go in empty cells under the block, whose name is
 * extended if it must be. Gives the block's place afterwards; undefined when the plan already says it all.
 */
export async function saveWords(
  context: Excel.RequestContext,
  plan: Input,
  mappings: readonly Mapping[],
): Promise<Place | undefined> {
  const left = Math.max(
    0,
    plan.cells[0].findIndex((_, column) => plan.cells.some((row) => row[column] !== '')),
  );
  const saved = savedIn(plan.cells.map((row) => row.slice(left)));
  const earlier = ({ of, word }: Mapping): SavedMapping | undefined =>
    saved.find((other) => other.of === of && codeKey(other.word) === codeKey(word));
  const changes = mappings.filter((mapping) => earlier(mapping)?.meaning !== mapping.meaning);
  if (changes.length === 0) return undefined;

  const { sheet, row: top } = plan.place;
  const column = plan.place.column + left;
  const added = changes.filter((mapping) => !earlier(mapping));
  const rows = [
    ...tableOf(
      'censusHeader',
      added.filter(({ of }) => of === 'header'),
    ),
    ...tableOf(
      'censusCode',
      added.filter(({ of }) => of !== 'header'),
    ),
  ];
  const inUse = plan.cells.reduce((last, row, at) => (row.some((cell) => cell !== '') ? at + 1 : last), 0);
  if (rows.length > 0) await append(context, { sheet, row: top + inUse, column, rows: rows.length, columns: 2 }, rows);
  for (const mapping of changes) {
    const row = earlier(mapping)?.row;
    if (row !== undefined)
      write(context, { sheet, row: top + row, column: column + 1, rows: 1, columns: 1 }, [[meaningText(mapping)]]);
  }
  await context.sync();

  const whole = { ...plan.place, rows: Math.max(plan.place.rows, inUse + rows.length) };
  const named = plan.name && (await placeNamed(context, plan.name, false));
  if (plan.name && named && named.rows < inUse + rows.length) {
    context.workbook.names.getItem(plan.name).formula = `=${reference({ ...named, rows: whole.rows })}`;
    await context.sync();
  }
  return whole;
}
