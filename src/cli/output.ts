import { unparse } from 'papaparse';
import { type Content, isFault } from '../workbook/book';
import { choiceFlag, type Flags } from './command';

export type Rows = readonly (readonly (Content | null)[])[];
export type Format = 'table' | 'csv' | 'json';

export function formatFlag(flags: Flags, fallback: Format = 'table'): Format {
  return choiceFlag(flags, 'format', ['table', 'csv', 'json']) ?? fallback;
}

/** A value as a terminal shows it: at most `digits` digits, and no control characters from a workbook's text. */
export function display(value: Content | null | undefined, digits = 15): string {
  if (typeof value === 'number')
    return String(
      Number.isInteger(value) || Math.abs(value) >= 10 ** digits
        ? Math.round(value)
        : Number(value.toPrecision(digits)),
    );
  if (typeof value === 'boolean') return String(value).toUpperCase();
  return (isFault(value) ? value.error : (value ?? '')).replace(/\p{Cc}/gu, ' ');
}

/** The columns that text takes in a terminal, where Japanese characters take two. */
function width(text: string): number {
  return (
    text.length + (text.match(/[\u3000-\u9fff\uff01-\uff60]/g)?.length ?? 0) - (text.match(/\p{M}/gu)?.length ?? 0)
  );
}

function asTable(rows: Rows): string {
  const single = rows.length === 1 && rows[0].length === 1;
  const texts = rows.map((row) => row.map((value) => display(value, single ? 15 : 10)));
  // A line of text on its own, such as a title, runs over the columns and does not widen the first.
  const tabular = texts.filter((row) => row.filter(Boolean).length > 1);
  const widths = (texts[0] ?? []).map((_, column) =>
    tabular.reduce((most, row) => Math.max(most, width(row[column])), 0),
  );
  const line = (row: readonly string[], at: number): string =>
    row
      .map((text, column) => {
        const padding = ' '.repeat(Math.max(0, widths[column] - width(text)));
        return column === 0 && typeof rows[at][0] !== 'number' ? text + padding : padding + text;
      })
      .join('  ')
      .trimEnd();
  return texts
    .map(line)
    .join('\n')
    .replace(/\n{3,}/g, '\n\n');
}

/** In CSV, text that a spreadsheet would take for a formula gets an apostrophe in front. */
export function render(rows: Rows, format: Format): string {
  if (format === 'table') return asTable(rows);
  if (format === 'json') return `[\n${rows.map((row) => `  ${JSON.stringify(row)}`).join(',\n')}\n]`;
  const cells = rows.map((row) =>
    row.map((value) => (isFault(value) || typeof value === 'boolean' ? display(value) : value)),
  );
  return unparse(cells, { newline: '\n', escapeFormulae: /^(?!-$)[=+\-@\t\r]/ });
}
