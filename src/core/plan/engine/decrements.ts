import type { LifeTable } from '../../life/table';
import { Life } from '../../life/status';
import { refusal } from '../../messages';
import { integral, NOISE, sum, sumOf } from '../../numeric';
import { type Column, shared } from '../formula/column';
import { type Basis, inBasis } from '../inputs/basis';
import { CAUSES } from '../inputs/cause';
import type { Sex } from '../inputs/sex';

/** The exits of one year of age, at one length of service. */
export interface YearOfAge {
  /** The share who retire on the birthday that opens it. */
  readonly exact: number;
  /** Dependent rates for each of `CAUSES`, among those who do not. */
  readonly rates: readonly number[];
  readonly total: number;
  /** The part of the total that comes from tables by service, whose year runs from an anniversary of entry. */
  readonly byService: number;
}

interface SharedRates {
  readonly rates: readonly Column[];
  readonly leaving: Column;
}

const WITHDRAWAL = CAUSES.indexOf('withdrawal');
const DEATH = CAUSES.indexOf('death');

/**
 * What a year's rates are multiplied by for a stretch of it, with exits spread evenly over the year: t / (1 − s·q),
 * where s is how much of the year of age, or of service, has gone.
 */
export function shareOfYear(year: YearOfAge, length: number, ageGone: number, serviceGone: number): number {
  return length / (1 - ageGone * (year.total - year.byService) - serviceGone * year.byService);
}

/** The same under a constant force: (1 − pᵗ) / q. */
export function shareAtConstantForce({ total }: YearOfAge, length: number): number {
  return total === 0 || length === 1 ? length : -Math.expm1(length * Math.log1p(-total)) / total;
}

/** Dependent rates from independent ones, each spread evenly over the year in its own table. */
function dependentRates(independent: readonly number[], surviving: (t: number) => number = () => 1): number[] {
  const others = (cause: number, t: number): number =>
    independent.reduce((p, q, at) => (at === cause ? p : p * (1 - t * q)), surviving(t));
  return independent.map((q, cause) => q && q * integral((t) => others(cause, t), 0, 1));
}

/** Dependent rates from forces that are constant over the year. */
function ratesFromForces(forces: readonly number[], surviving?: (t: number) => number): number[] {
  const total = sum(forces);
  const exposure = surviving
    ? integral((t) => Math.exp(-total * t) * surviving(t), 0, 1)
    : total && -Math.expm1(-total) / total;
  return forces.map((force) => force * exposure);
}

/** Past this service, no table is looked at again. */
const LONGEST = 128;

/** Looks up a basis's exits for one sex and year of birth, and remembers what it has worked out. */
export class Decrements {
  /** The service from which rates no longer change with it; 0 when they never do. */
  readonly select: number;
  private readonly years: (YearOfAge | undefined)[] = [];
  private readonly wholeYears: (SharedRates | undefined)[] = [];

  /** @param deaths Gives the life table, where deaths in service follow one. */
  constructor(
    private readonly basis: Basis,
    private readonly sex: Sex | undefined,
    private readonly deaths: () => LifeTable,
  ) {
    const services = Object.entries(basis.columns).map(([name, { lastService }]) =>
      name === 'payScale' ? -1 : lastService,
    );
    this.select = Math.min(LONGEST, Math.max(-1, ...services) + 1);
  }

  /** At a whole age and whole years of service. */
  year(age: number, service: number): YearOfAge {
    const select = Math.min(service, this.select);
    const at = age * (this.select + 1) + select;
    return this.years[at] ?? (this.years[at] = inBasis(() => this.workOut(age, select)));
  }

  /** The same for a whole step, where rates do not go by service. Every batch shares it. */
  wholeYear(age: number): SharedRates {
    if (this.wholeYears[age]) return this.wholeYears[age];
    const { rates, total } = this.year(age, 0);
    return (this.wholeYears[age] = { rates: rates.map(shared), leaving: shared(total) });
  }

  private workOut(age: number, service: number): YearOfAge {
    const { sex } = this;
    const { columns, exitFactors, rateKind } = this.basis;
    const { exactRetirement: onBirthday } = columns;
    const exact = onBirthday?.onlyAt(sex, age, service) ?? 0;
    const given = CAUSES.map((cause) => {
      const column = columns[cause];
      const tooYoung = cause === 'retirement' && column?.byAge && age < column.firstAge;
      return !column || tooYoung ? 0 : column.at(sex, age, service);
    });
    const rates = this.asDependent(given, age);
    if (columns.lx && exact < 1) this.fitToSurvivors(rates, exact, age, service);
    const total = sum(rates);
    if (total > 1 + NOISE || (rateKind !== 'forces' && given.some((rate) => rate > 1)))
      throw refusal('basis.overOne', { age, total: Math.max(total, sum(given)) });
    const varied = rates.map((rate, at) => rate * (exitFactors[at] ?? 1));
    const excess = Math.max(1, sum(varied));
    const isByService = (at: number): boolean => columns[CAUSES[at]]?.forService(sex, age, service) !== undefined;
    return {
      exact,
      rates: varied.map((rate) => rate / excess),
      total: total > 1 - NOISE && sum(varied) >= total ? 1 : sum(varied) / excess,
      byService: sumOf(varied, (rate, at) => (isByService(at) ? rate / excess : 0)),
    };
  }

  private asDependent(given: readonly number[], age: number): number[] {
    const { rateKind, mortalityInService } = this.basis;
    const table = mortalityInService ? this.deaths() : undefined;
    const life = table && new Life(table, age, table.law ? 'exact' : 'udd');
    if (rateKind === 'dependent') return given.map((rate, at) => (life && at === DEATH ? life.failing(0, 1) : rate));
    const surviving = life && ((t: number): number => life.alive(t));
    const rates = rateKind === 'forces' ? ratesFromForces(given, surviving) : dependentRates(given, surviving);
    const staying = given.reduce((p, rate) => p * (rateKind === 'forces' ? Math.exp(-rate) : 1 - rate), 1);
    if (life) rates[DEATH] = 1 - staying * life.alive(1) - sum(rates);
    return rates;
  }

  private fitToSurvivors(rates: number[], exact: number, age: number, service: number): void {
    const { lx, withdrawal } = this.basis.columns;
    if (!lx) return;
    const start = lx.at(this.sex, age, service) * (1 - exact);
    const end = lx.at(this.sex, age + 1, service);
    if (start === 0) throw lx.refusal('basis.lxZero', { age });
    const rest = (start - end) / start - sum(rates);
    // Printed tables round both lx and the rates.
    const rounding = 1e-5 + (start >= 100 ? 1 / start : 0);
    if (withdrawal ? Math.abs(rest) > rounding : rest < -NOISE)
      throw lx.refusal(end > start ? 'basis.lxRises' : 'basis.lxDiffers', { age: age + 1 });
    if (!withdrawal) rates[WITHDRAWAL] = Math.max(0, rest);
  }
}
