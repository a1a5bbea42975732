import { yesNo } from '../../../cells/keywords';
import { allowanceMethod, protection } from '../../../cells/statutory/tables';
import { sumOf } from '../../../core/numeric';
import { FORMATS } from '../../looks';
import { f, type Line, repeat, SheetBuilder, type SheetPlan, type Template } from '../../template';
import { sizesSheet } from '../data-check';
import { Wording } from '../wording';
import { YEAR_END_EXAMPLE, type YearEndFigures } from './example';
import {
  addLayers,
  basisSheet,
  carriedLines,
  censusTable,
  DATE,
  LAYER_FORMATS,
  layerHeader,
  LAYERS,
  layersPayment,
  layersValue,
  membersSheet,
  methodLine,
  mortalityNote,
  planSheet,
  valueOf,
} from './inputs';
import { type MadeUpYear, madeUpYears, yearEnd } from './made-up-years';
import { pick, Report, yen } from './report';
import { statementsSheet } from './statements';
import { recoverySheet, testsSheet } from './tests';

const { amount, percent, rate } = FORMATS;
const RATIO = '0.000';

function valuationWords(w: Wording): string[] {
  return [w.say('market value', '時価'), w.say('smoothed', '数理的評価'), w.say('the smaller', 'いずれか小さい額')];
}

/** Three figures, the latest first, under one name. */
function addHistory(report: Report, lines: readonly Line[], name: string): void {
  report.sheet.names.push({ name, area: { row: report.row - 1, column: 1, rows: lines.length, columns: 1 } });
  report.lines(lines);
}

function historyLines(w: Wording, ratios: readonly Line['value'][], returns: readonly Line['value'][]): Line[][] {
  return [
    ratios.map((value, at) => w.line(`Funded ratio, year −${at + 1}`, `積立比率 (${at + 1}年前)`, value, RATIO)),
    returns.map((value, at) =>
      w.line(`Return above that expected, year −${at + 1}`, `超過収益 (${at + 1}年前)`, value, amount),
    ),
  ];
}

function inputSheet(w: Wording, figures: YearEndFigures, { benefits, pensions }: MadeUpYear): SheetPlan {
  const report = new Report(
    w.say('Inputs', '入力'),
    w.say('Statutory year end: inputs', '財政決算: 入力'),
    [50, 20, 13, 13],
  );
  const valuations = valuationWords(w);
  report
    .note(w.inputNote)
    .note(mortalityNote(w))
    .heading(w.say('Rates and rules in force', '現行の率と規約の定め'))
    .lines([
      w.line('Year end', '事業年度の末日', yearEnd(figures.year), DATE, 'Valuation_date'),
      methodLine(w),
      w.line('Valuation rate', '予定利率', figures.rate, percent, 'Valuation_rate'),
      w.line(
        "Normal rate in force (the employer's)",
        '現行の標準掛金率 (事業主分)',
        figures.normalRate,
        rate,
        'Rate_in_force',
      ),
      w.line(
        'Prescribed rate for the minimum funding amount',
        '最低積立基準額の予定利率 (告示)',
        0.012,
        percent,
        'Minimum_rate',
      ),
      w.line('Floor rate', '下限予定利率 (告示)', 0.003, percent, 'Floor_rate'),
      {
        label: w.say('Valuation of the fund', '積立金の評価方法'),
        value: valuations[0],
        options: valuations,
        name: 'Fund_method',
      },
      w.line('Years of smoothing', '平滑化期間 (5年以内)', 5, 'General', 'Smoothing_years'),
      w.line('Corridor about market value', '時価からの許容乖離率', 0.15, percent, 'Smoothing_corridor'),
      w.choice(
        w.say('The allowance is a share of', '許容繰越不足金の基準'),
        allowanceMethod,
        'reserve',
        'Allowance_method',
      ),
      w.line("The plan's share", '規約で定める率', 0.05, percent, 'Allowance_share'),
      w.choice(w.say('Minimum protected benefit by', '最低保全給付の方法'), protection, 'scale', 'Protection'),
      w.choice(
        w.say('Extra contributions fall in the year after next', '特例掛金を翌々事業年度に拠出'),
        yesNo,
        'no',
        'Paid_later',
      ),
      w.choice(
        w.say('The reserve leaves the surplus reserve apart', '責任準備金の算定で別途積立金を除く'),
        yesNo,
        'no',
        'Surplus_apart',
      ),
    ]);
  const special = Math.round(sumOf(figures.layers, ({ payment, yearsLeft }) => payment * Math.min(1, yearsLeft)));
  const risk = Math.round(figures.carried.risk_payment * Math.min(1, figures.carried.risk_years));
  report
    .heading(w.say("This year's accounts", '当年度の収支'))
    .lines([
      w.line(
        "Normal contributions, members' included",
        '標準掛金 (加入者負担分を含む)',
        figures.normalContributions,
        amount,
        'Normal_paid',
      ),
      w.line('Special contributions', '特別掛金', special, amount, 'Special_paid'),
      w.line('Risk-responsive contributions', 'リスク対応掛金', risk, amount, 'Risk_paid'),
      w.line('Extra contributions', '特例掛金', figures.extraContributions, amount, 'Extra_paid'),
      w.line('Investment income, net of costs', '運用収益 (費用控除後)', figures.income, amount, 'Investment_income'),
      w.line(
        'Pensions paid to those who had left a year ago',
        '給付費 (前年度末の受給権者等)',
        pensions,
        amount,
        'Pensions_paid',
      ),
      w.line(
        "Benefits paid to this year's leavers",
        '給付費 (当年度の脱退者)',
        benefits - pensions,
        amount,
        'Leavers_paid',
      ),
    ])
    .heading(w.say("Last year's figures", '前年度末の数値'))
    .lines([
      ...carriedLines(w, 'Last', figures.carried),
      w.line('Minimum funding amount', '最低積立基準額', figures.lastMinimum, amount, 'Last_minimum'),
    ]);
  const [ratios, returns] = historyLines(w, figures.pastRatios, figures.pastExcessReturns);
  addHistory(report, ratios, 'Past_ratios');
  addHistory(report, returns, 'Past_excess_returns');
  addLayers(
    report.heading(w.say('Special contributions as they stood a year ago', '前年度末の特別掛金')),
    w,
    figures.layers,
  );
  return report
    .note(
      w.say("Each payment is a year's total, paid monthly in advance.", '掛金年額は、毎月初に払う掛金の1年分です。'),
    )
    .done();
}

