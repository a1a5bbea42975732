import { entryOf } from '../maps';
import { refusal } from '../messages';
import { span, sum, sumOf } from '../numeric';
import { checkSize } from '../size';
import { type Cohort, EMPTY, merged, type PaymentMethod, rollCohort, times } from './cohort';
import type { Lookup } from './lookup';

/** Pensions of one kind at one age, counted at the end of a year. */
export interface Pensions {
  readonly kind: string;
  readonly age: number;
  readonly cohort: Cohort;
}

/** New awards of one year or, without `year`, of every year. */
export interface NewAwards extends Pensions {
  readonly year?: number;
  /** Their survival to the year's end; by default, for half of a year's cessations. */
  readonly survival?: number;
}

/** The rates of revision of a pension's three parts, in their order. */
export const REVISIONS = ['earningsRevision', 'occupationalRevision', 'supplementRevision'] as const;

/** What a scheme's pensions are projected on. */
export interface SchemeAssumptions {
  readonly cessation: Lookup;
  readonly rates: Partial<
    Record<'startAge' | 'revision' | (typeof REVISIONS)[number] | 'awardIndex' | 'awardVolume', Lookup>
  >;
  readonly revisionMonths: number;
  /** Survival takes the mean of the rates at the opening and closing ages (2009, the default), or the latter (2024). */
  readonly survivalMethod?: 'mean rate' | 'closing age';
  readonly paymentMethod?: PaymentMethod;
  /** The share of the basic-pension contribution that the state bears. */
  readonly basicStateShare: number;
}

/** A year's figures that are inputs. */
export interface SchemeYear {
  readonly year: number;
  readonly payroll: number;
  readonly members?: number;
  readonly spouses?: number;
  readonly unitCost?: number;
  readonly interScheme?: number;
  readonly expenses?: number;
  readonly basicGrant?: number;
  readonly reimbursed?: number;
}

/** The figures of a cohort's year, all of which add up over cohorts. */
export const MOVEMENTS = [
  'openingCount',
  'ceased',
  'awarded',
  'count',
  'openingAmount',
  'ceasedAmount',
  'revision',
  'release',
  'awardedAmount',
  'amount',
  'protectedCount',
  'protectedAmount',
  'earnings',
  'occupational',
  'supplement',
  'benefits',
  'stateShare',
  'additionalCost',
] as const;
/** The counts and amounts of a cohort's year. */
export type Movements = Record<(typeof MOVEMENTS)[number], number>;

/**
 * A kind has at most a cohort for each opening age and, with new awards, one for each of their ages and each year.
 * Every award is also added to its cohort, and every age up to the oldest is looked at.
 */
function checkSchemeSize(opening: readonly Pensions[], awards: readonly NewAwards[], years: number): void {
  const distinct = (rows: readonly Pensions[], key: (row: Pensions) => string): number => new Set(rows.map(key)).size;
  const byAge = ({ kind, age }: Pensions): string => `${age} ${kind}`;
  const cohorts = distinct(opening, byAge) + distinct(awards, byAge) + years * distinct(awards, ({ kind }) => kind);
  const awarded = sumOf(awards, ({ year }) => (year === undefined ? years : 1));
  checkSize('cohortYears', Math.max(cohorts * years, awarded));
  const all = [...opening, ...awards];
  const oldest = all.reduce((most, { age }) => Math.max(most, age), 0);
  checkSize('terms', distinct(all, ({ kind }) => kind) * (oldest + years) * years);
}

