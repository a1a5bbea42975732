import { boundsOf, neverAbove } from '../formula/analysis';
import { bandsOf, factored } from '../formula/bands';
import { earnedByBands, earnedPart, onServiceSoFar } from '../formula/earned';
import {
  above,
  add,
  and,
  atLeast,
  choose,
  constant,
  divide,
  type Expression,
  grows,
  max,
  min,
  multiply,
  ONE,
  SERVICE,
  substitute,
  withArgs,
  ZERO,
} from '../formula/expression';
import { overlap, type Range, rangeOf, vestedShare, type Vesting, vestingOf } from '../formula/vesting';
import type { Benefit, Provision } from './benefit';
import { type Cause, CAUSES } from './cause';
import { payoutKey } from './payout-terms';

/** An amount, and the formula for the part of it that service so far has earned. */
export interface Earning {
  readonly amount: Expression;
  readonly earned: Expression;
}

/** The formulas that share one benefit, on one cause, between past and future service. */
export interface Attributed extends Earning {
  readonly vesting: Vesting;
  /** The same before any change in accrual; undefined when nothing in it grows with service. */
  readonly growth?: Earning;
}

interface Candidate {
  readonly benefit: Benefit;
  readonly provision: Provision;
  readonly range: Range;
}

/** Two benefits are rows of one scale when they differ only in the service that they ask for, and in how much. */
function ofOneScale(a: Candidate, b: Candidate): boolean {
  if (a.provision.earned || b.provision.earned || a.range.rest.key !== b.range.rest.key) return false;
  if (payoutKey(a.provision.payout) !== payoutKey(b.provision.payout)) return false;
  if (!overlap(a.range, b.range)) return true;
  return (
    a.range.least !== b.range.least && factored(a.provision.amount).shape.key === factored(b.provision.amount).shape.key
  );
}

/** The benefits that make one scale by service with `benefit`, itself among them. */
function scaleOf(benefits: readonly Benefit[], benefit: Benefit, cause: Cause): Candidate[] {
  const scales: Candidate[][] = [];
  for (const other of benefits) {
    const provision = other.on[cause];
    if (!provision) continue;
    const column = { benefit: other, provision, range: rangeOf(provision.condition, 'service') };
    const scale = scales.find((columns) => columns.every((member) => ofOneScale(member, column)));
    if (scale) scale.push(column);
    else scales.push([column]);
  }
  return scales.find((columns) => columns.some((column) => column.benefit === benefit)) ?? [];
}

function inRange({ range: { least, below } }: Candidate, amount: Expression): Expression {
  const from = least > 0 ? atLeast(SERVICE, constant(least)) : ONE;
  return choose(and(from, below < Infinity ? above(constant(below), SERVICE) : ONE), amount, ZERO);
}

function heldTo(amount: Expression, earned: Expression): Expression {
  const held = neverAbove(earned, amount) ? earned : min(earned, amount);
  return boundsOf(held).least >= 0 ? held : max(ZERO, held);
}

function withoutChange(amount: Expression): Expression {
  return substitute(amount, (part) => (part.op === 'changed' ? part.args[0] : undefined));
}

/** The amount, with each change in accrual told what had been earned when it was made. */
function withChange(amount: Expression, vested: Expression): Expression {
  return substitute(amount, (part) => {
    if (part.op !== 'changed') return undefined;
    const [whole, change, since] = part.args;
    return withArgs(part, [whole, change, since, heldTo(whole, earnedPart(whole, vested))]);
  });
}

function vestingFor(benefit: Benefit, { condition }: Provision): Vesting {
  const pays = (cause: Cause): boolean => !!benefit.on[cause] && benefit.on[cause].amount.value !== 0;
  return vestingOf(
    condition,
    CAUSES.every((cause) => pays(cause) === (cause === 'retirement')),
  );
}

/** The amount as the engine works it out. */
export function payableAmount(benefit: Benefit, provision: Provision): Expression {
  return withChange(provision.amount, vestedShare(vestingFor(benefit, provision)));
}

export function attributed(benefits: readonly Benefit[], benefit: Benefit, cause: Cause): Attributed {
  const columns = scaleOf(benefits, benefit, cause);
  const own = columns.find((column) => column.benefit === benefit) as Candidate;
  const vesting = vestingFor(benefit, own.provision);

  const earning = (version: (column: Candidate) => Expression): Earning => {
    const amount = version(own);
    if (own.provision.earned) return { amount, earned: heldTo(amount, onServiceSoFar(own.provision.earned)) };
    const bands = bandsOf(columns.map((column) => inRange(column, version(column))).reduce(add));
    const paying = bands.filter((band) => band.amount.value !== 0);
    const isScale = new Set(paying.map((band) => band.amount.key)).size > 1;
    if (!isScale || (columns.length === 1 && paying.some((band) => grows(band.amount))))
      return { amount, earned: heldTo(amount, earnedPart(amount, vestedShare(vesting))) };
    const ofScale = earnedByBands(
      bands,
      vestedShare(vestingFor(benefit, { ...own.provision, condition: own.range.rest })),
    );
    if (!columns.some((column) => column !== own && overlap(column.range, own.range)))
      return { amount, earned: heldTo(amount, ofScale) };
    const whole = columns.map((column) => inRange(column, version(column))).reduce(add);
    return {
      amount,
      earned: heldTo(amount, choose(above(whole, ZERO), multiply(amount, divide(ofScale, whole)), ZERO)),
    };
  };

  const unchanged = earning(({ provision }) => withoutChange(provision.amount));
  const isFixed = !own.provision.earned && columns.length === 1 && !grows(unchanged.amount);
  return {
    ...earning((column) => payableAmount(column.benefit, column.provision)),
    vesting,
    growth: isFixed ? undefined : unchanged,
  };
}
