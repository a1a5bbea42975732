import { recalculate } from '../../src/engine/recalculate';
import { cellAddress } from '../../src/workbook/address';
import { f, SheetBuilder, toBook } from '../../src/workbook/template';
import { readXlsx } from '../../src/workbook/xlsx/read';
import { addIn, bookOf, calculated, formulas } from '../support/excel';
import { cellsOf, xlsxOf } from '../support/xlsx';

function bookWith(cells: Record<string, string | number>) {
  const sheet = new SheetBuilder('Sheet', []);
  for (const [at, value] of Object.entries(cells)) sheet.put(at, [[typeof value === 'string' ? f(value) : value]]);
  return toBook([sheet]);
}

async function problemsOf(book: Parameters<typeof recalculate>[0]) {
  const result = await recalculate(book, addIn());
  for (const problem of result.problems) expect(result.book.sheets[0].get(problem)!.value).toHaveProperty('error');
  return Object.fromEntries(result.problems.map((problem) => [cellAddress(problem), problem.reason]));
}

describe('spills', () => {
  test('a chain of spill references settles, in whatever order it is written', async () => {
    const book = bookWith({
      A1: 'SUM(B1#)',
      B1: 'C1#*2',
      C1: 'PENSION.PICK(D1#,"closing")',
      D1: 'PENSION.AMORTIZE(0,30,3)',
      A2: 'ROWS(D1#)',
      A3: 'H3',
    });
    expect((await calculated(book)).sheets[0].values({ row: 0, column: 0, rows: 3, columns: 3 })).toEqual([
      [60, 40, 20],
      [4, 20, 10],
      [10, 0, 0],
    ]);
  });

  test('what reads a spill in any way follows it, though the spill comes late and grows twice', async () => {
    const book = bookWith({
      A1: 'COUNTA(D1:D100000)',
      A2: 'A1*10',
      A3: 'SUM(OFFSET(B1,4,2,3,1))',
      A4: 'SUMIF(H1:H7,1,D1)',
      A5: 'IF(ISBLANK(D7),0,INDIRECT("D7"))',
      A6: 'ROWS(D3#)',
      D3: 'SEQUENCE(1+F2)',
      F1: 'SEQUENCE(2,1,G2,2)',
      G1: 'SEQUENCE(2)',
      H7: 1,
    });
    // G2 is 2, so F2 is 4, and D3:D7 holds 1 to 5.
    expect((await calculated(book)).sheets[0].values({ row: 0, column: 0, rows: 6, columns: 1 }).flat()).toEqual([
      5, 50, 12, 5, 5, 5,
    ]);
  });

  test('COUNTA counts text, errors and results down to the last row in use', async () => {
    const book = bookWith({
      A1: 'COUNTA(B:B,C2:C9000,7)',
      A2: 'COUNTA(B500:B900)',
      B1: '""',
      B2: 'NA()',
      C1: 1,
      C40: 2,
    });
    expect((await calculated(book)).sheets[0].values({ row: 0, column: 0, rows: 2, columns: 1 })).toEqual([[4], [0]]);
  });

  test.each([
    ['shrinks', { C1: 'SEQUENCE(5-A6)' }, [6, 3, 0]],
    ['shrinks to one cell', { C1: 'SEQUENCE(5-2*A6)' }, [1, 1, 0]],
    ['grows until it is blocked', { C1: 'SEQUENCE(5+A6)', C7: 10, E1: 'SUM(C2:C9)' }, [10, 1, 0]],
  ])('a spill that %s on the way leaves no rows behind', async (_, cells, right) => {
    const book = bookWith({ A5: 'SEQUENCE(2)', E1: 'SUM(C1:C9)', E2: 'COUNT(C:C)', E3: 'C5+0', ...cells });
    const [sheet] = (await recalculate(book, addIn())).book.sheets;
    expect(sheet.values({ row: 0, column: 4, rows: 3, columns: 1 }).flat()).toEqual(right);
  });

  test('a spill whose size comes through INDIRECT leaves no rows behind', async () => {
    const book = bookWith({
      A1: 'SUM(INDIRECT("B1:B9"))',
      B1: 'SEQUENCE(7-ROWS(C1#))',
      C1: 'SEQUENCE(D1+1)',
      D1: 'INDIRECT("E"&F1)',
      E1: 'SEQUENCE(4)',
      F1: '2+2',
    });
    expect((await calculated(book)).sheets[0].values()[0][0]).toBe(1 + 2);
  });

  test('a blocked spill is an error, and so is what reads it', async () => {
    const [sheet] = (await recalculate(bookWith({ A1: 'SEQUENCE(3)', A3: 7, B1: 'SUM(A1#)' }), addIn())).book.sheets;
    expect(sheet.values()[0]).toMatchObject([{ error: '#SPILL!' }, { error: expect.any(String) }]);
  });

  test('a stored spill leaves nothing behind when it shrinks', async () => {
    const stored = xlsxOf([
      '<c cm="1"><f t="array" ref="A1:A3">_xlfn.SEQUENCE(2)</f><v>9</v></c><c cm="1"><f t="array" ref="B1">SUM(_xlfn.ANCHORARRAY(A1))+A3</f></c>',
      cellsOf(9),
      cellsOf(9),
    ]);
    expect((await calculated(readXlsx(stored))).sheets[0].values()).toEqual([
      [1, 3],
      [2, null],
    ]);
  });
});

