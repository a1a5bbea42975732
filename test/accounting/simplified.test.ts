import { BLANKS, range } from '../support/call';
import { accounts, built, byKey, expense, refusedBy } from './support';

const obligation = (method: string, figures: Record<string, unknown>) =>
  byKey(built('SIMPLIFIED_METHOD', method, accounts(figures))).obligation;

test('the case at kaikegaku.net', () => {
  const [[opening, closing]] = built('SIMPLIFIED_OBLIGATION', [[1500, 2000]], 0.03, 0.04, 10, 0);
  expect([opening, closing]).toEqual([1362, 1816]);
  expect(
    built(
      'SIMPLIFIED_METHOD',
      'factors',
      accounts({
        'leaving benefits': [1500, 2000],
        'pay growth': [0.03, 0.03],
        'discount rate': [0.04, 0.04],
        years: [10, 10],
      }),
      null,
      0,
    ),
  ).toEqual([
    ['pay factor', 1.34392, 1.34392],
    ['discount factor', 0.67556, 0.67556],
    ['obligation', 1362, 1816],
  ]);
  const year = {
    method: 'simplified',
    'opening obligation': opening,
    'closing obligation': closing,
    'paid by employer': 80,
  };
  expect(expense(year)).toMatchObject({ expense: 534, provision: 1816, 'actuarial loss': 0, oci: 0 });
});

test('only the factors are rounded unless asked', () => {
  expect(built('SIMPLIFIED_OBLIGATION', 1500, 0.03, 0.04, 10)).toEqual([[1361.8478928]]);
});

test('the other forms', () => {
  expect(obligation('leaving benefits', { 'leaving benefits': 2000 })).toBe(2000);
  expect(obligation('leaving benefits', { 'leaving benefits': 2000, pensioners: 300 })).toBe(2300);
  expect(obligation('leaving index', { 'leaving benefits': 2000, index: 1.1 })).toBe(2200);
  expect(obligation('funding liability', { 'funding liability': 5000 })).toBe(5000);
  expect(obligation('funding index', { 'funding liability': 5000, index: 1.15 })).toBe(5750);
});

test('a figure that the method lacks, or would pass over, is refused', () => {
  const halfFilled = accounts({
    'leaving benefits': [1500, 2000],
    'pay growth': 0.03,
    'discount rate': 0.04,
    years: 10,
  });
  expect(refusedBy('SIMPLIFIED_METHOD', 'factors', halfFilled)).toMatch(/^years: found no value/);
  expect(refusedBy('SIMPLIFIED_METHOD', 'leaving index', accounts({ 'leaving benefits': 1 }))).toMatch(
    /^index: found no value/,
  );
  expect(refusedBy('SIMPLIFIED_METHOD', 'leaving index', accounts({ 'leaving benefits': 1, index: 0 }))).toMatch(
    /^index: found no value/,
  );
  expect(
    refusedBy('SIMPLIFIED_METHOD', 'funding liability', accounts({ 'funding liability': 1, pensioners: 1 })),
  ).toMatch(/^pensioners: this method/);
});

const FUNDED = {
  method: 'simplified',
  'opening obligation': 5000,
  'closing obligation': 5500,
  'opening assets': 3500,
  'closing assets': 3900,
  contributions: 700,
  'paid by fund': 400,
};

test('with a fund, the expense is the rise in the provision plus the contributions', () => {
  expect(expense(FUNDED)).toMatchObject({ expense: 800, provision: 1600, 'actual return': 100 });
});

test('it defers nothing, and IAS 19 does not have it', () => {
  expect(refusedBy('PENSION_EXPENSE', accounts({ ...FUNDED, 'loss years': 5 }))).toMatch(
    /loss years: the simplified method/,
  );
  expect(refusedBy('PENSION_EXPENSE', accounts(FUNDED), 'ias19')).toMatch(/IAS 19 has no simplified method/);
});

test.each(BLANKS)('beside a plan under the actuarial method, its unused cells may be %p', (blank) => {
  const rows = [
    ['method', 'actuarial', 'simplified'],
    ['opening obligation', 100, 50],
    ['closing obligation', 110, 57],
    ['service cost', 8],
    ['discount rate', 0.02],
    ['loss years', 5],
    ['loss method', 'declining'],
  ];
  expect(built('PICK', built('PENSION_EXPENSE', range(rows, blank)), 'expense')).toEqual([[10, 7]]);
});
