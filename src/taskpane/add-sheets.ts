import { type Area, cellAddress } from '../workbook/address';
import { withFreeNames } from '../workbook/rename';
import {
  BORDER_COLOUR,
  BORDERS,
  type Chart,
  type Entered,
  type Look,
  type Page,
  PAGE_FOOTER,
  referenceOf,
  type SheetPlan,
  type Side,
} from '../workbook/template';

const POINTS_A_CHARACTER = 5.6;
/** Cells in one request, well inside the 5 MB that Excel on the web allows. */
const BATCH = 40_000;

/** An apostrophe in front makes Excel take text as it is, and never as a formula, a number or a date. */
function typed(cell: Entered): string | number | boolean {
  if (cell === null || cell === '') return '';
  return typeof cell === 'object' ? `=${cell.formula}` : typeof cell === 'string' ? `'${cell}` : cell;
}

function rangeOf(sheet: Excel.Worksheet, { row, column, rows, columns }: Area): Excel.Range {
  return sheet.getRangeByIndexes(row, column, rows, columns);
}

const ALIGNMENTS = { left: 'Left', center: 'Center', right: 'Right' } as const;
const EDGES = { left: 'EdgeLeft', right: 'EdgeRight', top: 'EdgeTop', bottom: 'EdgeBottom' } as const;

/** Office rules the edges of a range, so the lines between its cells are asked for as well. */
function applyBorder(range: Excel.Range, { rows, columns }: Area, border: keyof typeof BORDERS): void {
  for (const [side, rule] of Object.entries(BORDERS[border]) as [Side, string][]) {
    const upright = side === 'left' || side === 'right';
    const inside = (upright ? columns : rows) > 1 ? ([upright ? 'InsideVertical' : 'InsideHorizontal'] as const) : [];
    for (const edge of [EDGES[side], ...inside]) {
      const line = range.format.borders.getItem(edge);
      line.style = rule === 'double' ? 'Double' : 'Continuous';
      line.color = `#${BORDER_COLOUR}`;
    }
  }
}

function applyLook(
  range: Excel.Range,
  area: Area,
  { bold, size, colour, fill, align, format, border, wrap, indent }: Look,
): void {
  const { rows, columns } = area;
  if (bold) range.format.font.bold = true;
  if (size) range.format.font.size = size;
  if (colour) range.format.font.color = `#${colour}`;
  if (fill) range.format.fill.color = `#${fill}`;
  if (align) range.format.horizontalAlignment = ALIGNMENTS[align];
  if (indent) range.format.indentLevel = indent;
  if (wrap) {
    range.format.wrapText = true;
    range.format.verticalAlignment = 'Top';
  }
  if (border) applyBorder(range, area, border);
  if (format) range.numberFormat = Array.from({ length: rows }, () => new Array<string>(columns).fill(format));
}

function addChart(sheet: Excel.Worksheet, { kind, title, area, categories, series }: Chart): void {
  const chart = sheet.charts.add(
    kind === 'line' ? 'Line' : 'ColumnStacked',
    rangeOf(sheet, series[0].values),
    'Columns',
  );
  series.forEach(({ name, values }, at) => {
    const plotted = at === 0 ? chart.series.getItemAt(0) : chart.series.add(name);
    plotted.name = name;
    plotted.setValues(rangeOf(sheet, values));
    plotted.setXAxisValues(rangeOf(sheet, categories));
  });
  chart.title.text = title;
  chart.legend.position = 'Bottom';
  chart.setPosition(
    cellAddress(area),
    cellAddress({ row: area.row + area.rows - 1, column: area.column + area.columns - 1 }),
  );
}

