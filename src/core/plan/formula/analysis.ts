import { AT_EXIT, type Expression, grows, operands, partsOf, USES } from './expression';

/** What can be told of a formula without working it out. */

export interface Bounds {
  readonly least: number;
  readonly most: number;
}

const ANY: Bounds = { least: -Infinity, most: Infinity };
const FROM_ZERO: Bounds = { least: 0, most: Infinity };
const known = new WeakMap<Expression, Bounds>();

function hull(...figures: number[]): Bounds {
  // 0 × ∞ is 0 here: the figures are limits, never reached.
  const sound = figures.map((figure) => (Number.isNaN(figure) ? 0 : figure));
  return { least: Math.min(...sound), most: Math.max(...sound) };
}

function product(a: Bounds, b: Bounds): Bounds {
  return hull(a.least * b.least, a.least * b.most, a.most * b.least, a.most * b.most);
}

function boundsFrom({ op, args, value = 0, table, reading }: Expression): Bounds {
  const [a, b, c] = args.map(boundsOf);
  switch (op) {
    case 'number':
      return hull(value);
    case 'add':
      return { least: a.least + b.least, most: a.most + b.most };
    case 'subtract':
      return { least: a.least - b.most, most: a.most - b.least };
    case 'multiply':
      return product(a, b);
    case 'divide':
      return b.least >= 0 ? product(a, hull(1 / b.least, 1 / b.most)) : ANY;
    case 'min':
      return { least: Math.min(a.least, b.least), most: Math.min(a.most, b.most) };
    case 'max':
      return { least: Math.max(a.least, b.least), most: Math.max(a.most, b.most) };
    case 'if':
      return hull(b.least, b.most, c.least, c.most);
    case 'atLeast':
    case 'above':
    case 'equal':
    case 'and':
    case 'or':
      return hull(0, 1);
    case 'lookup':
      return table && reading !== 'tiers' ? table : FROM_ZERO;
    case 'average':
    case 'atAge':
    case 'atExit':
      return a;
    case 'careerAverage':
      return a.least >= 0 && b.least >= 0 ? FROM_ZERO : ANY;
    case 'detail':
    case 'since':
      return ANY;
    default:
      return !a || op === 'abs' || a.least >= 0 ? FROM_ZERO : ANY;
  }
}

/** Figures that an expression never goes beyond. */
export function boundsOf(expression: Expression): Bounds {
  let bounds = known.get(expression);
  if (!bounds) known.set(expression, (bounds = boundsFrom(expression)));
  return bounds;
}

/** Whether `part`, which takes service as it stands so far, is plainly never above `whole`. */
export function neverAbove(part: Expression, whole: Expression): boolean {
  if (part.key === whole.key || (part.op === 'serviceSoFar' && whole.op === 'service')) return true;
  if (part.op !== whole.op) return false;
  const inEach = (from: number): boolean => part.args.every((arg, at) => at < from || neverAbove(arg, whole.args[at]));
  if (part.op === 'if') return part.args[0].key === whole.args[0].key && inEach(1);
  if (part.op === 'multiply') return part.args.every((arg) => boundsOf(arg).least >= 0) && inEach(0);
  return ['add', 'min', 'max'].includes(part.op) && inEach(0);
}

/** The power of pay that an expression goes with: 1 for an amount, 0 for a share. In a sum, the highest. */
export function degreeInPay({ op, args, uses }: Expression): number {
  if (!(uses & USES.pay)) return 0;
  if (op === 'pay' || op === 'payNow') return 1;
  const [a, b, c] = args.map(degreeInPay);
  if (op === 'multiply') return a + b;
  if (op === 'divide') return a - b;
  if (op === 'if') return Math.max(b, c);
  if (['add', 'subtract', 'min', 'max'].includes(op)) return Math.max(a, b);
  return ['lookup', 'atLeast', 'above', 'equal', 'and', 'or'].includes(op) ? 0 : a;
}

/** Whether it is the same for members of one age and service. */
export function isImpersonal({ uses }: Expression): boolean {
  return !(uses & (USES.pay | USES.census));
}

/** Whether its mean over members is its value at their mean pay and `accrued`, with or without a part that is fixed. */
export function isLinear(expression: Expression, proportional = false): boolean {
  const { op, args, value } = expression;
  const linear = (arg: Expression): boolean => isLinear(arg, proportional);
  if (isImpersonal(expression)) return !proportional || value === 0;
  if (op === 'pay' || op === 'payNow' || op === 'accrued') return true;
  if (op === 'add' || op === 'careerAverage') return args.every(linear);
  if (op === 'multiply') return args.some(isImpersonal) && args.some((arg) => !isImpersonal(arg) && linear(arg));
  if (op === 'if') return isImpersonal(args[0]) && args.slice(1).every(linear);
  const onFirst = ['divide', 'sum', 'average', 'atAge', 'atExit', 'changed'].includes(op);
  return onFirst && linear(args[0]) && args.slice(1, op === 'changed' ? 3 : undefined).every(isImpersonal);
}

/** The terms of a sum or a difference, or the candidates of a MAX. */
function alternatives(expression: Expression): Expression[] {
  return ['add', 'subtract', 'max'].includes(expression.op) ? expression.args.flatMap(alternatives) : [expression];
}

export function isBalanceColumn({ op, detail }: Expression): boolean {
  return op === 'accrued' || !!detail?.isFigure;
}

/**
 * The keys of the census figures that stand for the past: those that are only ever added to, taken from or set against
 * what service earns, as a balance, an offset or a guarantee is. Someone with no past has none of them.
 */
export function balancesOf(expressions: readonly Expression[]): Set<string> {
  const balances = new Set<string>();
  const others = new Set<string>();
  const visit = (part: Expression, isPast: boolean): void => {
    if (!(part.uses & USES.census)) return;
    if (isBalanceColumn(part)) return void (isPast ? balances : others).add(part.key);
    const terms = alternatives(part);
    if (terms.length > 1 && grows(part)) return terms.forEach((term) => visit(term, !grows(term)));
    // A product of two columns, such as a frozen pay and a frozen multiple, is of the past as a whole.
    part.args.forEach((arg, at) =>
      visit(arg, (part.op === 'careerAverage' && at === 1) || (isPast && !isTest(part, at))),
    );
  };
  expressions.forEach((expression) => visit(expression, false));
  return new Set([...balances].filter((key) => !others.has(key)));
}

function isTest({ op }: Expression, argument: number): boolean {
  return op === 'lookup' || (op === 'if' && argument === 0) || (op === 'divide' && argument === 1);
}

/** A census figure that a running sum is added to: `opening` is the term that holds it, and `total` the account. */
export interface Account {
  readonly column: Expression;
  readonly opening: Expression;
  readonly added: readonly Expression[];
}

/** The accounts of a plan: each census figure that is the opening balance of some SUM_OF. */
export function accountsOf(expressions: readonly Expression[], sumOf: (x: Expression) => Expression): Account[] {
  return partsOf(expressions, ({ op }) => op !== 'sum' && !AT_EXIT.includes(op)).flatMap((part): Account[] => {
    const terms = part.op === 'careerAverage' ? [part.args[1], sumOf(part.args[0])] : operands(part, 'add');
    const added = terms.filter(({ uses }) => uses & USES.sum);
    const openings = terms.filter((term) => !grows(term) && term.uses & USES.census);
    const columns = partsOf(openings).filter(isBalanceColumn);
    const sound = added.length > 0 && openings.length === 1 && columns.length === 1;
    return sound ? [{ column: columns[0], opening: openings[0], added }] : [];
  });
}
