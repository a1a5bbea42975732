import { BUILT_IN_TABLES, type BuiltInName } from '../../core/life/built-in';
import { lifeTableRows } from '../../core/life/columns';
import { type Law, lawDeath } from '../../core/life/laws';
import { LifeTable } from '../../core/life/table';
import { Block } from '../block';
import { type Cell, type Grid, refused } from '../cell';
import { Fields } from '../fields';
import { headingKey, rateDivisor } from '../heading';
import { refusal, text } from '../messages';
import { age, nonNegative, number, positive, proportion, wholeAge } from '../numbers';
import type { RangeReader } from '../reader';
import { block, type Spill, stack, table } from '../result';
import { Table } from '../table';
import { findLayout } from '../table-layout';
import { keyword } from '../vocabulary';
import { agesAndFigures, columnByAge } from './by-age';

export const tableName = keyword<BuiltInName>('built-in table', {
  JP23M: ['JP23M', '第23回生命表男'],
  JP23F: ['JP23F', '第23回生命表女'],
  SULT: ['SULT'],
  ILT: ['ILT'],
});

export const LIFE_HEADERS = new Fields('life table headers', {
  age: [wholeAge, '年齢', 'x', 'ages'],
  qx: [
    proportion,
    '死亡率',
    'q',
    'q(x)',
    'nqx',
    'mortality',
    'mortality rate',
    'death rate',
    '予定死亡率',
    '基準死亡率',
  ],
  px: [proportion, '生存率', 'p(x)', 'npx'],
  lx: [nonNegative, '生存数', 'l', 'l(x)', 'survivors', '残存数'],
  dx: [nonNegative, '死亡数', 'ndx'],
  ex: [nonNegative, '平均余命', 'e(x)', 'life expectancy'],
});

const LAW_KEYS = new Fields('mortality law keys', {
  makehamA: [number, 'メーカムa'],
  makehamB: [nonNegative, 'メーカムb'],
  makehamC: [positive, 'メーカムc'],
  limitingAge: [age, '限界年齢'],
  power: [positive, '指数'],
});

/** Headings of figures that look like rates but are not probabilities of dying within the year. */
const NOT_QX = /^\s*(n?mx|μx?|mu|force|rate|improvement|中央死亡率|死力|改善率)\s*$/i;

/** The commonest range, read in one pass: rising ages and rates, as numbers, perhaps under a plain header. */
function readPlain(grid: Grid): LifeTable | undefined {
  const top = grid[0][0] === 'age' && grid[0][1] === 'qx' ? 1 : 0;
  const firstAge = grid[top]?.[0];
  if (
    grid[0].length !== 2 ||
    typeof firstAge !== 'number' ||
    !Number.isInteger(firstAge) ||
    firstAge < 0 ||
    firstAge > 150
  )
    return undefined;
  const rates = new Array<number>(grid.length - top);
  for (let at = 0; at < rates.length; at++) {
    const row = grid[at + top];
    const q = row[1];
    if (row[0] !== firstAge + at || typeof q !== 'number' || !(q >= 0 && q <= 1)) return undefined;
    rates[at] = q;
  }
  return rates[0] < 0.5 && rates[rates.length - 1] > 0 ? new LifeTable(firstAge, rates) : undefined;
}

/** With both columns, qx is used and lx gives the radix; they must tell the same story. */
function withRadix(rates: LifeTable, source: Table<typeof LIFE_HEADERS.fields>): LifeTable {
  const { firstAge, values } = columnByAge(source, 'lx', true);
  const at = values.findIndex(
    (l, k) =>
      k > 0 &&
      Math.abs(l - values[k - 1] * (1 - (rates.q[firstAge + k - 1 - rates.firstAge] ?? NaN))) >
        0.01 * values[k - 1] + 1.5,
  );
  if (at < 0) return new LifeTable(rates.firstAge, rates.q, values[rates.firstAge - firstAge] || undefined);
  throw refusal('life.columnsDisagree', { age: firstAge + at - 1 });
}

function readHeaded(source: Table<typeof LIFE_HEADERS.fields>): LifeTable {
  if (source.has('qx')) {
    const { firstAge, values } = columnByAge(source, 'qx', true);
    const rates = new LifeTable(firstAge, values);
    return source.has('lx') ? withRadix(rates, source) : rates;
  }
  const { firstAge, values } = columnByAge(source, source.has('lx') ? 'lx' : 'px', false);
  return source.has('lx')
    ? LifeTable.fromSurvivors(firstAge, values)
    : new LifeTable(
        firstAge,
        values.map((p) => 1 - p),
      );
}

