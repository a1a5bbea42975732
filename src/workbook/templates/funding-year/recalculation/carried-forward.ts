import { layerPurpose } from '../../../../cells/statutory/tables';
import { f, type SheetPlan } from '../../../template';
import type { Wording } from '../../wording';
import { carriedLines } from '../carried';
import { LAYER_FORMATS, LAYER_ROWS, layerHeader } from '../layers';
import { Report } from '../report';

/** Payments are rounded up to the yen, so that they cover the liability. */
export const payable = (payment: string): string => `ROUNDUP(ROUND(${payment},3),0)`;

export function carriedSheet(w: Wording): SheetPlan {
  const title = w.say('Carried forward', '翌年度への繰越');
  const layers = LAYER_ROWS.map((row) =>
    [1, 3, 4, 5].map((column) => {
      const cell = `INDEX(New_layers,${row},${column})`;
      const none = column === 1 ? `"${w.word(layerPurpose.words, 'ordinary')}"` : 0;
      return f(`IF(ROWS(New_layers)<${row},${none},${column === 3 ? payable(cell) : cell})`);
    }),
  );
  return new Report(title, title, [50, 20, 13, 13])
    .note(
      w.say(
        "Paste these as values into the next year end's inputs, with the new rates and the new basis. The new contributions are taken to start at once.",
        '新しい率・基礎率とともに、次の財政決算の入力に値として貼り付けてください。新しい掛金は計算基準日の翌日から適用するものとしています。',
      ),
    )
    .heading(w.say('Figures', '再計算後の数値'))
    .lines(
      carriedLines(w, 'Next', {
        market_value: 'Last_market_value',
        valued_fund: 'Last_valued_fund',
        liability: 'New_liability',
        reserve: 'New_reserve',
        surplus: 'MAX(0,Last_valued_fund-New_reserve)',
        deficit: 'MAX(0,New_reserve-Last_valued_fund)',
        risk_amount: 'Risk_amount',
        risk_payment: 'Risk_payment',
        risk_years: 'IF(Risk_payment>0,Risk_years,0)',
      }),
    )
    .heading(w.say('Special contributions', '再計算後の特別掛金'))
    .table([layerHeader(w), ...layers], LAYER_FORMATS, 'Next_layers', false)
    .done();
}
