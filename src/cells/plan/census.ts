import { toSerial } from '../../core/dates/calendar';
import { located, locating, type Text } from '../../core/errors';
import { LIMITS } from '../../core/limits';
import type { Census, CensusFigure, MemberStatus, Pension } from '../../core/plan/inputs/census';
import type { Sex } from '../../core/plan/inputs/sex';
import { type Cell, type Grid, isBlank, isGiven, isMissing } from '../cell';
import type { ValueOf } from '../fields';
import { sex } from '../keywords';
import { refusal, text } from '../messages';
import type { RangeReader } from '../reader';
import { type CensusTable, columnIn, dateReader, isInFormula } from './census-columns';
import { CENSUS_HEADERS, type CensusKey } from './census-headers';
import { isMonthly, meaningOf } from './census-meanings';
import { checkNotes } from './census-notes';
import { exitChecks, mayBeDeferred, statusReader, withAdviceOnCodes } from './census-status';
import { censusTable } from './census-table';
import type { Wanted } from './scheme';

/** A census's cells. Which columns matter depends on the plan, so they are read when it is known. */
export const census: RangeReader<Grid> = { range: (grid) => grid };

const TERMS = ['benefit', 'form', 'startAge', 'term', 'guarantee'] as const;
const YEARLY_PAY = /年間|年額|年収|年俸|annual|yearly|per year/i;
const AGES = { least: 0, most: LIMITS.age };
const AMOUNTS = { least: 0, most: Number.MAX_VALUE };
/** Serial numbers that can be nothing but dates. */
const SERIALS = { least: 2_201, most: 99_999 };

/** A header that gives the period of pay must agree with the plan. */
function checkPayPeriod(table: CensusTable, { payPeriod, retirement }: Wanted): void {
  const heading = String(table.headingOf('pay'));
  if (retirement && isMonthly(heading) && payPeriod !== 'month') throw refusal('census.monthlyPay', { heading });
  if (retirement && YEARLY_PAY.test(heading) && payPeriod !== 'year') throw refusal('census.yearlyPay', { heading });
}

/** Months beside years are the odd months, or else the whole of service over again. */
function withMonths(years: number | undefined, months: number): number {
  if (years === undefined) return months / 12;
  const isWhole = Number.isInteger(years);
  if (months < 12 && isWhole) return years + months / 12;
  const agrees =
    months < 12 ? months === 0 || Math.abs((years % 1) * 12 - months) < 1 : Math.abs(months / 12 - years) < 1;
  if (!agrees) throw refusal('census.monthsDiffer', { years, months });
  return isWhole ? months / 12 : years;
}

/** Reads the columns of a census's table. */
class CensusReader {
  readonly status?: MemberStatus[];
  /** The terms of a pension that an active member's row is held to. */
  readonly stated: readonly CensusKey[];
  private readonly pensionsAYear: number;

  constructor(
    private readonly table: CensusTable,
    private readonly wanted: Wanted,
  ) {
    this.status = table.has('status') ? table.column('status', statusReader(wanted)) : undefined;
    this.pensionsAYear = isMonthly(table.headingOf('pension')) ? 12 : 1;
    this.stated = TERMS.filter((key) => {
      const heading = table.headingOf(key);
      return table.has(key) && !isInFormula(heading, wanted) && meaningOf(heading, wanted.words)?.source !== 'likeness';
    });
  }

  isActive(row: number): boolean {
    return !this.status || this.status[row] === 'active';
  }

  /** Refuses an active member who has a pension or has left, and a pension that has ended. */
  checkStatuses(): void {
    const { table } = this;
    this.figures('pension')?.forEach((pension, row) => {
      if (pension > 0 && this.isActive(row)) table.fault(refusal('census.pensionOfActive'), row, 'pension');
    });
    for (const { column, check } of exitChecks(table, this.wanted, (row) => this.isActive(row))) {
      for (let row = 0; row < table.size; row++) {
        try {
          const own = this.status ? this.status[row] : 'active';
          // A status that could not be read has been reported already.
          if (own) check(table.cellAt(row, column), row, own);
        } catch (error) {
          table.fault(error, row, column);
        }
      }
    }
  }

  figures(key: CensusFigure | 'pension' | 'serviceMonths', plain = AMOUNTS): Float64Array | undefined {
    const { table } = this;
    if (!table.has(key)) return undefined;
    const read = CENSUS_HEADERS.reader(key) as (cell: Cell) => number;
    const isNeeded = (row: number): boolean =>
      key === 'accrued' || (key === 'service' && !(isGiven(table.cell(row, 'hireDate')) && this.wanted.valuationDate));
    return table.figures(key, plain, (cell, row) => {
      if (isMissing(cell) && this.isActive(row) && isNeeded(row)) throw refusal('census.markedMissing');
      return read(cell);
    });
  }

