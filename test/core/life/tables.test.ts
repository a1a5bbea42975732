import { call, grid, keyed, records, refusal } from '../../support/call';
import { expectClose } from '../../support/close';

const rates = (name: string, ...args: unknown[]) =>
  records(name, ...args).map(({ age, qx }) => [age, Number(qx.toPrecision(12))]);
const SHORT = [
  [60, 0.1],
  [61, 0.2],
];

describe('the end of a table', () => {
  test('whoever outlives it dies within a year', () => {
    expect(
      call(
        'ANNUITY_DUE',
        0,
        'life',
        [
          [60, 0.2],
          [61, 0.25],
        ],
        60,
      ),
    ).toBeCloseTo(1 + 0.8 + 0.6, 14);
  });

  test('one that is cut short serves as far as it goes, and says how to close it', () => {
    expect(call('ANNUITY_DUE', 0, 3, SHORT, 60)).toBeCloseTo(1 + 0.9 + 0.72, 14);
    for (const args of [
      ['ANNUITY_DUE', 0, 4, SHORT, 60],
      ['LIFE_EXPECTANCY', SHORT, 60],
      ['COMMUTATION', 0, SHORT, 'N', 60],
      ['SURVIVAL', SHORT, 60, 2.5],
      ['INSURANCE', 0, 3, SHORT, 60],
    ] as const) {
      expect(refusal(args[0], ...args.slice(1))).toMatch(/stop at age 61.*qx = 1/);
    }
    expect(call('LIFE_EXPECTANCY', grid('ADJUST_TABLE', SHORT, 1, 0, 62), 60, 'curtate')).toBeCloseTo(1.62, 14);
  });

  test('an age outside it is refused', () => {
    expect(refusal('ANNUITY_DUE', 0.02, 'life', 'SULT', 19)).toMatch(/starts at 20/);
    expect(refusal('ANNUITY_DUE', 0.02, 'life', 'JP23M', 114)).toMatch(/nobody in the table is alive at 114/);
  });

  test('a change to one cell changes the result', () => {
    const table = [
      [60, 0.1],
      [61, 0.5],
      [62, 1],
    ];
    const before = call('ANNUITY_DUE', 0, 'life', table, 60);
    table[1][1] = 0.6;
    expect(before - call('ANNUITY_DUE', 0, 'life', table, 60)).toBeCloseTo(0.09, 14);
  });
});

