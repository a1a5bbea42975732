import { keyed, refusal } from '../../../support/call';
import { basis, type Keys, member, plan, type Rows } from '../blocks';

/** A woman of 45 who retires at 60 with 30 years of service, on pay of 100. */
export const woman = (more: Keys = {}) =>
  member(45, 15, { sex: 'F', bonus: 7, rank: 'A', grade: 'a', joined: 20100401, moved: 20100411, ...more });

export const DATED = basis({ 'valuation date': '2025/3/31' });

/** What she gets at retirement. */
export function amountOf(amount: string, ...tables: Rows[]): number {
  const values = keyed('VALUATION', 0, plan({ amount }, ...tables), DATED, woman());
  return values['pv past service'] + values['pv future service'];
}

export const mistakeIn = (amount: string, ...tables: Rows[]) =>
  refusal('VALUATION', 0, plan({ amount }, ...tables), DATED, woman());
