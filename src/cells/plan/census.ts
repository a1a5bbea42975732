import { ageAt, serviceBetween } from '../../core/dates/age';
import { addDays, type CalendarDate, toSerial } from '../../core/dates/calendar';
import { InputError, located, shown } from '../../core/errors';
import type { Basis } from '../../core/plan/basis';
import type { Census } from '../../core/plan/census';
import { type Cell, isGiven, isMissing, passOnError } from '../cell';
import { date } from '../dates';
import { Fields, type KeyOf, type ValueOf } from '../fields';
import { sex } from '../keywords';
import { form } from '../life/keywords';
import { age, nonNegative, term, years } from '../numbers';
import type { CellReader, RangeReader } from '../reader';
import { Table } from '../table';
import { text } from '../text';
import { status } from './keywords';

/** `-` is read like a blank: the row's status decides whether the figure is needed. */
function orDash(read: CellReader<number>): CellReader<number> {
  return (cell) => (typeof cell !== 'number' && isMissing(cell) ? 0 : read(cell));
}

function id(cell: Cell): string | number {
  passOnError(cell);
  return typeof cell === 'number' && cell !== 0 ? cell : text(cell);
}

export const CENSUS_HEADERS = new Fields('census headers', {
  id: [id, 'ID', '加入者番号', '社員番号', '従業員番号', '番号', 'member id', 'employee id'],
  status: [status, '区分', '状態'],
  sex: [sex, '性別', 'gender'],
  age: [age, '年齢'],
  service: [orDash(years), '勤続年数', '加入期間', '勤続'],
  birthDate: [date, '生年月日', 'date of birth', 'DOB'],
  hireDate: [date, '入社年月日', '入社日', '加入年月日', '加入日', 'date of hire'],
  pay: [orDash(nonNegative), '給与', 'salary', '年間給与', '基準給与'],
  count: [
    nonNegative,
    '人数',
    'heads',
    'members',
    'number of members',
    'headcount',
    'lives',
    '加入者数',
    '人員',
    '従業員数',
  ],
  accrued: [orDash(nonNegative), '累計額', '給与累計', 'ポイント累計', '仮想個人勘定残高'],
  pension: [orDash(nonNegative), '年金額'],
  benefit: [text, '給付名'],
  form: [form, '給付形態'],
  startAge: [age, '支給開始年齢'],
  term: [term, '残存期間'],
  guarantee: [orDash(years), '残存保証期間'],
});

type Headers = typeof CENSUS_HEADERS.fields;
export type CensusTable = Table<Headers>;

export const census: RangeReader<CensusTable> = {
  range: (grid) => {
    const table = Table.read(
      grid,
      CENSUS_HEADERS,
      Table.find(grid.slice(0, 31), CENSUS_HEADERS)?.has('birthDate') ? [] : ['age'],
    );
    if (table.size > 0) return table;
    throw new InputError('it has a header but no members.', '見出しだけで、加入者の行がありません。');
  },
};

function given<K extends KeyOf<Headers>>(table: CensusTable, row: number, key: K): ValueOf<Headers, K> | undefined {
  return isGiven(table.cell(row, key)) ? table.value(row, key) : undefined;
}

/** A column of years, filled in from a column of dates. Where a row has both, they must agree within a year. */
function yearsFrom(
  table: CensusTable,
  key: 'age' | 'service',
  dateKey: 'birthDate' | 'hireDate',
  convert: ((date: CalendarDate) => number) | undefined,
  needed: (row: number) => boolean,
): number[] | undefined {
  const stated = table.has(key) ? table.column(key) : undefined;
  if (!table.has(dateKey) || (stated && !convert)) return stated;
  if (!convert)
    throw new InputError(
      'its dates need a "valuation date" in the basis.',
      '日付を使うには、基礎率に「計算基準日」が必要です。',
    );
  return Array.from({ length: table.size }, (_, row) => {
    if (!needed(row) || (stated && !isGiven(table.cell(row, dateKey)))) return stated?.[row] ?? 0;
    const from = table.value(row, dateKey);
    try {
      const counted = convert(from);
      if (!stated?.[row] || Math.abs(stated[row] - counted) <= 1) return stated?.[row] || counted;
      throw new InputError(
        `it gives ${shown(counted)} years, but ${key} is ${shown(stated[row])}.`,
        `日付からは${shown(counted)}年ですが、${shown(stated[row])}年とあります。`,
      );
    } catch (error) {
      throw table.blame(error, row, dateKey);
    }
  });
}

