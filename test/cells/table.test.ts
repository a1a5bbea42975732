import { improvement } from '../../src/cells/life/rates';
import { BLANKS, call, grid, keyed, range, refusal } from '../support/call';
import { expectClose } from '../support/close';
import { basisOf, CENSUS, LIVES, usualPlan } from '../support/plans';

type Rows = any[][];

const across = (rows: Rows) => rows[0].map((_, column) => rows.map((row) => row[column]));
const wide = (cell: unknown) =>
  String(cell).replace(/[!-~]/g, (char) => String.fromCharCode(char.charCodeAt(0) + 0xfee0));

/** Ways in which any headed table really comes. */
const LAYOUTS: Record<string, (rows: Rows) => Rows> = {
  'as it is': (rows) => rows,
  'under a title and a note': (rows) => [['Table 1'], ['as at the year end'], [], ...rows],
  'above a footnote': (rows) => [...rows, [], ['Note: rounded figures']],
  'above a total': (rows) => [...rows, ['合計', ...rows[0].slice(1).map(() => 9)]],
  'with empty rows and columns': (rows) => rows.flatMap((row) => [['', row[0], '', ...row.slice(1)], []]),
  'with an extra column': (rows) => rows.map((row, at) => [...row, at === 0 ? 'remarks' : 'checked']),
  'with its columns reversed': (rows) => rows.map((row) => [...row].reverse()),
  'with its rows reversed': ([header, ...rows]) => [header, ...rows.reverse()],
  'laid out across': across,
  'selected too long': (rows) => [...rows, ...Array(50).fill([])],
  'in full-width text': (rows) => rows.map((row) => row.map(wide)),
};

const MORTALITY = [
  ['age', 'qx'],
  [0, 0.1],
  [1, 0.2],
  [2, 0.5],
  [3, 1],
];
const EXPECTATION = 0.9 + 0.72 + 0.36;

const READERS: Record<string, [Rows, (rows: Rows) => number]> = {
  'a life table': [MORTALITY, (rows) => call('LIFE_EXPECTANCY', rows, 0, 'curtate')],
  'a census': [CENSUS, (rows) => keyed('VALUATION', 0.02, usualPlan(), basisOf(...LIVES), rows)['pv past service']],
  'a curve': [
    [
      ['term', 'rate'],
      [1, 0.01],
      [5, 0.02],
      [10, 0.03],
    ],
    (rows) => call('ANNUITY_DUE', rows, 10),
  ],
};

describe.each(Object.entries(READERS))('%s', (_, [clean, value]) => {
  test.each(Object.entries(LAYOUTS))('%s', (_, layout) => {
    for (const blank of BLANKS) expectClose(value(range(layout(clean), blank)), value(clean));
  });
});

describe('what would be misread is refused', () => {
  const value = (rows: Rows) => ['VALUATION', 0.02, usualPlan(), basisOf(...LIVES), rows] as const;
  const summary = (label: string) => [label, ...CENSUS[1].slice(1)];

  test.each(['小計', '男性 合計', '平均', 'Subtotal', 'Sales total', 'Average'])(
    'a row %j is left out at the foot, and an error above it',
    (label) => {
      expect(grid(...value([...CENSUS, summary(label)]))).toEqual(grid(...value(CENSUS)));
      expect(refusal(...value([...CENSUS.slice(0, 3), summary(label), ...CENSUS.slice(3)]))).toMatch(
        /census: row 4 .*looks like a total/,
      );
    },
  );

  test.each(['GrandTotal', 'grand_total', 'T O T A L'])('a total at the foot spelt %j is left out', (label) => {
    expect(grid(...value([...CENSUS, summary(label)]))).toEqual(grid(...value(CENSUS)));
  });

  test('a label that only ends like one is a member', () => {
    expect(keyed(...value([CENSUS[0], summary('設計'), summary('会計')])).members).toBe(2);
  });

  test.each([
    ['service', 'service (days)', 'is in months or days'],
    ['age', '年齢（月）', 'is in months or days'],
    ['pay', '給与(月額)', 'is monthly pay'],
    ['pay', '給与(円/月)', 'is monthly pay'],
    ['pay', '給与(日)', 'is in months or days'],
    ['pension', 'pension (per day)', 'is in months or days'],
  ])('%s under %j', (key, heading, fault) => {
    const header = CENSUS[0].map((cell) => (cell === key ? heading : cell));
    expect(refusal(...value([header, ...CENSUS.slice(1)]))).toContain(`"${heading}" ${fault}`);
  });

  test("a curve's terms in months", () => {
    expect(
      refusal(
        'DISCOUNT_FACTOR',
        [
          ['term (months)', 'rate'],
          [6, 0.005],
          [12, 0.009],
        ],
        1,
      ),
    ).toMatch(/in months or days/);
  });
});

