/** The rules of "Attribution" in docs/valuation.md, for a member with 15 of her 30 years served. */
import { keyed } from '../../../support/call';
import { type Keys, pairs, plan } from '../blocks';
import { DATED, woman } from './support';

const TABLES = Object.entries({
  steps: { 10: 8, 20: 20, 30: 36 },
  graded: { 10: 0.5, 20: 0.8, 30: 0.9 },
  whole: { 10: 0.5, 30: 1 },
  rate: { 0: 1, 12: 1.5, 20: 2 },
  opening: { 0: 4, 20: 8 },
});

function earned(keys: Keys, more: Keys = {}, attribution = 'benefit formula'): number {
  const named = TABLES.filter(([name]) => new RegExp(`\\b${name}\\b`).test(Object.values(keys).join()));
  const rules = plan({ attribution, ...keys }, ...named.map(([name, rows]) => pairs('service', name, rows)));
  return keyed('VALUATION', 0, rules, DATED, woman(more))['pv past service'];
}

describe('with three quarters of the minimum service', () => {
  const check = (amount: string, expected: number) =>
    expect(earned({ amount, 'minimum service': 20 })).toBeCloseTo(expected, 8);

  test.each([
    ['1000', 750],
    ['pay*service+1000', 2250],
    ['pay*(service+4)', 1800],
    ['(pay*service+400)/2', 900],
    ['(pay*service+400)-200', 1600],
    ['MAX(2400,pay*service)', 1800],
    ['MIN(1000,12*pay)', 900],
    ['ROUND(pay*service+1000,-1)', 2250],
    ['1000*OR(service>pay/4,service=1)', 750],
    ['pay*opening', 100 * (3 + 3)],
    ['10*years', 112.5],
    ['pay*AT_EXIT(service)', 2250],
    ['AVERAGE_OF(service,1)', 29 * 0.75],
    ['IF(pay>500,service,1000)', 750],
    ['1000*(service>pay/4)', 750],
    ['1000*(service=30)', 750],
  ])('what does not grow is earned as it vests: %s', check);

  test.each([
    ['pay*service+[bonus]', 1507],
    ['pay*service-[bonus]', 1493],
    ['pay*service-200', 1300],
    ['pay*service-2000', 0],
    ['MAX(300*[bonus],pay*service)', 2100],
    ['MIN(1200,pay*service)', 1200],
    ['MIN(12*pay,pay*service)', 1200],
    ['MIN(2000,pay*service)', 1500],
    ['MIN(1000,20*pay)', 1000],
  ])('a cap, a deduction and a figure from the census count in full: %s', check);

  test.each([
    ['pay*service/(age-50)', 150],
    ['service^2', 225],
    ['(service+4)*(service+2)', 19 * 17],
    ['ABS(service)', 15],
    ['ROUND(pay*service,-3)', 2000],
    ['ROUNDUP(pay*service+400,-1)', 1800],
    ['AT_AGE(pay*service,50)', 1500],
    ['[bonus]+SUM_OF(10)', 7],
    ['IF(pay>500,1,pay*service)', 1500],
    ['4000-pay*service', 1000],
    ['pay*TIERS(rate)', 1650],
    ['100+-2*service', 40],
    ['service+(70-2*service)', 40],
    ['pay*MAX(1,70-2*service)', 1000],
    ['IF(pay>1,70-2*service,service)', 10],
  ])('service is taken as it stands, and the result is held to the amount: %s', check);

  test.each([
    ['pay*steps', 1400],
    ['pay*graded', 65],
    ['pay*whole*graded', 65],
    ['pay*service*graded', 1350],
    ['pay*service*whole', 1500],
    ['pay*steps*graded', 1260],
    ['pay*service*MIN(1,service/40)', 1125],
    ['pay*service*MIN(1,0.5+service/100)', 1200],
    ['pay*service*(1-graded)', 150],
    ['pay*service*MAX(0.6,graded)', 1350],
    ['pay*service*(graded*graded)', 1215],
    ['pay*service*(graded/2+0.5)', 1425],
    ['pay*service*IF(age>50,graded,1)', 1350],
    ['pay*service*IF(service>=25,1,0.5)', 1500],
    ['pay*service*(0.5+0.5*graded)', 1425],
    ['IF(service>=20,pay*service,0.5*service*pay)', 1500],
    ['pay*service*(graded+0.5)', 1500 * 1.15],
  ])('a factor of at most 1 on what grows is taken at the exit, and any other is a scale: %s', check);

  test.each([
    ['pay*service*rate', 2250],
    ['pay*MIN(service,25)*rate', 2250],
    ['pay*MAX(service-3,0)*rate', 1800],
    ['pay*INT(service+1)*rate', 2400],
    ['pay*ROUNDDOWN(service,0)*rate', 2250],
    ['pay*service*IF(service>=20,2,1)', 1500],
    ['pay*service*(1+(service>=20))', 1500],
    ['pay*steps*rate', 1400 * (1.5 + (0.5 * 3) / 8)],
  ])('a rate on the years themselves is read at service so far: %s', check);
});

