/** A day of the Gregorian calendar. Months and days count from 1. */
export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

const DAY = 86_400_000;
/** Excel's day 0, for serial numbers from 1 March 1900 on. */
const EPOCH = Date.UTC(1899, 11, 30);

/** Excel's serial number, in the 1900 system. */
export function toSerial({ year, month, day }: CalendarDate): number {
  return (Date.UTC(year, month - 1, day) - EPOCH) / DAY;
}

export function fromSerial(serial: number): CalendarDate {
  const date = new Date(EPOCH + serial * DAY);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

export function isRealDate(date: CalendarDate): boolean {
  const { year, month, day } = fromSerial(toSerial(date));
  return year === date.year && month === date.month && day === date.day;
}

export function addDays(date: CalendarDate, days: number): CalendarDate {
  return fromSerial(toSerial(date) + days);
}

/** The serial number of the same day `months` later. In a month that lacks the day, it is the first of the next. */
export function anniversary({ year, month, day }: CalendarDate, months: number): number {
  return Math.min(
    toSerial({ year, month: month + months, day }),
    toSerial({ year, month: month + months + 1, day: 1 }),
  );
}

/** The same day in another year. The last day of February stays the last day of February. */
export function addYears(date: CalendarDate, years: number): CalendarDate {
  const next = addDays(date, 1);
  return next.day === 1 ? addDays({ ...next, year: next.year + years }, -1) : { ...date, year: date.year + years };
}

export function wholeMonths(from: CalendarDate, to: CalendarDate): number {
  return (to.year - from.year) * 12 + to.month - from.month - (to.day < from.day ? 1 : 0);
}

export function isoDate({ year, month, day }: CalendarDate): string {
  return [year, month, day].map((part) => String(part).padStart(2, '0')).join('-');
}
