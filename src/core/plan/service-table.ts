import { tailSums } from '../life/columns';
import { RADIX } from '../life/table';
import { sum, sumOf } from '../numeric';
import type { Member } from './member';
import { type Cause, CAUSES } from './plan';
import type { Valuer } from './valuer';

export type ServiceRow = Record<'age' | 'lx' | 'D', number> &
  Partial<
    Record<Cause | 'exactRetirement' | 'payScale' | 'N' | 'C' | 'M' | 'pay D' | 'pay N' | 'pay C' | 'pay M', number>
  >;

/**
 * The service table from entry, with dependent rates. C discounts a year's exits from when they happen; N and M sum up
 * to retirement; the pay columns are weighted by the pay scale and general pay growth from entry.
 */
export function serviceTable(valuer: Valuer, entrant: Member, radix = RADIX): ServiceRow[] {
  const { steps, exits, retiring } = valuer.career(entrant);
  const { decrements } = valuer.setting(entrant.sex);
  const origin = typeof valuer.rate === 'number' ? radix * valuer.discount(entrant.age) : radix;
  const firstScale = decrements.scaleNear(entrant.age, 0);
  const rows = steps.map(({ time, length, reached, pay, year }) => {
    const leaving = exits.filter((exit) => exit !== retiring && exit.booked >= time && exit.booked < time + length);
    const D = origin * reached * valuer.discount(time);
    const C = origin * sumOf(leaving, (exit) => exit.weight * sum(exit.rates) * valuer.discount(exit.time));
    return {
      age: entrant.age + time,
      lx: radix * reached,
      ...Object.fromEntries(CAUSES.map((cause, at) => [cause, year.rates[at]])),
      exactRetirement: year.exact,
      payScale: decrements.scaleNear(entrant.age + time, time),
      D,
      C,
      'pay D': D * pay * firstScale,
      'pay C': C * pay * firstScale,
    };
  });
  const [N, M, payN, payM] = (['D', 'C', 'pay D', 'pay C'] as const).map((column) =>
    tailSums(rows.map((row) => row[column])),
  );
  const summed = rows.map((row, at) => ({ ...row, N: N[at], M: M[at], 'pay N': payN[at], 'pay M': payM[at] }));
  if (!retiring) return summed;
  const { age, time, weight } = retiring;
  const scaled = valuer.basis.columns.payScale?.find(entrant.sex, Math.ceil(age), Math.floor(time))
    ? decrements.scaleNear(age, time)
    : undefined;
  return [...summed, { age, lx: radix * weight, payScale: scaled, D: origin * weight * valuer.discount(time) }];
}
