import { span } from '../../../../core/numeric';
import { FORMATS } from '../../../looks';
import { f, repeat, type SheetPlan } from '../../../template';
import type { Wording } from '../../wording';
import { Report } from '../report';

const { amount, percent, plain } = FORMATS;

export function recoverySheet(w: Wording): SheetPlan {
  const title = w.say('Recovery plan', '回復計画');
  const report = new Report(title, title, [34, ...repeat(17, 7), 13]);
  report
    .note(
      w.say(
        'A plan that fails the discontinuance test may follow this in place of the extra contribution (supplementary art. 4 of 2012). The shaded forecasts are first estimates, to type over.',
        '非継続基準に抵触した場合に、積立比率に応じた特例掛金に代えて使える方法です (平成24年改正省令附則第4条)。色付きの見込みは概算なので、上書きしてください。',
      ),
    )
    .heading(w.say('Forecasts', '見込み'))
    .lines([
      w.line('Mean return of the last five years', '直近5年の運用利回りの平均', 0.015, {
        format: percent,
        name: 'Mean_return',
      }),
    ])
    .lines([
      w.line('Return assumed', '運用利回りの見込み', f('MAX(Minimum_rate,MIN(Mean_return,Valuation_rate))'), {
        format: percent,
        name: 'Recovery_return',
      }),
    ]);
  const top = report.row + 1;
  const forecasts = span(0, 8).map((year) => [
    year,
    f(`Minimum_amount+${year}*(Expected_minimum-Minimum_amount)`),
    year === 0 ? null : f('Benefits_paid'),
  ]);
  const header = [w.say('year', '経過年数'), w.say('minimum funding', '最低積立基準額'), w.say('benefits', '給付額')];
  const plan = `PENSION.RECOVERY_PLAN(B${top}:B${top + 8},Market_value,Contributions_next_year,C${top + 1}:C${top + 8},Recovery_return,,,,,${w.code})`;
  return report
    .table([header, ...forecasts], [plain, amount, amount], 'Recovery_forecasts')
    .heading(w.say('Level contributions that reach a ratio of 1', '積立比率を1.0にする平準掛金'))
    .spilledTable(plan, { rows: 8, formats: [plain, ...repeat(amount, 7), FORMATS.ratio], name: 'Recovery_plan' })
    .done('landscape');
}
