import { InputError } from '../errors';
import { refusal, text } from '../messages';
import { Exact } from '../rounding';

/** The constants that have a usual value. */
export const USUAL_RULES = {
  earningsRate: 0.005481,
  occupationalRate: 0.001096,
  dutySurvivorRate: 0.002466,
  bonusDivisor: 1.3,
  deductionRate: 0.45,
  minimumMonths: 300,
  fullRateMonths: 240,
  shortServiceShare: 0.5,
  survivorShare: 0.75,
  dutyBaseRate: 0.2,
  dutyGradeRate: 0.4,
};

/** The constants that must be given when a case uses them. Cohort rates fall back on the plain ones. */
export type Stated =
  | 'gradeFactor'
  | 'dutyGradeFactor'
  | 'non-duty grade factor'
  | 'gradeShare'
  | 'dutyGradeShare'
  | 'non-duty grade share'
  | 'basicPension'
  | 'childSupplement'
  | 'minimumEarnings'
  | 'minimum grades 1-2'
  | 'minimum grade 3'
  | 'minimumSurvivor';

/** The constants of the award formulas. What is left out takes its usual value, if it has one. */
export type AwardRules = Partial<
  typeof USUAL_RULES &
    Record<Stated | 'cohortEarningsRate' | 'cohortOccupationalRate' | 'cohortDutySurvivorRate', number>
>;

/** The error for a constant that a case uses and that was not given. */
export class MissingRule extends InputError {
  constructor(readonly key: Stated) {
    const { en, ja, code } = text('input.needed', { key });
    super(en, ja, code);
  }
}

/** B, m and n: average monthly pay, months of membership, and deduction months (控除期間). */
export interface MemberRecord {
  readonly pay: number;
  readonly months: number;
  readonly deductionMonths: number;
}

/** A step in working out an award. */
export type StepName = 'formula' | 'deduction' | 'minimum' | 'offset';

/** The earnings-related part E and the occupational part O, step by step. */
export class Working {
  readonly steps: { step: StepName; earnings: Exact; occupational: Exact }[] = [];

  constructor(
    public earnings: Exact,
    public occupational: Exact,
  ) {
    this.record('formula');
  }

  /** D = (E + O + X) × n/m × ρ comes off E and O in proportion. */
  deduct(extra: () => Exact | number, { months, deductionMonths }: MemberRecord, rate: number): this {
    const total = this.earnings.plus(this.occupational);
    if (deductionMonths > 0 && total.gt(0)) {
      const deduction = total.plus(extra()).times(deductionMonths).div(months).times(rate);
      const kept = Exact.max(0, total.minus(deduction));
      this.earnings = this.earnings.times(kept).div(total);
      this.occupational = this.occupational.times(kept).div(total);
    }
    return this.record('deduction');
  }

  minimum(least: number): this {
    this.occupational = Exact.max(this.occupational, this.earnings.neg().plus(least));
    return this.record('minimum');
  }

  offset(compensation: Exact): this {
    this.occupational = Exact.max(0, this.occupational.minus(compensation));
    return this.record('offset');
  }

  private record(step: StepName): this {
    this.steps.push({ step, earnings: this.earnings, occupational: this.occupational });
    return this;
  }
}

/** A pension as a mix of the cases with and without the basic pension. A case with no weight is not worked out. */
export type Award = readonly { readonly withBasic: boolean; readonly weight: Exact; readonly working: Working }[];

/** The yearly amount of an award, or of one part, as the weighted mean of its cases. */
export function awardPart(award: Award, part: 'total' | 'earnings' | 'occupational'): Exact {
  const of = ({ earnings, occupational }: Working): Exact =>
    part === 'total' ? earnings.plus(occupational) : part === 'earnings' ? earnings : occupational;
  return Exact.sum(...award.map(({ weight, working }) => weight.times(of(working))));
}

function mix(share: number, make: (withBasic: boolean) => Working): Award {
  const cases = [
    { withBasic: true, weight: new Exact(share) },
    { withBasic: false, weight: new Exact(1).minus(share) },
  ];
  return cases.filter(({ weight }) => !weight.isZero()).map((one) => ({ ...one, working: make(one.withBasic) }));
}

