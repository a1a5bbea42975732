import * as accounting from '../../accounting/obligation';
import type { Accounts, Movement } from '../../funding/gain-loss';
import type { PlanValues } from '../../funding/values';
import type { Rate } from '../../interest/rate';
import { refusal } from '../../messages';
import * as statutory from '../../statutory/minimum-funding';
import type { DbRules } from '../../statutory/rules';
import type { Due } from '../engine/ledger';
import type { Valued } from '../engine/valuer';
import type { Actives } from '../inputs/actives';
import type { Basis } from '../inputs/basis';
import type { Cause } from '../inputs/cause';
import * as byMember from '../reports/by-member';
import * as flows from '../reports/cash-flows';
import * as entrants from '../reports/entrants';
import * as gainLoss from '../reports/gain-loss';
import * as oneMember from '../reports/one-member';
import * as benefit from '../reports/project-benefit';
import * as projection from '../reports/projection';
import * as reserves from '../reports/reserves';
import * as table from '../reports/service-table';
import * as values from '../reports/valuation';
import { valueCensus } from '../value-census';
import { groupsOf, memberOf, planOf, schemeOf } from './convert';
import type { Census, Figure, Member, Membership, Plan } from './types';
import { engineOf, type Valuer } from './valuer';

/** The first release's reports, with their arguments and results as they were. */

function valuedOf(valuer: Valuer, members: Membership, payroll = true): { groups: Valued[]; rows: number[] } {
  const engine = engineOf(valuer);
  const { groups, rows } = groupsOf(engine, members, { payroll });
  return { groups: groups.map((group) => ({ ...group, valuer: engine })), rows };
}

function alone(valuer: Valuer, member: Member): Actives {
  return memberOf(engineOf(valuer), member).actives;
}

function without<T extends object, K extends keyof T>(result: T, ...keys: K[]): Omit<T, K> {
  return Object.fromEntries(Object.entries(result).filter(([key]) => !keys.includes(key as K))) as Omit<T, K>;
}

function byRow<T extends byMember.OfRow>(results: readonly T[], rows: readonly number[]): Omit<T, 'age'>[] {
  return results.map((result) => without({ ...result, row: rows[result.row] }, 'age')).sort((a, b) => a.row - b.row);
}

export type MemberValues = Omit<byMember.MemberValues, 'age' | 'pvMemberContributions' | 'memberContributions'>;
export type YearOfPayments = Omit<flows.YearOfPayments, 'involuntary' | 'memberContributions'> & {
  readonly involuntary?: number;
};
/** @deprecated Use `Experience`. */
export type Outlook = projection.Experience;

/** @deprecated Use `valueCensus(…).values`. */
export function valuation(valuer: Valuer, members: Membership, allMethods = false): PlanValues {
  return values.valuation(valuedOf(valuer, members).groups, allMethods);
}

/** @deprecated Use `valueCensus(…).valuesByMember`. */
export function valuesByMember(valuer: Valuer, members: Membership): MemberValues[] {
  const { groups, rows } = valuedOf(valuer, members);
  return byRow(byMember.valuesByMember(groups), rows).map((row) =>
    without(row, 'pvMemberContributions', 'memberContributions'),
  );
}

/**
 * Expected payments by time: on withdrawal, death, disability and retirement, to pensioners, then on any involuntary exit.
 * @deprecated Use `valueCensus(…).cashFlows`.
 */
export function expectedPayments(
  valuer: Valuer,
  members: Membership,
  part: flows.Part = 'total',
  exitsBefore = Infinity,
): Due[] {
  const payments = flows.expectedPayments(valuedOf(valuer, members, false).groups, part, exitsBefore);
  return valuer.basis.columns.involuntary
    ? payments
    : payments.map((due) => ({ ...due, amounts: due.amounts.slice(0, -1) }));
}

/** @deprecated Use `valueCensus(…).cashFlows`. */
export function yearlyCashFlows(valuer: Valuer, members: Membership, part: flows.Part = 'total'): YearOfPayments[] {
  const years = flows
    .yearlyCashFlows(valuedOf(valuer, members).groups, part)
    .map((year) => without(year, 'memberContributions'));
  return valuer.basis.columns.involuntary ? years : years.map((year) => without(year, 'involuntary'));
}

/** @deprecated Use `valueCensus(…).projection`. */
export function projectValues(
  valuer: Valuer,
  members: Membership,
  years: number,
  outlook: Outlook = {},
  allMethods = false,
): PlanValues[] {
  return projection.projectValues(valuedOf(valuer, members).groups, years, outlook, allMethods);
}

