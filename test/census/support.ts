import { range } from '../support/call';
import { addIn } from '../support/excel';

export type Rows = unknown[][];

/** A function of the built bundle. An error comes back as its message. */
export function run(name: string, ...args: unknown[]): any[][] {
  const ranges = args.map((arg) => (arg === null ? arg : Array.isArray(arg) ? range(arg) : [[arg]]));
  const result = addIn()
    .functions.find((one) => one.name === name)!
    .run(...ranges) as any[][];
  return result.map((row) => row.map((cell) => (typeof cell === 'object' ? cell.message : cell)));
}

/** A small file: a row a line or a `;`, and cells parted by `|`. Plain numbers are numbers. */
export function rows(text: string): Rows {
  return text
    .split(/[;\n]/)
    .map((line) => line.split('|').map((cell) => (/^-?(0|[1-9]\d*)(\.\d+)?$/.test(cell) ? Number(cell) : cell)));
}

export const PLAN = 'retirement age|60;benefit base|final pay;multiple per year|1';
export const PENSION = `${PLAN};form|annuity certain;term|15;start age|60`;
export const BASIS = 'valuation date|2025/3/31';

/** The value of past service and pensions at 0%, or the error. */
export function accrued(census: string, plan = PLAN, basis = BASIS): any {
  const result = run('VALUATION', 0, rows(plan), rows(basis), rows(census));
  return result.length === 1 ? result[0][0] : result[0][1] + result[1][1];
}
