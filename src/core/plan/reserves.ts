import { InputError } from '../errors';
import { levelRate } from './entrants';
import type { Member } from './member';
import { accruedMeaning, isLinear } from './plan';
import type { Valuer, Visit } from './valuer';

export interface FacklerRow {
  readonly age: number;
  readonly service: number;
  readonly reserve: number;
  readonly contribution?: number;
  readonly benefits?: number;
  readonly staying?: number;
}

/**
 * Fackler's recursion from entry, for each member still in service: V′ = (V + contribution − benefits)(1 + i)/p, with the
 * year's contributions and benefits valued at its start. It opens with the reserve at entry, which is 0
 * at the entry-age rate, and the last reserve stands just before retirement.
 */
export function fackler(valuer: Valuer, entrant: Member, givenRate?: number): FacklerRow[] {
  const career = valuer.career(entrant);
  const { retiring } = career;
  const rows: FacklerRow[] = [];
  const normalRate = givenRate ?? levelRate(valuer, entrant);
  let reserve = givenRate === undefined ? 0 : valuer.benefits(entrant).total - givenRate * valuer.pay(entrant);
  career.steps.forEach(({ time, length, reached }, k) => {
    const perHead = reached * valuer.discount(time);
    const next = career.steps[k + 1]?.reached ?? retiring?.weight ?? 0;
    let cost = 0;
    const add: Visit = (_, exit, __, probability, amount, payout) => {
      if (exit !== retiring) cost += probability * amount * valuer.valueOf(payout, exit.time);
    };
    valuer.eachBenefit(entrant, career, add, time, time + length);
    const [contribution, benefits] = [
      (normalRate * valuer.pay(entrant, career, time, time + length)) / perHead,
      cost / perHead,
    ];
    rows.push({ age: entrant.age + time, service: time, reserve, contribution, benefits, staying: next / reached });
    reserve = ((reserve + contribution - benefits) * perHead) / (next * valuer.discount(time + length));
  });
  return retiring ? [...rows, { age: retiring.age, service: retiring.service, reserve }] : rows;
}

/** A career-average reserve as V = mean past pay × V₁ + this year's pay × V₂. */
export function careerAverageReserve(
  valuer: Valuer,
  member: Member,
  normalRate: number,
): Record<'pastPayFactor' | 'currentPayFactor' | 'pastPayPart' | 'currentPayPart' | 'reserve', number> {
  const { plan } = valuer;
  if (
    !isLinear(plan) ||
    plan.contributionBase !== 'pay' ||
    plan.benefits.some((benefit) => accruedMeaning(benefit) !== 'pay total')
  ) {
    throw new InputError(
      'plan: the split needs benefits on average pay or total pay, with no cap or floor, and contributions on pay.',
      '制度: この分解は、上下限のない平均給与比例・累積給与比例の給付と、給与比例の掛金にだけ使えます。',
    );
  }
  const [past, current] = [
    { ...member, pay: 0, accrued: member.service },
    { ...member, pay: 1, accrued: 0 },
  ];
  const pastPayFactor = valuer.benefits(past).total;
  const currentPayFactor = valuer.benefits(current).total - normalRate * valuer.pay(current);
  const [pastPayPart, currentPayPart] = [
    member.service && (pastPayFactor * (member.accrued ?? 0)) / member.service,
    currentPayFactor * member.pay,
  ];
  return { pastPayFactor, currentPayFactor, pastPayPart, currentPayPart, reserve: pastPayPart + currentPayPart };
}
