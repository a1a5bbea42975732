import { sex } from '../../../cells/keywords';
import { status } from '../../../cells/plan/keywords';
import { addDays, type CalendarDate, toSerial, wholeMonths } from '../../../core/dates/calendar';
import { span, sumOf } from '../../../core/numeric';
import type { Entered } from '../../template';
import type { Wording } from '../wording';
import { seeded } from './random';
import { GRADE_POINTS, groupNames, payScale, SERVICE_POINTS } from './rules';

/** The made-up employer's members, as its personnel system exports them. */

export const VALUATION_DATE: CalendarDate = { year: 2025, month: 3, day: 31 };

const DEPARTMENTS = [
  ['Sales', '営業部'],
  ['Production', '製造部'],
  ['Development', '開発部'],
  ['Administration', '管理部'],
] as const;

/** 1,000 members, the same every time: 850 active, 30 deferred and 120 pensioners. The first row is the header. */
export function madeUpMembers(w: Wording): Entered[][] {
  const { random, between } = seeded(20_200_401);
  const { career, general } = groupNames(w);
  const member = (n: number): Entered[] => {
    const state = n <= 850 ? 'active' : n <= 880 ? 'deferred' : 'pensioner';
    const isCareer = random() < 0.6;
    const age =
      state === 'active'
        ? Math.min(between(23, 59), between(23, 75))
        : state === 'deferred'
          ? between(45, 59)
          : between(61, 84);
    // A school year's births run from 2 April.
    const birth = addDays({ year: VALUATION_DATE.year - age - 1, month: 4, day: 2 }, between(0, 363));
    const who = [
      `E${10_000 + n}`,
      w.word(status.words, state),
      isCareer ? career : general,
      w.word(sex.words, random() < (isCareer ? 0.75 : 0.4) ? 'male' : 'female'),
      toSerial(birth),
    ];
    if (state !== 'active') return [...who, null, null, null, null, null, 1_000 * between(500, 1_300)];
    const isGraduate = random() < 0.7;
    const years = Math.max(1, age - (isGraduate ? between(22, 24) : between(25, 40)));
    const hired = { year: VALUATION_DATE.year - years, month: isGraduate ? 4 : between(4, 12), day: 1 };
    const service = wholeMonths(hired, addDays(VALUATION_DATE, 1)) / 12;
    const yearsInGrade = between(6, 10);
    const gradeAfter = (served: number): number => Math.min(GRADE_POINTS.length - 1, Math.floor(served / yearsInGrade));
    const points = sumOf(
      span(0, Math.floor(service)),
      (year) => Math.min(1, service - year) * (SERVICE_POINTS + GRADE_POINTS[gradeAfter(year)]),
    );
    const [en, ja] = DEPARTMENTS[between(0, DEPARTMENTS.length - 1)];
    return [
      ...who,
      toSerial(hired),
      w.say(en, ja),
      isCareer ? `G${gradeAfter(service) + 1}` : null,
      100 * Math.round(payScale(age) * (isCareer ? between(2_300, 2_800) : between(1_850, 2_150))),
      isCareer ? Math.round(points) : null,
      null,
    ];
  };
  const header = w.say(
    'employee id,status,group,sex,birth date,hire date,department,grade,pay (monthly),accrued points,pension',
    '社員番号,区分,職種,性別,生年月日,入社年月日,所属,等級,基本給(月額),累計ポイント,年金額',
  );
  return [header.split(','), ...span(1, 1_000).map(member)];
}
