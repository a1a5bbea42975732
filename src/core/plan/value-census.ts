import type { AccountingStandard } from '../accounting/accounts';
import { type MaturityBand, maturityProfile } from '../accounting/maturity';
import {
  type Cost,
  type Discounting,
  type Obligation,
  obligation,
  obligationBy,
  obligationByMember,
  sensitivities,
  type Sensitivity,
} from '../accounting/obligation';
import type { Movement } from '../funding/gain-loss';
import type { PlanValues } from '../funding/values';
import type { Rate } from '../interest/rate';
import { LIMITS } from '../limits';
import { entryOf } from '../maps';
import { refusal } from '../messages';
import { type DcEquivalent, dcEquivalent, type DcEquivalentTerms, perHead } from '../statutory/dc-equivalent';
import {
  type CeilingTerms,
  fundingCeiling,
  minimumFunding,
  minimumFundingByMember,
  type MinimumFundingTerms,
} from '../statutory/minimum-funding';
import { type Valued, valued } from './engine/valuer';
import type { Cause } from './inputs/cause';
import { blameRow, type Census, columnOf } from './inputs/census';
import { type Membership, membershipOf, split } from './inputs/membership';
import { categoryKey } from './inputs/plan-table';
import type { Scheme } from './inputs/scheme';
import { type MemberValues, type OfRow, valuesByMember } from './reports/by-member';
import { type Part, type YearOfPayments, yearlyCashFlows } from './reports/cash-flows';
import { censusGainAndLoss, type MemberSources, type YearOfCensuses } from './reports/gain-loss';
import { leavingBenefits } from './reports/leaving-benefits';
import { findMember, memberWorking, type ReportRow } from './reports/one-member';
import { type Experience, projectValues } from './reports/projection';
import { remainingService } from './reports/remaining-service';
import { valuation, valuationBy } from './reports/valuation';

/** A result for each value of a census column, and for all. */
export interface Subtotals<T> {
  readonly parts: ReadonlyMap<string, T>;
  readonly total: T;
}

/** A census under a scheme at a rate. Each method works out one report; `by` is the header of a census column. */
export class CensusValuation {
  constructor(
    private readonly rate: Rate,
    private readonly scheme: Scheme,
    private readonly census: Census,
  ) {}

  /** The present values that the funding methods work from. */
  values(allMethods = false): PlanValues {
    return valuation(this.groups(), allMethods);
  }

  valuesBy(by: string, allMethods = false): Subtotals<PlanValues> {
    return valuationBy(this.groups(), this.labels(by), allMethods);
  }

  valuesByMember(): MemberValues[] {
    return valuesByMember(this.groups());
  }

  /** Expected payments by year and cause. A census with no pay has a payroll of 0. */
  cashFlows(part: Part = 'total'): YearOfPayments[] {
    return yearlyCashFlows(this.groups(!!this.census.pay), part);
  }

  cashFlowsBy(by: string, part: Part = 'total'): Map<string, YearOfPayments[]> {
    const parts = split(this.groups(!!this.census.pay), this.labels(by));
    return new Map([...parts].map(([label, groups]) => [label, yearlyCashFlows(groups, part)]));
  }

  /** The valuation at the start of each coming year. It takes one rate. */
  projection(years: number, experience?: Experience, allMethods = false): PlanValues[] {
    return projectValues(valued(this.oneRate, this.members(true)), years, experience, allMethods);
  }

  /** The year's gain and loss by source, from this census to the next. It takes one rate. */
  gainAndLoss(year: Omit<YearOfCensuses, 'opening'>): Movement & MemberSources {
    return censusGainAndLoss(this.oneRate, this.scheme, { ...year, opening: this.census });
  }

  obligation(discounting?: Discounting, standard?: AccountingStandard): Obligation {
    return obligation(this.rate, this.members(false), { discounting, standard });
  }

  obligationBy(by: string, discounting?: Discounting, standard?: AccountingStandard): Subtotals<Obligation> {
    return obligationBy(this.rate, this.members(false), this.labels(by), { discounting, standard });
  }

