import type { AgeConvention, ServiceConvention } from '../core/dates/age';
import { type CalendarDate, fromSerial, isRealDate, toSerial } from '../core/dates/calendar';
import { type Cell, refused } from './cell';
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
/** Serial numbers from 1 March 1900, before which Excel's calendar is wrong, to the end of 2173. */
const [FIRST_SERIAL, LAST_SERIAL] = [61, 99_999];

/** An era's count may run past its end, as 平成32年 does in documents written before the era changed. */
function eraDate(text: string): CalendarDate | undefined {
  const [, name, year, month, day] = JAPANESE.exec(text) ?? [];
  const era = ERAS.find(({ names }) => names.includes(name));
  if (!era) return undefined;
  const date = {
    year: era.start.year + (year === '元' ? 0 : Number(year) - 1),
    month: Number(month),
    day: Number(day),
  };
  return toSerial(date) >= toSerial(era.start) ? date : undefined;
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
    : eraDate(text);
  return date && date.year >= 1850 && date.year < 2200 && isRealDate(date) ? date : undefined;
}

/** A serial number of the 1900 system, `20250401`, or text such as `2025/4/1` or `令和7年4月1日`. */
export function date(cell: Cell): CalendarDate {
  const serial = typeof cell === 'string' && /^\s*\d{5}\s*$/.test(cell) ? Number(cell) : cell;
  if (typeof serial === 'number' && serial >= FIRST_SERIAL && serial <= LAST_SERIAL) {
    if (serial < 1900 || serial > 2200) return fromSerial(Math.floor(serial));
    throw refused(
      cell,
      'That looks like a year. Give a whole date, such as 2025/4/1.',
      '年だけのようです。2025/4/1 のように年月日を指定してください。',
    );
  }
  const parsed = typeof cell === 'string' || typeof cell === 'number' ? parseDate(String(cell)) : undefined;
  if (parsed) return parsed;
  const text = String(cell).normalize('NFKC').trim();
  if (/^(\d{6,7}|\d{1,2}[-/.]\d{1,2}[-/.]\d{2,4})$/.test(text)) {
    throw refused(
      cell,
      'That is ambiguous: the order of day and month, and numeric era codes, differ between systems. Write 2025/4/1 or R7.4.1.',
      '年月日の順序や元号コードはシステムごとに異なるため読めません。2025/4/1 や R7.4.1 と入力してください。',
    );
  }
  throw refused(
    cell,
    'Give a real date, such as 2025/4/1, 20250401 or R7.4.1.',
    '2025/4/1、20250401、令和7年4月1日 のような実在する日付を指定してください。',
  );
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
