import { fromSerial } from '../../dates/calendar';
import { entryOf } from '../../maps';
import { refusal } from '../../messages';
import { type Actives, allRows, columnFor, detailsFrom, type MemberColumns } from './actives';
import { isGenerational } from './basis';
import { blameRow, type Census, checkColumns, formulaColumn, type MemberStatus, type Pension, sizeOf } from './census';
import { fillYears } from './dating';
import { familyOf, retirementOf, yearsRetired } from './personal';
import type { Plan } from './plan';
import { absent, activeCheck, type Needs } from './row-checks';
import type { Group, Scheme } from './scheme';
import type { Sex } from './sex';

/** Someone whose pension has been awarded. */
export interface Beneficiary extends Pension {
  readonly row: number;
  readonly count: number;
  readonly status: Exclude<MemberStatus, 'active'>;
  /** Of a pensioner, where the plan retires members at a month's or a year's end. */
  readonly yearsRetired?: number;
}

/** The members of one group. The actives' columns hold the ages of the beneficiaries too. */
export interface GroupMembers extends Group {
  readonly actives: Actives;
  readonly beneficiaries: readonly Beneficiary[];
}

/** A census, checked against a scheme and sorted into its groups. */
export type Membership = readonly GroupMembers[];

function floats(values: ArrayLike<number> | undefined, size: number): Float64Array {
  const copy = new Float64Array(size);
  if (values) copy.set(values);
  return copy;
}

function sexCodes(sexes: ArrayLike<Sex | undefined>): Uint8Array {
  const codes = new Uint8Array(sexes.length);
  for (let row = 0; row < codes.length; row++) codes[row] = sexes[row] === 'male' ? 1 : sexes[row] === 'female' ? 2 : 0;
  return codes;
}

/** The rows of each group, in the order in which the groups first appear. */
function rowsByGroup(scheme: Scheme, census: Census): Map<Group, Int32Array> {
  const size = sizeOf(census);
  if (scheme.names.length === 0) return new Map([[scheme.group(undefined), allRows(size)]]);
  const rows = new Map<Group, number[]>();
  const byName = new Map<string | undefined, number[]>();
  for (let row = 0; row < size; row++) {
    const name = census.group?.[row];
    try {
      if (census.count?.[row] === 0 && !census.pay?.[row] && !name) continue;
      entryOf(byName, name, () => entryOf(rows, scheme.group(name), () => [])).push(row);
    } catch (error) {
      throw blameRow(census, error, row);
    }
  }
  // A group with no members yet may still have entrants.
  for (const group of scheme.namedGroups()) {
    const { entrants } = group.basis;
    if (entrants?.count) entryOf(rows, group, () => []);
  }
  return new Map([...rows].map(([group, list]) => [group, Int32Array.from(list)]));
}

/** The ages at which a member's pension may start, by their row or else by the plan. NaN stands for a formula. */
export function startAgesOf(plan: Plan, { benefit, startAge }: Pension, ownRetirementAge?: number): number[] {
  const retirementAge = ownRetirementAge || plan.retirementAge;
  const ages = plan.benefits
    .filter(({ name }) => benefit === undefined || name === benefit)
    .flatMap(({ on }) => [on.withdrawal, on.retirement].flatMap((provision) => provision?.payout ?? []))
    .filter(({ form }) => form !== 'lump sum')
    .map((payout) => (payout.startAge.value === 0 ? retirementAge : (payout.startAge.value ?? NaN)));
  return startAge ? [startAge] : ages.length > 0 ? ages : [retirementAge];
}

function isWaiting(startAges: readonly number[], age: number): boolean {
  if (startAges.every((start) => age >= start)) return false;
  if (startAges.every((start) => age < start)) return true;
  throw refusal('census.paidOrWaiting');
}

