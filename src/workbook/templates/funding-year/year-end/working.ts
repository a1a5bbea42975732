import { byOption, pick, yen } from '../../../formulas';
import { FORMATS } from '../../../looks';
import { f, repeat, SheetBuilder, type SheetPlan } from '../../../template';
import type { Wording } from '../../wording';
import { layersPayment, layersValue, presentValueOf } from '../layers';
import { Report } from '../report';
import { fundValuations } from './inputs';

export function workingSheet(w: Wording): SheetPlan {
  const title = w.say('Working', '計算');
  const report = new Report(title, title, [46, 22, 22]);
  const inForce = (values: string, key: string): string =>
    pick(`PENSION.BALANCE_SHEET(Funding_method,${values},,,,,Rate_in_force)`, key);
  const both = (formula: (values: string) => string): string[] => ['Closing_values', 'Opening_values'].map(formula);
  report
    .heading(w.say('On the rates in force', '現行の掛金率による現価'))
    .header(['', w.say('this year end', '当年度末'), w.say('a year ago', '前年度末')])
    .rows([
      {
        label: w.say('Value of benefits', '通常予測給付現価'),
        formulas: both((values) => yen(inForce(values, 'pv benefits'))),
        names: ['Benefit_value'],
      },
      {
        label: w.say('Actuarial liability', '数理債務'),
        formulas: both((values) => yen(inForce(values, 'reserve'))),
        names: ['Actuarial_liability', 'Opening_liability'],
      },
      {
        label: w.say('Value of special contributions', '特別掛金収入現価'),
        formulas: ['Next_layers', 'Special_layers'].map((layers) => yen(layersValue('Valuation_rate', layers))),
        names: ['Special_value', 'Opening_special_value'],
      },
      {
        label: w.say('Value of risk-responsive contributions', 'リスク対応掛金収入現価'),
        formulas: ['Next', 'Last'].map((when) =>
          yen(presentValueOf('Valuation_rate', `${when}_risk_payment`, `${when}_risk_years`)),
        ),
        names: ['Risk_value', 'Opening_risk_value'],
      },
    ]);
  const valuations = fundValuations(w);
  report
    .heading(w.say('The fund', '積立金'))
    .lines([
      w.amount('Contributions', '掛金収入', 'Normal_paid+Special_paid+Risk_paid+Extra_paid', 'Contributions_paid'),
      w.amount('Benefits', '給付費', 'Pensions_paid+Leavers_paid', 'Benefits_paid'),
      w.amount(
        'Market value',
        '時価',
        'Last_market_value+Contributions_paid+Investment_income-Benefits_paid',
        'Market_value',
      ),
      w.amount('Return above the valuation rate', '超過収益', yen(pick('Gain_loss', 'interest gain')), 'Excess_return'),
    ]);
  const excess = `B${report.row}:B${report.row + 3}`;
  report.lines([
    w.amount('To smooth: this year', '平滑化の対象: 当年度', 'Excess_return'),
    ...[1, 2, 3].map((ago) =>
      w.amount(
        `To smooth: year −${ago}`,
        `平滑化の対象: ${ago}年前`,
        `IF(Smoothing_years>${ago},INDEX(Past_excess_returns,${ago},1),0)`,
      ),
    ),
    w.amount(
      'Smoothed value',
      '数理的評価額',
      yen(
        `IF(Smoothing_years>5,NA(),PENSION.SMOOTHED_ASSETS(Market_value,${excess},Smoothing_years,Smoothing_corridor))`,
      ),
      'Smoothed_value',
    ),
    w.amount(
      'Fund as valued',
      '数理上資産額',
      byOption('Fund_method', valuations, ['Market_value', 'Smoothed_value', 'MIN(Market_value,Smoothed_value)']),
      'Valued_fund',
    ),
    w.line('It is smoothed', '数理的評価による', f(byOption('Fund_method', valuations, ['FALSE', 'TRUE', 'FALSE'])), {
      format: 'General',
      name: 'Is_smoothed',
    }),
    w.amount(
      "Next year's normal contributions",
      '翌年度の標準掛金',
      yen(
        `Rate_in_force*${pick('Closing_values', 'payroll')}+IFERROR(${pick('Closing_values', 'member contributions')},0)`,
      ),
      'Normal_next_year',
    ),
    w.amount(
      "Next year's contributions in all",
      '翌年度の掛金の合計',
      yen(`Normal_next_year+${layersPayment('Next_layers')}+Next_risk_payment*MIN(1,Next_risk_years)`),
      'Contributions_next_year',
    ),
  ]);
  report.heading(w.say('Accounts for the gain and loss', '利源分析に用いる収支'));
  const middle = f(`"${w.say('middle', '期央')}"`);
  const accounts = [
    w.amount('opening fund', '期初積立金', 'Last_market_value'),
    w.amount('closing fund', '期末積立金', 'Market_value'),
    w.amount('normal contributions', '標準掛金', 'Normal_paid'),
    w.amount('special contributions', '特別掛金', 'Special_paid+Risk_paid+Extra_paid'),
    w.amount('benefits', '給付額', 'Benefits_paid'),
    w.amount('pensions paid', 'うち受給権者への給付額', 'Pensions_paid'),
    w.line('contribution timing', '掛金の時期', middle),
    w.line('benefit timing', '給付の時期', middle),
  ];
  return report
    .block(accounts, 'Year_accounts')
    .heading(w.say('Gain and loss on the unfunded liability', '未積立債務の増減'), true)
    .spilledBlock(
      `PENSION.CENSUS_GAIN_LOSS(Valuation_rate,Plan_rules,Opening_basis,Opening_census,Plan_census,Year_accounts,Rate_in_force,${w.code})`,
      12,
      'Gain_loss',
    )
    .heading(w.say('Present values at this year end', '当年度末の現価'))
    .spilledBlock(`PENSION.VALUATION(Valuation_rate,Plan_rules,Plan_basis,Plan_census,${w.code})`, 12, 'Closing_values')
    .heading(w.say('Present values a year ago', '前年度末の現価'))
    .spilledBlock(
      `PENSION.VALUATION(Valuation_rate,Plan_rules,Opening_basis,Opening_census,${w.code})`,
      12,
      'Opening_values',
    )
    .done();
}

/** The same basis with last year's date, which last year's census of dates needs. */
export function openingBasisSheet(w: Wording): SheetPlan {
  const title = w.say('Opening basis', '期初の基礎率');
  const sheet = new SheetBuilder(title, repeat(26, 4)).title(
    title,
    w.say(
      'A copy of the basis, dated a year earlier. Do not type here.',
      '基準日を1年前にした基礎率の写しです。入力は不要です。',
    ),
  );
  // Counted from the first day of the next year, so that the end of February stays the end of February.
  const formula = 'IF(Plan_basis="","",IF(Plan_basis=Valuation_date,EDATE(Valuation_date+1,-12)-1,Plan_basis))';
  return sheet.block('A4', formula, [], 'Opening_basis').look('B8', { format: FORMATS.date }).print('portrait');
}
