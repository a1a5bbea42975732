import { type CashFlow, duration, presentValue, singleRate, type SingleRateMethod } from '../interest/cash-flows';
import { Curve } from '../interest/curve';
import type { Rate } from '../interest/rate';
import { sumOf } from '../numeric';
import { merged } from '../plan/engine/batch';
import { BenefitsOwed } from '../plan/engine/benefits-owed';
import { Ledger } from '../plan/engine/ledger';
import { type Valued, valued } from '../plan/engine/valuer';
import { type Basis, withExitsTimes, withMortalityTimes, withPayGrowthPlus } from '../plan/inputs/basis';
import { type Membership, revalued, split } from '../plan/inputs/membership';
import { type OfRow, valuesByMember } from '../plan/reports/by-member';
import { asCashFlows, expectedPayments, firstYearPayments } from '../plan/reports/cash-flows';
import { presentMembers, type PresentValues } from '../plan/reports/valuation';
import type { AccountingStandard } from './accounts';

/** Use a curve as it is, or the single rate that one of three methods gives. */
export type Discounting = 'direct' | SingleRateMethod;

/**
 * The service cost is valued at the end of the year, so the interest cost is on the opening obligation alone. It is the
 * employer's: net of the year's contributions from members.
 */
export interface Cost {
  readonly obligation: number;
  readonly serviceCost: number;
  readonly interestCost: number;
}

export interface Obligation extends Cost {
  /** The payments expected in the coming year. */
  readonly benefits: number;
  readonly discountRate: number;
  /** Macaulay's, and the payment-weighted mean term; 0 when nothing is owed. */
  readonly duration: number;
  readonly meanTerm: number;
}

export interface Measurement {
  readonly discounting?: Discounting;
  /** Under `ias19` the interest cost allows for the benefits to be paid in the year. */
  readonly standard?: AccountingStandard;
}

function pastPayments(groups: readonly Valued[]): CashFlow[] {
  return asCashFlows(expectedPayments(groups, 'past'));
}

/** The members on the rate to use, and the one rate that interest runs at: on a curve used directly, the equivalent rate. */
function discounted(
  rate: Rate,
  groups: readonly Valued[],
  discounting: Discounting,
  past: () => CashFlow[],
): { groups: readonly Valued[]; discountRate: number } {
  if (typeof rate === 'number') return { groups, discountRate: rate };
  const owed = past();
  const flows = owed.length > 0 ? owed : asCashFlows(expectedPayments(groups));
  const discountRate = flows.some(({ time }) => time > 0)
    ? singleRate(rate, flows, discounting === 'direct' ? 'equivalent' : discounting)
    : rate.spot(0);
  return { groups: discounting === 'direct' ? groups : valued(discountRate, groups), discountRate };
}

function cost(obligation: number, yearsAccrual: number, rate: number): Cost {
  return { obligation, serviceCost: yearsAccrual * (1 + rate), interestCost: obligation * rate };
}

function totalCost(values: PresentValues, rate: number): Cost {
  const { pvPensioners, pvPastService, unitCreditCost, memberContributions = 0 } = values;
  return cost(pvPensioners + pvPastService, unitCreditCost - memberContributions, rate);
}

/** The present values, and the payments for past service, from one walk of the careers. */
interface Walk {
  readonly groups: readonly Valued[];
  readonly values: PresentValues;
  readonly past: CashFlow[];
}

function walk(groups: readonly Valued[]): Walk {
  const ledger = new Ledger(groups[0]?.valuer.rate ?? 0);
  const values = presentMembers(groups, { pay: false, pastPayments: ledger });
  return { groups, values, past: asCashFlows(ledger.payments()) };
}

function measured(
  rate: Rate,
  { groups, discountRate }: ReturnType<typeof discounted>,
  { past, ...walked }: Walk,
  standard?: AccountingStandard,
): Obligation {
  const values = groups === walked.groups ? walked.values : presentMembers(groups, { pay: false });
  const total = totalCost(values, discountRate);
  const payments = firstYearPayments(groups);
  const interestSaved = sumOf(payments, ({ time, amount }) => amount * ((1 + discountRate) ** (1 - time) - 1));
  return {
    ...total,
    interestCost: total.interestCost - (standard === 'ias19' ? interestSaved : 0),
    benefits: presentValue(0, payments),
    discountRate,
    duration: total.obligation && duration(rate, past),
    meanTerm: total.obligation && duration(0, past),
  };
}

