import { PLAN, rows, run } from '../census/support';
import { addIn } from '../support/excel';

/** Rules typed as a 規程 words them give the right figure, an error or a warning. */

const NO_EXITS = rows('exit timing|end');
const leaving = (plan: string, census: string) =>
  run('LEAVING_BENEFITS', rows(`retirement age|60;${plan}`), NO_EXITS, rows(census))
    .at(-1)!
    .at(-1);
const at = (service: number) => `age|service|pay|guarantee amount;50|${service}|400|4500000`;

describe('a thousands comma', () => {
  test.each(['MAX(pay*12,500*0.8, [guarantee amount])', 'MIN(pay,9,800)', 'IF(service>3, pay*12,500)'])(
    'is refused in %s',
    (amount) => expect(leaving(`amount|${amount}`, at(20))).toMatch(/write numbers without one/),
  );

  test.each([
    ['MIN(pay*12,500)', 500],
    ['MAX(pay*12, 500, 3)', 4800],
    ['IF(service>3,100,200)', 100],
    ['MAX(0,100,pay)', 400],
  ])('is not seen in %s', (amount, figure) => expect(leaving(`amount|${amount}`, at(20))).toBe(figure));
});

describe('bands of service', () => {
  const banded = (...bands: string[]) => `amount|1000*係数;端数期間|月割;;勤続年数|係数;${bands.join(';')}`;

  test('are not prorated, though the yearly rows beside them are', () => {
    const plan = banded('3年未満|0', '3年以上10年未満|0.5', '10|0.7', '11年以上12年未満|0.8', '12年以上|1');
    const amounts = [2, 9.5, 10.5, 11.25, 30].map((service) => leaving(plan, at(service)));
    [0, 500, 750, 850, 1000].forEach((amount, row) => expect(amounts[row]).toBeCloseTo(amount, 9));
  });

  test.each(['1～5年', '1年目～5年目', '5年以下', '1年以上5年以下'])('%s is told how to say where it starts', (band) =>
    expect(leaving(banded(`${band}|0.5`, '20|1'), at(2))).toMatch(/6年目からなら 5/),
  );

  test.each(['6年以上10年未満', '4年以上10年未満'])('must meet: 5年未満, then %s', (band) =>
    expect(leaving(banded('5年未満|0.5', `${band}|1`), at(2))).toMatch(
      /ends at 5 years, and the next row starts at [46]/,
    ),
  );
});

describe('CHECK_DATA warns of', () => {
  const warnings = (plan: string) =>
    run('CHECK_DATA', rows(`retirement age|60;${plan}`), NO_EXITS, rows('age|service|pay|g;50|20|400|9'))
      .filter(([level]) => level !== 'note')
      .slice(1)
      .map((cells) => cells[4]);
  const two = (more: string) =>
    `benefit|lump|pension;amount|pay*service|pay*service;form|lump sum|annuity certain;term||15;${more}`;
  const APART = 'service below|20;minimum service||20';
  const CONVERTED = 'conversion rate||0.02';

  test('nothing in a sound plan', () => expect(warnings(two(`${APART};${CONVERTED}`))).toEqual([]));

  test.each([
    [two(APART), /"pension" has no "conversion rate"/],
    [two(`minimum service||20;${CONVERTED}`), /both "lump" and "pension"/],
    [two(`service below|20;minimum service||21;${CONVERTED}`), /from 20 years to under 21/],
    [two(`${APART};${CONVERTED};floor|[g]`), /floor: it is blank in column 2/],
    [two(`${APART};${CONVERTED};future accrual change|-0.2`), /change: it is blank in column 2/],
    ['amount|pay*service;paid on|withdrawal', /No benefit is paid on retirement/],
    ['amount|MAX(SUM_OF(pay), [g]);future accrual change|-0.3', /above the guarantee/],
    ['amount|pay*自己都合係数;;service|自己都合係数;0|50;20|100', /自己都合係数: 100 is 10000%/],
    ['amount|pay*rate;part years|prorate;;service|rate;0|1;10|2', /"rate" is interpolated/],
    ['amount|pay*rate;;勤続年数|rate;20年未満|1;20年以上30年未満|2', /ends at 30 years/],
  ])('%s', (plan, warning) => expect(warnings(plan)).toContainEqual(expect.stringMatching(warning)));

  test('pay that is far from the mean of the middle two', () => {
    const census = rows('age|service|pay;50|20|300;50|20|400;50|20|600;50|20|9000');
    expect(run('CHECK_DATA', rows(PLAN), NO_EXITS, census).flat()).toContain(
      '9000 is far from the median, 500. Check its unit.',
    );
  });
});

