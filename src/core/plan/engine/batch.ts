import { InputError } from '../../errors';
import { sumOf } from '../../numeric';
import { boundsOf, isImpersonal, isLinear } from '../formula/analysis';
import { type Arithmetic, BATCH_SIZE, type Column, columnOf, ONES, shared, ZEROS } from '../formula/column';
import type { Detail } from '../formula/detail';
import { USES } from '../formula/expression';
import { type Actives, columnFor, type MemberColumns, yearsToRetirement } from '../inputs/actives';
import { differsBySex, isGenerational } from '../inputs/basis';
import { provisionsOf } from '../inputs/benefit';
import { birthYearAt } from '../inputs/dating';
import type { Plan } from '../inputs/plan';
import type { Group } from '../inputs/scheme';
import { type Sex, SEXES } from '../inputs/sex';
import { partition, roughlyInOrder } from './partition';

/** Whose lives a pension depends on. A year of birth is 0 where it makes no difference. */
export interface Lives {
  readonly sex: Sex | undefined;
  readonly birthYear: number;
  /** Undefined for as the basis assumes. */
  readonly spouseYounger?: number;
  readonly spouseBirthYear?: number;
}

function sexMatters({ plan, basis }: Group): boolean {
  return differsBySex(basis) || !!(plan.uses & USES.sex);
}

function known(figure: number | undefined): number | undefined {
  return Number.isNaN(figure) ? undefined : figure;
}

/** Reads the lives of any row. */
export function livesReader(group: Group): (columns: MemberColumns, row: number) => Lives {
  const bySex = sexMatters(group);
  const date = isGenerational(group.basis) ? group.basis.valuationDate : undefined;
  return ({ age, sex, birthYear, spouseYounger, spouseBirthYear, yearsAgo }, row) => ({
    sex: bySex ? SEXES[sex?.[row] ?? 0] : undefined,
    birthYear: date ? (known(birthYear?.[row]) ?? birthYearAt(date, age[row] + (yearsAgo?.[row] ?? 0))) : 0,
    spouseYounger: known(spouseYounger?.[row]),
    spouseBirthYear: date && known(spouseBirthYear?.[row]),
  });
}

/** What members must have in common to meet the same times, rates and annuities. */
function keysOf(group: Group, actives: Actives): ArrayLike<number>[] {
  const { columns } = actives;
  const generational = isGenerational(group.basis);
  const dated = group.plan.uses & USES.calendar || group.basis.payGrowthByYear;
  const livesOf = livesReader(group);
  return [
    columns.age,
    sexMatters(group) && columns.sex,
    columns.retirementAge,
    columns.retiresIn,
    columns.spouseYounger,
    generational && columnFor(actives, (row) => livesOf(columns, row).birthYear),
    generational && columns.spouseBirthYear,
    dated && columns.yearsAgo,
  ].filter((key) => !!key);
}

/** Reports that walk the same members many times sort them once. */
const sortings = new WeakMap<Actives, { keys: ArrayLike<number>[]; sets: Int32Array[] }>();

function alike(actives: Actives, keys: ArrayLike<number>[]): Int32Array[] {
  const known = sortings.get(actives);
  if (known?.keys.length === keys.length && known.keys.every((key, at) => key === keys[at])) return known.sets;
  const sets = partition(roughlyInOrder(actives.rows, actives.columns.service), keys);
  sortings.set(actives, { keys, sets });
  return sets;
}

/**
 * The rows in batches. In order of service, members meet a threshold in runs, which a processor takes far faster than a
 * mixture. Exits at any moment are integrated between each member's own thresholds, so one member at a time.
 */
export function batchesOf(group: Group, actives: Actives): Int32Array[] {
  const most = group.basis.exitTiming === 'continuous' ? 1 : BATCH_SIZE;
  return alike(actives, keysOf(group, actives)).flatMap((rows) => {
    const count = Math.ceil(rows.length / most);
    const size = Math.ceil(rows.length / count);
    return count === 1 ? rows : Array.from({ length: count }, (_, at) => rows.subarray(at * size, (at + 1) * size));
  });
}

/** A batch costs as much as this many members, whoever is in it. */
const BATCH_COST = 125;
const CONTINUOUS_EXITS_A_YEAR = 6;

/** The work of going through the careers of some batches, in members × years. */
export function memberYears({ plan, basis }: Group, columns: MemberColumns, batches: readonly Int32Array[]): number {
  const work = sumOf(
    batches,
    (rows) => (BATCH_COST + rows.length) * Math.max(1, yearsToRetirement(plan, columns, rows[0])),
  );
  return basis.exitTiming === 'continuous' ? CONTINUOUS_EXITS_A_YEAR * work : work;
}

