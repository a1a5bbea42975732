import { records, refusal } from '../../../support/call';
import { basis, member, pairs, plan, table } from '../blocks';
import { amountOf, DATED, mistakeIn, woman } from './support';

const components = (formulas: Record<string, string>) =>
  table(...Object.entries(formulas).map(([name, formula]) => ({ name, formula })));

test.each([
  ['[age]+1000*[service]+[pay]', 15_145],
  ['年齢+経過年数', 75],
  ['(脱退事由="定年")+2*(性別="女性")', 3],
])('%s is %d', (amount, expected) => expect(amountOf(amount)).toBe(expected));

test.each([
  ['sex="female"', 1],
  ['[sex]="M"', 0],
  ['"retirement"=cause', 1],
  ['cause<>"death"', 1],
  ['[status]="active"', 1],
  ['[status]="加入者"', 1],
  ['[rank]=[grade]', 1],
  ['[rank]<>[bonus]', 1],
  ['"B"=[rank]', 0],
  ['[rank]<>"B"', 1],
  ['"Ａ"="a"', 1],
  ['"a"="b"', 0],
  ['[bonus]=7', 1],
  ['7<>[bonus]', 0],
  ['IF(age>50,"old","young")="old"', 1],
  ['[rank]=IF(age>70,"A",IF(age>50,"B","A"))', 0],
  ['IF(age>50,[rank],"B")=IF(age>70,"B","A")', 1],
  ['IF(age>50,[bonus],[pay])>6', 1],
  ['IF(age>50,[bonus],[joined])<8', 1],
  ['([rank]="A")*([rank]="B")', 0],
])('the comparison %s is %d', (comparison, expected) => expect(amountOf(`1+(${comparison})`)).toBe(1 + expected));

test.each([
  ['DATE(2010,4,11)-[joined]', 10],
  ['[moved]-DATE(2010,4,1)', 10],
  ['1+(DATE(2010,4,1)+[bonus]>[joined])', 2],
  ['1+([moved]>DATE(2010,4,20)-10)', 2],
  ['1+(DATE(2010,4,20)-DATE(2010,4,10)>[bonus])', 2],
  ['1+(DATE(2010,4,20)-[joined]>[bonus])', 2],
  ['YEARS_SINCE([joined])', 30],
  ['IF(age>50,[moved],DATE(2000,1,1))-DATE(2010,4,1)', 10],
  ['MAX([joined],DATE(2010,4,5))-[joined]', 4],
  ['[moved]-MIN([joined],DATE(2010,4,5))', 10],
  ['IF(age>50,[moved],DATE(2000,1,1))-[joined]', 10],
  ['1+(IF(age>50,[moved],[joined])>DATE(2010,4,5))', 2],
  ['1+(DATE(2010,4,5)>40000)+(DATE(2010,4,5)>0)+(DATE(1901,1,1)<[joined])', 4],
  ['1+(pay<20100401)+([bonus]<20101301)+([bonus]<120100401)+([bonus]<201004011)', 5],
])('a census column is a date where it is set against one: %s is %d', (amount, expected) =>
  expect(amountOf(amount)).toBe(expected),
);

test('the dates of birth and of hire are dates', () => {
  const census = table({ 'birth date': '1980/4/1', 'hire date': '2010/4/1', pay: 1, moved: 20100411 });
  const rules = plan({ amount: '[hire date]-[birth date]+([moved]-[hire date])' });
  expect(records('LEAVING_BENEFITS', rules, DATED, census)[0].amount).toBe(30 * 365 + 7 + 10);
});

test.each([
  ['"A"', /a number is needed here/],
  ['1+cause', /character 3: a number is needed here/],
  ['IF(age>50,"A",1)', /a number is needed here/],
  ['[rank]>"A"', /character 8: text is compared only with text/],
  ['age="60"', /text is compared only with text/],
  ['cause=1', /text is compared only with text/],
  ['cause=[rank]', /text is compared only with text/],
  ['cause=sex', /text is compared only with text/],
  ['sex="other"', /found "other"\. Use one of: male, female.*男/],
  ['[status]="activ"', /found "activ"/],
  ['DATE(2010,4,1)>2010', /character 16: write a date/],
  ['19991231<[joined]', /character 1: write a date/],
  ['[joined]<20101015', /write a date/],
  ['[joined]=20100430', /write a date/],
  ['[rank]*2', /rank/],
  ['zzz', /there is no "zzz"\. Use one of: age, 年齢, service/],
  ['zzz(1)', /there is no function or table "zzz"\. Use one of: MIN, MAX/],
])('%s is refused', (amount, message) => expect(mistakeIn(amount)).toMatch(message));

