import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';

/** Stands for npm: it notes each call, and empties and stamps dist as webpack's configuration does. */
const NPM = `
const fs = require('node:fs');
const call = process.argv[2] === 'run' ? process.argv[3] : process.argv[2];
fs.appendFileSync('calls', call + ' ');
if (call === process.env.FAILING) process.exit(1);
if (call === 'build:bundles') {
  fs.rmSync('dist', { recursive: true, force: true });
  require('../src/build/fingerprint').stampSources('dist');
}`;
const ALL = 'build:bundles build:library build:manual';

let root: string;

function write(path: string, text: string) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text, { mode: 0o755 });
}

function build(flags: string[] = [], FAILING = '') {
  write('calls', '');
  const path = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH')!;
  const env = { ...process.env, FAILING, [path]: join(root, 'bin') + delimiter + process.env[path] };
  const { status } = spawnSync(process.execPath, ['src/build/build.js', ...flags], { cwd: root, env });
  return `${readFileSync(join(root, 'calls'), 'utf8')}${status === 0 ? '' : 'failed'}`.trim();
}

function isFresh() {
  const code = "require('./src/build/fingerprint').checkFresh('dist')";
  return spawnSync(process.execPath, ['-e', code], { cwd: root }).status === 0;
}

beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'pension-functions-'));
  for (const name of ['build.js', 'fingerprint.js'])
    cpSync(join(__dirname, '..', '..', 'src', 'build', name), join(root, 'src', 'build', name));
  const wanted = { dependencies: { a: '^1.0.0' } };
  write('package.json', JSON.stringify(wanted));
  write('package-lock.json', JSON.stringify({ packages: { '': wanted, 'node_modules/a': { version: '1.0.1' } } }));
  write('assets/icon.png', '');
  write('src/a.ts', '1');
  write('bin/npm', `#!/usr/bin/env node${NPM}`);
  write('bin/npm.cmd', '@node "%~dp0npm" %*');
});
afterEach(() => rmSync(root, { recursive: true }));

test('only what has changed is built, and a stale bundle is known', () => {
  expect([isFresh(), build(), isFresh(), build()]).toEqual([false, ALL, true, '']);
  write('docs/page.md', '# A page');
  expect([isFresh(), build()]).toEqual([true, 'build:manual']);
  rmSync(join(root, 'src', 'a.ts'));
  expect([isFresh(), build(), build(['--force'])]).toEqual([false, ALL, ALL]);
});

test('a step that failed is tried again', () => {
  expect(build([], 'build:library')).toBe('build:bundles build:library failed');
  expect(build()).toBe('build:library build:manual');
});

test("packages are installed when they are not the lock file's", () => {
  expect(build(['--install'])).toBe(`install ${ALL}`);
  write('node_modules/a/package.json', '{ "version": "1.0.0" }');
  expect(build(['--install'])).toBe('install');
  write('node_modules/a/package.json', '{ "version": "1.0.1" }');
  expect(build(['--install'])).toBe('');
});

test('nothing is installed through a link', () => {
  write('shared/other', '');
  symlinkSync(join(root, 'shared'), join(root, 'node_modules'), 'junction');
  expect(build(['--install'])).toBe(ALL);
});
