import type { Language } from '../core/errors';
import { SEX_WORDS } from '../core/plan/inputs/sex';
import type { Rounding } from '../core/rounding';
import { type Cell, isBlank } from './cell';
import { keyword } from './vocabulary';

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

const answer = keyword('yes or no', {
  yes: ['はい', 'true', '1', 'y', 'あり', '有'],
  no: ['いいえ', 'false', '0', 'n', 'なし', '無'],
});

export const yesNo = Object.assign((cell: Cell): boolean => !isBlank(cell) && answer(cell) === 'yes', {
  words: answer.words,
});
