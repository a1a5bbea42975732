import type { SheetPlan, Template } from '../../../template';
import { type MadeUpYear, madeUpYears } from '../../made-up/years';
import { sizesSheet } from '../../plan-inputs/sizes';
import { Wording } from '../../wording';
import { YEAR_END_EXAMPLE, type YearEndFigures } from '../example';
import { basisSheet, censusTable, membersSheet, planSheet } from '../inputs';
import { carriedSheet } from './carried-forward';
import { inputSheet } from './inputs';
import { testsSheet } from './legal-tests';
import { recoverySheet } from './recovery-plan';
import { statementsSheet } from './statements';
import { openingBasisSheet, workingSheet } from './working';

export function yearEndSheets(w: Wording, figures: YearEndFigures): SheetPlan[] {
  const years = madeUpYears();
  const [last, now] = [figures.year - 1, figures.year].map((year) => years.get(year) as MadeUpYear);
  const inputs = [
    planSheet(w),
    basisSheet(w, w.say('Basis', '基礎率'), 'Plan_basis', figures.rates),
    membersSheet(
      w,
      w.say('Opening census', '期初の加入者'),
      'Opening_census',
      censusTable(w, last.members, figures.year - 1),
    ),
    membersSheet(w, w.say('Closing census', '期末の加入者'), 'Plan_census', censusTable(w, now.members, figures.year)),
  ];
  return [
    inputSheet(w, figures, now),
    statementsSheet(w),
    testsSheet(w),
    recoverySheet(w),
    carriedSheet(w),
    workingSheet(w),
    ...inputs,
    openingBasisSheet(w),
    sizesSheet(w, inputs),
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
