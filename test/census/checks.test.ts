import { BASIS, PENSION, PLAN, rows, run } from './support';

const ONE = 'id|age|service|pay;A1|50|20|500';

/** The errors and warnings, each as a line. */
function doubts({ plan = PLAN, basis = BASIS, census = ONE, previous = '' }, all = false): string[] {
  const [header, ...found] = run('CHECK_DATA', rows(plan), rows(basis), rows(census), previous ? rows(previous) : null);
  expect(header).toEqual(['level', 'row', 'id', 'column', 'message']);
  return found.filter(([level]) => all || level !== 'note').map((cells) => cells.join('|'));
}

const like = (...patterns: RegExp[]) => patterns.map((pattern) => expect.stringMatching(pattern));

test('sound data has only a note on each column', () => {
  expect(doubts({ census: 'age|service|基本給|所属;50|20|500|営業' }, true)).toEqual([
    'note|||age|Read as age.',
    'note|||service|Read as service.',
    'note|||基本給|Read as pay.',
    'note|||所属|Passed over.',
  ]);
});

test('every bad row is listed at once', () => {
  const census = 'id|age|service|pay|退職日;a|x|20|y;b|50|20|500;c|30|40|500;d|50|20|;e|50|20|500|2024/1/1';
  expect(doubts({ census }).filter((line) => line.startsWith('error'))).toEqual(
    like(
      /^error\|2\|a\|age\|/,
      /^error\|2\|a\|pay\|/,
      /^error\|4\|c\|.*more than the age/,
      /^error\|5\|d\|.*pay/,
      /^error\|6\|e\|退職日/,
    ),
  );
});

