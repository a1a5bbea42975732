import { BaseFunction, type BaseValueObject } from '@univerjs/engine-formula';
import type { Grid } from '../cells/cell';
import { type Content, isFault } from '../workbook/book';
import type { AddIn } from './add-in';
import { LazyArray } from './lazy-array';

/** A named range that is on no sheet, and so may be longer than one. */
export interface OutsideRange {
  readonly name: string;
  readonly rows: readonly (readonly (Content | null)[])[];
}

/** What the name of an outside range stands for: `_OUTSIDE(0)` is the first. */
export class Outside extends BaseFunction {
  private readonly grids: readonly Grid[];

  constructor(ranges: readonly OutsideRange[], addIn: AddIn) {
    super('_OUTSIDE');
    this.grids = ranges.map(({ rows }) =>
      rows.map((row) =>
        row.some(isFault) ? row.map((cell) => (isFault(cell) ? new addIn.Error(cell.error, cell.message) : cell)) : row,
      ),
    );
  }

  override calculate(index: BaseValueObject): BaseValueObject {
    return new LazyArray(this.grids[Number(index.getValue())]);
  }
}
