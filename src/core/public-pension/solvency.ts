import { NOISE } from '../numeric';
import type { AccountYear } from './balance';

/** The first year before the last at whose end the fund is below 0, if any. */
export function exhaustionYear(account: readonly AccountYear[]): number | undefined {
  return account.slice(0, -1).find(({ closingFund, outgo }) => closingFund < -NOISE * outgo)?.year;
}
