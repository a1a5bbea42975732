import { type Content, Sheet } from '../workbook/book';
import { fromStored, rewriteCode } from '../workbook/formula-text';
import type { AddIn, ErrorValue } from './add-in';
import type { OutsideRange } from './outside-range';
import { recalculate } from './recalculate';

type Values = (Content | null)[][];

/** Far from A1, so that a formula which refers to cells finds them empty and is not circular. */
const PLACE = { row: 0, column: 2_000 };
/** The engine is slow to spill, so a result of the add-in with more cells than this is caught on its way out. */
const MOST_SPILT = 1_000;
const CATCH = '_CATCH';

function isOneAddInCall(formula: string): boolean {
  let code = '';
  rewriteCode(formula, (text) => (code = text));
  if (!/^PENSION\.\w+\(/i.test(code)) return false;
  let depth = 0;
  for (let at = code.indexOf('('); at < code.length; at++) {
    if (code[at] === '(') depth++;
    if (code[at] === ')' && --depth === 0) return at === code.length - 1;
  }
  return false;
}

function toContent(cell: unknown): Content {
  if (typeof cell !== 'object') return cell as Content;
  const { code, message } = cell as ErrorValue;
  return message ? { error: code, message } : { error: code };
}

/** The value of a formula that is in no workbook. */
export async function valueOf(typed: string, addIn: AddIn, ranges: readonly OutsideRange[]): Promise<Values> {
  const formula = fromStored(typed.trim().replace(/^=/, ''));
  let caught: Values | undefined;
  const run = (range: unknown): unknown[][] => {
    const result = range as unknown[][];
    if (result.length * result[0].length <= MOST_SPILT) return result;
    caught = result.map((row) => row.map(toContent));
    return [[0]];
  };
  const catching = { ...addIn, functions: [...addIn.functions, { name: CATCH, parameters: 1, run }] };
  const sheet = new Sheet('Sheet1');
  sheet.set({ ...PLACE, formula: isOneAddInCall(formula) ? `PENSION.${CATCH}(${formula})` : formula });
  const { book, problems } = await recalculate({ sheets: [sheet], names: [] }, catching, ranges);
  const [result] = book.sheets;
  if (caught && problems.length === 0) return caught;
  return result.values(result.get(PLACE)?.spill ?? { ...PLACE, rows: 1, columns: 1 });
}
