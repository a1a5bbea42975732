import { shown } from '../errors';
import { refusal } from '../messages';
import { sumOf } from '../numeric';
import { Exact } from '../rounding';
import { DB_RULES, type DbRules } from './rules';

export const ASSET_CLASSES = [
  'domesticBonds',
  'domesticEquity',
  'foreignBonds',
  'foreignEquity',
  'generalAccount',
  'shortTermAssets',
] as const;
export type Assets = Partial<Record<(typeof ASSET_CLASSES)[number] | 'otherAssets', number>>;

/**
 * 財政悪化リスク相当額 by the standard method. Other assets take the weighted mean coefficient.
 * @param rateFallLoss For a risk-sharing plan, the loss from a fall of one point in the rate.
 */
export function riskAmount(assets: Assets, rules: DbRules = DB_RULES, rateFallLoss = 0): number {
  const classed = sumOf(ASSET_CLASSES, (name) => assets[name] ?? 0);
  const other = assets.otherAssets ?? 0;
  if (other > 0 && new Exact(other).gte(new Exact(classed).plus(other).times(rules.otherAssetsLimit))) {
    const limit = shown(100 * rules.otherAssetsLimit);
    throw refusal('statutory.otherAssets', { limit });
  }
  const weighted = sumOf(ASSET_CLASSES, (name) => (assets[name] ?? 0) * rules[name]);
  return (classed && (weighted * (classed + other)) / classed) + rateFallLoss;
}

/** B, P, F and R: the values of benefits and of contributions, the fund, and the risk amount. */
export interface RiskPosition {
  readonly pvBenefits: number;
  readonly pvContributions: number;
  readonly fund: number;
  readonly riskAmount: number;
}

/** Art. 46-2: the risk amount, less any surplus that already covers it. P is of normal and special contributions only. */
export function riskContributionLimit({ pvBenefits, pvContributions, fund, riskAmount }: RiskPosition): number {
  return Math.max(0, riskAmount - Math.max(0, fund + pvContributions - pvBenefits));
}

/** Art. 53: the fund, held between B − P and B − P + R. */
export function statutoryReserve({ pvBenefits, pvContributions, fund, riskAmount }: RiskPosition): number {
  const least = pvBenefits - pvContributions;
  return Math.min(least + riskAmount, Math.max(least, fund));
}

/** Art. 25-2: 1 while F + P is between B and B + R, and otherwise the factor on benefits that meets the nearer bound. */
export function riskSharingFactor({ pvBenefits, pvContributions, fund, riskAmount }: RiskPosition): number {
  const means = fund + pvContributions;
  return means < pvBenefits
    ? means / pvBenefits
    : means > pvBenefits + riskAmount
      ? (means - riskAmount) / pvBenefits
      : 1;
}
