import type { PlanTable } from '../inputs/plan-table';
import type { Reading } from '../inputs/scale';
import type { Detail } from './detail';
import { isPlain, OPERATORS, type PlainOperator } from './operators';
import type { Origin } from './syntax';

/** What an expression rests on, as bits. */
export const USES = {
  /** Service or a running sum, so that it is earned as service goes by. */
  growth: 1,
  /** A running sum. */
  sum: 2,
  /** Pay, at the exit or averaged. */
  pay: 4,
  /** A figure that is the member's own, other than pay and service. */
  census: 8,
  /** The time up to which service counts as past. */
  soFar: 16,
  cause: 32,
  sex: 64,
  /** The calendar date, so that a member of another year differs. */
  calendar: 128,
  /** Something that may have no value. */
  risk: 256,
  /** The time of the exit. */
  time: 512,
} as const;

const LEAVES = {
  age: USES.time,
  service: USES.growth | USES.time,
  years: USES.time,
  pay: USES.pay | USES.time,
  cause: USES.cause,
  sex: USES.sex | USES.risk,
  ageNow: 0,
  serviceNow: USES.census,
  payNow: USES.pay,
  accrued: USES.census,
  serviceSoFar: USES.soFar | USES.time,
} as const;

/** The operators that are more than arithmetic, with their arguments, and what each rests on besides them. */
const SPECIAL = {
  number: 0,
  detail: USES.census | USES.risk,
  /** condition, then, else */
  if: 0,
  and: 0,
  or: 0,
  /** category, age, service */
  lookup: 0,
  /** x, interest, in advance, the service that counts */
  sum: USES.growth | USES.sum | USES.time,
  /** x, years */
  average: USES.pay | USES.time | USES.risk,
  /** x, the past total */
  careerAverage: USES.pay | USES.time,
  /** x, age */
  atAge: USES.time | USES.risk,
  atExit: 0,
  /** date: what service counted from it has more than service itself */
  since: USES.census | USES.calendar | USES.risk,
  /** x, the change, years since it, the part of x earned by a time */
  changed: USES.growth | USES.calendar | USES.time,
} as const;

export type Op = keyof typeof LEAVES | keyof typeof SPECIAL | PlainOperator;

/** What some operators carry besides their arguments. */
export interface Attributes {
  readonly value?: number;
  readonly detail?: Detail;
  readonly table?: PlanTable;
  readonly reading?: Reading;
  readonly origin?: Origin;
}

/** A formula with its names resolved. It is data: nothing here is ever run as code. */
export interface Expression extends Attributes {
  readonly op: Op;
  readonly args: readonly Expression[];
  /** The same for two expressions that say the same. */
  readonly key: string;
  readonly uses: number;
  /** The number of terms when it is written out. */
  readonly terms: number;
}

/** Operators that take service as it stands at the exit, whatever is attributed. */
export const AT_EXIT: readonly Op[] = ['average', 'careerAverage', 'atExit'];

function ownUses(op: Op, args: readonly Expression[], { table }: Attributes): number {
  if (op === 'lookup') return table?.byAge ? USES.risk : 0;
  if (op === 'divide') return args[1].value ? 0 : USES.risk;
  if (op === 'power' || op === 'date') return USES.risk;
  return isPlain(op) ? 0 : op in LEAVES ? LEAVES[op as keyof typeof LEAVES] : SPECIAL[op as keyof typeof SPECIAL];
}

function node(op: Op, args: readonly Expression[], attributes: Attributes): Expression {
  const { value, detail, table, reading, origin } = attributes;
  let uses = 0;
  let terms = 1;
  for (const arg of op === 'changed' ? args.slice(0, 3) : args) {
    uses |= arg.uses;
    terms += arg.terms;
  }
  if (AT_EXIT.includes(op)) uses &= ~(USES.growth | USES.sum);
  const label = value ?? detail?.key ?? (table ? `${op} ${reading} ${table.id}` : op);
  const key = args.length === 0 ? String(label) : `${label}(${args.map((arg) => arg.key).join()})`;
  return { op, args, key, uses: uses | ownUses(op, args, attributes), terms, value, detail, table, reading, origin };
}

export function constant(value: number): Expression {
  return node('number', [], { value });
}

export const ZERO = constant(0);
export const ONE = constant(1);

export function leaf(op: keyof typeof LEAVES, origin?: Origin): Expression {
  return node(op, [], { origin });
}

export const SERVICE = leaf('service');
export const SERVICE_SO_FAR = leaf('serviceSoFar');

