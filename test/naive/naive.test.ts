/** Plan valuation against a second calculation, written from the manual alone, on seeded mixtures of the options. */
import { addIn } from '../support/excel';
import { type Call, compare } from './compare';

const call: Call = (name, ...args) =>
  addIn()
    .functions.find((known) => known.name === name)!
    .run(...args) as any[][];

describe.each([
  ['a few options', 0.15, 0],
  ['many options', 0.5, 1000],
])('with %s', (_, share, first) => {
  test.each(Array.from({ length: 50 }, (_, k) => first + k))('case %i agrees with plain loops', (seed) => {
    const { options, differences } = compare(call, seed, share);
    expect(differences.length ? { options, differences } : {}).toEqual({});
  });
});
