import { grid, keyed, records, refusal } from '../../support/call';
import { expectClose, sum } from '../../support/close';
import { formulas } from '../../support/excel';
import * as m from '../../support/markets';

const { annuityDue, assetsOf, expectWithin, idle, keysOf, oneAsset, pathsOf, returnsOf, stacked, stationary } = m;

interface Options {
  rate?: number;
  values?: m.Rows;
  fund?: number;
  scenario?: m.Rows;
  trials?: number;
  seed?: number;
  measure?: string;
  weights?: m.Rows;
  target?: number;
}
const argsOf = (market: m.Rows, years: number, options: Options = {}) => {
  const { rate = 0.05, values = idle(1), fund = 1, scenario, trials, seed, measure, weights, target } = options;
  return [rate, 'given', values, fund, years, market, scenario, trials, seed, measure, 'en', weights, target, true];
};
const simulate = (...args: Parameters<typeof argsOf>) => records('SIMULATE_FUND', ...argsOf(...args));
const refused = (...args: Parameters<typeof argsOf>) => refusal('SIMULATE_FUND', ...argsOf(...args));

const ROWS = [
  [0.5, 0.01, 0.03],
  [0.3, 0.06, 0.2],
  [0.2, 0.07, 0.25],
];
const CORRELATIONS = [
  [1, -0.2, 0.1],
  [-0.2, 1, 0.7],
  [0.1, 0.7, 1],
];
const THREE = assetsOf(ROWS, CORRELATIONS);

test('the result has the promised columns, in a spreadsheet too', async () => {
  const [result] = await formulas(['=PENSION.SIMULATE_FUND(5%,"given",Plan_values,1,2,Asset_table,,50)'], {
    Plan_values: idle(1) as any,
    Asset_table: THREE as any,
  });
  expect(result[0].join()).toBe('year,mean,sd,standard error,p5,p25,p50,p75,p95,cte5,shortfall probability');
  expect(result).toEqual(grid('SIMULATE_FUND', 0.05, 'given', idle(1), 1, 2, THREE, null, 50, 1));
});

describe('lognormal returns of 5% ± 12% over 10 years', () => {
  const trials = 50_000;
  const last = simulate(oneAsset(0.05, 0.12), 10, { trials })[9];
  const s = Math.sqrt(10 * Math.log1p((0.12 / 1.05) ** 2));

  test('have their mean and standard deviation', () => {
    expectWithin(last.mean, 1.05 ** 10, last['standard error']);
    const sd = Math.sqrt((1.05 ** 2 + 0.12 ** 2) ** 10 - 1.05 ** 20);
    const w = Math.exp(s * s);
    expectWithin(last.sd, sd, sd * Math.sqrt((w ** 4 + 2 * w ** 3 + 3 * w ** 2 - 4) / (4 * trials)));
    expectClose(last['standard error'], last.sd / Math.sqrt(trials));
  });

  test.each([
    ['p50', 0.5, 0, 1.526562],
    ['p5', 0.05, -1.644854, 0.844079],
    ['p25', 0.25, -0.67449, 1.526562 * Math.exp(-0.67449 * s)],
    ['p75', 0.75, 0.67449, 1.526562 * Math.exp(0.67449 * s)],
    ['p95', 0.95, 1.644854, 1.526562 ** 2 / 0.844079],
  ])('have their %s', (key, p, z, exact) => {
    const density = Math.exp((-z * z) / 2) / Math.sqrt(2 * Math.PI) / (s * exact);
    expectWithin(last[key], exact, Math.sqrt((p * (1 - p)) / trials) / density);
  });

  test('have their tail mean', () => {
    // Within the tail the sd is 0.091, and its mean is 0.112 below the percentile.
    expectWithin(last.cte5, 0.732253, Math.sqrt((0.091 ** 2 + 0.95 * 0.112 ** 2) / (0.05 * trials)));
  });

  test('fall short of their 5th percentile one time in twenty', () => {
    const chance = simulate(oneAsset(0.05, 0.12), 10, { trials, target: 0.844079 })[9]['shortfall probability'];
    expectWithin(chance, 0.05, Math.sqrt((0.05 * 0.95) / trials));
  });
});

