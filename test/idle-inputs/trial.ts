import { type Call, errorIn, run } from '../compatibility/calls/call';
import { addIn } from '../support/excel';

/** A call's result, or undefined when it is refused. */
export function answer(call: Call): any[][] | undefined {
  const result = run(addIn().functions, call);
  const error = errorIn(result);
  if (error?.message?.includes('Internal error')) throw new Error(`${error.message} ${JSON.stringify(call)}`);
  return error ? undefined : result;
}

/** A difference of rounding error is no effect. */
export function isSame(first: any[][], second: any[][]): boolean {
  const close = (a: any, b: any) =>
    a === b || (typeof a === 'number' && Math.abs(a - b) <= 1e-11 * Math.max(Math.abs(a), 1e-3));
  return (
    first.length === second.length &&
    first.every(
      (row, at) => row.length === second[at].length && row.every((cell, column) => close(cell, second[at][column])),
    )
  );
}

/** A trial is unfit when even its first call is refused. */
export type Verdict = 'changed' | 'refused' | 'idle' | 'unfit';

export const verdictOn = (first: any[][] | undefined, second: any[][] | undefined): Verdict =>
  !first ? 'unfit' : !second ? 'refused' : isSame(first, second) ? 'idle' : 'changed';

/** Two calls that differ in one input alone. */
export interface Trial {
  readonly name: string;
  readonly input: string;
  /** The arguments of the first call. */
  readonly args: Record<string, any>;
  readonly values: readonly any[];
  readonly verdict: Verdict;
}
