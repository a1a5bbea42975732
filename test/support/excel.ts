import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import { checkFresh } from '../../src/build/fingerprint';
import { type AddIn, loadAddIn } from '../../src/engine/add-in';
import { recalculate } from '../../src/engine/recalculate';
import type { Book } from '../../src/workbook/book';
import { type Entered, SheetBuilder, toBook } from '../../src/workbook/template';

export const ROOT = join(__dirname, '..', '..');
export const DIST = join(ROOT, 'dist');

/** Set by from-source.ts, for coverage and mutation testing. */
const { addInFromSource } = globalThis as any;

if (!addInFromSource) checkFresh(DIST);

/** The `CustomFunctions` global of Microsoft's own runtime, loaded in a page that has no network. */
export function microsoftRuntime(): any {
  const nothing = () => undefined;
  const location = { href: 'https://localhost/', search: '', hash: '', protocol: 'https:', host: 'localhost' };
  const element = { src: 'https://localhost/custom-functions-runtime.js', appendChild: nothing, setAttribute: nothing };
  const page: any = {
    location,
    console,
    navigator: { userAgent: 'node', language: 'en-US' },
    history: { replaceState: nothing, pushState: nothing },
    document: {
      location,
      readyState: 'loading',
      addEventListener: nothing,
      getElementsByTagName: () => [element],
      createElement: () => element,
    },
    addEventListener: nothing,
    setTimeout: nothing,
    clearTimeout: nothing,
    setInterval: nothing,
    clearInterval: nothing,
  };
  page.window = page.self = page;
  const source = readFileSync(require.resolve('@microsoft/office-js/dist/custom-functions-runtime.js'), 'utf8');
  runInContext(source, createContext(page));
  return page.CustomFunctions;
}

let loaded: AddIn | undefined;

/** The built bundle, registered with Microsoft's runtime. */
export function addIn(): AddIn {
  return (loaded ??= addInFromSource?.(microsoftRuntime()) ?? loadAddIn(DIST, microsoftRuntime()));
}

/** A book calculated by the engine, which must be able to evaluate all of it. */
export async function calculated(book: Book): Promise<Book> {
  const result = await recalculate(book, addIn());
  expect(result.problems).toEqual([]);
  return result.book;
}

type Ranges = Record<string, readonly (readonly Entered[])[]>;

/** A sheet for each formula, then one for each range, under its name. */
export function bookOf(texts: readonly string[], ranges: Ranges = {}): Book {
  const sheet = (title: string, rows: Ranges[string], name?: string) => {
    const made = new SheetBuilder(title, []);
    made.put('A1', rows, name);
    return made;
  };
  return toBook([
    ...texts.map((text, at) => sheet(`Formula${at}`, [[{ formula: text.replace(/^=/, '') }]])),
    ...Object.entries(ranges).map(([name, rows], at) => sheet(`Input${at}`, rows, name)),
  ]);
}

/** The result of each formula, run in the engine. */
export async function formulas(texts: readonly string[], ranges: Ranges = {}): Promise<any[][][]> {
  return (await calculated(bookOf(texts, ranges))).sheets.slice(0, texts.length).map((sheet) => sheet.values());
}
