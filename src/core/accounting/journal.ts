import type { YearEnd, YearFigures } from './figures';
import { currentCost } from './japanese-gaap';
import { CANCELLED } from './precision';

/** 個別財務諸表 and 連結財務諸表 under Japanese GAAP, or statements under IAS 19. */
export type Statements = 'separate' | 'consolidated' | 'ias19';

/** `liability` is the provision in separate statements, and `asset` the prepaid cost. */
export type Account =
  'expense' | 'netInterest' | 'settlementLoss' | 'liability' | 'asset' | 'oci' | 'deferredTax' | 'cash' | 'transfers';

export type JournalEvent =
  | 'expense'
  | 'contributions'
  | 'paidByEmployer'
  | 'settlement'
  | 'other'
  | 'pastServiceCost'
  | 'actuarialLoss'
  | 'remeasurementLoss'
  | 'taxOnOci'
  | 'surplus';

/** The postings of one event. */
export interface JournalEntry {
  readonly event: JournalEvent;
  /** Debits are positive and come first. They sum to 0. */
  readonly lines: readonly { readonly account: Account; readonly amount: number }[];
}

type Postings = Partial<Record<Account, number>>;
type Draft = readonly [JournalEvent, Postings];

function transfer(event: JournalEvent, debit: Account, credit: Account, amount = 0): Draft {
  return [event, { [debit]: amount, [credit]: -amount }];
}

/** @param deferredIn The account that holds what is unrecognized. */
function japaneseExpense(year: YearFigures, deferredIn: 'liability' | 'oci'): Postings {
  const amortization = year.lossAmortization + year.pastServiceAmortization;
  const postings: Postings = {
    expense: year.expense - year.settlementLoss,
    liability: -currentCost(year) - year.simplifiedExpense,
  };
  return { ...postings, [deferredIn]: (postings[deferredIn] ?? 0) - amortization };
}

function settlement(year: YearFigures, deferredIn: 'liability' | 'oci'): Postings {
  const postings: Postings = {
    settlementLoss: year.settlementLoss,
    liability: year.settledObligation - year.settlementByFund,
    cash: -year.settlementByEmployer,
  };
  return { ...postings, [deferredIn]: (postings[deferredIn] ?? 0) - year.settledLoss - year.settledPastServiceCost };
}

function ias19Expense(year: YearFigures): Postings {
  const service = year.serviceCost - year.memberContributions + year.pastServiceCost + year.administrationCost;
  return { expense: service, netInterest: year.netInterest, liability: year.settlementLoss - year.expense };
}

function comprehensiveIncome(year: YearFigures, statements: Statements): Draft[] {
  if (statements === 'separate') return [];
  const events =
    statements === 'ias19' ? (['remeasurementLoss'] as const) : (['pastServiceCost', 'actuarialLoss'] as const);
  return [
    ...events.map((event) => transfer(event, 'oci', 'liability', year[event])),
    transfer('taxOnOci', 'deferredTax', 'oci', year.taxOnOci),
  ];
}

/** The year's change in what is shown as an asset. */
function surplusChange(year: YearFigures, statements: Statements): number {
  if (statements === 'separate') return year.prepaidCost - Math.max(0, -year.openingProvision);
  return year.reportedAsset - Math.max(0, year.openingAssets - year.openingObligation - year.openingCeilingEffect);
}

/** One plan's entries for the year. Everything passes through the liability, and a surplus is then moved to the asset. */
export function journalEntries({ standard, figures: year }: YearEnd, consolidated = false): JournalEntry[] {
  const statements = standard === 'ias19' ? standard : consolidated ? 'consolidated' : 'separate';
  const deferredIn = statements === 'separate' ? 'liability' : 'oci';
  const drafts: Draft[] = [
    ['expense', statements === 'ias19' ? ias19Expense(year) : japaneseExpense(year, deferredIn)],
    transfer('contributions', 'liability', 'cash', year.contributions),
    transfer('paidByEmployer', 'liability', 'cash', year.paidByEmployer),
    ['settlement', settlement(year, deferredIn)],
    transfer('other', 'transfers', 'liability', year.otherObligation - year.otherAssets),
    ...comprehensiveIncome(year, statements),
    transfer('surplus', 'asset', 'liability', surplusChange(year, statements)),
  ];
  const least = CANCELLED * Math.max(year.openingObligation, year.closingObligation);
  return drafts.flatMap(([event, postings]) => {
    const lines = (Object.entries(postings) as [Account, number][])
      .filter(([, amount]) => Math.abs(amount) > least)
      .map(([account, amount]) => ({ account, amount }))
      .sort((a, b) => Math.sign(b.amount) - Math.sign(a.amount));
    return lines.length > 0 ? [{ event, lines }] : [];
  });
}