describe('a large range reaches the add-in with all that is in it', () => {
  const total = 'PENSION.CASH_FLOW_VALUE(0,C1:C3000)';

  test.each([
    ['constants and empty cells', { A1: total, C1: 1, C3000: 2 }, 3],
    ['a formula', { A1: total, C1: 1, C2: 'C1*5' }, 6],
    ['a spill from beside it', { A1: total, C1: 1, B2: 'SEQUENCE(2,2)' }, 7],
    ['a spill that depends on another', { A1: total, C1: 1, B2: 'E9#*10', E9: 'SEQUENCE(2,2)' }, 61],
    ['its number of rows', { A1: 'ROWS(C2:D3000)+ROWS({1;2})+ROWS(C1)' }, 3002],
  ])('%s', async (_, cells, expected) => {
    expect((await calculated(bookWith(cells))).sheets[0].values()[0][0]).toBe(expected);
  });

  test.each([
    ['an error', { A1: total, C1: 1, C2: '1/0' }, '#DIV/0!'],
    ['no sheet of that name', { A1: 'PENSION.CASH_FLOW_VALUE(0,Absent!C1:C3000)', C1: 1 }, '#VALUE!'],
  ])('%s', async (_, cells, error) => {
    expect((await calculated(bookWith(cells))).sheets[0].values()[0][0]).toMatchObject({ error });
  });
});

test('arguments reach the add-in as Excel sends them', async () => {
  const [skipped, constant, text] = await formulas([
    'PENSION.ANNUITY_DUE(0,,"SULT",130)',
    'PENSION.ANNUITY_DUE(0,2*{1,2})',
    'pension.round_to("１．００５",0.01)',
  ]);
  expect([skipped, constant, text]).toEqual([[[1]], [[2, 4]], [[1.01]]]);
});

test("an add-in's error keeps its message", async () => {
  expect((await formulas(['PENSION.ANNUITY_DUE(2.5,10)']))[0]).toEqual([
    [{ error: '#VALUE!', message: expect.stringContaining('2.5%') }],
  ]);
});

describe('what cannot be evaluated is reported by cell, never passed off as a number', () => {
  test.each([
    ['IFERROR(MY_MACRO(1),0)', /no function MY_MACRO/],
    ['IFERROR(PENSION.NO_SUCH(1),0)', /no function PENSION.NO_SUCH/],
    ['[1]Sheet1!B2+1', /another workbook/],
    ['TODAY()', /TODAY/],
    ['A1+1', /circular/],
  ])('%s', async (formula, reason) => {
    expect(await problemsOf(bookOf([formula]))).toEqual({ A1: expect.stringMatching(reason) });
  });

  test('a Data Table', async () => {
    const stored = xlsxOf([`${cellsOf(1)}<c><f t="dataTable" ref="B1" r1="A1"/><v>5</v></c>`]);
    expect(await problemsOf(readXlsx(stored))).toEqual({ B1: expect.stringMatching(/Data Table/) });
  });
});