function carriedSheet(w: Wording): SheetPlan {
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
      w.line('Minimum funding amount', '最低積立基準額', f('Minimum_amount'), amount, 'Next_minimum'),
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
  const layers = LAYERS.map((row) => {
    const cell = (column: number): string => `INDEX(Special_layers,${row},${column})`;
    const running = (formula: string): string => `IF(${cell(3)}>1,${formula},0)`;
    return [`${cell(1)}&""`, running(cell(2)), running(`${cell(3)}-1`), running(`${cell(4)}+1`)].map(f);
  });
  return report
    .heading(w.say('Special contributions', '当年度末の特別掛金'))
    .table([layerHeader(w), ...layers], LAYER_FORMATS, 'Next_layers', false)
    .done();
}

function workingSheet(w: Wording): SheetPlan {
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
          yen(valueOf('Valuation_rate', `${when}_risk_payment`, `${when}_risk_years`)),
        ),
        names: ['Risk_value', 'Opening_risk_value'],
      },
    ]);
  const [market, smoothed] = valuationWords(w);
  const line = (en: string, ja: string, formula: string, name: string): Line =>
    w.line(en, ja, f(formula), amount, name);
  report
    .heading(w.say('The fund', '積立金'))
    .lines([
      line('Contributions', '掛金収入', 'Normal_paid+Special_paid+Risk_paid+Extra_paid', 'Contributions_paid'),
      line('Benefits', '給付費', 'Pensions_paid+Leavers_paid', 'Benefits_paid'),
      line(
        'Market value',
        '時価',
        'Last_market_value+Contributions_paid+Investment_income-Benefits_paid',
        'Market_value',
      ),
      line('Return above the valuation rate', '超過収益', yen(pick('Gain_loss', 'interest gain')), 'Excess_return'),
    ]);
  const excess = `B${report.row}:B${report.row + 3}`;
  report.lines([
    w.line('To smooth: this year', '平滑化の対象: 当年度', f('Excess_return'), amount),
    ...[1, 2, 3].map((ago) =>
      w.line(
        `To smooth: year −${ago}`,
        `平滑化の対象: ${ago}年前`,
        f(`IF(Smoothing_years>${ago},INDEX(Past_excess_returns,${ago},1),0)`),
        amount,
      ),
    ),
    line(
      'Smoothed value',
      '数理的評価額',
      yen(
        `IF(Smoothing_years>5,NA(),PENSION.SMOOTHED_ASSETS(Market_value,${excess},Smoothing_years,Smoothing_corridor))`,
      ),
      'Smoothed_value',
    ),
    line(
      'Fund as valued',
      '数理上資産額',
      `IF(Fund_method="${market}",Market_value,IF(Fund_method="${smoothed}",Smoothed_value,MIN(Market_value,Smoothed_value)))`,
      'Valued_fund',
    ),
    w.line('It is smoothed', '数理的評価による', f(`Fund_method="${smoothed}"`), 'General', 'Is_smoothed'),
    line(
      "Next year's normal contributions",
      '翌年度の標準掛金',
      yen(
        `Rate_in_force*${pick('Closing_values', 'payroll')}+IFERROR(${pick('Closing_values', 'member contributions')},0)`,
      ),
      'Normal_next_year',
    ),
    line(
      "Next year's contributions in all",
      '翌年度の掛金の合計',
      yen(`Normal_next_year+${layersPayment('Next_layers')}+Next_risk_payment*MIN(1,Next_risk_years)`),
      'Contributions_next_year',
    ),
  ]);
  report.heading(w.say('Accounts for the gain and loss', '利源分析に用いる収支'));
  const middle = f(`"${w.say('middle', '期央')}"`);
  const accounts = [
    w.line('opening fund', '期初積立金', f('Last_market_value'), amount),
    w.line('closing fund', '期末積立金', f('Market_value'), amount),
    w.line('normal contributions', '標準掛金', f('Normal_paid'), amount),
    w.line('special contributions', '特別掛金', f('Special_paid+Risk_paid+Extra_paid'), amount),
    w.line('benefits', '給付額', f('Benefits_paid'), amount),
    w.line('pensions paid', 'うち受給権者への給付額', f('Pensions_paid'), amount),
    w.line('contribution timing', '掛金の時期', middle),
    w.line('benefit timing', '給付の時期', middle),
  ];
  return report
    .block(accounts, 'Year_accounts')
    .heading(w.say('Gain and loss on the unfunded liability', '未積立債務の増減'), true)
    .spilt(
      `PENSION.CENSUS_GAIN_LOSS(Valuation_rate,Plan_rules,Opening_basis,Opening_census,Plan_census,Year_accounts,Rate_in_force,${w.code})`,
      12,
      'Gain_loss',
    )
    .heading(w.say('Present values at this year end', '当年度末の現価'))
    .spilt(`PENSION.VALUATION(Valuation_rate,Plan_rules,Plan_basis,Plan_census,${w.code})`, 12, 'Closing_values')
    .heading(w.say('Present values a year ago', '前年度末の現価'))
    .spilt(`PENSION.VALUATION(Valuation_rate,Plan_rules,Opening_basis,Opening_census,${w.code})`, 12, 'Opening_values')
    .done();
}

