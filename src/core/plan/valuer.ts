import { discount, type Rate } from '../interest/rate';
import { entryOf } from '../maps';
import { NOISE, snap, sumOf, TICKS } from '../numeric';
import type { Sex } from './assumption';
import type { Basis } from './basis';
import { Career, type Exit, type Setting, shareWithin } from './career';
import { Decrements } from './decrements';
import { Entitlement } from './entitlement';
import type { Member } from './member';
import { Mortality } from './mortality';
import { type Payout, Payouts } from './payout';
import { type Attribution, DEATH, type Plan } from './plan';
import type { Pattern } from './within-year';

/** A benefit that may fall due: the amount, how likely it is, and how it is paid. */
export type Visit = (
  entitlement: Entitlement,
  exit: Exit,
  cause: number,
  probability: number,
  amount: number,
  payout: Payout,
) => void;

/** The present value of benefits, and of the parts attributed to past service and to the coming year's. */
export interface BenefitValues {
  total: number;
  past: number;
  year: number;
}

export type Part = 'total' | 'past' | 'future' | 'year';

export function partOf({ total, past, year }: BenefitValues, part: Part): number {
  return part === 'total' ? total : part === 'past' ? past : part === 'year' ? year : total - past;
}

type Remembering = Setting & { readonly careers: Map<number, Map<number, Career | null>> };

/** How many careers one valuation remembers. */
const REMEMBERED = 5_000;

/** Values members of one plan on one basis. What it remembers lasts only as long as it does. */
export class Valuer {
  readonly mortality: Mortality;
  readonly payouts: Payouts;
  private readonly settings = new Map<Sex | undefined, Remembering>();
  private readonly patternValues = new Map<Pattern, number>();
  private readonly discounts = new Float64Array(150 * TICKS);
  private careersSeen = 0;

  constructor(
    readonly rate: Rate,
    readonly plan: Plan,
    readonly basis: Basis,
  ) {
    this.mortality = new Mortality(basis);
    this.payouts = new Payouts(plan, basis, this.mortality);
  }

  discount(time: number): number {
    const tick = snap(time * TICKS);
    const kept = tick >= 0 && tick < this.discounts.length && Number.isInteger(tick);
    return kept ? (this.discounts[tick] ||= discount(this.rate, tick / TICKS)) : discount(this.rate, time);
  }

  /** The value now of a payout for an exit at `time`. */
  valueOf(payout: Payout, time: number): number {
    return typeof this.rate === 'number' ? this.discount(time) * payout.valueAt(this.rate) : payout.valueOn(this, time);
  }

  setting(sex: Sex | undefined): Remembering {
    const { plan, basis, mortality } = this;
    return entryOf(this.settings, sex, () => ({
      plan,
      basis,
      decrements: new Decrements(basis, mortality, sex),
      patterns: new Map(),
      careers: new Map(),
    }));
  }

  career({ age, service, sex }: Member): Career {
    const setting = this.setting(sex);
    const known = setting.careers.get(age)?.get(service);
    if (known) return known;
    const career = new Career(setting, age, service);
    // Most careers of a merged census are needed once, so one is kept only when it is asked for again.
    if (known === null) setting.careers.get(age)?.set(service, career);
    else if (this.careersSeen++ < REMEMBERED) entryOf(setting.careers, age, () => new Map()).set(service, null);
    return career;
  }

  /** Visits each benefit that an exit booked from `from` to `to` can bring. */
  eachBenefit(member: Member, career: Career, visit: Visit, from = 0, to = Infinity): void {
    const cohort = this.mortality.cohort(member.age + (member.yearsAgo ?? 0));
    for (const benefit of this.plan.benefits) {
      const entitlement = new Entitlement(benefit, career, member);
      for (const exit of career.exits) {
        if (exit.booked < from || exit.booked >= to || !entitlement.qualifies(exit)) continue;
        for (let cause = 0; cause < 4; cause++) {
          const probability = exit.weight * exit.rates[cause];
          if (probability === 0 || benefit.paidOn[cause] === undefined) continue;
          const amount = entitlement.amount(exit, cause);
          if (amount === 0) continue;
          visit(
            entitlement,
            exit,
            cause,
            probability,
            amount,
            this.payouts.onExit(benefit, member.sex, cohort, exit.age, exit.service, cause === DEATH),
          );
        }
      }
    }
  }

  /** Values now of the exits after `from`, with service up to then as past. The career starts at `delay`. */
  benefits(
    member: Member,
    attribution: Attribution = this.plan.attribution,
    career = this.career(member),
    from = 0,
    delay = 0,
  ): BenefitValues {
    const values = { total: 0, past: 0, year: 0 };
    const add: Visit = (entitlement, exit, cause, probability, amount, payout) => {
      const time = delay + exit.time;
      const factor = probability * this.valueOf(payout, time);
      const past = entitlement.earned(exit, cause, amount, from, attribution);
      values.total += factor * amount;
      values.past += factor * past;
      values.year += factor * (entitlement.earned(exit, cause, amount, from + 1, attribution) - past);
    };
    this.eachBenefit(member, career, add, from);
    return values;
  }

  /** A year's contribution base: the member's pay, or 1 for each head. */
  contributionBase({ pay }: Member): number {
    return this.plan.contributionBase === 'pay' ? pay : 1;
  }

  /**
   * The value now of the contribution base for service from `from` up to `to`. A year of age that lies partly inside
   * counts in proportion. The career starts at `delay`.
   */
  pay(member: Member, career = this.career(member), from = 0, to = Infinity, delay = 0): number {
    const onPay = this.plan.contributionBase === 'pay';
    let total = 0;
    for (const { time, length, inService, pay, pattern } of career.steps) {
      if (time + length < from + NOISE || time > to - NOISE) continue;
      let value = 0;
      if (typeof this.rate === 'number' && length === 1) {
        value = this.discount(delay + time) * this.patternValue(pattern);
      } else {
        for (const { offset, share } of pattern.contributions) value += share * this.discount(delay + time + offset);
      }
      if (time < from || time + length > to) value *= shareWithin(time, length, from, to);
      total += value * inService * (onPay ? pay : 1);
    }
    return total * this.contributionBase(member);
  }

  private patternValue(pattern: Pattern): number {
    const { contributions } = pattern;
    if (contributions.length === 1) return contributions[0].share;
    return entryOf(this.patternValues, pattern, () =>
      sumOf(contributions, ({ offset, share }) => share * this.discount(offset)),
    );
  }
}
