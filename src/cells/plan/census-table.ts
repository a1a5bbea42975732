import { type Cell, type Grid, isGiven, quoted } from '../cell';
import { bareHeading, isUnit, moneyUnit } from '../heading';
import { sex } from '../keywords';
import { refusal } from '../messages';
import { word } from '../result';
import { Table } from '../table';
import { dataRows, findLayout, type Layout } from '../table-layout';
import { type CensusTable, isInFormula, numberIn } from './census-columns';
import { CENSUS_HEADERS, type CensusKey } from './census-headers';
import { isMonthly, isPensionStart, type Meaning, meaningOf, plainHeading, STATUS_HINT } from './census-meanings';
import { isLeaver, statusIn } from './census-status';
import type { Wanted } from './scheme';

/** Finds a census in a range, and settles which column gives each figure. */

/** Every column of these meanings is looked at, so none has to be chosen. */
const ANY_NUMBER: readonly CensusKey[] = ['exitDate', 'exitCause', 'leavingBenefit'];
/** A column headed just "number" that has this many rows, all different, may well hold ids. */
const MANY_ROWS = 8;

function isOfUse(key: CensusKey, { groups, retirement, spouses }: Wanted): boolean {
  if (key === 'group') return groups;
  if (key === 'retirementAge' || key === 'retirementDate') return retirement;
  return key === 'spouseAge' || key === 'spouseBirthDate' ? spouses : !ANY_NUMBER.includes(key);
}

class Columns {
  private readonly header: readonly Cell[];
  private readonly meanings: readonly (Meaning | undefined)[];

  constructor(
    private readonly layout: Layout,
    private readonly rows: readonly number[],
    private readonly wanted: Wanted,
  ) {
    this.header = layout.grid[layout.headerRow];
    this.meanings = this.header.map((heading) => meaningOf(heading, wanted.words));
  }

  /** The key of each column that is read. */
  keys(): (CensusKey | undefined)[] {
    const chosen = CENSUS_HEADERS.keys.flatMap((key) => this.chosen(key).map((column) => [column, key] as const));
    const keys = new Map(chosen);
    return this.header.map((_, column) => keys.get(column));
  }

  private from(source: Meaning['source'], key: CensusKey): number[] {
    return this.meanings.flatMap((meaning, column) =>
      meaning?.key === key && meaning.source === source ? column : [],
    );
  }

  private chosen(key: CensusKey): number[] {
    if (!isOfUse(key, this.wanted)) return [];
    const named = [this.from('plan', key), this.from('header', key)].find(({ length }) => length > 0);
    if (named) return key === 'id' ? named.slice(0, 1) : named;
    const alike = this.from('likeness', key).filter((column) => this.fits(key, column));
    const best = alike.filter((column) => !/^番号|加入|資格|entry/.test(plainHeading(this.header[column])));
    const left = (key === 'id' || key === 'hireDate' || key === 'service') && best.length > 0 ? best : alike;
    if (left.length < 2 || key === 'id' || key === 'sex' || key === 'status') return left.slice(0, 1);
    const [first, second] = left.map((column) => quoted(this.header[column]));
    throw refusal('census.whichColumn', { first, second, what: word(CENSUS_HEADERS, key) });
  }

  private isNamed(key: CensusKey): boolean {
    return this.from('plan', key).length + this.from('header', key).length > 0;
  }

  private cells(column: number): Cell[] {
    return this.rows.map((row) => this.layout.grid[row][column] ?? null).filter(isGiven);
  }

  /** Whether a column whose header is only like that of `key` is to be read as it. */
  private fits(key: CensusKey, column: number): boolean {
    const { valuationDate, words, pay, accrued, forLife } = this.wanted;
    const heading = this.header[column];
    if (CENSUS_HEADERS.find(plainHeading(heading)) === key && key !== 'serviceMonths') return true;
    switch (key) {
      case 'pay':
        return pay !== false;
      case 'accrued':
        return !!accrued;
      case 'age':
        return !(valuationDate && this.isNamed('birthDate'));
      case 'service':
        return !(valuationDate && this.isNamed('hireDate'));
      case 'serviceMonths':
        return this.chosen('service').length > 0 || !(valuationDate && this.isNamed('hireDate'));
      case 'birthDate':
        return !this.isNamed('age');
      case 'hireDate':
        return !this.isNamed('service');
      case 'sex':
        return [...new Set(this.cells(column))].every((cell) => words?.sex(cell) ?? sex.words.find(cell));
      case 'status':
        return !STATUS_HINT.test(plainHeading(heading)) && this.isStatus(column);
      case 'count':
        return !isInFormula(heading, this.wanted) && this.isCount(column);
      case 'term':
        if (forLife && this.hasPensions(column)) throw refusal('census.termOrGuarantee', { heading: quoted(heading) });
        return true;
      default:
        return true;
    }
  }

