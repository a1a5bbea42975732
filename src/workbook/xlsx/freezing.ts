import { type Area, areaAddress, cellAddress, parseCell, quoteSheet, splitReference } from '../address';
import type { Book, BookCell, DefinedName, Sheet } from '../book';
import { calledNames, plainWords, rewriteCode, toStored } from '../formula-text';

const SPILL_CALL = /(?:_xlfn\.)?ANCHORARRAY\(([^()]*)\)/gi;
const CELL = /^\$?[A-Z]{1,3}\$?\d+$/i;

/** Which formulas give way to their values in a copy that needs no add-in, and how the others then read. */
export class Freezing {
  private readonly frozen = new Set<BookCell>();

  constructor(
    private readonly stored: Book,
    private readonly fresh: Book,
  ) {
    const formulas = stored.sheets.flatMap((sheet, at) =>
      sheet.cells.flatMap((cell) => {
        const isKnown = fresh.sheets[at].get(cell)?.formula !== undefined;
        return cell.formula === undefined ? [] : { sheet, cell, formula: cell.formula, isKnown };
      }),
    );
    for (const { sheet, cell, formula, isKnown } of formulas) {
      if (!this.needsAddIn(formula, sheet.name)) continue;
      if (!isKnown)
        throw new Error(
          `No copy was written, because ${sheet.name}!${cellAddress(cell)} uses the add-in and is unknown.`,
        );
      this.frozen.add(cell);
    }
    // A spill reference that cannot be written as a fixed range, such as one that is shared or worked out.
    for (const { sheet, cell, formula, isKnown } of this.frozen.size > 0 ? formulas : []) {
      if (isKnown && this.hasLooseSpill(formula, sheet.name, cell.copiedFrom !== undefined)) this.frozen.add(cell);
    }
  }

  get count(): number {
    return this.frozen.size;
  }

  has(cell: BookCell): boolean {
    return this.frozen.has(cell);
  }

  /**
   * A formula as it is stored, with each `A1#` of a frozen formula as the range that its values fill.
   * Undefined when there is a spill reference whose cell cannot be told.
   */
  withFixedRanges(formula: string, sheet: string | undefined): string | undefined {
    if (!/ANCHORARRAY/i.test(formula)) return formula;
    let understood = true;
    const text = rewriteCode(formula, (code, restore) => {
      if (/ANCHORARRAY\([^()]*\(/i.test(code)) understood = false;
      return code.replace(SPILL_CALL, (call, reference: string) => {
        const anchor = this.anchorOf(restore(reference), sheet);
        if (!anchor) understood = false;
        return anchor?.area ? `${quoteSheet(anchor.sheet.name)}!${areaAddress(anchor.area, '$')}` : call;
      });
    });
    return understood ? text : undefined;
  }

  /** The sheet of a cell or of a name for one, and the cells that it fills if it is frozen. */
  private anchorOf(reference: string, from: string | undefined): { sheet: Sheet; area?: Area } | undefined {
    const { sheet: name = from, cells } = splitReference(this.namesIn(reference, from)[0]?.formula ?? reference);
    const at = this.stored.sheets.findIndex((sheet) => sheet.name.toLowerCase() === name?.toLowerCase());
    if (!CELL.test(cells) || at < 0) return undefined;
    const sheet = this.stored.sheets[at];
    const cell = sheet.get(parseCell(cells));
    return { sheet, area: cell && this.frozen.has(cell) ? this.fresh.sheets[at].get(cell)?.spill : undefined };
  }

  /** The names that a formula may mean, with those local to its sheet first. */
  private namesIn(formula: string, sheet: string | undefined): DefinedName[] {
    const words = new Set([...calledNames(formula), ...plainWords(formula)]);
    return this.stored.names
      .filter(({ name }) => words.has(name.toUpperCase()))
      .sort((a, b) => Number(b.sheet === sheet) - Number(a.sheet === sheet));
  }

  /** A formula, and those of the names that it uses, however indirectly. */
  private withNames(formula: string, sheet: string): Pick<DefinedName, 'formula' | 'sheet'>[] {
    const found = new Set<Pick<DefinedName, 'formula' | 'sheet'>>([{ formula, sheet }]);
    for (const part of found) for (const name of this.namesIn(part.formula, sheet)) found.add(name);
    return [...found];
  }

  private needsAddIn(formula: string, sheet: string): boolean {
    return this.withNames(formula, sheet).some((part) =>
      calledNames(part.formula).some((name) => name.startsWith('PENSION.')),
    );
  }

  private hasLooseSpill(formula: string, sheet: string, isShared: boolean): boolean {
    if (isShared && /ANCHORARRAY/i.test(toStored(formula))) return true;
    return this.withNames(formula, sheet).some(
      (part) => this.withFixedRanges(toStored(part.formula), part.sheet) === undefined,
    );
  }
}
