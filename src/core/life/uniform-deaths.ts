import { span, sumOf } from '../numeric';
import type { Life } from './status';

/** Level or growing payments over whole years, `m` a year. */
export interface Regular {
  readonly term: number;
  readonly m: number;
  readonly deferral: number;
  readonly guarantee: number;
  readonly growth: number;
  readonly arrears: boolean;
}

/** A year's m payments of 1/m, each with its time in the year and its value at the year's start. */
function instalments(v: number, { m, arrears }: Regular): { time: number; value: number }[] {
  return (arrears ? span(1, m) : span(0, m - 1)).map((k) => ({ time: k / m, value: v ** (k / m) / m }));
}

/** An annuity-certain over whole years, summed by the year and not by the payment. */
export function certainAnnuity(rate: number, annuity: Regular): number {
  const v = 1 / (1 + rate);
  let total = 0;
  for (let year = 0, weight = 1; year < annuity.term; year++, weight *= v * (1 + annuity.growth)) total += weight;
  return total * v ** annuity.deferral * sumOf(instalments(v, annuity), ({ value }) => value);
}

/**
 * A life annuity over whole years from any age. Under uniform deaths l is linear between birthdays, so a year's payments
 * are worth a fixed mix of l at three birthdays in a row. The table must be closed.
 */
export function fractionalAgeAnnuity(rate: number, life: Life, annuity: Regular): number {
  const { term, deferral, guarantee, growth } = annuity;
  const v = 1 / (1 + rate);
  const first = Math.floor(life.age + deferral);
  const { endAge } = life.table;
  const mix = [0, 0, 0, 0];
  for (const { time, value } of instalments(v, annuity)) {
    const past = life.age + deferral - first + time;
    mix[Math.floor(past)] += value * (1 - (past % 1));
    mix[Math.floor(past) + 1] += value * (past % 1);
  }
  const l = (year: number): number => life.table.survivors(first + year);
  let total = 0;
  for (
    let year = guarantee, weight = (v * (1 + growth)) ** year;
    year < Math.min(term, endAge - first);
    year++, weight *= v * (1 + growth)
  ) {
    total += weight * (mix[0] * l(year) + mix[1] * l(year + 1) + mix[2] * l(year + 2));
  }
  return (
    (total * v ** deferral) / life.table.survivors(life.age) +
    life.alive(deferral) * certainAnnuity(rate, { ...annuity, term: guarantee })
  );
}
