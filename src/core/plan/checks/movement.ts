import { refusal } from '../../messages';
import { byId } from './last-year';
import type { Person } from './people';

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
