import { expectClose } from '../support/close';
import { block, keyed, records, table, value } from './support';

const SHORT = table({ age: 0, qx: 0.2 }, { age: 1, qx: 1 });

test.each([
  ['half-yearly', 2],
  ['quarterly', 4],
  ['monthly', 12],
])('%s is %d payments a year', (word, m) => {
  expectClose(value('ANNUITY_DUE', 0.05, 10, null, null, word), (1 - 1.05 ** -10) / (m * (1 - 1.05 ** (-1 / m))));
});

test("a curve's own keys set how it is read", () => {
  const points = table({ term: 1, rate: 0.01 }, { term: 2, rate: 0.02 });
  expectClose(value('SPOT_RATE', block({ interpolation: 'step' }, points), 1.5), 0.01);
  const lastForward = 1.02 ** 2 / 1.01;
  expectClose(
    value('DISCOUNT_FACTOR', block({ interpolation: 'log-linear', extrapolation: 'forward' }, points), 3),
    1 / (1.02 ** 2 * lastForward),
  );
});

test("Macaulay's duration is the mean time by present value", () => {
  expectClose(value('CASH_FLOW_DURATION', 0.25, [[100, 125]], null, 'macaulay'), 1.5);
});

test('the keys of a law above a table give survival between whole ages', () => {
  const makeham = (age: number, years: number) =>
    Math.exp(-0.01 * years - (0.002 * 1.1 ** age * (1.1 ** years - 1)) / Math.log(1.1));
  const rates = table({ age: 60, qx: 1 - makeham(60, 1) }, { age: 61, qx: 1 });
  expectClose(
    value('SURVIVAL', block({ 'makeham a': 0.01, 'makeham b': 0.002, 'makeham c': 1.1 }, rates), 60, 0.5, 'exact'),
    makeham(60, 0.5),
  );
  const squares = table({ age: 60, qx: 0.75 }, { age: 61, qx: 1 });
  expectClose(value('SURVIVAL', block({ 'limiting age': 62, power: 2 }, squares), 60, 0.5, 'exact'), (1.5 / 2) ** 2);
});

test('C̄ and R̄ discount deaths from the middle of the year', () => {
  const [first] = records('COMMUTATION', 0.25, SHORT);
  expectClose(first.Cbar, 20_000 * 0.8 ** 0.5);
  expectClose(value('COMMUTATION', 0.25, SHORT, 'Rbar', 0), 20_000 * 0.8 ** 0.5 + 2 * 80_000 * 0.8 ** 1.5);
});

test('the mean exit age is the entry age plus the mean stay', () => {
  expectClose(keyed('STATIONARY_POPULATION', SHORT, 0)['mean exit age'], 0.2 * 0.5 + 0.8 * 1.5);
});

test('select rates keyed by selection are read along the row', () => {
  const select = [
    ['age', 1, 2],
    [60, 0.01, 0.02],
    [61, 0.03, 0.04],
  ];
  const rows = records('SELECT_TABLE', select, 'SULT', 60, 'selection');
  expect(rows.slice(0, 2).map(({ qx }) => qx)).toEqual([0.01, 0.02]);
});

test('the Standard Ultimate Life Table is listed as running from 20 to 130', () => {
  expect(records('LIST_TABLES').find(({ name }) => name === 'SULT')).toMatchObject({
    'first age': 20,
    'last age': 130,
  });
});
