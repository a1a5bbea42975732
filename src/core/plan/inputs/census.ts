import { toSerial } from '../../dates/calendar';
import { located } from '../../errors';
import type { Form } from '../../life/equivalence';
import { refusal, text } from '../../messages';
import { fold, slipFor } from '../../words';
import type { Sex } from './sex';

/** `disabled` is a pensioner on the mortality of the disabled, and `survivor` a spouse who is paid in their own right. */
export type MemberStatus = 'active' | 'deferred' | 'pensioner' | 'disabled' | 'survivor';

/** Each status's Japanese name, then its other spellings. */
export const STATUS_WORDS = {
  active: [
    '加入者',
    '被保険者',
    '在職',
    '加入員',
    '在籍',
    '在職中',
    '在籍中',
    '在職者',
    '在籍者',
    '加入',
    '加入中',
    '現役',
    '休職',
    '休職中',
    '出向',
    '出向中',
    '育休',
    'A',
    'employed',
    'in service',
    'on leave',
  ],
  deferred: [
    '待期者',
    '受給待期者',
    '待期',
    '待期中',
    '待機者',
    '受給待期脱退者',
    '年金待期者',
    '繰下げ中',
    'terminated vested',
    'deferred vested',
    'deferred pensioner',
  ],
  pensioner: [
    '受給者',
    'retired',
    '年金受給者',
    '受給権者',
    '年金受給権者',
    '受給',
    '受給中',
    'P',
    'retiree',
    'in payment',
  ],
  disabled: ['障害年金受給者', '障害受給者', '障害'],
  survivor: ['遺族年金受給者', '遺族受給者', '遺族'],
} as const;

/** A pension that has been awarded. What is left out comes from the plan. */
export interface Pension {
  /** A year's. */
  readonly pension: number;
  /** The name of the plan's benefit whose form it has. */
  readonly benefit?: string;
  readonly form?: Form;
  readonly startAge?: number;
  /** The years that are still to run. */
  readonly term?: number;
  readonly guarantee?: number;
  /** The guarantee may be 0 or may be not given: its source could not tell. */
  readonly guaranteeInDoubt?: boolean;
}

/** A column of a census that formulas read. Each way of reading a row throws an `InputError` if the row cannot give it. */
export interface CensusColumn {
  readonly number: (row: number) => number;
  /** As a serial number. */
  readonly date: (row: number) => number;
  readonly text: (row: number) => string;
}

/** The columns of figures. Dates are serial numbers, and 0 stands for a date, an age or a term that is not given. */
export const CENSUS_FIGURES = [
  'age',
  'service',
  'pay',
  'count',
  'accrued',
  'birthDate',
  'hireDate',
  'retirementAge',
  'retirementDate',
  'spouseAge',
  'spouseBirthDate',
] as const;
export type CensusFigure = (typeof CENSUS_FIGURES)[number];

/** Members in columns, which a large census needs for speed. A column that is left out takes its default. */
export interface Census extends Partial<Readonly<Record<CensusFigure, ArrayLike<number>>>> {
  readonly sex?: ArrayLike<Sex | undefined>;
  readonly status?: ArrayLike<MemberStatus>;
  readonly group?: ArrayLike<string>;
  readonly id?: (row: number) => string | number;
  /** The pension of a row that is not active. */
  readonly pension?: (row: number, status?: MemberStatus) => Pension;
  /** Whether a pensioner's row says only that there is a right to a pension, which waits until its start age. */
  readonly mayBeDeferred?: (row: number) => boolean;
  /** Whether a row says anything of how a pension is paid. An active member's may say only what the plan does. */
  readonly statesTerms?: (row: number) => boolean;
  /** Further columns by header, for `[Header]` in a formula and for subtotals. */
  readonly columns?: Readonly<Record<string, ArrayLike<string | number>>>;
  /** Finds a column by its header, in place of `columns`. It throws an `InputError` if there is none. */
  readonly column?: (header: string) => CensusColumn;
  /** Names the row in an error, and the column when it is one of the figures. */
  readonly blame?: (error: unknown, row: number, figure?: CensusFigure) => unknown;
}

