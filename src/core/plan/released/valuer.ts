import type { Rate } from '../../interest/rate';
import type { Career as Projected } from '../engine/career';
import { baseIn, benefitValues, contributionValues } from '../engine/present-values';
import { Valuer as Engine } from '../engine/valuer';
import type { Basis } from '../inputs/basis';
import { CAUSES } from '../inputs/cause';
import type { Attribution } from '../inputs/rules';
import type { Sex } from '../inputs/sex';
import { memberOf, planOf } from './convert';
import type { Benefit, Member, Plan } from './types';

/** The present value of benefits, and of the parts attributed to past service and to the coming year's. */
export interface BenefitValues {
  total: number;
  past: number;
  year: number;
}

/** A moment at which a member may leave. The probability of a cause is `weight` × its rate. */
export interface Exit {
  readonly time: number;
  readonly booked: number;
  readonly age: number;
  readonly service: number;
  readonly weight: number;
  readonly rates: readonly number[];
}

/** One member's years of service and exits. */
export interface Career {
  readonly age: number;
  readonly service: number;
  readonly steps: readonly Readonly<Record<'time' | 'length' | 'reached' | 'inService' | 'pay', number>>[];
  readonly exits: readonly Exit[];
  readonly retiring?: Exit;
}

/** How a benefit of 1 is paid. */
export interface Payout {
  readonly pension: number;
  readonly value: (time: number) => number;
}

export type Visit = (
  entitlement: { benefit: Benefit },
  exit: Exit,
  cause: number,
  probability: number,
  amount: number,
  payout: Payout,
) => void;

const engines = new WeakMap<Valuer, Engine>();

export function engineOf(valuer: Valuer): Engine {
  if (!engines.has(valuer))
    engines.set(valuer, new Engine(valuer.rate, { plan: planOf(valuer.plan), basis: valuer.basis }));
  return engines.get(valuer) as Engine;
}

function withCareer<T>(valuer: Valuer, member: Member, job: (engine: Engine, career: Projected) => T): T {
  const engine = engineOf(valuer);
  return engine.ofOne(memberOf(engine, member).actives, (career) => job(engine, career));
}

function exitOf({ service }: Member, { time, booked, age, chances }: ReturnType<Engine['exitsOf']>[number]): Exit {
  const rates = CAUSES.slice(0, 4).map(
    (cause) => chances.find((chance) => chance.cause === cause)?.probability.at(0) ?? 0,
  );
  const weight = rates.reduce((total, rate) => total + rate);
  return { time, booked, age, service: service + time, weight, rates: rates.map((rate) => weight && rate / weight) };
}

/**
 * Values members of one plan on one basis. A `career` argument is always the member's own, and may be left out.
 * @deprecated Use `valueCensus`.
 */
export class Valuer {
  constructor(
    readonly rate: Rate,
    readonly plan: Plan,
    readonly basis: Basis,
  ) {}

  discount(time: number): number {
    return engineOf(this).discounting.factor(time);
  }

  /** The value now of a payout for an exit at `time`. */
  valueOf(payout: Payout, time: number): number {
    return payout.value(time);
  }

  /** What careers are projected from. */
  setting(sex?: Sex): { plan: Plan; basis: Basis };
  setting(): { plan: Plan; basis: Basis } {
    return { plan: this.plan, basis: this.basis };
  }

  career(member: Member): Career {
    return withCareer(this, member, (engine, career) => {
      const exits = engine.exitsOf(career).map((exit) => exitOf(member, exit));
      const steps = career.steps.map(({ time, length, reached, inService, pay }) => ({
        time,
        length,
        reached: reached.at(0),
        inService: inService.at(0),
        pay: pay.at(0),
      }));
      return {
        age: member.age,
        service: member.service,
        steps,
        exits,
        retiring: career.retirement && exits[exits.length - 1],
      };
    });
  }

  /** Visits each benefit that an exit booked from `from` to `to` can bring. */
  eachBenefit(member: Member, _career: Career, visit: Visit, from = 0, to = Infinity): void {
    const visits: Parameters<Visit>[] = [];
    withCareer(this, member, (engine, career) => {
      const collect: Parameters<Engine['eachExit']>[1] = (exit, awards) => {
        for (const { entitlement, probability, amount, weight, payout } of awards) {
          const benefit = this.plan.benefits[engine.plan.benefits.indexOf(entitlement.benefit)];
          const factor = weight.at(0) / probability.at(0);
          const paid = { pension: payout.pension, value: (time: number) => factor * payout.value(time) };
          visits.push([
            { benefit },
            exitOf(member, exit),
            CAUSES.indexOf(entitlement.cause),
            probability.at(0),
            amount.at(0),
            paid,
          ]);
        }
      };
      engine.eachExit(career, collect, from, to);
    });
    const order = ([{ benefit }]: Parameters<Visit>): number => this.plan.benefits.indexOf(benefit);
    for (const args of visits.sort((a, b) => order(a) - order(b))) visit(...args);
  }

  /** Values now of the exits after `from`, with service up to then as past. The career starts at `delay`. */
  benefits(
    member: Member,
    attribution: Attribution = this.plan.attribution,
    _career?: Career,
    from = 0,
    delay = 0,
  ): BenefitValues {
    return withCareer(this, member, (engine, career) => {
      const [{ total, past, year }] = benefitValues(engine, career, { attribution, from, delay });
      return { total: total.at(0), past: past.at(0), year: year.at(0) };
    });
  }

  /** A year's contribution base: the member's pay, or 1 for each head. */
  contributionBase({ pay }: Member): number {
    return this.plan.contributionBase === 'pay' ? pay : 1;
  }

  /** The value now of the contribution base for service from `from` up to `to`. The career starts at `delay`. */
  pay(member: Member, _career?: Career, from = 0, to = Infinity, delay = 0): number {
    return withCareer(this, member, (engine, career) => {
      const after = (time: number): number =>
        time < Infinity ? contributionValues(engine, career, baseIn, { from: time, delay })[0].total.at(0) : 0;
      return after(from) - after(to);
    });
  }
}
