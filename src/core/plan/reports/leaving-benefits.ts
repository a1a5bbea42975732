import { refusal } from '../../messages';
import type { Career } from '../engine/career';
import type { Frame } from '../engine/evaluator';
import { type Valuer, valued } from '../engine/valuer';
import { type Column, ZEROS } from '../formula/column';
import { withoutExits } from '../inputs/basis';
import type { Cause } from '../inputs/cause';
import { type Membership, revalued } from '../inputs/membership';
import { inCensusOrder } from './by-member';

/** An exit today, on the pay and the balances that have been earned. */
export function leavingToday({ evaluator }: Valuer, career: Career): Frame {
  if (career.steps.length === 0 && career.retirement) return evaluator.frame(career.retirement);
  return evaluator.soFarFrame(evaluator.frame(career.momentAt(0, 0)), { time: ZEROS, payAt: 0 });
}

function capitalOn(valuer: Valuer, career: Career, cause: Cause): Column {
  const { batch } = career;
  const { arithmetic } = batch;
  const frame = leavingToday(valuer, career);
  return valuer.entitlements.on[cause].reduce((total, entitlement) => {
    const amount = entitlement.amount(batch, frame);
    if (arithmetic.isZero(amount)) return total;
    const { form, conversionRate, annuityFactor } = entitlement.provision.payout;
    if (form !== 'lump sum' && conversionRate === undefined && !annuityFactor)
      throw refusal('plan.noCapital', { name: entitlement.benefit.name });
    return arithmetic.add(total, arithmetic.multiply(amount, entitlement.annuityFactor(batch, frame, amount)));
  }, ZEROS);
}

/**
 * 要支給額: what the members of each row would get on leaving today, as capital where it would become a pension. The
 * cause is by default withdrawal, and retirement from the day of retirement. Those who have left have none.
 */
export function leavingBenefits(membership: Membership, cause?: Cause): { row: number; amount: number }[] {
  const staying = revalued(membership, ({ basis }) => ({ basis: withoutExits(basis) }));
  const results: { row: number; amount: number }[] = [];
  for (const { valuer, actives, beneficiaries } of valued(0, staying, { payFrozen: true })) {
    valuer.eachCareer(actives, (career) => {
      const { rows, count } = career.batch;
      const isOfAge = career.steps.length === 0;
      const capital = capitalOn(valuer, career, cause ?? (isOfAge ? 'retirement' : 'withdrawal'));
      rows.forEach((row, i) => results.push({ row, amount: count.at(i) * capital.at(i) }));
    });
    for (const { row } of beneficiaries) results.push({ row, amount: 0 });
  }
  return inCensusOrder(results);
}
