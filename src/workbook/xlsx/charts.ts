import type { Area } from '../address';
import { FAN_BANDS } from '../looks';
import { type Chart, referenceOf, type SheetPlan } from '../template';
import { escapeXml, tag } from '../xml';
import { NAMESPACES, type Part, standardPart } from './package';

const COLOURS = ['185C37', 'C55A11', '2F5597', '7F7F7F', 'BF9000', '7030A0'];

const value = (name: string, val: string | number): string => tag(`c:${name}`, { val });
const solid = (colour: string): string => tag('a:solidFill', {}, tag('a:srgbClr', { val: colour }));

/** How a series is drawn: what its XML has before its cells. */
function styleXml({ kind, series }: Chart, at: number): string[] {
  const colour = solid(COLOURS[kind === 'fan' ? 0 : at % COLOURS.length]);
  if (kind === 'column') return [tag('c:spPr', {}, colour), value('invertIfNegative', 0)];
  if (kind === 'fan' && at < series.length - 1)
    return [tag('c:spPr', {}, at === 0 ? tag('a:noFill') : solid(FAN_BANDS[at - 1]), tag('a:ln', {}, tag('a:noFill')))];
  return [tag('c:spPr', {}, tag('a:ln', { w: 22225 }, colour)), tag('c:marker', {}, value('symbol', 'none'))];
}

function seriesXml(sheet: string, chart: Chart): string[] {
  const { kind, categories, series } = chart;
  const cells = (name: string, area: Area): string =>
    tag(name, {}, tag('c:numRef', {}, tag('c:f', {}, escapeXml(referenceOf(sheet, { area })))));
  const isLine = (at: number): boolean => (kind === 'fan' ? at === series.length - 1 : kind !== 'column');
  return series.map(({ name, values }, at) =>
    tag(
      'c:ser',
      {},
      value('idx', at),
      value('order', at),
      tag('c:tx', {}, tag('c:v', {}, escapeXml(name))),
      styleXml(chart, at),
      cells(kind === 'scatter' ? 'c:xVal' : 'c:cat', categories),
      cells(kind === 'scatter' ? 'c:yVal' : 'c:val', values),
      isLine(at) ? value('smooth', 0) : '',
    ),
  );
}

function plotXml(sheet: string, chart: Chart): string[] {
  const series = seriesXml(sheet, chart);
  const plot = (name: string, style: string[], plotted: string[], ...spacing: string[]): string =>
    tag(`c:${name}`, {}, style, value('varyColors', 0), plotted, spacing, value('axId', 1), value('axId', 2));
  const lines = (plotted: string[]): string => plot('lineChart', [value('grouping', 'standard')], plotted);
  const stacked = value('grouping', 'stacked');
  switch (chart.kind) {
    case 'line':
      return [lines(series)];
    case 'column':
      return [
        plot('barChart', [value('barDir', 'col'), stacked], series, value('gapWidth', 30), value('overlap', 100)),
      ];
    case 'fan':
      return [plot('areaChart', [stacked], series.slice(0, -1)), lines(series.slice(-1))];
    case 'scatter':
      return [plot('scatterChart', [value('scatterStyle', 'lineMarker')], series)];
  }
}

function axisXml(name: string, id: number, side: string, extra: string): string {
  const start = [
    value('axId', id),
    tag('c:scaling', {}, value('orientation', 'minMax')),
    value('delete', 0),
    value('axPos', side),
  ];
  return tag(
    name,
    {},
    start,
    extra,
    value('majorTickMark', 'out'),
    value('minorTickMark', 'none'),
    value('tickLblPos', 'low'),
    value('crossAx', 3 - id),
  );
}

function chartXml(sheet: string, chart: Chart): string {
  const across = axisXml(chart.kind === 'scatter' ? 'c:valAx' : 'c:catAx', 1, 'b', '');
  // A fan stands on a series that is not drawn.
  const hidden = chart.kind === 'fan' ? tag('c:legendEntry', {}, value('idx', 0), value('delete', 1)) : '';
  const gridlines = tag('c:majorGridlines', {}, tag('c:spPr', {}, tag('a:ln', {}, solid('D9D9D9'))));
  const run = tag('a:r', {}, tag('a:rPr', { sz: 1200, b: 1 }), tag('a:t', {}, escapeXml(chart.title)));
  return tag(
    'c:chartSpace',
    { 'xmlns:c': NAMESPACES.chart, 'xmlns:a': NAMESPACES.drawing },
    value('roundedCorners', 0),
    tag(
      'c:chart',
      {},
      tag('c:title', {}, tag('c:tx', {}, tag('c:rich', {}, tag('a:bodyPr'), tag('a:p', {}, run))), value('overlay', 0)),
      tag('c:plotArea', {}, plotXml(sheet, chart), across, axisXml('c:valAx', 2, 'l', gridlines)),
      tag('c:legend', {}, value('legendPos', 'b'), hidden, value('overlay', 0)),
    ),
    tag('c:spPr', {}, solid('FFFFFF')),
  );
}

function anchorXml({ area, title }: Chart, at: number): string {
  const corner = (name: string, row: number, column: number): string =>
    tag(
      name,
      {},
      tag('xdr:col', {}, `${column}`),
      tag('xdr:colOff', {}, '0'),
      tag('xdr:row', {}, `${row}`),
      tag('xdr:rowOff', {}, '0'),
    );
  const link = tag('c:chart', { 'xmlns:c': NAMESPACES.chart, 'xmlns:r': NAMESPACES.relations, 'r:id': `rId${at + 1}` });
  return tag(
    'xdr:twoCellAnchor',
    {},
    corner('xdr:from', area.row, area.column),
    corner('xdr:to', area.row + area.rows, area.column + area.columns),
    tag(
      'xdr:graphicFrame',
      {},
      tag('xdr:nvGraphicFramePr', {}, tag('xdr:cNvPr', { id: at + 2, name: title }), tag('xdr:cNvGraphicFramePr')),
      tag('xdr:xfrm', {}, tag('a:off', { x: 0, y: 0 }), tag('a:ext', { cx: 0, cy: 0 })),
      tag('a:graphic', {}, tag('a:graphicData', { uri: NAMESPACES.chart }, link)),
    ),
    tag('xdr:clientData'),
  );
}

/** The drawing that holds the charts of the workbook's nth sheet. */
export function drawingPart({ name, charts }: SheetPlan, n: number): Part {
  const xml = tag(
    'xdr:wsDr',
    { 'xmlns:xdr': NAMESPACES.sheetDrawing, 'xmlns:a': NAMESPACES.drawing },
    charts.map(anchorXml),
  );
  const children = charts.map((chart, at) =>
    standardPart({
      path: `xl/charts/chart${n}${at + 1}.xml`,
      contentType: 'drawingml.chart',
      relation: 'chart',
      xml: chartXml(name, chart),
    }),
  );
  return standardPart({
    path: `xl/drawings/drawing${n}.xml`,
    contentType: 'drawing',
    relation: 'drawing',
    xml,
    children,
  });
}
