import { span } from '../../../src/core/numeric';
import { call, grid, range, records, refusal } from '../../support/call';
import { expectClose, sum } from '../../support/close';
import { basisOf, death, LIVES, multiple, planOf, scale, usualPlan, voluntary, withdrawal } from '../../support/plans';

const certain = (i: number, n: number) => (1 - (1 + i) ** -n) / (i / (1 + i));
const GROWING = range([['pay growth', 0.1]]);
const NO_EXITS = range([['exit timing', 'end']]);

test('the usual Japanese plan, against a sum written out year by year', () => {
  const [i, x, s, pay] = [0.02, 35, 10, 400];
  let [alive, total, past, pvPay] = [1, 0, 0, 0];
  for (let y = x; y < 60; y++) {
    const [t, years, paid] = [y + 1 - x, s + y + 1 - x, ((pay * scale(y)) / scale(x)) * 1.01 ** (y - x)];
    const pension = 1.015 ** (59 - y) / certain(0.025, 15);
    const living = years < 20 ? 1 : 0.3 + 0.7 * pension * call('ANNUITY_DUE', i, 'life', 'JP23M', y + 1, 1, 59 - y, 15);
    const dead = years < 20 ? 1 : 0.3 + (0.7 * certain(i, 15)) / certain(0.025, 15);
    const staying = 1 - withdrawal(y) - death(y);
    const value =
      alive *
      (1 + i) ** -t *
      paid *
      multiple(years) *
      (withdrawal(y) * voluntary(years) * living + death(y) * dead + (y === 59 ? staying * living : 0));
    [total, past, pvPay, alive] = [
      total + value,
      past + (value * s) / years,
      pvPay + alive * paid * (1 + i) ** (1 - t),
      alive * staying,
    ];
  }
  const basis = basisOf(['pay growth', 0.01], ...LIVES);
  expectClose(call('PV_BENEFITS', i, usualPlan(), basis, x, s, pay, 'total', null, 'male'), total);
  expectClose(call('PV_BENEFITS', i, usualPlan(), basis, x, s, pay, 'past', null, 'male'), past);
  expectClose(call('PV_PAY', i, usualPlan(), basis, x, pay, s, 'male'), pvPay);
  expectClose(
    sum(records('MEMBER_WORKING', i, usualPlan(), basis, x, s, pay, null, 'male').map((row) => row.pv)),
    total,
  );
});

describe('each base, for pay of 100, 110 and 121 from age 57 with 2 years served', () => {
  const benefit = (keys: unknown[][], accrued: number | null = null, exitAge: number | null = null) =>
    call('PROJECT_BENEFIT', planOf(...keys), GROWING, 57, 2, 100, exitAge, null, accrued);
  const cases: [string, unknown[][], number | null, number][] = [
    [
      'flat',
      [
        ['multiple', 7],
        ['multiple per year', 2],
      ],
      null,
      17,
    ],
    ['final pay', [], null, 121],
    ['final pay', [['retirement pay', 'at retirement']], null, 133.1],
    ['final average pay', [['average years', 2]], null, 115.5],
    ['final average pay', [['average years', 4]], null, (100 / 1.1 + 331) / 4],
    ['final average pay', [['average years', 9]], null, (100 / 1.21 + 100 / 1.1 + 331) / 5],
    ['average pay', [], 169, 100],
    ['total pay', [['multiple', 0.1]], 169, 50],
    [
      'points',
      [
        ['points per year', 10],
        ['unit price', 3],
      ],
      25,
      165,
    ],
    ['points', [['unit price', 2]], 69, 800],
    [
      'cash balance',
      [
        ['pay credit', 0.1],
        ['interest credit', 0.5],
        ['interest cap', 0.2],
      ],
      50,
      ((50 * 1.2 + 10) * 1.2 + 11) * 1.2 + 12.1,
    ],
    [
      'cash balance',
      [
        ['pay credit', 0.1],
        ['pay credit timing', 'advance'],
        ['interest credit', -0.01],
        ['interest floor', 0],
      ],
      50,
      83.1,
    ],
    [
      'final pay',
      [
        ['multiple per year', 1],
        ['service cap', 4],
      ],
      null,
      484,
    ],
    ['final pay', [['cap', 120]], null, 120],
    ['final pay', [['floor', 150]], null, 150],
    [
      'final pay',
      [
        ['multiple per year', 1],
        ['future accrual change', -0.5],
      ],
      null,
      121 * 3.5,
    ],
    [
      'final pay',
      [
        ['multiple per year', 1],
        ['future accrual change', -1],
        ['years since change', 1],
      ],
      null,
      121,
    ],
    [
      'final pay',
      [
        ['form', 'annuity certain'],
        ['term', 10],
        ['conversion rate', 0.03],
      ],
      null,
      121 / certain(0.03, 10),
    ],
    [
      'final pay',
      [
        ['form', 'annuity certain'],
        ['term', 10],
        ['conversion rate', 'zero'],
      ],
      null,
      12.1,
    ],
  ];
  test.each(cases)('%s %j', (base, keys, accrued, expected) =>
    expectClose(benefit([['benefit base', base], ...keys], accrued), expected),
  );

  test('a leaver is paid on the year that has just ended', () => {
    expect(
      grid(
        'PROJECT_BENEFIT',
        planOf(['benefit base', 'final pay'], ['multiple per year', 1], ['minimum service', 3]),
        GROWING,
        57,
        2,
        100,
        [[57, 58, 58.5]],
      )[0].map(Math.round),
    ).toEqual([0, 300, 385]);
  });

  test('past pay is needed, never guessed, and never ignored', () => {
    expect(refusal('PROJECT_BENEFIT', planOf(['benefit base', 'average pay']), GROWING, 57, 2, 100)).toMatch(
      /needs each member's past pay total/,
    );
    expect(
      refusal('PROJECT_BENEFIT', planOf(['benefit base', 'final pay']), GROWING, 57, 2, 100, null, null, 5),
    ).toMatch(/do not use it/);
  });
});

