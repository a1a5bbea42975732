import { isGiven, quoted } from '../../cell';
import { text } from '../../messages';
import { isInFormula, numberIn } from '../census-columns';
import { meaningOf, plainHeading, STATUS_HINT } from '../census-meanings';
import { endsPension, isLeaver } from '../census-status';
import { status } from '../keywords';
import type { Wanted } from '../scheme';
import type { CheckedCensus } from './census';
import type { Listed } from './report';

/** Rows that are valued, but may be no members. */

/** A row whose pay or pension is the sum of two or more above: of all, or of those since the last such row. */
export function checkTotals(checked: CheckedCensus): void {
  for (const column of ['pay', 'pension'] as const) {
    let all = 0;
    let part = 0;
    let terms = 0;
    for (let row = 0; row < checked.table.size; row++) {
      const figure = numberIn(checked.table.cell(row, column));
      if (!figure) continue;
      if (terms > 1 && [all, part].some((sum) => Math.abs(sum - figure) < 1e-9 * figure)) {
        checked.add([{ level: 'warning', row, column, message: text('check.total') }]);
        part = 0;
      } else {
        all += figure;
        part += figure;
        terms++;
      }
    }
  }
}

/** For each column that is not read, the first row that tells of an exit or a death, or has an unknown status. */
export function checkLeavers(checked: CheckedCensus, wanted: Wanted): Listed[] {
  const { words } = wanted;
  const { table, census } = checked;
  return table.header.flatMap((heading, column): Listed | [] => {
    const meaning = meaningOf(heading, words);
    const isRead = table.keyAt(column) || isInFormula(heading, wanted);
    if (isRead || (meaning && !meaning.key)) return [];
    const isStatus = meaning?.key === 'status' && !STATUS_HINT.test(plainHeading(heading));
    const rows = checked.rows.filter((row) => {
      const cell = table.cellAt(row, column);
      const own = census.status?.[row] ?? 'active';
      if (!isGiven(cell) || words?.status(cell)) return false;
      if (own !== 'active') return endsPension(cell, own);
      if (isStatus && !/加入[者員]$/.test(String(cell)) && !status.words.find(cell)) return true;
      return meaning?.key !== 'exitCause' && String(cell).length > 1 && (isLeaver(cell) || cell === '非加入');
    });
    if (rows.length === 0) return [];
    const found = [...new Set(rows.map((row) => quoted(table.cellAt(row, column))))].slice(0, 5).join(', ');
    const message = text('check.mayHaveLeft', { found, rows: rows.length });
    return { level: 'warning', ...checked.placeOf(rows[0]), column: String(heading), message };
  });
}
