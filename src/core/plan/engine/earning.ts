import { NOISE } from '../../numeric';
import { type Column, ONES, shared, ZEROS } from '../formula/column';
import type { Attribution } from '../inputs/rules';
import type { Batch } from './batch';
import type { Award } from './entitlement';
import type { Evaluator, Instruction, SoFar } from './evaluator';

/** Attribution: the part of an award's amount that belongs to service up to a time. */

export type Earned = (time: number) => Column;
type Awarded = Pick<Award, 'entitlement' | 'frame' | 'amount'>;

/** How far short of a trial length of service the formula is tried, to see whether it is still growing there. */
const SHORT = 1e-7;
const MOST_TRIALS = 100;

/** Seeks, for one member, the least service at which a rising figure reaches a level, by secants and by halving. */
class Search {
  private low = 0;
  private atLow = 0;
  private trials = 0;
  /** The service to try next or, once it is `found`, the answer. */
  service: number;
  found = false;

  constructor(
    private readonly level: number,
    private high: number,
  ) {
    this.service = high - 10 * SHORT;
  }

  tried(figure: number): void {
    const { service, level } = this;
    const reached = figure >= level * (1 - 1e-14);
    if (this.trials++ === 0) return reached ? this.tryNext(Math.min(1, this.high / 2)) : this.end(this.high);
    if (reached) {
      this.high = service;
      if (service - this.low < 1e-11 || service <= SHORT) return this.end(service <= SHORT ? 0 : service);
      return this.tryNext(this.trials === 2 ? SHORT : (this.low + service) / 2);
    }
    const secant = service + ((level - figure) * (service - this.low)) / (figure - this.atLow);
    this.low = service;
    this.atLow = figure;
    if (secant >= service && secant - service < 2 * SHORT) return this.end(Math.min(secant, this.high));
    if (this.high - service < 1e-11) return this.end(this.high);
    // Every fourth trial halves, so that a formula that creeps up to the level cannot hold the search back.
    const isUseful = secant > service && secant - SHORT < this.high && this.trials % 4 !== 0;
    this.tryNext(isUseful ? secant - SHORT : (service + this.high) / 2);
  }

  private tryNext(service: number): void {
    this.service = service;
  }

  private end(service: number): void {
    this.service = service;
    this.found = true;
  }
}

export class Earnings {
  constructor(
    private readonly evaluator: Evaluator,
    private readonly batch: Batch,
  ) {}

  of(award: Awarded, attribution: Attribution): Earned {
    const { arithmetic, service } = this.batch;
    const { amount, frame } = award;
    const exit = frame.moment.time;
    const before = this.beforeExit(award, attribution);
    return (time) => {
      if (time < exit - NOISE) return before(time);
      const served = time > NOISE ? ONES : arithmetic.compare(service.plus(time), ZEROS, true);
      const isByFormula = attribution === 'benefit formula' || attribution === 'accrued benefit';
      return served.is(1) ? amount : arithmetic.select(served, amount, isByFormula ? before(exit) : ZEROS);
    };
  }

  private beforeExit(award: Awarded, attribution: Attribution): Earned {
    const { arithmetic, service } = this.batch;
    if (attribution === 'benefit formula' || attribution === 'accrued benefit') {
      const payIsFrozen = attribution === 'accrued benefit';
      const { earned } = award.entitlement.sharing;
      return (time) =>
        this.ofThoseWhoQualify(award, earned, { time: shared(time), payAt: payIsFrozen ? time : undefined });
    }
    let period: { start: Column; length: Column } | undefined;
    return (time) => {
      period ??= this.period(award, attribution);
      const soFar = service.plus(time);
      // Service has covered the whole of a period of no length, unless there is no service.
      const share = arithmetic.divide(arithmetic.subtract(soFar, period.start), period.length, 1);
      const held = attribution === 'straight line' ? share : arithmetic.max(ZEROS, arithmetic.min(ONES, share));
      const served = time > NOISE ? ONES : arithmetic.compare(soFar, ZEROS, true);
      return arithmetic.multiply(award.amount, arithmetic.select(served, held, ZEROS));
    };
  }

  private ofThoseWhoQualify({ entitlement, frame }: Awarded, formula: Instruction, soFar?: SoFar): Column {
    const { evaluator } = this;
    const value = evaluator.value(formula, soFar ? evaluator.soFarFrame(frame, soFar) : frame);
    return this.batch.arithmetic.select(evaluator.value(entitlement.condition, frame), value, ZEROS);
  }

  /** The service that an amount is spread evenly over. */
  private period(award: Awarded, attribution: Attribution): { start: Column; length: Column } {
    const { arithmetic, service } = this.batch;
    const atExit = service.plus(award.frame.moment.time);
    if (attribution === 'straight line') return { start: ZEROS, length: atExit };
    const { growth, vestingStart, vestingEnd } = award.entitlement.sharing;
    if (!growth) {
      const start = this.ofThoseWhoQualify(award, vestingStart);
      return { start, length: arithmetic.subtract(this.ofThoseWhoQualify(award, vestingEnd), start) };
    }
    const length = this.yearsThatEarn(award, growth, atExit);
    return { start: attribution === 'last years' ? arithmetic.subtract(atExit, length) : ZEROS, length };
  }

  /** The service after which the formula earns no more. */
  private yearsThatEarn(award: Awarded, growth: { amount: Instruction; earned: Instruction }, atExit: Column): Column {
    const { arithmetic, service, size } = this.batch;
    const whole = this.ofThoseWhoQualify(award, growth.amount);
    const earnedBy = (time: Column): Column => this.ofThoseWhoQualify(award, growth.earned, { time });
    const nearly = earnedBy(shared(award.frame.moment.time - 10 * SHORT));
    const searches: (Search | undefined)[] = [];
    for (let i = 0; i < size; i++)
      if (whole.at(i) > 0 && nearly.at(i) >= whole.at(i) * (1 - 1e-14))
        (searches[i] = new Search(whole.at(i), atExit.at(i))).tried(nearly.at(i));
    if (searches.length === 0) return atExit;
    const lengths = (): Column => arithmetic.each((i) => searches[i]?.service ?? atExit.at(i));
    for (let trial = 0; trial < MOST_TRIALS && searches.some((search) => search && !search.found); trial++) {
      const figures = earnedBy(arithmetic.subtract(lengths(), service));
      searches.forEach((search, i) => search?.found || search?.tried(figures.at(i)));
    }
    return lengths();
  }
}
