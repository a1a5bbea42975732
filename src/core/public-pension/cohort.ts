import { sum, sumOf } from '../numeric';

/** The earnings-related part, the occupational part and the dependants' supplement. */
export type Parts = readonly number[];

/** The pensions of one kind and age at a year's end. Amounts and months are totals. */
export interface Cohort {
  readonly count: number;
  readonly parts: Parts;
  /** Nᴿ, R and R′: those frozen at a protected amount (従前額保障), that amount, and what they would otherwise get. */
  readonly protectedCount: number;
  readonly protectedAmount: number;
  readonly unprotectedAmount: number;
  readonly months: number;
  readonly monthsBefore1961: number;
  /** h, the share of outgo that is additional cost (追加費用). */
  readonly additionalShare: number;
}

export const EMPTY: Cohort = {
  count: 0,
  parts: [0, 0, 0],
  protectedCount: 0,
  protectedAmount: 0,
  unprotectedAmount: 0,
  months: 0,
  monthsBefore1961: 0,
  additionalShare: 0,
};

export function times(cohort: Cohort, heads: number, amounts = 1): Cohort {
  return {
    count: cohort.count * heads,
    parts: cohort.parts.map((part) => part * heads * amounts),
    protectedCount: cohort.protectedCount * heads,
    protectedAmount: cohort.protectedAmount * heads * amounts,
    unprotectedAmount: cohort.unprotectedAmount * heads * amounts,
    months: cohort.months * heads,
    monthsBefore1961: cohort.monthsBefore1961 * heads,
    additionalShare: cohort.additionalShare,
  };
}

export function merged(a: Cohort, b: Cohort): Cohort {
  const first = sum(a.parts);
  const second = sum(b.parts);
  return {
    count: a.count + b.count,
    parts: a.parts.map((part, at) => part + b.parts[at]),
    protectedCount: a.protectedCount + b.protectedCount,
    protectedAmount: a.protectedAmount + b.protectedAmount,
    unprotectedAmount: a.unprotectedAmount + b.unprotectedAmount,
    months: a.months + b.months,
    monthsBefore1961: a.monthsBefore1961 + b.monthsBefore1961,
    additionalShare: first + second && (a.additionalShare * first + b.additionalShare * second) / (first + second),
  };
}

/** A year's payments: from the mean of the opening and closing amounts (2009), or payment by payment (2024). */
export type PaymentMethod = 'mean amount' | 'by instalment';

export interface Conditions {
  /** p, the share of last year's pensions that go on. */
  readonly survival: number;
  readonly revisions: Parts;
  /** The age at the year's end, less the starting age. */
  readonly sinceStart: number;
  /** The share of a year for which a revision adds to the mean of the opening and closing amounts: 4/12. */
  readonly revisionShare: number;
  readonly paymentMethod?: PaymentMethod;
}

export interface CohortYear {
  readonly closing: Cohort;
  readonly revision: number;
  readonly release: number;
  readonly benefits: Parts;
  readonly stateShare: number;
  readonly additionalCost: number;
}

/**
 * (2P₀ + 6P₀(1 + r) + 4P)/12 for each part: two months on last year's amounts, six on those amounts revised, and four
 * on the closing ones. Protected amounts are revised only by their release, and P₀ is not in payment at the starting age.
 */
function byInstalment(opening: Cohort, closing: Cohort, { revisions, sinceStart }: Conditions, r: number): Parts {
  const before = sum(opening.parts);
  const { protectedAmount, unprotectedAmount } = opening;
  const release = protectedAmount && Math.max(0, unprotectedAmount * (1 + r) - protectedAmount);
  return opening.parts.map((part, at) => {
    const revised = part && part + (part / before) * ((before - protectedAmount) * revisions[at] + release);
    return sinceStart < 0 ? 0 : ((sinceStart > 0 ? 2 * part + 6 * revised : 0) + 4 * closing.parts[at]) / 12;
  });
}

/** A year of one cohort, which `awards` join at its end. The cohort's rate of revision r is the mean of its parts', by amount. */
export function rollCohort(opening: Cohort, awards: Cohort, conditions: Conditions): CohortYear {
  const { survival: p, revisions, sinceStart, revisionShare, paymentMethod } = conditions;
  const before = sum(opening.parts);
  const shares = opening.parts.map((part) => before && part / before);
  const r = sumOf(shares, (share, at) => share * revisions[at]);
  const survivors = times(opening, p);
  const revisable = (before - opening.protectedAmount) * p;
  const otherwise = survivors.unprotectedAmount * (1 + r);
  const released = opening.protectedAmount > 0 && otherwise >= survivors.protectedAmount;
  const release = released ? otherwise - survivors.protectedAmount : 0;
  const parts = survivors.parts.map((part, at) => part + shares[at] * (revisable * revisions[at] + release));
  const protection = released
    ? { protectedCount: 0, protectedAmount: 0, unprotectedAmount: 0 }
    : { unprotectedAmount: otherwise };
  const joined = merged({ ...survivors, ...protection, parts }, awards);
  const after = sum(joined.parts);
  const closing = {
    ...joined,
    additionalShare:
      after && (opening.additionalShare * before * p * (1 + r) + awards.additionalShare * sum(awards.parts)) / after,
  };

  const revision = revisable * r;
  const instalments = paymentMethod === 'by instalment' ? byInstalment(opening, closing, conditions, r) : undefined;
  const mean = sinceStart === 0 ? after / 2 : (before + after) / 2 + (revision + release) * revisionShare;
  const outgo = instalments ? sum(instalments) : sinceStart < 0 ? 0 : mean;
  const unfrozen = opening.count && (opening.count - opening.protectedCount) / opening.count;
  const weights = closing.parts.map((part, at) =>
    sinceStart === 0
      ? part
      : (opening.parts[at] + part) / 2 + opening.parts[at] * revisions[at] * unfrozen * p * revisionShare,
  );
  // A ratio that one end of the year lacks, having no pensions, is taken from the other.
  const ratio = (of: (cohort: Cohort) => number): number =>
    sinceStart === 0 || before === 0 ? of(closing) : after === 0 ? of(opening) : (of(opening) + of(closing)) / 2;
  return {
    closing,
    revision,
    release,
    benefits: instalments ?? weights.map((weight) => outgo && (outgo * weight) / sum(weights)),
    stateShare: outgo * ratio(({ months, monthsBefore1961 }) => months && monthsBefore1961 / months),
    additionalCost: outgo * ratio(({ additionalShare }) => additionalShare),
  };
}
