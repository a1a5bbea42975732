import { block, grid, keyed, table } from '../keys/support';

export * from '../keys/support';

type Rows = readonly (readonly unknown[])[];

/** Retirement at 60, unless the keys say otherwise. A list is a value for each benefit. */
export const plan = (keys: Record<string, unknown>, ...tables: Rows[]): Rows =>
  block({ 'retirement age': 60, ...keys }, ...tables).map((row) => row.flat());

/** No exits and no pay rises, unless it is given some. */
export const basis = (keys: Record<string, unknown> = {}, ...tables: Rows[]): Rows =>
  block({ 'exit timing': 'end', ...keys }, ...tables).map((row) => row.flat());

export const member = (age: number, service: number, pay?: number, more: Record<string, unknown> = {}) =>
  table({ age, service, ...(pay !== undefined && { pay }), ...more });

export const FINAL_PAY = { 'benefit base': 'final pay', 'multiple per year': 1 };

/** A table by age, with the same figures at each. */
export const byAge = (from: number, to: number, figures: (age: number) => Record<string, unknown>) =>
  table(...Array.from({ length: to - from + 1 }, (_, at) => ({ age: from + at, ...figures(from + at) })));

/** The value of all benefits. */
export function worth(rules: Rows, census: Rows, assumed = basis(), rate = 0): number {
  const values = keyed('VALUATION', rate, rules, assumed, census);
  return values['pv pensioners'] + values['pv past service'] + values['pv future service'];
}

/** The obligation and the service cost at 0%. */
export function owed(rules: Rows, census: Rows, attribution: string, assumed = basis()): [number, number] {
  const result = keyed('OBLIGATION', 0, rules, assumed, census, attribution);
  return [result.obligation, result['service cost']];
}

/** The message of a call that must be refused. */
export function refusal(name: string, ...args: unknown[]): string {
  try {
    return `no error: ${JSON.stringify(grid(name, ...args)[0])}`;
  } catch (error) {
    return (error as Error).message;
  }
}
