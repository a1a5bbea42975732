import type { Pane } from './open-pane';
import { withPane } from './with-pane';

const open = withPane();

async function builder(locale?: string): Promise<Pane> {
  const pane = await open({ locale });
  await pane.page.getByRole('tab').nth(2).click();
  return pane;
}

async function result(pane: Pane, formula: string): Promise<any> {
  pane.workbook.type('Sheet1', 'A1', [[formula]]);
  return (await pane.workbook.values('Sheet1', 'A1'))[0][0];
}

async function write(pane: Pane): Promise<void> {
  await pane.press(/^Put the blocks|書き出す$/);
  await pane.told(/Added|追加しました/);
}

/** Waits for the row of the chart's figures for a length of service. */
async function expectFigures(pane: Pane, ...cells: string[]): Promise<void> {
  const row = pane.view.getByRole('row', { name: cells.join(' '), exact: true });
  await row.waitFor();
}

const DESIGN = 'How is the benefit worked out?';
const PENSION = 'Is there a pension after long service?';
const RISE = 'Rise in pay with each year of age';

// A member of 50 with 10 years' service, pay of 1,000 a month that does not rise, and 500 accrued where that applies.
const ACCOUNT = 500 * 1.02 ** 10 + (0.05 * 12_000 * (1.02 ** 10 - 1)) / 0.02;

test.each<[string, Record<string, string>, string, number]>([
  ['Final pay', {}, '', 1000 * 20],
  ['Points', { 'Points earned in a year': '２５', 'What is a point worth?': '1万円' }, '500', (500 + 250) * 10_000],
  ['Cash balance', { 'Share of pay added to the account': '5%', 'Interest on the account': '2%' }, '500', ACCOUNT],
  ['Flat amount', { 'Multiple, or flat sum, for each year of service': '1,500' }, '', 1500 * 20],
  ['A formula of your own', { 'The amount, as a formula': '=pay * MIN(service, 15) + 7' }, '', 15_007],
])(
  '%s: the blocks pay what was answered, as a lump sum and as each pension',
  async (design, answers, accrued, amount) => {
    const pane = await builder();
    await pane.answer({ [DESIGN]: design, ...answers, [RISE]: '0%' });
    const benefit = (suffix: string) =>
      result(pane, `=PENSION.PROJECT_BENEFIT(Plan_rules${suffix},Plan_basis${suffix},50,10,1000,,,${accrued},"male")`);
    await write(pane);
    expect((await benefit('')) / amount).toBeCloseTo(1, 12);

    // Six payments a year in arrears for 15 years, at 2%.
    const certain = (1 - 1.02 ** -15) / (6 * (1.02 ** (1 / 6) - 1));
    for (const [at, pension] of ['Yes, for a fixed term', 'Yes, for life'].entries()) {
      await pane.answer({ [PENSION]: pension });
      await pane.press(/^Put the blocks/);
      await pane.told(`Plan_rules_${at + 2}`);
      expect(((await benefit(`_${at + 2}`)) * certain) / amount).toBeCloseTo(1, 12);
    }
    expect(await pane.view.locator('.pinned svg[role=img]').count()).toBe(1);
  },
);

test('the chart follows the answers, by service and cause', async () => {
  const pane = await builder();
  await pane.view.getByText("The chart's figures").click();
  await pane.view.getByText('The member in the chart').click();
  await pane.answer({ 'Yearly pay rise': '0', "Starting pay, for the plan's pay period": '1000' });
  // Three years are 0.3 of the way to 8 on the scale, and to 0.6 from 0.5 on the voluntary factor.
  await expectFigures(pane, '3', '1,272', '2,400');
  // At 15 years the scale is half-way from 8 to 20, and the voluntary factor from 0.6 to 0.8.
  await expectFigures(pane, '15', '9,800', '14,000');
  await pane.answer({ 'Share paid to those who resign': '50%', [PENSION]: 'Yes, for a fixed term' });
  await expectFigures(pane, '15', '7,000', '14,000');
  expect(await pane.view.locator('.legend li').allInnerTexts()).toEqual([
    'withdrawal',
    'death, disability, retirement, involuntary',
  ]);

  await pane.answer({ 'Years of service from which the pension replaces the lump sum': '25' });
  await expectFigures(pane, '24', '12,800', '25,600');
  await write(pane);
  const rows = await pane.workbook.values('Plan');
  expect(rows.filter(([key]) => /^(minimum service|service below)$/.test(key))).toEqual([
    ['minimum service', 3, 25],
    ['service below', 25, null],
  ]);
});

