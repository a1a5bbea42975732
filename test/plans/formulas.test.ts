import fc from 'fast-check';
import { expectClose } from '../support/close';
import { formulas } from '../support/excel';
import { holds } from '../support/random';
import { basis, byAge, grid, keyed, member, plan, records, refusal, table, worth } from './support';

const MEMBER = member(50, 20, 100, { bonus: 7, rank: 'A', joined: '2010/4/1' });
const ON = basis({ 'valuation date': '2025/3/31' });
const amountOf = (amount: string) => worth(plan({ amount }), MEMBER, ON);

test.each([
  ['=PAY*Service', 3000],
  ['ｐａｙ＊（ｓｅｒｖｉｃｅ－１０）', 2000],
  ['給与×勤続年数÷2', 1500],
  ['-2^2', 4],
  ['2^3^2', 64],
  ['200%%*1000', 20],
  ['(age>=60)+(years<>10)', 1],
  ['ROUNDUP(1.1*100,0)', 110],
  ['ROUND(1.005*1000,-1)+ROUNDDOWN(0.29*100,0)', 1039],
  ['IF(AND([rank]="a",NOT(cause="death")),[Bonus],[absent])', 7],
  ['IF([joined]<DATE(2010,4,2),1,2)', 1],
])('%s is %d', (amount, expected) => expectClose(amountOf(amount), expected));

test.each([
  ['pay*servce', /amount.*character 5.*"service"/],
  ['MAXX(1,2)', /character 1.*"MAX"/],
  ['pay*[bonsu]', /mean \[bonus]/],
  ['pay*(1+', /ends too soon/],
  ['1<age<70', /character 6.*chained/],
  ['MIN(pay,1,000,000)', /comma/],
  ['pay/(age-60)', /character 4.*zero/],
  ['pay-200', /negative/],
  ['IF(cause="deth",1,2)', /death/],
  ['IF([joined]<2010/4/1,1,2)', /character 13.*DATE/],
  ['IF([joined]<2010-04-01,1,2)', /DATE/],
  ['IF([joined]<20100401,1,2)', /DATE/],
  ['YEARS_SINCE(2020)', /DATE/],
  ['constructor.constructor("return 1")()', /character/],
  [`${'('.repeat(70)}1${')'.repeat(70)}`, /64/],
  ['1+'.repeat(1500) + '1', /2000/],
])('mistake %# is named', (amount, message) => {
  expect(refusal('VALUATION', 0, plan({ amount }), ON, MEMBER)).toMatch(new RegExp(`gave #VALUE!.*${message.source}`));
});

test('a cycle among components is named', () => {
  const rules = plan({ amount: 'a' }, table({ name: 'a', formula: 'b+1' }, { name: 'b', formula: '2*a' }));
  expect(refusal('VALUATION', 0, rules, ON, MEMBER)).toMatch(/a → b → a/);
});

describe('seeded formulas', () => {
  const { sum: arithmetic } = fc.letrec<{ sum: string }>((tie) => ({
    sum: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom('1', '2.5', '7', '12%', '0.125', 'age', 'service', 'pay'),
      fc.tuple(tie('sum'), fc.constantFrom('+', '-', '*'), tie('sum')).map((parts) => parts.join('')),
      fc.tuple(tie('sum'), fc.constantFrom('/4', '/2.5')).map((parts) => parts.join('')),
      fc.tuple(fc.constantFrom('MIN', 'MAX'), tie('sum'), tie('sum')).map(([name, a, b]) => `${name}(${a},${b})`),
      fc.tuple(tie('sum'), tie('sum'), tie('sum')).map(([a, b, c]) => `IF(${a}>${b}+0.0001,${c},${a})`),
      tie('sum').map((part) => `(-(${part}))`),
    ),
  }));

  test('agree with a spreadsheet engine', async () => {
    const texts = fc.sample(arithmetic, { seed: 11, numRuns: 150 }).map((text) => `ABS(${text})+1`);
    const inCells = texts.map((text) =>
      text
        .replace(/age/g, '60')
        .replace(/service/g, '30')
        .replace(/pay/g, '100'),
    );
    (await formulas(inCells)).forEach(([[expected]], at) => expectClose(amountOf(texts[at]), expected, 1e-9));
  });

  test('give a figure or a clear error, whatever is typed', () => {
    const words =
      'pay service age years cause sex [bonus] [rank] [x] "death" "" MIN( IF( SUM_OF( AVERAGE_OF( AT_AGE( YEARS_SINCE( ROUND( DATE( ( ) ) , , + - * / ^ % = < >= 0 1 60 1e308 . [ " ￥'.split(
        ' ',
      );
    holds(
      fc.array(fc.constantFrom(...words), { minLength: 1, maxLength: 7 }),
      (parts) =>
        expect(refusal('VALUATION', 0, plan({ amount: parts.join('') }), ON, MEMBER)).toMatch(
          /^no error: \["pv pensioners",0]|gave #VALUE! (plan|census)\b/,
        ),
      1500,
    );
  });
});

