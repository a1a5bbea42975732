import { range } from '../support/call';
import { addIn } from '../support/excel';

type Rows = readonly (readonly unknown[])[];

/** Calls a function of the built bundle. Rows may be ragged. A refusal is thrown. */
export function grid(name: string, ...args: unknown[]): any[][] {
  const ranges = args.map((arg) => (arg === null ? null : Array.isArray(arg) ? range(arg) : [[arg]]));
  const result: any[][] = addIn()
    .functions.find((known) => known.name === name)!
    .run(...ranges);
  const error = result.flat().find((cell) => typeof cell === 'object');
  if (error) throw new Error(`${name} gave ${error.code} ${error.message}`);
  return result;
}

export const value = (name: string, ...args: unknown[]) => grid(name, ...args)[0][0];

export const keyed = (name: string, ...args: unknown[]): Record<string, any> => Object.fromEntries(grid(name, ...args));

export function records(name: string, ...args: unknown[]): Record<string, any>[] {
  const [header, ...rows] = grid(name, ...args);
  return rows.map((row) => Object.fromEntries(header.map((key, column) => [key, row[column]])));
}

/** Keys and their values, then tables. */
export const block = (keys: Record<string, unknown>, ...tables: Rows[]): Rows => [
  ...Object.entries(keys),
  ...tables.flatMap((rows) => [[], ...rows]),
];

/** A table with a row for each record. */
export const table = (...rows: Record<string, unknown>[]): Rows => [Object.keys(rows[0]), ...rows.map(Object.values)];

/** Matches the same figures, to nine decimal places. */
export const about = (figures: Record<string, number>) =>
  Object.fromEntries(Object.entries(figures).map(([key, figure]) => [key, expect.closeTo(figure, 9)]));
