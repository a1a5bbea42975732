import { fold } from '../../core/words';
import { isUnit, notesOf } from '../heading';
import { refusal } from '../messages';
import { type CensusTable, numberIn } from './census-columns';
import type { CensusKey } from './census-headers';
import type { Wanted } from './scheme';

/** What the header of a column in use has in brackets. */

const UNDERSTOOD =
  /^(満|満年齢|現在|基準日|[西和]暦|[年月]額|月数?|.*円\/[年月]|(per )?(year|month)s?|monthly|yearly|annual)$/i;
const AT_ANOTHER_AGE = /(入社|加入|採用|定年)時(?!から|より)|at (entry|hire|retirement)/i;
const OTHER_FIGURE: Partial<Record<CensusKey, RegExp>> = {
  age: AT_ANOTHER_AGE,
  service: AT_ANOTHER_AGE,
  // Pay by the day or the week is right under a multiple in days or weeks, so it is only reported.
  pay: /(入社|採用)時/,
  pension: /(?<!\d)\d[かカヵヶケ箇]月分|^[1一毎]回|(半[期年]|期額)(?!払)|日額|per (payment|quarter)|weekly/i,
};
const OF_ALL = /[合総]計|総額|total/i;
const YEARS_DOT_MONTHS = /^(年.?月|yy?.?mm)$/i;

/** The notes that are neither a unit nor settled by the plan's naming the whole header. */
export function unreadNotes(table: CensusTable, column: number, { words }: Wanted): string[] {
  const heading = table.header[column];
  if (words?.headers.has(fold(String(heading)))) return [];
  return notesOf(heading).filter((note) => !isUnit(note) && !UNDERSTOOD.test(note));
}

/** Refuses a note that plainly makes its column another figure than the one it would be read as. */
export function checkNotes(table: CensusTable, wanted: Wanted): void {
  const some = (key: CensusKey, test: (figure: number) => boolean): boolean =>
    table.indices.some((row) => test(numberIn(table.cell(row, key))));
  table.header.forEach((heading, column) => {
    const key = table.keyAt(column);
    if (!key || (key === 'pay' && wanted.pay === false)) return;
    const misleads = (note: string): boolean =>
      OTHER_FIGURE[key]?.test(note) ||
      (OF_ALL.test(note) && /^(pay|pension|accrued)$/.test(key) && some('count', (count) => count > 1)) ||
      (YEARS_DOT_MONTHS.test(note) && !/Date/.test(key) && some(key, (years) => years % 1 > 0));
    if (unreadNotes(table, column, wanted).some(misleads))
      throw refusal('census.otherFigure', { heading: String(heading) });
  });
}
