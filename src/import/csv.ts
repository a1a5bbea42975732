import { parse } from 'papaparse';
import { InputError } from '../core/errors';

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
  throw new InputError(
    `"${commas[0].trim()}" is ambiguous: its comma may mark decimals or thousands. Save the file with decimal points and no separators.`,
    `「${commas[0].trim()}」のカンマが小数点か桁区切りか分かりません。小数点はピリオド、桁区切りなしで保存し直してください。`,
  );
}

/** The fields of a file parted by commas, tabs or semicolons. */
export function parseCsv(whole: string): string[][] {
  const [line = '', stated] = /^sep=(.)\r?\n/i.exec(whole) ?? [];
  const text = whole
    .slice(line.length)
    .replace(/\r\n?/g, '\n')
    .replace(/\p{Cc}+$/u, '');
  const delimiter = stated ?? delimiterOf(text);
  const { data, errors } = parse<string[]>(text, { delimiter, newline: '\n' });
  const fault = errors.find(({ type }) => type === 'Quotes');
  if (!fault) return withDecimalPoints(data, delimiter);
  const row = (fault.row ?? 0) + 1;
  throw new InputError(`row ${row}: a quotation mark is not closed.`, `${row}行目: 引用符が閉じていません。`);
}
