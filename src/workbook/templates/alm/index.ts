import { fundingMethod } from '../../../cells/funding/values';
import { fundMeasure } from '../../../cells/risk/measures';
import { span } from '../../../core/numeric';
import { parseArea } from '../../address';
import { pick } from '../../formulas';
import { FORMATS, LOOKS } from '../../looks';
import { f, repeat, SheetBuilder, type SheetPlan, type Template } from '../../template';
import { Wording } from '../wording';
import { ALM_RATE, ALM_YEARS, HOLDINGS, marketSheet, policyLines, valuesSheet } from './inputs';

const { amount, millions, percent, plain, share } = FORMATS;
const MIXES = ['A', 'B', 'C'];
const PLAN = `Alm_rate,Alm_method,Alm_values,Alm_fund,${ALM_YEARS},Alm_market,Alm_policy`;
const CHOSEN = 'Chosen_weights';

function simulation(w: Wording, measure: (typeof fundMeasure.words.keys)[number], weights: string): string {
  return `PENSION.SIMULATE_FUND(${PLAN},Alm_trials,Alm_seed,"${w.word(fundMeasure.words, measure)}",${w.code},${weights},,TRUE)`;
}

function mixName(w: Wording, mix: string): string {
  return w.say(`mix ${mix}`, `${mix}案`);
}

function summarySheet(w: Wording): SheetPlan {
  const sheet = new SheetBuilder('ALM', [34, 24, 10, 40, ...repeat(12, 3), 3, 12]).title(
    w.say('Asset-liability simulation', '年金ALM'),
    w.inputNote,
  );
  sheet.heading('A4', w.say('Plan', '制度')).figures('A5', [
    w.line('Valuation rate', '予定利率', ALM_RATE, { format: percent, name: 'Alm_rate' }),
    w.line('Fund', '積立金', 7_800_000_000, { format: amount, name: 'Alm_fund' }),
    {
      ...w.choice(w.say('Funding method', '財政方式'), fundingMethod, 'unit credit', 'Alm_method'),
      options: w.words(fundingMethod.words, ['entry age', 'unit credit', 'attained age', 'open fund']),
    },
    w.line('Trials', '試行回数', 1000, { format: amount, name: 'Alm_trials' }),
    w.line('Seed', 'シード', 1, { format: plain, name: 'Alm_seed' }),
    {
      ...w.line('Mix to chart (1 to 3)', 'グラフにする案 (1～3)', 2, { format: plain, name: 'Chosen_mix' }),
      options: ['1', '2', '3'],
    },
  ]);
  sheet.heading('A12', w.say('Funding policy', '財政運営')).figures('A13', policyLines(w), 'Alm_policy');

  const mixes = MIXES.map((mix) => mixName(w, mix));
  const weights = [
    [0.05, 0.15, 0.3],
    [0.05, 0.2, 0.35],
    [0.1, 0.15, 0.15],
    [0.05, 0.05, 0.05],
    [0.75, 0.45, 0.15],
  ];
  sheet.heading('D4', w.say('Asset mixes', '資産構成'));
  sheet.inputTable(
    'D5',
    [[w.say('asset', '資産'), ...mixes], ...HOLDINGS.map((name, at) => [f(name), ...weights[at]])],
    ['General', ...repeat('0%', 3)],
  );
  sheet.look('D6:D10', LOOKS.notInput);
  const picked = span(6, 10).map((row) => [f(`INDEX(E${row}:G${row},Chosen_mix)`)]);
  sheet.columns(sheet.put('I5', [[w.say('charted', 'グラフの案')], ...picked]), ['0%']);
  sheet.names.push({ name: CHOSEN, area: parseArea('I6:I10') });
  MIXES.forEach((mix, at) =>
    sheet.names.push({ name: `Weights_${mix}`, area: parseArea(`${'EFG'[at]}6:${'EFG'[at]}10`) }),
  );

  const last =
    (table: string, column: string) =>
    (mix: string): string =>
      `INDEX(${pick(`${table}_${mix}`, column)},${ALM_YEARS})`;
  const rows: [label: string, formula: (mix: string) => string, format: string][] = [
    [w.say('Funded ratio, median', '積立比率の中央値'), last('Funded_ratio', 'p50'), share],
    [w.say('Funded ratio, mean of the worst 5%', '積立比率の下位5%平均'), last('Funded_ratio', 'cte5'), share],
    [
      w.say('Chance of a shortfall then', 'その時点で不足する確率'),
      last('Funded_ratio', 'shortfall probability'),
      share,
    ],
    [
      w.say('Chance of a shortfall in any year', 'それまでに一度でも不足する確率'),
      last('Funded_ratio', 'cumulative shortfall probability'),
      share,
    ],
    [
      w.say('PV of contributions, mean (millions)', '掛金の現価の平均 (百万円)'),
      last('Contributions_pv', 'mean'),
      millions,
    ],
    [
      w.say('Its standard error (millions)', 'その標準誤差 (百万円)'),
      last('Contributions_pv', 'standard error'),
      millions,
    ],
    [
      w.say('PV of contributions, worst 5% (millions)', '掛金の現価の上位5%平均 (百万円)'),
      last('Contributions_pv', 'cte95'),
      millions,
    ],
    [
      w.say("Risk amount, on a year's return (millions)", '1年間の運用のリスク相当額 (百万円)'),
      (mix) =>
        `PENSION.PICK(PENSION.SIMULATE_RISK_AMOUNT(Alm_market,Alm_fund,,,,Alm_trials,Alm_seed,,Weights_${mix}),"risk amount")`,
      millions,
    ],
  ];
  sheet.heading(
    'D12',
    w.say(`After ${ALM_YEARS} years, on the same random numbers`, `${ALM_YEARS}年後の比較 (同じ乱数による)`),
  );
  sheet.put('D13', [
    [null, ...mixes],
    ...rows.map(([label, formula]) => [label, ...MIXES.map((mix) => f(formula(mix)))]),
  ]);
  rows.forEach(([, , format], at) => sheet.look(`E${14 + at}:G${14 + at}`, { format }));
  sheet.look('D13:G13', LOOKS.header).look('D5:D10', { align: 'left' });
  return addFans(w, sheet).print('landscape', { area: 'A1:I42' });
}

