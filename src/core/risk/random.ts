const WORD = 2 ** 32;
const FIRST_MULTIPLIER = 0xd2511f53;
const SECOND_MULTIPLIER = 0xcd9e8d57;
const FIRST_KEY_STEP = 0x9e3779b9;
const SECOND_KEY_STEP = 0xbb67ae85;

/** The high word of a product. A float's error in it is far under half a word, so rounding removes it. */
function highWord(multiplier: number, word: number, low: number): number {
  return ((multiplier * (word >>> 0) - (low >>> 0)) / WORD + 0.5) | 0;
}

/** Philox4x32-10 (Salmon, Moraes, Dror and Shaw, 2011): turns the four words of a counter, in place, into random ones. */
export function philox(words: Uint32Array, firstKey: number, secondKey: number): void {
  let a = words[0] | 0;
  let b = words[1] | 0;
  let c = words[2] | 0;
  let d = words[3] | 0;
  let first = firstKey | 0;
  let second = secondKey | 0;
  for (let round = 0; round < 10; round++) {
    const lowOfA = Math.imul(FIRST_MULTIPLIER, a);
    const lowOfC = Math.imul(SECOND_MULTIPLIER, c);
    const highOfA = highWord(FIRST_MULTIPLIER, a, lowOfA);
    a = highWord(SECOND_MULTIPLIER, c, lowOfC) ^ b ^ first;
    b = lowOfC;
    c = highOfA ^ d ^ second;
    d = lowOfA;
    first = (first + FIRST_KEY_STEP) | 0;
    second = (second + SECOND_KEY_STEP) | 0;
  }
  words[0] = a;
  words[1] = b;
  words[2] = c;
  words[3] = d;
}

/** Assets and interest rates draw apart, so that adding either leaves the other's numbers as they were. */
const STREAMS = { assets: 0, rates: 1 };

/**
 * Standard normal numbers that depend on the seed, the trial, the year and their place alone. The key is (seed, 0) and
 * the counter (trial, year, block of four, stream), all from 0; Box–Muller turns each pair of words into two numbers.
 */
export class Normals {
  private readonly words = new Uint32Array(4);
  private readonly stream: number;
  private readonly values: Float64Array;

  constructor(
    private readonly seed: number,
    stream: keyof typeof STREAMS,
    count: number,
  ) {
    this.stream = STREAMS[stream];
    this.values = new Float64Array(count);
  }

  /** The numbers are overwritten by the next draw. */
  draw(trial: number, year: number): Float64Array {
    const { words, values } = this;
    for (let at = 0; at < values.length; at += 2) {
      const place = at & 3;
      if (place === 0) {
        words[0] = trial;
        words[1] = year;
        words[2] = at >> 2;
        words[3] = this.stream;
        philox(words, this.seed, 0);
      }
      const radius = Math.sqrt(-2 * Math.log((words[place] + 0.5) / WORD));
      const angle = (2 * Math.PI * (words[place + 1] + 0.5)) / WORD;
      values[at] = radius * Math.cos(angle);
      if (at + 1 < values.length) values[at + 1] = radius * Math.sin(angle);
    }
    return values;
  }
}
