import { InputError } from '../errors';
import { earnedBy, timingsOf } from '../funding/fund';
import { type Accounts, gainAndLoss, type Movement } from '../funding/gain-loss';
import { presentValue } from '../interest/cash-flows';
import { aYearOn, type Basis } from './basis';
import { firstYearPayments } from './cash-flows';
import { type Census, type Group, type Membership, membership } from './census';
import { Entitlement } from './entitlement';
import type { Member } from './member';
import { accruedMeaning, type Plan } from './plan';
import { beneficiaryValue } from './valuation';
import { Valuer } from './valuer';

export type MemberSources = Record<
  'exitGain' | 'payGain' | 'entrantGain' | 'mortalityGain' | 'contributionGain',
  number
>;

function byId<T>(
  census: Census,
  { each }: Membership,
  groups: readonly Group<T>[],
  seen: Set<string>,
): Map<string, Group<T>> {
  const found = new Map<string, Group<T>>();
  each(groups, (group) => {
    const id = String(census.id?.(group.row) ?? '');
    if (id === '' || seen.has(id))
      throw new InputError(
        'id: each row needs an id of its own, to match the two censuses.',
        'ID: 2つの加入者データを照合するため、各行に重複しないIDが必要です。',
      );
    seen.add(id);
    found.set(id, group);
  });
  return found;
}

function matched(census: Census, valuer: Valuer): Membership & { activesById: Map<string, Group<Member>> } {
  const members = membership(census, valuer.plan, valuer.basis, false);
  const seen = new Set<string>();
  byId(census, members, members.beneficiaries, seen);
  return { ...members, activesById: byId(census, members, members.actives, seen) };
}

/** The member a year on, at the age and service of `actual`, had pay followed the basis. */
function asExpected(valuer: Valuer, before: Member, actual: Member): Member {
  const career = valuer.career(before);
  if (career.steps.length === 0) return { ...actual, pay: before.pay };
  const { decrements } = valuer.setting(before.sex);
  const last = Math.min(actual.age, valuer.plan.retirementAge - (valuer.plan.retirementPay === 'last year' ? 1 : 0));
  const rise =
    (decrements.scaleNear(Math.max(last, before.age), actual.service) /
      decrements.scaleNear(before.age, before.service)) *
    (1 + valuer.basis.payGrowth);
  const building = valuer.plan.benefits.find(accruedMeaning);
  return {
    ...actual,
    pay: before.pay * rise,
    accrued: building ? new Entitlement(building, career, before).base.accruedAt(1) : actual.accrued,
  };
}

/**
 * A year's gain and loss from the censuses at its two ends, with the reserve gain split by source. The reserve is
 * benefits less `normalRate` × pay or, without a rate, the unit credit one. `pensionsPaid` is the part of the year's
 * benefits that went to those who had already left: as expected, by default.
 */
export function censusGainAndLoss(
  rate: number,
  plan: Plan,
  basis: Basis,
  opening: Census,
  closing: Census,
  accounts: Accounts & { readonly pensionsPaid?: number },
  normalRate?: number,
): Movement & MemberSources {
  const valuer = new Valuer(rate, plan, basis);
  const benefits = plan.benefits.map((benefit) => ({ ...benefit, yearsSinceChange: benefit.yearsSinceChange + 1 }));
  const next = new Valuer(rate, { ...plan, benefits }, aYearOn(basis));
  const [start, end] = [matched(opening, valuer), matched(closing, next)];
  const reserve = (at: Valuer, member: Member): number =>
    normalRate === undefined ? at.benefits(member).past : at.benefits(member).total - normalRate * at.pay(member);
  const totals = {
    actives: 0,
    cost: 0,
    pensioners: 0,
    stayersExpected: 0,
    stayers: 0,
    entrants: 0,
    leavers: 0,
    survivors: 0,
  };

  start.each(start.actives, ({ count, person }) => {
    totals.actives += count * reserve(valuer, person);
    totals.cost +=
      count *
      (normalRate === undefined ? valuer.benefits(person).year : normalRate * valuer.pay(person, undefined, 0, 1));
  });
  start.each(
    start.beneficiaries,
    ({ count, person }) => (totals.pensioners += count * beneficiaryValue(valuer, person)),
  );
  end.each(end.actives, ({ row, count, person }) => {
    const before = start.activesById.get(String(closing.id?.(row)))?.person;
    totals[before ? 'stayers' : 'entrants'] += count * reserve(next, person);
    if (before) totals.stayersExpected += count * reserve(next, asExpected(valuer, before, person));
  });
  end.each(end.beneficiaries, ({ row, count, person }) => {
    totals[start.activesById.has(String(closing.id?.(row))) ? 'leavers' : 'survivors'] +=
      count * beneficiaryValue(next, person);
  });

  const { contributionTiming, benefitTiming } = timingsOf(accounts);
  const paid = (amount: number): number => amount * (1 + earnedBy(rate, benefitTiming));
  const expected = (): number => presentValue(0, firstYearPayments(valuer, { ...start, actives: [] }));
  const pensions = accounts.pensionsPaid ?? expected();
  const movement = gainAndLoss(
    rate,
    accounts,
    totals.actives + totals.pensioners,
    totals.stayers + totals.entrants + totals.leavers + totals.survivors,
  );
  return {
    ...movement,
    exitGain:
      (totals.actives + totals.cost) * (1 + rate) -
      totals.stayersExpected -
      totals.leavers -
      paid(accounts.benefits - pensions),
    payGain: totals.stayersExpected - totals.stayers,
    entrantGain: -totals.entrants,
    mortalityGain: totals.pensioners * (1 + rate) - totals.survivors - paid(pensions),
    contributionGain:
      accounts.normalContributions * (1 + earnedBy(rate, contributionTiming)) - totals.cost * (1 + rate),
  };
}
