import { BLANKS, call, CellError, grid, range, records, refusal, spill } from '../../support/call';
import { expectClose } from '../../support/close';
import { MEN, ONE_TABLE, TWO_TABLES, WOMEN } from '../../support/national-tables';

const rates = (table: unknown) => records('LIFE_TABLE', table).map(({ qx }) => qx);
const closed = (lines: typeof MEN) => lines.slice(0, 5).map(({ q }) => q);
const under = (header: unknown[], ...rows: unknown[][]) => range([header, ...rows]);

describe.each(BLANKS)('with blanks sent as %j', (blank) => {
  test.each(Object.entries(ONE_TABLE))('%s is read as pasted', (_, rows) => {
    const table = range(rows, blank);
    closed(MEN).forEach((q, age) => expectClose(rates(table)[age], q));
    expect(call('LIFE_EXPECTANCY', table, 5)).toBeCloseTo(1.99, 4);
    expect(call('LIFE_EXPECTANCY', table, 0)).toBeCloseTo(MEN[0].T / 100000, 4);
  });

  test.each(Object.entries(TWO_TABLES))('%s asks which table, and gives each', (_, [rows, first, second]) => {
    const tables = range(rows, blank);
    expect(refusal('SURVIVAL', tables, 0, 1)).toMatch(/found 2 life tables .*CHOOSE_TABLE/);
    expect(rates(grid('CHOOSE_TABLE', tables, first)).slice(0, 5)).toEqual(closed(MEN));
    expect(rates(grid('CHOOSE_TABLE', tables, second)).slice(0, 5)).toEqual(closed(WOMEN));
    expect(grid('CHOOSE_TABLE', tables, 2)).toEqual(grid('CHOOSE_TABLE', tables, second));
  });
});

test('a choice must name one table, and each table keeps its own last expectation', () => {
  const tables = range(TWO_TABLES["the SSA's web page"][0]);
  expect(refusal('CHOOSE_TABLE', tables, '1999')).toMatch(/0 tables match "1999".*1\. Male; 2\. Female/);
  expect(refusal('CHOOSE_TABLE', tables, '2021')).toMatch(/2 tables match/);
  expect(refusal('CHOOSE_TABLE', [[60, 1]], 'male')).toMatch(/no life table/);
  expectClose(call('LIFE_EXPECTANCY', grid('CHOOSE_TABLE', tables, 'female'), 5), 2.25);
});

test('a published table serves for several lives, and for its expectations', () => {
  const table = range(ONE_TABLE.CDC);
  expect(grid('EXPECTANCY_TABLE', table)).toEqual(
    grid(
      'EXPECTANCY_TABLE',
      MEN.map(({ x, e }) => [x, e]),
    ),
  );
  const halves = range(ONE_TABLE['two halves side by side']);
  expectClose(call('MULTI_LIFE_SURVIVAL', halves, [[0, 1]], 1, 2), 0.9 * 0.8);
});

test('a fault is named by its place in the range', () => {
  const rows = range(ONE_TABLE['two halves side by side']);
  rows[3][7] = 'n/a';
  expect(refusal('SURVIVAL', rows, 0, 1)).toMatch(/row 4, qx: found "n\/a"/);
  const gap = ONE_TABLE.CDC.filter(([age]) => age !== '2–3');
  expect(refusal('SURVIVAL', range(gap), 0, 1)).toMatch(/age 2 is missing/);
  expect(refusal('SURVIVAL', under(['age', 'qx'], [0, 0.1], [1, 0.3], ['the rest', 1]), 0, 1)).toMatch(/"the rest"/);
});

test('an error passes through only from a column that is read', () => {
  const error = new CellError('#DIV/0!');
  const header = ['age', 'qx', 'change', 'weight'];
  expect(call('SURVIVAL', under(header, [0, 0.1, error, 2], [1, 1, 10, 2]), 0, 1)).toBe(0.9);
  expect(spill('SURVIVAL', under(header, [0, error], [1, 1]), 1, 1)).toEqual([[error]]);
});

