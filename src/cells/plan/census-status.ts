import { isoDate, toSerial } from '../../core/dates/calendar';
import type { InputError } from '../../core/errors';
import type { MemberStatus } from '../../core/plan/inputs/census';
import { fold } from '../../core/words';
import { type Cell, isBlank, isGiven, quoted, refused } from '../cell';
import { refusal, text } from '../messages';
import { type CensusTable, dateReader, isInFormula } from './census-columns';
import { isPensionStart, meaningOf, plainHeading, STATUS_HINT } from './census-meanings';
import { status } from './keywords';
import type { Wanted } from './scheme';

/** Who in a census is in service. Nobody is valued as active whose row says anywhere that they have left, or as alive who has died. */

const LEAVER =
  /^(?!.*予定).*(退職|退社|離職|脱退|喪失|死亡|解雇|失権)|^(転籍[済者]?|terminated|term|t|left|leaver|exited|withdrawn|resigned|separated|inactive|deceased|dead|died)$/;
const NO = /^(なし|無|×|no?|false|0+|n\/a|none)$/;
const YES = /^([○〇◯●✓1済有]|あり|y|yes|true)$/;
const LEFT_FLAG = /^(退職|退社|脱退|死亡|失権|削除)[者済]?(フラグ|flg)?$|^(left|leaver|deceased)$/;
const PRESENT_FLAG = /^(在[籍職](フラグ|flg)?|active(flag)?)$/;
/** What is left of a pension or its guarantee, other than in years. */
const PENSION_END =
  /残.*[月回]数|(支給|受給|年金|保証).*[終満]了|(pension|payment|guarantee)end|(months|payments)(left|remaining)|remaining.*(months|payments)/;
/** What personnel systems write for an exit that has not happened. */
const NO_DATE = /^\s*(9999|2999|0000|2958465$)/;

function says(words: RegExp, cell: Cell): boolean {
  return words.test(fold(String(cell)));
}

export function isLeaver(cell: Cell): boolean {
  return typeof cell === 'string' && LEAVER.test(fold(cell));
}

/** 受給権者 are both those who are paid and those who wait. */
export function mayBeDeferred(cell: Cell): boolean {
  return typeof cell === 'string' && cell.includes('受給権');
}

/** The status that a cell gives, as the plan explains it or in our own words. */
export function statusIn(cell: Cell, { words }: Wanted): MemberStatus | 'ignore' | undefined {
  return words?.status(cell) ?? status.words.find(cell);
}

export function statusReader(wanted: Wanted): (cell: Cell) => MemberStatus {
  return (cell) => {
    const found = statusIn(cell, wanted);
    if (found && found !== 'ignore') return found;
    if (isLeaver(cell)) throw refused(cell, text('census.left'));
    throw withAdviceOnCodes(status.words.unknown(cell));
  };
}

export function withAdviceOnCodes(error: InputError): InputError {
  return refusal('census.unknownCode', { error: error.text });
}

/** Whether a cell says that one who has left has died. A survivor's row may tell of the member's death. */
export function endsPension(cell: Cell, own: MemberStatus): boolean {
  return (own === 'survivor' ? /失権/ : /死亡|失権|death|dead|died|deceased/i).test(String(cell));
}

function isDate(cell: Cell): boolean {
  return isGiven(cell) && !NO_DATE.test(String(cell));
}

/** The column that some row lacks, where one that is not read says when its pension starts, or when that or its guarantee ends. */
export function lackedColumn(
  table: CensusTable,
  column: number,
  statuses: ArrayLike<MemberStatus> = [],
): 'startAge' | 'term' | 'guarantee' | undefined {
  const heading = table.header[column];
  const plain = plainHeading(heading);
  const isStart = isPensionStart(heading);
  if (!isStart && !PENSION_END.test(plain)) return undefined;
  const instead = isStart ? 'startAge' : /保証|guarantee/.test(plain) ? 'guarantee' : 'term';
  const lacks = (own: MemberStatus, row: number): boolean =>
    own !== 'active' &&
    isDate(table.cellAt(row, column)) &&
    !isGiven(table.cell(row, instead)) &&
    !(isStart && own !== 'deferred' && isGiven(table.cell(row, 'term')));
  return Array.from(statuses).some(lacks) ? instead : undefined;
}

type Check = (cell: Cell, row: number, own: MemberStatus) => void;

/** A check for each column that is not read, and could say that a member has left or died. */
export function exitChecks(
  table: CensusTable,
  wanted: Wanted,
  isActive: (row: number) => boolean,
): { column: number; check: Check }[] {
  const { words, valuationDate } = wanted;
  const meanings = table.header.map((heading) => meaningOf(heading, words));
  // Beside a date of exit, a cause may be that of an exit still to come.
  const isDated = (row: number): boolean =>
    meanings.some((meaning, column) => meaning?.key === 'exitDate' && isDate(table.cellAt(row, column)));
  const leftBy = (cell: Cell, row: number): void => {
    if (!isDated(row)) throw refusal('census.leftBy', { found: quoted(cell ?? '') });
  };

  const checkOf = (heading: Cell, column: number): Check | undefined => {
    const plain = plainHeading(heading);
    const key = meanings[column]?.key;
    if (key === 'exitDate') {
      const dateIn = dateReader(table, column);
      return (cell, _, own) => {
        if (!isDate(cell) || (own !== 'active' && !endsPension(plain, own))) return;
        const day = dateIn(cell);
        if (valuationDate && toSerial(day) > toSerial(valuationDate)) return;
        if (own !== 'active') throw refusal('census.died');
        throw refusal(valuationDate ? 'census.leftOn' : 'census.exitNeedsDate', { date: isoDate(day) });
      };
    }
    if (key === 'status') {
      const isHint = STATUS_HINT.test(plain);
      return (cell, row, own) => {
        if (!isGiven(cell)) return;
        const found = statusIn(cell, wanted);
        if (own !== 'active') {
          if (!found && endsPension(cell, own)) throw refusal('census.died');
        } else if ((found ? found !== 'active' : isLeaver(cell)) && !(isHint && isDated(row)))
          throw refused(cell, text('census.left'));
      };
    }
    if (key === 'exitCause')
      return (cell, row, own) => {
        if (own === 'active' && isGiven(cell) && !says(NO, cell) && status.words.find(cell) !== 'active')
          leftBy(cell, row);
      };
    if (meanings[column] || isInFormula(heading, wanted)) return undefined;
    if (LEFT_FLAG.test(plain))
      return (cell, row, own) => {
        if (!says(YES, cell)) return;
        if (own === 'active') leftBy(cell, row);
        else if (endsPension(plain, own)) throw refusal('census.died');
      };
    if (PRESENT_FLAG.test(plain)) {
      // A blank may come as 0, so either tells only where another member has a mark.
      const isUsed = table.indices.some((row) => isActive(row) && says(YES, table.cellAt(row, column)));
      return (cell, row, own) => {
        if (own === 'active' && (isBlank(cell) ? isUsed : says(NO, cell) || isLeaver(cell))) leftBy(cell, row);
      };
    }
    return undefined;
  };
  return table.header.flatMap((heading, column) => {
    const check = table.keyAt(column) ? undefined : checkOf(heading, column);
    return check ? { column, check } : [];
  });
}
