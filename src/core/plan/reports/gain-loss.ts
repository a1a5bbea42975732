import { earnedBy, timingsOf } from '../../funding/fund';
import { type Accounts, gainAndLoss, type Movement } from '../../funding/gain-loss';
import { presentValue } from '../../interest/cash-flows';
import { refusal } from '../../messages';
import { sumOf } from '../../numeric';
import { baseIn, benefitValues, contributionValues, memberContributionIn } from '../engine/present-values';
import { type Valued, valued } from '../engine/valuer';
import { type Account, accountsOf, balancesOf } from '../formula/analysis';
import { ZEROS } from '../formula/column';
import { add, apply, constant, divide, type Expression, ONE, SERVICE, substitute, ZERO } from '../formula/expression';
import { type Actives, columnFor, retirementAgeOf, yearsToRetirement } from '../inputs/actives';
import { aYearOn } from '../inputs/basis';
import { blameRow, type Census, idKey, sizeOf } from '../inputs/census';
import { membershipOf } from '../inputs/membership';
import { allFormulas } from '../inputs/plan';
import type { Scheme } from '../inputs/scheme';
import { firstYearPayments } from './cash-flows';
import { pensionersValue } from './valuation';

export type MemberSources = Record<
  'exitGain' | 'payGain' | 'entrantGain' | 'mortalityGain' | 'contributionGain',
  number
>;

/** The two ends of a year, and its accounts. */
export interface YearOfCensuses {
  readonly opening: Census;
  readonly closing: Census;
  /** `pensionsPaid` is the part of the benefits that went to those who had already left: as expected, by default. */
  readonly accounts: Accounts & { readonly pensionsPaid?: number };
  /** The reserve is benefits less this × pay, and less members' contributions; without it, the unit credit one. */
  readonly normalRate?: number;
}

/** Where an active member stood at the start of the year. */
interface Earlier {
  readonly group: Valued;
  readonly row: number;
}

/** The active members by id, once it is known that every row has an id of its own. */
function activesById(census: Census, groups: readonly Valued[]): Map<string, Earlier> {
  const seen = new Set<string>();
  const actives = new Map<string, Earlier>();
  const idOf = (row: number): string => {
    const id = idKey(census.id?.(row) ?? '');
    if (id === '' || seen.has(id)) throw blameRow(census, refusal('census.needsIds'), row);
    seen.add(id);
    return id;
  };
  for (const group of groups) {
    for (const { row } of group.beneficiaries) idOf(row);
    for (const row of group.actives.rows) actives.set(idOf(row), { group, row });
  }
  return actives;
}

/** The actives' reserve, and the year's normal cost, members' contributions included. */
function reserveOf({ valuer, plan }: Valued, actives: Actives, normalRate?: number): { reserve: number; cost: number } {
  const totals = { reserve: 0, cost: 0 };
  valuer.eachCareer(actives, (career) => {
    const { batch } = career;
    const [benefits] = benefitValues(valuer, career, {
      attribution: normalRate === undefined ? plan.attribution : undefined,
    });
    totals.reserve += batch.total(normalRate === undefined ? benefits.past : benefits.total);
    totals.cost += batch.total(benefits.year);
    if (normalRate === undefined) return;
    const [base] = contributionValues(valuer, career, baseIn);
    const [paid] = plan.memberContribution
      ? contributionValues(valuer, career, memberContributionIn)
      : [{ total: ZEROS, year: ZEROS }];
    totals.reserve -= normalRate * batch.total(base.total) + batch.total(paid.total);
    totals.cost += normalRate * batch.total(base.year) + batch.total(paid.year);
  });
  return totals;
}

/** The census figure that an account comes to; undefined when its opening term is not a plain multiple of the figure. */
function closingFigure({ column, opening, added }: Account): Expression | undefined {
  const unit = substitute(opening, (part) =>
    part.key === column.key ? ONE : part.op === 'years' ? ZERO : undefined,
  ).value;
  return unit ? divide(added.reduce(add, opening), constant(unit)) : undefined;
}

/** What each account of a group's actives is expected to stand at in a year, by the key of its column and by row. */
function expectedAccounts({ valuer, plan, actives }: Valued): Map<string, Float64Array> {
  const accounts = accountsOf(plan.formulas, (x) => apply('sum', [x, ZERO, ZERO, SERVICE])).flatMap((account) => {
    const figure = closingFigure(account);
    return figure ? { key: account.column.key, figure: valuer.evaluator.compile(figure) } : [];
  });
  const expected = new Map(accounts.map(({ key }) => [key, new Float64Array(actives.columns.age.length).fill(NaN)]));
  if (accounts.length === 0) return expected;
  valuer.eachCareer(actives, (career) => {
    const { rows } = career.batch;
    const time = Math.min(1, career.length);
    for (const { key, figure } of career.steps.length > 0 ? accounts : []) {
      const closing = valuer.evaluator.attempt(figure, career.momentAt(time, career.stepAt(time)));
      const figures = expected.get(key) as Float64Array;
      rows.forEach((row, i) => Number.isNaN(figures[row]) && (figures[row] = closing.at(i)));
    }
  });
  return expected;
}

