import { records } from '../../support/call';

test("each instalment is a share of its own year's contributions", () => {
  const rows = records('CEILING_DEDUCTION', 100, 0, [[60, 48]], 'first', 0.5, 2);
  expect(rows.map(({ time, deduction, payable }) => [time, deduction, payable])).toEqual([
    [0.5, 30, 0],
    [1, 30, 0],
    [1.5, 24, 0],
    [2, 16, 8],
  ]);
});

test('level deductions leave nothing at all', () => {
  for (const excess of [100, 101, 102, 103, 104, 105])
    expect(records('CEILING_DEDUCTION', excess, 0.003, 240, 'level', 0.5, 12).at(-1)?.closing).toBe(0);
});
