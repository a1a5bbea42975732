import { round } from '../rounding';
import { type Funding, funding, type FundingMethod } from './methods';
import type { PlanValues } from './values';

/** A plan's actuarial balance sheet. */
export interface BalanceSheet {
  readonly normalRate: number;
  readonly pvBenefits: number;
  readonly pvNormalContributions: number;
  readonly pvMemberContributions?: number;
  readonly reserve: number;
  readonly fund: number;
  readonly unfunded: number;
  readonly pvSpecialContributions: number;
  /** What special contributions leave unfunded; below 0 for a surplus. */
  readonly deficit: number;
}

/** The balance sheet under a method. With `decimals`, the normal rate is rounded before it is used. */
export function balanceSheet(
  method: FundingMethod,
  values: PlanValues,
  fund: number,
  pvSpecialContributions = 0,
  decimals?: number,
): BalanceSheet {
  return balanceOf(funding(method, values, fund, decimals), fund, pvSpecialContributions);
}

/** The balance sheet of a funding that has been worked out already. */
export function balanceOf(funded: Funding, fund: number, pvSpecialContributions: number): BalanceSheet {
  return { ...funded, fund, pvSpecialContributions, deficit: funded.unfunded - pvSpecialContributions };
}

/** A year end between recalculations (art. 53): with `normalRate`, the rate in force takes the place of the one solved for. */
export function fundingInForce(
  method: FundingMethod,
  values: PlanValues,
  { fund, normalRate, decimals }: { fund: number; normalRate?: number; decimals?: number },
): Funding {
  if (normalRate === undefined) return funding(method, values, fund, decimals);
  // A rate in force is charged on pay, even where the method would set a cost for each member, or none.
  const held = method.startsWith('individual') ? 'entry age' : method === 'complete funding' ? 'open fund' : method;
  return funding(held, values, fund, decimals, round(normalRate, decimals));
}
