import { inOrderFor } from '../../src/cells/message-order';
import { accrued, BASIS, PENSION, PLAN, rows, run } from './support';

/** One member aged 50 with 20 years and pay of 100 has earned 2,000. */
const beside = (header: string, cell: unknown) => `id|age|service|pay|${header};A1|50|20|100|${cell}`;

describe('someone who has left is never valued as active', () => {
  test.each([
    ...['退職年月日', '退職日', '資格喪失日', '脱退日', 'exit date', 'Date of Termination'].map((header) => [
      header,
      '2025/3/31',
    ]),
    ...['在籍区分', '加入者区分', '在職状況', '区分'].map((header) => [header, '退職']),
    ['Employment Status', 'Terminated'],
    ['退職事由', '自己都合'],
    ['退職フラグ', '1'],
    ['区分|在籍区分', '加入者|死亡退職'],
  ])('%s %s', (header, cell) => {
    expect(accrued(beside(header, cell))).toMatch(/row 2 \(id "A1"\).*left/);
  });

  test.each([
    ['退職日', ''],
    ['退職日', '2025/4/1'],
    ['退職日', '9999/12/31'],
    ['退職予定日', '2020/1/1'],
    ['加入者区分', '第1加入者'],
    ['在籍区分', '休職'],
    ['退職フラグ', '0'],
    ['status', 'A'],
    ['区分', '加入員'],
    ['区分', '在籍'],
  ])('but %s "%s" is in service', (header, cell) => {
    expect(accrued(beside(header, cell))).toBe(2000);
  });

  test('an exit date needs a valuation date, and a pensioner may have one', () => {
    expect(accrued(beside('退職日', '2020/1/1'), PLAN, 'exit timing|end')).toMatch(/valuation date/);
    expect(accrued('区分|年齢|年金額|退職日;受給者|70|100|2015/3/31', PENSION)).toBe(500);
  });
});

test.each(['社員数', '人員数', '在籍者数', '件数', '加入員数', 'number', 'No. of employees'])(
  '%s is a head count',
  (header) => {
    expect(accrued(beside(header, 10))).toBe(20_000);
  },
);

test('a column that numbers the rows is no head count', () => {
  expect(accrued('number|age|service|pay;1|50|20|100;2|50|20|100')).toBe(4000);
  expect(accrued('number|age|service|pay;4711|50|20|100;1234|50|20|100')).toMatch(/head counts or ids/);
});

test.each([
  ['勤続年数|勤続月数', '20|11', 20 + 11 / 12],
  ['勤続年数|勤続月数', '20|251', 20 + 11 / 12],
  ['勤続(年)|勤続(月)', '20|6', 20.5],
  ['勤続年数|勤続月数', '20.5|6', 20.5],
  ['加入月数', '246', 20.5],
  ['service (months)', '246', 20.5],
  ['勤続年数', '20年6ヶ月', 20.5],
  ['Years of Service', '20y 6m', 20.5],
  ['入社日|加入日', '2005/4/1|2008/4/1', 20],
  ['加入日', '2008/4/1', 17],
  ['hire date', '1 Apr 2003', 22],
  ['hire date', 'April 1, 2003', 22],
  ['採用年月日', 'H150401', 22],
])('service from %s: %s', (header, cell, years) => {
  expect(accrued(`age|pay|${header};50|100|${cell}`)).toBeCloseTo(100 * years, 9);
});

test('a line of units under the header is no member', () => {
  expect(accrued('id|age|service|pay;|(歳)|(年)|(円);A1|50|20|100')).toBe(2000);
});

test('months that fit neither reading are refused', () => {
  expect(accrued(beside('勤続月数', 100))).toMatch(/neither/);
});

test('one date settles the order of day and month for its column', () => {
  const hired = (...dates: string[]) => accrued(`age|pay|hire date;${dates.map((date) => `50|12|${date}`).join(';')}`);
  expect(hired('25/04/2003', '01/04/2003')).toBe(263 + 264);
  expect(hired('04/25/2003', '01/04/2003')).toBe(263 + 266);
  expect(hired('01/04/2003')).toMatch(/ambiguous/);
  expect(hired('25/04/2003', '04/25/2003')).toMatch(/ambiguous/);
});

test('a pensioner keeps the years that the census gives', () => {
  expect(accrued('区分|年齢|年金額|残存年数;受給者|70|1000000|12', PENSION)).toBe(12_000_000);
  expect(accrued('区分|年齢|年金月額;受給者|70|10', PENSION)).toBe(600);
  expect(accrued(beside('残存年数', 10), PENSION)).toBe(30_000);
  const forLife = `${PLAN};form|life annuity;guarantee|15`;
  expect(accrued('区分|年齢|年金額|残存年数;受給者|70|100|12', forLife)).toMatch(/term or the guarantee/);
});

