import { areaAddress } from '../../src/workbook/address';
import type { Pane } from './open-pane';
import { withPane } from './with-pane';

const open = withPane();

const VALUATION = "=PENSION.VALUATION(2%,Rules,'In put'!E3:F5,'In put'!H:K)";

async function withInputs(locale?: string): Promise<Pane> {
  const pane = await open({ locale });
  pane.workbook.type('In put', 'B3', [
    ['retirement age', 60],
    ['amount', 'pay * service'],
  ]);
  pane.workbook.type('In put', 'E3', [
    ['age', 'withdrawal'],
    [58, 0.1],
    [59, 0.1],
  ]);
  pane.workbook.type('In put', 'H2', [
    ['id', 'age', 'service', 'pay'],
    ['row 9', 58, 8, 100],
    ['B', 59, 9, 100],
  ]);
  pane.workbook.names.push({ name: 'Rules', formula: "'In put'!$B$3:$C$4" });
  return pane;
}

async function look(pane: Pane, formula: string, address = 'A1'): Promise<void> {
  pane.workbook.type('Sheet1', 'A1', [[formula.replace('H:K', 'H1:K9')]]);
  pane.workbook.select('Sheet1', address);
  await pane.page.getByRole('tab').nth(1).click();
}

async function jump(pane: Pane): Promise<string> {
  const before = pane.workbook.selection;
  await pane.press(/^Go to|へ移動$/);
  while (pane.workbook.selection.sheet === before.sheet && pane.workbook.selection.area === before.area)
    await pane.page.waitForTimeout(50);
  await pane.view.locator('[aria-busy]').waitFor({ state: 'detached' });
  return `${pane.workbook.selection.sheet}!${areaAddress(pane.workbook.selection.area)}`;
}

test('it follows the selection, and gives the help of the formula that a spilt cell comes from', async () => {
  const pane = await withInputs();
  await look(pane, VALUATION, 'D9');
  await pane.view.getByText('Select a cell with a PENSION function').waitFor();
  pane.workbook.select('Sheet1', 'B3');
  expect(await pane.view.locator('dt').nth(1).innerText()).toBe('planRules');
  pane.workbook.select('In put', 'B3');
  await pane.view.getByText('At what age does everyone retire?').waitFor();
});

test.each([
  ['a member', 'J3', 'many', /census: row 3 \(id "row 9"\), service: found "many"/, 'In put!H3:K3'],
  ['a formula of the plan', 'C4', 'pay * servce', /plan: row 2, amount, .*"service"/, 'In put!B4:C4'],
  ['a plan that fails only when it is valued', 'C4', 'pay / (age - 59)', /row 2, amount/, 'In put!H3:K3'],
  ['a rate of the basis', 'F5', 7, /basis: the exit rates at age 59/, 'In put!E3:F5'],
  ['an error in a cell', 'K4', '=1/0', /#DIV\/0! comes from In put!K4/, 'In put!K4'],
])('a fault in %s is shown in full, with a jump to it', async (_, address, typed, message, place) => {
  const pane = await withInputs();
  pane.workbook.type('In put', address, [[typed]]);
  await look(pane, `=ROUND(PENSION.PICK(${VALUATION.slice(1)},"pv pay"),0)`);
  expect(await pane.told('Go to')).toMatch(message);
  expect(await jump(pane)).toBe(place);
  await pane.page.waitForTimeout(500);
  expect(await pane.told('Go to')).toMatch(message);
});

test('a message is in Japanese alone, and one element of a spill blames its own input', async () => {
  const pane = await open({ locale: 'ja-JP' });
  pane.workbook.type(
    'Sheet1',
    'C1',
    Array.from({ length: 40 }, (_, at) => [at + 2]),
  );
  await look(pane, '=PENSION.ANNUITY_DUE(C1:C40,10)', 'A39');
  const told = await pane.told('へ移動');
  expect(told).toMatch(/利率: 40 /);
  expect(told).not.toMatch(/found/);
  expect(await jump(pane)).toBe('Sheet1!C39');
});

test('an argument that only Excel can work out is put on a scratch sheet, and only when asked', async () => {
  const pane = await open();
  pane.workbook.type('Sheet1', 'C1', [[0.025]]);
  await look(pane, '=PENSION.ANNUITY_DUE(100*C1,10)');
  await pane.told('must work out 100*C1');
  expect(pane.excel.steps.filter(({ name }) => name === 'Add')).toEqual([]);
  await pane.press('Find the message');
  await pane.told('rate: found 2.5');
  expect(pane.workbook.sheets.map(({ name }) => name)).toEqual(['Sheet1']);
});

test("errors that are Excel's own are explained", async () => {
  const pane = await open();
  pane.workbook.type('Sheet1', 'A2', [['in the way']]);
  await look(pane, '=PENSION.AMORTIZE(2%,100,5)');
  await pane.told('needs more cells than are free');
  pane.workbook.type('Sheet1', 'A1', [['=PENSION.ANNUITY_DUE(2%,10)/0']]);
  await pane.press('Look again');
  await pane.told('another part of the formula');
});
