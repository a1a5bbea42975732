import { refusal } from '../messages';
import { span } from '../numeric';
import type { Census } from '../plan/inputs/census';
import { whittakerHenderson } from './graduation';

/** How a pay scale is measured. `smoothing` is the weight of smoothness in Whittaker–Henderson. */
export interface ScaleSettings {
  /** The age whose scale is 1. */
  readonly baseAge: number;
  /** The scale is level after it. */
  readonly peakAge?: number;
  readonly lastAge?: number;
  readonly smoothing: number;
  /** Which rows count. */
  readonly includes?: (row: number) => boolean;
}

/** Mean pay by whole age, smoothed by Whittaker–Henderson with head counts as weights, and divided by pay at the base age. */
export function payScale(
  census: Census & { readonly age: ArrayLike<number> },
  { baseAge, peakAge = Infinity, lastAge, smoothing, includes }: ScaleSettings,
): { age: number; payScale: number; meanPay?: number; exposure: number }[] {
  const heads: number[] = [];
  const totals: number[] = [];
  Array.from(census.age).forEach((exact, row) => {
    const age = Math.floor(exact);
    const count = census.count?.[row] ?? 1;
    const pay = census.pay?.[row] ?? 0;
    if ((census.status && census.status[row] !== 'active') || count === 0 || includes?.(row) === false) return;
    if (pay === 0 || age === 0) {
      const error = refusal('experience.blankPay');
      throw census.blame?.(error, row) ?? error;
    }
    heads[age] = (heads[age] ?? 0) + count;
    totals[age] = (totals[age] ?? 0) + count * pay;
  });
  if (heads.length === 0) throw refusal('experience.noActives');
  const ages = span(Math.min(baseAge, heads.findIndex(Boolean)), Math.max(baseAge, heads.length - 1, lastAge ?? 0));
  const means = ages.map((age) => (heads[age] ? totals[age] / heads[age] : undefined));
  const smooth = whittakerHenderson(
    means.map((mean) => mean ?? 0),
    ages.map((age) => heads[age] ?? 0),
    smoothing,
  );
  const levelled = (age: number): number => smooth[Math.max(0, Math.min(age, peakAge) - ages[0])];
  const bad = ages.find((age) => !(levelled(age) > 0));
  if (bad !== undefined) throw refusal('experience.payNotPositive', { age: bad });
  return ages.flatMap((age, at) =>
    age > (lastAge ?? Infinity)
      ? []
      : { age, payScale: levelled(age) / levelled(baseAge), meanPay: means[at], exposure: heads[age] ?? 0 },
  );
}
