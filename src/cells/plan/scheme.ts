import { addYears, type CalendarDate } from '../../core/dates/calendar';
import { locating } from '../../core/errors';
import { text } from '../../core/messages';
import { partsOf, USES } from '../../core/plan/formula/expression';
import { provisionsOf } from '../../core/plan/inputs/benefit';
import { readsAccrued } from '../../core/plan/inputs/row-checks';
import { paysSpouses } from '../../core/plan/inputs/personal';
import { allFormulas } from '../../core/plan/inputs/plan';
import { Scheme } from '../../core/plan/inputs/scheme';
import type { BasisBlock } from './basis';
import type { CensusWords } from './census-words';
import { distinct } from './groups';
import type { PlanBlock } from './plan';

/** What a plan and a basis need of a census. */
export interface Wanted {
  readonly groups: boolean;
  readonly retirement: boolean;
  readonly spouses: boolean;
  /** The period of pay: undefined where groups differ in it, or where it does not matter. */
  readonly payPeriod?: 'year' | 'month';
  readonly valuationDate?: CalendarDate;
  /** False where neither benefits nor contributions rest on pay. */
  readonly pay?: boolean;
  readonly accrued?: boolean;
  /** The plan has a life annuity. */
  readonly forLife?: boolean;
  /** The result is set against a sum in yen. */
  readonly yen?: boolean;
  readonly words?: CensusWords;
  /** The headers that formulas read. */
  readonly headers: readonly string[];
}

/** What is wanted of a census that is studied, and not valued. */
export const WITH_NO_PLAN: Wanted = { groups: false, retirement: false, spouses: false, accrued: false, headers: [] };

export function schemeOf(plan: PlanBlock, basis: BasisBlock): Scheme {
  if (plan.plans.some(paysSpouses)) locating(text('place.basis'), basis.checkMarriedShare);
  return new Scheme(distinct([...plan.names, ...basis.names]), (name) => ({
    plan: plan.planOf(name),
    basis: basis.basisOf(name),
  }));
}

/** @param yearsOn How long after the valuation the census was taken. */
export function wantedBy({ plans, names, words }: PlanBlock, basis: BasisBlock, yearsOn = 0): Wanted {
  const [{ payPeriod }] = plans;
  return {
    groups: names.length + basis.names.length > 0,
    retirement: true,
    spouses: plans.some(paysSpouses),
    payPeriod: plans.every((plan) => plan.payPeriod === payPeriod) ? payPeriod : undefined,
    valuationDate: basis.valuationDate && addYears(basis.valuationDate, yearsOn),
    pay: plans.some((plan) => !!(plan.uses & USES.pay) || plan.contributionBase === 'pay' || !!plan.memberContribution),
    accrued: plans.some(readsAccrued),
    forLife: plans.some(({ benefits }) =>
      benefits.flatMap(provisionsOf).some(({ payout }) => payout.form === 'life annuity'),
    ),
    words,
    headers: partsOf(plans.flatMap(allFormulas)).flatMap(({ detail }) => detail?.headers ?? []),
  };
}
