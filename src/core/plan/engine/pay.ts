import { NOISE } from '../../numeric';
import type { Assumption } from '../inputs/assumption';
import { type Basis, firstRiseYear, inBasis } from '../inputs/basis';
import type { Sex } from '../inputs/sex';

/** How pay moves: along the scale, and with general growth. Nothing else in the engine moves it. */

/** The general level of pay at a time from the valuation, for 1 at the valuation. */
export type PayIndex = (time: number) => number;

export function assumedIndex({ payGrowth, payGrowthByYear: byYear, valuationDate }: Basis): PayIndex {
  if (!byYear || !valuationDate) return payGrowth === 0 ? () => 1 : (time) => (1 + payGrowth) ** time;
  const first = firstRiseYear(valuationDate) - byYear.firstYear;
  const growth = (year: number): number =>
    1 + (first + year < 0 ? (byYear.before ?? byYear.rates[0]) : (byYear.rates[first + year] ?? payGrowth));
  const ahead = [1];
  const behind = [1];
  return (time) => {
    const year = Math.floor(time);
    while (ahead.length <= year) ahead.push(ahead[ahead.length - 1] * growth(ahead.length - 1));
    while (behind.length <= -year) behind.push(behind[behind.length - 1] / growth(-behind.length));
    return (year < 0 ? behind[-year] : ahead[year]) * growth(year) ** (time - year);
  };
}

/** An age with a length of service. */
export interface Standing {
  readonly age: number;
  readonly service: number;
}

/** A basis's pay scale for one sex: the scale by age times any scale by service. */
export class PayScale {
  readonly byService: boolean;
  private readonly known: (number | undefined)[] = [];
  private readonly select: number;
  private readonly scale: Assumption | undefined;
  private readonly isStepped: boolean;

  constructor(
    basis: Basis,
    private readonly sex: Sex | undefined,
  ) {
    this.scale = basis.columns.payScale;
    this.isStepped = basis.yearsRunFrom === 'valuation date';
    this.select = (this.scale?.lastService ?? -1) + 1;
    this.byService = this.select > 0;
  }

  /** At a whole age. */
  at(age: number, service: number): number {
    const years = Math.min(this.select, Math.max(0, Math.floor(service + NOISE)));
    const at = age * (this.select + 1) + years;
    return this.known[at] ?? (this.known[at] = inBasis(() => this.lookUp(age, years)));
  }

  has(age: number): boolean {
    const { scale } = this;
    return !scale?.byAge || !!scale.exactly(this.sex, age, undefined);
  }

  /**
   * At any age, and level before the table's first. From birthdays it is linear between them, so that the first rise
   * at a fractional age is a part rise; from the valuation date it is that of the whole age.
   */
  near(age: number, service: number): number {
    const { scale } = this;
    if (!scale) return 1;
    const { firstAge } = scale;
    const whole = Math.floor(Math.max(age, firstAge === Infinity ? 0 : firstAge) + NOISE);
    const here = this.at(whole, service);
    if (age - whole < NOISE || this.isStepped) return here;
    const years = Math.max(0, Math.floor(service + NOISE));
    return scale.find(this.sex, whole + 1, years) ? here + (age - whole) * (this.at(whole + 1, service) - here) : here;
  }

  /** Pay at one standing for 1 at another, before general growth. */
  ratio(from: Standing, to: Standing): number {
    return this.near(to.age, to.service) / this.near(from.age, from.service);
  }

  /** The age itself or, where the scale stops short of it, the last age from `least` on that the scale has. */
  reached(age: number, least: number): number {
    let whole = Math.floor(age + NOISE);
    if (whole <= least || this.has(whole)) return age;
    while (whole > least && !this.has(whole)) whole--;
    return whole;
  }

  private lookUp(age: number, service: number): number {
    const { scale } = this;
    if (!scale) return 1;
    const merit = scale.byAge ? scale.held(this.sex, undefined, service, true) : undefined;
    const value = merit === undefined ? scale.at(this.sex, age, service) : merit * scale.at(this.sex, age, Infinity);
    if (value > 0) return value;
    throw scale.refusal('basis.scaleZero', { age });
  }
}
