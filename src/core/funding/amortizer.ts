import { refusal } from '../messages';
import { continued, span, sumOf } from '../numeric';
import { needed } from './methods';
import type { FundPlan, Standing } from './standings';

/** The special contributions of a projection, as paid at the start of each year. Year 0 starts a new path. */
export interface Amortizer {
  /** The value of the payments that are already set, from this year on. */
  balance(year: number): number;
  /** Sets the payments again, so that they are worth the unfunded liability. */
  recalculate(year: number, unfunded: number): void;
  payment(year: number, unfunded: number): number;
}

/** A share of each year's unfunded liability, with nothing set for later years. */
function following(share: number, spread: boolean): Amortizer {
  return {
    balance: () => 0,
    recalculate: () => undefined,
    payment: (_, unfunded) => share * (spread ? unfunded : Math.max(0, unfunded)),
  };
}

/**
 * Layers that each run for the term. A loss makes a new layer. So does a gain where surpluses are spread; where they
 * are kept, it lowers the payments that are set in proportion, so that none is below 0 and none ends later.
 */
class Layers implements Amortizer {
  private readonly term: number;
  private readonly discounts: number[];
  /** A year's payment is its rate × its base: the payroll that was foreseen, or an index of growth. */
  private readonly bases: number[];
  private readonly rates: Float64Array;
  private readonly annuities: number[];
  /** What unforeseen rises have multiplied the base by. */
  private readonly indices: number[];
  private readonly spread: boolean;
  private readonly openingRate?: number;

  constructor({ rate, values, years, scenario = {} }: FundPlan, standings: readonly Standing[]) {
    const { amortizationYears: term = 0, amortizationGrowth: growth = 0 } = scenario;
    const onPayroll = scenario.amortization === 'payroll';
    this.term = term;
    this.spread = scenario.surplus === 'spread';
    this.openingRate = scenario.specialRate;
    this.discounts = span(0, term - 1).map((year) => (1 + rate) ** -year);
    this.bases = span(0, years + term).map((year) =>
      onPayroll ? needed(continued(values, year), 'payroll') : (1 + growth) ** year,
    );
    this.rates = new Float64Array(years + term);
    this.indices = standings.map(({ payIndex }) => (onPayroll ? payIndex : 1));
    this.annuities = this.indices.map(
      (index, year) => index * sumOf(this.discounts, (discount, later) => discount * this.bases[year + later]),
    );
  }

  balance(year: number): number {
    let total = 0;
    for (let later = 0; later < this.term; later++)
      total += this.rates[year + later] * this.bases[year + later] * this.discounts[later];
    return total * this.indices[year];
  }

  recalculate(year: number, unfunded: number): void {
    const { rates, term } = this;
    if (year === 0) {
      rates.fill(0).fill(this.openingRate ?? 0, 0, term);
      if (this.openingRate !== undefined) return;
    }
    const balance = this.balance(year);
    const wanted = this.spread ? unfunded : Math.max(0, unfunded);
    if (wanted === balance) return;
    if (wanted < balance && !this.spread) {
      for (let at = year; at < year + term; at++) rates[at] *= wanted / balance;
      return;
    }
    if (this.annuities[year] === 0) throw refusal('policy.noPayrollLeft', { year: year + 1 });
    const added = (wanted - balance) / this.annuities[year];
    for (let at = year; at < year + term; at++) rates[at] += added;
  }

  payment(year: number): number {
    return this.rates[year] * this.bases[year] * this.indices[year];
  }
}

export function amortizerOf(plan: FundPlan, standings: readonly Standing[]): Amortizer {
  const { rate, scenario = {} } = plan;
  const { amortization = 'none', amortizationYears = 0, amortizationShare = 0, amortizationGrowth = 0 } = scenario;
  const spread = scenario.surplus === 'spread';
  switch (amortization) {
    case 'level':
    case 'payroll':
    case 'layers':
      return new Layers(plan, standings);
    case 'rolling':
      return following(
        1 / sumOf(span(0, amortizationYears - 1), (year) => ((1 + amortizationGrowth) / (1 + rate)) ** year),
        spread,
      );
    case 'interest only':
      return following(rate / (1 + rate), spread);
    case 'percent':
    case 'none':
      return following(amortizationShare, spread);
  }
}
