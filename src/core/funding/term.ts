import type { Amortization } from './amortization';
import { amortizationTerm } from './instalments';

/** The years shown of a method that never ends. */
export const YEARS_SHOWN = 20;

/** The payments that a level `payment` takes to clear the liability. */
export function countFor(plan: Amortization, payment: number): number {
  return Math.max(1, amortizationTerm(plan, Math.abs(plan.liability), payment * Math.sign(plan.liability)));
}

/** The years that a schedule runs for, at most. */
export function yearsOf(plan: Amortization): number {
  const { method, years, parameter } = plan;
  return (
    years ?? (method === 'level' && parameter !== undefined ? countFor(plan, parameter) / plan.frequency : YEARS_SHOWN)
  );
}
