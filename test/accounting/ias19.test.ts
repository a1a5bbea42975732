import { about, accounts, built, CEILING, expense, refusedBy } from './support';

/** Inputs from the illustration in India's AS 15. */
const AS_15 = {
  'opening obligation': 1000,
  'opening assets': 1000,
  'discount rate': 0.1,
  'service cost': 130,
  'paid by fund': 150,
  contributions: 90,
  'closing obligation': 1141,
  'closing assets': 1092,
};
const year = (keys: Record<string, unknown>) => expense(keys, 'ias19');
const refusal = (keys: Record<string, unknown>) => refusedBy('PENSION_EXPENSE', accounts(keys), 'IFRS');

test('a surplus under a ceiling', () => {
  expect(year(CEILING)).toMatchObject(
    about({
      'net interest': -0.6,
      'remeasurement loss': 1.6,
      'reported asset': 10,
      liability: -10,
      expense: 6.4,
      'interest on ceiling': 0.3,
      'ceiling loss': 1.7,
      'ceiling effect': 7,
      oci: -1.6,
    }),
  );
});

test('cash at the end of the year', () => {
  expect(year({ ...AS_15, 'cash timing': 'end' })).toMatchObject(
    about({ 'remeasurement loss': 9, liability: 49, 'net interest': 0, 'obligation loss': 61, 'asset loss': -52 }),
  );
});

test("net interest allows for the year's cash, at mid-year by default", () => {
  expect(year(AS_15)).toMatchObject(
    about({ 'interest cost': 92.5, 'interest income': 97, 'net interest': -4.5, 'remeasurement loss': 13.5 }),
  );
  expect(year({ ...AS_15, 'cash timing': 'start', 'paid by employer': 10 })['net interest']).toBeCloseTo(-10, 9);
});

test('interest that is given is used as it is', () => {
  expect(year({ ...AS_15, 'interest cost': 90 })['net interest']).toBeCloseTo(-7, 9);
  expect(year({ ...AS_15, 'discount rate': '-', 'interest cost': 90, 'interest income': 95 })['net interest']).toBe(-5);
  expect(refusal({ ...AS_15, 'discount rate': '-', 'interest cost': 90 })).toMatch(/discount rate: found no value/);
});

test('past service cost, a settlement and administration go to profit at once', () => {
  const keys = {
    'cash timing': 'end',
    'past service cost': 40,
    'settled obligation': 100,
    'settlement by fund': 108,
    'administration cost': 3,
    'member contributions': 5,
    'tax rate': 0.3,
  };
  expect(year({ ...AS_15, ...keys })).toMatchObject(
    about({
      'settlement loss': 8,
      expense: 176,
      'remeasurement loss': -37,
      'tax on oci': -11.1,
      'oci after tax': 25.9,
    }),
  );
});

test('experience is what the changes of assumption leave, and is not guessed', () => {
  const split = { ...AS_15, 'cash timing': 'end', 'financial loss': 50, 'demographic loss': -4 };
  expect(year(split)['experience loss']).toBeCloseTo(15, 9);
  expect(refusal({ ...split, 'experience loss': 20 })).toContain('a difference of 5.');
  expect(year(AS_15)['experience loss']).toBe('-');
});

test('a surplus with no ceiling is an asset in full, but one ceiling calls for the other', () => {
  expect(year({ ...CEILING, 'opening ceiling': '-', 'closing ceiling': '-' })['reported asset']).toBe(17);
  expect(refusal({ ...CEILING, 'opening ceiling': '-' })).toMatch(/opening ceiling: the plan has a surplus/);
  expect(year({ ...CEILING, 'closing ceiling': 0 })['reported asset']).toBe(0);
});

test('its closing block opens the next year under IAS 19 alone', () => {
  const opening = built('CLOSING_BALANCES', accounts(CEILING), 'ias19');
  expect(opening).toContainEqual(['closed under', 'ias19']);
  const next = accounts({
    'service cost': 7,
    'discount rate': 0.05,
    'obligation loss': 0,
    'asset loss': 0,
    'closing ceiling': 10,
  });
  expect(built('PICK', built('PENSION_EXPENSE', next, 'ias19', null, opening), 'net interest')[0][0]).toBeCloseTo(
    -0.5,
    9,
  );
  expect(refusedBy('PENSION_EXPENSE', next, 'jgaap', null, opening)).toMatch(/lack what is unrecognized/);
});

test.each([
  [1500, 0],
  [1200, 6],
  [1000, 10],
])('a settlement for %d on the first day leaves interest of %d on the ceiling', (paid, interest) => {
  const settled = year({
    'opening obligation': 1000,
    'opening assets': 1500,
    'opening ceiling': 0,
    'closing ceiling': 0,
    'discount rate': 0.02,
    'service cost': 0,
    'settled obligation': 1000,
    'settlement by fund': paid,
    'settlement timing': 'start',
    'closing obligation': 0,
    'asset loss': 0,
  });
  expect(settled).toMatchObject(
    about({ 'interest on ceiling': interest, 'net interest': 0, expense: paid - 1000, oci: paid - 1000 }),
  );
});

describe("a ceiling beside another plan's", () => {
  const two = (ceiling: unknown, keys = {}) => {
    const both = Object.entries({ ...CEILING, ...keys }).map(([key, value]) => [key, [value, value]]);
    const ceilings = { 'opening ceiling': [10, ceiling], 'closing ceiling': [10, ceiling] };
    return { ...Object.fromEntries(both), ...ceilings };
  };

  test.each(['', null])('of %p is refused where it would write off a surplus, and only there', (empty) => {
    expect(refusal(two(empty))).toMatch(/plan 2: opening ceiling: it is empty, and the plan has a surplus/);
    expect(refusal(two(empty, { 'opening assets': 90 }))).toMatch(/plan 2: closing ceiling: it is empty/);
    expect(year(two(empty, { 'opening assets': 90, 'closing assets': 100 })).liability).toBe(7);
  });

  test('may be 0, or none', () => {
    expect(year(two(0))['reported asset']).toBe(0);
    expect(year(two('-'))['reported asset']).toBe(17);
  });
});
