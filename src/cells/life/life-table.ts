import { BUILT_IN_TABLES, type BuiltInName } from '../../core/life/built-in';
import { lifeTableRows } from '../../core/life/columns';
import { type Law, lawDeath } from '../../core/life/laws';
import { withOpenAge } from '../../core/life/open-age';
import { LifeTable } from '../../core/life/table';
import { Block } from '../block';
import { type Cell, type Grid, isGiven, quoted, refused, usedColumns } from '../cell';
import { Fields } from '../fields';
import { headingKey } from '../heading';
import { isFigure } from '../matrix';
import { refusal, text } from '../messages';
import { isOpenAge } from '../number-text';
import { age, nonNegative, number, positive } from '../numbers';
import type { RangeReader } from '../reader';
import { block, type Spill, stack, table } from '../result';
import { Table } from '../table';
import { findLayout } from '../table-layout';
import { keyword } from '../vocabulary';
import { OLDEST } from './ages';
import { checkDerivedColumns, withRadix } from './agreement';
import { agesAndFigures, columnByAge, type Columns, rowsByAge, withUnit } from './by-age';
import { severalTables } from './choice';
import { LIFE_HEADERS, lifeHeading, type Quantity } from './headings';
import { publishedTables } from './published';
import type { PublishedTable } from './published-table';
import { inColumns } from './spaced-text';

export const tableName = keyword<BuiltInName>('built-in table', {
  JP23M: ['JP23M', '第23回生命表男'],
  JP23F: ['JP23F', '第23回生命表女'],
  SULT: ['SULT'],
  ILT: ['ILT'],
});

const LAW_KEYS = new Fields('mortality law keys', {
  makehamA: [number, 'メーカムa'],
  makehamB: [nonNegative, 'メーカムb'],
  makehamC: [positive, 'メーカムc'],
  limitingAge: [age, '限界年齢'],
  power: [positive, '指数'],
});

type Source = Columns<Exclude<Quantity, 'Tx'>>;

/** Refuses a heading of figures that could pass for qx or lx, but are neither. */
function refuseOtherQuantities(headings: readonly Cell[]): void {
  const other = headings.find(
    (cell) => /^(other|Lx|Tx|ex)$/.test(lifeHeading(cell)?.meaning ?? '') || /^\s*rate\s*$/i.test(String(cell)),
  );
  if (other !== undefined) throw refusal('tables.otherQuantity', { heading: quoted(other) });
}

