import {
  ArrayValueObject,
  BaseFunction,
  type BaseReferenceObject,
  type BaseValueObject,
  BooleanValueObject,
  type ErrorType,
  ErrorValueObject,
  NumberValueObject,
  StringValueObject,
} from '@univerjs/engine-formula';
import { entryOf } from '../core/maps';
import type { Area, Position } from '../workbook/address';
import type { AddIn, ErrorValue } from './add-in';

/** Told the result of each call that holds an error, because Univer keeps an error's code but not its message. */
export type ErrorListener = (sheetId: string, at: Position, result: unknown[][]) => void;

const REMEMBERED = 8;

function sameCells(a: unknown, b: unknown): boolean {
  return (
    a === b ||
    (Array.isArray(a) && Array.isArray(b) && a.length === b.length && a.every((item, at) => sameCells(item, b[at])))
  );
}

function toUniver(value: unknown): BaseValueObject {
  if (typeof value === 'number') return NumberValueObject.create(value);
  if (typeof value === 'boolean') return BooleanValueObject.create(value);
  if (typeof value === 'string') return StringValueObject.create(value);
  const { code, message } = value as ErrorValue;
  return ErrorValueObject.create(code as ErrorType, message);
}

/** One function of the add-in, called as Excel calls it: a range for each argument, and null for one left out. */
export class AddInFunction extends BaseFunction {
  private readonly calls = new Map<string, { args: unknown[]; result: unknown[][] }[]>();

  constructor(
    private readonly addIn: AddIn,
    private readonly definition: AddIn['functions'][number],
    private readonly onError: ErrorListener,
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
      this.onError(this.subUnitId ?? '', this, result);
    if (result.length === 1 && result[0].length === 1) return toUniver(result[0][0]);
    return ArrayValueObject.create({
      calculateValueList: result.map((row) => row.map(toUniver)),
      rowCount: result.length,
      columnCount: result[0].length,
      unitId: '',
      sheetId: '',
      row: -1,
      column: -1,
    });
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

  private toRange(arg: BaseValueObject | undefined): unknown[][] | null {
    if (arg === undefined || (!arg.isArray() && arg.isNull())) return null;
    if (!arg.isArray()) return [[this.toCell(arg)]];
    const array = arg as ArrayValueObject;
    return Array.from({ length: array.getRowCount() }, (_, row) =>
      Array.from({ length: array.getColumnCount() }, (_, column) => this.toCell(array.get(row, column) ?? undefined)),
    );
  }

  private toCell(value: BaseValueObject | undefined): unknown {
    if (value === undefined || value.isNull()) return null;
    if (!value.isError()) return value.getValue();
    const error = value as ErrorValueObject;
    return new this.addIn.Error(error.getErrorType(), error.getErrorContent());
  }
}

/** `A1#`. Univer's own ANCHORARRAY gives the first cell alone. */
export class SpillReference extends BaseFunction {
  override needsReferenceObject = true;

  /** @param spillAt The cells that the formula at a place fills; undefined when there is no formula. */
  constructor(private readonly spillAt: (sheetId: string, at: Position) => Area | undefined) {
    super('ANCHORARRAY');
  }

  override calculate(anchor: BaseValueObject): BaseValueObject {
    if (!anchor.isReferenceObject()) return ErrorValueObject.create('#REF!' as ErrorType);
    const reference = anchor as unknown as BaseReferenceObject;
    const { startRow: row, startColumn: column } = reference.getRangePosition();
    const area = this.spillAt(reference.getSheetId(), { row, column });
    if (!area) return ErrorValueObject.create('#REF!' as ErrorType);
    const original = reference.getRangeData();
    const { startRow, startColumn } = original;
    reference.setRangeData({
      ...original,
      endRow: startRow + area.rows - 1,
      endColumn: startColumn + area.columns - 1,
    });
    const values = reference.toArrayValueObject(false);
    reference.setRangeData(original);
    return values;
  }
}

/** Gives its argument back. Univer cannot parse `2*{1,2}`, so such a constant is passed through this. */
export class Constant extends BaseFunction {
  constructor() {
    super('_CONSTANT');
  }

  override calculate(value: BaseValueObject): BaseValueObject {
    return value;
  }
}
