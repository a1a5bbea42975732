import { parseNumber } from '../cells/number-text';
import { Exact } from '../core/rounding';
import { parseXml, type XmlElement } from '../workbook/xml';
import type { Datum, ImportedTable, ImportOptions } from './imported';
import { withGapsMarked } from './life-tables';
import { refusal, text } from './messages';
import { columnsOf, keying, onlyRate, type Rates } from './select';

/** One table of the Society of Actuaries' database, from either of its formats. */
interface SoaTable {
  readonly axes: readonly string[];
  readonly scalingFactor: number;
  readonly description: string;
  readonly rates: Rates;
  /** The first duration that it declares. */
  readonly duration?: number;
}

function figure(written: string | undefined): number {
  const value = parseNumber(written?.trim() ?? '');
  if (value !== undefined) return value;
  throw refusal('import.notANumber', { found: written?.trim().slice(0, 40) ?? '' });
}

function keyed<T>(pairs: readonly (readonly [key: string | undefined, value: T])[]): Map<number, T> {
  const map = new Map(pairs.map(([key, value]) => [figure(key), value] as const).sort(([a], [b]) => a - b));
  if (map.size === pairs.length) return map;
  throw refusal('import.repeated');
}

function ratesIn(cells: readonly (readonly [key: string | undefined, rate: string])[]): Map<number, number> {
  return keyed(cells.filter(([, rate]) => rate.trim() !== '').map(([key, rate]) => [key, figure(rate)]));
}

function matrix(corner: string, rates: Rates, cell: (age: number, column: number, at: number) => Datum): Datum[][] {
  const columns = columnsOf(rates);
  if (columns.length > 1_000 || rates.size > 1_000) throw refusal('import.largeMatrix');
  return [
    [corner, ...columns],
    ...[...rates.keys()].map((age) => [age, ...columns.map((column, at) => cell(age, column, at))]),
  ];
}

function rateIn({ rates, scalingFactor }: SoaTable, age: number, column?: number): Datum {
  const value = column === undefined ? onlyRate(rates.get(age)) : rates.get(age)?.get(column);
  return value === undefined ? null : new Exact(value).div(new Exact(10).pow(scalingFactor)).toNumber();
}

function hasDurations({ axes }: SoaTable): boolean {
  return /age/i.test(axes[0] ?? '') && /duration/i.test(axes[1] ?? '');
}

/**
 * A table of one column is select when it is for the first year, or is called select, and the file's last table is
 * not. An ultimate table may declare a duration too: the first that it applies to.
 */
function isSelect(table: SoaTable, last: SoaTable): boolean {
  if (columnsOf(table.rates).length > 1) return hasDurations(table);
  const called = ({ description }: SoaTable): boolean =>
    /\bselect\b/i.test(description.replace(/select (and|&) ultimate/gi, ''));
  if (table === last)
    return hasDurations(table) && (table.duration ?? 1) <= 1 && /^(?!.*ultimate).*\bselect\b/i.test(table.description);
  if (hasDurations(table)) return (table.duration ?? 1) <= 1 && (last.duration ?? Infinity) > (table.duration ?? 1);
  return /age/i.test(table.axes[0] ?? '') && called(table) && !called(last);
}

function selectTable(
  table: SoaTable,
  ultimate: SoaTable | undefined,
  options: ImportOptions,
): Omit<ImportedTable, 'name'> {
  const keyedBy = options.keyedBy ?? keying(table.rates, ultimate?.rates, `${table.axes[0]}. ${table.description}`);
  const attained = keyedBy === 'attained';
  const all = matrix('age', table.rates, (age, duration, at) => rateIn(table, attained ? age + at : age, duration));
  // A gap before a row's last rate is marked, since desktop Excel sends an empty cell as 0.
  const rows = all
    .filter((row) => !attained || row[row.length - 1] !== null)
    .map((row) => row.map((cell, at) => cell ?? (row.slice(at).some((later) => later !== null) ? '-' : null)));
  if (!keyedBy) return { kind: 'select', rows, notes: [], problem: text('import.whichAge'), needs: 'keyedBy' };
  return { kind: 'select', rows, notes: [text(attained ? 'import.byAttained' : 'import.bySelection')] };
}

/** Figures that start at 1 or more and fall are survivors. */
function mortalityColumn(table: SoaTable): Omit<ImportedTable, 'name'> {
  const { rows, problem } = withGapsMarked([...table.rates.keys()].map((age) => [age, rateIn(table, age)]));
  const figures = rows.map(([, value]) => value).filter((value) => typeof value === 'number');
  const survivors = figures[0] >= 1 && figures.every((value, at) => at === 0 || value <= figures[at - 1]);
  const header = ['age', survivors && figures.length > 1 ? 'lx' : 'qx'];
  return { kind: 'mortality', rows: [header, ...rows], notes: [], problem };
}

