import { NOISE } from '../numeric';
import type { Career, Exit } from './career';
import type { Benefit } from './plan';
import { figureAt } from './scale';

/** What one member's benefit is a multiple of. */
export class BenefitBase {
  /** Whether it builds up year by year: total pay, points or a cash balance. */
  readonly builds: boolean;
  /** What has built up by the start of each step, and by the end of the last. For average pay, the total of pay. */
  private readonly built: number[] = [];

  constructor(
    private readonly benefit: Benefit,
    private readonly career: Career,
    private readonly pay: number,
    accrued: number,
  ) {
    const { base } = benefit;
    this.builds = base === 'total pay' || base === 'points' || base === 'cash balance';
    if (!this.builds && base !== 'average pay') return;
    this.built.push(accrued);
    career.steps.forEach(({ length }, k) => this.built.push(this.builtInStep(k, length)));
  }

  at(exit: Exit): number {
    return this.builds ? this.builtBy(exit.time, exit) : this.onPayOf(exit.payYear);
  }

  /** The base as earned by `time`: what has built up, with its interest to the exit; or pay then, when it is `frozen`. */
  earnedBy(time: number, exit: Exit, frozen: boolean): number {
    if (this.builds) return this.builtBy(time, exit);
    if (!frozen) return this.onPayOf(exit.payYear);
    const k = this.career.stepAt(time) - (this.benefit.base === 'average pay' ? 1 : 0);
    return this.onPayOf(Math.min(k, exit.payYear));
  }

  /** The member's `accrued` figure at `time`. */
  accruedAt(time: number): number {
    const { steps } = this.career;
    if (time <= 0 || steps.length === 0) return this.built[0] ?? 0;
    const k = this.career.stepAt(time);
    return this.builtInStep(k, Math.min(time - steps[k].time, steps[k].length));
  }

  private builtBy(time: number, exit: Exit): number {
    const { interestCredit, unitPrice } = this.benefit;
    return (
      unitPrice *
      this.accruedAt(time) *
      (interestCredit === 0 ? 1 : (1 + interestCredit) ** (exit.time - Math.max(0, time)))
    );
  }

  private builtInStep(k: number, years: number): number {
    const { base, pointsPerYear, payCredit, payCreditTiming, interestCredit } = this.benefit;
    const { time, pay } = this.career.steps[k];
    const [age, service] = [this.career.age + time, this.career.service + time];
    if (base !== 'cash balance')
      return (
        this.built[k] + years * (pointsPerYear === undefined ? this.pay * pay : figureAt(pointsPerYear, age, service))
      );
    const [credit, growth] = [
      years * this.pay * pay * figureAt(payCredit, age, service),
      (1 + interestCredit) ** years,
    ];
    return payCreditTiming === 'advance' ? (this.built[k] + credit) * growth : this.built[k] * growth + credit;
  }

  /** A base of pay whose last year is step `k`. That year counts in full in an average. */
  private onPayOf(k: number): number {
    const { career, pay, benefit } = this;
    if (benefit.base === 'flat') return 1;
    if (benefit.base === 'final pay') return pay * career.payIn(k);
    const { steps } = career;
    const last = steps[Math.min(k, steps.length - 1)];
    const beyond = k === steps.length ? 1 : 0;
    const years = career.service + (last ? last.time + last.length : 0) + beyond;
    if (years < NOISE) return pay;
    if (benefit.base === 'average pay') return (this.built[k + 1 - beyond] + (beyond && pay * career.payIn(k))) / years;
    const counted = Math.min(benefit.averageYears, years);
    let total = 0;
    for (let ago = 0; ago < counted - NOISE; ago++) total += Math.min(1, counted - ago) * career.payIn(k - ago);
    return (pay * total) / counted;
  }
}