test('a mix has the mean and the variance of its correlated assets', () => {
  const trials = 100_000;
  const [year] = simulate(THREE, 1, { trials, measure: 'fund return' });
  const variance = sum(ROWS.flatMap((a, i) => ROWS.map((b, j) => a[0] * b[0] * a[2] * b[2] * CORRELATIONS[i][j])));
  expectWithin(year.mean, 0.037, year['standard error']);
  // The kurtosis of the mix is under 3.8.
  expectWithin(year.sd, Math.sqrt(variance), year.sd * Math.sqrt(2.8 / (4 * trials)));
});

describe("Dufresne's spreading over 10 years, at 5% ± 20%", () => {
  const rolling = { amortization: 'rolling', 'amortization years': 10 };
  const plan = { values: stationary(0.05), fund: 100, scenario: keysOf({ ...rolling, surplus: 'spread' }) };
  const everyPath = pathsOf(
    Array.from({ length: 1024 }, (_, path) =>
      Array.from({ length: 10 }, (_, year) => ((path >> year) & 1 ? 0.25 : -0.15)),
    ),
  );
  const k = 1 / annuityDue(0.05, 10);
  const a = (1 - k) ** 2 * (1.05 ** 2 + 0.2 ** 2);
  const sdAt = (year: number) => ((100 * 0.2) / 1.05) * Math.sqrt((1 - a ** year) / (1 - a));

  test('is exact over all 1,024 paths', () => {
    const rows = simulate(everyPath, 10, plan);
    for (const { year, mean, sd } of rows) {
      expectClose(mean, 100);
      expectClose(sd, sdAt(year));
    }
    expect(rows[9].sd).toBeCloseTo(46.526641, 6);
  });

  test('gives contributions the same risk, times k', () => {
    const last = simulate(everyPath, 10, { ...plan, measure: 'contributions' })[9];
    expectClose(last.mean, 10);
    expectClose(last.sd, k * sdAt(9));
  });

  test('has a mean of 118.68 when surpluses are kept', () => {
    expect(simulate(everyPath, 10, { ...plan, scenario: keysOf(rolling) })[9].mean).toBeCloseTo(118.68, 2);
  });

  test('is met by lognormal returns', () => {
    const trials = 50_000;
    const last = simulate(oneAsset(0.05, 0.2), 10, { ...plan, trials })[9];
    expectWithin(last.mean, 100, last['standard error']);
    // The fund's kurtosis is under 11.
    expectWithin(last.sd, 46.526641, last.sd * Math.sqrt(10 / (4 * trials)));
  });
});

describe('statistics', () => {
  test("are the spreadsheet's own", async () => {
    const returns = Array.from({ length: 40 }, (_, at) => Math.sin(at * at) / 4);
    const [row] = simulate(pathsOf(returns.map((earned) => [earned])), 1, { measure: 'fund return' });
    const own = await formulas(
      [
        '=AVERAGE(Drawn_returns)',
        '=STDEV.P(Drawn_returns)',
        ...[0.05, 0.25, 0.5, 0.75, 0.95].map((share) => `=PERCENTILE.INC(Drawn_returns,${share})`),
        '=(SMALL(Drawn_returns,1)+SMALL(Drawn_returns,2))/2',
        '=(LARGE(Drawn_returns,1)+LARGE(Drawn_returns,2))/2',
      ],
      { Drawn_returns: returns.map((earned) => [earned]) },
    );
    ['mean', 'sd', 'p5', 'p25', 'p50', 'p75', 'p95', 'cte5', 'cte95'].forEach((key, at) =>
      expect(row[key]).toBeCloseTo(own[at][0][0] as number, 11),
    );
  });

  test('count the trial on the edge of a tail in part', () => {
    const [row] = simulate(pathsOf(Array.from({ length: 30 }, (_, at) => [at / 100])), 1);
    expectClose(row.cte5, (1 + 0.5 * 1.01) / 1.5);
  });

  test('tell a shortfall at a date from one by that date', () => {
    const rows = simulate(
      pathsOf([
        [-0.1, 0.3],
        [0.1, -0.2],
        [0.1, 0.1],
        [0, 0],
      ]),
      2,
    );
    expect(rows.map((row) => [row['shortfall probability'], row['cumulative shortfall probability']])).toEqual([
      [0.25, 0.25],
      [0.25, 0.5],
    ]);
    expectClose(rows[1]['mean shortfall'], 0.12 / 4);
  });

  test('find no shortfall and no spread in a plan that is just funded and takes no risk', () => {
    const rows = simulate(oneAsset(0.05, 0), 30, { values: stationary(0.05), fund: 100, trials: 7 });
    expect(rows.filter((row) => row.sd !== 0 || row['cumulative shortfall probability'] !== 0)).toEqual([]);
  });

  test('leave a funded ratio blank where there is no reserve', () => {
    expect(simulate(THREE, 1, { values: idle(0), measure: 'funded ratio', trials: 5 })[0].mean).toBe('');
  });
});