/** Two columns with no header of ours. Figures above 1, or falling from 1, are lx; others are qx. */
function readUnheaded(grid: Grid): LifeTable {
  const { rows, above, offset } = agesAndFigures(grid);
  const other = above.find(
    (cell) => /^(dx|ex)$/.test(headingKey(cell, LIFE_HEADERS) ?? '') || NOT_QX.test(String(cell)),
  );
  if (rows[0].length !== 2 || other !== undefined) throw refusal('life.noRates');
  const under = (heading: string): Table<typeof LIFE_HEADERS.fields> =>
    Table.read([['age', heading], ...rows], LIFE_HEADERS, [], { offset: offset - 1 });
  const divisor = Math.max(1, ...above.map(rateDivisor));
  if (divisor !== 1) return readHeaded(under(divisor === 100 ? 'qx (%)' : `qx per ${divisor}`));
  const { values } = columnByAge(under('lx'), 'lx', true);
  const falling = values.every((value, at) => at === 0 || value <= values[at - 1]);
  if (values[0] > 1 || (values[0] === 1 && values.length > 1)) return readHeaded(under('lx'));
  if (falling && values[0] > 0.5 && values[values.length - 1] < values[0])
    throw refusal('life.unknownColumn', { first: values[0] });
  return readHeaded(under('qx'));
}

/** A table under the keys of its law, as MAKEHAM_TABLE gives it. */
function readWithLaw(grid: Grid): LifeTable {
  const keys = new Block(grid, LAW_KEYS, LIFE_HEADERS);
  const law: Law = keys.has('power')
    ? keys.values(['limitingAge', 'power'])
    : keys.values(['makehamA', 'makehamB', 'makehamC']);
  const section = keys.tables[0] ?? { grid, offset: 0 };
  const { firstAge, q, radix } = readHeaded(Table.read(section.grid, LIFE_HEADERS, ['age', 'qx'], section));
  const at = q.findIndex((rate, k) => rate < 1 && Math.abs(rate - lawDeath(law, firstAge + k, 1)) > 1e-9 * rate);
  if (at < 0) return new LifeTable(firstAge, q, radix, law);
  throw refusal('life.offLaw', { age: firstAge + at });
}

export function readLifeTable(grid: Grid): LifeTable {
  const plain = readPlain(grid);
  if (plain) return plain;
  if (findLayout(grid, LAW_KEYS)) return readWithLaw(grid);
  const source = Table.find(grid, LIFE_HEADERS);
  const headed = source?.has('age') && (['qx', 'lx', 'px'] as const).some((key) => source.has(key));
  if (source && headed) return readHeaded(source);
  return source?.has('lx') || source?.has('qx') || source?.has('px')
    ? readHeaded(Table.read(withAgeHeader(grid), LIFE_HEADERS, ['age']))
    : readUnheaded(grid);
}

/** A header row whose first cell is empty or is some other word for age. */
function withAgeHeader(whole: Grid): Grid {
  const { grid, headerRow } = findLayout(whole, LIFE_HEADERS) ?? { grid: whole, headerRow: 0 };
  return grid.map((row, at) =>
    at === headerRow && headingKey(row[0], LIFE_HEADERS) === undefined ? ['age', ...row.slice(1)] : row,
  );
}

export function builtInTable(cell: Cell): LifeTable {
  const name = tableName.words.find(cell);
  if (name) return BUILT_IN_TABLES[name].table;
  if (typeof cell === 'string' && cell.trim() !== '') throw tableName.words.unknown(cell);
  throw refused(cell, text('life.unknownTable'));
}

/** A range of names: one row or column, or a grid that starts with a name. */
export function holdsNames(grid: Grid): boolean {
  const isName = (cell: Cell): boolean => typeof cell === 'string' && tableName.words.find(cell) !== undefined;
  return (
    grid[0].length === 1 ||
    (grid.length === 1 && typeof grid[0][0] !== 'number') ||
    (isName(grid[0][0]) && isName(grid[0][1]))
  );
}

/** A table in a range, or built-in names, which broadcast. */
export const lifeTable: RangeReader<LifeTable> = {
  range: readLifeTable,
  single: { when: holdsNames, read: Object.assign((cell: Cell) => builtInTable(cell), { words: tableName.words }) },
};

/** A table as a result that reads back as itself, with its law above it when it has one. */
export function tableResult(source: LifeTable): Spill {
  const rates = table(LIFE_HEADERS, lifeTableRows(source), ['age', 'qx', 'lx']);
  return source.law ? stack(block(LAW_KEYS, source.law), rates) : rates;
}
