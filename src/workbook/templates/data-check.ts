import { parseArea } from '../address';
import { f, FORMATS, LOOKS, SheetBuilder, type SheetPlan } from '../template';
import type { Wording } from './wording';

/** The sheet that measures how much of each sheet of inputs is in use. */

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
  return `SUMPRODUCT(MAX((1-ISBLANK(${corner}))*${along}(${corner})))`;
}

/** Input that comes near the edge of the search may go on past it, so its size is then an error and nothing is valued. */
function addSizes(sheet: SheetBuilder, w: Wording, top: number): void {
  const inputs = [
    ['Plan_rules', w.say('Plan', '制度')],
    ['Plan_basis', w.say('Basis', '基礎率')],
    ['Plan_census', w.say('Census', '加入者')],
  ];
  const header = w.say(',rows,columns,rows searched,last row,last column', ',行数,列数,調べた行数,最終行,最終列');
  const tooLarge = w.say(
    `Fill in column A, and keep within ${MOST_ROWS - GAPS} rows and ${MOST_COLUMNS - 1} columns.`,
    `A列を埋め、${MOST_ROWS - GAPS}行、${MOST_COLUMNS - 1}列以内にしてください。`,
  );
  const rows = inputs.map(([name, label], at) => {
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
      f(lastInUse('COLUMN', cells, name === 'Plan_census' ? String(HEAD) : `D${row}`, String(MOST_COLUMNS))),
      f(`IF(ISERROR(B${row}+C${row}),"${tooLarge}","")`),
    ];
  });
  const area = sheet.put(`A${top}`, [header.split(','), ...rows]);
  sheet.columns({ ...area, columns: 6 }, ['General', ...new Array<string>(5).fill(FORMATS.amount)]);
  sheet.look(`D${top + 1}:F${top + 3}`, LOOKS.note).look(`G${top + 1}:G${top + 3}`, { bold: true, colour: 'C00000' });
}

export function dataCheckSheet(w: Wording): SheetPlan {
  const title = w.say('Data check', 'データ確認');
  const sheet = new SheetBuilder(title, [12, 10, 12, 16, 12, 12]).title(title);
  sheet.heading('A3', w.say('Cells that are read', '読み込む範囲'));
  addSizes(sheet, w, 4);
  return sheet;
}
