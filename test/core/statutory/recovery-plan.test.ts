import { records, refusal } from '../../support/call';

const LEVEL = [[1000, 1000, 1000, 1000]];
const LIMITS = [[0.012, 0.013, 0.04, 0.02]];

test('each year has its own benefits and return', () => {
  const rows = records('RECOVERY_PLAN', LEVEL, 900, 500, [[500, 400, 300]], [[0.1, 0, 0.2]], null, null, 'end');
  expect(rows.map(({ benefits, fund }) => [benefits, Math.round(fund)])).toEqual([
    [500, 990],
    [400, 1090],
    [300, 1508],
  ]);
});

test('a fund that covers the minimum today needs no more, whatever is expected', () =>
  expect(records('RECOVERY_PLAN', LEVEL, 1000, 50, 200, 0).map(({ paid }) => paid)).toEqual([50, 50, 50]));

test('the limit on returns holds in each year of the plan after the first, and no later', () => {
  const returns = (...rates: number[]) => ['RECOVERY_PLAN', LEVEL, 800, 50, 45, [rates], null, LIMITS] as const;
  expect(refusal(...returns(0, 0, 0.03))).toMatch(/at most 2%/);
  expect(records(...returns(0, 0, 0, 0.03))).toHaveLength(3);
});

test('what the article does not allow is refused', () => {
  expect(refusal('RECOVERY_PLAN', [[1000, 1000]], 800, 50, 45, 0)).toMatch(/3 to 9 figures/);
  expect(refusal('RECOVERY_PLAN', LEVEL, 800, 50, 45, 0, -0.01)).toMatch(/none may be below 0/);
  expect(refusal('RECOVERY_PLAN', LEVEL, 800, 50, 45, 0, null, [[0.01, 0.01, 0.01]])).toMatch(/returnLimits: give/);
});
