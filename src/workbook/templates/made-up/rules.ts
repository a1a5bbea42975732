import { BASIS_HEADERS } from '../../../cells/plan/basis-keys';
import { span } from '../../../core/numeric';
import { round } from '../../../core/rounding';
import { FORMATS } from '../../looks';
import type { Entered } from '../../template';
import type { Wording } from '../wording';

/** The rules and assumptions of the made-up employer of the plan templates. */

export const UNIT_PRICE = 10_000;
export const SERVICE_POINTS = 10;
/** The points that a year earns in grades G1 to G5. */
export const GRADE_POINTS = [10, 20, 30, 40, 55];

export function payScale(age: number): number {
  const years = Math.min(age, 55) - 22;
  return round(1 + 0.04 * years - 0.0005 * years ** 2, 3);
}

export function assumedWithdrawal(age: number): number {
  return round(0.008 + 0.07 * 0.9 ** Math.max(0, age - 22), 4);
}

/** 支給率: months of final pay, by whole years of service. */
export function multiple(years: number): number {
  return round(0.6 * years + 0.01 * years ** 2, 2);
}

/** 自己都合乗率: the share that is paid on a voluntary exit. */
export function voluntaryFactor(years: number): number {
  return round(Math.min(1, 0.4 + 0.02 * years), 2);
}

export function groupNames(w: Wording): { career: string; general: string } {
  return { career: w.say('career', '総合職'), general: w.say('general', '一般職') };
}

/** The names by which a plan's keys refer to the columns of `serviceTable`. */
export function scaleNames(w: Wording): { scale: string; voluntary: string } {
  return { scale: w.say('scale', '支給率表'), voluntary: w.say('voluntary', '自己都合係数') };
}

export const SERVICE_TABLE_FORMATS = [FORMATS.plain, '0.00', '0.00'];

export function serviceTable(w: Wording): Entered[][] {
  const { scale, voluntary } = scaleNames(w);
  const rows = span(0, 45).map((years) => [years, multiple(years), voluntaryFactor(years)]);
  return [[w.word(BASIS_HEADERS, 'service'), scale, voluntary], ...rows];
}

/** Age, rate of withdrawal and pay scale. */
export type Rates = readonly (readonly Entered[])[];

export const AGES = span(18, 61);
export const RATES_IN_FORCE: Rates = AGES.map((age) => [age, assumedWithdrawal(age), payScale(age)]);
export const AGE_TABLE_FORMATS = [FORMATS.plain, FORMATS.percent, FORMATS.ratio];

export function ageTable(w: Wording, rates: Rates): Rates {
  return [w.words(BASIS_HEADERS, ['age', 'withdrawal', 'payScale']), ...rates];
}
