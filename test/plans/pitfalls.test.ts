// Inputs on which a valuation can easily go wrong with no error, each with its right value, through the built bundle.
import { expectClose, sum } from '../support/close';
import { basis, byAge, FINAL_PAY, keyed, member, owed, plan, records, refusal, table, value, worth } from './support';

const FLAT = { 'benefit base': 'flat' };
const refused = (rules: any, census: any, assumed = basis()) => refusal('VALUATION', 0, rules, assumed, census);

describe('attribution', () => {
  test('a scale that is entered as a factor is earned with service', () => {
    const years = table(...Array.from({ length: 41 }, (_, service) => ({ service, scale: service })));
    for (const rules of [
      plan({ 'benefit base': 'final pay', 'retirement factor': 'scale' }, years),
      plan({ 'benefit base': 'final pay', 'retirement factor': 'service' }),
    ]) {
      expectClose(owed(rules, member(25, 3, 100), 'benefit formula')[0], 300);
      expectClose(value('MINIMUM_FUNDING', 0, rules, basis(), member(25, 3, 100)), 300);
    }
  });

  test('a factor of at most 1 on a growing benefit is graded vesting', () => {
    const rules = plan(
      { ...FINAL_PAY, factor: 'vested' },
      table({ service: 0, vested: 0.5 }, { service: 20, vested: 1 }),
    );
    expectClose(owed(rules, member(25, 3, 100), 'benefit formula')[0], 300);
  });

  test.each([
    ['one table', plan({ ...FLAT, multiple: 'sums' }, table({ service: 10, sums: 400 }, { service: 20, sums: 500 }))],
    [
      'two bands',
      plan({
        'benefit base': ['flat', 'flat'],
        multiple: [400, 500],
        'minimum service': [10, 20],
        'service below': [20],
      }),
    ],
    ['two layers', plan({ 'benefit base': ['flat', 'flat'], multiple: [400, 100], 'minimum service': [10, 20] })],
    ['a formula', plan({ amount: 'IF(service>=20,500,IF(service>=10,400,0))' })],
  ])('400 after 10 years and 500 after 20 is the same as %s', (_, rules) => {
    expectClose(owed(rules, member(30, 5, 1), 'benefit formula')[0], 200);
    expectClose(owed(rules, member(40, 15, 1), 'benefit formula')[0], 450);
  });
});

describe('part years and tables by service', () => {
  test('a rate by service runs for one year of service', () => {
    const assumed = basis(
      {},
      table({ service: 0, withdrawal: 0.2 }),
      byAge(20, 59, () => ({ withdrawal: 0 })),
    );
    expectClose(worth(plan({ ...FLAT, 'paid on': 'retirement' }), member(30 + 1 / 12, 0, 1), assumed), 0.8);
  });

  test('a gap in a table by service is not filled from elsewhere', () => {
    const scale = table(...[1, 1.5, 2].map((figure, at) => ({ service: 5 * at, 'pay scale': figure })));
    expectClose(worth(plan({ 'benefit base': 'final pay' }), member(50, 6, 100), basis({}, scale)), 400 / 3);
  });

  test('a first row of noughts is a row', () => {
    const scale = table({ service: 0, scale: 0 }, { service: 30, scale: 30 });
    expectClose(worth(plan({ 'part years': 'prorate', amount: 'scale' }, scale), member(59, 14, 1)), 15);
  });

  test('tiers that start at 1 are asked about', () => {
    const rates = [
      { service: 1, rate: 1 },
      { service: 11, rate: 1.1 },
    ];
    const keys = { 'benefit base': 'flat', 'multiple per year': 'rate', tiers: 'yes' };
    expect(refused(plan(keys, table(...rates)), member(59, 14, 1))).toMatch(/first year/);
    expectClose(worth(plan(keys, table({ service: 0, rate: 0 }, ...rates)), member(59, 14, 1)), 14.4);
  });

  test.each([2, 4, 6, 8, 10])('with %i months to go, those who leave halfway pay nothing that day', (months) => {
    const rules = plan({ ...FINAL_PAY, 'contribution frequency': 12 });
    const assumed = basis(
      { 'years run from': 'valuation date', 'exit timing': 'middle' },
      table({ age: 59, withdrawal: 0.6 }),
    );
    const values = keyed('VALUATION', 0, rules, assumed, member(60 - months / 12, 1, 12));
    expectClose(values['pv pay'], months / 2 + (months / 2) * (1 - (0.6 * months) / 12));
  });

  test('continuous exits earn the year’s cost only until they leave', () => {
    const assumed = basis(
      { 'exit timing': 'continuous' },
      byAge(58, 59, () => ({ withdrawal: 0.1 })),
    );
    // The mean time in service over the year, with exits spread evenly over each year of age.
    const expected = (0.5 * (0.95 + 0.9)) / 2 / 0.95 + (0.5 * (0.9 + 0.855)) / 2 / 0.95;
    expectClose(owed(plan({ amount: 'service' }), member(58.5, 10.5, 1), 'straight line', assumed)[1], expected, 1e-9);
  });

  test('a constant force holds in a part year', () => {
    const assumed = basis({ 'exit timing': 'continuous', 'exit rates': 'forces' }, table({ age: 59, withdrawal: 0.5 }));
    expectClose(worth(plan({ ...FLAT, 'paid on': 'retirement' }), member(59.5, 1, 1), assumed), Math.exp(-0.25));
  });

  test('a part year has a part year’s cost', () => {
    const values = keyed('VALUATION', 0, plan(FINAL_PAY), basis(), member(59 + 11 / 12, 30, 100), null, true);
    expectClose(values['level premium cost'], 100 * (30 + 1 / 12), 1e-9);
  });

  test('one who retires at once is not in the payroll', () => {
    const census = table({ age: 40, service: 10, pay: 100 }, { age: 62, service: 10, pay: 100 });
    const values = keyed('VALUATION', 0, plan(FINAL_PAY), basis(), census);
    expectClose(values['unit credit cost'] / values.payroll, 1);
  });

  test('continuous exits meet a threshold within the year', () => {
    const rules = plan({ ...FLAT, multiple: 1000, 'minimum service': 3, 'paid on': 'withdrawal' });
    const assumed = basis({ 'exit timing': 'continuous' }, table({ age: 59, withdrawal: 0.1 }));
    expectClose(worth(rules, member(59, 2.6, 1), assumed), 60, 1e-9);
  });
});

