import { NOISE, span } from '../../numeric';
import { findRoot } from '../../root';
import { constant, type Expression, leaf, partsOf, subtract, USES } from '../formula/expression';
import type { Career } from './career';
import type { Evaluator, Instruction } from './evaluator';

/** A figure, and the levels between two of its values at which some formula jumps or bends. */
interface Watched {
  readonly figure: Instruction;
  readonly levels: (low: number, high: number) => number[];
}

/** Rounding that steps more often than this in a year is as good as smooth. */
const MOST_STEPS = 24;

function steps(unit: number, offset: number): Watched['levels'] {
  return (low, high) =>
    high - low > MOST_STEPS * unit
      ? []
      : span(Math.floor(low / unit), Math.ceil(high / unit)).map((step) => (step + offset) * unit);
}

function watchedIn({ op, args, table }: Expression): { figure: Expression; levels: Watched['levels'] }[] {
  const [a, b] = args;
  if (['atLeast', 'above', 'min', 'max'].includes(op)) return [{ figure: subtract(a, b), levels: () => [0] }];
  if (op === 'atAge') return [{ figure: subtract(leaf('age'), b), levels: () => [0] }];
  if (op === 'abs') return [{ figure: a, levels: () => [0] }];
  if (table)
    return (['age', 'service'] as const).map((by, at) => ({ figure: args[at + 1], levels: () => table.keys(by) }));
  if (!['int', 'round', 'roundUp', 'roundDown'].includes(op)) return [];
  return [{ figure: a, levels: steps(10 ** -((b ?? constant(0)).value ?? 0), op === 'round' ? 0.5 : 0) }];
}

/** Finds where in a step one member's benefits jump or bend, so that continuous exits are integrated between. */
export class Thresholds {
  private readonly watched: Watched[];

  constructor(
    private readonly evaluator: Evaluator,
    formulas: readonly Expression[],
  ) {
    const outside = formulas.flatMap((formula) => partsOf([formula], ({ op }) => op !== 'sum' && op !== 'average'));
    const counted = outside.filter(({ op }) => op === 'sum').map(({ args }) => args[3]);
    this.watched = partsOf([...outside, ...counted], () => false)
      .concat(partsOf(counted))
      .flatMap(watchedIn)
      .filter(({ figure }) => figure.uses & USES.time && !(figure.uses & USES.soFar))
      .map(({ figure, levels }) => ({ figure: evaluator.compile(figure), levels }));
  }

  /** Offsets from the start of step `k`. */
  within(career: Career, k: number): number[] {
    const { evaluator } = this;
    const { time, length } = career.steps[k];
    const first = 100 * NOISE;
    const last = length - 100 * NOISE;
    return this.watched.flatMap(({ figure, levels }) => {
      const at = (offset: number): number => evaluator.attempt(figure, career.momentAt(time + offset, k)).shift;
      const from = at(first);
      const to = at(last);
      if (Number.isNaN(from + to)) return [];
      const low = Math.min(from, to);
      const high = Math.max(from, to);
      return levels(low, high).flatMap((level) => {
        if (level <= low || level >= high) return [];
        const straight = first + ((last - first) * (level - from)) / (to - from);
        if (Math.abs(at(straight) - level) < 1e-12 * (high - low)) return straight;
        return findRoot((offset) => at(offset) - level, first, last) ?? [];
      });
    });
  }
}
