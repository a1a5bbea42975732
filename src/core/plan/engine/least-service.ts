import { type Arithmetic, type Column, columnOf, shared } from '../formula/column';

/** How far short of a trial length of service a figure is tried, to see whether it is still growing there. */
const SHORT = 1e-7;
const MOST_TRIALS = 100;
const NEARLY = 1 - 1e-14;

/** Each member's search for the least service at which a rising figure reaches a level, by secants and by halving. */
class Searches {
  /** The service to try next or, for a member whose search has ended, the answer. */
  readonly service: Float64Array;
  private readonly low: Float64Array;
  private readonly atLow: Float64Array;
  private readonly high: Float64Array;

  constructor(arithmetic: Arithmetic, most: Column, members: readonly number[]) {
    this.service = arithmetic.passingArray();
    this.low = arithmetic.passingArray();
    this.atLow = arithmetic.passingArray();
    this.high = arithmetic.passingArray();
    for (let i = 0; i < arithmetic.size; i++) this.service[i] = most.at(i);
    for (const i of members) {
      this.low[i] = this.atLow[i] = 0;
      this.high[i] = this.service[i];
      this.service[i] = Math.min(1, this.high[i] / 2);
    }
  }

  /** Takes the figure that a member's trial gave, and says whether their search goes on. */
  tried(i: number, figure: number, level: number, trial: number): boolean {
    const { service, low, atLow, high } = this;
    const years = service[i];
    if (figure >= level * NEARLY) {
      high[i] = years;
      const goesOn = years - low[i] >= 1e-11 && years > SHORT;
      if (goesOn) service[i] = trial === 0 ? SHORT : (low[i] + years) / 2;
      else if (years <= SHORT) service[i] = 0;
      return goesOn;
    }
    const secant = years + ((level - figure) * (years - low[i])) / (figure - atLow[i]);
    low[i] = years;
    atLow[i] = figure;
    const isThere = secant >= years && secant - years < 2 * SHORT;
    if (isThere || high[i] - years < 1e-11) {
      service[i] = isThere ? Math.min(secant, high[i]) : high[i];
      return false;
    }
    // Every fourth trial halves, so that a figure that creeps up to the level cannot hold the search back.
    const isUseful = secant > years && secant - SHORT < high[i] && trial % 4 !== 2;
    service[i] = isUseful ? secant - SHORT : (years + high[i]) / 2;
    return true;
  }
}

/** The least service, up to `most`, at which a figure that rises with service reaches `level`; `most` for a level of 0. */
export function leastService(
  arithmetic: Arithmetic,
  { level, most }: { level: Column; most: Column },
  figureAt: (service: Column) => Column,
): Column {
  const nearly = figureAt(most.plus(-10 * SHORT));
  const members: number[] = [];
  for (let i = 0; i < arithmetic.size; i++)
    if (nearly.at(i) >= level.at(i) * NEARLY && level.at(i) > 0) members.push(i);
  if (members.length === 0) return most;
  const searches = new Searches(arithmetic, most, members);
  const service = (): Column => (arithmetic.size === 1 ? shared(searches.service[0]) : columnOf(searches.service));
  for (let trial = 0, open = members.length; trial < MOST_TRIALS && open > 0; trial++) {
    const figures = figureAt(service());
    const tried = open;
    open = 0;
    for (let at = 0; at < tried; at++) {
      const i = members[at];
      if (searches.tried(i, figures.at(i), level.at(i), trial)) members[open++] = i;
    }
  }
  return service();
}
