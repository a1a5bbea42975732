import type { AddIn } from '../../../src/engine/add-in';
import promises from '../promises.json';
import type { Draw } from './draw';

export type Columns = Record<string, any[] | undefined>;

/** Keys, each with a value or a row of them, and then tables. */
export interface Block {
  keys: Record<string, any>;
  tables: Columns[];
}

/** By name: a single value, a list, rows, or a block. An undefined one is omitted. */
export type Arguments = Record<string, any>;

export interface Call {
  readonly name: string;
  readonly args: Arguments;
}

/** For each function, a way to draw its arguments. Those that it does not take are dropped. */
export type Drawers = Record<string, (draw: Draw) => Arguments>;

export const defined = <T extends object>(entries: T) =>
  Object.fromEntries(Object.entries(entries).filter(([, value]) => value !== undefined)) as T;

export const block = (keys: Block['keys'], ...tables: (Columns | undefined)[]): Block => ({
  keys: defined(keys),
  tables: tables.flatMap((columns) => (columns ? [defined(columns)] : [])),
});

export const table = (columns: Columns) => block({}, columns);

export const isBlock = (value: any): value is Block => value?.tables !== undefined;

export const sharing = (names: string, drawer: Drawers[string]): Drawers =>
  Object.fromEntries(names.split(/\s+/).map((name) => [name, drawer]));

/** A function's arguments, in the order that was promised. */
export function parameters(name: string): string[] {
  const [, ...list] = (promises.ordered as Record<string, string[]>)[name];
  return list.map((item) => item.split('=')[0]);
}

export function callOf(name: string, drawn: Arguments): Call {
  return { name, args: defined(Object.fromEntries(parameters(name).map((key) => [key, drawn[key]]))) };
}

function rowsOf(columns: Columns): unknown[][] {
  const lists = Object.values(columns) as unknown[][];
  return [Object.keys(columns), ...lists[0].map((_, row) => lists.map((list) => list[row]))];
}

/** An argument as Excel passes it. */
export function toRange(value: any): unknown[][] | null {
  if (value === undefined) return null;
  if (Array.isArray(value)) return value.map((item) => (Array.isArray(item) ? item : [item]));
  if (!isBlock(value)) return [[value]];
  const keys = Object.entries(value.keys).map(([key, cells]) => [key, cells].flat());
  const rows = [keys, ...value.tables.map(rowsOf)]
    .filter((part) => part.length > 0)
    .flatMap((part, at) => (at === 0 ? part : [[], ...part]));
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? ''));
}

export type Functions = readonly Pick<AddIn['functions'][number], 'name' | 'run'>[];

export function run(functions: Functions, { name, args }: Call): any[][] {
  const found = functions.find((candidate) => candidate.name === name);
  if (!found) throw new Error(`No function is named ${name}`);
  return found.run(...parameters(name).map((key) => toRange(args[key])));
}

export const errorIn = (result: any[][]): { code: string; message?: string } | undefined =>
  result.flat().find((cell) => typeof cell === 'object' && cell !== null);
