import { addTo, type PlanValues, type Totals } from '../../funding/values';
import { presentValue } from '../../interest/cash-flows';
import { sumOf } from '../../numeric';
import { merged } from '../engine/batch';
import {
  baseIn,
  type BenefitOptions,
  benefitValues,
  comingYear,
  contributionValues,
  memberContributionIn,
} from '../engine/present-values';
import type { Valued } from '../engine/valuer';
import { headCount } from '../inputs/actives';
import { split } from '../inputs/membership';
import { firstYearPayments } from './cash-flows';
import { Intakes } from './entrants';
import { ratesFromEntry, ratesFromStart } from './own-rates';

export function isContributory(groups: readonly Valued[]): boolean {
  return groups.some(({ plan }) => plan.memberContribution);
}

export function pensionersValue(groups: readonly Valued[]): number {
  let total = 0;
  for (const group of groups)
    group.valuer.eachPension(group, ({ count, pension }, payout) => (total += count * pension * payout.value(0)));
  return total;
}

export type PresentValues = Required<
  Pick<
    PlanValues,
    'pvPensioners' | 'pvPastService' | 'pvFutureService' | 'unitCreditCost' | 'pvPay' | 'payroll' | 'members'
  >
> &
  PlanValues;

/** What is wanted besides the values of benefits. */
export interface Scope extends Pick<BenefitOptions, 'pastOnly' | 'pastPayments'> {
  /** The value of the contribution base. */
  readonly pay?: boolean;
  /** What the individual and unfunded methods need. */
  readonly allMethods?: boolean;
}

const FOR_ALL_METHODS: PlanValues = {
  benefits: 0,
  pvNewBenefits: 0,
  pvIntake: 0,
  pvAccruedBenefits: 0,
  accruedBenefitCost: 0,
  individualEntryAgeCost: 0,
  pvIndividualEntryAgeCost: 0,
  levelPremiumCost: 0,
  pvLevelPremiumCost: 0,
};

/** A valuation of nobody, with every key that this one will have. */
export function noValues(contributory: boolean, allMethods = false): Totals & PresentValues {
  return {
    ...{ pvPensioners: 0, pvPastService: 0, pvFutureService: 0, pvPay: 0, payroll: 0, members: 0, unitCreditCost: 0 },
    ...(allMethods && FOR_ALL_METHODS),
    ...(contributory && { pvMemberContributions: 0, memberContributions: 0 }),
  };
}

/** The values of present members alone. */
export function presentMembers(
  groups: readonly Valued[],
  { pay = true, allMethods = false, pastOnly, pastPayments }: Scope = {},
): PresentValues {
  const totals = noValues(isContributory(groups), allMethods);
  for (const group of groups) {
    const { valuer, plan } = group;
    const actives = merged(group, group.actives);
    const entryRates = allMethods && ratesFromEntry(valuer, actives);
    // For a plan that starts today, the level premium comes from the values below, with no walk of its own.
    const startRates =
      entryRates && (plan.yearsInForce > 0 || plan.memberContribution) && ratesFromStart(valuer, actives, entryRates);
    valuer.eachCareer(actives, (career) => {
      const { batch } = career;
      const { arithmetic } = batch;
      const [{ total, past, future, year, arising }] = benefitValues(valuer, career, {
        attribution: plan.attribution,
        pastOnly,
        pastPayments,
      });
      addTo(totals, {
        pvPastService: batch.total(past),
        pvFutureService: batch.total(future),
        unitCreditCost: batch.total(year),
        pvNewBenefits: allMethods ? batch.total(arising) : undefined,
      });
      if (plan.memberContribution) {
        addTo(totals, {
          pvMemberContributions: pay
            ? batch.total(contributionValues(valuer, career, memberContributionIn)[0].total)
            : 0,
          memberContributions: batch.total(comingYear(valuer, career, memberContributionIn)),
        });
      }
      if (!pay) return;
      const [{ total: pvPay }] = contributionValues(valuer, career, baseIn);
      const payroll = comingYear(valuer, career, baseIn);
      addTo(totals, { pvPay: batch.total(pvPay), payroll: batch.total(payroll) });
      if (!entryRates) return;
      const fromEntry = arithmetic.multiply(batch.count, batch.gathered(entryRates));
      const levelRates = startRates ? batch.gathered(startRates) : arithmetic.divide(total, pvPay, 0);
      const fromStart = arithmetic.multiply(batch.count, levelRates);
      addTo(totals, {
        individualEntryAgeCost: arithmetic.dot(fromEntry, payroll),
        pvIndividualEntryAgeCost: arithmetic.dot(fromEntry, pvPay),
        levelPremiumCost: arithmetic.dot(fromStart, payroll),
        pvLevelPremiumCost: arithmetic.dot(fromStart, pvPay),
      });
      const [accrued] = benefitValues(valuer, career, { attribution: 'accrued benefit' });
      addTo(totals, { pvAccruedBenefits: batch.total(accrued.past), accruedBenefitCost: batch.total(accrued.year) });
    });
    addTo(totals, { members: headCount(actives) });
    if (pastPayments) valuer.enterPensions(group, pastPayments);
  }
  if (allMethods && groups.length > 0)
    addTo(totals, { benefits: presentValue(groups[0].valuer.rate, firstYearPayments(groups)) });
  return { ...totals, pvPensioners: pensionersValue(groups) };
}

