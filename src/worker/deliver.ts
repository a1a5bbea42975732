import { errorValue, type MakeError } from '../cells/invoke';
import { refusal } from '../cells/messages';
import type { Registered } from './dispatch';

/** On the web a larger result never arrives, and its cell stays #BUSY!. */
const WEB_MEGABYTES = 5;

function isOnWeb(): boolean {
  return typeof Office !== 'undefined' && String(Office.context?.platform) === 'OfficeOnline';
}

/** The size of a cell as JSON in UTF-8, where Japanese takes three bytes a character. */
function bytesOf(cell: unknown): number {
  if (typeof cell === 'number') return String(cell).length;
  const json = JSON.stringify(cell);
  return json.length + 2 * (json.match(/[\u0080-\uffff]/g)?.length ?? 0);
}

function isTooLargeForWeb(rows: readonly unknown[][]): boolean {
  let room = WEB_MEGABYTES * 1e6;
  for (const row of rows) {
    room -= row.reduce<number>((bytes, cell) => bytes + bytesOf(cell) + ','.length, '[]'.length);
    if (room < 0) return true;
  }
  return false;
}

/**
 * A function as Excel must be given it. A failed call throws its error: one that is returned travels as a success, and
 * Excel may drop its message.
 */
export function delivering(run: Registered, makeError: MakeError): Registered {
  function deliver(rows: unknown[][]): unknown[][] {
    if (rows.length === 1 && rows[0].length === 1) {
      if (typeof rows[0][0] === 'object') throw rows[0][0];
    } else if (isOnWeb() && isTooLargeForWeb(rows)) {
      const details = { rows: rows.length, megabytes: WEB_MEGABYTES };
      throw errorValue(refusal('delivery.tooLargeForWeb', details), makeError);
    }
    return rows;
  }
  return (...raw) => {
    const result = run(...raw);
    return Array.isArray(result) ? deliver(result) : result.then(deliver);
  };
}
