import { type ReportedFigure, totalFigures, type YearEnd, type YearFigures } from './figures';

/** The tables of 財務諸表等規則 8-13 and 連結財務諸表規則 15-8, and of IAS 19's paragraphs 140 and 141. */

export type NoteName =
  'obligation' | 'assets' | 'simplified' | 'ceiling' | 'balance sheet' | 'expense' | 'oci' | 'accumulated oci';

export type NoteItem =
  | ReportedFigure
  | 'openingBalance'
  | 'closingBalance'
  | 'benefitsPaid'
  | 'settlement'
  | 'other'
  | 'total'
  | 'fundedObligation'
  | 'planAssets'
  | 'fundedDeficit'
  | 'unfundedObligation'
  | 'deficit'
  | 'netAmount'
  | 'netReported'
  | 'actuarialDifferences'
  | 'pastService'
  | 'returnAboveInterest'
  | `${'actuarial' | 'obligation' | 'demographic' | 'financial' | 'experience' | 'ceiling'}Gain`;

/** Each line has the sign with which it adds to the total below it. */
export type NoteLine = readonly [item: NoteItem, amount: number];
/** The lines of each table of the notes that applies. */
export type Notes = Partial<Record<NoteName, NoteLine[]>>;

/** Lines that are figures of the year as they stand. */
function linesOf(year: YearFigures, ...items: ReportedFigure[]): NoteLine[] {
  return items.map((item) => [item, year[item] ?? 0]);
}

/** The sources of the loss on the obligation, or the loss in one line where they are not known. */
function bySource(year: YearFigures, as: 'Loss' | 'Gain'): NoteLine[] {
  const sources =
    year.experienceLoss === undefined
      ? (['obligation'] as const)
      : (['demographic', 'financial', 'experience'] as const);
  return sources.map((source) => [`${source}${as}`, (as === 'Loss' ? 1 : -1) * (year[`${source}Loss`] ?? 0)]);
}

function obligationNote(year: YearFigures, losses: NoteLine[]): NoteLine[] {
  return [
    ['openingBalance', year.openingObligation],
    ...linesOf(year, 'serviceCost', 'interestCost'),
    ...losses,
    ['benefitsPaid', -year.paidByEmployer - year.paidByFund],
    ['pastServiceCost', year.pastServiceCost],
    ['settlement', -year.settledObligation],
    ['other', year.otherObligation],
    ['closingBalance', year.closingObligation],
  ];
}

function assetsNote(year: YearFigures, returns: NoteLine[]): NoteLine[] {
  return [
    ['openingBalance', year.openingAssets],
    ...returns,
    ['contributions', year.contributions],
    ['benefitsPaid', -year.paidByFund],
    ['memberContributions', year.memberContributions],
    ['settlement', -year.settlementByFund],
    ['other', year.otherAssets],
    ['closingBalance', year.closingAssets],
  ];
}

function simplifiedNote(year: YearFigures): NoteLine[] {
  return [
    ['openingBalance', year.openingProvision],
    ['expense', year.expense],
    ['benefitsPaid', -year.paidByEmployer],
    ['contributions', -year.contributions],
    ['other', year.otherObligation - year.otherAssets],
    ['closingBalance', year.provision],
  ];
}

function fundedStatus(plans: readonly YearEnd[]): NoteLine[] {
  const isFunded = ({ figures }: YearEnd): boolean => figures.closingAssets > 0 || figures.contributions > 0;
  const funded = totalFigures(plans.filter(isFunded));
  return [
    ['fundedObligation', funded.closingObligation],
    ['planAssets', -funded.closingAssets],
    ['fundedDeficit', funded.closingObligation - funded.closingAssets],
    ['unfundedObligation', totalFigures(plans.filter((plan) => !isFunded(plan))).closingObligation],
  ];
}

