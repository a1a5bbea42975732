import {
  ArrayValueObject,
  type BaseAstNode,
  type BaseReferenceObject,
  type IFormulaRuntimeService,
  type Interpreter,
} from '@univerjs/engine-formula';
import type { Area, Position } from '../workbook/address';
import type { Book, BookCell } from '../workbook/book';
import { areaOf, crossing, fitted, intersected, nameOf, NODE, type Value, wantedOf, within } from './intersection';
import { parameterOf } from './parameters';

/** An area of the sheet with this index. */
export interface Region extends Area {
  readonly sheet: number;
}

/** What was seen of a formula when it was last worked out. */
export interface Trace {
  readonly cell: Position & { readonly sheet: number };
  /** The cells that it read. A branch that was not taken reads none. */
  readonly reads: Region[];
  /** A function that may or may not cut a range to one cell here. */
  doubt?: string;
  /** It works out where to read, so the engine may not have known what to calculate before it. */
  isDynamic?: boolean;
  /** It may have read cells beyond `reads`. */
  stretches?: boolean;
}

export function keyOf({ sheet, row, column }: Trace['cell']): string {
  return `${sheet},${row},${column}`;
}

/** What a step of the interpreter gives when it has succeeded. */
const DONE = 0;

/** The private steps of Univer's interpreter that are wrapped. */
interface Steps {
  _execute(node: BaseAstNode, ...rest: unknown[]): unknown;
  _executeAsync(node: BaseAstNode, ...rest: unknown[]): Promise<unknown>;
  _toLazyIfSelectedValue(value: Value | undefined, node: BaseAstNode): Value;
}

/** They look at where a range is, and not into it. */
const OF_PLACE = new Set(['ROW', 'COLUMN', 'ROWS', 'COLUMNS', 'OFFSET']);

/** They stretch a range to the shape of another, and so may read cells that no trace shows. */
const STRETCHING = new Set(['SUMIF', 'AVERAGEIF', 'LOOKUP']);

function regionsOf(reference: BaseReferenceObject): Region[] {
  return reference.toUnitRanges().map(({ sheetId, range: { startRow, startColumn, endRow, endColumn } }) => ({
    sheet: Number(sheetId),
    row: startRow,
    column: startColumn,
    rows: endRow - startRow + 1,
    columns: endColumn - startColumn + 1,
  }));
}

function isSeveral(value: Value): boolean {
  if (value instanceof ArrayValueObject) return value.getRowCount() * value.getColumnCount() > 1;
  const area = areaOf(value);
  return area !== undefined && area.rows * area.columns > 1;
}

/**
 * Follows the interpreter from node to node. It notes what each formula reads, which covers names, tables, OFFSET and
 * INDIRECT alike; and it evaluates formulas from before dynamic arrays as Excel does.
 */
export class Watcher {
  /** In the order in which the formulas were last worked out. */
  readonly traces = new Map<string, Trace>();
  /** Every area that a formula has filled or tried to, in any calculation. */
  readonly spills = new Map<string, Region>();
  /** The results that are one sound value: of this calculation, and those of the last that still hold. */
  private results = new Map<string, Value>();
  private standing = new Map<string, Value>();
  private current?: {
    readonly root: BaseAstNode;
    readonly cell?: BookCell;
    readonly trace: Trace;
    readonly reads: Map<BaseAstNode, Region[]>;
    /** The calls of functions with unknown parameters that were given a range. */
    readonly unlisted: Set<BaseAstNode>;
  };

  constructor(
    interpreter: Interpreter,
    private readonly runtime: IFormulaRuntimeService,
    private readonly book: Book,
  ) {
    const steps = interpreter as unknown as Steps;
    const execute = steps._execute.bind(steps);
    const executeAsync = steps._executeAsync.bind(steps);
    const selected = steps._toLazyIfSelectedValue.bind(steps);
    steps._execute = (node, ...rest) => {
      const standing = this.opens(node) && this.standing.get(keyOf(this.place));
      if (standing) return (node.setValue(standing), DONE);
      this.enter(node);
      const state = execute(node, ...rest);
      this.leave(node);
      return state;
    };
    steps._executeAsync = async (node, ...rest) => {
      this.enter(node);
      const state = await executeAsync(node, ...rest);
      this.leave(node);
      return state;
    };
    // Univer's IF would cut the range that it chooses to one cell, in any kind of formula.
    steps._toLazyIfSelectedValue = (value, node) => (value && isSeveral(value) ? value : selected(value, node));
  }

