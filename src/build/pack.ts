import { deflateAsync } from '@gfx/zopfli';
import ts from 'typescript';
import { sumOf } from '../core/numeric';
import { type Constant, constantsOf, type Use } from './constants';
import { DIGITS, MOST_RARE, type Packed, type PackedCatalogue, rareKey } from './unpack';

/** Zopfli deflates a tenth smaller than zlib. */
async function deflated(value: unknown): Promise<string> {
  const bytes = await deflateAsync(Buffer.from(JSON.stringify(value)), { numiterations: 15 });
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

/** Past this many uses, a variable is likely to be given a name of one letter. */
const FREQUENT = 150;

/** Whether a variable, with its declaration and its deflated value, is shorter than what it stands for. */
function pays({ value, isCode, uses }: Constant): boolean {
  // The build's hash does not deflate.
  if (typeof value === 'string' && /^[\da-f]{20}$/.test(value)) return false;
  const bytes = Buffer.byteLength(isCode ? String(value) : JSON.stringify(value));
  const letters = uses.length > FREQUENT ? 1 : 2;
  // `.name` and `name:` have no quotes to lose, and gain brackets.
  const saved = sumOf(uses, ({ shape }) => bytes - letters - { value: 0, member: 3, key: 4 }[shape]);
  return saved > 4 + (isCode ? bytes : bytes / 2);
}

/** A table of messages, known by codes such as `life.belowTable`. */
function isCatalogue({ value }: Constant): boolean {
  const entries = typeof value === 'object' ? Object.entries(value as object) : [];
  const hasCodes = entries.some(([code]) => /^[a-z]\w+\.[a-z]/i.test(code));
  return hasCodes && entries.every(([, text]) => typeof text === 'string');
}

function isJapanese({ value }: Constant): boolean {
  return /です。/.test(JSON.stringify(value));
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

/** The strings to pack, the rare ones first. A message's code is among them, and its catalogue refers to its place. */
function stringsOf(
  constants: readonly Constant[],
  catalogues: readonly Constant[],
): { rare: Constant[]; common: Constant[] } {
  const codes = catalogues.flatMap(({ value }) => Object.keys(value as object));
  const strings = new Map<unknown, Constant>(codes.map((value) => [value, { value, uses: [] }]));
  for (const constant of constants)
    if (typeof constant.value === 'string' && !constant.isCode && (strings.has(constant.value) || pays(constant)))
      strings.set(constant.value, constant);
  // There are not enough short names for a variable each.
  const rare = new Set([...strings.values()].filter(({ uses }) => uses.length <= 1).slice(0, MOST_RARE));
  return { rare: [...rare], common: [...strings.values()].filter((constant) => !rare.has(constant)) };
}

function packedCatalogue({ value }: Constant, strings: readonly string[]): PackedCatalogue {
  const places = Object.keys(value as object).map((code) => strings.indexOf(code));
  return [places.map((place, at) => place - (places[at - 1] ?? 0)), Object.values(value as object)];
}

/**
 * Takes the strings and tables of data out of a minified script, and hands them back to it, inflated, as the arguments
 * of a function around it. No code is packed, since the content security policy would not let it run. The arguments have
 * long names, for a minifier to shorten.
 * @param unpacker A script that declares `unpack`.
 * @param isCold Whether no object with this key is made so often that its speed matters.
 */
export async function pack(bundle: string, unpacker: string, isCold: (property: string) => boolean): Promise<string> {
  // Ours takes the place of webpack's arrow function, which an engine would parse twice over.
  const [, banner = '', script = bundle] = /^(\/\*.*\*\/\n)?\(\(\)=>\{([^]*)\}\)\(\);$/.exec(bundle) ?? [];
  const found = constantsOf(ts.createSourceFile('script.js', script, ts.ScriptTarget.Latest, true), isCold);
  // Those of one language deflate better side by side.
  const catalogues = found.filter(isCatalogue).sort((a, b) => Number(isJapanese(a)) - Number(isJapanese(b)));
  const builtIns = found.filter((constant) => constant.isCode && pays(constant));
  const tables = found.filter(
    (constant) => typeof constant.value !== 'string' && !isCatalogue(constant) && pays(constant),
  );
  const { rare, common } = stringsOf(found, catalogues);
  const strings = [...rare, ...common].map(({ value }) => value as string);
  const atOnce = await deflated([strings, rare.length, tables.map(({ value }) => value)] satisfies Packed);
  const onUse = await deflated(catalogues.map((catalogue) => packedCatalogue(catalogue, strings)));

  const parameters = [...builtIns, { uses: [] }, ...common, ...tables, ...catalogues];
  const nameAt = (at: number): string => `constant$${at}`;
  const edits = [
    ...parameters.flatMap(({ uses }, at) => uses.map((use) => ({ ...use, name: nameAt(at) }))),
    ...rare.flatMap(({ uses }, at) =>
      uses.map((use) => ({ ...use, name: `${nameAt(builtIns.length)}.${rareKey(at)}` })),
    ),
  ];
  const values = [
    ...builtIns.map(({ value }) => value),
    `...(()=>{${unpacker}\nreturn unpack})()("${atOnce}",${catalogues.length},"${onUse}")`,
  ];
  return `${banner}(function(${parameters.map((_, at) => nameAt(at))}){${rewritten(script, edits)}\n})(${values});`;
}
