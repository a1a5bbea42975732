import { deflateRawSync } from 'node:zlib';
import ts from 'typescript';
import { type Constant, constantsOf, type Use } from './constants';
import { DIGITS } from './unpack';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ$_'];
const KEYWORDS = /^(do|if|in|of|as|for|let|new|try|var|NaN)$/;

/** Variable names that the script has no use of, shortest first. */
function* freeNames(script: string): Generator<string, never> {
  const taken = new Set(script.match(/[\w$]+/g));
  for (let names = LETTERS; ;) {
    names = names.flatMap((start) => [...LETTERS, ...'0123456789'].map((end) => start + end));
    yield* names.filter((name) => !taken.has(name) && !KEYWORDS.test(name));
  }
}

function deflated(value: unknown): string {
  const bytes = deflateRawSync(JSON.stringify(value), { level: 9, memLevel: 9 });
  const { base, first, skipped } = DIGITS;
  const padded = Buffer.concat([bytes], Math.ceil(bytes.length / 4) * 4);
  let text = '';
  for (let at = 0; at < padded.length; at += 4) {
    for (let place = 4; place >= 0; place--) {
      const code = first + (Math.floor(padded.readUInt32BE(at) / base ** place) % base);
      text += String.fromCharCode(code < skipped ? code : code + 1);
    }
  }
  return text;
}

/** Whether a variable, with its declaration and its deflated value, is shorter than what it stands for. */
function pays({ value, uses }: Constant): boolean {
  // The build's hash does not deflate.
  if (typeof value === 'string' && /^[\da-f]{20}$/.test(value)) return false;
  const bytes = Buffer.byteLength(JSON.stringify(value));
  const saved = uses.reduce((sum, { shape }) => sum + bytes - (shape === 'value' ? 3 : shape === 'member' ? 6 : 7), 0);
  return saved > 4 + bytes / 2;
}

/** A table of messages, known by codes such as `life.belowTable`. */
function isCatalogue({ value }: Constant): boolean {
  const entries = typeof value === 'object' ? Object.entries(value as object) : [];
  const hasCodes = entries.some(([code]) => /^[a-z]\w+\.[a-z]/i.test(code));
  return hasCodes && entries.every(([, text]) => typeof text === 'string');
}

function rewritten(script: string, edits: (Use & { name: string })[]): string {
  const word = /[\w$]/;
  let text = '';
  let done = 0;
  for (const { start, end, shape, name } of edits.sort((a, b) => a.start - b.start)) {
    // A minifier leaves no space between a keyword and a quote or bracket.
    const spaced = `${word.test(script.charAt(start - 1)) ? ' ' : ''}${name}${word.test(script.charAt(end)) ? ' ' : ''}`;
    text += script.slice(done, start) + (shape === 'value' ? spaced : `[${name}]`);
    done = end;
  }
  return text + script.slice(done);
}

/**
 * Takes the strings and tables of data out of a minified script, and hands them back to it, inflated, as the arguments
 * of a function around it. No code is packed, since the content security policy would not let it run.
 * @param unpacker A script that declares `unpack`.
 * @param isCold Whether a property may be reached through a variable, `a[b]`, which is a little slower than by name.
 */
export function pack(bundle: string, unpacker: string, isCold: (property: string) => boolean): string {
  // Ours takes the place of webpack's arrow function, which an engine would parse twice over.
  const [, banner = '', script = bundle] = /^(\/\*.*\*\/\n)?\(\(\)=>\{([^]*)\}\)\(\);$/.exec(bundle) ?? [];
  const file = ts.createSourceFile('script.js', script, ts.ScriptTarget.Latest, true);
  const constants = constantsOf(file, isCold).filter(pays);
  const free = freeNames(script);
  const byUse = [...constants].sort((a, b) => b.uses.length - a.uses.length);
  const names = new Map(byUse.map((constant) => [constant, free.next().value]));
  const edits = [...names].flatMap(([{ uses }, name]) => uses.map((use) => ({ ...use, name })));

  const strings = constants.filter(({ value }) => typeof value === 'string');
  const catalogues = constants.filter(isCatalogue);
  const tables = constants.filter((constant) => typeof constant.value !== 'string' && !isCatalogue(constant));
  const atOnce = deflated([
    Object.fromEntries(strings.map(({ value }) => [value, 0])),
    tables.map(({ value }) => value),
  ]);
  const onUse = deflated(catalogues.map(({ value }) => value));
  const parameters = [...strings, ...tables, ...catalogues].map((constant) => names.get(constant)).join();
  const values = `(()=>{${unpacker}\nreturn unpack})()("${atOnce}",${catalogues.length},"${onUse}")`;
  return `${banner}(function(${parameters}){${rewritten(script, edits)}\n})(...${values});`;
}
