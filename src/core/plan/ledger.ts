import { type Rate, spotRate } from '../interest/rate';
import { entryOf } from '../maps';
import { snap, TICKS } from '../numeric';
import type { Payout } from './payout';
import { CAUSES } from './plan';

/** Who a payment goes to: those who leave by each of `CAUSES`, then those who had left already. */
export const SOURCES = [...CAUSES, 'pensioners'] as const;
export const PENSIONERS = CAUSES.length;

/** The expected payments at one time, by source. Year 1 is the twelve months from the valuation date. */
export interface Due {
  readonly time: number;
  readonly year: number;
  readonly amounts: readonly number[];
}

/** Which way a payment on an anniversary leans: below 0 it closes the last year, and otherwise it opens the next. */
const [BEFORE, CLOSING, OPENING, AFTER] = [-2, -1, 0, 2];
const LEANS = 5;

/**
 * Gathers expected payments by half-month. One that falls between two is shared between them so that its amount and
 * its present value are kept: exactly at one rate, and to about seven digits on a curve. A payment in advance on an
 * anniversary opens the next year; one in arrears, or a lump sum for an exit at the year's end, closes the last.
 */
export class Ledger {
  /** By tick, then closing or opening, then source. */
  private sums = new Float64Array(0);
  /** What each payout has still to pay out, by tick, lean and source. */
  private readonly awards = new Map<Payout, Map<number, number>>();

  constructor(private readonly rate: Rate) {}

  /** An expected `amount` of a benefit, for an exit at `time` that belongs with the time `booked`. */
  add(payout: Payout, time: number, booked: number, source: number, amount: number): void {
    const later = payout.later.length > 0 ? entryOf(this.awards, payout, () => new Map()) : undefined;
    this.share(time, time, (tick, lean, share) => {
      if (payout.atOnce !== 0)
        this.put(tick, lean || (booked < time ? CLOSING : OPENING), source, amount * share * payout.atOnce);
      const key = (tick * LEANS + lean - BEFORE) * SOURCES.length + source;
      later?.set(key, (later.get(key) ?? 0) + amount * share);
    });
  }

  /** Everything added so far, in order of time. */
  payments(): Due[] {
    for (const [payout, awards] of this.awards) this.payOut(payout, awards);
    this.awards.clear();
    const due: Due[] = [];
    for (let slot = 0; slot * SOURCES.length < this.sums.length; slot++) {
      const amounts = this.sums.subarray(slot * SOURCES.length, (slot + 1) * SOURCES.length);
      if (amounts.every((amount) => amount === 0)) continue;
      const time = (slot >> 1) / TICKS;
      due.push({
        time,
        year: Math.max(1, slot % 2 === 0 ? Math.ceil(time) : Math.floor(time) + 1),
        amounts: [...amounts],
      });
    }
    return due;
  }

  private payOut(payout: Payout, awards: ReadonlyMap<number, number>): void {
    const parts: { tick: number; lean: number; amount: number }[] = [];
    for (const { time, amount, arrears } of payout.later) {
      this.share(time, 0, (tick, lean, share) =>
        parts.push({ tick, lean: lean || (arrears ? CLOSING : OPENING), amount: amount * share }),
      );
    }
    for (const [key, size] of awards) {
      const [source, place] = [key % SOURCES.length, Math.floor(key / SOURCES.length)];
      const [start, lean] = [Math.floor(place / LEANS), (place % LEANS) + BEFORE];
      for (const part of parts) this.put(start + part.tick, lean + part.lean, source, size * part.amount);
    }
  }

  /** Visits the tick at `time`, or the two around it with their shares at the rate that runs from `from`. */
  private share(time: number, from: number, visit: (tick: number, lean: number, share: number) => void): void {
    const ticks = snap(time * TICKS);
    const tick = Math.floor(ticks);
    if (ticks === tick) return visit(tick, OPENING, 1);
    const force = Math.log1p(spotRate(this.rate, from)) / TICKS;
    const upper = force === 0 ? ticks - tick : Math.expm1(-force * (ticks - tick)) / Math.expm1(-force);
    visit(tick, AFTER, 1 - upper);
    visit(tick + 1, BEFORE, upper);
  }

  private put(tick: number, lean: number, source: number, amount: number): void {
    const at = (2 * tick + (lean < 0 ? 0 : 1)) * SOURCES.length + source;
    if (at >= this.sums.length) {
      const grown = new Float64Array(4 * (tick + TICKS) * SOURCES.length);
      grown.set(this.sums);
      this.sums = grown;
    }
    this.sums[at] += amount;
  }
}
