import { hashOf } from './calls/draw';

/** What is recorded of a result: a hash of its shape and text, and a figure for each key or column. */
export type Digest = [layout: string, ...figures: number[]];

interface Part {
  readonly label: string;
  /** The value beside a key, or a weighted mean of a column, whose uneven weights tell its rows apart. */
  readonly figure: number;
  readonly size: number;
}

const TOLERANCE = 1e-9;
/** A figure that is a difference of others carries their rounding error, however small it is itself. */
const NOISE = 1e-12;

function partOf(label: unknown, cells: readonly unknown[]): Part[] {
  let figure = 0;
  let size = 0;
  let weights = 0;
  cells.forEach((cell, at) => {
    if (typeof cell !== 'number') return;
    const weight = 1 + ((at * 0.6180339887) % 1);
    figure += weight * cell;
    size += weight * Math.abs(cell);
    weights += weight;
  });
  return weights === 0
    ? []
    : [{ label: typeof label === 'string' ? label : 'value', figure: figure / weights, size: size / weights }];
}

export function partsOf(result: unknown[][]): Part[] {
  const isBlock =
    result[0].length === 2 && typeof result[0][1] !== 'string' && result.every(([key]) => typeof key === 'string');
  return isBlock
    ? result.flatMap(([key, value]) => partOf(key, [value]))
    : result[0].flatMap((header, column) =>
        partOf(
          header,
          result.map((row) => row[column]),
        ),
      );
}

export function digestOf(result: unknown[][]): Digest {
  const layout = result.map((row) => row.map((cell) => (typeof cell === 'number' ? 0 : cell)));
  return [
    `${result.length}x${result[0].length} ${hashOf(layout, 5)}`,
    ...partsOf(result).map(({ figure }) => Number(figure.toPrecision(12))),
  ];
}

export const agree = (released: number, today: number, size: number, largest: number) =>
  Math.abs(released - today) <= TOLERANCE * size + NOISE * largest;

export interface Difference {
  readonly label: string;
  readonly released: unknown;
  readonly today: unknown;
}

/** @param labelled The same result with English labels. */
export function differences([layout, ...figures]: Digest, result: unknown[][], labelled = result): Difference[] {
  const [today] = digestOf(result);
  if (today !== layout) return [{ label: 'shape and text', released: layout, today }];
  const parts = partsOf(labelled);
  const largest = Math.max(1, ...parts.map(({ size }) => size));
  return parts.flatMap(({ label, figure, size }, at) =>
    agree(figures[at], figure, size, largest) ? [] : [{ label, released: figures[at], today: figure }],
  );
}
