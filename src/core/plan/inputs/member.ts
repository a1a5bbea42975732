import { addDays, anniversary, fromSerial } from '../../dates/calendar';
import { InputError } from '../../errors';
import { refusal } from '../../messages';
import { fold } from '../../words';
import { balancesOf, isImpersonal, isLinear } from '../formula/analysis';
import { type Expression, leaf, partsOf, substitute, ZERO } from '../formula/expression';
import { type Actives, allRows, detailsFrom, type MemberColumns, retirementAgeOf } from './actives';
import { provisionsOf } from './benefit';
import { type Census, type CensusColumn, columnOf, plainColumn } from './census';
import { lastDayServed, retirementDay, valuationDay, yearsUntil } from './dating';
import { type GroupMembers, membershipOf } from './membership';
import type { Needs } from './row-checks';
import { allFormulas, type Plan } from './plan';
import type { Group, Scheme } from './scheme';
import { type Sex, SEXES } from './sex';

/** One active member, and future entrants, as the engine takes them. */

export interface Member {
  readonly age: number;
  readonly service: number;
  /** This year's pay, for one pay period. */
  readonly pay: number;
  /** The past pay total, points or account balance, where the plan needs one. */
  readonly accrued?: number;
  readonly sex?: Sex;
  /** The rest of the member's row, as a census of one: a group, dates, and the columns that formulas read. */
  readonly details?: Census;
}

function blameless(error: unknown): unknown {
  return error;
}

export function oneMember(
  scheme: Scheme,
  { age, service, pay, accrued, sex, details }: Member,
  needs: Needs = {},
): GroupMembers {
  const census: Census = {
    column: details
      ? undefined
      : (header) => {
          throw refusal('member.needsDetails', { header });
        },
    blame: blameless,
    ...details,
    age: [age],
    service: [service],
    pay: [pay],
    accrued: accrued === undefined ? undefined : [accrued],
    sex: [sex],
    count: undefined,
  };
  if (details?.status && details.status[0] !== 'active') throw refusal('member.notActive');
  return membershipOf(scheme, census, { ...needs, single: true })[0];
}

/** Someone who joins `delay` years from now. */
export interface Entrant {
  readonly count: number;
  readonly pay: number;
  readonly sex: Sex | undefined;
  readonly delay: number;
}

/** An entrant has no balance from the past, joins on an anniversary of the valuation, and has a birthday then. */
function entrantDetails(
  { plan, basis }: Group,
  age: number,
  entrants: readonly Entrant[],
  own?: Census,
): MemberColumns['details'] {
  const given = new Map(Object.entries(basis.entrantColumns ?? {}).map(([header, value]) => [fold(header), value]));
  const dated = (yearsBefore: number): CensusColumn =>
    plainColumn((row) =>
      anniversary(addDays(lastDayServed(valuationDay(basis)), 1), Math.round(12 * (entrants[row].delay - yearsBefore))),
    );
  const assumed = (header: string): CensusColumn => {
    if (header === 'hire date' || header === 'birth date') return dated(header === 'hire date' ? 0 : age);
    if (header === 'sex' || header === 'status')
      return plainColumn((row) => (header === 'sex' ? (entrants[row].sex ?? '') : 'active'));
    const value = given.get(fold(header));
    if (value === undefined) throw refusal('entrant.needsColumn', { header });
    return plainColumn(() => value);
  };
  const details = detailsFrom((header) => {
    try {
      return own && header !== 'sex' ? columnOf(own, header) : assumed(header);
    } catch (error) {
      if (own && error instanceof InputError) return assumed(header);
      throw error;
    }
  });
  const balances = balancesOf(allFormulas(plan));
  return (detail) => {
    const read = details(detail);
    if (!balances.has(detail.key)) return read;
    return (row) => {
      try {
        return read(row);
      } catch (error) {
        if ((error as InputError).code === 'entrant.needsColumn') return 0;
        throw error;
      }
    };
  };
}

/** @param own A census of one that says more of a single entrant. */
export function entrantsAt(group: Group, age: number, entrants: readonly Entrant[], own?: Census): Actives {
  const { plan, basis } = group;
  const retirementAge = retirementAgeOf(plan, own, 0);
  if (age >= retirementAge) throw refusal('entrant.tooOld', { retirementAge });
  if (own?.spouseAge?.[0] || own?.spouseBirthDate?.[0] || own?.retirementDate?.[0]) throw refusal('entrant.ownDates');
  const each = (figure: (entrant: Entrant) => number): Float64Array => Float64Array.from(entrants, figure);
  let retiresIn = retirementAge - age;
  if (plan.retirementDate !== 'birthday' && basis.valuationDate) {
    const birth = fromSerial(anniversary(addDays(lastDayServed(basis.valuationDate), 1), -Math.round(12 * age)));
    retiresIn = yearsUntil(retirementDay(birth, retirementAge, plan), undefined, basis);
  }
  const columns = {
    age: each(() => age),
    service: each(() => 0),
    pay: each(({ pay }) => pay),
    count: each(({ count }) => count),
    sex: Uint8Array.from(entrants, ({ sex }) => SEXES.indexOf(sex)),
    retirementAge: each(() => retirementAge),
    retiresIn: each(() => retiresIn),
    yearsAgo: each(({ delay }) => 0 - delay),
    details: entrantDetails(group, age, entrants, own),
    blame: blameless,
  };
  return { columns, rows: allRows(entrants.length) };
}

/** An entrant's formulas: with no past, and with the same figures in the census's columns as every other entrant. */
function asEntrant(plan: Plan, formulas: readonly Expression[]): Expression[] {
  const balances = balancesOf(allFormulas(plan));
  const own = (part: Expression): Expression | undefined => {
    if (part.op === 'accrued' || balances.has(part.key)) return ZERO;
    return part.op === 'detail' || part.op === 'since' || part.op === 'serviceNow' ? leaf('ageNow') : undefined;
  };
  return formulas.map((formula) => substitute(formula, own));
}

/** How an entrant's benefits go with the level of pay: all in proportion; each in proportion or not at all; or otherwise. */
export function dependenceOnPay(plan: Plan): 'proportional' | 'separable' | 'other' {
  const provisions = plan.benefits.flatMap(provisionsOf);
  const paid = plan.memberContribution;
  const amounts = asEntrant(plan, [
    ...provisions.map(({ amount }) => amount),
    ...(paid && !paid.isShare ? [paid.formula] : []),
  ]);
  const others = asEntrant(plan, [
    ...provisions.flatMap(({ condition, payout }) => [
      condition,
      payout.startAge,
      payout.pensionGrowth,
      payout.annuityFactor ?? ZERO,
    ]),
    ...(paid?.isShare ? [paid.formula] : []),
  ]);
  if (!others.every(isImpersonal)) return 'other';
  if (amounts.every((amount) => isLinear(amount, true))) return 'proportional';
  return amounts.every((amount) => isImpersonal(amount) || isLinear(amount, true)) ? 'separable' : 'other';
}

/** Whether a formula tells one year's entrants from another's by a date. */
export function readsDates(plan: Plan): boolean {
  return partsOf(allFormulas(plan)).some(
    ({ op, detail }) => op === 'since' || detail?.headers.some((header) => /^(hire|birth) date$/.test(header)),
  );
}
