import { strFromU8, unzipSync } from 'fflate';
import { parseArea } from '../../src/workbook/address';
import { readXlsx } from '../../src/workbook/xlsx/read';
import type { Pane } from './open-pane';
import { withPane } from './with-pane';

const open = withPane();

async function withResults(): Promise<Pane> {
  const pane = await open();
  pane.workbook.type('Sheet1', 'B2', [
    ['=PENSION.ANNUITY_DUE(0,{3;4})', "'=1+1", "'007"],
    [],
    ['secret row'],
    ['=1/0', "'#N/A"],
  ]);
  pane.workbook.type('People', 'A3', [
    ['社員番号', '生年月日'],
    ['secret id', 30_000],
  ]);
  pane.workbook.type('Notes', 'A1', [['secret sheet']]);
  pane.workbook.hidden.add('Notes').add('Sheet1!4');
  pane.workbook.looks.push({
    sheet: 'Sheet1',
    area: parseArea('B2'),
    set: { NumberFormat: '0.00"年"', 'Fill.Color': '#FFF9E5' },
  });
  await pane.tab('Send');
  await pane.view.getByRole('checkbox').first().waitFor();
  return pane;
}

test('the copy has values and formats, and no formula, add-in, hidden cell or member', async () => {
  const pane = await withResults();
  expect(await pane.view.locator('.tick').allInnerTexts()).toEqual(['Sheet1', 'People (looks like member data)']);
  await pane.press('Make the copy');
  expect(await pane.told('has opened')).toContain('Cells with errors: 1, such as Sheet1!B5.');
  const [file] = pane.workbook.opened;
  const { sheets, date1904 } = readXlsx(file);
  expect([sheets.map(({ name }) => name), Boolean(date1904)]).toEqual([['Sheet1'], false]);
  expect(sheets[0].values(parseArea('B2:D5'))).toEqual([
    [3, '=1+1', '007'],
    [4, null, null],
    [null, null, null],
    [{ error: '#DIV/0!' }, '#N/A', null],
  ]);
  const xml = Object.values(unzipSync(file))
    .map((part) => strFromU8(part))
    .join();
  expect(xml).not.toMatch(/<f[ >]|webextension|PENSION|secret/);
  expect(xml).toMatch(/0\.00&quot;年&quot;[^]*FFFFF9E5/);
  expect(pane.excel.steps.filter(({ name }) => /^(Formulas|Add|Delete)$/.test(name))).toEqual([]);
});

test('members go only when ticked, and dates keep their system', async () => {
  const pane = await withResults();
  pane.workbook.date1904 = true;
  await pane.view.getByRole('checkbox', { name: 'People' }).check();
  await pane.press('Make the copy');
  await pane.told('has opened');
  const { sheets, date1904 } = readXlsx(pane.workbook.opened[0]);
  expect([sheets[1].values(parseArea('A4:B4')), date1904]).toEqual([[['secret id', 30_000]], true]);
});

test('figures that may be out of date are not copied', async () => {
  const pane = await withResults();
  pane.workbook.calculationMode = 'Manual';
  await pane.press('Make the copy');
  await pane.told('set to manual');
  pane.workbook.calculationMode = 'Automatic';
  pane.workbook.shows = (rows) => rows.map((row) => row.map((value) => (value === 3 ? { error: '#ビジー!' } : value)));
  await pane.press('Make the copy');
  await pane.told('Sheet1!B2 shows #ビジー!');
  expect(pane.workbook.opened).toEqual([]);
});