/** Each year's pensions in payment, by kind and by age at its end. `opening` stands at the end of the year before the first. */
export function rollScheme(
  opening: readonly Pensions[],
  awards: readonly NewAwards[],
  assumptions: SchemeAssumptions,
  years: readonly number[],
): (Movements & Omit<Pensions, 'cohort'>)[][] {
  const { cessation, rates, revisionMonths, survivalMethod, paymentMethod } = assumptions;
  checkSchemeSize(opening, awards, years.length);
  const kinds = [...new Set([...opening, ...awards].map(({ kind }) => kind))];
  const stock = new Map<string, Cohort[]>(kinds.map((kind) => [kind, []]));
  const stranger = [cessation, ...Object.values(rates)]
    .flatMap((lookup) => lookup.kinds)
    .find((kind) => !stock.has(kind));
  if (stranger !== undefined)
    throw refusal('publicPension.unknownKind', {
      kind: stranger,
      kinds: { en: kinds.join(', '), ja: kinds.join('、') },
    });
  const add = (byAge: Cohort[], age: number, cohort: Cohort): Cohort =>
    (byAge[age] = merged(byAge[age] ?? EMPTY, cohort));
  for (const { kind, age, cohort } of opening) add(stock.get(kind) ?? [], age, cohort);
  const awardsOf = new Map<string, NewAwards[]>();
  for (const award of awards) entryOf(awardsOf, `${award.year ?? 'any'} ${award.kind}`, () => []).push(award);

  return years.map((year) =>
    kinds.flatMap((kind) => {
      const last = stock.get(kind) ?? [];
      const survival = (age: number): number => {
        const alone = survivalMethod === 'closing age' || cessation.find(kind, year, age - 1) === undefined;
        return 1 - (cessation.cessation(kind, year, alone ? age : age - 1) + cessation.cessation(kind, year, age)) / 2;
      };
      const figure = (name: keyof typeof rates, age: number, otherwise: number): number =>
        rates[name]?.at(kind, year, age) ?? otherwise;
      const joining: Cohort[] = [];
      for (const award of [...(awardsOf.get(`any ${kind}`) ?? []), ...(awardsOf.get(`${year} ${kind}`) ?? [])]) {
        const heads = figure('awardVolume', award.age, 1) * (award.survival ?? (1 + survival(award.age)) / 2);
        add(joining, award.age, times(award.cohort, heads, figure('awardIndex', award.age, 1)));
      }
      const next: Cohort[] = [];
      stock.set(kind, next);
      return span(0, Math.max(last.length, joining.length - 1)).flatMap((age) => {
        const before = last[age - 1] ?? EMPTY;
        const joined = joining[age] ?? EMPTY;
        if (before.count === 0 && joined.count === 0) return [];
        const p = before.count > 0 ? survival(age) : 0;
        const revisions = REVISIONS.map((name) => rates[name]?.find(kind, year, age) ?? figure('revision', age, 0));
        const sinceStart = age - (rates.startAge?.find(kind, year, age) ?? -1);
        const { closing, benefits, ...rest } = rollCohort(before, joined, {
          survival: p,
          revisions,
          sinceStart,
          revisionShare: revisionMonths / 12,
          paymentMethod,
        });
        if (closing.count > 0) next[age] = closing;
        const [earnings, occupational, supplement] = benefits;
        return {
          kind,
          age,
          openingCount: before.count,
          ceased: before.count * (1 - p),
          awarded: joined.count,
          count: closing.count,
          openingAmount: sum(before.parts),
          ceasedAmount: sum(before.parts) * (1 - p),
          awardedAmount: sum(joined.parts),
          amount: sum(closing.parts),
          protectedCount: closing.protectedCount,
          protectedAmount: closing.protectedAmount,
          earnings,
          occupational,
          supplement,
          benefits: sum(benefits),
          ...rest,
        };
      });
    }),
  );
}

/** A year of a whole scheme: its cohorts added up, with its outgo and other income. */
export type SchemeTotals = Movements &
  Record<
    | 'year'
    | 'payroll'
    | 'basicContribution'
    | 'interScheme'
    | 'expenses'
    | 'outgo'
    | 'basicGrant'
    | 'reimbursed'
    | 'otherIncome',
    number
  >;

/** A year's totals, with who pays: outgo is S, and other income is T. */
export function schemeTotals(
  cohorts: readonly Movements[],
  inputs: SchemeYear,
  { basicStateShare }: SchemeAssumptions,
): SchemeTotals {
  const { year, payroll, members = 0, spouses = 0, unitCost = 0 } = inputs;
  const { interScheme = 0, expenses = 0, basicGrant = 0, reimbursed = 0 } = inputs;
  const totals = Object.fromEntries(
    MOVEMENTS.map((key) => [key, sumOf(cohorts, (cohort) => cohort[key])]),
  ) as Movements;
  const basicContribution = unitCost * (members + spouses);
  const stateShare = totals.stateShare + basicStateShare * basicContribution;
  const outgo = totals.benefits + basicContribution + interScheme + expenses;
  const otherIncome = stateShare + totals.additionalCost + basicGrant + reimbursed;
  return {
    ...totals,
    year,
    payroll,
    basicContribution,
    interScheme,
    expenses,
    outgo,
    stateShare,
    basicGrant,
    reimbursed,
    otherIncome,
  };
}
