import type { CashFlow } from '../interest/cash-flows';
import { NOISE, span, sum, sumOf } from '../numeric';
import { findRoot } from '../root';
import { shareWithin } from './career';
import type { Membership } from './census';
import { type Due, Ledger, PENSIONERS, SOURCES } from './ledger';
import { type Part, partOf, type Valuer } from './valuer';

/** The expected benefit payments of present members, or the part of them attributed to past, future or a year's service. */
export function expectedPayments(
  valuer: Valuer,
  { actives, beneficiaries, each }: Membership,
  part: Part = 'total',
  exitsBefore = Infinity,
): Due[] {
  const ledger = new Ledger(valuer.rate);
  each(actives, ({ count, person }) =>
    valuer.eachBenefit(
      person,
      valuer.career(person),
      (entitlement, exit, cause, probability, total, payout) => {
        const earned = (time: number): number => entitlement.earned(exit, cause, total, time, valuer.plan.attribution);
        const past = part === 'total' ? 0 : earned(0);
        ledger.add(
          payout,
          exit.time,
          exit.booked,
          cause,
          count * probability * partOf({ total, past, year: part === 'year' ? earned(1) - past : 0 }, part),
        );
      },
      0,
      exitsBefore,
    ),
  );
  if (part === 'total' || part === 'past')
    each(beneficiaries, ({ count, person }) =>
      ledger.add(valuer.payouts.inPayment(person), 0, 0, PENSIONERS, count * person.pension),
    );
  return ledger.payments();
}

export function asCashFlows(payments: readonly Due[]): CashFlow[] {
  return payments.map(({ time, amounts }) => ({ time, amount: sum(amounts) }));
}

export function firstYearPayments(valuer: Valuer, members: Membership): CashFlow[] {
  return asCashFlows(expectedPayments(valuer, members, 'total', 1).filter(({ year }) => year === 1));
}

export type YearOfPayments = Record<(typeof SOURCES)[number], number> & {
  readonly year: number;
  /** The one time at which the year's total has the year's present value. */
  readonly time: number;
  readonly total: number;
  readonly pv: number;
  /** The expected contribution base of the year. */
  readonly payroll: number;
};

/** Expected payments by year and source. */
export function yearlyCashFlows(valuer: Valuer, members: Membership, part: Part = 'total'): YearOfPayments[] {
  const years: Due[][] = [];
  for (const due of expectedPayments(valuer, members, part))
    if (sum(due.amounts) !== 0) (years[due.year - 1] ??= []).push(due);
  const payroll: number[] = [];
  members.each(members.actives, ({ count, person }) => {
    for (const { time, length, inService, pay, pattern } of valuer.career(person).steps) {
      const base = valuer.contributionBase({ ...person, pay: person.pay * pay });
      const paid = count * inService * base * sumOf(pattern.contributions, ({ share }) => share);
      for (let year = Math.floor(time + NOISE); year < time + length - NOISE; year++)
        payroll[year] = (payroll[year] ?? 0) + paid * shareWithin(time, length, year, year + 1);
    }
  });
  return span(1, Math.max(1, years.length, payroll.length)).map((year) => {
    const payments = years[year - 1] ?? [];
    const flows = asCashFlows(payments);
    const [total, pv] = [
      sumOf(flows, ({ amount }) => amount),
      sumOf(flows, ({ time, amount }) => amount * valuer.discount(time)),
    ];
    const mean = total === 0 ? year - 1 : sumOf(flows, ({ time, amount }) => time * amount) / total;
    const gap = (time: number): number => total * valuer.discount(time) - pv;
    const time =
      Math.abs(gap(mean)) <= 1e-14 * pv ? mean : (findRoot(gap, flows[0].time, flows[flows.length - 1].time) ?? mean);
    const bySource = Object.fromEntries(
      SOURCES.map((source, at) => [source, sumOf(payments, ({ amounts }) => amounts[at])]),
    );
    return {
      ...(bySource as Record<(typeof SOURCES)[number], number>),
      year,
      time,
      total,
      pv,
      payroll: payroll[year - 1] ?? 0,
    };
  });
}
