import { type CashFlow, presentValue } from '../interest/cash-flows';
import { NOISE, span, sumOf } from '../numeric';
import { type BondPrice, type HullWhite, priceAt } from './hull-white';

/** How the payments behind a reserve stand in later years. */
export interface Profile {
  readonly payments: readonly CashFlow[];
  readonly runsOff: boolean;
  /** A payment that falls on a year's end has left that day's reserve. */
  readonly paidAtEnd: boolean;
}

/** With exponents within ±1, a power series of this degree is exact to the last digit. */
const DEGREE = 18;

/** A sum of prices. Near today's curve it is a power series in x, which costs far less than an exponential for each. */
class Portfolio {
  private readonly centre: number;
  private readonly series = new Float64Array(DEGREE + 1);

  constructor(readonly prices: readonly BondPrice[]) {
    this.centre = prices.reduce((most, { sensitivity }) => Math.max(most, sensitivity), 0) / 2;
    for (const { level, sensitivity } of prices) {
      let term = level;
      for (let power = 0; power <= DEGREE; power++) {
        this.series[power] += term;
        term *= (this.centre - sensitivity) / (power + 1);
      }
    }
  }

  valueAt(x: number): number {
    if (Math.abs(this.centre * x) > 1) return sumOf(this.prices, (price) => priceAt(price, x));
    let total = 0;
    for (let power = DEGREE; power >= 0; power--) total = total * x + this.series[power];
    return total * Math.exp(-this.centre * x);
  }
}

/** The value of a reserve's payments on a simulated curve, over their value at the valuation rate. */
export class Revaluation {
  /** For each year, the price of each payment as a share of their value at the valuation rate. */
  private readonly shares: Portfolio[];

  constructor(curves: HullWhite, { payments, runsOff, paidAtEnd }: Profile, rate: number, years: number) {
    this.shares = span(0, years).map((year) => {
      const elapsed = runsOff ? year : 0;
      const from = elapsed + (paidAtEnd && elapsed > 0 ? NOISE : -NOISE);
      const left = payments
        .filter(({ time, amount }) => time > from && amount > 0)
        .map(({ time, amount }) => ({ time: Math.max(0, time - elapsed), amount }));
      const value = presentValue(rate, left);
      const prices = left.map(({ time, amount }) => {
        const { level, sensitivity } = curves.price(year, time);
        return { level: (level * amount) / value, sensitivity };
      });
      return new Portfolio(prices);
    });
  }

  hasPayments(year: number): boolean {
    return this.shares[year].prices.length > 0;
  }

  factor(year: number, x: number): number {
    return this.hasPayments(year) ? this.shares[year].valueAt(x) : 1;
  }
}
