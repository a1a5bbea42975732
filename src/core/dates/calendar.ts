/** A day of the Gregorian calendar. Months and days count from 1. */
export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** Days are counted from 1 March of the year 0, so that a leap day ends its year. This is Excel's day 0 in that count. */
const EPOCH = 693_899;

function daysBeforeYear(year: number): number {
  return 365 * year + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
}

/** From March, every five months have 153 days. */
function daysBeforeMonth(sinceMarch: number): number {
  return Math.floor((153 * sinceMarch + 2) / 5);
}

/** Excel's serial number, in the 1900 system from 1 March 1900 on. A month or a day may run past its end. */
export function toSerial({ year, month, day }: CalendarDate): number {
  const years = Math.floor((month - 3) / 12);
  return daysBeforeYear(year + years) + daysBeforeMonth(month - 3 - 12 * years) + day - 1 - EPOCH;
}

/** The date of a serial number. A time of day is dropped. */
export function fromSerial(serial: number): CalendarDate {
  const days = Math.floor(serial) + EPOCH;
  const guess = Math.floor((days + 2) / 365.2425);
  const year = daysBeforeYear(guess) > days ? guess - 1 : guess;
  const dayOfYear = days - daysBeforeYear(year);
  const sinceMarch = Math.floor((5 * dayOfYear + 2) / 153);
  return {
    year: sinceMarch < 10 ? year : year + 1,
    month: sinceMarch < 10 ? sinceMarch + 3 : sinceMarch - 9,
    day: dayOfYear - daysBeforeMonth(sinceMarch) + 1,
  };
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
