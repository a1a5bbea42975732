import type { Grid } from '../../cells/cell';
import type { BasisBlock } from '../../cells/plan/basis';
import { toCensus } from '../../cells/plan/census';
import { toDetails, withDetails } from '../../cells/plan/details';
import type { PlanBlock } from '../../cells/plan/plan';
import { schemeOf, wantedBy } from '../../cells/plan/scheme';
import type { Rate } from '../../core/interest/rate';
import { Valuer } from '../../core/plan/engine/valuer';
import type { Actives } from '../../core/plan/inputs/actives';
import { type Census, idOf } from '../../core/plan/inputs/census';
import { entrantsAt, type Member, oneMember } from '../../core/plan/inputs/member';
import type { GroupMembers } from '../../core/plan/inputs/membership';
import type { Needs } from '../../core/plan/inputs/row-checks';
import type { Attribution } from '../../core/plan/inputs/rules';
import type { Group, Scheme } from '../../core/plan/inputs/scheme';
import { entrantPay } from '../../core/plan/reports/entrants';
import { type CensusValuation, valueCensus } from '../../core/plan/value-census';

export function isContributory({ plans }: PlanBlock): boolean {
  return plans.some(({ memberContribution }) => memberContribution);
}

/** A plan and a basis, as the arguments of one call. What is worked out from them serves each element of that call. */
export class Inputs {
  private static readonly known = new WeakMap<PlanBlock, Inputs>();
  readonly scheme: Scheme;
  private readonly censuses = new Map<Grid, Census>();
  private readonly valuers = new Map<Group['plan'], Valuer>();

  private constructor(
    readonly plan: PlanBlock,
    readonly basis: BasisBlock,
  ) {
    this.scheme = schemeOf(plan, basis);
  }

  /** Blocks are read afresh for each call, so nothing here outlasts one. */
  static of(plan: PlanBlock, basis: BasisBlock): Inputs {
    if (Inputs.known.get(plan)?.basis !== basis) Inputs.known.set(plan, new Inputs(plan, basis));
    return Inputs.known.get(plan) as Inputs;
  }

  census(grid: Grid, argument?: Parameters<typeof toCensus>[2], yearsOn = 0): Census {
    return this.remembered(grid, () => toCensus(grid, wantedBy(this.plan, this.basis, yearsOn), argument));
  }

  /** Reads the census for a result that is set against a sum in yen. */
  inYen(grid: Grid): this {
    this.remembered(grid, () => toCensus(grid, { ...wantedBy(this.plan, this.basis), yen: true }));
    return this;
  }

  valuation(rate: Rate, grid: Grid, attribution?: Attribution): CensusValuation {
    const scheme = attribution ? this.scheme.map(({ plan }) => ({ plan: { ...plan, attribution } })) : this.scheme;
    return valueCensus(rate, scheme, this.census(grid));
  }

  /** A result by row of the census, with each row's id. */
  withIds<T extends { readonly row: number }>(grid: Grid, rows: readonly T[]): (T & { id: string | number })[] {
    const census = this.census(grid);
    return rows.map((figures) => ({ ...figures, id: idOf(census, figures.row) }));
  }

  member(member: Member, details: Grid | undefined, needs?: Needs): GroupMembers {
    return oneMember(this.scheme, withDetails(member, this.details(details)), needs);
  }

  /** One member, with the valuer of their group. */
  valuedMember(rate: Rate, ...member: Parameters<Inputs['member']>): [Valuer, Actives] {
    const group = this.member(...member);
    return [this.valuer(rate, group), group.actives];
  }

  /** Someone who joins today. Without a pay, that of the basis's entrants, or 1 where its level does not matter. */
  entrant(
    rate: Rate,
    { age, pay, sex }: Pick<Member, 'age' | 'sex'> & { pay?: number },
    grid: Grid | undefined,
  ): [Valuer, Actives] {
    const details = this.details(grid);
    const member = withDetails({ age, service: 0, pay: pay ?? 1, sex }, details);
    const group = this.scheme.group(details?.group?.[0]);
    const entrant = {
      count: 1,
      pay: pay === undefined && !details?.pay ? entrantPay(group) : member.pay,
      sex: member.sex,
      delay: 0,
    };
    return [this.valuer(rate, group), entrantsAt(group, age, [entrant], details)];
  }

  private valuer(rate: Rate, group: Group): Valuer {
    const last = this.valuers.get(group.plan);
    if (last?.rate !== rate || last.basis !== group.basis) this.valuers.set(group.plan, new Valuer(rate, group));
    return this.valuers.get(group.plan) as Valuer;
  }

  private details(grid: Grid | undefined): Census | undefined {
    return grid && this.remembered(grid, () => toDetails(grid, wantedBy(this.plan, this.basis)));
  }

  private remembered(grid: Grid, read: () => Census): Census {
    if (!this.censuses.has(grid)) this.censuses.set(grid, read());
    return this.censuses.get(grid) as Census;
  }
}
