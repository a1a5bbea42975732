import { call } from '../../../support/call';
import { basis, pairs, plan, type Rows } from '../blocks';

/** Everyone leaves evenly over the year from 59, with 10 years served. With no interest, the value is the mean amount. */
const mean = (amount: string, ...tables: Rows[]) =>
  call(
    'PV_BENEFITS',
    0,
    plan({ amount }, ...tables),
    basis({ 'exit timing': 'continuous' }, pairs('age', 'withdrawal', { 59: 1 })),
    59,
    10,
  );

test.each([
  ['1+(age>=59.3)', 1.7],
  ['1+(service<10.3)', 1.3],
  ['1+(years>0.8)+(years>0.1)+(age>59.1)', 3],
  ['1+(years^2>0.09)', 1.7],
  ['MIN(years,0.4)', 0.32],
  ['MAX(years,0.4)', 0.58],
  ['ABS(years-0.4)', 0.26],
  ['AT_AGE(years,59.4)', 0.32],
  ['INT(service+0.3)', 10.3],
  ['1+INT(years^2+0.91)', 1.7],
  ['ROUNDDOWN(100+25*years,-1)', 108],
  ['INT(20-2.5*years)', 18.2],
  ['ROUND(service+0.2,0)', 10.7],
  ['ROUNDUP(service+0.2,0)', 11.2],
  ['ROUNDDOWN(years/4,1)', 0.08],
  ['ROUNDDOWN(25*years,-1)', 8],
  ['SUM_OF(1,0,MIN(service,10.4))', 0.32],
  ['SUM_OF(1,0,1+MIN(service-1,9.4))', 0.32],
  ['IF(years>0.5,MIN(1,1/(years>0.25)),0)', 0.5],
])('continuous exits are integrated on each side of a jump or a bend: %s', (amount, expected) =>
  expect(mean(amount)).toBeCloseTo(expected, 8),
);

test.each([
  ['age', { 20: 1, 59.25: 2 }],
  ['service', { 0: 1, 10.25: 2 }],
])('and of a row of a table by %s', (by, rows) => expect(mean('scale', pairs(by, 'scale', rows))).toBeCloseTo(1.75, 8));
