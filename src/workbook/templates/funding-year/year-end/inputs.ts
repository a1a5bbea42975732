import { yesNo } from '../../../../cells/keywords';
import { allowanceMethod, protection } from '../../../../cells/statutory/tables';
import { sumOf } from '../../../../core/numeric';
import { FORMATS } from '../../../looks';
import type { Line, SheetPlan } from '../../../template';
import { type MadeUpYear, yearEnd } from '../../made-up/years';
import type { Wording } from '../../wording';
import { carriedLines } from '../carried';
import type { YearEndFigures } from '../example';
import { floorRateLine, methodLine, mortalityNote, rateInForceLine } from '../inputs';
import { addLayers } from '../layers';
import { Report } from '../report';

const { amount, percent } = FORMATS;

/** The ways to value the fund. */
export function fundValuations(w: Wording): string[] {
  return [w.say('market value', '時価'), w.say('smoothed', '数理的評価'), w.say('the smaller', 'いずれか小さい額')];
}

/** Three figures, the latest first, under one name. */
export function addHistory(report: Report, lines: readonly Line[], name: string): void {
  report.sheet.names.push({ name, area: { row: report.row - 1, column: 1, rows: lines.length, columns: 1 } });
  report.lines(lines);
}

export function historyLines(
  w: Wording,
  ratios: readonly Line['value'][],
  returns: readonly Line['value'][],
): Line[][] {
  return [
    ratios.map((value, at) =>
      w.line(`Funded ratio, year −${at + 1}`, `積立比率 (${at + 1}年前)`, value, { format: FORMATS.ratio }),
    ),
    returns.map((value, at) =>
      w.line(`Return above that expected, year −${at + 1}`, `超過収益 (${at + 1}年前)`, value, { format: amount }),
    ),
  ];
}

export function inputSheet(w: Wording, figures: YearEndFigures, { benefits, pensions }: MadeUpYear): SheetPlan {
  const report = new Report(
    w.say('Inputs', '入力'),
    w.say('Statutory year end: inputs', '財政決算: 入力'),
    [50, 20, 13, 13],
  );
  const valuations = fundValuations(w);
  report
    .note(w.inputNote)
    .note(mortalityNote(w))
    .heading(w.say('Rates and rules in force', '現行の率と規約の定め'))
    .lines([
      w.line('Year end', '事業年度の末日', yearEnd(figures.year), { format: FORMATS.date, name: 'Valuation_date' }),
      methodLine(w),
      w.line('Valuation rate', '予定利率', figures.rate, { format: percent, name: 'Valuation_rate' }),
      rateInForceLine(w, figures.normalRate),
      w.line('Prescribed rate for the minimum funding amount', '最低積立基準額の予定利率 (告示)', 0.012, {
        format: percent,
        name: 'Minimum_rate',
      }),
      floorRateLine(w),
      {
        label: w.say('Valuation of the fund', '積立金の評価方法'),
        value: valuations[0],
        options: valuations,
        name: 'Fund_method',
      },
      w.line('Years of smoothing', '平滑化期間 (5年以内)', 5, { format: 'General', name: 'Smoothing_years' }),
      w.line('Corridor about market value', '時価からの許容乖離率', 0.15, {
        format: percent,
        name: 'Smoothing_corridor',
      }),
      w.choice(
        w.say('The allowance is a share of', '許容繰越不足金の基準'),
        allowanceMethod,
        'reserve',
        'Allowance_method',
      ),
      w.line("The plan's share", '規約で定める率', 0.05, { format: percent, name: 'Allowance_share' }),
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
      w.line("Normal contributions, members' included", '標準掛金 (加入者負担分を含む)', figures.normalContributions, {
        format: amount,
        name: 'Normal_paid',
      }),
      w.line('Special contributions', '特別掛金', special, { format: amount, name: 'Special_paid' }),
      w.line('Risk-responsive contributions', 'リスク対応掛金', risk, { format: amount, name: 'Risk_paid' }),
      w.line('Extra contributions', '特例掛金', figures.extraContributions, { format: amount, name: 'Extra_paid' }),
      w.line('Investment income, net of costs', '運用収益 (費用控除後)', figures.income, {
        format: amount,
        name: 'Investment_income',
      }),
      w.line('Pensions paid to those who had left a year ago', '給付費 (前年度末の受給権者等)', pensions, {
        format: amount,
        name: 'Pensions_paid',
      }),
      w.line("Benefits paid to this year's leavers", '給付費 (当年度の脱退者)', benefits - pensions, {
        format: amount,
        name: 'Leavers_paid',
      }),
    ])
    .heading(w.say("Last year's figures", '前年度末の数値'))
    .lines([
      ...carriedLines(w, 'Last', figures.carried),
      w.line('Minimum funding amount', '最低積立基準額', figures.lastMinimum, { format: amount, name: 'Last_minimum' }),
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
      w.say(
        "Each payment is a year's total, paid monthly in advance. Do not add rows to this table.",
        '掛金年額は、毎月初に払う掛金の1年分です。この表に行は追加できません。',
      ),
    )
    .done();
}