function isMergeable({ benefits, memberContribution: paid }: Plan): boolean {
  const terms = benefits.flatMap(provisionsOf).every(({ condition, amount, earned, payout }) => {
    const others = [condition, payout.startAge, payout.pensionGrowth, payout.annuityFactor ?? condition];
    return !earned && isLinear(amount) && boundsOf(amount).least >= 0 && others.every(isImpersonal);
  });
  return terms && (!paid || (paid.isShare ? isImpersonal(paid.formula) : isLinear(paid.formula)));
}

/** Members of the same whole age and service as one, at their mean pay, wherever that changes no total. */
export function merged(group: Group, actives: Actives): Actives {
  const { columns, rows } = actives;
  const { age, service, pay, count, accrued } = columns;
  if (rows.length < 2 || !isMergeable(group.plan)) return actives;
  for (let at = 0; at < rows.length; at++)
    if (!Number.isInteger(age[rows[at]]) || !Number.isInteger(service[rows[at]])) return actives;
  const sets = partition(rows, [...keysOf(group, actives), service]);
  const means = { count: new Float64Array(age.length), pay: new Float64Array(age.length), accrued: accrued?.slice() };
  for (const set of sets) {
    let heads = 0;
    let payroll = 0;
    let past = 0;
    for (let at = 0; at < set.length; at++) {
      const weight = count ? count[set[at]] : 1;
      heads += weight;
      payroll += weight * pay[set[at]];
      if (accrued) past += weight * accrued[set[at]];
    }
    means.count[set[0]] = heads;
    means.pay[set[0]] = heads && payroll / heads;
    if (means.accrued) means.accrued[set[0]] = heads && past / heads;
  }
  return { columns: { ...columns, ...means }, rows: Int32Array.from(sets, (set) => set[0]) };
}

/** Members who are valued side by side: of one age, with one date of retirement, and on the same life tables. */
export class Batch {
  readonly size: number;
  readonly age: number = NaN;
  readonly yearsAgo: number = NaN;
  readonly service: Column;
  readonly pay: Column;
  readonly count: Column;
  private balances: Column | undefined = undefined;
  private details: Map<string, Column> | undefined = undefined;

  constructor(
    readonly columns: MemberColumns,
    readonly rows: Int32Array,
    readonly lives: Lives,
    readonly arithmetic: Arithmetic,
  ) {
    arithmetic.open((this.size = rows.length));
    this.age = columns.age[rows[0]];
    this.yearsAgo = columns.yearsAgo?.[rows[0]] ?? 0;
    this.service = arithmetic.watched(this.gathered(columns.service));
    this.pay = this.gathered(columns.pay);
    this.count = columns.count ? this.gathered(columns.count) : ONES;
  }

  get accrued(): Column {
    return (this.balances ??= this.columns.accrued ? this.gathered(this.columns.accrued) : ZEROS);
  }

  /** The members' figures out of a column by census row. */
  gathered(figures: Float64Array): Column {
    const { rows, size } = this;
    if (size === 1) return shared(figures[rows[0]]);
    const values = this.arithmetic.lastingArray();
    for (let i = 0; i < size; i++) values[i] = figures[rows[i]];
    return columnOf(values);
  }

  /** Puts the members' figures into a column by census row. */
  scatter(column: Column, figures: Float64Array): void {
    for (let i = 0; i < this.size; i++) figures[this.rows[i]] = column.at(i);
  }

  /** What a formula takes from the members' rows; NaN where a row cannot give it. */
  detail(detail: Detail): Column {
    const { arithmetic, rows } = this;
    let column = (this.details ??= new Map()).get(detail.key);
    if (column) return column;
    const read = this.columns.details(detail);
    column = arithmetic.each((i) => {
      try {
        return read(rows[i]);
      } catch (error) {
        if (error instanceof InputError) return NaN;
        throw error;
      }
    });
    this.details.set(detail.key, (column = arithmetic.keep(arithmetic.settled(column))));
    return column;
  }

  /** The time at which each member has a length of service. */
  timeAt(service: Column): Column {
    const inStep = service.values === this.service.values && service.scale === this.service.scale;
    return inStep ? shared(service.shift - this.service.shift) : this.arithmetic.subtract(service, this.service);
  }

  /** The sum of a figure per head over the members. */
  total(perHead: Column): number {
    return this.arithmetic.dot(this.count, perHead);
  }
}
