import { keyed, records, refusal } from '../../../support/call';
import { basis, byAge, type Keys, near, plan, type Rows, table } from '../blocks';

/** Of 10 alive at 60, one dies each year. */
const DYING = byAge(60, 69, (age) => ({ qx: 1 / (70 - age) }));
const LIVES = basis({ 'valuation date': '2025/3/31' }, DYING);
const CERTAIN = { form: 'annuity certain', term: 10 };

const args = (keys: Keys, person: Keys, ...tables: Rows[]) =>
  [plan({ amount: 1, ...keys }, ...tables), LIVES, table({ status: 'pensioner', pension: 1, ...person })] as const;
const worth = (...given: Parameters<typeof args>) => keyed('VALUATION', 0, ...args(...given))['pv pensioners'];
const refused = (...given: Parameters<typeof args>) => refusal('VALUATION', 0, ...args(...given));

describe.each([
  ['annuity certain', { term: 6 }],
  ['life annuity', {}],
  ['life annuity', { guarantee: 3 }],
  ['life annuity', { guarantee: 5, term: 7 }],
])('%s %j, from 60', (form, { term = 10, guarantee = 0 }: { term?: number; guarantee?: number }) => {
  const months = [24, 25, 27, 35];

  /** Each payment still to come, one by one, at 10%. */
  function byHand(gone: number, frequency: number, timing: string, growth: number): number {
    let total = 0;
    for (let k = 0; k < term * frequency; k++) {
      const due = (12 * (k + Number(timing === 'arrears'))) / frequency;
      if (due < gone || (due === gone && timing === 'arrears')) continue;
      const alive = form === 'annuity certain' || k < guarantee * frequency ? 1 : (120 - due) / (120 - gone);
      const size = (1 + growth) ** (Math.floor(k / frequency) - Math.floor(gone / 12)) / frequency;
      total += alive * size * 1.1 ** ((gone - due) / 12);
    }
    return total;
  }

  test.each([
    [1, 'advance', 0],
    [1, 'arrears', 0.05],
    [4, 'advance', 0.05],
    [4, 'arrears', 0],
  ])('keeps its dates: %d a year in %s, rising by %d', (frequency, timing, growth) => {
    const keys = {
      ...(term < 10 && { term }),
      ...(guarantee && { guarantee }),
      ...(growth && { 'pension growth': growth }),
    };
    const census = table(...months.map((gone) => ({ status: 'pensioner', age: 60 + gone / 12, pension: 1 })));
    const rows = records(
      'VALUATION_BY_MEMBER',
      0.1,
      plan({ amount: 1, form, frequency, timing, ...keys }),
      LIVES,
      census,
    );
    expect(rows.map((row) => row['pv benefits'])).toEqual(
      near(months.map((gone) => byHand(gone, frequency, timing, growth))),
    );
  });
});

test('a term in the census fixes the dates by when it ends, and two decimals mean whole months', () => {
  const value = (term: number, frequency: number) =>
    keyed('VALUATION', 0.1, ...args({ ...CERTAIN, frequency }, { age: 61, term }))['pv pensioners'];
  expect(value(2.25, 1)).toBeCloseTo(1.1 ** -0.25 + 1.1 ** -1.25, 10);
  expect(value(0.17, 12)).toBeCloseTo((1 + 1.1 ** (-1 / 12)) / 12, 10);
  expect(value(1.3, 1)).toBeCloseTo(1.1 ** -0.3, 10);
});

describe("the form is that of the plan's pension", () => {
  const byCause = {
    amount: [1, 1, 1, 1],
    benefit: ['lump', 'old age', 'invalidity', 'widow'],
    'paid on': ['withdrawal', 'retirement', 'disability', 'death'],
    form: ['lump sum', 'annuity certain', 'annuity certain', 'annuity certain'],
    term: ['', 10, 5, 3],
    'start age': ['', 60, 60, ''],
  };

  test('for their own cause, for the disabled and for survivors', () => {
    expect(worth(byCause, { status: 'disabled', age: 61 })).toBe(4);
    const rising = { ...byCause, 'pension growth': ['', '', '', 0.5] };
    expect(worth(rising, { status: 'survivor', age: 61, term: 2 })).toBeCloseTo(2.5, 10);
  });

  test('that the census names, where they differ', () => {
    expect(worth(byCause, { age: 61, benefit: 'old age' })).toBe(9);
    expect(refused(byCause, { age: 61 })).toMatch(/cannot tell how this pension is paid.*old age/);
  });

  test.each<Keys>([
    { term: [10, 5] },
    { frequency: [1, 2] },
    { 'start age': [60, 61] },
    { 'pension growth': ['', 0.01] },
  ])('and two that differ in %j need naming', (keys) => {
    const two = { amount: [1, 1], form: ['annuity certain', 'annuity certain'], term: [10, 10] };
    expect(refused({ ...two, ...keys }, { age: 61 })).toMatch(/cannot tell how/);
    expect(worth({ ...two, 'start age': ['', 60] }, { age: 61 })).toBe(9);
  });

  test('or, in a plan of lump sums, that of the census', () => {
    expect(worth({}, { age: 61, form: 'annuity certain', term: 3 })).toBe(3);
    expect(worth({}, { age: 68, form: 'life annuity' })).toBeCloseTo(1.5, 10);
    expect(refused({}, { age: 61 })).toMatch(/cannot tell how/);
    expect(refused({}, { age: 61, form: 'annuity certain' })).toMatch(/leave no payments at age 61/);
  });

  test("and a form in the census does not take the plan's term or guarantee", () => {
    expect(worth(CERTAIN, { age: 60, form: 'life annuity' })).toBeCloseTo(5.5, 10);
    expect(worth({ ...CERTAIN, term: 2 }, { status: 'survivor', age: 60, form: 'life annuity' })).toBeCloseTo(5.5, 10);
    expect(worth(CERTAIN, { age: 75.5, form: 'lump sum' })).toBe(1);
  });
});

