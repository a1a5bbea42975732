import { ageAt } from '../../dates/age';
import { type CalendarDate, fromSerial, toSerial } from '../../dates/calendar';
import { refusal } from '../../messages';
import { NOISE, onTick } from '../../numeric';
import { type Actives, columnFor, type MemberColumns, retirementAgeOf } from './actives';
import { provisionsOf } from './benefit';
import { blameRow, type Census, type CensusFigure } from './census';
import { retirementDay, serviceSince, valuationDay, yearsUntil } from './dating';
import type { Plan } from './plan';
import type { Group } from './scheme';

/** What a census may say of a member's own retirement and spouse. */

function dateIn(census: Census, key: CensusFigure, row: number): CalendarDate | undefined {
  const serial = census[key]?.[row];
  return serial ? fromSerial(Math.floor(serial)) : undefined;
}

function figuresFor(census: Census, members: Actives, figure: (row: number) => number): Float64Array {
  return columnFor(members, (row) => {
    try {
      return figure(row);
    } catch (error) {
      throw blameRow(census, error, row);
    }
  });
}

/** Each active member's retirement age, and the years to their retirement, where these are not simply the plan's. */
export function retirementOf(
  { plan, basis }: Group,
  census: Census,
  members: Actives,
): Pick<MemberColumns, 'retirementAge' | 'retiresIn'> {
  if (plan.retirementDate === 'birthday' && !census.retirementAge && !census.retirementDate) return {};
  const { age } = members.columns;
  const statedAge = (row: number): number => retirementAgeOf(plan, census, row);
  const retiresIn = figuresFor(census, members, (row) => {
    let day = dateIn(census, 'retirementDate', row);
    if (!day && plan.retirementDate === 'birthday') return Math.max(0, statedAge(row) - age[row]);
    const birth = dateIn(census, 'birthDate', row);
    if (!day && !birth) throw refusal('census.needsBirthDate');
    day ??= retirementDay(birth as CalendarDate, statedAge(row), plan);
    return onTick(yearsUntil(day, dateIn(census, 'hireDate', row), basis));
  });
  const retirementAge = figuresFor(census, members, (row) => {
    const day = dateIn(census, 'retirementDate', row);
    if (!day) return census.retirementAge?.[row] ?? 0;
    const birth = dateIn(census, 'birthDate', row);
    const reached = birth ? ageAt(birth, day, 'legal') : Math.floor(age[row] + retiresIn[row] + NOISE);
    const stated = census.retirementAge?.[row];
    if (stated && Math.abs(stated - reached) > 1) throw refusal('census.retirementDiffers', { reached, stated });
    return reached;
  });
  // Those who have left keep the age that the census states.
  const everyone = members.columns.retirementAge?.slice() ?? retirementAge;
  for (const row of members.rows) everyone[row] = retirementAge[row];
  return { retirementAge: everyone, retiresIn };
}

/** The years since a pensioner's day of retirement under the plan; undefined with no birth date. */
export function yearsRetired({ plan, basis }: Group, census: Census, row: number): number | undefined {
  const birth = dateIn(census, 'birthDate', row);
  if (!birth || !basis.valuationDate) return undefined;
  const day = retirementDay(birth, retirementAgeOf(plan, census, row), plan);
  return Math.max(0, serviceSince(toSerial(day) + 1, { ...basis, serviceConvention: 'months' }));
}

export function paysSpouses({ benefits }: Plan): boolean {
  return benefits.flatMap(provisionsOf).some(({ payout }) => payout.spouseShare > 0);
}

/** The spouses' ages and years of birth, where the census gives them and the plan pays a spouse. */
export function familyOf(
  { plan, basis }: Group,
  census: Census,
  members: Actives,
): Pick<MemberColumns, 'spouseYounger' | 'spouseBirthYear'> {
  if (!(census.spouseAge ?? census.spouseBirthDate) || !paysSpouses(plan)) return {};
  const spouseYounger = figuresFor(census, members, (row) => {
    const birth = dateIn(census, 'spouseBirthDate', row);
    const stated = census.spouseAge?.[row];
    const counted = birth && ageAt(birth, valuationDay(basis), basis.ageConvention);
    if (stated && counted !== undefined && Math.abs(stated - counted) > 1)
      throw refusal('census.spouseDiffers', { counted, stated });
    return onTick(members.columns.age[row] - (stated || (counted ?? NaN)));
  });
  return {
    spouseYounger,
    spouseBirthYear: columnFor(members, (row) => dateIn(census, 'spouseBirthDate', row)?.year ?? NaN),
  };
}
