import { CURVE_HEADERS } from '../../cells/interest/curve';
import { attribution, discounting } from '../../cells/plan/keywords';
import { FORMATS, repeat, SheetBuilder, type SheetPlan, type Template } from '../template';
import { PLAN_INPUTS, planInputSheets } from './plan-inputs';
import { Wording } from './wording';

const { amount, percent, rate, plain } = FORMATS;
const CURVE = [
  [1, 0.006],
  [3, 0.009],
  [5, 0.011],
  [10, 0.015],
  [15, 0.019],
  [20, 0.022],
  [30, 0.025],
];

export function accountingSheet(w: Wording): SheetPlan {
  const sheet = new SheetBuilder(w.say('Accounting', '退職給付会計'), [36, 20, 18, 16, 17]).title(
    w.say('Retirement-benefit accounting', '退職給付会計'),
    w.inputNote,
  );
  const result = (key: string): string => `PENSION.PICK(Obligation_values,"${key}")`;
  sheet.figures('A4', [
    w.choice(w.say('Attribution', '期間帰属'), attribution, 'benefit formula', 'Attribution_method'),
    w.choice(w.say('Use of the curve', '割引方法'), discounting, 'direct', 'Discounting_method'),
    w.line("Last year's obligation", '期首の退職給付債務', 4_400_000_000, amount, 'Opening_obligation'),
    w.line("Last year's service cost", '当期の勤務費用', 220_000_000, amount, 'Opening_service_cost'),
    w.line("Last year's interest cost", '当期の利息費用', 90_000_000, amount, 'Opening_interest_cost'),
    w.line('Benefits paid in the year', '退職給付の支払額', 160_000_000, amount, 'Benefits_paid'),
  ]);
  sheet.inputTable('D4', [w.words(CURVE_HEADERS), ...CURVE], [plain, percent], 'Discount_curve');
  sheet.heading('A11', w.say('Obligation, and the cost for the coming year', '退職給付債務と翌期の費用'));
  sheet.block(
    'A12',
    `PENSION.OBLIGATION(Discount_curve,${PLAN_INPUTS},Attribution_method,Discounting_method,${w.code})`,
    [...repeat(amount, 4), rate, '0.00', '0.00'],
    'Obligation_values',
  );
  sheet.heading('A20', w.say('Discount rates within the 10% rule', '重要性基準 (10%) の範囲'));
  sheet.block('A21', `PENSION.REVALUATION_BAND(${result('discount rate')},${result('duration')},,${w.code})`, [
    rate,
    rate,
  ]);
  sheet.heading('A24', w.say('From opening to closing', '期首から期末への調整表'));
  sheet.block(
    'A25',
    `PENSION.OBLIGATION_RECONCILIATION(Opening_obligation,Opening_service_cost,Opening_interest_cost,Benefits_paid,${result('obligation')},,,${w.code})`,
    repeat(amount, 7),
  );
  sheet.heading('A33', w.say('Sensitivities, at the single rate', '感応度分析 (単一の割引率による)'));
  sheet.table(
    'A34',
    `PENSION.OBLIGATION_SENSITIVITY(${result('discount rate')},${PLAN_INPUTS},Attribution_method,,,${w.code})`,
    9,
    ['General', '+0.0%;-0.0%;0%', amount, amount, '+0.0%;-0.0%;0%'],
  );
  return sheet.look('A34:A43', { align: 'left' });
}

export const accounting: Template = {
  id: 'accounting',
  title: { en: 'Accounting', ja: '退職給付会計' },
  summary: {
    en: 'The obligation, service cost and interest cost on a yield curve, with a reconciliation and sensitivities.',
    ja: 'イールドカーブによる退職給付債務、勤務費用、利息費用。調整表と感応度分析を含みます。',
  },
  sheets: (language) => [accountingSheet(new Wording(language)), ...planInputSheets(new Wording(language))],
};
