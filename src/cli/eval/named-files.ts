import { readFileSync } from 'node:fs';
import type { OutsideRange } from '../../engine/outside-range';
import { csvRange } from '../../import/csv-range';
import { decode } from '../../import/decode';
import type { Encoding } from '../../import/imported';
import { plainWords } from '../../workbook/formula-text';
import { readXlsx } from '../../workbook/xlsx/read';
import { fileSize, noteGuessedEncoding } from '../files';
import { xlsxRange } from './xlsx-range';

const MOST_MEGABYTES = 400;
const NAME = /^[\p{L}_][\p{L}\p{N}_]*$/u;
const NOT_A_NAME = /^([A-Z]{1,3}\d+|R\d*(C\d*)?|C\d*|TRUE|FALSE)$/i;

/** One `--with NAME=FILE`, or `NAME=FILE.xlsx#PART`. */
export interface NamedFile {
  readonly name: string;
  readonly path: string;
  readonly part?: string;
}

function namedFile(given: string): NamedFile {
  const [, name, source] = /^([^=]+)=(.+)$/s.exec(given) ?? [];
  if (!name) throw new Error(`--with takes NAME=FILE, such as census=members.csv; not "${given}".`);
  if (!NAME.test(name) || NOT_A_NAME.test(name))
    throw new Error(`"${name}" cannot name a range. Use letters, digits and _, and nothing that reads as a cell.`);
  const [, path = source, part] = /^(.+?\.xls[xm])#(.+)$/is.exec(source) ?? [];
  return { name, path, part };
}

/** The values of `--with`, checked against the formula before any file is read. */
export function namedFiles(given: readonly string[], formula: string): NamedFile[] {
  const files = given.map(namedFile);
  const names = files.map(({ name }) => name.toUpperCase());
  const used = plainWords(formula);
  files.forEach(({ name, path }, at) => {
    if (names.indexOf(names[at]) < at) throw new Error(`--with names "${name}" twice.`);
    if (!used.includes(names[at])) throw new Error(`The formula does not use "${name}".`);
    const megabytes = Math.ceil(fileSize(path) / 2 ** 20);
    if (megabytes > MOST_MEGABYTES) throw new Error(`${path} is ${megabytes} MB; the limit is ${MOST_MEGABYTES} MB.`);
  });
  return files;
}

function rowsOf({ path, part }: NamedFile, stated: Encoding | undefined): OutsideRange['rows'] {
  const bytes = readFileSync(path);
  if (/\.xls[xm]?$/i.test(path)) return xlsxRange(readXlsx(bytes), part);
  const { text, encoding } = decode(bytes, stated);
  if (text.trimStart().startsWith('<')) throw new Error('It is XML. Make a CSV file of it with the import command.');
  if (!stated) noteGuessedEncoding(encoding, path);
  return csvRange(text);
}

export function readNamedFile(file: NamedFile, encoding?: Encoding): OutsideRange {
  try {
    return { name: file.name, rows: rowsOf(file, encoding) };
  } catch (error) {
    throw new Error(`${file.path}: ${(error as Error).message}`, { cause: error });
  }
}