  service(): Float64Array | undefined {
    const years = this.figures('service', AGES);
    const months = this.figures('serviceMonths');
    if (!months) return years;
    return months.map((count, row) => {
      try {
        return this.isActive(row) ? withMonths(years?.[row], count) : 0;
      } catch (error) {
        this.table.fault(error, row, 'serviceMonths');
        return 0;
      }
    });
  }

  dates(key: CensusFigure, instead?: CensusKey, ofActives = false): Float64Array | undefined {
    const { table } = this;
    if (!table.has(key) || (instead && table.has(instead) && !this.wanted.valuationDate)) return undefined;
    const known = new Map<Cell, number>();
    const read = dateReader(table, table.header.indexOf(table.headingOf(key)));
    return table.figures(key, SERIALS, (cell, row) => {
      if (!isGiven(cell) || (ofActives && !this.isActive(row))) return 0;
      if (!known.has(cell)) known.set(cell, toSerial(read(cell)));
      return known.get(cell) as number;
    });
  }

  sexes(): Sex[] | undefined {
    const { words } = this.wanted;
    const read = (cell: Cell): Sex => {
      const found = words?.sex(cell) ?? sex.words.find(cell);
      if (found) return found;
      throw withAdviceOnCodes(sex.words.unknown(cell));
    };
    return this.table.has('sex') ? this.table.column('sex', read) : undefined;
  }

  pension(row: number, status = this.status?.[row] ?? 'active'): Pension {
    const { table } = this;
    const term = <K extends (typeof TERMS)[number]>(key: K): ValueOf<typeof CENSUS_HEADERS.fields, K> | undefined =>
      status !== 'active' || this.stated.includes(key) ? table.given(row, key) : undefined;
    const terms = {
      pension: table.value(row, 'pension') * this.pensionsAYear,
      benefit: term('benefit'),
      form: term('form'),
      startAge: term('startAge'),
      term: term('term'),
    };
    const cell = table.cell(row, 'guarantee');
    if (status === 'active' || !table.has('guarantee') || !isBlank(cell))
      return { ...terms, guarantee: term('guarantee') };
    // Excel may send a blank as 0. A deferred member has the plan's guarantee far more likely than none, and a pensioner
    // may well have none left; the other reading of each is refused wherever it would matter.
    if (status === 'deferred' && cell !== 0) return terms;
    return { ...terms, guarantee: 0, guaranteeInDoubt: status === 'deferred' || cell !== 0 };
  }
}

/** The members of a table. `blame` names the row of an error. */
export function censusOf(table: CensusTable, wanted: Wanted, blame: Census['blame']): Census {
  checkPayPeriod(table, wanted);
  checkNotes(table, wanted);
  const reader = new CensusReader(table, wanted);
  const { status, stated } = reader;
  reader.checkStatuses();
  return {
    age: reader.figures('age', AGES),
    service: reader.service(),
    pay: reader.figures('pay'),
    count: reader.figures('count'),
    accrued: reader.figures('accrued'),
    birthDate: reader.dates('birthDate', 'age'),
    hireDate: reader.dates('hireDate', table.has('service') ? 'service' : 'serviceMonths', true),
    retirementAge: reader.figures('retirementAge', AGES),
    retirementDate: reader.dates('retirementDate', undefined, true),
    spouseAge: reader.figures('spouseAge', AGES),
    spouseBirthDate: reader.dates('spouseBirthDate', 'spouseAge'),
    sex: reader.sexes(),
    status,
    group: table.has('group') ? table.column('group') : undefined,
    id: table.has('id') ? (row) => table.value(row, 'id') : undefined,
    pension: (row, as) => reader.pension(row, as),
    mayBeDeferred: (row) => mayBeDeferred(table.cell(row, 'status')),
    statesTerms: stated.length > 0 ? (row) => stated.some((key) => isGiven(table.cell(row, key))) : undefined,
    column: (header) => columnIn(table, header),
    blame,
  };
}

/** The members in a range. Errors name the argument, the row and the id. */
export function toCensus(grid: Grid, wanted: Wanted, argument: Text = text('place.census')): Census {
  return locating(argument, () => {
    const table = censusTable(grid, wanted);
    return censusOf(table, wanted, (error, row, figure) => located(table.blame(error, row, figure), argument));
  });
}
