import { grid, keyed, range, records, refusal } from '../../support/call';
import { expectClose } from '../../support/close';
import {
  blockOf,
  GAINLESS_METHODS,
  LEVEL_METHODS,
  projected,
  SHARE,
  tableOf,
  withMembers,
  YEARLY_METHODS,
} from '../../support/funding';

const gross = projected(10)[0];
const net = withMembers(gross);
const METHODS = [...YEARLY_METHODS, ...LEVEL_METHODS];

test.each(METHODS)('%s: a flat share comes off the rate and leaves the reserve', (method) => {
  const before = keyed('FUNDING', method, blockOf(gross), 50);
  const after = keyed('FUNDING', method, blockOf(net), 50);
  expectClose(after['normal rate'], before['normal rate'] - SHARE);
  expectClose(after.reserve, before.reserve);
});

test('complete funding takes credit for all that members will pay, and a given cost is left alone', () => {
  const complete = keyed('FUNDING', 'complete funding', blockOf(net));
  const pay = gross['pv pay'] + gross['pv entrant pay'];
  expect(complete['normal rate']).toBe(0);
  expectClose(complete.reserve, keyed('FUNDING', 'complete funding', blockOf(gross)).reserve - SHARE * pay);
  const given = blockOf({ reserve: 1000, 'normal contribution': 90, payroll: 500, 'member contributions': 10 });
  expect(keyed('FUNDING', 'given', given)).toMatchObject({ 'normal rate': 0.18, reserve: 1000 });
});

test('entrants who pay more than present members lower the entry-age rate and raise the reserve', () => {
  const values = blockOf({
    'pv past service': 700,
    'pv entrants': 100,
    'pv pay': 2000,
    'pv entrant pay': 1000,
    加入者掛金の現価: 20,
    将来加入者の加入者掛金の現価: 30,
  });
  const result = keyed('FUNDING', 'entry age', values);
  expectClose(result['normal rate'], 0.07);
  expectClose(result.reserve, 700 - 140 - 20);
});

test("a members' value that the method needs is not taken for 0", () => {
  const values = blockOf({ ...gross, 'pv member contributions': 5 });
  expect(refusal('FUNDING', 'entry age', values)).toMatch(/"pv entrant member contributions" is needed/);
  expect(refusal('FUNDING', 'unit credit', values)).toMatch(/"member contributions" is needed/);
  expect(refusal('MERGE_VALUES', values, blockOf(net))).toMatch(/"pv entrant member contributions" is needed/);
});

test.each([...METHODS, 'complete funding'])('%s: the balance sheet foots', (method) => {
  const sheet = keyed('BALANCE_SHEET', method, blockOf(net), 50, 7, 3);
  expect(Object.keys(sheet).slice(2, 5)).toEqual(['pv normal contributions', 'pv member contributions', 'reserve']);
  expectClose(
    sheet.deficit + 1,
    sheet['pv benefits'] - sheet['pv normal contributions'] - sheet['pv member contributions'] - 56,
  );
  expect(keyed('BALANCE_SHEET', method, blockOf(gross))).not.toHaveProperty('pv member contributions');
});

test("bringing in members' contributions is a line of a plan change", () => {
  const rows = records('PLAN_CHANGE', 'entry age', blockOf(gross), blockOf(net));
  const line = rows.find(({ item }) => item === 'pv member contributions')!;
  expect(line).toMatchObject({ before: 0, after: net['pv member contributions'] });
});

describe.each(['start', 'middle', 'end'])(
  'with contributions at the %s, a fund at the reserve stays there',
  (timing) => {
    test.each(GAINLESS_METHODS)('%s', (method) => {
      const years = projected(8).map(withMembers);
      const { reserve } = keyed('FUNDING', method, blockOf(years[0]), 50);
      const rows = records('PROJECT_FUND', 0.05, method, tableOf(years), reserve, 3, [['contribution timing', timing]]);
      rows.forEach((row, at) => {
        expect(row.unfunded).toBeCloseTo(0, 9);
        const late = 1.05 ** { start: 0, middle: 0.5, end: 1 }[timing]!;
        expectClose(row['member contributions'], SHARE * years[at].payroll * late);
      });
    });
  },
);

test.each(METHODS)('%s: rises in pay and benefits cost the same in all, whoever pays', (method) => {
  const scenario = range([
    ['pay rise', 0.03],
    ['benefit rise', 0.1],
  ]);
  const [alone, shared] = [projected(8), projected(8).map(withMembers)].map((years) =>
    records('PROJECT_FUND', 0.05, method, tableOf(years), 50, 3, scenario),
  );
  expect(alone[0]).not.toHaveProperty('member contributions');
  alone.forEach((row, at) => {
    expectClose(shared[at]['normal contribution'] + shared[at]['member contributions'], row['normal contribution']);
    expectClose(shared[at]['closing reserve'], row['closing reserve']);
  });
});

test('a change scales what members pay with pay, and the employer bears the rest', () => {
  const factors = [1.5, 1.5, 1.1, 1.5, 2];
  const expected = withMembers(keyed('CHANGE_VALUES', blockOf(gross), ...factors));
  const changed = keyed('CHANGE_VALUES', blockOf(net), ...factors);
  expect(Object.keys(changed).sort()).toEqual(Object.keys(expected).sort());
  for (const key in expected) expectClose(changed[key], expected[key]);
});

test('individual costs cannot follow a change in benefits when members pay an uneven share', () => {
  const uneven = blockOf({ ...net, 'member contributions': 1 });
  expect(keyed('CHANGE_VALUES', uneven, 1.5, 1.5)).not.toHaveProperty('level premium cost');
  expect(refusal('PROJECT_FUND', 0.05, 'individual entry age', uneven, 0, 2, [['benefit rise', 0.1]])).toMatch(
    /flat share/,
  );
});

test("a merger and a split carry members' contributions", () => {
  const merged = keyed('MERGE_VALUES', blockOf(gross), blockOf(net));
  const parts = grid('SPLIT_PLAN', 'entry age', blockOf(net), 0.25, 50);
  for (const key of ['pv member contributions', 'pv entrant member contributions', 'member contributions']) {
    expect(merged[key]).toBe(net[key]);
    expect(grid('PICK', parts, key)).toEqual([[0.75 * net[key], 0.25 * net[key]]]);
  }
});