test.each([
  ['pay*INT(service)', 1550],
  ['pay*ROUNDDOWN(service,0)', 1550],
  ['500*INT(service/5)', 1550],
  ['50*INT(MAX(0,MIN(service,40)-1)*2+1)', 1500],
  ['pay*INT(MIN(service,40))', 1550],
  ['pay*INT(MAX(0,service-3))', 1250],
  ['50*INT(2*service+0.5)', 1575],
  ['INT(service^2)', 240],
  ['pay*INT(service+[bonus])', 2250],
  ['INT(pay*service/1000)', 1],
  ['INT([bonus]*service)', 108],
  ['pay*ROUND(service,0)', 1600],
])('with 15½ years, a rise from rounding service down is spread, and no other rounding: %s', (amount, expected) =>
  expect(earned({ amount }, { service: 15.5 })).toBeCloseTo(expected, 8),
);

test.each([
  ['IF(service>=25,2000,1000)', 1600],
  ['IF(service<25,1000,2000)', 1600],
  ['IF(service>=20,500,IF(service>=10,400,0))', 450],
  ['IF(service>=25,20*pay,IF(service>=5,pay*10,0))', 1500],
  ['pay*((service>=10)+3*(service>=20))', 250],
  ['pay*(service>=10)+pay*(service>=20)', 150],
  ['IF(service>=20,20*pay,500)', 1625],
  ['IF(service>=20,pay*service,500)', 500],
  ['IF(service>=20,4000,pay*service)', 1500],
  ['IF(service>=10,pay*service,500)', 1500],
  ['IF(service>=20,2*pay*service,service*pay)', 1500],
  ['IF(service>=25,20*pay,IF(service>=20,500,0))', 375],
  ['IF(service>=25,20*pay,IF(service>=20,10*service,0))', 150],
  ['IF(service>=20,20*pay,IF(service>=10,500,10))', 1250],
  ['IF(service>=25,20*pay,IF(service>=20,0,500))', 500],
  ['AT_AGE(IF(service>=20,2000,1000),55)', 1750],
  ['pay*service+IF(service>=20,400,0)', 1800],
  ['MAX(1,IF(service>=20,2000,1000))', 1750],
  ['pay*service+400*(service>=20)', 1800],
  ['pay*service+400*AND(service>=20,service<40)', 1800],
  ['pay*service+IF(pay>1,400*(service>=20),5)', 1800],
  ['pay*service+AT_EXIT(IF(service>=20,400,100))', 1900],
  ['IF(service>=25,3*pay*service,IF(service>=20,2*pay*service,0))', 3000],
  ['IF(service>=20,0.9*pay*service,IF(service>=5,0.5*pay*service,0))', 1350],
  ['IF(service>=20,100,pay*service)', 100],
])('a rise from a test of service is spread over the service since the last: %s', (amount, expected) =>
  expect(earned({ amount })).toBeCloseTo(expected, 8),
);

test('a rise that the exit never reaches adds nothing', () => {
  const nearlyThere = { age: 59, service: 18 };
  expect(earned({ amount: 'pay*steps+SUM_OF(1000)' }, nearlyThere)).toBeCloseTo(800, 8);
  expect(earned({ amount: 'MAX(0,pay*steps)+SUM_OF(1000)' }, nearlyThere)).toBeCloseTo(800, 8);
  expect(earned({ amount: 'MAX(1,steps)+SUM_OF(1000)' }, nearlyThere)).toBeCloseTo(8, 8);
  expect(earned({ amount: 'MIN(9999,steps)+SUM_OF(1000)' }, nearlyThere)).toBeCloseTo(8, 8);
  expect(earned({ amount: 'pay*INT(service/10)+SUM_OF(1000)' }, nearlyThere)).toBeCloseTo(100, 8);
});

