import { sum } from '../numeric';
import { type ReportedFigure, totalFigures, type YearEnd, type YearFigures } from './figures';

export type WorksheetItem =
  ReportedFigure | 'openingBalance' | 'settlement' | 'other' | 'expectedBalance' | 'closingBalance';

/**
 * A line of the worksheet, with credits positive. Its amounts are the obligation, the assets, then the two unrecognized
 * balances or the effect of the ceiling, and last their sum: the provision, or under IAS 19 the liability.
 */
export interface WorksheetLine {
  readonly item: WorksheetItem;
  readonly amounts: readonly number[];
}

type Draft = readonly [item: WorksheetItem, ...amounts: number[]];

function cashAndTransfers(year: YearFigures): Draft[] {
  return [
    ['contributions', 0, -year.contributions],
    ['paidByEmployer', -year.paidByEmployer],
    ['paidByFund', -year.paidByFund, year.paidByFund],
    ['settlement', -year.settledObligation, year.settlementByFund, year.settledLoss, year.settledPastServiceCost],
    ['other', year.otherObligation, -year.otherAssets],
  ];
}

function japanese(year: YearFigures, simplified: YearFigures): Draft[] {
  const { closingUnrecognizedLoss: loss, closingUnrecognizedPastServiceCost: pastService } = year;
  return [
    [
      'openingBalance',
      year.openingObligation,
      -year.openingAssets,
      -year.unrecognizedLoss,
      -year.unrecognizedPastServiceCost,
    ],
    ['serviceCost', year.serviceCost],
    ['memberContributions', 0, -year.memberContributions],
    ['interestCost', year.interestCost],
    ['expectedReturn', 0, -year.expectedReturn],
    ['lossAmortization', 0, 0, year.lossAmortization],
    ['pastServiceAmortization', 0, 0, 0, year.pastServiceAmortization],
    ['simplifiedExpense', simplified.expense + simplified.actualReturn, -simplified.actualReturn],
    ['pastServiceCost', year.pastServiceCost, 0, 0, -year.pastServiceCost],
    ...cashAndTransfers(year),
    ['expectedBalance', year.expectedObligation, -year.expectedAssets, year.actuarialLoss - loss, -pastService],
    ['actuarialLoss', year.obligationLoss, year.assetLoss, -year.actuarialLoss],
    ['closingBalance', year.closingObligation, -year.closingAssets, -loss, -pastService],
  ];
}

function ias19(year: YearFigures): Draft[] {
  return [
    ['openingBalance', year.openingObligation, -year.openingAssets, year.openingCeilingEffect],
    ['serviceCost', year.serviceCost],
    ['memberContributions', 0, -year.memberContributions],
    ['pastServiceCost', year.pastServiceCost],
    ['netInterest', year.interestCost, -year.interestIncome, year.interestOnCeiling],
    ['administrationCost', 0, year.administrationCost],
    ...cashAndTransfers(year),
    ['expectedBalance', year.expectedObligation, -year.expectedAssets, year.ceilingEffect - year.ceilingLoss],
    ['remeasurementLoss', year.obligationLoss, year.assetLoss, year.ceilingLoss],
    ['closingBalance', year.closingObligation, -year.closingAssets, year.ceilingEffect],
  ];
}

/** 退職給付会計ワークシート of one or more plans under one standard: every balance from opening to closing. */
export function accountingWorksheet(plans: readonly YearEnd[]): WorksheetLine[] {
  const year = totalFigures(plans);
  const isIas19 = plans[0].standard === 'ias19';
  const drafts = isIas19 ? ias19(year) : japanese(year, totalFigures(plans.filter(({ simplified }) => simplified)));
  return drafts.map(([item, ...given]) => {
    const amounts = Array.from({ length: isIas19 ? 3 : 4 }, (_, column) => given[column] ?? 0);
    return { item, amounts: [...amounts, sum(amounts)] };
  });
}
