import { ASSET_KEYS } from '../../../../cells/statutory/rules';
import { resetMethod } from '../../../../cells/statutory/tables';
import { FORMATS } from '../../../looks';
import type { SheetPlan } from '../../../template';
import { yearEnd } from '../../made-up/years';
import type { Wording } from '../../wording';
import { carriedLines } from '../carried';
import type { RecalculationFigures } from '../example';
import { floorRateLine, methodLine, mortalityNote, rateInForceLine } from '../inputs';
import { addLayers } from '../layers';
import { Report } from '../report';

const { amount, percent, plain } = FORMATS;

const MIX = [0.35, 0.1, 0.12, 0.1, 0.25, 0.03, 0.05];

export function inputSheet(w: Wording, figures: RecalculationFigures): SheetPlan {
  const report = new Report(
    w.say('Inputs', '入力'),
    w.say('Recalculation: inputs', '財政再計算: 入力'),
    [54, 20, 13, 13],
  )
    .note(w.inputNote)
    .note(mortalityNote(w))
    .heading(w.say('Rates', '率'))
    .lines([
      w.line('Date of the calculation', '計算基準日', yearEnd(figures.year), {
        format: FORMATS.date,
        name: 'Valuation_date',
      }),
      methodLine(w),
      w.line('Valuation rate in force', '現行の予定利率', figures.rate, { format: percent, name: 'Old_rate' }),
      rateInForceLine(w, figures.normalRate),
      w.line('New valuation rate', '新しい予定利率', figures.newRate, { format: percent, name: 'New_rate' }),
      floorRateLine(w),
      w.line('Decimals that the normal rate is rounded up to', '標準掛金率を切り上げる桁数', 4, {
        format: plain,
        name: 'Rate_decimals',
      }),
    ])
    .heading(w.say('From the year end', '財政決算の数値'))
    .lines(carriedLines(w, 'Last', figures.carried));
  addLayers(report.heading(w.say('Special contributions in force', '現行の特別掛金')), w, figures.layers);
  return report
    .heading(w.say('Choices', '今回の選択'))
    .lines([
      w.line('Surplus reserve to release (art. 112(3))', '別途積立金の取崩額 (規則第112条第3項)', 0, {
        format: amount,
        name: 'Surplus_released',
      }),
      w.choice(
        w.say('Special contributions are reset by', '特別掛金の設定方法'),
        resetMethod,
        'new layer',
        'Reset_method',
      ),
      w.line('Years for the new liability, or for a merger', '新たな債務 (合算の場合は全体) の償却年数', 10, {
        format: 'General',
        name: 'Special_years',
      }),
      w.line('Years for the earlier layers, under a new term', '従前の債務の償却年数 (期間変更の場合)', 8, {
        format: 'General',
        name: 'New_term',
      }),
      w.line(
        'Years for the part from a cut in the rate; 0 for none',
        '予定利率引下げ分の償却年数 (区分しない場合は0)',
        15,
        { format: 'General', name: 'Rate_cut_years' },
      ),
      w.line('Share of the limit for risk-responsive contributions', 'リスク対応額 (上限に対する割合)', 0.25, {
        format: '0%',
        name: 'Risk_share',
      }),
      w.line('Years for them', 'リスク対応掛金の拠出年数', 20, { format: 'General', name: 'Risk_years' }),
    ])
    .heading(w.say('The fund by class, for the risk amount', '資産構成 (財政悪化リスク相当額の算定用)'))
    .header([w.say('asset class', '資産区分'), w.say('share', '構成比')])
    .block(
      w.words(ASSET_KEYS).map((label, at) => ({ label, value: MIX[at], format: '0%' })),
      'Asset_mix',
    )
    .done();
}
