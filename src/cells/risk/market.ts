import { locating } from '../../core/errors';
import { entryOf } from '../../core/maps';
import { fold } from '../../core/words';
import { Curve } from '../../core/interest/curve';
import { span } from '../../core/numeric';
import type { RateModel } from '../../core/risk/hull-white';
import type { Asset, Holding, Market, MarketModel, Mix, OwnPaths } from '../../core/risk/market';
import type { Matrix } from '../../core/risk/matrix';
import { Block, type Section } from '../block';
import { type Grid, isMissing, transpose } from '../cell';
import type { Fields, FieldSet, KeyOf, Values } from '../fields';
import { headingKey } from '../heading';
import { readCurve } from '../interest/curve';
import { list } from '../list';
import { refusal, text } from '../messages';
import type { RangeReader } from '../reader';
import { word } from '../result';
import { consecutive } from '../sequence';
import { Table } from '../table';

import * as words from './market-words';
import { NamedColumns } from './named-columns';

const { ASSET_HEADERS, BOND_HEADERS, MARKET_KEYS, TABLE_MARKS } = words;
const MOST_HOLDINGS = 50;

type Kind = (typeof TABLE_MARKS.keys)[number];
type Sections = Partial<Record<Kind, Section>>;
type Keys = Values<typeof MARKET_KEYS.fields>;

function sectionsOf(tables: readonly Section[]): Sections {
  const sections: Sections = {};
  for (const section of tables) {
    // A table's header is in its first row, or in its second under a caption.
    const marks = section.grid.slice(0, 2).map((row) => row.map((cell) => headingKey(cell, TABLE_MARKS)));
    const header = marks.find((row) => row.some(Boolean)) ?? [];
    const kind = TABLE_MARKS.keys.find((mark) => header.includes(mark)) ?? 'asset';
    if (sections[kind]) throw refusal('risk.tableTwice', { header: word(TABLE_MARKS, kind) });
    sections[kind] = section;
  }
  return sections;
}

/** Each row as an object. A cell of an optional column that is marked `-` is left out. */
function rowsOf<F extends FieldSet, R extends KeyOf<F>>(
  table: Table<F>,
  fields: Fields<F>,
  required: readonly R[],
): Values<F, R>[] {
  if (table.size > MOST_HOLDINGS) throw refusal('risk.tooManyHoldings', { most: MOST_HOLDINGS });
  return table.indices.map((row) => {
    const given = fields.keys.filter(
      (key) => required.includes(key as R) || (table.has(key) && !isMissing(table.cell(row, key))),
    );
    return Object.fromEntries(given.map((key) => [key, table.value(row, key)])) as Values<F, R>;
  });
}

/** The whole matrix, from either triangle alone if the other is blank. */
function mirrored(matrix: Matrix): Matrix {
  const isEmpty = (side: number): boolean =>
    matrix.every((row, i) => row.every((value, j) => value === 0 || Math.sign(j - i) !== side));
  if (!isEmpty(1) && !isEmpty(-1)) return matrix;
  return matrix.map((row, i) => row.map((value, j) => value || matrix[j][i]));
}

type Weighted<T> = T & { readonly weight?: number };

function checkNames(holdings: readonly Holding[]): void {
  const folded = holdings.map(({ name }) => fold(name));
  const twice = holdings.find((_, at) => folded.indexOf(folded[at]) < at);
  if (twice) throw refusal('risk.nameTwice', { name: twice.name });
}

function readAssets(section: Section): { assets: Weighted<Asset>[]; obligation?: Asset; correlations: Matrix } {
  const required = ['asset', 'return', 'volatility'] as const;
  const columns = new NamedColumns(section, ASSET_HEADERS, required);
  const rows = rowsOf(columns.table, ASSET_HEADERS, required).map(({ asset, ...row }) => ({ name: asset, ...row }));
  checkNames(rows);
  const names = rows.map(({ name }) => name);
  const found = columns.read(names, (cell) => (isMissing(cell) ? 0 : words.correlation(cell)));
  const byColumn = found.map((column, at) => {
    if (column || rows.length === 1) return column ?? [1];
    throw refusal('risk.noCorrelations', { name: names[at] });
  });
  const matrix = mirrored(byColumn.map((_, row) => byColumn.map((column) => column[row])));
  const owed = names.findIndex((name) => words.OBLIGATION_ROW.find(name));
  const obligation = owed < 0 ? undefined : rows[owed];
  if (obligation?.weight) throw refusal('risk.obligationWeight');
  const held = span(0, rows.length - 1).filter((at) => at !== owed);
  const order = obligation ? [...held, owed] : held;
  return {
    assets: held.map((at) => rows[at]),
    obligation,
    correlations: order.map((row) => order.map((column) => matrix[row][column])),
  };
}

function readMixes(section: Section, names: readonly string[]): Mix[] {
  const columns = new NamedColumns(section, words.MIX_HEADERS, ['year']);
  const weights = columns.read(names, words.weight);
  return columns.table.column('year').map((year, row) => ({ year, weights: weights.map((all) => all?.[row] ?? 0) }));
}

