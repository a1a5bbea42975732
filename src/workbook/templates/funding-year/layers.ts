import { layerPurpose, SPECIAL_LAYER_HEADERS } from '../../../cells/statutory/tables';
import { span } from '../../../core/numeric';
import type { SpecialLayer } from '../../../core/statutory/reset';
import { FORMATS } from '../../looks';
import type { Wording } from '../wording';
import type { Report } from './report';

/** Special contributions, as a table with a row for each layer. */

/** The table's rows under its header, counted from 1. */
export const LAYER_ROWS = span(2, 7);
export const LAYER_FORMATS = ['General', FORMATS.amount, 'General', 'General'];

export function layerHeader(w: Wording): string[] {
  return w.words(SPECIAL_LAYER_HEADERS, ['purpose', 'payment', 'yearsLeft', 'yearsRun']);
}

export function addLayers(report: Report, w: Wording, layers: readonly SpecialLayer[]): void {
  const area = { row: report.row, column: 0, rows: LAYER_ROWS.length, columns: 1 };
  const rows = LAYER_ROWS.map((_, at) => {
    const { purpose = 'ordinary', payment = 0, yearsLeft = 0, yearsRun = 0 } = layers[at] ?? {};
    return [w.word(layerPurpose.words, purpose), payment, yearsLeft, yearsRun];
  });
  report.table([layerHeader(w), ...rows], LAYER_FORMATS, 'Special_layers');
  report.sheet.choices.push({ area, options: w.words(layerPurpose.words) });
}

/** The value of a year's `payment`, made monthly in advance for `years`. */
export function presentValueOf(rate: string, payment: string, years: string): string {
  return `${payment}*PENSION.ANNUITY_DUE(${rate},${years},,,12)`;
}

const columnOf = (layers: string, column: number): string =>
  `INDEX(${layers},2,${column}):INDEX(${layers},ROWS(${layers}),${column})`;

export function layersValue(rate: string, layers: string): string {
  return `SUMPRODUCT(${presentValueOf(rate, columnOf(layers, 2), columnOf(layers, 3))})`;
}

/** What a table of layers asks for in its first year. */
export function layersPayment(layers: string): string {
  const left = columnOf(layers, 3);
  return `SUMPRODUCT(${columnOf(layers, 2)}*((${left}>=1)+(${left}<1)*${left}))`;
}