test('a header in capitals is read, and text in place of the first rate is not passed over', () => {
  const [, , header, ...rows] = ONE_TABLE.CDC;
  const capitals = under(
    header.map((cell) => cell.toUpperCase()),
    ...rows,
  );
  expect(rates(capitals).slice(0, 5)).toEqual(closed(MEN));
  expect(refusal('SURVIVAL', under(['age', 'qx'], [0, 'n/a'], [1, 1]), 1, 1)).toMatch(/row 2, qx: found "n\/a"/);
});

test('ages in groups are refused', () => {
  const table = under(['age', 'nqx'], ['0-1', 0.01], ['1-5', 0.02], ['5+', 1]);
  expect(refusal('SURVIVAL', table, 0, 1)).toMatch(/"1-5". These ages are in groups/);
});

describe('blanks at the start', () => {
  test.each(['', null, '-', ' '])('%j puts those ages outside the table', (blank) => {
    const body = [
      [60, blank],
      [61, 0.5],
      [62, 1],
    ];
    for (const table of [
      body,
      [['age', 'qx'], ...body],
      [
        ['age', 'px'],
        [60, blank],
        [61, 0.5],
        [62, 0],
      ],
      [
        ['age', 'lx'],
        [60, blank],
        [61, 10],
        [62, 5],
        [63, 0],
      ],
    ]) {
      expect(refusal('SURVIVAL', table, 60, 1)).toMatch(/60 is below the table, which starts at 61/);
      expect(call('SURVIVAL', table, 61, 1)).toBe(0.5);
    }
  });

  test('a 0 is a rate', () => {
    expect(call('SURVIVAL', under(['age', 'qx'], [60, 0], [61, 0.5], [62, 1]), 60, 1)).toBe(1);
  });

  test.each(['', '-'])('%j does the same in a select row', (blank) => {
    const select = [
      ['age', 1, 2],
      [59, blank, blank],
      [60, blank, 0.1],
      [61, 0.05, 0.2],
    ];
    const ultimate = [
      [62, 0.5],
      [63, 1],
    ];
    const table = grid('SELECT_TABLE', select, ultimate, 60);
    expect(table.slice(1).map((row) => row.slice(0, 2))).toEqual([[61, 0.1], ...ultimate]);
    expect(refusal('SELECT_TABLE', select, ultimate, 59)).toMatch(/do not cover a life selected at 59/);
  });

  test('by attained age, the youngest life keeps its whole select period', () => {
    const select = [
      ['age', 0, 1],
      [60, 0.05, ''],
      [61, 0.06, 0.1],
    ];
    expect(
      rates(
        grid(
          'SELECT_TABLE',
          select,
          [
            [61, 0.3],
            [62, 1],
          ],
          60,
          'attained',
        ),
      ),
    ).toEqual([0.05, 0.1, 1]);
  });

  test.each(['', '-'])('%j does the same in the qx of a basis', (blank) => {
    const plan = [
      ['retirement age', 60],
      ['benefit base', 'flat'],
      ['multiple', 1],
      ['form', 'life annuity'],
    ];
    const basis = (...first: unknown[][]) => [['age', 'qx'], ...first, [62, 1], [63, '']];
    const value = (rows: unknown[][]) => ['PV_BENEFITS', 0, plan, rows, 60, 10] as const;
    expect(refusal(...value(basis([60, blank], [61, 0.5])))).toMatch(/60 is below the table/);
    expectClose(call(...value(basis([59, blank], [60, 0], [61, 0.5]))), 2.5);
  });
});

