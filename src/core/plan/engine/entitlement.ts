import { entryOf } from '../../maps';
import { refusal } from '../../messages';
import { boundsOf } from '../formula/analysis';
import { type Column, ONES, ZEROS } from '../formula/column';
import { choose, type Expression, USES, ZERO } from '../formula/expression';
import { attributed, type Attributed, payableAmount } from '../inputs/attribution';
import type { Benefit, Provision } from '../inputs/benefit';
import { type ByCause, byCause, type Cause } from '../inputs/cause';
import { type PaymentTerms, payoutKey } from '../inputs/payout-terms';
import type { Plan } from '../inputs/plan';
import type { Batch, Lives } from './batch';
import type { Evaluator, Frame, Instruction } from './evaluator';
import type { Payee, Payout, Payouts } from './payout';

/** Less than 0 by no more than this is float noise. */
const NOISE_IN_MONEY = 1e-6;

/** The formulas of `Attributed`, compiled. Each is 0 for a member who does not qualify. */
export interface Sharing {
  readonly earned: Instruction;
  readonly vestingStart: Instruction;
  readonly vestingEnd: Instruction;
  readonly growth?: { readonly amount: Instruction; readonly earned: Instruction };
}

/** One benefit on one cause of exit, ready to work out. */
export class Entitlement {
  readonly provision: Provision;
  readonly condition: Instruction;
  /** The age from which it is valued as a sum at the exit. */
  readonly atOnceFrom: number;
  /** Whether the terms of payment are the same for everyone. */
  readonly isFixed: boolean;
  private readonly payable: Instruction;
  private readonly mayFail: boolean;
  private readonly startAge: Instruction;
  private readonly growth: Instruction;
  private readonly factor?: Instruction;
  private compiled?: Sharing;

  constructor(
    private readonly evaluator: Evaluator,
    private readonly plan: Plan,
    readonly benefit: Benefit,
    readonly cause: Cause,
  ) {
    this.provision = benefit.on[cause] as Provision;
    const { condition, payout } = this.provision;
    const payable = choose(condition, payableAmount(benefit, this.provision), ZERO);
    const lumpSumFrom = cause === 'death' ? -Infinity : (payout.startAge.value ?? Infinity);
    this.atOnceFrom = payout.annuityFactor ? -Infinity : payout.form === 'lump sum' ? lumpSumFrom : Infinity;
    this.isFixed = payout.startAge.value !== undefined && payout.pensionGrowth.value !== undefined;
    this.condition = evaluator.compile(condition);
    this.payable = evaluator.compile(payable);
    this.mayFail = !!(payable.uses & USES.risk) || boundsOf(payable).least < 0;
    this.startAge = evaluator.compile(payout.startAge);
    this.growth = evaluator.compile(payout.pensionGrowth);
    this.factor = payout.annuityFactor && evaluator.compile(payout.annuityFactor);
  }

  get sharing(): Sharing {
    return (this.compiled ??= this.compile(attributed(this.plan.benefits, this.benefit, this.cause)));
  }

  /** The amount at an exit; 0 for those who do not qualify, and for those with no `chance` of the exit. */
  amount(batch: Batch, frame: Frame, chance = ONES): Column {
    const { arithmetic } = batch;
    let amount = this.evaluator.value(this.payable, frame);
    if (!this.mayFail) return amount;
    if (!chance.isShared) amount = arithmetic.select(arithmetic.map(Math.sign, chance), amount, ZEROS);
    return this.checked(batch, frame, amount, 'amount');
  }

  /** The value at the exit of a pension of 1, where the plan gives it; otherwise 1. */
  annuityFactor(batch: Batch, frame: Frame, amount: Column): Column {
    return this.factor
      ? this.checked(batch, frame, this.ofThosePaid(batch, frame, amount, this.factor), 'annuityFactor')
      : ONES;
  }

  /** The terms of payment at an exit, each with the members who have them. */
  terms(batch: Batch, frame: Frame, amount: Column): { terms: PaymentTerms; members: Column }[] {
    const { arithmetic } = batch;
    const starts = this.checked(batch, frame, this.ofThosePaid(batch, frame, amount, this.startAge), 'startAge');
    const rises = this.ofThosePaid(batch, frame, amount, this.growth);
    if (!(arithmetic.least(rises) > -1 && arithmetic.most(rises) < 1))
      throw refusal('formula.notRate', { found: rises.at(0), age: frame.moment.age }).at(
        this.benefit.places.pensionGrowth,
      );
    return arithmetic.distinct(starts).flatMap((start) =>
      arithmetic.distinct(rises).map((rise) => ({
        terms: { ...this.provision.payout, startAge: start.figure, pensionGrowth: rise.figure },
        members: arithmetic.multiply(start.members, rise.members),
      })),
    );
  }

