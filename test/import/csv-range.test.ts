import { csvRange } from '../../src/import/csv-range';

const HEADER = 'id,age,service,pay,note';

test('a comma in a figure is seen though the last column is empty', () => {
  expect(() => csvRange(`${HEADER}\n1,40,10,300,000,\n2,41,10,300000,\n`)).toThrow(/Row 2 has more fields/);
  expect(() => csvRange(`${HEADER}\n1,40,10,300,000,\n`)).toThrow(/Row 2 has more fields/);
});

test('a file whose rows all end with a delimiter is read', () => {
  expect(csvRange(`${HEADER}\n1,40,10,300000,a,\n2,41,10,310000,,\n`).map((row) => row[3])).toEqual([
    'pay',
    300000,
    310000,
  ]);
});
