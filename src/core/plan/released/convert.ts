import { CAUSES } from '../inputs/cause';
import { blameRow, type Census as CensusColumns } from '../inputs/census';
import { type GroupMembers, membershipOf, type Membership as Groups } from '../inputs/membership';
import type { Needs } from '../inputs/row-checks';
import { oneMember } from '../inputs/member';
import { definePlan, type Plan as DefinedPlan } from '../inputs/plan';
import type { BenefitRules } from '../inputs/rules';
import { type Group, Scheme } from '../inputs/scheme';
import type { Basis } from '../inputs/basis';
import { SEXES } from '../inputs/sex';
import type { Benefit, Census, Member, Membership, Plan } from './types';

function rulesOf({ base, paidOn, multiplePerYear, ...keys }: Benefit): BenefitRules {
  // With no factor of its own, an involuntary exit is paid as a withdrawal is.
  const factors = CAUSES.map((cause, at) => [cause, paidOn[cause === 'involuntary' ? 0 : at]] as const).filter(
    ([, factor]) => factor !== undefined,
  );
  return {
    ...keys,
    ...Object.fromEntries(factors.map(([cause, factor]) => [`${cause}Factor`, factor])),
    benefitBase: base,
    paidOn: factors.map(([cause]) => cause),
    multiplePerYear: multiplePerYear || undefined,
  };
}

export function planOf({ benefits, ...settings }: Plan): DefinedPlan {
  return definePlan({ ...settings, benefits: benefits.map(rulesOf) }, { lenient: true });
}

export function schemeOf(plan: Plan, basis: Basis): Scheme {
  return Scheme.of({ plan: planOf(plan), basis });
}

export function memberOf(group: Group, member: Member): GroupMembers {
  const one = oneMember(Scheme.of(group), member, { unchecked: true });
  const columns = { ...one.actives.columns, yearsAgo: Float64Array.of(member.yearsAgo ?? 0) };
  return { ...one, actives: { ...one.actives, columns } };
}

/**
 * A census, checked against the plan. Each row stays on its own, so the result serves any plan and basis.
 * @deprecated Use `valueCensus`.
 */
export function membership(census: Census, plan: Plan, basis: Basis, merge?: boolean): Membership;
export function membership(census: Census, plan: Plan, basis: Basis): Membership {
  const [{ actives, beneficiaries }] = membershipOf(schemeOf(plan, basis), census, {});
  const { age, service, pay, count, accrued, sex } = actives.columns;
  const sexOf = (row: number): Member['sex'] => SEXES[sex?.[row] ?? 0];
  return {
    actives: Array.from(actives.rows, (row) => ({
      row,
      count: count?.[row] ?? 1,
      person: { age: age[row], service: service[row], pay: pay[row], accrued: accrued?.[row], sex: sexOf(row) },
    })),
    beneficiaries: beneficiaries.map(({ row, count: heads, status, ...pension }) => ({
      row,
      count: heads,
      person: { ...pension, age: age[row], sex: sexOf(row), deferred: status === 'deferred' },
    })),
    each: (groups, job) => {
      for (const group of groups) {
        try {
          job(group);
        } catch (error) {
          throw blameRow(census, error, group.row);
        }
      }
    },
  };
}

/** A membership checked afresh against a group, with the census row of each of its places. */
export function groupsOf(
  group: Group,
  { actives, beneficiaries, each }: Membership,
  needs?: Needs,
): { groups: Groups; rows: number[] } {
  const all = [...actives, ...beneficiaries];
  const ofActives = (figure: (member: Member) => number): number[] =>
    all.map((_, at) => (at < actives.length ? figure(actives[at].person) : 0));
  const pensionOf = (at: number): Membership['beneficiaries'][number]['person'] =>
    beneficiaries[at - actives.length].person;
  const census: CensusColumns = {
    age: all.map(({ person }) => person.age),
    count: all.map(({ count }) => count),
    sex: all.map(({ person }) => person.sex),
    status: all.map((_, at) => (at < actives.length ? 'active' : pensionOf(at).deferred ? 'deferred' : 'pensioner')),
    service: ofActives(({ service }) => service),
    pay: ofActives(({ pay }) => pay),
    accrued: actives.some(({ person }) => person.accrued !== undefined)
      ? ofActives(({ accrued = 0 }) => accrued)
      : undefined,
    pension: pensionOf,
    blame: (error, at) => {
      try {
        each([all[at]], () => {
          throw error;
        });
      } catch (named) {
        return named;
      }
      return error;
    },
  };
  return { groups: membershipOf(Scheme.of(group), census, needs), rows: all.map(({ row }) => row) };
}
