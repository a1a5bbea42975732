import { FORMATS } from '../../looks';
import { f, type Line } from '../../template';
import type { Wording } from '../wording';

/** What one year hands to the next, as the ends of the names `Last_…` and `Next_…`. */
export const CARRIED = {
  market_value: ['Fund at market value', '純資産額 (時価)'],
  valued_fund: ['Fund as valued', '数理上資産額'],
  liability: ['Actuarial liability', '数理債務'],
  reserve: ['Statutory reserve', '責任準備金'],
  surplus: ['Surplus reserve', '別途積立金'],
  deficit: ['Deficit carried forward', '繰越不足金'],
  risk_amount: ['Risk amount', '財政悪化リスク相当額'],
  risk_payment: ['Risk-responsive contributions a year', 'リスク対応掛金の年額'],
  risk_years: ['Years left of them', 'リスク対応掛金の残存年数'],
} as const;

export type Carried<T> = Readonly<Record<keyof typeof CARRIED, T>>;

export function carriedLines(w: Wording, prefix: 'Last' | 'Next', values: Carried<number | string>): Line[] {
  return Object.entries(CARRIED).map(([key, [en, ja]]) => {
    const value = values[key as keyof typeof CARRIED];
    return w.line(en, ja, typeof value === 'string' ? f(value) : value, {
      format: key === 'risk_years' ? 'General' : FORMATS.amount,
      name: `${prefix}_${key}`,
    });
  });
}
