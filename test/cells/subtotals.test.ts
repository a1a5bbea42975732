import { grid, refusal } from '../support/call';

const ROWS = [
  ['pv pensioners', 0, 0, 0],
  ['pv past service', 400, 100, 500],
  ['pv future service', 300, 0, 300],
  ['pv pay', 2000, 500, 2500],
];

describe.each([
  [['group', 'A', 'B', 'total'], 'B'],
  [['職種', '総合職', '一般職', '合計'], '一般職'],
  [['grade', 1, 2, 'total'], 2],
  [['fund', 'A', 'B', 'total'], 'b'],
])('subtotals headed %j', (heading, second) => {
  const block = [heading, ...ROWS];

  test('FUNDING values each column', () => {
    expect(grid('FUNDING', 'attained age', block).slice(0, 2)).toEqual([
      ['normal rate', 0.15, 0, 0.12],
      ['reserve', 400, 100, 500],
    ]);
  });

  test("PICK gives a key's row, zeros and all, or a subtotal's column", () => {
    expect(grid('PICK', block, 'pv pensioners')).toEqual([[0, 0, 0]]);
    expect(grid('PICK', block, '給与現価')).toEqual([[2000, 500, 2500]]);
    expect(grid('PICK', block, second)).toEqual([[0], [100], [0], [500]]);
    expect(grid('PICK', block, 'total')).toEqual([[0], [500], [300], [2500]]);
  });

  test('an error counts the heading as a row', () => {
    expect(refusal('FUNDING', 'attained age', [heading, ['pv pay', -1, -1, -2]])).toMatch(/row 2, pv pay/);
  });
});

test('PROJECT_FUND projects each column', () => {
  const block = [
    ['group', 'A', 'total'],
    ['reserve', 10, 20],
    ['normal contribution', 3, 6],
    ['benefits', 1, 2],
  ];
  const [header, row] = grid('PROJECT_FUND', 0, 'given', block, 0, 1);
  expect(row.filter((_, at) => header[at] === 'closing fund')).toEqual([2, 4]);
});
