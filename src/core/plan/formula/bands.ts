import { PlanTable } from '../inputs/plan-table';
import {
  apply,
  AT_EXIT,
  constant,
  type Expression,
  grows,
  multiply,
  ONE,
  operands,
  partsOf,
  SERVICE,
  substitute,
  withArgs,
  ZERO,
} from './expression';
import { thresholdOf } from './vesting';

/** Amounts that turn on tests of service are scales by service, however they were typed. Here they are found. */

/** What an amount is from one length of service up to the next band's. */
export interface Band {
  readonly from: number;
  readonly amount: Expression;
}

/** Past this many tests of service, a formula is taken as it stands. */
const MOST_BANDS = 60;

function isOwnService({ op }: Expression): boolean {
  return op !== 'sum' && op !== 'atAge' && !AT_EXIT.includes(op);
}

/** An amount in each band of service that its tests tell apart, from 0. */
export function bandsOf(amount: Expression): Band[] {
  const thresholds = partsOf([amount], isOwnService).flatMap((part) => thresholdOf(part)?.at ?? []);
  const starts = [...new Set([0, ...thresholds.filter((service) => service > 0)])].sort((a, b) => a - b);
  if (thresholds.length === 0 || starts.length > MOST_BANDS) return [{ from: 0, amount }];
  return starts.map((from) => ({
    from,
    amount: substitute(amount, (part) => {
      const test = thresholdOf(part);
      if (test) return from >= test.at === test.from ? ONE : ZERO;
      return isOwnService(part) && grows(part) ? undefined : part;
    }),
  }));
}

/** An amount as a number times the rest of it. */
export function factored(amount: Expression): { size: number; shape: Expression } {
  if (amount.op === 'add') {
    const [a, b] = amount.args.map(factored);
    if (a.shape.key === b.shape.key) return { size: a.size + b.size, shape: a.shape };
  }
  const factors = operands(amount, 'multiply');
  const rest = factors.filter(({ value }) => value === undefined).sort((a, b) => (a.key < b.key ? -1 : 1));
  const size = factors.reduce((product, { value = 1 }) => product * value, 1);
  return { size, shape: rest.reduce(multiply, ONE) };
}

/** Bands that differ only by a number, as one formula times a table by service; otherwise undefined. */
export function asScale(bands: readonly Band[]): Expression | undefined {
  const paid = bands.filter(({ amount }) => amount.value !== 0);
  if (paid.length === 0) return ZERO;
  const parts = paid.map(({ amount }) => factored(amount));
  if (parts.some(({ size, shape }) => size < 0 || shape.key !== parts[0].shape.key)) return undefined;
  const [first] = paid;
  const own = operands(first.amount, 'multiply').filter(({ value }) => value === undefined);
  const shape = first.amount.op === 'add' ? parts[0].shape : own.reduce(multiply, ONE);
  // What grows with service is earned from entry, though nothing is paid before it vests.
  const rows = bands.map(({ from, amount }) => ({
    service: from,
    value: factored(grows(shape) && from < first.from ? first.amount : amount).size,
  }));
  if (rows.every(({ value }) => value === rows[0].value)) return multiply(shape, constant(rows[0].value));
  return multiply(shape, apply('lookup', [ZERO, ZERO, SERVICE], { table: new PlanTable('', rows), reading: 'step' }));
}

/** An amount with its tests of service turned into tables, wherever they only choose a number. */
export function withScales(amount: Expression): Expression {
  if (!grows(amount) || !isOwnService(amount)) return amount;
  if (amount.op === 'if' || amount.op === 'add' || amount.op === 'and' || thresholdOf(amount)) {
    const bands = bandsOf(amount);
    const scale = bands.length > 1 ? asScale(bands) : undefined;
    if (scale || (amount.op === 'if' && bandsOf(amount.args[0]).length > 1)) return scale ?? amount;
  }
  return withArgs(
    amount,
    amount.args.map((arg, at) => (amount.op === 'if' && at === 0 ? arg : withScales(arg))),
  );
}
