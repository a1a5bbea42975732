/** Pensions, payment by payment: "How it is paid" in docs/plan.md, "Pensions in payment" in docs/valuation.md. */
import { type Basis, type Exit, type Form, LAST_AGE, type Life, type Mortality, type Sex, TINY, whole } from './model';

const tables = new WeakMap<Basis, Record<string, number[]>>();

/** The chance of living from one age to another, with lx linear in each year. */
function survival(basis: Basis, table: Mortality, sex: Sex, from: number): (to: number) => number {
  if (!tables.has(basis)) tables.set(basis, {});
  const lx = (tables.get(basis)![table + sex] ??= [1]);
  while (lx.length <= LAST_AGE + 1) lx.push(lx[lx.length - 1] * (1 - basis.q(table, sex, lx.length - 1)));
  const l = (x: number) => {
    const age = Math.floor(x);
    return age > LAST_AGE ? 0 : lx[age] + (lx[age + 1] - lx[age]) * (x - age);
  };
  return (to) => l(to) / l(from);
}

/** Each payment of a pension of 1: its time from the start, its size, and whether it is certain. */
function schedule(form: Form, years: number) {
  const payments = [];
  for (let k = 0; k < years * form.frequency - TINY; k++) {
    const from = k / form.frequency;
    payments.push({
      time: from + (form.arrears ? 1 / form.frequency : 0),
      size: (1 + form.growth) ** whole(from) / form.frequency,
      certain: form.form === 'annuity certain' || from < form.guarantee - TINY,
    });
  }
  return payments;
}

interface Pensioner {
  /** The time from the valuation. */
  time: number;
  /** The time from then to the pension's start, which is negative once it has started. */
  wait: number;
  table: Mortality;
  dead?: boolean;
}

function annuity({ basis, member }: Life, form: Form, rate: number, { time, wait, table, dead }: Pensioner): number {
  const age = member.age + time;
  const start = age + Math.max(0, wait);
  // While the disabled wait, their own table comes before the deferred one.
  const reaches = survival(
    basis,
    table === 'disabled qx' && basis.hasDisabledTable ? table : 'deferred qx',
    member.sex,
    age,
  )(start);
  const spouseSex = member.sex === 'male' ? 'female' : 'male';
  const spouse = time + (member.spouseAge ?? member.age + (member.sex === 'male' ? -1 : 1) * basis.husbandOlder);
  const lives = survival(basis, table, member.sex, start);
  const spouseLives = survival(basis, 'spouse qx', spouseSex, spouse);
  let value = 0;
  for (const payment of schedule(form, form.term || LAST_AGE + 10 - age - wait)) {
    const t = wait + payment.time;
    if (t < (form.arrears ? TINY : -TINY)) continue;
    const alive = dead ? 0 : reaches * lives(age + t);
    const sure = form.form === 'annuity certain' || form.guaranteedInDeferral ? 1 : reaches;
    const own = payment.certain ? sure : alive;
    let widowed = 0;
    if (form.spouseShare && member.status !== 'survivor') {
      const unpaid = Math.max(0, (form.spouseInDeferral ? 1 : reaches) - own);
      // A spouse who takes the pension up at the start age has its guarantee too.
      widowed = unpaid * basis.married * spouseLives(spouse + (payment.certain ? Math.max(0, wait) : t));
    }
    value += (payment.size * (own + form.spouseShare * widowed)) / (1 + rate) ** t;
  }
  return value / (1 + form.growth) ** whole(Math.max(0, -wait));
}

/** The value at an exit of an amount of 1. */
export function valueAtExit(exit: Exit, form: Form): number {
  const dead = exit.cause === 'death';
  const wait = dead ? 0 : Math.max(0, form.startAge - exit.age);
  const grown = (1 + form.deferralInterest) ** wait;
  if (form.form === 'lump sum') return grown / (1 + exit.basis.rate) ** wait;
  const table = exit.cause === 'disability' ? 'disabled qx' : 'qx';
  const value = grown * annuity(exit, form, exit.basis.rate, { time: exit.time, wait, table, dead });
  if (form.conversion === undefined) return value;
  let divisor = 0;
  for (const { time, size } of schedule(form, form.guarantee || form.term))
    divisor += size / (1 + form.conversion) ** time;
  return form.takeUp + ((1 - form.takeUp) * value) / divisor;
}

/** The value of a pension of 1 to one who has left. */
export function valueOfPension(life: Life, form: Form): number {
  const { status, age } = life.member;
  // With no start age in the plan, the pensions of the disabled and of survivors start today.
  const usual = status === 'disabled' || status === 'survivor' ? age : life.plan.retirementAge;
  const toStart = (form.startAge || usual) - age;
  const retiredAtYearEnd =
    status === 'pensioner' &&
    life.plan.retirementDate === 'fiscal year end' &&
    (form.startAge || usual) === life.plan.retirementAge;
  const wait = retiredAtYearEnd ? Math.min(0, Math.ceil(toStart - TINY)) : toStart;
  const table = status === 'disabled' ? 'disabled qx' : status === 'survivor' ? 'spouse qx' : 'qx';
  return annuity(life, form, life.basis.rate, {
    time: 0,
    wait: status === 'deferred' ? Math.max(0, wait) : wait,
    table,
  });
}
