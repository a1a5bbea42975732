import { ArrayValueObject, type BaseValueObject } from '@univerjs/engine-formula';
import type { Grid } from '../cells/cell';
import { toUniver } from './values';

/** The engine makes an object of every cell that one of its own functions reads. */
const MOST_ENGINE_CELLS = 5_000_000;

function engineCells(grid: Grid): BaseValueObject[][] {
  if (grid.length * grid[0].length <= MOST_ENGINE_CELLS) return grid.map((row) => row.map(toUniver));
  throw new Error(`A range of over ${MOST_ENGINE_CELLS} cells can only be given as it stands to a PENSION function.`);
}

/** A range of the add-in's as an array of the engine, whose cells are made only if the engine looks at them. */
export class LazyArray extends ArrayValueObject {
  private made?: BaseValueObject[][];

  constructor(private readonly grid: Grid) {
    const size = { rowCount: grid.length, columnCount: grid[0].length };
    super({ calculateValueList: [], ...size, unitId: '', sheetId: '', row: -1, column: -1 });
    Object.defineProperty(this, '_values', {
      get: () => (this.made ??= engineCells(grid)),
      set: (cells: BaseValueObject[][]) => (this.made = cells),
    });
  }

  /** The range, as long as the engine has had no chance to change it. */
  get untouched(): Grid | undefined {
    return this.made ? undefined : this.grid;
  }

  /** The engine would visit every cell to tell it the date system, which is always the default. */
  override withDateSystem(): this {
    return this;
  }
}
