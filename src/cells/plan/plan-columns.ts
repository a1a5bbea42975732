import { withoutUndefined } from '../../core/objects';
import { CAUSES } from '../../core/plan/inputs/cause';
import type { BenefitRules, PlanRules } from '../../core/plan/inputs/rules';
import type { Text } from '../../core/errors';
import type { Block } from '../block';
import { isBlank, isGiven, isMissing, refused } from '../cell';
import { text } from '../messages';
import { groupNames, hasName } from './groups';
import { retirementDate } from './keywords';
import { PLAN_KEYS, type PlanKey } from './plan-keys';

/** The value columns of a plan block as the core's rules. All that is decided here is what a blank cell means. */

export type Keys = Block<typeof PLAN_KEYS.fields>;

export const OF_THE_PLAN = [
  'retirementAge',
  'retirementDate',
  'fiscalYearEndMonth',
  'retirementPay',
  'payPeriod',
  'partYears',
  'contributionBase',
  'contributionFrequency',
  'memberContribution',
  'attribution',
  'yearsInForce',
] as const satisfies readonly (PlanKey & keyof PlanRules)[];
type PlanWide = (typeof OF_THE_PLAN)[number];

const OF_A_BENEFIT = PLAN_KEYS.keys.filter((key) => key !== 'group' && !OF_THE_PLAN.includes(key as PlanWide));

/** Keys that a blank would silently drop, where another benefit gives them: each with the base that uses it. */
const EASILY_DROPPED = { unitPrice: 'points', pointsPerYear: 'points', interestCredit: 'cash balance' } as const;

export interface Column {
  readonly at: number;
  readonly groups: readonly string[];
  /** False for a column that has only keys of the whole plan. */
  readonly isBenefit: boolean;
}

export function columnsOf(keys: Keys): Column[] {
  return keys.columns.map((at) => ({
    at,
    groups: groupNames(keys.cell('group', at)),
    isBenefit: OF_A_BENEFIT.some((key) => isGiven(keys.cell(key, at))),
  }));
}

/** A benefit's keys. A blank is "not given", and is refused where 0 would also make sense. */
export function benefitRules(keys: Keys, { at }: Column, name: string): BenefitRules {
  const given = OF_A_BENEFIT.filter((key) => isGiven(keys.cell(key, at)));
  const { benefit, ...rest } = Object.fromEntries(given.map((key) => [key, keys.value(key, at)]));
  const rules = withoutUndefined({ ...rest, name: benefit ?? name }) as BenefitRules;
  const isLeftBlank = (key: PlanKey): boolean => keys.has(key) && isBlank(keys.cell(key, at));
  const mustSay = (key: PlanKey, advice: Text): void => {
    if (isLeftBlank(key)) throw keys.blame(refused(keys.cell(key, at), advice), key);
  };
  const { amount, benefitBase, form = 'lump sum', paidOn = CAUSES } = rules;
  for (const key of [...paidOn.map((cause) => `${cause}Factor` as const), 'factor' as const])
    if (benefitBase || amount !== undefined) mustSay(key, text('plan.blankFactor'));
  if (amount === undefined && benefitBase) {
    if (rules.multiple === undefined && rules.multiplePerYear === undefined)
      for (const key of ['multiple', 'multiplePerYear'] as const) mustSay(key, text('plan.blankMultiple'));
    for (const [key, base] of Object.entries(EASILY_DROPPED) as [keyof typeof EASILY_DROPPED, string][])
      if (base === benefitBase && keys.columns.some((other) => isGiven(keys.cell(key, other))))
        mustSay(key, text(`plan.blank.${key}`));
  }
  if (form !== 'lump sum' && rules.annuityFactor === undefined) mustSay('conversionRate', text('plan.blankConversion'));
  return benefitBase === 'cash balance' && isLeftBlank('interestFloor') && (rules.interestCap ?? 0) >= 0
    ? { ...rules, interestFloor: 0 }
    : rules;
}

function agreed(keys: Keys, key: PlanWide, columns: readonly Column[]): unknown {
  const [first, ...rest] = columns.map(({ at }) => keys.value(key, at));
  const odd = rest.findIndex((value) => value !== first);
  if (odd < 0) return first;
  throw keys.blame(
    refused(keys.cell(key, columns[odd + 1].at), text(keys.has('group') ? 'plan.oneValueAGroup' : 'plan.oneValue')),
    key,
  );
}

/** A key of the whole plan, for one group: from its own columns, or else from everyone's, or else from the first. */
function setting(keys: Keys, key: PlanWide, columns: readonly Column[], group: string | undefined): unknown {
  const own = columns.filter(({ groups }) => hasName(groups, group));
  const giving = (some: readonly Column[]): Column[] => some.filter(({ at }) => isGiven(keys.cell(key, at)));
  if (giving(own).length > 0) return agreed(keys, key, giving(own));
  if (own.some(({ at }) => isMissing(keys.cell(key, at)))) return undefined;
  const common = giving(columns.filter(({ groups }) => groups.length === 0));
  if (common.length > 0) return agreed(keys, key, common);
  if (giving(columns).length === 0) return keys.value(key);
  if (!isGiven(keys.cell(key))) return undefined;
  if (key !== 'memberContribution') return keys.value(key);
  if (own.length > 0) throw keys.blame(refused(null, text('plan.blankContribution')), key);
  return undefined;
}

export function planSettings(keys: Keys, columns: readonly Column[], group: string | undefined): Partial<PlanRules> {
  const settings = Object.fromEntries(
    OF_THE_PLAN.map((key) => [key, setting(keys, key, columns, group)]),
  ) as Partial<PlanRules>;
  // A month typed once for all the groups is for those that retire at a year's end.
  const atYearEnd = columns.some(
    ({ at }) => retirementDate.words.find(keys.cell('retirementDate', at)) === 'fiscal year end',
  );
  const fiscalYearEndMonth =
    atYearEnd && settings.retirementDate !== 'fiscal year end' ? undefined : settings.fiscalYearEndMonth;
  return withoutUndefined({
    ...settings,
    fiscalYearEndMonth,
    memberContribution: settings.memberContribution || undefined,
  });
}
