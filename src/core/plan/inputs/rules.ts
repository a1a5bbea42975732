import type { Timing } from '../../interest/rate';
import type { Form } from '../../life/equivalence';
import type { Cause } from './cause';
import type { PlanTable } from './plan-table';
import type { Scale } from './scale';

/** A plan's rules as they are stated: the keys of a plan block, with the same names and the same defaults. */

/** A number, a table, or a formula as text, which may be just the name of one of the plan's tables. */
export type Formula = number | string | Scale;

export type Base = 'flat' | 'final pay' | 'final average pay' | 'average pay' | 'total pay' | 'points' | 'cash balance';

/**
 * How a benefit is shared between past and future service: evenly (期間定額基準); by the benefit formula on projected
 * pay (給付算定式基準); evenly over the service that earns it (均等補正); by the formula on today's pay; or evenly over
 * as many years as earn it, ending at the exit.
 */
export type Attribution = 'straight line' | 'benefit formula' | 'levelled' | 'accrued benefit' | 'last years';

/** Who gets a benefit. */
export interface EligibilityRules {
  readonly paidOn?: readonly Cause[];
  readonly minimumService?: number;
  readonly serviceBelow?: number;
  readonly minimumAge?: number;
  readonly ageBelow?: number;
  /** A formula that must be true at the exit. */
  readonly condition?: Formula;
}

/** How much: `amount`, or else base × (multiple + multiplePerYear × service); times the factors; between floor and cap. */
export interface AmountRules extends Partial<Record<`${Cause}Factor`, Formula>> {
  readonly amount?: Formula;
  /** The part that service so far has earned, in place of the one worked out from the amount. */
  readonly earned?: Formula;
  readonly benefitBase?: Base;
  /** 1 when neither this nor `multiplePerYear` is given. */
  readonly multiple?: Formula;
  readonly multiplePerYear?: Formula;
  /** Each row of `multiplePerYear` applies only to its own years. */
  readonly tiers?: boolean;
  readonly factor?: Formula;
  readonly serviceCap?: number;
  readonly wholeYears?: boolean;
  readonly floor?: Formula;
  readonly cap?: Formula;
  readonly averageYears?: number;
  /** Without it, a member's pay is the year's points. */
  readonly pointsPerYear?: Formula;
  readonly unitPrice?: number;
  readonly payCredit?: Formula;
  readonly payCreditTiming?: Timing;
  readonly interestCredit?: number;
  readonly interestFloor?: number;
  readonly interestCap?: number;
  /** A proportional change in what service earns, made `yearsSinceChange` before the valuation. */
  readonly futureAccrualChange?: number;
  readonly yearsSinceChange?: number;
}

/** How a benefit is paid. */
export interface PayoutRules {
  readonly form?: Form;
  readonly term?: number;
  readonly guarantee?: number;
  readonly frequency?: number;
  readonly timing?: Timing;
  readonly pensionGrowth?: Formula;
  readonly startAge?: Formula;
  readonly deferralInterest?: number;
  /** Guaranteed payments are made even when the member dies before they start. */
  readonly guaranteedInDeferral?: boolean;
  /** With one, the amount is a capital sum that is turned into a pension at this rate. */
  readonly conversionRate?: number;
  readonly lumpSumTakeUp?: number;
  readonly spouseShare?: number;
  /** False: the spouse is paid only if the member reaches the start age. */
  readonly spouseInDeferral?: boolean;
  /** The value at exit of a pension of 1, when it is given and not calculated. */
  readonly annuityFactor?: Formula;
}

export interface BenefitRules extends EligibilityRules, AmountRules, PayoutRules {
  readonly name?: string;
}

/** The keys of the whole plan. */
export interface PlanSettings {
  readonly retirementAge: number;
  /** After the legal age is reached, which is on the day before the birthday. */
  readonly retirementDate: 'birthday' | 'month end' | 'fiscal year end';
  readonly fiscalYearEndMonth: number;
  readonly retirementPay: 'last year' | 'at retirement';
  /** The period that every figure of pay is for. */
  readonly payPeriod: 'year' | 'month';
  /** How a table by service is read between its rows. */
  readonly partYears: 'step' | 'prorate';
  readonly contributionBase: 'pay' | 'head';
  /** Payments a year, in advance; Infinity for continuous. */
  readonly contributionFrequency: number;
  readonly attribution: Attribution;
  /** Years since the plan began, for the individual level premium method. */
  readonly yearsInForce: number;
}

/** The periods of pay in a year. */
export function periodsAYear({ payPeriod }: PlanSettings): number {
  return payPeriod === 'month' ? 12 : 1;
}

export interface PlanRules extends Partial<PlanSettings> {
  readonly retirementAge: number;
  /** A share of pay; or, from a formula that goes with pay, an amount for each pay period. */
  readonly memberContribution?: Formula;
  readonly benefits: readonly BenefitRules[];
  /** The tables that formulas may name. One given as a function is read only if it is named. */
  readonly tables?: Readonly<Record<string, PlanTable | Scale | (() => PlanTable)>>;
  /** Named formulas that other formulas may use. */
  readonly components?: Readonly<Record<string, string | number>>;
}
