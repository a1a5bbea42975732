import { type Census, type MemberStatus, type Pension } from '../inputs/census';
import { membershipOf } from '../inputs/membership';
import type { Group, Scheme } from '../inputs/scheme';
import type { Sex } from '../inputs/sex';

/** A row of a census as the valuation reads it. Amounts are per head, and a figure that is not given is 0. */
export interface Person {
  readonly row: number;
  readonly id?: string | number;
  readonly group: Group;
  readonly status: MemberStatus;
  readonly sex?: Sex;
  readonly count: number;
  readonly age: number;
  readonly service: number;
  readonly pay: number;
  readonly accrued: number;
  readonly birthDate: number;
  readonly hireDate: number;
  /** The years until an active member retires. */
  readonly retiresIn: number;
  readonly awarded?: Pension;
}

/** The rows of a census in their order, with dates turned into years. Nothing that only benefits need is asked for. */
export function peopleOf(scheme: Scheme, census: Census): Person[] {
  const people = membershipOf(scheme, census, { unchecked: true }).flatMap((group) => {
    const { columns, rows } = group.actives;
    const person = (row: number, status: MemberStatus, awarded?: Pension): Person => ({
      row,
      id: census.id?.(row),
      group,
      status,
      sex: census.sex?.[row],
      count: census.count?.[row] ?? 1,
      age: columns.age[row],
      service: awarded ? 0 : columns.service[row],
      pay: awarded ? 0 : columns.pay[row],
      accrued: awarded ? 0 : (census.accrued?.[row] ?? 0),
      birthDate: census.birthDate?.[row] ?? 0,
      hireDate: census.hireDate?.[row] ?? 0,
      retiresIn: columns.retiresIn?.[row] ?? group.plan.retirementAge - columns.age[row],
      awarded,
    });
    return [
      ...Array.from(rows, (row) => person(row, 'active')),
      ...group.beneficiaries.map((beneficiary) => person(beneficiary.row, beneficiary.status, beneficiary)),
    ];
  });
  return people.sort((a, b) => a.row - b.row);
}
