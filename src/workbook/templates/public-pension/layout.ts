import { span } from '../../../core/numeric';
import { LOOKS } from '../../looks';
import { SheetBuilder } from '../../template';
import type { Wording } from '../wording';

export const YEARS = span(2010, 2105);

/** A sheet under a warning that its figures are made up. */
export function sheetOf(w: Wording, title: string, widths: number[], ...notes: string[]): SheetBuilder {
  const warning = w.say(
    "Every figure is made up. These are not any scheme's data or results.",
    '数値はすべて架空のもので、実際の制度のデータや結果ではありません。',
  );
  return new SheetBuilder(title, widths).title(title, warning, ...notes).look('A2', LOOKS.warning);
}