/** The same basis with last year's date, which last year's census of dates needs. */
function openingBasisSheet(w: Wording): SheetPlan {
  const title = w.say('Opening basis', '期初の基礎率');
  const sheet = new SheetBuilder(title, repeat(26, 4)).title(
    title,
    w.say(
      'A copy of the basis, dated a year earlier. Do not type here.',
      '基準日を1年前にした基礎率の写しです。入力は不要です。',
    ),
  );
  const formula = 'IF(Plan_basis="","",IF(Plan_basis=Valuation_date,EDATE(Valuation_date,-12),Plan_basis))';
  return sheet.block('A4', formula, [], 'Opening_basis').look('B8', { format: DATE }).print('portrait');
}

export function yearEndSheets(w: Wording, figures: YearEndFigures): SheetPlan[] {
  const years = madeUpYears();
  const [last, now] = [figures.year - 1, figures.year].map((year) => years.get(year) as MadeUpYear);
  const names = {
    basis: w.say('Basis', '基礎率'),
    opening: w.say('Opening census', '期初の加入者'),
    closing: w.say('Closing census', '期末の加入者'),
  };
  return [
    inputSheet(w, figures, now),
    statementsSheet(w),
    testsSheet(w),
    recoverySheet(w),
    carriedSheet(w),
    workingSheet(w),
    planSheet(w),
    basisSheet(w, names.basis, 'Plan_basis', figures.rates),
    membersSheet(w, names.opening, 'Opening_census', censusTable(w, last.members, figures.year - 1)),
    membersSheet(w, names.closing, 'Plan_census', censusTable(w, now.members, figures.year)),
    openingBasisSheet(w),
    sizesSheet(w, [
      ['Plan_rules', w.say('Plan', '制度')],
      ['Plan_basis', names.basis],
      ['Opening_census', names.opening],
      ['Plan_census', names.closing],
    ]),
  ];
}

export const statutoryYearEnd: Template = {
  id: 'statutory-year-end',
  title: { en: 'Statutory year end', ja: '財政決算' },
  summary: {
    en: "A DB plan's balance sheet, income statement and gain and loss, with each legal test's verdict and what must then be paid.",
    ja: '貸借対照表、損益計算書、利源分析と、継続基準・非継続基準・積立上限の判定および必要な掛金。',
  },
  sheets: (language) => yearEndSheets(new Wording(language), YEAR_END_EXAMPLE),
};
