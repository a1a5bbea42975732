import { refusal } from '../messages';
import { term } from '../messages/accounting-terms';
import { needed, type PlanAccounts } from './accounts';
import type { YearFigures } from './figures';
import {
  afterOpeningSettlement,
  givenFigures,
  settlementExcess,
  withClosingAssets,
  withClosingObligation,
} from './movements';
import type { Precision } from './precision';

/** The year under IAS 19. */

/** The part of the year for which its cash earns interest. */
const EXPOSURE = { start: 1, middle: 0.5, end: 0 };

/** E = max(0, A − D − ceiling). With no ceiling at either date, a surplus is recognized in full. */
function ceilingEffect(accounts: PlanAccounts, key: 'openingCeiling' | 'closingCeiling', surplus: number): number {
  const ceiling = accounts[key];
  if (ceiling !== undefined) return Math.max(0, surplus - ceiling);
  if (surplus > 0 && (accounts.openingCeiling ?? accounts.closingCeiling) !== undefined)
    throw refusal('accounts.otherCeiling').at(term(key));
  return 0;
}

/** Simple interest on the obligation, the assets and the ceiling's effect, allowing for the year's cash (para. 123). */
function withInterest(precision: Precision, year: YearFigures): YearFigures {
  const { accounts } = precision;
  const on = (balance: number): number =>
    balance && precision.round(balance * needed(accounts.discountRate, 'discountRate'));
  const exposure = EXPOSURE[accounts.cashTiming ?? 'middle'];
  const { obligation, assets } = afterOpeningSettlement(accounts, year);
  const paidIn = year.contributions + year.memberContributions - year.paidByFund - year.administrationCost;
  const openingCeilingEffect = ceilingEffect(accounts, 'openingCeiling', year.openingAssets - year.openingObligation);
  const interestCost = accounts.interestCost ?? on(obligation - exposure * (year.paidByEmployer + year.paidByFund));
  const interestIncome = accounts.interestIncome ?? on(assets + exposure * paidIn);
  const interestOnCeiling = on(ceilingEffect(accounts, 'openingCeiling', assets - obligation));
  const netInterest = interestCost - interestIncome + interestOnCeiling;
  return { ...year, openingCeilingEffect, interestCost, interestIncome, interestOnCeiling, netInterest };
}

/** Experience is what the changes of assumption leave. Told of neither change, it does not guess that there was none. */
function bySource(precision: Precision, obligationLoss: number): Partial<YearFigures> {
  const { demographicLoss: demographic, financialLoss: financial, experienceLoss: given } = precision.accounts;
  if ((demographic ?? financial ?? given) === undefined && obligationLoss !== 0) return {};
  const demographicLoss = demographic ?? 0;
  const financialLoss = financial ?? 0;
  const experienceLoss = obligationLoss - demographicLoss - financialLoss;
  precision.foot('experienceLoss', given, experienceLoss, 'experienceLoss');
  return { demographicLoss, financialLoss, experienceLoss };
}

/** Expense = SC + PSC + net interest; remeasurement loss = the losses on D and A + E₁ − E₀ − its interest. */
export function ias19Year(precision: Precision): YearFigures {
  const { accounts } = precision;
  const owed = withClosingObligation(precision, withInterest(precision, givenFigures(accounts)));
  const year = withClosingAssets(precision, owed, owed.interestIncome);
  const effect = ceilingEffect(accounts, 'closingCeiling', year.closingAssets - year.closingObligation);
  const ceilingLoss = effect - year.openingCeilingEffect - year.interestOnCeiling;
  const remeasurementLoss = year.obligationLoss + year.assetLoss + ceilingLoss;
  const settlementLoss = settlementExcess(year);
  const service = year.serviceCost - year.memberContributions + year.pastServiceCost + settlementLoss;
  const taxOnOci = accounts.taxRate === undefined ? undefined : precision.round(remeasurementLoss * accounts.taxRate);
  return {
    ...year,
    ...bySource(precision, year.obligationLoss),
    ceilingEffect: effect,
    ceilingLoss,
    remeasurementLoss,
    settlementLoss,
    expense: service + year.netInterest + year.administrationCost,
    liability: year.closingObligation - year.closingAssets + effect,
    oci: -remeasurementLoss,
    taxOnOci,
    ociAfterTax: taxOnOci === undefined ? undefined : taxOnOci - remeasurementLoss,
  };
}
