import { refusal } from '../../messages';
import { sumOf } from '../../numeric';
import { baseIn, contributionValues, memberContributionIn, type Yearly } from '../engine/present-values';
import type { Valuer } from '../engine/valuer';
import { isLinear } from '../formula/analysis';
import type { Actives } from '../inputs/actives';
import { provisionsOf } from '../inputs/benefit';
import { readsAccrued } from '../inputs/row-checks';
import { periodsAYear } from '../inputs/rules';
import { wholeValues } from './entrants';

export interface FacklerRow {
  readonly age: number;
  readonly service: number;
  readonly reserve: number;
  /** The employer's and the member's. */
  readonly contribution?: number;
  readonly benefits?: number;
  readonly staying?: number;
}

/**
 * Fackler's recursion from entry, for each member still in service: V′ = (V + contribution − benefits)(1 + i)/p, with the
 * year's contributions and benefits valued at its start. It opens with the reserve at entry, which is 0
 * at the entry-age rate, and the last reserve stands just before retirement.
 */
export function fackler(valuer: Valuer, entrant: Actives, givenRate?: number): FacklerRow[] {
  return valuer.ofOne(entrant, (career) => {
    const { steps, retirement, batch } = career;
    const whole = wholeValues(valuer, career);
    const employers = whole.benefits.at(0) - whole.members.at(0);
    const normalRate = givenRate ?? employers / whole.base.at(0);
    const costs = steps.map(() => 0);
    valuer.eachExit(career, (exit, awards) => {
      if (exit !== retirement)
        costs[career.stepAt(exit.booked)] += sumOf(
          awards,
          ({ weight, amount, payout }) => weight.at(0) * amount.at(0) * payout.value(exit.time),
        );
    });
    const from = (time: number, yearly: Yearly): number =>
      contributionValues(valuer, career, yearly, { from: time })[0].total.at(0);
    const ahead = (time: number): number => normalRate * from(time, baseIn) + from(time, memberContributionIn);
    const rows: FacklerRow[] = [];
    let reserve = givenRate === undefined ? 0 : employers - givenRate * whole.base.at(0);
    steps.forEach(({ time, length, reached }, k) => {
      const perHead = reached.at(0) * valuer.discounting.factor(time);
      const next = (steps[k + 1]?.reached ?? retirement?.chances[0].probability)?.at(0) ?? 0;
      const contribution = (ahead(time) - ahead(time + length)) / perHead;
      const benefits = costs[k] / perHead;
      rows.push({
        age: batch.age + time,
        service: time,
        reserve,
        contribution,
        benefits,
        staying: next / reached.at(0),
      });
      reserve = ((reserve + contribution - benefits) * perHead) / (next * valuer.discounting.factor(time + length));
    });
    return retirement
      ? [...rows, { age: retirement.age, service: batch.service.at(0) + retirement.time, reserve }]
      : rows;
  });
}

export type CareerAverageReserve = Record<
  'pastPayFactor' | 'currentPayFactor' | 'pastPayPart' | 'currentPayPart' | 'reserve',
  number
>;

/** A career-average reserve as V = mean past pay × V₁ + this year's pay × V₂. */
export function careerAverageReserve(valuer: Valuer, member: Actives, normalRate: number): CareerAverageReserve {
  const { plan } = valuer;
  const paid = plan.memberContribution;
  const splits =
    plan.contributionBase === 'pay' &&
    readsAccrued(plan) &&
    (plan.accruedMeaning ?? 'pay total') === 'pay total' &&
    plan.benefits.flatMap(provisionsOf).every(({ amount }) => isLinear(amount, true)) &&
    (!paid || paid.formula.op === 'number');
  if (!splits) throw refusal('member.noSplit');
  const { columns } = member;
  const reserveWith = (pay: number, accrued: number): number =>
    valuer.ofOne(
      { ...member, columns: { ...columns, pay: Float64Array.of(pay), accrued: Float64Array.of(accrued) } },
      (career) => {
        const { benefits, base, members } = wholeValues(valuer, career);
        return benefits.at(0) - normalRate * base.at(0) - members.at(0);
      },
    );
  const periods = columns.service[0] * periodsAYear(plan);
  const pastPayFactor = reserveWith(0, periods);
  const currentPayFactor = reserveWith(1, 0);
  const pastPayPart = periods && (pastPayFactor * (columns.accrued?.[0] ?? 0)) / periods;
  const currentPayPart = currentPayFactor * columns.pay[0];
  return { pastPayFactor, currentPayFactor, pastPayPart, currentPayPart, reserve: pastPayPart + currentPayPart };
}