describe('what rests on a cell that was not evaluated is unknown too', () => {
  const UNKNOWN = { error: '#NAME?', message: 'Not evaluated: it rests on Sheet!A1.' };
  const CASES = [
    ['IFERROR(A1*2,0)', UNKNOWN],
    ['IF(ISERROR(A1),1,2)', UNKNOWN],
    ['COUNT(A1:A3)', UNKNOWN],
    ['COUNT(A:A)', UNKNOWN],
    ['COUNTIF(A1:A3,">0")', UNKNOWN],
    ['IFERROR(INDEX(A1:A3,1),0)', UNKNOWN],
    ['IFERROR(OFFSET(A2,-1,0),0)', UNKNOWN],
    ['IFERROR(INDIRECT("A"&1),0)', UNKNOWN],
    ['IFERROR(macro,0)', UNKNOWN],
    ['LET(x,A1,IFERROR(x,0))', UNKNOWN],
    ['SUM(MAP(A2:A3,LAMBDA(x,IFERROR(x*A1,0))))', UNKNOWN],
    ['IFERROR(PENSION.ANNUITY_DUE(0,A1),0)', UNKNOWN],
    ['IFERROR(ROWS(A1#),0)', UNKNOWN],
    ['C1+1', UNKNOWN],
    ['SUM(A2:A3)', 5],
    ['INDEX(A1:A3,2)', 2],
    ['OFFSET(A1,2,0)', 3],
    ['ROWS(A1:A3)', 3],
    ['IF(A2>0,7,A1)', 7],
    ['IFERROR(A2/0,9)', 9],
  ] as const;
  let result: Awaited<ReturnType<typeof recalculate>>;

  beforeAll(async () => {
    const cells = Object.fromEntries(CASES.map(([formula], at) => [`C${at + 1}`, formula]));
    const book = bookWith({ A1: 'MYMACRO(1)', A2: 2, A3: 3, ...cells });
    result = await recalculate({ ...book, names: [{ name: 'macro', formula: 'Sheet!$A$1' }] }, addIn());
  });

  test.each(CASES.map((pair, row) => [...pair, row] as const))('%s', (_, expected, row) => {
    expect(result.book.sheets[0].get({ row, column: 2 })?.value).toEqual(expected);
  });

  test('only the cell at fault is listed, and the others are counted', () => {
    expect(result).toMatchObject({ problems: [{ row: 0, column: 0 }], faults: [] });
    expect(result.dependants).toBe(CASES.filter(([, expected]) => expected === UNKNOWN).length);
  });

  test('so is what reads the cells that its result filled', async () => {
    const stored = xlsxOf([
      '<c cm="1"><f t="array" ref="A1:A2">MYMACRO()</f><v>1</v></c><c><f>A2+1</f><v>3</v></c>',
      cellsOf(2),
    ]);
    const { book } = await recalculate(readXlsx(stored), addIn());
    expect(book.sheets[0].values().flat().slice(0, 3)).toMatchObject(Array(3).fill({ error: '#NAME?' }));
  });
});

test('IF gives the whole of the range that it chooses', async () => {
  const ranges = { amounts: [[1], [2], [4]] };
  expect(await formulas(['IF(1=1,amounts)', 'PENSION.CASH_FLOW_VALUE(0,IF(1=2,0,amounts))'], ranges)).toEqual([
    ranges.amounts,
    [[7]],
  ]);
});

test('a minus sign may stand before a name', async () => {
  const typed = [
    '-rate',
    'IFERROR(2*-rate,0)',
    '--rate',
    '-年金資産^2',
    'LET(x,4,-x)',
    '1-rate',
    '-B1',
    '-SUM(B1:B2)',
    '-B$1',
  ];
  const book = bookWith({ B1: 3, ...Object.fromEntries(typed.map((formula, at) => [`A${at + 1}`, formula])) });
  const names = ['rate', '年金資産'].map((name) => ({ name, formula: 'Sheet!$B$1' }));
  const [sheet] = (await calculated({ ...book, names })).sheets;
  expect(sheet.values({ row: 0, column: 0, rows: 9, columns: 1 }).flat()).toEqual([-3, -6, 3, 9, -4, -2, -3, -3, -3]);
});

test('a formula that works out where to read follows the formula that it finds there, in any order', async () => {
  const book = bookWith({
    A1: 'OFFSET(B1,C1,0)',
    B3: 'INDIRECT("D"&C1)*2',
    C1: '1+1',
    D2: 'E1+1',
    E1: '3+1',
    F1: 'OFFSET(A1,0,C1-2)+1',
  });
  expect((await calculated(book)).sheets[0].values()[0]).toEqual([10, null, 2, null, 4, 11]);
});
