import type { AgeConvention, ServiceConvention } from '../core/dates/age';
import { type CalendarDate, fromSerial, isRealDate, toSerial } from '../core/dates/calendar';
import { type Cell, refused } from './cell';
import { text as message } from './messages';
import { keyword } from './vocabulary';

/** The eras, by kanji and by letter, with the day on which each began. */
const ERAS = [
  { names: ['明治', '明', 'M'], start: { year: 1868, month: 10, day: 23 } },
  { names: ['大正', '大', 'T'], start: { year: 1912, month: 7, day: 30 } },
  { names: ['昭和', '昭', 'S'], start: { year: 1926, month: 12, day: 25 } },
  { names: ['平成', '平', 'H'], start: { year: 1989, month: 1, day: 8 } },
  { names: ['令和', '令', 'R'], start: { year: 2019, month: 5, day: 1 } },
];
const WESTERN =
  /^(\d{4})(?:[-/.年](\d{1,2})[-/.月](\d{1,2})日?|(\d{2})(\d{2}))(?:T?\d{1,2}:\d\d(?::\d\d(?:\.\d+)?)?Z?)?$/;
const JAPANESE = /^([^\d元.]{1,2})\.?(\d{1,2}|元)[-/.年](\d{1,2})[-/.月](\d{1,2})日?$/;
const PACKED = /^([^\d元.]{1,2})(\d\d)(\d\d)(\d\d)$/;
const YEAR_LAST = /^\s*(\d{1,2})[-/.](\d{1,2})[-/.](\d{4})(?:\s+\d{1,2}:\d\d(?::\d\d)?(?: ?[AP]M)?)?\s*$/i;
const MONTHS = 'JANUARY FEBRUARY MARCH APRIL MAY JUNE JULY AUGUST SEPTEMBER OCTOBER NOVEMBER DECEMBER'.split(' ');
const DAY_FIRST = /^(?<day>\d{1,2})(?:ST|ND|RD|TH)?[-/.]?(?<name>[A-Z]{3,9})[-/.,]*(?<year>\d{4})$/;
const MONTH_FIRST = /^(?<name>[A-Z]{3,9})[-/.]?(?<day>\d{1,2})(?:ST|ND|RD|TH)?[-/.,]?(?<year>\d{4})$/;
/** Serial numbers from 1 March 1900, before which Excel's calendar is wrong, to the end of 2173. */
const SERIALS = { least: 61, most: 99_999 };

function inEra(name: string, count: string): { start: CalendarDate; year: number } | undefined {
  const start = ERAS.find(({ names }) => names.includes(name))?.start;
  return start && { start, year: start.year + (count === '元' ? 0 : Number(count) - 1) };
}

/** An era's count may run past its end, as 平成32年 does in documents written before the era changed. */
function eraDate(text: string): CalendarDate | undefined {
  const [, name, count, month, day] = JAPANESE.exec(text) ?? PACKED.exec(text) ?? [];
  const era = inEra(name, count);
  if (!era) return undefined;
  const date = { year: era.year, month: Number(month), day: Number(day) };
  return toSerial(date) >= toSerial(era.start) ? date : undefined;
}

function namedMonthDate(text: string): CalendarDate | undefined {
  const { day, name, year } = (DAY_FIRST.exec(text) ?? MONTH_FIRST.exec(text))?.groups ?? {};
  const month = 1 + MONTHS.findIndex((whole) => whole.startsWith(name));
  return month > 0 ? { year: Number(year), month, day: Number(day) } : undefined;
}

/** A date as people type it; undefined for anything else. */
export function parseDate(typed: string): CalendarDate | undefined {
  const text = typed
    .slice(0, 40)
    .normalize('NFKC')
    .trim()
    .replace(/(?<=\d)\s+(?=\d{1,2}:)/, 'T')
    .replace(/\s/g, '')
    .toUpperCase();
  const western = WESTERN.exec(text);
  const date = western
    ? { year: Number(western[1]), month: Number(western[2] ?? western[4]), day: Number(western[3] ?? western[5]) }
    : (namedMonthDate(text) ?? eraDate(text));
  return date && date.year >= 1850 && date.year < 2200 && isRealDate(date) ? date : undefined;
}

/** A serial number of the 1900 system, `20250401`, or text such as `2025/4/1` or `令和7年4月1日`. */
export function date(cell: Cell): CalendarDate {
  const serial = typeof cell === 'string' && /^\s*\d{5}\s*$/.test(cell) ? Number(cell) : cell;
  if (typeof serial === 'number' && serial >= SERIALS.least && serial <= SERIALS.most) {
    if (serial < 1900 || serial > 2200) return fromSerial(Math.floor(serial));
    throw refused(cell, message('date.year'));
  }
  const parsed = typeof cell === 'string' || typeof cell === 'number' ? parseDate(String(cell)) : undefined;
  if (parsed) return parsed;
  const isAmbiguous = /^(\d{6,7}|\d{1,2}[-/.](\d{1,2}|[a-z]{3})[-/.]\d{2,4})$/i.test(
    String(cell).normalize('NFKC').trim(),
  );
  throw refused(cell, message(isAmbiguous ? 'date.ambiguous' : 'date.unreal'));
}

export type DateOrder = 'day first' | 'month first';

function yearLastParts(cell: Cell): number[] | undefined {
  return typeof cell === 'string' ? YEAR_LAST.exec(cell.normalize('NFKC'))?.slice(1).map(Number) : undefined;
}

/** Whether a cell is a date such as `01/04/2003`, which cannot be read without its order. */
export function isYearLast(cell: Cell): boolean {
  return yearLastParts(cell) !== undefined;
}

/** The order that the dates among some cells show; undefined if they show neither, or both. */
export function dateOrderOf(cells: readonly Cell[]): DateOrder | undefined {
  const dates = cells.map(yearLastParts).filter((parts) => !!parts);
  const isDayFirst = dates.some(([first]) => first > 12);
  if (isDayFirst === dates.some(([, second]) => second > 12)) return undefined;
  return isDayFirst ? 'day first' : 'month first';
}

export function dateInOrder(cell: Cell, order: DateOrder | undefined): CalendarDate {
  const [first, second, year] = yearLastParts(cell) ?? [];
  if (!order && first !== second) throw refused(cell, message('date.ambiguous'));
  const parsed = parseDate(order === 'day first' ? `${year}/${second}/${first}` : `${year}/${first}/${second}`);
  if (!parsed) throw refused(cell, message('date.unreal'));
  return parsed;
}

/** The calendar year of `令和5` or `R5`; undefined for anything else. */
export function eraYear(typed: string): number | undefined {
  const [, name, count] =
    /^([^\d元.]{1,2})\.?(\d{1,2}|元)$/.exec(typed.normalize('NFKC').replace(/\s/g, '').toUpperCase()) ?? [];
  return inEra(name, count)?.year;
}

export const ageConvention = keyword<AgeConvention>('age convention', {
  'last birthday': ['満年齢'],
  legal: ['法定年齢', '法定'],
  nearest: ['最近接年齢', '四捨五入'],
  insurance: ['保険年齢'],
  'fiscal year end': ['年度末年齢', '年度末'],
  exact: ['厳密', '日割'],
  months: ['満月数', '月割'],
});

export const serviceConvention = keyword<ServiceConvention>('service convention', {
  months: ['満月数', '月未満切捨て'],
  'months up': ['月未満切上げ'],
  'calendar months': ['暦月'],
  years: ['満年数', '年未満切捨て'],
  'years up': ['年未満切上げ'],
  nearest: ['四捨五入'],
  exact: ['厳密', '日割'],
});
