import type { AgeConvention, ServiceConvention } from '../dates/age';
import { addYears, type CalendarDate } from '../dates/calendar';
import type { Improvement } from '../life/improvement';
import type { Method } from '../life/status';
import type { LifeTable } from '../life/table';
import type { Assumption } from './assumption';
import type { Cause } from './plan';

export type ExitTiming = 'end' | 'middle' | 'start' | 'continuous';
export type RateKind = 'dependent' | 'independent' | 'forces';
/** The first intake comes a year from now, today, or evenly from today. */
export type EntryTiming = 'next year' | 'now' | 'continuous';

/** One value for everyone, or one for each sex. */
export interface BySex<T> {
  readonly all?: T;
  readonly male?: T;
  readonly female?: T;
}

export interface Entrants {
  readonly age: number;
  /** A year's number and pay per head; each is derived from the stationary assumption when left out. */
  readonly count?: number;
  readonly pay?: number;
  readonly timing: EntryTiming;
  /** How many intakes there are; Infinity for ever. */
  readonly years: number;
}

/** What is assumed. */
export interface Basis {
  readonly exitTiming: ExitTiming;
  readonly rateKind: RateKind;
  /** `lx` implies the total of exits; what the other columns leave of it counts as withdrawal. */
  readonly columns: Readonly<Partial<Record<Cause | 'exactRetirement' | 'lx' | 'payScale', Assumption>>>;
  /** Factors on the dependent rate of each of `CAUSES`, for sensitivities. */
  readonly exitFactors: readonly number[];
  readonly payGrowth: number;
  readonly mortality: BySex<LifeTable>;
  readonly mortalityMultiplier: BySex<number>;
  readonly improvement: BySex<Improvement>;
  readonly baseYear?: number;
  /** Deaths in service follow `mortality`. */
  readonly mortalityInService: boolean;
  readonly annuityMethod: Method;
  readonly marriedShare: number;
  /** The years by which a husband is older than his wife. */
  readonly spouseAgeDifference: number;
  readonly entrants?: Entrants;
  readonly valuationDate?: CalendarDate;
  readonly ageConvention: AgeConvention;
  readonly serviceConvention: ServiceConvention;
}

/** Nobody leaves before retirement, and pay is level. */
export const BASIS_DEFAULTS: Basis = {
  exitTiming: 'end',
  rateKind: 'dependent',
  columns: {},
  exitFactors: [1, 1, 1, 1],
  payGrowth: 0,
  mortality: {},
  mortalityMultiplier: {},
  improvement: {},
  mortalityInService: false,
  annuityMethod: 'udd',
  marriedShare: 1,
  spouseAgeDifference: 0,
  ageConvention: 'months',
  serviceConvention: 'months',
};

export function differsBySex({ columns, mortality, mortalityMultiplier, improvement }: Basis): boolean {
  const split = ({ male, female }: BySex<unknown>): boolean => male !== undefined || female !== undefined;
  return Object.values(columns).some(({ bySex }) => bySex) || [mortality, mortalityMultiplier, improvement].some(split);
}

/** The basis with mortality after exit multiplied again, for men and for women. */
export function withMortalityTimes(basis: Basis, male: number, female = male): Basis {
  const { all = 1, male: men = all, female: women = all } = basis.mortalityMultiplier;
  const unisex = male === female && men === women;
  return { ...basis, mortalityMultiplier: unisex ? { all: men * male } : { male: men * male, female: women * female } };
}

/** The basis for someone who is sure to stay until retirement. */
export function withoutExits(basis: Basis): Basis {
  const { payScale } = basis.columns;
  return { ...basis, columns: payScale ? { payScale } : {}, mortalityInService: false };
}

/** The same basis at the next valuation date. */
export function aYearOn(basis: Basis): Basis {
  return { ...basis, valuationDate: basis.valuationDate && addYears(basis.valuationDate, 1) };
}

/** The basis with the rate of one of `CAUSES` multiplied. */
export function withExitsTimes(basis: Basis, cause: number, factor: number): Basis {
  return { ...basis, exitFactors: basis.exitFactors.map((old, at) => (at === cause ? old * factor : old)) };
}
