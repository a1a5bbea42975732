import { InputError, located } from '../errors';
import { entryOf } from '../maps';
import type { Sex } from './assumption';
import { type Basis, differsBySex } from './basis';
import { type Beneficiary, type Member, memberCheck } from './member';
import { isLinear, type Plan, usesPay } from './plan';

export type MemberStatus = 'active' | 'deferred' | 'pensioner';

/** Members in columns, which a large census needs for speed. A column that is left out takes its default. */
export interface Census {
  readonly age: readonly number[];
  readonly service?: readonly number[];
  /** Per head. */
  readonly pay?: readonly number[];
  readonly count?: readonly number[];
  readonly accrued?: readonly number[];
  readonly sex?: readonly (Sex | undefined)[];
  readonly status?: readonly MemberStatus[];
  readonly id?: (row: number) => string | number;
  /** The pension of a row that is not active. */
  readonly pension?: (row: number) => Omit<Beneficiary, 'age' | 'sex' | 'deferred'>;
  /** Names the row in an error. */
  readonly blame?: (error: unknown, row: number) => unknown;
}

/** Like members, as their number and their mean. `row` is the first of them in the census. */
export interface Group<T> {
  readonly row: number;
  readonly count: number;
  readonly person: T;
}

export interface Membership {
  readonly actives: readonly Group<Member>[];
  readonly beneficiaries: readonly Group<Beneficiary>[];
  /** Runs `job` on each group, naming the row in any error. */
  readonly each: <G extends { readonly row: number }>(groups: readonly G[], job: (group: G) => void) => void;
}

interface Tally {
  row: number;
  count: number;
  pay: number;
  accrued: number;
}

function absent(en: string, ja: string): InputError {
  return new InputError(
    `${en}: it is blank, 0 or has no column, and this member needs one.`,
    `${ja}: 空白か0、または列がありません。この加入者には必要です。`,
  );
}

/** Whole ages and service below this are found by position, and others by key. */
const DENSE = 128;

/** A census, checked against the plan. With `merge`, like members become one group wherever that changes no value. */
export function membership(census: Census, plan: Plan, basis: Basis, merge = true): Membership {
  const {
    age: ages,
    service: services,
    pay: pays,
    count: counts,
    accrued: accrueds,
    sex: sexes,
    status: statuses,
  } = census;
  const blame = census.blame ?? ((error, row) => located(error, `row ${row + 1}`, `${row + 1}行目`));
  const [check, needsPay, merging] = [memberCheck(plan), usesPay(plan), merge && isLinear(plan)];
  const sexMatters = differsBySex(basis) || basis.spouseAgeDifference !== 0;
  const tallies: Tally[] = [];
  const dense = new Array<Tally | undefined>(merging ? 3 * DENSE * DENSE : 0);
  const sparse = new Map<string, Tally>();
  const beneficiaries: Group<Beneficiary>[] = [];
  const open = (row: number): Tally => {
    return tallies[tallies.push({ row, count: 0, pay: 0, accrued: 0 }) - 1];
  };

  let row = 0;
  try {
    for (; row < ages.length; row++) {
      const age = ages[row];
      const count = counts ? counts[row] : 1;
      if (statuses && statuses[row] !== 'active') {
        const pension = census.pension?.(row);
        if (count === 0 && !pension?.pension) continue;
        if (count === 0 || age === 0) throw count === 0 ? absent('count', '人数') : absent('age', '年齢');
        if (!pension?.pension) throw absent('pension', '年金額');
        beneficiaries.push({
          row,
          count,
          person: { ...pension, age, sex: sexes?.[row], deferred: statuses[row] === 'deferred' },
        });
        continue;
      }
      const pay = pays ? pays[row] : 0;
      if (count === 0 && pay === 0 && pays) continue;
      if (count === 0 || age === 0) throw count === 0 ? absent('count', '人数') : absent('age', '年齢');
      if (!services) throw absent('service', '勤続年数');
      if (pay === 0 && needsPay) throw absent('pay', '給与');
      const service = services[row];
      check(age, service, accrueds?.[row]);
      const sex = sexMatters && sexes?.[row] ? (sexes[row] === 'male' ? 1 : 2) : 0;
      let tally: Tally;
      if (!merging) tally = open(row);
      else if (age < DENSE && Number.isInteger(age) && Number.isInteger(service))
        tally = dense[(sex * DENSE + age) * DENSE + service] ??= open(row);
      else tally = entryOf(sparse, `${sex},${age},${service}`, open.bind(null, row));
      tally.count += count;
      tally.pay += count * pay;
      if (accrueds) tally.accrued += count * accrueds[row];
    }
  } catch (error) {
    throw blame(error, row);
  }

  const actives = tallies.map(({ row, count, pay, accrued }) => ({
    row,
    count,
    person: {
      age: ages[row],
      service: services?.[row] ?? 0,
      pay: pay / count,
      accrued: accrued / count,
      sex: sexMatters ? sexes?.[row] : undefined,
    },
  }));
  const each: Membership['each'] = (groups, job) => {
    groups.forEach((group) => {
      try {
        job(group);
      } catch (error) {
        throw blame(error, group.row);
      }
    });
  };
  return { actives, beneficiaries, each };
}
