import type { InputError, Language, Text } from '../core/errors';
import { fold, inWords, nearest, slipFor } from '../core/words';
import { type Cell, passOnError, refused } from './cell';
import { text } from './messages';

/** A word's Japanese label, then any other spellings in either language. */
export type Spellings = readonly [ja: string, ...also: string[]];

const everyVocabulary: Vocabulary<string>[] = [];

/** Every set of keywords, keys and headers in the product. */
export function vocabularies(): readonly Vocabulary<string>[] {
  return everyVocabulary;
}

/**
 * A set of keywords, keys or headers, read in English or Japanese.
 * A key is its own English label, with camelCase spelt as words: `pvPay` is "pv pay".
 */
export class Vocabulary<K extends string> {
  readonly keys: readonly K[];
  private readonly byFolded = new Map<string, K>();
  private readonly byExact = new Map<string, K>();

  /** @param name What the words are, unique in the product: "funding method". */
  constructor(
    readonly name: string,
    private readonly words: Readonly<Record<K, Spellings>>,
  ) {
    this.keys = Object.keys(words) as K[];
    for (const key of this.keys) {
      for (const spelling of this.spellings(key)) {
        this.byExact.set(spelling, key);
        if (!this.byFolded.has(fold(spelling))) this.byFolded.set(fold(spelling), key);
      }
    }
    everyVocabulary.push(this as Vocabulary<string>);
  }

  label(key: K, language: Language): string {
    if (language === 'ja') return this.words[key][0];
    return inWords(key);
  }

  spellings(key: K): string[] {
    return [this.label(key, 'en'), ...this.words[key]];
  }

  find(cell: Cell | undefined): K | undefined {
    if (typeof cell === 'string') return this.byExact.get(cell) ?? this.byFolded.get(fold(cell));
    passOnError(cell);
    return cell === null || cell === undefined ? undefined : this.byFolded.get(String(cell));
  }

  /** The key that is within two edits of `typed`, or fewer if that is short. */
  like(typed: string): K | undefined {
    const guess = nearest(typed, this.byExact.keys());
    return guess && guess.edits <= Math.min(2, (typed.length - 1) / 3) ? this.byExact.get(guess.word) : undefined;
  }

  /** The labels of some keys, parted by commas. */
  list(keys: readonly K[] = this.keys): Text {
    const joined = (language: Language): string => keys.map((key) => this.label(key, language)).join(', ');
    return { en: joined('en'), ja: joined('ja') };
  }

  /** The error for a cell that is none of these words. It suggests one for a plain slip, and otherwise lists them. */
  unknown(cell: Cell): InputError {
    const guess = typeof cell === 'string' ? slipFor(cell, this.byExact.keys()) : undefined;
    const words = this.list();
    if (guess === undefined) return refused(cell, text('word.oneOf', { words }));
    return refused(
      cell,
      this.keys.length > 8 ? text('word.slip', { guess }) : text('word.slipOrOneOf', { guess, words }),
    );
  }

  read(cell: Cell): K {
    const key = this.find(cell);
    if (key === undefined) throw this.unknown(cell);
    return key;
  }
}

export interface Keyword<K extends string> {
  (cell: Cell): K;
  readonly words: Vocabulary<K>;
}

/** A reader of one keyword out of `words`. */
export function keyword<K extends string>(name: string, words: Readonly<Record<K, Spellings>>): Keyword<K> {
  const vocabulary = new Vocabulary(name, words);
  return Object.assign((cell: Cell) => vocabulary.read(cell), { words: vocabulary });
}
