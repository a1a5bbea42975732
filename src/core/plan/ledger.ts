import { entryOf } from '../maps';
import { NOISE } from '../numeric';
import { spend } from '../work';
import type { Payout } from './payout';
import { CAUSES } from './plan';

/** Who a payment goes to: those who leave by each of `CAUSES`, then those who had left already. */
export const SOURCES = [...CAUSES, 'pensioners'] as const;
export const PENSIONERS = CAUSES.length;

/** The expected payments at one time, by source. Year 1 is the twelve months from the valuation date. */
export interface Due {
  readonly time: number;
  readonly year: number;
  readonly amounts: number[];
}

const TICKS = 2 ** 30;

/**
 * Gathers expected payments by time. A payment in advance on an anniversary opens the next year; one in arrears, or a
 * lump sum for an exit at the year's end, closes the last.
 */
export class Ledger {
  private readonly due = new Map<number, Due>();
  private readonly awards = new Map<Payout, Map<number, number[]>>();

  /** An expected `amount` of a benefit, for an exit at `time` that belongs with the time `booked`. */
  add(payout: Payout, time: number, booked: number, source: number, amount: number): void {
    spend(12);
    if (payout.atOnce !== 0) this.slot(time, Math.floor(booked) + 1)[source] += amount * payout.atOnce;
    if (payout.later.length > 0)
      entryOf(
        entryOf(this.awards, payout, () => new Map()),
        time,
        () => SOURCES.map(() => 0),
      )[source] += amount;
  }

  /** Everything added so far, in order of time. */
  payments(): Due[] {
    for (const [payout, byTime] of this.awards) {
      spend(10 * byTime.size * payout.later.length);
      for (const [start, sizes] of byTime) {
        for (const { time, amount, arrears } of payout.later) {
          const amounts = this.slot(start + time, Math.floor(start + time + (arrears ? -NOISE : NOISE)) + 1);
          for (let source = 0; source < sizes.length; source++) amounts[source] += amount * sizes[source];
        }
      }
    }
    this.awards.clear();
    return [...this.due.values()].sort((a, b) => a.time - b.time || a.year - b.year);
  }

  private slot(time: number, year: number): number[] {
    const key = Math.round(time * TICKS) * 2 + (year % 2);
    let due = this.due.get(key);
    if (!due) this.due.set(key, (due = { time, year, amounts: SOURCES.map(() => 0) }));
    return due.amounts;
  }
}
