import { refusal } from '../messages';
import { type CashTimings, earnedBy, rollFund, timingsOf } from './fund';

/** A year of the plan's accounts. Of the closing fund and the return, one is enough. */
export interface Accounts extends Partial<CashTimings> {
  readonly openingFund: number;
  readonly closingFund?: number;
  readonly fundReturn?: number;
  /** The employer's and the members' together. */
  readonly normalContributions: number;
  readonly specialContributions?: number;
  readonly benefits: number;
}

/** Gains are above 0: each lowers the unfunded liability. The sources add up to `total`. */
export interface Movement {
  readonly openingUnfunded: number;
  readonly interestOnUnfunded: number;
  readonly specialContributions: number;
  readonly interestOnSpecial: number;
  readonly interestGain: number;
  readonly reserveGain: number;
  readonly total: number;
  readonly closingUnfunded: number;
}

/** The movement in the unfunded liability, by source. */
export function gainAndLoss(
  rate: number,
  accounts: Accounts,
  openingReserve: number,
  closingReserve: number,
): Movement {
  const { openingFund, fundReturn, normalContributions, specialContributions = 0, benefits } = accounts;
  const timings = timingsOf(accounts);
  const fundAt = (earned: number): number =>
    rollFund(openingFund, earned, { contributions: normalContributions + specialContributions, benefits, ...timings })
      .closing;
  if ((accounts.closingFund === undefined) === (fundReturn === undefined)) throw refusal('funding.closingFundOrReturn');
  const closingFund = accounts.closingFund ?? fundAt(fundReturn ?? 0);
  const openingUnfunded = openingReserve - openingFund;
  const closingUnfunded = closingReserve - closingFund;
  const sources = {
    interestOnUnfunded: -rate * openingUnfunded,
    specialContributions,
    interestOnSpecial: specialContributions * earnedBy(rate, timings.contributionTiming),
    interestGain: closingFund - fundAt(rate),
    reserveGain:
      rollFund(openingReserve, rate, { contributions: normalContributions, benefits, ...timings }).closing -
      closingReserve,
  };
  return { openingUnfunded, ...sources, total: openingUnfunded - closingUnfunded, closingUnfunded };
}
