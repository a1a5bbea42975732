/**
 * The calculation core. Everything here is a promise to programs; whatever else its files export is internal.
 * @module pension-functions
 */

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

export { type CensusValuation, type Subtotals, valueCensus } from './plan/value-census';
export { Assumption, type AssumedFigure } from './plan/inputs/assumption';
export { BASIS_DEFAULTS, type Basis, defineBasis, type Entrants, type ExitTiming } from './plan/inputs/basis';
export type { Cause } from './plan/inputs/cause';
export type { Census as CensusColumns, Pension } from './plan/inputs/census';
export { definePlan, type Plan as DefinedPlan } from './plan/inputs/plan';
export { PlanTable, type TableRow } from './plan/inputs/plan-table';
export type { Attribution, BenefitRules, Formula, PlanRules } from './plan/inputs/rules';
export { Scale } from './plan/inputs/scale';
export { type Group, Scheme } from './plan/inputs/scheme';
export type { Sex } from './plan/inputs/sex';
export type { MemberSources } from './plan/reports/gain-loss';
export type { ReportRow, WorkingRow } from './plan/reports/one-member';
export type { Experience } from './plan/reports/projection';
export type { FacklerRow } from './plan/reports/reserves';
export type { ServiceRow } from './plan/reports/service-table';

export { membership } from './plan/released/convert';
export * from './plan/released/reports';
export { BENEFIT_DEFAULTS, PLAN_DEFAULTS } from './plan/released/types';
export type {
  Beneficiary,
  Benefit,
  Census,
  Figure,
  Member,
  Membership,
  MemberStatus,
  Plan,
} from './plan/released/types';
export { type BenefitValues, Valuer } from './plan/released/valuer';

export * from './funding/amortization';
export * from './funding/balance-sheet';
export * from './funding/changes';
export * from './funding/fund-projection';
export * from './funding/gain-loss';
export { amortizationTerm, specialRate, type Calendar } from './funding/instalments';
export * from './funding/layers';
export { funding, type Funding, type FundingMethod } from './funding/methods';
export type { Period } from './funding/schedule';
export * from './funding/steady-state';
export type { PlanValues } from './funding/values';

export type { FundPlan } from './funding/standings';
export * from './risk/curves';
export * from './risk/frontier';
export type { RateModel, Vasicek } from './risk/hull-white';
export * from './risk/key-rates';
export type { Asset, Bond, Market, MarketModel, Mix, OwnPaths } from './risk/market';
export * from './risk/risk-amount';
export * from './risk/simulation';

export type { AccountingStandard, OpeningBalances, PlanAccounts, UnrecognizedLayer } from './accounting/accounts';
export * from './accounting/approximations';
export { totalFigures, type YearEnd, type YearFigures } from './accounting/figures';
export { journalEntries, type JournalEntry } from './accounting/journal';
export type { MaturityBand } from './accounting/maturity';
export { accountingNotes, type Notes } from './accounting/notes';
export { deferredRecognition, type RecognitionTerms, type YearOfRecognition } from './accounting/recognition';
export { simplifiedObligation, type SimplifiedFigures, type SimplifiedMethod } from './accounting/simplified';
export { accountingWorksheet, type WorksheetLine } from './accounting/worksheet';
export { yearEnd } from './accounting/year-end';
export type { Cost, Discounting, Obligation, Sensitivity, Shifted } from './accounting/obligation';

export * from './statutory/assumptions';
export type { DcEquivalent, DcEquivalentTerms } from './statutory/dc-equivalent';
export * from './statutory/deduction';
export type { CeilingTerms, MinimumFundingTerms, Protection } from './statutory/minimum-funding';
export * from './statutory/recovery-plan';
export * from './statutory/reset';
export * from './statutory/risk';
export * from './statutory/rules';
export {
  type Purpose,
  type SpecialContributions,
  specialContributions,
  type SpecialPattern,
} from './statutory/special-contributions';
export * from './statutory/tests';
export * from './statutory/transfers';
export * from './statutory/year-end';

export * from './experience/exits';
export * from './experience/graduation';
export * from './experience/pay-scale';

export * from './public-pension/adjustment';
export * from './public-pension/awards';
export * from './public-pension/balance';
export type { Cohort, Parts } from './public-pension/cohort';
export * from './public-pension/lookup';
export * from './public-pension/projection';
