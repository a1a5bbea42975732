import { parse } from 'papaparse';
import { isSpaced, splitAtSpaces } from '../cells/life/spaced-text';
import { refusal } from './messages';

const DELIMITERS = ['\t', ';', ','];
const DECIMAL_COMMA = /^\s*[-−]?(\d{1,3}([.\s]\d{3})+|\d+),\d+(e[+-]?\d+)?\s*[%‰]?\s*$/i;
const THOUSANDS = /^\s*[-−]?[1-9]\d{0,2},\d{3}\s*$/;

/** The delimiter that is on the most lines. A title or a note, which has none, does not mislead it. */
function delimiterOf(text: string): string {
  const lines = text
    .slice(0, 200_000)
    .replace(/"[^"]*"/g, '')
    .split(/[\r\n]+/);
  const counts = DELIMITERS.map((delimiter) => lines.filter((line) => line.includes(delimiter)).length);
  return DELIMITERS[counts.findIndex((count) => count >= 0.8 * Math.max(...counts))];
}

/** Where commas do not part the fields they may be decimal marks. One figure that can be nothing else settles it for the file. */
function withDecimalPoints(rows: string[][], delimiter: string): string[][] {
  const commas = delimiter === ',' ? [] : rows.flat().filter((cell) => DECIMAL_COMMA.test(cell));
  if (commas.length === 0) return rows;
  if (commas.some((cell) => !THOUSANDS.test(cell))) {
    return rows.map((row) =>
      row.map((cell) =>
        DECIMAL_COMMA.test(cell) || /^\s*-?[1-9]\d{0,2}([.\s]\d{3})+\s*$/.test(cell)
          ? cell.replace(/[.\s]/g, '').replace(',', '.')
          : cell,
      ),
    );
  }
  if (delimiter === '\t' || rows.some((row) => row.some((cell) => /^\s*-?\d+(\.\d+|(,\d{3}){2,})\s*$/.test(cell))))
    return rows;
  throw refusal('import.ambiguousComma', { figure: commas[0].trim() });
}

/** The fields of a file parted by commas, tabs, semicolons or spaces. */
export function parseCsv(whole: string): string[][] {
  const [line = '', stated] = /^sep=(.)\r?\n/i.exec(whole) ?? [];
  const text = whole
    .slice(line.length)
    .replace(/\r\n?/g, '\n')
    .replace(/\p{Cc}+$/u, '');
  const spaced = !stated && isSpaced(text.split('\n', 200)) && splitAtSpaces(text.split('\n'));
  if (spaced) return spaced;
  const delimiter = stated ?? delimiterOf(text);
  const { data, errors } = parse<string[]>(text, { delimiter, newline: '\n' });
  const fault = errors.find(({ type }) => type === 'Quotes');
  if (!fault) return withDecimalPoints(data, delimiter);
  throw refusal('import.openQuote', { row: (fault.row ?? 0) + 1 });
}
