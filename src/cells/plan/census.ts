import { toSerial } from '../../core/dates/calendar';
import { located, type Text } from '../../core/errors';
import { LIMITS } from '../../core/limits';
import type { Census, CensusFigure, Pension } from '../../core/plan/inputs/census';
import { type Cell, type Grid, isBlank, isGiven, isMissing } from '../cell';
import { date } from '../dates';
import type { KeyOf, ValueOf } from '../fields';
import { isNotYearly } from '../heading';
import { refusal, text } from '../messages/plan';
import type { RangeReader } from '../reader';
import { Table, type TableOptions } from '../table';
import { type CensusTable, columnIn, columnsNamed } from './census-columns';
import { CENSUS_HEADERS } from './census-headers';
import type { Wanted } from './scheme';

type Headers = typeof CENSUS_HEADERS.fields;

/** A census's cells. Which columns matter depends on the plan, so they are read when it is known. */
export const census: RangeReader<Grid> = { range: (grid) => grid };

const TERMS = ['benefit', 'form', 'startAge', 'term', 'guarantee'] as const;
const YEARLY_PAY = /年間|年額|年収|年俸|annual|yearly|per year/i;
const AGES = { least: 0, most: LIMITS.age };
const AMOUNTS = { least: 0, most: Number.MAX_VALUE };
/** Serial numbers that can be nothing but dates. */
const SERIALS = { least: 2_201, most: 99_999 };

export function tableOptions({ groups, retirement, spouses, headers }: Wanted): TableOptions {
  return {
    unused: [
      ...(groups ? [] : ['group']),
      ...(retirement ? [] : ['retirementAge', 'retirementDate']),
      ...(spouses ? [] : ['spouseAge', 'spouseBirthDate']),
    ],
    monthly: ['pay'],
    isWanted: (heading) => headers.some((header) => columnsNamed([heading], header).length > 0),
  };
}

/** A header that gives the period of pay must agree with the plan. */
function checkPayPeriod(table: CensusTable, { payPeriod, retirement }: Wanted): void {
  const heading = String(table.headingOf('pay'));
  if (retirement && isNotYearly(heading) && payPeriod !== 'month') throw refusal('census.monthlyPay', { heading });
  if (retirement && YEARLY_PAY.test(heading) && payPeriod !== 'year') throw refusal('census.yearlyPay', { heading });
}

function given<K extends KeyOf<Headers>>(table: CensusTable, row: number, key: K): ValueOf<Headers, K> | undefined {
  return isGiven(table.cell(row, key)) ? table.value(row, key) : undefined;
}

/**
 * Excel may send a blank as 0. A deferred member has the plan's guarantee far more likely than none, and a pensioner
 * may well have none left; the other reading of each is refused wherever it would matter.
 */
function guaranteeOf(table: CensusTable, row: number): Pick<Pension, 'guarantee' | 'guaranteeInDoubt'> {
  const cell = table.cell(row, 'guarantee');
  if (!table.has('guarantee') || !isBlank(cell)) return { guarantee: given(table, row, 'guarantee') };
  const isDeferred = table.has('status') && table.value(row, 'status') === 'deferred';
  if (isDeferred && cell !== 0) return {};
  return { guarantee: 0, guaranteeInDoubt: isDeferred || cell !== 0 };
}

/** The members of a table. `blame` names the row of an error. */
export function censusOf(table: CensusTable, wanted: Wanted, blame: Census['blame']): Census {
  checkPayPeriod(table, wanted);
  const status = table.has('status') ? table.column('status') : undefined;
  const isActive = (row: number): boolean => !status || status[row] === 'active';
  const figures = (key: CensusFigure | 'pension', plain = AMOUNTS): Float64Array | undefined => {
    const read = CENSUS_HEADERS.reader(key) as (cell: Cell) => number;
    const mustBeThere = key === 'service' || key === 'accrued';
    return !table.has(key)
      ? undefined
      : table.figures(key, plain, (cell, row) => {
          if (
            mustBeThere &&
            isMissing(cell) &&
            isActive(row) &&
            !(key === 'service' && isGiven(table.cell(row, 'hireDate')) && wanted.valuationDate)
          )
            throw refusal('census.markedMissing');
          return read(cell);
        });
  };
  const dates = (key: CensusFigure, instead?: CensusFigure, ofActives = false): Float64Array | undefined => {
    if (!table.has(key) || (instead && table.has(instead) && !wanted.valuationDate)) return undefined;
    const known = new Map<Cell, number>();
    return table.figures(key, SERIALS, (cell, row) => {
      if (!isGiven(cell) || (ofActives && !isActive(row))) return 0;
      if (!known.has(cell)) known.set(cell, toSerial(date(cell)));
      return known.get(cell) as number;
    });
  };
  const paid = figures('pension')?.findIndex((pension, row) => pension > 0 && isActive(row)) ?? -1;
  if (paid >= 0) throw table.blame(refusal('census.pensionOfActive'), paid, 'pension');
  const stated = TERMS.filter(
    (key) =>
      table.has(key) && !wanted.headers.some((header) => columnsNamed([table.headingOf(key)], header).length > 0),
  );
  const pension = (row: number): Pension => {
    const term = <K extends (typeof TERMS)[number]>(key: K): ValueOf<Headers, K> | undefined =>
      isActive(row) && !stated.includes(key) ? undefined : given(table, row, key);
    const guarantee = isActive(row) ? { guarantee: term('guarantee') } : guaranteeOf(table, row);
    return {
      pension: table.value(row, 'pension'),
      benefit: term('benefit'),
      form: term('form'),
      startAge: term('startAge'),
      term: term('term'),
      ...guarantee,
    };
  };
  return {
    age: figures('age', AGES),
    service: figures('service', AGES),
    pay: figures('pay'),
    count: figures('count'),
    accrued: figures('accrued'),
    birthDate: dates('birthDate', 'age'),
    hireDate: dates('hireDate', 'service', true),
    retirementAge: figures('retirementAge', AGES),
    retirementDate: dates('retirementDate', undefined, true),
    spouseAge: figures('spouseAge', AGES),
    spouseBirthDate: dates('spouseBirthDate', 'spouseAge'),
    sex: table.has('sex') ? table.column('sex') : undefined,
    status,
    group: table.has('group') ? table.column('group') : undefined,
    id: table.has('id') ? (row) => table.value(row, 'id') : undefined,
    pension,
    statesTerms: stated.length > 0 ? (row) => stated.some((key) => isGiven(table.cell(row, key))) : undefined,
    column: (header) => columnIn(table, header),
    blame,
  };
}

/** The members in a range. Errors name the argument, the row and the id. */
export function toCensus(grid: Grid, wanted: Wanted, argument: Text = text('place.census')): Census {
  try {
    const options = tableOptions(wanted);
    const isDated = Table.find(grid.slice(0, 31), CENSUS_HEADERS, options)?.has('birthDate');
    const table = Table.read(grid, CENSUS_HEADERS, isDated ? [] : ['age'], options);
    if (table.size === 0) throw refusal('census.empty');
    return censusOf(table, wanted, (error, row, figure) => located(table.blame(error, row, figure), argument));
  } catch (error) {
    throw located(error, argument);
  }
}
