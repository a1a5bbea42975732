import { type Area, cellAddress, lastCell, rowsAddress } from '../../workbook/address';
import { BORDER_COLOUR, BORDERS, FAN_BANDS, type Look, PAGE_FOOTER, type Side } from '../../workbook/looks';
import { type Chart, type Page, repeat, type SheetPlan } from '../../workbook/template';
import { rangeOf } from './ranges';

/** All of a sheet but its cells' contents, as requests to Excel. */

export const POINTS_A_CHARACTER = 5.6;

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
  if (format) range.numberFormat = repeat(repeat(format, columns), rows);
}

const CHART_TYPES = {
  line: 'Line',
  column: 'ColumnStacked',
  fan: 'AreaStacked',
  scatter: 'XYScatterLinesNoMarkers',
} as const;

export function addChart(sheet: Excel.Worksheet, { kind, title, area, categories, series }: Chart): void {
  const chart = sheet.charts.add(CHART_TYPES[kind], rangeOf(sheet, series[0].values), 'Columns');
  series.forEach(({ name, values }, at) => {
    const plotted = at === 0 ? chart.series.getItemAt(0) : chart.series.add(name);
    plotted.name = name;
    plotted.setValues(rangeOf(sheet, values));
    plotted.setXAxisValues(rangeOf(sheet, categories));
    if (kind !== 'fan') return;
    if (at === series.length - 1) plotted.chartType = 'Line';
    else if (at === 0) plotted.format.fill.clear();
    else plotted.format.fill.setSolidColor(`#${FAN_BANDS[at - 1]}`);
  });
  chart.title.text = title;
  chart.legend.position = 'Bottom';
  chart.setPosition(cellAddress(area), cellAddress(lastCell(area)));
}

export function formatSheet(sheet: Excel.Worksheet, plan: SheetPlan): void {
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
}

export function setUpPage(sheet: Excel.Worksheet, { orientation, area, titles, breaks }: Page): void {
  const layout = sheet.pageLayout;
  layout.orientation = orientation === 'portrait' ? 'Portrait' : 'Landscape';
  layout.zoom = { horizontalFitToPages: 1, verticalFitToPages: 0 };
  layout.centerHorizontally = true;
  layout.headersFooters.defaultForAllPages.centerFooter = PAGE_FOOTER;
  if (area) layout.setPrintArea(rangeOf(sheet, area));
  if (titles) layout.setPrintTitleRows(rowsAddress(titles));
  for (const row of breaks) sheet.horizontalPageBreaks.add(cellAddress({ row, column: 0 }));
  // Last, since it is what a printer's driver is likeliest to refuse.
  layout.paperSize = 'A4';
}
