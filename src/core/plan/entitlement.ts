import { NOISE } from '../numeric';
import { BenefitBase } from './bases';
import type { Career, Exit } from './career';
import type { Member } from './member';
import { type Attribution, type Benefit, RETIREMENT } from './plan';
import { figureAt } from './scale';

/** The halvings that find the service at which a benefit stops growing. */
const HALVINGS = 44;

/** One member's amount of one benefit at each exit, and the part of it that service up to a time has earned. */
export class Entitlement {
  readonly base: BenefitBase;
  private readonly changeTime: number;

  constructor(
    readonly benefit: Benefit,
    private readonly career: Career,
    member: Member,
  ) {
    this.base = new BenefitBase(benefit, career, member.pay, member.accrued ?? 0);
    this.changeTime = (member.yearsAgo ?? 0) - benefit.yearsSinceChange;
  }

  qualifies({ age, service }: Exit): boolean {
    const { minimumService, serviceBelow, minimumAge, ageBelow } = this.benefit;
    return (
      service > minimumService - NOISE &&
      service < serviceBelow - NOISE &&
      age > minimumAge - NOISE &&
      age < ageBelow - NOISE
    );
  }

  /** The amount for an exit that qualifies, by a cause that the benefit is paid on. */
  amount(exit: Exit, cause: number): number {
    return this.changed(this.unchanged(exit, cause), exit, cause);
  }

  /** The part of `amount` that is attributed to service up to `time`. */
  earned(exit: Exit, cause: number, amount: number, time: number, attribution: Attribution): number {
    const service = this.career.service + time;
    if (service < NOISE) return 0;
    if (time > exit.time - NOISE) return amount;
    if (attribution === 'straight line') return (amount * service) / exit.service;
    if (attribution !== 'levelled')
      return this.changed(this.byFormula(exit, cause, time, attribution === 'accrued benefit'), exit, cause);
    const [start, end] = this.earningPeriod(exit, cause);
    return service >= end ? amount : (amount * Math.max(0, service - start)) / (end - start);
  }

  private unchanged(exit: Exit, cause: number): number {
    const { floor, cap } = this.benefit;
    return Math.min(cap, Math.max(floor, this.base.at(exit) * this.multiple(exit) * this.factors(exit, cause)));
  }

  /** A figure of the formula, once the part earned after a change of accrual is scaled. */
  private changed(figure: number, exit: Exit, cause: number): number {
    const change = this.benefit.futureAccrualChange;
    if (change === 0 || this.changeTime > exit.time - NOISE) return figure;
    const before =
      this.career.service + this.changeTime < NOISE ? 0 : this.byFormula(exit, cause, this.changeTime, false);
    return figure + change * Math.max(0, figure - before);
  }

  private factors({ age, service }: Exit, cause: number): number {
    return figureAt(this.benefit.factor, age, service) * figureAt(this.benefit.paidOn[cause] ?? 0, age, service);
  }

  private counted(service: number): number {
    const { serviceCap, wholeYears } = this.benefit;
    return Math.min(serviceCap, wholeYears ? Math.floor(service + NOISE) : service);
  }

  private multiple({ age, service }: Exit): number {
    const years = this.counted(service);
    return figureAt(this.benefit.multiple, age, years) + figureAt(this.benefit.multiplePerYear, age, years) * years;
  }

  /** The service over which the conditions for a benefit are met: the last `minimumService` years up to vesting. */
  private vestingPeriod(exit: Exit): [number, number] {
    const { minimumService, minimumAge, paidOn } = this.benefit;
    const retirementOnly = paidOn.every((factor, cause) => (factor !== undefined) === (cause === RETIREMENT));
    const end = retirementOnly ? exit.service : Math.max(minimumService, minimumAge - (exit.age - exit.service));
    return [minimumService > 0 ? end - minimumService : 0, end];
  }

  /** The formula on service up to `time`. What does not depend on service is earned evenly over the vesting period. */
  private byFormula(exit: Exit, cause: number, time: number, frozen: boolean): number {
    const { multiple, multiplePerYear, serviceCap, floor, cap } = this.benefit;
    const service = this.career.service + time;
    const [start, end] = this.vestingPeriod(exit);
    const unvested = service >= end ? 0 : Math.min(1, (end - service) / (end - start));
    const years = Math.min(service, serviceCap);
    const [fixed, scaled] =
      typeof multiple === 'number'
        ? [multiple, multiple]
        : [multiple.earned(exit.age, 0), multiple.earned(exit.age, years)];
    const perYear = figureAt(multiplePerYear, exit.age, this.counted(exit.service));
    const soFar = Math.min(this.multiple(exit), scaled - (this.base.builds ? 0 : fixed * unvested) + perYear * years);
    return Math.min(
      cap,
      Math.max(floor * (1 - unvested), this.base.earnedBy(time, exit, frozen) * soFar * this.factors(exit, cause)),
    );
  }

  /** From the service that first leads to the benefit, to that after which it earns no more. */
  private earningPeriod(exit: Exit, cause: number): [number, number] {
    const { multiple, multiplePerYear } = this.benefit;
    const fixed = !this.base.builds && multiplePerYear === 0 && (typeof multiple === 'number' || multiple.by === 'age');
    if (fixed) return this.vestingPeriod(exit);
    const whole = this.unchanged(exit, cause);
    const reaches = (service: number): boolean =>
      this.byFormula(exit, cause, service - this.career.service, false) >= whole * (1 - 1e-14);
    let [low, high] = [0, exit.service];
    if (!reaches(high - 1e-6)) return [0, high];
    for (let step = 0; step < HALVINGS; step++) {
      const middle = (low + high) / 2;
      if (reaches(middle)) high = middle;
      else low = middle;
    }
    return [0, high];
  }
}
