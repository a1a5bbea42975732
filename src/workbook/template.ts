import type { Language, Text } from '../core/errors';
import { sum } from '../core/numeric';
import { type Area, areaAddress, parseArea, parseCell, type Position, quoteSheet, rowsAddress } from './address';
import { type Book, Sheet } from './book';
import { type Look, LOOKS } from './looks';

/** What a template puts in a cell. Text is always text: only a `formula` is calculated. */
export type Entered = number | string | boolean | null | { readonly formula: string };

/** How a sheet prints: on A4, one page wide, with the sheet's name and the page number at the foot. */
export interface Page {
  readonly orientation: 'portrait' | 'landscape';
  /** What is printed; every cell in use if omitted. */
  readonly area?: Area;
  /** The rows of this area head every page. */
  readonly titles?: Area;
  /** The rows, counted from 0, that start a new page. */
  readonly breaks: readonly number[];
}

export interface Chart {
  /** A `scatter` takes its categories as figures along the horizontal axis. */
  readonly kind: 'line' | 'column' | 'fan' | 'scatter';
  readonly title: string;
  /** The cells that the chart covers. */
  readonly area: Area;
  readonly categories: Area;
  readonly series: readonly { readonly name: string; readonly values: Area }[];
}

export interface Named {
  readonly name: string;
  readonly area: Area;
  /** The name follows the result of the formula in its one cell. */
  readonly spilt?: boolean;
  /** The name has the area's rows across the whole sheet, so that it keeps a column that is inserted at the left. */
  readonly wholeRows?: boolean;
  /** The name has only the area's top left corner: as many rows and columns as the cells of these two names say. */
  readonly sizedBy?: readonly string[];
}

/** One sheet as data, for the .xlsx writer and the pane alike. Sheets refer to each other only through names. */
export interface SheetPlan {
  readonly name: string;
  readonly widths: readonly number[];
  readonly contents: readonly { readonly at: Position; readonly rows: readonly (readonly Entered[])[] }[];
  /** Later looks add to earlier ones. */
  readonly looks: readonly { readonly area: Area; readonly look: Look }[];
  readonly names: readonly Named[];
  readonly choices: readonly { readonly area: Area; readonly options: readonly string[] }[];
  readonly charts: readonly Chart[];
  readonly merges?: readonly Area[];
  /** In points, for the rows that do not size themselves. */
  readonly heights?: readonly { readonly row: number; readonly height: number }[];
  /** Landscape and one page wide if omitted. */
  readonly page?: Page;
}

export interface Template {
  readonly id: string;
  readonly title: Text;
  readonly summary: Text;
  readonly sheets: (language: Language) => SheetPlan[];
}

/** A formula, written without its `=`. */
export function f(formula: string): { formula: string } {
  return { formula };
}

export function isFormula(cell: Entered | undefined): cell is { formula: string } {
  return typeof cell === 'object' && cell !== null;
}

export function repeat<T>(value: T, times: number): T[] {
  return new Array<T>(times).fill(value);
}

/** A label and its value. `options` are those of a drop-down. */
export interface Line {
  readonly label: string;
  readonly value: Entered;
  readonly format?: string;
  readonly name?: string;
  readonly options?: readonly string[];
}

export interface SpilledTable {
  /** How many rows of data are formatted. */
  readonly rows: number;
  /** One for each column. */
  readonly formats: readonly string[];
  readonly name?: string;
}

/** A chart whose places are A1 addresses, with its series by name. */
interface AddressedChart extends Pick<Chart, 'kind' | 'title'> {
  readonly area: string;
  readonly categories: string;
  readonly series: Readonly<Record<string, string>>;
}

const LINE_HEIGHT = 16;

/** The lines that text needs in `width` characters, a Japanese character being as wide as two, with a little to spare. */
function linesOf(text: string, width: number): number {
  const length = text.length + (text.match(/[\u3000-\uff60]/g)?.length ?? 0);
  return Math.ceil((1.05 * length) / width);
}

/** Builds a `SheetPlan`. Places are A1 addresses. */
export class SheetBuilder implements SheetPlan {
  readonly contents: SheetPlan['contents'][number][] = [];
  readonly looks: SheetPlan['looks'][number][] = [];
  readonly names: SheetPlan['names'][number][] = [];
  readonly choices: SheetPlan['choices'][number][] = [];
  readonly charts: Chart[] = [];
  readonly merges: Area[] = [];
  readonly heights: { row: number; height: number }[] = [];
  page?: Page;

  constructor(
    readonly name: string,
    readonly widths: readonly number[],
  ) {}

  /** Enters rows of any length at `at`, under `name` if one is given, and returns the cells that they cover. */
  put(at: string, rows: readonly (readonly Entered[])[], name?: string): Area {
    const columns = rows.reduce((most, row) => Math.max(most, row.length), 1);
    const area = { ...parseCell(at), rows: rows.length, columns };
    this.contents.push({
      at: area,
      rows: rows.map((row) => Array.from({ length: columns }, (_, column) => row[column] ?? null)),
    });
    if (name) this.names.push({ name, area });
    return area;
  }

  look(area: string | Area, look: Look): this {
    this.looks.push({ area: typeof area === 'string' ? parseArea(area) : area, look });
    return this;
  }

  text(at: string, text: string, look: Look): this {
    return this.look(this.put(at, [[text]]), look);
  }

