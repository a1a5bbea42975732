import type { Timing } from '../interest/rate';
import type { Form } from '../life/equivalence';
import type { Figure } from './scale';

export const CAUSES = ['withdrawal', 'death', 'disability', 'retirement'] as const;
export type Cause = (typeof CAUSES)[number];
export const [WITHDRAWAL, DEATH, DISABILITY, RETIREMENT] = [0, 1, 2, 3];

export type Base = 'flat' | 'final pay' | 'final average pay' | 'average pay' | 'total pay' | 'points' | 'cash balance';

/**
 * How a benefit is shared between past and future service: evenly (期間定額基準); by the benefit formula on projected
 * pay (給付算定式基準); evenly over the service that earns it (均等補正); or by the formula on today's pay.
 */
export type Attribution = 'straight line' | 'benefit formula' | 'levelled' | 'accrued benefit';

/** One benefit: who gets it, how much, and how it is paid. */
export interface Benefit {
  readonly name: string;
  /** A factor for each of `CAUSES`; undefined where the benefit is not paid. */
  readonly paidOn: readonly (Figure | undefined)[];
  readonly minimumService: number;
  readonly serviceBelow: number;
  readonly minimumAge: number;
  readonly ageBelow: number;

  /** The amount is base × (multiple + multiplePerYear × service) × factor × the cause's factor, between floor and cap. */
  readonly base: Base;
  readonly multiple: Figure;
  readonly multiplePerYear: Figure;
  readonly factor: Figure;
  readonly serviceCap: number;
  readonly wholeYears: boolean;
  readonly floor: number;
  readonly cap: number;
  readonly averageYears: number;
  /** Points earned in a year. Without them, a member's pay is the year's points. */
  readonly pointsPerYear?: Figure;
  readonly unitPrice: number;
  readonly payCredit: Figure;
  readonly payCreditTiming: Timing;
  readonly interestCredit: number;
  /** A proportional change in what service earns, made `yearsSinceChange` before the valuation. */
  readonly futureAccrualChange: number;
  readonly yearsSinceChange: number;

  readonly form: Form;
  readonly term: number;
  readonly guarantee: number;
  readonly frequency: number;
  readonly timing: Timing;
  readonly pensionGrowth: number;
  readonly startAge: number;
  readonly deferralInterest: number;
  /** Guaranteed payments are made even when the member dies before they start. */
  readonly guaranteedInDeferral: boolean;
  /** With one, the amount is a capital sum that is turned into a pension at this rate. */
  readonly conversionRate?: number;
  readonly lumpSumTakeUp: number;
  readonly spouseShare: number;
  /** The value at exit of a pension of 1, when it is given and not calculated. */
  readonly annuityFactor?: Figure;
}

export interface Plan {
  readonly retirementAge: number;
  readonly benefits: readonly Benefit[];
  readonly retirementPay: 'last year' | 'at retirement';
  readonly contributionBase: 'pay' | 'head';
  /** Payments a year, in advance; Infinity for continuous. */
  readonly contributionFrequency: number;
  readonly attribution: Attribution;
  /** Years since the plan began, for the individual level premium method. */
  readonly yearsInForce: number;
}

/** A lump sum of the base itself on every exit. */
export const BENEFIT_DEFAULTS: Omit<Benefit, 'base'> = {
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
};

export const PLAN_DEFAULTS: Omit<Plan, 'retirementAge' | 'benefits'> = {
  retirementPay: 'last year',
  contributionBase: 'pay',
  contributionFrequency: 1,
  attribution: 'straight line',
  yearsInForce: 0,
};

/** What a member's `accrued` figure means to a benefit; undefined when the benefit has no use for one. */
export function accruedMeaning({ base }: Benefit): 'pay total' | 'points' | 'cash balance' | undefined {
  if (base === 'average pay' || base === 'total pay') return 'pay total';
  return base === 'points' || base === 'cash balance' ? base : undefined;
}

export function usesPay({ benefits, contributionBase }: Plan): boolean {
  return (
    contributionBase === 'pay' ||
    benefits.some(({ base, pointsPerYear }) => base !== 'flat' && pointsPerYear === undefined)
  );
}

/** Whether values are linear in pay and in `accrued`, so that members of one age and service can be valued as one. */
export function isLinear({ benefits }: Plan): boolean {
  return benefits.every(({ floor, cap }) => floor === 0 && cap === Infinity);
}
