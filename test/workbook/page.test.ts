import { strFromU8, unzipSync } from 'fflate';
import { recalculate } from '../../src/engine/recalculate';
import { f, SheetBuilder, toBook } from '../../src/workbook/template';
import { readXlsx } from '../../src/workbook/xlsx/read';
import { writeXlsx } from '../../src/workbook/xlsx/write';
import { addIn } from '../support/excel';

const plain = new SheetBuilder('Plain', []);
const report = new SheetBuilder("Year's end", [20, 20])
  .paragraph('A2:B2', 'あ'.repeat(30))
  .look('A3:B3', { border: 'total' })
  .look('A4', { indent: 1 })
  .print('portrait', { area: 'A1:B60', titles: 'A1:A2', breaks: ['A31'] });
report.put('B3', [[f('1+2')]]);
const bytes = writeXlsx(toBook([plain, report]), [plain, report], { id: 'id', version: '1' });
const part = (path: string) => strFromU8(unzipSync(bytes)[`xl/${path}.xml`]);

test('the print area and titles are names local to their sheet', () => {
  expect(part('workbook')).toContain(
    `<definedName name="_xlnm.Print_Area" localSheetId="1">'Year''s end'!$A$1:$B$60</definedName>` +
      `<definedName name="_xlnm.Print_Titles" localSheetId="1">'Year''s end'!$1:$2</definedName>`,
  );
});

test('page settings follow the cells in the order of the standard', () => {
  const sheet = part('worksheets/sheet2');
  expect(sheet).toMatch(
    /<\/sheetData><mergeCells.*<printOptions.*<pageMargins.*<pageSetup .*<headerFooter.*<rowBreaks/,
  );
  expect(sheet).toContain('orientation="portrait"');
  expect(sheet).toContain('<brk id="30"');
  expect(part('worksheets/sheet1')).toContain('orientation="landscape"');
});

test('a paragraph is merged, wrapped and tall enough for wide characters', () => {
  expect(part('worksheets/sheet2')).toMatch(/<row r="2" ht="32" customHeight="1">.*<mergeCell ref="A2:B2"/);
  expect(part('styles')).toContain('wrapText="1"');
});

test('borders and indents reach the styles', () => {
  expect(part('styles')).toMatch(/<top style="thin">.*<bottom style="double">/);
  expect(part('styles')).toContain('<alignment horizontal="left" indent="1"/>');
});

test('a workbook that is set up to print is read and recalculated', async () => {
  const { book } = await recalculate(readXlsx(bytes), addIn());
  expect(book.sheets[1].get({ row: 2, column: 1 })?.value).toBe(3);
});
