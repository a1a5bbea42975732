import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { PATHS } from '../../cli/paths';
import { referencePages } from '../reference';
import { apiSources } from './api';
import { readSources, sourceOf } from './pages';
import { writeSite } from './site';

/** Builds dist/manual. The reference is made afresh, so that it has an entry for each function in this build. */
async function buildManual(): Promise<void> {
  const root = join(PATHS.docs, '..');
  const out = join(PATHS.dist, 'manual');
  const written = readSources(root).filter(({ name }) => !name.startsWith('reference/'));
  const reference = Object.entries(referencePages()).map(([path, text]) => sourceOf(`docs/${path}`, text));
  rmSync(out, { recursive: true, force: true });
  await writeSite(root, [...written, ...reference, ...apiSources(root)], out);
}

buildManual().catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
