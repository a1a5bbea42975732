import { NOISE, onTick, snap } from '../numeric';
import type { Basis } from './basis';
import type { Decrements, YearOfAge } from './decrements';
import type { Plan } from './plan';
import { type Pattern, withinYear } from './within-year';

/** A stretch of service from now or from a birthday, to the next birthday. Times are years from now. */
export interface Step {
  readonly time: number;
  readonly length: number;
  /** The probability of being in service at its start, before and after any retirements on that birthday. */
  readonly reached: number;
  readonly inService: number;
  /** Yearly pay, for 1 now. */
  readonly pay: number;
  readonly year: YearOfAge;
  readonly pattern: Pattern;
}

/** The share of a step that lies between two times, by which its contributions are shared between years. */
export function shareWithin(time: number, length: number, from: number, to: number): number {
  return (Math.min(to, time + length) - Math.max(from, time)) / length;
}

/** A moment at which members leave. The probability of a cause is `weight` × its rate. */
export interface Exit {
  readonly time: number;
  /** The time, moved a hair into the year that the exit belongs to. */
  readonly booked: number;
  readonly age: number;
  readonly service: number;
  readonly weight: number;
  readonly rates: readonly number[];
  /** The step whose pay the benefit rests on: -1 is last year's, and one past the last is pay at retirement. */
  readonly payYear: number;
}

const HAIR = 1e-7;
const ALL_RETIRE = [0, 0, 0, 1];

/** What a career is projected from. */
export interface Setting {
  readonly plan: Plan;
  readonly basis: Basis;
  readonly decrements: Decrements;
  readonly patterns: Map<YearOfAge, Pattern>;
}

/**
 * The projection of exits for a member of one age and service: the only one there is. Years run from birthday to
 * birthday, so a fractional age has a short first step. A member at or past the retirement age retires at once.
 */
export class Career {
  readonly steps: Step[] = [];
  readonly exits: Exit[] = [];
  /** The last exit, of all who reach the retirement age; undefined when nobody does. */
  readonly retiring?: Exit;
  private readonly scaleNow: number;

  /** @param index General pay at a time, for 1 now; by default, as the basis assumes. */
  constructor(
    private readonly setting: Setting,
    readonly age: number,
    readonly service: number,
    private readonly index?: (time: number) => number,
  ) {
    const { plan, basis, decrements, patterns } = setting;
    const end = plan.retirementAge;
    const back = plan.retirementPay === 'last year' ? 1 : 0;
    this.scaleNow = age < end - NOISE ? decrements.scaleNear(age, service) : NaN;
    let alive = 1;
    let from = snap(age);
    for (; from < end - NOISE && alive > 0; from = Math.min(Math.floor(from) + 1, end)) {
      const whole = Math.floor(from);
      const time = from - age;
      const k = this.steps.length;
      const length = Math.min(whole + 1, end) - from;
      const year = decrements.year(whole, Math.floor(service + time + NOISE));
      const reached = alive;
      if (from === whole && year.exact > 0) {
        this.addExit(time, time + HAIR, alive * year.exact, ALL_RETIRE, k - back);
        alive *= 1 - year.exact;
      }
      const share = length / (1 - (from - whole) * year.total);
      let pattern = length === 1 ? patterns.get(year) : undefined;
      if (!pattern) {
        pattern = withinYear(basis, plan.contributionFrequency, length, share * year.total);
        if (length === 1) patterns.set(year, pattern);
      }
      this.steps.push({
        time,
        length,
        reached,
        inService: alive,
        pay: k === 0 ? 1 : this.payFrom(whole, time),
        year,
        pattern,
      });
      if (year.total > 0) {
        for (const { offset, share: part } of pattern.exits) {
          this.addExit(
            time + offset,
            time + offset + (offset === length ? -HAIR : HAIR),
            alive * share * part,
            year.rates,
            k,
          );
        }
      }
      alive *= Math.max(0, 1 - share * year.total);
    }
    const time = from - age;
    if (alive > 0)
      this.retiring = this.addExit(time, Math.max(HAIR, time - HAIR), alive, ALL_RETIRE, this.steps.length - back);
  }

  /** Pay in step `k`, for 1 now. Years before now are worked back along the scale. */
  payIn(k: number): number {
    const { steps, setting, age, service } = this;
    if (k >= 0 && k < steps.length) return steps[k].pay;
    const { plan, basis, decrements } = setting;
    if (k > 0) return this.payFrom(Math.ceil(plan.retirementAge - NOISE), plan.retirementAge - age);
    // Someone who retires at once is paid on the pay given, which is then last year's or this year's as the plan says.
    const ago = steps.length === 0 && plan.retirementPay === 'last year' ? -k - 1 : -k;
    if (ago === 0) return 1;
    const at = Math.min(age, steps.length === 0 ? plan.retirementAge + (k + ago) : age);
    return (
      decrements.scaleNear(at - ago, service - ago) / decrements.scaleNear(at, service) / (1 + basis.payGrowth) ** ago
    );
  }

  /** The step that `time` falls in; the last one for any later time. */
  stepAt(time: number): number {
    const first = this.steps[0]?.length ?? 1;
    return Math.max(
      0,
      Math.min(this.steps.length - 1, time < first - NOISE ? 0 : 1 + Math.floor(time - first + NOISE)),
    );
  }

  private payFrom(age: number, time: number): number {
    const { basis, decrements } = this.setting;
    const general = this.index ? this.index(time) : basis.payGrowth === 0 ? 1 : (1 + basis.payGrowth) ** time;
    return (decrements.scale(age, Math.floor(this.service + time + NOISE)) / this.scaleNow) * general;
  }

  private addExit(time: number, booked: number, weight: number, rates: readonly number[], payYear: number): Exit {
    const exit = {
      time: onTick(time),
      booked,
      age: onTick(this.age + time),
      service: snap(this.service + time),
      weight,
      rates,
      payYear,
    };
    this.exits.push(exit);
    return exit;
  }
}
