import { choose, pick, yen } from '../../../formulas';
import { FORMATS, LOOKS } from '../../../looks';
import type { SheetPlan } from '../../../template';
import type { Wording } from '../../wording';
import { layersPayment, layersValue, presentValueOf } from '../layers';
import { Report, type Row } from '../report';
import { STAGES, stageTitles } from './working';

const { percent, rate } = FORMATS;

/** The old and new rates side by side. */
export function comparisonSheet(w: Wording): SheetPlan {
  const report = new Report(
    w.say('Old and new', '新旧比較'),
    w.say('Old and new contributions', '掛金の新旧比較'),
    [44, 19, 26, 19],
  );
  const titles = stageTitles(w);
  const everyStage = (
    en: string,
    ja: string,
    formula: (stage: (typeof STAGES)[number]) => string,
    name?: string,
  ): Row => ({
    label: w.say(en, ja),
    formulas: STAGES.map(formula),
    names: STAGES.map((stage) => name && `${stage.name}_${name}`),
  });
  const oldAndNew = (en: string, ja: string, [old, now]: readonly string[], name?: string): Row => ({
    label: w.say(en, ja),
    formulas: [old, undefined, now],
    names: name ? [`Old_${name}`, undefined, `New_${name}`] : [],
  });
  const atNormalRate = (stage: string, key: string): string =>
    yen(pick(`PENSION.BALANCE_SHEET(Funding_method,${stage}_values,,,,,${stage}_normal_rate)`, key));
  const solved = (stage: string): string =>
    `ROUNDUP(${pick(`PENSION.FUNDING(Funding_method,${stage}_values,New_fund)`, 'normal rate')},Rate_decimals)`;
  const both = (formula: (stage: string) => string): string[] => ['Old', 'New'].map(formula);
  const share = (name: string): string[] => both((stage) => `${stage}_${name}/${stage}_payroll`);
  const contributions = 'New_benefits-New_liability+New_special_value+New_risk_value';
  report
    .heading(w.say('Liabilities, in yen', '債務 (円)'))
    .header(['', ...titles])
    .rows([
      { ...everyStage('Valuation rate', '予定利率', (stage) => stage.rate), format: percent },
      {
        ...everyStage(
          'Normal rate',
          '標準掛金率',
          ({ name }) => (name === 'Old' ? 'Rate_in_force' : solved(name)),
          'normal_rate',
        ),
        format: rate,
      },
      everyStage('Value of benefits', '通常予測給付現価', ({ name }) => atNormalRate(name, 'pv benefits'), 'benefits'),
      everyStage(
        "Value of normal contributions, members' too",
        '標準掛金収入現価 (加入者負担分を含む)',
        ({ name }) => `${name}_benefits-${name}_liability`,
      ),
      {
        ...everyStage('Actuarial liability', '数理債務', ({ name }) => atNormalRate(name, 'reserve'), 'liability'),
        look: LOOKS.subtotal,
      },
      everyStage(
        'Fund, less the surplus reserve kept',
        '数理上資産額 (留保する別途積立金を除く)',
        () => 'Last_valued_fund-MAX(0,Last_surplus-Surplus_released)',
        'fund',
      ),
      {
        ...everyStage(
          'Past-service liability',
          '過去勤務債務',
          ({ name }) => `${name}_liability-${name}_fund`,
          'unfunded',
        ),
        look: LOOKS.subtotal,
      },
      oldAndNew(
        'Value of special contributions',
        '特別掛金収入現価',
        [yen(layersValue('Old_rate', 'Special_layers')), yen(layersValue('New_rate', 'Next_layers'))],
        'special_value',
      ),
      oldAndNew(
        'Value of risk-responsive contributions',
        'リスク対応掛金収入現価',
        [
          yen(presentValueOf('Old_rate', 'Last_risk_payment', 'Last_risk_years')),
          yen(presentValueOf('New_rate', 'Risk_payment', 'Risk_years')),
        ],
        'risk_value',
      ),
      oldAndNew('Risk amount', '財政悪化リスク相当額', ['Last_risk_amount', 'Risk_amount']),
      oldAndNew(
        'Statutory reserve',
        '責任準備金',
        ['Last_reserve', `PENSION.STATUTORY_RESERVE(New_benefits,${contributions},New_fund,Risk_amount)`],
        'reserve',
      ),
      oldAndNew(
        'Surplus, or (−) deficit',
        '別途積立金 (負は繰越不足金)',
        both((stage) => `Last_valued_fund-${stage}_reserve`),
      ),
    ])
    .heading(w.say("The employer's contributions a year", '事業主の掛金 (年額)'))
    .header(['', titles[0], '', w.say('new', '再計算後')])
    .rows([
      oldAndNew(
        'Payroll',
        '給与総額',
        both((stage) => yen(pick(`${stage}_values`, 'payroll'))),
        'payroll',
      ),
      oldAndNew(
        'Normal',
        '標準掛金',
        both((stage) => yen(`${stage}_normal_rate*${stage}_payroll`)),
        'normal',
      ),
      oldAndNew(
        'Special',
        '特別掛金',
        ['Special_layers', 'Next_layers'].map((layers) => yen(layersPayment(layers))),
        'special',
      ),
      oldAndNew(
        'Risk-responsive',
        'リスク対応掛金',
        [yen('Last_risk_payment*MIN(1,Last_risk_years)'), 'Risk_payment'],
        'risk',
      ),
      {
        ...oldAndNew(
          'Total',
          '合計',
          both((stage) => `${stage}_normal+${stage}_special+${stage}_risk`),
          'total',
        ),
        look: LOOKS.subtotal,
      },
      {
        ...oldAndNew('Special, as a share of payroll', '特別掛金の給与総額に対する率', share('special')),
        format: rate,
      },
      { ...oldAndNew('Total, as a share of payroll', '合計の給与総額に対する率', share('total')), format: rate },
    ]);
  const equivalent = (key: string): string[] =>
    [STAGES[0], STAGES[2]].map(({ rate, basis }) =>
      pick(`PENSION.DC_EQUIVALENT(${rate},Plan_rules,${basis},Plan_census,Funding_method)`, key),
    );
  const limits = pick('PENSION.ASSUMPTION_CHECK(New_rate,Floor_rate,New_basis)', 'met');
  report
    .heading(w.say('For a DC plan, yen a month', '確定拠出年金との関係 (月額)'))
    .rows([
      oldAndNew('DC equivalent of this plan', '他制度掛金相当額', equivalent('rounded amount'), 'dc_equivalent'),
      oldAndNew('DC contribution limit', '企業型DCの拠出限度額', equivalent('dc limit')),
    ])
    .heading(w.say('Checks', '検算'))
    .verdict(
      choose(
        [
          [
            `NOT(AND(${limits}))`,
            w.say(
              'The new rate of interest or mortality is outside the limits of art. 43(2).',
              '新しい予定利率または予定死亡率が、規則第43条第2項の範囲外です。',
            ),
          ],
          [
            'ABS(Old_liability-Last_liability)>1',
            w.say(
              "The liability in force is not the year end's. Check the plan, the old basis and the census.",
              '現行の数理債務が財政決算の額と一致しません。制度、旧基礎率、加入者データを確認してください。',
            ),
          ],
          [
            'New_special_value<New_unfunded-1',
            w.say(
              'The special contributions do not cover the past-service liability: there are more layers than the table holds.',
              '特別掛金収入現価が過去勤務債務に足りません。特別掛金の数が表の行数を超えています。',
            ),
          ],
        ],
        w.say(
          "The rates are within the legal limits, the year end's liability is reproduced, and special contributions cover the past-service liability.",
          '基礎率は法令の範囲内で、財政決算の数理債務は再現され、特別掛金は過去勤務債務を賄っています。',
        ),
      ),
      'Recalculation_check',
    );
  return report.done();
}
