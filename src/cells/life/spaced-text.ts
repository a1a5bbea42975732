import { type Grid, isBlank } from '../cell';
import { refusal } from '../messages';

const FIGURE = /^[≤<]?[-−]?\d*(,\d{3})*(\.\d*)?(e[-+]?\d+)?[%‰年歳週月日]?([-–+~～]\d*)?$/i;

/** `0 週`, `100 and over` and `≤ 20` are each one field. */
function fieldsOf(line: string): string[] {
  return line
    .replace(/(\d)\s+(?=[年歳週月日～])|([≤<])\s+/g, '$1$2')
    .replace(/(\d) (and|or) (over|older)/, '$1+')
    .trim()
    .split(/\s+/);
}

function isFigures(fields: readonly string[]): boolean {
  return fields.length > 1 && fields.every((field) => FIGURE.test(field)) && /\d/.test(fields[0]);
}

function isData(line: string): boolean {
  return line.length < 5_000 && !line.trim().includes('\t') && isFigures(fieldsOf(line));
}

/** Whether text is a table whose figures are parted by spaces. Its first lines are enough to tell. */
export function isSpaced(lines: readonly string[]): boolean {
  const sample = lines.slice(0, 200).filter((line) => line.trim() !== '');
  const first = sample.findIndex(isData);
  if (first < 0 || /^\S*[,;]\S*$/.test(sample[first - 1]?.trim() ?? '')) return false;
  return sample.slice(first).filter(isData).length > (sample.length - first) / 2;
}

/** Such lines as rows. A title stays whole. */
export function splitAtSpaces(lines: readonly string[]): string[][] {
  const width = fieldsOf(lines.find(isData) ?? '').length;
  const fitting = (line: string): string[] | undefined =>
    [fieldsOf(line), line.trim().split(/\s{2,}/)].find((fields) => fields.length === width);
  return lines.map((line, at) => {
    const fields = fieldsOf(line);
    if (isData(line) && fields.length !== width)
      throw refusal('tables.unevenLine', { line: at + 1, found: fields.length, width });
    const next = lines.slice(at + 1, at + 4).find((other) => other.trim() !== '') ?? '';
    const tabular = /^\s*([≤<\d]|(age|x|年齢)\s)/i.test(line) || isData(next);
    return (tabular && fitting(line)) || [line.trim()];
  });
}

/** The range in columns, where text was pasted into it a line to a cell. */
export function inColumns(grid: Grid): Grid {
  if (grid.length < 2 || !grid.slice(2).every((row) => row.slice(1).every(isBlank))) return grid;
  const lines = grid.map(([cell]) => (typeof cell === 'string' ? cell : ''));
  if (!isSpaced(lines) || grid.some(([cell]) => typeof cell !== 'string' && !isBlank(cell))) return grid;
  const rows = splitAtSpaces(lines);
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  return rows.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? null));
}