test('受給権者 wait until the start age', () => {
  const value = (status: string, age: number) =>
    run('VALUATION', 0.02, rows(PENSION), rows(BASIS), rows(`区分|年齢|年金額;${status}|${age}|100`))[0][1];
  const certain = (years: number) => (100 * (1 - 1.02 ** -years) * 1.02) / 0.02;
  expect(value('受給権者', 45)).toBeCloseTo(certain(15) / 1.02 ** 15, 8);
  expect(value('受給権者', 70)).toBeCloseTo(certain(5), 8);
});

test.each(['給与(月額)', '基本給月額', '月給', 'Monthly Salary'])('%s needs a monthly plan', (header) => {
  const census = `age|service|${header};50|20|100`;
  expect(accrued(census)).toMatch(/"pay period"/);
  expect(accrued(census, `${PLAN};pay period|month`)).toBe(2000);
});

test.each(['基本給', '標準給与', 'Annual Pay', '本給（円）'])(
  '%s is pay, unless a column has our own header',
  (header) => {
    expect(accrued(`age|service|${header};50|20|100`)).toBe(2000);
    expect(accrued(beside(header, 7))).toBe(2000);
  },
);

test('累計ポイント is the accrued figure', () => {
  const plan = 'retirement age|60;benefit base|points;points per year|10;attribution|benefit formula';
  expect(accrued(beside('累計ポイント', 300), plan)).toBe(300);
});

describe('the plan says what headers and codes mean', () => {
  const census = 'age|service|基本給|標準給与;50|20|100|200';

  test('two likely columns are asked about, and a table settles it', () => {
    expect(accrued(census)).toMatch(/both "基本給" and "標準給与"/);
    expect(accrued(census, `${PLAN};;census header|meaning;標準給与|pay`)).toBe(4000);
    expect(accrued(census, `${PLAN};;加入者データの見出し|意味;標準給与|無視`)).toBe(2000);
    expect(accrued('X|Y|Z;50|20|100', `${PLAN};;header|meaning;X|age;Y|service;Z|給与`)).toBe(2000);
    expect(accrued(beside('退職日', '2020/1/1'), `${PLAN};;census header|meaning;退職日|ignore`)).toBe(2000);
  });

  test('codes', () => {
    const coded = 'age|service|pay|在籍区分|sex;50|20|100|01|0;50|20|100|9|1';
    expect(accrued(coded)).toMatch(/"census code"/);
    expect(accrued(coded, `${PLAN};;census code|meaning;1|active;9|ignore;0|male;1|female`)).toBe(2000);
  });
});

describe('experience', () => {
  test('an id keeps its member with or without zeros, and 退職事由 gives the cause', () => {
    const years = '年度|社員番号|年齢|退職事由;令和5年度|001|30;令和5年度|002|30|死亡;令和6年度|1|31';
    expect(run('CRUDE_RATES', rows(years))).toEqual(rows('age|withdrawal|death|exposure|exits;30|0|0.5|2|1'));
  });

  test("a leaver who is kept in the next year's list has left", () => {
    const years = 'year|id|age|在籍区分;2023|1|30|在籍;2023|2|30|在籍;2024|1|31|在籍;2024|2|31|死亡退職';
    expect(run('CRUDE_RATES', rows(years))[1]).toEqual([30, 0, 0.5, 2, 1]);
  });

  test('each group is held to its own rates', () => {
    const years = rows('year|id|age|group;2023|1|30|a;2023|2|30|b;2024|1|31|a');
    const basis = rows('age|group|withdrawal;30|a|0.125;30|b|0.375');
    expect(run('ACTUAL_EXPECTED', years, basis)[1]).toEqual([30, 2, 1, 0.5, 2]);
  });
});

