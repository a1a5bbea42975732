import type { Statements } from '../../../core/accounting/journal';
import { parseArea } from '../../address';
import { FORMATS, LOOKS } from '../../looks';
import { f, SheetBuilder, type SheetPlan } from '../../template';
import type { Wording } from '../wording';
import { millions, ofPlan } from './inputs';
import { closingArguments, NoteWriter } from './layout';
import { valued } from './obligation';

/** The notes to the financial statements, and what they need besides the accounts. */

const ASSET_CLASSES = 6;
const UNIT = 'Note_unit';
const MIX_DIFFERENCE = `SUM(INDEX(Asset_mix,0,2))-INDEX(PENSION.PICK(Year_results,"closing assets"),1,COLUMNS(Year_results)-1)`;

function mixWarning(w: Wording): string {
  const text = w.say(
    'The asset mix differs from the closing assets by ',
    '年金資産の内訳の合計と期末の年金資産の差額: ',
  );
  return `IF(ABS(Mix_difference)<0.5/10^Year_decimals,"","${text}"&Mix_difference)`;
}

export function disclosuresSheet(w: Wording): SheetPlan {
  const sheet = new SheetBuilder(w.say('Note inputs', '注記の入力'), [40, 20, 40]).title(
    w.say('Inputs to the notes', '注記の入力'),
    w.inputNote,
  );
  sheet.figures('A4', [
    w.line('Unit of the notes (amounts are rounded down)', '注記の金額の単位 (単位未満は切捨て)', 1_000, {
      format: FORMATS.amount,
      name: UNIT,
    }),
  ]);
  const text = (row: number, name: string, heading: string, words: string): void => {
    sheet.heading(`A${row}`, heading).paragraph(`A${row + 1}:C${row + 1}`, words, LOOKS.input, 3);
    sheet.names.push({ name, area: parseArea(`A${row + 1}`) });
  };
  text(
    6,
    'Note_plans',
    w.say('The plans', '制度の概要'),
    w.say(
      'The company has a funded defined-benefit pension plan and an unfunded lump-sum plan. Both pay benefits that depend on pay and service.',
      '当社は、積立型の確定給付企業年金制度と非積立型の退職一時金制度を設けています。いずれも給与と勤務期間に応じた給付を行います。',
    ),
  );
  text(
    9,
    'Note_return',
    w.say('How the expected return is set', '長期期待運用収益率の設定方法'),
    w.say(
      'The rate is the mean of the long-term returns expected of each class of asset, weighted by the target mix.',
      '資産の種類ごとに見込まれる長期の収益率を、目標とする資産配分で加重平均して設定しています。',
    ),
  );
  text(
    12,
    'Note_other',
    w.say('Other matters', 'その他の事項'),
    w.say(
      'The company has no defined-contribution plan, multi-employer plan or retirement benefit trust.',
      '確定拠出制度、複数事業主制度および退職給付信託はありません。',
    ),
  );
  const classes = w
    .say(
      'Bonds,Equities,General account,Cash,Retirement benefit trust,Other',
      '債券,株式,一般勘定,現金及び預金,退職給付信託,その他',
    )
    .split(',');
  const amounts = millions(1_780, 1_160, 820, 125, 0, 245);
  sheet.heading('A15', w.say('Plan assets at the year end', '期末の年金資産の内訳'));
  const mix = sheet.put(
    'A16',
    classes.map((name, at) => [name, amounts[at]]),
    'Asset_mix',
  );
  sheet.look(mix, { ...LOOKS.input, format: FORMATS.amount }).look({ ...mix, columns: 1 }, { align: 'left' });
  sheet.figures('A22', [
    w.amount('Difference from the closing assets', '期末の年金資産との差額', MIX_DIFFERENCE, 'Mix_difference'),
  ]);
  sheet.look('A22:B22', { border: 'subtotal' }).look(sheet.put('A23', [[f(mixWarning(w))]]), LOOKS.warning);
  sheet.heading('A24', w.say('Principal assumptions', '主要な計算基礎')).figures(
    'A25',
    [
      w.line('Discount rate', '割引率', f(valued('discount rate')), { format: FORMATS.percent }),
      w.line('Expected pay growth', '予想昇給率', 0.025, { format: FORMATS.percent }),
      w.line('Long-term expected return', '長期期待運用収益率', f(ofPlan(w, 'expectedReturnRate', 0)), {
        format: FORMATS.percent,
      }),
    ],
    'Note_rates',
  );
  return sheet.print('portrait');
}

function startNote(w: Wording, sheet: SheetBuilder, statements: Statements): NoteWriter {
  const unit = w.say(
    `IF(${UNIT}=1,"",IF(${UNIT}=1000,"In thousands",IF(${UNIT}=1000000,"In millions","In units of "&${UNIT})))`,
    `"(単位: "&IF(${UNIT}=1,"",IF(${UNIT}=1000,"千",IF(${UNIT}=1000000,"百万",${UNIT})))&"円)"`,
  );
  sheet.look(sheet.put('C2', [[f(unit)]]), { ...LOOKS.note, align: 'right' });
  const call = (note: string): string =>
    `PENSION.PENSION_NOTES(Year_accounts,"${statements}",${closingArguments(w)},"${note}")`;
  return new NoteWriter(w, sheet, call, 3).heading('The plans', '確定給付制度の概要').paragraph('Note_plans');
}

