import { keyed, records, refusal } from '../../../support/call';
import { sum } from '../../../support/close';
import { basis, byAge, type Keys, member, near, pairs, plan, type Rows, table } from '../blocks';

const FIGURES = ['pv past service', 'pv future service', 'unit credit cost', 'pv pay'];

/** Members who are valued side by side, in all and row by row, have what each has alone. */
function expectAsAlone(rules: Rows, assumed: Rows, ...members: Keys[]): void {
  const rows = members.map((more) => ({ age: 57, service: 10, pay: 100, ...more }));
  const alone = rows.map((row) => keyed('VALUATION', 0.02, rules, assumed, table(row)));
  const byMember = records('VALUATION_BY_MEMBER', 0.02, rules, assumed, table(...rows));
  const all = keyed('VALUATION', 0.02, rules, assumed, table(...rows));
  for (const key of FIGURES) {
    expect(byMember.map((row) => row[key])).toEqual(near(alone.map((row) => row[key])));
    expect(all[key]).toBeCloseTo(sum(alone.map((row) => row[key])), 8);
  }
}

const EXITS = byAge(57, 59, (age) => ({ withdrawal: 0.1, death: 0.05, 'pay scale': age - 50 }));
const SERVICES = [0, 0.5, 8.25, 9, 10, 12].map((service, at) => ({ service, pay: 100 + 10 * at, x: 1 + (at % 3) }));

describe.each(['benefit formula', 'last years'])(
  'members of one age with other service and pay, by %s',
  (attribution) => {
    test.each<Keys>([
      { amount: 'SUM_OF(pay,[x]/100,MIN(service,10.5))' },
      { amount: 'SUM_OF(pay,2%,MIN(service,10.5),"advance")+SUM_OF(pay,0,MIN(service,10.5))' },
      { amount: 'SUM_OF(pay,0,0.9*service)' },
      { amount: 'AVERAGE_OF(pay,[x]+2)*service+CAREER_AVERAGE(pay,[x])' },
      { amount: 'AT_AGE(pay*service,56+[x])' },
      { amount: 'ACCRUAL_CHANGE(pay*service+100,-50%,2)' },
      { amount: 'MIN(625,service^2)+pay/[x]+(service-service)+(service+service)' },
      { amount: 'pay*(service>[x])+pay*(11>=service)+pay*(pay>120)+MAX(pay,10*service)' },
      { amount: 1000, 'minimum service': 10, 'minimum age': 59 },
      { amount: 'pay', 'minimum service': 3, 'start age': '58+[x]', 'deferral interest': 0.01 },
      { amount: 'pay', form: 'annuity certain', term: 3, 'pension growth': '[x]/100', 'start age': '60+(pay>120)' },
      { amount: 'pay', 'minimum service': 10, form: 'life annuity', 'annuity factor': 'service-9' },
    ])('are valued as if alone: %j', (keys) => expectAsAlone(plan({ attribution, ...keys }), EXITS, ...SERVICES));
  },
);

test('so are those who meet other rates by service', () => {
  const select = table(
    { service: 0, withdrawal: 0.95, 'pay scale': 1 },
    { service: 1, withdrawal: 0.3, 'pay scale': 2 },
  );
  for (const from of ['birthday', 'valuation date'])
    for (const attribution of ['straight line', 'benefit formula'])
      expectAsAlone(
        plan({ attribution, amount: 'pay*service' }),
        basis({ 'years run from': from }, EXITS, select),
        ...SERVICES,
      );
});

test.each<[string, Keys[]]>([
  ['sex', [{ sex: 'M' }, { sex: 'F' }]],
  ['retirement age', [58, 59].map((age) => ({ sex: 'M', 'retirement age': age }))],
  ['retirement date', ['2026/3/31', '2026/9/30'].map((date) => ({ sex: 'M', 'retirement date': date }))],
  ["spouse's age", [50, 60].map((age) => ({ sex: 'M', 'spouse age': age }))],
  ['year of birth', ['1967/12/1', '1968/2/1'].map((date) => ({ sex: 'M', 'birth date': date }))],
  ["spouse's year of birth", ['1967/12/1', '1968/2/1'].map((date) => ({ sex: 'M', 'spouse birth date': date }))],
])('so are those who differ only in %s', (_, members) => {
  const assumed = basis(
    { 'valuation date': '2025/3/31', 'age convention': 'last birthday', 'improvement rate': 0.05, 'base year': 2020 },
    byAge(50, 70, (age) => ({ 'male qx': age < 70 ? 0.2 : 1, 'female qx': age < 70 ? 0.1 : 1 })),
  );
  expectAsAlone(plan({ amount: 'pay', form: 'life annuity', 'spouse share': 0.5 }), assumed, ...members);
});

