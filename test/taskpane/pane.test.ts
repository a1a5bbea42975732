import { readFileSync } from 'node:fs';
import type { Browser, Page } from 'playwright-core';
import { catalogue } from '../../src/functions/catalogue';
import { parseArea } from '../../src/workbook/address';
import { isFault } from '../../src/workbook/book';
import { TEMPLATES } from '../../src/workbook/templates/all';
import { launchBrowser } from '../support/browser';
import { eitherWay } from '../support/xtbml';
import { openPane, type Pane } from './open-pane';

let browser: Browser;
let pane: Pane;
let page: Page;

beforeAll(async () => {
  browser = await launchBrowser();
}, 900_000);
afterAll(() => browser?.close());

async function open(language?: string, background?: string) {
  pane = await openPane(browser, language, background);
  page = pane.page;
}

afterEach(async () => {
  await pane.close();
  expect(pane.trouble).toEqual([]);
});

const tab = (name: string) => page.getByRole('tab', { name }).click();
const press = (name: string | RegExp) => page.getByRole('button', { name }).click();
const told = (text: string | RegExp) => page.getByRole('status').filter({ hasText: text }).first().waitFor();
const upload = (name: string, text: string | Buffer) =>
  page.locator('input[type=file]').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
const faults = async () =>
  (await pane.workbook.book()).sheets.flatMap(({ cells }) => cells.filter(({ value }) => isFault(value)));

const TWO_TABLES = 'age,qx men,qx women\n60,0.1,0.05\n61,0.5,0.4\n62,1,1\n';

describe('finding a function', () => {
  test('the page registers every function, and lists them all', async () => {
    await open();
    expect(await page.evaluate('window.registered')).toEqual(catalogue.map(({ name }) => name));
    expect(await page.locator('summary').count()).toBe(catalogue.length);
  });

  test.each([
    ['責任準備金', 'RESERVES'],
    ['Nx', 'COMMUTATION'],
    ['ＡＮＮＵＩＴＹ due', 'ANNUITY_DUE'],
    ['goal seek', 'SOLVE_FOR'],
  ])('%s finds %s first', async (query, name) => {
    await open();
    await page.getByRole('searchbox').fill(query);
    expect(await page.locator('summary b').first().textContent()).toBe(name);
  });

  test('from the keyboard alone, a function goes into the selected cell, but never over something', async () => {
    await open();
    for (const key of ['Tab', 'Tab']) await page.keyboard.press(key);
    await page.keyboard.type('annuity_due');
    for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
    await page.getByRole('button', { name: /Insert/ }).waitFor();
    for (const key of ['Tab', 'Enter']) await page.keyboard.press(key);
    await told('Inserted in Sheet1!B2');
    expect((await pane.workbook.values('Sheet1'))[1][1]).toBeCloseTo(13.5498, 4);

    pane.workbook.enter('Sheet1', 1, 1, 42);
    await page.keyboard.press('Enter');
    await told('Sheet1!B2 is not empty');
    expect((await pane.workbook.values('Sheet1'))[1][1]).toBe(42);
  });

  test('arrow keys move between the tabs', async () => {
    await open();
    for (const key of ['Tab', 'ArrowLeft']) await page.keyboard.press(key);
    expect(await page.getByRole('tab', { selected: true }).textContent()).toBe('Check');
    expect(await page.getByRole('button', { name: 'Check this Excel' }).isVisible()).toBe(true);
  });
});

