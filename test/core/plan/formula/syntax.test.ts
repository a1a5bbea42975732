import { amountOf, mistakeIn } from './support';

test.each([
  ['  = 1 +  2 ', 3],
  ['12.25+.75+3.', 16],
  ['1.5e2+25E-2+1e+01', 160.25],
  ['+3--2', 5],
  ['2*3^2', 18],
  ['10-4-3', 3],
  ['MAX(1,0.05,100,20.5)', 100],
  ['MAX(1, 000)', 1],
  ['MAX(1,05)+007', 12],
  ['MAX(1,2000)', 2000],
  ['2000/10/40', 5],
  ['2000/10-4', 196],
  ['2000/20/10', 10],
  ['2000/4/12.5', 40],
  ['12000/4/1', 3000],
  ['2400/12/2', 100],
  ['[ bonus ]', 7],
  ['IF("a""b"="ab",1,2)+IF("a""b"="a""b",10,20)', 12],
  ['sum of(2)+SUM  OF(1)', 45],
])('%s is %d', (amount, expected) => expect(amountOf(amount)).toBeCloseTo(expected, 10));

test.each([
  ['9−2–3', 4],
  ['MAX(1、5､2)', 5],
  ['IF([rank]=“A”,1,2)', 1],
  ['(age≧60)+2*(age≥61)+4*(age≦60)+8*(age≤59)+16*(age≠59)', 21],
])('%s, from a Japanese keyboard or a word processor, is %d', (amount, expected) =>
  expect(amountOf(amount)).toBe(expected),
);

test.each([
  ['pay 2', /character 5: "2" is not expected/],
  ['pay*)', /character 5: "\)" is not expected/],
  ['(pay', /character 5: the formula ends too soon/],
  ['MIN(pay,1', /ends too soon/],
  ['pay"+"1', /character 4: "\+" is not expected/],
  ['[bonus](2)', /character 8: "\(" is not expected/],
  ['pay*[]', /character 5: "\[]" is not expected/],
  ['pay*$2', /character 5: "\$" cannot stand here/],
  ['age≧60+?', /character 8: "\?" cannot stand here/],
  ['1.2.3', /character/],
  ['2pay', /there is no "2pay"/],
  ['MIN()', /the arguments are MIN\(x, …\)/],
  ['MIN(pay,1,050)', /character 11: a comma parts arguments/],
  ...['1999/12/31', '2025/04/09', '2100-10-25', '2025/1/30'].map((date) => [`1+${date}`, /character 3: write a date/]),
  [`${'-'.repeat(65)}1`, /nested more than 64 deep/],
  [`1${' '.repeat(1999)}+1`, /amount: a formula may have at most 2000 characters/],
] as [string, RegExp][])('mistake %# is named, with its place', (amount, message) =>
  expect(mistakeIn(amount)).toMatch(message),
);

test('a formula may be as deep and as long as the limits', () => {
  expect(amountOf(`${'('.repeat(64)}1${')'.repeat(64)}`)).toBe(1);
  expect(amountOf(`${'(1)+'.repeat(70)}1`)).toBe(71);
  expect(amountOf(`1${' '.repeat(1997)}+1`)).toBe(2);
});
