import { ASSET_KEYS } from '../../cells/statutory/rules';
import { FORMATS } from '../looks';
import { f, repeat, SheetBuilder, type SheetPlan } from '../template';
import { PLAN_INPUTS } from './plan-inputs';
import type { Wording } from './wording';

const { amount, percent, rate } = FORMATS;
const MIX = [0.35, 0.15, 0.12, 0.15, 0.15, 0.03, 0.05];

/** The yearly tests of a DB plan. It uses the names of the valuation sheet. */
export function statutorySheet(w: Wording): SheetPlan {
  const sheet = new SheetBuilder(w.say('Statutory tests', '財政検証'), [40, 18, 3, 24, 10, 18]).title(
    w.say('Statutory tests', '財政検証'),
    w.say(
      'The rates here are made up: enter those prescribed for the year. PENSION.DB_RULES() lists the thresholds.',
      '利率は架空の値です。その年度の告示の率を入力してください。基準値は PENSION.DB_RULES() で確認できます。',
    ),
  );
  const sheetLine = (key: string): string =>
    `PENSION.PICK(PENSION.BALANCE_SHEET(Funding_method,Plan_values,Plan_fund,,,,Rate_in_force),"${key}")`;
  const position = 'Benefit_value,Contribution_value,Plan_fund,Risk_amount';
  sheet.figures('A4', [
    w.line('Rate for the minimum funding amount', '最低積立基準額の予定利率', 0.012, percent, 'Minimum_rate'),
    w.line('Floor rate, for the ceiling', '下限予定利率', 0.003, percent, 'Floor_rate'),
    w.line(
      'Value of special contributions already set',
      '特別掛金収入現価 (設定済み)',
      500_000_000,
      amount,
      'Special_value',
    ),
    w.line('Normal rate in force', '現行の標準掛金率', 0.06, rate, 'Rate_in_force'),
  ]);
  sheet.inputTable(
    'D4',
    [
      [w.say('asset class', '資産区分'), w.say('share', '構成比')],
      ...w.words(ASSET_KEYS).map((name, at) => [name, MIX[at]]),
    ],
    ['General', '0%'],
  );
  sheet
    .heading('A9', w.say('Reserve and risk', '責任準備金とリスク'))
    .figures('A10', [
      w.line('Value of benefits', '給付現価', f(sheetLine('pv benefits')), amount, 'Benefit_value'),
      w.line(
        'Value of contributions',
        '掛金収入現価',
        f(`Benefit_value-${sheetLine('reserve')}+Special_value`),
        amount,
        'Contribution_value',
      ),
      w.line('Risk amount', '財政悪化リスク相当額', f('Plan_fund*PENSION.RISK_AMOUNT(D5:E11)'), amount, 'Risk_amount'),
      w.line(
        'Most for risk-responsive contributions',
        'リスク対応額の上限',
        f(`PENSION.RISK_CONTRIBUTION_LIMIT(${position})`),
        amount,
      ),
      w.line(
        'Statutory reserve',
        '法令上の責任準備金',
        f(`PENSION.STATUTORY_RESERVE(${position})`),
        amount,
        'Legal_reserve',
      ),
    ]);
  sheet
    .heading('A16', w.say('Going-concern test', '継続基準'))
    .block('A17', `PENSION.GOING_CONCERN_TEST(Legal_reserve,Plan_fund,,,,,,,${w.code},TRUE)`, [
      ...repeat(amount, 3),
      'General',
      amount,
    ]);
  sheet.heading('A23', w.say('Discontinuance test', '非継続基準'));
  sheet.figures('A24', [
    w.line(
      'Minimum funding amount',
      '最低積立基準額',
      f(`PENSION.MINIMUM_FUNDING(Minimum_rate,${PLAN_INPUTS})`),
      amount,
      'Minimum_amount',
    ),
  ]);
  sheet.block('A25', `PENSION.DISCONTINUANCE_TEST(Minimum_amount,Plan_fund,,,${w.code})`, [
    '0.0%',
    amount,
    amount,
    'General',
  ]);
  sheet.heading('A30', w.say('Ceiling', '積立上限'));
  return sheet.figures('A31', [
    w.line(
      'Funding ceiling',
      '積立上限額',
      f(`PENSION.FUNDING_CEILING(Floor_rate,${PLAN_INPUTS},Rate_in_force,Minimum_amount)`),
      amount,
    ),
  ]);
}
