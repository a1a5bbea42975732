import { entryOf } from '../maps';
import type { Career, Exit } from '../plan/engine/career';
import { Earnings } from '../plan/engine/earning';
import type { Entitlement } from '../plan/engine/entitlement';
import type { Frame, Instruction } from '../plan/engine/evaluator';
import type { Payout } from '../plan/engine/payout';
import { sound, type Valuer } from '../plan/engine/valuer';
import { type Column, ONES, ZEROS } from '../plan/formula/column';
import {
  above,
  and,
  constant,
  type Expression,
  max,
  partsOf,
  SERVICE_SO_FAR,
  substitute,
  withArgs,
  ZERO,
} from '../plan/formula/expression';
import { rangeOf } from '../plan/formula/vesting';
import { payableAmount } from '../plan/inputs/attribution';
import type { Scale } from '../plan/inputs/scale';
import { leavingToday } from '../plan/reports/leaving-benefits';

/**
 * An active member's minimum protected benefit (最低保全給付). By art. 54(1)(1) it is the retirement benefit on today's
 * pay, times a proportion: that which the benefit formula has earned, with each rise spread; that of the plan's scale as
 * it reads today; or that of service. By art. 54(1)(2) it is today's leaving benefit times an age factor.
 */
export type Protection = 'benefit formula' | 'scale' | 'service' | 'leaving benefit';

/** A formula with `service` in place of service at the exit. */
function onService(formula: Expression, service: Expression): Expression {
  return substitute(formula, (part) => {
    const only = (which: number): Expression =>
      withArgs(
        part,
        part.args.map((arg, at) => (at === which ? onService(arg, service) : arg)),
      );
    if (part.op === 'service') return service;
    if (part.op === 'sum') return only(3);
    if (part.op === 'changed') return only(0);
    return part.op === 'average' || part.op === 'careerAverage' ? part : undefined;
  });
}

const isPension = ({ provision }: Entitlement): boolean => provision.payout.form !== 'lump sum';

/** A benefit as today's service finds it. */
interface Standing {
  /** Today's service meets its conditions. */
  readonly met: Instruction;
  /** The same, but a first lump sum also covers those who are still short of it (Order art. 37(6)). */
  readonly covers: Instruction;
  /** Its amount whatever the conditions: on service at the exit, and on today's. */
  readonly whole: Instruction;
  readonly today: Instruction;
}

/** One benefit of a batch, with the part of its amount that is protected. */
type Protected = readonly [Entitlement, Column];

/** Values the minimum protected benefits of one group. */
export class ProtectedBenefits {
  private readonly standings = new Map<Entitlement, Standing>();
  private readonly payouts = new Map<string, Payout>();

  constructor(
    private readonly valuer: Valuer,
    private readonly protection: Protection,
    private readonly ageFactor: number | Scale,
  ) {
    for (const cause of ['retirement', 'withdrawal'] as const)
      for (const entitlement of valuer.entitlements.on[cause])
        this.standings.set(entitlement, this.standingOf(entitlement));
  }

  /** Per head. Each benefit is seen from today, so the member must live to draw a pension for life. */
  value(career: Career): Column {
    const { valuer, protection, ageFactor } = this;
    const { batch } = career;
    const { arithmetic } = batch;
    const leaves = protection === 'leaving benefit' && career.steps.length > 0;
    const frame = leaves ? leavingToday(valuer, career) : valuer.evaluator.frame(career.retirement as Exit);
    const benefits =
      leaves || career.steps.length === 0
        ? valuer.entitlements.on[leaves ? 'withdrawal' : 'retirement'].map((entitlement): Protected => [
            entitlement,
            this.earned(career, frame, entitlement, entitlement.amount(batch, frame)),
          ])
        : this.atRetirement(career, frame);
    let total = ZEROS;
    for (const benefit of benefits)
      if (!arithmetic.isZero(sound(batch, benefit[1])))
        total = arithmetic.add(total, this.valueOf(career, frame, benefit));
    if (!leaves || arithmetic.isZero(total)) return total;
    if (typeof ageFactor === 'number') return total.times(ageFactor);
    return arithmetic.map((value, service) => value * ageFactor.at(batch.age, service), total, batch.service);
  }

  private standingOf(entitlement: Entitlement): Standing {
    const { evaluator, entitlements } = this.valuer;
    const { benefit, provision, cause } = entitlement;
    const whole = payableAmount(benefit, provision);
    const today = onService(whole, SERVICE_SO_FAR);
    // A scale that starts at some length of service is a condition too.
    const hasScale = isPension(entitlement) && partsOf([whole]).some(({ table }) => table?.byService);
    const conditions = onService(provision.condition, SERVICE_SO_FAR);
    const met = hasScale ? and(conditions, above(today, ZERO)) : conditions;
    const { least } = rangeOf(provision.condition, 'service');
    const follows = entitlements.on[cause].some(
      (other) => rangeOf(other.provision.condition, 'service').below <= least,
    );
    const covers =
      isPension(entitlement) || follows ? met : onService(provision.condition, max(SERVICE_SO_FAR, constant(least)));
    return {
      met: evaluator.compile(met),
      covers: evaluator.compile(covers),
      whole: evaluator.compile(whole),
      today: evaluator.compile(today),
    };
  }

