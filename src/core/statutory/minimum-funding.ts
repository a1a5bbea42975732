import { fundingInForce } from '../funding/balance-sheet';
import type { FundingMethod } from '../funding/methods';
import type { Rate } from '../interest/rate';
import { refusal } from '../messages';
import { merged } from '../plan/engine/batch';
import type { Payout } from '../plan/engine/payout';
import { valued } from '../plan/engine/valuer';
import { provisionsOf } from '../plan/inputs/benefit';
import { type Beneficiary, type Membership, revalued } from '../plan/inputs/membership';
import type { Plan } from '../plan/inputs/plan';
import type { Scale } from '../plan/inputs/scale';
import { inCensusOrder } from '../plan/reports/by-member';
import { presentMembers, valuation } from '../plan/reports/valuation';
import { ceilingBasis, minimumBasis } from './prescribed';
import { ProtectedBenefits, type Protection } from './protected-benefit';
import { DB_RULES, type DbRules } from './rules';

export type { Protection };

export interface MinimumFundingTerms {
  readonly protection?: Protection;
  readonly ageFactor?: number | Scale;
  readonly rules?: DbRules;
}

/** Order art. 37(1)–(4): a pension as it will be paid, and a deferred lump sum as it could be claimed today. */
function awardedValue({ benefits }: Plan, { benefit, form }: Beneficiary, payout: Payout): number {
  if (form === undefined ? benefit === undefined : form !== 'lump sum') return payout.value(0);
  const named = benefits.filter(({ name }) => name === (benefit ?? name)).flatMap(provisionsOf);
  const lumpSums = named.filter((provision) => provision.payout.form === 'lump sum');
  if (form === undefined && lumpSums.length === 0) return payout.value(0);
  const waiting = (lumpSums.length > 0 ? lumpSums : named).map((provision) => provision.payout.deferralInterest);
  const first = payout.paymentsAfter(0).find(({ stream }) => stream.times.length > 0);
  return (1 + Math.max(0, ...waiting)) ** -(first ? first.delay + first.stream.times[0] : 0);
}

/** Visits the value of each row's minimum protected benefits. With `merge`, like rows may come as one. */
function eachValue(
  rate: Rate,
  membership: Membership,
  { protection = 'benefit formula', ageFactor, rules = DB_RULES, merge }: MinimumFundingTerms & { merge: boolean },
  visit: (row: number, amount: number) => void,
): void {
  if (ageFactor !== undefined && protection !== 'leaving benefit') throw refusal('statutory.idleAgeFactors');
  const prescribed = revalued(membership, ({ basis }) => ({
    basis: minimumBasis(basis, rules, protection !== 'leaving benefit' && basis.accruedPay !== 'last year'),
  }));
  for (const group of valued(rate, prescribed, { payFrozen: true })) {
    const { valuer, plan, actives } = group;
    const benefits = new ProtectedBenefits(valuer, protection, ageFactor ?? 1);
    valuer.eachCareer(merge ? merged(group, actives) : actives, (career) => {
      const { rows, count } = career.batch;
      const values = benefits.value(career);
      for (let i = 0; i < rows.length; i++) visit(rows[i], count.at(i) * values.at(i));
    });
    valuer.eachPension(group, (person, payout) =>
      visit(person.row, person.count * person.pension * awardedValue(plan, person, payout)),
    );
  }
}

/** Arts. 54–55: the value of every minimum protected benefit, at the prescribed rate and with lighter mortality. */
export function minimumFunding(rate: Rate, membership: Membership, terms: MinimumFundingTerms = {}): number {
  let total = 0;
  eachValue(rate, membership, { ...terms, merge: true }, (_, amount) => (total += amount));
  return total;
}

/** The same for all the members of each row. */
export function minimumFundingByMember(
  rate: Rate,
  membership: Membership,
  terms: MinimumFundingTerms = {},
): { row: number; amount: number }[] {
  const results: { row: number; amount: number }[] = [];
  eachValue(rate, membership, { ...terms, merge: false }, (row, amount) => results.push({ row, amount }));
  return inCensusOrder(results);
}

export interface CeilingTerms {
  /** The employer's rate in force. */
  readonly normalRate: number;
  readonly minimum: number;
  readonly rules?: DbRules;
  /** The method whose liability it is. By default that of present members, less their normal contributions. */
  readonly method?: FundingMethod;
}

/** Art. 62: a multiple of the larger of the minimum funding amount and the liability on the prescribed basis. */
export function fundingCeiling(floorRate: Rate, membership: Membership, terms: CeilingTerms): number {
  const { normalRate, minimum, method = 'entry age' } = terms;
  const rules = { ...DB_RULES, ...terms.rules };
  const groups = valued(
    floorRate,
    revalued(membership, ({ basis }) => ({ basis: ceilingBasis(basis, rules) })),
  );
  const isClosed = ['entry age', 'attained age', 'closed aggregate', 'unit credit'].includes(method);
  const values = isClosed ? presentMembers(groups) : valuation(groups, !method.startsWith('open'));
  return rules.ceilingMultiple * Math.max(minimum, fundingInForce(method, values, { fund: 0, normalRate }).reserve);
}