describe('templates', () => {
  test.each(TEMPLATES.map(({ title }) => title.ja))('%s calculates without an error, in Japanese', async (title) => {
    await open('ja-JP');
    await tab('テンプレート');
    await press(`追加: ${title}`);
    await told('追加しました');
    expect(await faults()).toEqual([]);
    expect(pane.workbook.settings.map(({ path }) => path)).toEqual(
      expect.arrayContaining(['numberFormat', 'format.fill.color']),
    );
  });

  test('the valuation has drop-downs, and charts of cash flows and the fund', async () => {
    await open();
    await tab('Templates');
    await press('Add: Valuation');
    await told('Added');
    const lists = pane.workbook.settings
      .filter(({ path }) => path === 'dataValidation.rule')
      .map(({ value }) => value.list.source);
    expect(lists).toContain('end,middle,start,continuous');
    expect(pane.workbook.charts.map(({ sheet, type, plotted }) => [sheet, type, plotted.length])).toEqual([
      ['Cash flows', 'ColumnStacked', 4],
      ['Projection', 'Line', 2],
    ]);
  });

  test('a second copy takes new names, and uses its own inputs', async () => {
    await open();
    await tab('Templates');
    await press('Add: Amortization');
    await told('Added: Amortization.');
    pane.workbook.enter('Amortization', 4, 1, 123);
    await press('Add: Amortization');
    await told('Added: Amortization (2).');
    const opening = async (sheet: string) => (await pane.workbook.values(sheet, parseArea('B15')))[0][0];
    expect([await opening('Amortization'), await opening('Amortization (2)')]).toEqual([123, 500_000_000]);
  });

  test('a template that Excel refuses half-way leaves nothing behind', async () => {
    await open();
    pane.workbook.refuses = ({ op }) => op === 'addChart' && 'InvalidOperationInCellEditMode';
    await tab('Templates');
    await press('Add: Premiums and reserves');
    await told('Finish editing the cell');
    expect([pane.workbook.sheets.map(({ name }) => name), pane.workbook.names]).toEqual([['Sheet1'], []]);
  });
});

describe('importing', () => {
  test('a chosen table is previewed, then becomes a named range that a function can use', async () => {
    await open();
    await tab('Import');
    await upload('lives.csv', TWO_TABLES);
    await told('Tables found: 2');
    await page.getByRole('combobox', { name: 'Table' }).selectOption({ index: 1 });
    expect(await page.getByRole('img', { name: 'Chart: qx (log scale)' }).isVisible()).toBe(true);
    await press('Add on a new sheet');
    await told('use Table_lives_qx_women');
    pane.workbook.enter('Sheet1', 0, 0, '=PENSION.SURVIVAL(Table_lives_qx_women,60,2)');
    expect((await pane.workbook.values('Sheet1'))[0][0]).toBeCloseTo(0.95 * 0.6, 12);
  });

  test('a select table cannot be added until it is known what its rows go by', async () => {
    await open();
    await tab('Import');
    await upload('select.xml', eitherWay());
    await told('Tables found: 2');
    expect(await page.getByRole('alert').textContent()).toMatch(/does not settle/);
    expect(await page.getByRole('button', { name: 'Add on a new sheet' }).count()).toBe(0);
    await page.getByRole('combobox', { name: /rows go by/ }).selectOption('attained');
    await press('Add on a new sheet');
    await told('Added the sheet');
    expect(pane.workbook.sheets[1].values(parseArea('A6:C6'))).toEqual([[0, 0.05, 0.4]]);
  });

  test('text from a file stays text, in the page and in the sheet', async () => {
    await open();
    await tab('Import');
    await upload('<b>a[1].csv', 'id,age,pay,note\n007,40,100,=1+1\n008,41,100,<img src=x onerror=alert(1)>\n');
    await press('Add on a new sheet');
    await told('Added the sheet');
    expect(await page.locator('main img, main h2 b').count()).toBe(0);
    const sheet = pane.workbook.sheets[1];
    expect(sheet.cells.filter(({ formula }) => formula !== undefined)).toEqual([]);
    expect(sheet.values(parseArea('A5:D5'))).toEqual([['007', 40, 100, '=1+1']]);
  });

  test('a file that is no table is explained, and the last preview goes', async () => {
    await open('ja-JP');
    await tab('取込み');
    await upload('lives.csv', TWO_TABLES);
    await told('2個の表');
    await upload('letter.txt', 'Dear colleague');
    await told('数値の表が見つかりません');
    expect(await page.getByRole('button', { name: '新しいシートに追加' }).count()).toBe(0);
  });
});