function either(first: () => number | undefined, second: () => number): number {
  try {
    const figure = first();
    if (figure !== undefined && !Number.isNaN(figure)) return figure;
  } catch {
    // Last year's row did not have to give what only this year's needs.
  }
  return second();
}

/** Those who stayed, at their actual age and service, had their pay, grade and accounts followed the basis. */
function asExpected(
  now: Valued,
  stayers: Actives,
  earlier: (row: number) => Earlier,
  accounts: Map<Valued, Map<string, Float64Array>>,
): Actives {
  const { columns } = stayers;
  const pay = columnFor(stayers, (row) => {
    const { group, row: then } = earlier(row);
    const { valuer, plan } = group;
    const before = group.actives.columns;
    const retirementAge = retirementAgeOf(plan, before, then);
    if (yearsToRetirement(plan, before, then) <= 0) return before.pay[then];
    const scale = valuer.payScaleOf(valuer.livesOf(before, then));
    const age = scale.reached(before.age[then], Math.ceil(retirementAge) - 1);
    const last = Math.min(columns.age[row], retirementAge - (plan.retirementPay === 'last year' ? 1 : 0));
    const merit = scale.ratio(
      { age, service: before.service[then] },
      { age: Math.max(last, age), service: columns.service[row] },
    );
    return before.pay[then] * merit * valuer.payIndex(1);
  });
  const rolled = (key: string, row: number): number | undefined =>
    accounts.get(earlier(row).group)?.get(key)?.[earlier(row).row];
  const accrued = columnFor(stayers, (row) =>
    either(
      () => rolled('accrued', row),
      () => columns.accrued?.[row] ?? 0,
    ),
  );
  const balances = balancesOf(allFormulas(now.plan));
  const details: typeof columns.details = (detail) => {
    const actual = columns.details(detail);
    const expected = (row: number): number | undefined =>
      balances.has(detail.key)
        ? rolled(detail.key, row)
        : earlier(row).group.actives.columns.details(detail)(earlier(row).row);
    return (row) =>
      either(
        () => expected(row),
        () => actual(row),
      );
  };
  return { ...stayers, columns: { ...columns, pay, accrued, details } };
}

/** A year's gain and loss from the censuses at its two ends, with the reserve gain split by source. */
export function censusGainAndLoss(rate: number, scheme: Scheme, year: YearOfCensuses): Movement & MemberSources {
  const { opening, closing, accounts, normalRate } = year;
  const needs = { payroll: normalRate !== undefined };
  const start = valued(rate, membershipOf(scheme, opening, needs));
  const end = valued(
    rate,
    membershipOf(
      scheme.map(({ basis }) => ({ basis: aYearOn(basis) })),
      closing,
      needs,
    ),
    { changesAgo: 1 },
  );
  const byId = activesById(opening, start);
  activesById(closing, end);
  const earlier = Array.from({ length: sizeOf(closing) }, (_, row) => byId.get(idKey(closing.id?.(row) ?? '')));
  const expected = new Map(start.map((group) => [group, expectedAccounts(group)]));

  const openings = start.map((group) => reserveOf(group, group.actives, normalRate));
  const actives = sumOf(openings, ({ reserve }) => reserve);
  const cost = sumOf(openings, (totals) => totals.cost);
  const pensioners = pensionersValue(start);
  const ofActives = (stayed: boolean, change = (_: Valued, members: Actives): Actives => members): number =>
    sumOf(end, (group) => {
      const rows = group.actives.rows.filter((row) => !!earlier[row] === stayed);
      return reserveOf(group, change(group, { ...group.actives, rows }), normalRate).reserve;
    });
  const ofPensions = (left: boolean): number =>
    pensionersValue(
      end.map((group) => ({
        ...group,
        beneficiaries: group.beneficiaries.filter(({ row }) => !!earlier[row] === left),
      })),
    );
  const stayers = ofActives(true);
  const stayersExpected = ofActives(true, (group, members) =>
    asExpected(group, members, (row) => earlier[row] as Earlier, expected),
  );
  const entrants = ofActives(false);
  const leavers = ofPensions(true);
  const survivors = ofPensions(false);

  const { contributionTiming, benefitTiming } = timingsOf(accounts);
  const paid = (amount: number): number => amount * (1 + earnedBy(rate, benefitTiming));
  const retired = start.map((group) => ({ ...group, actives: { ...group.actives, rows: new Int32Array() } }));
  const pensions = accounts.pensionsPaid ?? presentValue(0, firstYearPayments(retired));
  return {
    ...gainAndLoss(rate, accounts, actives + pensioners, stayers + entrants + leavers + survivors),
    exitGain: (actives + cost) * (1 + rate) - stayersExpected - leavers - paid(accounts.benefits - pensions),
    payGain: stayersExpected - stayers,
    entrantGain: -entrants,
    mortalityGain: pensioners * (1 + rate) - survivors - paid(pensions),
    contributionGain: accounts.normalContributions * (1 + earnedBy(rate, contributionTiming)) - cost * (1 + rate),
  };
}