/** The commonest range, read in one pass: rising ages and rates, as numbers, perhaps under a plain header. */
function readPlain(grid: Grid): LifeTable | undefined {
  const top = grid[0][0] === 'age' && grid[0][1] === 'qx' ? 1 : 0;
  const firstAge = grid[top]?.[0];
  if (
    grid[0].length !== 2 ||
    typeof firstAge !== 'number' ||
    !Number.isInteger(firstAge) ||
    firstAge < 0 ||
    firstAge > OLDEST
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

function ratesOf(source: Source): LifeTable {
  if (source.has('qx')) {
    const { firstAge, values } = columnByAge(source, 'qx', 'rates');
    const rates = new LifeTable(firstAge, values);
    return source.has('lx') ? withRadix(rates, source) : rates;
  }
  const { firstAge, values } = columnByAge(source, source.has('lx') ? 'lx' : 'px', 'figures');
  return source.has('lx')
    ? LifeTable.fromSurvivors(firstAge, values)
    : new LifeTable(
        firstAge,
        values.map((p) => 1 - p),
      );
}

function readHeaded(source: Source): LifeTable {
  const rates = ratesOf(source);
  checkDerivedColumns(rates, source);
  return rates;
}

/** A last row that stands for all later ages too, with the expectation of life that is printed for it, if any. */
export function openAge(source: PublishedTable): { age: number; expectation?: number } | undefined {
  const { row, age } = rowsByAge(source).pop() ?? { row: 0, age: 0 };
  const figure = (key: Quantity): number => (isGiven(source.cell(row, key)) ? source.value(row, key) : 0);
  const marked = isOpenAge(String(source.cell(row, 'age')));
  const allDie = source.main === 'lx' ? marked : source.main === 'px' ? figure('px') === 0 : figure('qx') % 1 === 0;
  if (!allDie || (!marked && figure('qx') !== 1)) return undefined;
  const expectation = figure('ex') || (figure('lx') > 0 ? figure('Tx') / figure('lx') : 0);
  // Where all die within the year, they may still live for most of it.
  return expectation > (marked ? 0.5 : 1) ? { age, expectation } : marked ? { age } : undefined;
}

export function readPublished(source: PublishedTable): LifeTable {
  const table = readHeaded(source);
  const { age = 0, expectation } = openAge(source) ?? {};
  // The rates may have come to 1, or to an end, before the last row.
  if (!expectation || age > table.endAge || table.q.slice(0, age - table.firstAge).includes(1)) return table;
  const continued = withOpenAge(table, age, expectation);
  if (continued) return continued;
  throw refusal('tables.openAge', { age, expectation });
}

/** The one table that a range holds. A column under plain `qx` is meant before one under, say, `qx loaded`. */
export function onlyTable(found: readonly PublishedTable[]): PublishedTable {
  const plain = found.filter(({ printed }) => printed.plain);
  const beside = found.every(({ printed }) => printed.rows[0].line === found[0].printed.rows[0].line);
  if (found.length === 1) return found[0];
  if (plain.length === 1 && beside) return plain[0];
  throw severalTables(found);
}

/** Two columns with no header of ours. Figures above 1, or falling from 1, are lx; others are qx. */
function readUnheaded(grid: Grid): LifeTable {
  const { rows, above, offset } = agesAndFigures(grid);
  refuseOtherQuantities(above);
  if (rows[0].length !== 2) throw refusal('life.noRates');
  const under = (heading: string): Table<typeof LIFE_HEADERS.fields> =>
    Table.read([['age', heading], ...rows], LIFE_HEADERS, [], { offset: offset - 1 });
  const rates = withUnit('qx', above);
  if (rates !== 'qx') return readHeaded(under(rates));
  const { values } = columnByAge(under('lx'), 'lx', 'rates');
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
  const section = keys.onlyTable ?? { grid, offset: 0 };
  const { firstAge, q, radix } = readHeaded(Table.read(section.grid, LIFE_HEADERS, ['age', 'qx'], section));
  const at = q.findIndex((rate, k) => rate < 1 && Math.abs(rate - lawDeath(law, firstAge + k, 1)) > 1e-9 * rate);
  if (at < 0) return new LifeTable(firstAge, q, radix, law);
  throw refusal('life.offLaw', { age: firstAge + at });
}

export function readLifeTable(range: Grid): LifeTable {
  const plain = readPlain(range);
  if (plain) return plain;
  const grid = inColumns(range);
  const used = usedColumns(grid, isGiven);
  if (grid.length === 1 ? used.length > 2 : used.length === 1 && grid[0].length === 1)
    throw refusal('tables.needsAges');
  if (findLayout(grid, LAW_KEYS)) return readWithLaw(grid);
  const found = publishedTables(grid);
  if (found.length > 0) return readPublished(onlyTable(found));
  const layout = findLayout(grid, LIFE_HEADERS);
  const header = layout?.grid[layout.headerRow] ?? [];
  const meanings = header.map((cell) => lifeHeading(cell)?.meaning ?? '');
  if (!meanings.some((meaning) => /^[qlp]x$/.test(meaning))) refuseOtherQuantities(header);
  if (/^[qlp]x$/.test(meanings[0]) && !meanings.includes('age')) throw refusal('tables.needsAges');
  const source = Table.find(grid, LIFE_HEADERS);
  if (!source || !(['qx', 'lx', 'px'] as const).some((key) => source.has(key))) return readUnheaded(grid);
  return readHeaded(source.has('age') ? source : Table.read(withAgeHeader(grid), LIFE_HEADERS, ['age']));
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

/** A range of names: one row or column that is not of figures, or a grid that starts with a name. */
export function holdsNames(grid: Grid): boolean {
  const isName = (cell: Cell): boolean => typeof cell === 'string' && tableName.words.find(cell) !== undefined;
  if (grid.length > 1 && grid[0].length > 1) return isName(grid[0][0]) && isName(grid[0][1]);
  const cells = grid.flat();
  if (cells.length === 1) return true;
  if (grid.length === 1 && typeof cells[0] === 'number') return false;
  return cells.some(isName) || !(cells.some(isFigure) || inColumns(grid) !== grid);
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