/** The two fans, each drawn from a table of its bands further down the sheet. */
function addFans(w: Wording, sheet: SheetBuilder): SheetBuilder {
  const names = [' ', '5–25%', '25–75%', '75–95%', w.say('median', '中央値')];
  const fan = (title: string, area: string, top: number, result: string): void => {
    const width = (from: string, to: string): string => `${pick(result, to)}-${pick(result, from)}`;
    const formulas = [
      pick(result, 'year'),
      pick(result, 'p5'),
      width('p5', 'p25'),
      width('p25', 'p75'),
      width('p75', 'p95'),
      pick(result, 'p50'),
    ];
    const columns = ['A', 'B', 'D', 'E', 'F', 'G'];
    const headers = [w.say('year', '年度'), w.say('p5', '5%点'), ...names.slice(1)];
    const cells = (column: string): string => `${column}${top + 2}:${column}${top + 1 + ALM_YEARS}`;
    sheet.heading(`A${top}`, w.say(`${title}: the widths of the bands`, `${title}: 帯の幅`));
    columns.forEach((column, at) => {
      sheet.put(`${column}${top + 1}`, [[headers[at]], [f(formulas[at])]]);
      sheet.look(cells(column), { format: at === 0 ? plain : share });
    });
    sheet.look(`A${top + 1}:G${top + 1}`, LOOKS.header);
    sheet.chart({
      kind: 'fan',
      title,
      area,
      categories: cells('A'),
      series: Object.fromEntries(names.map((name, at) => [name, cells(columns[at + 1])])),
    });
  };
  fan(w.say('Funded ratio', '積立比率'), 'A24:C42', 44, 'Chosen_funded_ratio');
  fan(
    w.say("Employer's contributions, on payroll", '掛金率 (事業主負担)'),
    'D24:G42',
    47 + ALM_YEARS,
    'Chosen_contributions',
  );
  return sheet;
}

function distributionsSheet(w: Wording): SheetPlan {
  const title = w.say('Distributions', '分布');
  const sheet = new SheetBuilder(title, [7, ...repeat(14, 9), 20, 14, 31, 16]).title(
    title,
    w.say('Amounts are shown in millions of yen.', '金額は百万円単位で表示しています。'),
  );
  const ratio = w.say('Funded ratio', '積立比率');
  const charted = w.say('the charted mix', 'グラフの案');
  const tables: [heading: string, formula: string, name: string, format: string][] = [
    [`${ratio}: ${charted}`, simulation(w, 'funded ratio', CHOSEN), 'Chosen_funded_ratio', share],
    [
      `${w.say('Contribution rate', '掛金率')}: ${charted}`,
      simulation(w, 'contribution rate', CHOSEN),
      'Chosen_contributions',
      percent,
    ],
    ...MIXES.flatMap((mix): [string, string, string, string][] => [
      [`${ratio}: ${mixName(w, mix)}`, simulation(w, 'funded ratio', `Weights_${mix}`), `Funded_ratio_${mix}`, share],
      [
        `${w.say('PV of contributions', '掛金の現価')}: ${mixName(w, mix)}`,
        simulation(w, 'pv contributions', `Weights_${mix}`),
        `Contributions_pv_${mix}`,
        millions,
      ],
    ]),
  ];
  tables.forEach(([heading, formula, name, format], at) => {
    const top = 4 + at * (ALM_YEARS + 3);
    sheet.heading(`A${top}`, heading);
    sheet.table(`A${top + 1}`, formula, {
      rows: ALM_YEARS,
      formats: [plain, ...repeat(format, 9), share, format, share, millions],
      name,
    });
  });
  return sheet;
}

