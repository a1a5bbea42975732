import { parseArea } from '../../src/workbook/address';
import { eitherWay } from '../support/xtbml';
import type { Pane } from './open-pane';
import { withPane } from './with-pane';

const open = withPane();

const TWO_TABLES = 'age,qx men,qx women\n60,0.1,0.05\n61,0.5,0.4\n62,1,1\n';

async function more(locale?: string): Promise<Pane> {
  const pane = await open({ locale });
  await pane.page.getByRole('tab').last().click();
  return pane;
}

describe('importing', () => {
  test('a chosen table is previewed, then becomes a named range that a function can use', async () => {
    const pane = await more();
    await pane.upload('lives.csv', TWO_TABLES);
    await pane.told(/Tables found in lives.csv .*: 2/);
    await pane.box('Table').selectOption({ index: 1 });
    expect(await pane.view.getByRole('img', { name: 'Chart: qx (log scale)' }).isVisible()).toBe(true);
    await pane.press('Add on a new sheet');
    await pane.told('use Table_lives_qx_women');
    pane.workbook.type('Sheet1', 'A1', [['=PENSION.SURVIVAL(Table_lives_qx_women,60,2)']]);
    expect((await pane.workbook.values('Sheet1'))[0][0]).toBeCloseTo(0.95 * 0.6, 12);
  });

  test('text from a file stays text, in the page and in the sheet', async () => {
    const pane = await more();
    await pane.upload('<b>a[1].csv', 'id,age,pay,note\n007,40,100,=1+1\n008,41,100,<img src=x onerror=alert(1)>\n');
    await pane.press('Add on a new sheet');
    await pane.told('Added');
    expect(await pane.page.locator('main img, main h3 b').count()).toBe(0);
    const sheet = pane.workbook.sheets[1];
    expect(sheet.cells.filter(({ formula }) => formula !== undefined)).toEqual([]);
    expect(sheet.values(parseArea('A5:D5'))).toEqual([['007', 40, 100, '=1+1']]);
  });

  test('a select table cannot be added until it is known what its rows go by', async () => {
    const pane = await more();
    await pane.upload('select.xml', eitherWay());
    await pane.view.getByText(/does not settle/).waitFor();
    expect(await pane.view.getByRole('button', { name: 'Add on a new sheet' }).count()).toBe(0);
    await pane.answer({ "A select table's rows go by": 'Attained age' });
    await pane.press('Add on a new sheet');
    await pane.told('Added');
    expect(pane.workbook.sheets[1].values(parseArea('A6:C6'))).toEqual([[0, 0.05, 0.4]]);
  });

  test('a file that is no table is explained, and the last preview goes', async () => {
    const pane = await more('ja-JP');
    await pane.upload('lives.csv', TWO_TABLES);
    await pane.told('2個の表');
    await pane.upload('letter.txt', 'Dear colleague');
    await pane.told('数値の表が見つかりません');
    expect(await pane.view.getByRole('button', { name: '新しいシートに追加' }).count()).toBe(0);
  });
});

describe('checking this Excel', () => {
  const row = (pane: Pane, name: RegExp) => pane.view.getByRole('row', { name }).textContent();

  test('it compares results, reports blanks, removes its sheet, and repairs prefixed formulas', async () => {
    const pane = await more();
    pane.workbook.type('Sheet1', 'A1', [
      ['=_xldudf_PENSION_ANNUITY_DUE(0,3)'],
      ['=\'C:\\Office\\FUNCRES.XLAM\'!_xldudf_PENSION_ANNUITY_DUE(0,4)&"_xldudf_PENSION_X("'],
      ["'=_xldudf_PENSION_ANNUITY_DUE(0,5)"],
    ]);
    await pane.press('Check this Excel');
    await pane.told('This Excel gives the expected results.');
    expect(await row(pane, /A blank cell/)).toContain('null');
    expect(await row(pane, /skipped argument arrives/)).toContain('omitted');
    expect(await row(pane, /Cells that one call/)).toContain('at least 100,000');
    expect(pane.workbook.sheets.map(({ name }) => name)).toEqual(['Sheet1']);
    await pane.press('Repair them');
    await pane.told('Repaired 2 of 2.');
    expect(await pane.workbook.values('Sheet1')).toEqual([
      [3],
      ['4_xldudf_PENSION_X('],
      ['=_xldudf_PENSION_ANNUITY_DUE(0,5)'],
    ]);
  });

  test('it waits while a Japanese Excel is busy, and finds a limit on the cells passed', async () => {
    const pane = await more('ja-JP');
    let looks = 0;
    // The sums of 20,000 and 100,000 cells are the counts of their rows.
    const limited = (value: unknown) => (value === 999 || value === 4999 ? { error: '#CALC!' } : value);
    pane.workbook.shows = (rows) =>
      ++looks <= 26 ? rows.map(() => [{ error: '#ビジー!' }]) : rows.map((cells) => cells.map(limited));
    await pane.press('この Excel を確認');
    expect(await pane.told('期待どおり')).toMatch(/20,000セルを渡す.*10,000セル以内/);
  });

  test('a wrong result is reported', async () => {
    const pane = await more();
    pane.workbook.shows = (rows) => rows.map((cells, at) => (at === 0 ? [{ error: '#NAME?' }] : cells));
    await pane.press('Check this Excel');
    await pane.told('Checks that failed: 1.');
    expect(await row(pane, /Annuity-certain/)).toContain('#NAME?');
  });
});
