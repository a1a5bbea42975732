/** Random amounts, each as a plan's keys and as plain arithmetic. */
import type { Dice } from './dice';
import { type Benefit, type Cell, type Exit, TINY, whole } from './model';
import { careerAverage, finalAverage, payAt, sumOf } from './pay';

type Rows = [number, number][];
const SCALE: Rows = [
  [0, 0],
  [3, 1.5],
  [10, 8],
  [20, 22],
  [30, 35],
];
const VOLUNTARY: Rows = [
  [0, 0.3],
  [5, 0.5],
  [15, 0.8],
  [25, 1],
];
const BANDS: Rows = [
  [0, 0.8],
  [10, 1.2],
  [25, 0.5],
];
const CREDIT: Rows = [
  [15, 0.04],
  [45, 0.06],
  [55, 0.02],
];
const GRADE: Record<string, number> = { A: 30, B: 15 };

export const TABLES: Record<string, Cell[][]> = {
  scale: [['service', 'scale'], ...SCALE],
  voluntary: [['service', 'voluntary'], ...VOLUNTARY],
  bands: [['service', 'bands'], ...BANDS],
  credit: [['age', 'credit'], ...CREDIT],
  merit: [['[rank]', 'grade'], ...Object.entries(GRADE), [], ['name', 'formula'], ['merit', 'SUM_OF(20 + grade)']],
};

function lookUp(rows: Rows, x: number, prorate = false, spread = false): number {
  const at = rows.filter(([from]) => from <= x + TINY).length - 1;
  const [from, figure] = rows[at];
  const next = rows[at + 1];
  return (spread || prorate) && next ? figure + ((next[1] - figure) * (x - from)) / (next[0] - from) : figure;
}

function tiers(service: number): number {
  let sum = 0;
  for (let year = 0; year < service; year++) sum += lookUp(BANDS, year) * Math.min(1, service - year);
  return sum;
}

type Amount = Pick<Benefit, 'keys' | 'amount' | 'lastEarning'>;

/** `simple` keeps to the amounts whose attribution the manual settles; `smooth` to those with no kink within a year. */
export function randomAmount(dice: Dice, simple: boolean, smooth: boolean): Amount {
  const recipes = [
    'scale',
    'tiers',
    'flat',
    'final average pay',
    'average pay',
    'total pay',
    'points',
    'cash balance',
    'merit',
  ];
  const recipe = dice.option('amount', 'final pay', ...recipes, ...(simple ? [] : ['frozen', 'since', 'offset']));
  const capped = !['scale', 'merit', 'frozen', 'since', 'offset'].includes(recipe) && dice.flag('service cap');
  const cap = capped ? 20 : Infinity;
  const cut = ['final pay', 'flat', 'tiers'].includes(recipe) && !simple && dice.flag('whole years');
  const served = (e: Exit, until: number) => Math.min(cap, (cut ? whole : Number)(e.member.service + until));
  const counted = (e: Exit, until: number) => Math.min(until, cap - e.member.service);
  const advance = recipe === 'cash balance' && dice.flag('credit in advance');
  const years = dice.pick(3, 5);
  const made: Record<string, [Amount['keys'], (e: Exit, until: number) => number]> = {
    'final pay': [{ 'benefit base': 'final pay', 'multiple per year': 1.1 }, (e, u) => e.pay * 1.1 * served(e, u)],
    flat: [{ 'benefit base': 'flat', 'multiple per year': 300 }, (e, u) => 300 * served(e, u)],
    scale: [
      { 'benefit base': 'final pay', multiple: 'scale' },
      (e, u) => e.pay * lookUp(SCALE, e.member.service + u, e.plan.prorate, u < e.time),
    ],
    tiers: [
      { 'benefit base': 'final pay', 'multiple per year': 'bands', tiers: 'yes' },
      (e, u) => e.pay * tiers(served(e, u)),
    ],
    'final average pay': [
      { 'benefit base': 'final average pay', 'average years': years, 'multiple per year': 1 },
      (e, u) => finalAverage(e, years) * served(e, u),
    ],
    'average pay': [
      { 'benefit base': 'average pay', 'multiple per year': 1 },
      (e, u) => careerAverage(e, e.member.accrued / e.plan.periods) * served(e, u),
    ],
    'total pay': [
      { 'benefit base': 'total pay', multiple: 0.1 },
      (e, u) => 0.1 * (e.member.accrued + sumOf(e, ({ pay }) => e.plan.periods * pay, counted(e, u))),
    ],
    points: [
      { 'benefit base': 'points', 'points per year': 'bands', 'unit price': 10 },
      (e, u) =>
        10 * (e.member.accrued + sumOf(e, ({ service }) => lookUp(BANDS, service, e.plan.prorate), counted(e, u))),
    ],
    'cash balance': [
      {
        'benefit base': 'cash balance',
        'pay credit': 'credit',
        'interest credit': 0.02,
        'pay credit timing': advance ? 'advance' : 'arrears',
      },
      (e, u) =>
        e.member.accrued * 1.02 ** e.time +
        sumOf(
          e,
          ({ age, pay }) => lookUp(CREDIT, age) * e.plan.periods * pay,
          counted(e, u),
          0.02,
          advance,
          counted(e, Infinity),
        ),
    ],
    merit: [
      { amount: '(merit + [offset]) * 10' },
      (e, u) => 10 * (e.member.offset + sumOf(e, () => 20 + GRADE[e.member.rank], u)),
    ],
    frozen: [
      { amount: 'IF([age]>55, [offset], AT_AGE(pay*service, 55))' },
      (e) => {
        if (e.member.age > 55) return e.member.offset;
        if (e.age < 55 + TINY) return e.pay * e.service;
        const time = 55 - e.member.age;
        const before = e.steps.filter(({ start }) => start < time - TINY);
        // For one who is that age today, this is last year's pay.
        return (before.at(-1)?.pay ?? payAt(e, -1)) * (e.member.service + time);
      },
    ],
    since: [
      { amount: 'pay * (service + 0.5 * YEARS_SINCE(DATE(2020,4,1)))' },
      (e) => e.pay * (e.service + 0.5 * Math.min(e.service, 5 + e.time)),
    ],
    offset: [
      { amount: 'AVERAGE_OF(pay, 3) * service * IF(sex="female", 1.1, 1) + [offset]' },
      (e) => finalAverage(e, 3) * e.service * (e.member.sex === 'female' ? 1.1 : 1) + e.member.offset,
    ],
  };
  const [keys, base] = made[recipe];
  const graded = dice.flag('withdrawal factor');
  const death = dice.option('death factor', 1, 1.2);
  const limited = !simple && !smooth && dice.flag('floor and cap');
  if (capped) keys['service cap'] = cap;
  if (cut) keys['whole years'] = 'yes';
  if (graded) keys['withdrawal factor'] = 'voluntary';
  if (death !== 1) keys['death factor'] = death;
  if (limited) Object.assign(keys, { floor: 1500, cap: 9000 });
  return {
    keys,
    lastEarning({ service, plan }) {
      if (recipe !== 'scale') return Math.min(service, cap);
      return plan.prorate && service >= 3
        ? Math.min(service, 30)
        : lookUp(
            SCALE.map(([from]) => [from, from]),
            service,
          ) || service;
    },
    amount(exit, until = exit.time) {
      let amount = base(exit, until);
      if (exit.cause === 'withdrawal' && graded) amount *= lookUp(VOLUNTARY, exit.service, exit.plan.prorate);
      if (exit.cause === 'death') amount *= death;
      return limited ? Math.max(1500, Math.min(9000, amount)) : amount;
    },
  };
}
