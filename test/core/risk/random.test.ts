import { Normals, philox } from '../../../src/core/risk/random';
import { sum } from '../../support/close';
import { expectWithin } from '../../support/markets';

// The known answers of Random123, by D. E. Shaw Research.
test.each([
  [0, '6627e8d5 e169c58d bc57ac4c 9b00dbd8'],
  [0xffffffff, '408f276d 41c83b0e a20bc7c6 6d5451fd'],
])('Philox4x32-10 with every word %d', (word, expected) => {
  const words = new Uint32Array(4).fill(word);
  philox(words, word, word);
  expect([...words].map((value) => value.toString(16).padStart(8, '0')).join(' ')).toBe(expected);
});

test('the first numbers of seed 0 are Box–Muller on that known answer', () => {
  const [a, b, c, d] = [0x6627e8d5, 0xe169c58d, 0xbc57ac4c, 0x9b00dbd8].map((word) => (word + 0.5) / 2 ** 32);
  const pair = (u: number, v: number) =>
    [Math.cos, Math.sin].map((f) => Math.sqrt(-2 * Math.log(u)) * f(2 * Math.PI * v));
  expect([...new Normals(0, 'assets', 4).draw(0, 0)]).toEqual([...pair(a, b), ...pair(c, d)]);
});

test('numbers are standard normal, and unrelated across places, years and streams', () => {
  const count = 20_000;
  const assets = new Normals(1, 'assets', 5);
  const rates = new Normals(1, 'rates', 1);
  const draws = Array.from({ length: count }, (_, trial) => [
    ...assets.draw(trial, 0),
    assets.draw(trial, 1)[0],
    rates.draw(trial, 0)[0],
  ]);
  const mean = (of: (z: number[]) => number) => sum(draws.map(of)) / count;
  for (let at = 0; at < 7; at++) {
    expectWithin(
      mean((z) => z[at]),
      0,
      Math.sqrt(1 / count),
    );
    expectWithin(
      mean((z) => z[at] ** 2),
      1,
      Math.sqrt(2 / count),
    );
    expectWithin(
      mean((z) => z[at] ** 4),
      3,
      Math.sqrt(96 / count),
    );
    if (at > 0)
      expectWithin(
        mean((z) => z[0] * z[at]),
        0,
        Math.sqrt(1 / count),
      );
  }
});