/** The defined benefit obligation by the projected unit credit method, under each plan's attribution. */
export function obligation(
  rate: Rate,
  membership: Membership,
  { discounting = 'direct', standard }: Measurement = {},
): Obligation {
  const groups = valued(rate, membership);
  const walked = walk(groups);
  return measured(
    rate,
    discounted(rate, groups, discounting, () => walked.past),
    walked,
    standard,
  );
}

/** The obligation in parts, by a label for each row, and in all. Every part is on the discount rate of the whole. */
export function obligationBy(
  rate: Rate,
  membership: Membership,
  labelOf: (row: number) => string,
  { discounting = 'direct', standard }: Measurement = {},
): { parts: Map<string, Obligation>; total: Obligation } {
  const groups = valued(rate, membership);
  const walked = walk(groups);
  const whole = discounted(rate, groups, discounting, () => walked.past);
  const parts = [...split(whole.groups, labelOf)].map(
    ([label, part]) => [label, measured(rate, { ...whole, groups: part }, walk(part), standard)] as const,
  );
  return { parts: new Map(parts), total: measured(rate, whole, walked, standard) };
}

export function obligationByMember(
  rate: Rate,
  membership: Membership,
  discounting: Discounting = 'direct',
): (Cost & OfRow)[] {
  const given = valued(rate, membership);
  const { groups, discountRate } = discounted(rate, given, discounting, () => pastPayments(given));
  return valuesByMember(groups).map(({ row, age, count, pvPastService, unitCreditCost, memberContributions }) => ({
    row,
    age,
    count,
    ...cost(pvPastService, unitCreditCost - memberContributions, discountRate),
  }));
}

export type Shifted = 'base' | 'rate' | 'pay growth' | 'withdrawal' | 'mortality';

export interface Sensitivity {
  readonly assumption: Shifted;
  readonly shift: number;
  readonly obligation: number;
  readonly change: number;
  readonly relativeChange: number;
}

export function shiftedRate(rate: Rate, shift: number): Rate {
  if (typeof rate === 'number') return rate + shift;
  return new Curve(
    rate.points.map((point) => ({ ...point, rate: point.rate + shift })),
    rate.interpolation,
    rate.extrapolation,
  );
}

/** Mortality moves after exit and in service alike. */
function varied(basis: Basis, assumption: Shifted, shift: number): Basis {
  if (assumption === 'pay growth') return withPayGrowthPlus(basis, shift);
  if (assumption === 'withdrawal')
    return withExitsTimes(withExitsTimes(basis, 'withdrawal', 1 + shift), 'involuntary', 1 + shift);
  return assumption === 'mortality' ? withMortalityTimes(withExitsTimes(basis, 'death', 1 + shift), 1 + shift) : basis;
}

/** The obligation with each assumption moved up and down: rates by `points`, and exits and mortality by `share`. */
export function sensitivities(rate: Rate, membership: Membership, points: number, share: number): Sensitivity[] {
  const sizes = { rate: points, 'pay growth': points, withdrawal: share, mortality: share };
  const cases = Object.entries(sizes).flatMap(([assumption, size]) =>
    [size, -size].map((shift) => ({ assumption: assumption as Shifted, shift })),
  );
  const groups = valued(rate, membership);
  // The two shifts in the rate share the first walk.
  for (const group of groups) group.valuer.checkWalks(merged(group, group.actives), cases.length - 1);
  const owed = new BenefitsOwed();
  const obligationOn = (members: readonly Valued[], pastPayments?: BenefitsOwed): number =>
    totalCost(presentMembers(members, { pay: false, pastOnly: true, pastPayments }), 0).obligation;
  const base = obligationOn(groups, owed);
  const moved = cases.map(({ assumption, shift }) => {
    if (assumption === 'rate') return { assumption, shift, obligation: owed.value(shiftedRate(rate, shift)) };
    const members = revalued(membership, ({ basis }) => ({ basis: varied(basis, assumption, shift) }));
    return { assumption, shift, obligation: obligationOn(valued(rate, members)) };
  });
  return [{ assumption: 'base' as const, shift: 0, obligation: base }, ...moved].map((row) => ({
    ...row,
    change: row.obligation - base,
    relativeChange: base && row.obligation / base - 1,
  }));
}