describe('a fixed sum is earned up to the day that its conditions are first met', () => {
  test.each([
    'age>=55',
    '55<age',
    'NOT(age<55)',
    'INT(age)>=55',
    'years>=10',
    'age+service>=80',
    '2*age+service>=135',
    'age*3-service>=140',
    'age/2>=27.5',
    '2*(age+service)>=160',
    'service>=[bonus]+18',
    '3*service>=age+20',
    'MAX(0,age-50)>=5',
    'YEARS_SINCE(DATE(2025,4,1))>=10',
    'AND(age>=50,age+service>=80)',
    'AND(age>=55,age<65,pay>1)',
    'OR(age>=58,service>=25)',
    'OR(age>=55,pay>500)',
    'OR(pay>500,age>=55)',
  ])('%s: from entry to 55', (condition) => expect(earned({ amount: 1000, condition })).toBeCloseTo(600, 8));

  test.each(['IF(age>=55,1000,0)', 'IF(age<55,0,1000)', 'IF(pay>1,IF(age>=55,1000))'])('%s is the same', (amount) =>
    expect(earned({ amount })).toBeCloseTo(600, 8),
  );

  test.each(['pay>1', 'service<40', 'age<65', 'age>=20', 'service>=12'])('%s is met already', (condition) =>
    expect(earned({ amount: 1000, condition })).toBeCloseTo(1000, 8),
  );

  test.each(['benefit formula', 'levelled', 'last years'])('over the minimum service before it, by %s', (way) => {
    expect(earned({ amount: 1000, 'minimum age': 55, 'minimum service': 20 }, {}, way)).toBeCloseTo(500, 8);
    expect(earned({ amount: 1000, 'paid on': 'retirement', 'minimum service': 20 }, {}, way)).toBeCloseTo(250, 8);
    expect(earned({ amount: 1000, 'paid on': 'retirement' }, {}, way)).toBeCloseTo(500, 8);
    expect(earned({ amount: 1000 }, { service: 0 }, way)).toBe(0);
  });
});

test.each([
  ['overlap, and are added', { amount: [400, 100], 'minimum service': [10, 20] }, 450],
  ['meet', { amount: [400, 500], 'minimum service': [10, 20], 'service below': [20, ''] }, 450],
  ['meet, in the other order', { amount: [500, 400], 'minimum service': [20, 10], 'service below': ['', 20] }, 450],
  [
    'meet, with other formulas',
    { amount: [400, '5*pay'], 'minimum service': [10, 20], 'service below': [20, ''] },
    450,
  ],
  ['overlap, on the years themselves', { amount: ['pay*service', 'service*pay'], 'minimum service': [5, 20] }, 1500],
  [
    'meet, as graded vesting',
    { amount: ['0.5*pay*service', 'pay*service'], 'minimum service': [5, 20], 'service below': [20, ''] },
    1500,
  ],
  ['overlap, with other formulas', { amount: [400, 'pay'], 'minimum service': [10, 20] }, 475],
])('benefits that differ only in service are one scale where they %s', (_, keys, expected) =>
  expect(earned(keys)).toBeCloseTo(expected, 8),
);

test("a plan's own formula takes service and each running sum as they stand", () =>
  expect(earned({ amount: 'pay*service', earned: 'service+SUM_OF(service)+AT_EXIT(service)+age' })).toBeCloseTo(
    105,
    8,
  ));

test.each([
  ['pay*MIN(service,20)', 1500, 500],
  ['pay*MIN(service,10)', 1000, 0],
  ['MIN(625,service^2)', 375, 250],
  ['MIN(5,service^0.5)', 3, 2],
  ['pay*service', 1500, 1500],
  ['pay*opening', 600, 200],
])('%s is levelled over the service that earns it, from entry or up to the exit', (amount, levelled, last) => {
  expect(earned({ amount }, {}, 'levelled')).toBeCloseTo(levelled, 6);
  expect(earned({ amount }, {}, 'last years')).toBeCloseTo(last, 6);
});

test('the first step of a scale is earned as it vests, and the next is spread', () =>
  expect(earned({ amount: 'IF(service>=25,2000,1000)', 'minimum age': 55 })).toBeCloseTo(600 + 600, 8));

test('benefits with other conditions are not one scale', () => {
  const bands = { amount: [400, 500], 'minimum service': [10, 20], 'service below': [20, ''] };
  expect(earned({ ...bands, condition: ['pay>500', 'pay>1'] })).toBeCloseTo(375, 8);
});

test("a test of service within a running sum sets each year's credit, and is not spread", () => {
  const rules = plan({ attribution: 'benefit formula', amount: 'SUM_OF(IF(service>=20,2,1))' });
  expect(keyed('VALUATION', 0, rules, DATED, woman())).toMatchObject({
    'pv future service': 25,
    'unit credit cost': 1,
  });
});

test('once all is earned, the future has nothing at all', () => {
  const rules = plan({ attribution: 'benefit formula', amount: '1e6*pay*MIN(service,10)/7' });
  const assumed = pairs('service', 'withdrawal', { 1: 0.07 });
  for (const service of [11.1, 13.3, 17.7])
    expect(keyed('VALUATION', 0.03, rules, assumed, woman({ service }))).toMatchObject({
      'pv future service': 0,
      'unit credit cost': 0,
    });
});
