import { entryOf } from '../core/maps';
import { positionsIn } from '../workbook/address';
import { overlap } from './constant-ranges';
import { keyOf, type Region, type Trace } from './watcher';

/** Which formulas read which cells. */
export class Readers {
  private readonly ofCells = new Map<string, Trace[]>();
  private readonly ofRanges = new Map<string, { readonly region: Region; readonly traces: Trace[] }>();

  constructor(traces: Iterable<Trace>) {
    for (const trace of traces) {
      for (const region of trace.reads) {
        const { rows, columns } = region;
        if (rows * columns === 1) entryOf(this.ofCells, keyOf(region), () => []).push(trace);
        else
          entryOf(this.ofRanges, `${keyOf(region)},${rows},${columns}`, () => ({ region, traces: [] })).traces.push(
            trace,
          );
      }
    }
  }

  /** The formulas that read any cell of `region`, and that have not been taken for the same range already. */
  take(region: Region): Trace[] {
    const found = positionsIn(region).map((at) => this.ofCells.get(keyOf({ ...at, sheet: region.sheet })) ?? []);
    for (const [key, range] of this.ofRanges) {
      if (range.region.sheet !== region.sheet || !overlap(range.region, region)) continue;
      found.push(range.traces);
      this.ofRanges.delete(key);
    }
    return found.flat();
  }
}

/**
 * Every formula that rests on `sources`, however indirectly, with the first source that it rests on.
 * `filledBy` gives the cells that a formula's result would fill.
 */
export function dependantsOf(
  sources: readonly Region[],
  traces: Iterable<Trace>,
  filledBy: (cell: Trace['cell']) => Region,
): { region: Region; source: Region }[] {
  if (sources.length === 0) return [];
  const readers = new Readers(traces);
  const seen = new Set(sources.map(keyOf));
  const queue = sources.map((source) => ({ region: source, source }));
  for (const { region, source } of queue) {
    for (const { cell } of readers.take(region)) {
      if (seen.has(keyOf(cell))) continue;
      seen.add(keyOf(cell));
      queue.push({ region: filledBy(cell), source });
    }
  }
  return queue.slice(sources.length);
}

/** The formulas that read, or may have read, a formula that was worked out after them. */
export function tooEarly(traces: readonly Trace[]): Trace['cell'][] {
  const dynamic = traces.filter(({ isDynamic }) => isDynamic);
  const turns = new Map(traces.map((trace, turn) => [trace, turn]));
  const readers = new Readers(dynamic);
  const early = new Set(traces.filter(({ stretches }) => stretches));
  // From the last back, since a range's readers are taken only once.
  for (let turn = traces.length - 1; turn > 0 && dynamic.length > 0; turn--)
    for (const reader of readers.take({ ...traces[turn].cell, rows: 1, columns: 1 }))
      if ((turns.get(reader) ?? turn) < turn) early.add(reader);
  return [...early].map(({ cell }) => cell);
}