test('a formula on sex needs each member to have one', () =>
  expect(refusal('VALUATION', 0, plan({ amount: '1+(sex="M")' }), basis(), member(45, 15))).toMatch(/sex/));

describe('a table', () => {
  const BY_AGE = pairs('age', 'factor', { 50: 2, 55: 3 });
  const BY_SERVICE = pairs('service', 'factor', { 10: 2, 20: 3 });
  const BY_BOTH = table({ age: 50, service: 0, factor: 1 }, { age: 50, service: 10, factor: 2 });

  test('is read at the exit, or where it is asked', () =>
    expect([amountOf('factor+10*factor(52)', BY_AGE), amountOf('factor+10*factor(12)', BY_SERVICE)]).toEqual([23, 23]));

  test('may be named alone, even by a name that is no formula', () =>
    expect(amountOf('rate-A', pairs('age', 'rate-A', { 50: 2 }))).toBe(2));

  test('is asked at one figure only, and only if it goes by one', () => {
    expect(mistakeIn('factor(1,2)', BY_AGE)).toMatch(/factor\(x\) takes one figure/);
    expect(mistakeIn('factor(52)', BY_BOTH)).toMatch(/factor\(x\) takes one figure/);
  });

  test('by age has nothing before its first row', () =>
    expect(mistakeIn('1+factor(49)', BY_AGE)).toMatch(/character 3: .*factor.*50.*49|character 3: .*49.*factor.*50/));

  test('by census columns needs a row for the member', () => {
    const ranks = (rank: string) => table({ '[rank]': rank, '[bonus]': 7, points: 4 });
    expect(amountOf('points', ranks('a'))).toBe(4);
    expect(mistakeIn('points', ranks('B'))).toMatch(/points.*\[rank] = "A", \[bonus] = "7"/);
  });

  test('by a census column has its own order of rows', () => {
    const first = table({ '[rank]': 'A', one: 1 }, { '[rank]': 'B', one: 2 });
    const second = table({ '[rank]': 'B', other: 10 }, { '[rank]': 'A', other: 20 });
    expect(amountOf('one+other', first, second)).toBe(21);
  });

  test('may not take a name that formulas have', () =>
    expect(mistakeIn('2*years', pairs('age', 'years', { 50: 2 }))).toMatch(/"years" already has a meaning/));

  test('is suggested for a slip', () => {
    expect(mistakeIn('2*factr', BY_AGE)).toMatch(/Did you mean "factor"/);
    expect(mistakeIn('factr(1)', BY_AGE)).toMatch(/Did you mean "factor"/);
  });
});

describe('a component', () => {
  const chain = (length: number, formula: (next: string) => string) =>
    components(
      Object.fromEntries(
        Array.from({ length }, (_, at) => [`c${at}`, at < length - 1 ? formula(`c${at + 1}`) : 'age']),
      ),
    );

  test('may be text, or a census column, and the report shows those that are numbers', () => {
    const rules = plan(
      { amount: 'IF(kind="old",extra,1)' },
      components({ kind: 'IF(age>50,"old",[rank])', extra: 'IF(age>50,[bonus],[pay])', plain: '[bonus]' }),
    );
    const [row] = records('MEMBER_REPORT', 0, rules, DATED, woman(), 1);
    expect(row).toMatchObject({ amount: 7, extra: 7, plain: 7, kind: '' });
  });

  test('is suggested for a slip', () =>
    expect(mistakeIn('pionts', components({ points: '1' }))).toMatch(/Did you mean "points"/));

  test('that rests on itself is named with the cycle alone', () =>
    expect(mistakeIn('a', components({ a: 'd+b', b: 'c', c: 'b', d: '1' }))).toMatch(/themselves: b → c → b\./));

  test('may rest on others 32 deep', () => {
    const next = (name: string) => `${name}+1`;
    expect(amountOf('c0', chain(32, next))).toBe(91);
    expect(mistakeIn('c0', chain(33, next))).toMatch(/nested more than 32 deep/);
  });

  test('may not double its way past 2,000 terms', () => {
    const twice = (name: string) => `${name}+${name}`;
    expect(amountOf('c0', chain(10, twice))).toBe(60 * 512);
    expect(mistakeIn('c0', chain(11, twice))).toMatch(/more than 2000 terms/);
  });

  test('may not choose among over 100 texts', () => {
    const rows = chain(8, (name) => `IF(age>50,${name},${name})`).map(([name, formula]) => [
      name,
      formula === 'age' ? '"A"' : formula,
    ]);
    expect(
      amountOf(
        '1+(c1="A")',
        rows.filter(([name]) => name !== 'c0'),
      ),
    ).toBe(2);
    expect(mistakeIn('1+(c0="A")', rows)).toMatch(/more than 2000 terms/);
  });
});
