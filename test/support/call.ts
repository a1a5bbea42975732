import { invoker } from '../../src/cells/invoke';
import { catalogue } from '../../src/functions/catalogue';

export class CellError {
  constructor(
    readonly code: string,
    readonly message = '',
  ) {}
}

/** Calls a function from source as Excel would: null omits an argument, and a single value is a 1×1 range. */
export function spill(name: string, ...args: unknown[]): any[][] {
  const entry = catalogue.find((candidate) => candidate.name === name);
  if (!entry) throw new Error(`No function is named ${name}`);
  const ranges = args.map((arg) => (arg === null || arg === undefined || Array.isArray(arg) ? arg : [[arg]]));
  return invoker(entry, (code, message) => new CellError(code, message))(...ranges);
}

/** The whole result, which must hold no error. */
export function grid(name: string, ...args: unknown[]): any[][] {
  const result = spill(name, ...args);
  const error = result.flat().find((cell) => cell instanceof CellError);
  if (error) throw new Error(`${name} gave ${error.code} ${error.message}`);
  return result;
}

/** A result of one cell. */
export function call(name: string, ...args: unknown[]): any {
  const result = grid(name, ...args);
  if (result.length !== 1 || result[0].length !== 1) throw new Error(`${name} spilled ${JSON.stringify(result[0])}`);
  return result[0][0];
}

/** A block, by key. */
export function keyed(name: string, ...args: unknown[]): Record<string, any> {
  return Object.fromEntries(grid(name, ...args));
}

/** A table, as an object a row. */
export function records(name: string, ...args: unknown[]): Record<string, any>[] {
  const [header, ...rows] = grid(name, ...args);
  return rows.map((row) => Object.fromEntries(header.map((key, column) => [key, row[column]])));
}

/** The code and message of a call that must fail, as in "#VALUE! rate: found 2.5. ...". */
export function refusal(name: string, ...args: unknown[]): string {
  const [[cell]] = spill(name, ...args);
  if (!(cell instanceof CellError)) throw new Error(`${name} gave ${cell}, not an error`);
  return `${cell.code} ${cell.message}`;
}

/** Rows of any length as a rectangular range, padded with `blank`. */
export function range(rows: readonly (readonly unknown[])[], blank: unknown = ''): any[][] {
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) =>
    Array.from({ length: width }, (_, column) =>
      row[column] === undefined || row[column] === '' ? blank : row[column],
    ),
  );
}

/** The three ways in which Excel sends an empty cell. */
export const BLANKS = [0, null, ''];
