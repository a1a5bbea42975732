/** When in the year cash moves. */
export type CashTiming = 'start' | 'middle' | 'end';

/** What 1 paid at a timing earns by the year's end. */
export function earnedBy(rate: number, timing: CashTiming): number {
  return timing === 'start' ? rate : timing === 'middle' ? Math.expm1(Math.log1p(rate) / 2) : 0;
}

export interface CashTimings {
  readonly contributionTiming: CashTiming;
  readonly benefitTiming: CashTiming;
}

/** A year's cash in and out, and when it moves. */
export interface YearOfCash extends CashTimings {
  readonly contributions: number;
  readonly benefits: number;
}

/** The one fund recursion: a year's investment income, and the closing fund. */
export function rollFund(
  fund: number,
  rate: number,
  { contributions, benefits, contributionTiming, benefitTiming }: YearOfCash,
): { income: number; closing: number } {
  const income =
    fund * rate + contributions * earnedBy(rate, contributionTiming) - benefits * earnedBy(rate, benefitTiming);
  return { income, closing: fund + contributions - benefits + income };
}

/** Both fall at the start of the year unless stated. */
export function timingsOf({
  contributionTiming = 'start',
  benefitTiming = 'start',
}: Partial<CashTimings>): CashTimings {
  return { contributionTiming, benefitTiming };
}
