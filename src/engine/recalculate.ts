import { cellAddress, type Position, positionsIn } from '../workbook/address';
import { type Book, type BookCell, type Content, isFault, Sheet } from '../workbook/book';
import { calledNames, plainWords, refersToOtherBook, refersToWholeColumn } from '../workbook/formula-text';
import type { AddIn } from './add-in';
import type { OutsideRange } from './outside-range';
import { UniverBook } from './univer';

/** A cell that the engine could not evaluate, and why. */
export interface Problem extends Position {
  readonly sheet: string;
  readonly reason: string;
}

export interface Recalculated {
  readonly book: Book;
  readonly problems: readonly Problem[];
}

/** A formula that reads a spill may be reached before it, so the book is calculated until nothing moves. */
const MOST_PASSES = 25;
const TOLERANCE = 1e-10;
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

function sameContent(a: Content | undefined, b: Content | undefined): boolean {
  if (typeof a === 'number' && typeof b === 'number')
    return Math.abs(a - b) <= TOLERANCE * Math.max(Math.abs(a), Math.abs(b), 1e-3);
  return isFault(a) && isFault(b) ? a.error === b.error : (a ?? '') === (b ?? '');
}

/** The places where two versions of a sheet differ, from the top. */
export function differences(before: Sheet, after: Sheet): Position[] {
  const places = [...after.cells, ...before.cells.filter((cell) => !after.get(cell))];
  return places
    .filter((at) => !sameContent(before.get(at)?.value, after.get(at)?.value))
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
  const [called, words] = [calledNames(formula), plainWords(formula)];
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

/** Why a formula from before dynamic arrays cannot be trusted here: Excel would cut its result to the stored cells. */
function misfit(stored: BookCell, result: BookCell | undefined): string | undefined {
  if (stored.legacy === undefined || !result?.spill) return undefined;
  const { rows, columns } = stored.spill ?? { rows: 1, columns: 1 };
  const blocked = isFault(result.value) && result.value.error === '#SPILL!';
  const fits = !blocked && result.spill.rows === rows && result.spill.columns === columns;
  return fits ? undefined : 'its result is not the size of its cells, and implicit intersection is not evaluated';
}

async function settle(engine: UniverBook): Promise<{ sheets: Sheet[]; problems: Problem[] }> {
  let { sheets, circular } = await engine.calculate();
  let moving: Problem[] = [];
  const spills = sheets.some((sheet) => sheet.cells.some(({ spill }) => spill && spill.rows * spill.columns > 1));
  for (let pass = 1; spills && pass < MOST_PASSES && (pass === 1 || moving.length > 0); pass++) {
    const before = sheets;
    ({ sheets, circular } = await engine.calculate());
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

/** Every formula calculated afresh. A cell that cannot be evaluated becomes an error, and is listed. */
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
    sheet.set({ row, column, value: { error: '#NAME?', message: `Not evaluated: ${reason}.` } });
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
      input.sheets.forEach((sheet, at) => {
        for (const cell of sheet.cells.filter(({ formula }) => formula !== undefined)) {
          const isHere = (problem: Problem): boolean =>
            problem.sheet === sheet.name && cellAddress(problem) === cellAddress(cell);
          const reason = unsettled.find(isHere)?.reason ?? misfit(cell, sheets[at].get(cell));
          if (reason) giveUp(sheet, cell, reason);
        }
      });
      if (problems.length === known) return { book: { ...stored, sheets }, problems: [...problems, ...unsettled] };
    }
  } finally {
    engine.dispose();
  }
}
