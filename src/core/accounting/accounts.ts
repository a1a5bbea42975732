import { refusal } from '../messages';
import { type Term, term } from '../messages/accounting-terms';
import type { RecognitionMethod, RecognitionStart, Unrecognized } from './recognition';

/** Japanese GAAP (ASBJ Statement 26) or IAS 19. */
export type AccountingStandard = 'jgaap' | 'ias19';

/** What is still unrecognized of one year's actuarial loss or past service cost. */
export interface UnrecognizedLayer extends Unrecognized {
  readonly kind: 'loss' | 'past service cost';
}

/** What one year hands on to the next. */
export interface OpeningBalances {
  /** The year that opens with these balances. It labels that year's layers. */
  readonly year?: number;
  readonly closedUnder?: AccountingStandard;
  readonly openingObligation?: number;
  readonly openingAssets?: number;
  readonly unrecognizedLoss?: number;
  readonly unrecognizedPastServiceCost?: number;
  /** As booked, to check the other balances against. Negative for a prepaid cost. */
  readonly openingProvision?: number;
  readonly openingCeiling?: number;
  readonly openingTaxRate?: number;
  readonly layers?: readonly UnrecognizedLayer[];
}

/** One plan's year. A loss is positive, and so is every payment. A figure that can also be worked out must agree. */
export interface PlanAccounts extends OpeningBalances {
  /** 原則法 or 簡便法. */
  readonly method?: 'actuarial' | 'simplified';
  readonly closingObligation?: number;
  readonly obligationLoss?: number;
  readonly closingAssets?: number;
  readonly actualReturn?: number;
  readonly assetLoss?: number;
  /** Valued at the year's end, and before members' contributions are taken off. */
  readonly serviceCost?: number;
  readonly interestCost?: number;
  readonly discountRate?: number;
  readonly expectedReturn?: number;
  readonly expectedReturnRate?: number;
  readonly interestIncome?: number;
  readonly contributions?: number;
  readonly memberContributions?: number;
  readonly paidByEmployer?: number;
  readonly paidByFund?: number;
  /** Paid from the fund. */
  readonly administrationCost?: number;
  readonly cashTiming?: 'start' | 'middle' | 'end';
  readonly pastServiceCost?: number;
  readonly settledObligation?: number;
  readonly settlementByEmployer?: number;
  readonly settlementByFund?: number;
  readonly settlementTiming?: 'start' | 'end';
  /** Movements outside profit and OCI, such as a transfer or a business combination. An increase is positive. */
  readonly otherObligation?: number;
  readonly otherAssets?: number;
  readonly demographicLoss?: number;
  readonly financialLoss?: number;
  readonly experienceLoss?: number;
  readonly lossAmortization?: number;
  readonly lossYears?: number;
  readonly lossMethod?: RecognitionMethod;
  readonly lossStart?: RecognitionStart;
  readonly pastServiceAmortization?: number;
  readonly pastServiceYears?: number;
  readonly pastServiceMethod?: RecognitionMethod;
  /** From the plan change to the year's end. */
  readonly pastServiceMonths?: number;
  readonly taxRate?: number;
  readonly closingCeiling?: number;
}

/** A figure that must be there, unless `alternative` is. */
export function needed<T>(value: T | undefined, key: Term, alternative?: Term): T {
  if (value !== undefined) return value;
  const error = alternative ? refusal('accounts.neededOr', { other: term(alternative) }) : refusal('accounts.needed');
  throw error.at(term(key));
}

/** The error for a figure that is absent although `cause` calls for it. */
export function neededFor(key: Term, cause: Term): Error {
  return refusal('accounts.neededFor', { other: term(cause) }).at(term(key));
}
