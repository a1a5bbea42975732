/** What the second calculation knows of a plan, a basis and a member. It shares nothing with the product. */

export const CAUSES = ['withdrawal', 'involuntary', 'death', 'disability', 'retirement'] as const;
export type Cause = (typeof CAUSES)[number];
export type Sex = 'male' | 'female';
export type Cell = string | number;
export type Mortality = 'qx' | 'deferred qx' | 'disabled qx' | 'spouse qx';

/** Every valuation is at 31 March of this year. */
export const YEAR = 2025;
export const LAST_AGE = 100;
export const TINY = 1e-9;
export const whole = (x: number) => Math.floor(x + TINY);

export interface Basis {
  rate: number;
  from: string;
  timing: string;
  kind: string;
  byAge: (cause: Cause, age: number) => number;
  /** Withdrawal in the first years of service. */
  select: number[];
  exactRetirement: (age: number) => number;
  ageScale: (age: number) => number;
  serviceScale: (service: number) => number;
  growth: (year: number) => number;
  accruedPay: string;
  averageOver: string;
  q: (table: Mortality, sex: Sex, age: number) => number;
  hasDisabledTable: boolean;
  married: number;
  husbandOlder: number;
}

export interface Form {
  form: string;
  term: number;
  guarantee: number;
  frequency: number;
  arrears: boolean;
  growth: number;
  startAge: number;
  deferralInterest: number;
  guaranteedInDeferral: boolean;
  conversion?: number;
  takeUp: number;
  spouseShare: number;
  spouseInDeferral: boolean;
}

export interface Benefit {
  keys: Record<string, Cell>;
  group?: string;
  form: Form;
  /** The service after which the formula earns no more for that exit. */
  lastEarning: (exit: Exit) => number;
  qualifies: (exit: Exit) => boolean;
  /** The amount at the exit, on the service up to a time: by default all of it. */
  amount: (exit: Exit, until?: number) => number;
}

export interface Plan {
  retirementAge: number;
  retirementDate: string;
  retirementPay: string;
  periods: number;
  prorate: boolean;
  perHead: boolean;
  frequency: number;
  /** What a member pays in one pay period. */
  memberPays: (pay: number) => number;
  attribution: string;
  benefits: Benefit[];
}

export interface Member {
  status: string;
  group: string;
  sex: Sex;
  age: number;
  service: number;
  pay: number;
  count: number;
  accrued: number;
  rank: string;
  offset: number;
  spouseAge?: number;
  pension: number;
}

export interface Life {
  plan: Plan;
  basis: Basis;
  member: Member;
}

export interface Step {
  start: number;
  end: number;
  pay: number;
  /** Pay at retirement that is never worked, but counts as a year in a final average. */
  further?: boolean;
}

export interface Exit extends Life {
  time: number;
  age: number;
  service: number;
  cause: Cause;
  pay: number;
  /** The steps so far, that of the exit too. */
  steps: Step[];
  /** A leaving benefit, whose career average is of the past alone. */
  today?: boolean;
}

/** Members are born in the middle of a month, so the month's end is when their age in whole months is reached. */
export function timeToRetirement({ plan, member }: Life): number {
  const time = plan.retirementAge - member.age;
  return Math.max(0, plan.retirementDate === 'fiscal year end' ? Math.ceil(time - TINY) : time);
}
