import { refusal } from '../messages';
import { NOISE } from '../numeric';
import { Exact } from '../rounding';
import { DB_RULES, type DbRules } from './rules';

/**
 * Art. 48(1)(2), 数理的評価: market value less what has yet to be recognized of each year's return above that expected.
 * @param excessReturns The latest year first.
 * @example smoothedAssets(1000, [-200, 50, 100]) // 1090
 */
export function smoothedAssets(
  marketValue: number,
  excessReturns: readonly number[],
  years = 5,
  corridor = 0.15,
): number {
  if (excessReturns.length > years) throw refusal('statutory.tooManyReturns', { years });
  const deferred = Exact.sum(0, ...excessReturns.map((excess, ago) => new Exact(excess).times(years - 1 - ago))).div(
    years,
  );
  const most = new Exact(marketValue).times(corridor);
  return deferred.clamp(most.neg(), most).neg().plus(marketValue).toNumber();
}

export interface SurplusAccount {
  readonly added: number;
  readonly drawn: number;
  /** 別途積立金 and 繰越不足金 after the year. At most one is above 0. */
  readonly surplusReserve: number;
  readonly deficitCarried: number;
}

/** Art. 112: a surplus clears any deficit carried and then goes to the reserve; a deficit draws on the reserve first. */
export function surplusAccount(result: number, surplusReserve = 0, deficitCarried = 0): SurplusAccount {
  if (surplusReserve > 0 && deficitCarried > 0) throw refusal('statutory.surplusAndDeficit');
  const net = new Exact(result).plus(surplusReserve).minus(deficitCarried);
  const change = Exact.max(0, net).minus(surplusReserve);
  const above = (amount: Exact): number => Exact.max(0, amount).toNumber();
  return {
    added: above(change),
    drawn: above(change.neg()),
    surplusReserve: above(net),
    deficitCarried: above(net.neg()),
  };
}

/** Art. 54(2), 未認識額: the part of a rise in benefits that the minimum protected benefit may still leave out. */
export function unrecognizedRise(rise: number, years: number, { phasingYears }: DbRules = DB_RULES): number {
  const left = Math.max(0, phasingYears - Math.floor(years + NOISE));
  return new Exact(rise).times(left).div(phasingYears).toNumber();
}

/** An amount and the liability (数理債務) at the last calculation of contributions, with the members then. */
export interface SimplifiedBase {
  readonly amount: number;
  readonly liability: number;
  readonly members?: number;
}

/** Arts. 65–66: on the simplified basis, the minimum funding amount and the ceiling move with the liability. */
export function simplifiedAmount(liability: number, base: SimplifiedBase, rules: DbRules = DB_RULES): number {
  if ((base.members ?? 0) >= rules.simplifiedMembers)
    throw refusal('statutory.tooManyMembers', { limit: rules.simplifiedMembers });
  return new Exact(liability).times(base.amount).div(base.liability).toNumber();
}