describe('one path', () => {
  const returns = [0.1, -0.25, 0.03, 0.2, -0.1, 0.04];
  const policy = keysOf({
    amortization: 'level',
    'amortization years': 4,
    'going concern test': 'reserve',
    'smoothing years': 3,
    'minimum funding': 95,
    'discontinuance payment': 'least with waiver',
    'contribution cap': 0.3,
    'contribution timing': 'end',
    'pay rise': 0.01,
  });
  const plan = [0.05, 'given', stationary(0.05), 90, 6] as const;
  const projected = records('PROJECT_FUND', ...plan, stacked(policy, returnsOf(returns)));
  const paid = projected.map((row) =>
    sum(
      ['normal contribution', 'special contribution', 'contribution adjustment', 'extra contribution'].map(
        (key) => row[key],
      ),
    ),
  );
  const derived: Record<string, number[]> = {
    contributions: paid,
    'contribution rate': paid.map((amount, year) => amount / (50 * 1.01 ** year)),
    'pv contributions': paid.map((_, last) =>
      sum(paid.slice(0, last + 1).map((amount, year) => amount / 1.05 ** (year + 1))),
    ),
    'fund return': returns,
  };

  test.each([
    'closing fund',
    'funded ratio',
    'unfunded',
    'closing reserve',
    'extra contribution',
    'benefits',
    ...Object.keys(derived),
  ])("gives PROJECT_FUND's %s", (measure) => {
    const rows = records('SIMULATE_FUND', ...plan, pathsOf([returns]), policy, null, null, measure);
    rows.forEach((row, year) => {
      for (const key of ['mean', 'p5', 'p95', 'cte5'])
        expectClose(row[key], derived[measure]?.[year] ?? projected[year][measure]);
    });
  });

  test('of a simulation can be shown in full, and replayed, and leaves nothing to the next', () => {
    const trials = [1, 2, 3].map((trial) => records('SIMULATE_TRIAL', ...plan, THREE, policy, trial, 7));
    const last = records('SIMULATE_FUND', ...plan, THREE, policy, 3, 7)[5];
    const funds = trials.map((rows) => rows[5]['closing fund']).sort((x, y) => x - y);
    expect([last.cte5, last.p50]).toEqual(funds.slice(0, 2));
    expectClose(last.mean, sum(funds) / 3);
    const drawn = trials[2].map((row) => row['fund return']);
    expect(trials[2]).toMatchObject(records('PROJECT_FUND', ...plan, stacked(policy, returnsOf(drawn))));
  });
});

describe('random numbers', () => {
  test('follow the seed, which is 1 by default, and more years leave the earlier ones', () => {
    const first = simulate(THREE, 3, { trials: 20 });
    expect(simulate(THREE, 8, { trials: 20, seed: 1 }).slice(0, 3)).toEqual(first);
    expect(simulate(THREE, 3, { trials: 20, seed: 2 })[0].mean).not.toBe(first[0].mean);
  });

  test('are the same for every mix, and for the assets that stay when one is added', () => {
    const earned = (market: m.Rows, weights: number[]) =>
      records('SIMULATE_TRIAL', 0.05, 'given', idle(1), 1, 2, market, null, 9, 1, 'en', [weights])[1]['fund return'];
    const alone = [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1],
    ].map((weights) => earned(THREE, weights));
    expectClose(earned(THREE, [0.2, 0.3, 0.5]), 0.2 * alone[0] + 0.3 * alone[1] + 0.5 * alone[2]);
    expectClose(earned(oneAsset(0.01, 0.03), [1]), alone[0]);
  });

  test('serve mixes side by side', () => {
    const both = grid(
      'SIMULATE_FUND',
      ...argsOf(THREE, 2, {
        trials: 20,
        weights: [
          [1, 0.5],
          [0, 0.3],
          [0, 0.2],
        ],
      }),
    );
    expect(both.map((row) => row.slice(15))).toEqual(grid('SIMULATE_FUND', ...argsOf(THREE, 2, { trials: 20 })));
  });
});

