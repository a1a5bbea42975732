import { InputError, shown } from '../errors';
import { NOISE, sumOf } from '../numeric';
import { type Basis, withoutExits } from './basis';
import { Entitlement } from './entitlement';
import type { Member } from './member';
import { type Cause, CAUSES, DEATH, type Plan, RETIREMENT } from './plan';
import { Valuer } from './valuer';

/**
 * The lump sum or yearly pension for someone who stays until `exitAge`. A leaver at a birthday is paid on the year that
 * ends then or, under exits at the start of the year, on the one that begins. With `only`, one benefit alone.
 */
export function projectBenefit(
  plan: Plan,
  basis: Basis,
  member: Member,
  exitAge?: number,
  cause?: Cause,
  only?: string,
): number {
  const normal = Math.max(plan.retirementAge, member.age);
  const age = exitAge ?? normal;
  if (age < member.age || age > normal) {
    throw new InputError(
      `exitAge: found ${shown(age)}. Give an age from ${shown(member.age)} to ${shown(normal)}.`,
      `脱退年齢: ${shown(member.age)}歳以上${shown(normal)}歳以下を指定してください。`,
    );
  }
  const index = CAUSES.indexOf(cause ?? (age === normal ? 'retirement' : 'withdrawal'));
  const staying = new Valuer(0, plan, withoutExits(basis));
  const career = staying.career(member);
  const time = age - member.age;
  const leaver = career.stepAt(basis.exitTiming === 'start' && index !== RETIREMENT ? time : time - 10 * NOISE);
  const stepsUp = index === RETIREMENT && plan.retirementPay === 'at retirement';
  const payYear =
    career.steps.length === 0 || (index === RETIREMENT && age === normal)
      ? career.exits[0].payYear
      : stepsUp
        ? career.stepAt(time)
        : leaver;
  const exit = { ...career.exits[0], time, age, service: member.service + time, payYear };
  const chosen = plan.benefits.filter(({ name }) => only === undefined || name === only);
  const names = plan.benefits.map(({ name }) => `"${name}"`).join(', ');
  if (chosen.length === 0)
    throw new InputError(`benefit: the plan's benefits are ${names}.`, `給付名: この制度の給付は ${names} です。`);
  const due = chosen
    .map((benefit) => new Entitlement(benefit, career, member))
    .filter((one) => one.qualifies(exit) && one.benefit.paidOn[index] !== undefined);
  if (new Set(due.map(({ benefit }) => benefit.form === 'lump sum')).size > 1) {
    throw new InputError(
      `This exit brings both a lump sum and a pension, which cannot be added. Name one in "benefit": ${names}.`,
      `この脱退では一時金と年金の両方が出るため合計できません。「給付名」に ${names} のどれかを指定してください。`,
    );
  }
  const payee = { sex: member.sex, cohort: staying.mortality.cohort(member.age), age, dead: index === DEATH };
  return sumOf(due, (one) => one.amount(exit, index) * staying.payouts.pensionFor(one.benefit, payee));
}
