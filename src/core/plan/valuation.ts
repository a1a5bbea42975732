import { addTo, type PlanValues, type Totals } from '../funding/values';
import { presentValue } from '../interest/cash-flows';
import { NOISE } from '../numeric';
import type { Career } from './career';
import { firstYearPayments } from './cash-flows';
import type { Membership } from './census';
import { futureEntrants, intake, levelRate } from './entrants';
import type { Beneficiary, Member } from './member';
import type { Valuer } from './valuer';

/** The member as they were `years` ago, with pay worked back along the scale. */
function earlier(valuer: Valuer, member: Member, years: number): Member {
  const { age, service, pay, accrued = 0, sex, yearsAgo = 0 } = member;
  if (years === 0) return member;
  const { decrements } = valuer.setting(sex);
  const then =
    decrements.scaleNear(age - years, service - years) /
    decrements.scaleNear(age, service) /
    (1 + valuer.basis.payGrowth) ** years;
  return {
    age: age - years,
    service: service - years,
    pay: pay * then,
    accrued: accrued * (1 - years / service),
    sex,
    yearsAgo: yearsAgo + years,
  };
}

/** A member's own level rates: from entry, and from the later of entry and the start of the plan. */
export function ownRates(valuer: Valuer, member: Member): [entryAge: number, level: number] {
  const retiring = member.age > valuer.plan.retirementAge - NOISE;
  const rateFrom = (years: number): number => (retiring ? 0 : levelRate(valuer, earlier(valuer, member, years)));
  return [rateFrom(member.service), rateFrom(Math.min(member.service, valuer.plan.yearsInForce))];
}

/** What the individual methods need of one member: values now, of what comes after `from`. */
export function individualValues(
  valuer: Valuer,
  member: Member,
  career: Career,
  payroll: number,
  pvPay: number,
  from = 0,
  [entryAge, level] = ownRates(valuer, member),
): PlanValues {
  const accrued = valuer.benefits(member, 'accrued benefit', career, from);
  let pvNewBenefits = 0;
  valuer.eachBenefit(
    member,
    career,
    (_, { time }, __, probability, amount, payout) =>
      (pvNewBenefits += probability * amount * valuer.valueOf(payout, time)),
    from,
    from + 1,
  );
  return {
    pvNewBenefits,
    pvAccruedBenefits: accrued.past,
    accruedBenefitCost: accrued.year,
    individualEntryAgeCost: entryAge * payroll,
    pvIndividualEntryAgeCost: entryAge * pvPay,
    levelPremiumCost: level * payroll,
    pvLevelPremiumCost: level * pvPay,
  };
}

type Core = Required<Pick<PlanValues, 'pvPastService' | 'pvFutureService' | 'unitCreditCost' | 'pvPay'>>;

/** One active member's values now, of what comes after `from`. */
export function activeValues(valuer: Valuer, member: Member, career = valuer.career(member), from = 0): Core {
  const { total, past, year } = valuer.benefits(member, undefined, career, from);
  return {
    pvPastService: past,
    pvFutureService: total - past,
    unitCreditCost: year,
    pvPay: valuer.pay(member, career, from),
  };
}

export function beneficiaryValue(valuer: Valuer, person: Beneficiary): number {
  return person.pension * valuer.valueOf(valuer.payouts.inPayment(person), 0);
}

/** The values of present members alone. */
export function presentMembers(
  valuer: Valuer,
  { actives, beneficiaries, each }: Membership,
): Core & Required<Pick<PlanValues, 'pvPensioners' | 'payroll' | 'members'>> {
  const totals = {
    pvPensioners: 0,
    pvPastService: 0,
    pvFutureService: 0,
    pvPay: 0,
    payroll: 0,
    members: 0,
    unitCreditCost: 0,
  };
  each(actives, ({ count, person }) => {
    const values = activeValues(valuer, person);
    totals.pvPastService += count * values.pvPastService;
    totals.pvFutureService += count * values.pvFutureService;
    totals.unitCreditCost += count * values.unitCreditCost;
    totals.pvPay += count * values.pvPay;
    totals.payroll += count * valuer.contributionBase(person);
    totals.members += count;
  });
  each(beneficiaries, ({ count, person }) => (totals.pvPensioners += count * beneficiaryValue(valuer, person)));
  return totals;
}

/** The valuation of a membership. With `allMethods`, it adds what the individual and unfunded methods need. */
export function valuation(valuer: Valuer, members: Membership, allMethods = false): PlanValues {
  const { entrants } = valuer.basis;
  const joining = entrants ? intake(valuer, entrants, members.actives) : [];
  const totals: Totals = {
    ...presentMembers(valuer, members),
    ...(entrants ? futureEntrants(valuer, entrants, joining) : { pvEntrants: 0, pvEntrantPay: 0 }),
  };
  if (!allMethods) return totals;
  members.each(members.actives, ({ count, person }) =>
    addTo(
      totals,
      individualValues(valuer, person, valuer.career(person), valuer.contributionBase(person), valuer.pay(person)),
      count,
    ),
  );
  totals.benefits = presentValue(valuer.rate, firstYearPayments(valuer, members));
  totals.pvIntake = entrants ? futureEntrants(valuer, { ...entrants, years: 1 }, joining).pvEntrants : 0;
  return totals;
}
