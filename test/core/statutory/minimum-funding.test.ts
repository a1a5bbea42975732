import { call, grid, keyed, range, records, refusal } from '../../support/call';
import { expectClose } from '../../support/close';

type Rows = unknown[][];
const plan = (...rows: Rows) => range([['retirement age', 60], ...rows]);
const man = (age: number, service: number, pay = 100) => [
  ['sex', 'age', 'service', 'pay'],
  ['M', age, service, pay],
];
const LIVES = [
  ['male mortality', 'JP23M'],
  ['female mortality', 'JP23F'],
];
const minimum = (...args: unknown[]) => call('MINIMUM_FUNDING', ...args);
const certain = (rate: number, years: number) => (1 - (1 + rate) ** -years) / (1 - 1 / (1 + rate));
const LIGHTER = grid('ADJUST_TABLE', 'JP23M', 0.84);
const PER_YEAR = [
  ['benefit base', 'final pay'],
  ['multiple per year', 1],
];

describe('who is protected for a pension (Order art. 37)', () => {
  const TWO = [
    ['benefit base', 'final pay', 'final pay'],
    ['form', 'lump sum', 'life annuity'],
    ['start age', '', 60],
    ['guarantee', '', 15],
    ['conversion rate', '', 0.025],
  ];
  const LIMITS = [
    ['multiple per year', 1, 1],
    ['minimum service', 3, 20],
    ['service below', 20, ''],
  ];
  const usual = plan(...TWO, ...LIMITS);
  const v = 1.0117 ** -20;
  const pension = call('ANNUITY_DUE', 0.0117, 'life', LIGHTER, 40, 1, 20, 15) / certain(0.025, 15);

  test.each(['benefit formula', 'scale', 'service'])('by %s, only from the service that it needs', (method) => {
    const of = (service: number) => minimum(0.0117, usual, LIVES, man(40, service), method);
    expect(of(10)).toBeCloseTo(792.44, 2);
    expectClose(of(19.75), 1975 * v);
    expectClose(of(20), 2000 * pension);
    expectClose(of(2), 200 * v);
    expect(minimum(0.0117, usual, LIVES, man(59, 1), method)).toBe(0);
  });

  test.each<[string, Rows]>([
    [
      'as conditions',
      [
        ['multiple per year', 1, 1],
        ['condition', 'service<20', 'service>=20'],
      ],
    ],
    ['with a lump sum only on withdrawal', [...LIMITS, ['paid on', 'withdrawal', 'withdrawal, retirement']]],
    [
      'with a lump sum for all who leave under 50',
      [
        ['multiple per year', 1, 1],
        ['condition', 'OR(service<20,age<50)', 'AND(service>=20,age>=50)'],
      ],
    ],
    [
      'as scales that begin and end',
      [['multiple', 'early', 'late'], [], ['service', 'early', 'late'], [10, 10, 0], [20, 0, 20], [30, 0, 30]],
    ],
  ])('however the plan is written: %s', (_, rows) => {
    expectClose(minimum(0.0117, plan(...TWO, ...rows), LIVES, man(40, 10)), 1000 * v);
    expectClose(minimum(0.0117, plan(...TWO, ...rows), LIVES, man(40, 20)), 2000 * pension);
  });

  test('lump sums in bands are counted once, beside a tier that everyone has', () => {
    const tiers = plan(
      ['amount', 'pay*service', '2*pay*service', '3*pay*service', 'service'],
      ['minimum service', 3, 10, 20, 0],
      ['service below', 10, 20, '', ''],
      ['form', 'lump sum', 'lump sum', 'annuity certain', 'annuity certain'],
      ['term', '', '', 5, 10],
    );
    expect([2, 5, 15, 25].map((service) => minimum(0, tiers, LIVES, man(45, service), 'scale'))).toEqual(
      [200 + 20, 500 + 50, 3000 + 150, 37_500 + 250].map((amount) => expect.closeTo(amount, 8)),
    );
  });

  test('a deferred lump sum counts as it could be claimed today', () => {
    const census = [
      ['status', 'age', 'pension', 'form'],
      ['deferred', 50, 1000, 'lump sum'],
    ];
    expectClose(
      minimum(0.0117, plan(...PER_YEAR, ['start age', 60], ['deferral interest', 0.02]), LIVES, census),
      1000 / 1.02 ** 10,
    );
    expectClose(minimum(0.0117, plan(...PER_YEAR, ['start age', 60]), LIVES, census), 1000);
  });
});