  /** The title in A1, with notes under it. */
  title(title: string, ...notes: string[]): this {
    notes.forEach((note, at) => this.text(`A${at + 2}`, note, LOOKS.note));
    return this.text('A1', title, LOOKS.title);
  }

  heading(at: string, text: string): this {
    return this.text(at, text, LOOKS.heading);
  }

  /** Text wrapped across the columns of `across`, such as `A5:D5`. Excel does not size a merged row, so this does. */
  paragraph(across: string, text: string, look: Look = {}, leastLines = 1): this {
    const area = parseArea(across);
    const width = sum(this.widths.slice(area.column, area.column + area.columns));
    this.contents.push({ at: area, rows: [[text]] });
    this.merges.push(area);
    this.heights.push({ row: area.row, height: LINE_HEIGHT * Math.max(leastLines, linesOf(text, width)) });
    return this.look(area, { ...look, align: 'left', wrap: true });
  }

  /** Gives the rows of `area` a height, in points. */
  spaced(area: string, height: number): this {
    const { row, rows } = parseArea(area);
    for (let down = 0; down < rows; down++) this.heights.push({ row: row + down, height });
    return this;
  }

  /** Sets the sheet up to print. `titles` is a range whose rows head every page; each of `breaks` is a cell that starts one. */
  print(
    orientation: Page['orientation'],
    { area, titles, breaks = [] }: { area?: string; titles?: string; breaks?: readonly string[] } = {},
  ): this {
    this.page = {
      orientation,
      area: area === undefined ? undefined : parseArea(area),
      titles: titles === undefined ? undefined : parseArea(titles),
      breaks: breaks.map((at) => parseCell(at).row),
    };
    return this;
  }

  /** Formats the columns of a table whose first row is its header. */
  columns(area: Area, formats: readonly string[], look: Look = {}): this {
    formats.forEach((format, at) =>
      this.look({ row: area.row + 1, column: area.column + at, rows: area.rows - 1, columns: 1 }, { ...look, format }),
    );
    return this.look({ ...area, rows: 1 }, LOOKS.header);
  }

  /** A headed table that the user fills in. */
  inputTable(at: string, rows: readonly (readonly Entered[])[], formats: readonly string[], name?: string): this {
    return this.columns(this.put(at, rows, name), formats, LOOKS.input);
  }

  /** Labelled values down two columns. A constant is marked as an input; a formula is a result. */
  figures(at: string, lines: readonly Line[], name?: string): this {
    const { row, column } = this.put(
      at,
      lines.map(({ label, value }) => [label, value]),
      name,
    );
    lines.forEach(({ value, format, name, options }, down) => {
      const area = { row: row + down, column: column + 1, rows: 1, columns: 1 };
      this.look(area, { ...(typeof value === 'object' ? { align: 'right' } : LOOKS.input), format });
      if (name) this.names.push({ name, area });
      if (options) this.choices.push({ area, options });
    });
    return this;
  }

  /** A formula that spills a block. `formats` are those of its values, from the top. */
  block(at: string, formula: string, formats: readonly string[], name?: string): this {
    const { row, column } = this.spill(at, formula, name);
    formats.forEach((format, down) =>
      this.look({ row: row + down, column: column + 1, rows: 1, columns: 1 }, { format, align: 'right' }),
    );
    return this;
  }

  /** A formula that spills a headed table. */
  table(at: string, formula: string, { rows, formats, name }: SpilledTable): this {
    const area = { ...this.spill(at, formula, name), rows: rows + 1, columns: formats.length };
    return this.columns(area, formats, { align: 'right' });
  }

  chart({ kind, title, area, categories, series }: AddressedChart): this {
    const plotted = Object.entries(series).map(([name, values]) => ({ name, values: parseArea(values) }));
    this.charts.push({ kind, title, area: parseArea(area), categories: parseArea(categories), series: plotted });
    return this;
  }

  private spill(at: string, formula: string, name?: string): Area {
    const area = this.put(at, [[{ formula }]]);
    if (name) this.names.push({ name, area, spilt: true });
    return area;
  }
}

/** What a name of a sheet refers to, as a formula. */
export function referenceOf(sheet: string, { area, spilt, wholeRows, sizedBy }: Omit<Named, 'name'>): string {
  const address = wholeRows ? rowsAddress(area) : areaAddress(area, '$');
  const cells = `${quoteSheet(sheet)}!${address}${spilt ? '#' : ''}`;
  // OFFSET would be shorter, but Excel would then value the plan again after every edit anywhere.
  return sizedBy ? `INDEX(${cells},1,1):INDEX(${cells},${sizedBy.join(',')})` : cells;
}

/** The constants, formulas and names of the sheets, not yet calculated. */
export function toBook(plans: readonly SheetPlan[]): Book {
  const sheets = plans.map(({ name, contents }) => {
    const sheet = new Sheet(name);
    for (const { at, rows } of contents) {
      rows.forEach((cells, down) =>
        cells.forEach((entered, across) => {
          if (entered === null || entered === '') return;
          sheet.set({
            row: at.row + down,
            column: at.column + across,
            ...(typeof entered === 'object' ? entered : { value: entered }),
          });
        }),
      );
    }
    return sheet;
  });
  const names = plans.flatMap((plan) =>
    plan.names.map((named) => ({ name: named.name, formula: referenceOf(plan.name, named) })),
  );
  return { sheets, names };
}
