import { records, refusal } from '../../support/call';
import { type Keys, table } from '../plan/blocks';

const layer = (payment: number, left: number, run: number, purpose = 'ordinary') => ({
  payment,
  'years left': left,
  'years run': run,
  purpose,
});
const args = (liability: number, layers: Keys[], ...rest: unknown[]) =>
  ['RESET_SPECIAL', 0, liability, table(...layers), ...rest] as const;
const reset = (...given: Parameters<typeof args>) =>
  records(...args(...given)).map((row) => [row.purpose, row.payment, row['years left']]);
const refused = (...given: Parameters<typeof args>) => refusal(...args(...given));

test('an argument that the method would not use is refused, and so is a missing one', () => {
  const layers = [layer(100, 4, 12)];
  expect(refused(1000, layers, 10, 'new layer', 5)).toMatch(/newTerm: give it with the "new term" method/);
  expect(refused(1000, layers, 10, 'new term')).toMatch(/newTerm: give it with the "new term" method/);
  expect(refused(1000, layers, 10, null, null, null, 25)).toMatch(/rateCutYears: give it only with rateCut/);
});

test('a layer with no payment, or with no years left, is over', () => {
  const layers = [layer(0, 15, 1), layer(70, 0, 20), layer(100, 4, 12)];
  expect(reset(1000, layers, 10)).toEqual([
    ['ordinary', 100, 4],
    ['ordinary', 60, 10],
  ]);
  expect(refused(300, layers, 5)).toMatch(/from 3 to 4 years/);
});

test('a liability that the layers just cover changes nothing, however large it is', () => {
  const layers = [layer(1e12 / 3, 3, 12), layer(1e12 / 7, 7, 2)];
  for (const liability of [2e12 - 0.001, 2e12 + 0.001])
    expect(reset(liability, layers, 10).map(([, , left]) => left)).toEqual([3, 7]);
});

test('with no liability there are no layers, whatever the term', () =>
  expect(reset(0, [layer(100, 4, 12)], 10)).toEqual([['ordinary', 0, 0]]));

describe('an earlier cut in the rate (art. 46(6))', () => {
  const cut = layer(10, 25, 5, 'rate cut');

  test('runs on, and is counted once', () =>
    expect(reset(1000, [cut, layer(100, 4, 12)], 10)).toEqual([
      ['rate cut', 10, 25],
      ['ordinary', 100, 4],
      ['ordinary', 35, 10],
    ]));

  test('runs on alone when it is the whole liability', () =>
    expect(reset(250, [cut, layer(100, 4, 12)], 4)).toEqual([['rate cut', 10, 25]]));
});

describe('a merger (art. 46(4))', () => {
  test('of nothing takes at least 3 years', () =>
    expect(refused(100, [layer(0, 0, 0)], 2, 'merge')).toMatch(/3 to 20/));

  test('with under 3 years left still takes at most 20', () =>
    expect(refused(5000, [layer(100, 1, 12)], 21, 'merge')).toMatch(/3 to 20/));
});

describe('a new term (art. 46(2)(2))', () => {
  test('ends at least 3 years after the layer began', () => {
    expect(reset(400, [layer(100, 4, 1)], 10, 'new term', 2)).toEqual([['ordinary', 200, 2]]);
    expect(refused(400, [layer(100, 4, 1)], 10, 'new term', 1)).toMatch(/from 2 to 19 years/);
  });

  test('needs the years run of each layer that pays', () => {
    const unknown = (payment: number) => ({ payment, 'years left': 4 });
    expect(refused(1000, [unknown(0), unknown(100)], 10, 'new term', 5)).toMatch(/needs the column "years run"/);
    expect(reset(1000, [unknown(0)], 10, 'new term', 5)).toEqual([['ordinary', 100, 10]]);
  });
});
