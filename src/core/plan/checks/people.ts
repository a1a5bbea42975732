import { entryOf } from '../../maps';
import { yearsToRetirement } from '../inputs/actives';
import { type Census, type CensusColumn, columnOf, type MemberStatus, type Pension } from '../inputs/census';
import { membershipOf } from '../inputs/membership';
import type { Group, Scheme } from '../inputs/scheme';
import type { Sex } from '../inputs/sex';
import { balanceHeaders } from './formulas';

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
  /** An active member's balances other than `accrued`, by header. */
  readonly balances?: ReadonlyMap<string, number>;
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
      retiresIn: yearsToRetirement(group.plan, columns, row),
      awarded,
      // Filling this in later is far quicker than adding it.
      balances: undefined,
    });
    return [
      ...Array.from(rows, (row) => person(row, 'active')),
      ...group.beneficiaries.map((beneficiary) => person(beneficiary.row, beneficiary.status, beneficiary)),
    ];
  });
  return people.sort((a, b) => a.row - b.row);
}

/** The same people with their balances. One that cannot be read is left out: the valuation says so if it is needed. */
export function withBalances(people: readonly Person[], census: Census): Person[] {
  const headers = new Map<Group, string[]>();
  const columns = new Map<string, CensusColumn>();
  return people.map((person) => {
    const { row, group, awarded } = person;
    const own = awarded ? [] : entryOf(headers, group, () => balanceHeaders(group.plan));
    const balances = own.flatMap((header): [string, number][] => {
      try {
        return [[header, entryOf(columns, header, () => columnOf(census, header)).number(row)]];
      } catch {
        return [];
      }
    });
    return balances.length > 0 ? { ...person, balances: new Map(balances) } : person;
  });
}