describe('words', () => {
  test.each([
    ['昇給率', () => accrued(beside('x', 1), PLAN, 'age|昇給率;50|0.02')],
    ['退職', () => accrued(beside('区分', '退職'))],
    ['maximum service', () => accrued(beside('x', 1), `${PLAN};maximum service|3`)],
    ['a formula', () => accrued(beside('x', 1), 'retirement age|60;amount|給与*勤続月数')],
    ['PICK', () => run('PICK', rows('年金額|1;人数|2'), '年金月額')[0][0]],
  ])('%s gets no suggestion of another meaning', (_, message) => {
    expect(message()).toMatch(/ \/ /);
    expect(message()).not.toMatch(/Did you mean/);
  });

  test('a plain slip gets one', () => {
    expect(accrued(beside('x', 1), `${PLAN};保障期間|3`)).toMatch(/Did you mean "保証期間"/);
    expect(accrued(beside('x', 1), 'retirement age|60;amount|pay*sevrice')).toMatch(/Did you mean "service"/);
  });

  test.each(['退職率', '予定退職率', '死亡率'])('%s is a rate of exit', (header) => {
    const plan = 'retirement age|60;benefit base|flat;multiple|100;paid on|retirement';
    expect(run('PV_BENEFITS', 0, rows(plan), rows(`年齢|${header};59|0.25`), 59, 1)).toEqual([[75]]);
  });

  test('bands of service', () => {
    const plan = rows('retirement age|60;amount|rate;;勤続年数|rate;3年未満|1;3年以上5年未満|2;10年未満|3;10年以上|4');
    const paid = (service: number) => run('PV_BENEFITS', 0, plan, rows(BASIS), 60, service)[0][0];
    expect([2, 3, 5, 10].map(paid)).toEqual([1, 2, 3, 4]);
  });

  test('定額 is level amortization', () => {
    expect(run('AMORTIZE', 0.02, 100, 3, '定額')).toEqual(run('AMORTIZE', 0.02, 100, 3));
  });

  test('a scenario may go by calendar years', () => {
    const values = rows('normal contribution|10;reserve|100;benefits|5;payroll|50');
    const projected = (first: unknown, second: unknown) =>
      run('PROJECT_FUND', 0.02, 'given', values, 100, 2, rows(`year|fund return;${first}|0.1;${second}|0.2`));
    expect(projected(1, 2)).toHaveLength(3);
    expect(projected(2025, '令和8年度')).toEqual(projected(1, 2));
  });

  test('Japanese comes first in Japanese Excel', () => {
    const message = 'found "a / b". / "a / b" は使えません。';
    expect(inOrderFor('en-US', message)).toBe(message);
    expect(inOrderFor('ja-JP', inOrderFor('ja-JP', message))).toBe('"a / b" は使えません。 / found "a / b".');
  });
});

describe('totals', () => {
  const members = '社員番号|年齢|勤続年数|給与;1|40|10|300;2|50|20|400';
  test.each(['合計(2名)', '合計 2名', '合計（２名）', '＊＊合計＊＊', '計 2名'])(
    '%s at the foot is passed over',
    (label) => {
      expect(accrued(`${members};${label}|45|15|700`)).toBe(11_000);
    },
  );

  test.each(['営業部計', '男性計', '男性計(2名)'])('%s below members is refused', (label) => {
    expect(accrued(`${members};${label}|45|15|700`)).toMatch(/row 4.*looks like a total/);
  });

  test('a department is no total, and a census may be of totals alone', () => {
    expect(accrued('所属|年齢|勤続年数|給与;営業|40|10|300;設計|40|10|300;本社会計|50|20|400')).toBe(14_000);
    expect(accrued('所属|年齢|勤続年数|給与;男性計|40|10|300;女性計|50|20|400')).toBe(11_000);
  });
});

describe('a note in brackets', () => {
  test.each([
    ...['2ヶ月分', '1回あたり', '半期', '期額'].map((note) => `区分|年齢|年金額(${note});受給者|66|200`),
    ...['合計', '総額'].map((note) => `年齢|勤続年数|人数|給与(${note});40|10|3|900`),
    ...['年.月', 'YY.MM'].map((note) => `年齢|勤続年数(${note})|給与;40|10.11|300`),
    '年齢|勤続年数|給与(入社時);40|10|300',
    '年齢(入社時)|勤続年数|給与;30|10|300',
  ])('is refused in %s', (census) => {
    expect(accrued(census, PENSION)).toMatch(/is another figure/);
  });

  test('stands where it changes nothing, or the plan names the header', () => {
    expect(accrued('年齢|勤続年数(年.月)|給与(合計);40|10年6ヶ月|300')).toBe(3150);
    expect(accrued('区分|年齢|年金額(年6回);受給者|70|100', PENSION)).toBe(500);
    expect(accrued('年齢|勤続年数|給与(日額);40|10|300')).toBe(3000);
    expect(accrued('年齢|勤続年数|給与(入社時);40|10|300', `${PLAN};;census header|meaning;給与(入社時)|pay`)).toBe(
      3000,
    );
  });

  test("last year's pay outranks no other", () => {
    expect(accrued('年齢|勤続年数|給与(前年)|基本給;40|10|200|300')).toMatch(/both .* may be the pay/);
    expect(accrued('年齢|勤続年数|給与(前年)|給与;40|10|200|300')).toBe(3000);
  });
});

