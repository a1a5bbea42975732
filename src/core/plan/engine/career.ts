import { NOISE, onTick, snap } from '../../numeric';
import { type Column, columnOf, ONES, shared, ZEROS } from '../formula/column';
import { retirementAgeOf, yearsToRetirement } from '../inputs/actives';
import { type Cause, CAUSES } from '../inputs/cause';
import type { Batch } from './batch';
import type { Conventions } from './conventions';
import { type Decrements, shareAtConstantForce, shareOfYear, type YearOfAge } from './decrements';
import type { PayIndex, PayScale } from './pay';
import { continuousExits, exitOffset, stayingTo, type Stretch } from './within-year';

/** A year of service, or the part of one up to a birthday or to retirement. Times are years from now. */
export interface Step {
  readonly time: number;
  readonly length: number;
  /** The whole age whose rates it takes. */
  readonly age: number;
  /** The probability of being in service at its start, before and after any retirements on that birthday. */
  readonly reached: Column;
  readonly inService: Column;
  /** Of those in service, the share who leave during it: by each of `CAUSES`, and in all. */
  readonly rates: readonly Column[];
  readonly leaving: Column;
  /** Pay, for 1 now. */
  readonly pay: Column;
}

/** A time at which a benefit is worked out. */
export interface Moment {
  readonly time: number;
  readonly age: number;
  /** The step whose pay it rests on: -1 is last year's, and one past the last is pay at retirement. */
  readonly payStep: number;
  /** The time at which an average of pay ends. */
  readonly averageEnd: number;
}

/** A moment at which members leave. */
export interface Exit extends Moment {
  /** The time, moved an instant into the year that the exit belongs to. */
  readonly booked: number;
  readonly chances: readonly { readonly cause: Cause; readonly probability: Column }[];
}

/** What a career is projected from. */
export interface Assumptions {
  readonly decrements: Decrements;
  readonly payScale: PayScale;
  readonly payIndex: PayIndex;
  /** Pay stays as it is today, and only past pay follows the scale. */
  readonly payFrozen?: boolean;
}

const INSTANT = 1e-7;

function exitAt({ time, age, payStep, averageEnd }: Moment, booked: number, chances: Exit['chances']): Exit {
  return { time, age, payStep, averageEnd, booked, chances };
}

function stayingShare(leaving: number): number {
  return Math.max(0, 1 - leaving);
}

/** The share of a step that lies between two times, by which its contributions are shared between years. */
export function shareWithin({ time, length }: Step, from: number, to: number): number {
  return Math.max(0, Math.min(to, time + length) - Math.max(from, time)) / length;
}

/**
 * The projection of a batch of members to retirement: the only one there is. Years run from birthday to birthday, so
 * that a fractional age has a short first step, or from the valuation date. Anyone past retirement retires at once.
 */
export class Career {
  readonly steps: Step[] = [];
  /** The years to retirement. Each figure starts as a fraction, or the first that is one would recompile all its readers. */
  readonly length: number = NaN;
  readonly retirementAge: number = NaN;
  /** The last exit, of all who stay to the end; undefined when nobody does. */
  readonly retirement: Exit | undefined = undefined;
  /** When this year's pay began. */
  private readonly paySince: number = NaN;

  constructor(
    readonly batch: Batch,
    readonly conventions: Conventions,
    private readonly assumptions: Assumptions,
  ) {
    const { age, columns, rows, arithmetic } = batch;
    this.retirementAge = retirementAgeOf(conventions, columns, rows[0]);
    this.length = Math.max(0, snap(yearsToRetirement(conventions, columns, rows[0])));
    this.paySince = conventions.fromBirthdays && this.length > 0 ? Math.floor(age + NOISE) - snap(age) : 0;
    let staying = ONES;
    for (let time = 0; time < this.length - NOISE && !arithmetic.isZero(staying); arithmetic.clear()) {
      const end = Math.min(this.length, this.paySince + this.steps.length + 1);
      const step = this.stepFrom(time, snap(end - time), staying);
      this.steps.push(step);
      const rest = arithmetic.map(stayingShare, step.leaving);
      staying = arithmetic.keep(arithmetic.multiply(step.inService, rest));
      time = end;
    }
    if (arithmetic.isZero(staying)) return;
    const moment = this.retiringAfter(this.steps.length, this.length);
    // An age in whole months may lag the legal age by a month.
    this.retirement = exitAt(
      { ...moment, age: Math.max(moment.age, this.retirementAge) },
      Math.max(INSTANT, this.length - INSTANT),
      [{ cause: 'retirement', probability: staying }],
    );
  }

