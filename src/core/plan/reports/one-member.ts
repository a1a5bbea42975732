import { refusal } from '../../messages';
import { onTick } from '../../numeric';
import { Earnings } from '../engine/earning';
import { baseIn, benefitValues, contributionValues } from '../engine/present-values';
import type { Valued, Valuer } from '../engine/valuer';
import type { Actives } from '../inputs/actives';
import { onCause } from '../inputs/benefit';
import type { Cause } from '../inputs/cause';
import { type Census, idOf, sizeOf } from '../inputs/census';
import { categoryKey } from '../inputs/plan-table';
import type { Part } from './cash-flows';

/** The value of one member's benefits, whole or in part. */
export function benefitsOf(valuer: Valuer, member: Actives, part: Part = 'total'): number {
  return valuer.ofOne(member, (career) => {
    const attribution = part === 'total' ? undefined : valuer.plan.attribution;
    return benefitValues(valuer, career, { attribution })[0][part].at(0);
  });
}

/** The value of one member's contribution base. */
export function payOf(valuer: Valuer, member: Actives): number {
  return valuer.ofOne(member, (career) => contributionValues(valuer, career, baseIn)[0].total.at(0));
}

export interface WorkingRow {
  readonly time: number;
  readonly age: number;
  readonly service: number;
  readonly pay: number;
  readonly cause: Cause;
  readonly benefit: string;
  readonly probability: number;
  readonly amount: number;
  readonly valueAtExit: number;
  readonly discount: number;
  readonly pv: number;
  readonly pvPastService: number;
}

/** With the figure of each of the plan's components at that exit; undefined where one has none. */
export type ReportRow = WorkingRow & { readonly components: readonly (number | undefined)[] };

/** Each way in which one member may leave with a benefit, in order of time. */
export function memberWorking(valuer: Valuer, member: Actives, withComponents = false): ReportRow[] {
  const { plan, evaluator } = valuer;
  const rows: { row: ReportRow; order: number }[] = [];
  valuer.ofOne(member, (career) => {
    const { batch } = career;
    valuer.eachExit(career, (exit, awards) => {
      const { time, age } = exit;
      const discount = valuer.discounting.factor(time);
      for (const award of awards) {
        const { benefit, cause } = award.entitlement;
        const amount = award.amount.at(0);
        const probability = award.probability.at(0);
        const pv = award.weight.at(0) * amount * award.payout.value(time);
        const components = (withComponents ? plan.components : []).map(({ formula }) => {
          const figure = formula && evaluator.attempt(evaluator.compile(onCause(formula, cause)), exit).at(0);
          return Number.isNaN(figure) ? undefined : figure;
        });
        const row = {
          time,
          age,
          service: onTick(batch.service.at(0) + time),
          pay: batch.pay.at(0) * career.payIn(exit.payStep).at(0),
          cause,
          benefit: benefit.name,
          probability,
          amount: amount * award.payout.pension,
          valueAtExit: pv / probability / discount,
          discount,
          pv,
          pvPastService: (pv * new Earnings(evaluator, batch, plan.attribution).of(award).at(0)) / amount,
          components,
        };
        rows.push({ row, order: plan.benefits.indexOf(benefit) });
      }
    });
  });
  return rows.sort((a, b) => a.row.time - b.row.time || a.order - b.order).map(({ row }) => row);
}

/** The one active member with this id, with their group. A census with no ids counts its rows from 1. */
export function findMember(groups: readonly Valued[], census: Census, id: string | number): Valued {
  const rows = Array.from({ length: sizeOf(census) }, (_, row) => row);
  const exact = rows.filter((row) => String(idOf(census, row)) === String(id));
  const found = exact.length > 0 ? exact : rows.filter((row) => categoryKey(idOf(census, row)) === categoryKey(id));
  if (found.length !== 1) throw refusal(found.length === 0 ? 'member.noSuchId' : 'member.idTwice', { id: String(id) });
  const group = groups.find(({ actives }) => actives.rows.includes(found[0]));
  if (!group) throw refusal('member.hasLeft', { id: String(id) });
  return { ...group, actives: { ...group.actives, rows: Int32Array.from(found) }, beneficiaries: [] };
}
