import { addYears, fromSerial, isoDate } from '../../dates/calendar';
import { refusal, text } from '../../messages';
import { round } from '../../rounding';
import { idKey } from '../inputs/census';
import type { Scheme } from '../inputs/scheme';
import type { Finding } from './finding';
import type { Person } from './people';

/** A census against that of a year before, member by member. */

/** A change in pay or pension of more than this share is reported. */
const JUMP = 0.2;

/** The scheme for reading last year's dates. */
export function aYearAgo(scheme: Scheme): Scheme {
  return scheme.map(({ basis }) => ({
    basis: { ...basis, valuationDate: basis.valuationDate && addYears(basis.valuationDate, -1) },
  }));
}

function byId(people: readonly Person[]): Map<string, Person> {
  return new Map(people.filter(({ id }) => id).map((person) => [idKey(person.id ?? ''), person]));
}

function changesIn(was: Person, now: Person): Finding[] {
  const findings: Finding[] = [];
  const warn = (column: Finding['column'], message: Finding['message']): void =>
    void findings.push({ level: 'warning', row: now.row, column, message });
  // A survivor may have taken over the member's id.
  if (now.status === 'survivor' && was.status !== 'survivor') return findings;
  if (was.sex && now.sex && was.sex !== now.sex) warn('sex', text('check.sexChanged'));
  for (const [date, years] of [
    ['birthDate', 'age'],
    ['hireDate', 'service'],
  ] as const) {
    if (years === 'service' && (was.awarded || now.awarded)) continue;
    if (was[date] && now[date]) {
      if (was[date] !== now[date])
        warn(date, text('check.dateChanged', { was: isoDate(fromSerial(Math.floor(was[date]))) }));
    } else if (Math.abs(now[years] - was[years] - 1) > 0.1)
      warn(years, text('check.notAYearMore', { was: round(was[years], 2), now: round(now[years], 2) }));
  }
  const amounts = [
    ['pay', was.pay, now.pay],
    ['pension', was.awarded?.pension, now.awarded?.pension],
  ] as const;
  for (const [column, before, after] of amounts) {
    if (!before || !after || Math.abs(after / before - 1) <= JUMP + 1e-9) continue;
    warn(column, text('check.jump', { was: before, now: after, percent: round(100 * (after / before - 1), 1) }));
  }
  if (!now.awarded && now.accrued < was.accrued)
    warn('accrued', text('check.fell', { was: was.accrued, now: now.accrued }));
  for (const [header, balance] of now.balances ?? []) {
    const before = was.balances?.get(header) ?? -Infinity;
    if (balance < before)
      findings.push({
        level: 'warning',
        row: now.row,
        header,
        message: text('check.fell', { was: before, now: balance }),
      });
  }
  const isBack = was.awarded && (!now.awarded || (now.status === 'deferred' && was.status !== 'deferred'));
  if (isBack) warn('status', text('check.statusBack'));
  return findings;
}

/** @param ids The ids of all the rows of each census, those that could not be read among them. */
export function checkAgainstLastYear(
  previous: readonly Person[],
  people: readonly Person[],
  ids: Readonly<Record<'previous' | 'present', ReadonlySet<string>>>,
): Finding[] {
  const earlier = byId(previous);
  const gone = [...earlier].flatMap(([key, { id, awarded, retiresIn }]): Finding | [] => {
    if (ids.present.has(key)) return [];
    if (!awarded && retiresIn <= 1) return { level: 'note', id, column: 'id', message: text('check.retired') };
    return { level: 'warning', id, column: 'id', message: text(awarded ? 'check.pensionerGone' : 'check.gone') };
  });
  const changes = [...byId(people)].flatMap(([key, now]): Finding[] => {
    const was = earlier.get(key);
    if (was) return changesIn(was, now);
    if (ids.previous.has(key) || now.status === 'survivor' || (!now.awarded && now.service <= 1.1)) return [];
    const message = now.awarded
      ? text('check.newPension')
      : text('check.newWithService', { service: round(now.service, 2) });
    return [{ level: 'warning', row: now.row, column: 'id', message }];
  });
  return [...changes, ...gone];
}

export const MOVES = [
  'opening',
  'joined',
  'toActive',
  'toDeferred',
  'toPensioner',
  'retired',
  'left',
  'closing',
] as const;
const STATES = {
  active: 'active',
  deferred: 'deferred',
  pensioner: 'pensioner',
  disabled: 'pensioner',
  survivor: 'pensioner',
} as const;
const MOVE_TO = { active: 'toActive', deferred: 'toDeferred', pensioner: 'toPensioner' } as const;

export type MemberMovement = Record<(typeof MOVES)[number], Record<keyof typeof MOVE_TO, number>>;

/** Heads by status, from last year's to this year's. Those who go out are negative, so each status's moves add up to its closing. */
export function movementOf(previous: readonly Person[], people: readonly Person[]): MemberMovement {
  const earlier = byId(previous);
  const present = byId(people);
  if (earlier.size < previous.length || present.size < people.length) throw refusal('check.needsIds');
  const movement = Object.fromEntries(
    MOVES.map((move) => [move, { active: 0, deferred: 0, pensioner: 0 }]),
  ) as MemberMovement;
  for (const [key, was] of earlier) {
    const from = STATES[was.status];
    const now = present.get(key);
    const staying = Math.min(was.count, now?.count ?? 0);
    movement.opening[from] += was.count;
    movement[!was.awarded && was.retiresIn <= 1 ? 'retired' : 'left'][from] -= was.count - staying;
    const to = STATES[(now ?? was).status];
    if (to === from) continue;
    movement[MOVE_TO[to]][from] -= staying;
    movement[MOVE_TO[to]][to] += staying;
  }
  for (const [key, { status, count }] of present) {
    movement.joined[STATES[status]] += Math.max(0, count - (earlier.get(key)?.count ?? 0));
    movement.closing[STATES[status]] += count;
  }
  return movement;
}
