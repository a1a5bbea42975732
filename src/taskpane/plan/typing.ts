import { parseDate } from '../../cells/dates';
import { parseNumber } from '../../cells/number-text';
import { fromSerial, isoDate, toSerial } from '../../core/dates/calendar';
import { located } from '../../core/errors';
import { refusal } from '../words';
import type { Value } from './draft';

/** Between what is typed in a box and the value of its cell. */

export type Kind = 'percent' | 'date' | 'name' | 'plain';

const PERCENT =
  /^(payCredit|interest(Credit|Floor|Cap)|futureAccrualChange|deferralInterest|conversionRate|lumpSumTakeUp|spouseShare|memberContribution|improvementRate|marriedShare|(pension|pay)Growth)$/;

export function kindOf(key: string): Kind {
  if (key === 'valuationDate') return 'date';
  if (key === 'benefit' || key === 'group') return 'name';
  return PERCENT.test(key) ? 'percent' : 'plain';
}

/** A figure becomes a number. All else stays the text that it is, such as a name like 007 or a formula like (1). */
export function valueOf(typed: string, kind: Kind = 'plain'): Value {
  const text = typed.trim();
  if (text === '') return null;
  if (kind === 'name' || /^(0\d|[(（])/.test(text)) return text;
  const date = kind === 'date' ? parseDate(text) : undefined;
  return date ? toSerial(date) : (parseNumber(text) ?? text);
}

export function isSerial(value: Value): value is number {
  return typeof value === 'number' && value > 2_200 && value < 100_000;
}

export function textOf(value: Value | undefined, kind: Kind = 'plain'): string {
  if (typeof value !== 'number') return typeof value === 'boolean' ? String(value).toUpperCase() : (value ?? '');
  if (kind === 'date' && isSerial(value)) return isoDate(fromSerial(Math.floor(value)));
  return kind === 'percent' ? `${Number((100 * value).toPrecision(13))}%` : String(value);
}

/** A figure that must be given, by one of the functions' own readers. Its error is put under `label`. */
export function figureIn(typed: string, read: (cell: Value) => number, label: string): number {
  try {
    if (typed.trim() === '') throw refusal('blank');
    return read(valueOf(typed));
  } catch (error) {
    throw located(error, label, label);
  }
}
