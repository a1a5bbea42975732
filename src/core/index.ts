// The library: everything here is a promise to programs. Other exports of these files are internal.

export { InputError, NoAnswer, type Language, type Text } from './errors';
export { LIMITS } from './limits';
export { solveFor } from './inverse';
export { round, roundToUnit, type Rounding } from './rounding';

export { ageAt, serviceBetween, type AgeConvention, type ServiceConvention } from './dates/age';
export { fromSerial, toSerial, type CalendarDate } from './dates/calendar';

export * from './interest/cash-flows';
export * from './interest/curve';
export * from './interest/rate';

export type { Amounts } from './life/amounts';
export { accumulatedValue, annuityValue } from './life/annuity';
export { annuityPayments, type Annuity, type AnnuityTiming, type FinalPayment } from './life/annuity-payments';
export * from './life/built-in';
export { commutation, lifeTableRows, type CommutationColumn, type LifeTableRow } from './life/columns';
export * from './life/derived-tables';
export * from './life/equivalence';
export * from './life/expectancy';
export { forceOfMortality } from './life/force';
export * from './life/improvement';
export type { DeMoivre, Law, Makeham } from './life/laws';
export type { ClaimTiming, Payment } from './life/payments';
export * from './life/refund';
export * from './life/stationary';
export { CERTAIN, Life, someOf, twoLives, type JointAmounts, type Method, type Status } from './life/status';
export { LifeTable, type Fractional } from './life/table';

export { insurancePayments, insuranceValue, netPremium, type Insurance } from './insurance/insurance';
export { price, type Policy, type Pricing, type Refund } from './insurance/policy';
export * from './insurance/reserves';

export { Assumption, type AssumedFigure, type Sex } from './plan/assumption';
export { BASIS_DEFAULTS, type Basis, type Entrants, type ExitTiming } from './plan/basis';
export { valuesByMember, type MemberValues } from './plan/by-member';
export { expectedPayments, yearlyCashFlows, type YearOfPayments } from './plan/cash-flows';
export { membership, type Census, type Membership, type MemberStatus } from './plan/census';
export * from './plan/census-gain-loss';
export { levelRate } from './plan/entrants';
export type { Beneficiary, Member } from './plan/member';
export { BENEFIT_DEFAULTS, PLAN_DEFAULTS, type Attribution, type Benefit, type Cause, type Plan } from './plan/plan';
export * from './plan/project-benefit';
export * from './plan/projection';
export * from './plan/reserves';
export { Scale, type Figure } from './plan/scale';
export * from './plan/service-table';
export { valuation } from './plan/valuation';
export { Valuer, type BenefitValues } from './plan/valuer';
export * from './plan/working';

export * from './funding/amortization';
export * from './funding/changes';
export * from './funding/fund-projection';
export * from './funding/gain-loss';
export { amortizationTerm, specialRate, type Calendar } from './funding/instalments';
export * from './funding/layers';
export { funding, type Funding, type FundingMethod } from './funding/methods';
export type { Period } from './funding/schedule';
export * from './funding/steady-state';
export type { PlanValues } from './funding/values';

export * from './accounting/approximations';
export * from './accounting/obligation';

export * from './statutory/minimum-funding';
export * from './statutory/risk';
export * from './statutory/rules';
export * from './statutory/special-contributions';
export * from './statutory/tests';

export * from './experience/exits';
export * from './experience/graduation';
export * from './experience/pay-scale';

export * from './public-pension/awards';
export * from './public-pension/balance';
export type { Cohort, Parts } from './public-pension/cohort';
export * from './public-pension/lookup';
export * from './public-pension/projection';
