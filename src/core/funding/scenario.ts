import { refusal } from '../messages';
import type { DbRules } from '../statutory/rules';
import type { AllowanceMethod } from '../statutory/tests';
import type { CashTimings } from './fund';
import { type FundingMethod, isAggregate } from './methods';

/**
 * How the unfunded liability is paid. `level` and `payroll` clear the opening one over a term, as an amount or as a rate
 * on payroll; `layers` is `level` with a new layer each year; `rolling` spreads each year's over the term afresh;
 * `percent` and `interest only` follow each year's.
 */
export type AmortizationPolicy = 'none' | 'level' | 'payroll' | 'layers' | 'rolling' | 'percent' | 'interest only';

/** What the employer pays on failing the discontinuance test. */
export type DiscontinuancePayment = 'least' | 'least with waiver' | 'most';

/** What really happens, and the funding policy. Each list has a figure for each year, and its last goes on. */
export interface Scenario extends Partial<CashTimings> {
  readonly fundReturn?: readonly number[];
  /** Unforeseen rises at a year's end. They scale every value, pensions included; `payRise` scales pay too. */
  readonly payRise?: readonly number[];
  readonly benefitRise?: readonly number[];
  /** Proportional changes in the employer's normal contributions and the benefits paid in a year, which move no reserve. */
  readonly contributionChange?: readonly number[];
  readonly outgoChange?: readonly number[];
  /** Benefits are paid in proportion to fund ÷ reserve. */
  readonly benefitsFollowFund?: boolean;
  readonly amortization?: AmortizationPolicy;
  readonly amortizationYears?: number;
  readonly amortizationShare?: number;
  /** The yearly growth of the payments under `level`, `layers` and `rolling`. */
  readonly amortizationGrowth?: number;
  /** Rates on payroll that are set, in place of those worked out. */
  readonly normalRate?: number;
  readonly specialRate?: number;
  /** A surplus stays in the fund, or is amortized as a deficit is. */
  readonly surplus?: 'keep' | 'spread';

  /** Contributions rest on a smoothed fund: by a weight on the market value, or by deferring returns over some years. */
  readonly smoothingWeight?: number;
  readonly smoothingYears?: number;
  /** How far the smoothed fund may be from the market value, as a share of it. */
  readonly corridor?: number;
  readonly openingSmoothedFund?: number;

  /** Limits on the employer's normal and special contributions together, as rates on payroll. */
  readonly contributionFloor?: number;
  readonly contributionCap?: number;
  /** Paid from the fund when benefits are: an amount, and a share of the opening fund. */
  readonly expenses?: readonly number[];
  readonly expenseRate?: number;

  /** Contributions are set again every so many years, and whenever the going-concern test fails. */
  readonly recalculationYears?: number;
  readonly goingConcernTest?: AllowanceMethod;
  readonly allowanceShare?: number;
  /** For the discontinuance test, at the start of each year: an amount, or a multiple of the value of past service. */
  readonly minimumFunding?: readonly number[];
  readonly minimumFundingMultiple?: number;
  readonly discontinuancePayment?: DiscontinuancePayment;
  readonly rules?: DbRules;
}

export function isSmoothed({ smoothingWeight, smoothingYears }: Scenario): boolean {
  return smoothingWeight !== undefined || smoothingYears !== undefined;
}

/** Whether contributions, once set, stand until a recalculation. */
export function isRecalculated({ recalculationYears, goingConcernTest }: Scenario): boolean {
  return recalculationYears !== undefined || goingConcernTest !== undefined;
}

export function hasMinimumFunding({ minimumFunding, minimumFundingMultiple }: Scenario): boolean {
  return minimumFunding !== undefined || minimumFundingMultiple !== undefined;
}

function checkAmortization(method: FundingMethod, scenario: Scenario): void {
  const { amortization = 'none', amortizationYears, amortizationShare, specialRate } = scenario;
  const termed = ['level', 'payroll', 'layers', 'rolling'].includes(amortization);
  if (amortization === 'layers' && amortizationYears === undefined) throw refusal('policy.layerYears');
  if (
    termed !== (amortizationYears !== undefined) ||
    (amortization === 'percent') !== (amortizationShare !== undefined) ||
    (specialRate !== undefined && amortization !== 'payroll')
  )
    throw refusal('funding.policyTerms');
  if (isAggregate(method) && amortization !== 'none') throw refusal('funding.aggregateAmortized');
  if (scenario.amortizationGrowth && (!termed || amortization === 'payroll')) throw refusal('policy.growth');
  if (scenario.surplus === 'spread' && amortization === 'none') throw refusal('policy.nothingToSpread');
  const resettable = isAggregate(method)
    ? scenario.normalRate === undefined
    : amortization === 'level' || amortization === 'payroll';
  if (isRecalculated(scenario) && !resettable) throw refusal('policy.nothingToRecalculate');
}

/** Refuses keys that contradict each other, or that would have nothing to act on. */
export function checkScenario(method: FundingMethod, scenario: Scenario): void {
  checkAmortization(method, scenario);
  const both = (first: unknown, second: unknown): boolean => first !== undefined && second !== undefined;
  if (both(scenario.smoothingWeight, scenario.smoothingYears)) throw refusal('policy.twoSmoothings');
  if (!isSmoothed(scenario) && (scenario.corridor ?? scenario.openingSmoothedFund) !== undefined)
    throw refusal('policy.notSmoothed');
  const { contributionFloor: floor = -Infinity, contributionCap: cap = Infinity } = scenario;
  if (floor > cap) throw refusal('policy.floorOverCap', { floor, cap });
  if (scenario.allowanceShare !== undefined && !scenario.goingConcernTest) throw refusal('policy.noAllowance');
  if (both(scenario.minimumFunding, scenario.minimumFundingMultiple)) throw refusal('policy.twoMinimums');
  if (scenario.discontinuancePayment && !hasMinimumFunding(scenario)) throw refusal('policy.noMinimum');
  if (scenario.rules && !scenario.goingConcernTest && !hasMinimumFunding(scenario)) throw refusal('policy.noTests');
}
