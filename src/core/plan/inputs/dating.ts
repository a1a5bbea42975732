import { ageAt, serviceBetween } from '../../dates/age';
import { addDays, anniversary, type CalendarDate, fromSerial, toSerial } from '../../dates/calendar';
import { refusal, text } from '../../messages';
import { NOISE } from '../../numeric';
import { allRows } from './actives';
import type { Basis } from './basis';
import { blameRow, type Census, sizeOf } from './census';
import type { PlanSettings } from './rules';

/** How a census's dates become years. */

export type Dating = Pick<Basis, 'valuationDate' | 'ageConvention' | 'serviceConvention'>;

export function valuationDay({ valuationDate }: Dating): CalendarDate {
  if (!valuationDate) throw refusal('census.needsDate');
  return valuationDate;
}

/** The last day that counts as served: a month's last day does, and any other valuation date is the start of its day. */
export function lastDayServed(valuationDate: CalendarDate): CalendarDate {
  return addDays(valuationDate, 1).day === 1 ? valuationDate : addDays(valuationDate, -1);
}

/** Service from a date to the valuation; below 0 for a date after it. */
export function serviceSince(serial: number, dating: Dating): number {
  const last = lastDayServed(valuationDay(dating));
  if (serial <= toSerial(last) + 1) return serviceBetween(fromSerial(serial), last, dating.serviceConvention);
  return -serviceBetween(addDays(last, 1), fromSerial(serial - 1), dating.serviceConvention);
}

/** A conversion of dates that remembers its results, since members share their dates. */
function remembering(convert: (serial: number) => number, dates: ArrayLike<number>): (serial: number) => number {
  if (dates.length < 5_000) return convert;
  const known = new Float64Array(1 << 16);
  return (serial) => (serial < known.length ? (known[serial | 0] ||= convert(serial)) : convert(serial));
}

/** Fills in `years` for some rows from their dates. Where a row has both, they must agree within a year. */
export function fillYears(
  years: Float64Array,
  key: 'age' | 'service',
  { census, rows }: { census: Census; rows: Int32Array },
  dating: Dating,
): void {
  const dateKey = key === 'age' ? 'birthDate' : 'hireDate';
  const dates = census[dateKey];
  const isStated = census[key] !== undefined;
  if (!dates || rows.length === 0 || (isStated && !dating.valuationDate)) return;
  const day = valuationDay(dating);
  const last = lastDayServed(day);
  const convert = remembering((serial) => {
    const date = fromSerial(Math.floor(serial));
    return key === 'age'
      ? ageAt(date, day, dating.ageConvention)
      : serviceBetween(date, last, dating.serviceConvention);
  }, dates);
  let row = 0;
  try {
    for (let at = 0; at < rows.length; at++) {
      row = rows[at];
      if (dates[row] === 0 && isStated) continue;
      if (dates[row] === 0) throw refusal('census.blankDate');
      const counted = convert(dates[row]);
      if (years[row] === 0) years[row] = counted;
      else if (Math.abs(years[row] - counted) > 1)
        throw refusal('census.dateDiffers', { counted, what: text(`word.${key}`), stated: years[row] });
    }
  } catch (error) {
    throw blameRow(census, error, row, dateKey);
  }
}

/** Everyone's age, from their birth date where it is not stated. */
export function agesOf(census: Census, dating: Dating): Float64Array {
  const ages = census.age ? Float64Array.from(census.age) : new Float64Array(sizeOf(census));
  fillYears(ages, 'age', { census, rows: allRows(ages.length) }, dating);
  return ages;
}

/** The calendar year of birth of someone who is of this age at the valuation. */
export function birthYearAt(valuationDate: CalendarDate, age: number): number {
  const whole = Math.floor(age + NOISE);
  const months = (age - whole) * 12;
  return valuationDate.year - whole - (months > valuationDate.month - 1 + (valuationDate.day - 1) / 31 + NOISE ? 1 : 0);
}

/** The day of retirement under a plan: the end of the month or the fiscal year in which the legal age is reached. */
export function retirementDay(birth: CalendarDate, age: number, plan: PlanSettings): CalendarDate {
  const { year, month } = fromSerial(anniversary(birth, Math.round(12 * age)) - 1);
  const months = plan.retirementDate === 'month end' ? 0 : (plan.fiscalYearEndMonth - month + 12) % 12;
  return addDays({ year, month: month + months + 1, day: 1 }, -1);
}

/** The years from the valuation to the end of a day. With a hire date, they are what service gains by then. */
export function yearsUntil(day: CalendarDate, hired: CalendarDate | undefined, dating: Dating): number {
  const last = lastDayServed(valuationDay(dating));
  if (toSerial(day) <= toSerial(last)) return 0;
  const convention = /months|exact/.test(dating.serviceConvention) ? dating.serviceConvention : 'months';
  const from = hired ?? addDays(last, 1);
  return serviceBetween(from, day, convention) - serviceBetween(from, last, convention);
}
