/** Made-up figures in the layouts of the national life tables. */
type Rows = any[][];

export interface Line {
  x: number;
  q: number;
  l: number;
  d: number;
  L: number;
  T: number;
  e: number;
  m: number;
}

/** The columns of a printed table, whose last row is open and has the expectation `last`. */
function lines(rates: number[], last: number): Line[] {
  const l = rates.reduce((sofar, q) => [...sofar, sofar.at(-1)! * (1 - q)], [100000]);
  const lived = l.map((lx, x) => (x < rates.length ? lx * (1 - rates[x] / 2) : lx * last));
  return l.map((lx, x) => {
    const q = rates[x] ?? 1;
    const T = lived.slice(x).reduce((a, b) => a + b);
    const [d, L] = [lx * q, lived[x]].map(Math.round);
    return { x, q, l: Math.round(lx), d, L, T: Math.round(T), e: +(T / lx).toFixed(2), m: +(d / L).toFixed(5) };
  });
}

export const MEN = lines([0.1, 0.2, 0.25, 0.3, 0.4], 1.99);
export const WOMEN = lines([0.05, 0.1, 0.2, 0.25, 0.3], 2.25);

const open = (x: number, mark: string, closed: unknown = x) => (x === 5 ? `5${mark}` : closed);
const spaced = (count: number) => count.toLocaleString('en-US').replace(',', ' ');
const INFANTS: [number, string][] = [
  [0, '週'],
  [1, ''],
  [2, ''],
  [3, ''],
  [4, ''],
  [2, '月'],
  [3, ''],
  [6, ''],
];
const abridged = ({ q, l, d, L, T, e }: Line) => [q, l, d, L, T, e];
const INFANT = [0.001, 99900, 99, 1900, 380000, 3.8];
const WORDS = ['死亡率', '生存数', '死亡数', '定常人口', '', '平均余命'];
const SYMBOLS = ['nqx', 'lx', 'ndx', 'nLx', 'Tx', 'e°x'];
const HALF = ['年齢', 'nqx', 'lx', 'nLx', 'ex'];
const half = ({ x, q, l, L, e }: Line) => [open(x, '+'), q, l, L, e];
const hmd = (year: number, table: Line[]) =>
  table.map(({ x, m, q, l, d, L, T, e }) => [year, open(x, '+'), m, q, 0.5, l, d, L, T, e]);
const HMD = ['Year', 'Age', 'mx', 'qx', 'ax', 'lx', 'dx', 'Lx', 'Tx', 'ex'];
const hmdText = (rows: Rows) => [
  ['Utopia, Life tables (period 1x1), Males', 'Last modified: 03 Jun 2022;  Methods Protocol: v6 (2017)'],
  [],
  ...[HMD, ...rows].map((row) => [row.map((cell) => String(cell).padStart(9)).join('')]),
];