  /** Every exit, in order of time. `cuts` gives the offsets in a step at which a benefit jumps or bends. */
  exits(cuts: (step: number) => number[]): Exit[] {
    const { arithmetic } = this.batch;
    const { conventions } = this;
    const exits: Exit[] = [];
    const add: (...exit: Parameters<typeof exitAt>) => void = (moment, booked, chances) =>
      exits.push(exitAt(moment, booked, chances));
    const chancesOf = (present: Column, rates: readonly Column[]): Exit['chances'] => {
      const chances = [];
      for (let at = 0; at < rates.length; at++)
        if (!rates[at].is(0))
          chances.push({ cause: CAUSES[at], probability: arithmetic.keep(arithmetic.multiply(present, rates[at])) });
      return chances;
    };
    this.steps.forEach(({ time, length, age, reached, inService, rates, leaving }, k) => {
      if (reached !== inService) {
        const probability = arithmetic.keep(arithmetic.subtract(reached, inService));
        add(this.retiringAfter(k, time), time + INSTANT, [{ cause: 'retirement', probability }]);
      }
      if (leaving.is(0)) return;
      if (conventions.exitTiming !== 'continuous') {
        const offset = exitOffset(conventions.exitTiming, length);
        const booked = time + offset + (offset === length ? -INSTANT : INSTANT);
        return add(this.momentAt(time + offset, k), booked, chancesOf(inService, rates));
      }
      const stretches = this.stretchesOf(age, time, length, this.batch.service.at(0));
      // Exits are shared between the years from the valuation, too.
      const within = [...cuts(k), Math.ceil(time) - time];
      for (const stretch of stretches.filter(({ leaving }) => leaving > 0)) {
        const present = inService.times(stayingTo(conventions, stretches, stretch.offset));
        for (const { offset, share } of continuousExits(conventions, stretch, within))
          add(
            this.momentAt(time + offset, k),
            time + offset,
            chancesOf(present.times(share), stretch.rates.map(shared)),
          );
      }
    });
    return this.retirement ? [...exits, this.retirement] : exits;
  }

  /** The share of a step's leavers who have gone by an offset in it. */
  goneBy({ age, time, length, leaving }: Step, offset: number): number {
    const { conventions } = this;
    if (conventions.exitTiming !== 'continuous')
      return Number(offset > 0 && offset > exitOffset(conventions.exitTiming, length) - NOISE);
    const stretches = this.stretchesOf(age, time, length, this.batch.service.at(0));
    return leaving.is(0) ? 0 : (1 - stayingTo(conventions, stretches, offset)) / leaving.at(0);
  }

  /** An exit at any time, on the pay of a step. */
  momentAt(time: number, payStep: number): Moment {
    return {
      time: onTick(time),
      age: onTick(this.batch.age + time),
      payStep,
      averageEnd: this.conventions.averagesByMonth ? time : this.endOf(payStep),
    };
  }

  /** A retirement at a time after `steps` steps have begun: on the pay of the last, or after one more rise. */
  retiringAfter(steps: number, time: number): Moment {
    if (this.conventions.retirementPay === 'last year') return this.momentAt(time, steps - 1);
    return { ...this.momentAt(time, steps), averageEnd: this.endOf(steps) };
  }

  /** The step that a time falls in: the first for any earlier time, and the last for any later one. */
  stepAt(time: number): number {
    return Math.max(0, Math.min(this.steps.length - 1, Math.floor(time - this.paySince + NOISE)));
  }

  /** The step that ends at a time or runs through it, counting the years before now and the one after retirement. */
  stepUpTo(time: number): number {
    return time > this.length + NOISE ? this.steps.length : Math.ceil(time - this.paySince - NOISE) - 1;
  }

  /** When the pay of a step began. */
  paidFrom(k: number): number {
    return k >= this.steps.length ? this.length : this.paySince + k;
  }

  /** When a step ends, with each year before now, and the one after retirement, as a whole year. */
  endOf(k: number): number {
    if (k < 0) return k + 1;
    return k >= this.steps.length ? this.length + 1 : Math.min(this.length, this.paySince + k + 1);
  }

  /** Pay in step `k`, for 1 now. Years before now are worked back along the scale. */
  payIn(k: number): Column {
    const { steps, retirementAge } = this;
    if (k >= 0 && k < steps.length) return steps[k].pay;
    const { payScale, payIndex } = this.assumptions;
    if (k > 0) {
      const least = Math.ceil(retirementAge - NOISE);
      const time = this.conventions.fromBirthdays ? this.length : k;
      const age = Math.max(least, Math.floor(this.batch.age + NOISE) + k);
      return this.payAfter(time, payScale.reached(age, least));
    }
    // Someone who retires at once is paid on the pay given, which is then last year's or this year's as the plan says.
    const back = steps.length === 0 && this.conventions.retirementPay === 'last year' ? 1 : 0;
    const ago = -k - back;
    if (ago === 0) return ONES;
    const age = steps.length === 0 ? Math.min(this.batch.age, retirementAge - back) : this.ageOnScale;
    return this.byService(payScale.byService, (service) =>
      payScale.ratio({ age, service }, { age: age - ago, service: service - ago }),
    ).times(payIndex(-ago));
  }

  private get ageOnScale(): number {
    return this.assumptions.payScale.reached(this.batch.age, this.lastAge);
  }

  /** From the retirement age on, rates are those of the year before it. */
  private get lastAge(): number {
    return Math.ceil(this.retirementAge - NOISE) - 1;
  }

