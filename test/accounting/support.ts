import { range } from '../support/call';
import { addIn } from '../support/excel';

function run(name: string, args: unknown[]): any[][] {
  const found = addIn().functions.find((candidate) => candidate.name === name)!;
  return found.run(
    ...args.map((arg) => (arg === null || arg === undefined ? null : Array.isArray(arg) ? arg : [[arg]])),
  );
}

const errorIn = (result: any[][]) => result.flat().find((cell) => typeof cell === 'object');

/** The result from the built bundle, which must hold no error. */
export function built(name: string, ...args: unknown[]): any[][] {
  const result = run(name, args);
  if (errorIn(result)) throw new Error(`${name}: ${errorIn(result).message}`);
  return result.map((row) => [...row]);
}

/** The English half of the message of a call that must fail. */
export function refusedBy(name: string, ...args: unknown[]): string {
  return errorIn(run(name, args))?.message.split(' / ')[0] ?? 'accepted';
}

/** Keys with a value, or a row of them, and then any table. */
export function accounts(keys: Record<string, unknown>, ...table: unknown[][]): any[][] {
  const rows = Object.entries(keys).flatMap(([key, value]) => (value === undefined ? [] : [[key, value].flat()]));
  return range(table.length > 0 ? [...rows, [], ...table] : rows);
}

/** A block's value column, by key; the last by default. */
export function byKey(result: any[][], column = -1): Record<string, any> {
  return Object.fromEntries(result.map((row) => [row[0], row.at(column)]));
}

export const expense = (keys: Record<string, unknown>, ...args: unknown[]) =>
  byKey(built('PENSION_EXPENSE', accounts(keys), ...args));

/** The figures, to nine places, for `toMatchObject`. */
export const about = (figures: Record<string, number>) =>
  Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, expect.closeTo(value, 9)]));

export const columnOf = (result: any[][], header: string) =>
  result.slice(1).map((row) => row[result[0].indexOf(header)]);

/** The worksheet at pmas-iicp.jp. */
export const WORKSHEET = {
  'opening obligation': 750,
  'closing obligation': 1000,
  'opening assets': 400,
  'closing assets': 500,
  'service cost': 100,
  'interest cost': 15,
  'expected return': 10,
  contributions: 100,
  'paid by employer': 20,
  'paid by fund': 30,
  'unrecognized loss': 100,
  'loss amortization': 15,
  'unrecognized past service cost': 50,
  'past service amortization': 10,
};

/** From a workbook for ACCA's Strategic Business Reporting. */
export const CEILING = {
  'opening obligation': 95,
  'closing obligation': 107,
  'opening assets': 110,
  'closing assets': 124,
  'opening ceiling': 10,
  'closing ceiling': 10,
  'discount rate': 0.06,
  'service cost': 7,
  contributions: 8,
  'cash timing': 'end',
};
