import { isBlankRow } from '../../cells/cell';
import { CENSUS_HEADERS, type CensusKey } from '../../cells/plan/census-headers';
import { CENSUS_CODES, CENSUS_WORD_HEADERS, censusWordsIn, codeKey } from '../../cells/plan/census-words';
import { LOOKS } from '../../workbook/looks';
import { type Cells, type Place, placeName, rangeAt, reference } from '../excel/ranges';
import { placeNamed } from '../excel/references';
import { language, refusal } from '../words';
import type { Saying } from './columns';
import type { Input } from './source';

/** Keeps what was said of a census's headers and codes in the plan block, where the functions look for it. */

interface Said {
  readonly row: number;
  readonly of: Saying['of'];
  readonly word: string;
  readonly meaning?: string;
}

function saidIn(rows: Cells): Said[] {
  let table: ReturnType<typeof censusWordsIn>;
  return rows.flatMap((cells, row): Said | [] => {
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

function meaningText({ of, meaning }: Saying): string {
  if (of === 'header' && meaning !== 'ignore') return CENSUS_HEADERS.label(meaning as CensusKey, language());
  return CENSUS_CODES.label(meaning as 'ignore', language());
}

/** With the empty row that parts it from what is above. */
function tableOf(kind: 'censusHeader' | 'censusCode', sayings: readonly Saying[]): string[][] {
  const header = ([kind, 'meaning'] as const).map((key) => CENSUS_WORD_HEADERS.label(key, language()));
  return sayings.length === 0 ? [] : [['', ''], header, ...sayings.map((saying) => [saying.word, meaningText(saying)])];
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
  sayings: readonly Saying[],
): Promise<Place | undefined> {
  const left = Math.max(
    0,
    plan.cells[0].findIndex((_, column) => plan.cells.some((row) => row[column] !== '')),
  );
  const said = saidIn(plan.cells.map((row) => row.slice(left)));
  const earlier = ({ of, word }: Saying): Said | undefined =>
    said.find((other) => other.of === of && codeKey(other.word) === codeKey(word));
  const changes = sayings.filter((saying) => earlier(saying)?.meaning !== saying.meaning);
  if (changes.length === 0) return undefined;

  const { sheet, row: top } = plan.place;
  const column = plan.place.column + left;
  const added = changes.filter((saying) => !earlier(saying));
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
  for (const saying of changes) {
    const row = earlier(saying)?.row;
    if (row !== undefined)
      write(context, { sheet, row: top + row, column: column + 1, rows: 1, columns: 1 }, [[meaningText(saying)]]);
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
