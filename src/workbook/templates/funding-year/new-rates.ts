import { layerPurpose, resetMethod } from '../../../cells/statutory/tables';
import type { ResetMethod } from '../../../core/statutory/reset';
import { FORMATS } from '../../looks';
import { f, type SheetPlan } from '../../template';
import type { Wording } from '../wording';
import { carriedLines, LAYER_FORMATS, layerHeader, LAYERS, layersPayment, layersValue, valueOf } from './inputs';
import { choose, pick, Report, type Row, SUBTOTAL, yen } from './report';

/** The results of a recalculation. */

const { amount, percent, rate } = FORMATS;

/** The valuation in force; on the new basis at the old rate of interest; and as it now is. */
const STAGES = [
  { name: 'Old', rate: 'Old_rate', basis: 'Old_basis' },
  { name: 'Interim', rate: 'Old_rate', basis: 'New_basis' },
  { name: 'New', rate: 'New_rate', basis: 'New_basis' },
] as const;

/** Payments are rounded up to the yen, so that they cover the liability. */
const payable = (payment: string): string => `ROUNDUP(ROUND(${payment},3),0)`;

function workingSheet(w: Wording, titles: readonly string[]): SheetPlan {
  const title = w.say('Working', '計算');
  const report = new Report(title, title, [46, 20, 18, 12, 12]);
  STAGES.forEach(({ name, rate, basis }, at) =>
    report
      .heading(titles[at])
      .spilt(`PENSION.VALUATION(${rate},Plan_rules,${basis},Plan_census,${w.code})`, 12, `${name}_values`),
  );
  const methods = resetMethod.words.keys;
  const labels = w.words(resetMethod.words);
  const chosen = `IF(Reset_method="${labels[0]}",${reset(w, methods[0])},IF(Reset_method="${labels[1]}",${reset(w, methods[1])},${reset(w, methods[2])}))`;
  return report
    .heading(w.say('Special contributions, before rounding', '端数処理前の特別掛金'))
    .spill(chosen, 8, ['General', amount, '#,##0.00', 'General', 'General'], 'New_layers')
    .done();
}

