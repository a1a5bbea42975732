import {
  BaseFunction,
  type BaseReferenceObject,
  type BaseValueObject,
  type ErrorType,
  ErrorValueObject,
} from '@univerjs/engine-formula';
import type { Area, Position } from '../workbook/address';
import { plainArea } from './bridge';
import { toUniver } from './values';

/** Functions that stand in for Univer's own, where those are wrong or slow. */

/** The values of so many rows and columns from the corner of a reference. */
function valuesFrom(reference: BaseReferenceObject, { rows, columns }: Area): BaseValueObject {
  const original = reference.getRangeData();
  const { startRow, startColumn } = original;
  reference.setRangeData({ ...original, endRow: startRow + rows - 1, endColumn: startColumn + columns - 1 });
  const values = reference.toArrayValueObject(false);
  reference.setRangeData(original);
  return values;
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
    return area ? valuesFrom(reference, area) : ErrorValueObject.create('#REF!' as ErrorType);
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

/** `ROWS`. Univer's own reads every cell of a range in order to count its rows. */
export class Rows extends BaseFunction {
  override needsReferenceObject = true;
  override minParams = 1;
  override maxParams = 1;

  constructor(private readonly original: BaseFunction) {
    super('ROWS');
  }

  override calculate(range: BaseValueObject): ReturnType<BaseFunction['calculate']> {
    if (!range.isReferenceObject()) return this.original.calculate(range);
    const reference = range as unknown as BaseReferenceObject;
    const area = plainArea(reference);
    return area ? toUniver(area.rows) : this.original.calculate(reference.toArrayValueObject());
  }
}

/** `COUNTA`. Univer's own visits every empty row of a range that has room to grow. */
export class CountFilled extends BaseFunction {
  override needsReferenceObject = true;
  override minParams = 1;
  override maxParams = 255;

  /** @param rowsInUse The number of a sheet's rows down to the last that holds anything. */
  constructor(
    private readonly original: BaseFunction,
    private readonly rowsInUse: (sheetId: string) => number,
  ) {
    super('COUNTA');
  }

  override calculate(...args: BaseValueObject[]): ReturnType<BaseFunction['calculate']> {
    return this.original.calculate(...args.map((arg) => (arg.isReferenceObject() ? this.inUse(arg) : arg)));
  }

  private inUse(range: BaseValueObject): BaseValueObject {
    const reference = range as unknown as BaseReferenceObject;
    const area = plainArea(reference);
    const rows = area && Math.max(1, this.rowsInUse(reference.getSheetId()) - area.row);
    return rows && rows < area.rows ? valuesFrom(reference, { ...area, rows }) : reference.toArrayValueObject();
  }
}
