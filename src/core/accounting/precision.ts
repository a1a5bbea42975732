import { refusal, text } from '../messages';
import { type Term, term } from '../messages/accounting-terms';
import { Exact, round } from '../rounding';
import type { PlanAccounts } from './accounts';

type Working =
  | 'interestCost'
  | 'expectedReturn'
  | 'obligationLoss'
  | 'experienceLoss'
  | 'assetLoss'
  | 'actualReturn'
  | 'openingProvision'
  | 'layers'
  | 'amortization';

const NOT_MONEY = /^year$|(Rate|Years|Months)$/;
/** The most that is put down to rounding, as a share of the plan's size. */
const MOST_ROUNDING = 1e-3;
/** Amounts that cancel leave less than this share of the plan behind. */
export const CANCELLED = 1e-12;

/** Rounds a plan's amounts, and judges whether two figures for one thing agree. */
export class Precision {
  /** The accounts with every amount rounded. */
  readonly accounts: PlanAccounts;
  private readonly size: number;
  /** How far rounding has moved the amounts given, in all. */
  private moved = 0;

  constructor(
    given: PlanAccounts,
    readonly decimals?: number,
  ) {
    const money = (amount: number): number => {
      const rounded = this.round(amount);
      this.moved += Math.abs(rounded - amount);
      return rounded;
    };
    const figures = Object.entries(given).map(([key, value]) => [
      key,
      typeof value === 'number' && !NOT_MONEY.test(key) ? money(value) : value,
    ]);
    this.accounts = {
      ...(Object.fromEntries(figures) as PlanAccounts),
      layers: given.layers?.map((layer) => ({ ...layer, balance: money(layer.balance) })),
    };
    const { openingObligation = 0, closingObligation = 0, openingAssets = 0, closingAssets = 0 } = given;
    this.size = Math.max(openingObligation, closingObligation, openingAssets, closingAssets);
  }

  round(amount: number): number {
    return round(amount, this.decimals);
  }

  /** A sum of amounts, without what floating point leaves where they cancel. */
  tidy(amount: number): number {
    return Math.abs(amount) < CANCELLED * this.size ? 0 : this.round(amount);
  }

  /** Refuses a figure that differs from its working by a unit of its own last digit, or by a thousandth of the plan. */
  foot(key: Term, given: number | undefined, worked: number, working: Working): void {
    if (given === undefined) return;
    const unit = Math.min(10 ** -new Exact(given).decimalPlaces(), MOST_ROUNDING * this.size);
    const difference = this.tidy(given - worked);
    if (difference === 0 || Math.abs(given - worked) < 0.999 * unit + this.moved) return;
    throw refusal('accounts.doesNotFoot', {
      given,
      working: text(`accounts.working.${working}`),
      worked,
      difference: Number(difference.toPrecision(11)),
    }).at(term(key));
  }
}