/** @deprecated Use `valueCensus(…).gainAndLoss`. */
export function censusGainAndLoss(
  rate: number,
  plan: Plan,
  basis: Basis,
  opening: Census,
  closing: Census,
  accounts: Accounts & { readonly pensionsPaid?: number },
  normalRate?: number,
): Movement & gainLoss.MemberSources {
  return valueCensus(rate, schemeOf(plan, basis), opening).gainAndLoss({ closing, accounts, normalRate });
}

/** @deprecated Use `valueCensus(…).obligation`. */
export function obligation(
  valuer: Valuer,
  members: Membership,
  discounting?: accounting.Discounting,
): accounting.Obligation {
  return accounting.obligation(valuer.rate, valuedOf(valuer, members, false).groups, { discounting });
}

/** @deprecated Use `valueCensus(…).obligationByMember`. */
export function obligationByMember(
  valuer: Valuer,
  members: Membership,
  discounting?: accounting.Discounting,
): (accounting.Cost & { row: number; count: number })[] {
  const { groups, rows } = valuedOf(valuer, members, false);
  return byRow(accounting.obligationByMember(valuer.rate, groups, discounting), rows);
}

/** @deprecated Use `valueCensus(…).sensitivities`. */
export function sensitivities(
  valuer: Valuer,
  members: Membership,
  points: number,
  share: number,
): accounting.Sensitivity[] {
  return accounting.sensitivities(valuer.rate, valuedOf(valuer, members, false).groups, points, share);
}

/** @deprecated Use `valueCensus(…).minimumFunding`. */
export function minimumFunding(
  rate: Rate,
  plan: Plan,
  basis: Basis,
  census: Census,
  protection?: statutory.Protection,
  ageFactor?: Figure,
  rules?: DbRules,
): number {
  return valueCensus(rate, schemeOf(plan, basis), census).minimumFunding({ protection, ageFactor, rules });
}

/** @deprecated Use `valueCensus(…).fundingCeiling`. */
export function fundingCeiling(
  floorRate: Rate,
  plan: Plan,
  basis: Basis,
  census: Census,
  normalRate: number,
  minimum: number,
  rules?: DbRules,
): number {
  return valueCensus(floorRate, schemeOf(plan, basis), census).fundingCeiling({ normalRate, minimum, rules });
}

/** The level rate on the contribution base that pays for a member's benefits from now on. */
export function levelRate(valuer: Valuer, member: Member): number {
  const { retirementAge } = valuer.plan;
  if (member.age >= retirementAge) throw refusal('entrant.tooOld', { retirementAge });
  const engine = engineOf(valuer);
  return engine.ofOne(alone(valuer, member), (career) => entrants.levelRate(engine, career).at(0));
}

/** The lump sum or yearly pension for someone who stays until `exitAge`. With `only`, one benefit alone. */
export function projectBenefit(
  plan: Plan,
  basis: Basis,
  member: Member,
  exitAge?: number,
  cause?: Cause,
  only?: string,
): number {
  return benefit.projectBenefit(memberOf({ plan: planOf(plan), basis }, member), { exitAge, cause, benefit: only });
}

/**
 * Each way in which a member may leave with a benefit, in order of time.
 * @deprecated Use `valueCensus(…).memberReport`.
 */
export function memberWorking(valuer: Valuer, member: Member): oneMember.WorkingRow[] {
  return oneMember.memberWorking(engineOf(valuer), alone(valuer, member)).map((row) => without(row, 'components'));
}

/** Fackler's recursion from entry, for each member still in service. */
export function fackler(valuer: Valuer, entrant: Member, givenRate?: number): reserves.FacklerRow[] {
  return reserves.fackler(engineOf(valuer), alone(valuer, entrant), givenRate);
}

/** A career-average reserve as V = mean past pay × V₁ + this year's pay × V₂. */
export function careerAverageReserve(
  valuer: Valuer,
  member: Member,
  normalRate: number,
): reserves.CareerAverageReserve {
  return reserves.careerAverageReserve(engineOf(valuer), alone(valuer, member), normalRate);
}

/** The service table from entry, with dependent rates and commutation columns. */
export function serviceTable(valuer: Valuer, entrant: Member, radix?: number): table.ServiceRow[] {
  return table.serviceTable(engineOf(valuer), alone(valuer, entrant), radix);
}