  obligationByMember(discounting?: Discounting): (Cost & OfRow)[] {
    return obligationByMember(this.rate, this.members(false), discounting);
  }

  /** The obligation with rates moved by `points`, and exits and mortality by `share`. */
  sensitivities(points = 0.005, share = 0.1): Sensitivity[] {
    return sensitivities(this.rate, this.members(false), points, share);
  }

  /** The obligation and its payments by when they fall due. `bands` are the last years of the bands. */
  maturityProfile(bands?: readonly number[]): MaturityBand[] {
    return maturityProfile(this.groups(!!this.census.pay), bands);
  }

  /** The actives' mean expected time to exit. Neither the rate nor any benefit plays a part. */
  remainingService(): number {
    return remainingService(valued(0, membershipOf(this.scheme, this.census, { unchecked: true })));
  }

  minimumFunding(terms?: MinimumFundingTerms): number {
    return minimumFunding(this.rate, this.members(false), terms);
  }

  minimumFundingByMember(terms?: MinimumFundingTerms): { row: number; amount: number }[] {
    return minimumFundingByMember(this.rate, this.members(false), terms);
  }

  /** 他制度掛金相当額, in all and for each value of the column `by` that has active members. */
  dcEquivalent(terms: DcEquivalentTerms = {}, by?: string): Subtotals<DcEquivalent> {
    const heads = valueCensus(
      this.rate,
      this.scheme.map((group) => perHead(group, terms)),
      this.census,
    );
    const values = by === undefined ? { parts: [], total: heads.values() } : heads.valuesBy(by);
    const total = dcEquivalent(values.total, terms);
    if (!total) throw refusal('statutory.needsEntrants');
    const parts = new Map<string, DcEquivalent>();
    for (const [label, part] of values.parts) {
      const own = dcEquivalent(part, terms);
      if (own) parts.set(label, own);
    }
    return { parts, total };
  }

  fundingCeiling(terms: CeilingTerms): number {
    return fundingCeiling(this.rate, this.members(terms.normalRate !== 0), terms);
  }

  /** 要支給額 by row. The rate plays no part. */
  leavingBenefits(cause?: Cause): { row: number; amount: number }[] {
    return leavingBenefits(this.members(false), cause);
  }

  /** One member's exits, for one head, with the plan's components in the order of `components`. */
  memberReport(id: string | number): { components: string[]; rows: ReportRow[] } {
    const { valuer, actives, plan } = findMember(this.groups(false), this.census, id);
    return { components: plan.components.map(({ name }) => name), rows: memberWorking(valuer, actives, true) };
  }

  private get oneRate(): number {
    if (typeof this.rate !== 'number') throw refusal('plan.needsOneRate');
    return this.rate;
  }

  private members(payroll: boolean): Membership {
    return membershipOf(this.scheme, this.census, { payroll });
  }

  private groups(payroll = true): Valued[] {
    return valued(this.rate, this.members(payroll));
  }

  /** Values that differ only in case, width or spacing are one, under the first spelling. */
  private labels(by: string): (row: number) => string {
    const column = columnOf(this.census, by);
    const labels = new Map<string, string>();
    const byKey = new Map<string, string>();
    return (row) => {
      try {
        const found = column.text(row);
        const label =
          labels.get(found) ?? entryOf(labels, found, () => entryOf(byKey, categoryKey(found), () => found));
        if (byKey.size > LIMITS.subtotals) throw refusal('census.tooManyParts', { by, most: LIMITS.subtotals });
        return label;
      } catch (error) {
        throw blameRow(this.census, error, row);
      }
    };
  }
}

/**
 * The way in to every report on a census.
 * @example
 * const plan = definePlan({ retirementAge: 60, benefits: [{ amount: 'pay * service' }] });
 * const scheme = Scheme.of({ plan, basis: defineBasis() });
 * valueCensus(0, scheme, { age: [50], service: [20], pay: [100] }).values().pvPastService; // 2000
 */
export function valueCensus(rate: Rate, scheme: Scheme, census: Census): CensusValuation {
  return new CensusValuation(rate, scheme, census);
}
