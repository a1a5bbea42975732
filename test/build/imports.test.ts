import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ROOT } from '../support/excel';

test.each([
  ['src/core/life/probe.ts', '../../cells/cell', true],
  ['src/cells/probe.ts', '../functions/entry', true],
  ['src/functions/probe.ts', 'node:fs', true],
  ['src/cells/probe.ts', '../core/errors', false],
])('%s importing %s is refused by the linter: %s', (file, target, refused) => {
  const args = [join(ROOT, 'node_modules/eslint/bin/eslint.js'), '--stdin', '--stdin-filename', file];
  const { stdout } = spawnSync(process.execPath, args, {
    cwd: ROOT,
    input: `export * from '${target}';\n`,
    encoding: 'utf8',
  });
  expect(stdout.includes('no-restricted-imports')).toBe(refused);
});