describe('tables from tables', () => {
  test('multiplier and age shift', () => {
    expect(
      rates(
        'ADJUST_TABLE',
        [
          [60, 0.1],
          [61, 0.6],
          [62, 1],
        ],
        2,
        -3,
      ),
    ).toEqual([
      [63, 0.2],
      [64, 1],
    ]);
  });

  test('a blend runs to the end of the longer table', () => {
    expect(
      rates(
        'BLEND_TABLES',
        [
          [60, 0.2],
          [61, 1],
        ],
        [
          [59, 0.1],
          [60, 0.1],
          [61, 0.5],
          [62, 1],
        ],
      ),
    ).toEqual([
      [60, 0.15],
      [61, 0.75],
      [62, 1],
    ]);
  });

  test('select rates keyed either way give the same life', () => {
    const ultimate = [
      [50, 0.3],
      [51, 0.3],
      [52, 0.4],
      [53, 1],
    ];
    const expected = [
      [50, 0.1],
      [51, 0.2],
      [52, 0.4],
      [53, 1],
    ];
    expect(
      rates(
        'SELECT_TABLE',
        [
          ['age', 1, 2],
          [50, 0.1, 0.2],
          [51, 0.11, 0.21],
        ],
        ultimate,
        50,
      ),
    ).toEqual(expected);
    expect(
      rates(
        'SELECT_TABLE',
        [
          ['age', 0, 1],
          [50, 0.1, 0.19],
          [51, 0.11, 0.2],
        ],
        ultimate,
        50,
        'attained',
      ),
    ).toEqual(expected);
    expect(
      refusal(
        'SELECT_TABLE',
        [
          ['age', 1],
          [50, 0.1],
          [55, 0.2],
        ],
        ultimate,
        52,
      ),
    ).toMatch(/Their ages are 50, 55/);
  });

  test('improvement by age, and by age and year with the last year going on', () => {
    const base = [
      [60, 0.2],
      [61, 0.4],
      [62, 1],
    ];
    expect(
      rates(
        'GENERATIONAL_TABLE',
        base,
        [
          ['age', 'improvement'],
          [60, 0.1],
          [61, 0.5],
        ],
        2020,
        1961,
      ),
    ).toEqual([
      [60, 0.18],
      [61, 0.1],
      [62, 1],
    ]);
    expect(
      rates(
        'GENERATIONAL_TABLE',
        base,
        [
          ['', 2021, 2022],
          [60, 0.1, 0.2],
          [61, 0.5, -0.1],
        ],
        2020,
        1962,
      ),
    ).toEqual([
      [60, 0.144],
      [61, 0.242],
      [62, 1],
    ]);
    expect(rates('PERIOD_TABLE', base, 0.2, 2020, 2019)[0]).toEqual([60, 0.25]);
  });

  test.each(['en', 'ja'])('a table spilt in %s is the same table, with its law', (language) => {
    const exact = (table: unknown) => call('ANNUITY_DUE', 0.05, 'life', table, 63.5, 12, 0, 0, 0, 'exact');
    expectClose(exact(grid('MAKEHAM_TABLE', 0.00022, 2.7e-6, 1.124, 20, 130, language)), exact('SULT'));
    expectClose(
      call('COMMUTATION', 0.02, grid('LIFE_TABLE', 'JP23M', null, language), 'N', 60),
      call('COMMUTATION', 0.02, 'JP23M', 'N', 60),
    );
  });

  test('life expectancies give back their table', () => {
    const expectations = records('LIFE_TABLE', 'JP23F').map(({ age, ex }) => [age, ex]);
    expectClose(
      call('SURVIVAL', grid('EXPECTANCY_TABLE', expectations), 20, 60),
      call('SURVIVAL', 'JP23F', 20, 60),
      1e-11,
    );
  });

  test('a rate that was edited under its law is refused', () => {
    const table = grid('GOMPERTZ_TABLE', 0.0003, 1.07);
    table[20][1] *= 1.01;
    expect(refusal('SURVIVAL', table, 0, 1)).toMatch(/age 15 does not follow the law/);
  });
});

test('the force of mortality under each assumption, and from a law', () => {
  const at = (method: string) =>
    call(
      'FORCE_OF_MORTALITY',
      [
        [0, 0.2],
        [1, 1],
      ],
      0.25,
      method,
    );
  expect([at('udd'), at('constant force'), at('balducci')].map((force) => force.toFixed(9))).toEqual(
    [0.2 / 0.95, -Math.log(0.8), 0.2 / 0.85].map((force) => force.toFixed(9)),
  );
  expectClose(call('FORCE_OF_MORTALITY', 'SULT', 65), 0.00022 + 2.7e-6 * 1.124 ** 65);
  expectClose(
    call(
      'FORCE_OF_MORTALITY',
      [
        [0, 0.1],
        [1, 0.2],
        [2, 1],
      ],
      1,
    ),
    -Math.log(0.9 * 0.8) / 2,
  );
});

test('a population settles at its new intake', () => {
  const path = records('POPULATION_PATH', 'JP23M', 20, 50, 45, 60, 100);
  expectClose(path[0].size, keyed('STATIONARY_POPULATION', 'JP23M', 20, 60, 100).size);
  expectClose(path[40].size, path[0].size / 2);
  expectClose(path[45]['mean age'], path[0]['mean age']);
});

test('options that would go unused are refused', () => {
  expect(refusal('ANNUITY_DUE', 0.02, 10, null, 65)).toMatch(/needs a table/);
  expect(refusal('ANNUITY_DUE', 0.02, 10, 'SULT')).toMatch(/a table needs an age/);
  expect(refusal('ANNUITY_DUE', 0.02, 10, 'SULT', 65, 1, 0, 15)).toMatch(/longer than the term/);
  expect(refusal('ANNUITY_DUE', 0.02, 10, 'JP23M', 65, 12, 0, 0, 0, 'exact')).toMatch(/follows a law/);
  expect(refusal('ANNUITY_DUE', 0)).toMatch(/paid for ever/);
  expect(refusal('INSURANCE', 0.02, 'life', 'SULT', 65, 1, 1)).toMatch(/never matures/);
  expect(refusal('CASH_REFUND_ANNUITY', 0, 'SULT', 65)).toMatch(/^#N\/A rate/);
});
