import { discount, forceOfInterest, forwardRate, type Rate, type Timing } from '../interest/rate';
import { LIMITS } from '../limits';
import { refusal } from '../messages';
import { NOISE, snap } from '../numeric';
import { amountIn, type Amounts, termOf } from './amounts';
import { checkLookUps, integrate, type Interval, type Payment, POINTS_A_YEAR, valueAtDeath } from './payments';
import { isWoolhouse, type Status, yearsCovered } from './status';

/** At the start of each period, at its end, or continuously. */
export type AnnuityTiming = Timing | 'continuous';

/** What is paid for the period of death, in arrears: nothing, up to the month of death, or up to the day. */
export type FinalPayment = 'none' | 'month' | 'day';

/** The shape of an annuity. By default: 1 a year, yearly in advance, from now, for as long as the status holds. */
export interface Annuity {
  /** Years from the end of the deferral. */
  readonly term?: number;
  readonly frequency?: number;
  readonly timing?: AnnuityTiming;
  readonly deferral?: number;
  /** Years from the end of the deferral that are paid whatever happens after it. */
  readonly guarantee?: number;
  readonly amounts?: Amounts;
  readonly finalPayment?: FinalPayment;
}

/** An annuity with its defaults filled in, once it is known that no option would go unused. */
export function complete(status: Status, annuity: Annuity): Required<Annuity> {
  const {
    frequency = 1,
    timing = 'advance',
    deferral = 0,
    guarantee = 0,
    amounts = {},
    finalPayment = 'none',
  } = annuity;
  const term = termOf(amounts, annuity.term ?? Infinity);
  if (guarantee > term + NOISE) throw refusal('life.guaranteeOverTerm', { guarantee, term });
  if ((guarantee > 0 || finalPayment !== 'none') && status.lives.length === 0) throw refusal('life.needsLife');
  if (timing === 'continuous' && frequency !== 1) throw refusal('life.continuousWithFrequency');
  if (finalPayment !== 'none' && (timing !== 'arrears' || (finalPayment === 'month' && 12 % frequency !== 0)))
    throw refusal('life.finalPayment');
  return { term, frequency, timing, deferral, guarantee, amounts, finalPayment };
}

/** Writes out an annuity's payments a year at a time. Times `from` and `to` are counted from now. */
class PaymentStream {
  readonly payments: Payment[] = [];

  constructor(
    private readonly rate: Rate,
    private readonly status: Status,
    private readonly annuity: Required<Annuity>,
  ) {}

  /** Payments of `yearly` a year between two payment dates, or up to the end of the term. */
  add(from: number, to: number, yearly: number, guaranteed: boolean): void {
    const { status, annuity } = this;
    if (to <= from + NOISE) return;
    const approximate = !guaranteed && isWoolhouse(status.method);
    if (annuity.timing === 'continuous')
      return approximate ? this.woolhouse(from, to, yearly) : this.flow(from, to, yearly, guaranteed);
    const m = annuity.frequency;
    const periods = Math.floor(snap((to - from) * m));
    const lastDate = from + periods / m;
    if (approximate && periods > 0) this.woolhouse(from, lastDate, yearly);
    for (let k = 0; !approximate && k < periods; k++)
      this.period({ from: from + k / m, to: from + (k + 1) / m }, yearly / m, yearly, guaranteed);
    if (to > lastDate + NOISE)
      this.period({ from: lastDate, to }, (yearly / m) * this.shortShare(lastDate, to), yearly, guaranteed);
  }

  /** The expected share of a payment due at t. */
  private share(t: number, guaranteed: boolean): number {
    return guaranteed ? this.status.guaranteed(this.annuity.deferral, t) : this.status.alive(t);
  }

  private pay(time: number, amount: number, probability: number): void {
    this.payments.push({ time, amount, probability, discount: discount(this.rate, time) });
  }

  private period({ from, to }: Interval, amount: number, yearly: number, guaranteed: boolean): void {
    const time = this.annuity.timing === 'advance' ? from : to;
    this.pay(time, amount, this.share(time, guaranteed));
    if (guaranteed || this.annuity.finalPayment === 'none') return;
    if (this.annuity.finalPayment === 'day') {
      const time = (from + to) / 2;
      const probability = this.status.failing(from, to);
      const value = valueAtDeath(this.rate, this.status, { from, to }, { base: 0, slope: yearly });
      return this.pay(time, probability && value / probability / discount(this.rate, time), probability);
    }
    for (let month = 0; from + month / 12 < to - NOISE; month++) {
      const start = from + month / 12;
      const end = Math.min(to, from + (month + 1) / 12);
      this.pay((start + end) / 2, yearly * (end - from), this.status.failing(start, end));
    }
  }

