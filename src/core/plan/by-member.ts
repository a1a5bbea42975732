import type { Census, Membership } from './census';
import { activeValues, beneficiaryValue } from './valuation';
import type { Valuer } from './valuer';

export interface MemberValues {
  readonly row: number;
  readonly count: number;
  readonly pvBenefits: number;
  readonly pvPastService: number;
  readonly pvFutureService: number;
  readonly unitCreditCost: number;
  readonly pvPay: number;
}

/** A result for each row of a census whose members were not merged, in the census's order. */
function byRow<T extends { readonly row: number }>(
  { actives, beneficiaries, each }: Membership,
  active: (group: Membership['actives'][number]) => T,
  beneficiary: (group: Membership['beneficiaries'][number]) => T,
): T[] {
  const rows: T[] = [];
  each(actives, (group) => rows.push(active(group)));
  each(beneficiaries, (group) => rows.push(beneficiary(group)));
  return rows.sort((a, b) => a.row - b.row);
}

/** Values for all the members of each row. A pension that has been awarded is wholly past service. */
export function valuesByMember(valuer: Valuer, members: Membership): MemberValues[] {
  return byRow<MemberValues>(
    members,
    ({ row, count, person }) => {
      const { pvPastService: past, pvFutureService: future, unitCreditCost, pvPay } = activeValues(valuer, person);
      return {
        row,
        count,
        pvBenefits: count * (past + future),
        pvPastService: count * past,
        pvFutureService: count * future,
        unitCreditCost: count * unitCreditCost,
        pvPay: count * pvPay,
      };
    },
    ({ row, count, person }) => {
      const value = count * beneficiaryValue(valuer, person);
      return { row, count, pvBenefits: value, pvPastService: value, pvFutureService: 0, unitCreditCost: 0, pvPay: 0 };
    },
  );
}

/** What identifies a row in a result: its id, or else its place among the rows of data. */
export function rowLabel(census: Census, row: number): { id: string | number; age: number } {
  return { id: census.id ? census.id(row) : row + 1, age: census.age[row] };
}
