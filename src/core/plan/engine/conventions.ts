import type { Basis } from '../inputs/basis';
import type { PlanSettings } from '../inputs/rules';
import type { Group } from '../inputs/scheme';

/**
 * What a plan and a basis settle about the timing of a career. The engine reads it at every step, so it has one shape for
 * all groups: each new shape of a plan or a basis would cost that code its compilation.
 */
export interface Conventions
  extends Pick<PlanSettings, 'retirementAge' | 'retirementPay'>, Pick<Basis, 'exitTiming' | 'rateKind'> {
  readonly fromBirthdays: boolean;
  readonly hasExactRetirement: boolean;
  readonly averagesByMonth: boolean;
  readonly accruesOnLastYear: boolean;
}

export function conventionsOf({ plan, basis }: Group): Conventions {
  return {
    retirementAge: plan.retirementAge,
    retirementPay: plan.retirementPay,
    exitTiming: basis.exitTiming,
    rateKind: basis.rateKind,
    fromBirthdays: basis.yearsRunFrom !== 'valuation date',
    hasExactRetirement: !!basis.columns.exactRetirement,
    averagesByMonth: basis.averagePayOver === 'months',
    accruesOnLastYear: basis.accruedPay === 'last year',
  };
}
