import { call, keyed, refusal } from '../../support/call';

test.each([
  ['reserve', 100, 0.02],
  ['reserve', null, 0.02],
  ['contributions', null, null],
  ['contributions', 100, null],
  ['smaller', null, 0.02],
])('an allowance by %s is refused with contributions of %p and a rate of %p', (...rest) =>
  expect(refusal('GOING_CONCERN_TEST', 1000, 900, ...rest)).toMatch(/need both normalContribution and rate/),
);

test('a second share is for the smaller of two allowances alone', () =>
  expect(refusal('GOING_CONCERN_TEST', 1000, 900, 'contributions', 100, 0, null, null, null, null, null, 0.1)).toMatch(
    /only with the "smaller" method/,
  ));

test('with no shortfall there is nothing to waive', () =>
  expect(keyed('DISCONTINUANCE_TEST', 1000, 1000, [[1, 1, 1]]).waivable).toBe(false));

test('the record for a waiver is of three years', () =>
  expect(refusal('DISCONTINUANCE_TEST', 1000, 950, [[1, 1, 0.9, 0.9]])).toMatch(/at most the last 3 years/));

test('an empty fund has no risk, and the limit on other assets is named', () => {
  expect(call('RISK_AMOUNT', [['domestic bonds', 0]])).toBe(0);
  expect(refusal('RISK_AMOUNT', [['other assets', 1]])).toMatch(/are 20% of the fund or more/);
});