describe('the start age', () => {
  test.each<[string, Keys, ...Rows[]]>([
    ['[from]+1', { from: 61 }],
    ['[age]-3', {}],
    ['IF(sex="female",62,60)', { sex: 'F' }],
    ['IF([from]>1,service,62)', { from: 1 }],
    ['start', { rank: 'B' }, table({ '[rank]': 'A', start: 60 }, { '[rank]': 'B', start: 62 })],
    ['start([age])', {}, table({ age: 20, start: 60 }, { age: 65, start: 62 })],
    ['start([from])', { from: 5 }, table({ service: 0, start: 60 }, { service: 5, start: 62 })],
  ])('%s is worked out for someone who has left', (formula, person, ...tables) =>
    expect(worth({ ...CERTAIN, 'start age': formula }, { age: 65, ...person }, ...tables)).toBe(7),
  );

  test("may be the member's own", () => expect(worth(CERTAIN, { age: 65, 'start age': 62 })).toBe(7));

  test('is asked for where it rests on the exit and matters', () => {
    const unknown = { form: 'life annuity', 'start age': 'IF(service>20,60,age+1)' };
    expect(worth(unknown, { age: 68 })).toBeCloseTo(1.5, 10);
    expect(worth({ ...unknown, term: 9, guarantee: 9 }, { age: 68, term: 2, guarantee: 2 })).toBe(2);
    for (const [keys, person] of [
      [{}, { status: 'deferred' }],
      [{ term: 10 }, {}],
      [{ guarantee: 10 }, {}],
      [{ term: 10, 'start age': 'MAX(60,age)' }, {}],
    ])
      expect(refused({ ...unknown, ...keys }, { age: 68, ...person })).toMatch(
        /start age: the plan's rules do not tell/,
      );
  });

  test("under a retirement date is the day of retirement, unless it is another age or the member's own", () => {
    const keys = { ...CERTAIN, frequency: 12, 'retirement date': 'fiscal year end' };
    const born = { 'birth date': '1960/9/30' };
    expect(worth(keys, born)).toBeCloseTo(6, 10);
    expect(worth({ ...keys, 'start age': 60 }, born)).toBeCloseTo(6, 10);
    expect(worth({ ...keys, 'start age': 62 }, born)).toBeCloseTo(7.5, 10);
    expect(worth(keys, { ...born, 'start age': 60 })).toBeCloseTo(5.5, 10);
    expect(refused(keys, { age: 64.5 })).toMatch(/start age|birth date/);
  });

  test('of the disabled and of survivors is not known, so what is left must be given', () => {
    const guaranteed = { form: 'life annuity', guarantee: 5 };
    for (const status of ['disabled', 'survivor'])
      expect(refused(CERTAIN, { status, age: 61 })).toMatch(/term: the plan's rules do not tell/);
    expect(refused(guaranteed, { status: 'disabled', age: 68 })).toMatch(/guarantee: the plan's rules do not tell/);
    expect(worth(guaranteed, { status: 'disabled', age: 68, guarantee: 3 })).toBeCloseTo(3, 10);
    expect(worth(guaranteed, { status: 'survivor', age: 68 })).toBeCloseTo(1.5, 10);
  });
});

test('growth that rests on the exit is asked for', () =>
  expect(refused({ ...CERTAIN, 'pension growth': 'service/1000' }, { age: 65 })).toMatch(/"pension growth" rests on/));

test('an annuity factor values a pension in payment at its age, unless the census says how it is paid', () => {
  const keys = { form: 'life annuity', 'annuity factor': '80-age' };
  expect(worth(keys, { age: 68 })).toBe(12);
  expect(worth(keys, { age: 68, form: 'life annuity' })).toBeCloseTo(1.5, 10);
  expect(worth(keys, { age: 68, term: 1 })).toBeCloseTo(1, 10);
  expect(refused(keys, { status: 'deferred', age: 55 })).toMatch(/"annuity factor" is a value at exit/);
  expect(refused({ ...keys, 'annuity factor': 'service' }, { age: 68 })).toMatch(/"annuity factor" is a value at exit/);
});

test('a deferred member has the terms of withdrawal, and a pensioner those of retirement', () => {
  const keys = { ...CERTAIN, 'start age': 'IF(cause="withdrawal",62,61)' };
  const census = table(
    { status: 'pensioner', age: 61, pension: 1 },
    { status: 'deferred', age: 61, pension: 1 },
    { status: 'pensioner', age: 61, pension: 1, form: 'lump sum' },
  );
  const due = (1 - 1.1 ** -10) / (1 - 1 / 1.1);
  const rows = records('VALUATION_BY_MEMBER', 0.1, plan({ amount: 1, ...keys }), LIVES, census);
  expect(rows.map((row) => row['pv benefits'])).toEqual(near([due, due / 1.1, 1]));
});

test('a form in the census does not settle which of two pensions it is', () => {
  const two = { amount: [1, 1], form: ['annuity certain', 'annuity certain'], term: [10, 5] };
  expect(refused(two, { age: 61, form: 'annuity certain' })).toMatch(/cannot tell how/);
});

test('a column is needed only of those who take the branch that reads it', () =>
  expect(worth({ ...CERTAIN, 'start age': 'IF([early]=1,[from],62)' }, { age: 65, early: 2, from: '-' })).toBe(7));
