import {
  CellValueType,
  type ICellData,
  type IRange,
  LogLevel,
  type Nullable,
  ObjectMatrix,
  Styles,
  Univer,
} from '@univerjs/core';
import {
  type BaseFunction,
  type BaseReferenceObject,
  ERROR_TYPE_SET,
  type ErrorType,
  type IAllRuntimeData,
  ICalculateFormulaService,
  IDefinedNamesService,
  IFormulaCurrentConfigService,
  type IFormulaDatasetConfig,
  IFormulaRuntimeService,
  IFunctionService,
  Interpreter,
  ISuperTableService,
  LexerTreeBuilder,
  UniverFormulaEnginePlugin,
} from '@univerjs/engine-formula';
import type { Grid } from '../cells/cell';
import { entryOf } from '../core/maps';
import { type Area, type Position, positionsIn, SHEET_COLUMNS, SHEET_ROWS } from '../workbook/address';
import { type Book, type BookCell, type Content, type DefinedName, isFault, Sheet } from '../workbook/book';
import {
  negatedNamesInBrackets,
  operandConstantsAsCalls,
  refersToWholeColumn,
  rewriteCode,
  spillReferencesAsCalls,
  withStoredNames,
} from '../workbook/formula-text';
import type { AddIn, ErrorValue } from './add-in';
import { AddInFunction, plainArea, type Surroundings } from './bridge';
import { ConstantRanges, overlap } from './constant-ranges';
import { Single, Whole } from './intersection';
import { Outside, type OutsideRange } from './outside-range';
import { Constant, CountFilled, Rows, SpillReference } from './replacements';
import { type Region, type Trace, Watcher } from './watcher';

const UNIT = 'book';
/** Univer visits every row of `A:A`, so in a book that has such references a sheet ends this far below its last cell. */
const ROOM_TO_SPILL = 20_000;
/** A range of fewer cells is read as quickly through the engine. */
const LARGE_RANGE = 2_000;

function toCellData(value: Content): ICellData {
  if (isFault(value)) return { v: value.error, t: CellValueType.STRING };
  if (typeof value === 'string') return { v: value, t: CellValueType.FORCE_STRING };
  return { v: Number(value), t: typeof value === 'number' ? CellValueType.NUMBER : CellValueType.BOOLEAN };
}

function toContent(cell: Nullable<ICellData>): Content {
  const { v, t } = cell ?? {};
  if (t === CellValueType.BOOLEAN) return Boolean(v);
  return t !== CellValueType.FORCE_STRING && ERROR_TYPE_SET.has(v as ErrorType) ? { error: String(v) } : (v ?? 0);
}

function toArea({ row, column }: Position, range: IRange | undefined): Area {
  return { row, column, rows: (range?.endRow ?? row) - row + 1, columns: (range?.endColumn ?? column) - column + 1 };
}

function toEngineText(formula: string): string {
  const parsable = negatedNamesInBrackets(operandConstantsAsCalls(formula, '_CONSTANT'));
  return `=${withStoredNames(spillReferencesAsCalls(parsable, 'ANCHORARRAY'))}`;
}

