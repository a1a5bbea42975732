import {
  type BaseValueObject,
  BooleanValueObject,
  type ErrorType,
  ErrorValueObject,
  NullValueObject,
  NumberValueObject,
  StringValueObject,
} from '@univerjs/engine-formula';
import type { ErrorValue } from './add-in';

/** A cell of the add-in's, as the engine holds it. */
export function toUniver(value: unknown): BaseValueObject {
  if (typeof value === 'number') return NumberValueObject.create(value);
  if (typeof value === 'boolean') return BooleanValueObject.create(value);
  if (typeof value === 'string') return StringValueObject.create(value);
  if (value === null) return NullValueObject.create();
  const { code, message } = value as ErrorValue;
  return ErrorValueObject.create(code as ErrorType, message);
}
