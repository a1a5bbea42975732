import { cellAddress, type Position, positionsIn } from '../workbook/address';
import { type Book, type Content, isFault, Sheet } from '../workbook/book';
import { calledNames, plainWords, refersToOtherBook, refersToWholeColumn } from '../workbook/formula-text';
import type { AddIn } from './add-in';
import { dependantsOf, tooEarly } from './dependants';
import { type FaultyCell, faultyCells } from './faults';
import type { OutsideRange } from './outside-range';
import { UniverBook } from './univer';
import type { Region, Trace } from './watcher';

/** A cell that the engine could not evaluate, and why. */
export interface Problem extends Position {
  readonly sheet: string;
  readonly reason: string;
}

export interface Recalculated {
  /** A formula that is unknown has given way to an error. */
  readonly book: Book;
  readonly problems: readonly Problem[];
  /** The number of other formulas that rest on those. */
  readonly dependants: number;
  /** The cells that the problems and their dependants fill. */
  readonly unknown: readonly Region[];
  /** The formulas that were evaluated, and gave an error. */
  readonly faults: readonly FaultyCell[];
}

/** A difference between numbers that does not count, beyond rounding error: an amount, or a share of the larger. */
export interface Tolerance {
  readonly amount?: number;
  readonly share?: number;
}

/** A formula that reads a spill may be reached before it, so the book is calculated until nothing moves. */
const MOST_PASSES = 25;
/** With more formulas than this, finding those that can move takes longer than working them all out again. */
const MOST_TRACED = 3_000;
const ROUNDING_ERROR = 1e-10;
/** Syntax that the engine's parser handles itself. */
const SPECIAL_FORMS = new Set(['LET', 'LAMBDA']);
/** Functions that depend on the moment, or on formats, hidden rows and other parts of a workbook that are not read. */
const UNREPEATABLE = new Set([
  'NOW',
  'TODAY',
  'RAND',
  'RANDBETWEEN',
  'RANDARRAY',
  'CELL',
  'INFO',
  'SHEET',
  'SHEETS',
  'SUBTOTAL',
  'AGGREGATE',
  'FORMULATEXT',
  'ISFORMULA',
]);
const COUNTS_EMPTY = new Set(['ROWS', 'COUNTBLANK']);

function sameContent(a: Content | undefined, b: Content | undefined, { amount = 0, share = 0 }: Tolerance): boolean {
  if (typeof a === 'number' && typeof b === 'number') {
    const size = Math.max(Math.abs(a), Math.abs(b));
    return Math.abs(a - b) <= ROUNDING_ERROR * Math.max(size, 1e-3) + amount + share * size;
  }
  return isFault(a) && isFault(b) ? a.error === b.error : (a ?? '') === (b ?? '');
}

/** The places where two versions of a sheet differ, from the top. */
export function differences(before: Sheet, after: Sheet, tolerance: Tolerance = {}): Position[] {
  const places = [...after.cells, ...before.cells.filter((cell) => !after.get(cell))];
  return places
    .filter((at) => !sameContent(before.get(at)?.value, after.get(at)?.value, tolerance))
    .sort((a, b) => a.row - b.row || a.column - b.column);
}

/** A sheet with every stored result taken out, so that none can pass for a new one. */
function withoutResults(stored: Sheet): Sheet {
  const sheet = new Sheet(stored.name);
  const formulas = stored.cells.filter(({ formula }) => formula !== undefined);
  for (const cell of stored.cells) sheet.set(cell);
  for (const { spill } of formulas) if (spill) positionsIn(spill).forEach((at) => sheet.delete(at));
  for (const cell of formulas) sheet.set({ ...cell, value: undefined });
  return sheet;
}

function obstacle(formula: string, book: Book, engine: UniverBook, seen = new Set<string>()): string | undefined {
  if (refersToOtherBook(formula)) return 'it refers to another workbook';
  const called = calledNames(formula);
  const words = plainWords(formula);
  const names = book.names.filter(({ name }) => [...called, ...words].includes(name.toUpperCase()));
  const isLocal = (name: string): boolean =>
    words.includes(name) || names.some((defined) => defined.name.toUpperCase() === name);
  const unknown = called.find((name) => !engine.knows(name) && !SPECIAL_FORMS.has(name) && !isLocal(name));
  if (unknown) return `there is no function ${unknown}`;
  const unrepeatable = called.find((name) => UNREPEATABLE.has(name));
  if (unrepeatable) return `${unrepeatable} depends on more than the values of cells`;
  if (refersToWholeColumn(formula) && called.some((name) => COUNTS_EMPTY.has(name)))
    return 'it counts the rows of a whole column';
  for (const { name, formula: meaning } of names) {
    const reason = seen.has(name) ? undefined : obstacle(meaning, book, engine, seen.add(name));
    if (reason) return reason;
  }
  return undefined;
}

