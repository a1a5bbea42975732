// How the functions of the accounting year end are tried, and where their inputs may be idle.
import { block, type Drawers, sharing } from '../compatibility/calls/call';
import type { Draw } from '../compatibility/calls/draw';
import type { Exception } from './exceptions';
import { wordOf } from './inputs';

const REPORTS = 'CLOSING_BALANCES PENSION_WORKSHEET PENSION_JOURNAL PENSION_NOTES UNRECOGNIZED_LAYERS';

/** A funded plan in surplus, with a plan change and a settlement, so that every figure has something to act on. */
function year(draw: Draw) {
  const size = (least: number, most: number) => draw.real(least, most) + 0.0625;
  const balances = { 'opening obligation': size(900, 1000), 'opening assets': size(1200, 1300) };
  const carried = draw.chance(0.3);
  return {
    accounts: block(
      {
        plan: draw.pick('A', 'B'),
        year: draw.whole(2020, 2030),
        ...(!carried && balances),
        'closing obligation': size(1000, 1100),
        'closing assets': size(1300, 1400),
        'service cost': size(50, 90),
        'discount rate': draw.real(0.01, 0.03),
        'expected return rate': draw.real(0.02, 0.04),
        contributions: size(200, 300),
        'member contributions': size(5, 9),
        'paid by employer': size(10, 20),
        'paid by fund': size(30, 60),
        'administration cost': size(1, 3),
        'past service cost': size(10, 50),
        'settled obligation': size(50, 90),
        'settlement by employer': size(10, 20),
        'settlement by fund': size(30, 60),
        'other obligation': size(1, 9),
        'other assets': size(1, 9),
        'loss years': draw.whole(5, 15),
        'past service years': draw.whole(5, 15),
        'past service months': draw.whole(1, 12),
        'tax rate': draw.real(0.25, 0.35),
        'opening tax rate': draw.real(0.25, 0.35),
        'opening ceiling': size(10, 90),
        'closing ceiling': size(10, 90),
        'demographic loss': size(1, 9),
        'financial loss': size(1, 9),
      },
      { kind: ['loss', 'past service cost'], year: [2015, 2016], balance: draw.reals(2, 10, 90), 'years left': [4, 6] },
    ),
    opening: carried ? block(balances) : undefined,
    standard: draw.option('jgaap', 'ias19'),
    statements: draw.option('separate', 'consolidated', 'ias19'),
    decimals: draw.maybe(draw.pick(1, 2), 0.2),
  };
}

const simplified = (draw: Draw) => ({
  'leaving benefits': draw.real(1000, 2000),
  'pay growth': draw.real(0.01, 0.03),
  'discount rate': draw.real(0.01, 0.03),
  years: draw.whole(5, 15),
  pensioners: draw.real(100, 200),
});

export const ACCOUNTING_DRAWERS: Drawers = {
  ...sharing(`PENSION_EXPENSE ${REPORTS}`, year),
  DEFERRED_RECOGNITION: (draw) => ({
    amounts: draw.reals(3, 1000, 9000),
    years: draw.whole(3, 15),
    method: draw.option('straight line', 'declining'),
    ...(draw.chance(0.5) ? { start: draw.pick('next year', 'this year') } : { months: draw.whole(1, 11) }),
    decimals: draw.maybe(draw.pick(0, 1)),
    firstYear: draw.maybe(draw.whole(2000, 2030)),
  }),
  ROLL_FORWARD: (draw) => ({
    rate: draw.real(0.01, 0.03),
    obligation: draw.real(900, 1100),
    serviceCost: draw.real(50, 90),
    months: draw.whole(1, 12),
    benefitsPaid: draw.maybe(draw.real(1, 20)),
  }),
  SIMPLIFIED_OBLIGATION: (draw) => ({
    leavingBenefits: draw.real(1e6, 2e6) + 0.37,
    payGrowth: draw.real(0.01, 0.03),
    rate: draw.real(0.01, 0.03),
    years: draw.whole(5, 15),
    decimals: draw.maybe(draw.pick(-2, 2)),
  }),
  SIMPLIFIED_METHOD: (draw) => ({
    ...draw.pick<object>(
      { method: 'factors', figures: block(simplified(draw)) },
      {
        method: 'funding index',
        figures: block({ 'funding liability': draw.real(1000, 2000), index: draw.real(0.8, 1.2) }),
      },
    ),
    decimals: draw.maybe(draw.pick(-1, 2), 0.2),
  }),
};

