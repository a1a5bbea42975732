import { range } from '../../support/call';

export type Rows = readonly (readonly unknown[])[];
export type Keys = Record<string, unknown>;

/** Keys and their values, then tables. A list is a value for each benefit. */
export const block = (keys: Keys, ...tables: Rows[]) =>
  range([...Object.entries(keys).map((row) => row.flat()), ...tables.flatMap((rows) => [[], ...rows])]);

/** Retirement at 60, unless the keys say otherwise. */
export const plan = (keys: Keys, ...tables: Rows[]) => block({ 'retirement age': 60, ...keys }, ...tables);

/** No exits and no pay rises, unless it is given some. */
export const basis = (keys: Keys = {}, ...tables: Rows[]) => block({ 'exit timing': 'end', ...keys }, ...tables);

/** A table with a row for each record, and a column for each key that any of them has. */
export function table(...rows: Keys[]) {
  const header = [...new Set(rows.flatMap(Object.keys))];
  return range([header, ...rows.map((row) => header.map((key) => row[key]))]);
}

/** A table of two columns, from keys to figures. */
export const pairs = (by: string, name: string, figures: Record<number, unknown>): Rows => [
  [by, name],
  ...Object.entries(figures).map(([key, figure]) => [Number(key), figure]),
];

export const byAge = (from: number, to: number, figures: (age: number) => Keys) =>
  table(...Array.from({ length: to - from + 1 }, (_, at) => ({ age: from + at, ...figures(from + at) })));

/** A census of one, on pay of 100. */
export const member = (age: number, service: number, more: Keys = {}) => table({ age, service, pay: 100, ...more });

/** Matches the same figures, to eight decimal places. */
export const near = (figures: readonly number[]) => figures.map((figure) => expect.closeTo(figure, 8));
