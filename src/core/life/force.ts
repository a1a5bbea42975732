import { lawForce } from './laws';
import type { Fractional, LifeTable } from './table';

/** μ at any age, as the assumption between whole ages implies it. */
export function forceOfMortality(table: LifeTable, age: number, fractional: Fractional): number {
  const whole = Math.floor(age);
  const q = table.rate(whole);
  const t = age - whole;
  switch (fractional) {
    case 'udd':
      return q / (1 - t * q);
    case 'constant force':
      return -Math.log1p(-q);
    case 'balducci':
      return q / (1 - (1 - t) * q);
    case 'exact':
      return lawForce(table.requireLaw(), age);
  }
}

/** A smooth μ: the law's, or −½ ln(p(x−1)·p(x)) at whole ages and linear between them. */
export function smoothForce(table: LifeTable, age: number): number {
  if (table.law) return lawForce(table.law, age);
  const last = table.q.length - (table.cutShort ? 1 : 2);
  const yearly = (x: number): number =>
    last < 0 ? 1 : -Math.log1p(-table.q[Math.max(0, Math.min(x - table.firstAge, last))]);
  const at = (x: number): number => (yearly(x - 1) + yearly(x)) / 2;
  const whole = Math.floor(age);
  return at(whole) + (age - whole) * (at(whole + 1) - at(whole));
}
