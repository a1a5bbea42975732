import { CURVE_HEADERS } from '../../../cells/interest/curve';
import { attribution, discounting } from '../../../cells/plan/keywords';
import { pick } from '../../formulas';
import { FORMATS } from '../../looks';
import { f, type Line, repeat, SheetBuilder, type SheetPlan } from '../../template';
import { PLAN_INPUTS } from '../plan-inputs';
import type { Wording } from '../wording';

/** The sheets that value the census for the accounts. */

const { amount, percent, rate, plain } = FORMATS;
const CHANGE = '+0.0%;-0.0%;0%';
const OBLIGATION_FORMATS = [...repeat(amount, 4), rate, '0.00', '0.00'];
const CURVE = [
  [1, 0.006],
  [3, 0.009],
  [5, 0.011],
  [10, 0.015],
  [15, 0.019],
  [20, 0.022],
  [30, 0.025],
];

/** One figure of the valuation, as a formula has it. */
export function valued(key: string): string {
  return pick('Obligation_values', key);
}

/** The choices and the curve, with up to four more inputs; the valuation; and the 10% rule. It fills 22 rows. */
function valuationSheet(w: Wording, name: string, title: string, inputs: readonly Line[]): SheetBuilder {
  const sheet = new SheetBuilder(name, [44, 20, 20, 22, 17]).title(title, w.inputNote);
  sheet.figures('A4', [
    w.choice(w.say('Attribution', '期間帰属'), attribution, 'benefit formula', 'Attribution_method'),
    w.choice(w.say('Use of the curve', '割引方法'), discounting, 'direct', 'Discounting_method'),
    ...inputs,
  ]);
  sheet.inputTable('D4', [w.words(CURVE_HEADERS), ...CURVE], [plain, percent], 'Discount_curve');
  sheet.heading('A11', w.say('Obligation, and the cost for the coming year', '退職給付債務と翌期の費用'));
  sheet.block(
    'A12',
    `PENSION.OBLIGATION(Discount_curve,${PLAN_INPUTS},Attribution_method,Discounting_method,${w.code})`,
    OBLIGATION_FORMATS,
    'Obligation_values',
  );
  sheet.heading('A20', w.say('Discount rates within the 10% rule', '重要性基準 (10%) の範囲'));
  return sheet.block('A21', `PENSION.REVALUATION_BAND(${valued('discount rate')},${valued('duration')},,${w.code})`, [
    rate,
    rate,
  ]);
}

function addSensitivities(w: Wording, sheet: SheetBuilder, row: number): SheetBuilder {
  return sheet
    .heading(`A${row}`, w.say('Sensitivities, at the single rate', '感応度分析 (単一の割引率による)'))
    .table(
      `A${row + 1}`,
      `PENSION.OBLIGATION_SENSITIVITY(${valued('discount rate')},${PLAN_INPUTS},Attribution_method,,,${w.code})`,
      { rows: 9, formats: ['General', CHANGE, amount, amount, CHANGE] },
    )
    .look(`A${row + 1}:A${row + 10}`, { align: 'left' });
}

/** For a workbook that has no year end: the obligation, reconciled to last year's. */
export function accountingSheet(w: Wording): SheetPlan {
  const sheet = valuationSheet(
    w,
    w.say('Accounting', '退職給付会計'),
    w.say('Retirement-benefit accounting', '退職給付会計'),
    [
      w.line("Last year's obligation", '期首の退職給付債務', 4_400_000_000, {
        format: amount,
        name: 'Opening_obligation',
      }),
      w.line("Last year's service cost", '当期の勤務費用', 220_000_000, {
        format: amount,
        name: 'Opening_service_cost',
      }),
      w.line("Last year's interest cost", '当期の利息費用', 90_000_000, {
        format: amount,
        name: 'Opening_interest_cost',
      }),
      w.line('Benefits paid in the year', '退職給付の支払額', 160_000_000, { format: amount, name: 'Benefits_paid' }),
    ],
  );
  sheet.heading('A24', w.say('From opening to closing', '期首から期末への調整表'));
  sheet.block(
    'A25',
    `PENSION.OBLIGATION_RECONCILIATION(Opening_obligation,Opening_service_cost,Opening_interest_cost,Benefits_paid,${valued('obligation')},,,${w.code})`,
    repeat(amount, 7),
  );
  return addSensitivities(w, sheet, 33).print('portrait');
}

/** For the year end: the first plan's obligation, rolled forward from the date of the census. */
export function obligationSheet(w: Wording): SheetPlan {
  const name = w.say('Obligation', '退職給付債務');
  const sheet = valuationSheet(w, name, w.say('The obligation of the first plan', '1つ目の制度の退職給付債務'), [
    w.line('Months from the census to the year end', 'データ等の基準日から期末までの月数', 0, {
      format: plain,
      name: 'Rolled_months',
    }),
    w.line('Benefits paid in those months', 'その間の給付支払額', 0, { format: amount, name: 'Rolled_benefits' }),
  ]);
  const rolled = (values: string, at: string): string =>
    `PENSION.ROLL_FORWARD(${at},${pick(values, 'obligation')},${pick(values, 'service cost')},Rolled_months,Rolled_benefits)`;
  sheet
    .heading('A24', w.say('At the year end', '期末の数値'))
    .figures('A25', [
      w.amount(
        'Closing obligation',
        '期末の退職給付債務',
        rolled('Obligation_values', valued('discount rate')),
        'Closing_obligation',
      ),
      w.amount(
        'Of which from the change of discount rate',
        'うち割引率の変更による増減',
        `Closing_obligation-${rolled('Old_rate_values', 'Opening_rate')}`,
        'Rate_change_loss',
      ),
      w.line(
        'Average remaining service, in years',
        '平均残存勤務期間 (年)',
        f(`PENSION.REMAINING_SERVICE(${PLAN_INPUTS})`),
        { format: '0.00', name: 'Remaining_service' },
      ),
    ]);
  sheet.heading('A29', w.say("At last year's discount rate", '期首の割引率による計算'));
  sheet.block(
    'A30',
    `PENSION.OBLIGATION(Opening_rate,${PLAN_INPUTS},Attribution_method,,${w.code})`,
    OBLIGATION_FORMATS,
    'Old_rate_values',
  );
  addSensitivities(w, sheet, 38).heading(
    'A50',
    w.say('Maturity profile, at the single rate', '満期分析 (単一の割引率による)'),
  );
  return sheet
    .table('A51', `PENSION.MATURITY_PROFILE(${valued('discount rate')},${PLAN_INPUTS},Attribution_method,,${w.code})`, {
      rows: 8,
      formats: [plain, plain, ...repeat(amount, 3)],
    })
    .print('portrait');
}
