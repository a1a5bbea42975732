import { inflateSync, strFromU8 } from 'fflate';

/** Base 85, in the characters from `(` on, less the backslash: none needs escaping in a string. */
export const DIGITS = { base: 85, first: 40, skipped: 92 };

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
function filledOnUse(count: number, text: string): object[] {
  const targets = Array.from({ length: count }, () => ({}));
  let filled = false;
  const fill = (): undefined => {
    if (!filled) (inflated(text) as object[]).forEach((table, at) => Object.assign(targets[at], table));
    filled = true;
  };
  // Every operation on a proxy first looks up its trap. Here it finds none, and so goes on to the target.
  const traps = new Proxy({}, { get: fill });
  return targets.map((target) => new Proxy(target, traps));
}

/** Runs at the head of the built script, and gives back the constants that `pack` took out of it. */
export function unpack(atOnce: string, catalogues: number, onUse: string): unknown[] {
  const [strings, tables] = inflated(atOnce) as [object, unknown[]];
  // Keys are interned, as literals are, so they compare as fast.
  return [...Object.keys(strings), ...tables, ...filledOnUse(catalogues, onUse)];
}