describe('a key has its effect or is refused', () => {
  test('the multiplier acts on deaths in service', () => {
    const rules = plan({ ...FLAT, multiple: 1000, 'paid on': 'death' });
    const assumed = basis({ mortality: 'JP23M', 'mortality in service': 'yes', 'mortality multiplier': 0.5 });
    expect(worth(rules, member(59, 1, 1), assumed)).toBeCloseTo(2.825, 2);
  });

  test('a cap on service stops points', () => {
    const rules = plan({ 'benefit base': 'points', 'points per year': 10, 'service cap': 30 });
    expectClose(worth(rules, member(50, 30, 1, { accrued: 300 })), 300);
    expectClose(worth(rules, member(50, 27, 1, { accrued: 270 })), 300);
  });

  test.each([{ benefit: 'other' }, { form: 'life annuity' }, { 'start age': 65 }])(
    '%j on an active row points to groups',
    (terms) => {
      expect(refused(plan(FINAL_PAY), member(50, 20, 100, terms))).toMatch(/row 2.*group/);
    },
  );

  test('an annuity factor values a pensioner', () => {
    const rules = plan({ ...FLAT, form: 'life annuity', 'annuity factor': 10 });
    const census = table({ status: 'pensioner', age: 65, pension: 100 });
    expectClose(worth(rules, census, basis({ mortality: 'JP23M' })), 1000);
  });

  test('a cap comes after a change in accrual', () => {
    expectClose(worth(plan({ ...FINAL_PAY, cap: 2000, 'future accrual change': 0.3 }), member(40, 10, 100)), 2000);
  });

  test('a change in accrual acts on the year’s cost of accrued benefits', () => {
    const rules = plan({ ...FINAL_PAY, 'future accrual change': -0.5 });
    expectClose(
      owed(rules, member(57, 10, 100), 'accrued benefit', basis({ 'pay growth': 0.25 }))[1],
      125 * 10.5 - 1000,
    );
  });

  test.each(['factor', 'withdrawal factor'])('a %s of 0 beside an amount is not taken for 1', (key) => {
    expect(refused(plan({ amount: 100, [key]: 0 }), member(50, 10, 1))).toMatch(/gave #VALUE!.*factor/);
  });

  test('a pay credit of 5 for 5% is warned of', () => {
    const rules = plan({ 'benefit base': 'cash balance', 'pay credit': 5 });
    const findings = records('CHECK_DATA', rules, basis(), member(50, 20, 4_000_000, { accrued: 500 }));
    expect(findings.filter(({ message }) => /pay credit/.test(message)).map(({ level }) => level)).toEqual(['warning']);
  });

  test('one accrued figure is not counted twice', () => {
    const rules = plan({
      'benefit base': ['points', 'points'],
      'points per year': [20, 30],
      'unit price': [10_000, 10_000],
    });
    expect(refused(rules, member(50, 20, 1, { accrued: 500 }))).toMatch(/gave #VALUE!.*amount/);
  });

  test.each([
    ['unit price', { 'benefit base': ['points', 'points'], 'points per year': [20, 20], 'unit price': [10_000] }],
    [
      'interest credit',
      { 'benefit base': ['cash balance', 'cash balance'], 'pay credit': [0.05, 0.05], 'interest credit': [0.02] },
    ],
  ])('%s for only the first of two benefits is refused', (key, keys) => {
    const rules = plan({ ...keys, 'paid on': ['retirement', 'death'] });
    expect(refused(rules, member(50, 20, 1, { accrued: 500 }))).toMatch(new RegExp(`gave #VALUE!.*${key}`));
  });

  test.each(['', 0])('a married share of %j, which may be a blank, is refused', (blank) => {
    const rules = plan({ ...FLAT, form: 'life annuity', 'spouse share': 0.5 });
    expect(refused(rules, member(50, 20, 1), basis({ mortality: 'JP23M', 'married share': blank }))).toMatch(
      /gave #VALUE!.*married share/,
    );
  });
});

describe('pensions that have been awarded', () => {
  const TEN_YEARS = plan({ ...FLAT, form: 'annuity certain', term: 10, 'start age': 60 });

  test('a blank guarantee is the plan’s for a deferred member, and a 0 is asked about', () => {
    const rules = plan({ ...FLAT, form: 'life annuity', guarantee: 15, 'start age': 60 });
    const lives = basis({}, table({ age: 59, qx: 0.5 }, { age: 60, qx: 1 }));
    const census = (guarantee: unknown) => table({ status: 'deferred', age: 59, pension: 100, guarantee });
    expectClose(worth(rules, census(''), lives), 0.5 * 1500);
    expect(refused(rules, census(0), lives)).toMatch(/gave #VALUE!.*guarantee/);
  });

  test('payments that were never made are still owed', () => {
    expectClose(worth(TEN_YEARS, table({ status: 'deferred', age: 63, pension: 100 })), 1000);
  });

  test('the next payment keeps its date', () => {
    const census = table({ status: 'pensioner', age: 65.5, pension: 100 });
    expectClose(worth(TEN_YEARS, census), 400);
    expectClose(worth(TEN_YEARS, census, basis(), 0.1), 100 * sum([0.5, 1.5, 2.5, 3.5].map((time) => 1.1 ** -time)));
  });

  test('a balance with no service is protected', () => {
    const rules = plan({ 'benefit base': 'cash balance', 'pay credit': 0.05 });
    expectClose(value('MINIMUM_FUNDING', 0, rules, basis(), member(40, 0, 100, { accrued: 5000 })), 5000);
  });

  test('a flat curve gives what its rate does', () => {
    const rules = plan({ 'retirement age': 65, ...FLAT, form: 'life annuity', frequency: 6 });
    const assumed = basis({ mortality: 'SULT', 'annuity method': 'woolhouse3' });
    const curve = table({ term: 1, rate: 0.05 }, { term: 30, rate: 0.05 });
    const census = table({ status: 'pensioner', age: 65, pension: 1 });
    expect(worth(rules, census, assumed, curve as any)).toBeCloseTo(13.128716, 6);
  });
});

describe('years of birth, and entrants', () => {
  const PENSION = plan({ ...FLAT, form: 'life annuity' });
  const improving = (keys: object, ...rows: { age: number; qx: number }[]) =>
    basis({ 'improvement rate': 0.1, 'base year': 2020, ...keys }, table(...rows));

  test('the year of birth is that of the birth date, however the age is rounded', () => {
    const assumed = improving(
      { 'valuation date': '2025/12/31', 'age convention': 'nearest' },
      { age: 66, qx: 0.5 },
      { age: 67, qx: 1 },
    );
    const census = table({ status: 'pensioner', 'birth date': '1960/3/1', pension: 1 });
    expectClose(worth(PENSION, census, assumed), 2 - 0.5 * 0.9 ** (1960 + 66 - 2020));
  });

  test('each intake has its own mortality', () => {
    const entrants = {
      'valuation date': '2025/1/1',
      'entry age': 59,
      entrants: 1,
      'entrant pay': 1,
      'entrant years': 3,
    };
    const assumed = improving(entrants, { age: 60, qx: 0.5 }, { age: 61, qx: 1 });
    // Those who join in 2026 are 60 in 2027.
    const expected = sum([2027, 2028, 2029].map((year) => 2 - 0.5 * 0.9 ** (year - 2020)));
    expectClose(keyed('VALUATION', 0, PENSION, assumed, member(59, 1, 1))['pv entrants'], expected);
  });

  test('a projection has as many intakes as the valuation', () => {
    const assumed = basis({
      'entry age': 30,
      entrants: 1,
      'entrant pay': 100,
      'entry timing': 'now',
      'entrant years': 1,
    });
    const rows = records('PROJECT_VALUATION', 0.02, plan(FINAL_PAY), assumed, member(40, 10, 100), 3);
    expect(rows.slice(1).map(({ members }) => members)).toEqual([2, 2, 2]);
  });

  test('a fund goes on by entry age once the entrants run out', () => {
    const assumed = basis({ 'entry age': 30, entrants: 1, 'entrant pay': 100, 'entrant years': 2 });
    const rules = plan({ 'benefit base': 'final pay', 'multiple per year': 0.1 });
    const projection = records('PROJECT_VALUATION', 0, rules, assumed, member(40, 10, 100), 5);
    const years = records('PROJECT_FUND', 0, 'entry age', table(...projection), 100, 5);
    // At 0% the rate is 10%, of a payroll of 300 once both intakes have come.
    expectClose(years[4]['normal contribution'], 30);
  });

  test('a flat benefit needs no pay', () => {
    expectClose(owed(plan({ ...FLAT, 'multiple per year': 10 }), member(50, 20), 'straight line')[0], 200);
  });
});
