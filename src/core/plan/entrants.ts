import { InputError } from '../errors';
import { forwardRate } from '../interest/rate';
import { entryOf } from '../maps';
import { sumOf } from '../numeric';
import type { Sex } from './assumption';
import type { Basis, Entrants } from './basis';
import type { Group } from './census';
import type { Member } from './member';
import { isLinear, type Plan } from './plan';
import type { Valuer } from './valuer';

export function checkEntryAge({ plan }: Valuer, age: number): void {
  if (age < plan.retirementAge) return;
  throw new InputError(
    `The entry age must be below the retirement age, ${plan.retirementAge}.`,
    `加入年齢は定年年齢 (${plan.retirementAge}歳) より低くしてください。`,
  );
}

/** The pay to assume at entry. It can be 1 only where the rate does not depend on it. */
export function entrantPay(plan: Plan, { entrants }: Basis): number {
  if (entrants?.pay !== undefined || isLinear(plan)) return entrants?.pay ?? 1;
  throw new InputError(
    'pay: with a cap or a floor, the rate depends on pay at entry. Give it.',
    '給与: 上限額や下限額がある制度では、加入時の給与が必要です。',
  );
}

/** The level rate on the contribution base that pays for a member's benefits from now on. */
export function levelRate(valuer: Valuer, member: Member): number {
  checkEntryAge(valuer, member.age);
  return valuer.benefits(member).total / valuer.pay(member);
}

/**
 * One year's entrants, in the actives' mix of sexes. Under the stationary assumption their number keeps the head
 * count, N·l(e)/Σl, and their pay keeps the payroll, P·l(e)b(e)/Σlb.
 */
export function intake(valuer: Valuer, entrants: Entrants, actives: readonly Group<Member>[]): Group<Member>[] {
  checkEntryAge(valuer, entrants.age);
  const bySex = new Map<Sex | undefined, { heads: number; payroll: number }>();
  for (const { count, person } of actives) {
    const totals = entryOf(bySex, person.sex, () => ({ heads: 0, payroll: 0 }));
    totals.heads += count;
    totals.payroll += count * person.pay;
  }
  if (bySex.size === 0) bySex.set(undefined, { heads: 0, payroll: 0 });
  const heads = sumOf(actives, ({ count }) => count);
  return [...bySex].map(([sex, totals]) => {
    const entrant = { age: entrants.age, service: 0, pay: 1, accrued: 0, sex };
    const { steps } = valuer.career(entrant);
    const stay = sumOf(steps, ({ inService, length }) => inService * length);
    const paid = sumOf(
      steps,
      ({ inService, length, pay, time }) => (inService * length * pay) / (1 + valuer.basis.payGrowth) ** time,
    );
    const count =
      entrants.count === undefined ? totals.heads / stay : entrants.count * (heads > 0 ? totals.heads / heads : 1);
    return { row: 0, count, person: { ...entrant, pay: entrants.pay ?? (count && totals.payroll / count / paid) } };
  });
}

/** One year's entrants as they are `delay` years from now, when general pay has risen by `index`. */
export function later(entrant: Member, delay: number, index: number): Member {
  return { ...entrant, pay: entrant.pay * index, yearsAgo: -delay };
}

/** Intakes are valued one by one until values fall by a constant ratio, but no more than this many. */
const MOST_INTAKES = 300;

function endless(): InputError {
  return new InputError(
    'Entrants for ever have no finite value unless the rate is above pay growth. Add "entrant years" to the basis.',
    '利率がベースアップ率以下では、将来加入者の現価は有限になりません。基礎率に「将来加入者の見込年数」を加えてください。',
  );
}

/** The values of the benefits and the contribution base of every future intake. */
export function futureEntrants(
  valuer: Valuer,
  entrants: Entrants,
  groups: readonly Group<Member>[],
): { pvEntrants: number; pvEntrantPay: number } {
  const { rate, plan, basis } = valuer;
  const first = entrants.timing === 'next year' ? 1 : 0;
  const steady = typeof rate === 'number' ? 0 : Math.ceil(rate.lastTerm);
  const paysFlat = plan.benefits.some(
    ({ base, pointsPerYear, floor, cap }) =>
      base === 'flat' || pointsPerYear !== undefined || floor > 0 || cap < Infinity,
  );
  const mixed = basis.payGrowth !== 0 && paysFlat;
  const explicit = Math.min(entrants.years, mixed ? MOST_INTAKES : steady + 1);

  const total = (growth: number, valueAt: (member: Member, delay: number) => number): number => {
    const forward = (delay: number): number => forwardRate(rate, delay, delay + 1);
    const one = (delay: number): number => {
      const force = Math.log1p(forward(delay)) - Math.log1p(growth);
      const spread = entrants.timing === 'continuous' && force !== 0 ? -Math.expm1(-force) / force : 1;
      // Every intake has the mortality of the first.
      const member = (person: Member): Member => later(person, first, (1 + basis.payGrowth) ** delay);
      return spread * sumOf(groups, ({ count, person }) => count * valueAt(member(person), delay));
    };
    let [sum, last] = [0, 0];
    for (let k = 0; k < explicit; k++) sum += last = one(first + k);
    const rest = entrants.years - explicit;
    if (rest === 0 || last === 0) return sum;
    const actual = mixed ? (one(first + explicit) / last) * (1 + forward(first + explicit)) - 1 : growth;
    const force = Math.log1p(forward(first + explicit)) - Math.log1p(actual);
    if (rest === Infinity && force <= (mixed ? 1e-9 : 0)) throw endless();
    return sum + last * (force === 0 ? rest : -Math.expm1(-force * rest) / Math.expm1(force));
  };
  return {
    pvEntrants: total(
      basis.payGrowth,
      (member, delay) => valuer.benefits(member, plan.attribution, undefined, 0, delay).total,
    ),
    pvEntrantPay: total(plan.contributionBase === 'pay' ? basis.payGrowth : 0, (member, delay) =>
      valuer.pay(member, undefined, 0, Infinity, delay),
    ),
  };
}
