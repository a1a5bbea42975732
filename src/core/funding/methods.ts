import { text } from '../messages';
import { sumOf } from '../numeric';
import { InputError } from '../errors';
import { round } from '../rounding';
import { isContributory, type MemberKey, type PlanValues, type ValueKey } from './values';

/** A funding method (財政方式). `given` takes the contribution and the reserve from the values. */
export type FundingMethod =
  | 'pay as you go'
  | 'terminal funding'
  | 'traditional unit credit'
  | 'unit credit'
  | 'entry age'
  | 'individual entry age'
  | 'individual level premium'
  | 'attained age'
  | 'closed aggregate'
  | 'open aggregate'
  | 'open fund'
  | 'initial funding'
  | 'complete funding'
  | 'given';

/** A value that a method needs and was not given, or that it divides by and is 0. */
export class MissingValue extends InputError {
  constructor(readonly key: ValueKey) {
    const { en, ja, code } = text('input.needed', { key });
    super(en, ja, code);
  }
}

/** What a method makes of a valuation and a fund. */
export interface Funding {
  /** The employer's, net of what members pay. */
  readonly normalRate: number;
  /** The value of the benefits that the method counts, and of the normal contributions that it takes credit for. */
  readonly pvBenefits: number;
  readonly pvNormalContributions: number;
  /** The members' contributions that it takes credit for. Absent where members pay none. */
  readonly pvMemberContributions?: number;
  readonly reserve: number;
  readonly unfunded: number;
}

export function needed(values: PlanValues, key: ValueKey): number {
  const value = values[key];
  if (value === undefined) throw new MissingValue(key);
  return value;
}

/** What members pay: 0 in a plan where they pay nothing, and otherwise never taken to be 0 unsaid. */
export function paidByMembers(values: PlanValues, key: MemberKey): number {
  if (!isContributory(values)) return 0;
  const noEntrants = key === 'pvEntrantMemberContributions' && !values.pvEntrantPay;
  return noEntrants ? (values[key] ?? 0) : needed(values, key);
}

export function isAggregate(method: FundingMethod): boolean {
  return method === 'closed aggregate' || method === 'open aggregate';
}

/** The methods that pay a year's cost as it arises, with the value that holds the cost. */
const YEARLY_COSTS: Partial<Record<FundingMethod, ValueKey>> = {
  'pay as you go': 'benefits',
  'terminal funding': 'pvNewBenefits',
  'traditional unit credit': 'accruedBenefitCost',
  'unit credit': 'unitCreditCost',
  'initial funding': 'pvIntake',
};

/** The employer's contribution for the year, under a method that sets an amount and not a rate on future pay. */
export function yearlyCost(method: FundingMethod, values: PlanValues): number | undefined {
  if (method === 'given') return needed(values, 'normalContribution');
  if (method === 'individual entry age') return needed(values, 'individualEntryAgeCost');
  if (method === 'individual level premium') return needed(values, 'levelPremiumCost');
  const gross = YEARLY_COSTS[method];
  return gross && needed(values, gross) - paidByMembers(values, 'memberContributions');
}

/**
 * A method's normal rate and reserve. Reserve = PV of benefits − PV of normal and members' contributions, never of
 * special ones. With `decimals` the rate is rounded before it is used; with `fixedRate` it is not worked out at all.
 * @example
 * const values = { pvPensioners: 0, pvPastService: 600, pvFutureService: 400, pvPay: 5000 };
 * funding('closed aggregate', values, 500).normalRate; // 0.100
 */
export function funding(
  method: FundingMethod,
  values: PlanValues,
  fund = 0,
  decimals?: number,
  fixedRate?: number,
): Funding {
  const get = (key: ValueKey): number => needed(values, key);
  const rateOf = (amount: () => number, ...keys: ValueKey[]): number => {
    if (fixedRate !== undefined) return fixedRate;
    const base = sumOf(keys, get);
    if (base === 0) throw new MissingValue(keys[keys.length - 1]);
    return round(amount() / base, decimals);
  };
  const pensioners = values.pvPensioners ?? 0;
  const present = (): number =>
    pensioners +
    (values.pvFutureService === undefined
      ? get('pvPastService')
      : (values.pvPastService ?? 0) + values.pvFutureService);
  const everyone = (): number => present() + get('pvEntrants');
  const fromActives = (): number => paidByMembers(values, 'pvMemberContributions');
  const fromEntrants = (): number => paidByMembers(values, 'pvEntrantMemberContributions');
  const fromEveryone = (): number => fromActives() + fromEntrants();

  const result = (normalRate: number, pvBenefits: number, fromEmployer = 0, fromMembers = 0): Funding => {
    const reserve = pvBenefits - fromEmployer - fromMembers;
    return {
      normalRate,
      pvBenefits,
      pvNormalContributions: fromEmployer,
      ...(isContributory(values) && { pvMemberContributions: fromMembers }),
      reserve,
      unfunded: reserve - fund,
    };
  };
  const yearlyRate = (): number => rateOf(() => yearlyCost(method, values) ?? 0, 'payroll');
  /** A year's cost is paid as it arises, and the reserve is a value of benefits. */
  const yearly = (reserve: number): Funding => result(yearlyRate(), reserve);
  const individual = (value: ValueKey): Funding => result(yearlyRate(), present(), get(value), fromActives());
  /** One rate on all future pay. Unrounded, it gives the reserve that it was solved for, without float noise. */
  const level = (benefits: number, fromMembers: number, cost: () => number, pay: ValueKey[]): Funding => {
    const rate = rateOf(() => cost() - fromMembers, ...pay);
    const solved = result(rate, benefits, rate * sumOf(pay, get), fromMembers);
    const exact = decimals === undefined && fixedRate === undefined;
    return exact && isAggregate(method) ? { ...solved, reserve: fund, unfunded: 0 } : solved;
  };
  const closed = (cost: () => number): Funding => level(present(), fromActives(), cost, ['pvPay']);
  const open = (cost: () => number): Funding => level(everyone(), fromEveryone(), cost, ['pvPay', 'pvEntrantPay']);

  switch (method) {
    case 'pay as you go':
      return yearly(0);
    case 'terminal funding':
      return yearly(pensioners);
    case 'traditional unit credit':
      return yearly(pensioners + get('pvAccruedBenefits'));
    case 'unit credit':
      return yearly(pensioners + get('pvPastService'));
    case 'entry age': {
      const rate = rateOf(() => get('pvEntrants') - fromEntrants(), 'pvEntrantPay');
      return result(rate, present(), rate * get('pvPay'), fromActives());
    }
    case 'individual entry age':
      return individual('pvIndividualEntryAgeCost');
    case 'individual level premium':
      return individual('pvLevelPremiumCost');
    case 'attained age':
      return closed(() => get('pvFutureService'));
    case 'closed aggregate':
      return closed(() => present() - fund);
    case 'open aggregate':
      return open(() => everyone() - fund);
    case 'open fund':
      return open(() => get('pvFutureService') + get('pvEntrants'));
    case 'initial funding':
      return yearly(present());
    case 'complete funding':
      // The employer pays nothing more, unless a rate is set, and members go on paying.
      return result(fixedRate ?? 0, everyone(), 0, fromEveryone());
    case 'given':
      return yearly(get('reserve'));
  }
}