test('an error names the first member who meets it', () => {
  const census = table(...[3, 2, 1, 0].map((x) => ({ id: `m${x}`, age: 59, service: 5 + x, pay: 100, x })));
  expect(refusal('VALUATION', 0, plan({ amount: '[x]-2' }), basis(), census)).toMatch(/id "m1".*gives -1 at age 60/);
});

test('a formula need not hold at an exit that a member cannot have', () => {
  const select = pairs('service', 'withdrawal', { 1: 0, 5: 0.5 });
  const rules = plan({ amount: 'IF(cause="withdrawal",service-5,0)' });
  const census = table({ age: 59, service: 1, pay: 1 }, { age: 59, service: 8, pay: 1 });
  expect(records('VALUATION_BY_MEMBER', 0, rules, select, census).map((row) => row['pv benefits'])).toEqual([0, 2]);
});

test.each<[Keys, RegExp]>([
  [{ 'start age': '[x]-2' }, /start age.*gives -1 at age 60, which is negative/],
  [{ form: 'life annuity', 'annuity factor': '[x]-2' }, /annuity factor.*gives -1 at age 60, which is negative/],
  [{ form: 'annuity certain', term: 2, 'pension growth': '[x]' }, /pension growth.*gives 1 at age 60\. A rate lies/],
  [{ form: 'annuity certain', term: 2, 'pension growth': '-[x]' }, /pension growth.*gives -1 at age 60\. A rate lies/],
  [{ 'member contribution': '-[x]/100' }, /member contribution.*gives -0.01 at age 59, which is negative/],
  [{ 'member contribution': '[x]' }, /member contribution.*gives 1 at age 59, but a share of pay is under 100%/],
])('%j is checked for each member', (keys, message) =>
  expect(refusal('VALUATION', 0, plan({ amount: 1, ...keys }), basis(), member(59, 1, { x: 1 }))).toMatch(message),
);

test('members of a fractional age meet their own anniversaries, and their own retirements on a birthday', () => {
  const select = table(
    ...[0.3, 0.2, 0.1].map((withdrawal, service) => ({ service, withdrawal, 'exact retirement': withdrawal / 2 })),
  );
  const members = [0.25, 0.5, 0.75, 1.25, 1.5, 4.25].map((service) => ({ age: 57.5, service }));
  expectAsAlone(plan({ amount: 'pay*service' }), select, ...members);
});

test('each sex meets its own exits', () => {
  const exits = table({ age: 59, sex: 'M', withdrawal: 0.1 }, { age: 59, sex: 'F', withdrawal: 0.3 });
  const census = table(...['M', 'F'].map((sex) => ({ sex, age: 59, service: 1, pay: 1 })));
  const rows = records('VALUATION_BY_MEMBER', 0, plan({ amount: 1, 'paid on': 'withdrawal' }), exits, census);
  expect(rows.map((row) => row['pv benefits'])).toEqual(near([0.1, 0.3]));
});

test('members who retire at once have no credits to come', () => {
  const members = [5, 12].map((service) => ({ age: 61, service }));
  expectAsAlone(plan({ amount: '1+SUM_OF(pay,0,MIN(service,10))' }), basis(), ...members);
});

test('a figure marked as missing matters only to a member who needs it', () => {
  const census = table({ age: 59, service: 1, pay: 1, x: '-' }, { age: 59, service: 9, pay: 1, x: 4 });
  const rows = records('VALUATION_BY_MEMBER', 0, plan({ amount: 'IF(service>5,[x],1)' }), basis(), census);
  expect(rows.map((row) => row['pv benefits'])).toEqual([1, 4]);
});

test('a formula for what is earned that fails for one member names them', () => {
  const rules = plan({ attribution: 'benefit formula', amount: 'pay*service', earned: '1/ABS(service-2)' });
  const census = table(...[3, 2, 4].map((service) => ({ id: `m${service}`, age: 55, service, pay: 1 })));
  expect(refusal('VALUATION_BY_MEMBER', 0, rules, basis(), census)).toMatch(/id "m2".*divides by zero/);
});

test.each([
  ['a few members, nearly all unlike', 24, 23, 21],
  ['thousands, whose ages lie on half-months and between them', 2100, 7, 2],
])('with %s, each keeps their own age and retirement age', (_, size, ages, retirements) => {
  const members = Array.from({ length: size }, (_, at) => ({
    age: 59 + (at % ages) / 96,
    'retirement age': 60 + ((at % ages) % retirements) + Number(at % 5 === 4),
    service: at % 30,
    pay: 1,
  }));
  const rows = records('VALUATION_BY_MEMBER', 0, plan({ amount: 'years' }), basis(), table(...members));
  const errors = members.map((one, at) => Math.abs(rows[at]['pv benefits'] - (one['retirement age'] - one.age)));
  expect(Math.max(...errors)).toBeLessThan(1e-9);
});
