import { sum } from '../core/numeric';
import { fold } from '../core/words';
import type { Entry } from '../functions/entry';

/** Folded, and without accents, so that "ax" finds äx. */
function plain(text: string): string {
  return fold(text)
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '');
}

function score({ name, search, help, formula, args }: Entry, word: string): number {
  const has = (texts: readonly string[]): boolean => texts.some((text) => plain(text).includes(word));
  if (plain(name) === word) return 10;
  if (search.some((term) => plain(term) === word)) return 6;
  if (has([name])) return plain(name).startsWith(word) ? 8 : 5;
  if (has([...search, help.en, help.ja])) return 3;
  return has([formula, ...args.flatMap((argument) => [argument.name.en, argument.name.ja])]) ? 1 : 0;
}

/** The entries that match every word of a query, in either language, best first. */
export function find(entries: readonly Entry[], query: string): Entry[] {
  const words = query
    .replace(/^\s*=?\s*PENSION\./i, '')
    .split(/\s+/)
    .map(plain)
    .filter(Boolean);
  const scored = entries.map((entry) => ({ entry, scores: words.map((word) => score(entry, word)) }));

  return scored
    .filter(({ scores }) => !scores.includes(0))
    .sort((a, b) => sum(b.scores) - sum(a.scores))
    .map(({ entry }) => entry);
}
