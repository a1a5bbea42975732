import { range } from '../support/call';
import { sum } from '../support/close';
import { built, byKey, columnOf, refusedBy } from './support';

const PLAN = [
  ['retirement age', 60],
  ['benefit base', 'final pay'],
  ['multiple per year', 1],
];
const basis = (timing: string) =>
  range([['exit timing', timing], [], ['age', 'withdrawal'], [57, 0.1], [58, 0.1], [59, 0.1]]);
const ONE = [
  ['age', 'service', 'pay'],
  [57, 10, 100],
];

describe('average remaining service', () => {
  const years = (timing: string, census: unknown[][]) => built('REMAINING_SERVICE', PLAN, basis(timing), census)[0][0];

  test.each([
    ['end', 2.71],
    ['middle', 2.5745],
    ['continuous', 2.5745],
    ['start', 2.439],
  ])('with exits at %s it is %p', (timing, expected) => {
    expect(years(timing, ONE)).toBeCloseTo(expected, 12);
  });

  test('it goes by active heads, whatever their pay', () => {
    const census = range([
      ['status', 'age', 'service', 'pay', 'count', 'pension', 'form', 'term'],
      ['active', 57, 10, 900, 1],
      ['active', 57, 10, 100, 2],
      ['active', 59, 10, 100, 4],
      ['active', 62, 10, 100, 1],
      ['pensioner', 61, '', '', 5, 10, 'annuity certain', 5],
    ]);
    expect(years('end', census)).toBeCloseTo((3 * 2.71 + 4) / 8, 12);
    expect(refusedBy('REMAINING_SERVICE', PLAN, basis('end'), [census[0], census[5]])).toMatch(/no active members/);
  });
});

describe('the maturity profile', () => {
  test('its bands hold the expected payments', () => {
    const profile = built('MATURITY_PROFILE', 0, PLAN, basis('end'), ONE, null, [[1, 2]]);
    expect(columnOf(profile, 'expected benefits')).toEqual([110, 108, 1053].map((x) => expect.closeTo(x, 9)));
    expect(columnOf(profile, 'accrued benefits')).toEqual([100, 90, 810].map((x) => expect.closeTo(x, 9)));
  });

  test('on a curve, they add up to the obligation', () => {
    const args = [
      [
        ['term', 'rate'],
        [1, 0.01],
        [5, 0.02],
      ],
      PLAN,
      basis('middle'),
      ONE,
    ];
    const profile = built('MATURITY_PROFILE', ...args);
    expect(columnOf(profile, 'from')).toEqual([1, 2, 3, 4, 5, 6, 11, 21]);
    expect(sum(columnOf(profile, 'obligation'))).toBeCloseTo(byKey(built('OBLIGATION', ...args)).obligation, 9);
  });

  test('bands out of order are refused', () => {
    expect(refusedBy('MATURITY_PROFILE', 0, PLAN, basis('end'), ONE, null, [[5, 2]])).toMatch(/rising order/);
  });
});

test("IAS 19's interest cost takes the obligation to next year's", () => {
  const value = (census: unknown[][], standard?: string) =>
    byKey(built('OBLIGATION', 0.03, PLAN, basis('middle'), census, null, null, null, null, standard));
  const now = value(ONE, 'ias19');
  const next = value([
    ['age', 'service', 'pay', 'count'],
    [58, 11, 100, 0.9],
  ]);
  expect(now.obligation + now['service cost'] + now['interest cost'] - now.benefits).toBeCloseTo(next.obligation, 9);
  expect(value(ONE)['interest cost']).toBeCloseTo(0.03 * now.obligation, 9);
});

test('rolling forward from the data date', () => {
  expect(built('ROLL_FORWARD', 0.02, 10_000, 600, 3, 120)[0][0]).toBeCloseTo(10_077.783, 3);
  expect(built('ROLL_FORWARD', 0.02, 10_000, 600, [[0, 12]])).toEqual([[10_000, 10_800]]);
  expect(refusedBy('ROLL_FORWARD', 0.02, 10_000, 600, 13)).toMatch(/0 to 12 months/);
  expect(refusedBy('ROLL_FORWARD', 0.02, 100, 6, 3, 120)).toMatch(/below 0/);
});
