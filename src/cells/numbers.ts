import { shown } from '../core/errors';
import { LIMITS } from '../core/limits';
import { type Cell, isBlank, refused } from './cell';
import { parseNumber, parseYears } from './number-text';
import type { CellReader } from './reader';
import { keyword } from './vocabulary';

function numberIn(cell: Cell, parse: (text: string) => number | undefined): number {
  if (isBlank(cell)) return 0;
  const value = typeof cell === 'string' ? parse(cell) : cell;
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  if (typeof cell === 'string' && /^[^a-z]*\d[,，]\d/i.test(cell.slice(0, 40))) {
    throw refused(
      cell,
      'The comma is ambiguous. Use a point for decimals, as in 2.5, and commas only between thousands.',
      'カンマの意味が曖昧です。小数点はピリオド、カンマは3桁区切りだけに使ってください。',
    );
  }
  throw refused(cell, 'Give a number.', '数値を指定してください。');
}

/** Any finite number, typed or as text. A blank is 0. */
export function number(cell: Cell): number {
  return typeof cell === 'number' && cell - cell === 0 ? cell : numberIn(cell, parseNumber);
}

/** A number that passes `test`; `en` and `ja` say what does. */
export function numberWhere(test: (value: number) => boolean, en: string, ja: string): CellReader<number> {
  return (cell) => {
    const value = number(cell);
    if (!test(value)) throw refused(cell, en, ja);
    return value;
  };
}

export function integer(least: number, most: number): CellReader<number> {
  return numberWhere(
    (value) => Number.isInteger(value) && value >= least && value <= most,
    `Give a whole number from ${least} to ${most}.`,
    `${least}以上${most}以下の整数を指定してください。`,
  );
}

export const nonNegative = numberWhere((value) => value >= 0, 'Give 0 or more.', '0以上の数値を指定してください。');
export const positive = numberWhere((value) => value > 0, 'Give more than 0.', '0より大きい数値を指定してください。');
export const multiplier = numberWhere(
  (value) => value > 0 && value < 20,
  'Give a factor above 0 and under 20. For 84 per cent, type 84% or 0.84.',
  '0より大きく20未満の乗率を指定してください。84パーセントなら 84% または 0.84 と入力します。',
);
export const decimals = integer(-15, 15);

/** A probability or a share, from 0 to 1. */
export const proportion: CellReader<number> = Object.assign(
  numberWhere(
    (value) => value >= 0 && value <= 1,
    'Give a proportion from 0 to 1, such as 0.2 or 20%.',
    '0.2 や 20% のように、0以上1以下の割合を指定してください。',
  ),
  { ratio: true },
);

/** One effective annual rate, of interest or of growth. */
export const rate: CellReader<number> = Object.assign(
  (cell: Cell): number => {
    const value = number(cell);
    if (value > -1 && value < 1) return value;
    const [percent, fraction] = Math.abs(value) < 100 ? [shown(value), shown(value / 100)] : ['2.5', '0.025'];
    throw refused(
      cell,
      `A rate lies between -100% and 100%. For ${percent} per cent, type ${percent}% or ${fraction}.`,
      `率は -100% 超 100% 未満です。${percent}パーセントなら ${percent}% または ${fraction} と入力してください。`,
    );
  },
  { ratio: true },
);

function yearsUpTo(most: number, en: string, ja: string): CellReader<number> {
  return (cell) => {
    const value = typeof cell === 'number' ? cell : numberIn(cell, parseYears);
    if (value >= 0 && value <= most) return value;
    throw refused(cell, `Give ${en} from 0 to ${most}.`, `0以上${most}以下の${ja}を指定してください。`);
  };
}

export const age = yearsUpTo(LIMITS.age, 'an age', '年齢');
export const years = yearsUpTo(LIMITS.years, 'years', '年数');

export function wholeAge(cell: Cell): number {
  const value = age(cell);
  if (!Number.isInteger(value)) throw refused(cell, 'Give whole years.', '整数の年数を指定してください。');
  return value;
}

const calendarYears = integer(1000, 9999);

/** A calendar or fiscal year: `2025`, `2025年` or `2025年度`. */
export function calendarYear(cell: Cell): number {
  return calendarYears(typeof cell === 'string' ? cell.replace(/年度?\s*$/, '') : cell);
}

const forLife = keyword('term', { life: ['終身', 'whole life', 'for life', 'for ever', '永久'] }).words;

/** Years, or `life`, which is Infinity. */
export function term(cell: Cell): number {
  if (typeof cell !== 'string' || isBlank(cell)) return years(cell);
  if (forLife.find(cell)) return Infinity;
  if (/[\d０-９]/.test(cell)) return years(cell);
  throw refused(cell, 'Give a number of years, or "life".', '年数または「終身」を指定してください。');
}

const namedFrequency = keyword('frequency', {
  yearly: ['年払', 'annual', 'annually'],
  'half-yearly': ['半年払', 'semiannual'],
  quarterly: ['四半期払'],
  monthly: ['月払', '毎月'],
}).words;
const PAYMENTS_A_YEAR = { yearly: 1, 'half-yearly': 2, quarterly: 4, monthly: 12 };
const paymentsAYear = integer(1, LIMITS.frequency);

/** Payments a year: a whole number, or a word such as `monthly`. */
export function frequency(cell: Cell): number {
  if (typeof cell !== 'string') return paymentsAYear(cell);
  const named = namedFrequency.find(cell);
  return named ? PAYMENTS_A_YEAR[named] : paymentsAYear(cell.replace(/^年|回$/g, ''));
}
