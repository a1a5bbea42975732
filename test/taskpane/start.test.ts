import { catalogue } from '../../src/functions/catalogue';
import { japaneseExample } from '../../src/taskpane/help/japanese-example';
import { isFault } from '../../src/workbook/book';
import { TEMPLATES } from '../../src/workbook/templates/all';
import { withPane } from './with-pane';

const open = withPane();

describe('finding a function', () => {
  test('every function is listed under its subject', async () => {
    const { view } = await open();
    await view.locator('details').evaluateAll((all) => all.forEach((details) => details.setAttribute('open', '')));
    await view
      .locator('details details')
      .nth(catalogue.length - 1)
      .waitFor();
    expect(await view.locator('details details summary b').allTextContents()).toEqual(
      catalogue.map(({ name }) => name),
    );
  });

  test('from the keyboard alone, a function is typeset and goes into the selected cell, but never over something', async () => {
    const pane = await open();
    const { keyboard } = pane.page;
    for (const key of ['Tab', 'Tab']) await keyboard.press(key);
    await keyboard.type('annuity_due');
    for (const key of ['Tab', 'Enter']) await keyboard.press(key);
    expect(await pane.view.locator('math mover').first().textContent()).toBe('a¨');
    for (const key of ['Tab', 'Tab', 'Enter']) await keyboard.press(key);
    await pane.told('Inserted in Sheet1!B2');
    const { result } = catalogue.find(({ name }) => name === 'ANNUITY_DUE')!.example;
    expect((await pane.workbook.values('Sheet1', 'B2'))[0][0]).toBeCloseTo(result as number, 4);

    pane.workbook.type('Sheet1', 'B2', [[42]]);
    await keyboard.press('Enter');
    await pane.told('B2 is not empty');
    expect(await pane.workbook.values('Sheet1', 'B2')).toEqual([[42]]);
  });

  test('Insert leaves a spill alone, even at a cell of it that shows nothing, and needs room for its own', async () => {
    const pane = await open();
    pane.workbook.type('Sheet1', 'A1', [['={1;"";3}', null, null, null, null], [], [null, null, null, null, 'mine']]);
    const insert = async (name: string, address: string) => {
      await pane.page.getByRole('searchbox').fill(name);
      await pane.view.locator('.results summary').first().click();
      pane.workbook.select('Sheet1', address);
      await pane.press(/^Insert/);
    };
    for (const address of ['A2', 'A3']) {
      await insert('annuity_due', address);
      await pane.told(`${address} is not empty`);
    }
    await insert('amortize', 'C1');
    await pane.told(/would fill C1:G\d/);
    expect(pane.workbook.sheet('Sheet1').cells).toHaveLength(2);
  });

  test('in Japanese, each example is that of the Japanese reference, with its case in words', async () => {
    const { view } = await open({ locale: 'ja-JP' });
    const helps = view.locator('details details');
    for (const last of [helps, helps.getByRole('button')]) {
      await view.locator('details').evaluateAll((all) => all.forEach((details) => details.setAttribute('open', '')));
      await last.nth(catalogue.length - 1).waitFor();
    }
    const texts = await helps.allTextContents();
    catalogue
      .map(japaneseExample)
      .forEach(({ about, formula }, at) => expect(texts[at]).toContain((about?.ja ?? '') + formula));
  });

  test('in Japanese, the mathematics and the example that is inserted have Japanese words', async () => {
    const pane = await open({ locale: 'ja-JP' });
    await pane.page.getByRole('searchbox').fill('adjust_table');
    await pane.view.locator('.results summary').first().click();
    expect(await pane.view.locator('.maths').first().textContent()).toContain('乗率');
    await pane.page.getByRole('searchbox').fill('amortize');
    await pane.view.locator('.results summary').first().click();
    await pane.press(/挿入: AMORTIZE$/);
    await pane.told('B2');
    expect((await pane.workbook.values('Sheet1', 'B2'))[0][0]).toBe('期');
  });

  test('a design or a key that is found opens in the plan builder', async () => {
    const pane = await open();
    const follow = async (query: string, button: string) => {
      await pane.tab('Start');
      await pane.page.getByRole('searchbox').fill(query);
      await pane.view.locator('.results summary').first().click();
      await pane.press(button);
    };
    await follow('hybrid', 'Build this plan');
    expect(await pane.box('Share of pay added to the account').inputValue()).toBe('6%');
    await follow('service cap', 'Use it in the plan builder');
    expect(await pane.page.locator(':focus').getAttribute('data-key')).toBe('serviceCap');
  });
});

// The engine takes a while over a whole valuation.
jest.setTimeout(400_000);

