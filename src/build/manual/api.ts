import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { markdownIn, type Source, sourceOf } from './pages';

/** The library's pages, which TypeDoc writes from the doc comments. */
export function apiSources(root: string): Source[] {
  const folder = mkdtempSync(join(tmpdir(), 'pension-functions-'));
  try {
    const typedoc = join(dirname(require.resolve('typedoc/package.json')), 'bin', 'typedoc');
    const options = join(root, 'src', 'library', 'typedoc.json');
    execFileSync(process.execPath, [typedoc, '--options', options, '--out', folder], { cwd: root, stdio: 'inherit' });
    return markdownIn(folder).map((path) => sourceOf(`docs/api/${path}`, readFileSync(join(folder, path), 'utf8')));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
