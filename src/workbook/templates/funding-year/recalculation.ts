import { CENSUS_HEADERS } from '../../../cells/plan/census-headers';
import { ASSET_KEYS } from '../../../cells/statutory/rules';
import { resetMethod } from '../../../cells/statutory/tables';
import { span } from '../../../core/numeric';
import { FORMATS } from '../../looks';
import { f, repeat, SheetBuilder, type SheetPlan, type Template } from '../../template';
import { sizesSheet } from '../data-check';
import { Wording } from '../wording';
import { RECALCULATION_EXAMPLE, type RecalculationFigures } from './example';
import {
  addLayers,
  AGES,
  basisSheet,
  carriedLines,
  censusTable,
  DATE,
  membersSheet,
  methodLine,
  mortalityNote,
  planSheet,
} from './inputs';
import { type MadeUpYear, madeUpYears, yearEnd } from './made-up-years';
import { choicesSheet, resultSheets } from './new-rates';
import { Report } from './report';

const { amount, percent, rate, plain } = FORMATS;
const MIX = [0.35, 0.1, 0.12, 0.1, 0.25, 0.03, 0.05];
const STUDY_YEARS = 3;

function inputSheet(w: Wording, figures: RecalculationFigures): SheetPlan {
  const report = new Report(
    w.say('Inputs', '入力'),
    w.say('Recalculation: inputs', '財政再計算: 入力'),
    [54, 20, 13, 13],
  )
    .note(w.inputNote)
    .note(mortalityNote(w))
    .heading(w.say('Rates', '率'))
    .lines([
      w.line('Date of the calculation', '計算基準日', yearEnd(figures.year), DATE, 'Valuation_date'),
      methodLine(w),
      w.line('Valuation rate in force', '現行の予定利率', figures.rate, percent, 'Old_rate'),
      w.line(
        "Normal rate in force (the employer's)",
        '現行の標準掛金率 (事業主分)',
        figures.normalRate,
        rate,
        'Rate_in_force',
      ),
      w.line('New valuation rate', '新しい予定利率', figures.newRate, percent, 'New_rate'),
      w.line('Floor rate', '下限予定利率 (告示)', 0.003, percent, 'Floor_rate'),
      w.line('Decimals that the normal rate is rounded up to', '標準掛金率を切り上げる桁数', 4, plain, 'Rate_decimals'),
    ])
    .heading(w.say('From the year end', '財政決算の数値'))
    .lines(carriedLines(w, 'Last', figures.carried));
  addLayers(report.heading(w.say('Special contributions in force', '現行の特別掛金')), w, figures.layers);
  return report
    .heading(w.say('Choices', '今回の選択'))
    .lines([
      w.line(
        'Surplus reserve to release (art. 112(3))',
        '別途積立金の取崩額 (規則第112条第3項)',
        0,
        amount,
        'Surplus_released',
      ),
      w.choice(
        w.say('Special contributions are reset by', '特別掛金の設定方法'),
        resetMethod,
        'new layer',
        'Reset_method',
      ),
      w.line(
        'Years for the new liability, or for a merger',
        '新たな債務 (合算の場合は全体) の償却年数',
        10,
        'General',
        'Special_years',
      ),
      w.line(
        'Years for the earlier layers, under a new term',
        '従前の債務の償却年数 (期間変更の場合)',
        8,
        'General',
        'New_term',
      ),
      w.line(
        'Years for the part from a cut in the rate; 0 for none',
        '予定利率引下げ分の償却年数 (区分しない場合は0)',
        15,
        'General',
        'Rate_cut_years',
      ),
      w.line(
        'Share of the limit for risk-responsive contributions',
        'リスク対応額 (上限に対する割合)',
        0.25,
        '0%',
        'Risk_share',
      ),
      w.line('Years for them', 'リスク対応掛金の拠出年数', 20, 'General', 'Risk_years'),
    ])
    .heading(w.say('The fund by class, for the risk amount', '資産構成 (財政悪化リスク相当額の算定用)'))
    .header([w.say('asset class', '資産区分'), w.say('share', '構成比')])
    .block(
      w.words(ASSET_KEYS).map((label, at) => ({ label, value: MIX[at], format: '0%' })),
      'Asset_mix',
    )
    .done();
}