/** The reports read accounts with the reader of these two, which between them show every figure that is read. */
export const ACCOUNTING_BLOCKS: Record<string, RegExp> = {
  'pension accounts keys': /^(PENSION_EXPENSE|CLOSING_BALANCES)\.accounts$/,
  'unrecognized layer headers': /^(PENSION_EXPENSE|UNRECOGNIZED_LAYERS)\.accounts$/,
  'simplified method keys': /^SIMPLIFIED_METHOD\.figures$/,
};

export const ACCOUNTING_VALUES: [RegExp, any[]][] = [
  [/^PENSION_WORKSHEET\.only$/, ['total', 'C']],
  [
    /^(PENSION_EXPENSE|CLOSING_BALANCES)\.accounts\.(interest (cost|income)|(expected|actual) return|(obligation|asset|experience) loss)$/,
    [11, 22],
  ],
  [/^(PENSION_EXPENSE|CLOSING_BALANCES)\.accounts\.(unrecognized .*|.* amortization|opening provision)$/, [11, 22]],
  [/^(PENSION_EXPENSE|UNRECOGNIZED_LAYERS)\.accounts\[plan\]$/, [['A']]],
];

const JAPANESE_ONLY =
  /^(expected return.*|unrecognized .*|loss .*|past service (amortization|years|method|months)|opening (provision|tax rate)|closed under|plan|kind|balance|years left)$/;
const IAS_19_ONLY = /^(interest income|cash timing|(opening|closing) ceiling|(demographic|financial|experience) loss)$/;

export const ACCOUNTING_EXCEPTIONS: Exception[] = [
  {
    inputs:
      '\\w+.accounts.((unrecognized|obligation|asset|experience) loss|(actual|expected) return|opening provision|loss amortization)',
    when: (_, { verdict }) => verdict === 'unfit',
    reason: 'The other figures of these settings fix each of these, so any other value is refused.',
    never: true,
  },
  {
    inputs: 'PENSION_EXPENSE.accounts.loss years',
    reason: "Older layers have their own years left, and this year's is first charged next year.",
  },
  {
    inputs: 'PENSION_EXPENSE.accounts.*',
    when: ({ standard }, { input }) => (standard === 'ias19' ? JAPANESE_ONLY : IAS_19_ONLY).test(wordOf(input)),
    reason: 'One block serves both standards, and each passes over the keys of the other.',
  },
  {
    inputs: 'PENSION_EXPENSE.accounts(.year|\\[year])',
    reason: 'Years label the layers, which this result does not show.',
  },
  {
    inputs: 'PENSION_EXPENSE.accounts.administration cost',
    when: ({ standard }) => standard !== 'ias19',
    reason: 'Japanese GAAP leaves it in the loss on the assets.',
  },
  {
    inputs: 'CLOSING_BALANCES.accounts[.[].*',
    reason: 'A closing balance that is given does not depend on the way to it.',
  },
  {
    inputs: '(CLOSING_BALANCES|PENSION_NOTES).opening',
    when: ({ standard, note }) => standard === 'ias19' || note,
    reason: 'What is asked for has closing figures only.',
  },
];

export const ACCOUNTING_PLAN_EXCEPTIONS: Exception[] = [
  { inputs: 'MATURITY_PROFILE.plan.(member )?contribution.*', reason: 'The result has no contributions.' },
  {
    inputs:
      'REMAINING_SERVICE.(plan(?!.retirement (age|date)).+|basis(.(?!exit timing|rates).+|\\[(.*qx|.*improvement|pay .*)])|census\\[(?!age|birth date).+)',
    reason: 'Only ages and exits count, so benefits, pay and life after exit do not.',
  },
];
