/** A random basis, both as the second calculation knows it and as a block. */
import type { Dice } from './dice';
import { type Basis, CAUSES, type Cell, LAST_AGE, type Mortality, YEAR } from './model';

const range = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, k) => from + k);

export function randomBasis(dice: Dice): { basis: Basis; block: Cell[][] } {
  const byAge = range(0, 70).map(() => [0.12, 0.02, 0.01, 0.01, 0.02].map((most) => most * dice.next()));
  const ageScale = dice.flag('scale by age');
  const serviceScale = dice.flag('scale by service');
  const exact = dice.flag('exact retirement');
  const growth = dice.option('growth', 0, 0.02, -0.01);
  const byYear: Record<number, number> = dice.option('growth by year', {}, { 2025: 0.01, 2026: 0.05, 2027: 0.03 });
  const multiplier = dice.option('multiplier', 1, 0.85);
  const special = (['deferred qx', 'disabled qx', 'spouse qx'] as const).filter((table) => dice.flag(table));
  const loading = { qx: 1, 'deferred qx': 0.5, 'disabled qx': 2, 'spouse qx': 0.8 };
  const q = (table: Mortality, age: number, female = false) =>
    age >= LAST_AGE ? 1 : loading[table] * (female ? 0.6 : 1) * 0.00005 * 1.093 ** age;
  const basis: Basis = {
    rate: dice.pick(0.005, 0.025, 0.05),
    from: dice.option('years run from', 'birthday', 'valuation date'),
    timing: dice.option('exit timing', 'end', 'middle', 'start', 'continuous'),
    kind: dice.option('exit rates', 'dependent', 'independent', 'forces'),
    byAge: (cause, age) => byAge[age][CAUSES.indexOf(cause)],
    select: dice.option('select', [], [0.2, 0.15, 0.12, 0.1, 0.09, 0.08]),
    exactRetirement: (age) => (exact && (age === 55 || age === 57) ? 0.2 : 0),
    ageScale: (age) => (ageScale ? 1 + 0.04 * age - 0.0002 * age * age : 1),
    serviceScale: (service) => (serviceScale ? 1 + 0.03 * Math.min(service, 25) : 1),
    growth: (year) => byYear[year] ?? growth,
    accruedPay: dice.option('accrued pay', 'this year', 'last year'),
    averageOver: dice.option('average pay over', 'years', 'months'),
    q(table, sex, age) {
      const rate = special.some((own) => own === table) ? q(table, age) : q('qx', age, sex === 'female');
      return rate === 1 ? 1 : rate * multiplier;
    },
    hasDisabledTable: special.includes('disabled qx'),
    married: dice.option('married share', 1, 0.8),
    husbandOlder: dice.option('spouse age difference', 0, 3),
  };
  const table = (wanted: unknown, header: string[], rows: Cell[][]) => (wanted ? [[], header, ...rows] : []);
  const block = [
    ['valuation date', `${YEAR}/3/31`],
    ['years run from', basis.from],
    ['exit timing', basis.timing],
    ['exit rates', basis.kind],
    ['pay growth', growth || 'zero'],
    ['accrued pay', basis.accruedPay],
    ['average pay over', basis.averageOver],
    ['mortality multiplier', multiplier],
    ['married share', basis.married],
    ['spouse age difference', basis.husbandOlder],
    ...table(
      true,
      ['age', ...CAUSES],
      range(15, 70).map((age) => [age, ...byAge[age]]),
    ),
    ...table(
      exact,
      ['age', 'exact retirement'],
      range(15, 70).map((age) => [age, basis.exactRetirement(age)]),
    ),
    ...table(
      ageScale,
      ['age', 'pay scale'],
      range(10, 70).map((age) => [age, basis.ageScale(age)]),
    ),
    ...table(
      serviceScale,
      ['service', 'pay scale'],
      range(0, 25).map((s) => [s, basis.serviceScale(s)]),
    ),
    ...table(
      basis.select.length,
      ['service', 'withdrawal'],
      basis.select.map((rate, s) => [s, rate]),
    ),
    ...table(
      byYear[YEAR],
      ['year', 'pay growth'],
      Object.entries(byYear).map(([year, rate]) => [+year, rate]),
    ),
    ...table(
      true,
      ['age', 'male qx', 'female qx', ...special],
      range(15, LAST_AGE).map((age) => [age, q('qx', age), q('qx', age, true), ...special.map((own) => q(own, age))]),
    ),
  ];
  return { basis, block };
}