  private earned({ batch }: Career, frame: Frame, entitlement: Entitlement, amount: Column): Column {
    if (batch.arithmetic.isZero(amount)) return ZEROS;
    const attribution = this.protection === 'service' ? 'straight line' : 'accrued benefit';
    return new Earnings(this.valuer.evaluator, batch, attribution).of({ entitlement, frame, amount });
  }

  /**
   * Order art. 37(5), (6). Each member has a part of what retirement would bring; but one who would retire on a pension
   * for which they lack the service today has a part of the benefits that today's service does give.
   */
  private atRetirement(career: Career, frame: Frame): Protected[] {
    const { evaluator, entitlements } = this.valuer;
    const { batch } = career;
    const { arithmetic } = batch;
    const soFar = evaluator.soFarFrame(frame, { time: ZEROS, payAt: 0 });
    const figure = (entitlement: Entitlement, key: keyof Standing, at = soFar): Column =>
      evaluator.value((this.standings.get(entitlement) as Standing)[key], at);
    const due = entitlements.on.retirement.map((entitlement): Protected => [
      entitlement,
      entitlement.amount(batch, frame),
    ]);
    let short = this.protection === 'scale' ? ONES : ZEROS;
    for (const [entitlement, amount] of due)
      if (isPension(entitlement) && !arithmetic.isZero(amount))
        short = arithmetic.map(
          (was, paid, met) => Number(was || (paid > 0 && !met)),
          short,
          amount,
          figure(entitlement, 'met'),
        );
    const benefits = due.map(([entitlement, amount]): Protected => [
      entitlement,
      short.is(1) ? ZEROS : arithmetic.select(short, ZEROS, this.earned(career, frame, entitlement, amount)),
    ]);
    if (arithmetic.isZero(short)) return benefits;

    const part = (entitlement: Entitlement, at: Frame): Column => {
      const today = figure(entitlement, 'today');
      if (this.protection === 'service') {
        const share = arithmetic.divide(batch.service, batch.service.plus(frame.moment.time), 0);
        const whole = figure(entitlement, 'whole', frame);
        return arithmetic.map((all, served, now) => (all === 0 ? now : all * served), whole, share, today);
      }
      const spread = evaluator.value(entitlement.sharing.earned, soFar);
      // A scale that ends where the pension begins has nothing at retirement to spread.
      if (this.protection !== 'scale') return arithmetic.map((some, now) => (some === 0 ? now : some), spread, today);
      return arithmetic.select(figure(entitlement, 'met', at), today, spread);
    };
    let uncovered = short;
    const cover = (entitlement: Entitlement, members: Column, at: Frame): void => {
      const { least } = rangeOf(entitlement.provision.condition, 'service');
      const reaches = arithmetic.compare(batch.service.plus(frame.moment.time - least), ZEROS, false);
      const covered = arithmetic.multiply(arithmetic.multiply(members, reaches), figure(entitlement, 'covers', at));
      if (arithmetic.isZero(covered)) return;
      benefits.push([entitlement, arithmetic.select(covered, arithmetic.max(ZEROS, part(entitlement, at)), ZEROS)]);
      uncovered = arithmetic.select(covered, ZEROS, uncovered);
    };
    for (const entitlement of entitlements.on.retirement) cover(entitlement, short, soFar);
    // The lump sum may be one that is paid only to those who leave before retirement.
    const rest = uncovered;
    if (!arithmetic.isZero(rest))
      for (const entitlement of entitlements.on.withdrawal)
        if (!isPension(entitlement)) cover(entitlement, rest, leavingToday(this.valuer, career));
    return benefits;
  }

  /** Nobody takes a lump sum in place of a pension, and a leaving benefit earns no interest while it waits. */
  private valueOf({ batch }: Career, frame: Frame, [entitlement, amount]: Protected): Column {
    const { valuer } = this;
    const { arithmetic } = batch;
    const { time, age } = frame.moment;
    const { benefit, cause, provision } = entitlement;
    if (provision.payout.annuityFactor)
      return arithmetic
        .multiply(amount, entitlement.annuityFactor(batch, frame, amount))
        .times(valuer.discounting.factor(time));
    const payee = valuer.entitlements.payee(batch, cause, age - time);
    let total = ZEROS;
    for (const { terms, members } of entitlement.terms(batch, frame, amount)) {
      const key = JSON.stringify([
        cause,
        valuer.plan.benefits.indexOf(benefit),
        payee,
        age,
        terms.startAge,
        terms.pensionGrowth,
      ]);
      const deferralInterest = this.protection === 'leaving benefit' ? 0 : terms.deferralInterest;
      const payout = entryOf(this.payouts, key, () =>
        valuer.payouts.awarded({ ...terms, lumpSumTakeUp: 0, deferralInterest }, payee, age),
      );
      total = arithmetic.add(total, arithmetic.multiply(amount, members).times(payout.value(0)));
    }
    return total;
  }
}