describe('worked models', () => {
  test.each(TEMPLATES.map(({ title }) => title.ja))('%s calculates without an error, in Japanese', async (title) => {
    const pane = await open({ locale: 'ja-JP' });
    await pane.view.getByRole('button', { name: `シートを追加: ${title}`, exact: true }).click();
    expect(await pane.told('追加しました')).not.toContain('グラフ');
    const { sheets } = await pane.workbook.book();
    expect(sheets.flatMap(({ cells }) => cells.filter(({ value }) => isFault(value)))).toEqual([]);
    // A fan is three bands on a series that is not drawn, and a line.
    for (const { series } of pane.workbook.charts.filter(({ type }) => type === 'AreaStacked'))
      expect(series.map(({ fill }: any) => fill)).toEqual([null, '#C6E0B4', '#82B366', '#C6E0B4', undefined]);
  });

  test('every constant is written before any formula, and the sheets are then calculated and given their charts', async () => {
    const pane = await open();
    await pane.press(/: Valuation$/);
    await pane.told('Added');
    const kinds = pane.excel.steps.flatMap(({ name, args }) => {
      if (name !== 'Formulas') return name === 'Calculate' ? name : [];
      const cells = args[0].flat().filter((cell: unknown) => cell !== '');
      return cells.map((cell: unknown) => (String(cell).startsWith('=') ? 'formula' : 'constant'));
    });
    expect(kinds.filter((kind, at) => kind !== kinds[at - 1])).toEqual(['constant', 'formula', 'Calculate']);
    expect(pane.workbook.looks.map(({ set }) => set.Rule?.list.source)).toContain('end,middle,start,continuous');
    const planned = TEMPLATES[0].sheets('en').flatMap(({ charts }) => charts);
    expect(planned.length).toBeGreaterThan(0);
    expect(pane.workbook.charts.map(({ series }) => series)).toEqual(
      planned.map(({ series, categories }) => series.map(({ values }) => ({ values, categories }))),
    );
  });

  test('a second copy takes new names, and uses its own inputs', async () => {
    const pane = await open();
    await pane.press(/: Amortization$/);
    await pane.told('Added: Amortization.');
    pane.workbook.type('Amortization', 'B5', [[123]]);
    await pane.press(/: Amortization$/);
    await pane.told('Added: Amortization (2).');
    expect(await pane.workbook.values('Amortization', 'B15')).toEqual([[123]]);
    expect(await pane.workbook.values('Amortization (2)', 'B15')).toEqual([[500_000_000]]);
  });

  test('a chart that Excel refuses half-way is removed and reported, and the sheets stay', async () => {
    const pane = await open();
    pane.excel.refuses = ({ name }) => name === 'SetXAxisValues' && 'GeneralException';
    await pane.press(/: Premiums and reserves$/);
    expect(await pane.told('Added')).toContain('would not draw these charts');
    expect(pane.workbook.charts).toEqual([]);
    expect(pane.workbook.sheets[1].cells.some(({ formula }) => formula?.includes('PENSION.'))).toBe(true);
  });

  test('a sheet is set up to print as its template says, and stays if Excel refuses that', async () => {
    const pane = await open();
    await pane.press(/: Recalculation of contributions$/);
    await pane.told('Added');
    const settings = (name: string) => pane.workbook.pages.get(name);
    expect(settings('Census')).toMatchObject({
      Orientation: 'Portrait',
      PaperSize: 'A4',
      CenterHorizontally: true,
      Zoom: { horizontalFitToPages: 1, verticalFitToPages: 0 },
      'HeadersFooters.DefaultForAllPages.CenterFooter': '&A  &P / &N',
      titles: '$4:$4',
    });
    const { rows } = pane.workbook.sheet('Inputs').extent;
    expect(settings('Inputs')?.area).toEqual({ row: 0, column: 0, rows, columns: 4 });
    const table = pane.workbook.sheet('Plan').cells.find(({ value, column }) => column === 0 && value === 'service')!;
    expect(settings('Plan')?.breaks).toEqual([`A${table.row + 1}`]);

    pane.excel.refuses = ({ name }) => name === 'PaperSize' && 'GeneralException';
    await pane.press(/: Simplified accounting$/);
    await pane.told('Added: Simplified method');
    expect(settings('Note (2)')).toMatchObject({ Orientation: 'Portrait' });
    expect(settings('Note (2)')).not.toHaveProperty('PaperSize');
  });

  test('sheets whose formulas Excel refuses leave nothing behind', async () => {
    const pane = await open();
    pane.excel.refuses = ({ name, args }) =>
      name === 'Formulas' && /^=/.test(args[0][0][0]) && 'InvalidOperationInCellEditMode';
    await pane.press(/: Premiums and reserves$/);
    await pane.told('Finish editing the cell');
    expect([pane.workbook.sheets.map(({ name }) => name), pane.workbook.names]).toEqual([['Sheet1'], []]);
  });
});
