import {
  type ArrayValueObject,
  BaseFunction,
  type BaseReferenceObject,
  type BaseValueObject,
  type ErrorValueObject,
  RangeReferenceObject,
} from '@univerjs/engine-formula';
import type { Cell, Grid } from '../cells/cell';
import { entryOf } from '../core/maps';
import type { Area, Position } from '../workbook/address';
import type { AddIn } from './add-in';
import { LazyArray } from './lazy-array';
import { toUniver } from './values';

/** What a function of the add-in needs from the book that it is calculated in. */
export interface Surroundings {
  /** Told the result of each call that holds an error, because Univer keeps an error's code but not its message. */
  readonly onError: (sheetId: string, at: Position, result: unknown[][]) => void;
  /** The cells of a reference, where they can be had without the engine. */
  readonly constantsAt: (reference: BaseReferenceObject) => Grid | undefined;
}

const REMEMBERED = 8;

function sameCells(a: unknown, b: unknown): boolean {
  return (
    a === b ||
    (Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, at) => sameCells(item, b[at])))
  );
}

/** The cells of a reference such as `Sheet!A1:G99`; undefined for any other kind, and where there are no such cells. */
export function plainArea(reference: BaseReferenceObject): Area | undefined {
  const noSuchSheet = reference.getForcedSheetName() && !reference.getForcedSheetId();
  if (!(reference instanceof RangeReferenceObject) || noSuchSheet) return undefined;
  const { startRow: row, startColumn: column, endRow, endColumn } = reference.getRangePosition();
  const area = { row, column, rows: endRow - row + 1, columns: endColumn - column + 1 };
  return Math.min(row, column, area.rows - 1, area.columns - 1) >= 0 ? area : undefined;
}

/** One function of the add-in, called as Excel calls it: a range for each argument, and null for one left out. */
export class AddInFunction extends BaseFunction {
  override needsReferenceObject = true;
  private readonly calls = new Map<string, { args: unknown[]; result: unknown[][] }[]>();

  constructor(
    private readonly addIn: AddIn,
    private readonly definition: AddIn['functions'][number],
    private readonly book: Surroundings,
  ) {
    super(`_XLDUDF_PENSION_${definition.name}`);
  }

  override calculate(...args: BaseValueObject[]): BaseValueObject {
    const { name, parameters } = this.definition;
    const result =
      args.length > parameters
        ? [[new this.addIn.Error('#VALUE!', `${name} takes at most ${parameters} arguments, not ${args.length}.`)]]
        : this.resultOf(Array.from({ length: parameters }, (_, at) => this.toRange(args[at])));
    if (result.some((row) => row.some((cell) => typeof cell === 'object')))
      this.book.onError(this.subUnitId ?? '', this, result);
    if (result.length === 1 && result[0].length === 1) return toUniver(result[0][0]);
    return new LazyArray(result as Grid);
  }

  /** A book is calculated several times over, and the functions are pure, so each cell's last few calls are remembered. */
  private resultOf(args: unknown[]): unknown[][] {
    const calls = entryOf(this.calls, `${this.subUnitId},${this.row},${this.column}`, () => []);
    const known = calls.find((call) => sameCells(call.args, args));
    if (known) return known.result;
    calls.unshift({ args, result: this.definition.run(...args) });
    calls.length = Math.min(calls.length, REMEMBERED);
    return calls[0].result;
  }

  private toRange(arg: BaseValueObject | undefined): Grid | null {
    if (arg?.isReferenceObject()) {
      const reference = arg as unknown as BaseReferenceObject;
      return this.book.constantsAt(reference) ?? this.toRange(reference.toArrayValueObject());
    }
    if (arg instanceof LazyArray && arg.untouched) return arg.untouched;
    if (arg === undefined || (!arg.isArray() && arg.isNull())) return null;
    if (!arg.isArray()) return [[this.toCell(arg)]];
    const array = arg as ArrayValueObject;
    return Array.from({ length: array.getRowCount() }, (_, row) =>
      Array.from({ length: array.getColumnCount() }, (_, column) => this.toCell(array.get(row, column) ?? undefined)),
    );
  }

  private toCell(value: BaseValueObject | undefined): Cell {
    if (value === undefined || value.isNull()) return null;
    if (!value.isError()) return value.getValue();
    const error = value as ErrorValueObject;
    return new this.addIn.Error(error.getErrorType(), error.getErrorContent());
  }
}
