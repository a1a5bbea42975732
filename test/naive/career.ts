/** A career's exits and contributions: "Steps" and "Contributions" in docs/valuation.md. */
import { CAUSES, type Cause, type Exit, type Life, type Step, timeToRetirement, TINY, whole } from './model';
import { payAt } from './pay';

/** Five-point Gauss–Legendre, as times and weights. */
function nodes(from: number, to: number): [number, number][] {
  const at = [-0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831, 0.906179845938664];
  const weights = [0.2369268850561891, 0.4786286704993665, 128 / 225, 0.4786286704993665, 0.2369268850561891];
  return at.map((x, k) => [from + ((to - from) * (x + 1)) / 2, (weights[k] * (to - from)) / 2]);
}

export function stepsOf(life: Life): Step[] {
  const { basis, member } = life;
  const last = timeToRetirement(life);
  const steps: Step[] = [];
  for (let start = 0; start < last - TINY;) {
    const end = Math.min(last, basis.from === 'birthday' ? whole(member.age + start) + 1 - member.age : start + 1);
    steps.push({ start, end, pay: payAt(life, start) });
    start = end;
  }
  return steps;
}

/** The tables' figures at a time, and the same as dependent rates. */
function ratesAt({ plan, basis, member }: Life, time: number) {
  const age = Math.min(whole(member.age + time), plan.retirementAge - 1);
  const select = basis.select[whole(member.service + time)];
  const given = CAUSES.map((cause) => (cause === 'withdrawal' ? select : undefined) ?? basis.byAge(cause, age));
  const total = given.reduce((a, b) => a + b);
  const dependent = given.map((q, j) => {
    if (basis.kind === 'dependent') return q;
    if (basis.kind === 'forces') return (q / total) * (1 - Math.exp(-total));
    let sum = 0;
    for (const [s, weight] of nodes(0, 1))
      sum += weight * given.reduce((p, o, k) => (k === j ? p : p * (1 - s * o)), q);
    return sum;
  });
  return { given, total, dependent, select: select !== undefined };
}

/** A step, parted at each birthday and each anniversary of entry or of the valuation. */
function stretches({ member }: Life, from: number, to: number): [number, number][] {
  const cuts = [member.age, member.service, 0].map((x) => whole(x + from) + 1 - x).filter((t) => t < to - TINY);
  const times = [from, ...cuts.sort((a, b) => a - b), to];
  return times.slice(1).flatMap((t, k): [number, number][] => (t - times[k] > TINY ? [[times[k], t]] : []));
}

/** Of those who start a step, the share still there at a time in it, and the share leaving by each cause so far and then. */
function within(life: Life, step: Step, time: number) {
  const { basis, member } = life;
  const byBirthday = basis.from === 'birthday';
  const gone = CAUSES.map(() => 0);
  const density = CAUSES.map(() => 0);
  let staying = 1;
  for (const [from, to] of byBirthday ? stretches(life, step.start, time) : [[step.start, time]]) {
    const { given, total, dependent, select } = ratesAt(life, from);
    const passed = (x: number) => (byBirthday ? x + from - whole(x + from) : 0);
    let left = 1;
    dependent.forEach((q, j) => (left -= q * passed(j === 0 && select ? member.service : member.age)));
    const constant = basis.kind === 'forces' && basis.timing === 'continuous';
    // From the valuation date a step's probability is the year's times its length, which sets the force within it.
    const length = step.end - step.start;
    const force = byBirthday ? total : -Math.log(1 - length * (1 - Math.exp(-total))) / length;
    const decay = Math.exp(-force * (to - from));
    const before = staying;
    for (let j = 0; j < CAUSES.length; j++) {
      const share = before * (constant ? (given[j] / total) * (1 - decay) : ((to - from) * dependent[j]) / left);
      density[j] = before * (constant ? (given[j] / total) * force * decay : dependent[j] / left);
      gone[j] += share;
      staying -= share;
    }
  }
  return { staying, gone, density };
}

export function walk(life: Life) {
  const { plan, basis, member } = life;
  const steps = stepsOf(life);
  const exits: { exit: Exit; probability: number }[] = [];
  /** Each contribution: when, on what pay, and for how many member-years. */
  const payments: { time: number; pay: number; years: number }[] = [];
  const leave = (time: number, cause: Cause, probability: number, taken: number, pay: number, further = false) => {
    const [age, service] = [member.age + time, member.service + time];
    const exit = { ...life, time, age, service, cause, pay, steps: steps.slice(0, taken) };
    if (further)
      exit.steps.push({ start: time, end: plan.retirementPay === 'at retirement' ? time + 1 : time, pay, further });
    if (probability > 0) exits.push({ exit, probability });
  };
  // `retirement pay` rules exact retirements too; its further step counts in averages, and from the
  // valuation date is a whole year.
  const retire = (time: number, probability: number, taken: number, lastPay: number) => {
    if (plan.retirementPay === 'last year') return leave(time, 'retirement', probability, taken, lastPay);
    const age = member.age + time;
    const step = basis.ageScale(Math.ceil(age - TINY)) / basis.ageScale(whole(age));
    const pay = basis.from === 'birthday' ? payAt(life, time) * step : payAt(life, Math.ceil(time - TINY));
    leave(time, 'retirement', probability, taken, pay, true);
  };
  let active = 1;
  steps.forEach((step, k) => {
    const { start, end, pay } = step;
    if (k > 0 || member.age === whole(member.age)) {
      const retiring = active * basis.exactRetirement(whole(member.age + start));
      retire(start, retiring, k, k ? steps[k - 1].pay : payAt(life, -1));
      active -= retiring;
    }
    const { staying, gone } = within(life, step, end);
    const at = { start, middle: (start + end) / 2, end }[basis.timing];
    if (at !== undefined) CAUSES.forEach((cause, j) => leave(at, cause, active * gone[j], k + 1, pay));
    else
      for (const [from, to] of stretches(life, start, end))
        for (const [time, weight] of nodes(from, to)) {
          const { density } = within(life, step, time);
          CAUSES.forEach((cause, j) => leave(time, cause, active * weight * density[j], k + 1, pay));
        }
    for (let time = start; time < end - TINY; time += 1 / plan.frequency) {
      // Leavers at a step's start pay that day's contribution, and those at its middle do not.
      const there =
        at === undefined ? within(life, step, time).staying : time === start || time < at - TINY ? 1 : staying;
      payments.push({ time, pay, years: active * there * Math.min(1 / plan.frequency, end - time) });
    }
    active *= staying;
  });
  const last = timeToRetirement(life);
  if (steps.length) retire(last, active, steps.length, steps[steps.length - 1].pay);
  else leave(0, 'retirement', 1, 0, member.pay, true);
  return { exits, payments };
}
