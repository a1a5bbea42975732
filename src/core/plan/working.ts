import type { Member } from './member';
import { type Cause, CAUSES } from './plan';
import type { Valuer } from './valuer';

export interface WorkingRow {
  readonly time: number;
  readonly age: number;
  readonly service: number;
  readonly pay: number;
  readonly cause: Cause;
  readonly benefit: string;
  readonly probability: number;
  readonly amount: number;
  readonly valueAtExit: number;
  readonly discount: number;
  readonly pv: number;
  readonly pvPastService: number;
}

/** Each way in which a member may leave with a benefit, in order of time. */
export function memberWorking(valuer: Valuer, member: Member): WorkingRow[] {
  const rows: WorkingRow[] = [];
  const career = valuer.career(member);
  valuer.eachBenefit(member, career, (entitlement, exit, cause, probability, amount, payout) => {
    const { time, age, service } = exit;
    const [valueAtExit, discount] = [
      (amount * valuer.valueOf(payout, time)) / valuer.discount(time),
      valuer.discount(time),
    ];
    const pv = probability * valueAtExit * discount;
    const pvPastService = (pv * entitlement.earned(exit, cause, amount, 0, valuer.plan.attribution)) / amount;
    const pay = member.pay * career.payIn(exit.payYear);
    rows.push({
      time,
      age,
      service,
      pay,
      cause: CAUSES[cause],
      benefit: entitlement.benefit.name,
      probability,
      amount: amount * payout.pension,
      valueAtExit,
      discount,
      pv,
      pvPastService,
    });
  });
  return rows.sort((a, b) => a.time - b.time);
}
