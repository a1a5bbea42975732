import { boundsOf, isImpersonal } from './analysis';
import { asScale, type Band, bandsOf, withScales } from './bands';
import {
  apply,
  AT_EXIT,
  atLeast,
  choose,
  constant,
  type Expression,
  grows,
  min,
  multiply,
  ONE,
  operands,
  partsOf,
  SERVICE_SO_FAR,
  substitute,
  subtract,
  USES,
  withArgs,
  ZERO,
} from './expression';
import { between } from './vesting';

/**
 * Attribution by the benefit formula (給付算定式基準): from the formula for an amount, the formula for the part of it
 * that service so far has earned. Service and running sums are taken as they stand, and all else as at the exit, but:
 * - a rise in a scale by service is spread over the service that leads to it;
 * - what does not grow with service is earned evenly as it vests, unless it is a cap or comes from the census;
 * - a factor by service that is at most 1, on something else that grows, is graded vesting and is taken at the exit.
 */

/** A formula with service and each running sum as they stand so far, and nothing else changed. */
export function onServiceSoFar(formula: Expression): Expression {
  return substitute(formula, (part) => {
    if (part.op === 'service') return SERVICE_SO_FAR;
    if (part.op === 'sum') return withArgs(part, [...part.args.slice(0, 3), onServiceSoFar(part.args[3])]);
    return grows(part) ? undefined : part;
  });
}

function isGradedVesting(factor: Expression): boolean {
  const { least, most } = boundsOf(factor);
  return least >= 0 && most <= 1 && !(factor.uses & USES.sum);
}

/** Service itself, perhaps capped or rounded. */
function isYears({ op, args }: Expression): boolean {
  return op === 'service' || (['min', 'max', 'int', 'roundDown', 'add', 'subtract'].includes(op) && args.some(isYears));
}

function isRoundedService({ op, args }: Expression): boolean {
  return (op === 'int' || op === 'roundDown') && isImpersonalYears(args[0]);
}

function isImpersonalYears(part: Expression): boolean {
  const counted = ({ op, args }: Expression): boolean =>
    op === 'service' || (['min', 'max', 'add', 'subtract', 'multiply', 'divide'].includes(op) && args.some(counted));
  return !(part.uses & (USES.pay | USES.sum)) && counted(part) && (isImpersonal(part) || isYears(part));
}

/** What has been spread may run ahead of the figure at the exit, and is held to it. */
function heldTo(whole: Expression, earned: Expression): Expression {
  const spreads = (part: Expression): boolean => (part.op === 'lookup' && grows(part)) || isRoundedService(part);
  const own = partsOf([whole], ({ op }) => op !== 'sum' && !AT_EXIT.includes(op));
  return own.some(spreads) ? min(earned, whole) : earned;
}

class Earning {
  /** @param vested The share of the vesting period that has been served. */
  constructor(private readonly vested: Expression) {}

  /** @param alone Nothing that it is multiplied by grows, so what is fixed in it is earned as it vests. */
  of(part: Expression, alone: boolean): Expression {
    const { op, args } = part;
    const earned = (arg: Expression): Expression => this.of(arg, alone);
    if (op === 'min') {
      const rank = (arg: Expression): number => (grows(arg) ? 2 : isImpersonal(arg) ? 0 : 1);
      const highest = Math.max(...args.map(rank));
      return withArgs(
        part,
        args.map((arg) => (rank(arg) === highest ? heldTo(arg, earned(arg)) : arg)),
      );
    }
    if (!grows(part)) return alone ? multiply(part, this.vested) : part;
    switch (op) {
      case 'add':
      case 'max':
        return withArgs(
          part,
          args.map((arg) => {
            if (!grows(arg) && arg.uses & USES.census) return arg;
            return op === 'max' ? heldTo(arg, earned(arg)) : earned(arg);
          }),
        );
      case 'subtract':
      case 'divide':
        return withArgs(part, [
          this.of(args[0], alone && (op === 'divide' || grows(args[0]))),
          this.of(args[1], false),
        ]);
      case 'multiply':
        return this.ofProduct(operands(part, 'multiply'), alone);
      case 'if': {
        const bands = bandsOf(args[0]).length > 1 ? bandsOf(part) : [];
        return bands.length > 1 ? this.ofBands(bands, alone) : withArgs(part, [args[0], ...args.slice(1).map(earned)]);
      }
      case 'lookup':
        return this.ofScale(part, alone);
      case 'atAge':
        return withArgs(part, [this.of(withScales(args[0]), alone), args[1]]);
      case 'changed':
      case 'round':
      case 'roundUp':
      case 'roundDown':
      case 'int':
        return isRoundedService(part) ? earned(args[0]) : withArgs(part, [earned(args[0]), ...args.slice(1)]);
      case 'atLeast':
      case 'above':
      case 'equal':
      case 'and':
      case 'or':
        return alone ? multiply(part, this.vested) : part;
      default:
        return onServiceSoFar(part);
    }
  }

  /** Each band's own formula while service is in it. The first that pays serves from entry. */
  ofBands(bands: readonly Band[], alone: boolean): Expression {
    const first = bands.findIndex(({ amount }) => amount.value !== 0);
    const within = ({ from, amount }: Band, at: number): Expression => {
      const next = bands[Math.max(at + 1, first)];
      if (at < first && !grows(next.amount)) return between(0, next.from, ZERO, next.amount);
      if (at < first) return this.of(withScales(next.amount), alone);
      const earned = this.of(withScales(amount), alone && from === 0);
      return next && !grows(amount) && !grows(next.amount) && next.amount.value !== 0
        ? between(from, next.from, earned, next.amount)
        : earned;
    };
    return bands
      .map(within)
      .reduce((below, earned, at) => choose(atLeast(SERVICE_SO_FAR, constant(bands[at].from)), earned, below));
  }

  private ofProduct(factors: readonly Expression[], alone: boolean): Expression {
    const growing = factors.filter(grows);
    let scales = growing.filter((factor) => !isGradedVesting(factor));
    if (scales.length === 0) scales = [growing.find((factor) => boundsOf(factor).most < 1) ?? growing[0]];
    const perYear = scales.some(isYears);
    const earned = (factor: Expression): Expression => {
      if (!scales.includes(factor)) return factor;
      if (perYear && factor.op === 'lookup' && factor.reading === 'step')
        return apply('lookup', onServiceSoFar(factor).args, { ...factor, reading: 'rate' });
      return heldTo(factor, this.of(factor, alone && scales.length === 1));
    };
    return factors.map(earned).reduce(multiply);
  }

  private ofScale(scale: Expression, alone: boolean): Expression {
    const [category, age, service] = scale.args;
    const reading = scale.reading === 'tiers' ? 'tiers' : scale.reading === 'prorate' ? 'spread prorated' : 'spread';
    const at = (years: Expression): Expression => apply('lookup', [category, age, years], { ...scale, reading });
    const earned = at(this.of(service, false));
    const fixed = alone && scale.table?.rows.some((row) => !row.service && row.value > 0) && reading !== 'tiers';
    return fixed ? subtract(earned, multiply(at(ZERO), subtract(ONE, this.vested))) : earned;
  }
}

/** The part of `amount` that service so far has earned, before it is held to the amount. */
export function earnedPart(amount: Expression, vested: Expression): Expression {
  return new Earning(vested).of(withScales(amount), true);
}

/** The same for an amount that is given band by band. */
export function earnedByBands(bands: readonly Band[], vested: Expression): Expression {
  const scale = asScale(bands);
  return scale ? earnedPart(scale, vested) : new Earning(vested).ofBands(bands, true);
}
