import { refusal } from '../messages';
import { addDays, anniversary, type CalendarDate, isoDate, toSerial, wholeMonths } from './calendar';

/** A way of counting age, as `ageAt` describes. */
export type AgeConvention =
  'last birthday' | 'legal' | 'nearest' | 'insurance' | 'fiscal year end' | 'exact' | 'months';

/** A way of counting service. `calendar months` counts every month that it touches, and `nearest` is in years. */
export type ServiceConvention = 'months' | 'months up' | 'calendar months' | 'years' | 'years up' | 'nearest' | 'exact';

function checkOrder(from: CalendarDate, to: CalendarDate): void {
  if (toSerial(from) <= toSerial(to)) return;
  throw refusal('date.order', { from: isoDate(from), to: isoDate(to) });
}

function wholeYears(from: CalendarDate, to: CalendarDate): number {
  return Math.floor(wholeMonths(from, to) / 12);
}

/** Whole years, and the days since the last anniversary over the days between it and the next. */
function exactYears(from: CalendarDate, to: CalendarDate): number {
  const years = wholeYears(from, to);
  const last = anniversary(from, 12 * years);
  const next = anniversary(from, 12 * years + 12);
  return years + (toSerial(to) - last) / (next - last);
}

/**
 * `legal` age rises on the day before the birthday. `insurance` age drops up to six whole months and rounds up beyond.
 * `fiscal year end` is the legal age on the next 31 March, so a cohort runs from 2 April to 1 April.
 */
export function ageAt(birth: CalendarDate, date: CalendarDate, convention: AgeConvention = 'last birthday'): number {
  checkOrder(birth, date);
  switch (convention) {
    case 'last birthday':
      return wholeYears(birth, date);
    case 'legal':
      return wholeYears(birth, addDays(date, 1));
    case 'nearest':
      return Math.floor((wholeMonths(birth, date) + 6) / 12);
    case 'insurance':
      return Math.floor((wholeMonths(birth, date) + 5) / 12);
    case 'fiscal year end':
      return wholeYears(birth, { year: date.year + (date.month > 3 ? 1 : 0), month: 4, day: 1 });
    case 'exact':
      return exactYears(birth, date);
    case 'months':
      return wholeMonths(birth, date) / 12;
  }
}

/** Years of service from the start of `first` to the end of `last`, so that both days count. */
export function serviceBetween(
  first: CalendarDate,
  last: CalendarDate,
  convention: ServiceConvention = 'months',
): number {
  const end = addDays(last, 1);
  if (toSerial(first) !== toSerial(end)) checkOrder(first, last);
  const months = wholeMonths(first, end);
  const monthsUp = months + (anniversary(first, months) < toSerial(end) ? 1 : 0);
  switch (convention) {
    case 'months':
      return months / 12;
    case 'months up':
      return monthsUp / 12;
    case 'calendar months':
      return monthsUp && ((last.year - first.year) * 12 + last.month - first.month + 1) / 12;
    case 'years':
      return Math.floor(months / 12);
    case 'years up':
      return Math.ceil(monthsUp / 12);
    case 'nearest':
      return Math.floor((months + 6) / 12);
    case 'exact':
      return exactYears(first, end);
  }
}
