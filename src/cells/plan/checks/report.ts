import { InputError, type Message, type Text } from '../../../core/errors';
import type { Level } from '../../../core/plan/checks/finding';
import { PassedError } from '../../cell';
import { refusal } from '../../messages';
import { Vocabulary } from '../../vocabulary';

export const LEVELS = new Vocabulary<Level>('levels of finding', {
  error: ['エラー'],
  warning: ['警告'],
  note: ['参考'],
});

/** A finding as it is listed. `row` counts from the top of the range, and `column` is a header, or names another input. */
export interface Listed {
  readonly level: Level;
  readonly row?: number;
  readonly id?: string | number;
  readonly column?: string | Text;
  readonly message: Message;
}

/** What a check can report of something thrown. Anything but a fault of the input is thrown on. */
export function explained(error: unknown): InputError {
  if (error instanceof InputError) return error;
  if (error instanceof PassedError) return refusal('check.errorCell');
  throw error;
}

/** The result of `read`, or else undefined, with its error added to the findings. */
export function attempt<T>(read: () => T, findings: Listed[], column: Text): T | undefined {
  try {
    return read();
  } catch (error) {
    findings.push({ level: 'error', column, message: explained(error).text });
    return undefined;
  }
}
