import type { AccountingStandard, OpeningBalances } from './accounts';
import type { LayerOfYear } from './unrecognized';

/** What is taken from the accounts as it stands, and is 0 when left out. */
export const FLOWS = [
  'serviceCost',
  'pastServiceCost',
  'contributions',
  'memberContributions',
  'paidByEmployer',
  'paidByFund',
  'administrationCost',
  'settledObligation',
  'settlementByEmployer',
  'settlementByFund',
  'otherObligation',
  'otherAssets',
] as const;

const ALWAYS = [
  ...FLOWS,
  'openingObligation',
  'interestCost',
  'expectedObligation',
  'obligationLoss',
  'closingObligation',
  'openingAssets',
  'expectedAssets',
  'assetLoss',
  'actualReturn',
  'closingAssets',
  'settlementLoss',
  'expense',
  'liability',
  'reportedLiability',
  'reportedAsset',
  'oci',
  // Japanese GAAP
  'expectedReturn',
  'actuarialLoss',
  'unrecognizedLoss',
  'lossAmortization',
  'settledLoss',
  'closingUnrecognizedLoss',
  'unrecognizedPastServiceCost',
  'pastServiceAmortization',
  'settledPastServiceCost',
  'closingUnrecognizedPastServiceCost',
  'simplifiedExpense',
  'openingProvision',
  'provision',
  'reportedProvision',
  'prepaidCost',
  'accumulatedOci',
  // IAS 19
  'interestIncome',
  'interestOnCeiling',
  'netInterest',
  'openingCeilingEffect',
  'ceilingLoss',
  'ceilingEffect',
  'remeasurementLoss',
] as const;

/** Unknown without a tax rate, or without the effect of changes in assumptions. */
const SOMETIMES = [
  'taxOnOci',
  'ociAfterTax',
  'accumulatedOciAfterTax',
  'demographicLoss',
  'financialLoss',
  'experienceLoss',
] as const;

/**
 * The amounts of a year end; those of the other standard are 0. A loss is positive, but OCI has the sign of equity.
 * `liability` and `provision` are negative for a surplus; what is `reported` of them never is.
 */
export type YearFigures = Readonly<
  Record<(typeof ALWAYS)[number], number> & Partial<Record<(typeof SOMETIMES)[number], number>>
>;

/** The figures that are a line of some report. */
export type ReportedFigure = Exclude<
  keyof YearFigures,
  'settledLoss' | 'settledPastServiceCost' | 'openingCeilingEffect'
>;

/** One plan's closed year, as `yearEnd` gives it. */
export interface YearEnd {
  readonly standard: AccountingStandard;
  readonly simplified: boolean;
  readonly figures: YearFigures;
  readonly layers: readonly LayerOfYear[];
  /** The next year's opening balances. */
  readonly closing: OpeningBalances;
}

export const NO_FIGURES = Object.fromEntries(ALWAYS.map((key) => [key, 0])) as YearFigures;

/** Several plans added up. One's surplus does not lessen what is reported of another's deficit. */
export function totalFigures(plans: readonly YearEnd[]): YearFigures {
  const totals = [...ALWAYS, ...SOMETIMES].map((key) => {
    const amounts = plans.map(({ figures }) => figures[key]);
    return [
      key,
      amounts.reduce((total, amount) => (total === undefined || amount === undefined ? undefined : total + amount), 0),
    ];
  });
  return Object.fromEntries(totals) as YearFigures;
}