function carriedSheet(w: Wording): SheetPlan {
  const title = w.say('Carried forward', '翌年度への繰越');
  const layers = LAYERS.map((row) =>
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

/** The old and new rates side by side; what is carried forward; and the valuations behind them. */
export function resultSheets(w: Wording): [comparison: SheetPlan, carried: SheetPlan, working: SheetPlan] {
  const report = new Report(
    w.say('Old and new', '新旧比較'),
    w.say('Old and new contributions', '掛金の新旧比較'),
    [44, 19, 26, 19],
  );
  const titles = [
    w.say('in force', '現行'),
    w.say('new basis, old interest', '基礎率の変更後'),
    w.say('new', '利率の変更後'),
  ];
  const each = (en: string, ja: string, formula: (stage: (typeof STAGES)[number]) => string, name?: string): Row => ({
    label: w.say(en, ja),
    formulas: STAGES.map(formula),
    names: STAGES.map((stage) => name && `${stage.name}_${name}`),
  });
  const ends = (en: string, ja: string, [old, now]: readonly string[], name?: string): Row => ({
    label: w.say(en, ja),
    formulas: [old, undefined, now],
    names: name ? [`Old_${name}`, undefined, `New_${name}`] : [],
  });
  const sheetLine = (stage: string, key: string): string =>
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
      { ...each('Valuation rate', '予定利率', (stage) => stage.rate), format: percent },
      {
        ...each(
          'Normal rate',
          '標準掛金率',
          ({ name }) => (name === 'Old' ? 'Rate_in_force' : solved(name)),
          'normal_rate',
        ),
        format: rate,
      },
      each('Value of benefits', '通常予測給付現価', ({ name }) => sheetLine(name, 'pv benefits'), 'benefits'),
      each(
        "Value of normal contributions, members' too",
        '標準掛金収入現価 (加入者負担分を含む)',
        ({ name }) => `${name}_benefits-${name}_liability`,
      ),
      {
        ...each('Actuarial liability', '数理債務', ({ name }) => sheetLine(name, 'reserve'), 'liability'),
        look: SUBTOTAL,
      },
      each(
        'Fund, less the surplus reserve kept',
        '数理上資産額 (留保する別途積立金を除く)',
        () => 'Last_valued_fund-MAX(0,Last_surplus-Surplus_released)',
        'fund',
      ),
      {
        ...each('Past-service liability', '過去勤務債務', ({ name }) => `${name}_liability-${name}_fund`, 'unfunded'),
        look: SUBTOTAL,
      },
      ends(
        'Value of special contributions',
        '特別掛金収入現価',
        [yen(layersValue('Old_rate', 'Special_layers')), yen(layersValue('New_rate', 'Next_layers'))],
        'special_value',
      ),
      ends(
        'Value of risk-responsive contributions',
        'リスク対応掛金収入現価',
        [
          yen(valueOf('Old_rate', 'Last_risk_payment', 'Last_risk_years')),
          yen(valueOf('New_rate', 'Risk_payment', 'Risk_years')),
        ],
        'risk_value',
      ),
      ends('Risk amount', '財政悪化リスク相当額', ['Last_risk_amount', 'Risk_amount']),
      ends(
        'Statutory reserve',
        '責任準備金',
        ['Last_reserve', `PENSION.STATUTORY_RESERVE(New_benefits,${contributions},New_fund,Risk_amount)`],
        'reserve',
      ),
      ends(
        'Surplus, or (−) deficit',
        '別途積立金 (負は繰越不足金)',
        both((stage) => `Last_valued_fund-${stage}_reserve`),
      ),
    ])
    .heading(w.say("The employer's contributions a year", '事業主の掛金 (年額)'))
    .header(['', titles[0], '', w.say('new', '再計算後')])
    .rows([
      ends(
        'Payroll',
        '給与総額',
        both((stage) => yen(pick(`${stage}_values`, 'payroll'))),
        'payroll',
      ),
      ends(
        'Normal',
        '標準掛金',
        both((stage) => yen(`${stage}_normal_rate*${stage}_payroll`)),
        'normal',
      ),
      ends(
        'Special',
        '特別掛金',
        ['Special_layers', 'Next_layers'].map((layers) => yen(layersPayment(layers))),
        'special',
      ),
      ends(
        'Risk-responsive',
        'リスク対応掛金',
        [yen('Last_risk_payment*MIN(1,Last_risk_years)'), 'Risk_payment'],
        'risk',
      ),
      {
        ...ends(
          'Total',
          '合計',
          both((stage) => `${stage}_normal+${stage}_special+${stage}_risk`),
          'total',
        ),
        look: SUBTOTAL,
      },
      { ...ends('Special, as a share of payroll', '特別掛金の給与総額に対する率', share('special')), format: rate },
      { ...ends('Total, as a share of payroll', '合計の給与総額に対する率', share('total')), format: rate },
    ]);
  const equivalent = (key: string): string[] =>
    [STAGES[0], STAGES[2]].map(({ rate, basis }) =>
      pick(`PENSION.DC_EQUIVALENT(${rate},Plan_rules,${basis},Plan_census,Funding_method)`, key),
    );
  const limits = pick('PENSION.ASSUMPTION_CHECK(New_rate,Floor_rate,New_basis)', 'met');
  report
    .heading(w.say('For a DC plan, yen a month', '確定拠出年金との関係 (月額)'))
    .rows([
      ends('DC equivalent of this plan', '他制度掛金相当額', equivalent('rounded amount'), 'dc_equivalent'),
      ends('DC contribution limit', '企業型DCの拠出限度額', equivalent('dc limit')),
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
  return [report.done(), carriedSheet(w), workingSheet(w, titles)];
}

/** Special contributions by one method. A cut in the rate has its own layer only if the user gave it a term. */
function reset(w: Wording, method: ResetMethod): string {
  const newTerm = method === 'new term' ? 'New_term' : '';
  return `PENSION.RESET_SPECIAL(New_rate,New_unfunded,Special_layers,Special_years,"${method}",${newTerm},Rate_cut,Rate_cut_years,12,,,${w.code})`;
}

export function choicesSheet(w: Wording): SheetPlan {
  const report = new Report(
    w.say('Special', '特別掛金'),
    w.say('The choice of special contributions', '特別掛金の設定'),
    [50, 18, 16, 13],
  );
  const methods = resetMethod.words.keys;
  const labels = w.words(resetMethod.words);
  const refused = `"${w.say('not allowed', '選択不可')}"`;
  const chosen = LAYERS.map((row) =>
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
      w.line('Past-service liability', '過去勤務債務', f('New_unfunded'), amount),
      w.line(
        'New since the last calculation',
        '今回新たに発生した額',
        f(`MAX(0,New_unfunded-${yen(layersValue('New_rate', 'Special_layers'))})`),
        amount,
        'Newly_unfunded',
      ),
      w.line(
        'From the cut in the rate (art. 46(5))',
        'うち予定利率の引下げによる額 (第46条第5項)',
        f(`MIN(Newly_unfunded,${cut})`),
        amount,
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
      w.line(
        'Risk amount',
        '財政悪化リスク相当額',
        f(yen('IF(ABS(SUM(Asset_mix)-1)>0.00001,NA(),Last_market_value*PENSION.RISK_AMOUNT(Asset_mix))')),
        amount,
        'Risk_amount',
      ),
      w.line('The most that may be funded', 'リスク対応額の上限', f(limit), amount, 'Risk_limit'),
      w.line(
        'The amount chosen',
        'リスク対応額',
        f('IF(Risk_share>1,NA(),ROUNDDOWN(Risk_share*Risk_limit,0))'),
        amount,
        'Risk_target',
      ),
      w.line(
        'Contributions a year',
        '掛金年額',
        f(`IF(Risk_target>0,ROUNDDOWN(12*${monthly},0),0)`),
        amount,
        'Risk_payment',
      ),
    ])
    .note(
      w.say(
        'They replace any in force, and must run for longer than every special contribution. The shares of the fund must add up to 100%.',
        '現行のリスク対応掛金に代わるもので、拠出年数はどの特別掛金の残存年数より長くします。資産の構成比の合計は100%にしてください。',
      ),
    )
    .done();
}
