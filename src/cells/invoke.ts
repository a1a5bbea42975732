import { InputError, type Language, NoAnswer } from '../core/errors';
import type { Argument } from './argument';
import { broadcast } from './broadcast';
import { PassedError } from './cell';
import { operand, Spread } from './operand';
import { checkResultSize, type Result, Spill, written } from './result';
import { Piece, tile } from './tile';

/** The part of a worksheet function that runs: its arguments, and the mathematics that takes their values. */
export interface Callable {
  readonly args: readonly Argument<unknown>[];
  readonly run: (...values: never[]) => Result;
}

/** Makes the host's error value. These two codes are the only ones that Excel shows a message with. */
export type MakeError = (code: '#VALUE!' | '#N/A', message: string) => object;

function errorValue(error: unknown, makeError: MakeError): object {
  if (error instanceof PassedError) return error.cell;
  if (error instanceof InputError) {
    return makeError(error instanceof NoAnswer ? '#N/A' : '#VALUE!', `${error.text.en} / ${error.text.ja}`);
  }
  return makeError(
    '#VALUE!',
    `Internal error; please report it. / 内部エラーです。ご報告ください。 (${String(error)})`,
  );
}

function toPiece({ kind, rows }: Spill, language: Language): Piece {
  if (rows.length === 0) throw new NoAnswer('There are no rows to show.', '表示する行がありません。');
  checkResultSize(rows.length, rows[0].length);
  return new Piece(
    kind,
    rows.map((row) => row.map((value) => written(value, language))),
  );
}

/**
 * A function as Excel calls it: ranges in, one range out. It never throws: a failed call is a range of one error, and a
 * failed element is an error in its own cell.
 */
export function invoker({ args, run }: Callable, makeError: MakeError): (...raw: unknown[]) => unknown[][] {
  const languageSlot = args.findIndex(({ name }) => name.en === 'language');
  const fail = (error: unknown): object => errorValue(error, makeError);
  let spilt = false;

  function compute(values: unknown[]): unknown {
    const result = run(...(values as never[]));
    const language = languageSlot < 0 ? 'en' : (values[languageSlot] as Language);
    if (typeof result !== 'object' || !(result instanceof Spill)) return written(result, language);
    spilt = true;
    return toPiece(result, language);
  }

  function call(raw: unknown[]): unknown[][] {
    const operands = args.map((argument, slot) => operand(argument, raw[slot]));
    spilt = false;
    if (operands.some((value) => value instanceof Spread)) {
      const results = broadcast(operands, compute, fail);
      return spilt ? tile(results) : results;
    }
    const result = compute(operands);
    return result instanceof Piece ? result.rows : [[result]];
  }

  return (...raw) => {
    try {
      return call(raw);
    } catch (error) {
      return [[fail(error)]];
    }
  };
}
