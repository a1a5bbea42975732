import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import ts from 'typescript';

export const PROGRAM = join(__dirname, 'program.ts');

/** A result as JSON holds it. Numbers keep twelve digits, and a long list its length and a sample of its items. */
function plain(value: any): unknown {
  if (typeof value === 'number') return Number.isFinite(value) ? Number(value.toPrecision(12)) : String(value);
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value) && value.length <= 8) return value.map(plain);
  if (Array.isArray(value))
    return { length: value.length, sample: [0, 1, value.length >> 1, value.length - 1].map((at) => plain(value[at])) };
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, item]) => (item === undefined ? [] : [[key, plain(item)]])),
  );
}

/** Each result of program.ts, when `library` is what it imports. A step that throws gives its message. */
export function runProgram(library: object): Record<string, unknown> {
  const { outputText } = ts.transpileModule(readFileSync(PROGRAM, 'utf8'), {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, esModuleInterop: false },
  });
  const exported: { steps?: Record<string, () => unknown> } = {};
  compileFunction(outputText, ['require', 'exports'])(() => library, exported);
  const attempt = (step: () => unknown) => {
    try {
      return plain(step());
    } catch (error) {
      return { threw: String(error) };
    }
  };
  return Object.fromEntries(Object.entries(exported.steps!).map(([name, step]) => [name, attempt(step)]));
}
