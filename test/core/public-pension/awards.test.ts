import { call, records, refusal } from '../../support/call';
import { expectClose } from '../../support/close';

const RULES = {
  'cohort earnings rate': 0.006,
  'cohort occupational rate': 0.0012,
  'cohort duty survivor rate': 0.0026,
  'duty grade factor': 1.1,
  'non-duty grade factor': 1.05,
  'duty grade share': 0.8,
  'non-duty grade share': 0.6,
  'basic pension': 790_000,
  'child supplement': 230_000,
  'minimum earnings': 590_000,
  'minimum grades 1-2': 2_564_800,
  'minimum grade 3': 2_320_600,
  'minimum survivor': 1_038_100,
};
const rules = Object.entries(RULES);
const [a, w, s, K, H] = [0.005481, 0.001096, 0.002466, 790_000, 230_000];

/** The benefit table, written out again in plain arithmetic. */
function stepsOf(E: number, O: number, X: number, n: number, m: number, least = 0, offset = 0): number[] {
  const kept = Math.max(0, E + O - ((E + O + X) * n * 0.45) / m) / (E + O);
  return [E * kept, Math.max(0, Math.max(O * kept, least - E * kept) - offset)];
}
const mixed = (share: number, withBasic: number[], without: number[]) =>
  withBasic.map((part, at) => share * part + (1 - share) * without[at]);

function disability(B: number, m: number, duty: boolean, n: number): number[] {
  const M = Math.max(m, 300);
  const floor = Math.max(B * a * M, 590_000);
  if (!duty)
    return mixed(
      0.6,
      stepsOf(B * a * M * 1.05, B * 0.0012 * M * 1.05, K * 1.05, n, m),
      stepsOf(floor, B * 0.0012 * M, 0, n, m),
    );
  const [A, A3] = [(12 * B * (0.4 * 1.1 - 0.2)) / 1.3, (12 * B * 0.2) / 1.3];
  return mixed(
    0.8,
    stepsOf(B * a * M * 1.1, A + B * 0.0012 * (M - 300) * 1.1, K * 1.1, n, m, 2_564_800, A),
    stepsOf(floor, A3 + B * 0.0012 * (M - 300), 0, n, m, 2_320_600, A3),
  );
}

function survivor(B: number, m: number, duty: boolean, n: number): number[] {
  const [M, [aa, ww, ss]] = [Math.max(m, 300), m < 300 ? [a, w, s] : [0.006, 0.0012, 0.0026]];
  const one = (X: number) =>
    duty
      ? stepsOf(0.75 * B * aa * M, B * ss * M, X, n, m, 1_038_100, 300 * B * ss)
      : stepsOf(0.75 * B * aa * M, 0.75 * B * ww * M, X, n, m);
  return mixed(0.3, one(K + H), one(0));
}

describe.each([true, false])('duty %s', (duty) => {
  // Low pay meets the minimums and, with every month deducted, the floor of 0; high pay meets neither.
  const cases = [60_000, 300_000, 900_000].flatMap((pay) =>
    [120, 299, 300, 420].flatMap((months) => [0, 50, months].map((deducted) => [pay, months, deducted])),
  );
  test.each(cases)('pay %d, %d months, %d deducted', (pay, months, deducted) => {
    const parts = (name: string, ...rest: unknown[]) =>
      ['earnings', 'occupational', 'total'].map((part) =>
        call(name, rules, pay, months, duty, ...rest, deducted, part),
      );
    const expected = ([E, O]: number[]) => [E, O, E + O].map((value) => expect.closeTo(value, 6));
    expect(parts('DISABILITY_PENSION')).toEqual(expected(disability(pay, months, duty, deducted)));
    expect(parts('SURVIVOR_PENSION', 0.3)).toEqual(expected(survivor(pay, months, duty, deducted)));
  });
});

test('the old-age award halves the occupational part under 240 months', () => {
  expect([239, 240].map((months) => call('OLD_AGE_PENSION', rules, 500_000, months, 0, 'occupational'))).toEqual([
    71_700, 144_000,
  ]);
  expectClose(call('OLD_AGE_PENSION', rules, 500_000, 400, 40, 'total', null, 1), 1_440_000 - (1_440_000 + K) * 0.045);
});

test('compensation is 15.385% of yearly pay at grade 2, and 14.615% on the 5.481 basis', () => {
  const share = (u: number) =>
    records(
      'AWARD_BREAKDOWN',
      'disability',
      [
        ['grade factor', 1],
        ['grade share', 1],
        ['minimum grades 1-2', 0],
        ['bonus divisor', u],
      ],
      1000,
      120,
      '公務',
    )[0].occupational / 12_000;
  expect([share(1.3), share(1.3 / 0.95)].map((value) => value.toFixed(5))).toEqual(['0.15385', '0.14615']);
});

test('amounts are exact in decimal, and the breakdown ends with the pension', () => {
  expect(call('OLD_AGE_PENSION', [['earnings rate', '5.481/1000']], 300_100, 333, 0, 'earnings')).toBe(547_734.4173);
  const rows = records('AWARD_BREAKDOWN', 'survivor', rules, 300_000, 200, true, 0.3, 50);
  expect(rows.map(({ step }) => step)).toEqual([
    'formula',
    'deduction',
    'minimum',
    'offset',
    'formula',
    'deduction',
    'minimum',
    'offset',
    'result',
  ]);
  expect(rows[8].total).toBe(call('SURVIVOR_PENSION', rules, 300_000, 200, true, 0.3, 50));
});

test('a constant that is needed is asked for, and one that is impossible is refused', () => {
  expect(
    refusal(
      'DISABILITY_PENSION',
      [
        ['grade share', 1],
        ['grade factor', 1],
      ],
      1,
      1,
      true,
    ),
  ).toMatch(/needs "minimum grades 1-2"/);
  expect(refusal('OLD_AGE_PENSION', [['earnings rate', 5.481]], 1, 1)).toMatch(/5.481\/1000/);
  expect(refusal('OLD_AGE_PENSION', rules, 1, 100, 101)).toMatch(/more than the 100 months/);
});
