import { areaAddress } from '../../src/workbook/address';
import { isFault } from '../../src/workbook/book';
import { HR_EXPORT, shiftJis } from './hr-export';
import type { Pane } from './open-pane';
import { withPane } from './with-pane';

const open = withPane();

/**
 * Present values for the builder's first plan, worked from its rules. Years run from the valuation; 3% leave at each
 * year's end on that year's pay, which rises 2% a year; and contributions are on twelve months' pay, in advance.
 */
function valuesOf(age: number, service: number, pay: number): { benefits: number; pay: number } {
  const between = (figures: number[], years: number) => {
    const row = Math.min(Math.floor(years / 10), figures.length - 1);
    return figures[row] + ((figures[row + 1] ?? figures[row]) - figures[row]) * (years / 10 - row);
  };
  const scale = (at: number) => Number((1.02 ** (at - 15)).toFixed(6));
  const values = { benefits: 0, pay: 0 };
  for (let year = 0; age + year < 60; year++) {
    const monthly = (pay * scale(age + year)) / scale(age);
    const served = service + year + 1;
    const full = served < 3 ? 0 : monthly * between([0, 8, 20, 34, 45], served);
    const share = 0.03 * between([0.5, 0.6, 0.8, 1], served) + (age + year === 59 ? 0.97 : 0);
    values.pay += (0.97 / 1.025) ** year * 12 * monthly;
    values.benefits += ((0.97 / 1.025) ** year * full * share) / 1.025;
  }
  return values;
}

test('from an empty workbook and a Japanese HR export to a contribution rate, with the pane alone', async () => {
  const pane = await open({ locale: 'ja-JP' });
  await pane.press('1. 制度を入力');
  await pane.answer({ 計算基準日: '令和7年4月1日', 加入中の死亡脱退にも予定死亡率を使うか: 'いいえ' });
  await pane.press('新しいシートに書き出す');
  await pane.press('次へ: 加入者データ');
  await pane.upload('人事.csv', shiftJis(HR_EXPORT));
  expect(await pane.told('見出しの下に4行')).toContain('shift_jis');
  expect(await pane.box('入社年月日').inputValue()).toBe('hireDate');
  await pane.answer({
    退職金算定給: '給与',
    '性別コード = 1': '男性',
    '性別コード = 2': '女性',
    '在籍区分 = 10': '加入者',
    '在籍区分 = 90': '(計算対象外)',
    予定利率: '2.5%',
    積立金: '1,500万円',
  });

  // One code is not yet explained, and nothing is valued until it is.
  await pane.press('新しいシートで計算');
  await pane.told('先に、上に表示したエラー');
  await pane.press('5行目');
  await pane.view.locator('.finding [role=progressbar]').waitFor({ state: 'detached' });
  expect([pane.workbook.selection.sheet, areaAddress(pane.workbook.selection.area)]).toEqual(['加入者', 'A5:G5']);
  await pane.answer({ '在籍区分 = 20': '加入者' });
  await pane.press('確定して点検');
  await pane.told('エラー 0件');
  await pane.press('新しいシートで計算');
  await pane.told('シートを追加しました: 財政計算');

  const entrant = valuesOf(22, 0, 1);
  const rate = entrant.benefits / entrant.pay;
  const members = [valuesOf(58, 30, 400_000), valuesOf(57, 20, 350_000), valuesOf(40, 10, 300_000)];
  const reserve = members.reduce((total, { benefits, pay }) => total + benefits - rate * pay, 0);
  expect(await pane.workbook.values('財政計算', 'B9:B12')).toEqual([
    [expect.closeTo(rate, 12)],
    [expect.closeTo(reserve, 4)],
    [expect.closeTo(reserve - 15_000_000, 4)],
    [3],
  ]);
  expect(await pane.view.getByRole('row', { name: '標準掛金率' }).innerText()).toContain(`${(100 * rate).toFixed(3)}%`);
  expect(await pane.workbook.values('加入者', 'A3:G3')).toEqual([['0001', '甲', 1, 'S42.4.1', 'H7.4.1', 400_000, 10]]);
  expect(
    (await pane.workbook.book()).sheets.flatMap(({ cells }) => cells.filter(({ value }) => isFault(value))),
  ).toEqual([]);
});

