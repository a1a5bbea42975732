/** The benchmark's main case: a census of dates under a plan with a cap and two benefits, and a plain loop that values it. */
import * as work from './work';

// An imported name is read through a getter, which would slow the loop and flatter the ratios.
const { between, EXITS, Q, RATE, SCALE } = work;
const DAY = 86_400_000;
const EPOCH = Date.UTC(1899, 11, 30);
const serial = (year: number, month: number, day: number) => (Date.UTC(year, month - 1, day) - EPOCH) / DAY;
const TODAY = serial(2026, 4, 1);
const GROWTH = 0.01;
const CAP = 20_000_000;
const DEATHS = Float64Array.from(EXITS, (_, age) => Q[age]);

export function datedCensus(count: number): (string | number)[][] {
  const rows: (string | number)[][] = [['id', 'sex', 'birth date', 'hire date', 'pay']];
  for (let id = 1; id <= count; id++) {
    const born = between(serial(1966, 4, 2), serial(2005, 4, 1));
    const hired = between(born + 20 * 366, TODAY - 1);
    rows.push([id, id % 3 ? 'M' : 'F', born, hired, between(3_000_000, 9_000_000)]);
  }
  return rows;
}

/** A capped lump sum after three years, with less on withdrawal; and after twenty, a life pension from 60. */
const planWith = (...amounts: (string | number)[][]) => [
  ['retirement age', 60, ''],
  ['benefit', 'lump sum', 'pension'],
  ['paid on', 'withdrawal, death, retirement', 'withdrawal, retirement'],
  ['minimum service', 3, 20],
  ...amounts,
  ['form', 'lump sum', 'life annuity'],
  ['start age', '', 60],
];
export const PLAN_BY_KEYS = planWith(
  ['benefit base', 'final pay', 'final pay'],
  ['multiple per year', 0.1, 0.005],
  ['withdrawal factor', 0.8, '-'],
  ['cap', CAP, ''],
);
export const PLAN_BY_FORMULA = planWith([
  'amount',
  `MIN(${CAP}, 0.1*pay*service*IF(cause="withdrawal", 0.8, 1))`,
  '0.005*pay*service',
]);

export const basisFrom = (yearsRunFrom: string) => [
  ['valuation date', TODAY, '', ''],
  ['years run from', yearsRunFrom, '', ''],
  ['pay growth', GROWTH, '', ''],
  ['', '', '', ''],
  ['age', 'withdrawal', 'death', 'pay scale'],
  ...Array.from({ length: 41 }, (_, at) => [20 + at, EXITS[20 + at], DEATHS[20 + at], SCALE[20 + at]]),
  ['', '', '', ''],
  ['age', 'qx', '', ''],
  ...Array.from(Q, (q, age) => [age, q, '', '']),
];

export const CURVE = [
  ['term', 'rate'],
  ...[1, 2, 3, 5, 7, 10, 15, 20, 30, 40].map((term) => [term, 0.005 + 0.0005 * term]),
];

/** Whole months from a date to the valuation, which is on the first of a month. */
function monthsSince(day: number): number {
  const date = new Date(EPOCH + day * DAY);
  return (2026 - date.getUTCFullYear()) * 12 + 3 - date.getUTCMonth() - (date.getUTCDate() > 1 ? 1 : 0);
}

/** A pension of 1 from 60, for each age in months at which it may be awarded. */
function deferredPensions(v: number): Float64Array {
  const alive = [1];
  for (const q of Q) alive.push(alive[alive.length - 1] * (1 - q));
  let atSixty = 0;
  for (let age = 60; age < Q.length; age++) atSixty += alive[age] * v ** (age - 60);
  return Float64Array.from({ length: 721 }, (_, months) => {
    const age = Math.floor(months / 12);
    return (atSixty * v ** (60 - months / 12)) / (alive[age] * (1 - ((months % 12) / 12) * Q[age]));
  });
}

/** Past service, future service and pay, with years from the valuation date. It checks nothing. */
export function plainValuation(rows: (string | number)[][]): Float64Array {
  const totals = new Float64Array(3);
  const v = 1 / (1 + RATE);
  const discount = Float64Array.from({ length: 721 }, (_, months) => v ** (months / 12));
  const pensions = deferredPensions(v);
  for (let row = 1; row < rows.length; row++) {
    const age = monthsSince(rows[row][2] as number);
    const served = monthsSince(rows[row][3] as number);
    const toRetirement = 720 - age;
    let unit = (rows[row][4] as number) / SCALE[Math.floor(age / 12)];
    let present = 1;
    let all = 0;
    let yearly = 0;
    let pvPay = 0;
    for (let start = 0, x = Math.floor(age / 12); start < toRetirement; start += 12, x++) {
      const end = Math.min(start + 12, toRetirement);
      const length = (end - start) / 12;
      const pay = unit * SCALE[x];
      const service = (served + end) / 12;
      const leaving = present * EXITS[x] * length;
      const dying = present * DEATHS[x] * length;
      const retiring = end === toRetirement ? present - leaving - dying : 0;
      let value = 0;
      if (served + end >= 36)
        value +=
          leaving * Math.min(CAP, 0.08 * pay * service) + (dying + retiring) * Math.min(CAP, 0.1 * pay * service);
      if (served + end >= 240) value += (leaving + retiring) * 0.005 * pay * service * pensions[age + end];
      all += value * discount[end];
      yearly += (value * discount[end]) / service;
      pvPay += present * pay * length * discount[start];
      present -= leaving + dying;
      unit *= 1 + GROWTH;
    }
    totals[0] += (yearly * served) / 12;
    totals[1] += all - (yearly * served) / 12;
    totals[2] += pvPay;
  }
  return totals;
}
