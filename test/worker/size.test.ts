import { catalogue } from '../../src/functions/catalogue';
import { sizeOf } from '../../src/worker/size';

const cells = (rows: number, columns = 1) => Array(rows).fill(Array(columns).fill(0.01));
const argsOf = (name: string) => catalogue.find((entry) => entry.name === name)!.args;
const [RATE, PLAN, BASIS] = [cells(1), cells(12, 3), cells(50, 5)];
const TABLE = Array.from({ length: 131 }, (_, age) => [age, 0.01]);

test.each([
  ['one life on a table of its own', 'light', 'ANNUITY_DUE', [RATE, null, TABLE, [[60]]]],
  ['one member', 'light', 'PV_BENEFITS', [RATE, PLAN, BASIS, [[40]], [[10]]]],
  ['a column of members', 'medium', 'PV_BENEFITS', [RATE, PLAN, BASIS, cells(5_000), cells(5_000)]],
  ['a column against a row', 'large', 'ANNUITY_DUE', [cells(1_000), cells(1, 1_000)]],
  ['a column beside a column', 'small', 'ANNUITY_DUE', [cells(1_000), cells(1_000)]],
  ['a census', 'medium', 'VALUATION', [RATE, PLAN, BASIS, cells(100_000, 7)]],
  ['that census laid across', 'medium', 'VALUATION', [RATE, PLAN, BASIS, cells(7, 100_000)]],
  ['that census at ten rates', 'large', 'VALUATION', [cells(1, 10), PLAN, BASIS, cells(100_000, 7)]],
  ['that census for 100 years', 'large', 'PROJECT_VALUATION', [RATE, PLAN, BASIS, cells(100_000, 7), [[100]]]],
  ['a yearly schedule', 'light', 'AMORTIZE', [RATE, [[100]], [[20]]]],
  ['a long daily schedule', 'large', 'AMORTIZE', [RATE, [[100]], [[1000]], null, null, [[365]]]],
  ['a hundred lives', 'medium', 'MULTI_LIFE_ANNUITY', [RATE, null, [['SULT']], cells(100)]],
  ['ranges with nothing in them', 'light', 'VALUATION', [[], [[]], 1, 'text']],
])('%s is %s', (_, size, name, ranges) => {
  expect(sizeOf(argsOf(name), ranges)).toBe(size);
});

test('every argument that reads a census is weighed as one', () => {
  const { name: census } = argsOf('VALUATION')[3];
  const sizes = catalogue.flatMap(({ name, args }) =>
    args.flatMap((argument, slot) =>
      argument.name.ja.includes(census.ja) ? `${name} ${sizeOf(args, [...Array(slot), cells(400_000, 3)])}` : [],
    ),
  );
  expect(sizes).toContain('VALUATION large');
  expect(sizes.filter((size) => !size.endsWith('large'))).toEqual([]);
});