describe('the protected benefit (art. 54)', () => {
  test('nobody takes the lump sum in place of the pension', () => {
    const rules = plan(
      ...PER_YEAR,
      ['form', 'life annuity'],
      ['guarantee', 15],
      ['conversion rate', 0.025],
      ['lump sum take up', 0.7],
    );
    expect(minimum(0.0117, rules, LIVES, man(55, 30))).toBeCloseTo(5022.1, 2);
  });

  test('the leaving benefit rests on pay already earned', () => {
    const census = [
      ['age', 'service', 'pay', 'accrued'],
      [50, 4, 200, 400],
    ];
    expectClose(
      minimum(0, plan(['benefit base', 'average pay'], ['multiple per year', 1]), LIVES, census, 'leaving benefit'),
      400,
    );
    const average = plan(['benefit base', 'final average pay'], ['average years', 2], ['multiple per year', 1]);
    expectClose(minimum(0, average, [['pay growth', 0.25]], man(50, 10), 'leaving benefit'), 900);
  });

  test('the leaving benefit carries no deferral interest', () => {
    const rules = plan(
      ...PER_YEAR,
      ['form', 'annuity certain'],
      ['term', 10],
      ['start age', 60],
      ['conversion rate', 0.025],
      ['deferral interest', 0.025],
    );
    expect(minimum(0.0117, rules, LIVES, man(40, 20), 'leaving benefit')).toBeCloseTo(1677.53, 2);
  });

  test('age factors apply beside an annuity factor', () => {
    const rules = plan(...PER_YEAR, ['form', 'life annuity'], ['annuity factor', 10]);
    expectClose(
      minimum(0, rules, LIVES, man(40, 20), 'leaving benefit', [
        ['age', 'factor'],
        [20, 0.5],
      ]),
      10_000,
    );
  });

  test('the scale method reads the plan as it stands today, and the benefit formula spreads each rise', () => {
    const both = (rules: Rows) =>
      ['scale', 'benefit formula'].map((method) => minimum(0, rules, LIVES, man(50, 12.5), method));
    expect(both(plan(...PER_YEAR, ['whole years', 'yes']))).toEqual([1200, 1250]);
    expect(both(plan(['amount', 'pay*scale'], [], ['service', 'scale'], [10, 8], [20, 20]))).toEqual([
      800,
      expect.closeTo(1100, 9),
    ]);
  });

  test('the scale method counts a balance, with its interest to retirement', () => {
    const rules = plan(['benefit base', 'cash balance'], ['pay credit', 0.1], ['interest credit', 0.02]);
    expectClose(
      minimum(
        0.01,
        rules,
        LIVES,
        [
          ['age', 'service', 'pay', 'accrued'],
          [50, 5, 100, 70],
        ],
        'scale',
      ),
      70 * (1.02 / 1.01) ** 10,
    );
  });
});

