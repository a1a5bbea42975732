import { refusal } from '../messages';
import { funding, type FundingMethod, needed, paidByMembers } from './methods';
import {
  addTo,
  isContributory,
  MEMBER_KEYS,
  type MemberKey,
  type PlanValues,
  type Totals,
  type ValueKey,
} from './values';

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
    pvMemberContributions: pay,
    pvEntrantMemberContributions: pay * entrants,
    memberContributions: pay,
  };
  const changed: Totals = {};
  for (const key of Object.keys(factors) as ValueKey[]) {
    const value = values[key];
    const factor = factors[key];
    if (value === undefined || factor === undefined) continue;
    const members = factor === pay ? 0 : membersPart(values, key);
    // Of a net cost, the gross follows the benefits and the members' part follows pay.
    if (members !== undefined) changed[key] = value * factor + members * (factor - pay);
  }
  return changed;
}

/** The employer's costs, each with what members pay beside it. */
const NET_OF: Partial<Record<ValueKey, MemberKey>> = {
  individualEntryAgeCost: 'memberContributions',
  pvIndividualEntryAgeCost: 'pvMemberContributions',
  levelPremiumCost: 'memberContributions',
  pvLevelPremiumCost: 'pvMemberContributions',
  normalContribution: 'memberContributions',
};

/** What members' contributions took off a value. Of a level cost, that is known only if they are a flat share of pay. */
function membersPart(values: PlanValues, key: ValueKey): number | undefined {
  const part = NET_OF[key];
  if (part === undefined || !isContributory(values)) return 0;
  if (key === 'normalContribution') return values[part];
  const { memberContributions = NaN, payroll = NaN, pvMemberContributions = NaN, pvPay = NaN } = values;
  const gap = Math.abs(memberContributions * pvPay - pvMemberContributions * payroll);
  return gap <= 1e-9 * pvMemberContributions * payroll ? values[part] : undefined;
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

/**
 * Two plans as one. A present value or fund that one of them lacks is 0, and so are the members' contributions of a
 * plan that has none. Any other value is kept only if both have it.
 */
export function mergeValues(first: PlanValues, second: PlanValues): PlanValues {
  const merged: Totals = Object.fromEntries(
    Object.entries(addTo(addTo({}, first), second)).filter(
      ([key]) => ZERO_IF_ABSENT.includes(key) || [first, second].every((plan) => plan[key as ValueKey] !== undefined),
    ),
  );
  for (const key of MEMBER_KEYS)
    if (first[key] !== undefined || second[key] !== undefined)
      merged[key] = paidByMembers(first, key) + paidByMembers(second, key);
  return merged;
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
  const staying = part(1 - share, 1 - pensionerShare);
  const leaving = part(share, pensionerShare);
  const pensioners = values.pvPensioners ?? 0;
  const whole =
    sharing === 'past service' ? pensioners + needed(values, 'pvPastService') : funding(method, values, fund).reserve;
  const first = sharing === 'pensioners first' ? Math.min(fund, pensioners) : 0;
  if (sharing !== 'pensioners first' && !(whole > 0)) throw refusal('funding.nothingToShareBy');
  const moved =
    sharing === 'pensioners first'
      ? first * pensionerShare + (fund - first) * share
      : (fund * (pensioners * pensionerShare + (whole - pensioners) * share)) / whole;
  return [
    { ...staying, fund: fund - moved },
    { ...leaving, fund: moved },
  ];
}
