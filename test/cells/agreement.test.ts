import { basis } from '../../src/cells/plan/basis';
import { call, grid, range, records, refusal } from '../support/call';

describe('a term with a list of amounts', () => {
  const table = [60, 61, 62, 63].map((age) => [age, age === 63 ? 1 : 0.1]);
  const annuity = (term: unknown, amounts: number[], ...life: unknown[]) =>
    ['ANNUITY_PAYMENTS', 0, term, life[0], life[1], ...Array(7).fill(null), [amounts]] as const;
  const insurance = (amounts: number[]) =>
    ['INSURANCE_PAYMENTS', 0, 3, table, 60, 1, 100, null, null, null, null, [amounts]] as const;

  test('is refused when it runs past the list', () => {
    expect(refusal(...annuity(3, [5, 6]))).toMatch(/term is 3 years, but amounts has 2/);
    expect(refusal(...insurance([5, 6]))).toMatch(/term is 3 years, but amounts has 2/);
  });

  test('matures at its end when zeros fill the list', () => {
    expect(records(...insurance([5, 6, 0])).at(-1)).toMatchObject({ time: 3, pv: expect.closeTo(72.9, 9) });
  });

  test('may be life, or run past a list that outlasts the table', () => {
    expect(records(...annuity('life', [5, 6])).map(({ pv }) => pv)).toEqual([5, 6]);
    expect(grid(...annuity(99, [5, 6, 7], table, 62))).toEqual(grid(...annuity(3, [5, 6, 7], table, 62)));
  });
});

describe('px and dx beside the rates', () => {
  const COLUMNS = {
    age: [60, 61, 62],
    qx: [0.1, 0.2, 1],
    px: [0.9, 0.8, 0],
    lx: [1000, 900, 720],
    dx: [100, 180, 720],
  };
  const survival = (headers: string, changed = {}) => {
    const columns: Record<string, number[]> = { ...COLUMNS, ...changed };
    const names = ['age', ...headers.split(' ')];
    return ['SURVIVAL', [names, ...[0, 1, 2].map((row) => names.map((name) => columns[name][row]))], 60, 2] as const;
  };

  test.each([
    ['qx px', { px: [0.9, 0.7, 0] }, /qx and px disagree at age 61/],
    ['lx px', { px: [0.8, 0.8, 0] }, /lx and px disagree at age 60/],
    ['qx lx dx', { dx: [100, 150, 720] }, /qx and dx disagree at age 61/],
    ['lx dx', { dx: [150, 180, 720] }, /lx and dx disagree at age 60/],
  ])('%s are refused where they disagree', (headers, changed, message) => {
    expect(refusal(...survival(headers, changed))).toMatch(message);
  });

  test.each([
    ['qx px lx dx', { px: [0.901, 0.8, 0], dx: [101, 179, 720] }, 'rounded'],
    ['qx px', { px: [90, 80, 0] }, 'in per cent'],
    ['qx dx', { dx: [3, 7, 1] }, 'observed deaths'],
    ['lx Dx', { Dx: [300, 260, 200] }, 'a commutation column'],
    ['lx dx', { dx: [10, 18, 72] }, 'one cause of exit'],
  ])('%s %j are accepted: %s', (headers, changed) => {
    expect(call(...survival(headers, changed))).toBeCloseTo(0.72, 12);
  });
});

describe('PROJECT_FUND', () => {
  const years = [
    ['year', 'pv past service', 'pv entrants', 'unit credit cost', 'payroll', 'benefits'],
    [0, 900, 50, 10, 200, 30],
    [1, 880, 50, 10, 200, 30],
  ];
  const under = (...lines: unknown[][]) =>
    ['PROJECT_FUND', 0, 'unit credit', range([...lines, [], ...years]), 700, 1] as const;

  test('takes keys above a table of values for every year', () => {
    expect(records(...under(['Plan A'], ['pv pensioners', 100]))).toMatchObject([
      { 'opening fund': 700, 'closing fund': 680, 'closing reserve': 980 },
    ]);
  });

  test('lets a key repeat the first figure of its column, and no other', () => {
    expect(grid(...under(['payroll', 200]))).toEqual(grid(...under(['payroll'])));
    expect(refusal(...under(['fund', 600]))).toMatch(/different fund/);
    expect(refusal(...under(['payroll', 210]))).toMatch(/"payroll" is given both/);
  });

  test('pays a set rate under complete funding', () => {
    expect(records('PROJECT_FUND', 0, 'complete funding', years, 700, 1, [['normal rate', 0.1]])).toMatchObject([
      { 'normal contribution': 20, 'closing fund': 690, 'closing reserve': 930 },
    ]);
  });
});

test('the basic-pension contribution needs both of its factors', () => {
  const pensions = [
    ['kind', 'age', 'count', 'earnings'],
    ['old age', 70, 10, 100],
  ];
  const scheme = (columns: Record<string, unknown>) =>
    [
      'PROJECT_SCHEME',
      pensions,
      [['cessation', 0.1]],
      [
        ['year', 'payroll', ...Object.keys(columns)],
        [2025, 1000, ...Object.values(columns)],
      ],
    ] as const;
  expect(refusal(...scheme({ members: 30 }))).toMatch(/needs a "unit cost" column/);
  expect(refusal(...scheme({ 'unit cost': 2 }))).toMatch(/needs a "members" or "spouses" column/);
  expect(records(...scheme({ members: 30, 'unit cost': 2 }))[0]['basic contribution']).toBe(60);
  expect(records(...scheme({ members: 30, 'unit cost': 0 }))[0]['basic contribution']).toBe(0);
});

test('GRADUATE smooths every kind of mortality, and refuses a column that it would lose', () => {
  const crude = (header: string, cells: unknown[]) => [
    ['age', 'death', header],
    ...cells.map((cell, at) => [60 + at, 0.01, cell]),
  ];
  const smooth = records('GRADUATE', crude('spouse qx', [0.01, 0.05, 0.03]), 'moving average');
  expect(smooth[1]['spouse qx']).toBeCloseTo(0.03, 12);
  expect(refusal('GRADUATE', crude('group', ['A', 'A', 'A']), 'moving average')).toMatch(/"group" cannot be graduated/);
});

test("a scenario's tables by the calendar must start in one year", () => {
  const values = range([
    ['payroll', 100],
    ['normal contribution', 10],
    ['reserve', 1000],
    ['benefits', 10],
  ]);
  const project = (year: number) => {
    const scenario = range([['year', 'fund return'], [2025, 0.1], [], ['year', 'expenses'], [year, 50]]);
    return ['PROJECT_FUND', 0, 'given', values, 1000, 1, scenario] as const;
  };
  expect(refusal(...project(2027))).toMatch(/one table starts in 2025 and another in 2027/);
  for (const year of [2025, 1]) expect(records(...project(year))[0]['closing fund']).toBeCloseTo(950 * 1.1, 9);
});

test('a second table is refused where only one would be read', () => {
  const curve = [['term', 'rate'], [1, 0.01], []];
  expect(refusal('ANNUITY_DUE', range([['interpolation', 'step'], [], ...curve, ...curve]), 1)).toMatch(
    /row 6: a second table/,
  );
  const sult = grid('MAKEHAM_TABLE', 0.00022, 2.7e-6, 1.124);
  expect(refusal('LIFE_EXPECTANCY', range([...sult, [], ['age', 'qx'], [60, 1]]), 60)).toMatch(/a second table/);
  const scale = [['improvement', 2021, 2022], [60, 0.01, 0.01], []];
  expect(() => basis.range(range([...scale, ...scale]))).toThrow(/row 4: a second table/);
});
