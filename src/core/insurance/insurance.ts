import { discount, type Rate } from '../interest/rate';
import { amountIn, type Amounts, isList, termOf } from '../life/amounts';
import { annuityValue } from '../life/annuity';
import { checkLookUps, claims, type ClaimTiming, lookUpsFor, type Payment, valueOf } from '../life/payments';
import { isWoolhouse, Life, type Status, yearsCovered } from '../life/status';
import { refusal } from '../messages';
import { NOISE } from '../numeric';

/** By default: 1 at the end of the year of death, whenever that is. */
export interface Insurance {
  /** Years from the end of the deferral. */
  readonly term?: number;
  readonly deathBenefit?: Amounts;
  readonly maturityBenefit?: number;
  readonly deferral?: number;
  readonly timing?: ClaimTiming;
  /** 2 gives the expected square of the present value, and so on. */
  readonly moment?: number;
}

export function checkMatures(term: number, maturityBenefit: number): void {
  if (term !== Infinity || maturityBenefit === 0) return;
  throw refusal('insurance.neverMatures');
}

/** The payments of an insurance. In a last year that the term cuts short, "the end of the year" is the end of the term. */
export function insurancePayments(rate: Rate, status: Status, insurance: Insurance = {}): Payment[] {
  const { deathBenefit = {}, maturityBenefit = 0, deferral = 0, timing = 'end', moment = 1 } = insurance;
  const term = termOf(deathBenefit, insurance.term ?? Infinity);
  checkMatures(term, maturityBenefit);
  checkLookUps(status, Math.min(term, yearsCovered(status)) * lookUpsFor(timing));
  const payments: Payment[] = [];
  for (let year = 0; year < Math.min(term, status.horizon - deferral) - NOISE; year++) {
    const from = deferral + year;
    const to = deferral + Math.min(year + 1, term);
    const yearStart = timing === 'end' ? to - 1 : timing === 'middle' ? (from + to - 1) / 2 : from;
    payments.push(
      ...claims(rate, status, { yearStart, from, to }, { amount: amountIn(deathBenefit, year), timing, moment }),
    );
  }
  if (maturityBenefit === 0) return payments;
  const time = deferral + term;
  const probability = time > status.horizon ? 0 : status.alive(time);
  return [
    ...payments,
    { time, amount: maturityBenefit ** moment, probability, discount: discount(rate, time) ** moment },
  ];
}

/** One pass over the table, for whole years at one rate under uniform deaths, when every year's claims fall alike; otherwise NaN. */
function quickValue(
  rate: Rate,
  status: Status,
  { deathBenefit = {}, maturityBenefit = 0, deferral = 0, timing = 'end', moment = 1, term = Infinity }: Insurance,
): number {
  if (
    typeof rate !== 'number' ||
    !(status instanceof Life) ||
    status.fractional !== 'udd' ||
    isList(deathBenefit) ||
    moment !== 1
  )
    return NaN;
  const { table, age } = status;
  if (table.cutShort || [age, deferral, term].some((years) => Math.floor(years) !== years)) return NaN;
  checkMatures(term, maturityBenefit);
  const v = 1 / (1 + rate);
  const force = Math.log1p(rate);
  const spread = force === 0 ? 1 : -Math.expm1(-force) / (timing === 'immediate' ? force : 12 * Math.expm1(force / 12));
  let total = 0;
  let weight = 1;
  for (let at = age - table.firstAge, year = -deferral; year < term && at < table.q.length; at++, year++) {
    if (year >= 0) total += weight * table.q[at] * amountIn(deathBenefit, year);
    weight *= v * (1 - table.q[at]);
  }
  return total * (timing === 'end' ? v : timing === 'middle' ? Math.sqrt(v) : spread) + weight * maturityBenefit;
}

/**
 * The present value of an insurance: by default, of 1 at the end of the year of death.
 * @example
 * insuranceValue(0.05, new Life(BUILT_IN_TABLES.SULT.table, 65)); // 0.35477
 */
export function insuranceValue(rate: Rate, status: Status, insurance: Insurance = {}): number {
  if (isWoolhouse(status.method)) throw refusal('insurance.woolhouse');
  const quick = quickValue(rate, status, insurance);
  return Number.isNaN(quick) ? valueOf(insurancePayments(rate, status, insurance)) : quick;
}

export function checkPremiumTerm(premiumTerm: number, term: number): void {
  if (premiumTerm > 0 && premiumTerm <= term + NOISE) return;
  throw refusal('insurance.premiumTerm');
}

/**
 * The level net premium for a year, paid in advance `frequency` times a year.
 * @example
 * netPremium(0.05, new Life(BUILT_IN_TABLES.SULT.table, 65), {}); // 0.02618
 */
export function netPremium(
  rate: Rate,
  status: Status,
  insurance: Insurance,
  premiumTerm?: number,
  frequency = 1,
): number {
  const term = insurance.term ?? Infinity;
  checkPremiumTerm(premiumTerm ?? term, term);
  return (
    valueOf(insurancePayments(rate, status, insurance)) /
    annuityValue(rate, status, { term: premiumTerm ?? term, frequency })
  );
}
