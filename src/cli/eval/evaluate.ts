import { loadAddIn } from '../../engine/add-in';
import { valueOf } from '../../engine/lone-formula';
import { ENCODINGS } from '../../import/imported';
import { isFault } from '../../workbook/book';
import { choiceFlag, type Command, listFlag } from '../command';
import { display, formatFlag, render } from '../output';
import { PATHS } from '../paths';
import { namedFiles, readNamedFile } from './named-files';
import { ProgressLine } from '../progress';

export const evaluate: Command = {
  usage: "'=FORMULA' [--with NAME=FILE]... [--encoding NAME] [--format table|csv|json]",
  summary: 'Print the value of a formula. --with names the cells of a CSV file, or of FILE.xlsx#SHEET, for it to use.',
  operands: 1,
  flags: { format: 'string', with: 'strings', encoding: 'string' },
  async run([formula], flags) {
    const format = formatFlag(flags);
    const encoding = choiceFlag(flags, 'encoding', ENCODINGS);
    const files = namedFiles(listFlag(flags, 'with'), formula);
    if (encoding && files.length === 0) throw new Error('--encoding is for the files of --with, and there are none.');
    const progress = new ProgressLine(process.stderr);
    const ranges = files.map((file) => progress.during(`Reading ${file.name}`, () => readNamedFile(file, encoding)));
    const rows = await valueOf(formula, progress.watching(loadAddIn(PATHS.dist)), ranges);
    console.log(render(rows, format));
    const faults = rows.flat().filter(isFault);
    for (const message of new Set(faults.map(({ message }) => message))) {
      console.error(
        display(message ?? 'The error does not come from the add-in. Check the brackets, quotation marks and names.'),
      );
    }
    return faults.length > 0 ? 1 : 0;
  },
};
