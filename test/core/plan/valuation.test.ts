import fc from 'fast-check';
import { span } from '../../../src/core/numeric';
import { call, grid, keyed, range, records, refusal } from '../../support/call';
import { expectClose, sum } from '../../support/close';
import { basisOf, CENSUS, death, LIVES, planOf, scale, usualPlan, withdrawal } from '../../support/plans';
import { holds } from '../../support/random';

const CURVE = [
  ['term', 'rate'],
  [1, 0.005],
  [10, 0.015],
  [30, 0.025],
];
const BASIS = basisOf(['pay growth', 0.01], ['entry age', 22], ...LIVES);
const owed = (values: Record<string, number>) =>
  values['pv pensioners'] + values['pv past service'] + values['pv future service'];
const total = (rows: Record<string, any>[], key: string) => sum(rows.map((row) => row[key]));
const METHODS = [
  'pay as you go',
  'terminal funding',
  'traditional unit credit',
  'unit credit',
  'entry age',
  'individual entry age',
  'individual level premium',
  'attained age',
  'closed aggregate',
  'open aggregate',
  'open fund',
  'initial funding',
  'complete funding',
];

test('members, cash flows and the valuation agree under every option', () => {
  const cases = fc.record({
    rate: fc.constantFrom<unknown>(0.02, 0, -0.005, CURVE),
    timing: fc.constantFrom('end', 'middle', 'start', 'continuous'),
    attribution: fc.constantFrom('straight line', 'benefit formula', 'levelled', 'accrued benefit'),
    extra: fc.constantFrom(
      ['cap', 900, 2500],
      ['frequency', '', 6],
      ['timing', '', 'arrears'],
      ['spouse share', '', 0.5],
      ['pension growth', '', 0.01],
    ),
  });
  holds(
    cases,
    ({ rate, timing, attribution, extra }) => {
      const inputs = [
        rate,
        usualPlan(['attribution', attribution], extra),
        basisOf(['exit timing', timing], ...LIVES),
        CENSUS,
      ];
      const values = keyed('VALUATION', ...inputs);
      const [members, flows] = [records('VALUATION_BY_MEMBER', ...inputs), records('BENEFIT_CASH_FLOWS', ...inputs)];
      // On a curve, payments between half-months are placed to about seven digits.
      const digits = rate === CURVE && timing === 'continuous' ? 1e-6 : 1e-12;
      expect(members.map(({ id }) => id).join('')).toBe('abcdef');
      expectClose(total(members, 'pv benefits'), owed(values));
      expectClose(total(members, 'pv pay'), values['pv pay']);
      expectClose(total(flows, 'pv'), owed(values), digits);
      expectClose(
        call('CASH_FLOW_VALUE', rate, [flows.map((row) => row.total)], [flows.map((row) => row.time)]),
        owed(values),
        digits,
      );
      expectClose(total(records('BENEFIT_CASH_FLOWS', ...inputs, 'year'), 'pv'), values['unit credit cost'], digits);
      for (const row of flows) expectClose(row.withdrawal + row.death + row.retirement + row.pensioners, row.total);
    },
    25,
  );
});

test('cash flows keep their value at ages between half-months', () => {
  const inputs = [
    0.03,
    usualPlan(),
    BASIS,
    [
      ['sex', 'age', 'service', 'pay'],
      ['M', 44.321, 21.987, 500],
    ],
  ];
  expectClose(total(records('BENEFIT_CASH_FLOWS', ...inputs), 'pv'), owed(keyed('VALUATION', ...inputs)));
});

