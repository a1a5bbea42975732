import { NOISE } from '../../numeric';
import { type Column, ONES, shared, ZEROS } from '../formula/column';
import type { Attribution } from '../inputs/rules';
import type { Batch } from './batch';
import type { Award } from './entitlement';
import type { Evaluator, Frame, Instruction } from './evaluator';
import { leastService } from './least-service';

type Awarded = Pick<Award, 'entitlement' | 'frame' | 'amount'>;

/** The service that an amount is spread evenly over. */
interface Period {
  readonly start: Column;
  readonly length: Column;
}

/** Attribution at one exit: the part of each award's amount that belongs to service up to `from`, or whole years after. */
export class Earnings {
  /** What the exit's awards have in common, by year. */
  private readonly frames: (Frame | undefined)[] = [];
  private readonly shares: (Column | undefined)[] = [];
  private last?: { award: Awarded; period: Period };

  constructor(
    private readonly evaluator: Evaluator,
    private readonly batch: Batch,
    private readonly attribution: Attribution,
    private readonly from = 0,
  ) {}

  of(award: Awarded, year = 0): Column {
    const { attribution, batch } = this;
    const { amount, frame } = award;
    const time = this.from + year;
    const exit = frame.moment.time;
    const isByFormula = attribution === 'benefit formula' || attribution === 'accrued benefit';
    if (time >= exit - NOISE) {
      const served = this.hasServed(time);
      if (served.is(1)) return amount;
      return batch.arithmetic.select(
        served,
        amount,
        isByFormula ? this.byFormula(award, this.soFar(frame, exit)) : ZEROS,
      );
    }
    if (isByFormula) return this.byFormula(award, (this.frames[year] ??= this.soFar(frame, time)));
    const share =
      attribution === 'straight line'
        ? (this.shares[year] ??= batch.arithmetic.divide(batch.service.plus(time), batch.service.plus(exit), 0))
        : this.shareOf(this.periodOf(award), time);
    return batch.arithmetic.multiply(amount, share);
  }

  private hasServed(time: number): Column {
    return time > NOISE ? ONES : this.batch.arithmetic.compare(this.batch.service.plus(time), ZEROS, true);
  }

  private soFar(exit: Frame, time: number): Frame {
    const payAt = this.attribution === 'accrued benefit' ? time : undefined;
    return this.evaluator.soFarFrame(exit, { time: shared(time), payAt });
  }

  private byFormula(award: Awarded, soFar: Frame): Column {
    return this.ofThoseWhoQualify(award, award.entitlement.sharing.earned, soFar);
  }

  /** Service has covered the whole of a period of no length, unless there is no service. */
  private shareOf({ start, length }: Period, time: number): Column {
    const { arithmetic, service } = this.batch;
    const share = arithmetic.min(ONES, arithmetic.divide(arithmetic.subtract(service.plus(time), start), length, 1));
    return arithmetic.select(this.hasServed(time), start.is(0) ? share : arithmetic.max(ZEROS, share), ZEROS);
  }

  private ofThoseWhoQualify({ entitlement, frame }: Awarded, formula: Instruction, within = frame): Column {
    const { evaluator } = this;
    const value = evaluator.value(formula, within);
    return this.batch.arithmetic.select(evaluator.value(entitlement.condition, frame), value, ZEROS);
  }

  private periodOf(award: Awarded): Period {
    if (this.last?.award !== award) this.last = { award, period: this.period(award) };
    return this.last.period;
  }

  private period(award: Awarded): Period {
    const { arithmetic, service } = this.batch;
    const { growth, vestingStart, vestingEnd } = award.entitlement.sharing;
    if (!growth) {
      const start = this.ofThoseWhoQualify(award, vestingStart);
      return { start, length: arithmetic.subtract(this.ofThoseWhoQualify(award, vestingEnd), start) };
    }
    const atExit = service.plus(award.frame.moment.time);
    const length = this.yearsThatEarn(award, growth, atExit);
    return { start: this.attribution === 'last years' ? arithmetic.subtract(atExit, length) : ZEROS, length };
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