describe('one engine', () => {
  const RATES = byAge(18, 60, (age) => ({
    withdrawal: 0.08 - age / 1000,
    death: age / 20_000,
    'pay scale': 1 + age / 30,
  }));
  const assumed = (from: string) => basis({ 'years run from': from, 'pay growth': 0.01 }, RATES);
  const SCALES = table(
    { service: 0, scale: 0.5, voluntary: 0.5 },
    { service: 10, scale: 9, voluntary: 0.8 },
    { service: 25, scale: 30, voluntary: 1 },
  );
  const people = (count: number) =>
    table(
      ...Array.from({ length: count }, (_, at) => {
        const months = 300 + ((at * 37) % 7) * 59;
        return {
          id: at + 1,
          age: months / 12,
          service: ((at * 101) % (months - 240)) / 12 + 0.5,
          pay: 200 + ((at * 53) % 400),
          accrued: 100 + at,
        };
      }),
    );

  test.each<[Record<string, unknown>, string]>([
    [
      { 'benefit base': 'final pay', 'multiple per year': 1.5, 'service cap': 25, cap: 15_000 },
      'MIN(15000,pay*1.5*MIN(service,25))',
    ],
    [
      { 'benefit base': 'final pay', multiple: 'scale', 'withdrawal factor': 'voluntary' },
      'pay*scale*IF(cause="withdrawal",voluntary,1)',
    ],
    [
      { 'benefit base': 'final average pay', 'average years': 3, 'multiple per year': 1, floor: 3000 },
      'MAX(3000,AVERAGE_OF(pay,3)*service)',
    ],
    [{ 'benefit base': 'points', 'points per year': 'scale', 'unit price': 10 }, '([accrued]+SUM_OF(scale))*10'],
    [
      { 'benefit base': 'cash balance', 'pay credit': 0.05, 'interest credit': 0.02 },
      '[accrued]*1.02^years+SUM_OF(5%*pay,2%)',
    ],
    [{ 'benefit base': 'flat', 'multiple per year': 100, 'whole years': 'yes' }, '100*INT(service)'],
  ])('%j and its formula have the same obligation', (keys, amount) => {
    const tables = /scale/.test(amount)
      ? [/voluntary/.test(amount) ? SCALES : SCALES.map((row) => row.slice(0, 2))]
      : [];
    for (const attribution of ['straight line', 'benefit formula', 'levelled', 'accrued benefit', 'last years']) {
      const [byKeys, byFormula] = [keys, { amount }].map((rules) =>
        keyed(
          'OBLIGATION',
          0.02,
          plan({ ...rules, 'minimum service': 3 }, ...tables),
          assumed('birthday'),
          people(7),
          attribution,
        ),
      );
      for (const key of ['obligation', 'service cost']) expectClose(byFormula[key], byKeys[key], 1e-9);
    }
  });

  test.each(['straight line', 'benefit formula', 'levelled'])(
    'a member of a large census is valued as if alone: %s',
    (attribution) => {
      const rules = plan({
        attribution,
        amount: 'MIN(9000,pay*service*IF(service>=10,1,0.6))+[accrued]',
        'minimum service': 3,
      });
      const census = people(4200);
      const together = grid('VALUATION_BY_MEMBER', 0.02, rules, assumed('valuation date'), census);
      for (let row = 1; row < census.length; row += 211) {
        const [, alone] = grid('VALUATION_BY_MEMBER', 0.02, rules, assumed('valuation date'), [census[0], census[row]]);
        alone.forEach((figure, column) => expectClose(together[row][column], figure, 1e-9));
      }
    },
  );

  test('cash flows, the projection and the obligation agree with the valuation', () => {
    const rules = plan(
      { 'pay period': 'month', amount: 'MAX(pay*scale,[accrued]*20)', 'member contribution': 0.01 },
      SCALES.map((row) => row.slice(0, 2)),
    );
    const args = [0.02, rules, assumed('valuation date'), people(7)];
    const values = keyed('VALUATION', ...args);
    const flows = records('BENEFIT_CASH_FLOWS', ...args).reduce((total, { pv }) => total + pv, 0);
    expectClose(flows, values['pv past service'] + values['pv future service'], 1e-9);
    expectClose(keyed('OBLIGATION', ...args).obligation, values['pv past service']);
    const [now, next] = records('PROJECT_VALUATION', ...args, 1);
    expectClose(
      (now['pv past service'] + now['unit credit cost'] - now.benefits) * 1.02,
      next['pv past service'],
      1e-9,
    );
  });
});
