import { choose, pick, yen } from '../../../formulas';
import { FORMATS, LOOKS } from '../../../looks';
import type { SheetPlan } from '../../../template';
import type { Wording } from '../../wording';
import { Report, type Row } from '../report';

/** The year end's balance sheet, income statement and gain and loss. */

/** Each of the sources of gain is rounded to the yen. */
const ROUNDING = 10;

export function statementsSheet(w: Wording): SheetPlan {
  const report = new Report(w.say('Statements', '決算書'), w.say('Statutory accounts', '財政決算書'), [56, 21, 21]);
  const row = (en: string, ja: string, formulas: string | string[], name?: string): Row => ({
    label: w.say(en, ja),
    formulas: [formulas].flat(),
    names: [name],
  });
  const years = [w.say('this year end', '当年度末'), w.say('a year ago', '前年度末')];
  const surplus = (key: string): string => pick('PENSION.SURPLUS_ACCOUNT(Year_result,Last_surplus,Last_deficit)', key);
  const apart = w.ifYes('Surplus_apart', 'Last_surplus', '0');
  const reserve = `PENSION.STATUTORY_RESERVE(Benefit_value,Benefit_value-Actuarial_liability+Special_value+Risk_value,Valued_fund-${apart},Last_risk_amount)`;
  const total = w.say('Total', '合計');

  report
    .rows([
      {
        ...row('Year ended (amounts in yen)', '事業年度の末日 (金額の単位: 円)', 'Valuation_date'),
        format: FORMATS.date,
      },
    ])
    .heading(w.say('Balance sheet', '貸借対照表'))
    .header([w.say('Assets', '資産勘定'), ...years])
    .totalled(
      [
        row('Fund at market value', '純資産額 (時価)', ['Market_value', 'Last_market_value']),
        row('Adjustment for smoothing', '資産評価調整額', [
          'Valued_fund-Market_value',
          'Last_valued_fund-Last_market_value',
        ]),
        row('Deficit carried forward', '繰越不足金', [surplus('deficit carried'), 'Last_deficit'], 'Deficit_carried'),
      ],
      total,
      ['Total_assets', 'Opening_assets'],
    )
    .header([w.say('Liabilities', '負債勘定'), ...years])
    .totalled(
      [
        row('Statutory reserve', '責任準備金', [reserve, 'Last_reserve'], 'Legal_reserve'),
        row('Surplus reserve', '別途積立金', [surplus('surplus reserve'), 'Last_surplus'], 'Surplus_reserve'),
      ],
      total,
      ['Total_liabilities', 'Opening_liabilities'],
    )
    .heading(w.say('The statutory reserve (art. 53)', '責任準備金の内訳 (規則第53条)'))
    .header(['', ...years])
    .totalled(
      [
        row('Actuarial liability', '数理債務', ['Actuarial_liability', 'Last_liability']),
        row('Less the value of special contributions', '特別掛金収入現価 (控除)', [
          '-1*Special_value',
          '-1*Opening_special_value',
        ]),
        row('Less that of risk-responsive contributions', 'リスク対応掛金収入現価 (控除)', [
          '-1*Risk_value',
          '-1*Opening_risk_value',
        ]),
        {
          ...row('The part of the risk amount that is funded', '財政悪化リスク相当額のうち充足済みの額', [
            'Legal_reserve-Actuarial_liability+Special_value+Risk_value',
            'Last_reserve-Last_liability+Opening_special_value+Opening_risk_value',
          ]),
          names: ['Risk_funded', 'Opening_risk_funded'],
        },
      ],
      w.say('Statutory reserve', '責任準備金'),
    )
    .heading(w.say('Income statement', '損益計算書'))
    .totalled(
      [
        row('Normal contributions', '標準掛金', 'Normal_paid'),
        row('Special contributions', '特別掛金', 'Special_paid'),
        row('Risk-responsive contributions', 'リスク対応掛金', 'Risk_paid'),
        row('Extra contributions', '特例掛金', 'Extra_paid'),
        row('Investment income', '運用収益', 'Investment_income'),
        row('Benefits', '給付費', '-1*Benefits_paid'),
        row(
          'Change in the adjustment for smoothing',
          '資産評価調整額の増減',
          'Valued_fund-Market_value-Last_valued_fund+Last_market_value',
          'Smoothing_change',
        ),
        row(
          'Fall in the statutory reserve, or (−) its rise',
          '責任準備金の減少額 (負は増加額)',
          'Last_reserve-Legal_reserve',
        ),
      ],
      w.say("The year's surplus, or (−) deficit", '当年度剰余金 (負は不足金)'),
      ['Year_result'],
    )
    .rows([
      row('Added to the surplus reserve (art. 112)', '別途積立金積増額 (規則第112条)', surplus('added')),
      row('Drawn from the surplus reserve', '別途積立金取崩額', surplus('drawn')),
    ]);

  const gain = (key: string): string => pick('Gain_loss', key);
  const set = '(Opening_special_value+Opening_risk_value)';
  const entrants = `(Opening_liability-Last_market_value-${gain('opening unfunded')})`;
  const sources = [
    row('Investment return', '利差損益', 'Excess_return'),
    row('Exits', '脱退差損益', yen(gain('exit gain'))),
    row('Pay rises', '昇給差損益', yen(gain('pay gain'))),
    row('New entrants', '新規加入者差損益', yen(gain('entrant gain'))),
    row('Mortality', '死差損益', yen(gain('mortality gain'))),
    row('Normal contributions, against those expected', '標準掛金の差損益', yen(gain('contribution gain'))),
    row(
      'Other contributions, against those set',
      '特別掛金等の差損益',
      yen(
        `${gain('special contributions')}+${gain('interest on special')}+Special_value+Risk_value-${set}*(1+Valuation_rate)`,
      ),
    ),
    row(
      "Interest on last year's surplus or deficit",
      '前年度末の剰余・不足に係る利息',
      yen(`${gain('interest on unfunded')}+${set}*Valuation_rate`),
    ),
    row(
      'Future entrants, under an open method',
      '将来加入者に係る数理債務の増減',
      yen(`${entrants}-(Actuarial_liability-Market_value-${gain('closing unfunded')})`),
    ),
    row(
      "Last year's liability, valued again",
      '前年度末の数理債務の再計算による差',
      'Last_liability-Opening_liability',
      'Restated',
    ),
    row('Smoothing of the fund', '資産評価調整額の増減', 'Smoothing_change'),
    row(
      'Taken from the funded risk amount, or (−) put to it',
      'リスク充足額の減少 (負は増加)',
      'Opening_risk_funded-Risk_funded',
    ),
  ];
  report.heading(w.say('Gain and loss by source', '利源分析'));
  const explained = `SUM(B${report.row}:B${report.row + sources.length - 1})`;
  return report
    .rows([
      ...sources,
      row('Rounding', '端数', `Year_result-${explained}`, 'Unexplained'),
      {
        ...row("The year's surplus, or (−) deficit", '当年度剰余金 (負は不足金)', `${explained}+Unexplained`),
        look: LOOKS.total,
      },
    ])
    .note(
      w.say(
        'Gains are positive. Contributions and benefits are taken to fall in the middle of the year.',
        '正の値が差益です。掛金と給付は期央に発生するものとしています。',
      ),
    )
    .heading(w.say('Checks', '検算'))
    .verdict(
      choose(
        [
          [
            'ABS(Opening_assets-Opening_liabilities)>=1',
            w.say(
              "Last year's figures do not balance. Check them on the first sheet.",
              '前年度末の貸借が一致しません。入力を確認してください。',
            ),
          ],
          [
            `ABS(Unexplained)>${ROUNDING}`,
            w.say('The sources of gain do not add up to the result.', '利源の合計が当年度の損益と一致しません。'),
          ],
          [
            'ABS(Restated)>1',
            w.say(
              "Last year's liability is not that of the opening census on this plan, basis and rate. The difference has its own line above.",
              '前年度末の数理債務が、期初の加入者データによる再計算と一致しません。差額は上の表に示しています。',
            ),
          ],
        ],
        w.say(
          "Both balance sheets balance, last year's liability is reproduced, and the sources add up to the result.",
          '貸借は一致し、前年度末の数理債務は再現され、利源の合計は当年度の損益と一致しています。',
        ),
      ),
      'Statement_check',
    )
    .done();
}
