import { loadAddIn } from '../engine/add-in';
import { differences, recalculate } from '../engine/recalculate';
import { cellAddress, type Position, quoteSheet } from '../workbook/address';
import { type Book, isFault } from '../workbook/book';
import { readXlsx } from '../workbook/xlsx/read';
import { type Command, textFlag } from './command';
import { readInput } from './files';
import { findRange } from './find-range';
import { display, formatFlag, render } from './output';
import { PATHS } from './paths';

const MOST_PRINTED = 5_000_000;

function placeOf(sheet: string, at: Position): string {
  return display(`${/^[\p{L}\p{N}_]+$/u.test(sheet) ? sheet : quoteSheet(sheet)}!${cellAddress(at)}`);
}

function changes(stored: Book, fresh: Book): string[] {
  return fresh.sheets.flatMap((sheet, at) =>
    differences(stored.sheets[at], sheet).map((place) => {
      const [before, after] = [stored.sheets[at], sheet].map(
        (version) => display(version.get(place)?.value) || '(empty)',
      );
      return `${placeOf(sheet.name, place)}: stored ${before}, recalculated ${after}`;
    }),
  );
}

/** Each formula's first error, with the add-in's message. */
function faults(book: Book): string[] {
  return book.sheets.flatMap((sheet) =>
    sheet.cells.flatMap(({ formula, spill }) => {
      const fault = formula === undefined ? undefined : sheet.values(spill).flat().find(isFault);
      return fault && spill
        ? `${placeOf(sheet.name, spill)}: ${display(`${fault.error} ${fault.message ?? ''}`).trim()}`
        : [];
    }),
  );
}

export const recalc: Command = {
  usage: 'FILE.xlsx [--sheet NAME] [--range A1:D9|NAME] [--format table|csv|json] [--check]',
  summary: 'Recalculate a workbook and print a sheet or range; --check lists the cells that differ from those stored.',
  operands: 1,
  flags: { sheet: 'string', range: 'string', format: 'string', check: 'boolean' },
  async run([file], flags) {
    const format = formatFlag(flags);
    const stored = readXlsx(readInput(file));
    const { book, problems } = await recalculate(stored, loadAddIn(PATHS.dist));
    const prints = !flags.check || flags.sheet !== undefined || flags.range !== undefined || flags.format !== undefined;
    if (prints) {
      const { sheet, area } = findRange(book, textFlag(flags, 'sheet'), textFlag(flags, 'range'));
      if (area.rows * area.columns > MOST_PRINTED)
        throw new Error(`That is more than ${MOST_PRINTED} cells to print. Give a smaller --range.`);
      console.log(render(sheet.values(area), format));
    }
    const errors = [
      ...problems.map((problem) => `${placeOf(problem.sheet, problem)}: not evaluated, because ${problem.reason}`),
      ...faults(book),
    ];
    for (const line of errors) console.error(line);
    if (book.date1904)
      console.error(
        'This workbook counts dates from 1904, so the add-in reads its serial dates as 1,462 days too early.',
      );
    if (!flags.check) return errors.length > 0 ? 1 : 0;
    const changed = changes(stored, book);
    const formulas = stored.sheets
      .flatMap((sheet) => sheet.cells)
      .filter(({ formula }) => formula !== undefined).length;
    for (const line of [
      ...changed,
      `${formulas} formulas recalculated; ${changed.length} cells differ from their stored values.`,
    ]) {
      (prints ? console.error : console.log)(line);
    }
    return changed.length + problems.length > 0 ? 1 : 0;
  },
};
