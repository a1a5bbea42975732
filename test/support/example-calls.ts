import { recalculate } from '../../src/engine/recalculate';
import { catalogue } from '../../src/functions/catalogue';
import { addIn, bookOf } from './excel';

export interface Call {
  readonly args: unknown[];
  readonly result: unknown[][];
}

/** For each function, what its own example passes to it in the engine, and what comes back. */
export async function exampleCalls(): Promise<Map<string, Call>> {
  const calls = new Map<string, Call>();
  for (const { name: wanted, example } of catalogue) {
    const functions = addIn().functions.map((known) => ({
      ...known,
      run: (...args: unknown[]) => {
        const result = known.run(...args);
        if (known.name === wanted) calls.set(wanted, { args, result });
        return result;
      },
    }));
    await recalculate(bookOf([example.formula]), { ...addIn(), functions });
  }
  return calls;
}
