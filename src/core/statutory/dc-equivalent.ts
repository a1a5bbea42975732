import type { FundingMethod } from '../funding/methods';
import type { PlanValues } from '../funding/values';
import { refusal } from '../messages';
import type { Group } from '../plan/inputs/scheme';
import { roundToUnit } from '../rounding';
import { DB_RULES, type DbRules } from './rules';

/** 他制度掛金相当額, by Ordinance 150 of 2021. Amounts are yen a month for one member. */

export interface DcEquivalentTerms {
  readonly method?: FundingMethod;
  /** The employer's normal rate, for the short rule of art. 4 in place of a method. */
  readonly normalRate?: number;
  readonly rules?: DbRules;
}

export interface DcEquivalent {
  readonly amount: number;
  readonly roundedAmount: number;
  readonly dcLimit: number;
}

const MONTHS = 12;

/** The group as it is valued: with 1 a head a year, paid monthly, as the base, and a standard entrant who joins today. */
export function perHead({ plan, basis }: Group, { method, normalRate }: DcEquivalentTerms): Group {
  if (normalRate !== undefined && method) throw refusal('statutory.methodOrRate');
  const closed = { ...basis, entrants: undefined };
  if (normalRate !== undefined) return { plan, basis: closed };
  const monthly: Group['plan'] = { ...plan, contributionBase: 'head', contributionFrequency: MONTHS };
  if (method === 'closed aggregate') return { plan: monthly, basis: closed };
  if (method && method !== 'entry age' && method !== 'open fund') throw refusal('statutory.dcMethod');
  if (!basis.entrants) throw refusal('statutory.needsEntrants');
  if (method === 'open fund') return { plan: monthly, basis };
  return { plan: monthly, basis: { ...basis, entrants: { ...basis.entrants, timing: 'now', years: 1 } } };
}

/** Arts. 3–5 and 11, from a valuation of `perHead`; and the DC limit that it leaves. Undefined where there is nobody. */
export function dcEquivalent(values: PlanValues, terms: DcEquivalentTerms): DcEquivalent | undefined {
  const { method = 'entry age', normalRate, rules = DB_RULES } = terms;
  const get = (key: keyof PlanValues): number => values[key] ?? 0;
  const present = Number(method !== 'entry age');
  const cost =
    present * (get('pvFutureService') - get('pvMemberContributions')) +
    get('pvEntrants') -
    get('pvEntrantMemberContributions');
  const heads = normalRate === undefined ? present * get('pvPay') + get('pvEntrantPay') : get('members');
  if (heads === 0) return undefined;
  const amount = Math.max(0, normalRate === undefined ? cost : normalRate * get('payroll')) / heads / MONTHS;
  const roundedAmount = roundToUnit(amount, rules.dcUnit).toNumber();
  return { amount, roundedAmount, dcLimit: Math.max(0, rules.dcLimit - roundedAmount) };
}
