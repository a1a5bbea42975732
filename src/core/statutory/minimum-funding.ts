import type { Rate } from '../interest/rate';
import { entryOf } from '../maps';
import { refusal } from '../messages/plan';
import { merged } from '../plan/engine/batch';
import type { Career, Exit } from '../plan/engine/career';
import { Earnings } from '../plan/engine/earning';
import type { Payout } from '../plan/engine/payout';
import { sound, type Valuer, valued } from '../plan/engine/valuer';
import { type Basis, withExitsTimes, withMortalityTimes, withoutExits } from '../plan/inputs/basis';
import { provisionsOf } from '../plan/inputs/benefit';
import { type Membership, revalued } from '../plan/inputs/membership';
import type { Scale } from '../plan/inputs/scale';
import type { Group } from '../plan/inputs/scheme';
import { leavingToday } from '../plan/reports/leaving-benefits';
import { pensionersValue, presentMembers } from '../plan/reports/valuation';
import { DB_RULES, type DbRules } from './rules';

/**
 * An active member's minimum protected benefit: the retirement benefit on today's pay, times the proportion that the
 * benefit formula or that service has earned; or today's leaving benefit times an age factor.
 */
export type Protection = 'benefit formula' | 'service' | 'leaving benefit';

export interface MinimumFundingTerms {
  readonly protection?: Protection;
  readonly ageFactor?: number | Scale;
  readonly rules?: DbRules;
}

/** Nobody leaves, pay stands still, and mortality is lighter. Past pay follows the scale only if accrued benefits rest on it. */
function prescribed({ plan, basis }: Group, rules: DbRules): Basis {
  const level = basis.accruedPay === 'last year' ? {} : { columns: {}, payGrowth: 0, payGrowthByYear: undefined };
  const frozen = { ...withoutExits(basis), ...level, mortalityMultiplier: {} };
  const lives =
    plan.benefits.flatMap(provisionsOf).some(({ payout }) => payout.form === 'life annuity') ||
    Object.keys(basis.mortality).length > 0;
  return lives ? withMortalityTimes(frozen, rules.maleMortality, rules.femaleMortality) : frozen;
}

/** The value of a batch's minimum protected benefits. Each is seen from today, so the member must live to draw it. */
function protectedValue(
  valuer: Valuer,
  career: Career,
  { protection, ageFactor = 1 }: MinimumFundingTerms,
  known: Map<string, Payout>,
): number {
  const { batch } = career;
  const { arithmetic } = batch;
  const leaves = protection === 'leaving benefit' && career.steps.length > 0;
  const cause = leaves ? 'withdrawal' : 'retirement';
  const frame = leaves ? leavingToday(valuer, career) : valuer.evaluator.frame(career.retirement as Exit);
  const { time, age } = frame.moment;
  const earnings = new Earnings(valuer.evaluator, batch);
  let total = 0;
  valuer.entitlements.on[cause].forEach((entitlement, at) => {
    const amount = entitlement.amount(batch, frame);
    if (arithmetic.isZero(amount)) return;
    const factor =
      !leaves || typeof ageFactor === 'number'
        ? batch.count.times(leaves ? (ageFactor as number) : 1)
        : arithmetic.multiply(
            batch.count,
            arithmetic.map((service) => ageFactor.at(age, service), batch.service),
          );
    const attribution = protection === 'service' ? 'straight line' : 'accrued benefit';
    const earned = sound(batch, earnings.of({ entitlement, frame, amount }, attribution)(0));
    if (entitlement.provision.payout.annuityFactor) {
      const capital = arithmetic.multiply(earned, entitlement.annuityFactor(batch, frame, amount));
      total += arithmetic.dot(factor, capital) * valuer.discounting.factor(time);
      return;
    }
    const payee = valuer.entitlements.payee(batch, cause, age - time);
    for (const { terms, members } of entitlement.terms(batch, frame, amount)) {
      const key = JSON.stringify([cause, at, payee, age, terms.startAge, terms.pensionGrowth]);
      const payout = entryOf(known, key, () => valuer.payouts.awarded(terms, payee, age));
      total += arithmetic.dot(factor, arithmetic.multiply(earned, members)) * payout.value(0);
    }
  });
  return total;
}

/** Arts. 54–55: the value of every minimum protected benefit, at the prescribed rate and with lighter mortality. */
export function minimumFunding(rate: Rate, membership: Membership, terms: MinimumFundingTerms = {}): number {
  const { protection, ageFactor, rules = DB_RULES } = terms;
  if (ageFactor !== undefined && protection !== 'leaving benefit') throw refusal('statutory.idleAgeFactors');
  const groups = valued(
    rate,
    revalued(membership, (group) => ({ basis: prescribed(group, rules) })),
    { payFrozen: true },
  );
  let total = pensionersValue(groups);
  for (const group of groups) {
    const known = new Map<string, Payout>();
    group.valuer.eachCareer(
      merged(group, group.actives),
      (career) => (total += protectedValue(group.valuer, career, terms, known)),
    );
  }
  return total;
}

/** Art. 62: a multiple of the larger of the minimum funding amount and the liability at the floor rate with no deaths in service. */
export function fundingCeiling(
  floorRate: Rate,
  membership: Membership,
  { normalRate, minimum, rules = DB_RULES }: { normalRate: number; minimum: number; rules?: DbRules },
): number {
  const members = revalued(membership, ({ basis }) => ({ basis: withExitsTimes(basis, 'death', 0) }));
  const {
    pvPensioners,
    pvPastService,
    pvFutureService,
    pvPay,
    pvMemberContributions = 0,
  } = presentMembers(valued(floorRate, members));
  const liability = pvPensioners + pvPastService + pvFutureService - normalRate * pvPay - pvMemberContributions;
  return rules.ceilingMultiple * Math.max(minimum, liability);
}