describe('exit timing, for half leaving in the one year from 59 with 1 year served, at 21%', () => {
  const plan = planOf(['benefit base', 'flat'], ['multiple per year', 1], ['contribution base', 'head']);
  const basis = (timing: string) => range([['exit timing', timing], [], ['age', 'withdrawal'], [59, 0.5]]);
  const force = Math.log(1.21);
  test.each([
    ['end', 2 / 1.21],
    ['middle', 0.75 / 1.1 + 1 / 1.21],
    ['start', 0.5 + 1 / 1.21],
    ['continuous', 0.5 * ((1 - 2 / 1.21) / force + (1 - 1 / 1.21) / force ** 2) + 1 / 1.21],
  ])('%s', (timing, expected) => expectClose(call('PV_BENEFITS', 0.21, plan, basis(timing), 59, 1), expected));

  test('monthly contributions stop with exits', () => {
    const monthly = planOf(['benefit base', 'flat'], ['contribution frequency', 12]);
    expectClose(call('PV_PAY', 0, monthly, basis('middle'), 59), 0.75);
    expectClose(call('PV_PAY', 0, monthly, basis('continuous'), 59), 1 - (0.5 * 11) / 24);
  });

  test('a fractional age has the rest of its year, and values move smoothly across a birthday', () => {
    expectClose(
      call('PV_BENEFITS', 0, planOf(['benefit base', 'flat'], ['paid on', 'retirement']), basis('end'), 59.5, 1),
      0.5 / 0.75,
    );
    const value = (age: number) =>
      call(
        'PV_BENEFITS',
        0.02,
        planOf(['benefit base', 'final pay'], ['multiple per year', 1]),
        basisOf(['pay growth', 0.02]),
        age,
        age - 22,
      );
    expectClose(value(39.9999), value(40), 1e-5);
  });
});

describe('attribution', () => {
  const share = (plan: unknown[][], age: number, service: number, part = 'year', basis = NO_EXITS) =>
    call('PV_BENEFITS', 0, plan, basis, age, service, 1, part);
  const formula = ['attribution', 'benefit formula'];

  test('1,000 vesting after 10 years: 100 to each of the first 10', () => {
    const byKey = planOf(formula, ['benefit base', 'flat'], ['multiple', 1000], ['minimum service', 10]);
    const byTable = planOf(formula, ['benefit base', 'flat'], ['multiple', 'sum'], [], ['service', 'sum'], [10, 1000]);
    for (const plan of [byKey, byTable])
      expect([0, 9, 10, 20].map((service) => Math.round(share(plan, 30 + service, service)))).toEqual([100, 100, 0, 0]);
  });

  test('2,000 at 50 with 20 years, or at 60', () => {
    const plan = planOf(
      formula,
      ['benefit base', 'flat', 'flat'],
      ['multiple', 2000, 2000],
      ['minimum age', 50, 60],
      ['minimum service', 20],
      ['service below', '', 20],
    );
    const years = (entry: number, ages: number[]) => ages.map((age) => Math.round(share(plan, age, age - entry)));
    expect(years(25, [29, 30, 49, 50])).toEqual([0, 100, 100, 0]);
    expect(years(35, [35, 54, 55])).toEqual([100, 100, 0]);
    expect(years(50, [50, 59])).toEqual([200, 200]);
  });

  test('a back-loaded scale, by each method', () => {
    const plan = (method: string) =>
      planOf(
        ['attribution', method],
        ['benefit base', 'final pay'],
        ['multiple', 'scale'],
        [],
        ['service', 'scale'],
        [10, 10],
        [20, 60],
      );
    const past = (method: string) => call('PV_BENEFITS', 0, plan(method), GROWING, 40, 10, 1, 'past');
    expectClose(past('straight line'), 20 * 1.1 ** 19);
    expectClose(past('benefit formula'), 10 * 1.1 ** 19);
    expectClose(past('levelled'), 30 * 1.1 ** 19, 1e-10);
    expectClose(past('accrued benefit'), 10);
  });
});