describe('prescribed mortality (arts. 55 and 62)', () => {
  const life = plan(...PER_YEAR, ['form', 'life annuity']);
  const SHORT = [
    ['age', 'qx'],
    [65, 0.5],
    [66, 1],
  ];
  const person = (sex: string, status: string) => [
    ['sex', 'status', 'age', 'pension'],
    [sex, status, 65, 100],
  ];
  const ceiling = (basis: Rows, census: Rows, ...rest: unknown[]) =>
    call('FUNDING_CEILING', 0, life, basis, census, 0, 0, ...rest);

  test.each([
    ['M', 'pensioner', 249, 158],
    ['F', 'pensioner', 1.5 * 167.5, 158.75],
    ['F', 'survivor', 1.5 * 167.5, 158.75],
    ['M', 'deferred', 249, 158],
    ['M', 'disabled', 225, 158],
  ])('%s, %s', (sex, status, most, least) => {
    const improving = [
      ['improvement rate', 0.02],
      ['base year', 2000],
      ['valuation date', '2025/3/31'],
    ];
    const own = [
      ['mortality multiplier', 0.9],
      ['disabled mortality', 'ILT'],
      ['spouse mortality', 'SULT'],
    ];
    for (const basis of [SHORT, range([...improving, ...own, [], ...SHORT])]) {
      expectClose(ceiling(basis, person(sex, status)), most);
      expectClose(minimum(0, life, basis, person(sex, status)), least);
    }
  });

  test('the multipliers can be overridden', () => {
    const rules = [
      ['male ceiling mortality', 0.8],
      ['female ceiling mortality', 0.8],
    ];
    expectClose(ceiling(SHORT, person('F', 'pensioner'), rules), 240);
  });

  test("capital still becomes a pension on the plan's own mortality", () => {
    const rules = plan(...PER_YEAR, ['form', 'life annuity'], ['conversion rate', 0.02]);
    const pension = 3000 / call('ANNUITY_DUE', 0.02, 'life', 'JP23M', 60);
    const on = (factor: number) =>
      pension * call('ANNUITY_DUE', 0.01, 'life', grid('ADJUST_TABLE', 'JP23M', factor), 60);
    expectClose(minimum(0.01, rules, LIVES, man(60, 30)), on(0.84));
    expectClose(call('FUNDING_CEILING', 0.01, rules, LIVES, man(60, 30), 0, 0), 1.5 * on(0.68));
  });

  test('with no deaths in service, an independent rate of withdrawal acts in full', () => {
    const basis = range([['exit rates', 'independent'], [], ['age', 'withdrawal', 'death'], [59, 0.1, 0.2]]);
    expectClose(
      call('FUNDING_CEILING', 0, plan(['amount', 100], ['paid on', 'retirement']), basis, man(59, 1), 0, 0),
      135,
    );
  });

  test("an open method's liability takes in future entrants", () => {
    const basis = [
      ['entry age', 59],
      ['entrants', 1],
      ['entrant pay', 100],
      ['entrant years', 2],
    ];
    const of = (method: string) =>
      call('FUNDING_CEILING', 0, plan(...PER_YEAR), basis, man(59, 9), 0.4, 0, null, method);
    expect(['entry age', 'open fund', 'unit credit'].map(of)).toEqual(
      [1440, 1620, 1350].map((x) => expect.closeTo(x, 8)),
    );
  });
});

