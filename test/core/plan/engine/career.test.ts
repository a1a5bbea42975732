import { call, keyed, records } from '../../../support/call';
import { basis, type Keys, member, near, pairs, plan, type Rows, table } from '../blocks';

const DATE = { 'valuation date': '2025/3/31' };

describe("a member who stays past the retirement age, to the fiscal year's end", () => {
  const value = (keys: Keys, born: string, ...tables: Rows[]) => {
    const rules = plan({ 'retirement date': 'fiscal year end', 'paid on': 'retirement', ...keys });
    const census = table({ 'birth date': born, service: 10, pay: 100 });
    return records('VALUATION_BY_MEMBER', 0, rules, basis(DATE, ...tables), census)[0]['pv benefits'];
  };
  const AT_59_AND_A_HALF = '1965/9/30';

  test('meets the exits of the year before it, and no second retirement on a birthday', () => {
    const exits = table({ age: 59, withdrawal: 0.2 }, { age: 60, withdrawal: 0.9 });
    expect(value({ amount: 1 }, AT_59_AND_A_HALF, exits)).toBeCloseTo((0.8 / 0.9) * 0.9, 10);
    const onBirthday = pairs('age', 'exact retirement', { 59: 0.5 });
    expect(value({ amount: 'years' }, AT_59_AND_A_HALF, onBirthday)).toBeCloseTo(1, 10);
  });

  test('follows the pay scale as far as it goes', () => {
    const pay = (keys: Keys, scale: Record<number, number>) =>
      value({ amount: 'pay', ...keys }, AT_59_AND_A_HALF, pairs('age', 'pay scale', scale));
    const further = { 'retirement pay': 'at retirement' };
    expect([
      pay({}, { 58: 0.5, 59: 1 }),
      pay({}, { 59: 1, 60: 3 }),
      pay(further, { 59: 1, 60: 3 }),
      pay(further, { 59: 1, 60: 3, 61: 4 }),
    ]).toEqual(near([100, 150, 150, 200]));
  });

  test('is of that age at retirement, even if whole months fall short of it', () =>
    expect(value({ amount: 'age' }, '1966/4/1')).toBe(60));
});

describe('at a fractional age, with years from birthdays', () => {
  const SCALE = pairs('age', 'pay scale', { 57: 1, 58: 3, 59: 4 });
  const value = (amount: string, keys: Keys, ...tables: Rows[]) =>
    call('PV_BENEFITS', 0, plan({ amount }), basis(keys, SCALE, ...tables), 57.75, 1, 250);

  test('an exit at an age is on the pay of the year that ends there', () =>
    expect([58, 59].map((age) => value(`AT_AGE(pay,${age})`, {}))).toEqual(near([250, 300])));

  test('an average by months ends at an exit within the year', () => {
    const exits = pairs('age', 'withdrawal', { 57: 0, 58: 1, 59: 0 });
    const over = (unit: string) =>
      value('AVERAGE_OF(pay,1)', { 'exit timing': 'middle', 'average pay over': unit }, exits);
    expect([over('months'), over('years')]).toEqual(near([275, 300]));
  });

  test("a year's accrued benefits take in twelve months of pay", () => {
    const cost = (amount: string, keys: Keys) => {
      const assumed = basis({ 'average pay over': 'months', ...keys }, SCALE);
      return call('PV_BENEFITS', 0, plan({ amount, attribution: 'accrued benefit' }), assumed, 57.75, 1, 250, 'year');
    };
    const coming = 0.25 * 250 + 0.75 * 300;
    const last = 0.25 * 100 + 0.75 * 250;
    expect(cost('CAREER_AVERAGE(pay,200)*service', {})).toBeCloseTo(coming, 8);
    expect(cost('AVERAGE_OF(pay,1)*service', { 'accrued pay': 'last year' })).toBeCloseTo(2 * coming - last, 8);
  });

  test('each projected year has the contributions and the benefits that fall from then on', () => {
    const rows = records('PROJECT_VALUATION', 0, plan({ amount: 7 }), basis(), member(57.25, 1), 3);
    expect(rows.map((row) => row['pv pay'])).toEqual(near([275, 175, 75, 0]));
    expect(rows.map((row) => row.payroll)).toEqual(near([100, 100, 75, 0]));
    expect(rows.map((row) => row.benefits)).toEqual(near([0, 0, 7, 0]));
  });
});

test('continuous contributions are integrated, in a part year too', () =>
  expect(call('PV_PAY', 0.1, plan({ amount: 1, 'contribution frequency': 'continuous' }), basis(), 58.5)).toBeCloseTo(
    (1 - 1.1 ** -1.5) / Math.log(1.1),
    10,
  ));

test('members may pay nothing in some years, and pay nothing once they have retired', () => {
  const rules = plan({ amount: 1, 'member contribution': 'IF(age<59,0,2%)' });
  const paid = (age: number) => keyed('VALUATION', 0, rules, basis(), member(age, 1))['pv member contributions'];
  expect([paid(58), paid(60)]).toEqual(near([2, 0]));
});

test("a member's own entry-age rate sees a date in the plan from their own year of entry", () => {
  const census = table({ age: 58, service: 2, pay: 100 }, { age: 59, service: 3, pay: 100 });
  const values = keyed(
    'VALUATION',
    0,
    plan({ amount: 'YEARS_SINCE(DATE(2024,4,1))' }),
    basis(DATE),
    census,
    'en',
    true,
  );
  expect(values['individual entry age cost']).toBeCloseTo(3 / 4 + 2 / 4, 10);
});

test('a year on, a change in accrual is a year older, and brings no gain', () => {
  const rules = plan({ amount: 'pay*service', 'future accrual change': -0.5, 'years since change': 1 });
  const census = (years: number) => member(57 + years, 5 + years, { id: 'a' });
  const accounts = ['opening fund', 'fund return', 'normal contributions', 'benefits'].map((key) => [key, 0]);
  const gains = keyed('CENSUS_GAIN_LOSS', 0, rules, basis(), census(0), census(1), accounts, 0);
  expect([gains['opening unfunded'], gains['closing unfunded']]).toEqual(near([600, 600]));
});
