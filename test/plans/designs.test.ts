// Designs from published rules, through the built bundle. Each figure is worked out by hand in the test.
import { expectClose, sum } from '../support/close';
import {
  basis,
  byAge,
  FINAL_PAY,
  grid,
  keyed,
  member,
  owed,
  plan,
  records,
  refusal,
  table,
  value,
  worth,
} from './support';

describe('pay and service', () => {
  test('monthly pay: the benefit rests on one month, and contributions on twelve', () => {
    const rules = plan({ ...FINAL_PAY, 'pay period': 'month', 'contribution frequency': 12 });
    const rate = value('ENTRY_AGE_RATE', 0.02, rules, basis(), 22, 300_000);
    expect(rate).toBeCloseTo(0.0558288, 7);
    const values = keyed('VALUATION', 0.02, rules, basis(), member(40, 18, 300_000));
    expect(values.payroll).toBe(3_600_000);
    expect(values['pv past service'] + values['pv future service'] - rate * values['pv pay']).toBeCloseTo(4_350_007, 0);
  });

  test('月割 interpolates a scale, and steps do not', () => {
    const scale = table({ service: 13, scale: 7.6 }, { service: 14, scale: 8.3 });
    const leaving = (partYears: string) =>
      records(
        'LEAVING_BENEFITS',
        plan({ 'part years': partYears, 'benefit base': 'final pay', multiple: 'scale' }, scale),
        basis(),
        member(45, 13.5, 300_000),
      )[0].amount;
    expectClose(leaving('prorate'), 2_385_000);
    expectClose(leaving('step'), 2_280_000);
  });

  test('tiers, as in art. 3 of the national public servants’ retirement allowance act', () => {
    const rates = table(...[1, 1.1, 1.6, 2, 1.6].map((rate, at) => ({ service: [0, 10, 15, 20, 25][at], rate })));
    const keys = { 'benefit base': 'final pay', 'multiple per year': 'rate' };
    expectClose(worth(plan({ ...keys, tiers: 'yes' }, rates), member(55, 20, 1)), 33.5);
    expectClose(worth(plan({ amount: 'pay*TIERS(rate)' }, rates), member(55, 20, 1)), 33.5);
    expectClose(worth(plan(keys, rates), member(55, 20, 1)), 1.6 * 25);
  });

  test('two kinds of points, one by rank', () => {
    const rules = plan(
      { amount: '([points]+SUM_OF(20+grade))*10000' },
      table({ '[rank]': 'A', grade: 30 }, { '[rank]': 'B', grade: 5 }),
    );
    expectClose(worth(rules, member(50, 20, 1, { points: 500, rank: 'A' })), 10_000_000);
    expectClose(worth(rules, member(50, 20, 1, { points: 500, rank: 'ｂ' })), 7_500_000);
    expect(refusal('VALUATION', 0, rules, basis(), member(50, 20, 1, { points: 500, rank: 'C' }))).toMatch(
      /row 2.*"C"/,
    );
  });

  test('an offset for 中退共', () => {
    const rules = plan({ amount: 'MAX(0, pay*service-[offset]-120000*years)' });
    expectClose(worth(rules, member(50, 20, 300_000, { offset: 2_000_000 })), 5_800_000);
    expect(worth(rules, member(50, 20, 300_000, { offset: 20_000_000 }))).toBe(0);
  });

  test('a transitional guarantee', () => {
    const rules = plan({ amount: 'MAX(pay*service,[minimum])' });
    expectClose(worth(rules, member(59, 29, 300_000, { minimum: 12_000_000 })), 12_000_000);
    expectClose(worth(rules, member(59, 29, 300_000, { minimum: 1_000_000 })), 9_000_000);
  });

  test('a guarantee is not checked as if it were today’s benefit', () => {
    const census = member(50, 20, 300_000, { 移行時要支給額: 1_000_000 });
    const findings = records('CHECK_DATA', plan({ amount: 'MAX(pay*service,[移行時要支給額])' }), basis(), census);
    expect(findings.filter(({ column }) => column === '移行時要支給額').map(({ level }) => level)).toEqual(['note']);
  });

  test('retirement raised to 65, with the benefit frozen at 60', () => {
    const rules = plan({ 'retirement age': 65, amount: 'AT_AGE(pay*service,60)' });
    const falling = basis(
      {},
      byAge(50, 65, (age) => ({ 'pay scale': age < 60 ? 1 : 0.7 })),
    );
    expectClose(worth(rules, member(50, 20, 400_000), falling), 12_000_000);
    expect(refusal('VALUATION', 0, rules, falling, member(62, 32, 280_000))).toMatch(/census/);
  });

  test('a rule of 80', () => {
    const rules = plan({
      'benefit base': 'flat',
      multiple: 100,
      'paid on': 'withdrawal',
      condition: 'age+service>=80',
    });
    expectClose(
      worth(
        rules,
        member(58, 19, 1),
        basis(
          {},
          byAge(58, 59, () => ({ withdrawal: 0.1 })),
        ),
      ),
      9,
    );
  });

  test('service since a later date', () => {
    const rules = plan({ amount: 'YEARS_SINCE([joined])+1000*YEARS_SINCE(DATE(2030,4,1))' });
    const assumed = basis({ 'valuation date': '2025/3/31' });
    expectClose(worth(rules, member(50, 20, 1, { joined: '2020/10/1' }), assumed), 14.5 + 5000);
  });

  test('a fixed date counts no time before entry, and a deemed date of hire does', () => {
    const assumed = basis({ 'valuation date': '2025/3/31' });
    const person = member(50, 1, 1, { deemed: '2000/4/1' });
    expectClose(worth(plan({ amount: 'YEARS_SINCE(DATE(2000,4,1))' }), person, assumed), 11);
    expectClose(worth(plan({ amount: 'YEARS_SINCE([deemed])' }), person, assumed), 35);
  });

  test('a fifth cause has its own rates, factor and column of cash flows', () => {
    const rules = plan({ ...FINAL_PAY, 'withdrawal factor': 0.5, 'involuntary factor': 1.2 });
    const assumed = basis({}, table({ age: 59, withdrawal: 0.1, involuntary: 0.2 }));
    const [year] = records('BENEFIT_CASH_FLOWS', 0, rules, assumed, member(59, 9, 10));
    expectClose(year.withdrawal, 5);
    expectClose(year.involuntary, 24);
    expectClose(year.retirement, 70);
  });
});

