import { policy, SCENARIO_KEYS } from '../../../cells/funding/scenario';
import { fundingMethod } from '../../../cells/funding/values';
import { pick } from '../../formulas';
import { FORMATS, LOOKS } from '../../looks';
import { f, repeat, SheetBuilder, type SheetPlan, type Template } from '../../template';
import { accountingSheet } from '../accounting/obligation';
import { PLAN_INPUTS, planInputSheets } from '../plan-inputs';
import { findingsCount } from '../plan-inputs/data-check';
import { Wording } from '../wording';
import { statutorySheet } from './statutory';

const { amount, percent, rate, count, plain } = FORMATS;
const YEARS = 30;

function valuationSheet(w: Wording): SheetPlan {
  const sheet = new SheetBuilder(w.say('Valuation', '財政計算'), [34, 20, 18, 18]).title(
    w.say('Pension valuation', '財政計算'),
    w.inputNote,
  );
  const funding = (key: string): string => pick('PENSION.FUNDING(Funding_method,Plan_values,Plan_fund)', key);
  const methods = w.words(fundingMethod.words).slice(0, -1);
  sheet.figures('A4', [
    w.line('Valuation rate', '予定利率', 0.02, { format: percent, name: 'Valuation_rate' }),
    w.line('Fund', '積立金', 4_600_000_000, { format: amount, name: 'Plan_fund' }),
    {
      ...w.choice(w.say('Funding method', '財政方式'), fundingMethod, 'entry age', 'Funding_method'),
      options: methods,
    },
    w.line('Years to amortize', '償却年数', 10, { format: plain, name: 'Amortization_years' }),
  ]);
  sheet
    .heading('A9', w.say('Result', '計算結果'))
    .figures('A10', [
      w.line('Normal rate', '標準掛金率', f(funding('normal rate')), { format: rate, name: 'Normal_rate' }),
      w.amount('Reserve', '数理債務', funding('reserve')),
      w.amount('Unfunded liability', '未積立債務', funding('unfunded'), 'Unfunded_liability'),
      w.line(
        'Special rate',
        '特別掛金率',
        f(
          'PENSION.SPECIAL_RATE(Valuation_rate,MAX(0,Unfunded_liability),Amortization_years,PENSION.PICK(Future_values,"payroll"))',
        ),
        { format: rate },
      ),
    ]);
  sheet.look(sheet.put('C10', [[findingsCount(w)]]), { bold: true, indent: 1 });
  sheet.heading('A15', w.say('Every funding method', '財政方式ごとの比較'));
  sheet
    .look(sheet.put('A16', [[w.say('method', '財政方式')], ...methods.map((name) => [name])]), { align: 'left' })
    .look('A16', { ...LOOKS.header, align: 'left' });
  // FUNDING's own label for the reserve is 責任準備金, which in DB rules is another figure.
  const columns = [
    ['normal rate', '標準掛金率'],
    ['reserve', '数理債務'],
    ['unfunded', '未積立債務'],
  ];
  const byMethod = `PENSION.FUNDING(A17:A${16 + methods.length},Plan_values,Plan_fund)`;
  const compared = sheet.put('B16', [
    columns.map(([en, ja]) => w.say(en, ja)),
    columns.map(([key]) => f(`TRANSPOSE(${pick(byMethod, key)})`)),
  ]);
  sheet.columns({ ...compared, rows: methods.length + 1 }, [rate, amount, amount], { align: 'right' });
  sheet.heading('A31', w.say('Present values', '現価'));
  return sheet.block(
    'A32',
    `PENSION.VALUATION(Valuation_rate,${PLAN_INPUTS},${w.code},TRUE)`,
    repeat(amount, 18),
    'Plan_values',
  );
}