test('pensions in payment take their form from the plan, or from the census', () => {
  const value = (header: string[], row: unknown[], plan = usualPlan()) =>
    keyed('VALUATION', 0.02, plan, basisOf(...LIVES), [
      ['sex', 'status', 'age', 'pension', ...header],
      ['F', ...row],
    ])['pv pensioners'];
  expectClose(value([], ['pensioner', 70, 9]), 9 * call('ANNUITY_DUE', 0.02, 'life', 'JP23F', 70, 1, 0, 5));
  expectClose(value([], ['deferred', 52, 9]), 9 * call('ANNUITY_DUE', 0.02, 'life', 'JP23F', 52, 1, 8, 15));
  expectClose(value(['guarantee'], ['pensioner', 70, 9, 0]), 9 * call('ANNUITY_DUE', 0.02, 'life', 'JP23F', 70));
  expectClose(value(['form', 'term'], ['pensioner', 70, 9, 'annuity certain', 2]), 9 + 9 / 1.02);
  expect(() =>
    value([], ['pensioner', 75, 9], planOf(['benefit base', 'flat'], ['form', 'annuity certain'], ['term', 10])),
  ).toThrow(/row 2: term: the plan's rules leave no payments at age 75/);
});

test('dates give the same as ages, counted in whole months', () => {
  const basis = basisOf(['valuation date', '2025-03-31']);
  const value = (census: unknown[][]) =>
    keyed('VALUATION', 0.02, planOf(['benefit base', 'final pay'], ['multiple per year', 1]), basis, census);
  expect(
    value([
      ['生年月日', '入社日', '給与'],
      ['S59.9.15', 20100401, '500万円'],
    ]),
  ).toEqual(
    value([
      ['age', 'service', 'pay'],
      [40.5, 15, 5_000_000],
    ]),
  );
});

test.each([
  [['x7', 'active', 'M', '', 3, 100, 1], /row 8 \(id "x7"\): age: it is blank/],
  [['x7', 'active', 'M', 30, 3, '', 1], /row 8 \(id "x7"\): pay: it is blank/],
  [['x7', 'active', 'M', 30, 3, 100, ''], /row 8 \(id "x7"\): count/],
  [['x7', 'active', 'M', 30, 31, 100, 1], /row 8 \(id "x7"\): service: 31 is more than the age/],
  [['x7', 'active', 'M', 30, '-', 100, 1], /row 8 \(id "x7"\), service: it is marked as missing/],
  [['x7', 'active', 'M', 18, 0, 100, 1], /row 8 \(id "x7"\): basis: .* at age 18 is needed/],
  [['x7', 'actve', 'M', 30, 3, 100, 1], /row 8 \(id "x7"\), status: found "actve". Did you mean "active"/],
  [['x7', 'active', '', 30, 3, 100, 1], /row 8 \(id "x7"\), sex/],
  [['x7', 'pensioner', 'M', 70, '', '', 1], /row 8 \(id "x7"\): pension/],
  [['x7', 'active', 'M', 70, 3, 100, 1, 50], /row 8 \(id "x7"\), pension: an active member has one/],
  [['x7'], /row 8 \(id "x7"\)/],
  [['*7', 'active', 'M', 30, 3, 'lots', 1], /row 8 \(id "\*7"\), pay: found "lots"/],
])('a bad last row is an error, never a member dropped: %j', (row, message) => {
  expect(refusal('VALUATION', 0.02, usualPlan(), BASIS, range([...CENSUS, row]))).toMatch(message);
});

describe('future entrants', () => {
  const plan = planOf(['benefit base', 'final pay', 'flat'], ['multiple per year', 1, 40]);
  const census = [
    ['age', 'service', 'pay'],
    [30, 8, 100],
  ];
  const given = (...keys: unknown[][]) =>
    basisOf(['entry age', 22], ['entrants', 3], ['entrant pay', 50], ['pay growth', 0.01], ...keys);
  const intake = (year: number) =>
    3 * call('PV_BENEFITS', 0.04, plan, given(), 22, 0, 50 * 1.01 ** year) * 1.04 ** -year;

  test('are the sum of every intake, with flat benefits not growing', () => {
    expectClose(
      keyed('VALUATION', 0.04, plan, given(['entrant years', 5]), census)['pv entrants'],
      sum(span(1, 5).map(intake)),
    );
    expectClose(
      keyed('VALUATION', 0.04, plan, given(['entry timing', 'now']), census)['pv entrants'],
      sum(span(0, 1200).map(intake)),
      1e-6,
    );
  });

  test('on a level curve are worth what they are at one rate', () => {
    const [flat, level] = [
      0.04,
      [
        ['term', 'rate'],
        [5, 0.04],
        [10, 0.04],
      ],
    ].map((rate) => keyed('VALUATION', rate, usualPlan(), BASIS, CENSUS));
    for (const key of Object.keys(flat)) expectClose(level[key], flat[key], 1e-11);
  });

  test('for ever need a rate above pay growth', () => {
    expect(refusal('VALUATION', 0.01, usualPlan(), BASIS, CENSUS)).toMatch(/Add "entrant years"/);
  });
});

describe('projection', () => {
  const project = (outlook: unknown[] = [null, null, null], basis = BASIS) =>
    grid('PROJECT_VALUATION', 0.02, usualPlan(), basis, CENSUS, 45, ...outlook, true);
  const future = project();

  test('starts from the valuation', () => {
    const census = CENSUS.filter(([id]) => id !== 'd');
    const now = keyed('VALUATION', 0.02, usualPlan(), BASIS, census, 'en', true);
    const [header, first] = grid('PROJECT_VALUATION', 0.02, usualPlan(), BASIS, census, 1, null, null, null, true);
    header.slice(1).forEach((key: string, at: number) => expectClose(first[at + 1], now[key], 1e-11));
  });

  test('a year holds one year of pay, whenever the birthday falls', () => {
    const basis = range([['mortality', 'JP23M'], [], ['age', 'withdrawal'], ...span(20, 60).map((age) => [age, 0])]);
    const years = records(
      'PROJECT_VALUATION',
      0,
      usualPlan(),
      basis,
      [
        ['age', 'service', 'pay'],
        [57.25, 30, 100],
      ],
      3,
    );
    expect(years.map(({ payroll }) => payroll)).toEqual([100, 100, 75, 0].map((pay) => expect.closeTo(pay, 10)));
    const flows = records('BENEFIT_CASH_FLOWS', 0, usualPlan(), basis, [
      ['sex', 'age', 'service', 'pay'],
      ['M', 57.25, 30, 100],
    ]);
    expect(flows.slice(0, 4).map(({ payroll }) => payroll)).toEqual(
      [100, 100, 75, 0].map((pay) => expect.closeTo(pay, 10)),
    );
  });

  test.each(METHODS.filter((method) => !/attained|open fund/.test(method)))(
    'under %s, a fund that starts at the reserve and earns the rate stays there',
    (method) => {
      // Entrants of each sex have their own rate, so one sex is assumed.
      const values = project(undefined, basisOf(['pay growth', 0.01], ['entry age', 22], ['mortality', 'JP23M']));
      const { reserve } = keyed(
        'FUNDING',
        method,
        values[0].slice(1).map((key: string, at: number) => [key, values[1][at + 1]]),
        5000,
      );
      for (const year of records('PROJECT_FUND', 0.02, method, values, reserve, 45))
        expect(Math.abs(year.unfunded)).toBeLessThan(1e-7);
    },
  );

  test('scenarios move what they should', () => {
    const at = (table: any[][], key: string, year: number) => grid('PICK', table, key)[year][0];
    expect(at(project([0, null, null]), 'members', 40)).toBe(0);
    expectClose(
      at(project([null, [[0.06, 0.01]], null]), 'payroll', 20),
      (at(future, 'payroll', 20) * 1.06) / 1.01,
      1e-11,
    );
    const raised = project([null, null, [[0, 0.1]]]);
    expectClose(at(raised, 'pv past service', 5), 1.1 * at(future, 'pv past service', 5));
    expectClose(at(raised, 'pv pensioners', 2), at(future, 'pv pensioners', 2));
  });
});

describe('gain and loss from two censuses', () => {
  const [i, rate] = [0.02, 0.08];
  const plan = planOf(
    ['benefit base', 'final pay', 'flat'],
    ['multiple per year', 0.1],
    ['multiple', '', 5],
    ['paid on', 'all', 'retirement'],
    ['form', 'lump sum', 'life annuity'],
  );
  const basis = basisOf(['mortality', 'JP23M']);
  const header = ['id', 'status', 'age', 'service', 'pay', 'count', 'pension'];
  const opening = range([header, ['a', 'active', 40, 10, 100, 1000], ['p', 'pensioner', 80, '', '', 100, 5]]);
  const [staying, living, pay] = [
    1000 * (1 - withdrawal(40) - death(40)),
    100 * call('SURVIVAL', 'JP23M', 80, 1),
    (100 * scale(41)) / scale(40),
  ];
  const reserve = (age: number, service: number, paid: number) =>
    call('PV_BENEFITS', i, plan, basis, age, service, paid) - rate * call('PV_PAY', i, plan, basis, age, paid);
  const analysis = ({
    count = staying,
    paid = pay,
    pensioners = living,
    joiners = [] as unknown[][],
    earned = i,
  } = {}) => {
    const accounts = [
      ['opening fund', 90_000],
      ['fund return', earned],
      ['normal contributions', 100_000 * rate],
      ['special contributions', 700],
      ['benefits', ((1000 - count) * 110) / (1 + i) + 500],
    ];
    const closing = range([
      header,
      ['a', 'active', 41, 11, paid, count],
      ['p', 'pensioner', 81, '', '', pensioners, 5],
      ...joiners,
    ]);
    return keyed('CENSUS_GAIN_LOSS', i, plan, basis, opening, closing, accounts, rate);
  };
  const SOURCES = ['interest gain', 'exit gain', 'pay gain', 'entrant gain', 'mortality gain', 'contribution gain'];

  test.each([
    ['nothing', {}, '', 0],
    ['pay', { paid: pay + 2 }, 'pay gain', staying * (reserve(41, 11, pay) - reserve(41, 11, pay + 2))],
    ['exits', { count: staying - 10 }, 'exit gain', 10 * (reserve(41, 11, pay) - 110)],
    ['deaths', { pensioners: living - 3 }, 'mortality gain', 15 * call('ANNUITY_DUE', i, 'life', 'JP23M', 81)],
    ['entrants', { joiners: [['n', 'active', 35, 0, 90, 4]] }, 'entrant gain', -4 * reserve(35, 0, 90)],
  ])('a departure in %s shows in its own line alone', (_, departure, source, expected) => {
    const result = analysis(departure);
    for (const key of SOURCES) expect(result[key]).toBeCloseTo(key === source ? expected : 0, 7);
  });

  test('the sources sum to the whole', () => {
    const result = analysis({
      count: 900,
      paid: 108,
      pensioners: 90,
      earned: 0.05,
      joiners: [['n', 'active', 35, 0, 90, 4]],
    });
    const lines = [...SOURCES, 'interest on unfunded', 'special contributions', 'interest on special'];
    expectClose(sum(lines.map((key) => result[key])), result['opening unfunded'] - result['closing unfunded'], 1e-11);
  });
});