  /** Starts a calculation. With `again`, only those formulas need be worked out, and the rest keep their last results. */
  begin(again?: readonly Trace['cell'][]): void {
    this.standing = again ? this.results : new Map();
    for (const cell of again ?? []) this.standing.delete(keyOf(cell));
    this.results = new Map(this.standing);
    for (const key of this.traces.keys()) if (!this.standing.has(key)) this.traces.delete(key);
  }

  private get place(): Trace['cell'] {
    const { currentSubUnitId, currentRow: row, currentColumn: column } = this.runtime;
    return { sheet: Number(currentSubUnitId), row, column };
  }

  private opens(node: BaseAstNode): boolean {
    return node.nodeType === NODE.root && !this.current;
  }

  private enter(node: BaseAstNode): void {
    if (!this.opens(node)) return;
    const { place } = this;
    const trace = { cell: place, reads: [] };
    this.traces.delete(keyOf(place));
    this.traces.set(keyOf(place), trace);
    this.current = {
      root: node,
      cell: this.book.sheets[place.sheet]?.get(place),
      trace,
      reads: new Map(),
      unlisted: new Set(),
    };
  }

  private leave(node: BaseAstNode): void {
    const { current } = this;
    if (!current) return;
    const value = node.getValue() as Value | undefined;
    if (node === current.root) this.finish(value);
    else if (value) this.note(node, value);
  }

  private note(node: BaseAstNode, value: Value): void {
    const { cell, trace, reads, unlisted } = this.current as NonNullable<Watcher['current']>;
    const name = nameOf(node);
    trace.stretches ||= STRETCHING.has(name);
    trace.isDynamic ||= name === 'OFFSET' || name === 'INDIRECT' || node.nodeType === NODE.range;
    // The reference that these give is all that is read of the one that they were given.
    if (OF_PLACE.has(name) || ((name === 'INDEX' || name === '_WHOLE') && value.isReferenceObject()))
      reads.delete(node.getChildren()[0]);
    if (node.nodeType === NODE.range && value.isReferenceObject())
      for (const corner of node.getChildren()) reads.delete(corner);
    // If it gives a result for each cell, it may have been meant to take one.
    if (unlisted.has(node) && isSeveral(value) && within(node) !== 'all') trace.doubt = name;
    const area = areaOf(value, name === 'ANCHORARRAY');
    if (!area) return;
    let regions = value.isReferenceObject() ? regionsOf(value as BaseReferenceObject) : [];
    if (area.rows * area.columns > 1 && this.wantsOne(node, cell)) {
      const one = crossing(area, trace.cell);
      node.setValue(intersected(value, area, trace.cell));
      regions = one ? regions.map(({ sheet }) => ({ sheet, ...one, rows: 1, columns: 1 })) : [];
    }
    // A node in a LAMBDA is worked out many times.
    const known = reads.get(node);
    if (known) known.push(...regions);
    else reads.set(node, regions);
  }

  private wantsOne(node: BaseAstNode, cell: BookCell | undefined): boolean {
    const current = this.current as NonNullable<Watcher['current']>;
    const parent = node.getParent();
    const caller = parent ? nameOf(parent) : '';
    if (caller === 'SINGLE') return true;
    if (cell?.legacy !== 'single') return false;
    if (parent && caller !== '' && !parameterOf(caller, 0)) current.unlisted.add(parent);
    const wanted = wantedOf(node);
    if (typeof wanted === 'object') current.trace.doubt = wanted.doubt;
    return wanted === 'one';
  }

  private finish(value: Value | undefined): void {
    const { root, cell, trace, reads } = this.current as NonNullable<Watcher['current']>;
    this.current = undefined;
    for (const regions of reads.values()) for (const region of regions) trace.reads.push(region);
    if (value && cell?.legacy)
      root.setValue(fitted(value, (cell.legacy === 'array' && cell.spill) || { rows: 1, columns: 1 }));
    const result = root.getValue() as Value | undefined;
    const size =
      result instanceof ArrayValueObject
        ? { rows: result.getRowCount(), columns: result.getColumnCount() }
        : result && areaOf(result);
    if (size && size.rows * size.columns > 1)
      this.spills.set(`${keyOf(trace.cell)},${size.rows},${size.columns}`, {
        ...trace.cell,
        rows: size.rows,
        columns: size.columns,
      });
    if (result && !result.isReferenceObject() && !result.isArray() && !result.isError())
      this.results.set(keyOf(trace.cell), result);
    else this.results.delete(keyOf(trace.cell));
  }
}
