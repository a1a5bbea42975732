import { isoDate, toSerial } from '../../core/dates/calendar';
import type { InputError } from '../../core/errors';
import type { MemberStatus } from '../../core/plan/inputs/census';
import { fold } from '../../core/words';
import { type Cell, isGiven, quoted, refused } from '../cell';
import { refusal, text } from '../messages/plan';
import { type CensusTable, dateReader } from './census-columns';
import { meaningOf } from './census-meanings';
import { status } from './keywords';
import type { Wanted } from './scheme';

/** Who in a census is in service. Nobody is valued as active whose row says anywhere that they have left. */

const LEAVER =
  /^(?!.*予定).*(退職|退社|離職|脱退|喪失|死亡|解雇|失権)|^(terminated|term|t|left|leaver|exited|withdrawn|resigned|separated|inactive|deceased|dead|died)$/;
const STILL_HERE = /^(なし|無|no?|false|0+|n\/a|none)$/;
/** What personnel systems write for an exit that has not happened. */
const NO_DATE = /^\s*(9999|2999|0000|2958465$)/;

export function isLeaver(cell: Cell): boolean {
  return typeof cell === 'string' && LEAVER.test(fold(cell));
}

/** 受給権者 are both those who are paid and those who wait. */
export function mayBeDeferred(cell: Cell): boolean {
  return typeof cell === 'string' && cell.includes('受給権');
}

export function statusReader({ words }: Wanted): (cell: Cell) => MemberStatus {
  return (cell) => {
    const found = words?.status(cell) ?? status.words.find(cell);
    if (found && found !== 'ignore') return found;
    if (isLeaver(cell)) throw refused(cell, text('census.left'));
    throw withAdviceOnCodes(status.words.unknown(cell));
  };
}

export function withAdviceOnCodes(error: InputError): InputError {
  return refusal('census.unknownCode', { error: error.text });
}

/** A check of an active member's cell for each column that could say that they have left. */
export function exitChecks(table: CensusTable, wanted: Wanted): { column: number; check: (cell: Cell) => void }[] {
  const { words, valuationDate } = wanted;
  // Beside a date of exit, a cause may be that of an exit still to come.
  const isDated = table.header.some((heading) => meaningOf(heading, words)?.key === 'exitDate');
  return table.header.flatMap((heading, column) => {
    const key = table.keyAt(column) ? undefined : meaningOf(heading, words)?.key;
    const dateIn = dateReader(table, column);
    const checkDate = (cell: Cell): void => {
      if (NO_DATE.test(String(cell))) return;
      const day = dateIn(cell);
      if (!valuationDate) throw refusal('census.exitNeedsDate', { date: isoDate(day) });
      if (toSerial(day) <= toSerial(valuationDate)) throw refusal('census.leftOn', { date: isoDate(day) });
    };
    const checkStatus = (cell: Cell): void => {
      const found = words?.status(cell) ?? status.words.find(cell);
      if (found ? found !== 'active' : isLeaver(cell)) throw refused(cell, text('census.left'));
    };
    const checkCause = (cell: Cell): void => {
      if (isDated || STILL_HERE.test(fold(String(cell))) || status.words.find(cell) === 'active') return;
      throw refusal('census.leftBy', { found: quoted(cell) });
    };
    const check = { exitDate: checkDate, status: checkStatus, exitCause: checkCause }[key as string];
    return check ? { column, check: (cell: Cell) => void (isGiven(cell) && check(cell)) } : [];
  });
}
