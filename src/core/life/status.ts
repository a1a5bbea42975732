import { refusal } from '../messages';
import { sum, sumOf } from '../numeric';
import { smoothForce } from './force';
import type { Fractional, LifeTable } from './table';

/** How payments between whole ages are valued: by an assumption about deaths, or by Woolhouse's formula. */
export type Method = Fractional | 'woolhouse2' | 'woolhouse3';

/** What payments depend on: one life, several, or nothing. Times are years from now. */
export interface Status {
  readonly lives: readonly Life[];
  readonly method: Method;
  /** When the last payment can fall; Infinity when there is no such time. */
  readonly horizon: number;
  /** The expected share of a payment due at t: for one life, the probability of surviving. */
  alive(t: number): number;
  /** The same at t inside a guarantee that began at `start`. */
  guaranteed(start: number, t: number): number;
  /** alive(from) − alive(to). */
  failing(from: number, to: number): number;
  /** The derivative of `alive`, with smooth forces of mortality. */
  slope(t: number): number;
}

/** The status that never fails, for payments that depend on no life. */
export const CERTAIN: Status = {
  lives: [],
  method: 'udd',
  horizon: Infinity,
  alive: () => 1,
  guaranteed: () => 1,
  failing: () => 0,
  slope: () => 0,
};

/** The years over which a status can be valued. A table that is cut short has no horizon, but is refused past its end. */
export function yearsCovered({ lives }: Status): number {
  return lives.length === 0 ? Infinity : Math.max(...lives.map(({ table, age }) => table.endAge - age));
}

export function isWoolhouse(method: Method): method is 'woolhouse2' | 'woolhouse3' {
  return method === 'woolhouse2' || method === 'woolhouse3';
}

/**
 * One person of a given age on a table. `method` says how deaths fall between whole ages.
 * @example
 * new Life(new LifeTable(60, [0.01, 0.02, 1]), 60).alive(2); // 0.9702
 */
export class Life implements Status {
  readonly fractional: Fractional;
  private start = 0;

  constructor(
    readonly table: LifeTable,
    readonly age: number,
    readonly method: Method = 'udd',
  ) {
    this.fractional = isWoolhouse(method) ? 'udd' : method;
    if (method === 'exact') table.requireLaw();
    table.checkReaches(age);
    if (table.cutShort && age > table.endAge) throw table.cutShortError();
    if (!table.cutShort && age > table.endAge - 1 && !(this.now > 0))
      throw refusal('life.aboveTable', { age, lastAge: table.endAge - 1 });
  }

  get lives(): readonly Life[] {
    return [this];
  }

  get horizon(): number {
    return this.table.cutShort ? Infinity : this.table.endAge - this.age;
  }

  alive(t: number): number {
    return this.table.survivors(this.age + t, this.fractional) / this.now;
  }

  guaranteed(start: number): number {
    return this.alive(start);
  }

  failing(from: number, to: number): number {
    return this.table.deaths(this.age + from, this.age + to, this.fractional) / this.now;
  }

  slope(t: number): number {
    const alive = this.alive(t);
    return alive === 0 ? 0 : -alive * smoothForce(this.table, this.age + t);
  }

  private get now(): number {
    return (this.start ||= this.table.survivors(this.age, this.fractional));
  }
}

/** A status of independent lives, whose `share` is linear in each life's probability of being alive. */
function combined(
  lives: readonly Life[],
  horizon: number,
  share: (alive: readonly number[]) => number,
  guaranteed?: Status['guaranteed'],
): Status {
  const each = (t: number): number[] => lives.map((life) => life.alive(t));
  const sensitivity = (alive: readonly number[], at: number): number =>
    share(alive.map((p, other) => (other === at ? 1 : p))) - share(alive.map((p, other) => (other === at ? 0 : p)));
  const alive = (t: number): number => share(each(t));
  return {
    lives,
    method: lives[0].method,
    horizon,
    alive,
    guaranteed: guaranteed ?? alive,
    failing: (from, to) => {
      const before = each(from);
      const after = each(to);
      // One life moves at a time, so that nothing is lost to a subtraction.
      return sumOf(
        lives,
        (life, at) => life.failing(from, to) * sensitivity([...after.slice(0, at), ...before.slice(at)], at),
      );
    },
    slope: (t) => sumOf(lives, (life, at) => life.slope(t) * sensitivity(each(t), at)),
  };
}

/** Yearly amounts by who is alive. */
export interface JointAmounts {
  readonly both: number;
  readonly firstOnly: number;
  readonly secondOnly: number;
}

/** Two lives. Inside a guarantee, the amount never falls below what it was when the guarantee began. */
export function twoLives(first: Life, second: Life, amounts: JointAmounts): Status {
  const { both, firstOnly, secondOnly } = amounts;
  const expected = (p: number, q: number, floor = -Infinity): number =>
    Math.max(both, floor) * p * q +
    Math.max(firstOnly, floor) * p * (1 - q) +
    Math.max(secondOnly, floor) * (1 - p) * q +
    Math.max(0, floor) * (1 - p) * (1 - q);
  const guaranteed = (start: number, t: number): number => {
    const p = first.alive(start);
    const q = second.alive(start);
    const onP = p && first.alive(t) / p;
    const onQ = q && second.alive(t) / q;
    return (
      p * q * expected(onP, onQ, both) +
      p * (1 - q) * expected(onP, 0, firstOnly) +
      (1 - p) * q * expected(0, onQ, secondOnly)
    );
  };
  const horizon = Math.max(
    Math.min(first.horizon, second.horizon),
    firstOnly ? first.horizon : 0,
    secondOnly ? second.horizon : 0,
  );
  return combined([first, second], horizon, ([p, q]) => expected(p, q), guaranteed);
}

/** The status that holds while at least, or exactly, `count` of the lives are alive. */
export function someOf(lives: readonly Life[], count: number, rule: 'at least' | 'exactly' = 'at least'): Status {
  if (count < 1 || count > lives.length) throw refusal('life.count', { count, lives: lives.length });
  const chances = [1, ...lives.map(() => 0)];
  const share = (alive: readonly number[]): number => {
    // chances[n] is the chance that just n of the lives taken so far are alive.
    chances.fill(0)[0] = 1;
    for (let at = 0; at < alive.length; at++) {
      const p = alive[at];
      for (let n = at + 1; n > 0; n--) chances[n] = chances[n] * (1 - p) + chances[n - 1] * p;
      chances[0] *= 1 - p;
    }
    return rule === 'exactly' ? chances[count] : sum(chances.slice(count));
  };
  const horizon = lives.map((life) => life.horizon).sort((a, b) => (a === b ? 0 : b - a))[count - 1];
  return combined(lives, horizon, share, (start) => {
    if (rule === 'at least') return share(lives.map((life) => life.alive(start)));
    throw refusal('life.guaranteeWithExactly');
  });
}
