import { NOISE, onTick } from '../../numeric';
import type { Valuer } from '../engine/valuer';
import { balancesOf } from '../formula/analysis';
import { type Actives, columnFor, retirementAgeOf, yearsToRetirement } from '../inputs/actives';
import { allFormulas } from '../inputs/plan';
import { levelRate } from './entrants';

/** Members as they were some years ago: with pay worked back along the scale, and balances cut in proportion to service. */
function earlier(valuer: Valuer, actives: Actives, most: number): Actives {
  const { columns } = actives;
  const { age, service, pay, accrued, retiresIn, yearsAgo } = columns;
  const ago = (row: number): number => Math.min(most, service[row]);
  const left = (row: number): number => (ago(row) > 0 ? 1 - ago(row) / service[row] : 1);
  const balances = balancesOf(allFormulas(valuer.plan));
  const payThen = (row: number): number => {
    const scale = valuer.payScaleOf(valuer.livesOf(columns, row));
    const retirementAge = retirementAgeOf(valuer.plan, columns, row);
    const now = { age: scale.reached(age[row], Math.ceil(retirementAge) - 1), service: service[row] };
    const time = -(yearsAgo?.[row] ?? 0);
    try {
      const merit =
        ago(row) === 0 ? 1 : scale.ratio(now, { age: age[row] - ago(row), service: service[row] - ago(row) });
      return (pay[row] * merit * valuer.payIndex(time - ago(row))) / valuer.payIndex(time);
    } catch (error) {
      throw columns.blame(error, row);
    }
  };
  const then = {
    age: columnFor(actives, (row) => onTick(age[row] - ago(row))),
    service: columnFor(actives, (row) => onTick(service[row] - ago(row))),
    pay: columnFor(actives, payThen),
    accrued: accrued && columnFor(actives, (row) => accrued[row] * left(row)),
    retiresIn: retiresIn && columnFor(actives, (row) => onTick(retiresIn[row] + ago(row))),
    yearsAgo: columnFor(actives, (row) => (yearsAgo?.[row] ?? 0) + ago(row)),
  };
  const details: typeof columns.details = (detail) => {
    const read = columns.details(detail);
    return balances.has(detail.key) ? (row) => read(row) * left(row) : read;
  };
  return { ...actives, columns: { ...columns, ...then, details } };
}

/** Each member's own level rate, by census row: from entry, and from the later of entry and the start of the plan. */
export interface OwnRates {
  readonly fromEntry: Float64Array;
  readonly fromStart: Float64Array;
}

/** Puts each member's own level rate into `rates`: from entry, or from `years` ago if that is later. */
function levelRates(valuer: Valuer, { columns, rows }: Actives, years: number, rates: Float64Array): Float64Array {
  const working = { columns, rows: rows.filter((row) => yearsToRetirement(valuer.plan, columns, row) > NOISE) };
  const then = years === 0 ? working : earlier(valuer, working, years);
  valuer.eachCareer(then, (career) => career.batch.scatter(levelRate(valuer, career), rates));
  return rates;
}

export function ratesFromEntry(valuer: Valuer, actives: Actives): Float64Array {
  return levelRates(valuer, actives, Infinity, new Float64Array(actives.columns.age.length));
}

/** Only those who joined before the plan began have a second rate. */
export function ratesFromStart(valuer: Valuer, { columns, rows }: Actives, fromEntry: Float64Array): Float64Array {
  const { yearsInForce } = valuer.plan;
  const before = rows.filter((row) => columns.service[row] > yearsInForce);
  return levelRates(valuer, { columns, rows: before }, yearsInForce, fromEntry.slice());
}

export function ownRates(valuer: Valuer, actives: Actives): OwnRates {
  const fromEntry = ratesFromEntry(valuer, actives);
  return { fromEntry, fromStart: ratesFromStart(valuer, actives, fromEntry) };
}
