import { recalculate } from '../../src/engine/recalculate';
import { readXlsx } from '../../src/workbook/xlsx/read';
import { escapeXml } from '../../src/workbook/xml';
import { addIn } from '../support/excel';
import { cellsOf, xlsxOf } from '../support/xlsx';

/** The table Rates in A1:B4, and then these cells in its second row of data, from C3. */
async function beside(cells: string[], below = '') {
  const stored = xlsxOf(
    [cellsOf('year', 'CPI'), cellsOf(1, 10), cellsOf(2, 20) + cells.join(''), cellsOf(3, 40), '', below],
    {
      table:
        '<table displayName="Rates" ref="A1:B4"><tableColumns><tableColumn name="year"/><tableColumn name="CPI"/></tableColumns></table>',
      names:
        '<definedName name="index">Data!$B$2:$B$4</definedName><definedName name="twice">Data!$B$2:$B$4*2</definedName>',
    },
  );
  return recalculate(readXlsx(stored), addIn());
}

const old = (formula: string) => `<c><f>${escapeXml(formula)}</f></c>`;

describe('a formula from before dynamic arrays', () => {
  const CASES = [
    ['Rates[CPI]+1%', 20.01],
    ['Rates[[#This Row],[CPI]]+1', 21],
    ['B2:B4', 20],
    ['-B:B', -20],
    ['index*A2:A4', 40],
    ['Z1:Z9', 0],
    ['B1:B2+1', { error: '#VALUE!' }],
    ['SQRT(B2:B4*5)', 10],
    ['IF(B2:B4>15,A2:A4,0)', 2],
    ['B2:B4/SUM(B2:B4)*7', 2],
    ['SUM(B2:B4*2)', 40],
    ['SUM(IF(A2=1,B2:B4,0))', 70],
    ['SUM({1,2}*2)', 6],
    ['SUMPRODUCT(A2:A4*ABS(B2:B4))', 170],
    ['SUMPRODUCT(MAX((A2:A4<3)*B2:B4))', 20],
    ['SUMIF(A2:A4,">="&A2:A4,B2:B4)', 60],
    ['VLOOKUP(A2:A4,A2:B4,2,FALSE)', 20],
    ['INDEX(A2:B4,0,2)+1', 21],
    ['MATCH(TRUE,INDEX(B2:B4>25,0),0)', 3],
    ['SUM(twice)', 140],
    ['twice', 20],
    ['PENSION.CASH_FLOW_VALUE(0,Rates[CPI])', 70],
    ['PENSION.ANNUITY_DUE(0,B2:B4)', 10],
  ] as const;
  let result: Awaited<ReturnType<typeof beside>>;

  beforeAll(async () => {
    result = await beside(CASES.map(([formula]) => old(formula)));
  });

  test.each(CASES.map((pair, at) => [...pair, at] as const))('%s', (_, expected, at) => {
    expect(result.book.sheets[0].get({ row: 2, column: 2 + at })).toMatchObject({
      value: expected,
      spill: { rows: 1, columns: 1 },
    });
  });

  test('takes the cell in its own column from a row', async () => {
    const { book } = await beside([], old('A4:B4*2') + old('A4:B4*2'));
    expect(book.sheets[0].values()[5]).toEqual([6, 80]);
  });

  test.each([
    ['SUMPRODUCT(IF(A2:A4>1,B2:B4,0))', 'IF'],
    ['GAMMALN(A2:A4)', 'GAMMALN'],
    ['SUM(GAMMALN(A2:A4))', 'GAMMALN'],
    ['GCD(A2:A4*2)', 'GCD'],
  ])('%s is in doubt', async (formula, name) => {
    expect((await beside([old(formula)])).problems).toMatchObject([{ reason: expect.stringContaining(name) }]);
  });

  test('rests only on the cell that it takes', async () => {
    const { book } = await beside([old('D1:D6+1'), cellsOf(5)], `<c r="D6"><f>MACRO()</f></c>`);
    expect(book.sheets[0].values()[2][2]).toBe(6);
  });
});

test('@ takes one cell in a formula that spills', async () => {
  const { book } = await beside(['<c cm="1"><f t="array" ref="C3">_xlfn.SINGLE(B2:B4)+A2:A3</f></c>']);
  expect(book.sheets[0].values({ row: 2, column: 2, rows: 2, columns: 1 })).toEqual([[21], [22]]);
});

test('an array formula fills its own cells and no others', async () => {
  const fixed = (ref: string, formula: string) => `<c><f t="array" ref="${ref}">${formula}</f></c>`;
  const { book } = await beside([fixed('C3:C4', 'B2:B4*2'), fixed('D3:D5', 'A2:A3'), fixed('E3:E4', 'SUM(B2:B4*2)')]);
  expect(book.sheets[0].values({ row: 2, column: 2, rows: 3, columns: 3 })).toEqual([
    [20, 1, 140],
    [40, 2, 140],
    [null, { error: '#N/A' }, null],
  ]);
});
