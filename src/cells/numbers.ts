import type { Message, Wording } from '../core/errors';
import { LIMITS } from '../core/limits';
import { type Cell, isBlank, refused } from './cell';
import { eraYear } from './dates';
import { text } from './messages';
import { parseNumber, parseYears } from './number-text';
import type { CellReader } from './reader';
import { Vocabulary } from './vocabulary';

function numberIn(cell: Cell, parse: (text: string) => number | undefined): number {
  if (isBlank(cell)) return 0;
  const value = typeof cell === 'string' ? parse(cell) : cell;
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  if (typeof cell === 'string' && /^[^a-z]*\d[,，]\d/i.test(cell.slice(0, 40))) {
    throw refused(cell, text('number.ambiguousComma'));
  }
  throw refused(cell, text('number.notANumber'));
}

/** Any finite number, typed or as text. A blank is 0. */
export function number(cell: Cell): number {
  return typeof cell === 'number' && cell - cell === 0 ? cell : numberIn(cell, parseNumber);
}

/** A number that passes `test`; `advice` says what does. */
export function numberWhere(test: (value: number) => boolean, ...advice: Wording): CellReader<number> {
  return (cell) => {
    const value = number(cell);
    if (!test(value)) throw refused(cell, ...advice);
    return value;
  };
}

/** A number from `least` to `most`. */
export function numberBetween(least: number, most: number, advice: Message): CellReader<number> {
  return numberWhere((value) => value >= least && value <= most, advice);
}

export function integer(least: number, most: number): CellReader<number> {
  return numberWhere(
    (value) => Number.isInteger(value) && value >= least && value <= most,
    text('number.integer', { least, most }),
  );
}

export const nonNegative = numberWhere((value) => value >= 0, text('number.nonNegative'));
export const positive = numberWhere((value) => value > 0, text('number.positive'));
export const multiplier = numberWhere((value) => value > 0 && value < 20, text('number.multiplier'));
export const monthsOfYear = numberBetween(0, 12, text('number.months'));
export const decimals = integer(-15, 15);

/** Marks a reader as one of rates or probabilities, to which a table's unit applies. */
export function ratio<T>(read: CellReader<T>): CellReader<T> {
  return Object.assign(read, { ratio: true });
}

/** A probability or a share, from 0 to 1. */
export const proportion = ratio(numberBetween(0, 1, text('number.proportion')));

/** One effective annual rate, of interest or of growth. */
export const rate = ratio((cell): number => {
  const value = number(cell);
  if (value > -1 && value < 1) return value;
  const percent = Math.abs(value) < 100 ? value : 2.5;
  throw refused(cell, text('number.rate', { percent, fraction: percent / 100 }));
});

/** A number of years, which may be typed with its unit. */
export function yearsBetween(least: number, most: number, advice: Message): CellReader<number> {
  return (cell) => {
    const value = typeof cell === 'number' ? cell : numberIn(cell, parseYears);
    if (value >= least && value <= most) return value;
    throw refused(cell, advice);
  };
}

export const age = yearsBetween(0, LIMITS.age, text('number.age', { most: LIMITS.age }));
export const years = yearsBetween(0, LIMITS.years, text('number.years', { most: LIMITS.years }));

const YEARS_AND_MONTHS =
  /^満?(?:(\d+)(?:年|歳|才|y|yrs?|years?),?)?(\d+)(?:[かカヵヶケ箇]?月|m|mos?|months?),?(?:([0-2]?\d|3[01])(?:日|d|days?))?$/i;

/** Also `20年6ヶ月`, `20年6ヶ月15日`, `20y 6m` and `6 months`. */
export function orWithMonths(read: CellReader<number>): CellReader<number> {
  return (cell) => {
    const parts = typeof cell === 'string' && YEARS_AND_MONTHS.exec(cell.normalize('NFKC').replace(/\s/g, ''));
    if (!parts || (parts[1] && Number(parts[2]) >= 12)) return read(cell);
    return read(Number(parts[1] ?? 0) + Number(parts[2]) / 12 + Number(parts[3] ?? 0) / 365);
  };
}

export function wholeAge(cell: Cell): number {
  const value = age(cell);
  if (!Number.isInteger(value)) throw refused(cell, text('number.wholeYears'));
  return value;
}

const calendarYears = integer(1000, 9999);

/** A calendar or fiscal year: `2025`, `2025年`, `2025年度` or `令和7年度`. */
export function calendarYear(cell: Cell): number {
  if (typeof cell !== 'string') return calendarYears(cell);
  const year = cell.replace(/^FY ?(?=\d{4})|年度?\s*$/gi, '');
  return calendarYears(eraYear(year) ?? year);
}

const forLife = new Vocabulary('term', { life: ['終身', 'whole life', 'for life', 'for ever', '永久'] });

/** Years, or `life`, which is Infinity. */
export function term(cell: Cell): number {
  if (typeof cell !== 'string' || isBlank(cell)) return years(cell);
  if (forLife.find(cell)) return Infinity;
  if (/[\d０-９]/.test(cell)) return years(cell);
  throw refused(cell, text('number.term'));
}

const namedFrequency = new Vocabulary('frequency', {
  yearly: ['年払', 'annual', 'annually'],
  'half-yearly': ['半年払', 'semiannual'],
  quarterly: ['四半期払'],
  monthly: ['月払', '毎月'],
});
const PAYMENTS_A_YEAR = { yearly: 1, 'half-yearly': 2, quarterly: 4, monthly: 12 };
const paymentsAYear = integer(1, LIMITS.frequency);

/** Payments a year: a whole number, or a word such as `monthly`. */
export function frequency(cell: Cell): number {
  if (typeof cell !== 'string') return paymentsAYear(cell);
  const named = namedFrequency.find(cell);
  return named ? PAYMENTS_A_YEAR[named] : paymentsAYear(cell.replace(/^年|回$/g, ''));
}
