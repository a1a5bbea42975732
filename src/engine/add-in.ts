import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';

export interface ErrorValue {
  readonly code: string;
  readonly message?: string;
}

export type CustomFunction = (...args: unknown[]) => unknown[][];

/** The part of the `CustomFunctions` global that the bundle uses. */
export interface Runtime {
  readonly associate: (id: string, run: CustomFunction) => void;
  readonly Error: new (code: string, message?: string) => ErrorValue;
}

/** The built add-in: each function of its metadata, as the bundle registered it. A thrown error comes back as one cell. */
export interface AddIn {
  readonly Error: Runtime['Error'];
  readonly functions: readonly { readonly name: string; readonly parameters: number; readonly run: CustomFunction }[];
}

class PlainError implements ErrorValue {
  constructor(
    readonly code: string,
    readonly message?: string,
  ) {}
}

/** Runs `functions.js` from the folder `dist`. Microsoft's runtime cannot be shipped, so by default a plain one stands in. */
export function loadAddIn(dist: string, runtime: Runtime = { associate: () => undefined, Error: PlainError }): AddIn {
  const registered = new Map<string, CustomFunction>();
  const associate: Runtime['associate'] = (id, run) => {
    runtime.associate(id, run);
    registered.set(id, (...args) => {
      try {
        return run(...args);
      } catch (error) {
        if (typeof error === 'object' && error !== null && 'code' in error) return [[error]];
        throw error;
      }
    });
  };
  // `Worker` is hidden, so that every function answers at once even where the host has one.
  compileFunction(readFileSync(join(dist, 'functions.js'), 'utf8'), ['CustomFunctions', 'Worker'])({
    associate,
    Error: runtime.Error,
  });
  const metadata = JSON.parse(readFileSync(join(dist, 'functions.json'), 'utf8')) as {
    functions: { id: string; parameters: unknown[] }[];
  };
  const functions = metadata.functions.map(({ id, parameters }) => {
    const run = registered.get(id);
    if (!run) throw new Error(`${id} is in the metadata but not in the bundle. Build again.`);
    return { name: id, parameters: parameters.length, run };
  });
  return { Error: runtime.Error, functions };
}
