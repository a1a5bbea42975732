import { BLANKS } from '../support/call';
import { accounts, built, expense, refusedBy } from './support';

const POLICY = { 'service cost': 80, 'discount rate': 0.02, 'loss years': 10, 'past service years': 5 };

test.each(['en', 'ja'])("an unnamed plan's past service layer opens the next year, in %s", (language) => {
  const first = {
    ...POLICY,
    year: 2025,
    'opening obligation': 1000,
    'closing obligation': 1090,
    'paid by employer': 60,
    'past service cost': 30,
    'past service months': 6,
  };
  const closing = built('CLOSING_BALANCES', accounts(first), null, language);
  const next = expense({ ...POLICY, year: 2026, 'obligation loss': 0 }, null, null, closing);
  expect(next.expense).toBeCloseTo(80 + 0.02 * 1090 + 20 / 10 + 30 / 5, 9);
});

describe('a blank rate', () => {
  const plan = {
    ...POLICY,
    'opening obligation': 1000,
    'obligation loss': 0,
    'unrecognized loss': 100,
    'loss years': undefined,
    'loss amortization': 10,
    'tax rate': 0.3,
  };
  const two = Object.fromEntries(
    Object.entries(plan).map(([key, value]) => [key, value === undefined ? value : [value, value]]),
  );

  test.each(BLANKS)("of %p for last year's tax is this year's", (blank) => {
    const rows = [...accounts(plan), ['opening tax rate', blank]];
    expect(built('PICK', built('PENSION_EXPENSE', rows), 'tax on oci')).toEqual([[expect.closeTo(-3, 9)]]);
  });

  test.each(['en', 'ja'])('is not what a year with no tax hands on, in %s', (language) => {
    const closing = built('CLOSING_BALANCES', accounts({ ...plan, 'tax rate': 0 }), null, language);
    const next = { ...plan, 'opening obligation': undefined, 'unrecognized loss': undefined };
    expect(expense(next, null, null, closing)['tax on oci']).toBeCloseTo(0.3 * 80, 9);
  });

  test.each(['discount rate', 'tax rate'])("for the %s is refused beside another plan's", (key) => {
    expect(refusedBy('PENSION_EXPENSE', accounts({ ...two, [key]: [0.02, 0] }))).toMatch(/"zero" for 0%/);
    expect(expense({ ...two, [key]: [0.02, 'zero'] })).toEqual(expense({ ...plan, [key]: 0 }));
  });

  test('of return is refused only where there is a fund', () => {
    const funded = (assets: number) =>
      accounts({ ...two, 'opening assets': [500, assets], 'asset loss': [0, 0], 'expected return rate': [0.02, 0] });
    expect(refusedBy('PENSION_EXPENSE', funded(0))).toBe('accepted');
    expect(refusedBy('PENSION_EXPENSE', funded(500))).toMatch(/expected return/);
  });
});
