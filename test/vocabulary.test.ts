import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import ts from 'typescript';
import { fold } from '../src/core/words';
import { vocabularies } from '../src/cells/vocabulary';
import { catalogue } from '../src/functions/catalogue';
import { ROOT } from './support/excel';

/** These name words without checking a figure that depends on them. */
const NOT_EVIDENCE = /^test\/(compatibility|bench|samples|idle-inputs|vocabulary\.test|functions\/junk)/;
/** The worked examples are checked against their published answers, as each function's example is. */
const FOLDERS = ['test', 'src/workbook/templates/worked'];

/** The words in a formula's quotation marks, and the cells of a small file that is written with bars between them. */
const quotedIn = (text: string) => [
  ...[...text.matchAll(/"([^"]*)"/g)].map(([, word]) => word),
  ...(text.includes('|') ? text.split(/[|;\n]/) : []),
];

/** The texts in a file, those quoted in its formulas, and the properties that it reads. Titles and comments do not count. */
function wordsOf(source: string): string[] {
  const words: string[] = [];
  const visit = (node: ts.Node) => {
    if (ts.isStringLiteralLike(node) || ts.isTemplateLiteralToken(node)) words.push(node.text, ...quotedIn(node.text));
    // A name in camel case is the library's, and says nothing of the word on a sheet.
    const name =
      ts.isPropertyAccessExpression(node) || ts.isPropertyAssignment(node) || ts.isBindingElement(node)
        ? node.name
        : undefined;
    if (name && ts.isIdentifier(name) && !/[a-z][A-Z]/.test(name.text)) words.push(name.text);
    ts.forEachChild(node, visit);
  };
  visit(ts.createSourceFile('test.ts', source, ts.ScriptTarget.Latest));
  return words;
}

function unused(words: readonly string[]): string[] {
  const used = new Set(words.map(fold));
  return vocabularies().flatMap((vocabulary) =>
    vocabulary.keys
      .filter((key) => !vocabulary.spellings(key).some((spelling) => used.has(fold(spelling))))
      .map((key) => `${vocabulary.name}: ${vocabulary.label(key, 'en')}`),
  );
}

test('a word counts when it is typed, and not when it is only talked about', () => {
  const missing = (source: string) => unused(wordsOf(source)).includes('basis table headers: male qx');
  expect([`f(['male qx'])`, `f('={"age","Male qx"}')`].map(missing)).toEqual([false, false]);
  expect([`// male qx`, `test('reads male qx')`, `f({ maleQx: 1 })`].map(missing)).toEqual([true, true, true]);
});

test('every key, header and keyword is in a test', () => {
  const files = FOLDERS.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map(
      (file) => `${folder}/${file.replaceAll(sep, '/')}`,
    ),
  ).filter((file) => file.endsWith('.ts') && !NOT_EVIDENCE.test(file));
  const inTests = files.flatMap((file) => wordsOf(readFileSync(join(ROOT, file), 'utf8')));
  const inExamples = catalogue.flatMap(({ example }) => [
    ...quotedIn(example.formula),
    ...[example.result].flat(2).map(String),
  ]);
  expect(unused([...inTests, ...inExamples])).toEqual([]);
});
