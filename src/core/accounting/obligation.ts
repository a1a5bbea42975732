import { type CashFlow, duration, presentValue, singleRate, type SingleRateMethod } from '../interest/cash-flows';
import { Curve } from '../interest/curve';
import type { Rate } from '../interest/rate';
import { type Basis, withExitsTimes, withMortalityTimes } from '../plan/basis';
import { valuesByMember } from '../plan/by-member';
import { asCashFlows, expectedPayments, firstYearPayments } from '../plan/cash-flows';
import type { Membership } from '../plan/census';
import { DEATH, WITHDRAWAL } from '../plan/plan';
import { presentMembers } from '../plan/valuation';
import { Valuer } from '../plan/valuer';

/** Use a curve as it is, or the single rate that one of three methods gives. */
export type Discounting = 'direct' | SingleRateMethod;

/** The service cost is valued at the end of the year, so the interest cost is on the opening obligation alone. */
export interface Cost {
  readonly obligation: number;
  readonly serviceCost: number;
  readonly interestCost: number;
}

function pastPayments(valuer: Valuer, members: Membership): CashFlow[] {
  return asCashFlows(expectedPayments(valuer, members, 'past'));
}

/** The valuer to use, and the one rate that interest runs at: on a curve used directly, the equivalent rate. */
function discounted(
  valuer: Valuer,
  members: Membership,
  discounting: Discounting,
  past: () => CashFlow[],
): { valuer: Valuer; discountRate: number } {
  if (typeof valuer.rate === 'number') return { valuer, discountRate: valuer.rate };
  const owed = past();
  const flows = owed.length > 0 ? owed : asCashFlows(expectedPayments(valuer, members));
  const discountRate = flows.some(({ time }) => time > 0)
    ? singleRate(valuer.rate, flows, discounting === 'direct' ? 'equivalent' : discounting)
    : valuer.rate.spot(0);
  return {
    valuer: discounting === 'direct' ? valuer : new Valuer(discountRate, valuer.plan, valuer.basis),
    discountRate,
  };
}

function cost(obligation: number, yearsAccrual: number, rate: number): Cost {
  return { obligation, serviceCost: yearsAccrual * (1 + rate), interestCost: obligation * rate };
}

function totalCost(valuer: Valuer, members: Membership, rate: number): Cost {
  const { pvPensioners, pvPastService, unitCreditCost } = presentMembers(valuer, members);
  return cost(pvPensioners + pvPastService, unitCreditCost, rate);
}

export interface Obligation extends Cost {
  /** The payments expected in the coming year. */
  readonly benefits: number;
  readonly discountRate: number;
  /** Macaulay's, and the payment-weighted mean term; 0 when nothing is owed. */
  readonly duration: number;
  readonly meanTerm: number;
}

/** The defined benefit obligation by the projected unit credit method, under the plan's attribution. */
export function obligation(given: Valuer, members: Membership, discounting: Discounting = 'direct'): Obligation {
  const flows = pastPayments(given, members);
  const { valuer, discountRate } = discounted(given, members, discounting, () => flows);
  const total = totalCost(valuer, members, discountRate);
  return {
    ...total,
    benefits: presentValue(0, firstYearPayments(valuer, members)),
    discountRate,
    duration: total.obligation && duration(given.rate, flows),
    meanTerm: total.obligation && duration(0, flows),
  };
}

export function obligationByMember(
  given: Valuer,
  members: Membership,
  discounting: Discounting = 'direct',
): (Cost & { row: number; count: number })[] {
  const { valuer, discountRate } = discounted(given, members, discounting, () => pastPayments(given, members));
  return valuesByMember(valuer, members).map(({ row, count, pvPastService, unitCreditCost }) => ({
    row,
    count,
    ...cost(pvPastService, unitCreditCost, discountRate),
  }));
}

export type Shifted = 'base' | 'rate' | 'pay growth' | 'withdrawal' | 'mortality';

function shiftedRate(rate: Rate, shift: number): Rate {
  if (typeof rate === 'number') return rate + shift;
  return new Curve(
    rate.points.map((point) => ({ ...point, rate: point.rate + shift })),
    rate.interpolation,
    rate.extrapolation,
  );
}

/** Mortality moves after exit and in service alike. */
function varied({ rate, basis }: Valuer, assumption: Shifted, shift: number): [Rate, Basis] {
  if (assumption === 'rate') return [shiftedRate(rate, shift), basis];
  if (assumption === 'pay growth') return [rate, { ...basis, payGrowth: basis.payGrowth + shift }];
  if (assumption === 'withdrawal') return [rate, withExitsTimes(basis, WITHDRAWAL, 1 + shift)];
  return [
    rate,
    assumption === 'mortality' ? withMortalityTimes(withExitsTimes(basis, DEATH, 1 + shift), 1 + shift) : basis,
  ];
}

/** The obligation with each assumption moved up and down: rates by `points`, and exits and mortality by `share`. */
export function sensitivities(
  valuer: Valuer,
  members: Membership,
  points: number,
  share: number,
): { assumption: Shifted; shift: number; obligation: number; change: number; relativeChange: number }[] {
  const sizes = { rate: points, 'pay growth': points, withdrawal: share, mortality: share };
  const cases = Object.entries(sizes).flatMap(([assumption, size]) =>
    [size, -size].map((shift) => ({ assumption: assumption as Shifted, shift })),
  );
  const rows = [{ assumption: 'base' as const, shift: 0 }, ...cases].map(({ assumption, shift }) => {
    const [rate, basis] = varied(valuer, assumption, shift);
    return { assumption, shift, obligation: totalCost(new Valuer(rate, valuer.plan, basis), members, 0).obligation };
  });
  const base = rows[0].obligation;
  return rows.map((row) => ({
    ...row,
    change: row.obligation - base,
    relativeChange: base && row.obligation / base - 1,
  }));
}
