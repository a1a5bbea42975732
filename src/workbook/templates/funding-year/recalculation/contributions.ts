import { resetMethod } from '../../../../cells/statutory/tables';
import { pick, riskAmount, yen } from '../../../formulas';
import { f, type SheetPlan } from '../../../template';
import type { Wording } from '../../wording';
import { LAYER_FORMATS, LAYER_ROWS, layerHeader, layersValue } from '../layers';
import { Report } from '../report';
import { payable } from './carried-forward';
import { reset } from './working';

/** The choice of special and risk-responsive contributions. */
export function contributionsSheet(w: Wording): SheetPlan {
  const report = new Report(
    w.say('Special', '特別掛金'),
    w.say('The choice of special contributions', '特別掛金の設定'),
    [50, 18, 16, 13],
  );
  const methods = resetMethod.words.keys;
  const labels = w.words(resetMethod.words);
  const refused = `"${w.say('not allowed', '選択不可')}"`;
  const chosen = LAYER_ROWS.map((row) =>
    [1, 2, 3, 4].map((column) => f(`IF(ROWS(New_layers)<${row},"",INDEX(Next_layers,${row},${column}))`)),
  );
  const schedule = (terms: string, column: string): string =>
    `IFERROR(${yen(`12*INDEX(${pick(`PENSION.SPECIAL_CONTRIBUTIONS(New_rate,Newly_unfunded,${terms},12)`, column)},1,1)`)},${refused})`;
  const cut = 'IF(AND(Rate_cut_years>0,New_rate<Old_rate),MAX(0,New_liability-Interim_liability),0)';
  const limit =
    'PENSION.RISK_CONTRIBUTION_LIMIT(New_benefits,New_benefits-New_liability+New_special_value,New_fund,Risk_amount)';
  const left = `MAX(0.01,${pick('Next_layers', 'years left')})`;
  const monthly = `INDEX(${pick(`PENSION.SPECIAL_CONTRIBUTIONS(New_rate,Risk_target,Risk_years,,,12,,,"risk",,,,${left})`, 'payment')},1,1)`;
  return report
    .heading(w.say('What is to be paid off', '償却する債務'))
    .lines([
      w.amount('Past-service liability', '過去勤務債務', 'New_unfunded'),
      w.amount(
        'New since the last calculation',
        '今回新たに発生した額',
        `MAX(0,New_unfunded-${yen(layersValue('New_rate', 'Special_layers'))})`,
        'Newly_unfunded',
      ),
      w.amount(
        'From the cut in the rate (art. 46(5))',
        'うち予定利率の引下げによる額 (第46条第5項)',
        `MIN(Newly_unfunded,${cut})`,
        'Rate_cut',
      ),
    ])
    .heading(w.say('Each way of resetting them (art. 46(2)–(4))', '設定方法の比較 (規則第46条第2項〜第4項)'))
    .header(['', w.say('a year', '掛金年額'), w.say('last ends in', '最長の年数')])
    .rows(
      methods.map((method, at) => ({
        label: labels[at],
        formulas: [
          `SUMPRODUCT(${payable(pick(reset(w, method), 'payment'))})`,
          `MAX(${pick(reset(w, method), 'years left')})`,
        ].map((formula) => `IFERROR(${formula},${refused})`),
      })),
    )
    .heading(w.say('The way that is chosen', '選択した方法による特別掛金'))
    .table([layerHeader(w), ...chosen], LAYER_FORMATS, 'Chosen_layers', false)
    .heading(
      w.say(
        'Other patterns for what is new: the first year (art. 46(1))',
        '新たな債務の償却方法の比較: 初年度の額 (規則第46条第1項)',
      ),
    )
    .rows([
      {
        label: w.say('Level; the least under flexible payment', '元利均等 (弾力償却の下限)'),
        formulas: [schedule('Special_years,"flexible",', 'least')],
      },
      {
        label: w.say('The most under flexible payment', '弾力償却の上限'),
        formulas: [schedule('Special_years,"flexible",', 'most')],
      },
      { label: w.say('15% of the balance', '定率償却 (15%)'), formulas: [schedule('1,"percent",0.15', 'payment')] },
      { label: w.say('50% of the balance', '定率償却 (50%)'), formulas: [schedule('1,"percent",0.5', 'payment')] },
    ])
    .heading(w.say('Risk-responsive contributions (art. 46-2)', 'リスク対応掛金 (規則第46条の2)'))
    .lines([
      w.amount('Risk amount', '財政悪化リスク相当額', yen(riskAmount('Last_market_value', 'Asset_mix')), 'Risk_amount'),
      w.amount('The most that may be funded', 'リスク対応額の上限', limit, 'Risk_limit'),
      w.amount(
        'The amount chosen',
        'リスク対応額',
        'IF(Risk_share>1,NA(),ROUNDDOWN(Risk_share*Risk_limit,0))',
        'Risk_target',
      ),
      w.amount('Contributions a year', '掛金年額', `IF(Risk_target>0,ROUNDDOWN(12*${monthly},0),0)`, 'Risk_payment'),
    ])
    .note(
      w.say(
        'They replace any in force, and must run for longer than every special contribution. The shares of the fund must add up to 100%.',
        '現行のリスク対応掛金に代わるもので、拠出年数はどの特別掛金の残存年数より長くします。資産の構成比の合計は100%にしてください。',
      ),
    )
    .done();
}
