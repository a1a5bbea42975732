import {
  above,
  add,
  and,
  apply,
  choose,
  constant,
  divide,
  type Expression,
  max,
  min,
  multiply,
  not,
  ONE,
  type Op,
  operands,
  SERVICE,
  SERVICE_SO_FAR,
  subtract,
  USES,
  ZERO,
} from './expression';

/** The service over which the conditions for a benefit are met. Both ends are lengths of service, known at the exit. */
export interface Vesting {
  readonly start: Expression;
  readonly end: Expression;
}

/** A benefit as who qualifies and what they get. */
export interface Promised {
  readonly condition: Expression;
  readonly amount: Expression;
}

/** An amount of the form IF(test, x, 0) is x, with the test as one more condition. */
export function withTestsAsConditions({ condition, amount }: Promised): Promised {
  const [test, then, otherwise] = amount.args;
  if (amount.op !== 'if' || (then.value !== 0 && otherwise.value !== 0)) return { condition, amount };
  const paid = otherwise.value === 0;
  return withTestsAsConditions({ condition: and(condition, paid ? test : not(test)), amount: paid ? then : otherwise });
}

/** Where a test of the form `service >= n` or `service < n` turns, and whether it holds from there on. */
export function thresholdOf({ op, args }: Expression, of: Op = 'service'): { at: number; from: boolean } | undefined {
  if (op !== 'atLeast' && op !== 'above') return undefined;
  const from = args[0].op === of;
  const at = args[from ? 1 : 0].value;
  return at !== undefined && (from || args[1].op === of) ? { at, from } : undefined;
}

/** The lengths of service, or the ages, that a condition allows; and the rest of it. */
export interface Range {
  readonly least: number;
  readonly below: number;
  readonly rest: Expression;
}

export function rangeOf(condition: Expression, of: 'service' | 'age'): Range {
  const tests = operands(condition, 'and');
  const limits = tests.flatMap((test) => thresholdOf(test, of) ?? []);
  return {
    least: Math.max(0, ...limits.filter(({ from }) => from).map(({ at }) => at)),
    below: Math.min(...limits.filter(({ from }) => !from).map(({ at }) => at)),
    rest: tests.filter((test) => !thresholdOf(test, of)).reduce(and, ONE),
  };
}

export function overlap(a: Range, b: Range): boolean {
  return a.least < b.below && b.least < a.below;
}

/** How fast an expression rises as time goes by, where that is steady or in whole years; otherwise NaN. */
function slopeOf({ op, args, uses }: Expression): number {
  if (!(uses & USES.time)) return 0;
  if (op === 'age' || op === 'service' || op === 'years') return 1;
  const [a, b] = args;
  if (op === 'int' || (op === 'roundDown' && b.value === 0)) return slopeOf(a);
  if (op === 'add') return slopeOf(a) + slopeOf(b);
  if (op === 'subtract') return slopeOf(a) - slopeOf(b);
  if (op === 'multiply') return a.value === undefined ? slopeOf(a) * (b.value ?? NaN) : a.value * slopeOf(b);
  if (op === 'divide') return slopeOf(a) / (b.value ?? NaN);
  return op === 'max' && a.value === 0 ? slopeOf(b) : NaN;
}

function isWhole({ op, args }: Expression): boolean {
  return op === 'int' || (op === 'add' && args.every(isWhole));
}

/** The service at which a condition that holds at the exit came to hold. */
function serviceWhenMet(condition: Expression): Expression {
  const { op, args } = condition;
  const [a, b] = args;
  if (op === 'and') return max(serviceWhenMet(a), serviceWhenMet(b));
  if (op === 'or') return min(choose(a, serviceWhenMet(a), SERVICE), choose(b, serviceWhenMet(b), SERVICE));
  if (op !== 'atLeast' && op !== 'above') return ZERO;
  const threshold = thresholdOf(condition);
  if (threshold) return constant(threshold.from ? threshold.at : 0);
  if (a.op === 'min') return a.args.map((arg) => serviceWhenMet(apply(op, [arg, b]))).reduce(max);
  // INT(x) passes a whole number when x reaches the next.
  const level = op === 'above' && isWhole(a) && Number.isInteger(b.value) ? add(b, ONE) : b;
  const rising = a.op === 'int' && Number.isInteger(b.value) ? a.args[0] : a;
  const slope = slopeOf(rising) - slopeOf(level);
  return slope > 0 ? max(ZERO, subtract(SERVICE, divide(subtract(rising, level), constant(slope)))) : ZERO;
}

/** The years of service that a benefit needs, ending when it vests: at the exit, if only retirement brings it. */
export function vestingOf(condition: Expression, onRetirementOnly: boolean): Vesting {
  const { least } = rangeOf(condition, 'service');
  const end = onRetirementOnly ? SERVICE : serviceWhenMet(condition);
  return { start: least > 0 ? subtract(end, constant(least)) : ZERO, end };
}

/** The share of a vesting period that service so far has covered. No service has covered none. */
export function vestedShare({ start, end }: Vesting): Expression {
  const served = above(SERVICE_SO_FAR, ZERO);
  if (end.value === 0) return served;
  const share = max(ZERO, apply('divide', [subtract(SERVICE_SO_FAR, start), subtract(end, start)]));
  return multiply(served, choose(above(end, SERVICE_SO_FAR), share, ONE));
}

/** The straight line through (from, first) and (to, second), at service so far. */
export function between(from: number, to: number, first: Expression, second: Expression): Expression {
  const share = divide(subtract(SERVICE_SO_FAR, constant(from)), constant(to - from));
  return add(first, multiply(share, subtract(second, first)));
}
