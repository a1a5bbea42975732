import type { Rate } from '../../interest/rate';
import { entryOf } from '../../maps';
import { Discounting } from './discounting';
import type { Source, Timed } from './ledger';
import type { Payout } from './payout';

/** Expected benefits by payout and time of exit, which can be valued at any rate without another walk. */
export class BenefitsOwed {
  private readonly amounts = new Map<Payout, Map<number, number>>();

  add(payout: Payout, { time }: Timed, _: Source, amount: number): void {
    const byTime = entryOf(this.amounts, payout, () => new Map<number, number>());
    byTime.set(time, (byTime.get(time) ?? 0) + amount);
  }

  value(rate: Rate): number {
    const discounting = new Discounting(rate);
    let total = 0;
    for (const [payout, byTime] of this.amounts) {
      const revalued = payout.under(discounting);
      for (const [time, amount] of byTime) total += amount * revalued.value(time);
    }
    return total;
  }
}