function cashFlowSheet(w: Wording): SheetPlan {
  const title = w.say('Expected benefit payments', '給付の見込額');
  const sheet = new SheetBuilder(w.say('Cash flows', '給付見込'), [7, 8, ...repeat(15, 8)]).title(
    title,
    w.say(
      'For present members. The pv column adds up to the valuation.',
      '現在の加入者と受給権者の分です。現価の列の合計は給付現価に一致します。',
    ),
  );
  const series = {
    [w.say('withdrawal', '生存脱退')]: 'C24:C93',
    [w.say('death', '死亡')]: 'D24:D93',
    [w.say('retirement', '定年')]: 'F24:F93',
    [w.say('pensioners', '受給権者')]: 'G24:G93',
  };
  return sheet
    .chart({
      kind: 'column',
      title,
      area: 'A4:J21',
      categories: 'A24:A93',
      series,
    })
    .table('A23', `PENSION.BENEFIT_CASH_FLOWS(Valuation_rate,${PLAN_INPUTS},"total",${w.code})`, {
      rows: 110,
      formats: [plain, '0.00', ...repeat(amount, 8)],
    });
}

function projectionSheets(w: Wording): SheetPlan[] {
  const title = w.say('Fund projection', '財政予測');
  const fund = new SheetBuilder(w.say('Projection', '財政予測'), [20, 15, ...repeat(24, 8), 16]).title(
    title,
    w.say(
      'Under the method on the first sheet. For an aggregate method, choose no amortization and write - for its years.',
      '最初のシートの財政方式によります。総合保険料方式では償却方法を「なし」、償却年数を - にします。',
    ),
  );
  fund.figures(
    'A4',
    [
      w.key(SCENARIO_KEYS, 'fundReturn', 0.025, percent),
      w.choice(w.word(SCENARIO_KEYS, 'amortization'), policy, 'payroll'),
      w.key(SCENARIO_KEYS, 'amortizationYears', f('Amortization_years')),
    ],
    'Fund_scenario',
  );
  fund.chart({
    kind: 'line',
    title,
    area: 'C4:K21',
    categories: `A24:A${23 + YEARS}`,
    series: {
      [w.say('fund', '積立金')]: `H24:H${23 + YEARS}`,
      [w.say('reserve', '数理債務')]: `I24:I${23 + YEARS}`,
    },
  });
  fund.table(
    'A23',
    `PENSION.PROJECT_FUND(Valuation_rate,Funding_method,Future_values,Plan_fund,${YEARS},Fund_scenario,${w.code})`,
    { rows: YEARS, formats: [plain, rate, ...repeat(amount, 8), FORMATS.share] },
  );
  const values = new SheetBuilder(w.say('Future values', '将来の現価'), [
    10,
    ...repeat(23, 13),
    ...repeat(30, 5),
  ]).title(
    w.say('The valuation at each coming year', '将来の各年度の現価'),
    w.say('With new entrants, and exits as assumed.', '新規加入者を織り込み、脱退は予定どおりとしています。'),
  );
  values.table('A4', `PENSION.PROJECT_VALUATION(Valuation_rate,${PLAN_INPUTS},${YEARS},,,,TRUE,${w.code})`, {
    rows: YEARS + 1,
    formats: [plain, ...repeat(amount, 7), count, ...repeat(amount, 10)],
    name: 'Future_values',
  });
  return [fund, values];
}

export const valuation: Template = {
  id: 'valuation',
  title: { en: 'Valuation', ja: '財政計算' },
  summary: {
    en: 'A plan, a basis and 1,000 members under every funding method, with cash flows, a projection, statutory tests and accounting.',
    ja: '制度、基礎率、加入者1,000人による全財政方式の計算。給付見込、財政予測、財政検証、退職給付会計を含みます。',
  },
  sheets: (language) => {
    const w = new Wording(language);
    return [
      valuationSheet(w),
      ...planInputSheets(w),
      cashFlowSheet(w),
      ...projectionSheets(w),
      statutorySheet(w),
      accountingSheet(w),
    ];
  },
};
