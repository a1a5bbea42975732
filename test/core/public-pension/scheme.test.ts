import { span } from '../../../src/core/numeric';
import { grid, keyed, range, records, refusal } from '../../support/call';
import { expectClose, sum } from '../../support/close';

const years = (count: number) => [
  ['year', 'payroll', 'members', 'spouses', 'unit cost', 'expenses', 'basic grant'],
  ...span(0, count - 1).map((at) => [2010 + at, 4e5 * 1.02 ** at, 30, 10, 5 * 1.02 ** at, 7, 3]),
];
const near = (figures: Record<string, number>) =>
  Object.fromEntries(Object.entries(figures).map(([key, value]) => [key, expect.closeTo(value, 9)]));

describe('one cohort, by hand', () => {
  const opening = [
    [
      'kind',
      'age',
      'count',
      'earnings',
      'occupational',
      'protected count',
      'protected amount',
      'unprotected amount',
      'months',
      'months before 1961',
      'additional share',
    ],
    ['old age', 70, 100, 8, 2, 20, 10, 9, 400, 100, 0.5],
  ];
  const assumptions = range([['revision', 0.1], [], ['age', 'cessation'], [70, 0.05], [71, 0.15], [72, 0.25], [73, 1]]);
  const detail = (year: number, awards: unknown = null) =>
    records('PROJECT_SCHEME', opening, assumptions, years(3), awards, year);

  test('revision passes over protected amounts', () => {
    const [P, U] = [900 + 72, 800 * 0.9 * 0.1];
    const Q = (1000 + P) / 2 + U / 3;
    expect(detail(2010)).toEqual([
      expect.objectContaining(
        near({
          age: 71,
          count: 90,
          revision: U,
          release: 0,
          amount: P,
          benefits: Q,
          earnings: 0.8 * Q,
          'state share': Q / 4,
          'additional cost': (Q * (0.5 + (500 * 0.9 * 1.1) / P)) / 2,
        }),
      ),
    ]);
  });

  test('a release is counted once', () => {
    const [R, otherwise] = [200 * 0.9 * 0.8, 180 * 0.9 * 0.8 * 1.21];
    expect(detail(2011)[0]).toMatchObject(
      near({ release: otherwise - R, 'protected count': 0, amount: 0.8 * 972 + (972 - 180) * 0.08 + otherwise - R }),
    );
    expect(detail(2012)[0]).toMatchObject(near({ release: 0, revision: detail(2011)[0].amount * 0.375 * 0.1 }));
  });

  test('nothing is paid before the starting age, and half at it', () => {
    const awards = [
      ['year', 'kind', 'age', 'count', 'earnings', 'occupational', 'survival', 'pre-scheme share', 'basic part'],
      [2010, 'new', 64, 10, 6, 2, 0.9, 0.1, 4],
    ];
    const inputs = range([['cessation', 0], [], ['kind', 'start age'], ['new', 65]]);
    const of = (year: number) =>
      records('PROJECT_SCHEME', opening, inputs, years(3), awards, year).find(({ kind }) => kind === 'new');
    expect([2010, 2011, 2012].map(of)).toMatchObject([
      near({ amount: 72, benefits: 0 }),
      near({ benefits: 36, occupational: 9, 'additional cost': 7.2 }),
      near({ benefits: 72 }),
    ]);
  });

  test('each part has its own rate of revision', () => {
    const [row] = records(
      'PROJECT_SCHEME',
      opening.map((cells) => cells.slice(0, 5)),
      [
        ['cessation', 0],
        ['earnings revision', 0.1],
      ],
      years(1),
      null,
      2010,
    );
    expect(row).toMatchObject(near({ amount: 1080, earnings: 840 + 80 / 3, occupational: 200 }));
  });

  test('a kind that no pension has, or rates that stop short, are refused', () => {
    expect(
      refusal(
        'PROJECT_SCHEME',
        opening,
        [
          ['kind', 'cessation'],
          ['oldage', 0.1],
        ],
        years(1),
      ),
    ).toMatch(/no pension is of the kind "oldage"/);
    expect(
      refusal(
        'PROJECT_SCHEME',
        opening,
        [
          ['age', 'cessation'],
          [70, 0.1],
        ],
        years(1),
      ),
    ).toMatch(/age 71 is needed but the rates stop/);
  });
});

