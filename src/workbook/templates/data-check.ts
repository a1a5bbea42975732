import { LEVELS } from '../../cells/plan/checks/report';
import { parseArea } from '../address';
import { FORMATS, LOOKS } from '../looks';
import { f, repeat, SheetBuilder, type SheetPlan } from '../template';
import type { Wording } from './wording';

/** The sheets that measure, check and summarize the inputs of a plan. */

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

/** The name of a sheet of inputs, and its label. */
type Measured = readonly [name: string, label: string];

/** Input that comes near the edge of the search may go on past it, so its size is then an error and nothing is valued. */
function addSizes(sheet: SheetBuilder, w: Wording, top: number, inputs: readonly Measured[]): void {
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
      f(lastInUse('COLUMN', cells, name.endsWith('_census') ? String(HEAD) : `D${row}`, String(MOST_COLUMNS))),
      f(`IF(ISERROR(B${row}+C${row}),"${tooLarge}","")`),
    ];
  });
  const area = sheet.put(`A${top}`, [header.split(','), ...rows]);
  sheet.columns({ ...area, columns: 6 }, ['General', ...repeat(FORMATS.amount, 5)]);
  sheet
    .look(`D${top + 1}:F${top + inputs.length}`, LOOKS.note)
    .look(`G${top + 1}:G${top + inputs.length}`, { bold: true, colour: 'C00000' });
}

/** A sentence that counts the findings, to stand beside a result. */
export function findingsCount(w: Wording): { formula: string } {
  const count = (level: 'error' | 'warning'): string =>
    `"&SUMPRODUCT(--(INDEX(Data_findings,0,1)="${w.word(LEVELS, level)}"))&"`;
  return f(
    w.say(
      `"Data check: errors ${count('error')}, warnings ${count('warning')}"`,
      `"データ確認: エラー ${count('error')}件、警告 ${count('warning')}件"`,
    ),
  );
}

export function dataCheckSheet(w: Wording, inputs: string): SheetPlan {
  const title = w.say('Data check', 'データ確認');
  const sheet = new SheetBuilder(title, [12, 10, 12, 18, 16, 12, 12, 60]).title(title);
  sheet.heading('A3', w.say('Cells that are read', '読み込む範囲'));
  const measured: Measured[] = [
    ['Plan_rules', w.say('Plan', '制度')],
    ['Plan_basis', w.say('Basis', '基礎率')],
    ['Plan_census', w.say('Census', '加入者')],
  ];
  addSizes(sheet, w, 4, measured);
  sheet.heading('A9', w.say('Findings', '確認結果'));
  sheet.table('A10', `PENSION.CHECK_DATA(${inputs},,${w.code})`, 1, repeat('General', 5), 'Data_findings');
  return sheet.look('A10:H10', LOOKS.header).look('A10:E500', { align: 'left' });
}

export function summarySheet(w: Wording, inputs: string): SheetPlan {
  const title = w.say('Members', '人員統計');
  const { amount, count } = FORMATS;
  const sheet = new SheetBuilder(title, [16, 11, 9, 11, 13, 14, 11, 13, 14, 14, 9]).title(title);
  sheet.heading('A3', w.say('Active members by age and service', '加入者の年齢別・勤続年数別の人数'));
  sheet.table('A4', `PENSION.CENSUS_GRID(${inputs},,,${w.code})`, 16, ['General', ...repeat('#,##0;;', 9)]);
  sheet.heading('A22', w.say('By group and status', 'グループ別・区分別'));
  const formats = ['General', 'General', amount, count, count, ...repeat(amount, 5)];
  return sheet.table('A23', `PENSION.CENSUS_SUMMARY(${inputs},,${w.code})`, 40, formats);
}

/** The sizes alone, for a template with other sheets of inputs. */
export function sizesSheet(w: Wording, inputs: readonly Measured[]): SheetPlan {
  const title = w.say('Cells that are read', '読み込む範囲');
  const sheet = new SheetBuilder(w.say('Sizes', '範囲'), [18, 10, 12, 16, 12, 12]).title(title);
  addSizes(sheet, w, 3, inputs);
  return sheet;
}
