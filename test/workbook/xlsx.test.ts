import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { InputError } from '../../src/core/errors';
import { LIMITS } from '../../src/core/limits';
import { fromStored, toStored } from '../../src/workbook/formula-text';
import { SheetBuilder, toBook } from '../../src/workbook/template';
import { readXlsx } from '../../src/workbook/xlsx/read';
import { writeXlsx } from '../../src/workbook/xlsx/write';
import { holds } from '../support/random';
import { cellsOf, xlsxOf } from '../support/xlsx';

test('text is read without its phonetic guide, and with its spaces and escapes', () => {
  const strings =
    '<si><r><t>年</t></r><r><t>齢</t></r><rPh><t>ネンレイ</t></rPh></si><si><t xml:space="preserve"> a&amp;b_x000A_007</t></si>';
  const row =
    '<c t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="b"><v>1</v></c><c t="e"><v>#N/A</v></c><c r="F1"><v>1E-3</v></c>';
  expect(readXlsx(xlsxOf([row], { strings })).sheets[0].values()).toEqual([
    ['年齢', ' a&b\n007', true, { error: '#N/A' }, null, 0.001],
  ]);
});

test('what is written is read back, and text is never a formula', () => {
  const rows = [['=1+1', '<a> & "b"', ' 007 ', '_x0041_', 'a\u000bb\r\n', 0.1 + 0.2, false]];
  const sheet = new SheetBuilder("It's 年金", []);
  sheet.put('A1', rows);
  const [read] = readXlsx(writeXlsx(toBook([sheet]), [sheet], { id: 'id', version: '1' })).sheets;
  expect([read.name, read.values()]).toEqual(["It's 年金", rows]);
  expect(read.cells.some(({ formula }) => formula)).toBe(false);
});

test('a character or an error that the format cannot hold is not written as it is', () => {
  const plan = new SheetBuilder('Sheet', []);
  const book = toBook([plan]);
  book.sheets[0].set({ row: 0, column: 0, value: 'a\u0001' });
  book.sheets[0].set({ row: 0, column: 1, value: 'b\u0001', formula: '"b"&CHAR(1)' });
  book.sheets[0].set({ row: 0, column: 2, value: { error: '#SPILL!' } });
  const xml = strFromU8(unzipSync(writeXlsx(book, [plan]))['xl/worksheets/sheet1.xml']);
  expect(xml).toMatch(/>a_x0001_<.*>b_x0001_<.*>#VALUE!</);
});

test('formulas go to their stored form and back, with text left alone', () => {
  const typed = `PENSION.PICK('My #1'!$A$1#,"PENSION.X(A1#)")+SUM(SEQUENCE(2))`;
  expect(toStored(typed)).toBe(
    `_xldudf_PENSION_PICK(_xlfn.ANCHORARRAY('My #1'!$A$1),"PENSION.X(A1#)")+SUM(_xlfn.SEQUENCE(2))`,
  );
  expect(fromStored(toStored(typed))).toBe(typed);
});

test('a file that is too large, zipped or unzipped, is refused before it is read', () => {
  expect(() => readXlsx(new Uint8Array(LIMITS.fileBytes + 1))).toThrow(/limit is 30 MB/);
  const bytes = zipSync({ 'a.xml': strToU8(' '.repeat(LIMITS.unzippedBytes + 1)) }, { level: 1 });
  expect(() => readXlsx(bytes)).toThrow(/unzips to more than 150 MB/);
});

test('a damaged workbook is read or refused with a message', () => {
  const good = xlsxOf([cellsOf('age', 'qx'), cellsOf(0, 1)]);
  const pieces = fc.constantFrom(
    '<c>',
    '</c>',
    '<c r="A0">',
    '<c r="XFE1">',
    '<c t="s">',
    '<v>',
    '</v>',
    '7',
    'x',
    '<f t="shared"/>',
    '<f t="array" ref="A:">1</f>',
    '&#0;',
    '&e;',
    '<!DOCTYPE a>',
  );
  const damaged = fc.oneof(
    fc
      .tuple(fc.nat(good.length - 1), fc.nat(255))
      .map(([at, byte]) => good.map((old, index) => (index === at ? byte : old))),
    fc.nat(good.length).map((length) => good.slice(0, length)),
    fc.string({ unit: pieces }).map((row) => xlsxOf([row])),
  );
  const outcome = (bytes: Uint8Array) => {
    try {
      return readXlsx(bytes).sheets.length;
    } catch (error) {
      return error;
    }
  };
  holds(damaged, (bytes) => expect([1, expect.any(InputError)]).toContainEqual(outcome(bytes)), 600);
});
