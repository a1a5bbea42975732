export const SHEET_ROWS = 1_048_576;
export const SHEET_COLUMNS = 16_384;

/** A cell's place, counted from 0. */
export interface Position {
  readonly row: number;
  readonly column: number;
}

export interface Area extends Position {
  readonly rows: number;
  readonly columns: number;
}

function columnName(column: number): string {
  return (column >= 26 ? columnName(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
}

export function cellAddress({ row, column }: Position, mark = ''): string {
  return `${mark}${columnName(column)}${mark}${row + 1}`;
}

export function lastCell({ row, column, rows, columns }: Area): Position {
  return { row: row + rows - 1, column: column + columns - 1 };
}

/** `A1:B5`, or with `mark` "$", `$A$1:$B$5`. */
export function areaAddress(area: Area, mark = ''): string {
  return area.rows * area.columns === 1
    ? cellAddress(area, mark)
    : `${cellAddress(area, mark)}:${cellAddress(lastCell(area), mark)}`;
}

/** An area's rows across the whole sheet: `$1:$5`. */
export function rowsAddress({ row, rows }: Area): string {
  return `$${row + 1}:$${row + rows}`;
}

export function parseCell(address: string): Position {
  const [, letters = '', digits = '0'] = /^\$?([A-Z]{1,3})\$?(\d{1,7})$/.exec(address.toUpperCase()) ?? [];
  const column = [...letters].reduce((total, letter) => total * 26 + letter.charCodeAt(0) - 64, 0) - 1;
  const row = Number(digits) - 1;
  if (row < 0 || row >= SHEET_ROWS || column >= SHEET_COLUMNS) {
    throw new Error(`"${address}" is not a cell. Write one such as B5, or a range such as A1:D20.`);
  }
  return { row, column };
}

export function parseArea(address: string): Area {
  const [a, b = a] = address.split(':', 2).map(parseCell);
  return {
    row: Math.min(a.row, b.row),
    column: Math.min(a.column, b.column),
    rows: Math.abs(a.row - b.row) + 1,
    columns: Math.abs(a.column - b.column) + 1,
  };
}

export function positionsIn(area: Area): Position[] {
  return Array.from({ length: area.rows * area.columns }, (_, at) => ({
    row: area.row + Math.floor(at / area.columns),
    column: area.column + (at % area.columns),
  }));
}

export function quoteSheet(name: string): string {
  return `'${name.replace(/'/g, "''")}'`;
}

/** `'My sheet'!A1` as its sheet, if it names one, and the rest. */
export function splitReference(reference: string): { sheet?: string; cells: string } {
  const [, quoted, plain, cells] = /^(?:(?:'(.+)'|([^!]+))!)?(.*)$/s.exec(reference) ?? [];
  return { sheet: quoted?.replace(/''/g, "'") ?? plain, cells };
}
