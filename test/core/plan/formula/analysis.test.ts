/** What the engine concludes about a formula, to save work, must never change a figure or hide a mistake. */
import { keyed, records, refusal } from '../../../support/call';
import { sum } from '../../../support/close';
import { basis, member, near, pairs, plan, table } from '../blocks';
import { DATED, mistakeIn } from './support';

test.each([
  'age+-70',
  'service-age',
  '1-pay',
  '-2*age',
  'age*-2',
  'age/-2',
  '-60/age',
  'MIN(age,-1)',
  'MIN(-1,age)',
  'MAX(1-pay,-5)',
  'IF(age>50,-1,1)',
  'IF(age>70,1,-1)',
  '0.5-(age>50)',
  '(age>70)-0.5',
  '1-ABS(1-age)',
  'MIN(age,2)*MIN(age,2)-MIN(age,5)',
  '1-(MIN(age,1)+MIN(age,1))',
  '1-MAX(MIN(age,2),0.5)',
  '1-(MIN(age,1)-(age>70)+0.5)',
  '1-1/MIN(age,0.5)',
  'INT(1-age)',
  'ROUND(1-age,0)',
  'SUM_OF(-1)',
  'AT_EXIT(1-service)',
  'CAREER_AVERAGE(-pay,0)',
  'CAREER_AVERAGE(pay,-9000)',
])('%s is refused as negative', (amount) => expect(mistakeIn(amount)).toMatch(/which is negative/));

test('so is an amount that a table or the census makes negative', () => {
  expect(mistakeIn('3-scale', pairs('service', 'scale', { 0: 1, 10: 4 }))).toMatch(/negative/);
  expect(mistakeIn('3-TIERS(scale)', pairs('service', 'scale', { 0: 1, 10: 2 }))).toMatch(/negative/);
  expect(refusal('VALUATION', 0, plan({ amount: '[x]' }), basis(), member(45, 15, { x: -1 }))).toMatch(/negative/);
});

describe('members of one age and service', () => {
  const census = table(
    { age: 58, service: 10, pay: 100, accrued: 50, count: 3, x: 1 },
    { age: 58, service: 10, pay: 300, accrued: 10, count: 1, x: 5 },
    { age: 58, service: 20, pay: 200, accrued: 70, count: 2, x: 2 },
    { age: 59, service: 10, pay: 200, accrued: 70, count: 5, x: 2 },
  );
  const [header, ...rows] = census;

  test.each([
    ...[
      'pay*service+[accrued]+5',
      'pay*pay',
      'pay*[accrued]',
      '2*(pay*pay)',
      'pay+pay*pay',
      '1000/pay',
      'pay/[accrued]',
      'MIN(pay,200)',
      'MIN(pay,200)/2',
      'pay*[x]',
      'IF(pay>200,pay,0)',
      'IF(age>50,pay*pay,pay)',
      'SUM_OF(pay,pay/1000)',
      'AVERAGE_OF(pay*pay,2)',
      'CAREER_AVERAGE(pay,[accrued]*pay)',
      'ACCRUAL_CHANGE(MIN(pay,200)*service,-50%)',
    ].map((amount) => ({ amount })),
    { amount: 'pay', condition: 'pay>200' },
    { amount: 'pay', 'start age': '60+pay/100' },
    { amount: 'pay', form: 'annuity certain', term: 2, 'pension growth': 'pay/1000' },
    { amount: 'pay', form: 'life annuity', 'annuity factor': 'pay' },
    { amount: 'pay*service', earned: 'MIN(pay,200)*service', attribution: 'benefit formula' },
    { amount: ['pay', 'pay*pay'] },
    { amount: 'pay', 'member contribution': 'IF(pay>200,2%,1%)' },
    { amount: 'pay', 'member contribution': '3%*MIN(pay,200)' },
    { amount: 'pay', 'member contribution': '3%*pay' },
  ])('are worth together what they are alone: %j', (keys) => {
    const value = (members: unknown[][]) => keyed('VALUATION', 0.02, plan(keys), basis(), [header, ...members]);
    const alone = rows.map((row) => value([row]));
    const together = value(rows);
    for (const key of ['pv past service', 'pv future service', 'pv member contributions'].filter((k) => k in together))
      expect(together[key]).toBeCloseTo(sum(alone.map((one) => one[key])), 7);
  });
});

