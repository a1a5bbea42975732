import { InputError } from '../errors';
import { funding, type FundingMethod, needed } from './methods';
import { addTo, type PlanValues, type ValueKey } from './values';

/** Factors on the parts of a valuation; each is 1 by default. */
export interface Change {
  readonly pastBenefits?: number;
  readonly futureBenefits?: number;
  readonly pay?: number;
  readonly pensions?: number;
  readonly entrants?: number;
}

/**
 * The values after a change. A value that mixes past and future benefits, or pensions and new awards, is kept only when
 * they change alike: otherwise it cannot be known without valuing again.
 */
export function changeValues(
  values: PlanValues,
  { pastBenefits: past = 1, futureBenefits: future = 1, pay = 1, pensions = 1, entrants = 1 }: Change,
): PlanValues {
  const actives = past === future ? past : undefined;
  const all = actives === pensions ? actives : undefined;
  const factors: Record<ValueKey, number | undefined> = {
    pvPensioners: pensions,
    pvPastService: past,
    pvAccruedBenefits: past,
    pvFutureService: future,
    unitCreditCost: future,
    pvEntrants: future * entrants,
    pvIntake: future * entrants,
    pvPay: pay,
    payroll: pay,
    pvEntrantPay: pay * entrants,
    members: 1,
    fund: 1,
    pvNewBenefits: actives,
    accruedBenefitCost: actives,
    individualEntryAgeCost: actives,
    pvIndividualEntryAgeCost: actives,
    levelPremiumCost: actives,
    pvLevelPremiumCost: actives,
    normalContribution: actives,
    benefits: all,
    reserve: all,
  };
  const changed = (Object.keys(factors) as ValueKey[]).flatMap((key) => {
    const [value, factor] = [values[key], factors[key]];
    return value === undefined || factor === undefined ? [] : [[key, value * factor]];
  });
  return Object.fromEntries(changed) as PlanValues;
}

const ZERO_IF_ABSENT: readonly string[] = [
  'pvPensioners',
  'pvPastService',
  'pvFutureService',
  'pvEntrants',
  'pvPay',
  'pvEntrantPay',
  'fund',
];

/** Two plans as one. A present value or fund that one of them lacks is 0; any other value is kept only if both have it. */
export function mergeValues(first: PlanValues, second: PlanValues): PlanValues {
  const merged = addTo(addTo({}, first), second);
  return Object.fromEntries(
    Object.entries(merged).filter(([key]) => ZERO_IF_ABSENT.includes(key) || (key in first && key in second)),
  );
}

/** How a fund is shared: by reserves; by the value of past service; or pensioners in full first, then by reserves. */
export type Sharing = 'reserve' | 'past service' | 'pensioners first';

/** A plan after `share` of its actives and entrants and `pensionerShare` of its pensioners leave, and the new plan that they form. */
export function splitPlan(
  method: FundingMethod,
  values: PlanValues,
  fund: number,
  share: number,
  pensionerShare = 0,
  sharing: Sharing = 'reserve',
): [PlanValues, PlanValues] {
  const part = (actives: number, pensions: number): PlanValues => {
    const scaled = changeValues(values, { pastBenefits: actives, futureBenefits: actives, pay: actives, pensions });
    return { ...scaled, members: values.members && values.members * actives };
  };
  const [staying, leaving] = [part(1 - share, 1 - pensionerShare), part(share, pensionerShare)];
  const pensioners = values.pvPensioners ?? 0;
  const whole =
    sharing === 'past service' ? pensioners + needed(values, 'pvPastService') : funding(method, values, fund).reserve;
  const first = sharing === 'pensioners first' ? Math.min(fund, pensioners) : 0;
  if (sharing !== 'pensioners first' && !(whole > 0))
    throw new InputError(
      'The fund cannot be shared by a reserve of 0 or less.',
      '責任準備金が0以下のため、積立金を按分できません。',
    );
  const moved =
    sharing === 'pensioners first'
      ? first * pensionerShare + (fund - first) * share
      : (fund * (pensioners * pensionerShare + (whole - pensioners) * share)) / whole;
  return [
    { ...staying, fund: fund - moved },
    { ...leaving, fund: moved },
  ];
}

export interface BalanceSheet {
  readonly normalRate: number;
  readonly pvBenefits: number;
  readonly pvNormalContributions: number;
  readonly reserve: number;
  readonly fund: number;
  readonly unfunded: number;
  readonly pvSpecialContributions: number;
  /** What special contributions leave unfunded; below 0 for a surplus. */
  readonly deficit: number;
}

export function balanceSheet(
  method: FundingMethod,
  values: PlanValues,
  fund: number,
  pvSpecialContributions = 0,
  decimals?: number,
): BalanceSheet {
  const funded = funding(method, values, fund, decimals);
  return { ...funded, fund, pvSpecialContributions, deficit: funded.unfunded - pvSpecialContributions };
}
