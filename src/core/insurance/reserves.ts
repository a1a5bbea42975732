import type { Rate } from '../interest/rate';
import type { Status } from '../life/status';
import { refusal } from '../messages';
import { type Policy, price, type Pricing, rollBack } from './policy';

/** Which premium a reserve takes credit for. */
export type ReserveKind = 'net' | 'gross' | 'zillmer' | 'full preliminary term';

/** The reserve after `year` years, and how the coming year's premium is used, all valued at that moment. */
export interface ReserveYear {
  readonly year: number;
  readonly reserve: number;
  readonly premium?: number;
  readonly expenses?: number;
  /** The cost of the year's claims, less the reserve that they release. */
  readonly riskPremium?: number;
  /** v·V(t+1) − V(t). */
  readonly savingsPremium?: number;
}

/** The value in each year of the premium that a kind of reserve takes credit for. */
function valuationPremiums(
  { years, claims, netPremium, grossPremium }: Pricing,
  policy: Policy,
  kind: ReserveKind,
): number[] {
  if (kind === 'gross' || kind === 'net')
    return years.map(({ premiums }) => premiums * (kind === 'net' ? netPremium : grossPremium));
  if (kind === 'zillmer') {
    const { zillmerAmount = policy.initialExpense, zillmerTerm = Infinity } = policy;
    if (zillmerAmount === undefined) throw refusal('insurance.needsZillmerAmount');
    const spread = years.map(({ premiums }, t) => (t < zillmerTerm ? premiums : 0));
    const instalment = zillmerAmount / rollBack(years, 0, (_, t) => spread[t])[0];
    return years.map(
      ({ premiums }, t) => premiums * netPremium + spread[t] * instalment - (t === 0 ? zillmerAmount : 0),
    );
  }
  const annuity = rollBack(years, 0, ({ premiums }) => premiums)[1];
  if (annuity === 0) throw refusal('insurance.needsRenewals');
  const renewal = rollBack(years, policy.maturityBenefit ?? 0, (_, t) => claims[t])[1] / annuity;
  return years.map(({ premiums }, t) => (t === 0 ? claims[0] : premiums * renewal));
}

/** Prospective reserves from issue to maturity, or to the last age that anyone reaches. */
export function reserves(rate: Rate, status: Status, policy: Policy, kind: ReserveKind = 'net'): ReserveYear[] {
  const pricing = price(rate, status, policy);
  const { years, claims } = pricing;
  const premiums = valuationPremiums(pricing, policy, kind);
  const expenses = years.map((year, t) => (kind === 'gross' ? year.fixedExpense + year.expenseShare * premiums[t] : 0));
  const values = rollBack(years, policy.maturityBenefit ?? 0, (_, t) => claims[t] + expenses[t] - premiums[t]);
  if (kind !== 'gross' || policy.premium === undefined) values[0] = 0;
  if (kind === 'full preliminary term') values[1] = 0;
  const schedule = years.map(({ v, q }, t) => ({
    year: t,
    reserve: values[t],
    premium: premiums[t],
    expenses: expenses[t],
    riskPremium: claims[t] - v * q * values[t + 1],
    savingsPremium: v * values[t + 1] - values[t],
  }));
  return years[years.length - 1].q === 1
    ? schedule
    : [...schedule, { year: years.length, reserve: values[years.length] }];
}
