/** One member's results, under the product's labels. */
import { stepsOf, walk } from './career';
import { type Benefit, type Cause, type Exit, type Life, timeToRetirement, TINY } from './model';
import { payAt } from './pay';
import { valueAtExit, valueOfPension } from './pensions';

const benefitsOf = ({ plan, member }: Life) => plan.benefits.filter(({ group }) => !group || group === member.group);

/** The part of the amount that is earned by a time: "Attribution" in docs/valuation.md. */
function earned(benefit: Benefit, exit: Exit, amount: number, time: number): number {
  const served = exit.member.service + time;
  if (served === 0 && exit.plan.attribution !== 'benefit formula') return 0;
  if (time >= exit.time - TINY) return amount;
  const span = benefit.lastEarning(exit);
  switch (exit.plan.attribution) {
    case 'straight line':
      return (amount * served) / exit.service;
    case 'levelled':
      return amount * Math.min(1, served / span);
    case 'last years':
      return amount * Math.max(0, 1 - (exit.service - served) / span);
    default:
      return Math.max(0, Math.min(amount, benefit.amount(exit, time)));
  }
}

export function valueOf(life: Life): Record<string, number> {
  const { plan, basis, member } = life;
  let [pensions, all, past, cost, pay, members, payroll] = [0, 0, 0, 0, 0, 0, 0];
  if (member.status === 'active') {
    const { exits, payments } = walk(life);
    for (const { exit, probability } of exits)
      for (const benefit of benefitsOf(life)) {
        if (!benefit.qualifies(exit)) continue;
        const weight = (probability * valueAtExit(exit, benefit.form)) / (1 + basis.rate) ** exit.time;
        const amount = benefit.amount(exit);
        const [now, next] = [0, 1].map((time) => earned(benefit, exit, amount, time));
        all += weight * amount;
        past += weight * now;
        cost += weight * (next - now);
      }
    for (const payment of payments) {
      const weight = payment.years / (1 + basis.rate) ** payment.time;
      pay += weight * (plan.perHead ? 1 : plan.periods * payment.pay);
      members += weight * plan.periods * plan.memberPays(payment.pay);
    }
    payroll = Math.min(1, timeToRetirement(life)) * (plan.perHead ? 1 : plan.periods * member.pay);
  } else pensions = member.pension * valueOfPension(life, plan.benefits[0].form);
  const values = {
    'pv pensioners': pensions,
    'pv benefits': pensions + all,
    'pv past service': past,
    'pv future service': all - past,
    'unit credit cost': cost,
    'pv pay': pay,
    'pv member contributions': members,
    payroll,
  };
  return Object.fromEntries(Object.entries(values).map(([label, value]) => [label, value * member.count]));
}

export function leavingBenefit(life: Life, cause: Cause): number {
  const { plan, basis, member } = life;
  if (member.status !== 'active') return 0;
  // One who is due to retire is paid on the pay given, and this year's pay counts in a final average.
  const due = timeToRetirement(life) === 0;
  const lastYear = basis.accruedPay === 'last year' && !due;
  const pay = lastYear ? payAt(life, -1) : member.pay;
  const steps = lastYear ? [] : [{ start: 0, end: stepsOf(life)[0]?.end ?? 1, pay, further: due }];
  const exit = {
    ...life,
    time: 0,
    age: member.age,
    service: member.service,
    cause,
    pay,
    steps,
    today: !due || plan.retirementPay === 'last year',
  };
  let sum = 0;
  for (const benefit of benefitsOf(life)) if (benefit.qualifies(exit)) sum += benefit.amount(exit);
  return sum * member.count;
}
