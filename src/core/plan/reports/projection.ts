import { addTo, MEMBER_KEYS, type PlanValues, type Totals } from '../../funding/values';
import { discount } from '../../interest/rate';
import { continued, span, sum, sumOf } from '../../numeric';
import { merged } from '../engine/batch';
import type { Career, Exit } from '../engine/career';
import type { Award } from '../engine/entitlement';
import { type Due, Ledger, type Source, type Timed } from '../engine/ledger';
import type { PayIndex } from '../engine/pay';
import type { Payout } from '../engine/payout';
import { baseIn, benefitValues, contributionValues, memberContributionIn } from '../engine/present-values';
import type { Valued, Valuer } from '../engine/valuer';
import type { Column } from '../formula/column';
import type { Actives } from '../inputs/actives';
import { Intakes } from './entrants';
import { type OwnRates, ownRates } from './own-rates';
import { isContributory, noEntrants, noValues } from './valuation';

/** What really happens at the end of each coming year. The last figure of a list goes on, except of `benefitChange`. */
export interface Experience {
  /** Entrants, as a multiple of those that the basis assumes. */
  readonly intake?: readonly number[];
  /** General pay growth, in place of the basis's. */
  readonly payGrowth?: readonly number[];
  /** A proportional change in the benefits of active members, past service included. */
  readonly benefitChange?: readonly number[];
}

const LONG_CAREER = 40;
const NOT_BENEFITS = new Set<string>(['pvPay', 'pvEntrantPay', 'payroll', 'members', ...MEMBER_KEYS]);

/** The general level of pay at any time: as it turns out up to `known`, and as the basis assumes after that. */
function payLevel(assumed: PayIndex, actual: readonly number[], known: number): PayIndex {
  const levels = [1];
  for (let year = 0; year < known; year++) levels.push(levels[year] * (1 + continued(actual, year)));
  return (time) => {
    const year = Math.floor(time);
    return year < known
      ? levels[year] * (1 + continued(actual, year)) ** (time - year)
      : (levels[known] * assumed(time)) / assumed(known);
  };
}

/** Members who join in the year `start`, or are there already. Their values count `weight` times. */
interface Cohort {
  readonly valuer: Valuer;
  readonly actives: Actives;
  readonly start: number;
  readonly weight: number;
}

/** A benefit that is expected to be awarded. */
interface Expected extends Timed {
  readonly payout: Payout;
  readonly source: Source;
  readonly amount: number;
}

class Projection {
  readonly totals: Totals[];
  /** The benefits of each year's exits. */
  readonly awarded: Expected[][];
  /** The level of active members' benefits in each year. */
  readonly levels: number[] = [1];

  constructor(
    private readonly years: number,
    private readonly experience: Experience,
    private readonly allMethods: boolean,
    contributory: boolean,
  ) {
    this.totals = span(0, years).map(() => ({ ...noValues(contributory, allMethods), ...noEntrants(contributory) }));
    this.awarded = span(0, years).map(() => []);
    for (let year = 0; year < years; year++)
      this.levels.push(this.levels[year] * (1 + (experience.benefitChange?.[year] ?? 0)));
  }

  addGroup(group: Valued, groups: readonly Valued[]): void {
    const { valuer } = group;
    this.addCohort({ valuer, actives: merged(group, group.actives), start: 0, weight: 1 });
    const intakes = Intakes.of(group, groups);
    for (let now = 0; intakes && now <= this.years; now++) this.addEntrants(valuer, intakes, now);
  }

  private levelSeenIn({ payIndex }: Valuer, now: number): PayIndex {
    return this.experience.payGrowth ? payLevel(payIndex, this.experience.payGrowth, now) : payIndex;
  }

  /** Those who have just joined, and those still to come. Entrants who come evenly over a year join at its end. */
  private addEntrants(valuer: Valuer, intakes: Intakes, now: number): void {
    const level = this.levelSeenIn(valuer, now);
    const lag = intakes.entrants.timing === 'continuous' ? 1 : 0;
    if (now - lag >= intakes.first && now - lag <= intakes.last) {
      const times = now > 0 ? continued(this.experience.intake ?? [1], now - 1) : 1;
      const weight = lag ? intakes.spreadAtEnd(now - 1) : 1;
      this.addCohort({ valuer, actives: intakes.members([now], level, times), start: now, weight });
    }
    const next = now + 1 - lag;
    const { pvEntrantMemberContributions, ...values } = intakes.values(next, intakes.last, level);
    const more = {
      pvEntrantMemberContributions: valuer.plan.memberContribution && pvEntrantMemberContributions,
      pvIntake: this.allMethods ? intakes.values(next, next, level).pvEntrants : undefined,
    };
    addTo(this.totals[now], { ...values, ...more }, 1 / valuer.discounting.factor(now));
  }

  /** When pay turns out as assumed, one walk of a career serves every year. */
  private addCohort(cohort: Cohort): void {
    const { valuer, actives, start } = cohort;
    // Each year takes a pass of its own, unless pay is as assumed and benefits are earned on a straight line.
    const walks =
      this.experience.payGrowth || valuer.plan.attribution !== 'straight line'
        ? Math.min(this.years, LONG_CAREER) / 2
        : 1;
    valuer.checkWalks(actives, walks);
    const own = this.allMethods ? ownRates(valuer, actives) : undefined;
    const last = this.years - start;
    if (!this.experience.payGrowth)
      return valuer.eachCareer(actives, (career) => this.addCareer(cohort, career, { from: 0, to: last, own }));
    for (let from = 0; from <= last; from++)
      valuer.eachCareer(
        actives,
        (career) => this.addCareer(cohort, career, { from, to: from, own }),
        this.levelSeenIn(valuer, start + from),
      );
  }