async function write(context: Excel.RequestContext, sheet: Excel.Worksheet, plan: SheetPlan): Promise<void> {
  for (const { at, rows } of plan.contents) {
    const columns = rows[0].length;
    const step = Math.ceil(BATCH / columns);
    for (let start = 0; start < rows.length; start += step) {
      const part = rows.slice(start, start + step);
      rangeOf(sheet, { row: at.row + start, column: at.column, rows: part.length, columns }).formulas = part.map(
        (row) => row.map(typed),
      );
      if (rows.length > step) await context.sync();
    }
  }
  sheet.showGridlines = false;
  plan.widths.forEach(
    (width, column) => (sheet.getRangeByIndexes(0, column, 1, 1).format.columnWidth = width * POINTS_A_CHARACTER),
  );
  for (const { area, look } of plan.looks) applyLook(rangeOf(sheet, area), area, look);
  for (const area of plan.merges ?? []) rangeOf(sheet, area).merge();
  for (const { row, height } of plan.heights ?? []) sheet.getRangeByIndexes(row, 0, 1, 1).format.rowHeight = height;
  for (const { area, options } of plan.choices) {
    const { dataValidation } = rangeOf(sheet, area);
    dataValidation.rule = { list: { inCellDropDown: true, source: options.join(',') } };
    dataValidation.errorAlert = { showAlert: false, style: 'Information', title: '', message: '' };
  }
  for (const chart of plan.charts) addChart(sheet, chart);
  await context.sync();
}

function setUpPage(sheet: Excel.Worksheet, { orientation, area, titles, breaks }: Page): void {
  const layout = sheet.pageLayout;
  layout.orientation = orientation === 'portrait' ? 'Portrait' : 'Landscape';
  layout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
  layout.centerHorizontally = true;
  layout.headersFooters.defaultForAllPages.centerFooter = PAGE_FOOTER;
  if (area) layout.setPrintArea(rangeOf(sheet, area));
  if (titles) layout.setPrintTitleRows(`$${titles.row + 1}:$${titles.row + titles.rows}`);
  for (const row of breaks) sheet.horizontalPageBreaks.add(cellAddress({ row, column: 0 }));
  // Last, since it is what a printer's driver is likeliest to refuse.
  layout.paperSize = 'A4';
}

/** Excel can refuse page settings, as when there is no printer. The sheet is worth having without them. */
async function trySetUpPage(context: Excel.RequestContext, sheet: Excel.Worksheet, page: Page): Promise<void> {
  setUpPage(sheet, page);
  await context.sync().catch(() => undefined);
}

/** Removes what a failed attempt added, and nothing else. */
async function undo(context: Excel.RequestContext, plans: readonly SheetPlan[]): Promise<void> {
  const { worksheets, names } = context.workbook;
  const added = plans.flatMap((plan) => [
    ...plan.names.map(({ name }) => names.getItemOrNullObject(name)),
    worksheets.getItemOrNullObject(plan.name),
  ]);
  await context.sync();
  for (const item of added) if (!item.isNullObject) item.delete();
  await context.sync();
}

/** Puts the sheets in the workbook as new sheets, under names that are free, and gives them as they were named. */
export function addSheets(wanted: readonly SheetPlan[], activate = true): Promise<SheetPlan[]> {
  return Excel.run(async (context) => {
    const { worksheets, names, tables } = context.workbook;
    for (const collection of [worksheets, names, tables]) collection.load('items/name');
    await context.sync();
    const nameOf = ({ name }: { name: string }): string => name;
    const plans = withFreeNames(wanted, worksheets.items.map(nameOf), [...names.items, ...tables.items].map(nameOf));
    try {
      const sheets = plans.map(({ name }) => worksheets.add(name));
      for (const plan of plans)
        for (const named of plan.names) names.add(named.name, `=${referenceOf(plan.name, named)}`);
      await context.sync();
      for (const [at, plan] of plans.entries()) await write(context, sheets[at], plan);
      for (const [at, { page }] of plans.entries()) if (page) await trySetUpPage(context, sheets[at], page);
      if (activate) sheets[0].activate();
      await context.sync();
      return plans;
    } catch (error) {
      await undo(context, plans);
      throw error;
    }
  });
}
