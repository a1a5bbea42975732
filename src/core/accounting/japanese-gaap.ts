import { sumOf } from '../numeric';
import { needed, neededFor } from './accounts';
import type { YearFigures } from './figures';
import {
  afterOpeningSettlement,
  givenFigures,
  settlementExcess,
  withClosingAssets,
  withClosingObligation,
} from './movements';
import type { Precision } from './precision';
import { type LayerOfYear, layersOfYear } from './unrecognized';

/** The year under ASBJ Statement 26. */

const RATE_OF = { interestCost: 'discountRate', expectedReturn: 'expectedReturnRate' } as const;

/** An amount as given, or the opening balance × its rate. The year's cash earns nothing. */
function interestOn(precision: Precision, balance: number, key: keyof typeof RATE_OF): number {
  const { [key]: given, [RATE_OF[key]]: rate } = precision.accounts;
  if (rate === undefined) return balance === 0 ? (given ?? 0) : needed(given, key, RATE_OF[key]);
  precision.foot(key, given, balance * rate, key);
  return given ?? precision.round(balance * rate);
}

/** The share of the obligation that a settlement ended, by which what is unrecognized is charged. */
function settledShare({ accounts }: Precision, year: YearFigures): number {
  const { settledObligation: settled } = year;
  const before = accounts.settlementTiming === 'start' ? year.openingObligation : year.closingObligation + settled;
  return settled && settled / before;
}

/** Liability = D₁ − A₁, provision = D₁ − A₁ − U₁, and OCI = −(U₁ − U₀). */
export function withBalances(precision: Precision, year: YearFigures): YearFigures {
  const { taxRate, openingTaxRate = taxRate, openingProvision: booked } = precision.accounts;
  const opening = year.unrecognizedLoss + year.unrecognizedPastServiceCost;
  const closing = year.closingUnrecognizedLoss + year.closingUnrecognizedPastServiceCost;
  const openingProvision = year.openingObligation - year.openingAssets - opening;
  precision.foot('openingProvision', booked, openingProvision, 'openingProvision');
  const liability = year.closingObligation - year.closingAssets;
  const provision = liability - closing;
  const oci = opening - closing;
  const beforeTax = {
    ...year,
    liability,
    openingProvision,
    provision,
    reportedProvision: Math.max(0, provision),
    prepaidCost: Math.max(0, -provision),
    oci,
    accumulatedOci: -closing,
  };
  if (taxRate === undefined && opening !== 0 && openingTaxRate !== undefined)
    throw neededFor('taxRate', 'openingTaxRate');
  if (taxRate === undefined && (opening !== 0 || closing !== 0)) return beforeTax;
  const deferredTax = precision.round(closing * (taxRate ?? 0));
  const taxOnOci = deferredTax - precision.round(opening * (openingTaxRate ?? 0));
  return { ...beforeTax, taxOnOci, ociAfterTax: oci + taxOnOci, accumulatedOciAfterTax: deferredTax - closing };
}

/** The expense before any amortization or settlement. */
export function currentCost(year: YearFigures): number {
  return year.serviceCost - year.memberContributions + year.interestCost - year.expectedReturn;
}

/** Expense = SC − members' contributions + interest − expected return + both amortizations + any settlement loss. */
export function japaneseYear(precision: Precision): { figures: YearFigures; layers: LayerOfYear[] } {
  const given = givenFigures(precision.accounts);
  const { obligation, assets } = afterOpeningSettlement(precision.accounts, given);
  const interestCost = interestOn(precision, obligation, 'interestCost');
  const expectedReturn = interestOn(precision, assets, 'expectedReturn');
  // The expected return is net of the fund's costs, so they are part of the loss on the assets.
  const owed = withClosingObligation(precision, { ...given, interestCost, expectedReturn });
  const year = withClosingAssets(precision, owed, expectedReturn + given.administrationCost);
  const actuarialLoss = precision.tidy(year.obligationLoss + year.assetLoss);
  const share = settledShare(precision, year);
  const losses = layersOfYear(precision, 'loss', actuarialLoss, share);
  const pastService = layersOfYear(precision, 'past service cost', year.pastServiceCost, share);
  const total = (layers: LayerOfYear[], key: 'opening' | 'amortization' | 'settled' | 'balance'): number =>
    sumOf(layers, (layer) => layer[key]);
  const layers = [...losses, ...pastService];
  const settlementLoss = settlementExcess(year) + total(layers, 'settled');
  const figures = withBalances(precision, {
    ...year,
    actuarialLoss,
    unrecognizedLoss: total(losses, 'opening'),
    lossAmortization: total(losses, 'amortization'),
    settledLoss: total(losses, 'settled'),
    closingUnrecognizedLoss: total(losses, 'balance'),
    unrecognizedPastServiceCost: total(pastService, 'opening'),
    pastServiceAmortization: total(pastService, 'amortization'),
    settledPastServiceCost: total(pastService, 'settled'),
    closingUnrecognizedPastServiceCost: total(pastService, 'balance'),
    administrationCost: 0,
    settlementLoss,
    expense: currentCost(year) + total(layers, 'amortization') + settlementLoss,
  });
  return { figures, layers };
}