function readRates(block: Block<typeof MARKET_KEYS.fields>, keys: Keys, section?: Section): RateModel | undefined {
  const { meanReversion, rateVolatility, priceOfRisk, shortRate, meanRate, interpolation, extrapolation } = keys;
  const isVasicek = (shortRate ?? meanRate) !== undefined;
  const isShaped = (interpolation ?? extrapolation) !== undefined;
  if (!section && !isVasicek && !isShaped && (meanReversion ?? rateVolatility ?? priceOfRisk) === undefined)
    return undefined;
  if (section ? isVasicek : !isVasicek || isShaped) throw refusal('risk.oneCurve');
  const given = (key: 'meanReversion' | 'rateVolatility' | 'shortRate' | 'meanRate'): number => {
    const value = keys[key];
    if (value === undefined) throw block.absent(key);
    return value;
  };
  const curve = section
    ? locating(
        text('risk.curveTable', { row: section.offset + 1 }),
        () => new Curve(readCurve(section.grid).points, interpolation, extrapolation),
      )
    : { shortRate: given('shortRate'), meanRate: given('meanRate') };
  return { curve, meanReversion: given('meanReversion'), volatility: given('rateVolatility'), priceOfRisk };
}

function readPaths(section: Section): OwnPaths {
  const table = Table.strict(section, words.PATH_HEADERS, ['trial', 'year', 'fundReturn']);
  const years = table.column('year');
  const returns = table.column('fundReturn');
  const byTrial = new Map<number, number[]>();
  table.column('trial').forEach((trial, row) => entryOf(byTrial, trial, () => []).push(row));
  if (byTrial.size === 0) throw refusal('risk.emptyMarket');
  const paths = span(1, byTrial.size).map((trial) => {
    const rows = byTrial.get(trial);
    if (!rows) throw refusal('risk.missingTrial', { trial });
    return locating(text('risk.trial', { trial }), () => {
      const sorted = consecutive(rows, (row) => years[row], text('place.year'));
      if (years[sorted[0]] !== 1) throw refusal('risk.pathStart');
      return sorted.map((row) => returns[row]);
    });
  });
  return { paths };
}

function readMarket(grid: Grid): Market {
  const block = new Block(grid, MARKET_KEYS, TABLE_MARKS);
  const keys = block.values();
  const sections = sectionsOf(block.tables);
  if (sections.trial) {
    if (block.tables.length > 1 || Object.keys(keys).length > 0) throw refusal('risk.pathsAlone');
    return readPaths(sections.trial);
  }
  const stated = sections.asset ? readAssets(sections.asset) : { assets: [], correlations: [] };
  const named = ['zeroCouponBond', 'term'] as const;
  const bonds = sections.zeroCouponBond
    ? rowsOf(Table.strict(sections.zeroCouponBond, BOND_HEADERS, named), BOND_HEADERS, named).map(
        ({ zeroCouponBond, ...row }) => ({ name: zeroCouponBond, ...row }),
      )
    : [];
  const holdings: Weighted<Holding>[] = [...stated.assets, ...bonds];
  checkNames(holdings);
  const rates = readRates(block, keys, sections.term);
  if (holdings.length === 0 && !rates) throw refusal('risk.emptyMarket');
  const weighted = holdings.some(({ weight }) => weight);
  const names = holdings.map(({ name }) => name);
  const payments = sections.time && Table.readRows(sections.time, words.PAYMENT_HEADERS, ['time', 'payment']);
  return {
    ...stated,
    bonds,
    rates,
    mixes: [
      ...(weighted ? [{ year: 1, weights: holdings.map(({ weight = 0 }) => weight) }] : []),
      ...(sections.year ? readMixes(sections.year, names) : []),
    ],
    payments: payments?.map(({ time, payment }) => ({ time, amount: payment })),
    profile: keys.paymentProfile,
    contributionBasis: keys.contributionBasis,
  };
}

/** Assets, bonds, a curve and the reserve's payments, as a block; or the user's own paths. */
export const market: RangeReader<Market> = { range: readMarket };

/** A market that is not the user's own paths. */
export const marketModel: RangeReader<MarketModel> = {
  range: (grid) => {
    const read = readMarket(grid);
    if ('paths' in read) throw refusal('risk.needsModel');
    return read;
  },
};

/** The weights of one mix, in a row or a column. Several columns are several mixes, and broadcast. */
export const mixWeights: RangeReader<number[]> = {
  range: list(words.weight).range,
  split: (grid) => (grid.length === 1 ? [grid] : transpose(grid).map((column) => column.map((cell) => [cell]))),
};

/** The market with these weights for every year, in place of its own. */
export function withWeights(given: Market, weights: readonly number[] | undefined): Market {
  if (!weights) return given;
  if ('paths' in given || given.mixes?.some(({ year }) => year > 1)) throw refusal('risk.weightsBeside');
  return { ...given, mixes: [{ year: 1, weights }] };
}
