import type { Text } from '../../errors';
import { refusal } from '../../messages';
import {
  above,
  and,
  atLeast,
  constant,
  type Expression,
  isTrue,
  leaf,
  ONE,
  SERVICE,
  substitute,
  USES,
} from '../formula/expression';
import { overlap, type Promised, rangeOf, withTestsAsConditions } from '../formula/vesting';
import { type Accrual, amountsOf } from './amount';
import { type ByCause, byCause, type Cause, CAUSES } from './cause';
import type { Keys } from './keys';
import { type PayoutTerms, payoutTermsOf } from './payout-terms';
import type { BenefitRules, PlanSettings } from './rules';

/** What a benefit promises on one cause of exit: who qualifies, how much they get, and how it is paid. */
export interface Provision extends Promised {
  readonly payout: PayoutTerms;
  /** The user's own formula for the part that service so far has earned. */
  readonly earned?: Expression;
}

/** One benefit of a plan, checked, with every key turned into a formula. */
export interface Benefit {
  readonly name: string;
  /** Undefined on a cause that it is not paid on. */
  readonly on: ByCause<Provision | undefined>;
  readonly accrual?: Accrual;
  /** Where a figure that cannot be paid was typed. */
  readonly places: Readonly<Record<'amount' | 'startAge' | 'pensionGrowth' | 'annuityFactor', Text>>;
}

export function onCause(expression: Expression, cause: Cause): Expression {
  const code = constant(CAUSES.indexOf(cause));
  return substitute(expression, (part) => (part.op === 'cause' ? code : part.uses & USES.cause ? undefined : part));
}

function conditionOf(keys: Keys<BenefitRules>): Expression {
  const limits = (
    of: Expression,
    from: 'minimumService' | 'minimumAge',
    to: 'serviceBelow' | 'ageBelow',
  ): Expression => {
    const least = keys.get(from) ?? 0;
    const below = keys.get(to) ?? Infinity;
    if (least > below) throw keys.blame(refusal('plan.above', { other: keys.naming.label(to) }), from);
    return and(least > 0 ? atLeast(of, constant(least)) : ONE, below < Infinity ? above(constant(below), of) : ONE);
  };
  const byKeys = and(limits(SERVICE, 'minimumService', 'serviceBelow'), limits(leaf('age'), 'minimumAge', 'ageBelow'));
  return and(byKeys, isTrue(keys.formula('condition') ?? ONE));
}

export function benefitOf(keys: Keys<BenefitRules>, settings: PlanSettings, number: number): Benefit {
  const name = keys.get('name') ?? String(number);
  const { amounts, accrual } = amountsOf(keys, keys.get('paidOn') ?? CAUSES, settings);
  const condition = conditionOf(keys);
  const payout = payoutTermsOf(keys);
  const earned = keys.formula('earned');
  const on = byCause((cause): Provision | undefined => {
    const amount = amounts[cause];
    if (!amount) return undefined;
    const given = (expression: Expression): Expression => onCause(expression, cause);
    const promised = withTestsAsConditions({ condition: given(condition), amount: given(amount) });
    if (promised.condition.value === 0) return undefined;
    return {
      ...promised,
      earned: earned && given(earned),
      payout: {
        ...payout,
        startAge: given(payout.startAge),
        pensionGrowth: given(payout.pensionGrowth),
        annuityFactor: payout.annuityFactor && given(payout.annuityFactor),
      },
    };
  });
  const { place } = keys.naming;
  const places = {
    amount: place(keys.get('amount') === undefined ? 'benefitBase' : 'amount'),
    startAge: place('startAge'),
    pensionGrowth: place('pensionGrowth'),
    annuityFactor: place('annuityFactor'),
  };
  return { name, on, accrual, places };
}

export function provisionsOf({ on }: Benefit): Provision[] {
  return CAUSES.flatMap((cause) => on[cause] ?? []);
}

/** Whether one exit can bring both benefits, as far as its cause, service and age tell. */
export function coincide(a: Benefit, b: Benefit): boolean {
  return CAUSES.some((cause) => {
    const first = a.on[cause]?.condition;
    const second = b.on[cause]?.condition;
    return (
      first && second && (['service', 'age'] as const).every((by) => overlap(rangeOf(first, by), rangeOf(second, by)))
    );
  });
}

/** Every formula of a provision. */
export function formulasOf({ condition, amount, earned, payout }: Provision): Expression[] {
  return [condition, amount, payout.startAge, payout.pensionGrowth, payout.annuityFactor, earned].filter(
    (formula) => !!formula,
  );
}
