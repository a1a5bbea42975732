import type { Text } from '../core/errors';
import type { Reader } from './reader';

/** One argument of a worksheet function. */
export interface Argument<T> {
  /** `en` is the argument's name, and `ja` its label in Japanese Excel. */
  readonly name: Text;
  readonly help: Text;
  readonly reader: Reader<T>;
  readonly optional: boolean;
  /** What an omitted argument is read as. Without one, the function is given undefined. */
  readonly fallback?: number | string | boolean;
}

export function argument<T>(name: string, label: string, reader: Reader<T>, en: string, ja: string): Argument<T> {
  return { name: { en: name, ja: label }, help: { en, ja }, reader, optional: false };
}

export function optional<T>(required: Argument<T>): Argument<T | undefined>;
export function optional<T>(required: Argument<T>, fallback: number | string | boolean): Argument<T>;
export function optional<T>(required: Argument<T>, fallback?: number | string | boolean): Argument<T | undefined> {
  return { ...required, optional: true, fallback };
}
