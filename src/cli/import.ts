import { basename } from 'node:path';
import { namesWith } from '../cells/life/choice';
import { sexIn } from '../cells/life/headings';
import { ENCODINGS, type ImportedTable, KEYINGS } from '../import/imported';
import { readTables } from '../import/read-file';
import { choiceFlag, type Command, textFlag } from './command';
import { noteGuessedEncoding, readInput } from './files';
import { display, formatFlag, render } from './output';

/** Each name without the words that all share: a common title may hold a year or a sex of its own. */
function distinguishing(names: readonly string[]): string[] {
  const words = names.map((name) => name.split(' '));
  return words.map((own) => own.filter((word, at) => words.some((other) => other[at] !== word)).join(' '));
}

/** By its number, by whole words of its name, or else by any part of it. */
function choose(tables: readonly ImportedTable[], wanted: string): ImportedTable {
  const numbered = /^\d+$/.test(wanted);
  if (numbered && tables[Number(wanted) - 1]) return tables[Number(wanted) - 1];
  const names = tables.map(({ name }) => name);
  const partOf = (name: string): boolean => !sexIn(wanted) && name.toLowerCase().includes(wanted.toLowerCase());
  const searches =
    numbered && wanted.length < 4
      ? []
      : [
          namesWith(distinguishing(names), wanted),
          namesWith(names, wanted),
          names.flatMap((name, at) => (partOf(name) ? at : [])),
        ];
  const found = searches.find(({ length }) => length === 1) ?? searches.find(({ length }) => length > 0) ?? [];
  const matches = found.map((at) => tables[at]);
  if (matches.length === 1) return matches[0];
  throw new Error(
    `${matches.length} tables match "${wanted}". Give a number from 1 to ${tables.length}; without --table they are listed.`,
  );
}

export const importTable: Command = {
  usage: 'FILE [--table NUMBER|NAME|YEAR] [--format csv|table|json] [--encoding NAME] [--keyed-by selection|attained]',
  summary:
    'Print a table from an XTbML, CSV, text or .xlsx file, as the functions read it; list them if there are several.',
  operands: 1,
  flags: { table: 'string', format: 'string', encoding: 'string', 'keyed-by': 'string' },
  run([file], flags) {
    const options = {
      encoding: choiceFlag(flags, 'encoding', ENCODINGS),
      keyedBy: choiceFlag(flags, 'keyed-by', KEYINGS),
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
    const { rows, notes, problem, needs } = choose(tables, wanted ?? '1');
    if (problem && needs === 'keyedBy')
      throw new Error(`${problem.en} Give --keyed-by selection or --keyed-by attained.`);
    if (problem) throw new Error(display(problem.en));
    console.log(render(rows, formatFlag(flags, 'csv')));
    for (const { en } of notes) console.error(display(en));
    return 0;
  },
};
