import { keyed, records } from '../../support/call';
import { expectClose } from '../../support/close';
import { formulas } from '../../support/excel';
import { blockOf, ENTRY_RATE, GAINLESS_METHODS, projected, tableOf } from '../../support/funding';

const closing = projected(2);

test('entry age keeps the last rate once entrants run out', async () => {
  const [rates] = await formulas(['=PENSION.PICK(PENSION.PROJECT_FUND(5%,"entry age",Projected,0,5),"normal rate")'], {
    Projected: tableOf(closing),
  });
  expect(rates).toHaveLength(5);
  for (const [rate] of rates) expectClose(rate, ENTRY_RATE);
});

test('the rate that is kept follows a later rise in benefits', () => {
  const rows = records('PROJECT_FUND', 0.05, 'entry age', tableOf(closing), 0, 5, [['benefit rise', 0.1]]);
  rows.forEach((row, year) => expectClose(row['normal rate'], ENTRY_RATE * 1.1 ** year));
});

test.each(GAINLESS_METHODS)('%s runs a closing plan off to nothing', (method) => {
  const { reserve } = keyed('FUNDING', method, blockOf(closing[0]), 50);
  const rows = records('PROJECT_FUND', 0.05, method, tableOf(closing), reserve, 9);
  expect(rows[8]['closing fund']).toBeCloseTo(0, 9);
});

describe('with pensioners alone', () => {
  const pensioners = tableOf(
    [200, 100, 0, 0].map((left) => ({
      'pv pensioners': left,
      'pv past service': 0,
      payroll: 0,
      members: 0,
      'unit credit cost': 0,
      benefits: Math.min(left, 100),
    })),
  );

  test('pay as you go still pays the benefits', () => {
    const rows = records('PROJECT_FUND', 0, 'pay as you go', pensioners, 0, 3);
    expect(rows.map((row) => [row['normal contribution'], row['closing fund']])).toEqual([
      [100, 0],
      [100, 0],
      [0, 0],
    ]);
  });

  test('benefits that follow the fund end with the reserve', () => {
    const rows = records('PROJECT_FUND', 0, 'unit credit', pensioners, 100, 3, [['benefits follow fund', 'yes']]);
    expect(rows.map((row) => row.benefits)).toEqual([50, 50, 0]);
  });
});

test('an open method takes credit for entrants in a year with no members', () => {
  const year = { 'pv past service': 0, 'pv future service': 0, 'pv entrants': 30, 'pv pay': 0, 'pv entrant pay': 100 };
  const values = tableOf([10, 0].map((payroll) => ({ ...year, payroll, benefits: 0 })));
  expect(records('PROJECT_FUND', 0, 'open fund', values, 0, 1)[0]['closing reserve']).toBeCloseTo(0, 12);
});
