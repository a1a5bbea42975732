import { resetMethod } from '../../../../cells/statutory/tables';
import type { ResetMethod } from '../../../../core/statutory/reset';
import { byOption } from '../../../formulas';
import { FORMATS } from '../../../looks';
import type { SheetPlan } from '../../../template';
import type { Wording } from '../../wording';
import { Report } from '../report';

const { amount } = FORMATS;

/** The valuation in force; on the new basis at the old rate of interest; and as it now is. */
export const STAGES = [
  { name: 'Old', rate: 'Old_rate', basis: 'Old_basis' },
  { name: 'Interim', rate: 'Old_rate', basis: 'New_basis' },
  { name: 'New', rate: 'New_rate', basis: 'New_basis' },
] as const;

export function stageTitles(w: Wording): string[] {
  return [w.say('in force', '現行'), w.say('new basis, old interest', '基礎率の変更後'), w.say('new', '利率の変更後')];
}

/** Special contributions by one method. A cut in the rate has its own layer only if the user gave it a term. */
export function reset(w: Wording, method: ResetMethod): string {
  const newTerm = method === 'new term' ? 'New_term' : '';
  return `PENSION.RESET_SPECIAL(New_rate,New_unfunded,Special_layers,Special_years,"${method}",${newTerm},Rate_cut,Rate_cut_years,12,,,${w.code})`;
}

export function workingSheet(w: Wording): SheetPlan {
  const titles = stageTitles(w);
  const title = w.say('Working', '計算');
  const report = new Report(title, title, [46, 20, 18, 12, 12]);
  STAGES.forEach(({ name, rate, basis }, at) =>
    report
      .heading(titles[at])
      .spilledBlock(`PENSION.VALUATION(${rate},Plan_rules,${basis},Plan_census,${w.code})`, 12, `${name}_values`),
  );
  const resets = resetMethod.words.keys.map((method) => reset(w, method));
  const chosen = byOption('Reset_method', w.words(resetMethod.words), resets);
  return report
    .heading(w.say('Special contributions, before rounding', '端数処理前の特別掛金'))
    .spilledTable(chosen, {
      rows: 8,
      formats: ['General', amount, '#,##0.00', 'General', 'General'],
      name: 'New_layers',
    })
    .done();
}