describe('groups', () => {
  const RULES = plan({
    group: ['総合職', '一般職'],
    'benefit base': ['final pay', 'final pay'],
    'multiple per year': [1, 0.5],
  });
  const CENSUS = table(
    { group: '総合職', age: 50, service: 20, pay: 300_000, site: 'Osaka' },
    { group: '一般職', age: 50, service: 20, pay: 200_000, site: 'Osaka' },
  );

  test('each gets its own benefit, and subtotals add up', () => {
    const rows = records('VALUATION_BY_MEMBER', 0, RULES, basis(), CENSUS);
    expect(rows.map((row) => row['pv past service'] + row['pv future service'])).toEqual(
      [9_000_000, 3_000_000].map((figure) => expect.closeTo(figure, 6)),
    );
    const past = grid('VALUATION', 0, RULES, basis(), CENSUS, null, null, 'group').find(
      ([key]) => key === 'pv past service',
    );
    expect(past!.slice(1).sort((a, b) => a - b)).toEqual([2e6, 6e6, 8e6].map((figure) => expect.closeTo(figure, 6)));
  });

  test('keys of the whole plan, and a basis, may differ between them', () => {
    const rules = plan({
      'retirement age': [60, 51],
      group: ['総合職', '一般職'],
      amount: ['pay*service', 'pay*service'],
    });
    const assumed = basis({ group: ['総合職', '一般職'], 'pay growth': [0.01, 0.5] });
    expectClose(worth(rules, CENSUS, assumed), 300_000 * 1.01 ** 9 * 30 + 200_000 * 21);
  });

  test('a member of an unknown group is refused', () => {
    expect(refusal('VALUATION', 0, RULES, basis(), member(50, 20, 1, { group: '総合' }))).toMatch(/row 2.*総合/);
  });
});

