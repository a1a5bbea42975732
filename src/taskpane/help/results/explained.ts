import { type Vocabulary, vocabularies } from '../../../cells/vocabulary';

/** A sentence in English, then in Japanese. */
export type Both = readonly [en: string, ja: string];

/** What each row of a block, or each column of a table, holds. The reference shows it; functions.js does not carry it. */
export interface Explained {
  readonly along: 'rows' | 'columns';
  /** The name of the `Vocabulary` that has the labels, or of several: the first with a key gives its label. */
  readonly vocabulary: string | readonly string[];
  /** By key, in the order of the result. */
  readonly meanings: Readonly<Record<string, Both>>;
  /** What holds for the whole result. */
  readonly note?: Both;
  /** A second table or another layout, which `note` introduces. */
  readonly next?: Explained;
}

/** By the function's name. */
export type Results = Readonly<Record<string, Explained>>;

export function rows(vocabulary: Explained['vocabulary'], meanings: Explained['meanings'], note?: Both): Explained {
  return { along: 'rows', vocabulary, meanings, note };
}

export function columns(vocabulary: Explained['vocabulary'], meanings: Explained['meanings'], note?: Both): Explained {
  return { along: 'columns', vocabulary, meanings, note };
}

/** A result without fixed labels. */
export function described(note: Both): Explained {
  return rows([], {}, note);
}

/** The sets of words that label a result. */
export function labelsOf({ vocabulary }: Explained): Vocabulary<string>[] {
  return [vocabulary].flat().flatMap((wanted) => vocabularies().filter(({ name }) => name === wanted));
}

export const AGE: Both = ['The age', '年齢'];
export const ID: Both = ["The row's id in the census", '加入者データの行の ID'];
export const COUNT: Both = ['The number of members in the row', 'その行の人数'];
export const SUBTOTALS: Both = [
  'With subtotals, a heading row comes first, and there is a column for each part and one for the total.',
  '集計区分を指定すると、先頭に見出しの行が付き、区分ごとの列と合計の列が並びます。',
];
