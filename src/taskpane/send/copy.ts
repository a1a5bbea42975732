import type { Area } from '../../workbook/address';
import { type Book, type Fault, isFault, Sheet } from '../../workbook/book';
import type { BORDERS, Look } from '../../workbook/looks';
import { SheetBuilder, type SheetPlan } from '../../workbook/template';
import { writeXlsx } from '../../workbook/xlsx/write';
import {
  batchesOf,
  contentsOf,
  partOf,
  type Place,
  placeName,
  type Progress,
  rangeAt,
  supports,
  usedPlace,
} from '../excel/ranges';
import { POINTS_A_CHARACTER } from '../excel/sheet-looks';
import { isBusy } from '../excel/waiting';
import { figure, refusal } from '../words';

/** A new workbook made only of what the chosen sheets show, so that nothing else in this one can go with it. */

export interface Copy {
  readonly bytes: Uint8Array;
  /** The cells that hold an error. */
  readonly errors: readonly Place[];
}

const MOST_CELLS = 500_000;
/** A cell's formats come to some 500 bytes. */
const BATCH = 5_000;
const FORMATS: Excel.CellPropertiesLoadOptions = {
  format: {
    font: { bold: true, size: true, color: true },
    fill: { color: true },
    borders: { style: true },
    horizontalAlignment: true,
    wrapText: true,
    indentLevel: true,
  },
};

function borderOf(borders: Excel.CellBorderCollection = {}): keyof typeof BORDERS | undefined {
  const has = (side: 'top' | 'bottom' | 'left'): boolean => (borders[side]?.style ?? 'None') !== 'None';
  if (borders.bottom?.style === 'Double') return 'total';
  if (has('left') && has('top')) return 'grid';
  return has('bottom') ? 'under' : has('top') ? 'subtotal' : undefined;
}

function lookOf({ format = {} }: Excel.CellProperties, numberFormat: string): Look {
  const hex = (colour = ''): string | undefined => /^#([\da-f]{6})$/i.exec(colour)?.[1].toUpperCase();
  const fill = hex(format.fill?.color);
  return {
    format: numberFormat,
    bold: format.font?.bold,
    size: format.font?.size,
    colour: hex(format.font?.color),
    fill: fill === 'FFFFFF' ? undefined : fill,
    align: (['left', 'center', 'right'] as const).find((side) => side === format.horizontalAlignment?.toLowerCase()),
    border: borderOf(format.borders),
    wrap: format.wrapText,
    indent: format.indentLevel,
  };
}

async function mergesIn(context: Excel.RequestContext, place: Place): Promise<Area[]> {
  if (!supports('1.13')) return [];
  const merged = rangeAt(context, place).getMergedAreasOrNullObject();
  await context.sync();
  if (merged.isNullObject) return [];
  const areas = merged.areas.load(['items/rowIndex', 'items/columnIndex', 'items/rowCount', 'items/columnCount']);
  await context.sync();
  return areas.items.map((area) => ({
    row: area.rowIndex,
    column: area.columnIndex,
    rows: area.rowCount,
    columns: area.columnCount,
  }));
}

class Copier {
  readonly sheets: Sheet[] = [];
  readonly plans: SheetPlan[] = [];
  readonly errors: Place[] = [];

  constructor(
    private readonly context: Excel.RequestContext,
    private readonly onCopied: (cells: number) => void,
  ) {}

  /** Hidden rows and columns are left empty. */
  async add(place: Place): Promise<void> {
    const { context } = this;
    const across = rangeAt(context, { ...place, rows: 1 }).getColumnProperties({
      columnHidden: true,
      format: { columnWidth: true },
    });
    const merges = await mergesIn(context, place);
    await context.sync();
    const widths = across.value.map(({ columnHidden, format }) =>
      columnHidden ? 0 : (format?.columnWidth ?? 48) / POINTS_A_CHARACTER,
    );
    const sheet = new Sheet(place.sheet);
    const plan = new SheetBuilder(place.sheet, widths);
    plan.merges.push(...merges);
    for (const batch of batchesOf(place, BATCH)) {
      const range = rangeAt(context, { ...place, ...batch }).load(['values', 'valueTypes', 'numberFormat']);
      const formats = range.getCellProperties(FORMATS);
      const rows = range.getRowProperties({ rowHidden: true, format: { rowHeight: true } });
      await context.sync();
      contentsOf(range).forEach((values, down) => {
        const row = batch.row + down;
        const { rowHidden, format } = rows.value[down];
        plan.heights.push({ row, height: rowHidden ? 0 : (format?.rowHeight ?? 15) });
        values.forEach((value, column) => {
          if (rowHidden || across.value[column].columnHidden) return;
          plan.look(
            { row, column, rows: 1, columns: 1 },
            lookOf(formats.value[down][column], range.numberFormat[down][column]),
          );
          if (isFault(value)) this.noteError(value, partOf(place, row + 1, column + 1));
          if (value !== '') sheet.set({ row, column, value });
        });
      });
      this.onCopied(batch.rows * batch.columns);
    }
    this.sheets.push(sheet);
    this.plans.push(plan);
  }

  private noteError(value: Fault, place: Place): void {
    if (isBusy(value)) throw refusal('send.busy', { place: placeName(place), error: value.error });
    this.errors.push(place);
  }
}

export function copyAsValues(names: readonly string[], onProgress: Progress): Promise<Copy> {
  return Excel.run(async (context) => {
    const { application, functions } = context.workbook;
    application.load('calculationMode');
    const millennium = functions.date(2000, 1, 1).load('value');
    const places: Place[] = [];
    for (const sheet of names) {
      const used = (await usedPlace(context, sheet)) ?? { row: 0, column: 0, rows: 1, columns: 1 };
      places.push({ sheet, row: 0, column: 0, rows: used.row + used.rows, columns: used.column + used.columns });
    }
    if (application.calculationMode === 'Manual') throw refusal('send.manual');
    const cells = places.reduce((total, { rows, columns }) => total + rows * columns, 0);
    if (cells > MOST_CELLS) throw refusal('send.tooLarge', { cells: figure(cells), limit: figure(MOST_CELLS) });
    let done = 0;
    const copier = new Copier(context, (more) => onProgress((done += more) / cells));
    for (const place of places) await copier.add(place);
    const book: Book = { sheets: copier.sheets, names: [], date1904: millennium.value !== 36_526 };
    return { bytes: writeXlsx(book, copier.plans), errors: copier.errors };
  });
}
