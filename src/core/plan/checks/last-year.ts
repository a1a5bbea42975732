import { addYears, fromSerial, isoDate } from '../../dates/calendar';
import { text } from '../../messages';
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

export function byId(people: readonly Person[]): Map<string, Person> {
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
