/** A text literal, a quoted sheet name, or a column of a table: parts of a formula that are not code. */
const LITERAL = /("(?:[^"]|"")*"|'(?:[^']|'')*'|\[(?:[^[\]]|\[[^[\]]*\])*\])/;
const MASK = /\uE000(\d+)\uE001/g;
const SHEET = String.raw`(?:(?:\uE000\d+\uE001|[\p{L}\p{N}_.]+)!)?`;
const SPILL_REFERENCE = new RegExp(String.raw`(${SHEET}[$\p{L}_][$\p{L}\p{N}_.]*)#`, 'gu');
const ANCHOR_ARRAY = new RegExp(String.raw`ANCHORARRAY\((${SHEET}[$\p{L}\p{N}_.]+)\)`, 'giu');

/** Functions newer than the file format, which Excel stores with a prefix. Only those that the templates use. */
const NEWER = /(?<![\w.])(SEQUENCE|VSTACK|HSTACK|TAKE|DROP|XLOOKUP|CHOOSECOLS)\(/g;

/** Applies `change` to a formula with its literals masked, so that text is never rewritten. `restore` unmasks a part. */
export function rewriteCode(
  formula: string,
  change: (code: string, restore: (part: string) => string) => string,
): string {
  const parts = formula.split(LITERAL);
  const masked = parts.map((part, at) => (at % 2 === 1 ? `\uE000${at}\uE001` : part)).join('');
  const restore = (part: string): string => part.replace(MASK, (_, at: string) => parts[Number(at)]);
  return restore(change(masked, restore));
}

/** The same length of text, with nothing in its literals that could be taken for code. */
export function withLiteralsBlanked(formula: string): string {
  return formula.replace(new RegExp(LITERAL, 'g'), (literal) => '"'.repeat(literal.length));
}

function code(formula: string): string {
  return formula
    .split(LITERAL)
    .filter((_, at) => at % 2 === 0)
    .join(' ');
}

/** `A1#` as a call of `name`. */
export function spillReferencesAsCalls(formula: string, name: string): string {
  return rewriteCode(formula, (text) => text.replace(SPILL_REFERENCE, `${name}($1)`));
}

/** One of the add-in's functions as Excel stores it, and as users see it when the add-in has not loaded. */
export function storedName(name: string): string {
  return `_xldudf_${name.replace('.', '_').toUpperCase()}`;
}

export function withStoredNames(formula: string): string {
  return rewriteCode(formula, (text) => text.replace(/(?<![\w.])PENSION\.\w+(?=\()/gi, storedName));
}

/** Undoes `withStoredNames`, and drops the FUNCRES prefix that the Analysis ToolPak can leave. */
export function withTypedNames(formula: string): string {
  const prefix = String.raw`(?:(?:\uE000\d+\uE001|FUNCRES\.XLAM)!)?`;
  return rewriteCode(formula, (text) =>
    text.replace(new RegExp(String.raw`${prefix}_xldudf_PENSION_(\w+)\(`, 'gi'), 'PENSION.$1('),
  );
}

/** A typed formula as it is stored in an .xlsx file. */
export function toStored(formula: string): string {
  const prefixed = rewriteCode(formula, (text) => text.replace(NEWER, '_xlfn.$1('));
  return withStoredNames(spillReferencesAsCalls(prefixed, '_xlfn.ANCHORARRAY'));
}

/** A stored formula as it is typed. */
export function fromStored(formula: string): string {
  return rewriteCode(withTypedNames(formula), (text) =>
    text.replace(/_xl(fn|ws|pm)\./gi, '').replace(ANCHOR_ARRAY, '$1#'),
  );
}

/** The names that a formula calls, in upper case. */
export function calledNames(formula: string): string[] {
  return [...code(formula).matchAll(/([\p{L}_][\p{L}\p{N}_.]*)\(/gu)].map(([, name]) => name.toUpperCase());
}

/** The words of a formula that are not calls, in upper case: names, cells and sheets. */
export function plainWords(formula: string): string[] {
  return [...code(formula).matchAll(/[\p{L}_][\p{L}\p{N}_.]*(?![\p{L}\p{N}_.(])/gu)].map(([word]) =>
    word.toUpperCase(),
  );
}

export function refersToOtherBook(formula: string): boolean {
  return /\[(\d+|[^\]]*\.xl\w*)\][^!+*/,()]*!/i.test(formula.replace(/"(?:[^"]|"")*"/g, ''));
}

export function refersToWholeColumn(formula: string): boolean {
  return /(?<![\w.])\$?[A-Z]{1,3}:\$?[A-Z]{1,3}(?![\w.(!$])/i.test(code(formula));
}

/** Each array constant that follows an operator, as the argument of a call of `name`. */
export function operandConstantsAsCalls(formula: string, name: string): string {
  return rewriteCode(formula, (text) =>
    text.replace(/\{[^}]*\}/g, (constant, at: number) =>
      /[-+*/^&=<>]\s*$/.test(text.slice(0, at)) ? `${name}(${constant})` : constant,
    ),
  );
}

/** `-name` as `-(name)`. Univer takes the sign for a part of the name. */
export function negatedNamesInBrackets(formula: string): string {
  const negated = /(?<=(?:^|[-+*/^&=<>,(])\s*-\s*)[\p{L}_\\][\p{L}\p{N}_.\\]*(?![\p{L}\p{N}_.\\$]|\s*[(!:#\uE000])/gu;
  return rewriteCode(formula, (text) => text.replace(negated, '($&)'));
}