/** Only what rests on a spill, as large as it has ever been, or on a formula that came too early, can move in a later pass. */
async function settle(engine: UniverBook): Promise<{ sheets: Sheet[]; problems: Problem[] }> {
  let { sheets, circular } = await engine.calculate();
  let moving: Problem[] = [];
  const alone = (cell: Trace['cell']): Region => ({ ...cell, rows: 1, columns: 1 });
  for (let pass = 1, known = 0; pass < MOST_PASSES && circular.length === 0; pass++) {
    const { spills, traces } = engine;
    const isSettled = moving.length === 0 && spills.length === known;
    if (isSettled && pass > 1) break;
    const isTraced = traces.length <= MOST_TRACED;
    const early = isTraced
      ? tooEarly(traces)
      : traces.flatMap(({ cell, isDynamic, stretches }) => (isDynamic || stretches ? cell : []));
    if (isSettled && early.length === 0) break;
    known = spills.length;
    const sources = [...spills, ...early.map(alone)];
    const again = isTraced
      ? [...sources, ...dependantsOf(sources, traces, alone).map(({ region }) => region)]
      : undefined;
    const before = sheets;
    ({ sheets, circular } = await engine.calculate(again));
    moving = sheets.flatMap((sheet, at) =>
      differences(before[at], sheet).map(({ row, column }) => ({
        sheet: sheet.name,
        row,
        column,
        reason: 'its value does not settle',
      })),
    );
  }
  return {
    sheets,
    problems: [...circular.map((at) => ({ ...at, reason: 'it is part of a circular reference' })), ...moving],
  };
}

function notEvaluated(reason: string): Content {
  return { error: '#NAME?', message: `Not evaluated: ${reason}.` };
}

/** The results, with an error in every cell that is unknown: IFERROR and the like would pass one off as a number. */
function withUnknowns(stored: Book, sheets: Sheet[], problems: Problem[], traces: readonly Trace[]): Recalculated {
  // The size of an unknown result is unknown too, so it is taken to be as large as it was when stored.
  const filledBy = (cell: Trace['cell']): Region => {
    const spills = [stored.sheets, sheets].map((version) => version[cell.sheet].get(cell)?.spill);
    const size = (side: 'rows' | 'columns'): number => Math.max(...spills.map((spill) => spill?.[side] ?? 1));
    return { sheet: cell.sheet, row: cell.row, column: cell.column, rows: size('rows'), columns: size('columns') };
  };
  const sources = problems.map((at) => filledBy({ ...at, sheet: sheets.findIndex(({ name }) => name === at.sheet) }));
  const dependants = dependantsOf(sources, traces, filledBy);
  const fill = (region: Region, reason: string): void =>
    positionsIn(region).forEach((at) => sheets[region.sheet].set({ ...at, value: notEvaluated(reason) }));
  for (const { region, source } of dependants)
    fill(region, `it rests on ${sheets[source.sheet].name}!${cellAddress(source)}`);
  sources.forEach((region, at) => fill(region, problems[at].reason));
  const book = { ...stored, sheets };
  return {
    book,
    problems,
    dependants: dependants.length,
    unknown: [...sources, ...dependants.map(({ region }) => region)],
    faults: faultyCells(book, traces),
  };
}

/** Every formula calculated afresh. A cell that cannot be evaluated becomes an error, and so does all that rests on it. */
export async function recalculate(
  stored: Book,
  addIn: AddIn,
  outside: readonly OutsideRange[] = [],
): Promise<Recalculated> {
  const input = { ...stored, sheets: stored.sheets.map(withoutResults) };
  const engine = new UniverBook(input, addIn, outside);
  const problems: Problem[] = [];
  const giveUp = (sheet: Sheet, { row, column }: Position, reason: string): void => {
    problems.push({ sheet: sheet.name, row, column, reason });
    sheet.set({ row, column, value: notEvaluated(reason) });
  };
  try {
    for (const sheet of input.sheets) {
      for (const cell of sheet.cells) {
        const reason =
          cell.legacy === 'data table' ? 'it is a Data Table' : cell.formula && obstacle(cell.formula, stored, engine);
        if (reason) giveUp(sheet, cell, reason);
      }
    }
    for (;;) {
      const known = problems.length;
      const { sheets, problems: unsettled } = await settle(engine);
      const { traces } = engine;
      const doubts = traces.flatMap(({ cell, doubt }) =>
        doubt
          ? { ...cell, sheet: sheets[cell.sheet].name, reason: `its implicit intersection within ${doubt} is in doubt` }
          : [],
      );
      for (const problem of [...unsettled, ...doubts]) {
        const sheet = input.sheets.find(({ name }) => name === problem.sheet);
        if (sheet?.get(problem)?.formula !== undefined) giveUp(sheet, problem, problem.reason);
      }
      if (problems.length === known) return withUnknowns(stored, sheets, [...problems, ...unsettled], traces);
    }
  } finally {
    engine.dispose();
  }
}