describe('with groups, formulas, monthly pay, contributions by members and every status', () => {
  const rules = (share: number) =>
    range([
      ['group', 'staff', 'managers'],
      ['retirement age', 60, 62],
      ['pay period', 'month', 'month'],
      ['member contribution', 0.01, 0.01],
      ['amount', `${share}*pay*service`, `${share}*(pay*service+[bonus])`],
      ['form', 'annuity certain', 'annuity certain'],
      ['term', 10, 10],
      ['conversion rate', 'zero', 'zero'],
    ]);
  const census = range([
    ['id', 'group', 'status', 'sex', 'age', 'service', 'pay', 'bonus', 'count', 'pension', 'term'],
    ['a', 'staff', 'active', 'M', 50, 10, 300_000, 0, 2],
    ['b', 'managers', 'active', 'F', 52, 20, 500_000, 1e6, 1],
    ...['deferred', 'pensioner', 'disabled', 'survivor'].map((status) => [
      status,
      'staff',
      status,
      'F',
      61,
      '',
      '',
      '',
      1,
      1000,
      4,
    ]),
  ]);
  const basis = [...LIVES, ['entry age', 40], ['entrant pay', 240_000]];

  test('each row has its amount, and they sum to the whole', () => {
    const rows = records('MINIMUM_FUNDING_BY_MEMBER', 0, rules(1), basis, census);
    expect(rows.map((row) => Math.round(row['minimum funding']))).toEqual([6e6, 11e6, 4000, 4000, 4000, 4000]);
    expectClose(minimum(0, rules(1), basis, census), 17_016_000);
  });

  test('a transfer to DC is the fall in each amount', () => {
    const [before, after] = [1, 0.7].map((share) =>
      grid('MINIMUM_FUNDING_BY_MEMBER', 0, rules(share), basis, census, null, null, null, 'ja'),
    );
    const reversed = [after[0], ...after.slice(1).reverse()];
    expect(records('DC_TRANSFER', before, reversed).map(({ transfer }) => Math.round(transfer))).toEqual([
      1.8e6, 3.3e6, 0, 0, 0, 0,
    ]);
    expect(refusal('DC_TRANSFER', after, before)).toMatch(/id a: the amount is larger/);
    expect(refusal('DC_TRANSFER', before, after.slice(0, -1))).toMatch(/id survivor: each id must be in both/);
    expect(refusal('DC_TRANSFER', [...before, before[1]], after)).toMatch(/id a: each id/);
  });

  test("the DC equivalent is the employer's cost, by group", () => {
    // With no interest, a month earns a twelfth of a month's pay, and the member pays 1% of it.
    const cost = (pay: number) => expect.closeTo(pay / 12 - pay / 100, 6);
    const amounts = (method: string) =>
      grid('DC_EQUIVALENT', 0, rules(1), basis, census, method, 'en', null, 'group')[1];
    expect(amounts('entry age')).toEqual(['amount', cost(240_000), cost(240_000), cost(240_000)]);
    expect(amounts('closed aggregate')[1]).toEqual(cost(300_000));
    expectClose(
      keyed('DC_EQUIVALENT', 0, rules(1), basis, census, null, 'en', null, null, 0.06).amount,
      (0.06 * 1_100_000) / 3,
    );
  });

  test("the ceiling takes credit for members' contributions", () => {
    const liability = 2 * 300_000 * 20 + 500_000 * 30 + 1e6 + 16_000 - 0.06 * 12 * 10 * 1_100_000;
    expectClose(call('FUNDING_CEILING', 0, rules(1), basis, census, 0.05, 0), 1.5 * liability);
  });
});

describe('他制度掛金相当額', () => {
  const of = (amount: number, rate: number, ...rest: unknown[]) =>
    keyed('DC_EQUIVALENT', rate, plan(['amount', amount]), [['entry age', 57]], man(57, 0), ...rest);

  test.each(['entry age', 'open fund', 'closed aggregate'])('900,000 after three years, by %s', (method) => {
    expect(of(900_000, 0.02, method)).toEqual({
      amount: expect.closeTo(24_244.74, 2),
      'rounded amount': 24_000,
      'dc limit': 31_000,
    });
  });

  test('500 yen rounds up, and the limit stops at 0', () => {
    expect([24_499.9, 24_500, 56_000].map((monthly) => of(36 * monthly, 0, 'closed aggregate')['dc limit'])).toEqual([
      31_000, 30_000, 0,
    ]);
    expect(
      of(900_000, 0.02, null, 'en', [
        ['dc limit', 62_000],
        ['dc unit', 100],
      ])['dc limit'],
    ).toBe(37_800);
  });

  test("the standard entrant joins today, whatever later entrants' pay", () => {
    const basis = [
      ['entry age', 59],
      ['entrant pay', 120_000],
      ['pay growth', 0.03],
    ];
    expectClose(keyed('DC_EQUIVALENT', 0, plan(...PER_YEAR), basis, man(50, 5)).amount, 10_000);
  });

  test('what it cannot work from is refused', () => {
    const refused = (...rest: unknown[]) =>
      refusal('DC_EQUIVALENT', 0.02, plan(...PER_YEAR), LIVES, man(50, 5), ...rest);
    expect(refused()).toMatch(/needs an "entry age"/);
    expect(refused('unit credit')).toMatch(/Minister/);
    expect(refused('entry age', 'en', null, null, 0.05)).toMatch(/not both/);
  });
});
