import { inflateSync, strFromU8 } from 'fflate';

/** Base 85, in the characters from `(` on, less the backslash: none needs escaping in a string. */
export const DIGITS = { base: 85, first: 40, skipped: 92 };

/** What is inflated at start-up. The first `rare` strings are properties of one object, and the rest are variables. */
export type Packed = readonly [strings: readonly string[], rare: number, tables: readonly unknown[]];

/** How far each message's code is along the strings from the last one's, and the messages. */
export type PackedCatalogue = readonly [steps: readonly number[], texts: readonly string[]];

/** `a0`, `A0`, `a1` … `ZZ`: the property of each rare string. */
export const MOST_RARE = 2 * 26 * 36;
export function rareKey(at: number): string {
  const key = (360 + (at >> 1)).toString(36);
  return at % 2 ? key.toUpperCase() : key;
}

function inflated(text: string): unknown {
  const { base, first, skipped } = DIGITS;
  const words = new DataView(new ArrayBuffer((text.length / 5) * 4));
  for (let at = 0; at < text.length;) {
    const offset = (at / 5) * 4;
    let word = 0;
    for (const end = at + 5; at < end; at++) {
      const code = text.charCodeAt(at);
      word = word * base + code - first - (code > skipped ? 1 : 0);
    }
    words.setUint32(offset, word);
  }
  return JSON.parse(strFromU8(inflateSync(new Uint8Array(words.buffer))));
}

/** Empty objects, which are all filled when anything is first asked of one. */
function filledOnUse(count: number, text: string, strings: readonly string[]): object[] {
  const targets = Array.from({ length: count }, (): Record<string, string> => ({}));
  let filled = false;
  const fill = (): undefined => {
    if (filled) return;
    (inflated(text) as PackedCatalogue[]).forEach(([steps, texts], at) => {
      let place = 0;
      steps.forEach((step, message) => (targets[at][strings[(place += step)]] = texts[message]));
    });
    filled = true;
  };
  // Every operation on a proxy first looks up its trap. Here it finds none, and so goes on to the target.
  const traps = new Proxy({}, { get: fill });
  return targets.map((target) => new Proxy(target, traps));
}

/** Runs at the head of the built script, and gives back the constants that `pack` took out of it. */
export function unpack(atOnce: string, catalogues: number, onUse: string): unknown[] {
  const [texts, rare, tables] = inflated(atOnce) as Packed;
  // Keys are interned, as literals are, so they compare as fast.
  const strings = Object.keys(Object.fromEntries(texts.map((text) => [text, 0])));
  const byKey = Object.fromEntries(strings.slice(0, rare).map((text, at) => [rareKey(at), text]));
  return [byKey, ...strings.slice(rare), ...tables, ...filledOnUse(catalogues, onUse, strings)];
}
