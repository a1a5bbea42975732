import { refusal } from '../../messages';
import { NOISE, sumOf } from '../../numeric';
import type { Career, Moment } from '../engine/career';
import { Valuer } from '../engine/valuer';
import { withoutExits } from '../inputs/basis';
import type { Cause } from '../inputs/cause';
import type { GroupMembers } from '../inputs/membership';
import { benefitNames } from '../inputs/plan';

export interface Leaving {
  /** By default at retirement. */
  readonly exitAge?: number;
  /** By default retirement from the retirement age, and withdrawal before. */
  readonly cause?: Cause;
  /** The name of one benefit; by default all. */
  readonly benefit?: string;
}

/** A leaver at a birthday is paid on the year that ends then or, under exits at the start of the year, on the one that begins. */
function momentOf({ basis, plan }: Valuer, career: Career, time: number, cause: Cause): Moment {
  const { retirement, steps, length } = career;
  if (retirement && (steps.length === 0 || (cause === 'retirement' && time > length - NOISE))) return retirement;
  if (cause === 'retirement' && plan.retirementPay === 'at retirement')
    return career.retiringAfter(career.stepAt(time), time);
  return career.momentAt(
    time,
    career.stepAt(basis.exitTiming === 'start' && cause !== 'retirement' ? time : time - 10 * NOISE),
  );
}

/** The lump sum or yearly pension of one member who stays until an exit. */
export function projectBenefit(
  { plan, basis, actives }: GroupMembers,
  { exitAge, cause: given, benefit }: Leaving = {},
): number {
  const valuer = new Valuer(0, { plan, basis: withoutExits(basis) });
  if (benefit !== undefined && !plan.benefits.some(({ name }) => name === benefit))
    throw refusal('plan.unknownBenefit', { names: benefitNames(plan) });
  return valuer.ofOne(actives, (career) => {
    const { batch, length, retirementAge } = career;
    const last = career.retirement?.age ?? batch.age;
    const age = exitAge ?? last;
    if (age < batch.age || age > last + NOISE)
      throw refusal('member.exitAge', { found: age, least: batch.age, most: last });
    const cause = given ?? (age > Math.min(last, retirementAge) - NOISE ? 'retirement' : 'withdrawal');
    const frame = valuer.evaluator.frame(momentOf(valuer, career, Math.min(length, age - batch.age), cause));
    const due = valuer.entitlements.on[cause]
      .filter((entitlement) => benefit === undefined || entitlement.benefit.name === benefit)
      .map((entitlement) => ({ entitlement, amount: entitlement.amount(batch, frame) }))
      .filter(({ amount }) => !amount.is(0));
    if (new Set(due.map(({ entitlement }) => entitlement.provision.payout.form === 'lump sum')).size > 1)
      throw refusal('member.lumpAndPension', { names: benefitNames(plan) });
    const payee = valuer.entitlements.payee(batch, cause, frame.moment.age);
    return sumOf(
      due,
      ({ entitlement, amount }) =>
        amount.at(0) * valuer.payouts.pensionFor(entitlement.terms(batch, frame, amount)[0].terms, payee),
    );
  });
}
