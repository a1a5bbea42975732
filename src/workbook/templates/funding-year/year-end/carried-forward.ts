import { f, type Line, type SheetPlan } from '../../../template';
import type { Wording } from '../../wording';
import { carriedLines } from '../carried';
import { LAYER_FORMATS, LAYER_ROWS, layerHeader } from '../layers';
import { Report } from '../report';
import { addHistory, historyLines } from './inputs';

export function carriedSheet(w: Wording): SheetPlan {
  const title = w.say('Carried forward', '翌年度への繰越');
  const report = new Report(title, title, [50, 20, 13, 13])
    .note(
      w.say(
        "Paste these as values into next year's inputs, or into a recalculation.",
        '翌年度の入力シート、または財政再計算の入力に、値として貼り付けてください。',
      ),
    )
    .heading(w.say('Figures', '当年度末の数値'))
    .lines([
      ...carriedLines(w, 'Next', {
        market_value: 'Market_value',
        valued_fund: 'Valued_fund',
        liability: 'Actuarial_liability',
        reserve: 'Legal_reserve',
        surplus: 'Surplus_reserve',
        deficit: 'Deficit_carried',
        risk_amount: 'Last_risk_amount',
        risk_payment: 'IF(Last_risk_years>1,Last_risk_payment,0)',
        risk_years: 'MAX(0,Last_risk_years-1)',
      }),
      w.amount('Minimum funding amount', '最低積立基準額', 'Minimum_amount', 'Next_minimum'),
    ]);
  const moved = (latest: string, past: string): Line['value'][] =>
    [latest, `INDEX(${past},1,1)`, `INDEX(${past},2,1)`].map(f);
  const [ratios, returns] = historyLines(
    w,
    moved('Funded_ratio', 'Past_ratios'),
    moved('Excess_return', 'Past_excess_returns'),
  );
  addHistory(report, ratios, 'Next_ratios');
  addHistory(report, returns, 'Next_excess_returns');
  const layers = LAYER_ROWS.map((row) => {
    const cell = (column: number): string => `INDEX(Special_layers,${row},${column})`;
    const running = (formula: string): string => `IF(${cell(3)}>1,${formula},0)`;
    // A layer in a row that was inserted among the inputs would push the last one out of this table.
    const payment = `IF(ROWS(Special_layers)>${LAYER_ROWS.length + 1},NA(),${running(cell(2))})`;
    return [`${cell(1)}&""`, payment, running(`${cell(3)}-1`), running(`${cell(4)}+1`)].map(f);
  });
  return report
    .heading(w.say('Special contributions', '当年度末の特別掛金'))
    .table([layerHeader(w), ...layers], LAYER_FORMATS, 'Next_layers', false)
    .done();
}
