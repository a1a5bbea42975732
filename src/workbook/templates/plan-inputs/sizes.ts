import { parseArea } from '../../address';
import { FORMATS, LOOKS } from '../../looks';
import { f, repeat, SheetBuilder, type SheetPlan } from '../../template';
import type { Wording } from '../wording';

/** Names for whole sheets of inputs, which follow whatever is pasted on them. */

const MOST_ROWS = 250_000;
const MOST_COLUMNS = 150;
/** The search for the last row goes this far past the number of cells that are filled in the first column. */
const GAPS = 300;
/** A census has its header within this many rows. */
const HEAD = 40;

/** Gives `name` to all that is in use on the sheet. Starting at A1, its rows are numbered in messages as on the sheet. */
export function nameWhatIsInUse(sheet: SheetBuilder, name: string): SheetBuilder {
  const room = { area: parseArea(`A1:A${MOST_ROWS}`), wholeRows: true };
  sheet.names.push({ ...room, name: `${name}_sheet` }, { ...room, name, sizedBy: [`${name}_rows`, `${name}_columns`] });
  return sheet;
}

/** The last row or column in use within a sheet's corner. */
function lastInUse(along: 'ROW' | 'COLUMN', sheet: string, rows: string, columns: string): string {
  const corner = `INDEX(${sheet},1,1):INDEX(${sheet},${rows},${columns})`;
  return `SUMPRODUCT(MAX(NOT(ISBLANK(${corner}))*${along}(${corner})))`;
}

/**
 * Measures sheets that went through `nameWhatIsInUse`. Input that comes near the edge of the search may go on past it,
 * so its size is then an error and nothing is valued.
 */
export function addSizes(sheet: SheetBuilder, w: Wording, top: number, inputs: readonly SheetPlan[]): void {
  const header = w.say(',rows,columns,rows searched,last row,last column', ',行数,列数,調べた行数,最終行,最終列');
  const tooLarge = w.say(
    `Fill in column A, and keep within ${MOST_ROWS - GAPS} rows and ${MOST_COLUMNS - 1} columns.`,
    `A列を埋め、${MOST_ROWS - GAPS}行、${MOST_COLUMNS - 1}列以内にしてください。`,
  );
  const rows = inputs.map(({ name: label, names }, at) => {
    const [{ name }] = names.filter(({ sizedBy }) => sizedBy);
    const row = top + 1 + at;
    const cells = `${name}_sheet`;
    sheet.names.push(
      { name: `${name}_rows`, area: parseArea(`B${row}`) },
      { name: `${name}_columns`, area: parseArea(`C${row}`) },
    );
    return [
      label,
      f(`IF(E${row}<D${row}-20,MAX(1,E${row}),NA())`),
      f(`IF(F${row}<${MOST_COLUMNS},MAX(1,F${row}),NA())`),
      f(`MIN(${MOST_ROWS},COUNTA(INDEX(${cells},0,1))+${GAPS})`),
      f(lastInUse('ROW', cells, `D${row}`, `MAX(1,F${row})`)),
      f(lastInUse('COLUMN', cells, name.endsWith('_census') ? String(HEAD) : `D${row}`, String(MOST_COLUMNS))),
      f(`IF(ISERROR(B${row}+C${row}),"${tooLarge}","")`),
    ];
  });
  const area = sheet.put(`A${top}`, [header.split(','), ...rows]);
  sheet.columns({ ...area, columns: 6 }, ['General', ...repeat(FORMATS.amount, 5)]);
  sheet
    .look(`D${top + 1}:F${top + inputs.length}`, LOOKS.note)
    .look(`G${top + 1}:G${top + inputs.length}`, LOOKS.warning);
}

/** The sizes alone, for a template with other sheets of inputs. */
export function sizesSheet(w: Wording, inputs: readonly SheetPlan[]): SheetPlan {
  const title = w.say('Cells that are read', '読み込む範囲');
  const sheet = new SheetBuilder(w.say('Sizes', '範囲'), [18, 10, 12, 16, 12, 12]).title(title);
  addSizes(sheet, w, 3, inputs);
  return sheet;
}
