import { toSerial } from '../../dates/calendar';
import { NOISE } from '../../numeric';

/** How far two figures of this size may differ and still be equal: float noise. */
export function noiseIn(figure: number): number {
  return NOISE + 1e-13 * Math.abs(figure);
}

function rounding(toWhole: (size: number) => number): (x: number, digits: number) => number {
  return (x, digits) => {
    const places = Math.trunc(digits);
    const unit = 10 ** Math.abs(places);
    const whole = Math.sign(x) * toWhole(Math.abs(places < 0 ? x / unit : x * unit));
    return places < 0 ? whole * unit : whole / unit;
  };
}

/** 1 or 0, unless the difference that was tested has no value. */
function truth(holds: boolean, difference: number): number {
  return holds ? 1 : Number.isNaN(difference) ? NaN : 0;
}

/** What each operator does to plain numbers. True is 1, and NaN stands for "no value". */
export const OPERATORS = {
  add: (x: number, y: number): number => x + y,
  subtract: (x: number, y: number): number => x - y,
  multiply: (x: number, y: number): number => x * y,
  divide: (x: number, y: number): number => (y === 0 ? NaN : x / y),
  power: (x: number, y: number): number => {
    const result = x ** y;
    return Number.isFinite(result + x + y) && (x !== 0 || y !== 0) ? result : NaN;
  },
  min: (x: number, y: number): number => Math.min(x, y),
  max: (x: number, y: number): number => Math.max(x, y),
  atLeast: (x: number, y: number): number => truth(x - y > -noiseIn(y), x - y),
  above: (x: number, y: number): number => truth(x - y >= noiseIn(y), x - y),
  equal: (x: number, y: number): number => truth(Math.abs(x - y) < noiseIn(y), x - y),
  int: (x: number): number => Math.floor(x + noiseIn(x)),
  abs: (x: number): number => Math.abs(x),
  round: rounding((size) => Math.floor(size + 0.5 + noiseIn(size))),
  roundUp: rounding((size) => Math.max(0, Math.ceil(size - noiseIn(size)))),
  roundDown: rounding((size) => Math.floor(size + noiseIn(size))),
  date: (year: number, month: number, day: number): number =>
    year >= 1900 && year < 10_000
      ? toSerial({ year: Math.trunc(year), month: Math.trunc(month), day: Math.trunc(day) })
      : NaN,
};

export type PlainOperator = keyof typeof OPERATORS;

export function isPlain(op: string): op is PlainOperator {
  return op in OPERATORS;
}
