import { CENSUS_HEADERS } from '../../../../cells/plan/census-headers';
import { span } from '../../../../core/numeric';
import { repeat, type SheetPlan, type Template } from '../../../template';
import { type MadeUpYear, madeUpYears } from '../../made-up/years';
import { sizesSheet } from '../../plan-inputs/sizes';
import { Wording } from '../../wording';
import { RECALCULATION_EXAMPLE, type RecalculationFigures } from '../example';
import { basisSheet, censusTable, membersSheet, planSheet } from '../inputs';
import { carriedSheet } from './carried-forward';
import { comparisonSheet } from './comparison';
import { contributionsSheet } from './contributions';
import { experienceSheet, RATES_FROM_EXPERIENCE } from './experience';
import { inputSheet } from './inputs';
import { workingSheet } from './working';

const STUDY_YEARS = 3;

export function recalculationSheets(w: Wording, figures: RecalculationFigures): SheetPlan[] {
  const years = madeUpYears();
  const membersIn = (year: number): MadeUpYear['members'] => (years.get(year) as MadeUpYear).members;
  const history = span(figures.year - STUDY_YEARS, figures.year).flatMap((year) =>
    membersIn(year).flatMap(({ id, status, age }) => (status === 'active' ? [[year, id, age]] : [])),
  );
  const inputs = [
    planSheet(w),
    basisSheet(w, w.say('Old basis', '旧基礎率'), 'Old_basis', figures.rates),
    basisSheet(w, w.say('New basis', '新基礎率'), 'New_basis', RATES_FROM_EXPERIENCE),
    membersSheet(w, w.say('Census', '加入者'), 'Plan_census', censusTable(w, membersIn(figures.year), figures.year)),
    membersSheet(w, w.say('Past censuses', '過去の加入者'), 'History_census', {
      rows: [[w.say('year', '年度'), ...w.words(CENSUS_HEADERS, ['id', 'age'])], ...history],
      formats: repeat('General', 3),
    }),
  ];
  return [
    inputSheet(w, figures),
    comparisonSheet(w),
    contributionsSheet(w),
    carriedSheet(w),
    experienceSheet(w),
    workingSheet(w),
    ...inputs,
    sizesSheet(w, inputs),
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
