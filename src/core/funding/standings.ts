import { refusal } from '../messages';
import { continued, span } from '../numeric';
import { changeValues } from './changes';
import { funding, type FundingMethod, isAggregate, needed, paidByMembers, yearlyCost } from './methods';
import type { Scenario } from './scenario';
import type { PlanValues } from './values';

/** A plan to project. `values` holds the valuation at the start of each year, or one that is the same every year. */
export interface FundPlan {
  readonly rate: number;
  readonly method: FundingMethod;
  readonly values: readonly PlanValues[];
  readonly fund: number;
  readonly years: number;
  readonly scenario?: Scenario;
}

/** A plan at the start of a year, so far as that does not depend on the fund. */
export interface Standing {
  readonly normalRate: number;
  /** The employer's normal contribution. */
  readonly normalCost: number;
  readonly reserve: number;
  /** Where one rate makes the reserve equal the fund: the rate is (`cost` − fund) ÷ `pvPay`. */
  readonly aggregate?: { readonly cost: number; readonly pvPay: number };
  readonly payroll: number;
  readonly memberContributions: number;
  readonly benefits: number;
  /** What unforeseen rises have multiplied pay by so far. */
  readonly payIndex: number;
  readonly minimumFunding: number;
}

/** The values, with the last entrants kept once there are no more: the entry-age rate rests on them, and no reserve does. */
function keepingEntrants(values: readonly PlanValues[]): PlanValues[] {
  let last = values[0];
  return values.map((now) => {
    if (now.pvEntrantPay !== 0) return (last = now);
    const { pvEntrants, pvEntrantPay, pvEntrantMemberContributions } = last;
    return { ...now, pvEntrants, pvEntrantPay, pvEntrantMemberContributions };
  });
}

/** Whether a plan has no pay left for a method to set a rate on. */
function hasRunOff(method: FundingMethod, { payroll, pvEntrantPay }: PlanValues): boolean {
  const open = method === 'open aggregate' || method === 'open fund';
  return payroll === 0 && !(open && pvEntrantPay);
}

/** A year's figure from a list whose last goes on; 0 without a list. */
export function inYear(list: readonly number[] | undefined, year: number): number {
  return list ? continued(list, year) : 0;
}

/** The plan at the start of each year, and at the end of the last. */
export function standings({ method, values, years, scenario = {} }: FundPlan): Standing[] {
  if (values.length > 1 && values.length <= years)
    throw refusal('funding.tooFewRows', { years, needed: years + 1, rows: values.length });
  if (method !== 'given' || scenario.amortization === 'payroll') needed(values[0], 'payroll');
  const valuations = method === 'entry age' ? keepingEntrants(values) : values;
  let pay = 1;
  let benefit = 1;
  return span(0, years).map((year) => {
    if (year > 0) {
      pay *= 1 + inYear(scenario.payRise, year - 1);
      benefit *= 1 + inYear(scenario.benefitRise, year - 1);
    }
    const level = pay * benefit;
    const before = { payroll: 1, ...continued(valuations, year) };
    const now = changeValues(before, { pastBenefits: level, futureBenefits: level, pensions: level, pay });
    if (method.startsWith('individual') && Object.keys(before).some((key) => key.endsWith('Cost') && !(key in now)))
      throw refusal('funding.unevenMemberShare');
    // At the outset, a payroll of 0 is taken for a blank unless the plan has no members either.
    const runOff = hasRunOff(method, now) && (year > 0 || (values.length > 1 && now.members === 0));
    const setRate = scenario.normalRate ?? (runOff ? 0 : undefined);
    const { normalRate, reserve, pvBenefits, pvMemberContributions = 0 } = funding(method, now, 0, undefined, setRate);
    const payroll = needed(now, 'payroll');
    const paying = year < years;
    // With no payroll there is no rate, but a cost that arises is still paid.
    const unrated = runOff && scenario.normalRate === undefined && paying;
    const { minimumFundingMultiple: multiple } = scenario;
    return {
      normalRate,
      normalCost: unrated ? (yearlyCost(method, now) ?? 0) : normalRate * payroll,
      reserve,
      aggregate:
        isAggregate(method) && setRate === undefined
          ? {
              cost: pvBenefits - pvMemberContributions,
              pvPay: needed(now, 'pvPay') + (method === 'open aggregate' ? needed(now, 'pvEntrantPay') : 0),
            }
          : undefined,
      payroll,
      memberContributions: paying ? paidByMembers(now, 'memberContributions') : 0,
      benefits: paying ? needed(now, 'benefits') : 0,
      payIndex: pay,
      minimumFunding:
        multiple === undefined
          ? level * inYear(scenario.minimumFunding, year)
          : multiple * ((now.pvPensioners ?? 0) + needed(now, 'pvPastService')),
    };
  });
}
