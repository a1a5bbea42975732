import { refusal, text } from '../../messages';
import { partsOf, USES } from '../formula/expression';
import type { MemberColumns } from './actives';
import { provisionsOf } from './benefit';
import type { Census, Pension } from './census';
import { allFormulas, type Plan } from './plan';

/** What a plan needs of a row of the census. */

export interface Needs {
  /** The value of contributions is wanted, so a plan with contributions on pay needs pay whatever its benefits. */
  readonly payroll?: boolean;
  /** The row is one member given by arguments: a pay of 0 is meant, and an `accrued` figure with no use is refused. */
  readonly single?: boolean;
  /** Nothing that benefits need is asked for: they are not wanted, or the caller vouches for the figures. */
  readonly unchecked?: boolean;
}

export function readsAccrued(plan: Plan): boolean {
  return !!(plan.uses & USES.census) && partsOf(allFormulas(plan)).some(({ op }) => op === 'accrued');
}

export const absent = (what: 'count' | 'age' | 'service' | 'pay' | 'pension'): Error =>
  refusal('census.absent', { what: text(`word.${what}`) });

/** An active member's row may repeat what the plan says of every pension, and nothing else. */
function checkTerms(plan: Plan, stated: Pension): void {
  const terms = plan.benefits.flatMap(provisionsOf).map(({ payout }) => payout);
  const pensions = terms.some(({ form }) => form !== 'lump sum')
    ? terms.filter(({ form }) => form !== 'lump sum')
    : terms;
  const agrees = {
    benefit: plan.benefits.every(({ name }) => name === stated.benefit),
    form: terms.every(({ form }) => form === stated.form),
    startAge: pensions.every(
      ({ startAge }) => (startAge.value === 0 ? plan.retirementAge : startAge.value) === stated.startAge,
    ),
    term: pensions.every(({ term }) => term === stated.term),
    guarantee: !stated.guarantee || pensions.every(({ guarantee }) => guarantee === stated.guarantee),
  };
  const odd = (Object.keys(agrees) as (keyof typeof agrees)[]).find((key) => stated[key] !== undefined && !agrees[key]);
  if (odd) throw refusal('census.termsOfActive', { what: text(`word.${odd}`) });
}

/** Checks an active member's row against what the plan needs to know. */
export function activeCheck(plan: Plan, census: Census, columns: MemberColumns, needs: Needs): (row: number) => void {
  const { age, service, pay, accrued } = columns;
  const onPay =
    !!(plan.uses & USES.pay) || (needs.payroll && (plan.contributionBase === 'pay' || !!plan.memberContribution));
  if (needs.unchecked) return () => undefined;
  const needsAccrued = readsAccrued(plan);
  const meaning = text(`word.${plan.accruedMeaning ?? 'accrued'}`);
  const hasService = !!(census.service ?? census.hireDate);
  return (row) => {
    if (!needs.single && age[row] === 0) throw absent('age');
    if (!hasService) throw absent('service');
    if (onPay && pay[row] === 0 && !needs.single) throw absent('pay');
    if (service[row] > age[row]) throw refusal('census.serviceAboveAge', { service: service[row], age: age[row] });
    const past = accrued ? accrued[row] : 0;
    if (past > 0 && needs.single && !needsAccrued) throw refusal('census.accruedUnused');
    if (past > 0 && plan.rivals)
      throw refusal('census.accruedTwice', { first: plan.rivals[0], second: plan.rivals[1] });
    if (needsAccrued && service[row] > 0 && (!accrued || (past === 0 && plan.accruedMeaning === 'pay total')))
      throw refusal('census.needsAccrued', { meaning });
    if (census.pension && census.statesTerms?.(row)) checkTerms(plan, census.pension(row));
  };
}
