// Runs the examples of the manual, in both languages. manual/examples.ts says how a page writes one.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseCell } from '../src/workbook/address';
import { f, SheetBuilder, toBook } from '../src/workbook/template';
import { blocksOf, bookOf, cellOf, examplesIn, FIGURE, shownPart, tableOf } from './manual/examples';
import { calculated, formulas, ROOT } from './support/excel';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const FOLDERS = ['docs', 'docs/ja'];
const pagesIn = (folder: string) => readdirSync(join(ROOT, folder)).filter((name) => name.endsWith('.md'));

/** Its formulas refer to cells of one sheet, and not to names. */
const BY_ADDRESS = 'first-valuation.md';

const EXAMPLES = FOLDERS.flatMap((folder) =>
  pagesIn(folder)
    .filter((name) => name !== BY_ADDRESS)
    .flatMap((name) =>
      examplesIn(read(`${folder}/${name}`)).map((example) => ({
        ...example,
        title: `${folder}/${name}: ${example.heading}`,
      })),
    ),
);

const errorsIn = (result: unknown[][]) => result.flat().filter((cell) => cell !== null && typeof cell === 'object');

test.each(EXAMPLES)('$title', async (example) => {
  const { sheets } = await calculated(bookOf(example));
  example.checks.forEach(({ formula, printed }, at) => {
    const result = sheets[at].values();
    expect([formula, errorsIn(result)]).toEqual([formula, []]);
    if (printed) expect([formula, shownPart(result, printed)]).toEqual([formula, printed.rows]);
  });
});

test.each(FOLDERS)('the first valuation in %s gives the figures that it prints', async (folder) => {
  const text = read(`${folder}/${BY_ADDRESS}`);
  const rows = blocksOf(text).flatMap((block) => tableOf(block)?.rows ?? []);
  const inSentences = examplesIn(text).flatMap(({ checks }) => checks.map(({ formula }) => formula));
  const steps = [
    ...rows.filter(([cell]) => /^[A-Z]\d+$/.test(cell)),
    ...inSentences.map((formula, at) => [`A${100 * (at + 1)}`, formula, '']),
  ];
  const sheet = new SheetBuilder('Sheet', []);
  for (const [row, ...cells] of rows.filter(([first]) => /^\d+$/.test(first)))
    sheet.put(`A${row}`, [cells.map(cellOf)]);
  for (const [cell, formula] of steps) sheet.put(cell, [[f(formula.slice(1))]]);
  const [result] = (await calculated(toBook([sheet]))).sheets;
  expect(steps).toHaveLength(11);
  expect(errorsIn(result.values())).toEqual([]);
  for (const [cell, , figure] of steps.filter(([, , figure]) => figure))
    expect(shownPart([[result.get(parseCell(cell))!.value]], { rows: [[figure]] })).toEqual([[figure]]);
});

test("the READMEs' first formula runs", async () => {
  const texts = ['README.md', 'README.ja.md'].map((page) => /^=PENSION.*/m.exec(read(page))![0]);
  const [english, japanese] = await formulas(texts);
  expect([english, japanese]).toEqual([[[expect.any(Number)]], english]);
});

test.each(pagesIn('docs/ja'))('%s has the same examples in both languages', (name) => {
  const [english, japanese] = FOLDERS.map((folder) =>
    examplesIn(read(`${folder}/${name}`))
      .flatMap(({ checks }) => checks)
      .map(({ formula, printed }) => ({
        functions: formula.match(/PENSION\.\w+/g),
        figures: printed?.rows.flat().filter((cell) => FIGURE.test(cell)),
      })),
  );
  expect(japanese).toEqual(english);
});

test('a wrong figure, row or column does not pass for the printed one', () => {
  const result = [
    ['year', 'fund'],
    [1, 10.04],
    [2, 20.06],
  ];
  expect(shownPart(result, { header: ['year', 'fund'], rows: [['1', '10.0']] })).toEqual([['1', '10.0']]);
  for (const printed of [
    { header: ['year', 'fund'], rows: [['2', '20.0']] },
    { header: ['year', 'fund'], rows: [['3', '20.1']] },
    { header: ['year', 'reserve'], rows: [['1', '10.0']] },
    { rows: [['10.0']] },
  ])
    expect(shownPart(result, printed)).not.toEqual(printed.rows);
});
