import type { Grid } from '../../cells/cell';
import { refusal } from '../../cells/messages';
import { block, type Spill } from '../../cells/result';
import { Vocabulary } from '../../cells/vocabulary';
import { sumOf } from '../../core/numeric';
import { valued } from '../../core/plan/engine/valuer';
import { membershipOf } from '../../core/plan/inputs/membership';
import { intake } from '../../core/plan/reports/entrants';
import type { Inputs } from './inputs';

const INTAKE_KEYS = new Vocabulary('intake keys', {
  entryAge: ['加入年齢'],
  entrants: ['新規加入者数'],
  entrantPay: ['新規加入者の給与'],
});

/** The stationary entrants of all groups together, who must join at one age. */
export function intakeBlock(inputs: Inputs, census: Grid, given?: number): Spill {
  const groups = valued(0, membershipOf(inputs.scheme, inputs.census(census)));
  const entryAge = given ?? groups[0]?.basis.entrants?.age;
  if (entryAge === undefined) throw refusal('entrants.needsAge');
  if (groups.some((group) => (given ?? group.basis.entrants?.age) !== entryAge)) throw refusal('entrants.agesDiffer');
  const joining = groups.flatMap((group) => intake(group, { age: entryAge, timing: 'next year', years: 1 }, groups));
  const entrants = sumOf(joining, ({ count }) => count);
  return block(INTAKE_KEYS, {
    entryAge,
    entrants,
    entrantPay: entrants && sumOf(joining, ({ count, pay }) => count * pay) / entrants,
  });
}
