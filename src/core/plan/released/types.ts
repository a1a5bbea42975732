import type { Timing } from '../../interest/rate';
import type { Form } from '../../life/equivalence';
import type { PaymentTerms } from '../inputs/payout-terms';
import type { Attribution, Base } from '../inputs/rules';
import type { Scale } from '../inputs/scale';
import type { Sex } from '../inputs/sex';

/** The first release's plan, members and census. They are turned into today's, so that one engine serves both. */

export type Figure = number | Scale;

/** @deprecated Use `BenefitRules`, whose keys mean the same. */
export interface Benefit extends Omit<PaymentTerms, 'spouseInDeferral'> {
  readonly name: string;
  /** A factor for withdrawal, death, disability and retirement; undefined where the benefit is not paid. */
  readonly paidOn: readonly (Figure | undefined)[];
  readonly minimumService: number;
  readonly serviceBelow: number;
  readonly minimumAge: number;
  readonly ageBelow: number;
  readonly base: Base;
  readonly multiple: Figure;
  readonly multiplePerYear: Figure;
  readonly factor: Figure;
  readonly serviceCap: number;
  readonly wholeYears: boolean;
  readonly floor: number;
  readonly cap: number;
  readonly averageYears: number;
  readonly pointsPerYear?: Figure;
  readonly unitPrice: number;
  readonly payCredit: Figure;
  readonly payCreditTiming: Timing;
  readonly interestCredit: number;
  readonly futureAccrualChange: number;
  readonly yearsSinceChange: number;
  readonly annuityFactor?: Figure;
}

/** @deprecated Use `definePlan`. */
export interface Plan {
  readonly retirementAge: number;
  readonly benefits: readonly Benefit[];
  readonly retirementPay: 'last year' | 'at retirement';
  readonly contributionBase: 'pay' | 'head';
  readonly contributionFrequency: number;
  readonly attribution: Attribution;
  readonly yearsInForce: number;
}

/**
 * A lump sum of the base itself on every exit. A spread leaves `multiple` out, so that it is 1 only where no
 * `multiplePerYear` is given, as on a sheet.
 * @deprecated `definePlan` fills in the defaults.
 */
export const BENEFIT_DEFAULTS: Omit<Benefit, 'base'> = Object.defineProperty(
  {
    name: '',
    paidOn: [1, 1, 1, 1],
    minimumService: 0,
    serviceBelow: Infinity,
    minimumAge: 0,
    ageBelow: Infinity,
    multiple: 1,
    multiplePerYear: 0,
    factor: 1,
    serviceCap: Infinity,
    wholeYears: false,
    floor: 0,
    cap: Infinity,
    averageYears: 1,
    unitPrice: 1,
    payCredit: 0,
    payCreditTiming: 'arrears',
    interestCredit: 0,
    futureAccrualChange: 0,
    yearsSinceChange: 0,
    form: 'lump sum',
    term: Infinity,
    guarantee: 0,
    frequency: 1,
    timing: 'advance',
    pensionGrowth: 0,
    startAge: 0,
    deferralInterest: 0,
    guaranteedInDeferral: false,
    lumpSumTakeUp: 0,
    spouseShare: 0,
  } satisfies Omit<Benefit, 'base'>,
  'multiple',
  { enumerable: false },
);

/** @deprecated `definePlan` fills in the defaults. */
export const PLAN_DEFAULTS: Omit<Plan, 'retirementAge' | 'benefits'> = {
  retirementPay: 'last year',
  contributionBase: 'pay',
  contributionFrequency: 1,
  attribution: 'straight line',
  yearsInForce: 0,
};

/** An active member. */
export interface Member {
  readonly age: number;
  readonly service: number;
  /** This year's annual pay. */
  readonly pay: number;
  /** The past pay total, points or account balance, where the plan needs one. */
  readonly accrued?: number;
  readonly sex?: Sex;
  /** How long before the valuation date these figures stand; below 0 for a future entrant. */
  readonly yearsAgo?: number;
}

/** A pensioner, or a former member whose benefit is deferred. What is left out comes from the plan. */
export interface Beneficiary {
  readonly age: number;
  readonly deferred: boolean;
  readonly pension: number;
  readonly sex?: Sex;
  readonly benefit?: string;
  readonly form?: Form;
  readonly startAge?: number;
  /** The years that are still to run. */
  readonly term?: number;
  readonly guarantee?: number;
}

export type MemberStatus = 'active' | 'deferred' | 'pensioner';

/** @deprecated Use `CensusColumns`, of which this is a part. */
export interface Census {
  readonly age: readonly number[];
  readonly service?: readonly number[];
  readonly pay?: readonly number[];
  readonly count?: readonly number[];
  readonly accrued?: readonly number[];
  readonly sex?: readonly (Sex | undefined)[];
  readonly status?: readonly MemberStatus[];
  readonly id?: (row: number) => string | number;
  readonly pension?: (row: number) => Omit<Beneficiary, 'age' | 'sex' | 'deferred'>;
  readonly blame?: (error: unknown, row: number) => unknown;
}

/** The members of one row of a census. */
export interface Counted<T> {
  readonly row: number;
  readonly count: number;
  readonly person: T;
}

/** @deprecated Use `valueCensus`. */
export interface Membership {
  readonly actives: readonly Counted<Member>[];
  readonly beneficiaries: readonly Counted<Beneficiary>[];
  /** Runs `job` on each group, naming the row in any error. */
  readonly each: <G extends { readonly row: number }>(groups: readonly G[], job: (group: G) => void) => void;
}