/** The shares of the assets. While they do not foot, the difference stands in their place. */
function addAssetMix(w: Wording, sheet: SheetBuilder, note: NoteWriter): void {
  const shares = `INDEX(Asset_mix,0,2)/IF(${mixWarning(w)}="",MAX(SUM(INDEX(Asset_mix,0,2)),0.000001),NA())`;
  const top = note.columns('INDEX(Asset_mix,0,1)', shares, ASSET_CLASSES + 1, '0%');
  const foot = top + ASSET_CLASSES;
  sheet.put(`A${foot}`, [[w.say('Total', '合計'), null, f(`SUM(C${top}:C${foot - 1})`)]]);
  sheet.look(`A${foot}:C${foot}`, LOOKS.total).look(sheet.put(`A${foot + 1}`, [[f(mixWarning(w))]]), LOOKS.warning);
}

/** In the order of 財務諸表等規則 8-13 or 連結財務諸表規則 15-8. */
export function notesSheet(w: Wording, statements: 'separate' | 'consolidated'): SheetPlan {
  const isSeparate = statements === 'separate';
  const name = isSeparate ? w.say('Notes, separate', '注記 (個別)') : w.say('Notes, consolidated', '注記 (連結)');
  const sheet = new SheetBuilder(name, [58, 18, 18]).title(
    isSeparate
      ? w.say('Retirement benefits: separate statements', '退職給付関係 (個別)')
      : w.say('Retirement benefits: consolidated statements', '退職給付関係 (連結)'),
  );
  const note = startNote(w, sheet, statements);
  note
    .heading('Movements in the obligation', '退職給付債務の期首残高と期末残高の調整表')
    .table(statements, 'obligation', UNIT);
  note.heading('Movements in plan assets', '年金資産の期首残高と期末残高の調整表').table(statements, 'assets', UNIT);
  note
    .heading(
      'Plans under the simplified method, which the two tables above leave out',
      '簡便法を適用した制度の期首残高と期末残高の調整表 (上の2表には含みません)',
    )
    .table(statements, 'simplified', UNIT);
  const second = note.row;
  note
    .heading(
      'From the obligation and plan assets to the balance sheet',
      '退職給付債務及び年金資産の期末残高と貸借対照表の計上額の調整表',
    )
    .table(statements, 'balance sheet', UNIT);
  note.heading('The expense', '退職給付費用及びその内訳項目の金額').table(statements, 'expense', UNIT);
  if (!isSeparate) {
    note
      .heading(
        'Other comprehensive income, before tax (a loss is negative)',
        '退職給付に係る調整額 (税効果控除前、△は損失)',
      )
      .table(statements, 'oci', UNIT);
    note
      .heading('Accumulated OCI, before tax (a loss is negative)', '退職給付に係る調整累計額 (税効果控除前、△は損失)')
      .table(statements, 'accumulated oci', UNIT);
  }
  const third = note.row;
  addAssetMix(w, sheet, note.heading('Plan assets', '年金資産に関する事項'));
  note.paragraph(`"${w.say('The long-term expected return: ', '長期期待運用収益率の設定方法: ')}"&Note_return`);
  note
    .heading('Actuarial assumptions', '数理計算上の計算基礎に関する事項')
    .columns('INDEX(Note_rates,0,1)', 'INDEX(Note_rates,0,2)', 3, FORMATS.percent);
  note.heading('Other matters', 'その他の事項').paragraph('Note_other&""');
  return sheet.print('portrait', { titles: 'A1:A2', breaks: [`A${second}`, `A${third}`] });
}

export function ias19Sheet(w: Wording): SheetPlan {
  const sheet = new SheetBuilder(w.say('Notes, IAS 19', '注記 (IAS 19)'), [58, 18, 18]).title(
    w.say('Employee benefits: IAS 19', '従業員給付 (IAS 第19号)'),
  );
  const note = startNote(w, sheet, 'ias19');
  note
    .heading('Movements in the defined benefit obligation', '確定給付制度債務の現在価値の調整表')
    .table('ias19', 'obligation', UNIT);
  note.heading('Movements in plan assets', '制度資産の公正価値の調整表').table('ias19', 'assets', UNIT);
  note.heading('The effect of the asset ceiling', '資産上限額の影響の調整表').table('ias19', 'ceiling', UNIT);
  const second = note.row;
  note.heading('The net liability', '確定給付負債 (資産) の純額').table('ias19', 'balance sheet', UNIT);
  note.heading('The cost in profit or loss', '純損益に認識した確定給付費用').table('ias19', 'expense', UNIT);
  note
    .heading('Remeasurements, before tax (a loss is negative)', '再測定 (税効果控除前、△は損失)')
    .table('ias19', 'oci', UNIT);
  const third = note.row;
  addAssetMix(w, sheet, note.heading('Plan assets', '制度資産の内訳'));
  note
    .heading('Actuarial assumptions', '重要な数理計算上の仮定')
    .columns('TAKE(Note_rates,2,1)', 'TAKE(Note_rates,2,-1)', 2, FORMATS.percent);
  const rest = w.say(
    'The sensitivities, the duration and the maturity profile are on the sheet "Obligation".',
    '感応度分析、デュレーション、満期分析は「退職給付債務」シートにあります。',
  );
  return sheet
    .text(`A${note.row}`, rest, LOOKS.note)
    .print('portrait', { titles: 'A1:A2', breaks: [`A${second}`, `A${third}`] });
}
