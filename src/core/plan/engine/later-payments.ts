import type { Rate } from '../../interest/rate';
import { type Annuity, annuityPayments } from '../../life/annuity-payments';
import { CERTAIN, isWoolhouse, Life, type Status } from '../../life/status';
import { entryOf } from '../../maps';
import { onTick, snap } from '../../numeric';

/** A multiple of an annuity on a status. A payout is a sum of these. */
export interface SizedAnnuity {
  readonly size: number;
  readonly status: Status;
  readonly annuity: Annuity;
}

/** An annuity's expected payments, by their times. */
export interface Stream {
  readonly times: readonly number[];
  readonly amounts: readonly number[];
  readonly inArrears: boolean;
}

/** A multiple of a stream that begins `delay` years after an exit. */
export interface LaterPayments {
  readonly size: number;
  readonly delay: number;
  readonly stream: Stream;
}

/** Whether Woolhouse's formula stands in for its payments within each year. */
export function isApproximated({ status, annuity: { frequency = 1 } }: SizedAnnuity): boolean {
  return isWoolhouse(status.method) && frequency > 1;
}

/** The same lives, paid payment by payment under uniform deaths. */
export function onEachDate(status: Status): Status {
  return status instanceof Life ? new Life(status.table, status.age) : { ...status, method: 'udd' };
}

/** Woolhouse's third term, and a short last payment, are of a size that depends on the rate of interest. */
export function sizeRestsOnRate({ status, annuity: { term = Infinity, frequency = 1 } }: SizedAnnuity): boolean {
  return status.method === 'woolhouse3' || (term < Infinity && !Number.isInteger(snap(term * frequency)));
}

function streamOf(rate: Rate, status: Status, annuity: Annuity): Stream {
  const payments = annuityPayments(rate, status, annuity);
  return {
    times: payments.map(({ time }) => time),
    amounts: payments.map(({ amount, probability }) => amount * probability),
    inArrears: annuity.timing === 'arrears',
  };
}

/** Writes out annuities. ₙ|ä(x) pays ₙpₓ × what ä(x + n) pays, so pensions that start at one age share a stream. */
export class Streams {
  private readonly byTable = new Map<unknown, Map<string, Stream>>();

  /** @param rate As seen from the exit. */
  paymentsOf(part: SizedAnnuity, rate: Rate): LaterPayments {
    const { size, status, annuity } = part;
    if (sizeRestsOnRate(part)) return { size, delay: 0, stream: streamOf(rate, status, annuity) };
    const life = status instanceof Life ? status : undefined;
    const delay = onTick(annuity.deferral ?? 0);
    const surviving = (life || status === CERTAIN) && status.alive(delay);
    if (!surviving) return { size, delay: 0, stream: streamOf(0, status, annuity) };
    const age = life ? onTick(life.age + delay) : 0;
    const started = { ...annuity, deferral: 0 };
    const stream = entryOf(
      entryOf(this.byTable, life?.table, () => new Map()),
      age + status.method + JSON.stringify(started),
      () => streamOf(0, life ? new Life(life.table, age, life.method) : CERTAIN, started),
    );
    return { size: size * surviving, delay, stream };
  }
}
