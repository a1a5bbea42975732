/** Pay, and its sums and averages: "Pay" in docs/valuation.md. */
import { type Exit, type Life, type Step, timeToRetirement, TINY, whole, YEAR } from './model';

/** Pay in the step that starts at a time, which may be past. */
export function payAt(life: Life, time: number): number {
  const { plan, basis, member } = life;
  if (Math.abs(time) < TINY) return member.pay;
  // The pay of one who retires at once stands on the scale where pay at retirement does.
  const due = plan.retirementAge - (plan.retirementPay === 'last year' ? 1 : 0);
  const today = timeToRetirement(life) ? member.age : due;
  const age = whole(today + time);
  const part = basis.from === 'birthday' ? today - whole(today) : 0;
  const between = (at: number) => basis.ageScale(at) * (1 - part) + basis.ageScale(at + 1) * part;
  // Past pay is on the interpolated scale too.
  let pay = (member.pay * (time < 0 ? between(age) : basis.ageScale(age))) / between(whole(today));
  pay *= basis.serviceScale(Math.max(0, whole(member.service + time))) / basis.serviceScale(whole(member.service));
  for (let k = 0; k < time; k++) pay *= (1 + basis.growth(YEAR + k + 1)) ** Math.min(1, time - k);
  for (let k = 0; k < -time; k++) pay /= (1 + basis.growth(YEAR - k)) ** Math.min(1, -time - k);
  return pay;
}

export type Yearly = (at: { age: number; service: number; pay: number }) => number;

/** SUM_OF, of what is earned up to a time, with interest to the exit. */
export function sumOf(exit: Exit, x: Yearly, until: number, interest = 0, advance = false, capped = Infinity): number {
  let sum = 0;
  for (const { start, end, pay } of exit.steps) {
    const worked = Math.max(0, Math.min(end, exit.time, until) - start);
    // In the step that reaches a service cap, interest runs from that day.
    const since = advance ? start : Math.min(end, exit.time, capped);
    const earned = x({ age: exit.member.age + start, service: exit.member.service + start, pay });
    sum += earned * worked * (1 + interest) ** (exit.time - since);
  }
  return sum;
}

const lasted = (exit: Exit, { start, end }: Step) => Math.min(end, exit.time) - start;

export function finalAverage(exit: Exit, years: number): number {
  const months = exit.basis.averageOver === 'months';
  const spells: [pay: number, length: number][] = [];
  for (const step of exit.steps) spells.unshift([step.pay, months && !step.further ? lasted(exit, step) : 1]);
  const last = exit.steps.at(-1);
  const served = exit.member.service + (last?.further ? exit.time + 1 : months ? exit.time : (last?.end ?? 0));
  // From birthdays, today's pay has lasted since the last one.
  if (months && exit.basis.from === 'birthday' && !exit.steps[0]?.further)
    spells.push([exit.member.pay, exit.member.age - whole(exit.member.age)]);
  for (let back = 1; back <= years; back++) spells.push([payAt(exit, -back), 1]);
  const span = Math.min(years, served);
  if (span < TINY) return exit.pay;
  let left = span;
  let sum = 0;
  for (const [pay, length] of spells) {
    sum += pay * Math.min(left, length);
    left -= Math.min(left, length);
  }
  return sum / span;
}

export function careerAverage(exit: Exit, pastTotal: number): number {
  let sum = pastTotal;
  let served = exit.member.service;
  for (const step of exit.today ? [] : exit.steps) {
    const length = exit.basis.averageOver === 'months' && !step.further ? lasted(exit, step) : step.end - step.start;
    sum += step.pay * length;
    served += length;
  }
  return served < TINY ? exit.pay : sum / served;
}