function trialSheet(w: Wording): SheetPlan {
  const title = w.say('One trial', '試行の明細');
  return new SheetBuilder(title, [8, 13, ...repeat(20, 8), 13, ...repeat(20, 7)])
    .title(title, w.say('Of the charted mix.', 'グラフにする案の試行です。'))
    .figures('A4', [w.line('Trial', '試行', 1, { format: plain, name: 'Shown_trial' })])
    .table('A6', `PENSION.SIMULATE_TRIAL(${PLAN},Shown_trial,Alm_seed,${w.code},${CHOSEN})`, {
      rows: ALM_YEARS,
      formats: [
        plain,
        percent,
        ...repeat(amount, 8),
        share,
        // Which columns follow depends on the policy, so one format serves amounts and rates.
        ...repeat('[>=10]#,##0;[=0]0;0.0000', 8),
      ],
    });
}

function frontierSheet(w: Wording): SheetPlan {
  const title = w.say('Frontier and hedge', 'フロンティアとヘッジ');
  const sheet = new SheetBuilder(title, [16, 16, 24, 24, ...repeat(16, 5)]).title(title);
  const payments = 'Payment_amounts,Payment_times';
  const expected = w.say('expected return', '期待収益率');
  sheet.chart({
    kind: 'scatter',
    title: w.say('Assets: return by volatility', '資産の標準偏差と期待収益率'),
    area: 'A3:C19',
    categories: 'B23:B33',
    series: {
      [expected]: 'A23:A33',
    },
  });
  sheet.chart({
    kind: 'scatter',
    title: w.say('Surplus: return by volatility', 'サープラスの標準偏差と期待収益率'),
    area: 'D3:F19',
    categories: 'D37:D47',
    series: { [expected]: 'C37:C47' },
  });
  sheet.heading('A21', w.say('The frontier of the assets', '資産の効率的フロンティア'));
  sheet.table('A22', `PENSION.EFFICIENT_FRONTIER(Alm_market,11,${w.code})`, {
    rows: 11,
    formats: [percent, percent, ...repeat(share, 5)],
  });
  sheet.heading(
    'A35',
    w.say(
      'The frontier of the surplus, against the accrued payments',
      'サープラスの効率的フロンティア (過去分の給付に対する)',
    ),
  );
  sheet.table(
    'A36',
    `PENSION.EFFICIENT_FRONTIER(Alm_market,11,${w.code},Alm_fund/PENSION.CASH_FLOW_VALUE(Alm_curve,${payments}))`,
    { rows: 11, formats: [...repeat(percent, 4), ...repeat(share, 5)] },
  );
  sheet.heading('A49', w.say('Key-rate durations of the accrued payments', '過去分の給付のキーレート・デュレーション'));
  sheet.inputTable('A50', [[w.say('key', 'キー年限')], [2], [5], [10], [20], [30]], [plain]);
  sheet.put('B50', [
    [w.say('duration', 'デュレーション')],
    [f(`PENSION.KEY_RATE_DURATIONS(Alm_curve,${payments},A51:A55)`)],
  ]);
  sheet.look('B50', LOOKS.header).look('B51:B55', { format: '0.00' });
  const bond = `Alm_fund*INDEX(${CHOSEN},5)/PENSION.DISCOUNT_FACTOR(Alm_curve,Bond_term),Bond_term`;
  sheet.figures('D50', [
    w.line(
      'Hedge ratio, charted mix',
      'グラフの案のヘッジ比率',
      f(`PENSION.HEDGE_RATIO(Alm_curve,${bond},${payments})`),
      { format: share },
    ),
  ]);
  return sheet.print('portrait');
}

export const alm: Template = {
  id: 'alm',
  title: { en: 'ALM', ja: '年金ALM' },
  summary: {
    en: 'Three asset mixes on the same random numbers, with fans of the funded ratio and contributions, and the efficient frontier.',
    ja: '3つの資産構成を同じ乱数で比較します。積立比率と掛金の分布のグラフ、効率的フロンティアを含みます。',
  },
  sheets: (language) => {
    const w = new Wording(language);
    return [summarySheet(w), marketSheet(w), distributionsSheet(w), trialSheet(w), frontierSheet(w), valuesSheet(w)];
  },
};