/** Marks a name's formula as one over whole ranges, if it is more than a reference and is not a function. */
function asWhole(formula: string): string {
  let isWorkedOut = false;
  rewriteCode(formula, (code) => {
    isWorkedOut = /[-+*/^&=<>%(]/.test(code) && !/^\s*LAMBDA\(/i.test(code);
    return code;
  });
  return isWorkedOut ? `_WHOLE(${formula})` : formula;
}

/** Univer's formula engine, loaded with the add-in and with a book of constants and formulas. A sheet's id is its index. */
export class UniverBook {
  private readonly univer = new Univer({ logLevel: LogLevel.SILENT });
  private readonly injector = this.univer.__getInjector();
  private readonly errors = new Map<string, unknown[][]>();
  private readonly constants = new ConstantRanges();
  private readonly watcher: Watcher;
  private readonly extents = new Map<string, number>();
  private last?: IAllRuntimeData;
  private sheets: Sheet[] = [];

  constructor(
    private readonly book: Book,
    addIn: AddIn,
    outside: readonly OutsideRange[],
  ) {
    const plugin = this.injector.createInstance(UniverFormulaEnginePlugin, {});
    plugin.onStarting();
    plugin.onReady();
    // The engine asks a workbook model for a sheet's size, and there is none: the cells are handed to it directly.
    Object.assign(this.injector.get(IFormulaCurrentConfigService), {
      getSheetRowColumnCount: () => ({ rowCount: SHEET_ROWS, columnCount: SHEET_COLUMNS }),
    });
    this.watcher = new Watcher(this.injector.get(Interpreter), this.injector.get(IFormulaRuntimeService), book);
    const surroundings: Surroundings = {
      onError: (id, { row, column }, result) => this.errors.set(`${id},${row},${column}`, result),
      constantsAt: (reference) => this.constantsAt(reference),
    };
    const functions = this.injector.get(IFunctionService);
    functions.registerExecutors(
      ...addIn.functions.map((definition) => new AddInFunction(addIn, definition, surroundings)),
      new Outside(outside, addIn),
      new Rows(functions.getExecutor('ROWS') as BaseFunction),
      new CountFilled(functions.getExecutor('COUNTA') as BaseFunction, (id) => this.rowsInUse(id)),
      new Constant(),
      new Single(),
      new Whole(),
      new SpillReference((id, at) => this.spillAt(id, at)),
    );
    const intersects = book.sheets.some((sheet) => sheet.cells.some(({ legacy }) => legacy === 'single'));
    const outsideNames = outside.map(({ name }, at): DefinedName => ({ name, formula: `_OUTSIDE(${at})` }));
    [...book.names, ...outsideNames].forEach(({ name, formula, sheet }, at) =>
      this.injector.get(IDefinedNamesService).registerDefinedName(UNIT, {
        id: `name${at}`,
        name,
        formulaOrRefString: toEngineText(intersects ? asWhole(formula) : formula),
        localSheetId: sheet === undefined ? undefined : this.idOf(sheet),
      }),
    );
    for (const { name, sheet, area, headers, hasHeader, hasTotals } of book.tables ?? []) {
      this.injector.get(ISuperTableService).registerTable(UNIT, name, {
        sheetId: this.idOf(sheet),
        // Univer makes the map from a record. It would not recognize a map from another realm, such as a test's.
        titleMap: Object.fromEntries(headers.map((header, at) => [header, at])) as unknown as Map<string, number>,
        range: {
          startRow: area.row,
          startColumn: area.column,
          endRow: area.row + area.rows - 1,
          endColumn: area.column + area.columns - 1,
        },
        showHeader: hasHeader,
        showFooter: hasTotals,
      });
    }
  }

  /** Whether the engine has a function of this name, as it is typed. */
  knows(name: string): boolean {
    return this.injector.get(IFunctionService).hasExecutor(name.replace(/^PENSION\./, '_XLDUDF_PENSION_'));
  }

  /** Calculates every formula once, or those that are due `again`, starting from the spills that the last call left. */
  async calculate(
    again?: readonly Trace['cell'][],
  ): Promise<{ sheets: Sheet[]; circular: { sheet: string; row: number; column: number }[] }> {
    const service = this.injector.get(ICalculateFormulaService);
    const subscription = service.executionCompleteListener$.subscribe((data: IAllRuntimeData) => (this.last = data));
    this.errors.clear();
    this.watcher.begin(again);
    await service.execute(this.dataset());
    subscription.unsubscribe();
    const circular = (this.last?.circularReferences ?? []).map(({ sheetId, row, column }) => ({
      sheet: this.book.sheets[Number(sheetId)].name,
      row,
      column,
    }));
    this.sheets = this.book.sheets.map((sheet, id) => this.results(sheet, String(id)));
    return { sheets: this.sheets, circular };
  }

  /** What was seen of each formula in the last calculation. */
  get traces(): Trace[] {
    return [...this.watcher.traces.values()];
  }

  /** Every area that a formula has filled or tried to, however briefly. */
  get spills(): Region[] {
    return [...this.watcher.spills.values()];
  }

  dispose(): void {
    this.univer.dispose();
  }

  private idOf(sheet: string): string {
    return String(this.book.sheets.findIndex(({ name }) => name === sheet));
  }

  private spillAt(id: string, at: Position): Area | undefined {
    if (this.book.sheets[Number(id)]?.get(at)?.formula === undefined) return undefined;
    const runtime = this.injector.get(IFormulaRuntimeService);
    const isWorkedOut = runtime.getUnitData()[UNIT]?.[id]?.getValue(at.row, at.column);
    const last = isWorkedOut ? undefined : this.sheets[Number(id)]?.get(at)?.spill;
    return last ?? toArea(at, runtime.getUnitArrayFormula()[UNIT]?.[id]?.[at.row]?.[at.column]);
  }

  /** The spills of this calculation so far, and of the last. */
  private spillsOn(id: string): Area[] {
    return [this.injector.get(IFormulaRuntimeService).getUnitArrayFormula(), this.last?.arrayFormulaRange]
      .flatMap((ranges) => Object.values(ranges?.[UNIT]?.[id] ?? {}))
      .flatMap((row) => Object.values(row as Record<number, IRange>))
      .map((spill) => toArea({ row: spill.startRow, column: spill.startColumn }, spill));
  }

  private rowsInUse(id: string): number {
    const typed = entryOf(this.extents, id, () => this.book.sheets[Number(id)].extent.rows);
    return this.spillsOn(id).reduce((most, { row, rows }) => Math.max(most, row + rows), typed);
  }

  /** A large range of constants that nothing spills into, such as a census with room to grow. */
  private constantsAt(reference: BaseReferenceObject): Grid | undefined {
    const area = plainArea(reference);
    if (!area || area.rows * area.columns < LARGE_RANGE || reference.getUnitId() !== UNIT) return undefined;
    const id = reference.getSheetId();
    if (this.spillsOn(id).some((spill) => overlap(area, spill))) return undefined;
    return this.constants.get(this.book.sheets[Number(id)], area);
  }

  private formulaText({ formula = '', copiedFrom, row, column }: BookCell): string {
    const text = toEngineText(formula);
    if (!copiedFrom) return text;
    return this.injector
      .get(LexerTreeBuilder)
      .moveFormulaRefOffset(text, column - copiedFrom.column, row - copiedFrom.row);
  }

  private dataset(): IFormulaDatasetConfig {
    const bySheet = <T>(make: (sheet: Sheet, id: string) => T): Record<string, Record<string, T>> => ({
      [UNIT]: Object.fromEntries(this.book.sheets.map((sheet, id) => [id, make(sheet, String(id))])),
    });
    const matrix = <T>(cells: readonly BookCell[], make: (cell: BookCell) => T): ObjectMatrix<T> => {
      const made = new ObjectMatrix<T>();
      for (const cell of cells) made.setValue(cell.row, cell.column, make(cell));
      return made;
    };
    const formulas = (sheet: Sheet): BookCell[] => sheet.cells.filter(({ formula }) => formula !== undefined);
    const wholeColumns = [...this.book.names, ...this.book.sheets.flatMap(formulas)].some(({ formula }) =>
      refersToWholeColumn(formula ?? ''),
    );
    return {
      allUnitData: bySheet((sheet, id) => ({
        cellData: matrix(sheet.cells, (cell) => {
          if (cell.value !== undefined) return toCellData(cell.value);
          // What reads a formula before its turn gets its last result.
          const last = this.sheets[Number(id)]?.get(cell)?.value;
          return { f: this.formulaText(cell), ...(last !== undefined && toCellData(last)) };
        }),
        rowCount: wholeColumns ? Math.min(SHEET_ROWS, sheet.extent.rows + ROOM_TO_SPILL) : SHEET_ROWS,
        columnCount: SHEET_COLUMNS,
        rowData: {},
        columnData: {},
      })),
      unitStylesData: { [UNIT]: new Styles() },
      unitSheetNameMap: { [UNIT]: Object.fromEntries(this.book.sheets.map(({ name }, id) => [name, String(id)])) },
      formulaData: bySheet((sheet) => matrix(formulas(sheet), (cell) => ({ f: this.formulaText(cell) })).getMatrix()),
      arrayFormulaCellData: bySheet((_, id) => this.spiltCells(id).getMatrix()),
      arrayFormulaRange: this.last?.arrayFormulaRange ?? {},
      forceCalculate: true,
      dirtyRanges: [],
      dirtyNameMap: {},
      dirtyDefinedNameMap: {},
      dirtyUnitFeatureMap: {},
      dirtyUnitOtherFormulaMap: {},
    };
  }

  /** The cells of the last calculation's spills. Univer also keeps those of a spill that shrank or was blocked on the way. */
  private spiltCells(id: string): ObjectMatrix<Nullable<ICellData>> {
    const cells = new ObjectMatrix<Nullable<ICellData>>();
    const all = this.last?.arrayFormulaCellData[UNIT]?.[id];
    for (const { spill } of this.sheets[Number(id)]?.cells ?? [])
      for (const { row, column } of spill && spill.rows * spill.columns > 1 ? positionsIn(spill) : [])
        cells.setValue(row, column, all?.getValue(row, column));
    return cells;
  }

  private results(input: Sheet, id: string): Sheet {
    const sheet = new Sheet(input.name);
    const [own, spilt] = [this.last?.unitData[UNIT]?.[id], this.last?.arrayFormulaCellData[UNIT]?.[id]];
    for (const cell of input.cells) {
      if (cell.formula === undefined) {
        sheet.set(cell);
        continue;
      }
      const first = toContent(own?.getValue(cell.row, cell.column) ?? { v: '#CALC!' });
      const blocked = isFault(first) && first.error === '#SPILL!';
      const spill = toArea(
        cell,
        blocked ? undefined : this.last?.arrayFormulaRange[UNIT]?.[id]?.[cell.row]?.[cell.column],
      );
      for (const at of positionsIn(spill).slice(1)) {
        sheet.set({ ...at, value: this.explained(toContent(spilt?.getValue(at.row, at.column)), id, cell, at) });
      }
      sheet.set({ ...cell, spill, value: this.explained(first, id, cell, cell) });
    }
    return sheet;
  }

  /** An error value with the message that the add-in gave while the formula at `anchor` was calculated. */
  private explained(value: Content, id: string, anchor: Position, at: Position): Content {
    if (!isFault(value)) return value;
    const result = this.errors.get(`${id},${anchor.row},${anchor.column}`) ?? [];
    const matches = (cell: unknown): cell is ErrorValue =>
      typeof cell === 'object' && (cell as ErrorValue).code === value.error;
    const inPlace = result[at.row - anchor.row]?.[at.column - anchor.column];
    const message = (matches(inPlace) ? inPlace : result.flat().find(matches))?.message;
    return message ? { ...value, message } : value;
  }
}
