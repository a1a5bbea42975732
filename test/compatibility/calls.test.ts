import { addIn } from '../support/excel';
import { FUNCTIONS } from './calls/all';
import type { Functions } from './calls/call';
import { bySize, compare, described, recording } from './compare';
import { CORRECTIONS } from './corrections';

const { functions } = addIn();
const used = new Set<string>();
const compared = new Set<string>();

test.each(FUNCTIONS)('%s answers as the first release did', (name) => {
  const outcomes = compare(functions, name);
  outcomes.forEach(({ corrected }) => corrected.forEach((correction) => used.add(correction)));
  compared.add(name);
  const failed = outcomes.filter(({ unexplained }) => unexplained.length > 0).sort(bySize);
  if (failed.length > 0)
    throw new Error(`${failed.length} of ${outcomes.length} calls differ. The smallest:\n${described(failed[0])}`);
  expect(outcomes.length).toBeGreaterThanOrEqual(recording()[name].answers.length / 2);
});

test('every released function is recorded, and every correction is needed', () => {
  expect(Object.keys(recording())).toEqual(FUNCTIONS);
  expect(FUNCTIONS).toHaveLength(119);
  for (const name of FUNCTIONS.filter((other) => !compared.has(other)))
    compare(functions, name).forEach(({ corrected }) => corrected.forEach((correction) => used.add(correction)));
  expect(CORRECTIONS.map(({ name }) => name).filter((name) => !used.has(name))).toEqual([]);
});

test('a change of one part in a hundred million is caught, and a correction allows only what it names', () => {
  const name = 'OBLIGATION_RECONCILIATION';
  const real = functions.find((candidate) => candidate.name === name)!;
  const nudge = ([key, value]: any[], row: number) => [key, row === 0 ? value * (1 + 1e-8) : value];
  const nudged: Functions = [{ name, run: (...args) => real.run(...args).map(nudge) }];
  const caught = (moves: string[]) =>
    compare(nudged, name, { corrections: [{ name: 'trial', reason: '', applies: () => true, moves }] }).map(
      ({ unexplained }) => unexplained.length,
    );
  expect(new Set(caught(['closing']))).toEqual(new Set([1]));
  expect(new Set(caught(['opening']))).toEqual(new Set([0]));
});
