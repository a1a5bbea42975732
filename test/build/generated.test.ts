import { strFromU8, unzipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { referencePages } from '../../src/build/reference';
import { generateWorkbook, WORKBOOKS } from '../../src/build/workbooks';
import { identity } from '../../src/cli/manifest';
import { differences } from '../../src/engine/recalculate';
import { readXlsx } from '../../src/workbook/xlsx/read';
import { addIn, ROOT } from '../support/excel';

const committed = (name: string) => readFileSync(join(ROOT, 'assets', name));

function parts(bytes: Uint8Array): Record<string, string> {
  return Object.fromEntries(Object.entries(unzipSync(bytes)).map(([path, part]) => [path, strFromU8(part)]));
}

describe('`npm run generate` has been run', () => {
  test.each(Object.entries(WORKBOOKS))('assets/%s', async (name, plans) => {
    const versions = [committed(name), await generateWorkbook(plans(), addIn())];
    // The last digit of a figure may differ between machines, so figures are compared apart from the rest.
    const [before, after] = versions.map((bytes) =>
      Object.entries(parts(bytes)).map(([path, xml]) => path + xml.replace(/v>[-\d.e+]+</g, 'v><')),
    );
    expect(after.filter((part) => !before.includes(part)).map((part) => part.slice(0, 40))).toEqual([]);
    const [stored, fresh] = versions.map(readXlsx);
    expect(fresh.sheets.flatMap((sheet, at) => differences(stored.sheets[at], sheet))).toEqual([]);
  });

  test.each(Object.entries(referencePages()))('docs/%s', (path, text) => {
    expect(readFileSync(join(ROOT, 'docs', path), 'utf8')).toBe(text);
  });
});

test('a workbook stores add-in formulas as Excel does', () => {
  const stored = parts(committed('valuation.xlsx'));
  const sheets = Object.keys(stored)
    .filter((path) => /worksheets\/sheet/.test(path))
    .map((path) => stored[path])
    .join('');
  expect(sheets).toMatch(
    /<c [^>]*cm="1"[^>]*><f t="array" ref="[A-Z\d:]+"[^>]*>_xldudf_PENSION_VALUATION\([^<]*<\/f><v>[^<]/,
  );
  expect(sheets).not.toMatch(/<f[^>]*>[^<]*(PENSION\.|[A-Z]\$?\d+#)/);
  expect(stored['xl/metadata.xml']).toContain('XLDAPR');
  expect(stored['xl/webextensions/webextension1.xml']).toContain(`id="${identity().id}"`);
  for (const [name] of sheets.matchAll(/_xldudf_\w+/g))
    expect(stored['xl/webextensions/webextension1.xml']).toContain(`>${name}<`);
});
