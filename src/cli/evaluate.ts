import { loadAddIn } from '../engine/add-in';
import { recalculate } from '../engine/recalculate';
import { isFault, Sheet } from '../workbook/book';
import { fromStored } from '../workbook/formula-text';
import type { Command } from './command';
import { display, formatFlag, render } from './output';
import { PATHS } from './paths';

/** Far from A1, so that a formula which refers to cells finds them empty and is not circular. */
const PLACE = { row: 0, column: 2_000 };

export const evaluate: Command = {
  usage: "'=FORMULA' [--format table|csv|json]",
  summary: 'Print the value of a formula.',
  operands: 1,
  flags: { format: 'string' },
  async run([formula], flags) {
    const format = formatFlag(flags);
    const sheet = new Sheet('Sheet1');
    sheet.set({ ...PLACE, formula: fromStored(formula.trim().replace(/^=/, '')) });
    const [result] = (await recalculate({ sheets: [sheet], names: [] }, loadAddIn(PATHS.dist))).book.sheets;
    const rows = result.values(result.get(PLACE)?.spill ?? { ...PLACE, rows: 1, columns: 1 });
    console.log(render(rows, format));
    const faults = rows.flat().filter(isFault);
    for (const message of new Set(faults.map(({ message }) => message))) {
      console.error(
        display(message ?? 'The error does not come from the add-in. Check the brackets, quotation marks and names.'),
      );
    }
    return faults.length > 0 ? 1 : 0;
  },
};
