import { checkResultSize, type Written } from './result';

/** A `Spill` once its values are written. */
export class WrittenSpill {
  constructor(
    readonly kind: 'block' | 'table',
    readonly rows: Written[][],
  ) {}
}

/** Refuses a range of results, `down` by `across`, as soon as one of them shows that it cannot fit. */
export function checkTiledSize({ kind, rows }: WrittenSpill, down: number, across: number): void {
  if (kind === 'block') return checkResultSize(rows.length, down * across + 1);
  const extent = (count: number, size: number): number => (size > 1 ? count * (size + 1) - 1 : count);
  checkResultSize(extent(down, rows.length), extent(across, rows[0].length));
}

/** Blocks as one block: the keys once, then a column of values for each. */
function sideBySide(results: readonly unknown[]): unknown[][] {
  const byKey = results.map((result) =>
    result instanceof WrittenSpill ? new Map(result.rows.map(([key, value]) => [key, value])) : result,
  );
  const keys = new Set(byKey.flatMap((values) => (values instanceof Map ? [...values.keys()] : [])));
  checkResultSize(keys.size, results.length + 1);
  return [...keys].map((key) => [
    key,
    ...byKey.map((values) => (values instanceof Map ? (values.get(key) ?? '') : values)),
  ]);
}

/**
 * The results for a range of inputs as one range. Tables keep the places of their inputs, with an empty row or column
 * between them unless each is a single row or column. Anything that is not a `WrittenSpill` fills one cell.
 */
export function tile(results: readonly (readonly unknown[])[]): unknown[][] {
  const all = results.flat();
  if (all.some((result) => result instanceof WrittenSpill && result.kind === 'block')) return sideBySide(all);
  const rowsOf = (result: unknown): readonly (readonly unknown[])[] =>
    result instanceof WrittenSpill ? result.rows : [[result]];
  const tallest = all.reduce<number>((most, result) => Math.max(most, rowsOf(result).length), 1);
  const widest = all.reduce<number>((most, result) => Math.max(most, rowsOf(result)[0].length), 1);
  const rowGap = tallest > 1 ? 1 : 0;
  const columnGap = widest > 1 ? 1 : 0;
  const height = results.length * (tallest + rowGap) - rowGap;
  const width = results[0].length * (widest + columnGap) - columnGap;
  checkResultSize(height, width);
  const tiled = Array.from({ length: height }, () => new Array<unknown>(width).fill(''));
  results.forEach((line, down) =>
    line.forEach((result, across) =>
      rowsOf(result).forEach((row, at) =>
        tiled[down * (tallest + rowGap) + at].splice(across * (widest + columnGap), row.length, ...row),
      ),
    ),
  );
  return tiled;
}