describe('retirement dates', () => {
  const ON = basis({ 'valuation date': '2025/3/31' });
  const person = (more = {}) => table({ 'birth date': '1965/7/15', 'hire date': '1988/4/1', pay: 400_000, ...more });

  test('at the end of the fiscal year', () => {
    const rules = plan({ ...FINAL_PAY, 'retirement date': 'fiscal year end' });
    expectClose(worth(rules, person(), ON), 15_200_000);
    expectClose(owed(rules, person(), 'straight line', ON)[1], 400_000);
  });

  test.each([
    [{ 'retirement date': 'birthday' }, 4],
    [{ 'retirement date': 'month end' }, 4],
    [{ 'retirement date': 'fiscal year end', 'fiscal year end month': 12 }, 9],
  ])('under %j there are %i more months', (keys, months) => {
    expectClose(worth(plan({ ...FINAL_PAY, ...keys }), person(), ON), 400_000 * (37 + months / 12));
  });

  test('someone born on 1 April reaches the legal age in the fiscal year before', () => {
    const rules = plan({ ...FINAL_PAY, 'retirement date': 'fiscal year end' });
    expectClose(worth(rules, person({ 'birth date': '1966/4/1' }), ON), 400_000 * 38);
    expectClose(worth(rules, person({ 'birth date': '1966/4/2' }), ON), 400_000 * 39);
  });

  test.each([{}, { 'start age': 60 }])('a pension began on the day of retirement: %j', (keys) => {
    const rules = plan({ 'retirement date': 'fiscal year end', amount: 1, form: 'annuity certain', term: 10, ...keys });
    const pensioner = table({ status: 'pensioner', 'birth date': '1965/7/15', pension: 1 });
    expectClose(worth(rules, pensioner, basis({ 'valuation date': '2026/3/31' })), 10);
    expectClose(worth(rules, pensioner, basis({ 'valuation date': '2028/3/31' })), 8);
  });

  test('leaving between the birthday and the day of retirement is withdrawal', () => {
    const rules = plan({ 'retirement date': 'fiscal year end', amount: 100, 'withdrawal factor': 0.7 });
    const leaving = (date: string) =>
      records('LEAVING_BENEFITS', rules, basis({ 'valuation date': date }), person())[0].amount;
    expect([leaving('2025/12/31'), leaving('2026/3/31')]).toEqual([70, 100]);
  });

  test('a member’s own age or date comes first', () => {
    expectClose(worth(plan(FINAL_PAY), member(50, 20, 1, { 'retirement age': 63 })), 33);
    expectClose(worth(plan(FINAL_PAY), person({ 'retirement date': '2026/9/30' }), ON), 400_000 * 38.5);
  });
});

describe('attribution', () => {
  test('capped service is earned in the last years before retirement', () => {
    const rules = plan({ 'retirement age': 62, ...FINAL_PAY, 'paid on': 'retirement', 'service cap': 16 });
    expect(owed(rules, member(40, 10, 100), 'last years')).toEqual([0, 0]);
    expect(owed(rules, member(50, 20, 100), 'last years')).toEqual([expect.closeTo(400, 6), expect.closeTo(100, 6)]);
  });

  test('accrued benefits may rest on pay already earned', () => {
    const rules = plan({ 'retirement age': 63, amount: 'AVERAGE_OF(pay,2)*service' });
    const scale = byAge(60, 62, (age) => ({ 'pay scale': 100 * 1.1 ** (age - 60) }));
    const accrued = (pay: string) =>
      owed(rules, member(62, 2, 121), 'accrued benefit', basis({ 'accrued pay': pay }, scale))[0];
    expectClose(accrued('last year'), 210);
    expectClose(accrued('this year'), 231);
  });

  test('a plan’s own formula for what is earned comes first', () => {
    const rules = plan({ amount: 'pay*service', earned: 'pay*service*service/30' });
    expectClose(owed(rules, member(45, 15, 100), 'benefit formula')[0], 750);
  });
});

