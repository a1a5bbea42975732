import { type Rate, spotRate } from '../../interest/rate';
import { entryOf } from '../../maps';
import { snap, TICKS } from '../../numeric';
import type { Stream } from './later-payments';
import type { Payout } from './payout';

/** Who a payment goes to: those who leave by each cause, or those who had left already. */
export const SOURCES = ['withdrawal', 'death', 'disability', 'retirement', 'pensioners', 'involuntary'] as const;
export type Source = (typeof SOURCES)[number];

/** When an exit falls, and the time that it belongs with. */
export interface Timed {
  readonly time: number;
  readonly booked: number;
}

export const NOW: Timed = { time: 0, booked: 0 };

/** The expected payments at one time, by source. Year 1 is the twelve months from the valuation date. */
export interface Due {
  readonly time: number;
  readonly year: number;
  readonly amounts: readonly number[];
}

/** Which way a payment on an anniversary leans: below 0 it closes the last year, and otherwise it opens the next. */
const BEFORE = -2;
const CLOSING = -1;
const OPENING = 0;
const AFTER = 2;
const LEANS = 5;

/** A stream by half-month. */
interface Schedule {
  readonly ticks: number[];
  readonly leans: number[];
  readonly amounts: number[];
}

/**
 * Gathers expected payments by half-month. One that falls between two is shared between them so that its amount and
 * its present value are kept: exactly at one rate, and to about seven digits on a curve. A payment in advance on an
 * anniversary opens the next year; one in arrears, or a lump sum for an exit at the year's end, closes the last.
 */
export class Ledger {
  /** By tick, then closing or opening, then source. */
  private sums = new Float64Array(0);
  /** How much of each stream has still to be paid out, by the tick and lean of its start, and by source. */
  private readonly awards = new Map<Stream, Map<number, number>>();
  private readonly schedules = new Map<Stream, Schedule>();

  constructor(private readonly rate: Rate) {}

  /** An expected `amount` of a benefit. */
  add(payout: Payout, { time, booked }: Timed, to: Source, amount: number): void {
    const source = SOURCES.indexOf(to);
    if (payout.atOnce !== 0)
      this.share(time, time, (tick, lean, share) =>
        this.put(tick, lean || (booked < time ? CLOSING : OPENING), source, amount * share * payout.atOnce),
      );
    if (payout.isAllAtOnce) return;
    for (const { size, delay, stream } of payout.paymentsAfter(time)) {
      const later = entryOf(this.awards, stream, () => new Map<number, number>());
      this.share(time + delay, time + delay, (tick, lean, share) => {
        const key = (tick * LEANS + lean - BEFORE) * SOURCES.length + source;
        later.set(key, (later.get(key) ?? 0) + amount * share * size);
      });
    }
  }

  /** Everything added so far, in order of time. */
  payments(): Due[] {
    for (const [stream, awards] of this.awards) this.payOut(this.scheduleOf(stream), awards);
    this.awards.clear();
    const due: Due[] = [];
    for (let slot = 0; slot * SOURCES.length < this.sums.length; slot++) {
      const first = slot * SOURCES.length;
      let source = 0;
      while (source < SOURCES.length && this.sums[first + source] === 0) source++;
      if (source === SOURCES.length) continue;
      const amounts = SOURCES.map((_, at) => this.sums[first + at]);
      const time = (slot >> 1) / TICKS;
      due.push({ time, year: Math.max(1, slot % 2 === 0 ? Math.ceil(time) : Math.floor(time) + 1), amounts });
    }
    return due;
  }

  private scheduleOf(stream: Stream): Schedule {
    return entryOf(this.schedules, stream, () => {
      const schedule: Schedule = { ticks: [], leans: [], amounts: [] };
      const { times, amounts, inArrears } = stream;
      times.forEach((time, at) =>
        this.share(time, 0, (tick, lean, share) => {
          schedule.ticks.push(tick);
          schedule.leans.push(lean || (inArrears ? CLOSING : OPENING));
          schedule.amounts.push(amounts[at] * share);
        }),
      );
      return schedule;
    });
  }

  private payOut({ ticks, leans, amounts }: Schedule, awards: ReadonlyMap<number, number>): void {
    for (const [key, size] of awards) {
      const source = key % SOURCES.length;
      const place = Math.floor(key / SOURCES.length);
      const start = Math.floor(place / LEANS);
      const lean = (place % LEANS) + BEFORE;
      for (let at = 0; at < ticks.length; at++)
        this.put(start + ticks[at], lean + leans[at], source, size * amounts[at]);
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
