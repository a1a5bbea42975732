import { keyed, range, records } from '../../../support/call';

const planOf = (timing: string) =>
  range([
    ['retirement age', 60],
    ['amount', 1200],
    ['form', 'life annuity'],
    ['frequency', 12],
    ['timing', timing],
  ]);
const basisOf = (method: string) =>
  range([
    ['mortality', 'JP23M'],
    ['annuity method', method],
  ]);
const PENSIONER = range([
  ['status', 'age', 'pension'],
  ['pensioner', 70, 1200],
]);
const CURVE = range([
  ['term', 'rate'],
  [1, 0.005],
  [20, 0.03],
]);

describe.each(['woolhouse2', 'woolhouse3'])('under %s', (method) => {
  test.each(['advance', 'arrears'])("a year's payments in %s are twelve months' pension", (timing) => {
    // q(70) of the 23rd table is under 2%, so nearly all of each payment is made.
    for (const rate of [0.02, CURVE]) {
      const flows = records('BENEFIT_CASH_FLOWS', rate, planOf(timing), basisOf(method), PENSIONER);
      expect(flows[0].total).toBeGreaterThan(1200 * 0.98);
      expect(flows[0].total).toBeLessThan(1200);
      const value = keyed('VALUATION', rate, planOf(timing), basisOf(method), PENSIONER)['pv pensioners'];
      expect(flows.reduce((total, { pv }) => total + pv, 0) / value).toBeCloseTo(1, 12);
    }
  });

  test('nothing is paid before retirement', () => {
    const census = range([
      ['age', 'service', 'pay'],
      [59, 10, 1],
    ]);
    expect(records('BENEFIT_CASH_FLOWS', 0.02, planOf('arrears'), basisOf(method), census)[0].total).toBe(0);
  });
});

test('a pension from 60 starts at 60, whenever in the year the member left', () => {
  const plan = range([
    ['retirement age', 60],
    ['amount', 100],
    ['form', 'annuity certain'],
    ['term', 2],
    ['start age', 60],
  ]);
  const basis = range([['exit timing', 'continuous'], [], ['age', 'withdrawal'], [58, 0.2], [59, 0.2]]);
  const flows = records(
    'BENEFIT_CASH_FLOWS',
    0.03,
    plan,
    basis,
    range([
      ['age', 'service', 'pay'],
      [58, 10, 1],
    ]),
  );
  expect(flows).toHaveLength(4);
  [0, 0, 100, 100].forEach((total, year) => expect(flows[year].total).toBeCloseTo(total, 9));
});