describe('years from the valuation date', () => {
  const RATES = byAge(57, 59, (age) => ({ withdrawal: (age - 56) / 10, 'pay scale': age - 47 }));
  const assumed = (from: string, more = {}) => basis({ 'years run from': from, 'pay growth': 0.02, ...more }, RATES);

  test('each step takes the rates of its whole age, times its length', () => {
    const values = keyed('VALUATION', 0.05, plan(FINAL_PAY), assumed('valuation date'), member(58.25, 10.5, 110));
    const nextPay = 120 * 1.02;
    expectClose(
      values['pv past service'] + values['pv future service'],
      (0.2 * 110 * 11.5) / 1.05 + (0.8 * nextPay * 12.25) / 1.05 ** 1.75,
    );
    expectClose(values['pv pay'], 110 + (0.8 * nextPay * 0.75) / 1.05);
  });

  test('at whole ages it agrees with years from birthdays', () => {
    const [first, second] = ['valuation date', 'birthday'].map((from) =>
      worth(plan(FINAL_PAY), member(57, 5, 100), assumed(from), 0.03),
    );
    expectClose(first, second);
  });

  test('an average over months ends at the exit', () => {
    const rules = plan({ amount: 'AVERAGE_OF(pay,1)' });
    const average = (over: string) =>
      worth(
        rules,
        member(58.5, 10, 100),
        basis({ 'years run from': 'valuation date', 'pay growth': 0.1, 'average pay over': over }),
      );
    expectClose(average('months'), 105);
    expectClose(average('years'), 110);
  });

  test('pay grows by calendar year', () => {
    const growth = table({ year: 2026, 'pay growth': 0.1 }, { year: 2027, 'pay growth': 0.2 });
    const byYear = basis({ 'valuation date': '2025/3/31', 'pay growth': 0.01 }, growth);
    expectClose(worth(plan({ amount: 'pay' }), member(56, 1, 100), byYear), 100 * 1.1 * 1.2 * 1.01);
  });
});

describe('members’ contributions', () => {
  test.each([0.03, '3%*MIN(pay,1000)'])('the employer’s cost is net of %j', (share) => {
    const rules = plan({ 'benefit base': 'final pay', 'multiple per year': 0.1, 'member contribution': share });
    expectClose(value('ENTRY_AGE_RATE', 0, rules, basis(), 30, 100), 0.07);
    expectClose(owed(rules, member(50, 20, 100), 'straight line')[1], 7);
    expectClose(keyed('VALUATION', 0, rules, basis(), member(50, 20, 100))['pv member contributions'], 30);
  });
});

