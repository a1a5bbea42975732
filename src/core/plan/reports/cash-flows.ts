import type { CashFlow } from '../../interest/cash-flows';
import { discount } from '../../interest/rate';
import { NOISE, span, sum, sumOf } from '../../numeric';
import { findRoot } from '../../root';
import { type Batch, merged } from '../engine/batch';
import { Earnings } from '../engine/earning';
import type { Award } from '../engine/entitlement';
import { type Due, Ledger, type Source, SOURCES } from '../engine/ledger';
import { baseIn, contributionValues, memberContributionIn, type Yearly } from '../engine/present-values';
import { sound, type Valued, type Valuer } from '../engine/valuer';
import type { Column } from '../formula/column';

/** A benefit, or the part of it that is attributed to past service, future service or the coming year's. */
export type Part = 'total' | 'past' | 'future' | 'year';

function partOf(batch: Batch, earnings: Earnings, award: Award, part: Part): Column {
  if (part === 'total') return award.amount;
  const past = earnings.of(award);
  if (part === 'past') return sound(batch, past);
  return sound(batch, batch.arithmetic.subtract(part === 'year' ? earnings.of(award, 1) : award.amount, past));
}

/** The expected payments to present members, for exits that are booked before a time. */
export function expectedPayments(groups: readonly Valued[], part: Part = 'total', exitsBefore = Infinity): Due[] {
  const ledger = new Ledger(groups[0]?.valuer.rate ?? 0);
  for (const group of groups) {
    const { valuer } = group;
    valuer.eachCareer(merged(group, group.actives), (career) => {
      const { batch } = career;
      const { arithmetic, count } = batch;
      const enter: Parameters<Valuer['eachExit']>[1] = (exit, awards) => {
        const earnings = new Earnings(valuer.evaluator, batch, valuer.plan.attribution);
        for (const award of awards) {
          const expected = arithmetic.dot(
            arithmetic.multiply(count, award.weight),
            partOf(batch, earnings, award, part),
          );
          ledger.add(award.payout, exit, award.entitlement.cause, expected);
        }
      };
      valuer.eachExit(career, enter, 0, exitsBefore);
    });
    if (part === 'total' || part === 'past') valuer.enterPensions(group, ledger);
  }
  return ledger.payments();
}

export function asCashFlows(payments: readonly Due[]): CashFlow[] {
  return payments.map(({ time, amounts }) => ({ time, amount: sum(amounts) }));
}

export function firstYearPayments(groups: readonly Valued[]): CashFlow[] {
  return asCashFlows(expectedPayments(groups, 'total', 1).filter(({ year }) => year === 1));
}

/** An amount that is paid while in service, as expected in each year. */
function expectedByYear(groups: readonly Valued[], yearly: Yearly): number[] {
  const totals: number[] = [];
  for (const group of groups) {
    group.valuer.eachCareer(merged(group, group.actives), (career) => {
      const count = Math.ceil(career.endOf(career.steps.length - 1) - NOISE);
      contributionValues(group.valuer, career, yearly, { count, undiscounted: true }).forEach(
        ({ year }, at) => (totals[at] = (totals[at] ?? 0) + career.batch.total(year)),
      );
    });
  }
  return totals;
}

export type YearOfPayments = Readonly<Record<Source, number>> & {
  readonly year: number;
  /** The one time at which the year's total has the year's present value. */
  readonly time: number;
  readonly total: number;
  readonly pv: number;
  /** The expected contribution base of the year, and what members are expected to pay in. */
  readonly payroll: number;
  readonly memberContributions: number;
};

/** Expected payments by year and source. */
export function yearlyCashFlows(groups: readonly Valued[], part: Part = 'total'): YearOfPayments[] {
  const rate = groups[0]?.valuer.rate ?? 0;
  const years: Due[][] = [];
  for (const due of expectedPayments(groups, part)) if (sum(due.amounts) !== 0) (years[due.year - 1] ??= []).push(due);
  const payroll = expectedByYear(groups, baseIn);
  const paidIn = expectedByYear(
    groups.filter(({ plan }) => plan.memberContribution),
    memberContributionIn,
  );
  return span(1, Math.max(1, years.length, payroll.length)).map((year) => {
    const payments = years[year - 1] ?? [];
    const flows = asCashFlows(payments);
    const total = sumOf(flows, ({ amount }) => amount);
    const pv = sumOf(flows, ({ time, amount }) => amount * discount(rate, time));
    const mean = total === 0 ? year - 1 : sumOf(flows, ({ time, amount }) => time * amount) / total;
    const gap = (time: number): number => total * discount(rate, time) - pv;
    const isMean = Math.abs(gap(mean)) <= 1e-14 * Math.abs(pv);
    const time = isMean ? mean : (findRoot(gap, flows[0].time, flows[flows.length - 1].time) ?? mean);
    const bySource = Object.fromEntries(
      SOURCES.map((source, at) => [source, sumOf(payments, ({ amounts }) => amounts[at])]),
    );
    const contributions = { payroll: payroll[year - 1] ?? 0, memberContributions: paidIn[year - 1] ?? 0 };
    return { ...(bySource as Record<Source, number>), year, time, total, pv, ...contributions };
  });
}
