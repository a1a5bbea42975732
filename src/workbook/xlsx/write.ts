import { areaAddress, cellAddress, type Position, positionsIn } from '../address';
import type { Book, BookCell, Sheet } from '../book';
import { calledNames, storedName, toStored } from '../formula-text';
import type { Look } from '../looks';
import type { SheetPlan } from '../template';
import { escapeXml, tag } from '../xml';
import { type AddInIdentity, addInPart, dynamicArrayPart } from './add-in';
import { drawingPart } from './charts';
import { NAMESPACES, pack, type Part, standardPart } from './package';
import { pageXml, printNames } from './page';
import { Styles } from './styles';
import { storedValue } from './values';

function cellXml(cell: BookCell, style: number): string {
  const { value, formula, spill } = cell;
  const address = cellAddress(cell);
  const { type, xml } = storedValue(value, formula !== undefined);
  const attributes = { r: address, s: style || undefined, t: type };
  if (formula === undefined) return tag('c', attributes, xml);
  const stored = tag('f', { t: 'array', ref: spill ? areaAddress(spill) : address }, escapeXml(toStored(formula)));
  return tag('c', { ...attributes, cm: 1 }, stored, xml);
}

function rowsXml(sheet: Sheet, plan: SheetPlan, styles: Styles): string[] {
  const rows: Look[][] = [];
  const add = ({ row, column }: Position, look: Look): void => {
    (rows[row] ??= [])[column] = { ...rows[row][column], ...look };
  };
  for (const cell of sheet.cells) add(cell, {});
  for (const { area, look } of plan.looks) for (const position of positionsIn(area)) add(position, look);
  const heights = new Map(plan.heights?.map(({ row, height }) => [row, height]));
  for (const row of heights.keys()) rows[row] ??= [];
  return rows.flatMap((looks, row) =>
    tag(
      'row',
      { r: row + 1, ht: heights.get(row), customHeight: heights.has(row) ? 1 : undefined },
      looks.flatMap((look, column) => cellXml(sheet.get({ row, column }) ?? { row, column }, styles.of(look))),
    ),
  );
}

function sheetPart(sheet: Sheet, plan: SheetPlan, n: number, styles: Styles): Part {
  const lists = plan.choices.map(({ area, options }) =>
    tag(
      'dataValidation',
      { type: 'list', allowBlank: 1, sqref: areaAddress(area) },
      tag('formula1', {}, escapeXml(`"${options.join(',')}"`)),
    ),
  );
  const merges = (plan.merges ?? []).map((area) => tag('mergeCell', { ref: areaAddress(area) }));
  const drawings = plan.charts.length > 0 ? [drawingPart(plan, n)] : [];
  const xml = tag(
    'worksheet',
    { xmlns: NAMESPACES.main, 'xmlns:r': NAMESPACES.relations },
    tag('sheetPr', {}, tag('pageSetUpPr', { fitToPage: 1 })),
    tag('sheetViews', {}, tag('sheetView', { showGridLines: 0, workbookViewId: 0 })),
    plan.widths.length > 0
      ? tag(
          'cols',
          {},
          plan.widths.map((width, at) => tag('col', { min: at + 1, max: at + 1, width, customWidth: 1 })),
        )
      : '',
    tag('sheetData', {}, rowsXml(sheet, plan, styles)),
    merges.length > 0 ? tag('mergeCells', { count: merges.length }, merges) : '',
    lists.length > 0 ? tag('dataValidations', { count: lists.length }, lists) : '',
    pageXml(plan.page),
    drawings.map(() => tag('drawing', { 'r:id': 'rId1' })),
  );
  return standardPart({
    path: `xl/worksheets/sheet${n}.xml`,
    contentType: 'spreadsheetml.worksheet',
    relation: 'worksheet',
    xml,
    children: drawings,
  });
}

/** A calculated book, laid out by `plans`, stored as Excel stores a workbook that uses the add-in, or that has no need of it. */
export function writeXlsx(book: Book, plans: readonly SheetPlan[], addIn?: AddInIdentity): Uint8Array {
  const styles = new Styles();
  const sheets = book.sheets.map((sheet, at) => sheetPart(sheet, plans[at], at + 1, styles));
  const names = [
    ...plans.flatMap(printNames),
    ...book.names.map(({ name, formula }) => tag('definedName', { name }, escapeXml(toStored(formula)))),
  ];
  const workbook = tag(
    'workbook',
    { xmlns: NAMESPACES.main, 'xmlns:r': NAMESPACES.relations },
    book.date1904 ? tag('workbookPr', { date1904: 1 }) : '',
    tag('bookViews', {}, tag('workbookView')),
    tag(
      'sheets',
      {},
      book.sheets.map(({ name }, at) => tag('sheet', { name, sheetId: at + 1, 'r:id': `rId${at + 1}` })),
    ),
    names.length > 0 ? tag('definedNames', {}, names) : '',
    tag('calcPr', { calcId: 191029 }),
  );
  const called = new Set(
    book.sheets.flatMap((sheet) => sheet.cells.flatMap(({ formula }) => calledNames(formula ?? ''))),
  );
  const stored = [...called].filter((name) => name.startsWith('PENSION.')).map(storedName);
  return pack([
    standardPart({
      path: 'xl/workbook.xml',
      contentType: 'spreadsheetml.sheet.main',
      relation: 'officeDocument',
      xml: workbook,
      children: [...sheets, styles.part(), dynamicArrayPart()],
    }),
    ...(addIn ? [addInPart(addIn, stored.sort())] : []),
  ]);
}