function toImported(
  name: string,
  content: string,
  tables: readonly SoaTable[],
  options: ImportOptions,
): ImportedTable[] {
  const improvement = /projection|improvement/i.test(content);
  const mortality = /mortality|life table|CSO|CET/i.test(content) || content === '';
  const selects = tables.filter((table) => isSelect(table, tables[tables.length - 1]));
  const isColumn = (table: SoaTable): boolean =>
    !selects.includes(table) && (table.axes.length < 2 || hasDurations(table));
  return tables.map((table, at): ImportedTable => {
    const { axes, rates } = table;
    if (axes.length > 2 || rates.size === 0) throw refusal('import.axes');
    if (selects.includes(table)) {
      const ultimate = tables.slice(at).find(isColumn) ?? tables.find(isColumn);
      return { name: `${name} (select)`, ...selectTable(table, ultimate, options) };
    }
    const byAge = /age/i.test(axes[0] ?? '');
    const kind = byAge && improvement ? 'improvement' : 'other';
    if (!isColumn(table)) {
      const corner = kind === 'improvement' ? kind : axes.join(' by ');
      return { name, kind, notes: [], rows: matrix(corner, rates, (age, column) => rateIn(table, age, column)) };
    }
    const title = selects.length > 0 ? `${name} (ultimate)` : name;
    if (byAge && mortality && !improvement) return { name: title, ...mortalityColumn(table) };
    const header = [byAge ? 'age' : (axes[0] ?? ''), kind === 'improvement' ? kind : content];
    return {
      name: title,
      kind,
      notes: [],
      rows: [header, ...[...rates.keys()].map((age) => [age, rateIn(table, age)])],
    };
  });
}

export function readXtbml(xml: string, options: ImportOptions): ImportedTable[] {
  const root = parseXml(xml).first('XTbML');
  if (!root) throw refusal('import.notXtbml');
  const cells = (axis: XmlElement | undefined): [string | undefined, string][] =>
    (axis?.all('Y') ?? []).map((y) => [y.attribute('t'), y.text]);
  const about = (name: string): string => root.first('ContentClassification', name)?.text.trim() ?? '';
  const tables = root.all('Table').map((table) => {
    const rows = table.all('Values', 'Axis');
    const declared = table.all('MetaData', 'AxisDef');
    const names = declared.map((axis) => axis.first('AxisName')?.text.trim() ?? axis.attribute('id') ?? '');
    // A second axis that has a single value may have no elements.
    const flat = names.length < 2 || rows[0]?.first('Y') !== undefined;
    const axes = flat && !/duration/i.test(names[1] ?? '') ? names.slice(0, 1) : names;
    const rates = keyed(
      flat
        ? cells(rows[0]).map(([age, rate]) => [age, ratesIn([['1', rate]])])
        : rows.map((row) => [row.attribute('t'), ratesIn(cells(row.first('Axis')))]),
    );
    return {
      axes,
      rates,
      scalingFactor: figure(table.first('MetaData', 'ScalingFactor')?.text ?? '0'),
      description: table.first('MetaData', 'TableDescription')?.text ?? about('TableDescription'),
      duration: flat ? parseNumber(declared[1]?.first('MinScaleValue')?.text.trim() ?? '') : columnsOf(rates)[0],
    };
  });
  return toImported(about('TableName'), about('ContentType'), tables, options);
}

type Fields = readonly (readonly string[])[];

export function isSoaCsv(rows: Fields): boolean {
  return rows.some(([first]) => first?.trim() === 'Row\\Column');
}

export function readSoaCsv(rows: Fields, options: ImportOptions): ImportedTable[] {
  const beside = (lines: Fields, label: RegExp): string[] =>
    (lines.find(([first = '']) => label.test(first)) ?? [])
      .slice(1)
      .map((cell) => cell.trim())
      .filter(Boolean);
  const starts = rows.flatMap(([first = ''], at) => (/^\s*Table #/.test(first) ? at : []));
  const tables = starts.map((start, at) => {
    const lines = rows.slice(start, starts[at + 1]);
    const header = lines.findIndex(([first]) => first?.trim() === 'Row\\Column');
    const data = header < 0 ? [] : lines.slice(header + 1).filter((line) => line.some((cell) => cell.trim() !== ''));
    const rates = keyed(
      data.map(([age, ...cells]) => [age, ratesIn(cells.map((cell, column) => [lines[header][column + 1], cell]))]),
    );
    return {
      axes: beside(lines, /AxisName/),
      description: beside(lines, /^Table Description/)[0] ?? beside(rows, /^Table Description/)[0] ?? '',
      duration: parseNumber(beside(lines, /MinScaleValue/)[1] ?? ''),
      rates,
      scalingFactor: figure(beside(lines, /^Scaling Factor/)[0] ?? '0'),
    };
  });
  return toImported(beside(rows, /^Table Name/)[0] ?? '', beside(rows, /^Content Type/)[0] ?? '', tables, options);
}