test('an expense for 1 of the sum assured is not taken for yen', () => {
  const premiums = (policy: string) => run('PREMIUMS', 0.01, rows(`term|30;${policy}`), 'JP23F', 35);
  for (const key of ['新契約費', '維持費', 'チルメル割合'])
    expect(premiums(`死亡保険金|10000000;${key}|25‰`)[0][0]).toMatch(/this is 250000/);
  expect(premiums('死亡保険金|1;新契約費|25‰')).toHaveLength(3);
  expect(premiums('死亡保険金|10000000')[1]).toEqual(['loading', 0]);
});

test('a force of exit beside a rate is refused', () => {
  const value = (header: string) =>
    run('PV_PAY', 0, rows(PLAN), rows(`age|生存脱退力|${header};59|0.1|0.01`), 59)[0][0];
  expect(value('死亡率')).toMatch(/two ways/);
  expect(value('死亡脱退力')).toBe(1);
});

test('PAY_SCALE passes over columns of points', () => {
  const census = rows('年齢|給与|勤続ポイント累計|資格ポイント累計;22|200|1|1;23|220|2|2');
  expect(run('PAY_SCALE', census, 22, null, null, 0)[2][1]).toBeCloseTo(1.1, 12);
});

test("an entrant's value of 0 in the last row is no footnote", () => {
  const plan = rows('retirement age|60;contribution base|head;amount|(100+[old])*service*IF([kind]="a",1,2)');
  for (const values of ['old|0;kind|a', 'kind|a;old|0'])
    expect(run('ENTRY_AGE_RATE', 0, plan, rows(`column|entrant value;${values}`), 50)).toEqual([[100]]);
});

test('an error in the age factors passes through', () => {
  const error = new (addIn().Error)('#N/A', 'from a cell');
  const [[said]] = run('MINIMUM_FUNDING', 0, rows(PLAN), NO_EXITS, rows(at(20)), 'leaving benefit', [[error]]);
  expect(said).not.toMatch(/object/i);
  expect(said).toMatch(/from a cell|#N\/A/);
});

const figure = (name: string, key: string, plan: string, basis: string, census: string) =>
  Object.fromEntries(run(name, 0, rows(`retirement age|60;${plan}`), rows(basis), rows(census)))[key];

test("a pensioner's own retirement age sets the start of the pension", () => {
  // Ten payments from 62 leave seven at 65.
  const census = 'status|age|service|pay|pension|retirement age;pensioner|65|||1|62;active|50|1|1||61';
  expect(figure('VALUATION', 'pv pensioners', 'amount|1;form|annuity certain;term|10', 'exit timing|end', census)).toBe(
    7,
  );
});

test('a rate of 0 from no service is a row of the basis', () => {
  const basis = 'service|withdrawal;0|0;5|0.5;;age|withdrawal;59|0.3';
  expect(figure('VALUATION', 'pv past service', 'amount|100;paid on|withdrawal', basis, 'age|service|pay;59|1|1')).toBe(
    0,
  );
});

test.each([
  'age+service>=80',
  'INT(age)+INT(service)>=80',
  'INT(age)+INT(service)>79',
  'INT(age)>54',
  'MIN(age,58)>=55',
])('%s is met at 55, after 25 years of which 15 have been served', (condition) => {
  const plan = `amount|1000;attribution|benefit formula;condition|${condition}`;
  expect(figure('VALUATION', 'pv past service', plan, 'exit timing|end', 'age|service|pay;45|15|1')).toBeCloseTo(
    600,
    9,
  );
});

test('a negative amount is not hidden by a like member with a larger one', () => {
  const plan = rows('retirement age|60;amount|pay+-150');
  expect(run('VALUATION', 0, plan, NO_EXITS, rows('age|service|pay;50|20|100;50|20|300'))).toEqual([
    [expect.stringMatching(/-50/)],
  ]);
});

test('予定死亡率 is asked whose deaths it means', () =>
  expect(run('PV_PAY', 0, rows(PLAN), rows('年齢|予定死亡率;59|0.01'), 59)[0][0]).toMatch(/加入中の死亡なら「死亡」/));

test('the years left of a special contribution may have months', () => {
  const reset = (left: string) =>
    run('RESET_SPECIAL', 0.02, 1200, rows(`掛金年額|残存年数;100|${left}`), 10, null, null, null, null, 12);
  expect(reset('9年6ヶ月')).toEqual(reset('9.5'));
  expect(reset('9.5').length).toBeGreaterThan(1);
});
