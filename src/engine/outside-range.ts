import { ArrayValueObject, BaseFunction, type BaseValueObject } from '@univerjs/engine-formula';
import type { Content } from '../workbook/book';
import { toUniver } from './values';

/** A named range that is on no sheet, and so may be longer than one. */
export interface OutsideRange {
  readonly name: string;
  readonly rows: readonly (readonly (Content | null)[])[];
}

/** The engine makes an object of every cell that one of its own functions reads. */
const MOST_ENGINE_CELLS = 5_000_000;

function engineCells({ name, rows }: OutsideRange): BaseValueObject[][] {
  if (rows.length * rows[0].length <= MOST_ENGINE_CELLS) return rows.map((row) => row.map(toUniver));
  throw new Error(
    `"${name}" has over ${MOST_ENGINE_CELLS} cells, so it can only be given as it stands to a PENSION function.`,
  );
}

/** An outside range as an array of the engine, whose cells are made only if the engine looks at them. */
export class LazyArray extends ArrayValueObject {
  private made?: BaseValueObject[][];

  constructor(private readonly range: OutsideRange) {
    const size = { rowCount: range.rows.length, columnCount: range.rows[0].length };
    super({ calculateValueList: [], ...size, unitId: '', sheetId: '', row: -1, column: -1 });
    Object.defineProperty(this, '_values', {
      get: () => (this.made ??= engineCells(range)),
      set: (cells: BaseValueObject[][]) => (this.made = cells),
    });
  }

  /** The range, as long as the engine has had no chance to change it. */
  get untouched(): OutsideRange['rows'] | undefined {
    return this.made ? undefined : this.range.rows;
  }

  /** The engine would visit every cell to tell it the date system, which is always the default. */
  override withDateSystem(): this {
    return this;
  }
}

/** What the name of an outside range stands for: `_OUTSIDE(0)` is the first. */
export class Outside extends BaseFunction {
  constructor(private readonly ranges: readonly OutsideRange[]) {
    super('_OUTSIDE');
  }

  override calculate(index: BaseValueObject): BaseValueObject {
    return new LazyArray(this.ranges[Number(index.getValue())]);
  }
}
