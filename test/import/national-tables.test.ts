import { readTables } from '../../src/import/read-file';
import { call } from '../support/call';
import { csvOf, MEN, ONE_TABLE, TWO_TABLES, WOMEN } from '../support/national-tables';
import { cellsOf, xlsxOf } from '../support/xlsx';

const tablesOf = (content: string | Uint8Array) => readTables(Buffer.from(content), 'file.csv').tables;
const FORMATS = { CSV: csvOf, workbook: (rows: any[][]) => xlsxOf(rows.map((row) => cellsOf(...row))) };

describe.each(Object.entries(FORMATS))('as a %s', (_, saved) => {
  test.each(Object.entries(ONE_TABLE))('%s is one table, carried on past its open age', (_, rows) => {
    const [table, ...others] = tablesOf(saved(rows));
    expect([table.kind, table.problem, others]).toEqual(['mortality', undefined, []]);
    expect(call('SURVIVAL', table.rows, 0, 5)).toBeCloseTo(0.9 * 0.8 * 0.75 * 0.7 * 0.6, 12);
    expect(call('LIFE_EXPECTANCY', table.rows, 5)).toBeCloseTo(1.99, 4);
    expect(table.notes.map(({ en }) => en)).toEqual([expect.stringMatching(/5 and over.*1\.99/)]);
  });

  test.each(Object.entries(TWO_TABLES))('%s is two, with names of their own', (_, [rows]) => {
    const tables = tablesOf(saved(rows));
    expect(tables.map(({ rows }) => rows.slice(1, 6))).toEqual(
      [MEN, WOMEN].map((lines) => lines.slice(0, 5).map(({ x, q }) => [x, q])),
    );
    expect(tables.map(({ problem }) => problem)).toEqual([undefined, undefined]);
    expect(tables[0].name).not.toBe(tables[1].name);
  });
});

test('ages before the first rate are marked, and a gap after it is a problem', () => {
  expect(tablesOf('age,qx\n60,\n61,0.5\n62,1\n63,')[0]).toMatchObject({
    rows: [
      ['age', 'qx'],
      [60, '-'],
      [61, 0.5],
      [62, 1],
    ],
    problem: undefined,
  });
  expect(tablesOf('age,qx\n60,0.1\n61,\n62,1')[0].problem!.en).toMatch(/age 61 has no figure/);
  expect(tablesOf('age,qx\n0–1,n/a\n1–2,1')[0].problem!.en).toMatch(/age 0 has "n\/a"/);
});

test('so are they in the qx of a basis, which is imported whole', () => {
  expect(tablesOf('age,withdrawal,qx\n59,0.1,\n60,,0.5')[0].rows.slice(1)).toEqual([
    [59, 0.1, '-'],
    [60, null, 0.5],
  ]);
});

test('an open age with no expectation is said to be the last year', () => {
  expect(tablesOf('age,qx\n99,0.3\n100+,1')[0].notes[0].en).toMatch(/100 and over.*die within the year/);
});

test.each(['m(x)', 'central death rate', '中央死亡率'])('%s is no life table', (heading) => {
  const [{ kind, notes }] = tablesOf(`age,${heading}\n60,0.1\n61,0.5`);
  expect([kind, notes[0].en]).toEqual(['other', expect.stringMatching(/not probabilities/)]);
});

test('survivors that contradict the rates are noted', () => {
  expect(tablesOf('age,qx,lx\n60,0.1,1000\n61,1,500')[0].notes[0].en).toMatch(/lx does not follow/);
});

test('text parted by spaces is read, unless a line has a figure too many or too few', () => {
  expect(tablesOf('A table\nage  pay scale\n30   1,200.5\n31   1,300')[0].rows).toEqual([
    ['age', 'pay scale'],
    [30, 1200.5],
    [31, 1300],
  ]);
  expect(() => tablesOf('age lx qx\n0 1000 0.1\n1 0.2\n2 720 1')).toThrow(/line 3 has 2 figures/);
});

test('comments at the top of a file are notes', () => {
  const [table, ...others] = tablesOf('# Made up, at 8%, % of pay\nage,value\n30,5\n31,6');
  expect([table.name, table.rows[1], table.notes.length, others]).toEqual(['file', [30, 5], 1, []]);
});

test('a scale of improvement starts at its row for all younger ages', () => {
  expect(tablesOf('Scale MP-2099\n,2021,2022+\n≤ 20,0.01,0.02\n21,0.03,0.04')).toMatchObject([
    {
      kind: 'improvement',
      rows: [
        ['improvement', 2021, 2022],
        [20, 0.01, 0.02],
        [21, 0.03, 0.04],
      ],
    },
  ]);
});