/** What an operation comes to without being worked out, if it does. */
function simplified(op: Op, args: readonly Expression[]): Expression | undefined {
  const [a, b, c] = args;
  if (isPlain(op) && args.every((arg) => arg.op === 'number')) {
    const value = (OPERATORS[op] as (...values: number[]) => number)(...args.map((arg) => arg.value ?? NaN));
    return Number.isFinite(value) ? constant(value + 0) : undefined;
  }
  switch (op) {
    case 'add':
      return a.value === 0 ? b : b.value === 0 ? a : undefined;
    case 'subtract':
      return b.value === 0 ? a : undefined;
    case 'multiply':
      return a.value === 1 || b.value === 0 ? b : b.value === 1 || a.value === 0 ? a : undefined;
    case 'divide':
      return b.value === 1 ? a : undefined;
    case 'power':
      return a.value === 1 ? a : undefined;
    case 'if':
      return a.value === undefined ? undefined : a.value ? b : c;
    case 'and':
      return a.value === 0 || b.value === 1 ? a : a.value === 1 || b.value === 0 ? b : undefined;
    case 'or':
      return a.value === 1 || b.value === 0 ? a : a.value === 0 || b.value === 1 ? b : undefined;
    case 'atExit':
      return a.uses & USES.growth ? undefined : a;
    default:
      return undefined;
  }
}

/** An operation, with constants folded. The arguments of `and` and `or` are 0 or 1. */
export function apply(op: Op, args: readonly Expression[], attributes: Attributes = {}): Expression {
  return simplified(op, args) ?? node(op, args, attributes);
}

type Binary = (a: Expression, b: Expression) => Expression;
export const add: Binary = (a, b) => apply('add', [a, b]);
export const subtract: Binary = (a, b) => apply('subtract', [a, b]);
export const multiply: Binary = (a, b) => apply('multiply', [a, b]);
export const divide: Binary = (a, b) => apply('divide', [a, b]);
export const min: Binary = (a, b) => apply('min', [a, b]);
export const max: Binary = (a, b) => apply('max', [a, b]);
export const atLeast: Binary = (a, b) => apply('atLeast', [a, b]);
export const above: Binary = (a, b) => apply('above', [a, b]);
export const and: Binary = (a, b) => apply('and', [a, b]);

export function choose(condition: Expression, then: Expression, otherwise: Expression): Expression {
  return apply('if', [condition, then, otherwise]);
}

export function not(condition: Expression): Expression {
  const [a, b] = condition.args;
  if (condition.op === 'atLeast') return above(b, a);
  if (condition.op === 'above') return atLeast(b, a);
  if (condition.op === 'and') return apply('or', [not(a), not(b)]);
  if (condition.op === 'or') return and(not(a), not(b));
  return apply('equal', [condition, ZERO]);
}

/** 1 where an expression is not 0. */
export function isTrue(expression: Expression): Expression {
  const logical = ['atLeast', 'above', 'equal', 'and', 'or'].includes(expression.op);
  return logical ? expression : not(apply('equal', [expression, ZERO]));
}

/** The same operation on other arguments. */
export function withArgs(expression: Expression, args: readonly Expression[]): Expression {
  return args.every((arg, at) => arg === expression.args[at]) ? expression : apply(expression.op, args, expression);
}

/** `expression` with each part replaced where `change` gives a replacement, from the top down. */
export function substitute(expression: Expression, change: (part: Expression) => Expression | undefined): Expression {
  return (
    change(expression) ??
    withArgs(
      expression,
      expression.args.map((arg) => substitute(arg, change)),
    )
  );
}

/** Every distinct part of the expressions, not looking inside those that `enter` turns down. */
export function partsOf(
  expressions: readonly Expression[],
  enter: (part: Expression) => boolean = () => true,
): Expression[] {
  const parts = new Map<string, Expression>();
  const visit = (part: Expression): void => {
    if (parts.has(part.key)) return;
    parts.set(part.key, part);
    if (enter(part)) part.args.forEach(visit);
  };
  expressions.forEach(visit);
  return [...parts.values()];
}

/** The operands of a chain of one operator: the terms of a sum, or the factors of a product. */
export function operands(expression: Expression, op: Op): Expression[] {
  return expression.op === op ? expression.args.flatMap((arg) => operands(arg, op)) : [expression];
}

export function grows(expression: Expression): boolean {
  return (expression.uses & USES.growth) !== 0;
}