describe('a market', () => {
  const small = { trials: 10 };

  test('restores its weights each year, and changes them from a year on', () => {
    const certain = assetsOf(
      [
        [0.5, 0.02, 0],
        [0.5, 0.1, 0],
      ],
      [
        [1, 0],
        [0, 1],
      ],
    );
    const rows = simulate(
      stacked(certain, [
        ['year', 'B', 'A'],
        [3, 0.25, 0.75],
      ]),
      4,
      small,
    );
    expectClose(rows[3].mean, 1.06 ** 2 * 1.04 ** 2);
  });

  test('may give either triangle of the correlations, in Japanese, with units', () => {
    const japanese = [
      ['資産', '構成比 (%)', '期待収益率 (%)', '標準偏差 (%)', '外株', '債券', '株式'],
      ['債券', 50, 1, 3, '', 1, ''],
      ['株式', 30, 6, 20, '-', -0.2, 1],
      ['外株', 20, 7, 25, 1, 0.1, 0.7],
      ['合計', 100, '', '', '', '', ''],
    ];
    expect(simulate(japanese, 2, small)).toEqual(simulate(THREE, 2, small));
  });

  test('may have two assets that move as one', () => {
    const twins = assetsOf(
      [
        [0.4, 0.05, 0.12],
        [0.6, 0.05, 0.12],
      ],
      [
        [1, 1],
        [1, 1],
      ],
    );
    expectClose(simulate(twins, 3, small)[2].p25, simulate(oneAsset(0.05, 0.12), 3, small)[2].p25);
  });

  test('of paths may be in any order, and longer than is asked', () => {
    const [header, ...rows] = pathsOf([
      [0.1, 0.2],
      [0.3, 0.4],
      [0.5, 0.6],
    ]);
    expectClose(simulate([header, ...rows.reverse()], 1, { trials: 2 })[0].mean, 1.2);
  });

  const withRow = (row: number, cells: unknown[]) => THREE.map((old, at) => (at === row ? cells : old));
  test.each<[string, m.Rows, RegExp, Options?]>([
    [
      'an impossible matrix',
      assetsOf(ROWS, [
        [1, 0.9, -0.9],
        [0.9, 1, 0.9],
        [-0.9, 0.9, 1],
      ]),
      /correlations of "C" with "A", "B" cannot/,
    ],
    [
      'twins that differ on a third',
      assetsOf(ROWS, [
        [1, 1, 0.2],
        [1, 1, 0.3],
        [0.2, 0.3, 1],
      ]),
      /correlations of "C"/,
    ],
    [
      'a matrix that no lognormal has',
      assetsOf(
        [
          [0.5, 0.01, 0.03],
          [0.5, 0.06, 0.3],
        ],
        [
          [1, 1],
          [1, 1],
        ],
      ),
      /lognormal.*"B"/,
    ],
    ['an uneven matrix', withRow(3, ['C', 0.2, 0.07, 0.25, 0.1, 0.6, 1]), /"C" with "B" is 0.6 in its own row and 0.7/],
    ['a diagonal that is not 1', withRow(3, ['C', 0.2, 0.07, 0.25, 0.1, 0.7, 0.9]), /"C" with itself is 0.9/],
    ['a correlation over 1', withRow(3, ['C', 0.2, 0.07, 0.25, 0.1, 70, 1]), /row 4: B: found 70/],
    ['a volatility in per cent', withRow(3, ['C', 0.2, 0.07, 25, 0.1, 0.7, 1]), /row 4, volatility: found 25/],
    ['weights that do not sum to 1', withRow(3, ['C', 0.1, 0.07, 0.25, 0.1, 0.7, 1]), /from year 1 sum to 0.9/],
    [
      'such weights later',
      stacked(THREE, [
        ['year', 'A', 'B'],
        [2, 0.5, 0.6],
      ]),
      /from year 2 sum to 1.1/,
    ],
    [
      'weights twice',
      stacked(THREE, [
        ['year', 'A'],
        [1, 1],
      ]),
      /year 1 are there twice/,
    ],
    [
      'a weight for a stranger',
      stacked(THREE, [
        ['year', 'A', 'D'],
        [2, 1, 0.1],
      ]),
      /under "D"/,
    ],
    ['no correlations', THREE.map((row) => row.slice(0, 4)), /no column of correlations for "A"/],
    ['no weights', THREE.map(([name, , ...rest]) => [name, ...rest]), /no weights for year 1/],
    ['a name twice', withRow(3, ['a', 0.2, 0.07, 0.25, 0.1, 0.7, 1]), /"a" is there twice/],
    ['too few weights', THREE, /found 2, for 3/, { weights: [[0.5, 0.5]] }],
    ['ruinous borrowing', THREE, /loses more than the whole fund/, { weights: [[-4, 0, 5]] }],
    ['a return in the scenario too', THREE, /Take out "fund return"/, { scenario: [['fund return', 0.02]] }],
    ['too many trials', THREE, /Trials × years come to 20000000/, { trials: 1_000_000 }],
    ['a short path', pathsOf([[0.1]]), /trial 1 has 1 years, and 20/],
    [
      'a gap in a path',
      [
        ['trial', 'year', 'return'],
        [1, 1, 0],
        [1, 3, 0],
      ],
      /trial 1: .*2/,
    ],
    [
      'a missing trial',
      [
        ['trial', 'year', 'return'],
        [2, 1, 0],
      ],
      /trial 1 is missing/,
    ],
    ['more trials than paths', pathsOf([[0.1]]), /has 1 paths/, { trials: 2 }],
    ['a seed for paths', pathsOf([[0.1]]), /draw no random numbers/, { seed: 2 }],
  ])('with %s is refused', (...[, market, message, options]) => {
    expect(refused(market, 20, options)).toMatch(message);
  });
});

