import { InputError } from '../../core/errors';
import { parseArea, parseCell, type Position } from '../address';
import { type Book, type BookCell, type Content, type ListObject, Sheet } from '../book';
import { fromStored } from '../formula-text';
import type { XmlElement } from '../xml';
import { Archive, notAWorkbook } from './archive';

/** Characters that XML cannot hold are stored as `_x000D_`. */
function withCharacters(text: string): string {
  return text.replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

/** The text of a string item. Its phonetic guide (ふりがな) is no part of it. */
function stringOf(item: XmlElement | undefined): string {
  const runs = item ? [...item.all('t'), ...item.all('r', 't')] : [];
  const text = runs.map((run) => run.text).join('');
  return withCharacters(text);
}

function contentOf(cell: XmlElement, strings: readonly string[]): Content | undefined {
  const type = cell.attribute('t') ?? 'n';
  if (type === 'inlineStr') return stringOf(cell.first('is'));
  const stored = cell.first('v')?.text;
  if (stored === undefined || (stored === '' && type !== 'str')) return undefined;
  if (type === 'b') return stored === '1';
  if (type === 'e') return { error: stored };
  if (type === 'str' || type === 'd') return withCharacters(stored);
  const value = type === 's' ? strings[Number(stored)] : Number(stored);
  if (value === undefined || (typeof value === 'number' && !Number.isFinite(value))) throw notAWorkbook();
  return value;
}

type Shared = Map<string | undefined, { formula: string; copiedFrom: Position }>;

function formulaOf(cell: XmlElement, position: Position, shared: Shared): Partial<BookCell> {
  const stored = cell.first('f');
  if (!stored) return {};
  const [formula, type, range] = [fromStored(stored.text), stored.attribute('t'), stored.attribute('ref')];
  const spill = range === undefined ? undefined : parseArea(range);
  if (type === 'dataTable') return { formula: 'TABLE()', spill, legacy: 'data table' };
  if (type === 'array') return { formula, spill, legacy: cell.attribute('cm') ? undefined : 'array' };
  if (type === 'shared') {
    if (formula !== '') shared.set(stored.attribute('si'), { formula, copiedFrom: position });
    const source = shared.get(stored.attribute('si'));
    if (!source) throw notAWorkbook();
    return { ...source, legacy: 'single' };
  }
  return formula === '' ? {} : { formula, legacy: 'single' };
}

function readSheet(name: string, xml: XmlElement, strings: readonly string[]): Sheet {
  const sheet = new Sheet(name);
  const shared: Shared = new Map();
  let row = -1;
  for (const line of xml.all('worksheet', 'sheetData', 'row')) {
    row = Number(line.attribute('r') ?? row + 2) - 1;
    let column = -1;
    for (const element of line.all('c')) {
      const address = element.attribute('r');
      const position = address === undefined ? { row, column: column + 1 } : parseCell(address);
      column = position.column;
      if (element.children.length === 0) continue;
      const value = contentOf(element, strings);
      const cell = { row: position.row, column, value, ...formulaOf(element, position, shared) };
      if (cell.value !== undefined || cell.formula !== undefined) sheet.set(cell);
    }
  }
  return sheet;
}

function readTable(sheet: string, xml: XmlElement): ListObject[] {
  return xml.all('table').map((table) => ({
    name: table.attribute('displayName') ?? '',
    sheet,
    area: parseArea(table.attribute('ref') ?? ''),
    headers: table.all('tableColumns', 'tableColumn').map((column) => column.attribute('name') ?? ''),
    hasHeader: table.attribute('headerRowCount') !== '0',
    hasTotals: Number(table.attribute('totalsRowCount') ?? 0) > 0,
  }));
}

/** The parts that hold the workbook and each of its sheets. */
export function sheetPaths(archive: Archive): { workbook: string; sheets: { name: string; path: string }[] } {
  const workbook = archive.links('').find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const links = archive.links(workbook);
  const sheets = archive
    .xml(workbook)
    .all('workbook', 'sheets', 'sheet')
    .map((sheet) => ({
      name: sheet.attribute('name') ?? '',
      path: links.find(({ id }) => id === sheet.attribute('id'))?.path ?? '',
    }));
  return { workbook, sheets };
}

function readBook(archive: Archive): Book {
  const { workbook: path, sheets: listed } = sheetPaths(archive);
  const workbook = archive.xml(path).first('workbook');
  if (!workbook || listed.length === 0) throw notAWorkbook();
  const strings = archive
    .links(path)
    .filter(({ type }) => type === 'sharedStrings')
    .flatMap((link) => archive.xml(link.path).all('sst', 'si').map(stringOf));
  return {
    sheets: listed.map(({ name, path }) => readSheet(name, archive.xml(path), strings)),
    names: workbook.all('definedNames', 'definedName').map((defined) => ({
      name: defined.attribute('name') ?? '',
      formula: fromStored(defined.text),
      sheet: listed[Number(defined.attribute('localSheetId') ?? -1)]?.name,
    })),
    tables: listed.flatMap(({ name, path }) =>
      archive.links(path).flatMap((link) => (link.type === 'table' ? readTable(name, archive.xml(link.path)) : [])),
    ),
    date1904: /^(1|true)$/.test(workbook.first('workbookPr')?.attribute('date1904') ?? ''),
  };
}

/** The values, formulas and names of an .xlsx file. */
export function readXlsx(bytes: Uint8Array): Book {
  try {
    return readBook(new Archive(bytes));
  } catch (error) {
    throw error instanceof InputError ? error : notAWorkbook();
  }
}
