import { type Content, isFault } from '../../workbook/book';
import type { Cells } from './ranges';

const PAUSE = 300;
const SETTLED = /^#(VALUE!|N\/A|NAME\?|DIV\/0!|REF!|NUM!|NULL!|CALC!|SPILL!|スピル!)$/;

/** Excel translates #BUSY!, as to #ビジー!, so any error that is not known to be an answer is taken for it. */
export function isBusy(value: Content): boolean {
  return isFault(value) && !SETTLED.test(value.error);
}

export interface Wait {
  readonly seconds: number;
  /** Cells that fail this are given a few more looks: a formula may turn #BUSY! into a value, as ERROR.TYPE does. */
  readonly isRight?: (cells: Cells) => boolean;
}

/** What `read` gives once no cell is busy, or when time is up. */
export async function whenCalculated(read: () => Promise<Cells>, { seconds, isRight }: Wait): Promise<Cells> {
  // Only the pauses count: a busy Excel can be slow to answer a read, and that is no reason to give up on it.
  let pauses = (1000 * seconds) / PAUSE;
  const looksBusy = (value: Content): boolean =>
    isBusy(typeof value === 'string' && /^#.*[!A]$/.test(value) ? { error: value } : value);
  for (let looks = 10; ;) {
    const cells = await read();
    const isDone = !cells.some((row) => row.some(looksBusy)) && (!isRight || isRight(cells) || looks-- === 0);
    if (isDone || pauses-- <= 0) return cells;
    await new Promise((resume) => setTimeout(resume, PAUSE));
  }
}
