import { LEVELS } from '../../../cells/plan/checks/report';
import { FORMATS, LOOKS } from '../../looks';
import { f, repeat, SheetBuilder, type SheetPlan } from '../../template';
import type { Wording } from '../wording';
import { addSizes } from './sizes';

/** The sheets that check and summarize the inputs of a plan. */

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

export function dataCheckSheet(w: Wording, inputs: string, measured: readonly SheetPlan[]): SheetPlan {
  const title = w.say('Data check', 'データ確認');
  const sheet = new SheetBuilder(title, [12, 10, 12, 18, 16, 12, 12, 60]).title(title);
  sheet.heading('A3', w.say('Cells that are read', '読み込む範囲'));
  addSizes(sheet, w, 4, measured);
  sheet.heading('A9', w.say('Findings', '確認結果'));
  sheet.table('A10', `PENSION.CHECK_DATA(${inputs},,${w.code})`, {
    rows: 1,
    formats: repeat('General', 5),
    name: 'Data_findings',
  });
  return sheet.look('A10:H10', LOOKS.header).look('A10:E500', { align: 'left' });
}

export function summarySheet(w: Wording, inputs: string): SheetPlan {
  const title = w.say('Members', '人員統計');
  const { amount, count } = FORMATS;
  const sheet = new SheetBuilder(title, [16, 11, 9, 11, 13, 14, 11, 13, 14, 14, 9]).title(title);
  sheet.heading('A3', w.say('Active members by age and service', '加入者の年齢別・勤続年数別の人数'));
  sheet.table('A4', `PENSION.CENSUS_GRID(${inputs},,,${w.code})`, {
    rows: 16,
    formats: ['General', ...repeat('#,##0;;', 9)],
  });
  sheet.heading('A22', w.say('By group and status', 'グループ別・区分別'));
  const formats = ['General', 'General', amount, count, count, ...repeat(amount, 5)];
  return sheet.table('A23', `PENSION.CENSUS_SUMMARY(${inputs},,${w.code})`, { rows: 40, formats });
}