describe("a workbook of the user's own", () => {
  async function ready(): Promise<Pane> {
    const pane = await open();
    pane.workbook.type('Rules', 'B2', [
      ['retirement age', 60],
      ['amount', 'pay * service'],
    ]);
    pane.workbook.type('Rules', 'F2', [
      ['age', 'withdrawal'],
      [58, 0],
      [59, 0],
    ]);
    pane.workbook.names.push(
      { name: 'Plan_rules', formula: 'Rules!$B$2:$C$3' },
      { name: 'Plan_basis', formula: 'Rules!$F$2:$G$4' },
    );
    pane.workbook.type('HR', 'C5', [
      ['id', 'age', 'service', "'=old", 'new'],
      ['a', 58, 8, 3e6, 4e6],
      ['b', 59, 9, 5e6, 6e6],
    ]);
    pane.workbook.select('HR', 'D6');
    await pane.tab('Census');
    await pane.press('Use selection: Census');
    await pane.told('HR!C5:G7: 2 rows');
    return pane;
  }

  test('a meaning goes under the plan, whose name grows, and a change of mind is made in place', async () => {
    const pane = await ready();
    await pane.answer({ '=old': 'pay', new: 'pay' });
    await pane.press('Confirm and check');
    await pane.told('"=old" and "new" both mean pay');
    await pane.answer({ new: '(pass over)' });
    await pane.press('Confirm and check');
    await pane.told('Errors: 0');
    await pane.answer({
      '=old': '(pass over)',
      new: 'pay',
      'Valuation rate': '0',
      'Funding method': 'closed aggregate',
    });
    await pane.press('Value it on a new sheet');
    await pane.told('Added: Valuation, Findings.');
    expect(await pane.workbook.values('Rules', 'B4:C8')).toEqual([
      [null, null],
      ['census header', 'meaning'],
      ['=old', 'ignore'],
      ['new', 'pay'],
      [null, null],
    ]);
    // Ten years' pay for each, out of two years' pay and one.
    expect((await pane.workbook.values('Valuation', 'B9'))[0][0]).toBeCloseTo((40 + 60) / (8 + 6), 12);
  });

  test('nothing under the plan is written over', async () => {
    const pane = await ready();
    pane.workbook.type('Rules', 'C6', [['mine']]);
    await pane.answer({ new: 'pay' });
    await pane.press('Confirm and check');
    await pane.told('Rules!B4:C6 is not empty');
    expect(await pane.workbook.values('Rules', 'B4:C6')).toEqual([
      [null, null],
      [null, null],
      [null, 'mine'],
    ]);
  });
});

test('the members of the worked valuation are found and checked', async () => {
  const pane = await open();
  await pane.press(/: Valuation$/);
  await pane.told('Added');
  await pane.tab('Census');
  await pane.told('1,000 rows');
  await pane.press('Confirm and check');
  await pane.told('Errors: 0');
});

test('an export with a comma in a figure that has no quotation marks is refused', async () => {
  const pane = await open();
  await pane.tab('Census');
  await pane.upload('hr.csv', 'Staff\nid,age,service,salary now\na,58,8,400000\nb,59,9,350,000\n');
  await pane.told('Row 4 has more fields than the header');
  expect(pane.workbook.sheets).toHaveLength(1);
});

test('a plan that was written without a basis says which one it is valued on', async () => {
  const pane = await open();
  await pane.tab('Plan');
  await pane.press(/^Put the blocks/);
  await pane.told('Plan_basis');
  await pane.tab('Census');
  await pane.view.getByRole('option', { name: 'Plan_basis', selected: true }).waitFor({ state: 'attached' });
  expect(await pane.view.innerText()).not.toContain('will be valued on');
  await pane.tab('Plan');
  await pane.press('Open the selected plan block');
  await pane.told('Opened');
  await pane.press(/^Put the blocks/);
  await pane.told('Plan_rules_2');
  await pane.tab('Census');
  await pane.told('Plan_rules_2 will be valued on Plan_basis,');
});

test("a points plan's rate rests on the entrants' pay, which is shown if it was worked out and can be given", async () => {
  const pane = await open();
  const rate = async (answers: Record<string, string>, sheet: string) => {
    await pane.tab('Plan');
    await pane.answer(answers);
    await pane.press(/^Put the blocks/);
    await pane.told(sheet === 'Valuation' ? 'Plan_basis' : 'Plan_basis_2');
    await pane.tab('Census');
    await pane.told('2 rows');
    await pane.press('Value it on a new sheet');
    await pane.told(`Added: ${sheet},`);
    return (await pane.workbook.values(sheet, 'B9'))[0][0];
  };
  await pane.tab('Census');
  await pane.upload('hr.csv', 'id,sex,age,service,pay,accrued\na,male,30,8,200000,240\nb,male,50,28,400000,840\n');
  await pane.told('2 rows');
  // With level pay, the payroll is kept by entrants on the members' mean pay.
  const design = { 'How is the benefit worked out?': 'Points', 'Rise in pay with each year of age': '0%' };
  const workedOut = await rate(design, 'Valuation');
  await pane.told('Entrants are taken to start on 300,000');
  const given = await rate({ "A new member's pay (if blank, what keeps the payroll)": '200000' }, 'Valuation (2)');
  expect(given / workedOut).toBeCloseTo(1.5, 9);
  expect(await pane.view.innerText()).not.toContain('Entrants are taken');
});
