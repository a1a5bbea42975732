import { rewriteCode } from './formula-text';
import { type Entered, isFormula, type SheetPlan } from './template';

const LONGEST_SHEET_NAME = 31;

/** Any text as a name that Excel accepts for a sheet. */
export function sheetName(text: string): string {
  const name = text
    .replace(/[\\/?*[\]:\p{Cc}]/gu, ' ')
    .replace(/\s+/g, ' ')
    .slice(-LONGEST_SHEET_NAME)
    .replace(/^[' ]+|[' ]+$/g, '');
  return name === '' || name.toLowerCase() === 'history' ? 'Table' : name;
}

/** Any text as a defined name. The prefix keeps it from reading as a cell or a number. */
export function definedName(text: string): string {
  return `Table_${
    text
      .normalize('NFKC')
      .replace(/[^\p{L}\p{Nd}]+/gu, '_')
      .slice(-40)
      .replace(/^_|_$/g, '') || 'imported'
  }`;
}

/** The least n from 1 for which no `make(item, n)` is taken. Excel's names ignore case. */
function freeNumber(
  items: readonly string[],
  taken: readonly string[],
  make: (item: string, n: number) => string,
): number {
  const used = new Set(taken.map((name) => name.toLowerCase()));
  let n = 1;
  while (items.some((item) => used.has(make(item, n).toLowerCase()))) n++;
  return n;
}

const numberedSheet = (name: string, n: number): string =>
  n === 1 ? name : `${name.slice(0, LONGEST_SHEET_NAME - 3 - String(n).length)} (${n})`;
const numberedName = (name: string, n: number): string => (n === 1 ? name : `${name}_${n}`);

/** The sheets with their names and defined names numbered, where need be, so that none is already in the workbook. */
export function withFreeNames(
  plans: readonly SheetPlan[],
  takenSheets: readonly string[],
  takenNames: readonly string[],
): SheetPlan[] {
  const names = plans.flatMap((plan) => plan.names.map(({ name }) => name));
  const sheetNames = plans.map(({ name }) => name);
  const sheetNumber = freeNumber(sheetNames, takenSheets, numberedSheet);
  const nameNumber = freeNumber(names, takenNames, numberedName);
  const renamed = (word: string): string => (names.includes(word) ? numberedName(word, nameNumber) : word);
  const rewritten = (cell: Entered): Entered =>
    isFormula(cell)
      ? { formula: rewriteCode(cell.formula, (code) => code.replace(/[\p{L}_][\p{L}\p{N}_.]*/gu, renamed)) }
      : cell;
  return plans.map((plan) => ({
    ...plan,
    name: numberedSheet(plan.name, sheetNumber),
    names: plan.names.map((named) => ({ ...named, name: renamed(named.name), sizedBy: named.sizedBy?.map(renamed) })),
    contents: plan.contents.map(({ at, rows }) => ({ at, rows: rows.map((row) => row.map(rewritten)) })),
  }));
}
