import type { Message } from '../../errors';
import { text } from '../../messages';
import { NOISE } from '../../numeric';
import { round } from '../../rounding';
import { USES } from '../formula/expression';
import { provisionsOf } from '../inputs/benefit';
import { startAgesOf } from '../inputs/membership';
import { readsAccrued } from '../inputs/row-checks';
import type { Finding, Level } from './finding';
import type { Person } from './people';

/** Figures that can be valued but are unlikely to be true. */

const LIKELY = {
  youngestAtWork: 15,
  oldestAtWork: 75,
  oldest: 105,
  /** Someone older than this with no service more likely has a blank. */
  oldestRecruit: 30,
  /** How many times over, or under, the median an amount may be. */
  spread: 5,
  /** The medians, in yen, that look like a month's pay and like a year's. */
  monthlyPay: [120_000, 900_000],
  yearlyPay: [2_000_000, 20_000_000],
};

function median(values: readonly number[]): number {
  const sorted = Float64Array.from(values).sort();
  return (sorted[values.length >> 1] + sorted[(values.length - 1) >> 1]) / 2 || 0;
}

type Report = (level: Level, column: Finding['column'], message: Message) => void;

function checkActive(person: Person, report: Report, hasAccrued: boolean): void {
  const { service, hireDate, accrued, retiresIn } = person;
  const age = round(person.age, 2);
  if (age < LIKELY.youngestAtWork || age > LIKELY.oldestAtWork) report('warning', 'age', text('check.age', { age }));
  else if (age - service < LIKELY.youngestAtWork - 1)
    report('warning', 'service', text('check.hiredAt', { age: round(age - service, 1) }));
  else if (retiresIn < 0 || age >= person.group.plan.retirementAge + 1)
    report('note', 'age', text('check.pastRetirement', { age }));
  if (service === 0 && !hireDate)
    report(age > LIKELY.oldestRecruit ? 'warning' : 'note', 'service', text('check.noService'));
  if (hasAccrued && accrued === 0 && service >= 1) report('warning', 'accrued', text('check.noAccrued'));
}

function checkBeneficiary({ age, status, awarded, group: { plan } }: Person, report: Report): void {
  if (!awarded) return;
  if (age > LIKELY.oldest) report('warning', 'age', text('check.age', { age: round(age, 2) }));
  const starts = startAgesOf(plan, awarded);
  const start = Math.min(...starts);
  // An age in whole months may lag the legal age by a month.
  if (status === 'pensioner' && age < start - 1 / 12 - NOISE)
    report('warning', 'status', text('check.paidEarly', { start }));
  if (status === 'deferred' && age >= Math.max(...starts) + 1)
    report('warning', 'status', text('check.stillWaiting', { start }));
  if (status !== 'pensioner' || awarded.guarantee !== 0) return;
  const own = plan.benefits.filter(({ name }) => (awarded.benefit ?? name) === name);
  const guarantee = Math.max(0, ...own.flatMap(provisionsOf).map(({ payout }) => payout.guarantee));
  const years = round(guarantee - Math.max(0, age - start), 2);
  if (years > 0) report('warning', 'guarantee', text('check.noGuarantee', { years }));
}

/** @param yen What 1 of pay is in yen, as far as the census says. */
function checkPayPeriod(actives: readonly Person[], yen: number): Finding[] {
  return (['year', 'month'] as const).flatMap((period): Finding | [] => {
    const paid = actives.filter(({ pay, group: { plan } }) => pay > 0 && plan.payPeriod === period);
    const pay = median(paid.map((person) => person.pay));
    const [least, most] = period === 'year' ? LIKELY.monthlyPay : LIKELY.yearlyPay;
    if (pay * yen < least || pay * yen > most) return [];
    return { level: 'warning', column: 'pay', message: text(`check.payNotFor.${period}`, { pay }) };
  });
}

export function checkMembers(people: readonly Person[], yen = 1): Finding[] {
  const actives = people.filter(({ status }) => status === 'active');
  const findings = checkPayPeriod(actives, yen);
  const medians = {
    pay: median(actives.map(({ pay }) => pay).filter(Boolean)),
    pension: median(people.flatMap(({ awarded }) => awarded?.pension ?? [])),
  };
  const plans = [...new Set(people.map(({ group }) => group.plan))];
  const accruing = new Set(plans.filter(readsAccrued));
  for (const person of people) {
    const { row, pay, awarded, group } = person;
    const report: Report = (level, column, message) => findings.push({ level, row, column, message });
    if (awarded) checkBeneficiary(person, report);
    else checkActive(person, report, accruing.has(group.plan));
    for (const [header, balance] of person.balances ?? [])
      if (balance === 0 && person.service >= 1)
        findings.push({ level: 'warning', row, header, message: text('check.noAccrued') });
    const column = awarded ? 'pension' : 'pay';
    const amount = awarded?.pension ?? pay;
    // Pensions differ with service as well as with pay.
    const spread = awarded ? LIKELY.spread ** 2 : LIKELY.spread;
    if (amount > 0 && Math.max(amount / medians[column], medians[column] / amount) > spread)
      report('warning', column, text('check.farFromMedian', { amount, median: medians[column] }));
    if (!awarded && pay === 0 && medians.pay > 0 && !(group.plan.uses & USES.pay))
      report('note', 'pay', text('check.noPay'));
  }
  return findings;
}
