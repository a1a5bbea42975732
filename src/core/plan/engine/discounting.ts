import { Curve } from '../../interest/curve';
import { discount, forwardRate, type Rate } from '../../interest/rate';
import { entryOf } from '../../maps';
import { NOISE, onTick, sumOf, TICKS } from '../../numeric';
import {
  isApproximated,
  type LaterPayments,
  onEachDate,
  type SizedAnnuity,
  type Stream,
  Streams,
} from './later-payments';

/** The years for which discount factors are kept. */
const KEPT_YEARS = 150;

/** A curve as it is seen from a later time. */
class ForwardCurve extends Curve {
  constructor(
    private readonly curve: Curve,
    private readonly from: number,
  ) {
    super(curve.points);
  }

  override spot(t: number): number {
    return t > 0 ? forwardRate(this.curve, this.from, this.from + t) : Math.expm1(this.force(0));
  }

  override force(t: number): number {
    return this.curve.force(this.from + t);
  }
}

/** Discounts at one rate or on a curve, and remembers the factor for each half-month and the value of each stream. */
export class Discounting {
  private readonly streams = new Streams();
  private readonly values = new Map<Stream, Map<number, number>>();
  private readonly factors = new Float64Array(KEPT_YEARS * TICKS);

  constructor(readonly rate: Rate) {}

  factor(time: number): number {
    const ticks = time * TICKS;
    const tick = Math.round(ticks);
    const isKept = tick >= 0 && tick < this.factors.length && Math.abs(ticks - tick) < NOISE;
    return isKept ? (this.factors[tick] ||= discount(this.rate, tick / TICKS)) : discount(this.rate, time);
  }

  /**
   * An annuity's payments, for an exit at `time`. Woolhouse's formula puts a year's payments at its two ends, so the
   * real ones take their place, scaled to the value that it gives.
   */
  paymentsOf(part: SizedAnnuity, time: number): LaterPayments {
    const payments = this.streams.paymentsOf(part, this.from(time));
    if (!isApproximated(part)) return payments;
    const real = this.streams.paymentsOf({ ...part, status: onEachDate(part.status) }, this.from(time));
    return { ...real, size: (real.size * this.value(payments, time)) / (this.value(real, time) || 1) };
  }

  /** The value now of payments, for an exit at `time`. */
  value({ size, delay, stream }: LaterPayments, time: number): number {
    const start = onTick(time + delay);
    const ofOne = (): number => sumOf(stream.amounts, (amount, at) => amount * this.factor(start + stream.times[at]));
    return (
      size *
      entryOf(
        entryOf(this.values, stream, () => new Map()),
        start,
        ofOne,
      )
    );
  }

  /** The rate for values that stand at a later time. */
  private from(time: number): Rate {
    return typeof this.rate === 'number' || time === 0 ? this.rate : new ForwardCurve(this.rate, time);
  }
}
