import type { Figure } from '../../core/plan/scale';
import type { Block } from '../block';
import { isBlank, isGiven, refused } from '../cell';
import type { ValueOf } from '../fields';
import { PLAN_KEYS, type PlanKey } from './plan-keys';
import type { Scales } from './scales';

export type Keys = Block<typeof PLAN_KEYS.fields>;
export type Read<K extends PlanKey> = ValueOf<typeof PLAN_KEYS.fields, K>;

const PLAN_WIDE: readonly PlanKey[] = [
  'retirementAge',
  'retirementPay',
  'contributionBase',
  'contributionFrequency',
  'attribution',
  'yearsInForce',
];

/** One value column of a plan. A blank is "not given", and a key that is given must be used. */
export class Column {
  private readonly unused: Set<PlanKey>;

  constructor(
    private readonly keys: Keys,
    private readonly scales: Scales,
    private readonly at: number,
  ) {
    this.unused = new Set(PLAN_KEYS.keys.filter((key) => !PLAN_WIDE.includes(key) && isGiven(keys.cell(key, at))));
  }

  get isEmpty(): boolean {
    return this.unused.size === 0;
  }

  /** The key is in the block, with a blank or 0 in this column. */
  isBlank(key: PlanKey): boolean {
    return this.keys.has(key) && isBlank(this.keys.cell(key, this.at));
  }

  get<K extends PlanKey>(key: K): Read<K> | undefined {
    this.unused.delete(key);
    return isGiven(this.keys.cell(key, this.at)) ? this.keys.value(key, this.at) : undefined;
  }

  need<K extends PlanKey>(key: K): NonNullable<Read<K>> {
    const value = this.get(key);
    if (value !== undefined && value !== null) return value;
    throw this.keys.has(key)
      ? this.refuse(key, 'This benefit needs a value here.', 'この給付には値が必要です。')
      : this.keys.absent(key);
  }

  figure(key: PlanKey, needed = false): Figure | undefined {
    const value = (needed ? this.need(key) : this.get(key)) as number | string | undefined;
    try {
      return typeof value === 'string' ? this.scales.named(value) : value;
    } catch (error) {
      throw this.keys.blame(error, key);
    }
  }

  /** Refuses a blank where 0 and "not given" would both make sense. `en` and `ja` say how to write each. */
  mustSay(key: PlanKey, en: string, ja: string): void {
    if (this.isBlank(key)) throw this.refuse(key, en, ja);
  }

  refuse(key: PlanKey, en: string, ja: string): unknown {
    return this.keys.blame(refused(this.keys.cell(key, this.at), en, ja), key);
  }

  checkAllUsed(): void {
    // "none", "no" and a factor of 1 ask for nothing.
    const idle = (key: PlanKey): boolean =>
      !this.get(key) || (key.endsWith('Factor') && key !== 'annuityFactor' && this.get(key) === 1);
    const key = [...this.unused].find((candidate) => !idle(candidate));
    if (key === undefined) return;
    throw this.refuse(
      key,
      'It has no effect with this base, form or cause. Clear it.',
      'この給付の基礎・形態・事由では使われません。空欄にしてください。',
    );
  }
}
