import { refusal } from '../../messages';
import { wordFor } from '../../words';
import {
  add,
  apply,
  constant,
  type Expression,
  isTrue,
  max,
  min,
  not,
  ONE,
  type Op,
  partsOf,
  SERVICE,
  ZERO,
} from './expression';
import type { Origin } from './syntax';

/** The arguments of a call, each to be read as what the function needs. */
export interface Call {
  readonly origin: Origin;
  readonly count: number;
  readonly number: (at: number) => Expression;
  readonly date: (at: number) => Expression;
  readonly text: (at: number) => string | undefined;
}

interface FormulaFunction {
  readonly usage: string;
  readonly least: number;
  readonly most: number;
  readonly make: (call: Call) => Expression;
}

export const TIMING_WORDS = { advance: ['期初払', '期初', '期首'], arrears: ['期末払', '期末'] } as const;

/** `usage` lists the arguments, the optional ones in brackets, and ends with … where there may be any number. */
function taking(usage: string, make: (call: Call) => Expression): FormulaFunction {
  const names = usage.split(', ');
  const least = names.filter((name) => /^\w/.test(name)).length;
  return { usage, least, most: names.includes('…') ? 255 : names.length, make };
}

function numbers({ count, number }: Call): Expression[] {
  return Array.from({ length: count }, (_, at) => number(at));
}

const direct = (op: Op, usage: string): FormulaFunction =>
  taking(usage, (call) => apply(op, numbers(call), { origin: call.origin }));

const chained = (op: Op, each: (arg: Expression) => Expression = (arg) => arg): FormulaFunction =>
  taking('x, …', (call) =>
    numbers(call)
      .map(each)
      .reduce((a, b) => apply(op, [a, b])),
  );

function sumOf(call: Call): Expression {
  const timing = call.count > 3 ? wordFor(TIMING_WORDS, call.text(3) ?? '') : 'arrears';
  if (!timing) throw refusal('function.timing');
  const interest = call.count > 1 ? call.number(1) : ZERO;
  if (Math.abs(interest.value ?? 0) >= 1) throw refusal('function.interest', { found: interest.value ?? 0 });
  const counted = call.count > 2 ? call.number(2) : SERVICE;
  return apply('sum', [call.number(0), interest, timing === 'advance' ? ONE : ZERO, counted], { origin: call.origin });
}

function tiers(call: Call): Expression {
  const rates = call.number(0);
  if (rates.op !== 'lookup' || !rates.table?.byService) throw refusal('function.tiers');
  if (Math.min(...rates.table.keys('service')) === 1) throw refusal('function.tiersFromOne');
  const [category, age, service] = rates.args;
  return apply('lookup', [category, age, call.count > 1 ? call.number(1) : service], { ...rates, reading: 'tiers' });
}

/** A date in the census may be before entry, as a deemed date of hire is. A fixed date counts only service. */
function yearsSince(call: Call): Expression {
  const date = call.date(0);
  if (date.value !== undefined && !isSerial(date.value)) throw refusal('function.date');
  const more = apply('since', [date], { origin: call.origin });
  return max(ZERO, add(SERVICE, date.value === undefined ? more : min(ZERO, more)));
}

/** Whether a number can be nothing but a date's serial number: not a year, and not 20250401. */
export function isSerial(figure: number): boolean {
  return figure > 2_200 && figure < 100_000;
}

function changed(call: Call): Expression {
  const [amount, change, since = ZERO] = numbers(call);
  const fixed = change.value !== undefined && change.value >= -1 && since.value !== undefined;
  if (!fixed || partsOf([amount]).some(({ op }) => op === 'changed')) throw refusal('function.changed');
  return change.value === 0 ? amount : apply('changed', [amount, change, since, constant(0)]);
}

/** The functions of a plan's formulas. The binder makes IF itself, since its branches may be text. */
export const FUNCTIONS = {
  MIN: chained('min'),
  MAX: chained('max'),
  IF: direct('if', 'condition, then, [else]'),
  AND: chained('and', isTrue),
  OR: chained('or', isTrue),
  NOT: taking('x', ({ number }) => not(isTrue(number(0)))),
  INT: direct('int', 'x'),
  ABS: direct('abs', 'x'),
  ROUND: direct('round', 'x, digits'),
  ROUNDUP: direct('roundUp', 'x, digits'),
  ROUNDDOWN: direct('roundDown', 'x, digits'),
  DATE: direct('date', 'year, month, day'),
  SUM_OF: taking('x, [interest], [service], [timing]', sumOf),
  AVERAGE_OF: direct('average', 'x, years'),
  CAREER_AVERAGE: direct('careerAverage', 'x, past total'),
  AT_AGE: direct('atAge', 'x, age'),
  AT_EXIT: direct('atExit', 'x'),
  YEARS_SINCE: taking('date', yearsSince),
  TIERS: taking('table, [service]', tiers),
  ACCRUAL_CHANGE: taking('x, change, [years since]', changed),
};

/** The functions that give a date when they are given one. */
export const KEEP_DATES: readonly string[] = ['MIN', 'MAX'];
