import { InputError } from '../errors';
import { span } from '../numeric';
import type { Census } from '../plan/census';
import { whittakerHenderson } from './graduation';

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
  census: Census,
  { baseAge, peakAge = Infinity, lastAge, smoothing, includes }: ScaleSettings,
): { age: number; payScale: number; meanPay?: number; exposure: number }[] {
  const [heads, totals]: number[][] = [[], []];
  census.age.forEach((exact, row) => {
    const [age, count, pay] = [Math.floor(exact), census.count?.[row] ?? 1, census.pay?.[row] ?? 0];
    if ((census.status && census.status[row] !== 'active') || count === 0 || includes?.(row) === false) return;
    if (pay === 0 || age === 0) {
      const error = new InputError('age or pay is blank or 0.', '年齢または給与が空白か0です。');
      throw census.blame?.(error, row) ?? error;
    }
    heads[age] = (heads[age] ?? 0) + count;
    totals[age] = (totals[age] ?? 0) + count * pay;
  });
  if (heads.length === 0)
    throw new InputError('census: it has no active members to measure.', '加入者データ: 対象となる加入者がいません。');
  const ages = span(Math.min(baseAge, heads.findIndex(Boolean)), Math.max(baseAge, heads.length - 1, lastAge ?? 0));
  const means = ages.map((age) => (heads[age] ? totals[age] / heads[age] : undefined));
  const smooth = whittakerHenderson(
    means.map((mean) => mean ?? 0),
    ages.map((age) => heads[age] ?? 0),
    smoothing,
  );
  const levelled = (age: number): number => smooth[Math.max(0, Math.min(age, peakAge) - ages[0])];
  const bad = ages.find((age) => !(levelled(age) > 0));
  if (bad !== undefined)
    throw new InputError(
      `Smoothed pay is not above 0 at age ${bad}. Keep to the ages that have members.`,
      `${bad}歳の補整後の給与が0以下です。加入者のいる年齢の範囲にしてください。`,
    );
  return ages.flatMap((age, at) =>
    age > (lastAge ?? Infinity)
      ? []
      : { age, payScale: levelled(age) / levelled(baseAge), meanPay: means[at], exposure: heads[age] ?? 0 },
  );
}
