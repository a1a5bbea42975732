/** Copying this many cells between threads takes a few milliseconds. */
const PARCEL_CELLS = 20_000;

type Rows = unknown[][];

/** An error value as it crosses between threads, where the host's own class would lose its code. */
export interface PlainError {
  readonly code: string;
  readonly message: string;
}

/** Some rows of a call's ranges, or of its result, each run of them with the slot of the range that it continues. */
export interface Parcel {
  readonly runs: readonly { readonly slot: number; readonly rows: Rows }[];
  readonly last: boolean;
}

function isError(cell: unknown): cell is PlainError {
  return typeof cell === 'object' && cell !== null;
}

function withErrors(rows: Rows, convert: (error: PlainError) => object): Rows {
  return rows.map((row) => (row.some(isError) ? row.map((cell) => (isError(cell) ? convert(cell) : cell)) : row));
}

/** Ranges in parcels small enough that sending one never holds up the page. An omitted range is not sent. */
export function* parcelsOf(ranges: readonly unknown[]): Generator<Parcel, void> {
  let runs: Parcel['runs'][number][] = [];
  let room = PARCEL_CELLS;
  for (const [slot, range] of ranges.entries()) {
    if (range === null || range === undefined) continue;
    const grid: Rows = !Array.isArray(range) ? [[range]] : Array.isArray(range[0]) ? range : [[]];
    const width = Math.max(1, grid[0].length);
    for (let row = 0; row < grid.length;) {
      if (room <= 0) {
        yield { runs, last: false };
        runs = [];
        room = PARCEL_CELLS;
      }
      const rows = grid.slice(row, row + Math.ceil(room / width));
      runs.push({ slot, rows: withErrors(rows, ({ code, message }) => ({ code, message })) });
      row += rows.length;
      room -= rows.length * width;
    }
  }
  yield { runs, last: true };
}

/** Adds a parcel to the ranges that have arrived so far. `revive` makes the receiver's own error values. */
export function unpack({ runs }: Parcel, ranges: Rows[], revive?: (error: PlainError) => object): void {
  for (const { slot, rows } of runs) {
    const range = (ranges[slot] ??= []);
    for (const row of revive ? withErrors(rows, revive) : rows) range.push(row);
  }
}
