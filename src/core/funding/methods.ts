import { sumOf } from '../numeric';
import { InputError, type Text } from '../errors';
import { round } from '../rounding';
import type { PlanValues, ValueKey } from './values';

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
    super(`${key} is needed`, `${key} が必要です`);
  }

  /** The same error, with the key named as its reader knows it. */
  named({ en, ja }: Text): InputError {
    const entrants = this.key === 'pvEntrants' || this.key === 'pvEntrantPay';
    return new InputError(
      `values: this method needs "${en}", which is absent or 0. ${entrants ? 'Give the basis an "entry age"' : 'Type it in, or give VALUATION its allMethods argument'}.`,
      `現価: この財政方式には「${ja}」が必要ですが、ないか0です。${entrants ? '基礎率に「加入年齢」を指定' : '入力するか、VALUATION の「全方式」を指定'}してください。`,
    );
  }
}

export interface Funding {
  readonly normalRate: number;
  /** The value of the benefits that the method counts, and of the normal contributions that it takes credit for. */
  readonly pvBenefits: number;
  readonly pvNormalContributions: number;
  readonly reserve: number;
  readonly unfunded: number;
}

export function needed(values: PlanValues, key: ValueKey): number {
  const value = values[key];
  if (value === undefined) throw new MissingValue(key);
  return value;
}

export function isAggregate(method: FundingMethod): boolean {
  return method === 'closed aggregate' || method === 'open aggregate';
}

/**
 * A method's normal rate and reserve. Reserve = PV of benefits − PV of normal contributions, never of special ones.
 * With `decimals` the rate is rounded before it is used; with `fixedRate` it is not worked out at all.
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
  const result = (
    normalRate: number,
    pvBenefits: number,
    pvNormalContributions: number,
    reserve = pvBenefits - pvNormalContributions,
  ): Funding => ({
    normalRate,
    pvBenefits,
    pvNormalContributions,
    reserve,
    unfunded: reserve - fund,
  });
  /** A year's cost is paid as it arises, and the reserve is a value of benefits. */
  const yearly = (cost: ValueKey, reserve: number): Funding =>
    result(
      rateOf(() => get(cost), 'payroll'),
      reserve,
      0,
    );
  const individual = (cost: ValueKey, value: ValueKey): Funding =>
    result(
      rateOf(() => get(cost), 'payroll'),
      present(),
      get(value),
    );
  /** One rate on all future pay. Unrounded, it gives the reserve that it was solved for, without float noise. */
  const level = (benefits: number, amount: () => number, ...pay: ValueKey[]): Funding => {
    const rate = rateOf(amount, ...pay);
    const exact = decimals === undefined && fixedRate === undefined;
    return result(rate, benefits, rate * sumOf(pay, get), exact && isAggregate(method) ? fund : undefined);
  };

  switch (method) {
    case 'pay as you go':
      return yearly('benefits', 0);
    case 'terminal funding':
      return yearly('pvNewBenefits', pensioners);
    case 'traditional unit credit':
      return yearly('accruedBenefitCost', pensioners + get('pvAccruedBenefits'));
    case 'unit credit':
      return yearly('unitCreditCost', pensioners + get('pvPastService'));
    case 'entry age': {
      const rate = rateOf(() => get('pvEntrants'), 'pvEntrantPay');
      return result(rate, present(), rate * get('pvPay'));
    }
    case 'individual entry age':
      return individual('individualEntryAgeCost', 'pvIndividualEntryAgeCost');
    case 'individual level premium':
      return individual('levelPremiumCost', 'pvLevelPremiumCost');
    case 'attained age':
      return level(present(), () => get('pvFutureService'), 'pvPay');
    case 'closed aggregate':
      return level(present(), () => present() - fund, 'pvPay');
    case 'open aggregate':
      return level(everyone(), () => everyone() - fund, 'pvPay', 'pvEntrantPay');
    case 'open fund':
      return level(everyone(), () => get('pvFutureService') + get('pvEntrants'), 'pvPay', 'pvEntrantPay');
    case 'initial funding':
      return yearly('pvIntake', present());
    case 'complete funding':
      return result(0, everyone(), 0);
    case 'given':
      return yearly('normalContribution', get('reserve'));
  }
}
