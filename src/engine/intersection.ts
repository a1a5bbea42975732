import {
  ArrayValueObject,
  type BaseAstNode,
  BaseFunction,
  type BaseReferenceObject,
  type BaseValueObject,
  type ErrorType,
  ErrorValueObject,
  NumberValueObject,
} from '@univerjs/engine-formula';
import type { Area, Position } from '../workbook/address';
import { parameterOf } from './parameters';

/** Implicit intersection: where one value is wanted of a range, the cell in the formula's own row or column. */

export type Value = BaseValueObject | BaseReferenceObject;

/** The engine's kinds of node, which it does not export. */
export const NODE = { operator: 3, function: 4, root: 9, range: 10, prefix: 11, suffix: 12 };

/** What is wanted of a range in some place in a formula; or the function that leaves it in doubt. */
export type Wanted = 'one' | 'all' | { readonly doubt: string };

export function nameOf(node: BaseAstNode): string {
  return node.nodeType === NODE.function ? node.getToken().toUpperCase() : '';
}

function isOperator(node: BaseAstNode): boolean {
  return (
    node.nodeType === NODE.operator ||
    ([NODE.prefix, NODE.suffix].includes(node.nodeType) && ['-', '+', '%'].includes(node.getToken()))
  );
}

/** What an operator or function of single values takes, by the parameters that it stands within. */
export function within(node: BaseAstNode, irregular?: string): Wanted {
  const parent = node.getParent();
  if (!parent || parent.nodeType === NODE.root) return 'one';
  const name = nameOf(parent);
  if (name === '') return isOperator(parent) || parent.nodeType === NODE.range ? within(parent, irregular) : 'all';
  const parameter = parameterOf(name, parent.getChildren().indexOf(node));
  if (parameter === undefined) return { doubt: name };
  if (parameter === 'array') return irregular && name !== '_WHOLE' && name !== 'LET' ? { doubt: irregular } : 'all';
  return within(parent, parameter === 'single' || parameter === 'branch' ? name : irregular);
}

/** What a formula from before dynamic arrays wants of a range at `node`. */
export function wantedOf(node: BaseAstNode): Wanted {
  const parent = node.getParent();
  if (!parent) return 'all';
  if (parent.nodeType === NODE.root) return 'one';
  if (isOperator(parent)) return within(parent);
  const name = nameOf(parent);
  const parameter = parameterOf(name, parent.getChildren().indexOf(node));
  if (parameter === 'branch') return wantedOf(parent);
  if (parameter === 'value') return within(parent);
  return parameter === 'single' ? within(parent, name) : 'all';
}

/** The cells that a value stands for: those of a reference, or those of `A1#`, which arrives as an array. */
export function areaOf(value: Value, isSpill = false): Area | undefined {
  if (value.isReferenceObject()) {
    const { startRow, startColumn, endRow, endColumn } = (value as BaseReferenceObject).getRangePosition();
    return { row: startRow, column: startColumn, rows: endRow - startRow + 1, columns: endColumn - startColumn + 1 };
  }
  if (!isSpill || !(value instanceof ArrayValueObject)) return undefined;
  return {
    row: value.getCurrentRow(),
    column: value.getCurrentColumn(),
    rows: value.getRowCount(),
    columns: value.getColumnCount(),
  };
}

/** The cell of `area` in the row or column of `at`, or in both. */
export function crossing(area: Area, at: Position): Position | undefined {
  const row = area.rows === 1 ? area.row : at.row;
  const column = area.columns === 1 ? area.column : at.column;
  const inside =
    row >= area.row && row < area.row + area.rows && column >= area.column && column < area.column + area.columns;
  return inside ? { row, column } : undefined;
}

const errorOf = (code: string): BaseValueObject => ErrorValueObject.create(code as ErrorType);

/** The one value of a range that covers `area`. */
export function intersected(value: Value, area: Area, at: Position): BaseValueObject {
  const cell = crossing(area, at);
  if (!cell) return errorOf('#VALUE!');
  if (!(value instanceof ArrayValueObject))
    return (value as BaseReferenceObject).getCellByPosition(cell.row, cell.column);
  return value.get(cell.row - area.row, cell.column - area.column) ?? errorOf('#VALUE!');
}

/** A result as it fills a fixed range: one row or column is repeated, and cells beyond a larger one are #N/A. */
export function fitted(value: Value, { rows, columns }: Pick<Area, 'rows' | 'columns'>): BaseValueObject {
  const result = value.isReferenceObject()
    ? (value as BaseReferenceObject).toArrayValueObject()
    : (value as BaseValueObject);
  const cellAt = (row: number, column: number): BaseValueObject => {
    const cell =
      result instanceof ArrayValueObject
        ? result.getArrayValue()[result.getRowCount() === 1 ? 0 : row]?.[result.getColumnCount() === 1 ? 0 : column]
        : result;
    return !cell ? errorOf('#N/A') : cell.isNull() ? NumberValueObject.create(0) : cell;
  };
  if (rows * columns === 1) return cellAt(0, 0);
  return ArrayValueObject.create({
    calculateValueList: Array.from({ length: rows }, (_, row) =>
      Array.from({ length: columns }, (_, column) => cellAt(row, column)),
    ),
    rowCount: rows,
    columnCount: columns,
    unitId: '',
    sheetId: '',
    row: -1,
    column: -1,
  });
}

/** `@`, as it is stored in a file. A range has been cut to its one cell by the time that it gets here. */
export class Single extends BaseFunction {
  override minParams = 1;
  override maxParams = 1;

  constructor() {
    super('SINGLE');
  }

  override calculate(value: BaseValueObject): BaseValueObject {
    return value instanceof ArrayValueObject ? (value.get(0, 0) ?? errorOf('#VALUE!')) : value;
  }
}

/** Gives its argument back. It marks the formula of a defined name, which Excel works out over whole ranges. */
export class Whole extends BaseFunction {
  override needsReferenceObject = true;

  constructor() {
    super('_WHOLE');
  }

  override calculate(value: BaseValueObject): BaseValueObject {
    return value;
  }
}
