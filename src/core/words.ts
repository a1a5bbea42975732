import { distance } from 'fastest-levenshtein';

/** Text with case, width, spacing and joining marks taken out, for comparing. */
export function fold(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\u200b_\-‐–−・'’:]/g, '');
}

/** The candidate that `text` is most like, and how many edits away it is. */
export function nearest(text: string, candidates: Iterable<string>): { word: string; edits: number } | undefined {
  const folded = fold(text.slice(0, 80));
  let best: { word: string; edits: number } | undefined;
  for (const word of candidates) {
    const edits = distance(folded, fold(word));
    if (!best || edits < best.edits) best = { word, edits };
  }
  return best;
}

/** The key of `words` that `text` is, or is a spelling of. */
export function wordFor<K extends string>(words: Readonly<Record<K, readonly string[]>>, text: string): K | undefined {
  const folded = fold(text);
  return (Object.keys(words) as K[]).find((key) => [key, ...words[key]].some((word) => fold(word) === folded));
}
