import type { AgeConvention, ServiceConvention } from '../../dates/age';
import { addDays, addYears, type CalendarDate } from '../../dates/calendar';
import { located } from '../../errors';
import type { Improvement } from '../../life/improvement';
import type { Method } from '../../life/status';
import type { LifeTable } from '../../life/table';
import { refusal, text } from '../../messages';
import { withoutUndefined } from '../../objects';
import type { Assumption } from './assumption';
import { type Cause, CAUSES } from './cause';
import { type BySex, isSplit } from './sex';

export type ExitTiming = 'end' | 'middle' | 'start' | 'continuous';
export type RateKind = 'dependent' | 'independent' | 'forces';
/** The first intake comes a year from now, today, or evenly from today. */
export type EntryTiming = 'next year' | 'now' | 'continuous';

export interface Entrants {
  readonly age: number;
  /** A year's number and pay per head; each is derived from the stationary assumption when left out. */
  readonly count?: number;
  readonly pay?: number;
  readonly timing: EntryTiming;
  /** How many intakes there are; Infinity for ever. */
  readonly years: number;
  /** Groups that have the same pool share one `count` among them, by head count. */
  readonly pool?: number;
}

/** General pay growth by the calendar year in which the rise falls. After the last, the basis's `payGrowth` applies. */
export interface GrowthByYear {
  readonly firstYear: number;
  readonly rates: readonly number[];
  /** The growth before the first year. Without it, past years take the first rate. */
  readonly before?: number;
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
  readonly payGrowthByYear?: GrowthByYear;
  /** By default, from birthday to birthday. */
  readonly yearsRunFrom?: 'birthday' | 'valuation date';
  /** The pay that accrued benefits rest on; by default this year's. */
  readonly accruedPay?: 'this year' | 'last year';
  /** An average of pay ends with the year of exit, which is the default, or with the exit itself. */
  readonly averagePayOver?: 'years' | 'months';

  /** After exit. Each of the next three is this too, unless it is given. */
  readonly mortality: BySex<LifeTable>;
  /** Before a pension starts, as far as the table goes. */
  readonly deferredMortality?: BySex<LifeTable>;
  readonly disabledMortality?: BySex<LifeTable>;
  /** By the spouse's own sex. */
  readonly spouseMortality?: BySex<LifeTable>;
  readonly mortalityMultiplier: BySex<number>;
  /** A further factor on mortality that leaves deaths in service alone: for sensitivities and prescribed bases. */
  readonly afterExitFactor?: BySex<number>;
  /** The plan's own basis, where this one is prescribed. It still converts capital to pensions, and gives deaths in service. */
  readonly own?: Basis;
  readonly improvement: BySex<Improvement>;
  readonly baseYear?: number;
  /** Deaths in service follow `mortality`, with its multiplier and its improvement. */
  readonly mortalityInService: boolean;
  readonly annuityMethod: Method;
  readonly marriedShare: number;
  /** The years by which a husband is older than his wife. */
  readonly spouseAgeDifference: number;

  readonly entrants?: Entrants;
  /** What an entrant has in the census columns that the plan's formulas read, by header. */
  readonly entrantColumns?: Readonly<Record<string, string | number>>;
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

/** Runs a look-up, naming the basis in any error. */
export function inBasis<T>(lookUp: () => T): T {
  try {
    return lookUp();
  } catch (error) {
    throw located(error, text('place.basis'));
  }
}

/** The calendar year in which the first rise after the valuation falls. */
export function firstRiseYear(valuationDate: CalendarDate): number {
  return addDays(valuationDate, 1).year + 1;
}

export function isGenerational({ improvement, own }: Basis): boolean {
  return Object.values(improvement).some((rates) => rates !== undefined) || (!!own && isGenerational(own));
}

/**
 * A basis with its defaults filled in, once it is known to hold together.
 * @example defineBasis({ payGrowth: 0.01, mortality: { all: BUILT_IN_TABLES.JP23M.table } })
 */
export function defineBasis(given: Partial<Basis> = {}): Basis {
  const basis = { ...BASIS_DEFAULTS, ...withoutUndefined(given) };
  const { columns, valuationDate, payGrowthByYear: growth } = basis;
  if (basis.mortalityInService && columns.death) throw refusal('basis.twoWays', { what: text('word.deathInService') });
  if (columns.lx && basis.rateKind !== 'dependent') throw refusal('basis.twoWays', { what: text('word.serviceTable') });
  if (isGenerational(basis) && !(basis.baseYear && valuationDate)) throw refusal('basis.improvementDates');
  if (growth && !valuationDate) throw refusal('basis.growthDate');
  if (growth && valuationDate && growth.before === undefined && growth.firstYear > firstRiseYear(valuationDate))
    throw refusal('basis.growthStarts', { first: growth.firstYear, needed: firstRiseYear(valuationDate) });
  if (![basis.payGrowth, ...(growth?.rates ?? [])].every((rate) => Math.abs(rate) < 1))
    throw refusal('basis.growthRate');
  return basis;
}

export function differsBySex(basis: Basis): boolean {
  const { mortality, deferredMortality, disabledMortality, spouseMortality, mortalityMultiplier } = basis;
  const values = [mortality, deferredMortality, disabledMortality, spouseMortality, mortalityMultiplier];
  return (
    basis.spouseAgeDifference !== 0 ||
    (!!basis.own && differsBySex(basis.own)) ||
    Object.values(basis.columns).some(({ bySex }) => bySex) ||
    [...values, basis.afterExitFactor, basis.improvement].some((bySex) => bySex && isSplit(bySex))
  );
}

/** The basis with mortality after exit multiplied, for men and for women. */
export function withMortalityTimes(basis: Basis, male: number, female = male): Basis {
  return { ...basis, afterExitFactor: male === female ? { all: male } : { male, female } };
}

/** The basis with the rate of one cause multiplied. */
export function withExitsTimes(basis: Basis, cause: Cause, factor: number): Basis {
  const exitFactors = CAUSES.map((each, at) => (basis.exitFactors[at] ?? 1) * (each === cause ? factor : 1));
  return { ...basis, exitFactors };
}

/** The basis with general pay growth raised in every year. */
export function withPayGrowthPlus(basis: Basis, points: number): Basis {
  const growth = basis.payGrowthByYear;
  return {
    ...basis,
    payGrowth: basis.payGrowth + points,
    payGrowthByYear: growth && {
      firstYear: growth.firstYear,
      rates: growth.rates.map((rate) => rate + points),
      before: growth.before === undefined ? undefined : growth.before + points,
    },
  };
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
