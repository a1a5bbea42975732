import { call, grid, keyed, records } from '../../support/call';
import { expectClose, sum } from '../../support/close';
import { formulas } from '../../support/excel';
import { basisOf, CENSUS, LIVES, usualPlan } from '../../support/plans';

const CURVE = [
  ['term', 'rate'],
  [1, 0.005],
  [10, 0.015],
  [30, 0.025],
];
const INPUTS = [usualPlan(), basisOf(...LIVES), CENSUS] as const;

test("IAS 19's example of 1% of final pay a year, as formulas", async () => {
  const plan = '{"retirement age",60;"benefit base","final pay";"multiple per year",0.01}';
  const year = (n: number) =>
    `PENSION.OBLIGATION(10%,${plan},{"pay growth",0.07},VSTACK({"age","service","pay"},HSTACK(${55 + n},${n},10000*1.07^${Math.min(n, 4)})))`;
  const years = (await formulas([0, 1, 2, 3, 4, 5].map(year))).map((rows) => Object.fromEntries(rows));
  // The standard's figures are up to 1 below the exact ones.
  const above = (key: string, from: number, printed: number[]) =>
    printed.map((figure, at) => years[from + at][key] - figure).every((gap) => gap >= 0 && gap < 1.1);
  expect([above('service cost', 0, [89, 98, 108, 119, 131]), above('obligation', 1, [89, 196, 324, 476, 655])]).toEqual(
    [true, true],
  );
  for (let n = 0; n < 5; n++)
    expectClose(years[n].obligation + years[n]['service cost'] + years[n]['interest cost'], years[n + 1].obligation);
});

test('the attribution examples and the two-point correction, as formulas', async () => {
  const cost = (plan: string, ages: string, entry: number) =>
    `PENSION.ROUND_TO(PENSION.PV_BENEFITS(0,${plan},{"exit timing","end"},${ages},${ages}-${entry},1,"year"))`;
  const common = [
    ['retirement age', 60],
    ['attribution', 'benefit formula'],
    ['benefit base', 'flat', 'flat'],
  ];
  const results = await formulas(
    [
      cost('Vesting_plan', '{30,39,40}', 30),
      cost('Age_plan', '{29,30,49,50}', 25),
      cost('Age_plan', '{35,54,55}', 35),
      'PENSION.ROUND_TO(PENSION.TWO_POINT(1%,0.2%,10000,0.5%,9700,{"log","linear"}),0.01)',
    ],
    {
      Vesting_plan: [...common.map((row) => row.slice(0, 2)), ['multiple', 1000], ['minimum service', 10]],
      Age_plan: [
        ...common,
        ['multiple', 2000, 2000],
        ['minimum age', 50, 60],
        ['minimum service', 20],
        ['service below', null, 20],
      ],
    },
  );
  expect(results.map(([row]) => row)).toEqual([
    [100, 100, 0],
    [0, 100, 100, 0],
    [100, 100, 0],
    [9221.72, 9200],
  ]);
});

test('the four ways to use a curve', () => {
  const way = (discounting: string) => keyed('OBLIGATION', CURVE, ...INPUTS, 'benefit formula', discounting);
  const direct = way('direct');
  expectClose(way('equivalent').obligation, direct.obligation, 1e-11);
  for (const term of ['duration', 'mean term']) {
    const rate = call('SPOT_RATE', CURVE, direct[term]);
    expectClose(way(term)['discount rate'], rate);
    expectClose(way(term).obligation, keyed('OBLIGATION', rate, ...INPUTS, 'benefit formula').obligation);
  }
});

test('members sum to the whole, and the duration is the slope', () => {
  const [whole, members] = [
    keyed('OBLIGATION', CURVE, ...INPUTS, 'levelled'),
    records('OBLIGATION_BY_MEMBER', CURVE, ...INPUTS, 'levelled'),
  ];
  for (const key of ['obligation', 'service cost', 'interest cost'])
    expectClose(sum(members.map((row) => row[key])), whole[key], 1e-11);
  const at = (rate: number) => keyed('OBLIGATION', rate, ...INPUTS);
  expectClose(at(0.02).duration, (1.02 * Math.log(at(0.01999).obligation / at(0.02001).obligation)) / 0.00002, 1e-6);
});

test('each sensitivity is the obligation on that basis', () => {
  const rows = records('OBLIGATION_SENSITIVITY', 0.02, ...INPUTS);
  const on = (basis: unknown[][], rate = 0.02) => keyed('OBLIGATION', rate, usualPlan(), basis, CENSUS).obligation;
  const scaled = (column: number, factor: number, ...keys: unknown[][]) =>
    basisOf(...LIVES, ...keys).map((row) =>
      typeof row[0] === 'number' ? row.with(column, row[column] * factor) : row,
    );
  expect(rows.map(({ assumption }) => assumption)).toEqual([
    'base',
    'rate',
    'rate',
    'pay growth',
    'pay growth',
    'withdrawal',
    'withdrawal',
    'mortality',
    'mortality',
  ]);
  expectClose(rows[2].obligation, on(basisOf(...LIVES), 0.015));
  expectClose(rows[3].obligation, on(basisOf(...LIVES, ['pay growth', 0.005])));
  expectClose(rows[5].obligation, on(scaled(1, 1.1)));
  expectClose(rows[8].obligation, on(scaled(2, 0.9, ['mortality multiplier', 0.9])));
});

test('at the ends of the band the obligation has moved by 10%', () => {
  const duration = Math.log(10000 / 9700) / Math.log(1.005 / 1.002);
  const { lowest, highest } = keyed('REVALUATION_BAND', 0.002, duration);
  expect(grid('TWO_POINT', [[lowest, highest]], 0.002, 10000, 0.005, 9700)).toEqual([
    [expect.closeTo(11000, 7), expect.closeTo(9000, 7)],
  ]);
});

test('the reconciliation adds up, with the loss split', () => {
  expect(grid('OBLIGATION_RECONCILIATION', 1000, 80, 20, 60, 1100, 15, 1045).map(([, value]) => value)).toEqual([
    1000, 80, 20, -60, 15, -10, 55, 1100,
  ]);
});
