import { span } from '../../../src/core/numeric';
import { call, grid, range, records, refusal } from '../../support/call';
import { expectClose, sum } from '../../support/close';
import { planOf } from '../../support/plans';

const smooth = (values: unknown[], ...rest: unknown[]) =>
  grid(
    'GRADUATE',
    values.map((value) => [value]),
    ...rest,
  ).flat();
const SNAPSHOTS = range([
  ['year', 'id', 'sex', 'age', 'service', 'exit'],
  ...[
    [2023, 1, 'M', 57, 0],
    [2023, 2, 'M', 57, 5],
    [2023, 3, 'F', 58, 5, 'death'],
    [2023, 4, 'F', 59, 9],
    [2023, 5, 'M', 58, 0],
  ],
  ...[
    [2024, 1, 'M', 58, 1],
    [2024, 5, 'M', 59, 1],
    [2024, 6, 'F', 57, 0],
  ],
  ...[
    [2025, 1, 'M', 59, 2],
    [2025, 6, 'F', 58, 1],
  ],
]);

describe('crude rates', () => {
  test('are exits over exposure, by cause, without retirements', () => {
    expect(grid('CRUDE_RATES', SNAPSHOTS, 60)).toEqual([
      ['age', 'withdrawal', 'death', 'exposure', 'exits'],
      [57, 1 / 3, 0, 3, 1],
      [58, 0, 1 / 3, 3, 1],
      [59, 0, 0, 2, 0],
    ]);
    expect(records('CRUDE_RATES', SNAPSHOTS, 60, 'service').map((row) => row.withdrawal)).toEqual([
      0,
      0,
      '-',
      '-',
      '-',
      0.5,
      '-',
      '-',
      '-',
      0,
    ]);
  });

  test.each(['en', 'ja'])('in %s, they are a basis, before and after graduation', (language) => {
    const crude = grid('CRUDE_RATES', SNAPSHOTS, 60, 'age', true, language);
    const stay = (basis: unknown[][]) => call('PV_PAY', 0, planOf(['benefit base', 'flat']), basis, 57, 1, 0, 'male');
    expectClose(stay(crude), 2);
    expectClose(stay(grid('GRADUATE', crude, 'moving average', 3, null, language)), 1 + 0.5 + 0.5 * (1 - 0.5 / 3));
  });

  test('against their own rates, actual is expected', () => {
    expect(records('ACTUAL_EXPECTED', SNAPSHOTS, grid('CRUDE_RATES', SNAPSHOTS, 60), 60).at(-1)).toEqual({
      age: 'total',
      exposure: 8,
      actual: 2,
      expected: 2,
      ratio: 1,
    });
  });

  test('a missing year or a repeated id is refused', () => {
    expect(
      refusal(
        'CRUDE_RATES',
        SNAPSHOTS.filter(([year]) => year !== 2024),
      ),
    ).toMatch(/no snapshot for 2024/);
    expect(refusal('CRUDE_RATES', [...SNAPSHOTS, SNAPSHOTS[1]])).toMatch(/id 1 is in 2023 twice/);
  });
});

describe('graduation', () => {
  test("Greville's weights are the published ones, keep a cubic inside, and keep a line to its ends", () => {
    expect(
      smooth(
        span(0, 20).map((x) => Number(x === 10)),
        'greville',
      ).slice(10, 16),
    ).toEqual([0.33114, 0.266557, 0.11847, -0.009873, -0.040724, 0]);
    smooth(
      span(-6, 6).map((x) => x ** 3),
      'greville',
    )
      .slice(4, 9)
      .forEach((value, at) => expect(value).toBeCloseTo((at - 2) ** 3, 3));
    smooth(span(1, 9), 'greville').forEach((value, at) => expect(value).toBeCloseTo(at + 1, 9));
  });

  test('Whittaker–Henderson solves its normal equations', () => {
    const [crude, weights] = [
      [0.09, 0.05, 0.07, 0.04, 0.045, 0.02, 0.03],
      [50, 80, 20, 90, 60, 10, 40],
    ];
    const g = records(
      'GRADUATE',
      [['age', 'withdrawal', 'exposure'], ...crude.map((q, at) => [30 + at, q, weights[at]])],
      'whittaker henderson',
      100,
    ).map((row) => row.withdrawal);
    const second = (at: number) => (at < 0 || at > 4 ? 0 : g[at] - 2 * g[at + 1] + g[at + 2]);
    g.forEach((value, at) =>
      expect(weights[at] * (value - crude[at]) + 100 * (second(at) - 2 * second(at - 1) + second(at - 2))).toBeCloseTo(
        0,
        11,
      ),
    );
    expectClose(sum(g.map((value, at) => value * weights[at])), sum(crude.map((q, at) => q * weights[at])));
  });

  test('only Whittaker–Henderson fills a gap', () => {
    expect(smooth([1, 4, '-', 16, 25], 'whittaker henderson', 5, 3)[2]).toBeCloseTo(9, 9);
    expect(refusal('GRADUATE', [[1, '-', 3]], 'moving average')).toMatch(/fill gaps/);
  });
});

test('a pay scale is a basis, weighs rows by count, and is level after its peak', () => {
  const census = [
    ['age', 'pay', 'count'],
    [57, 100, 1],
    [57, 200, 3],
    [58, 210, 1],
    [59, 150, 1],
  ];
  const scale = grid('PAY_SCALE', census, 57, 58, 60, 1e-9);
  expect(grid('PICK', scale, 'pay scale').flat()).toEqual([1, 1.2, 1.2, 1.2].map((value) => expect.closeTo(value, 7)));
  expectClose(call('PV_PAY', 0, planOf(['benefit base', 'flat']), scale, 57), 3.4, 1e-7);
});