  /** The part of a full payment due for a short last period: the one that makes ä(n) = (1 − vⁿ)/d hold for any n. */
  private shortShare(from: number, to: number): number {
    const force = Math.log1p(forwardRate(this.rate, from, to)) * (this.annuity.timing === 'advance' ? -1 : 1);
    const m = this.annuity.frequency;
    return force === 0 ? (to - from) * m : Math.expm1(force * (to - from)) / Math.expm1(force / m);
  }

  /** A continuous payment, shown at its midpoint with its mean probability and mean discount. */
  private flow(from: number, to: number, yearly: number, guaranteed: boolean): void {
    const { rate, status } = this;
    const exposure = integrate(rate, status, { from, to }, (t) => this.share(t, guaranteed));
    const value = integrate(rate, status, { from, to }, (t) => this.share(t, guaranteed) * discount(rate, t));
    this.payments.push({
      time: (from + to) / 2,
      amount: yearly * (to - from),
      probability: exposure / (to - from),
      discount: exposure && value / exposure,
    });
  }

  /** Woolhouse's formula over at most a year, as weights on its two ends. */
  private woolhouse(from: number, to: number, yearly: number): void {
    const { rate, status } = this;
    const { timing, frequency, finalPayment } = this.annuity;
    const length = to - from;
    const period = timing === 'continuous' ? 0 : 1 / frequency;
    const early = (timing === 'advance' ? period : -period) / 2;
    const curvature = status.method === 'woolhouse3' ? (length ** 2 - period ** 2) / 12 : 0;
    for (const sign of [1, -1]) {
      const time = sign > 0 ? from : to;
      const alive = status.alive(time);
      const bend = curvature && sign * curvature * (status.slope(time) - alive * forceOfInterest(rate, time));
      if (alive !== 0) this.pay(time, yearly * (length / 2 + sign * early + bend / alive), alive);
      else if (bend !== 0) this.pay(time, yearly * bend, 1);
    }
    if (finalPayment !== 'none')
      this.pay(
        (from + to) / 2,
        yearly * (period / 2 + (finalPayment === 'month' ? 1 / 24 : 0)),
        status.failing(from, to),
      );
  }
}

/** The years from the end of the deferral that the guarantee covers: whole payments only. */
function guaranteedYears({ guarantee, frequency, timing, term }: Required<Annuity>): number {
  if (timing === 'continuous' || guarantee >= term) return guarantee;
  return (timing === 'advance' ? Math.ceil : Math.floor)(snap(guarantee * frequency)) / frequency;
}

function checkLength(status: Status, { frequency, timing, finalPayment }: Required<Annuity>, years: number): void {
  const size = Math.min(years, yearsCovered(status)) * frequency;
  if (size > LIMITS.payments) throw refusal('size.payments', { size: Math.ceil(size), limit: LIMITS.payments });
  checkLookUps(status, timing === 'continuous' || finalPayment === 'day' ? size * POINTS_A_YEAR : size);
}

/** The payments of an annuity, in order of time. */
export function annuityPayments(rate: Rate, status: Status, shape: Annuity = {}): Payment[] {
  const annuity = complete(status, shape);
  const { term, deferral, amounts } = annuity;
  if (term === Infinity && status.lives.length === 0) throw refusal('life.endlessPayments');
  const guarantee = guaranteedYears(annuity);
  const stream = new PaymentStream(rate, status, annuity);
  const years = Math.min(term, Math.max(guarantee, status.horizon - deferral));
  checkLength(status, annuity, years);
  for (let year = 0; year < years - NOISE; year++) {
    const end = Math.min(year + 1, term);
    const split = Math.min(Math.max(guarantee, year), end);
    stream.add(deferral + year, deferral + split, amountIn(amounts, year), true);
    stream.add(deferral + split, deferral + end, amountIn(amounts, year), false);
  }
  return stream.payments;
}