  private addCareer(
    { valuer, start, weight }: Cohort,
    career: Career,
    { from, to, own }: { from: number; to: number; own?: OwnRates },
  ): void {
    const { batch } = career;
    const { arithmetic } = batch;
    const count = Math.min(to, Math.floor(career.length)) - from + 1;
    if (count <= 0) return;
    const years = { from, count };
    const add = (at: number, values: PlanValues): Totals =>
      addTo(this.totals[start + from + at], values, weight / valuer.discounting.factor(from + at));
    const leavers = new Array<number>(count + 1).fill(0);
    const visit = (exit: Exit, awards: readonly Award[]): void => {
      const at = Math.min(count, Math.floor(exit.booked - from));
      for (const { probability } of exit.chances) leavers[at] += batch.total(probability);
      for (const award of at < count ? awards : []) {
        const amount = weight * arithmetic.dot(arithmetic.multiply(batch.count, award.weight), award.amount);
        const { payout, entitlement } = award;
        this.awarded[start + from + at].push({
          payout,
          time: start + exit.time,
          booked: start + exit.booked,
          source: entitlement.cause,
          amount,
        });
      }
    };
    benefitValues(valuer, career, { ...years, attribution: valuer.plan.attribution, visit }).forEach(
      ({ past, future, year, arising }, at) => {
        const pvNewBenefits = own && batch.total(arising);
        add(at, {
          pvPastService: batch.total(past),
          pvFutureService: batch.total(future),
          unitCreditCost: batch.total(year),
          pvNewBenefits,
        });
        addTo(this.totals[start + from + at], { members: sum(leavers.slice(at)) });
      },
    );
    if (own) {
      benefitValues(valuer, career, { ...years, attribution: 'accrued benefit' }).forEach(({ past, year }, at) =>
        add(at, { pvAccruedBenefits: batch.total(past), accruedBenefitCost: batch.total(year) }),
      );
    }
    const rated = (rates: Float64Array): Column => arithmetic.multiply(batch.count, batch.gathered(rates));
    const rates = own && { fromEntry: rated(own.fromEntry), fromStart: rated(own.fromStart) };
    contributionValues(valuer, career, baseIn, years).forEach(({ total, year }, at) => {
      add(at, { pvPay: batch.total(total), payroll: batch.total(year) });
      if (!rates) return;
      add(at, {
        individualEntryAgeCost: arithmetic.dot(rates.fromEntry, year),
        pvIndividualEntryAgeCost: arithmetic.dot(rates.fromEntry, total),
        levelPremiumCost: arithmetic.dot(rates.fromStart, year),
        pvLevelPremiumCost: arithmetic.dot(rates.fromStart, total),
      });
    });
    if (!valuer.plan.memberContribution) return;
    contributionValues(valuer, career, memberContributionIn, years).forEach(({ total, year }, at) =>
      add(at, { pvMemberContributions: batch.total(total), memberContributions: batch.total(year) }),
    );
  }
}

/** A change in benefits leaves members' contributions as they are, so the employer's own costs take all of it. */
function withBenefitsTimes(values: Totals, level: number): PlanValues {
  if (level === 1) return values;
  const changed: Totals = Object.fromEntries(
    Object.entries(values).map(([key, value]) => [key, NOT_BENEFITS.has(key) ? value : value * level]),
  );
  const { memberContributions: paid = 0, pvMemberContributions: pvPaid = 0 } = values;
  const shortfall = {
    individualEntryAgeCost: paid,
    levelPremiumCost: paid,
    pvIndividualEntryAgeCost: pvPaid,
    pvLevelPremiumCost: pvPaid,
  };
  return values.levelPremiumCost === undefined ? changed : addTo(changed, shortfall, level - 1);
}

/**
 * The valuation at the start of each coming year, at one rate, with exits as assumed. `payroll` and `benefits` are the
 * year's flows valued at its start, so that a fund that earns the rate follows the reserve exactly.
 */
export function projectValues(
  groups: readonly Valued[],
  years: number,
  experience: Experience = {},
  allMethods = false,
): PlanValues[] {
  const rate = groups[0]?.valuer.rate ?? 0;
  const projection = new Projection(years, experience, allMethods, isContributory(groups));
  const ledger = new Ledger(rate);
  for (const group of groups) {
    projection.addGroup(group, groups);
    group.valuer.enterPensions(group, ledger);
  }
  let payments = ledger.payments();
  return projection.totals.map((totals, now) => {
    const level = projection.levels[now];
    const valueOf = (due: readonly Due[]): number =>
      sumOf(due, ({ time, amounts }) => sum(amounts) * discount(rate, time - now));
    const pvPensioners = valueOf(payments.filter(({ year }) => year > now));
    for (const award of projection.awarded[now]) ledger.add(award.payout, award, award.source, level * award.amount);
    payments = ledger.payments();
    return {
      ...withBenefitsTimes(totals, level),
      pvPensioners,
      benefits: valueOf(payments.filter(({ year }) => year === now + 1)),
    };
  });
}