describe('life tables', () => {
  const expectation = (rows: Rows) => ['LIFE_EXPECTANCY', range(rows), 0, 'curtate'] as const;

  test.each([
    ['with no header', MORTALITY.slice(1)],
    [
      'of survivors',
      [
        ['x', 'lx'],
        [0, 100],
        [1, 90],
        [2, 72],
        [3, 36],
      ],
    ],
    [
      'per 1,000',
      [
        ['年齢', '死亡率 (‰)'],
        [0, 100],
        [1, 200],
        [2, 500],
        [3, 1000],
      ],
    ],
    [
      'per 100,000',
      [
        ['age', 'qx per 100,000'],
        [0, 10_000],
        [1, 20_000],
        [2, 50_000],
        [3, 100_000],
      ],
    ],
    [
      'with weeks and months first',
      [
        ['年齢', '死亡率'],
        ['0週', 0.01],
        ['1週', 0.01],
        ['2月', 0.02],
        ['0年', 0.1],
        ['1年', 0.2],
        ['2年', 0.5],
        ['3年～', 1],
      ],
    ],
    ['with a tail of blanks and marks', [...MORTALITY, [4, '-'], [5, '…'], [6]]],
  ])('%s', (_, rows) => expectClose(call(...expectation(rows)), EXPECTATION));

  test('a unit above select rates applies to figures typed as text too', () => {
    const select = range([['per 1,000'], ['age', 1, 2], [0, '0.5', 0.8], [1, 0.6, 0.9]]);
    expectClose(call('DEATH_PROBABILITY', grid('SELECT_TABLE', select, MORTALITY, 0), 0), 0.0005);
  });

  test('a missing or repeated age is named', () => {
    expect(refusal(...expectation(MORTALITY.filter(([age]) => age !== 2)))).toMatch(/age 2 is missing/);
    expect(refusal(...expectation([...MORTALITY, [1, 0.3]]))).toMatch(/age 1 /);
  });

  test('a missing figure inside is never taken for 0', () => {
    expect(
      refusal(
        ...expectation([
          ['age', 'qx'],
          [0, 0.1],
          [1, '***'],
          [2, 1],
        ]),
      ),
    ).toMatch(/row 3/);
  });
});

describe('blocks', () => {
  const value = (plan: Rows, basis: Rows) => call('PV_BENEFITS', 0.02, plan, basis, 40, 15, 100, null, null, 'M');
  const [plan, basis] = [usualPlan(), basisOf(...LIVES)];

  test.each(BLANKS)('are the same with blanks as %j, in a range selected too large', (blank) => {
    const loose = (rows: Rows) => range([...rows.map((row) => [...row, '', '']), [], []], blank);
    expect(value(loose(plan), loose(basis))).toBe(value(plan, basis));
  });

  test('a key given twice is refused', () => {
    expect(refusal('PV_PAY', 0.02, plan, basisOf(['pay growth', 0.01], ['ベースアップ率', 0.02]), 40)).toMatch(/twice/);
  });
});

describe('PICK', () => {
  const schedule = grid('AMORTIZE', 0, 30, 3, null, null, null, null, null, 'ja');

  test('takes a column or a figure by a label in either language', () => {
    expect(grid('PICK', schedule, 'closing')).toEqual([[20], [10], [0]]);
    expect(
      call(
        'PICK',
        [
          ['reserve', 7],
          ['fund', 2],
        ],
        '責任準備金',
      ),
    ).toBe(7);
  });

  test('suggests the nearest label', () => {
    expect(
      refusal(
        'PICK',
        [
          ['reserve', 7],
          ['fund', 2],
        ],
        'reserv',
      ),
    ).toMatch(/Did you mean "reserve"/);
  });
});

test.each([
  ['qx (per 100)', 100],
  ['死亡率 (100人当たり)', 100],
  ['qx per 1,000,000', 1e6],
  ['qx (per million)', 1e6],
  ['qx per 100,000', 1e5],
])('rates under %s are divided by %d', (header, unit) => {
  const table = [
    ['age', header],
    [0, 0.5],
    [1, unit],
  ];
  expect(call('LIFE_EXPECTANCY', table, 0, 'curtate')).toBeCloseTo(1 - 0.5 / unit, 12);
});

test('rates of improvement keep the unit of a header that is not one of ours', () => {
  const scale = [
    ['age', 'Scale AA (%)'],
    [0, 0.8],
    [1, 0.5],
  ];
  expect(improvement.range(scale).rates).toEqual([[0.008], [0.005]]);
});
