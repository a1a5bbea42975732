import { quoteSheet } from '../../workbook/address';
import { rewriteCode, withLiteralsBlanked, withTypedNames } from '../../workbook/formula-text';
import { ADDRESS } from '../excel/references';

/** Enough of Excel's syntax to find the add-in's calls in a formula, and their arguments. */

export interface Call {
  readonly name: string;
  readonly text: string;
  /** As they are typed; "" for one that is skipped. */
  readonly args: readonly string[];
}

type Constant = number | string | boolean;

/** Splits at each `mark` outside brackets, as far as a bracket that closes one opened before the text. */
function split(text: string, mark: string): { parts: string[]; end: number } {
  const code = withLiteralsBlanked(text);
  const parts: string[] = [];
  let depth = 0;
  let start = 0;
  let at = 0;
  for (; at < code.length; at++) {
    if ('({'.includes(code[at])) depth++;
    else if (')}'.includes(code[at]) && --depth < 0) break;
    else if (code[at] === mark && depth === 0) {
      parts.push(text.slice(start, at).trim());
      start = at + 1;
    }
  }
  return { parts: [...parts, text.slice(start, at).trim()], end: at };
}

/** Every call of one of the add-in's functions, from the left. */
export function callsIn(formula: string): Call[] {
  const text = withTypedNames(formula);
  return [...withLiteralsBlanked(text).matchAll(/(?<![\w.])PENSION\.(\w+)\(/gi)].map(
    ({ 0: opening, 1: name, index }) => {
      const { parts, end } = split(text.slice(index + opening.length), ',');
      const args = parts.length === 1 && parts[0] === '' ? [] : parts;
      return { name: name.toUpperCase(), text: text.slice(index, index + opening.length + end + 1), args };
    },
  );
}

function single(text: string): Constant | undefined {
  if (/^"([^"]|"")*"$/.test(text)) return text.slice(1, -1).replace(/""/g, '"');
  if (/^(TRUE|FALSE)$/i.test(text)) return /^T/i.test(text);
  const [, digits, percent] = /^([-+]?(?:\d+\.?\d*|\.\d+)(?:E[-+]?\d+)?)(%?)$/i.exec(text) ?? [];
  return digits === undefined ? undefined : Number(digits) / (percent ? 100 : 1);
}

/** A constant argument as Excel passes it, which is null when it is skipped. Undefined for any other. */
export function constantOf(text: string): Constant[][] | null | undefined {
  if (text === '') return null;
  const isArray = /^\{[^{}]*\}$/.test(withLiteralsBlanked(text));
  const rows = isArray ? split(text.slice(1, -1), ';').parts.map((row) => split(row, ',').parts) : [[text]];
  const values = rows.map((row) => row.map(single));
  return values.flat().includes(undefined) ? undefined : (values as Constant[][]);
}

const OWN_SHEET = new RegExp(
  String.raw`(?<![\p{L}\p{N}_.!:$\uE000])(?:${ADDRESS})(?![\p{L}\p{N}_.(!\uE000\uE001])`,
  'gu',
);

/** An expression of `sheet`, written to mean the same on any other. */
export function fromAnySheet(expression: string, sheet: string): string {
  return rewriteCode(expression, (code) => code.replace(OWN_SHEET, (address) => `${quoteSheet(sheet)}!${address}`));
}
