/** The inputs of the benchmark, and the bare loops that do the same sums on typed arrays with no checks. */

let seed = 12_345;
const random = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
export const between = (least: number, most: number) => least + Math.floor(random() * (most - least + 1));

export const Q = Float64Array.from({ length: 131 }, (_, x) =>
  x === 130 ? 1 : -Math.expm1(-0.00022 - (2.7e-6 * 1.124 ** x * 0.124) / Math.log(1.124)),
);
export const tableRange = (factor = 1) => Array.from(Q, (q, age) => [age, age === 130 ? 1 : q * factor]);
export const column = (values: ArrayLike<number>) => Array.from(values, (value) => [value]);

export function annuitants(count: number) {
  return {
    ages: Int32Array.from({ length: count }, () => between(20, 90)),
    rates: Float64Array.from({ length: count }, () => 0.005 + 0.045 * random()),
  };
}

export function bareAnnuities(rates: Float64Array, ages: Int32Array): Float64Array {
  const values = new Float64Array(ages.length);
  for (let n = 0; n < ages.length; n++) {
    const v = 1 / (1 + rates[n]);
    let total = 0;
    let weight = 1;
    for (let x = ages[n]; x < 131; x++) {
      total += weight;
      weight *= v * (1 - Q[x]);
    }
    values[n] = total;
  }
  return values;
}

export const RATE = 0.02;
export const EXITS = Float64Array.from({ length: 61 }, (_, age) => 0.01 + 0.07 * 0.9 ** Math.max(0, age - 22));
export const SCALE = Float64Array.from({ length: 61 }, (_, age) => 1 + 0.03 * age);
export const PLAN = [
  ['retirement age', 60],
  ['benefit base', 'final pay'],
  ['multiple per year', 0.1],
];
export const BASIS = [
  ['age', 'withdrawal', 'pay scale'],
  ...Array.from({ length: 41 }, (_, at) => [20 + at, EXITS[20 + at], SCALE[20 + at]]),
];

export function members(count: number) {
  const ages = Int32Array.from({ length: count }, () => between(20, 59));
  return {
    ages,
    services: ages.map((age) => between(0, age - 20)),
    pays: Float64Array.from(ages, () => between(3_000_000, 9_000_000)),
  };
}

export function censusRange({ ages, services, pays }: ReturnType<typeof members>) {
  return [['age', 'service', 'pay'], ...Array.from(ages, (age, n) => [age, services[n], pays[n]])];
}

/** Past service, future service, the year's cost and pay, over every member and exit year. */
export function bareValuation({ ages, services, pays }: ReturnType<typeof members>): Float64Array {
  const totals = new Float64Array(4);
  const v = 1 / (1 + RATE);
  for (let n = 0; n < ages.length; n++) {
    const unit = pays[n] / SCALE[ages[n]];
    let weight = 1;
    let all = 0;
    let cost = 0;
    let pvPay = 0;
    for (let x = ages[n]; x < 60; x++) {
      const pay = unit * SCALE[x];
      const service = services[n] + x + 1 - ages[n];
      const benefit = weight * v * (x === 59 ? 1 : EXITS[x]) * pay * 0.1 * service;
      all += benefit;
      cost += benefit / service;
      pvPay += weight * pay;
      weight *= v * (1 - EXITS[x]);
    }
    totals[0] += cost * services[n];
    totals[1] += all - cost * services[n];
    totals[2] += cost;
    totals[3] += pvPay;
  }
  return totals;
}
