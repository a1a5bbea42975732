import type { Vocabulary } from '../../cells/vocabulary';
import { areaAddress } from '../../workbook/address';
import { LOOKS } from '../../workbook/looks';
import { repeat, SheetBuilder, type SheetPlan } from '../../workbook/template';
import { keywordsOf } from '../help/key-help';
import { labelOf, say } from '../words';
import { Draft, type HeaderTest, lengthInUse, type Row } from './draft';
import { isSerial, kindOf } from './typing';

/** The name covers this much more than the block, so that what is added to it is read. */
const SPARE = { rows: 60, columns: 4 };
const TOP = 3;

export interface BlockToWrite {
  readonly title: string;
  readonly name: string;
  readonly words: Vocabulary<string>;
  readonly isHeader: HeaderTest;
  readonly rows: readonly Row[];
}

/** A block on a sheet of its own, under a name. */
export function blockSheet({ title, name, words, isHeader, rows }: BlockToWrite): SheetPlan {
  const columns = rows[0].length;
  const named = { row: TOP, column: 0, rows: rows.length + SPARE.rows, columns: columns + SPARE.columns };
  const sheet = new SheetBuilder(title, [26, ...repeat(20, columns - 1)]).title(
    title,
    say('sheet.read', { area: areaAddress(named) }),
  );
  sheet.put(`A${TOP + 1}`, rows);
  sheet.names.push({ name, area: named });
  const draft = new Draft(words, rows, isHeader);
  const { sources } = draft.block;
  const { keys, tables } = draft.parts;
  for (const [key, row] of keys) {
    const area = { row: TOP + sources.indexOf(row), column: 1, rows: 1, columns: draft.width };
    const formats = {
      percent: '0.00#%',
      date: isSerial(row[1]) ? 'yyyy/m/d' : undefined,
      name: undefined,
      plain: undefined,
    };
    sheet.look(area, { ...LOOKS.input, format: formats[kindOf(key)] });
    const keywords = keywordsOf(words, key);
    if (keywords) sheet.choices.push({ area, options: keywords.keys.map((word) => labelOf(keywords, word)) });
  }
  for (const table of tables) {
    const top = sources.indexOf(table[0]);
    const area = {
      row: TOP + top,
      column: 0,
      rows: sources.indexOf(table[table.length - 1]) - top + 1,
      columns: lengthInUse(table[0]),
    };
    if (area.rows > 1) sheet.columns(area, repeat('General', area.columns), LOOKS.input);
  }
  return sheet;
}
