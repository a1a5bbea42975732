import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { execFileSync } from 'node:child_process';
import { compileFunction } from 'node:vm';
import { ROOT } from '../support/excel';

declare const nodeRequire: NodeJS.Require;

/** The built package under its own name, through its `exports`. */
const own = (nodeRequire('node:module').createRequire as typeof createRequire)(join(ROOT, 'package.json'));
const guide = readFileSync(join(ROOT, 'docs', 'library.md'), 'utf8');
const fenced = (language: string) =>
  [...guide.matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\n\`\`\``, 'g'))].map(([, code]) => code);

/** Runs code in which a line such as `figure; // 1.23` must give that figure, to the digits written. */
function run(code: string, scope: Record<string, unknown>) {
  const check = (found: number, printed: string) =>
    expect(found).toBeCloseTo(Number(printed), printed.split('.')[1]?.length ?? 9);
  const checked = code.replace(/^(?:console\.log)?(.*); \/\/ ([\d.]+)$/gm, 'check($1, "$2");');
  expect(checked).not.toBe(code);
  compileFunction(checked, ['check', ...Object.keys(scope)])(check, ...Object.values(scope));
}

test.each(fenced('js').map((code, at) => [at + 1, code] as const))(
  "the guide's program %i prints what it says",
  (_, code) => {
    const fs = { readFileSync: (name: string) => Buffer.from({ 'members.csv': fenced('csv')[0] }[name]!) };
    run(code, { require: (name: string) => (name === 'node:fs' ? fs : own(name)) });
  },
);

test('a census is valued in twenty lines', () => {
  expect(fenced('js')[0].split('\n').length).toBeLessThanOrEqual(20);
});

const documented = ['core', 'library'].flatMap((folder) =>
  readdirSync(join(ROOT, 'src', folder), { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.ts'))
    .flatMap((path) =>
      [...readFileSync(join(ROOT, 'src', folder, path), 'utf8').matchAll(/@example\n((?: +\* [^@].*\n)+)/g)].map(
        ([, lines]) => [path, lines.replace(/^ +\* /gm, '')],
      ),
    )
    .filter(([, code]) => /; \/\/ [\d.]+$/m.test(code)),
);

test.each(documented)('the example in a doc comment of %s gives what it says', (_, code) => {
  run(code, { ...own('pension-functions'), ...own('pension-functions/blocks') });
});

test('both modules can be imported by name from an ES module', () => {
  const code = `import { valueCensus } from 'pension-functions'; import { readCsv } from 'pension-functions/blocks';
    console.log(typeof valueCensus, readCsv('a,b\\n1,2')[1][1]);`;
  const out = execFileSync(process.execPath, ['--input-type=module'], { cwd: ROOT, input: code, encoding: 'utf8' });
  expect(out.trim()).toBe('function 2');
});