/** Service to a valuation date: a month's last day counts as served, and any other day is the start of the day. */
function serviceTo(
  day: CalendarDate,
  { serviceConvention }: Pick<Basis, 'serviceConvention'>,
): (hired: CalendarDate) => number {
  const last = addDays(day, 1).day === 1 ? day : addDays(day, -1);
  return (hired) =>
    toSerial(hired) === toSerial(day) && last !== day ? 0 : serviceBetween(hired, last, serviceConvention);
}

/** An active member's figure may be 0, but not marked as missing. */
function refuseDashes(
  table: CensusTable,
  key: 'service' | 'accrued',
  values: readonly number[] | undefined,
  active: (row: number) => boolean,
): void {
  for (let row = 0; values && row < values.length; row++) {
    if (values[row] !== 0 || !isMissing(table.cell(row, key)) || !active(row)) continue;
    throw table.blame(
      new InputError('it is marked as missing. Give a figure.', '欠測です。数値を指定してください。'),
      row,
      key,
    );
  }
}

type Dating = Pick<Basis, 'valuationDate' | 'ageConvention' | 'serviceConvention'>;

/** The members of a census table, with dates turned into years. Errors name the argument `en`, the row and the id. */
export function toCensus(table: CensusTable, dating: Dating, en = 'census', ja = '加入者データ'): Census {
  const { valuationDate: day, ageConvention } = dating;
  try {
    const statuses = table.has('status') ? table.column('status') : undefined;
    const active = (row: number): boolean => !statuses || statuses[row] === 'active';
    if (table.has('pension')) {
      const row = table.column('pension').findIndex((pension, at) => pension > 0 && active(at));
      if (row >= 0)
        throw table.blame(
          new InputError(
            'an active member has one. Give the row a status of pensioner or deferred.',
            '加入者に年金額があります。区分を受給者か待期者にしてください。',
          ),
          row,
          'pension',
        );
    }
    const column = <K extends 'pay' | 'count' | 'accrued' | 'sex'>(key: K): ValueOf<Headers, K>[] | undefined =>
      table.has(key) ? table.column(key) : undefined;
    const service = yearsFrom(table, 'service', 'hireDate', day && serviceTo(day, dating), active);
    const accrued = column('accrued');
    refuseDashes(table, 'service', service, active);
    refuseDashes(table, 'accrued', accrued, active);
    return {
      age: yearsFrom(table, 'age', 'birthDate', day && ((birth) => ageAt(birth, day, ageConvention)), () => true) ?? [],
      service,
      accrued,
      pay: column('pay'),
      count: column('count'),
      sex: column('sex'),
      status: statuses,
      id: table.has('id') ? (row) => table.value(row, 'id') : undefined,
      pension: (row) => ({
        pension: table.value(row, 'pension'),
        benefit: given(table, row, 'benefit'),
        form: given(table, row, 'form'),
        startAge: given(table, row, 'startAge'),
        term: given(table, row, 'term'),
        guarantee:
          table.has('guarantee') && !isMissing(table.cell(row, 'guarantee'))
            ? table.value(row, 'guarantee')
            : undefined,
      }),
      blame: (error, row) => located(table.blame(error, row), en, ja),
    };
  } catch (error) {
    throw located(error, en, ja);
  }
}
