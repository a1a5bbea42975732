import { lstatSync, writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import { loadAddIn } from '../engine/add-in';
import { recalculate, type Tolerance } from '../engine/recalculate';
import { copyWithValues } from '../workbook/xlsx/copy';
import { readXlsx } from '../workbook/xlsx/read';
import { type Command, type Flags, textFlag } from './command';
import { readInput } from './files';
import { findRange } from './find-range';
import { formatFlag, render } from './output';
import { PATHS } from './paths';
import { ProgressLine } from './progress';
import { changes, troubles } from './recalc-report';

const MOST_PRINTED = 5_000_000;

function toleranceFlag(flags: Flags): Tolerance | undefined {
  const given = textFlag(flags, 'tolerance');
  if (given === undefined) return undefined;
  if (!flags.check) throw new Error('--tolerance is for --check. Give both.');
  const [, digits, percent] = /^((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)(%?)$/i.exec(given) ?? [];
  const figure = Number(digits);
  if (Number.isFinite(figure)) return percent ? { share: figure / 100 } : { amount: figure };
  throw new Error(`--tolerance takes an amount, such as 0.5 or 1e-6, or a share, such as 0.01%; not "${given}".`);
}

/** The copy is always a new file, so no link or other spelling of a path can lead back to the source. */
function outFlag(flags: Flags, source: string): string | undefined {
  const path = textFlag(flags, 'out');
  if (path === undefined) return undefined;
  if (lstatSync(path, { throwIfNoEntry: false }))
    throw new Error(`"${path}" exists already, and --out never overwrites a file. Give a new name.`);
  if (extname(path).toLowerCase() !== extname(source).toLowerCase())
    throw new Error(`--out writes a workbook like the source, so its name must end in "${extname(source)}".`);
  return path;
}

export const recalc: Command = {
  usage:
    'FILE.xlsx [--sheet NAME] [--range A1:D9|NAME] [--format table|csv|json] [--check [--tolerance 0.5|0.01%]] [--out COPY.xlsx]',
  summary:
    'Recalculate a workbook and print a sheet or range; --check lists the cells that differ from those stored; --out writes a copy that needs no add-in.',
  operands: 1,
  flags: { sheet: 'string', range: 'string', format: 'string', check: 'boolean', tolerance: 'string', out: 'string' },
  async run([file], flags) {
    const format = formatFlag(flags);
    const tolerance = toleranceFlag(flags);
    const out = outFlag(flags, file);
    const bytes = readInput(file);
    const stored = readXlsx(bytes);
    const result = await recalculate(stored, new ProgressLine(process.stderr).watching(loadAddIn(PATHS.dist)));
    const { book, problems } = result;
    const prints = !(flags.check || out) || [flags.sheet, flags.range, flags.format].some((flag) => flag !== undefined);
    const say = prints ? console.error : console.log;
    if (prints) {
      const { sheet, area } = findRange(book, textFlag(flags, 'sheet'), textFlag(flags, 'range'));
      if (area.rows * area.columns > MOST_PRINTED)
        throw new Error(`That is more than ${MOST_PRINTED} cells to print. Give a smaller --range.`);
      console.log(render(sheet.values(area), format));
    }
    const errors = troubles(result);
    for (const line of errors) console.error(line);
    if (book.date1904)
      console.error(
        'This workbook counts dates from 1904, so the add-in reads its serial dates as 1,462 days too early.',
      );
    const changed = flags.check ? changes(stored, result, tolerance) : [];
    if (flags.check) {
      const formulas = book.sheets.flatMap((sheet) => sheet.cells).filter(({ formula }) => formula !== undefined);
      for (const line of changed) say(line);
      say(`${formulas.length} formulas recalculated; ${changed.length} cells differ from their stored values.`);
    }
    if (out) {
      const copy = copyWithValues(bytes, stored, book);
      writeFileSync(out, copy.bytes, { flag: 'wx' });
      say(`Wrote ${out}, with values in place of ${copy.replaced} ${copy.replaced === 1 ? 'formula' : 'formulas'}.`);
    }
    return (flags.check ? changed.length + problems.length : errors.length) > 0 ? 1 : 0;
  },
};
