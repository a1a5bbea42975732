import { ASSET_KEYS } from '../../../cells/statutory/rules';
import { pick, riskAmount } from '../../formulas';
import { FORMATS, LOOKS } from '../../looks';
import { repeat, SheetBuilder, type SheetPlan } from '../../template';
import { PLAN_INPUTS } from '../plan-inputs';
import type { Wording } from '../wording';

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
  const inForce = (key: string): string =>
    pick('PENSION.BALANCE_SHEET(Funding_method,Plan_values,Plan_fund,,,,Rate_in_force)', key);
  const position = 'Benefit_value,Contribution_value,Plan_fund,Risk_amount';
  sheet.figures('A4', [
    w.line('Rate for the minimum funding amount', '最低積立基準額の予定利率', 0.012, {
      format: percent,
      name: 'Minimum_rate',
    }),
    w.line('Floor rate, for the ceiling', '下限予定利率', 0.003, { format: percent, name: 'Floor_rate' }),
    w.line('Value of special contributions already set', '特別掛金収入現価 (設定済み)', 500_000_000, {
      format: amount,
      name: 'Special_value',
    }),
    w.line('Normal rate in force', '現行の標準掛金率', 0.06, { format: rate, name: 'Rate_in_force' }),
  ]);
  sheet.inputTable(
    'D4',
    [
      [w.say('asset class', '資産区分'), w.say('share', '構成比')],
      ...w.words(ASSET_KEYS).map((name, at) => [name, MIX[at]]),
    ],
    ['General', '0%'],
  );
  sheet.text('D12', w.say('The shares must add up to 100%.', '構成比の合計は100%にしてください。'), LOOKS.note);
  sheet
    .heading('A9', w.say('Reserve and risk', '責任準備金とリスク'))
    .figures('A10', [
      w.amount('Value of benefits', '給付現価', inForce('pv benefits'), 'Benefit_value'),
      w.amount(
        'Value of contributions',
        '掛金収入現価',
        `Benefit_value-${inForce('reserve')}+Special_value`,
        'Contribution_value',
      ),
      w.amount('Risk amount', '財政悪化リスク相当額', riskAmount('Plan_fund', 'D5:E11'), 'Risk_amount'),
      w.amount(
        'Most for risk-responsive contributions',
        'リスク対応額の上限',
        `PENSION.RISK_CONTRIBUTION_LIMIT(${position})`,
      ),
      w.amount('Statutory reserve', '法令上の責任準備金', `PENSION.STATUTORY_RESERVE(${position})`, 'Legal_reserve'),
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
    w.amount(
      'Minimum funding amount',
      '最低積立基準額',
      `PENSION.MINIMUM_FUNDING(Minimum_rate,${PLAN_INPUTS})`,
      'Minimum_amount',
    ),
  ]);
  sheet.block('A25', `PENSION.DISCONTINUANCE_TEST(Minimum_amount,Plan_fund,,,${w.code})`, [
    FORMATS.share,
    amount,
    amount,
    'General',
  ]);
  sheet.heading('A30', w.say('Ceiling', '積立上限'));
  return sheet.figures('A31', [
    w.amount(
      'Funding ceiling',
      '積立上限額',
      `PENSION.FUNDING_CEILING(Floor_rate,${PLAN_INPUTS},Rate_in_force,Minimum_amount,,Funding_method)`,
    ),
  ]);
}
