import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIST } from '../support/excel';
import { scratchFolder } from '../support/scratch';

/** The built command, run in a scratch folder, and a way to put files there. */
export function commandLine() {
  const folder = scratchFolder();

  function run(...args: string[]) {
    const { status, stdout, stderr } = spawnSync(process.execPath, [join(DIST, 'node', 'cli.js'), ...args], {
      cwd: folder,
      encoding: 'utf8',
    });
    return { status, out: stdout.trim(), err: stderr.trim() };
  }

  function file(name: string, content: string | Uint8Array) {
    writeFileSync(join(folder, name), content);
    return name;
  }

  return { folder, run, file };
}
