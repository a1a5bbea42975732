import { sum } from '../../core/numeric';
import { fold } from '../../core/words';

/** Something to find, by texts in either language, from the most telling to the least. */
export interface Findable {
  readonly names: readonly string[];
  readonly terms: readonly string[];
  readonly descriptions: readonly string[];
  readonly mentions?: readonly string[];
}

const SMALL_WORDS = new Set(['a', 'an', 'the', 'of', 'for', 'to', 'in', 'my', 'do', 'i', 'is', 'how', 'what']);

/** Folded, and without accents, so that "ax" finds äx. */
function plain(text: string): string {
  return fold(text)
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');
}

function folded({ names, terms, descriptions, mentions = [] }: Findable): Required<Findable> {
  return {
    names: names.map(plain),
    terms: terms.map(plain),
    descriptions: descriptions.map(plain),
    mentions: mentions.map(plain),
  };
}

function score({ names, terms, descriptions, mentions }: Required<Findable>, word: string): number {
  const has = (texts: readonly string[]): boolean => texts.some((text) => text.includes(word));
  if (names.includes(word)) return 10;
  if (terms.includes(word)) return 9;
  if (names.some((name) => name.startsWith(word))) return 7;
  if (has(names)) return 5;
  if (has(terms)) return 4;
  return has(descriptions) ? 3 : Number(has(mentions));
}

/** Finds the items that match a whole query or its every word, best first. Equals keep their order. */
export function finder<T extends Findable>(items: readonly T[]): (query: string) => T[] {
  const index = items.map(folded);
  return (query) => {
    const typed = query.normalize('NFKC').replace(/^\s*=?\s*PENSION\.|[(?]\s*$/gi, '');
    const phrase = plain(typed);
    const words = typed
      .split(/\s+|(?<=\p{sc=Han}{2})の(?=\p{sc=Han}{2})/u)
      .map(plain)
      .filter((word) => word !== '' && !SMALL_WORDS.has(word));
    const total = (item: Required<Findable>): number => {
      const scores = words.map((word) => score(item, word));
      return 2 * score(item, phrase) + (scores.includes(0) ? 0 : sum(scores) / (words.length || 1));
    };
    return index
      .map((item, at) => ({ at, total: phrase === '' ? 0 : total(item) }))
      .filter(({ total }) => total > 0)
      .sort((a, b) => b.total - a.total)
      .map(({ at }) => items[at]);
  };
}
