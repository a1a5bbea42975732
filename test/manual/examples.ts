// Reads the examples in a page of the manual.
//
// - A table or a fenced formula under a line such as `plan`: has that name from then on.
// - A table straight after a fenced formula is its result, perhaps with rows and columns left out.
// - In any other table, a row that starts with a formula and a figure gives that formula's result.
// - A formula in a sentence, or a fenced one with no table after it, prints no result.
import { SheetBuilder, toBook } from '../../src/workbook/template';

export interface Printed {
  header?: string[];
  rows: string[][];
}

export interface Example {
  heading: string;
  /** A table's cells, or a formula. */
  names: Record<string, string[][] | string>;
  checks: { formula: string; printed?: Printed }[];
}

export const FIGURE = /^-?[\d,]+(\.\d+)?%?$/;

export const figureOf = (text: string) => parseFloat(text.replace(/,/g, '')) / (text.endsWith('%') ? 100 : 1);

export const decimalsOf = (text: string) => (/\.(\d+)/.exec(text)?.[1].length ?? 0) + (text.endsWith('%') ? 2 : 0);

export const cellOf = (text: string) => (FIGURE.test(text) ? figureOf(text) : text || null);

export function tableOf(block = ''): Printed | undefined {
  if (!block.startsWith('|')) return undefined;
  const [header, , ...rows] = block.split('\n').map((line) =>
    line
      .slice(1, -1)
      .split('|')
      .map((cell) => cell.trim().replace(/^`(.*)`$/, '$1')),
  );
  return header.some(Boolean) ? { header, rows } : { rows };
}

const isResult = (table?: Printed) => table && !table.rows[0][0].startsWith('=');

export const blocksOf = (text: string) => text.replace(/\r/g, '').trim().split('\n\n');

function checksIn(block: string, table?: Printed): Example['checks'] {
  if (!table) return [...block.matchAll(/`(=[^`]*PENSION\.[^`]+)`/g)].map(([, formula]) => ({ formula }));
  return table.rows
    .filter(([formula]) => formula.startsWith('='))
    .map(([formula, figure]) => ({ formula, printed: { rows: [[figure]] } }));
}

export function examplesIn(text: string): Example[] {
  const blocks = blocksOf(text);
  let names: Example['names'] = {};
  let heading = '';
  return blocks.flatMap((block, at) => {
    if (block.startsWith('#')) heading = block.replace(/^#+ /, '');
    const table = tableOf(block);
    const formula = /^```\n(=.*)\n```$/.exec(block)?.[1];
    const name = /^`([^`]+)`:$/.exec(blocks[at - 1] ?? '')?.[1];
    const next = tableOf(blocks[at + 1]);
    const checks = formula ? [{ formula, printed: isResult(next) ? next : undefined }] : checksIn(block, table);
    const example = { heading, names, checks };
    if (name) names = { ...names, [name]: formula ?? (table!.header ? [table!.header, ...table!.rows] : table!.rows) };
    return checks.length > 0 ? example : [];
  });
}

/** A sheet for each formula that is checked, then one for each name. */
export function bookOf({ names, checks }: Example) {
  const sheet = (title: string, content: string[][] | string, name?: string) => {
    const made = new SheetBuilder(title, []);
    if (typeof content === 'string') return made.block('A1', content.slice(1), [], name);
    made.put(
      'A1',
      content.map((row) => row.map(cellOf)),
      name,
    );
    return made;
  };
  return toBook([
    ...checks.map(({ formula }, at) => sheet(`Formula${at}`, formula)),
    ...Object.entries(names).map(([name, content], at) => sheet(`Input${at}`, content, name)),
  ]);
}

/** A result's cell as a page would print it: a number to the digits of `like`. */
function written(cell: unknown, like: string): string {
  if (typeof cell !== 'number' || !FIGURE.test(like))
    return typeof cell === 'boolean' ? String(cell).toUpperCase() : String(cell ?? '');
  return Math.abs(cell - figureOf(like)) <= 0.5 * 10 ** -decimalsOf(like) ? like : String(cell);
}

/** The part of a result that is printed. Columns are found by their headers, and rows, in order, by their first cells. */
export function shownPart(result: unknown[][], { header, rows }: Printed): string[][] {
  const columns = header?.map((label) => result[0].indexOf(label)) ?? result[0].map((_, at) => at);
  if (columns.includes(-1)) return [result[0].map(String)];
  const body = result.slice(header ? 1 : 0).map((row) => columns.map((column) => row[column]));
  if (columns.length === 1 && !header) return body.map(([cell]) => [written(cell, rows[0][0])]);
  let next = 0;
  return rows.map((row) => {
    const found = body.findIndex(([first], at) => at >= next && written(first, row[0]) === row[0]);
    next = found + 1;
    return (body[found] ?? []).map((cell, at) => written(cell, row[at]));
  });
}