  private hasPensions(column: number): boolean {
    const pensions = this.chosen('pension');
    const { grid } = this.layout;
    return this.rows.some((row) => isGiven(grid[row][column]) && pensions.some((at) => isGiven(grid[row][at])));
  }

  /** Words that are none of ours tell kinds of member apart. Codes that differ may tell who has left, so they must be explained. */
  private isStatus(column: number): boolean {
    const values = [...new Set(this.cells(column))];
    const isKnown = (cell: Cell): boolean => !!statusIn(cell, this.wanted) || isLeaver(cell);
    return values.some(isKnown) || (values.length > 1 && values.every((cell) => /^\w{1,2}$/.test(String(cell))));
  }

  private isCount(column: number): boolean {
    if (plainHeading(this.header[column]) !== 'number') return true;
    const figures = this.cells(column).map(numberIn);
    const isNumbering = figures.length > 1 && figures.every((figure, at) => figure === figures[0] + at);
    if (figures.some(Number.isNaN) || (isNumbering && (figures[0] === 1 || figures[0] > 1_000))) return false;
    const areDifferent = new Set(figures).size === figures.length;
    if (areDifferent && (figures.length >= MANY_ROWS || figures.every((figure) => figure > 1_000)))
      throw refusal('census.countOrId', { heading: quoted(this.header[column]) });
    return true;
  }
}

/** The key of each column of a census that is read. */
export function keysOfColumns(layout: Layout, rows: readonly number[], wanted: Wanted): (CensusKey | undefined)[] {
  return new Columns(layout, rows, wanted).keys();
}

/** The census in some rows of a layout, less those whose status the plan says to pass over. */
export function tableIn(layout: Layout, rows: readonly number[], wanted: Wanted): CensusTable {
  const { words } = wanted;
  const keys = keysOfColumns(layout, rows, wanted);
  const statuses = layout.grid[layout.headerRow].flatMap((heading, column) =>
    words?.statuses.size && meaningOf(heading, words)?.key === 'status' ? column : [],
  );
  const isKept = (row: number): boolean => statuses.every((at) => words?.status(layout.grid[row][at]) !== 'ignore');
  return new Table(layout, CENSUS_HEADERS, {
    keys,
    positions: statuses.length > 0 ? rows.filter(isKept) : rows,
    monthly: (['pay', 'pension'] as const).filter((key) => isMonthly(layout.grid[layout.headerRow][keys.indexOf(key)])),
    unused: CENSUS_HEADERS.keys.filter((key) => !isOfUse(key, wanted)),
    isWanted: (heading) =>
      !!meaningOf(heading, words) ||
      isInFormula(heading, wanted) ||
      (isPensionStart(heading) && keys.includes('term')) ||
      (wanted.accrued === false && CENSUS_HEADERS.like(bareHeading(heading)) === 'accrued'),
    explainSlip: (heading, error) =>
      isPensionStart(heading)
        ? refusal('census.startDate', { heading })
        : refusal('census.unknownHeader', { error: error.text }),
  });
}

/** A second line of the header, such as 歳, 年, 円. One that mixes units of money is not passed over. */
function isOfUnits(cells: readonly Cell[]): boolean {
  const units = cells.filter(isGiven);
  return units.every(isUnit) && new Set(units.flatMap((unit) => moneyUnit(unit) ?? [])).size < 2;
}

export function censusTable(grid: Grid, wanted: Wanted): CensusTable {
  const keyOf = (heading: Cell): CensusKey | undefined => meaningOf(heading, wanted.words)?.key;
  const layout = findLayout(grid, CENSUS_HEADERS, keyOf);
  if (!layout) throw Table.noHeader(grid, CENSUS_HEADERS, ['age']);
  const idColumn = layout.grid[layout.headerRow].findIndex((heading) => keyOf(heading) === 'id');
  const rows = dataRows(layout.grid, layout.headerRow, idColumn);
  const units = rows.length > 0 && isOfUnits(layout.grid[rows[0]]) ? layout.grid[rows.shift() as number] : [];
  const table = tableIn(layout, rows, wanted);
  if (!table.has('age') && !table.has('birthDate')) throw Table.noHeader(grid, CENSUS_HEADERS, ['age']);
  if (table.size === 0) throw refusal('census.empty');
  if (wanted.yen && (wanted.pay || wanted.accrued)) {
    const read = [table.header, units].flatMap((line) => line.filter((_, column) => table.keyAt(column)));
    const other = [...read, ...layout.grid.slice(0, layout.headerRow).flat()].find(
      (cell) => (moneyUnit(cell) ?? '円') !== '円',
    );
    if (other) throw refusal('census.notYen', { heading: quoted(other) });
  }
  return table;
}
