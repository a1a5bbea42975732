import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { logErrorMessage } from 'office-addin-cli';
import { PATHS } from '../cli/paths';
import { loadAddIn } from '../engine/add-in';
import { generateWorkbook, WORKBOOKS } from './workbooks';

/** Writes everything that is committed but made from source. */
async function generate(): Promise<void> {
  const addIn = loadAddIn(PATHS.dist);
  for (const [name, plans] of Object.entries(WORKBOOKS))
    writeFileSync(join(PATHS.assets, name), await generateWorkbook(plans(), addIn));
}

generate().catch((error: unknown) => {
  logErrorMessage(error);
  process.exitCode = 1;
});
