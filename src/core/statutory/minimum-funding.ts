import { InputError } from '../errors';
import type { Rate } from '../interest/rate';
import { entryOf } from '../maps';
import { sumOf } from '../numeric';
import { type Basis, BASIS_DEFAULTS, withExitsTimes, withMortalityTimes } from '../plan/basis';
import { type Census, membership } from '../plan/census';
import { Entitlement } from '../plan/entitlement';
import type { Member } from '../plan/member';
import type { Payout } from '../plan/payout';
import { type Benefit, DEATH, type Plan, RETIREMENT, WITHDRAWAL } from '../plan/plan';
import { type Figure, figureAt } from '../plan/scale';
import { presentMembers } from '../plan/valuation';
import { Valuer } from '../plan/valuer';
import { DB_RULES, type DbRules } from './rules';

/**
 * An active member's minimum protected benefit: the retirement benefit on today's pay, times the proportion that the
 * benefit formula or that service has earned; or today's leaving benefit times an age factor.
 */
export type Protection = 'benefit formula' | 'service' | 'leaving benefit';

/** Arts. 54–55: the value of every minimum protected benefit, at the prescribed rate and with lighter mortality. */
export function minimumFunding(
  rate: Rate,
  plan: Plan,
  given: Basis,
  census: Census,
  protection: Protection = 'benefit formula',
  ageFactor?: Figure,
  rules: DbRules = DB_RULES,
): number {
  if (ageFactor !== undefined && protection !== 'leaving benefit') {
    throw new InputError(
      'ageFactors: they apply only to the "leaving benefit" method.',
      '年齢別の率: 方法が「要支給額」の場合だけ指定できます。',
    );
  }
  const lives = plan.benefits.some(({ form }) => form === 'life annuity') || Object.keys(given.mortality).length > 0;
  const frozen = {
    ...given,
    columns: {},
    payGrowth: 0,
    mortalityInService: false,
    mortalityMultiplier: BASIS_DEFAULTS.mortalityMultiplier,
  };
  const basis = lives ? withMortalityTimes(frozen, rules.maleMortality, rules.femaleMortality) : frozen;
  const valuer = new Valuer(rate, plan, basis);
  const members = membership(census, plan, basis);
  const payouts = new Map<Benefit, Map<string, Payout>>();

  const valueOf = (member: Member): number => {
    const career = valuer.career(member);
    const [retiring] = career.exits;
    const leaves = protection === 'leaving benefit' && career.steps.length > 0;
    const [exit, cause] = leaves
      ? [{ ...retiring, time: 0, age: member.age, service: member.service, payYear: 0 }, WITHDRAWAL]
      : [retiring, RETIREMENT];
    const payee = { sex: member.sex, cohort: valuer.mortality.cohort(member.age), age: member.age, dead: false };
    return sumOf(plan.benefits, (benefit) => {
      const entitlement = new Entitlement(benefit, career, member);
      if (benefit.paidOn[cause] === undefined || !entitlement.qualifies(exit)) return 0;
      const amount = entitlement.earned(
        exit,
        cause,
        entitlement.amount(exit, cause),
        0,
        protection === 'service' ? 'straight line' : 'accrued benefit',
      );
      if (benefit.annuityFactor !== undefined)
        return amount * figureAt(benefit.annuityFactor, exit.age, exit.service) * valuer.discount(exit.time);
      const payout = entryOf(
        entryOf(payouts, benefit, () => new Map()),
        `${member.sex},${member.age}`,
        () => valuer.payouts.award(benefit, payee, exit.age),
      );
      return amount * valuer.valueOf(payout, 0) * (leaves ? figureAt(ageFactor ?? 1, member.age, member.service) : 1);
    });
  };
  let total = presentMembers(valuer, { ...members, actives: [] }).pvPensioners;
  members.each(members.actives, ({ count, person }) => (total += count * valueOf(person)));
  return total;
}

/** Art. 62: a multiple of the larger of the minimum funding amount and the liability at the floor rate with no deaths in service. */
export function fundingCeiling(
  floorRate: Rate,
  plan: Plan,
  given: Basis,
  census: Census,
  normalRate: number,
  minimum: number,
  rules: DbRules = DB_RULES,
): number {
  const basis = withExitsTimes(given, DEATH, 0);
  const { pvPensioners, pvPastService, pvFutureService, pvPay } = presentMembers(
    new Valuer(floorRate, plan, basis),
    membership(census, plan, basis),
  );
  return rules.ceilingMultiple * Math.max(minimum, pvPensioners + pvPastService + pvFutureService - normalRate * pvPay);
}
