import type { InputError } from '../errors';
import { refusal } from '../messages';
import { snap } from '../numeric';
import { type Law, lawDeath } from './laws';

/** How deaths fall between whole ages. `exact` follows the table's own law. */
export type Fractional = 'udd' | 'constant force' | 'balducci' | 'exact';

/** A table whose last rate is below this was cut short; at or above it, the table is taken to be at its end. */
export const CLOSING_RATE = 0.25;
export const RADIX = 100_000;

/** Yearly death rates from `firstAge` on. */
export class LifeTable {
  /** Ends with 1, unless the table is cut short. */
  readonly q: readonly number[];
  readonly cutShort: boolean;
  private survivorsAtWholeAges?: number[];

  /** Whoever outlives the rates dies within a year of their end. */
  constructor(
    readonly firstAge: number,
    rates: readonly number[],
    readonly radix = RADIX,
    readonly law?: Law,
  ) {
    if (rates.length === 0) throw refusal('life.emptyTable');
    const certain = rates.indexOf(1);
    this.cutShort = certain < 0 && rates[rates.length - 1] < CLOSING_RATE;
    if (certain < 0) this.q = this.cutShort ? rates : [...rates, 1];
    else this.q = certain === rates.length - 1 ? rates : rates.slice(0, certain + 1);
  }

  static fromSurvivors(firstAge: number, survivors: readonly number[]): LifeTable {
    const rates: number[] = [];
    for (let at = 1; at < survivors.length; at++) {
      const before = survivors[at - 1];
      const after = survivors[at];
      if (after > before) throw refusal('life.survivorsRise', { age: firstAge + at, before, after });
      if (before > 0) rates.push((before - after) / before);
    }
    return new LifeTable(firstAge, rates, survivors[0]);
  }

  /** The first age that the table says nothing about: ω, unless it is cut short. */
  get endAge(): number {
    return this.firstAge + this.q.length;
  }

  /** q at a whole age. */
  rate(age: number): number {
    this.checkReaches(age);
    if (age < this.endAge) return this.q[age - this.firstAge];
    if (this.cutShort) throw this.cutShortError();
    return 1;
  }

  /** l at any age. */
  survivors(exactAge: number, fractional: Fractional = 'udd'): number {
    const age = snap(exactAge);
    this.checkReaches(age);
    const l = (this.survivorsAtWholeAges ??= this.accumulate());
    if (age > this.endAge) return 1 - this.rate(age);
    const whole = Math.floor(age);
    const start = l[whole - this.firstAge];
    return age === whole ? start : start * (1 - this.dyingWithin(whole, age - whole, fractional));
  }

  /** l(from) − l(to), without the loss of digits that the subtraction would bring. */
  deaths(from: number, to: number, fractional: Fractional = 'udd'): number {
    let total = 0;
    const start = snap(from);
    const end = snap(to);
    if (this.cutShort && end > this.endAge) throw this.cutShortError();
    for (let age = Math.floor(start); age < Math.min(end, this.endAge); age++) {
      const share =
        this.dyingWithin(age, Math.min(end - age, 1), fractional) -
        this.dyingWithin(age, Math.max(start - age, 0), fractional);
      total += this.survivors(age) * share;
    }
    return total;
  }

  checkReaches(age: number): void {
    if (age >= this.firstAge) return;
    throw refusal('life.belowTable', { age, firstAge: this.firstAge });
  }

  cutShortError(): InputError {
    return refusal('life.cutShort', { lastAge: this.endAge - 1 });
  }

  requireLaw(): Law {
    if (this.law) return this.law;
    throw refusal('life.needsLaw');
  }

  /** The probability of dying within the fraction `t` of a year from the whole age `age`. */
  private dyingWithin(age: number, t: number, fractional: Fractional): number {
    const q = this.q[age - this.firstAge];
    if (t === 0) return 0;
    if (t === 1) return q;
    switch (fractional) {
      case 'udd':
        return t * q;
      case 'constant force':
        return -Math.expm1(t * Math.log1p(-q));
      case 'balducci':
        return (t * q) / (1 - (1 - t) * q);
      case 'exact':
        return lawDeath(this.requireLaw(), age, t);
    }
  }

  private accumulate(): number[] {
    const l = [this.radix];
    for (const q of this.q) l.push(l[l.length - 1] * (1 - q));
    return l;
  }
}
