import { entryOf } from '../../core/maps';
import { type Area, areaAddress, cellAddress, parseArea, parseCell, type Position, positionsIn } from '../address';
import type { Content, Sheet } from '../book';
import { escapeXml, parseXml, tag, type XmlElement } from '../xml';
import type { Freezing } from './freezing';
import { storedValue } from './values';

/** A stretch of a document, and what takes its place. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** `edits` are in the order of the document. */
export function edited(source: string, edits: readonly Edit[]): string {
  const pieces = edits.map(({ start, text }, at) => source.slice(edits[at - 1]?.end ?? 0, start) + text);
  return pieces.join('') + source.slice(edits.at(-1)?.end ?? 0);
}

/** What a cell is to hold. Its formula stays only if `formula` is there. */
interface Change {
  readonly value?: Content;
  readonly formula?: { readonly spill?: Area };
}

/** By row and column. */
function changesOf(stored: Sheet, fresh: Sheet, freezing: Freezing): Map<number, Map<number, Change>> {
  const rows = new Map<number, Map<number, Change>>();
  const set = ({ row, column }: Position, change: Change): void =>
    void entryOf(rows, row, () => new Map<number, Change>()).set(column, change);
  const formulas = stored.cells.filter(({ formula }) => formula !== undefined);
  const known = formulas.filter((cell) => fresh.get(cell)?.formula !== undefined);
  for (const cell of known) {
    for (const area of [cell.spill, fresh.get(cell)?.spill])
      for (const at of area ? positionsIn(area) : []) set(at, { value: fresh.get(at)?.value });
  }
  for (const cell of formulas) {
    const { formula, value, spill } = fresh.get(cell) ?? {};
    if (freezing.has(cell)) set(cell, { value });
    else set(cell, formula === undefined ? { value: cell.value, formula: {} } : { value, formula: { spill } });
  }
  return rows;
}

/** Writes the cells of one sheet, with the prefix and the default styles of its document. */
class CellWriter {
  private readonly prefix: string;

  constructor(
    private readonly worksheet: XmlElement,
    private readonly fixRanges: (formula: string) => string | undefined,
  ) {
    this.prefix = worksheet.fullName.slice(0, -worksheet.name.length);
  }

  element(name: string, attributes: Parameters<typeof tag>[1], ...content: (string | string[])[]): string {
    return tag(this.prefix + name, attributes, ...content);
  }

  cell(at: Position, { value, formula }: Change, old: XmlElement | undefined, row: XmlElement | undefined): string {
    const stored = formula && old?.first('f');
    const { type, xml } = storedValue(value, Boolean(stored), this.prefix);
    const attributes = {
      ...(old?.attributes ?? { s: this.styleAt(at, row) }),
      r: cellAddress(at),
      t: type,
      cm: stored && old?.attribute('cm'),
      vm: undefined,
    };
    return this.element('c', attributes, stored ? this.formula(stored, formula.spill) : '', xml);
  }

  private formula(stored: XmlElement, spill: Area | undefined): string {
    const ref = spill && stored.attribute('t') === 'array' ? areaAddress(spill) : stored.attribute('ref');
    return this.element('f', { ...stored.attributes, ref }, escapeXml(this.fixRanges(stored.text) ?? stored.text));
  }

  /** The style that a cell shows while it is not in the file. */
  private styleAt({ column }: Position, row: XmlElement | undefined): string | undefined {
    if (/^(1|true)$/.test(row?.attribute('customFormat') ?? '')) return row?.attribute('s');
    return this.worksheet
      .all('cols', 'col')
      .find((col) => Number(col.attribute('min')) <= column + 1 && column < Number(col.attribute('max')))
      ?.attribute('style');
  }
}

/** Elements by their place, which one without an address takes from the one before. */
function byPlace(elements: readonly XmlElement[], placeOf: (address: string) => number): Map<number, XmlElement> {
  let place = -1;
  return new Map(
    elements.map((element) => {
      const address = element.attribute('r');
      place = address === undefined ? place + 1 : placeOf(address);
      return [place, element];
    }),
  );
}

function placesIn(...maps: ReadonlyMap<number, unknown>[]): number[] {
  return [...new Set(maps.flatMap((map) => [...map.keys()]))].sort((a, b) => a - b);
}

/** The stated size of a sheet, grown to hold its results. */
function grownDimension(worksheet: XmlElement, { rows, columns }: Area): Edit[] {
  return worksheet.all('dimension').map((dimension) => {
    const old = parseArea(dimension.attribute('ref') ?? 'A1');
    const ref = areaAddress({
      ...old,
      rows: Math.max(old.rows, rows - old.row),
      columns: Math.max(old.columns, columns - old.column),
    });
    return { start: dimension.start, end: dimension.end, text: tag(dimension.fullName, { ref }) };
  });
}

/** The XML of a sheet with fresh results, and without its frozen formulas. Undefined for a sheet with no formulas. */
export function sheetWithValues(source: string, stored: Sheet, fresh: Sheet, freezing: Freezing): string | undefined {
  const changes = changesOf(stored, fresh, freezing);
  const worksheet = changes.size > 0 ? parseXml(source).first('worksheet') : undefined;
  const data = worksheet?.first('sheetData');
  if (!worksheet || !data) return undefined;
  const writer = new CellWriter(worksheet, (formula) => freezing.withFixedRanges(formula, stored.name));
  const asItIs = ({ start, end }: XmlElement): string => source.slice(start, end);
  const rows = byPlace(data.all('row'), (address) => Number(address) - 1);
  const lines = placesIn(rows, changes).map((row) => {
    const line = rows.get(row);
    const changed = changes.get(row);
    if (!changed) return asItIs(line as XmlElement);
    const cells = byPlace(line?.all('c') ?? [], (address) => parseCell(address).column);
    const written = placesIn(cells, changed).map((column) => {
      const change = changed.get(column);
      const old = cells.get(column);
      return change ? writer.cell({ row, column }, change, old, line) : asItIs(old as XmlElement);
    });
    const others = (line?.children ?? []).filter(({ name }) => name !== 'c').map(asItIs);
    return writer.element('row', { ...line?.attributes, r: row + 1, spans: undefined }, written, others);
  });
  return edited(source, [
    ...grownDimension(worksheet, fresh.extent),
    { start: data.start, end: data.end, text: writer.element('sheetData', data.attributes, lines) },
  ]);
}