function reportedLiability(year: YearFigures): NoteLine[] {
  return [
    ['netAmount', year.liability],
    ['reportedLiability', year.reportedLiability],
    ['reportedAsset', -year.reportedAsset],
    ['netReported', year.reportedLiability - year.reportedAsset],
  ];
}

function reportedProvision(year: YearFigures): NoteLine[] {
  return [
    ['deficit', year.liability],
    ['unrecognizedLoss', -year.closingUnrecognizedLoss],
    ['unrecognizedPastServiceCost', -year.closingUnrecognizedPastServiceCost],
    ['netAmount', year.provision],
    ['reportedProvision', year.reportedProvision],
    ['prepaidCost', -year.prepaidCost],
    ['netReported', year.reportedProvision - year.prepaidCost],
  ];
}

function ociNotes(year: YearFigures): Notes {
  return {
    oci: [
      ['actuarialDifferences', year.unrecognizedLoss - year.closingUnrecognizedLoss],
      ['pastService', year.unrecognizedPastServiceCost - year.closingUnrecognizedPastServiceCost],
      ['total', year.oci],
    ],
    'accumulated oci': [
      ['unrecognizedLoss', -year.closingUnrecognizedLoss],
      ['unrecognizedPastServiceCost', -year.closingUnrecognizedPastServiceCost],
      ['total', year.accumulatedOci],
    ],
  };
}

/** Plans under the simplified method have a table of their own, in place of the first two. */
function japaneseNotes(plans: readonly YearEnd[], consolidated: boolean): Notes {
  const year = totalFigures(plans);
  const actuarial = totalFigures(plans.filter(({ simplified }) => !simplified));
  return {
    obligation: obligationNote(actuarial, [['actuarialLoss', year.obligationLoss]]),
    assets: assetsNote(actuarial, [
      ['expectedReturn', year.expectedReturn],
      ['actuarialGain', -year.assetLoss],
    ]),
    simplified: simplifiedNote(totalFigures(plans.filter(({ simplified }) => simplified))),
    'balance sheet': [...fundedStatus(plans), ...(consolidated ? reportedLiability(year) : reportedProvision(year))],
    expense: [
      ...linesOf(year, 'serviceCost', 'interestCost'),
      ['expectedReturn', -year.expectedReturn],
      ...linesOf(year, 'lossAmortization', 'pastServiceAmortization'),
      ['memberContributions', -year.memberContributions],
      ...linesOf(year, 'simplifiedExpense', 'settlementLoss', 'expense'),
    ],
    ...(consolidated && ociNotes(year)),
  };
}

function ias19Notes(plans: readonly YearEnd[]): Notes {
  const year = totalFigures(plans);
  return {
    obligation: obligationNote(year, bySource(year, 'Loss')),
    assets: assetsNote(year, [
      ['interestIncome', year.interestIncome],
      ['returnAboveInterest', -year.assetLoss],
      ['administrationCost', -year.administrationCost],
    ]),
    ceiling: [
      ['openingBalance', year.openingCeilingEffect],
      ...linesOf(year, 'interestOnCeiling', 'ceilingLoss'),
      ['closingBalance', year.ceilingEffect],
    ],
    'balance sheet': [...fundedStatus(plans), ['ceilingEffect', year.ceilingEffect], ...reportedLiability(year)],
    expense: [
      ['serviceCost', year.serviceCost],
      ['memberContributions', -year.memberContributions],
      ...linesOf(year, 'pastServiceCost', 'settlementLoss', 'netInterest', 'administrationCost', 'expense'),
    ],
    oci: [
      ...bySource(year, 'Gain'),
      ['returnAboveInterest', -year.assetLoss],
      ['ceilingGain', -year.ceilingLoss],
      ['total', year.oci],
    ],
  };
}

/** The notes of one or more plans under one standard, in the order of the regulation. OCI is before tax. */
export function accountingNotes(plans: readonly YearEnd[], consolidated = false): Notes {
  return plans[0].standard === 'ias19' ? ias19Notes(plans) : japaneseNotes(plans, consolidated);
}
