import { addTo, type PlanValues, type Totals } from '../funding/values';
import { entryOf } from '../maps';
import { continued, span, sum, sumOf } from '../numeric';
import { Career } from './career';
import type { Group, Membership } from './census';
import { futureEntrants, intake, later } from './entrants';
import { Ledger, PENSIONERS } from './ledger';
import type { Member } from './member';
import { activeValues, individualValues, ownRates } from './valuation';
import type { Valuer } from './valuer';

/** What really happens at the end of each coming year. The last figure of a list goes on, except of `benefitChange`. */
export interface Outlook {
  /** Entrants, as a multiple of those that the basis assumes. */
  readonly intake?: readonly number[];
  /** General pay growth, in place of the basis's. */
  readonly payGrowth?: readonly number[];
  /** A proportional change in the benefits of active members, past service included. */
  readonly benefitChange?: readonly number[];
}

const NOT_BENEFITS = new Set(['pvPay', 'pvEntrantPay', 'payroll', 'members']);

function withBenefitsTimes(values: PlanValues, level: number): PlanValues {
  return Object.fromEntries(
    Object.entries(values).map(([key, value]) => [key, NOT_BENEFITS.has(key) ? value : value * level]),
  );
}

/** The general level of pay at any time: as it turns out up to `known`, and as the basis assumes after that. */
function payIndex(assumed: number, actual: readonly number[], known: number): (time: number) => number {
  const levels = [1];
  for (let year = 0; year < known; year++) levels.push(levels[year] * (1 + continued(actual, year)));
  return (time) => {
    const year = Math.min(known, Math.floor(time));
    return levels[year] * (1 + (year < known ? continued(actual, year) : assumed)) ** (time - year);
  };
}

/**
 * The valuation at the start of each coming year, at one rate, with exits as assumed. `payroll` and `benefits` are the
 * year's flows valued at its start, so that a fund that earns the rate follows the reserve exactly.
 */
export function projectValues(
  valuer: Valuer,
  members: Membership,
  years: number,
  outlook: Outlook = {},
  allMethods = false,
): PlanValues[] {
  const { basis } = valuer;
  const { intake: intakes = [1], payGrowth = [basis.payGrowth], benefitChange = [] } = outlook;
  const joining = basis.entrants ? intake(valuer, basis.entrants, members.actives) : [];
  const cohorts: (Group<Member> & { start: number })[] = members.actives.map((group) => ({ ...group, start: 0 }));
  const ledger = new Ledger(valuer.rate);
  members.each(members.beneficiaries, ({ count, person }) =>
    ledger.add(valuer.payouts.inPayment(person), 0, 0, PENSIONERS, count * person.pension),
  );
  const rates = new Map<Member, [number, number]>();
  let level = 1;

  return span(0, years).map((now) => {
    const index = payIndex(basis.payGrowth, payGrowth, now);
    level *= 1 + (now > 0 ? (benefitChange[now - 1] ?? 0) : 0);
    const entrants = basis.entrants && {
      ...basis.entrants,
      timing: 'next year' as const,
      years: Math.max(0, basis.entrants.years - now),
    };
    const arriving = joining.map((group) => ({ ...group, person: later(group.person, now, index(now)) }));
    if (basis.entrants && now <= basis.entrants.years && (now > 0 || basis.entrants.timing === 'now')) {
      cohorts.push(
        ...arriving.map((group) => ({
          ...group,
          count: group.count * (now > 0 ? continued(intakes, now - 1) : 1),
          start: now,
        })),
      );
    }
    const valueFrom = (year: number, last: number): number =>
      sum(
        ledger
          .payments()
          .flatMap((due) =>
            due.year > year && due.year <= last ? sum(due.amounts) * valuer.discount(due.time - now) : [],
          ),
      );
    const pvPensioners = valueFrom(now, Infinity);
    const totals: Totals = {
      pvPastService: 0,
      pvFutureService: 0,
      pvPay: 0,
      payroll: 0,
      members: 0,
      unitCreditCost: 0,
      pvEntrants: 0,
      pvEntrantPay: 0,
    };
    if (allMethods)
      addTo(totals, {
        pvIntake: 0,
        pvNewBenefits: 0,
        pvAccruedBenefits: 0,
        accruedBenefitCost: 0,
        individualEntryAgeCost: 0,
        pvIndividualEntryAgeCost: 0,
        levelPremiumCost: 0,
        pvLevelPremiumCost: 0,
      });
    members.each(cohorts, ({ count, person, start }) => {
      const from = now - start;
      if (from > Math.max(0, valuer.plan.retirementAge - person.age)) return;
      const career = outlook.payGrowth
        ? new Career(
            valuer.setting(person.sex),
            person.age,
            person.service,
            (time) => index(start + time) / index(start),
          )
        : valuer.career(person);
      const [values, payroll] = [
        activeValues(valuer, person, career, from),
        valuer.pay(person, career, from, from + 1),
      ];
      const weight = count / valuer.discount(from);
      addTo(totals, values, weight);
      addTo(totals, { payroll }, weight);
      addTo(
        totals,
        { members: sumOf(career.exits, (exit) => (exit.booked >= from ? exit.weight * sum(exit.rates) : 0)) },
        count,
      );
      if (allMethods) {
        const own = entryOf(rates, person, () => ownRates(valuer, person));
        addTo(totals, individualValues(valuer, person, career, payroll, values.pvPay, from, own), weight);
      }
      valuer.eachBenefit(
        person,
        career,
        (_, exit, cause, probability, amount, payout) =>
          ledger.add(payout, start + exit.time, start + exit.booked, cause, level * count * probability * amount),
        from,
        from + 1,
      );
    });
    if (entrants) addTo(totals, futureEntrants(valuer, entrants, arriving));
    if (entrants && allMethods)
      totals.pvIntake = futureEntrants(
        valuer,
        { ...entrants, years: Math.min(1, entrants.years) },
        arriving,
      ).pvEntrants;
    return { ...withBenefitsTimes(totals, level), pvPensioners, benefits: valueFrom(now, now + 1) };
  });
}
