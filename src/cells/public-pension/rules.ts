import { type AwardRules, MissingRule } from '../../core/public-pension/awards';
import { blockOf } from '../block';
import { Fields } from '../fields';
import { flag } from '../keywords';
import { refusal, text } from '../messages';
import { nonNegative, numberBetween, numberWhere, positive, proportion } from '../numbers';
import type { RangeReader } from '../reader';
import { word } from '../result';
import { keyword } from '../vocabulary';

const accrual = numberWhere((value) => value >= 0 && value < 0.1, text('publicPension.accrualRate'));
const earnings = numberWhere((value) => value > 0 && value < 0.1, text('publicPension.accrualRate'));
const grade = numberBetween(1, 2, text('publicPension.gradeFactor'));

export const AWARD_KEYS = new Fields('award rules keys', {
  earningsRate: [earnings, '給付乗率'],
  occupationalRate: [accrual, '職域乗率'],
  dutySurvivorRate: [accrual, '公務遺族乗率'],
  cohortEarningsRate: [earnings, '生年別給付乗率'],
  cohortOccupationalRate: [accrual, '生年別職域乗率'],
  cohortDutySurvivorRate: [accrual, '生年別公務遺族乗率'],
  gradeFactor: [grade, '等級倍率'],
  dutyGradeFactor: [grade, '公務等級倍率'],
  'non-duty grade factor': [grade, '公務外等級倍率'],
  gradeShare: [proportion, '1・2級の割合'],
  dutyGradeShare: [proportion, '公務1・2級の割合'],
  'non-duty grade share': [proportion, '公務外1・2級の割合'],
  bonusDivisor: [positive, '総報酬換算率'],
  deductionRate: [proportion, '割落し率'],
  basicPension: [nonNegative, '基礎年金額'],
  childSupplement: [nonNegative, '子の加算額'],
  minimumEarnings: [nonNegative, '厚生年金相当の最低保障額'],
  'minimum grades 1-2': [nonNegative, '1・2級の最低保障額'],
  'minimum grade 3': [nonNegative, '3級の最低保障額'],
  minimumSurvivor: [nonNegative, '遺族の最低保障額'],
  minimumMonths: [nonNegative, 'みなし月数'],
  fullRateMonths: [nonNegative, '職域満額の月数'],
  shortServiceShare: [proportion, '短期の職域割合'],
  survivorShare: [proportion, '遺族の支給割合'],
  dutyBaseRate: [proportion, '公務障害の基本率'],
  dutyGradeRate: [proportion, '公務障害の等級加算率'],
});

export const awardRules: RangeReader<AwardRules> = blockOf(AWARD_KEYS);

const dutyWord = keyword('duty', {
  duty: ['公務', '公務上', 'true', 'yes', '1'],
  'non-duty': ['公務外', 'false', 'no', '0'],
});

export const duty = flag(dutyWord, 'duty');

/** Runs `job`, naming any rule that it lacks as the user would type it. */
export function namingRules<T>(job: () => T): T {
  try {
    return job();
  } catch (error) {
    if (!(error instanceof MissingRule)) throw error;
    throw refusal('publicPension.needsRule', { key: word(AWARD_KEYS, error.key) });
  }
}