export function sizeOf(census: Census): number {
  return (census.age ?? census.birthDate)?.length ?? 0;
}

export function blameRow(census: Census, error: unknown, row: number, figure?: CensusFigure): unknown {
  if (census.blame) return census.blame(error, row, figure);
  return located(figure ? located(error, figure, figure) : error, text('place.row', { row: row + 1 }));
}

/** What identifies a row in a result: its id, or else its place among the rows of data. */
export function idOf(census: Census, row: number): string | number {
  return census.id ? census.id(row) : row + 1;
}

/** The same for two ids of one member. Excel drops the zeros in front of an id that it takes for a number. */
export function idKey(id: string | number): string {
  if (typeof id === 'number') return String(id);
  return id
    .normalize('NFKC')
    .trim()
    .replace(/^0+(?=\d+$)/, '');
}

/** Every column by name: the caller's own, then the standard ones. */
function columnsOf(census: Census): [string, ArrayLike<string | number | undefined> | undefined][] {
  const standard = (['sex', 'status', 'group', ...CENSUS_FIGURES] as const).map((key) => [key, census[key]] as const);
  return Object.entries({ ...census.columns, ...Object.fromEntries(standard) });
}

/** Refuses columns of unequal length, and figures that are not finite numbers from 0 up. */
export function checkColumns(census: Census): void {
  const size = sizeOf(census);
  if (!census.age && !census.birthDate) throw refusal('census.absent', { what: text('word.age') });
  for (const [name, column] of columnsOf(census))
    if (column && column.length !== size) throw refusal('census.length', { name, length: column.length, size });
  for (const key of CENSUS_FIGURES) {
    const column = census[key];
    for (let row = 0; column && row < size; row++) {
      if (column[row] >= 0 && column[row] < Infinity) continue;
      throw blameRow(census, refusal('census.figure', { found: String(column[row]) }), row, key);
    }
  }
}

/** The error for a header that a census does not have. */
export function noColumn(header: string, headers: readonly string[]): Error {
  const guess = slipFor(header, headers);
  if (guess) return refusal('census.noColumnLike', { header, guess });
  if (headers.length === 0) return refusal('census.noColumn', { header });
  return refusal('census.noColumnAmong', { header, headers: headers.slice(0, 40).join(', ') });
}

/** Plain values as a column. A date is a serial number, or text such as 2025-04-01. */
export function plainColumn(valueAt: (row: number) => string | number): CensusColumn {
  const number = (row: number): number => {
    const value = Number(valueAt(row));
    if (!Number.isFinite(value)) throw refusal('census.notNumber', { found: String(valueAt(row)) });
    return value;
  };
  const date = (row: number): number => {
    const found = String(valueAt(row));
    const [, year, month, day] = (/^(\d{4})[-/]?(\d\d?)[-/]?(\d\d?)$/.exec(found.length < 8 ? '' : found) ?? []).map(
      Number,
    );
    if (year) return toSerial({ year, month, day });
    if (!(Number(found) > 0)) throw refusal('census.notDate', { found });
    return Number(found);
  };
  return { number, date, text: (row) => String(valueAt(row)) };
}

export function columnOf(census: Census, header: string): CensusColumn {
  if (census.column) return census.column(header);
  const values = columnsOf(census).find(([name, given]) => given && fold(name) === fold(header))?.[1];
  if (values) return plainColumn((row) => values[row] ?? '');
  throw noColumn(header, Object.keys(census.columns ?? {}));
}

/** The same for a formula, which meets sex and status as their English keywords however the census spells them. */
export function formulaColumn(census: Census, header: string): CensusColumn {
  if (header === 'status') return plainColumn((row) => census.status?.[row] ?? 'active');
  return header === 'sex' ? plainColumn((row) => census.sex?.[row] ?? '') : columnOf(census, header);
}
