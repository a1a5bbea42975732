import { InputError, type Language, NoAnswer } from '../core/errors';
import { withProgress } from '../core/progress';
import type { Argument } from './argument';
import { broadcast } from './broadcast';
import { PassedError } from './cell';
import { noAnswer, refusal } from './messages';
import { operand, Spread } from './operand';
import { checkResultSize, type Result, Spill, written } from './result';
import { tile, WrittenSpill } from './tile';

/** The part of a worksheet function that runs: its arguments, and the mathematics that takes their values. */
export interface Callable {
  readonly args: readonly Argument<unknown>[];
  readonly run: (...values: never[]) => Result;
}

/** Makes the host's error value. These two codes are the only ones that Excel shows a message with. */
export type MakeError = (code: '#VALUE!' | '#N/A', message: string) => object;

/** What the host passes after a call's arguments. */
export interface Invocation {
  onCanceled?: () => void;
  /** Set by the command, never by Excel. */
  readonly onProgress?: (share: number) => void;
}

/**
 * Parts a call's ranges from its invocation. Excel may hold metadata older than the script and so send fewer ranges
 * than the function has arguments: the invocation is known by being last, not by its slot.
 */
export function partsOf(raw: readonly unknown[]): { ranges: readonly unknown[]; invocation?: Invocation } {
  const last = raw[raw.length - 1];
  const isInvocation = typeof last === 'object' && last !== null && !Array.isArray(last) && !('code' in last);
  return isInvocation ? { ranges: raw.slice(0, -1), invocation: last } : { ranges: raw };
}

/** How V8, JavaScriptCore and SpiderMonkey say that an allocation failed. */
const NO_MEMORY = /allocation failed|out of memory/i;

/** Excel passes these errors to a function, but does not take them back as results. */
const NOT_RESULTS = ['#REF!', '#NAME?'];

/** How many failed elements of one result say why. Thousands of long messages would be too much for Excel to receive. */
const EXPLAINED = 10;

/** Anything thrown, as the host's error value. */
export function errorValue(error: unknown, makeError: MakeError): object {
  if (error instanceof PassedError) {
    const { code = '' } = error.cell as { code?: string };
    if (!NOT_RESULTS.includes(code)) return error.cell;
    return errorValue(refusal('delivery.brokenInput', { code }), makeError);
  }
  if (error instanceof InputError) {
    return makeError(error instanceof NoAnswer ? '#N/A' : '#VALUE!', `${error.text.en} / ${error.text.ja}`);
  }
  if (NO_MEMORY.test(String(error))) return errorValue(refusal('call.outOfMemory'), makeError);
  return makeError(
    '#VALUE!',
    `Internal error; please report it. / 内部エラーです。ご報告ください。 (${String(error)})`,
  );
}

/** Makes the error values for the failed elements of one result. */
function elementErrors(makeError: MakeError): (error: unknown) => object {
  let made = 0;
  const brief: Partial<Record<string, object>> = {};
  const make: MakeError = (code, message) => {
    if (++made <= EXPLAINED) return makeError(code, message);
    const word = code === '#N/A' ? noAnswer : refusal;
    return (brief[code] ??= errorValue(word('delivery.seeFirst'), makeError));
  };
  return (error) => errorValue(error, make);
}

function writtenSpill({ kind, rows }: Spill, language: Language): WrittenSpill {
  if (rows.length === 0) throw noAnswer('result.noRows');
  checkResultSize(rows.length, rows[0].length);
  return new WrittenSpill(
    kind,
    rows.map((row) => row.map((value) => written(value, language))),
  );
}

/**
 * A function as Excel calls it: ranges in, one range out. It never throws: a failed call is a range of one error, and a
 * failed element is an error in its own cell. `delivering` throws the first kind to Excel.
 */
export function invoker({ args, run }: Callable, makeError: MakeError): (...raw: unknown[]) => unknown[][] {
  const languageSlot = args.findIndex(({ name }) => name.en === 'language');
  let spilt = false;

  function compute(values: unknown[]): unknown {
    const result = run(...(values as never[]));
    const language = languageSlot < 0 ? 'en' : (values[languageSlot] as Language);
    if (typeof result !== 'object' || !(result instanceof Spill)) return written(result, language);
    spilt = true;
    return writtenSpill(result, language);
  }

  function call(raw: readonly unknown[]): unknown[][] {
    // Metadata newer than the script can send an argument that would otherwise be passed over.
    for (let slot = args.length; slot < raw.length; slot++) {
      if (raw[slot] !== null && raw[slot] !== undefined) throw refusal('call.unknownArgument', { place: slot + 1 });
    }
    const operands = args.map((argument, slot) => operand(argument, raw[slot]));
    spilt = false;
    if (operands.some((value) => value instanceof Spread)) {
      const results = broadcast(operands, compute, elementErrors(makeError));
      return spilt ? tile(results) : results;
    }
    const result = compute(operands);
    return result instanceof WrittenSpill ? result.rows : [[result]];
  }

  return (...raw) => {
    try {
      const { ranges, invocation } = partsOf(raw);
      return invocation?.onProgress ? withProgress(invocation.onProgress, () => call(ranges)) : call(ranges);
    } catch (error) {
      return [[errorValue(error, makeError)]];
    }
  };
}