function sorted(group: Group, census: Census, everyone: Actives, needs: Needs): GroupMembers {
  const { columns, rows } = everyone;
  const { status, count, pay } = census;
  const isActive = (row: number): boolean => !status || status[row] === 'active';
  const isEmpty = (row: number): boolean =>
    count?.[row] === 0 && (isActive(row) ? pay?.[row] === 0 : !census.pension?.(row).pension);
  const present = count ? rows.filter((row) => !isEmpty(row)) : rows;
  const active = status ? present.filter(isActive) : present;
  fillYears(columns.age, 'age', { census, rows: present }, group.basis);
  fillYears(columns.service, 'service', { census, rows: active }, group.basis);
  const check = activeCheck(group.plan, census, columns, needs);
  const beneficiaries: Beneficiary[] = [];
  let row = 0;
  try {
    for (let at = 0; at < present.length; at++) {
      row = present[at];
      if (count && count[row] === 0) throw absent('count');
      const state = status ? status[row] : 'active';
      if (state === 'active') {
        check(row);
        continue;
      }
      const pension = census.pension?.(row);
      if (columns.age[row] === 0) throw absent('age');
      if (!pension?.pension) throw absent('pension');
      const waits =
        census.mayBeDeferred?.(row) &&
        isWaiting(startAgesOf(group.plan, pension, census.retirementAge?.[row]), columns.age[row]);
      const terms = (waits && census.pension?.(row, 'deferred')) || pension;
      const isDated = state === 'pensioner' && group.plan.retirementDate !== 'birthday';
      const retired = isDated ? yearsRetired(group, census, row) : undefined;
      beneficiaries.push({
        ...terms,
        ...(retired !== undefined && { yearsRetired: retired }),
        row,
        count: count ? count[row] : 1,
        status: waits ? 'deferred' : state,
      });
    }
  } catch (error) {
    throw blameRow(census, error, row);
  }
  const { birthDate } = census;
  const birthYear =
    birthDate && isGenerational(group.basis)
      ? columnFor({ columns, rows: present }, (at) => (birthDate[at] ? fromSerial(birthDate[at]).year : NaN))
      : undefined;
  const personal = {
    birthYear,
    ...retirementOf(group, census, { columns, rows: active }),
    ...familyOf(group, census, { columns, rows: present }),
  };
  return { ...group, actives: { columns: { ...columns, ...personal }, rows: active }, beneficiaries };
}

/** Checks a census against a scheme, turns its dates into years, and sorts it into groups. No row is dropped unless it is empty. */
export function membershipOf(scheme: Scheme, census: Census, needs: Needs = { payroll: true }): Membership {
  checkColumns(census);
  const size = sizeOf(census);
  const columns: MemberColumns = {
    age: floats(census.age, size),
    service: floats(census.service, size),
    pay: floats(census.pay, size),
    count: census.count && floats(census.count, size),
    accrued: census.accrued && floats(census.accrued, size),
    sex: census.sex && sexCodes(census.sex),
    retirementAge: census.retirementAge && floats(census.retirementAge, size),
    details: detailsFrom((header) => formulaColumn(census, header)),
    blame: (error, row) => blameRow(census, error, row),
  };
  return [...rowsByGroup(scheme, census)].map(([group, rows]) => sorted(group, census, { columns, rows }, needs));
}

/** The same members with each group's plan or basis changed in a way that leaves their ages and dates as they are. */
export function revalued(membership: Membership, change: (group: Group) => Partial<Group>): Membership {
  return membership.map((members) => ({ ...members, ...change(members) }));
}

/** A membership in parts, by a label for each row, in the order in which the labels first appear. */
export function split<Members extends GroupMembers>(
  membership: readonly Members[],
  labelOf: (row: number) => string,
): Map<string, Members[]> {
  const parts = new Map<string, { first: number; groups: Members[] }>();
  for (const members of membership) {
    const own = new Map<string, { rows: number[]; beneficiaries: Beneficiary[] }>();
    const partOf = (row: number): { rows: number[]; beneficiaries: Beneficiary[] } =>
      entryOf(own, labelOf(row), () => ({ rows: [], beneficiaries: [] }));
    for (const row of members.actives.rows) partOf(row).rows.push(row);
    for (const beneficiary of members.beneficiaries) partOf(beneficiary.row).beneficiaries.push(beneficiary);
    for (const [label, { rows, beneficiaries }] of own) {
      const part = entryOf(parts, label, () => ({ first: Infinity, groups: [] }));
      part.first = Math.min(part.first, rows[0] ?? Infinity, beneficiaries[0]?.row ?? Infinity);
      part.groups.push({ ...members, actives: { ...members.actives, rows: Int32Array.from(rows) }, beneficiaries });
    }
  }
  return new Map([...parts].sort(([, a], [, b]) => a.first - b.first).map(([label, { groups }]) => [label, groups]));
}
