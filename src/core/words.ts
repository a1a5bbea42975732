import { distance } from 'fastest-levenshtein';

/** Text with case, width, spacing and joining marks taken out, for comparing. */
export function fold(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s\u200b_\-‐–−・'’:]/g, '');
}

/** A key in camel case, spelt as words: `pvPay` is "pv pay". */
export function inWords(key: string): string {
  return key.replace(/(?<=[a-z])[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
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

/** Words that sound alike, which a Japanese keyboard offers for each other. */
const HOMOPHONES = {
  待機: '待期',
  保障: '保証',
  原価: '現価',
  年令: '年齢',
  障碍: '障害',
  障がい: '障害',
  消却: '償却',
};
const KANJI = /\p{Script=Han}/gu;

function isSwap(a: string, b: string): boolean {
  const at = [...a].findIndex((letter, place) => letter !== b[place]);
  return at >= 0 && a.slice(0, at) + a[at + 1] + a[at] + a.slice(at + 2) === b;
}

/** One key missed, added, mistaken or swapped. Another kanji, digit or first letter makes another word, as does any change to a short one. */
function isSlip(typed: string, word: string): boolean {
  if (Object.entries(HOMOPHONES).some(([wrong, right]) => typed.replace(wrong, right) === word)) return true;
  const kept = (text: string): string => `${text.match(KANJI)}${text.match(/\d/g)}`;
  if (Math.max(typed.length, word.length) < 4 || kept(typed) !== kept(word)) return false;
  return isSwap(typed, word) || (distance(typed, word) === 1 && (typed[0] === word[0] || typed.length !== word.length));
}

/** The candidate that `text` is a plain slip for. A word that is merely alike, such as 定率 for 定額, is never offered. */
export function slipFor(text: string, candidates: Iterable<string>): string | undefined {
  const typed = fold(text.slice(0, 80));
  return [...candidates].find((word) => isSlip(typed, fold(word)));
}

/** The key of `words` that `text` is, or is a spelling of. */
export function wordFor<K extends string>(words: Readonly<Record<K, readonly string[]>>, text: string): K | undefined {
  const folded = fold(text);
  return (Object.keys(words) as K[]).find((key) => [key, ...words[key]].some((word) => fold(word) === folded));
}
