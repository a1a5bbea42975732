// Runs the examples of the manual, in both languages. A table under a line such as `plan`: is a range of that name from
// then on. A row of any other table that starts with a formula and a figure is checked to the digits that it prints.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { formulas, ROOT } from './support/excel';

type Cells = (string | number | null)[][];
interface Example {
  title: string;
  ranges: Record<string, Cells>;
  checks: { formula: string; printed: string }[];
}

const FIGURE = /^-?[\d,]+(\.\d+)?%?$/;
const figureOf = (text: string) => parseFloat(text.replace(/,/g, '')) / (text.endsWith('%') ? 100 : 1);

function rowsOf(table: string): string[][] {
  const [header, , ...rows] = table.split('\n').map((line) =>
    line
      .slice(1, -1)
      .split('|')
      .map((cell) => cell.trim().replace(/^`(.*)`$/, '$1')),
  );
  return header.some(Boolean) ? [header, ...rows] : rows;
}

function examplesOf(page: string): Example[] {
  const examples: Example[] = [];
  let ranges: Example['ranges'] = {};
  let heading = '';
  const blocks = readFileSync(join(ROOT, 'docs', page), 'utf8')
    .trim()
    .split(/\r?\n\r?\n/);
  blocks.forEach((block, at) => {
    if (block.startsWith('#')) heading = block.replace(/^#+ /, '');
    if (!block.startsWith('|')) return;
    const rows = rowsOf(block.replace(/\r/g, ''));
    const name = /^`([^`]+)`:$/.exec(blocks[at - 1])?.[1];
    const cells = rows.map((row) => row.map((cell) => (FIGURE.test(cell) ? figureOf(cell) : cell || null)));
    if (name) ranges = { ...ranges, [name]: cells };
    const checks = rows.flatMap(([formula, printed]) =>
      formula.startsWith('=') && FIGURE.test(printed) ? { formula, printed } : [],
    );
    if (checks.length > 0) examples.push({ title: `${page}: ${heading}`, ranges, checks });
  });
  return examples;
}

const EXAMPLES = ['.', 'ja']
  .flatMap((folder) => readdirSync(join(ROOT, 'docs', folder)).map((name) => `${folder}/${name}`))
  .filter((page) => page.endsWith('.md'))
  .flatMap(examplesOf);

test.each(EXAMPLES)('$title', async ({ ranges, checks }) => {
  const results = await formulas(
    checks.map(({ formula }) => formula),
    ranges,
  );
  checks.forEach(({ printed }, at) => {
    const digits = (/\.(\d+)/.exec(printed)?.[1].length ?? 0) + (printed.endsWith('%') ? 2 : 0);
    expect(results[at]).toEqual([[expect.closeTo(figureOf(printed), digits)]]);
  });
});