describe('assumptions', () => {
  const survivors = (basis: unknown[][], age = 57, sex: string | null = null) =>
    records('SERVICE_TABLE', 0, planOf(['benefit base', 'flat']), range(basis), age, 1, sex).map(({ lx }) =>
      Number(lx.toFixed(12)),
    );
  const byAge = [['age', 'withdrawal'], ...span(57, 59).map((age) => [age, 0.1])];

  test('select withdrawal by service, then by age; and by both', () => {
    expect(survivors([...byAge, [], ['service', 'withdrawal'], [0, 0.5]])).toEqual([1, 0.5, 0.45, 0.405]);
    expect(
      survivors([
        ['service', 'withdrawal'],
        [0, 0.5],
        [1, 0.2],
      ]),
    ).toEqual([1, 0.5, 0.4, 0.32]);
    expect(survivors([...byAge, [], ['age', 'service', 'withdrawal'], [58, 1, 0.5], [58, 0, 0.9]])).toEqual([
      1, 0.9, 0.45, 0.405,
    ]);
  });

  test('by sex, which a member then needs', () => {
    const basis = [
      ['sex', 'age', 'withdrawal'],
      ['男', 59, 0.1],
      ['女', 59, 0.3],
    ];
    expect([survivors(basis, 59, 'M'), survivors(basis, 59, 'F')]).toEqual([
      [1, 0.9],
      [1, 0.7],
    ]);
    expect(refusal('PV_PAY', 0, planOf(['benefit base', 'flat']), basis, 59)).toMatch(/differs by sex/);
  });

  test('independent rates and forces', () => {
    const first = (kind: string) =>
      records(
        'SERVICE_TABLE',
        0,
        planOf(['benefit base', 'flat']),
        range([['exit rates', kind], [], ['age', 'withdrawal', 'death'], [59, 0.2, 0.1]]),
        59,
      )[0];
    expectClose(first('independent').withdrawal, 0.2 * (1 - 0.05));
    expectClose(first('forces').death, (1 - Math.exp(-0.3)) / 3);
  });

  test.each(['en', 'ja'])('a service table in %s is a basis, and its columns give the entry-age rate', (language) => {
    const plan = planOf(['benefit base', 'final pay'], ['paid on', 'withdrawal, death']);
    const table = grid('SERVICE_TABLE', 0.03, plan, basisOf(), 30, null, null, language);
    const rate = call('ENTRY_AGE_RATE', 0.03, plan, basisOf(), 30);
    expectClose(call('ENTRY_AGE_RATE', 0.03, plan, table, 30), rate);
    expectClose(grid('PICK', table, 'pay M')[0][0] / grid('PICK', table, 'pay N')[0][0], rate);
  });

  test("a spouse's pension, with generational mortality", () => {
    const basis = range([
      ...LIVES,
      ['improvement rate', 0.01],
      ['base year', 2020],
      ['valuation date', '2025/3/31'],
      ['married share', 0.8],
      ['spouse age difference', 3],
    ]);
    const plan = planOf(['benefit base', 'flat'], ['form', 'life annuity'], ['spouse share', 0.5]);
    const [his, hers] = [
      grid('GENERATIONAL_TABLE', 'JP23M', 0.01, 2020, 1975),
      grid('GENERATIONAL_TABLE', 'JP23F', 0.01, 2020, 1978),
    ];
    expectClose(
      call('PV_BENEFITS', 0.02, plan, basis, 50, 5, 1, 'total', null, 'M'),
      call('JOINT_ANNUITY', 0.02, 'life', his, 60, hers, 57, 1, 1, 0.4) / 1.02 ** 10,
    );
  });

  test('a guarantee that holds through deferral is certain', () => {
    const plan = (held: string) =>
      planOf(
        ['retirement age', 55],
        ['benefit base', 'flat'],
        ['form', 'life annuity'],
        ['start age', 65],
        ['guarantee', 10],
        ['guaranteed in deferral', held],
      );
    const value = (held: string) => call('PV_BENEFITS', 0.02, plan(held), range([['mortality', 'JP23M']]), 55, 5);
    expectClose(
      value('yes') - value('no'),
      call('DEATH_PROBABILITY', 'JP23M', 55, 10) * 1.02 ** -10 * certain(0.02, 10),
      1e-11,
    );
  });

  test("Fackler's recursion reaches the prospective reserve at every age", () => {
    const [plan, basis] = [
      usualPlan(['contribution frequency', 12]),
      basisOf(['exit timing', 'middle'], ['mortality', 'JP23M']),
    ];
    const rate = call('ENTRY_AGE_RATE', 0.02, plan, basis, 25);
    for (const { age, service, reserve } of records('FACKLER_RESERVES', 0.02, plan, basis, 25).slice(1, -1)) {
      const pay = scale(age) / scale(25);
      expectClose(
        reserve,
        call('PV_BENEFITS', 0.02, plan, basis, age, service, pay) -
          rate * call('PV_PAY', 0.02, plan, basis, age, pay, service),
        1e-11,
      );
    }
  });
});