test('a formula is checked as it is typed, and a plan with a fault is not written', async () => {
  const pane = await builder('ja-JP');
  await pane.answer({ 給付の算定方式: '算式を直接入力', 給付額の算式: '給与 * 勤続年教' });
  await pane.told('勤続年数');
  expect(await pane.box('給付額の算式').getAttribute('aria-invalid')).toBe('true');
  await pane.press('新しいシートに書き出す');
  await pane.view.getByRole('status').filter({ hasText: '勤続年教' }).nth(1).waitFor();
  expect(pane.workbook.sheets).toHaveLength(1);
  await pane.answer({ 給付額の算式: '給与 * 勤続年数', '予定昇給率 (1歳あたり)': '3%' });
  await write(pane);
  expect(await result(pane, '=PENSION.PROJECT_BENEFIT(Plan_rules,Plan_basis,57,7,1000,,,,"女")')).toBeCloseTo(
    1000 * 1.03 ** 2 * 10,
    1,
  );
});

test('a benefit that was added outlasts a change of design and of pension', async () => {
  const pane = await builder();
  await pane.press('Add a benefit');
  await pane.answer({ [PENSION]: 'Yes, for life', [DESIGN]: 'Flat amount' });
  await pane.answer({ [PENSION]: 'No: a lump sum only' });
  await write(pane);
  expect(await result(pane, '=PENSION.PROJECT_BENEFIT(Plan_rules,Plan_basis,50,20,1,,,,"male")')).toBe(
    30 * 300_000 + 1_000_000,
  );
});

test('a table takes cells pasted from a sheet', async () => {
  const pane = await builder();
  await pane.view
    .getByRole('group', { name: 'Table: service, scale' })
    .getByLabel('Row 5, column 1')
    .evaluate((box) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', '25\t30\r\n30\t41\r\n35\t50\r\n');
      box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }));
    });
  await write(pane);
  expect(await result(pane, '=PENSION.PROJECT_BENEFIT(Plan_rules,Plan_basis,59,34,1000,,,,"male")')).toBeCloseTo(
    50_000,
    6,
  );
});

describe('an existing block', () => {
  const BLOCK = [
    ['Rules of <b>2024</b>', null, null],
    [null, null, null],
    ['定年', 60, null],
    ['group', 'staff', '007'],
    ['name', '=1+1', '<img src=x>'],
    ['amount', 'pts * 1000', 'pay * service'],
    ['floor', '-', '1万円'],
    [null, null, null],
    ['name', 'formula', null],
    ['pts', 'SUM_OF(20 + grade)', null],
    [null, null, null],
    ['[rank]', 'grade', 'unused'],
    ['A', 30, 0],
    ['B', 15, true],
    [null, null, null],
    ['Note: agreed with the union', null, null],
  ];
  const typed = (rows: any[][]) => rows.map((row) => row.map((cell) => (typeof cell === 'string' ? `'${cell}` : cell)));

  async function opened(rows: any[][]): Promise<Pane> {
    const pane = await builder();
    pane.workbook.type('Mine', 'C2', typed(rows));
    pane.workbook.select('Mine', 'B2:F30');
    await pane.press('Open the selected plan block');
    await pane.told('Opened Mine!B2:E17');
    return pane;
  }

  test('comes out cell for cell as it went in, but for the answer that was changed', async () => {
    const pane = await opened(BLOCK);
    await pane.answer({ 'At what age does everyone retire?': '62' });
    await pane.view.getByText("The chart's figures").click();
    await expectFigures(pane, '40', '2,000,000');
    await write(pane);
    expect(await pane.workbook.values('Plan', 'A4:C19')).toEqual(
      BLOCK.map((row) => (row[0] === '定年' ? ['定年', 62, null] : row)),
    );
    expect(await pane.workbook.values('Mine', 'C2:E17')).toEqual(BLOCK);
    expect(pane.workbook.sheets.map(({ name }) => name)).toEqual(['Sheet1', 'Mine', 'Plan']);
    expect(await pane.page.locator('main img, main legend b').count()).toBe(0);
  });

  test('keeps a key that is unknown, says so, and lets it be corrected', async () => {
    const pane = await opened(BLOCK.map((row) => (row[0] === 'floor' ? ['flor', ...row.slice(1)] : row)));
    await pane.told(/row 7: found "flor"/);
    await pane.view.getByRole('group', { name: 'Other rows' }).getByLabel('Row 2, column 1').fill('floor');
    await write(pane);
    expect(await pane.workbook.values('Plan', 'A4:C19')).toEqual(BLOCK);
  });

  test("is found from one cell of the builder's own sheet", async () => {
    const pane = await builder();
    await pane.answer({ [PENSION]: 'Yes, for life' });
    await write(pane);
    await pane.press('Open the selected plan block');
    await pane.told('Opened Plan!A4');
    await pane.press(/^Put the blocks/);
    await pane.told('Plan_rules_2');
    expect(await pane.workbook.values('Plan (2)')).toEqual(await pane.workbook.values('Plan'));
  });
});
