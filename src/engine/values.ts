import {
  type BaseValueObject,
  BooleanValueObject,
  type ErrorType,
  ErrorValueObject,
  NullValueObject,
  NumberValueObject,
  StringValueObject,
} from '@univerjs/engine-formula';
import type { Fault } from '../workbook/book';
import type { ErrorValue } from './add-in';

/** A cell of a book, or of the add-in's result, as the engine holds it. */
export function toUniver(value: unknown): BaseValueObject {
  if (typeof value === 'number') return NumberValueObject.create(value);
  if (typeof value === 'boolean') return BooleanValueObject.create(value);
  if (typeof value === 'string') return StringValueObject.create(value);
  if (value === null) return NullValueObject.create();
  const error = value as ErrorValue | Fault;
  return ErrorValueObject.create(('code' in error ? error.code : error.error) as ErrorType, error.message);
}