/** The values of one group's future entrants. */
function futureEntrants(group: Valued, groups: readonly Valued[], allMethods: boolean): PlanValues {
  const intakes = Intakes.of(group, groups);
  if (!intakes) return {};
  const { pvEntrantMemberContributions, ...values } = intakes.values();
  return {
    ...values,
    ...(group.plan.memberContribution && { pvEntrantMemberContributions }),
    ...(allMethods && { pvIntake: intakes.values(intakes.first, intakes.first).pvEntrants }),
  };
}

export function noEntrants(contributory: boolean): PlanValues {
  return { pvEntrants: 0, pvEntrantPay: 0, ...(contributory && { pvEntrantMemberContributions: 0 }) };
}

/** The valuation of a membership. With `allMethods`, it adds what the individual and unfunded methods need. */
export function valuation(groups: readonly Valued[], allMethods = false): PlanValues {
  const totals: Totals = { ...presentMembers(groups, { allMethods }), ...noEntrants(isContributory(groups)) };
  for (const group of groups) addTo(totals, futureEntrants(group, groups, allMethods));
  return totals;
}

function entrantWeight({ actives, basis }: Valued): number {
  const { pay, count } = actives.columns;
  const payroll =
    basis.entrants?.pay === undefined ? sumOf(Array.from(actives.rows), (row) => pay[row] * (count?.[row] ?? 1)) : 0;
  return payroll || headCount(actives);
}

/**
 * The valuation in parts, by a label for each row, and in all. A group's entrants are shared among its parts by the pay
 * of their active members or, where entrants have a set pay, by head count.
 */
export function valuationBy(
  groups: readonly Valued[],
  labelOf: (row: number) => string,
  allMethods = false,
): { parts: Map<string, PlanValues>; total: PlanValues } {
  const contributory = isContributory(groups);
  const nothing = (): Totals => ({ ...noValues(contributory, allMethods), ...noEntrants(contributory) });
  const total = nothing();
  const entrants = new Map(
    groups.map((group) => [
      group.valuer,
      { values: futureEntrants(group, groups, allMethods), weight: entrantWeight(group) },
    ]),
  );
  for (const { values } of entrants.values()) addTo(total, values);
  const parts = [...split(groups, labelOf)].map(([label, part]): [string, PlanValues] => {
    const values = addTo(nothing(), presentMembers(part, { allMethods }));
    addTo(total, values);
    for (const group of part) {
      const whole = entrants.get(group.valuer);
      if (whole?.weight) addTo(values, whole.values, entrantWeight(group) / whole.weight);
    }
    return [label, values];
  });
  return { parts: new Map(parts), total };
}
