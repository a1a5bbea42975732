import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { DIST, ROOT } from '../support/excel';
import { agree } from './digest';
import { PROGRAM, runProgram } from './library';
import released from './released/library.json';
import exported from './released/exports.json';

declare const nodeRequire: NodeJS.Require;

const LIBRARY = join(DIST, 'node', 'core');

/** Where `today` departs from what was released. An object may have gained fields. */
function departures(old: any, today: any, path: string): string[] {
  if (typeof old === 'object' && old !== null && typeof today === 'object' && today !== null) {
    if (today.threw) return [`${path}: ${today.threw}`];
    const keys = Array.isArray(old) ? ['length', ...old.keys()] : Object.keys(old);
    return keys.flatMap((key) => departures(old[key], today[key], `${path}.${key}`));
  }
  const same =
    typeof old === 'number' && typeof today === 'number' ? agree(old, today, Math.abs(old), 1000) : old === today;
  return same ? [] : [`${path}: released ${JSON.stringify(old)}, today ${JSON.stringify(today)}`];
}

test('a program written for the first release gets the same results', () => {
  expect(Object.values<any>(released).filter((result) => result.threw)).toEqual([]);
  expect(departures(released, runProgram(nodeRequire(LIBRARY)), 'program')).toEqual([
    // Corrected: a spread of the defaults leaves `multiple` out, so that `multiplePerYear` alone means what it does on a sheet.
    'program.defaults.0.multiple: released 1, today undefined',
    // Corrected: a leaving benefit averages the pay already earned, and the ceiling has its own mortality.
    expect.stringMatching(/^program.minimumFunding.1: released 16065/),
    expect.stringMatching(/^program.minimumFunding.2: released 46187/),
  ]);
});

test('it uses every value that the release exported', () => {
  const source = readFileSync(PROGRAM, 'utf8');
  expect(exported.values.filter((name) => !new RegExp(`\\blib\\.${name}\\b`).test(source))).toEqual([]);
});

test('it type-checks against the built declarations, which keep every released type', () => {
  const declarations = join(LIBRARY, 'index.d.ts');
  const program = ts.createProgram([PROGRAM], {
    strict: true,
    noEmit: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.CommonJS,
    lib: ['lib.es2022.d.ts'],
    types: [],
    baseUrl: ROOT,
    paths: { 'pension-functions': [declarations] },
  });
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => ROOT, getNewLine: () => '\n' };
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host)).toBe('');
  const checker = program.getTypeChecker();
  const names = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(declarations)!)!)
    .map(({ name }) => name);
  expect(exported.types.filter((name) => !names.includes(name))).toEqual([]);
});