describe('mortality by status', () => {
  const qx = (column: string, first: number) => table({ age: 63, [column]: first }, { age: 64, [column]: 1 });
  const ORDINARY = qx('qx', 0.5);
  const pension = (keys = {}) => plan({ 'benefit base': 'flat', form: 'life annuity', ...keys });
  const person = (status: string, more = {}) => table({ status, sex: 'male', age: 63, pension: 1, ...more });

  test('a spouse may be paid only if the member reaches the start age', () => {
    const value = (inDeferral: string) =>
      worth(
        pension({ 'start age': 64, 'spouse share': 1, 'spouse in deferral': inDeferral }),
        person('deferred'),
        basis({}, ORDINARY),
      );
    expectClose(value('no'), 0.5);
    expectClose(value('yes'), 0.75);
  });

  test('the deferred, the disabled and survivors each have their own column', () => {
    const assumed = basis(
      {},
      ORDINARY,
      table({ age: 63, 'deferred qx': 0.1 }),
      qx('disabled qx', 0.8),
      qx('spouse qx', 0.3),
    );
    expectClose(worth(pension({ 'start age': 64 }), person('deferred'), assumed), 0.9);
    expectClose(worth(pension(), person('pensioner'), assumed), 1.5);
    expectClose(worth(pension(), person('disabled'), assumed), 1.2);
    expectClose(worth(pension(), person('survivor'), assumed), 1.7);
  });

  test.each([
    ['disabled', ['disabled mortality', 'male disabled mortality', 'female disabled mortality']],
    ['survivor', ['spouse mortality', 'male spouse mortality', 'female spouse mortality']],
  ])('a built-in table serves the %s, for one sex or both', (status, [both, male, female]) => {
    const annuity = (name: string) => value('ANNUITY_DUE', 0, null, name, 63);
    const found = (keys: object, sex: string) =>
      worth(pension(), person(status, { sex }), basis({ mortality: 'SULT', ...keys }));
    expectClose(found({ [both]: 'JP23M' }, 'female'), annuity('JP23M'));
    expectClose(found({ [male]: 'JP23M', [female]: 'JP23F' }, 'male'), annuity('JP23M'));
    expectClose(found({ [male]: 'JP23M', [female]: 'JP23F' }, 'female'), annuity('JP23F'));
  });

  test('a built-in table, or none, serves in deferral', () => {
    const found = (keys: object, sex: string) =>
      worth(pension({ 'start age': 64 }), person('deferred', { sex }), basis({ ...keys }, ORDINARY));
    const bySex = { 'male deferred mortality': 'JP23M', 'female deferred mortality': 'JP23F' };
    expectClose(found({ 'deferred mortality': 'none' }, 'male'), 1);
    expectClose(found(bySex, 'male'), 1 - value('DEATH_PROBABILITY', 'JP23M', 63));
    expectClose(found(bySex, 'female'), 1 - value('DEATH_PROBABILITY', 'JP23F', 63));
  });

  test.each([{ 'spouse age': 62 }, { 'spouse birth date': '1963/3/31' }])(
    'the census gives the spouse: %j',
    (spouse) => {
      const lives = table({ age: 62, qx: 0.2 }, { age: 63, qx: 0.5 }, { age: 64, qx: 1 });
      const found = worth(
        pension({ 'spouse share': 1 }),
        person('pensioner', spouse),
        basis({ 'valuation date': '2025/3/31' }, lives),
      );
      expectClose(found, 1 + (1 - 0.5 * 0.2) + 0.8 * 0.5);
    },
  );
});

describe('reports', () => {
  const RULES = plan(
    { amount: 'points*10000*IF(cause="withdrawal",0.8,1)', form: 'annuity certain', term: 10, 'conversion rate': 0.02 },
    table({ name: 'points', formula: '[past]+SUM_OF(grade)' }),
    table({ '[rank]': 'A', grade: 30 }),
  );
  const CENSUS = table(
    { id: 'a', age: 58, service: 20, pay: 1, past: 500, rank: 'A' },
    { id: 'b', age: 40, service: 2, pay: 1, past: 60, rank: 'A' },
  );

  test('leaving benefits are today’s capital, by cause', () => {
    expect(grid('LEAVING_BENEFITS', RULES, basis(), CENSUS)).toEqual([
      ['id', 'amount'],
      ['a', 4e6],
      ['b', 480_000],
    ]);
    expect(grid('LEAVING_BENEFITS', RULES, basis(), CENSUS, 'involuntary')[1]).toEqual(['a', 5e6]);
  });

  test('a member’s report has each component at each exit', () => {
    const assumed = basis(
      {},
      byAge(40, 59, () => ({ withdrawal: 0.1 })),
    );
    const rows = records('MEMBER_REPORT', 0.02, RULES, assumed, CENSUS, 'a');
    expect(rows.map(({ points }) => points)).toEqual([530, 560, 560]);
    expectClose(sum(rows.map(({ pv }) => pv)), (0.1 * 0.8 * 530e4) / 1.02 + ((0.09 * 0.8 + 0.81) * 560e4) / 1.02 ** 2);
  });

  test('entrants take the columns that the basis gives them', () => {
    const entrants = { 'entry age': 58, entrants: 1, 'entrant pay': 1, 'entry timing': 'now', 'entrant years': 1 };
    const assumed = basis(entrants, table({ column: 'rank', 'entrant value': 'A' }));
    expectClose(keyed('VALUATION', 0.02, RULES, assumed, CENSUS)['pv entrants'], 60e4 / 1.02 ** 2);
    expect(refusal('VALUATION', 0.02, RULES, basis(entrants), CENSUS)).toMatch(/rank/);
  });
});
