import { tailSums } from '../../life/columns';
import { RADIX } from '../../life/table';
import { NOISE, sumOf } from '../../numeric';
import type { Valuer } from '../engine/valuer';
import type { Actives } from '../inputs/actives';
import { type Cause, CAUSES } from '../inputs/cause';

export type ServiceRow = Record<'age' | 'lx' | 'D', number> &
  Partial<
    Record<Cause | 'exactRetirement' | 'payScale' | 'N' | 'C' | 'M' | 'pay D' | 'pay N' | 'pay C' | 'pay M', number>
  >;

/**
 * The service table from entry, with dependent rates. C discounts a year's exits from when they happen; N and M sum up
 * to retirement; the pay columns are weighted by the pay scale and general pay growth from entry.
 */
export function serviceTable(valuer: Valuer, entrant: Actives, radix = RADIX): ServiceRow[] {
  return valuer.ofOne(entrant, (career) => {
    const { steps, retirement, batch } = career;
    const { rate, discounting, basis } = valuer;
    const exits = valuer.exitsOf(career).filter((exit) => exit !== retirement);
    const scale = valuer.payScaleOf(batch.lives);
    const origin = typeof rate === 'number' ? radix * discounting.factor(batch.age) : radix;
    const firstScale = scale.near(batch.age, 0);
    const rows = steps.map(({ time, length, age, reached, pay }) => {
      const year = valuer.decrementsOf(batch.lives).year(age, Math.floor(batch.service.at(0) + time + NOISE));
      const leaving = exits.filter(({ booked }) => booked >= time && booked < time + length);
      const D = origin * reached.at(0) * discounting.factor(time);
      const C =
        origin *
        sumOf(
          leaving,
          (exit) => sumOf(exit.chances, ({ probability }) => probability.at(0)) * discounting.factor(exit.time),
        );
      return {
        age: batch.age + time,
        lx: radix * reached.at(0),
        ...Object.fromEntries(
          CAUSES.flatMap((cause, at) =>
            cause === 'involuntary' && !basis.columns[cause] ? [] : [[cause, year.rates[at]]],
          ),
        ),
        exactRetirement: year.exact,
        payScale: scale.near(scale.reached(batch.age + time, age), time),
        D,
        C,
        'pay D': D * pay.at(0) * firstScale,
        'pay C': C * pay.at(0) * firstScale,
      };
    });
    const [N, M, payN, payM] = (['D', 'C', 'pay D', 'pay C'] as const).map((column) =>
      tailSums(rows.map((row) => row[column])),
    );
    const summed = rows.map((row, at) => ({ ...row, N: N[at], M: M[at], 'pay N': payN[at], 'pay M': payM[at] }));
    if (!retirement) return summed;
    const { age, time } = retirement;
    const staying = retirement.chances[0].probability.at(0);
    const hasScale = basis.columns.payScale?.find(batch.lives.sex, Math.ceil(age), Math.floor(time));
    const payScale = hasScale ? scale.near(age, time) : undefined;
    return [...summed, { age, lx: radix * staying, payScale, D: origin * staying * discounting.factor(time) }];
  });
}