describe('checking this Excel', () => {
  test('it compares results, reports blanks, removes its sheet, and repairs prefixed formulas', async () => {
    await open();
    pane.workbook.enter('Sheet1', 0, 0, '=_xldudf_PENSION_ANNUITY_DUE(0,3)');
    pane.workbook.enter(
      'Sheet1',
      1,
      0,
      '=\'C:\\Office\\FUNCRES.XLAM\'!_xldudf_PENSION_ANNUITY_DUE(0,4)&"_xldudf_PENSION_X("',
    );
    pane.workbook.enter('Sheet1', 2, 0, "'=_xldudf_PENSION_ANNUITY_DUE(0,5)");
    await tab('Check');
    await press('Check this Excel');
    await told('This Excel gives the expected results.');
    expect(await page.getByRole('row', { name: /A blank cell/ }).textContent()).toContain('null');
    expect(await page.getByRole('row', { name: /skipped argument arrives/ }).textContent()).toContain('omitted');
    expect(pane.workbook.sheets.map(({ name }) => name)).toEqual(['Sheet1']);
    await press('Repair them');
    await told('Repaired 2 of 2.');
    expect(await pane.workbook.values('Sheet1')).toEqual([
      [3],
      ['4_xldudf_PENSION_X('],
      ['=_xldudf_PENSION_ANNUITY_DUE(0,5)'],
    ]);
  });

  test('a wrong result is reported', async () => {
    await open();
    const read = pane.workbook.values.bind(pane.workbook);
    pane.workbook.values = async (...args) =>
      (await read(...args)).map((row, at) => (at === 0 ? [{ error: '#NAME?' }] : row));
    await tab('Check');
    await press('Check this Excel');
    await told('Checks that failed: 1.');
    expect(await page.getByRole('row', { name: /Annuity-certain/ }).textContent()).toContain('#NAME?');
  });
});

describe('the page', () => {
  test.each([
    ['en-US', '#FFFFFF', 'light'],
    ['ja-JP', '#262626', 'dark'],
  ])('in %s on %s, every tab passes axe and fits 320 px', async (language, background, theme) => {
    await open(language, background);
    expect(await page.evaluate('[document.documentElement.lang, document.documentElement.dataset.theme]')).toEqual([
      language.slice(0, 2),
      theme,
    ]);
    await page.evaluate(readFileSync(require.resolve('axe-core/axe.min.js'), 'utf8'));
    const uses = [
      () =>
        page
          .getByRole('searchbox')
          .fill('amortize')
          .then(() => page.locator('summary').first().click()),
      () => Promise.resolve(),
      () => upload('lives.csv', TWO_TABLES).then(() => page.getByRole('img').waitFor()),
      () =>
        page
          .getByRole('tabpanel')
          .getByRole('button')
          .click()
          .then(() => page.getByRole('table').waitFor()),
    ];
    for (const [at, use] of uses.entries()) {
      await page.getByRole('tab').nth(at).click();
      await use();
      expect(
        await page.evaluate(
          'axe.run().then(({ violations }) => violations.map(({ id, nodes }) => id + nodes[0].html))',
        ),
      ).toEqual([]);
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBeLessThanOrEqual(320);
    }
  });

  test('its content security policy stops a request to another origin before it is made', async () => {
    await open();
    const elsewhere = page.url().replace('127.0.0.1', 'localhost');
    expect(
      await page.evaluate(
        (url) =>
          fetch(url).then(
            () => 'sent',
            () => 'stopped',
          ),
        elsewhere,
      ),
    ).toBe('stopped');
    expect(pane.trouble.splice(0).filter((line) => !line.includes('Content Security Policy'))).toEqual([]);
  });
});
