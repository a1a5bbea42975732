import MiniSearch from 'minisearch';

/** The text under one heading of the manual. */
export interface Passage {
  /** Below the site's root. */
  readonly address: string;
  readonly page: string;
  readonly heading: string;
  readonly text: string;
  /** More words to find it by. */
  readonly terms?: string;
}

const JAPANESE = /[\u3005\u3041-\u30fa\u30fc\u4e00-\u9fff]/;
const RUNS = new RegExp(`${JAPANESE.source}+|(?:(?!${JAPANESE.source})[\\p{L}\\p{N}\\p{M}])+`, 'gu');

function folded(text: string): string {
  return text.normalize('NFKC').toLowerCase();
}

/**
 * Words, and Japanese, which has no spaces, as overlapping pairs of characters: 掛金 is then found in 標準掛金率 with no
 * dictionary. The index also has each run's last character, so that every single character begins some term.
 */
function terms(text: string, isQuery: boolean): string[] {
  return (folded(text).match(RUNS) ?? []).flatMap((run) => {
    if (!JAPANESE.test(run) || run.length === 1) return [run];
    return Array.from({ length: run.length - (isQuery ? 1 : 0) }, (_, at) => run.slice(at, at + 2));
  });
}

/** A search for the passages that have every word of a query, best first. One that is headed by the query leads. */
export function searchOf(passages: readonly Passage[]): (query: string) => Passage[] {
  const index = new MiniSearch({
    fields: ['heading', 'terms', 'text'],
    tokenize: (text) => terms(text, false),
    searchOptions: {
      tokenize: (text) => terms(text, true),
      combineWith: 'AND',
      prefix: true,
      boost: { heading: 4, terms: 3 },
    },
  });
  index.addAll(passages.map((passage, id) => ({ ...passage, id })));
  return (typed) => {
    const query = folded(typed.trim()).replace(/^=?pension\.|\($/g, '');
    const found = index.search(query).map(({ id }) => passages[id as number]);
    const isNamed = ({ heading }: Passage): number => Number(folded(heading) === query);
    return found.sort((a, b) => isNamed(b) - isNamed(a));
  };
}

/** The part of a passage around the query's first word. */
export function excerpt({ text }: Passage, query: string, length = 140): string {
  const at = text.toLowerCase().indexOf(folded(query).trim().split(/\s+/)[0]);
  const start = at < length / 2 ? 0 : at - length / 4;
  return `${start > 0 ? '…' : ''}${text.slice(start, start + length)}${start + length < text.length ? '…' : ''}`;
}
