import { NOISE } from '../../numeric';
import { type Column, ONES, shared, ZEROS } from '../formula/column';
import type { Attribution } from '../inputs/rules';
import type { Batch } from './batch';
import type { Award } from './entitlement';
import type { Evaluator, Instruction, SoFar } from './evaluator';
import { leastService } from './least-service';

/** Attribution: the part of an award's amount that belongs to service up to a time. */

export type Earned = (time: number) => Column;
type Awarded = Pick<Award, 'entitlement' | 'frame' | 'amount'>;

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
      const served = time > NOISE ? ONES : arithmetic.compare(soFar, ZEROS, true);
      // Service has covered the whole of a period of no length, unless there is no service.
      const share = arithmetic.divide(arithmetic.subtract(soFar, period.start), period.length, 1);
      const upToAll = attribution === 'straight line' ? share : arithmetic.min(ONES, share);
      const held = period.start.is(0) ? upToAll : arithmetic.max(ZEROS, upToAll);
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
    const { evaluator, batch } = this;
    const { frame } = award;
    const whole = this.ofThoseWhoQualify(award, growth.amount);
    return leastService(batch.arithmetic, { level: whole, most: atExit }, (years) =>
      evaluator.value(growth.earned, evaluator.soFarFrame(frame, { time: batch.timeAt(years) })),
    );
  }
}
