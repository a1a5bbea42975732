import { invoker } from '../../src/cells/invoke';
import type { AddIn, Runtime } from '../../src/engine/add-in';
import { catalogue } from '../../src/functions/catalogue';

/** A set-up file that puts the source in the bundle's place, for tools that must see or change what the tests run. */
(globalThis as any).addInFromSource = ({ Error }: Runtime): AddIn => ({
  Error,
  functions: catalogue.map((entry) => ({
    name: entry.name,
    parameters: entry.args.length,
    run: invoker(entry, (code, message) => new Error(code, message)),
  })),
});