function experienceSheet(w: Wording): SheetPlan {
  const sheet = new SheetBuilder(w.say('Experience', '実績'), [26, 12, 11, 9, 3, 7, 12, 3, 7, 11, 12, 10]).title(
    w.say('Assumptions from experience', '実績に基づく基礎率'),
    w.say(
      'The new basis takes its rates from here. Art. 43(2) asks for three years or more of exits.',
      '新基礎率はこのシートの率を参照します。脱退率は3年以上の実績に基づきます (規則第43条第2項)。',
    ),
  );
  const rows = 50;
  return sheet
    .figures('A4', [
      w.line('Retirement age', '定年年齢', 60, plain, 'Study_retirement_age'),
      w.line('Weight of smoothness', '補整の重み', 20_000, amount, 'Study_smoothness'),
      w.line('Age whose pay scale is 1', '給与指数の基準年齢', 23, plain, 'Study_base_age'),
      w.line('Age of peak pay', '給与の頭打ち年齢', 55, plain, 'Study_peak_age'),
    ])
    .heading('A9', w.say('Crude rates of withdrawal', '粗脱退率'))
    .table(
      'A10',
      `PENSION.CRUDE_RATES(History_census,Study_retirement_age,,,${w.code})`,
      rows,
      [plain, percent, amount, amount],
      'Crude_rates',
    )
    .heading('F9', w.say('Graduated', '補整後'))
    .table(
      'F10',
      `INDEX(PENSION.GRADUATE(Crude_rates,"whittaker henderson",Study_smoothness,,${w.code}),0,1)`,
      rows,
      [plain],
      'Graduated_ages',
    )
    .table(
      'G10',
      `INDEX(PENSION.GRADUATE(Crude_rates,"whittaker henderson",Study_smoothness,,${w.code}),0,2)`,
      rows,
      [percent],
      'Graduated_rates',
    )
    .heading('I9', w.say('Pay scale', '給与指数'))
    .table(
      'I10',
      `PENSION.PAY_SCALE(Plan_census,Study_base_age,Study_peak_age,,,,Valuation_date,${w.code})`,
      rows,
      [plain, '0.000', amount, amount],
      'Fitted_scale',
    )
    .print('portrait');
}

/** The figure for an age in a headed table of consecutive ages; beyond its ends, the nearest. */
function atAge(ages: string, figures: string, column: number, age: number): string {
  return `INDEX(${figures},MAX(2,MIN(ROWS(${ages}),${age}-INDEX(${ages},2,1)+2)),${column})`;
}

export function recalculationSheets(w: Wording, figures: RecalculationFigures): SheetPlan[] {
  const years = madeUpYears();
  const membersIn = (year: number): MadeUpYear['members'] => (years.get(year) as MadeUpYear).members;
  const history = span(figures.year - STUDY_YEARS, figures.year).flatMap((year) =>
    membersIn(year).flatMap(({ id, status, age }) => (status === 'active' ? [[year, id, age]] : [])),
  );
  const newRates = AGES.map((age) => [
    age,
    f(`ROUND(MAX(0,${atAge('Graduated_ages', 'Graduated_rates', 1, age)}),4)`),
    f(`ROUND(${atAge('Fitted_scale', 'Fitted_scale', 2, age)},3)`),
  ]);
  const names = {
    old: w.say('Old basis', '旧基礎率'),
    new: w.say('New basis', '新基礎率'),
    census: w.say('Census', '加入者'),
    history: w.say('Past censuses', '過去の加入者'),
  };
  const [comparison, carried, working] = resultSheets(w);
  return [
    inputSheet(w, figures),
    comparison,
    choicesSheet(w),
    carried,
    experienceSheet(w),
    working,
    planSheet(w),
    basisSheet(w, names.old, 'Old_basis', figures.rates),
    basisSheet(w, names.new, 'New_basis', newRates),
    membersSheet(w, names.census, 'Plan_census', censusTable(w, membersIn(figures.year), figures.year)),
    membersSheet(w, names.history, 'History_census', {
      rows: [[w.say('year', '年度'), ...w.words(CENSUS_HEADERS, ['id', 'age'])], ...history],
      formats: repeat('General', 3),
    }),
    sizesSheet(w, [
      ['Plan_rules', w.say('Plan', '制度')],
      ['Old_basis', names.old],
      ['New_basis', names.new],
      ['Plan_census', names.census],
      ['History_census', names.history],
    ]),
  ];
}

export const recalculation: Template = {
  id: 'recalculation',
  title: { en: 'Recalculation of contributions', ja: '財政再計算' },
  summary: {
    en: "A DB plan's assumptions from experience, old and new rates side by side, and the choice of special contributions.",
    ja: '実績に基づく基礎率の算定、新旧の掛金率の比較、特別掛金とリスク対応掛金の設定。',
  },
  sheets: (language) => recalculationSheets(new Wording(language), RECALCULATION_EXAMPLE),
};