test.each([
  ['3%', 3],
  ['3%*pay', 3],
  ['[pay]*3%', 3],
  ['3%*MIN(pay,50)', 1.5],
  ['3%*MAX(200,pay)', 6],
  ['(pay-50)/100', 0.5],
  ['(1+pay)/1000', 0.101],
  ['0.5/pay', 0.5],
  ['3%*MIN(pay,50)/pay', 1.5],
  ['3%*MIN(50,pay)', 1.5],
  ['(150-pay)/100', 0.5],
  ['IF(pay>50,2%,1%)', 2],
  ['IF(age>70,0,pay/200)', 0.5],
  ['IF(age<70,pay/200,0)', 0.5],
  ['2%*(pay>50)', 2],
  ['2%*(pay>=50)*(pay=100)', 2],
  ['2%*AND(pay>50,age>1)*OR(pay>50,age>70)', 2],
  ['ROUND(pay/300,1)', 0.3],
])("a member's contribution of %s is a share of pay, unless it is in proportion to pay", (formula, paid) => {
  const rules = plan({ amount: 1, 'member contribution': formula });
  expect(keyed('VALUATION', 0, rules, basis(), member(59, 1))['pv member contributions']).toBeCloseTo(paid, 10);
});

describe('for an entrant, who has no census row', () => {
  const args = (amount: string) => {
    const assumed = basis({ 'entry age': 58, entrants: 1, 'entrant pay': 100, 'entrant years': 1 });
    return ['VALUATION', 0, plan({ amount }), assumed, member(59, 1, { x: 1, y: 1 })] as const;
  };

  test.each([
    ['pay*service+[x]', 200],
    ['pay*service-[x]*[y]', 200],
    ['MAX([x],pay*service)', 200],
    ['2*([x]/2+SUM_OF(1))', 4],
    ['pay*service+IF(age>50,[x],[y])', 200],
    ['CAREER_AVERAGE(pay,[x])', 100],
  ])('a balance, an offset or a guarantee is 0: %s', (amount, expected) =>
    expect(keyed(...args(amount))['pv entrants']).toBeCloseTo(expected, 8),
  );

  test.each([
    'pay*service*[x]',
    'pay+[x]',
    'pay*service*[x]+[x]',
    'pay*service+IF([x]>1,5,0)',
    'pay*service+5/[x]',
    'pay*service+([x]="A")',
    'CAREER_AVERAGE([x],0)',
  ])('any other column must be given: %s', (amount) => expect(refusal(...args(amount))).toMatch(/entrant/));
});

test('a member who takes no branch that fails has a figure, and one who does is named', () => {
  const census = table(...[2, 0, 4].map((x, at) => ({ id: `m${at}`, age: 59, service: 1 + at, pay: 100, x })));
  const value = (amount: string) => ['VALUATION_BY_MEMBER', 0, plan({ amount }), DATED, census] as const;
  expect(records(...value('IF([x]>0,8/[x],1)')).map((row) => row['pv benefits'])).toEqual([4, 1, 2]);
  for (const amount of ['8/[x]', 'MIN(1,8/[x])', '1+(8/[x]>1)', '1+(8/[x]=1)', '1+(8/[x]>pay)', 'IF(8/[x]>1,1,2)'])
    expect(refusal(...value(amount))).toMatch(/id "m1".*divides by zero/);
});

test.each(['8/ABS(service-2)', '(service-2.5)^0.5', 'DATE(900*service,1,1)', 'scale(service)'])(
  '%s, which fails for one member of several, is an error that names them',
  (amount) => {
    const census = table(...[3, 1, 4].map((service) => ({ id: `m${service}`, age: 59, service, pay: 100 })));
    const rules = plan({ amount }, ...(/scale/.test(amount) ? [pairs('age', 'scale', { 3: 1 })] : []));
    expect(refusal('VALUATION_BY_MEMBER', 0, rules, DATED, census)).toMatch(/id "m1"/);
  },
);

test.each([
  ['CAREER_AVERAGE(pay,[x])*service', 100],
  ['[x]+SUM_OF(pay/10)', 10],
  ['2*[x]+pay+SUM_OF(pay/10)', 5],
])('in a gain and loss, the account in %s is expected to grow by its credit', (amount, credit) => {
  const census = (years: number) => member(57 + years, 5 + years, { id: 'a', x: 500 + years * credit });
  const accounts = [
    ['opening fund', 0],
    ['fund return', 0],
    ['normal contributions', 0],
    ['benefits', 0],
  ];
  const gains = keyed('CENSUS_GAIN_LOSS', 0, plan({ amount }), basis(), census(0), census(1), accounts, 0);
  expect([gains['exit gain'], gains['pay gain']]).toEqual(near([0, 0]));
});