test.each<[string, Parameters<typeof doubts>[0], RegExp]>([
  ['a repeated id', { census: 'id|age|service|pay;001|50|20|500;1|50|20|500' }, /^warning\|3\|1\|id\|Row 2/],
  ['a birth in 1900', { census: 'birth date|service|pay;1900/6/1|20|500' }, /birth date\|An age of 124/],
  ['hiring at 5', { census: 'age|service|pay;50|45|500' }, /hired at 5/],
  ['blank service', { census: 'age|service|pay;50||500' }, /Service is blank/],
  [
    'blank points',
    { plan: 'retirement age|60;benefit base|points', census: 'age|service|pay|accrued;50|20|30|' },
    /earned nothing/,
  ],
  ['monthly pay', { census: 'age|service|pay;50|20|300000' }, /like a month's pay/],
  [
    'yearly pay',
    { plan: `${PLAN};pay period|month`, census: 'age|service|給与(千円);50|20|5000' },
    /like a year's pay/,
  ],
  ['pay in another unit', { census: `${ONE};A2|50|20|500;A3|50|20|50000` }, /^warning\|4\|.*median/],
  ['0.8 for 0.8%', { basis: 'pay growth|0.8' }, /basis\|.*80%/],
  ['the same in a plan', { plan: `${PENSION};conversion rate|0.8` }, /plan\|.*80%/],
  ['the same in a table', { basis: 'service|withdrawal;0|0.8' }, /withdrawal: 0.8 is 80%/],
  ['an age limit', { plan: `${PLAN};minimum age|60`, basis: 'service|withdrawal;0|0.1' }, /leaves at 59 counts as 60/],
  ['year-end ages', { basis: 'valuation date|2025/4/1;age convention|fiscal year end' }, /next 31 March/],
  ['a rival column', { census: 'age|pay|入社日|加入日;50|500|2005/4/1|2008/4/1' }, /加入日\|Passed over: "入社日"/],
  [
    'dates with no valuation date',
    { basis: 'exit timing|end', census: 'age|service|pay|hire date;50|20|500|2001/4/1' },
    /no "valuation date"/,
  ],
  ['an unused accrued figure', { census: 'age|service|pay|accrued;50|20|500|9' }, /no benefit/],
  ['an unused table', { plan: `${PLAN};;service|vesting scale;3|0.5` }, /uses "vesting scale"/],
  ['earned on a straight line', { plan: 'retirement age|60;amount|pay*service;earned|pay' }, /"earned" plays no part/],
  ['a factor with no exits', { plan: `${PLAN};death factor|2` }, /no rates/],
  [
    'a blank interest cap',
    {
      plan: 'retirement age|60;paid on|retirement|withdrawal, retirement;benefit base|cash balance|cash balance;pay credit|0.1|0.1;interest credit|0.03|0.03;interest cap|0.02',
      census: 'age|service|pay;25|0|500',
    },
    /interest cap: it is blank in column 2/,
  ],
  [
    "a pensioner's guarantee of 0",
    {
      plan: `${PLAN};form|life annuity;guarantee|15`,
      basis: 'mortality|JP23M',
      census: 'status|age|pension|guarantee;pensioner|65|100|0',
    },
    /would leave 10 years/,
  ],
  [
    'a group that the plan does not name',
    { plan: 'retirement age|60;group||a;amount|pay|pay', census: 'age|service|pay|group;50|20|500|a;50|20|500|b' },
    /does not name the group "b"/,
  ],
  ['a plan that cannot be read', { plan: 'retirement age|x' }, /^error\|\|\|plan/],
])('%s', (_, inputs, finding) => {
  expect(doubts(inputs)).toEqual(like(finding));
});

test("against last year's census", () => {
  const header = 'id|sex|birth date|service|pay';
  const previous = `${header};1|M|1980/1/1|9|500;2|M|1980/1/1|9|500;3|M|1980/1/1|9|500;4|M|1980/1/1|9|500;5|M|1964/6/1|9|500`;
  const census = `${header};01|F|1980/1/1|10|500;2|M|1981/1/1|10|500;3|M|1980/1/1|10|800;6|M|1980/1/1|5|500`;
  expect(doubts({ census, previous })).toEqual(
    like(/^warning\|\|4\|id\|Active last year/, /\|sex\|/, /was 1980-01-01/, /by 60%/, /Not there last year/),
  );
});

test("the employer's own leaving benefits", () => {
  const census = 'id|age|service|pay|自己都合要支給額|会社都合要支給額;a|50|20|500|5000|10000;b|50|10|500|5000|5000';
  const found = doubts({ plan: `${PLAN};withdrawal factor|0.5`, basis: 'service|withdrawal;0|0.1', census }, true);
  expect(found.filter((line) => /gives/.test(line))).toEqual(
    like(/^warning\|3\|b\|自己都合要支給額\|.*gives 2500/, /1 of 2/, /2 of 2/),
  );
});

describe('summaries', () => {
  const blocks = [rows(PENSION), rows(BASIS)];
  const census = rows(
    'id|group|status|age|service|pay|pension|count;1|a|active|30|2|100||3;2|a|active|50|22|200||1;3|b|pensioner|70|||60|2',
  );

  test('by group and status', () => {
    expect(run('CENSUS_SUMMARY', ...blocks, census)).toEqual(
      rows(`group|status|count|mean age|mean service|total pay|mean pay|total accrued|total pension|mean pension
a|active|4|35|7|500|125|||
b|pensioner|2|70|||||120|60
total|active|4|35|7|500|125|||
total|pensioner|2|70|||||120|60
total|total|6|${280 / 6}|7|500|125||120|60`),
    );
  });

  test('by age and service', () => {
    expect(run('CENSUS_GRID', ...blocks, census, 'count', 20)).toEqual(
      rows('age / service|0–19|20–39|total;20–39|3|0|3;40–59|0|1|1;total|3|1|4'),
    );
    expect(run('CENSUS_GRID', ...blocks, census, 'mean pay', 20)[3]).toEqual(['total', 100, 200, 125]);
  });

  test('the movement foots', () => {
    const header = 'id|status|age|service|pension';
    const previous = `${header};1|active|30|2;2|active|59|30;3|active|59|5;4|active|40|20;5|active|25|1;6|pensioner|74||9`;
    const now = `${header};1|active|31|3;2|pensioner|60||9;4|deferred|41||9;7|active|22|0`;
    expect(run('CENSUS_MOVEMENT', ...blocks, rows(now), rows(previous))).toEqual(
      rows(`movement|active|deferred|pensioner|total
opening|5|0|1|6
joined|1|0|0|1
to active|0|0|0|0
to deferred|-1|1|0|0
to pensioner|-1|0|1|0
retired|-1|0|0|-1
left|-1|0|-1|-2
closing|2|1|1|4`),
    );
  });
});

test.each([
  ['id|age|service|pay;a|40|10|300;b|50|20|400;c|45|15|700', /^warning\|4\|c\|pay\|It is the sum/],
  ['age|service|給与(日額);50|20|500', /taking no account of "日額"/],
  ['age|service|給与(前年);50|20|500', /給与\(前年\)\|Read as pay, taking no account of "前年"/],
  ['age|service|pay|備考;50|20|500|3月に退職', /^warning\|2\|\|備考\|.*may have left/],
  ['age|service|pay|区分|在籍区分;50|20|500|加入者|9', /在籍区分\|Found 9/],
])('%s has one warning', (census, warning) => {
  expect(doubts({ census })).toEqual(like(warning));
});

test('units, and an exit that is only planned, are no cause for a warning', () => {
  expect(doubts({ census: '年齢(歳)|勤続年数(年)|給与(円)|備考;50|20|500|退職予定' })).toEqual([]);
});

test('a day on which a pension starts is reported, unless an age or a term says as much', () => {
  const found = (status: string, header = '', cell = '') =>
    doubts({ plan: PENSION, census: `status|age|pension|支給開始日${header};${status}|60|100|2025/1/1${cell}` });
  const warning = like(/支給開始日\|Passed over: the plan sets when these payments start.*"start age"/);
  expect(found('pensioner')).toEqual(warning);
  expect(found('deferred', '|term', '|15')).toEqual(warning);
  expect(found('pensioner', '|term', '|15')).toEqual([]);
  expect(found('deferred', '|start age', '|62')).toEqual([]);
});

test('a factor that was meant as a percentage', () => {
  const found = (keys: string) => doubts({ plan: `${PLAN};${keys}`, basis: 'service|withdrawal;0|0.1' });
  const table = (first: number, last: number) => `withdrawal factor|vested;;service|vested;0|${first};20|${last}`;
  expect(found('withdrawal factor|80')).toEqual(like(/withdrawal factor: 80 is 8000%. For 80%, type the % sign/));
  expect(found(table(50, 100))).toEqual(like(/withdrawal factor: 100 is 10000%/));
  for (const sound of ['withdrawal factor|80%', 'factor|2', 'factor|500000', table(0.5, 1), table(1, 24)])
    expect(found(sound)).toEqual([]);
});

describe('an amount that grows with years', () => {
  const found = (amount: string, attribution = 'benefit formula') =>
    doubts({
      plan: `retirement age|60;amount|${amount};attribution|${attribution}`,
      census: 'age|service|pay|accrued;50|20|500|200',
    });

  test.each(['[accrued]+10*years', '([accrued]+years*pay)*2', 'MIN(900,[accrued]+10*(age-[age]))'])(
    '%s is reported',
    (amount) => expect(found(amount)).toEqual(like(/plan\|The benefit "1" grows with "years".*SUM_OF/)),
  );

  test.each([
    '[accrued]+SUM_OF(10+years)',
    '[accrued]*1.02^years+SUM_OF(10,2%)',
    '[accrued]*(1+2%*years)',
    'IF(years>5,[accrued],0)',
    '[accrued]+10*years;earned|[accrued]',
  ])('%s is not', (amount) => expect(found(amount)).toEqual([]));

  test('a straight line does not mind', () => expect(found('[accrued]+10*years', 'straight line')).toEqual([]));
});

describe("a formula's own balance column", () => {
  const plan = 'retirement age|60;amount|MAX([floor],[points]+SUM_OF(10))';
  const member = (age: number, points: unknown) => `id|age|service|points|floor;a|${age}|${age - 30}|${points}|0`;

  test('is reported when it is blank, as a guarantee beside it is not', () => {
    expect(doubts({ plan, census: member(50, '') })).toEqual(like(/^warning\|2\|a\|points\|.*earned nothing/));
    expect(doubts({ plan, census: member(50, 200) })).toEqual([]);
  });

  test('is reported when it has fallen', () => {
    expect(doubts({ plan, census: member(50, 20), previous: member(49, 190) })).toEqual(
      like(/^warning\|2\|a\|points\|It has fallen from 190 to 20/),
    );
    expect(doubts({ plan, census: member(50, 200), previous: member(49, 190) })).toEqual([]);
  });

  test('has one error when it cannot be read', () => {
    expect(doubts({ plan, census: member(50, 'x') })).toEqual(like(/^error\|2\|a\|.*points/));
  });
});