  private payAfter(time: number, age: number): Column {
    const { payScale, payIndex, payFrozen } = this.assumptions;
    if (payFrozen) return ONES;
    const now = this.ageOnScale;
    const index = payIndex(time);
    return this.byService(
      payScale.byService,
      (service) => (payScale.at(age, service + time) / payScale.near(now, service)) * index,
    );
  }

  private byService(differs: boolean, figure: (service: number) => number): Column {
    const { service, arithmetic } = this.batch;
    if (!differs || service.isShared) return shared(figure(service.at(0)));
    return arithmetic.keep(arithmetic.map(figure, service));
  }

  private stepFrom(time: number, length: number, reached: Column): Step {
    const { decrements, payScale } = this.assumptions;
    const { arithmetic } = this.batch;
    const exactAge = snap(this.batch.age + time);
    const whole = Math.floor(exactAge);
    const age = Math.min(whole, this.lastAge);
    let inService = reached;
    if (this.conventions.hasExactRetirement && age === whole && (time > 0 || exactAge === whole)) {
      const rest = (service: number): number => 1 - decrements.year(age, Math.floor(service + time + NOISE)).exact;
      inService = arithmetic.keep(arithmetic.multiply(reached, this.byService(decrements.select > 0, rest)));
    }
    const { rates, leaving } = this.ratesOver(age, time, length, reached);
    const pay = time === 0 ? ONES : this.payAfter(time, payScale.reached(whole, this.lastAge));
    return { time, length, age, reached, inService, rates, leaving, pay };
  }

  private ratesOver(age: number, time: number, length: number, reached: Column): Pick<Step, 'rates' | 'leaving'> {
    const { service, arithmetic, size } = this.batch;
    const { decrements } = this.assumptions;
    if (decrements.select === 0 && length === 1) return decrements.wholeYear(age);
    const ofOne = (years: number): { rates: readonly number[]; leaving: number } => {
      const [first, second] = this.stretchesOf(age, time, length, years);
      if (!second) return first;
      const then = (a: number, b: number): number => a + (1 - first.leaving) * b;
      return {
        rates: first.rates.map((rate, at) => then(rate, second.rates[at])),
        leaving: then(first.leaving, second.leaving),
      };
    };
    if (decrements.select === 0 || service.isShared) {
      const { rates, leaving } = ofOne(service.at(0));
      return { rates: rates.map((rate) => (rate === 0 ? ZEROS : shared(rate))), leaving: shared(leaving) };
    }
    const figures = [...CAUSES, 'all'].map(() => arithmetic.lastingArray().fill(0, 0, size));
    const known = new Map<number, ReturnType<typeof ofOne>>();
    for (let i = 0; i < size; i++) {
      if (reached.at(i) === 0) continue;
      const years = service.at(i);
      const key = this.likeService(years + time);
      let own = known.get(key);
      if (!own) known.set(key, (own = ofOne(years)));
      for (let at = 0; at < CAUSES.length; at++) figures[at][i] = own.rates[at];
      figures[CAUSES.length][i] = own.leaving;
    }
    const columns = figures.map((values) => arithmetic.settled(columnOf(values)));
    return { rates: columns.slice(0, -1), leaving: columns[CAUSES.length] };
  }

  /** The same for lengths of service that meet the same rates in a step. */
  private likeService(service: number): number {
    const whole = Math.floor(service + NOISE);
    const years = Math.min(whole, this.assumptions.decrements.select);
    return this.conventions.fromBirthdays ? Math.round((years + service - whole) * 2 ** 36) : years;
  }

  /** From birthdays, a step is parted at the anniversary of entry wherever rates go by service. */
  private stretchesOf(age: number, time: number, length: number, serviceNow: number): Stretch[] {
    const { decrements } = this.assumptions;
    const { conventions } = this;
    const stretch = (year: YearOfAge, share: number, offset: number, years: number): Stretch => ({
      offset,
      length: years,
      leaving: share * year.total,
      rates: share === 1 ? year.rates : year.rates.map((rate) => rate * share),
    });
    const served = Math.floor(serviceNow + time + NOISE);
    const year = decrements.year(age, served);
    if (!conventions.fromBirthdays) return [stretch(year, length, 0, length)];
    const ageGone = time === 0 ? -this.paySince : 0;
    const serviceGone = Math.max(0, snap(serviceNow + time - served));
    const first = 1 - serviceGone;
    const shareOf: typeof shareOfYear =
      conventions.rateKind === 'forces' && conventions.exitTiming === 'continuous' ? shareAtConstantForce : shareOfYear;
    const next = first < length - NOISE ? decrements.year(age, served + 1) : undefined;
    if (!next || (next === year && year.byService === 0))
      return [stretch(year, shareOf(year, length, ageGone, serviceGone), 0, length)];
    return [
      stretch(year, shareOf(year, first, ageGone, serviceGone), 0, first),
      stretch(next, shareOf(next, length - first, ageGone + first, 0), first, length - first),
    ];
  }
}
