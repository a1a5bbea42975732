import { LIMITS } from '../../core/limits';
import { type Area, areaAddress, quoteSheet } from '../../workbook/address';
import type { Content } from '../../workbook/book';
import { figure, refusal } from '../words';

/** Cells of a named sheet. */
export interface Place extends Area {
  readonly sheet: string;
}

/** An empty cell is "". */
export type Cells = Content[][];

/** Is told what share of a job is done. */
export type Progress = (share: number) => void;

/** Cells in one request, well inside the 5 MB that Excel on the web allows. */
const BATCH = 40_000;

export function supports(version: string): boolean {
  return Office.context.requirements.isSetSupported('ExcelApi', version);
}

export function rangeOf(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns);
}

export function rangeAt(context: Excel.RequestContext, place: Place): Excel.Range {
  return rangeOf(context.workbook.worksheets.getItem(place.sheet), place);
}

/** As a person reads it. */
export function placeName(place: Place): string {
  return `${place.sheet}!${areaAddress(place)}`;
}

/** As a formula has it. */
export function reference(place: Place): string {
  return `${quoteSheet(place.sheet)}!${areaAddress(place, '$')}`;
}

/** A row or a column of a range, or one cell, counted from 1. */
export function partOf(place: Place, row?: number, column?: number): Place {
  return {
    ...place,
    ...(row !== undefined && row <= place.rows && { row: place.row + row - 1, rows: 1 }),
    ...(column !== undefined && column <= place.columns && { column: place.column + column - 1, columns: 1 }),
  };
}

/** An area in runs of whole rows. */
export function batchesOf(area: Area, cells = BATCH): Area[] {
  const step = Math.ceil(cells / area.columns);
  return Array.from({ length: Math.ceil(area.rows / step) }, (_, at) => ({
    row: area.row + at * step,
    column: area.column,
    rows: Math.min(step, area.rows - at * step),
    columns: area.columns,
  }));
}

/** Where a range is; undefined for a null object. */
export async function placeOf(range: Excel.Range): Promise<Place | undefined> {
  range.load(['rowIndex', 'columnIndex', 'rowCount', 'columnCount', 'worksheet/name']);
  await range.context.sync();
  if (range.isNullObject) return undefined;
  const { rowIndex: row, columnIndex: column, rowCount: rows, columnCount: columns } = range;
  return { sheet: range.worksheet.name, row, column, rows, columns };
}

export function usedPlace(context: Excel.RequestContext, sheet: string): Promise<Place | undefined> {
  return placeOf(context.workbook.worksheets.getItem(sheet).getUsedRangeOrNullObject(true));
}

/** Without the rows and columns after the last in use, of which a whole column has a million. */
export async function trimmed(context: Excel.RequestContext, place: Place): Promise<Place> {
  const used = (await usedPlace(context, place.sheet)) ?? { row: 0, column: 0, rows: 0, columns: 0 };
  return {
    ...place,
    rows: Math.max(1, Math.min(place.rows, used.row + used.rows - place.row)),
    columns: Math.max(1, Math.min(place.columns, used.column + used.columns - place.column)),
  };
}

/** The values of a range whose `values` and `valueTypes` are loaded. Text that only looks like an error stays text. */
export function contentsOf({ values, valueTypes }: Excel.Range): Cells {
  return values.map((row: Content[], down) =>
    row.map((value, across) => (valueTypes[down][across] === 'Error' ? { error: String(value) } : value)),
  );
}

/** Whether what a cell's `formulas` has is a formula. Text that only looks like one is its own value. */
export function isTypedFormula(typed: unknown, value: unknown): typed is string {
  return typeof typed === 'string' && typed.startsWith('=') && typed !== value;
}

export async function readCells(context: Excel.RequestContext, place: Place, onProgress?: Progress): Promise<Cells> {
  if (place.rows * place.columns > LIMITS.inputCells)
    throw refusal('tooManyCells', { place: placeName(place), limit: figure(LIMITS.inputCells) });
  const cells: Cells = [];
  for (const batch of batchesOf(place)) {
    const range = rangeAt(context, { ...place, ...batch }).load(['values', 'valueTypes']);
    await context.sync();
    for (const row of contentsOf(range)) cells.push(row);
    onProgress?.(cells.length / place.rows);
  }
  return cells;
}

/** The cells that are selected or, when that is one cell, all that are in use on its sheet. */
export async function selectedPlace(context: Excel.RequestContext): Promise<Place> {
  const selected = (await placeOf(context.workbook.getSelectedRange())) as Place;
  if (selected.rows * selected.columns > 1) return trimmed(context, selected);
  const used = await usedPlace(context, selected.sheet);
  if (!used) throw refusal('emptySheet', { sheet: selected.sheet });
  return used;
}

export function select(place: Place): Promise<void> {
  return Excel.run(async (context) => {
    context.workbook.worksheets.getItem(place.sheet).activate();
    rangeAt(context, place).select();
    await context.sync();
  });
}
