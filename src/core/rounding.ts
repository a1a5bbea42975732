import Decimal from 'decimal.js';

/** Decimal arithmetic at 40 digits. A float becomes the shortest decimal that reads back as it, so 1.005 is 1.005. */
export const Exact = Decimal.clone({ precision: 40, rounding: Decimal.ROUND_HALF_UP });
export type Exact = Decimal;

/** 四捨五入, 切捨て and 切上げ. Like Excel's ROUND, ROUNDDOWN and ROUNDUP, each is symmetric about zero. */
export type Rounding = 'half up' | 'down' | 'up';

const MODES: Record<Rounding, Decimal.Rounding> = {
  'half up': Decimal.ROUND_HALF_UP,
  down: Decimal.ROUND_DOWN,
  up: Decimal.ROUND_UP,
};

/** A float is read at Excel's 15 digits, so that noise such as 0.1 + 0.2 does not round up. */
function toExact(value: number | Exact): Exact {
  return typeof value === 'number' && !Number.isInteger(value) ? new Exact(value.toPrecision(15)) : new Exact(value);
}

/** The multiple of `unit` that `value` rounds to. */
export function roundToUnit(value: number | Exact, unit: number | Exact, rounding: Rounding = 'half up'): Exact {
  return toExact(value).toNearest(toExact(unit), MODES[rounding]);
}

/** `value` at `decimals` places; a negative count rounds to tens, hundreds and so on. */
export function roundExact(value: number | Exact, decimals: number, rounding: Rounding = 'half up'): Exact {
  return roundToUnit(value, new Exact(`1e${-decimals}`), rounding);
}

/** `roundExact` as a float. With no `decimals`, nothing is rounded. */
export function round(value: number, decimals?: number, rounding: Rounding = 'half up'): number {
  return decimals === undefined ? value : roundExact(value, decimals, rounding).toNumber();
}
