import { baseIn, benefitValues, comingYear, contributionValues, memberContributionIn } from '../engine/present-values';
import type { Valued } from '../engine/valuer';
import { ZEROS } from '../formula/column';

/** Which row of a census a result is for. */
export interface OfRow {
  readonly row: number;
  readonly age: number;
  readonly count: number;
}

export interface MemberValues extends OfRow {
  readonly pvBenefits: number;
  readonly pvPastService: number;
  readonly pvFutureService: number;
  readonly unitCreditCost: number;
  readonly pvPay: number;
  readonly pvMemberContributions: number;
  readonly memberContributions: number;
}

export function inCensusOrder<T extends { readonly row: number }>(results: readonly T[]): T[] {
  const byRow = new Array<T>(results.reduce((rows, { row }) => Math.max(rows, row + 1), 0));
  for (const result of results) byRow[result.row] = result;
  return byRow.filter(Boolean);
}

/** Values for all the members of each row. A pension that has been awarded is wholly past service. */
export function valuesByMember(groups: readonly Valued[]): MemberValues[] {
  const results: MemberValues[] = [];
  for (const group of groups) {
    const { valuer, plan, actives } = group;
    valuer.eachCareer(actives, (career) => {
      const { rows, age, count } = career.batch;
      const [{ total, past, future, year }] = benefitValues(valuer, career, { attribution: plan.attribution });
      const [base] = contributionValues(valuer, career, baseIn);
      const paid = plan.memberContribution ? contributionValues(valuer, career, memberContributionIn)[0].total : ZEROS;
      const paying = comingYear(valuer, career, memberContributionIn);
      rows.forEach((row, i) => {
        const heads = count.at(i);
        results.push({
          row,
          age,
          count: heads,
          pvBenefits: heads * total.at(i),
          pvPastService: heads * past.at(i),
          pvFutureService: heads * future.at(i),
          unitCreditCost: heads * year.at(i),
          pvPay: heads * base.total.at(i),
          pvMemberContributions: heads * paid.at(i),
          memberContributions: heads * paying.at(i),
        });
      });
    });
    valuer.eachPension(group, ({ row, count, pension }, payout) => {
      const value = count * pension * payout.value(0);
      const none = {
        pvFutureService: 0,
        unitCreditCost: 0,
        pvPay: 0,
        pvMemberContributions: 0,
        memberContributions: 0,
      };
      results.push({ row, age: actives.columns.age[row], count, pvBenefits: value, pvPastService: value, ...none });
    });
  }
  return inCensusOrder(results);
}
