// Records the first release's answers in released/, from a folder that holds its build (commit 42bbb2c, `npm run build`).
//   npx tsx test/compatibility/record.ts FOLDER
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { loadAddIn } from '../../src/engine/add-in';
import { casesOf, FUNCTIONS } from './calls/all';
import { errorIn, run } from './calls/call';
import { inputsHash, RELEASED } from './compare';
import { digestOf } from './digest';
import { runProgram } from './library';

if (!process.argv[2]) throw new Error("Name the folder of the first release's build.");
const folder = resolve(process.argv[2]);
const { functions } = loadAddIn(folder);

function write(file: string, entries: [string, unknown][]) {
  const lines = entries.map(([key, value]) => `${JSON.stringify(key)}:${JSON.stringify(value)}`);
  writeFileSync(join(RELEASED, file), `{\n${lines.join(',\n')}\n}\n`);
}

function record(name: string) {
  const cases = casesOf(name);
  const results = cases.map((call) => run(functions, call));
  const errors = results.flatMap((result) => errorIn(result)?.message?.split(' / ')[0] ?? []);
  if (errors.length > cases.length / 5)
    console.log(`${name}: ${errors.length} of ${cases.length} refused, as in: ${errors[0]} | ${errors.at(-1)}`);
  return { inputs: inputsHash(cases), answers: results.map((result) => (errorIn(result) ? null : digestOf(result))) };
}

write(
  'calls.json',
  FUNCTIONS.map((name) => [name, record(name)]),
);

const library = createRequire(__filename)(join(folder, 'node', 'core'));
write('library.json', Object.entries(runProgram(library)));

const declarations = join(folder, 'node', 'core', 'index.d.ts');
const program = ts.createProgram([declarations], { types: [] });
const checker = program.getTypeChecker();
const names = checker
  .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(declarations)!)!)
  .map(({ name }) => name);
write('exports.json', [
  ['values', Object.keys(library)],
  ['types', names.filter((name) => !(name in library))],
]);
