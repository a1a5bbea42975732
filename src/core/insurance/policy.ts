import { discount, type Rate } from '../interest/rate';
import { annuityValue } from '../life/annuity';
import { checkLookUps, claims, type ClaimTiming, lookUpsFor, valueOf } from '../life/payments';
import { type Status, yearsCovered } from '../life/status';
import { noAnswer, refusal } from '../messages';
import { continued, NOISE, span, sumOf } from '../numeric';
import { checkMatures, checkPremiumTerm } from './insurance';

/** What is returned on death besides the benefit: gross premiums paid, the year-end reserve, or the opening one with interest. */
export type Refund = 'none' | 'premiums' | 'reserve' | 'opening reserve';

/** A policy of whole years. Expenses are in the same money as the benefits, and fall at the start of a year. */
export interface Policy {
  readonly term?: number;
  readonly premiumTerm?: number;
  readonly frequency?: number;
  /** By policy year; the last goes on. */
  readonly deathBenefits: readonly number[];
  readonly maturityBenefit?: number;
  readonly timing?: ClaimTiming;
  readonly refund?: Refund;
  /** α, at issue. */
  readonly initialExpense?: number;
  /** A share of the first year's premiums, on top of the collection expense. */
  readonly initialCommission?: number;
  /** β, a share of every premium. */
  readonly collectionExpense?: number;
  /** γ, in each year of premiums. */
  readonly maintenanceExpense?: number;
  /** γ′, in each later year. */
  readonly paidUpExpense?: number;
  /** The gross premium for a year, when it is set rather than calculated. */
  readonly premium?: number;
  /** The initial expense that a Zillmer reserve spreads, and the years over which: all of both by default. */
  readonly zillmerAmount?: number;
  readonly zillmerTerm?: number;
}

/** One policy year, valued at its start for a policy then in force. */
export interface PolicyYear {
  readonly v: number;
  readonly q: number;
  /** The value of 1 on death in the year. */
  readonly cover: number;
  /** The value of the year's premiums, and of refunding all paid so far on death, for a premium of 1 a year. */
  readonly premiums: number;
  readonly refunds: number;
  readonly deathBenefit: number;
  readonly fixedExpense: number;
  readonly expenseShare: number;
}

function policyYears(rate: Rate, status: Status, policy: Policy): PolicyYear[] {
  const { term = Infinity, premiumTerm = term, frequency: m = 1, timing = 'end' } = policy;
  checkMatures(term, policy.maturityBenefit ?? 0);
  checkPremiumTerm(premiumTerm, term);
  const claimPeriods = policy.refund === 'premiums' ? m : 1;
  checkLookUps(status, Math.min(term, yearsCovered(status)) * (m + claimPeriods * lookUpsFor(timing)));
  const years: PolicyYear[] = [];
  for (let t = 0; t < Math.min(term, status.horizon - NOISE) && status.alive(t) > 0; t++) {
    const inForce = status.alive(t) * discount(rate, t);
    const cover = (from: number, to: number): number =>
      valueOf(claims(rate, status, { yearStart: t, from, to }, { timing })) / inForce;
    const paying = t < premiumTerm;
    const refunded = (k: number): number => Math.min(premiumTerm, t + (k + 1) / m) * cover(t + k / m, t + (k + 1) / m);
    years.push({
      v: discount(rate, t + 1) / discount(rate, t),
      q: status.alive(t + 1) === 0 ? 1 : status.failing(t, t + 1) / status.alive(t),
      cover: cover(t, t + 1),
      premiums: paying ? annuityValue(rate, status, { deferral: t, term: 1, frequency: m }) / inForce : 0,
      refunds: policy.refund === 'premiums' ? sumOf(span(0, m - 1), refunded) : 0,
      deathBenefit: continued(policy.deathBenefits, t),
      fixedExpense:
        ((paying ? policy.maintenanceExpense : policy.paidUpExpense) ?? 0) +
        (t === 0 ? (policy.initialExpense ?? 0) : 0),
      expenseShare: (policy.collectionExpense ?? 0) + (t === 0 ? (policy.initialCommission ?? 0) : 0),
    });
  }
  return years;
}

/** Fackler's recursion run backwards: V(t) = outgo(t, V(t+1)) + v·p·V(t+1), from the maturity benefit. */
export function rollBack(
  years: readonly PolicyYear[],
  last: number,
  outgo: (year: PolicyYear, t: number, next: number) => number,
): number[] {
  const values = new Array<number>(years.length + 1).fill(last);
  for (let t = years.length - 1; t >= 0; t--)
    values[t] = outgo(years[t], t, values[t + 1]) + years[t].v * (1 - years[t].q) * values[t + 1];
  return values;
}

/** The premium at which an opening value, linear in the premium, is 0. */
function balancing(opening: (premium: number) => number): number {
  const cost = opening(0);
  const scale = Math.abs(cost) || 1;
  const slope = (cost - opening(scale)) / scale;
  if (slope > NOISE) return cost / slope;
  throw noAnswer('insurance.noPremium');
}

/** The value of each year's death benefits, once a refund of the net reserve is counted among them. */
function withReserveRefund(years: readonly PolicyYear[], { refund, maturityBenefit = 0 }: Policy): number[] {
  const plain = years.map((year) => year.deathBenefit * year.cover);
  if (refund !== 'reserve' && refund !== 'opening reserve') return plain;
  if (years.some(({ q }) => q === 1)) throw refusal('insurance.refundNeedsSurvivors');
  const refunded = ({ v, q, cover }: PolicyYear, rest: number, next: number): number =>
    refund === 'reserve' ? cover * next : ((rest + v * (1 - q) * next) * cover) / (v - cover);
  const reserves = (premium: number): number[] =>
    rollBack(years, maturityBenefit, (year, t, next) => {
      const rest = plain[t] - premium * year.premiums;
      return rest + refunded(year, rest, next);
    });
  const net = reserves(balancing((premium) => reserves(premium)[0]));
  return years.map(({ v, cover }, t) => plain[t] + cover * (refund === 'reserve' ? net[t + 1] : net[t] / v));
}

/** A policy's yearly premiums, with the years that they were worked out from. */
export interface Pricing {
  readonly years: readonly PolicyYear[];
  /** The value of each year's death benefits and refunds. */
  readonly claims: readonly number[];
  readonly netPremium: number;
  readonly grossPremium: number;
}

/** Net and gross premiums for a year, by the equivalence principle. */
export function price(rate: Rate, status: Status, policy: Policy): Pricing {
  const years = policyYears(rate, status, policy);
  const maturity = policy.maturityBenefit ?? 0;
  const benefits = withReserveRefund(years, policy);
  const grossPremium =
    policy.premium ??
    balancing(
      (gross) =>
        rollBack(
          years,
          maturity,
          (year, t) =>
            benefits[t] + year.fixedExpense + gross * (year.refunds - year.premiums * (1 - year.expenseShare)),
        )[0],
    );
  const all = years.map((year, t) => benefits[t] + grossPremium * year.refunds);
  const netPremium = rollBack(years, maturity, (_, t) => all[t])[0] / rollBack(years, 0, (year) => year.premiums)[0];
  return { years, claims: all, netPremium, grossPremium };
}