/** Each holds `MEN` alone. */
export const ONE_TABLE: Record<string, Rows> = {
  '簡易生命表, with the unit in the next column': [
    ['令和５年簡易生命表（男）'],
    ['年　齢', '', ...WORDS],
    ['x', '', ...SYMBOLS],
    ...INFANTS.map(([age, unit]) => [age, unit && `(${unit})`, ...INFANT]),
    [],
    ...MEN.map((line) => [line.x, { 0: '(年)', 5: '～' }[line.x] ?? '', ...abridged(line)]),
    ['注：架空の数値です。'],
  ],
  '簡易生命表, with the unit beside the first age only, in two pages': [
    ['簡易生命表（男）'],
    ['年齢', ...WORDS],
    ['x', ...SYMBOLS],
    ...INFANTS.map(([age, unit]) => [unit ? `${age} ${unit}` : age, ...INFANT]),
    ...MEN.slice(0, 3).map((line) => [line.x || '0 年', ...abridged(line)]),
    ['簡易生命表（男）（つづき）'],
    ['年齢', ...WORDS],
    ['x', ...SYMBOLS],
    ...MEN.slice(3).map((line) => [open(line.x, '～'), ...abridged(line)]),
  ],
  '完全生命表, with spacer columns': [
    ['第99回生命表（男）'],
    ['年齢', '', '生存数', '', '死亡数', '生存率', '死亡率', '死 力', '平均余命', '定常人口'],
    ['x', '', 'lx', '', 'ndx', 'npx', 'nqx', 'μx', 'ex', 'nLx', 'Tx'],
    ...INFANTS.map(([age, unit]) => [age, unit, '99 900', '', 99, 0.999, 0.001, 0.01, 3.8, 1900, 380000]),
    ...MEN.map(({ x, l, d, q, m, e, L, T }) => [x, x ? '' : '年', spaced(l), '', d, 1 - q, q, m, e, L, spaced(T)]),
  ],
  'two halves side by side': [
    ['将来生命表'],
    ['男'],
    [...HALF, '', ...HALF],
    ...MEN.slice(0, 4).map((line, at) => [...half(line), '', ...(at < 2 ? half(MEN[at + 4]) : [])]),
  ],
  CDC: [
    ['Table 2. Life table for males: Utopia, 2021'],
    [
      '',
      'Probability of dying between ages x and x + 1',
      'Number surviving to age x',
      'Number dying between ages x and x + 1',
      'Person-years lived between ages x and x + 1',
      'Total number of person-years lived above age x',
      'Expectation of life at age x',
    ],
    ['Age (years)', 'qx', 'lx', 'dx', 'Lx', 'Tx', 'ex'],
    ...MEN.map((line) => [open(line.x, ' and over', `${line.x}–${line.x + 1}`), ...abridged(line)]),
    ['SOURCE: made up.'],
  ],
  'CDC, as older reports print it': [
    ['', 'Probability', '', 'Number', 'Person-years', 'Total'],
    ['', 'of dying', 'Number', 'dying', 'lived', 'number of', 'Expectation'],
    ['Age', 'q(x)', 'l(x)', 'd(x)', 'L(x)', 'T(x)', 'e(x)'],
    ...MEN.map((line) => [`${open(line.x, '+', `${line.x}-${line.x + 1}`)} . . . . .`, ...abridged(line)]),
  ],
  'HMD, in columns': [HMD, ...hmd(2020, MEN)],
  'HMD, a line to a cell': hmdText(hmd(2020, MEN)),
  'survivors and years lived alone': [
    ['age', 'lx', 'Lx', 'Tx'],
    ...MEN.map(({ x, l, L, T }) => [open(x, '+'), l, L, T]),
  ],
};

const ons = ({ x, m, q, l, d, e }: Line) => [x, m, q, l, d, e];
const ONS = ['age', 'mx', 'qx', 'lx', 'dx', 'ex'];
const ssa = ({ q, l, e }: Line) => [q, l.toLocaleString('en-US'), e];
const SSA = ['Death probability a', 'Number of lives b', 'Life expectancy'];
const STUDY = ['x', 'qx', 'lx', 'dx', 'Lx', 'Tx', 'Life Expectancy'];
const trustees = (year: number, table: Line[]) => table.map((line) => [year, line.x, ...abridged(line), 9, 8, 0.4]);

