import type { Language } from '../core/errors';
import { SEX_WORDS } from '../core/plan/inputs/sex';
import type { Rounding } from '../core/rounding';
import { type Cell, isBlank } from './cell';
import type { CellReader } from './reader';
import { type Keyword, keyword, Vocabulary } from './vocabulary';

export const language = keyword<Language>('language', {
  en: ['英語', 'english', 'en-US'],
  ja: ['日本語', 'japanese', 'ja-JP', 'jp'],
});

export const sex = keyword('sex', SEX_WORDS);

export const TIMINGS = {
  advance: ['期初払', 'in advance', 'due', 'start', '期始払', '期初', '期始', '期首', '前払'],
  arrears: ['期末払', 'in arrears', 'end', '期末', '後払'],
} as const;

export const timing = keyword('payment timing', TIMINGS);

export const rounding = keyword<Rounding>('rounding', {
  'half up': ['四捨五入', 'nearest'],
  down: ['切捨て', '切り捨て', '切捨'],
  up: ['切上げ', '切り上げ', '切上'],
});

/** A reader of whether a cell holds the keyword `yes`. A blank does not. */
export function flag<K extends string>(read: Keyword<K>, yes: K): CellReader<boolean> & Pick<Keyword<K>, 'words'> {
  return Object.assign((cell: Cell) => !isBlank(cell) && read(cell) === yes, { words: read.words });
}

export const yesNo = flag(
  keyword('yes or no', {
    yes: ['はい', 'true', '1', 'y', 'あり', '有'],
    no: ['いいえ', 'false', '0', 'n', 'なし', '無'],
  }),
  'yes',
);

/** Words that stand in place of a figure. */
export const special = new Vocabulary('plan values', {
  all: ['すべて', '全て'],
  none: ['なし'],
  zero: ['ゼロ'],
  continuous: ['連続'],
});

/** Where a blank could mean "not given", 0 is written as a word. */
export function orZero<T>(read: CellReader<T>): CellReader<T | 0> {
  return (cell) => (typeof cell === 'string' && ['none', 'zero'].includes(special.find(cell) ?? '') ? 0 : read(cell));
}
