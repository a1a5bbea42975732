/** The present values that funding methods work from. A method asks only for those that it needs. */
export interface PlanValues {
  readonly pvPensioners?: number;
  readonly pvPastService?: number;
  readonly pvFutureService?: number;
  readonly pvEntrants?: number;
  readonly pvPay?: number;
  readonly pvEntrantPay?: number;
  /** A year's contribution base. */
  readonly payroll?: number;
  /** Active members. */
  readonly members?: number;
  readonly unitCreditCost?: number;

  /** The coming year's benefit payments, valued at its start. */
  readonly benefits?: number;
  /** The value of all the benefits that the coming year's exits bring. */
  readonly pvNewBenefits?: number;
  /** The value of the benefits of the next intake, at the start of the year that pays for it. */
  readonly pvIntake?: number;
  /** Benefits earned on today's pay, and the coming year's growth in them. */
  readonly pvAccruedBenefits?: number;
  readonly accruedBenefitCost?: number;
  /** Each member's own level contribution from entry: a year's, and the value of those to come. */
  readonly individualEntryAgeCost?: number;
  readonly pvIndividualEntryAgeCost?: number;
  /** The same from the later of entry and the start of the plan. */
  readonly levelPremiumCost?: number;
  readonly pvLevelPremiumCost?: number;

  /** For the `given` method, and for a block that carries its fund with it. */
  readonly normalContribution?: number;
  readonly reserve?: number;
  readonly fund?: number;

  /**
   * What members pay: the value of present members' contributions, that of entrants', and the coming year's, on the
   * same footing as `payroll`. The individual methods' costs and `normalContribution` are the employer's, net of
   * these. Every other value is gross.
   */
  readonly pvMemberContributions?: number;
  readonly pvEntrantMemberContributions?: number;
  readonly memberContributions?: number;
}

export const MEMBER_KEYS = ['pvMemberContributions', 'pvEntrantMemberContributions', 'memberContributions'] as const;
export type MemberKey = (typeof MEMBER_KEYS)[number];

/** Whether members pay towards the plan. */
export function isContributory(values: PlanValues): boolean {
  return MEMBER_KEYS.some((key) => values[key] !== undefined);
}

export type ValueKey = keyof PlanValues;
export type Totals = { -readonly [Key in ValueKey]?: number };

/** Adds `times` × `values` to `totals`. */
export function addTo(totals: Totals, values: PlanValues, times = 1): Totals {
  for (const key in values) {
    const value = values[key as ValueKey];
    if (value !== undefined) totals[key as ValueKey] = (totals[key as ValueKey] ?? 0) + times * value;
  }
  return totals;
}
