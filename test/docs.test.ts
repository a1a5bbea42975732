import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { vocabularies } from '../src/cells/vocabulary';
import * as core from '../src/core';
import { FUNCTIONS } from '../src/core/plan/formula/functions';
import { catalogue } from '../src/functions/catalogue';
import { signature } from '../src/functions/entry';
import { ROOT } from './support/excel';

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const PAGES = [
  'README.md',
  'README.ja.md',
  ...['docs', 'docs/ja'].flatMap((folder) =>
    readdirSync(join(ROOT, folder)).flatMap((name) => (name.endsWith('.md') ? `${folder}/${name}` : [])),
  ),
];

/** The cells of every row of a page's tables. */
const rowsOf = (text: string) =>
  [...text.matchAll(/^\|(.*)\|$/gm)].map(([, row]) => row.split('|').map((cell) => cell.trim()));

test.each([
  ['docs/projection.md', ['scenario keys']],
  ['docs/risk.md', ['market keys', 'market asset headers', 'market bond headers', 'market path headers']],
  ['docs/blocks.md', ['census accounts keys', 'policy keys', 'form keys']],
  ['docs/accounting.md', ['pension accounts keys', 'unrecognized layer headers', 'simplified method keys']],
  ['docs/plan.md', ['plan keys']],
  ['docs/basis.md', ['basis keys']],
  ['docs/census.md', ['census headers']],
  [
    'docs/public-pension.md',
    ['award rules keys', 'pensions headers', 'new awards headers', 'scheme assumptions keys', 'scheme years headers'],
  ],
])('%s explains every key', (page, names) => {
  const keys = names
    .map((name) => vocabularies().find((words) => words.name === name)!)
    .flatMap((words) => words.keys.map((key) => words.label(key, 'en')));
  expect(keys.filter((key) => !read(page).includes(`\`${key}\``))).toEqual([]);
});

test.each([
  ['plan.md', ['plan keys']],
  ['basis.md', ['basis keys']],
  ['census.md', ['census headers']],
  ['checking-data.md', ['finding headers', 'member movements']],
  ['valuation.md', ['attribution']],
  ['conventions.md', ['age convention', 'service convention']],
  [
    'public-pension.md',
    ['award rules keys', 'pensions headers', 'new awards headers', 'scheme assumptions keys', 'scheme years headers'],
  ],
])('docs/ja/%s has a row for every key, under its Japanese name and its English one', (page, names) => {
  const rows = rowsOf(read(`docs/ja/${page}`)).map(([ja, en]) => `${ja.replace('†', '')} ${en}`);
  const keys = names
    .map((name) => vocabularies().find((words) => words.name === name)!)
    .flatMap((words) => words.keys.map((key) => `\`${words.label(key, 'ja')}\` \`${words.label(key, 'en')}\``));
  expect(keys.filter((key) => !rows.includes(key))).toEqual([]);
});

test("the library's Japanese page has the programs that are run from the English one, but for its blocks' words", () => {
  const [english, japanese] = ['docs/library.md', 'docs/ja/library.md'].map((page) =>
    [...read(page).matchAll(/```(?:js|csv)\n([^]*?)```/g)].map(([, code]) => code),
  );
  const labels = ['plan keys', 'benefit base', 'basis keys', 'basis table headers', 'census headers'].flatMap(
    (name) => {
      const words = vocabularies().find((each) => each.name === name)!;
      return words.keys.map((key) => [words.label(key, 'ja'), words.label(key, 'en')] as const);
    },
  );
  const inEnglish = (code: string) => code.replace(/\d?[\u3000-\u9fff]+/g, (word) => new Map(labels).get(word) ?? word);
  expect(japanese.map(inEnglish)).toEqual(english);
});

test.each(PAGES)('%s links only to files, and names only functions, that exist', (page) => {
  const links = [...read(page).matchAll(/(?:\]\(|src=")(?!https:)([^)"#]+)/g)].map(([, target]) => target);
  const names = [...read(page).matchAll(/PENSION\.(\w+)\(|`([A-Z]+_[A-Z_]+)`/g)].map(
    ([, called, quoted]) => called ?? quoted,
  );
  expect(links.filter((target) => !existsSync(join(ROOT, dirname(page), target)))).toEqual([]);
  const known = ['PENSION_SAMPLES', ...Object.keys({ ...FUNCTIONS, ...core }), ...catalogue.map(({ name }) => name)];
  expect(names.filter((name) => !known.includes(name))).toEqual([]);
});

describe('Japanese Excel shows only the Japanese names of arguments', () => {
  const pages = [...PAGES, 'CHANGELOG.ja.md'].filter((page) => /\bja\b/.test(page) && !page.endsWith('library.md'));
  // A single letter is a symbol in either language.
  const english = catalogue
    .flatMap(({ args }) => args)
    .flatMap(({ name }) => (name.en.length > 1 && name.en !== name.ja ? name.en : []));
  /** A command, a format and a folder, which are English everywhere. */
  const notArguments: Record<string, string[]> = {
    'docs/ja/commands.md': ['table'],
    'docs/ja/install.md': ['start', 'assets'],
    'docs/ja/testing.md': ['assets'],
  };

  test.each(pages)('so %s uses no English one', (page) => {
    // A table of keys gives the English of each in its second column.
    const text = read(page).replace(/^\| `[^|]+\| `[^|]+\|/gm, '');
    const quoted = [...text.matchAll(/`(\w+)`/g)].map(([, word]) => word);
    expect(quoted.filter((word) => english.includes(word) && !notArguments[page]?.includes(word))).toEqual([]);
    for (const [, written, name] of text.matchAll(/`(([A-Z_]+)\([^`]*\[[^`]*\))`/g)) {
      const entry = catalogue.find((each) => each.name === name);
      if (entry) expect(written).toBe(signature(entry, 'ja'));
    }
  });
});
