import { discount } from '../interest/rate';
import { refusal, text } from '../messages';
import { NOISE, snap } from '../numeric';
import { type Calendar, paymentCount, paymentTime } from './instalments';
import { clearingSchedule, percentSchedule, type Period, schedule } from './schedule';
import { countFor, YEARS_SHOWN } from './term';

/** The shape of the payments. `percent` and `interest only` never clear the liability. */
export type AmortizationMethod = 'level' | 'percent' | 'growing' | 'stepped' | 'interest only';

/** A liability, and how it is paid off. */
export interface Amortization extends Calendar {
  readonly liability: number;
  readonly method: AmortizationMethod;
  readonly years?: number;
  /** level: the payment, in place of `years`. percent: the yearly share. growing: the growth. stepped: the yearly rise. */
  readonly parameter?: number;
  readonly decimals?: number;
}

/**
 * The schedule that pays off a liability, with a row for each payment.
 * @example
 * const calendar = { rate: 0.02, frequency: 1, timing: 'advance' };
 * amortize({ ...calendar, liability: 1000, method: 'level', years: 5 })[0].payment; // 208.00
 */
export function amortize(plan: Amortization): Period[] {
  const { method, years, parameter, frequency } = plan;
  if (method === 'level' && years === undefined && parameter !== undefined) {
    const count = countFor(plan, parameter);
    return schedule({ ...plan, count }, ({ period, due }) => (period === count ? due : parameter));
  }
  if (years === undefined && method !== 'percent' && method !== 'interest only')
    throw refusal('funding.needsYears', { method: text(`funding.method.${method}`) });
  const count = paymentCount(years ?? YEARS_SHOWN, frequency);
  switch (method) {
    case 'level':
    case 'interest only':
      if (parameter) throw refusal('funding.unusedParameter', { method: text(`funding.method.${method}`) });
      if (method === 'level') return clearingSchedule({ ...plan, count });
      return schedule({ ...plan, count }, ({ opening, rates }) => opening.times(rates.whole).div(rates.after.plus(1)));
    case 'percent':
      if (!parameter || parameter < 0 || parameter > 1) throw refusal('funding.needsShare');
      return percentSchedule({ ...plan, count }, parameter);
    case 'growing':
      if (parameter === undefined || Math.abs(parameter) >= 1) throw refusal('funding.needsGrowth');
      return clearingSchedule({ ...plan, count }, (year) => (1 + parameter) ** year);
    case 'stepped':
      if (parameter === undefined) throw refusal('funding.needsRise');
      return clearingSchedule(
        { ...plan, count },
        () => 1,
        (year) => parameter * year,
      );
  }
}

/** The balance `time` years in: after a payment in arrears that falls then, and before any other. */
export function balanceAt(plan: Amortization, time: number): number {
  const endless = plan.years === undefined && (plan.method === 'percent' || plan.method === 'interest only');
  const rows = amortize(endless ? { ...plan, years: Math.floor(time) + 1 } : plan);
  const k = Math.floor(snap(time * plan.frequency));
  const row = rows[k];
  const balance = row ? row.opening : rows[rows.length - 1].closing;
  const since = (row ? k : rows.length) / plan.frequency;
  if (time - since < NOISE || balance === 0) return balance;
  const due = paymentTime(plan, k);
  const paid = row && time - due >= NOISE ? row.payment * (discount(plan.rate, due) / discount(plan.rate, since)) : 0;
  return ((balance - paid) * discount(plan.rate, since)) / discount(plan.rate, time);
}