  private ofThosePaid({ arithmetic }: Batch, frame: Frame, amount: Column, figure: Instruction): Column {
    const value = this.evaluator.value(figure, frame);
    return value.isShared
      ? value
      : arithmetic.select(
          arithmetic.map((paid) => Number(paid !== 0), amount),
          value,
          ZEROS,
        );
  }

  private checked({ arithmetic }: Batch, frame: Frame, figure: Column, key: keyof Benefit['places']): Column {
    const least = arithmetic.least(figure);
    if (least > -NOISE_IN_MONEY) return figure;
    throw refusal('formula.negative', { found: least, age: frame.moment.age }).at(this.benefit.places[key]);
  }

  private compile({ earned, vesting, growth }: Attributed): Sharing {
    const compile = (formula: Expression): Instruction => this.evaluator.compile(formula);
    return {
      earned: compile(earned),
      vestingStart: compile(vesting.start),
      vestingEnd: compile(vesting.end),
      growth: growth && { amount: compile(growth.amount), earned: compile(growth.earned) },
    };
  }
}

/** A benefit that may fall due at an exit. It holds only until the next exit is visited. */
export interface Award {
  readonly entitlement: Entitlement;
  readonly frame: Frame;
  readonly probability: Column;
  /** As the plan's formula gives it: capital, or a year's pension. */
  readonly amount: Column;
  /** The probability, times any annuity factor that the plan gives. */
  readonly weight: Column;
  readonly payout: Payout;
}

type ByAge = Map<number | string, Payout>;

/** Every benefit of a plan by cause, with the payouts that have been worked out for them. */
export class Entitlements {
  readonly on: ByCause<readonly Entitlement[]>;
  /** Benefits that are paid in the same way, to people in the same condition, share a number. */
  private readonly ways = new Map<Entitlement, number>();
  private readonly payoutsByLives = new Map<string, ByAge[]>();
  private lives?: Lives;
  private known: ByAge[] = [];

  constructor(
    evaluator: Evaluator,
    plan: Plan,
    private readonly payouts: Payouts,
    private readonly disabledDiffer: boolean,
  ) {
    this.on = byCause((cause) =>
      plan.benefits.filter(({ on }) => on[cause]).map((benefit) => new Entitlement(evaluator, plan, benefit, cause)),
    );
  }

  payee({ lives }: Batch, cause: Cause, age: number): Payee {
    return {
      lives,
      age,
      condition: cause === 'death' ? 'dead' : cause === 'disability' && this.disabledDiffer ? 'disabled' : 'ordinary',
    };
  }

  /** Adds to `awards` what an exit by one cause can bring. */
  award(
    batch: Batch,
    frame: Frame,
    { cause, probability }: { cause: Cause; probability: Column },
    awards: Award[],
  ): void {
    const { arithmetic } = batch;
    const { age } = frame.moment;
    for (const entitlement of this.on[cause]) {
      const amount = entitlement.amount(batch, frame, probability);
      if (arithmetic.isZero(amount)) continue;
      if (age >= entitlement.atOnceFrom) {
        const weight = arithmetic.multiply(probability, entitlement.annuityFactor(batch, frame, amount));
        awards.push({ entitlement, frame, probability, amount, weight, payout: this.payouts.lumpSum });
        continue;
      }
      const known = this.knownFor(batch, entitlement);
      const { isFixed } = entitlement;
      const payout = isFixed && known.get(age);
      if (payout) {
        awards.push({ entitlement, frame, probability, amount, weight: probability, payout });
        continue;
      }
      for (const { terms, members } of entitlement.terms(batch, frame, amount)) {
        const weight = arithmetic.multiply(probability, members);
        if (arithmetic.isZero(arithmetic.multiply(weight, amount))) continue;
        const key = isFixed ? age : `${age},${terms.startAge},${terms.pensionGrowth}`;
        const own = entryOf(known, key, () => this.payouts.awarded(terms, this.payee(batch, cause, age)));
        awards.push({ entitlement, frame, probability: weight, amount, weight, payout: own });
      }
    }
  }

  private knownFor(batch: Batch, entitlement: Entitlement): ByAge {
    const { lives } = batch;
    if (lives !== this.lives) {
      const key = `${lives.sex},${lives.birthYear},${lives.spouseYounger},${lives.spouseBirthYear}`;
      this.known = entryOf(this.payoutsByLives, key, () => []);
      this.lives = lives;
    }
    return (this.known[this.ways.get(entitlement) ?? this.numbered(batch, entitlement)] ??= new Map());
  }

  private numbered(batch: Batch, entitlement: Entitlement): number {
    const wayOf = (one: Entitlement): string =>
      this.payee(batch, one.cause, 0).condition + payoutKey(one.provision.payout);
    const way = wayOf(entitlement);
    const number = [...this.ways].find(([other]) => wayOf(other) === way)?.[1] ?? this.ways.size;
    this.ways.set(entitlement, number);
    return number;
  }
}
