import type { Grid } from '../../cells/cell';
import type { Text } from '../../core/errors';
import { catalogue } from '../../functions/catalogue';
import type { Entry } from '../../functions/entry';
import type { Position } from '../../workbook/address';
import { isFault } from '../../workbook/book';
import { f, SheetBuilder } from '../../workbook/template';
import { callFunction, type Failure, failureText, isFailure } from '../excel/functions';
import { type Cells, partOf, type Place, placeName, readCells, usedPlace } from '../excel/ranges';
import { resolve } from '../excel/references';
import { onScratchSheet } from '../excel/scratch';
import { whenCalculated } from '../excel/waiting';
import { say } from '../words';
import { faultPlace } from './fault-place';
import { type Call, callsIn, constantOf, fromAnySheet } from './formula';

/** Excel tells an add-in a cell's error but not its message, so the call is made again on the same cells. */

export type Diagnosis =
  | { readonly kind: 'refused'; readonly name: string; readonly text: Text; readonly place?: Place }
  | { readonly kind: 'passed'; readonly error: string; readonly from: string; readonly place?: Place }
  | { readonly kind: 'needs sheet'; readonly expression: string };

export interface Enquiry {
  readonly formula: string;
  readonly sheet: string;
  /** Where the cell is within the formula's result. */
  readonly offset: Position;
  /** Lets an argument that only Excel can work out be put on a scratch sheet. That clears Excel's Undo. */
  readonly mayWrite: boolean;
}

interface Operand {
  readonly cells: unknown[][] | null;
  readonly place?: Place;
}

class Found extends Error {
  constructor(readonly diagnosis: Diagnosis) {
    super(diagnosis.kind);
  }
}

const PASSED = /^passed on (\d+)$/;

export function entryNamed(name: string): Entry | undefined {
  return catalogue.find((entry) => entry.name === name);
}

function onScratch(expression: string, sheet: string): Promise<Cells> {
  const scratch = new SheetBuilder(say('scratch'), []);
  scratch.put('A1', [[f(fromAnySheet(expression, sheet))]]);
  return onScratchSheet(scratch, (context, name) => {
    const read = async (): Promise<Cells> => {
      const used = await usedPlace(context, name);
      return used ? readCells(context, used) : [['']];
    };
    return whenCalculated(read, { seconds: 60 });
  });
}

/** The one cell of each broadcast argument that an element of the result rests on; undefined if the result is not one for one. */
function elementOf(
  entry: Entry,
  operands: readonly Operand[],
  result: unknown[][],
  at: Position,
): Operand[] | undefined {
  const isSpread = ({ cells }: Operand, slot: number): boolean => {
    const reader = entry.args[slot]?.reader;
    return cells !== null && (typeof reader === 'function' || !!reader?.single?.when(cells as Grid));
  };
  const spread = operands.filter(isSpread).map(({ cells }) => cells as unknown[][]);
  const rows = Math.max(1, ...spread.map((cells) => cells.length));
  const columns = Math.max(1, ...spread.map((cells) => cells[0].length));
  if (rows * columns === 1 || rows !== result.length || columns !== result[0].length) return undefined;
  return operands.map((operand, slot) => {
    const { cells, place } = operand;
    if (!cells || !isSpread(operand, slot)) return operand;
    const row = cells.length > 1 ? at.row : 0;
    const column = cells[0].length > 1 ? at.column : 0;
    return { cells: [[cells[row][column]]], place: place && partOf(place, row + 1, column + 1) };
  });
}

class Rerun {
  /** Errors in the input, each of which is sent as its number here so that it is known when it comes back. */
  private readonly passed: Diagnosis[] = [];

  constructor(
    private readonly context: Excel.RequestContext,
    private readonly enquiry: Enquiry,
  ) {}

  /** The call's result. It throws what is wrong with the element `at`, or with the whole. */
  async result(call: Call, at?: Position): Promise<unknown[][]> {
    const entry = entryNamed(call.name);
    if (!entry) throw new Found({ kind: 'passed', error: '#NAME?', from: call.name });
    const operands: Operand[] = [];
    for (const text of call.args) operands.push(await this.operand(text));
    const run = (given: readonly Operand[]): Promise<unknown[][]> =>
      callFunction(call.name, ...given.map(({ cells }) => cells));
    const result = await run(operands);
    const failure = at ? result[at.row]?.[at.column] : result.flat().find(isFailure);
    if (!isFailure(failure)) return result;
    // Only the first few failed elements carry a full message, so the one that is asked about is called alone.
    const element = at && elementOf(entry, operands, result, at);
    const alone = element && (await run(element))[0][0];
    throw new Found(
      element && isFailure(alone) ? this.explain(alone, entry, element) : this.explain(failure, entry, operands),
    );
  }

  private explain(failure: Failure, entry: Entry, operands: readonly Operand[]): Diagnosis {
    const passed = PASSED.exec(failure.message ?? '');
    if (passed) return this.passed[Number(passed[1])];
    const text = failureText(failure);
    const place = faultPlace(
      text.en,
      entry,
      operands.map((operand) => operand.place),
    );
    return { kind: 'refused', name: entry.name, text, place };
  }

  private async operand(text: string): Promise<Operand> {
    const constant = constantOf(text);
    if (constant !== undefined) return { cells: constant };
    const calls = callsIn(text);
    if (calls[0]?.text === text) return { cells: await this.result(calls[0]) };
    const { sheet, mayWrite } = this.enquiry;
    const place = await resolve(this.context, text, sheet);
    if (place) return { cells: this.marked(await readCells(this.context, place), text, place), place };
    if (!mayWrite) throw new Found({ kind: 'needs sheet', expression: text });
    const cells = await onScratch(text, sheet);
    if (cells.flat().some(isFault)) for (const call of calls) await this.result(call);
    return { cells: this.marked(cells, text) };
  }

  private marked(cells: Cells, text: string, whole?: Place): unknown[][] {
    return cells.map((row, down) =>
      row.map((cell, across) => {
        if (!isFault(cell)) return cell;
        const place = whole && partOf(whole, down + 1, across + 1);
        const number = this.passed.push({
          kind: 'passed',
          error: cell.error,
          from: place ? placeName(place) : text,
          place,
        });
        return { code: '#VALUE!', message: `passed on ${number - 1}` };
      }),
    );
  }
}

/** Why a formula's cell has an error; undefined if none of the add-in's functions in it fails. */
export function diagnose(enquiry: Enquiry): Promise<Diagnosis | undefined> {
  return Excel.run(async (context) => {
    const rerun = new Rerun(context, enquiry);
    let done: Call | undefined;
    try {
      for (const call of callsIn(enquiry.formula)) {
        if (done?.text.includes(call.text)) continue;
        await rerun.result(call, call.text === enquiry.formula.slice(1).trim() ? enquiry.offset : undefined);
        done = call;
      }
      return undefined;
    } catch (error) {
      if (error instanceof Found) return error.diagnosis;
      throw error;
    }
  });
}
