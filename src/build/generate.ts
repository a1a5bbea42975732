import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { logErrorMessage } from 'office-addin-cli';
import { PATHS } from '../cli/paths';
import { loadAddIn } from '../engine/add-in';
import { referencePages } from './reference';
import { generateWorkbook, WORKBOOKS } from './workbooks';

/** Writes everything that is committed but made from source. */
async function generate(): Promise<void> {
  const addIn = loadAddIn(PATHS.dist);
  for (const [name, plans] of Object.entries(WORKBOOKS))
    writeFileSync(join(PATHS.assets, name), await generateWorkbook(plans(), addIn));
  for (const [name, text] of Object.entries(referencePages())) {
    const path = join(PATHS.docs, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
}

generate().catch((error: unknown) => {
  logErrorMessage(error);
  process.exitCode = 1;
});
