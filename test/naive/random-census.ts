/** A random census, in which some members share an age, or an age and a service. */
import type { Dice } from './dice';
import { type Cell, type Member, type Plan, YEAR } from './model';

export function randomCensus(dice: Dice, plan: Plan): { members: Member[]; block: Cell[][] } {
  const ageParts = dice.flag('part ages');
  const serviceParts = dice.flag('part service');
  const spouses = dice.flag('spouse ages');
  const part = (wanted: boolean) => (wanted ? dice.int(0, 11) / 12 : 0);
  const members: Member[] = [];
  const add = (status: string, age: number, service: number) =>
    members.push({
      status,
      age,
      service,
      group: dice.pick('staff', 'managers'),
      sex: dice.pick('male', 'female'),
      pay: dice.int(200, 600),
      count: dice.pick(1, 1, 3),
      accrued: Math.round(service * dice.int(200, 400)),
      rank: dice.pick('A', 'B'),
      offset: dice.int(0, 500),
      spouseAge: spouses ? age + dice.int(-4, 4) : undefined,
      pension: dice.int(50, 150),
    });
  for (const age of [dice.int(44, 54), dice.int(54, plan.retirementAge)].map((years) => years + part(ageParts))) {
    const service = dice.int(4, age - 22) + part(serviceParts);
    add('active', age, service);
    add('active', age, service);
    add('active', age, dice.int(age < plan.retirementAge ? 0 : 1, 4) + part(serviceParts));
  }
  const { form, keys } = plan.benefits[0];
  if (plan.benefits.length === 1 && form.form !== 'lump sum' && dice.flag('pensioners')) {
    add('deferred', dice.int(45, 66) + part(ageParts), 0);
    for (const status of form.term || form.guarantee ? ['pensioner'] : ['pensioner', 'disabled', 'survivor'])
      add(status, (form.startAge || plan.retirementAge) + dice.int(0, keys.term ? 8 : 20) + part(ageParts), 0);
  }
  const rows = members.map((member, at) => {
    const { status, group, sex, age, count, rank, offset } = member;
    const born = YEAR * 12 + 2 - Math.round(age * 12);
    const active = (value: number) => (status === 'active' ? value : '');
    return {
      id: at + 1,
      status,
      group,
      sex,
      count,
      rank,
      offset,
      ...(plan.retirementDate === 'birthday'
        ? { age }
        : { 'birth date': `${Math.floor(born / 12)}/${(born % 12) + 1}/15` }),
      ...(spouses ? { 'spouse age': member.spouseAge! } : {}),
      service: active(member.service),
      pay: active(member.pay),
      accrued: active(member.accrued),
      pension: status === 'active' ? '' : member.pension,
    };
  });
  return { members, block: [Object.keys(rows[0]), ...rows.map((row) => Object.values(row))] };
}