function prepared(
  given: AwardRules,
  { pay, months, deductionMonths }: MemberRecord,
): { rules: typeof USUAL_RULES; B: Exact; M: number; stated: (key: Stated, or?: Stated) => number } {
  if (deductionMonths > months) throw refusal('publicPension.deductionOverMonths', { deductionMonths, months });
  const rules = { ...USUAL_RULES, ...given };
  const stated = (key: Stated, or: Stated = key): number => {
    const value = given[key] ?? given[or];
    if (value === undefined) throw new MissingRule(or);
    return value;
  };
  return { rules, B: new Exact(pay), M: Math.max(months, rules.minimumMonths), stated };
}

/** A disability pension, from duty (公務) or not, as a mix of grades 1–2 and grade 3. */
export function disabilityPension(given: AwardRules, member: MemberRecord, duty: boolean): Award {
  const { rules, B, M, stated } = prepared(given, member);
  const occupationalRate = given.cohortOccupationalRate ?? rules.occupationalRate;
  return mix(stated(duty ? 'dutyGradeShare' : 'non-duty grade share', 'gradeShare'), (withBasic) => {
    const g = withBasic ? stated(duty ? 'dutyGradeFactor' : 'non-duty grade factor', 'gradeFactor') : 1;
    const plain = B.times(rules.earningsRate).times(M);
    const earnings = withBasic ? plain.times(g) : Exact.max(plain, stated('minimumEarnings'));
    // A = 12B(0.4g − 0.2)/u, which is 12B × 0.2/u at g = 1.
    const compensation = B.times(12)
      .times(new Exact(g).minus(1).times(rules.dutyGradeRate).plus(rules.dutyBaseRate))
      .div(rules.bonusDivisor);
    const accrual = B.times(occupationalRate)
      .times(duty ? M - rules.minimumMonths : M)
      .times(g);
    const working = new Working(earnings, duty ? compensation.plus(accrual) : accrual);
    working.deduct(() => (withBasic ? new Exact(stated('basicPension')).times(g) : 0), member, rules.deductionRate);
    return duty
      ? working.minimum(stated(withBasic ? 'minimum grades 1-2' : 'minimum grade 3')).offset(compensation)
      : working;
  });
}

/** @param childShare The share of survivors who are children or a wife with children, and so have the basic pension. */
export function survivorPension(given: AwardRules, member: MemberRecord, duty: boolean, childShare: number): Award {
  const { rules, B, M, stated } = prepared(given, member);
  const rate = (plain: number, cohort = plain): Exact => B.times(member.months < rules.minimumMonths ? plain : cohort);
  const dutyRate = rate(rules.dutySurvivorRate, given.cohortDutySurvivorRate);
  return mix(childShare, (withBasic) => {
    const earnings = rate(rules.earningsRate, given.cohortEarningsRate).times(M).times(rules.survivorShare);
    const occupational = duty
      ? dutyRate.times(M)
      : rate(rules.occupationalRate, given.cohortOccupationalRate).times(M).times(rules.survivorShare);
    const working = new Working(earnings, occupational);
    working.deduct(
      () => (withBasic ? new Exact(stated('basicPension')).plus(stated('childSupplement')) : 0),
      member,
      rules.deductionRate,
    );
    return duty ? working.minimum(stated('minimumSurvivor')).offset(dutyRate.times(rules.minimumMonths)) : working;
  });
}

/** @param basicShare The share for whom the deduction also counts the basic pension. */
export function oldAgePension(given: AwardRules, member: MemberRecord, basicShare = 0): Award {
  const { rules, B, stated } = prepared(given, member);
  const earned = (rate: number): Exact => B.times(rate).times(member.months);
  const occupational = earned(given.cohortOccupationalRate ?? rules.occupationalRate).times(
    member.months < rules.fullRateMonths ? rules.shortServiceShare : 1,
  );
  return mix(basicShare, (withBasic) =>
    new Working(earned(given.cohortEarningsRate ?? rules.earningsRate), occupational).deduct(
      () => (withBasic ? stated('basicPension') : 0),
      member,
      rules.deductionRate,
    ),
  );
}
