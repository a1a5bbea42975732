import { parseNumber } from '../cells/number-text';
import { InputError, type Text } from '../core/errors';
import { Exact } from '../core/rounding';
import { parseXml, type XmlElement } from '../workbook/xml';
import type { Datum, ImportedTable, ImportOptions } from './imported';

/** One table of the Society of Actuaries' database, from either of its formats. Rates are by row, then by column. */
interface SoaTable {
  readonly axes: readonly string[];
  readonly scalingFactor: number;
  readonly rates: ReadonlyMap<number, ReadonlyMap<number, number>>;
}

function figure(text: string | undefined): number {
  const value = parseNumber(text?.trim() ?? '');
  if (value !== undefined) return value;
  throw new InputError(
    `The table has "${text?.trim().slice(0, 40) ?? ''}" where a number should be.`,
    `数値のはずの箇所に「${text?.trim().slice(0, 40) ?? ''}」があります。`,
  );
}

function keyed<T>(pairs: readonly (readonly [key: string | undefined, value: T])[]): Map<number, T> {
  const map = new Map(pairs.map(([key, value]) => [figure(key), value] as const).sort(([a], [b]) => a - b));
  if (map.size === pairs.length) return map;
  throw new InputError('The table repeats an age, a duration or a year.', '年齢、経過年数または暦年が重複しています。');
}

function ratesIn(cells: readonly (readonly [key: string | undefined, text: string])[]): Map<number, number> {
  return keyed(cells.filter(([, text]) => text.trim() !== '').map(([key, text]) => [key, figure(text)]));
}

function onlyRate(row: ReadonlyMap<number, number> | undefined): number | undefined {
  return row && [...row.values()][0];
}

/**
 * How often a reading of a select table breaks the two things that selection means: at one attained age, the rate does
 * not fall with the time since selection, and it is not above the ultimate rate.
 */
function breaches(select: SoaTable, ultimate: SoaTable | undefined, attained: boolean): number {
  let count = 0;
  for (const [age, row] of select.rates) {
    const [first] = row.keys();
    for (const [duration, rate] of row) {
      const earlier = select.rates.get(attained ? age : age + 1)?.get(duration - 1) ?? 0;
      const limit = onlyRate(ultimate?.rates.get(attained ? age : age + duration - first)) ?? 1;
      if (rate < earlier * 0.99 || rate > limit * 1.01) count++;
    }
  }
  return count;
}

const READ_AS = {
  selection: { en: "A row's age was read as the age at selection.", ja: '各行の年齢は加入年齢として読みました。' },
  attained: {
    en: "The file's rows go by attained age. They have been rearranged by age at selection, as SELECT_TABLE expects.",
    ja: 'ファイルの行は到達年齢別です。SELECT_TABLE に合わせて加入年齢別に並べ替えました。',
  },
};

function matrix(
  corner: string,
  rates: SoaTable['rates'],
  cell: (age: number, column: number, at: number) => Datum,
): Datum[][] {
  const columns = [...new Set([...rates.values()].flatMap((row) => [...row.keys()]))].sort((a, b) => a - b);
  if (columns.length > 1_000 || rates.size > 1_000)
    throw new InputError('The table has over 1,000 rows or columns.', '表の行または列が1,000を超えています。');
  return [
    [corner, ...columns],
    ...[...rates.keys()].map((age) => [age, ...columns.map((column, at) => cell(age, column, at))]),
  ];
}

function toImported(
  name: string,
  content: string,
  tables: readonly SoaTable[],
  { keyedBy }: ImportOptions,
): ImportedTable[] {
  const improvement = /projection|improvement/i.test(content);
  const mortality = /mortality|life table|CSO|CET/i.test(content) || content === '';
  const selects = tables.some(({ axes }) => /duration/i.test(axes[1] ?? ''));
  return tables.map((table): ImportedTable => {
    const { axes, rates, scalingFactor } = table;
    if (axes.length > 2 || rates.size === 0)
      throw new InputError('The table is empty or has more than two axes.', '表が空か、軸が3つ以上あります。');
    const rate = (age: number, column?: number): Datum => {
      const value = column === undefined ? onlyRate(rates.get(age)) : rates.get(age)?.get(column);
      return value === undefined ? null : new Exact(value).div(new Exact(10).pow(scalingFactor)).toNumber();
    };
    const byAge = /age/i.test(axes[0] ?? '');
    if (axes.length < 2) {
      const kind = !byAge ? 'other' : improvement ? 'improvement' : mortality ? 'mortality' : 'other';
      const header = [
        byAge ? 'age' : (axes[0] ?? ''),
        kind === 'mortality' ? 'qx' : kind === 'improvement' ? 'improvement' : content,
      ];
      return {
        name: selects ? `${name} (ultimate)` : name,
        kind,
        notes: [],
        rows: [header, ...[...rates.keys()].map((age) => [age, rate(age)])],
      };
    }
    if (!byAge || !/duration/i.test(axes[1])) {
      const scale = byAge && improvement;
      return {
        name,
        kind: scale ? 'improvement' : 'other',
        notes: [],
        rows: matrix(scale ? 'improvement' : axes.join(' by '), rates, rate),
      };
    }
    const ultimate = tables.find((other) => other.axes.length === 1);
    const everyAge = [...rates.keys()].every((age, at, ages) => age === ages[0] + at);
    const attained = keyedBy
      ? keyedBy === 'attained'
      : everyAge && breaches(table, ultimate, true) === 0 && breaches(table, ultimate, false) > 0;
    const rows = matrix('age', rates, (age, duration, at) => rate(attained ? age + at : age, duration));
    const notes: Text[] = [READ_AS[attained ? 'attained' : 'selection']];
    return {
      name: `${name} (select)`,
      kind: 'select',
      notes,
      rows: attained ? rows.filter((row) => !row.includes(null)) : rows,
    };
  });
}

export function readXtbml(text: string, options: ImportOptions): ImportedTable[] {
  const root = parseXml(text).first('XTbML');
  if (!root) throw new InputError('This XML is not an XTbML table.', 'この XML は XTbML 形式の表ではありません。');
  const cells = (axis: XmlElement | undefined): [string | undefined, string][] =>
    (axis?.all('Y') ?? []).map((y) => [y.attribute('t'), y.text]);
  const tables = root.all('Table').map((table) => {
    const rows = table.all('Values', 'Axis');
    const declared = table
      .all('MetaData', 'AxisDef')
      .map((axis) => axis.first('AxisName')?.text.trim() ?? axis.attribute('id') ?? '');
    // An ultimate table may declare a second axis that has a single duration and no elements.
    const axes = rows[0]?.first('Y') ? declared.slice(0, 1) : declared;
    const rates = keyed(
      axes.length < 2
        ? cells(rows[0]).map(([age, rate]) => [age, ratesIn([['1', rate]])])
        : rows.map((row) => [row.attribute('t'), ratesIn(cells(row.first('Axis')))]),
    );
    return { axes, rates, scalingFactor: figure(table.first('MetaData', 'ScalingFactor')?.text ?? '0') };
  });
  const about = (name: string): string => root.first('ContentClassification', name)?.text.trim() ?? '';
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
    const ultimate = at > 0 && [...rates.values()].every((row) => row.size === 1);
    return {
      axes: beside(lines, /AxisName/).slice(0, ultimate ? 1 : undefined),
      rates,
      scalingFactor: figure(beside(lines, /^Scaling Factor/)[0] ?? '0'),
    };
  });
  return toImported(beside(rows, /^Table Name/)[0] ?? '', beside(rows, /^Content Type/)[0] ?? '', tables, options);
}