describe('other quantities', () => {
  test.each([
    'mx',
    'm(x)',
    'nMx',
    'm_x',
    'mx (per 1,000)',
    'Male mx',
    'death rate (mx)',
    'Mortality rate mx',
    'central death rate',
    'Central rate of mortality',
    '中央死亡率',
    'μ(x)',
    'force of mortality',
    '死　力',
    'nLx',
    'T(x)',
    '定常人口',
    '5qx',
    '死亡率改善率',
  ])('%s is not read as qx or lx', (heading) => {
    expect(refusal('SURVIVAL', under(['age', heading], [60, 0.1], [61, 0.5]), 60, 1)).toContain(
      `"${heading}" is another quantity`,
    );
  });

  test('nor is a symbol under a word that could mean qx', () => {
    expect(
      spill('SURVIVAL', under(['年齢', '死亡率'], ['x', 'nmx'], [60, 0.1], [61, 0.5]), 60, 1)[0][0],
    ).toHaveProperty('code');
  });

  test('Lx alone is lx in capitals, unless it starts short of a radix', () => {
    expect(call('SURVIVAL', under(['Age', 'Lx'], [0, 100000], [1, 90000]), 0, 1)).toBe(0.9);
    expect(refusal('SURVIVAL', under(['Age', 'Lx'], [0, 99804], [1, 90000]), 0, 1)).toMatch(/another quantity/);
    expect(call('SURVIVAL', under(['age', 'Lx', 'lx'], [60, 95, 100], [61, 70, 90]), 60, 1)).toBe(0.9);
  });

  test('plain qx is meant before a column that only mentions it', () => {
    expect(call('SURVIVAL', under(['age', 'qx loaded', 'qx'], [60, 0.6, 0.5], [61, 1, 1]), 60, 1)).toBe(0.5);
  });

  test("a cohort's calendar year parts nothing", () => {
    expect(rates(under(['age', 'year', 'qx'], [60, 2020, 0.5], [61, 2021, 1]))).toEqual([0.5, 1]);
  });
});

describe('an open last age', () => {
  const ending = (age: unknown, q: unknown, e: unknown) => under(['age', 'qx', 'ex'], [99, 0.3, 2.24], [age, q, e]);

  test.each(['100+', '100 and over', '100 and older', '100歳以上', '１００～', 100])(
    '%s has its printed expectation',
    (age) => {
      expectClose(call('LIFE_EXPECTANCY', ending(age, 1, 1.99), 100), 1.99);
      expectClose(call('LIFE_EXPECTANCY', ending(age, 1, 1.99), 99), 0.85 + 0.7 * 1.99);
    },
  );

  test('it needs no rate', () => expectClose(call('LIFE_EXPECTANCY', ending('100+', '…', 1.99), 100), 1.99));

  test('with no expectation, or one of a half, it is the last year of life', () => {
    for (const e of ['', 0.5]) expectClose(call('LIFE_EXPECTANCY', ending('100+', 1, e), 100), 0.5);
  });

  test('an expectation beyond belief is refused', () => {
    expect(refusal('LIFE_EXPECTANCY', ending('100+', 1, 199), 99)).toMatch(/nobody aged 100 can expect/);
  });
});

test('rates with no ages get one message', () => {
  for (const table of [
    [[0.1], [0.5], [1]],
    [['qx'], [0.1], [1]],
    [[0.1, 0.5, 1]],
    [['qx', 0.1, 1]],
    [
      ['qx', 'lx'],
      [0.5, 10],
      [1, 5],
    ],
  ]) {
    expect(spill('SURVIVAL', table, 0, 1)).toHaveLength(1);
    expect(refusal('SURVIVAL', table, 0, 1)).toMatch(/no ages/);
  }
  expect(grid('SURVIVAL', [['SULT'], ['ILT']], 60, 0)).toEqual([[1], [1]]);
});

test.each(['≤ 20', '<=20', '20以下', '20 and under'])('a scale of improvement may start at %s', (first) => {
  const scale = [
    ['', 2021, '2022+'],
    [first, 0.1, 0.2],
    [21, 0.5, 0.5],
  ];
  const table = grid(
    'PERIOD_TABLE',
    [
      [19, 0.1],
      [20, 0.2],
      [21, 0.4],
    ],
    scale,
    2020,
    2022,
  );
  [0.072, 0.144, 0.1].forEach((q, at) => expectClose(table[at + 1][1], q));
});

test.each([
  [['age', 'qx2020M', 'qx2020F'], '2020 male', '2020 女'],
  [['age', 'qx2020M', 'qx2020F'], 'qx2020M', 'qx2020F'],
  [['年齢', '男', '女'], 'male', '女'],
])('among %j, "%s" and "%s" are found', (header, male, female) => {
  const tables = under(header, [60, 0.006, 0.003], [61, 0.007, 0.004]);
  expect(records('CHOOSE_TABLE', tables, male).map(({ qx }) => qx)).toEqual([0.006, 0.007]);
  expect(records('CHOOSE_TABLE', tables, female).map(({ qx }) => qx)).toEqual([0.003, 0.004]);
});