/** Each holds `MEN` and then `WOMEN`, with the words that choose them. */
export const TWO_TABLES: Record<string, [rows: Rows, first: string, second: string]> = {
  ONS: [
    [
      ['National Life Tables, Utopia, period expectation of life, based on data for the years 2020-2022'],
      ['This worksheet contains two tables, presented horizontally with one blank column in between.'],
      ['Back to contents'],
      ['Males', '', '', '', '', '', '', 'Females'],
      [...ONS, '', ...ONS],
      ...MEN.map((line, at) => [...ons(line), '', ...ons(WOMEN[at])]),
    ],
    'male',
    'female',
  ],
  'ONS, under one column of ages': [
    [
      ['National Life Tables, Utopia'],
      ['Based on data for the years 2012-2014', '', '', '', '', '', '', '', 'Office for Statistics'],
      ['Age', '', '', 'Males', '', '', '', '', '', 'Females'],
      ['x', ...ONS.slice(1), '', ...ONS.slice(1)],
      ...MEN.map((line, at) => [...ons(line), '', ...ons(WOMEN[at]).slice(1)]),
    ],
    'males',
    '女',
  ],
  "the SSA's web page": [
    [
      ['Period Life Table, 2021, as used in the 2024 Trustees Report'],
      ['Exact age', 'Male', '', '', 'Female'],
      ['', ...SSA, ...SSA],
      ...MEN.map((line, at) => [line.x, ...ssa(line), ...ssa(WOMEN[at])]),
      ['a Probability of dying within one year.'],
      ['b Number of survivors out of 100,000 born alive.'],
    ],
    'male',
    'female',
  ],
  "the SSA's actuarial study": [
    [
      ['Male', '', '', '', '', '', '', '', 'Female'],
      [...STUDY, '', ...STUDY],
      ['Calendar Year 2070'],
      ...MEN.map((line, at) => [line.x, ...abridged(line), '', line.x, ...abridged(WOMEN[at])]),
    ],
    'male 2070',
    'female',
  ],
  "the SSA's CSV": [
    [
      ['Utopia life table functions and actuarial functions at 2.3 percent interest'],
      ['based on the historical mortality probabilities used in the 2021 Trustees Report.'],
      ['Males'],
      ['', '', '', '', '', '', '', 'o', '', '..', '    ..    (12)'],
      ['Year', 'x', 'q(x)', 'l(x)', 'd(x)', 'L(x)', 'T(x)', 'e(x)', 'D(x)', 'M(x)', 'A(x)'],
      ...trustees(2020, MEN),
      ...trustees(2021, WOMEN),
    ],
    '2020',
    '2021',
  ],
  "the SSA's death probabilities, a year to a row": [
    [
      ['Probabilities of death within one year'],
      ['Year', ...MEN.map(({ x }) => x)],
      [2020, ...MEN.map(({ q }) => q)],
      [2021, ...WOMEN.map(({ q }) => q)],
    ],
    '2020',
    '2021',
  ],
  "the ONS's projected rates, a year to a column": [
    [
      ['Period mortality rates (qx) per 100,000'],
      ['age', 2020, 2021],
      ...MEN.map(({ x, q }) => [x, Math.round(q * 1e5), Math.round(WOMEN[x].q * 1e5)]),
    ],
    '2020',
    '2021',
  ],
  HMD: [hmdText([...hmd(2020, MEN), ...hmd(2021, WOMEN)]), '2020', '2021'],
  'the sexes under one heading': [
    [
      ['年齢', '死亡率', '', '平均余命'],
      ['', '男', '女', '男', '女'],
      ...MEN.map(({ x, q, e }) => [x, q, WOMEN[x].q, e, WOMEN[x].e]),
    ],
    '男',
    'female',
  ],
  'a column of sex': [
    [
      ['sex', 'age', 'qx'],
      ...MEN.flatMap(({ x, q }) => [
        ['Male', x, q],
        ['Female', x, WOMEN[x].q],
      ]),
    ],
    'male',
    'female',
  ],
  'one over the other': [[['Men'], HALF, ...MEN.map(half), [], ['Women'], HALF, ...WOMEN.map(half)], 'men', 'women'],
};

export function csvOf(rows: Rows): string {
  const isText = rows.slice(2).every((row) => row.length <= 1);
  const field = (cell: unknown) => (String(cell).includes(',') ? `"${cell}"` : cell);
  return rows.map((row) => (isText ? row.join('\t') : row.map(field).join(','))).join('\r\n');
}
