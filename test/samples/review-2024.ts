/** The ministry's 2024 review of 厚生年金: its flows by year, in trillions of yen to nine places. */
import { equal, ok } from 'node:assert';
import { readFileSync } from 'node:fs';
import { addIn } from '../support/excel';

const RATE = 0.183;

function call(name: string, ...args: unknown[]): any[][] {
  const { run } = addIn().functions.find((candidate) => candidate.name === name)!;
  return run(...args.map((arg) => (Array.isArray(arg) ? arg : [[arg]])));
}

const near = (found: number, expected: number, tolerance: number, what: string) =>
  ok(Math.abs(found - expected) <= tolerance, `${what}: ${JSON.stringify(found)} is not ${expected}`);

export function checkReview2024(path: string): void {
  const years = readFileSync(path, 'utf8')
    .split(/\r?\n/)
    .filter((line) => /^\d{4},/.test(line))
    .map((line) => {
      const [year, income, contributions, investment, outgo, earned] = line.split(',').map(Number);
      return { year, outgo, other: income - contributions - investment, contributions, investment, earned };
    });
  equal(years.length, 97);
  const projection = [
    ['year', 'outgo', 'other income', 'payroll', 'fund return'],
    ...years.map(({ year, outgo, other, contributions, earned }) => [year, outgo, other, contributions / RATE, earned]),
  ];
  // The file has no fund, so the opening one is that which earns the first year's investment income.
  const [first] = years;
  const cash = first.contributions + first.other - first.outgo;
  const fund = (first.investment - cash * (Math.sqrt(1 + first.earned) - 1)) / first.earned;

  const balance = Object.fromEntries(call('FINITE_BALANCE_RATE', 0, projection, fund, RATE, 0.00354));
  near(balance['final rate'], RATE, 1e-10, 'final rate');
  equal(balance['final year'], 2024);
  equal(balance.outcome, 'present rate is enough');

  for (const [header, ...rows] of [
    call('FINITE_BALANCE_ACCOUNT', 0, projection, fund, RATE, 0.00354),
    call('FIXED_RATE_ACCOUNT', 0, projection, fund, RATE),
  ]) {
    // The rounding of the opening fund, up to 10⁻⁸, grows 18-fold by the last year, and earns 3% there.
    years.forEach(({ year, investment }, at) =>
      near(rows[at][header.indexOf('investment income')], investment, 1e-8, `investment income of ${year}`),
    );
    near(rows[96][header.indexOf('degree')], 1, 1e-8, 'degree of 2120');
  }

  // The ministry's outgo is after its own slide. Undoing a slide of three years must give that slide back.
  const level = (at: number) => 0.996 ** Math.min(at + 1, 2) * (at >= 2 ? 0.999 : 1);
  const unadjusted = projection.map((row, at) =>
    at === 0 ? row : [row[0], Number(row[1]) / level(at - 1), ...row.slice(2)],
  );
  const slide = Object.fromEntries(call('BENEFIT_ADJUSTMENT', 0, unadjusted, fund, RATE, 0.004));
  equal(slide['final year'], 2026);
  near(slide['last slide'], 0.001, 1e-9, 'last slide');
}
