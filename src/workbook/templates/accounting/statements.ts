import { statements } from '../../../cells/accounting/keywords';
import { span } from '../../../core/numeric';
import { FORMATS, LOOKS } from '../../looks';
import { f, repeat, SheetBuilder, type SheetPlan } from '../../template';
import type { Wording } from '../wording';
import { type AccountsKey, addKeyRows, formatBalances, type KeyRow, millions, ofPlan, PLANS } from './inputs';
import { addJournal, closingArguments, money } from './layout';
import { valued } from './obligation';

/** The year end's results, worksheet, journal, forecast and closing balances. */

/** A block of `lines` figures under a heading of plans in row `top`. */
function addPlans(
  w: Wording,
  sheet: SheetBuilder,
  { top, lines, formula, name }: { top: number; lines: number; formula: string; name?: string },
): SheetBuilder {
  return sheet
    .table(`A${top}`, formula, { rows: lines, formats: ['General', ...repeat(money(w), PLANS + 1)], name })
    .look(`A${top}:A${top + lines}`, { align: 'left' });
}

export function summarySheet(w: Wording): SheetPlan {
  const sheet = new SheetBuilder(w.say('Summary', '計算結果'), [42, ...repeat(18, PLANS + 1)]).title(
    w.say('The year by plan, under Japanese GAAP', '制度別の計算結果 (日本基準)'),
    w.say(
      'A loss is positive. OCI has the sign of equity.',
      '差異は損失が正です。調整額と調整累計額は純資産の増加が正です。',
    ),
  );
  const formula = `PENSION.PENSION_EXPENSE(Year_accounts,"jgaap",${closingArguments(w)})`;
  addPlans(w, sheet, { top: 4, lines: 31, formula, name: 'Year_results' });
  for (const row of [13, 21, 25, 28, 33]) sheet.look(`A${row}:F${row}`, { bold: true });
  for (const row of [13, 16, 20, 23, 27, 30, 35]) sheet.look(`A${row}:F${row}`, { border: 'under' });
  return sheet.spaced('A4:A35', 19).print('portrait');
}

export function worksheetSheet(w: Wording): SheetPlan {
  const sheet = new SheetBuilder(w.say('Worksheet', 'ワークシート'), [36, 19, 19, 24, 30, 23]).title(
    w.say('Worksheet', '退職給付会計ワークシート'),
    w.say(
      'Credits are positive. The last column is the sum of the others.',
      '貸方 (負債) が正です。右端の列は他の列の合計です。',
    ),
  );
  sheet.figures('A4', [
    w.line('Plan, or "total"', '制度の名前、または「合計」', w.say('total', '合計'), { name: 'Worksheet_plan' }),
  ]);
  return sheet
    .table('A6', `PENSION.PENSION_WORKSHEET(Year_accounts,"jgaap",${closingArguments(w)},Worksheet_plan)`, {
      rows: 17,
      formats: ['General', ...repeat(money(w), 5)],
    })
    .spaced('A6:A23', 21)
    .look('A6:A23', { align: 'left' })
    .look('A6:F23', { border: 'grid' })
    .look('A7:F7', { bold: true })
    .look('A21:F21', { bold: true })
    .look('A23:F23', { bold: true, fill: LOOKS.header.fill })
    .print('landscape');
}

export function layersSheet(w: Wording): SheetPlan {
  return new SheetBuilder(w.say('Layers', '未認識額'), [20, 19, 10, ...repeat(18, 5), 11])
    .title(
      w.say('What is unrecognized, by the year in which it arose', '未認識額の発生年度別の内訳'),
      w.say('A loss is positive.', '損失が正です。'),
    )
    .table('A4', `PENSION.UNRECOGNIZED_LAYERS(Year_accounts,${closingArguments(w)})`, {
      rows: 130,
      formats: [...repeat('General', 3), ...repeat(money(w), 5), '0.0#'],
    })
    .look('A4:B134', { align: 'left' })
    .print('landscape', { titles: 'A4' });
}

