import { InputError, located, shown } from '../errors';
import { Life } from '../life/status';
import { integral, NOISE, sum } from '../numeric';
import type { Sex } from './assumption';
import type { Basis } from './basis';
import type { Mortality } from './mortality';
import { CAUSES, DEATH, RETIREMENT, WITHDRAWAL } from './plan';

/** The exits of one year of age. */
export interface YearOfAge {
  /** The share who retire on the birthday that opens it. */
  readonly exact: number;
  /** Dependent rates for each of `CAUSES`, among those who do not. */
  readonly rates: readonly number[];
  readonly total: number;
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

const LONGEST = 128;

/** Looks up a basis's exits and pay scale for one sex, and remembers what it has worked out. */
export class Decrements {
  private readonly years: (YearOfAge | undefined)[] = [];
  private readonly scales: (number | undefined)[] = [];
  private readonly select: number;

  constructor(
    private readonly basis: Basis,
    private readonly mortality: Mortality,
    private readonly sex: Sex | undefined,
  ) {
    this.select = Math.min(
      LONGEST,
      Math.max(-1, ...Object.values(basis.columns).map(({ lastService }) => lastService)) + 1,
    );
  }

  /** At a whole age and whole years of service. */
  year(age: number, service: number): YearOfAge {
    const select = Math.min(service, this.select);
    try {
      return (this.years[age * (this.select + 1) + select] ??= this.workOut(age, select));
    } catch (error) {
      throw located(error, 'basis', '基礎率');
    }
  }

  /** The pay scale at a whole age: the scale by age times any scale by service. */
  scale(age: number, service: number): number {
    const select = Math.min(service, this.select);
    return (this.scales[age * (this.select + 1) + select] ??= this.lookUpScale(age, select));
  }

  /** The pay scale at any age, linear between birthdays, and level beyond the table's ends. */
  scaleNear(age: number, service: number): number {
    const { payScale } = this.basis.columns;
    if (!payScale) return 1;
    const whole = Math.floor(Math.max(age, payScale.firstAge === Infinity ? 0 : payScale.firstAge) + NOISE);
    const years = Math.max(0, Math.floor(service + NOISE));
    const here = this.scale(whole, years);
    if (age - whole < NOISE || !payScale.find(this.sex, whole + 1, years)) return here;
    return here + (age - whole) * (this.scale(whole + 1, years) - here);
  }

  private lookUpScale(age: number, service: number): number {
    const { payScale } = this.basis.columns;
    if (!payScale) return 1;
    try {
      const merit = payScale.byAge && payScale.exactly(this.sex, undefined, Math.min(service, payScale.lastService));
      const value =
        typeof merit === 'number' ? merit * payScale.at(this.sex, age, Infinity) : payScale.at(this.sex, age, service);
      if (value > 0) return value;
      throw payScale.error('is blank or 0; give more than 0', 'が空白または0です', age);
    } catch (error) {
      throw located(error, 'basis', '基礎率');
    }
  }

  private workOut(age: number, service: number): YearOfAge {
    const { columns, exitFactors } = this.basis;
    const exact = columns.exactRetirement?.find(this.sex, age, service) ?? 0;
    const given = CAUSES.map((cause, at) => {
      const column = columns[cause];
      return !column || (at === RETIREMENT && age < column.firstAge && column.byAge)
        ? 0
        : column.at(this.sex, age, service);
    });
    const rates = this.asDependent(given, age);
    if (columns.lx && exact < 1) this.fitToSurvivors(rates, exact, age, service);
    const total = sum(rates);
    if (total > 1 + NOISE || (this.basis.rateKind !== 'forces' && given.some((rate) => rate > 1))) {
      throw new InputError(
        `the exit rates at age ${age} come to ${shown(Math.max(total, sum(given)))}, which is over 1. Write 5% as 0.05, or put the unit in the header.`,
        `${age}歳の脱退率の合計が${shown(Math.max(total, sum(given)))}で、1を超えています。5% は 0.05 と書くか、見出しに単位を付けてください。`,
      );
    }
    const varied = rates.map((rate, at) => rate * exitFactors[at]);
    const excess = Math.max(1, sum(varied));
    return {
      exact,
      rates: varied.map((rate) => rate / excess),
      total: total > 1 - NOISE && sum(varied) >= total ? 1 : sum(varied) / excess,
    };
  }

  private asDependent(given: readonly number[], age: number): number[] {
    const { rateKind, mortalityInService } = this.basis;
    const table = mortalityInService ? this.mortality.base(this.sex) : undefined;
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
    const [start, end] = [lx.at(this.sex, age, service) * (1 - exact), lx.at(this.sex, age + 1, service)];
    if (start === 0) throw lx.error('is 0, but a member is of that age', 'が0ですが、その年齢の加入者がいます', age);
    const rest = (start - end) / start - sum(rates);
    // Printed tables round both lx and the rates.
    const rounding = 1e-5 + (start >= 100 ? 1 / start : 0);
    if (withdrawal ? Math.abs(rest) > rounding : rest < -NOISE) {
      throw end > start
        ? lx.error('rises', 'が増えています', age + 1)
        : lx.error('does not agree with the exit rates; give one or the other', 'が脱退率と合いません', age + 1);
    }
    if (!withdrawal) rates[WITHDRAWAL] = Math.max(0, rest);
  }
}