describe('the risk amount', () => {
  const s = Math.sqrt(Math.log1p((0.12 / 1.05) ** 2));
  const risk = keyed('SIMULATE_RISK_AMOUNT', oneAsset(0.05, 0.12), 1000, 0.02, null, null, 100_000);

  test('is the tail mean of a lognormal loss', () => {
    // E[G | G ≤ p5] = 1.05 Φ(−1.644854 − s)/0.05, and Φ(−1.758769) = 0.0393084.
    expect(s).toBeCloseTo(0.113915, 6);
    expectWithin(risk['risk amount'], 1020 - (1050 * 0.0393084) / 0.05, risk['standard error']);
    expectWithin(risk['value at risk'], 1020 - 1050 * Math.exp(-1.644854 * s - (s * s) / 2), 0.66);
    expectWithin(risk['mean loss'], -30, 120 / Math.sqrt(100_000));
  });

  test('reports the spread that it has from seed to seed', () => {
    const runs = Array.from({ length: 60 }, (_, seed) =>
      keyed('SIMULATE_RISK_AMOUNT', THREE, 1000, null, null, 0.9, 1000, seed),
    );
    const mean = (of: (run: Record<string, number>) => number) => sum(runs.map(of)) / runs.length;
    const spread = Math.sqrt(mean((run) => run['risk amount'] ** 2) - mean((run) => run['risk amount']) ** 2);
    expectWithin(
      mean((run) => run['standard error']),
      spread,
      spread / Math.sqrt(2 * runs.length),
    );
  });

  test('is never below 0, and needs a tail', () => {
    expect(keyed('SIMULATE_RISK_AMOUNT', oneAsset(0.01, 0), 1000, null, null, null, 20)['risk amount']).toBe(0);
    expect(refusal('SIMULATE_RISK_AMOUNT', THREE, 1000, null, null, 0.99, 50)).toMatch(/at least 100/);
  });
});
