import { readTables } from '../../src/import/read-file';
import { eitherWay, selectRows, xtbml, xtbmlTable, ys } from '../support/xtbml';

const tablesOf = (content: string, options = {}) => readTables(Buffer.from(content), 'file.xml', options).tables;
const LIVES = 'Insured Lives Mortality';
const SELECT = ['Age', 'Duration'];

describe("the age of a select table's row", () => {
  test('is asked for where the file does not settle it', () => {
    expect(tablesOf(eitherWay())[0]).toMatchObject({ needs: 'keyedBy', problem: { code: 'import.whichAge' } });
    expect(tablesOf(eitherWay(), { keyedBy: 'attained' })[0].rows.slice(1)).toEqual([[0, 0.05, 0.4]]);
  });

  test.each([
    ['two years select: values of q[x-t]+t', 0.4],
    ['rates by attained age', 0.4],
    ['values of q[x]+t', 0.2],
    ['rates by issue age', 0.2],
  ])('is settled by the description "%s"', (description, second) => {
    const [{ rows, problem }] = tablesOf(eitherWay(description));
    expect([rows[1], problem]).toEqual([[0, 0.05, second], undefined]);
  });

  test.each([
    [
      'selection',
      [
        [0.1, 0.2],
        [0.2, 0.3],
      ],
    ],
    [
      'attained',
      [
        [0.1, 0.11],
        [0.15, 0.2],
      ],
    ],
  ])('is settled by figures that fit only %s', (_, rates) => {
    const file = xtbml(LIVES, xtbmlTable(SELECT, selectRows(0, rates)), xtbmlTable(['Age'], ys(0, [0.12, 0.22, 1])));
    const [{ rows, problem }] = tablesOf(file);
    expect([rows[1], problem]).toEqual([[0, 0.1, 0.2], undefined]);
  });
});

test('gaps before the first rate are marked', () => {
  const select = xtbmlTable(
    SELECT,
    selectRows(0, [
      ['', 0.2],
      [0.1, ''],
    ]),
    { description: 'q[x]+t' },
  );
  expect(
    tablesOf(xtbml(LIVES, select, xtbmlTable(['Age'], ys(1, ['', 0.5, 1])))).map(({ rows }) => rows.slice(1)),
  ).toEqual([
    [
      [0, '-', 0.2],
      [1, 0.1, null],
    ],
    [
      [1, '-'],
      [2, 0.5],
      [3, 1],
    ],
  ]);
});

const ULTIMATE = xtbmlTable(SELECT, ys(1, [0.5, 1]), { duration: 2 });
const csvTable = (number: number, duration: number, rows: string) =>
  `Table # ,${number}\nAxisName:,Age,Duration\nMinScaleValue:,0,${duration}\nRow\\Column,1\n${rows}\n`;

test.each([
  ['with no elements for its duration', xtbml(LIVES, xtbmlTable(SELECT, ys(0, [0.1, 0.2])), ULTIMATE)],
  ['with them', xtbml(LIVES, xtbmlTable(SELECT, selectRows(0, [[0.1], [0.2]])), ULTIMATE)],
  ['with one axis', xtbml(LIVES, xtbmlTable(['Age'], ys(0, [0.1, 0.2]), { description: 'one year select' }), ULTIMATE)],
  ['as CSV', `Table Name:,Made up\n${csvTable(1, 1, '0,0.1\n1,0.2')}${csvTable(2, 2, '1,0.5\n2,1')}`],
])('a one-year select table %s is select', (_, file) => {
  expect(tablesOf(file).map(({ kind, rows, problem }) => [kind, rows[0], rows[1], problem])).toEqual([
    ['select', ['age', 1], [0, 0.1], undefined],
    ['mortality', ['age', 'qx'], [1, 0.5], undefined],
  ]);
});

test('a table of survivors is headed lx', () => {
  expect(tablesOf(xtbml('Life Table', xtbmlTable(['Age'], ys(0, [1000, 900, 0]))))[0]).toMatchObject({
    rows: [
      ['age', 'lx'],
      [0, 1000],
      [1, 900],
      [2, 0],
    ],
    problem: undefined,
  });
});
