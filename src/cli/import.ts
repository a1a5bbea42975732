import { basename } from 'node:path';
import { ENCODINGS, type ImportedTable } from '../import/imported';
import { readTables } from '../import/read-file';
import { choiceFlag, type Command, textFlag } from './command';
import { noteGuessedEncoding, readInput } from './files';
import { display, formatFlag, render } from './output';

function choose(tables: readonly ImportedTable[], wanted: string): ImportedTable {
  const matches = /^\d+$/.test(wanted)
    ? tables.filter((_, at) => at + 1 === Number(wanted))
    : tables.filter(({ name }) => name.toLowerCase().includes(wanted.toLowerCase()));
  if (matches.length === 1) return matches[0];
  throw new Error(
    `${matches.length} tables match "${wanted}". Give a number from 1 to ${tables.length}; without --table they are listed.`,
  );
}

export const importTable: Command = {
  usage: 'FILE [--table NUMBER|NAME] [--format csv|table|json] [--encoding NAME] [--keyed-by selection|attained]',
  summary: 'Print a table from an XTbML, CSV or .xlsx file, as the functions read it; list them if there are several.',
  operands: 1,
  flags: { table: 'string', format: 'string', encoding: 'string', 'keyed-by': 'string' },
  run([file], flags) {
    const options = {
      encoding: choiceFlag(flags, 'encoding', ENCODINGS),
      keyedBy: choiceFlag(flags, 'keyed-by', ['selection', 'attained']),
    };
    const { tables, encoding } = readTables(readInput(file), basename(file), options);
    if (!options.encoding) noteGuessedEncoding(encoding, file);
    const wanted = textFlag(flags, 'table');
    if (wanted === undefined && tables.length > 1) {
      console.log(
        render(
          [
            ['table', 'name', 'kind', 'rows'],
            ...tables.map(({ name, kind, rows }, at) => [at + 1, name, kind, rows.length - 1]),
          ],
          formatFlag(flags),
        ),
      );
      console.error(`The file holds ${tables.length} tables. Choose one with --table.`);
      return 0;
    }
    const { rows, notes, problem } = choose(tables, wanted ?? '1');
    if (problem) throw new Error(display(problem.en));
    console.log(render(rows, formatFlag(flags, 'csv')));
    for (const { en } of notes) console.error(en);
    return 0;
  },
};