describe('a whole scheme for 100 years', () => {
  const opening = [
    [
      'kind',
      'age',
      'count',
      'earnings',
      'occupational',
      'supplement',
      'protected count',
      'protected amount',
      'unprotected amount',
    ],
    ...span(60, 95).flatMap((age) =>
      ['old age', 'survivor'].map((kind) => [kind, age, 100 - age, 40, 8, 2, 2, 50, 44]),
    ),
  ];
  const awards = [
    ['kind', 'age', 'count', 'earnings', 'occupational'],
    ['old age', 62, 40, 45, 9],
    ['survivor', 70, 20, 30, 6],
  ];
  const assumptions = range([
    ['earnings revision', 0.012],
    ['revision', 0.005],
    [],
    ['age', 'cessation'],
    ...span(59, 110).map((age) => [age, Math.min(1, 0.006 * 1.11 ** (age - 60))]),
    [],
    ['year', 'award index'],
    ...span(0, 99).map((at) => [2010 + at, 1.02 ** at]),
  ]);
  const project = (...rest: unknown[]) =>
    ['PROJECT_SCHEME', opening, assumptions, years(100), awards, ...rest] as const;

  test('counts and amounts reconcile, and the parts sum to the whole', () => {
    const rows = records(...project());
    rows.forEach((row, at) => {
      if (at > 0)
        expect([row['opening count'], row['opening amount']]).toEqual([
          expect.closeTo(rows[at - 1].count, 8),
          expect.closeTo(rows[at - 1].amount, 6),
        ]);
      expectClose(row['opening count'] - row.ceased + row.awarded, row.count);
      expectClose(
        row['opening amount'] - row['ceased amount'] + row.revision + row.release + row['awarded amount'],
        row.amount,
      );
      expectClose(row.earnings + row.occupational + row.supplement, row.benefits);
      expectClose(row.outgo, row.benefits + 200 * 1.02 ** at + 7);
    });
    expectClose(sum(records(...project(2050)).map((row) => row.benefits)), rows[40].benefits);
  });

  test.each([1, 2, 3, 4])('a fund rolled forward at the rates for degree %d meets its target', (degree) => {
    const [projection, rows] = [grid(...project(null, 'ja')), records(...project())];
    const { 'final rate': final, 'final year': reached } = keyed(
      'FINITE_BALANCE_RATE',
      0.041,
      projection,
      400_000,
      0.12,
      0.00354,
      degree,
    );
    let [fund, rate] = [400_000, 0.12];
    for (const { year, payroll, outgo, 'other income': other } of rows.slice(0, -1)) {
      const next = year < reached ? rate + 0.00354 : final;
      expect(next - rate).toBeLessThanOrEqual(0.00354 + 1e-15);
      fund = fund * 1.041 + (payroll * ((5 / 12) * rate + (7 / 12) * next) + other - outgo) * Math.sqrt(1.041);
      rate = next;
    }
    expect(reached).toBeGreaterThan(2011);
    expectClose(fund, degree * rows[99].outgo, 1e-9);
    expectClose(
      records('FINITE_BALANCE_ACCOUNT', 0.041, projection, 400_000, 0.12, 0.00354, degree)[99].degree,
      degree,
      1e-9,
    );
  });
});

describe('the ladder', () => {
  const table = (outgo: (year: number) => number) => [
    ['year', 'outgo', 'other income', 'payroll'],
    ...span(2016, 2060).map((year) => [year, outgo(year), 0, 1000]),
  ];

  test('from 17.278% in 2015 it reaches 18.3% in 2018, by a last step of 0.314', () => {
    const rates = [0.17278, 0.17632, 0.17986, 0.183];
    const paid = (year: number) =>
      1000 * ((5 / 12) * rates[Math.min(3, year - 2016)] + (7 / 12) * rates[Math.min(3, year - 2015)]);
    expect(keyed('FINITE_BALANCE_RATE', 0, table(paid), 183, 0.17278, 0.00354)).toEqual({
      ...near({ 'final rate': 0.183, 'last step': 0.00314 }),
      'final year': 2018,
      outcome: 'rise needed',
    });
  });

  test('says when the present rate is enough, when it never gets there, and when the fund runs out', () => {
    expect(
      keyed(
        'FINITE_BALANCE_RATE',
        0,
        table(() => 100),
        100,
        0.2,
        0.003,
        1,
        0,
      ),
    ).toMatchObject({ ...near({ 'final rate': 0.1 }), outcome: 'present rate is enough' });
    expect(
      refusal(
        'FINITE_BALANCE_RATE',
        0.02,
        table(() => 400),
        100,
        0.1,
        0.001,
      ),
    ).toMatch(/^#N\/A step: rises of 0.1 points never catch up/);
    expect(
      refusal(
        'FINITE_BALANCE_RATE',
        0.02,
        table((year) => (year < 2020 ? 400 : 100)),
        100,
        0.12,
        0.01,
      ),
    ).toMatch(/^#N\/A The fund runs out in 2016/);
  });

  test('the perpetual rate spends only the interest', () => {
    expectClose(
      keyed(
        'PERPETUAL_BALANCE_RATE',
        0.04,
        table(() => 200),
        1000,
        0.1,
        0.09,
        null,
        0,
      )['final rate'],
      (200 - 40 / Math.sqrt(1.04)) / 1000,
    );
  });
});