export function journalSheet(w: Wording): SheetPlan {
  const sheet = new SheetBuilder(w.say('Journal', '仕訳'), [11, 19, 28, 33, 16, 16]).title(
    w.say('Journal entries', '仕訳'),
    w.say(
      'Each choice gives the whole year. Consolidated entries replace the separate ones, and are not added to them.',
      'どの区分も1年分の仕訳の全部です。連結の仕訳は個別の仕訳に加えるものではなく、それに代わるものです。',
    ),
  );
  sheet.figures('A4', [w.choice(w.say('Statements', '財務諸表'), statements, 'separate', 'Journal_statements')]);
  const formula = `PENSION.PENSION_JOURNAL(Year_accounts,Journal_statements,${closingArguments(w)})`;
  addJournal(w, sheet, { row: 5, formula, width: 6, name: 'Journal_lines' });
  return sheet.print('portrait', { titles: 'A6' });
}

export function forecastSheet(w: Wording): SheetPlan {
  const sheet = new SheetBuilder(w.say('Next year', '翌期の予測'), [36, ...repeat(18, PLANS + 1)]).title(
    w.say("Next year's expense", '翌期の退職給付費用の予測'),
    w.inputNote,
    w.say(
      'A plan under the simplified method needs its closing balances estimated.',
      '簡便法の制度には、翌期末の残高の見込みを入力します。',
    ),
  );
  const same = (key: AccountsKey): KeyRow => [key, span(0, PLANS - 1).map((plan) => f(ofPlan(w, key, plan)))];
  const policies = ['lossYears', 'lossMethod', 'lossStart', 'pastServiceYears', 'pastServiceMethod'] as const;
  const last = addKeyRows(w, sheet, 5, [
    same('plan'),
    // The valuation's service cost is net of members' contributions, which are therefore not taken off again.
    ['serviceCost', [f(valued('service cost')), ...millions(48)]],
    ['discountRate', [f(valued('discount rate')), 0.015]],
    ['expectedReturnRate', [0.025]],
    ['contributions', millions(265)],
    ['paidByEmployer', millions(0, 40)],
    ['paidByFund', [f(valued('benefits'))]],
    ['closingObligation', []],
    ['closingAssets', []],
    ...(['method', ...policies, 'taxRate', 'cashTiming', 'closingCeiling'] as const).map(same),
    ['obligationLoss', repeat(0, PLANS)],
    ['assetLoss', repeat(0, PLANS)],
  ]);
  sheet
    .look('A5:E5', { bold: true })
    .names.push({ name: 'Next_accounts', area: { row: 4, column: 0, rows: last - 4, columns: PLANS + 1 } });
  const forecast = (title: string, standard: string, top: number, lines: number): void => {
    const formula = `TAKE(PENSION.PENSION_EXPENSE(Next_accounts,"${standard}",${w.code},Closing_balances,Year_decimals),${lines + 1})`;
    addPlans(w, sheet.heading(`A${top - 1}`, title), { top, lines, formula }).look(
      `A${top + lines}:F${top + lines}`,
      LOOKS.total,
    );
  };
  forecast(w.say('Japanese GAAP', '日本基準'), 'jgaap', last + 3, 9);
  forecast(w.say('IAS 19', 'IAS 第19号'), 'ias19', last + 15, 10);
  return sheet.print('portrait');
}

export function closingSheet(w: Wording): SheetPlan {
  const sheet = new SheetBuilder(w.say('Carried forward', '繰越残高'), [36, ...repeat(20, PLANS)]).title(
    w.say('Balances carried forward', '繰越残高'),
    w.say("They are next year's opening balances.", '翌期の期首残高になります。'),
  );
  sheet.block(
    'A5',
    `PENSION.CLOSING_BALANCES(Year_accounts,"jgaap",${closingArguments(w)})`,
    [FORMATS.amount],
    'Closing_balances',
  );
  return formatBalances(sheet, 5).print('portrait');
}