describe('a pension', () => {
  const paid = (header: string, cell: string, status = '受給者') =>
    accrued(`区分|年齢|年金額|${header};${status}|70|100|${cell}`, PENSION);

  test.each([
    ['死亡日', '2024/9/1'],
    ['失権日', '2024/9/1'],
    ['在籍区分', '死亡'],
    ['現況', '死亡'],
    ['死亡フラグ', '1'],
  ])('has ended with %s %s', (header, cell) => {
    expect(paid(header, cell)).toMatch(/has ended/);
    expect(paid(header, cell, '待期者')).toMatch(/has ended/);
  });

  test("runs on before a death, after leaving, or on a survivor's row", () => {
    expect(paid('死亡日', '2025/4/1')).toBe(500);
    expect(paid('在籍区分', '退職')).toBe(500);
    expect(paid('残存期間|死亡日', '2|2024/9/1', '遺族')).toBe(200);
  });

  test.each([
    ['残存月数', '24', 'term'],
    ['残回数', '12', 'term'],
    ['支給終了年月日', '2027/3/31', 'term'],
    ['残存保証月数', '24', 'guarantee'],
    ['保証終了日', '2027/3/31', 'guarantee'],
  ])('with %s runs for the years of the plan, or of its row', (header, cell, instead) => {
    expect(paid(header, cell)).toBe(500);
    const census = rows(`区分|年齢|年金額|${header};受給者|70|100|${cell}`);
    expect(run('CHECK_DATA', rows(PENSION), rows(BASIS), census).join('\n')).toMatch(
      new RegExp(`warning.*${header}.*under "${instead}"`),
    );
    expect(paid(`${header}|${instead}`, `${cell}|2`)).toBe(instead === 'term' ? 200 : 500);
  });
});

test.each([
  ['退職日|退職フラグ', '|0', '|1'],
  ['退職日|退職事由', '2025/6/30|自己都合', '|自己都合'],
  ...['在退区分', '雇用状態', '在職/退職'].map((header) => [header, '在職', '退職']),
  ['異動区分', '昇格', '退職'],
  ['現況', '', '死亡'],
  ['在籍フラグ', '1', '0'],
  ['在籍', '○', '×'],
  ['退職', '', '○'],
  ['区分|在籍区分', '加入者|在籍', '加入者|転籍'],
])('under %s, "%s" stays and "%s" has left', (header, stays, left) => {
  expect(accrued(beside(header, stays))).toBe(2000);
  expect(accrued(`${beside(header, stays)};A2|50|20|100|${left}`)).toMatch(/row 3.*left/);
});

test('service may have days', () => {
  expect(accrued('age|service|pay;50|20年06ケ月15日|730')).toBeCloseTo(730 * 20.5 + 30, 6);
});

test('a limit in yen needs a census in yen', () => {
  const limit = (census: string) =>
    run('DC_EQUIVALENT', 0.02, rows(`${PLAN};pay period|month`), rows(BASIS), rows(census), 'closed aggregate');
  // 400,000 a year for 20 years, paid at their end, against 1 a month in advance.
  const cost = (20 * 400_000 * 1.02 ** -20 * (1 - 1.02 ** (-1 / 12))) / (1 - 1.02 ** -20);
  expect(limit('年齢|勤続年数|給与(円);40|10|400000').map(([, value]) => value)).toEqual([
    expect.closeTo(cost, 4),
    27_000,
    28_000,
  ]);
  for (const header of ['年齢|勤続年数|給与(千円)', '年齢|勤続年数|給与;歳|年|千円', '単位:千円;年齢|勤続年数|給与'])
    expect(limit(`${header};40|10|400`)[0][0]).toMatch(/not in yen/);
});

describe('a column of the days on which pensions started', () => {
  const census = (header = '', cell = '') => `区分|年齢|年金額|支給開始年月日${header};受給者|65|100|2022/4/1${cell}`;

  test('is refused with advice', () => {
    expect(accrued(census(), PENSION)).toMatch(/"start age", or of "term".*"ignore".*支給開始年齢.*残存期間.*無視/);
  });

  test('is passed over once any of the advice is taken', () => {
    expect(accrued(census('|支給開始年齢', '|62'), PENSION)).toBeCloseTo(1200, 9);
    expect(accrued(census('|残存期間', '|12'), PENSION)).toBeCloseTo(1200, 9);
    expect(accrued(census(), `${PENSION};;census header|meaning;支給開始年月日|ignore`)).toBeCloseTo(1000, 9);
  });

  test('any other header that is like one of ours is told how to be passed over', () => {
    expect(accrued(beside('start date', '2005/4/1'))).toMatch(/found "start date".*the meaning "ignore"/);
  });
});

test("per 100 over a plan's figures is no unit", () => {
  const plan = 'retirement age|60;amount|pay/100*scale;;service|scale (per 100);0|3';
  expect(accrued(beside('x', 1), plan)).toBeCloseTo((3 * 20) / 30, 9);
});
